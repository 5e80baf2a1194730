//! Euclid's algorithm as a recursion, by division and by subtraction.

use serde::Serialize;

use crate::engine::euclid::{self, Euclid};
use crate::engine::recursion::Recursive;
use crate::engine::subtraction::{self, Subtraction};
use crate::lessons::parts::gcd;
use crate::lessons::parts::gcd::{MOST_NUMBERS, Problem};
use crate::lessons::parts::lengths::{DrawnLength, Lengths};
use crate::lessons::parts::recursion::calling::Calling;
use crate::lessons::parts::recursion::{ARRANGEMENT, Function, RECURSIVE, is_asked_for};
use crate::lessons::prelude::*;
use crate::math::Euclidean;

pub static LESSON: Lesson = Lesson {
    command: "gcd",
    usage: "A B [C…]",
    arrangement: ARRANGEMENT,
    methods: &["divide", "subtract"],
    settings: &[RECURSIVE],
    examples: &[
        Example("classic", "6 15 --recursive"),
        Example("subtracting", "44 12 --recursive --method subtract"),
        Example("three", "84 126 105 --recursive"),
        Example("deep", "10^6 1 --recursive --method subtract"),
    ],
    claims: Some(is_asked_for),
    solve: Some(gcd::solve),
    adopt: Some(|numbers| Some(gcd::adopt(numbers)? + " --recursive")),
    ..Lesson::new("recursive-gcd", Topic::Programs, open)
};

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    fn start<L: DrawnLength>(numbers: Vec<L>, method: Option<&str>) -> Walkthrough {
        let problem = Problem::new(numbers);
        let (a, b, further) = problem.sizes();
        match method {
            Some("subtract") => Gcd::start(&problem, Subtraction::of_all(a, b, further)),
            _ => Gcd::start(&problem, Euclid::of_all(a, b, further)),
        }
    }
    Ok(match Lengths::read(request, 2..=MOST_NUMBERS)?.0 {
        Lengths::Whole(numbers) => start(numbers, request.method()),
        Lengths::Fractions(numbers) => start(numbers, request.method()),
    })
}

/// What the two engines have in common.
trait Method: Recursive<Item: Serialize> + Clone + Send + 'static {
    type Number: DrawnLength;
    const CODE: &str;

    fn current_pair(&self) -> Option<&(Self::Number, Self::Number)>;

    fn read(event: &Self::Item) -> Move<Self::Number>;
}

enum Move<L> {
    FirstCall,
    NextPair,
    Divided { dividend: L },
    Subtracted { from: L, amount: L, times: L, difference: L },
    Found(L),
}

impl<L: DrawnLength> Method for Euclid<L> {
    type Number = L;
    const CODE: &str = "recursive-gcd-code-divide";

    fn current_pair(&self) -> Option<&(L, L)> {
        self.pair()
    }

    fn read(event: &euclid::Event<L>) -> Move<L> {
        match event.clone() {
            euclid::Event::Divide { dividend, .. } => Move::Divided { dividend },
            euclid::Event::Gcd { gcd } => Move::Found(gcd),
        }
    }
}

impl<L: DrawnLength> Method for Subtraction<L> {
    type Number = L;
    const CODE: &str = "recursive-gcd-code-subtract";

    fn current_pair(&self) -> Option<&(L, L)> {
        self.pair()
    }

    fn read(event: &subtraction::Event<L>) -> Move<L> {
        match event.clone() {
            subtraction::Event::Subtract { from, amount, times, difference } => {
                Move::Subtracted { from, amount, times, difference }
            }
            subtraction::Event::Gcd { gcd } => Move::Found(gcd),
        }
    }
}

struct Gcd<M: Method> {
    problem: Problem<M::Number>,
    pair: (M::Number, M::Number),
    /// The pair of the call that made this one.
    pair_before: (M::Number, M::Number),
    last: Move<M::Number>,
}

impl<M: Method> Gcd<M> {
    fn start(problem: &Problem<M::Number>, engine: M) -> Walkthrough {
        let (a, b, _) = problem.sizes();
        let pair = (a, b);
        let first = Self {
            problem: problem.clone(),
            pair_before: pair.clone(),
            pair,
            last: Move::FirstCall,
        };
        Calling::start(first, engine)
    }
}

impl<M: Method> Function for Gcd<M> {
    type Engine = M;

    fn then(&self, event: Option<&M::Item>, engine: &M) -> Self {
        let last = event.map_or(Move::NextPair, M::read);
        let found = if let Move::Found(gcd) = &last { Some(gcd) } else { None };
        let mut problem = self.problem.clone();
        problem.record(found);
        let pair = engine.current_pair().filter(|_| found.is_none()).unwrap_or(&self.pair).clone();
        Self { problem, pair, pair_before: self.pair.clone(), last }
    }

    fn call(&self) -> Text {
        gcd::task([&self.pair.0, &self.pair.1])
    }

    fn value(&self, _: &Self) -> Text {
        self.problem.found().map(ToText::text).unwrap_or_default()
    }

    fn task(&self) -> Text {
        self.problem.task()
    }

    fn narration(&self) -> Narration {
        let call = self.call().toned(Tone::Focus);
        match &self.last {
            Move::FirstCall => self.problem.introduction(say!("recursive-gcd-idea")),
            Move::NextPair => narrate!("recursive-gcd-next", call = call),
            Move::Divided { dividend } => {
                let (b, r) = &self.pair;
                let key = if r == dividend { "recursive-gcd-swap" } else { "recursive-gcd-divide" };
                narrate!(key, a = dividend, b = b, r = r, call = call)
            }
            Move::Subtracted { from, amount, times, difference } => narrate!(
                if times.is_unit() { "recursive-gcd-subtract" } else { "recursive-gcd-folded" },
                from = from,
                amount = amount,
                times = times,
                difference = difference,
                call = call
            ),
            Move::Found(gcd) => {
                narrate!("recursive-gcd-base", call = self.call(), gcd = gcd.toned(Tone::Good))
            }
        }
    }

    fn conclusion(&self) -> Narration {
        self.problem.conclusion().unwrap_or_default()
    }

    fn code(&self) -> Code {
        let line = match self.last {
            Move::FirstCall | Move::NextPair => 0,
            Move::Found(_) => 1,
            _ => self.calling_line(),
        };
        Code::new(say!(M::CODE), line)
    }

    fn calling_line(&self) -> usize {
        match self.last {
            Move::Subtracted { .. } if self.pair.0 == self.pair_before.0 => 5,
            Move::Subtracted { .. } => 4,
            _ => 2,
        }
    }

    fn question(&self) -> Option<Question> {
        let ((a, b), (next_a, next_b)) = (&self.pair_before, &self.pair);
        let key = match &self.last {
            Move::Divided { .. } => "recursive-gcd-ask-divide",
            Move::Subtracted { times, .. } if times.is_unit() => "recursive-gcd-ask-subtract",
            _ => return self.problem.question(None),
        };
        let wording = ask!(key, call = gcd::task([a, b]), a = a, b = b);
        let question = Question::numbers(wording, gcd::task([blank(), blank()]), [next_a, next_b])
            .slip([next_b, next_a], say!("recursive-gcd-slip-order"));
        Some(match (&self.last, a.divide(b)) {
            (Move::Divided { .. }, Some(division)) => {
                question.slip([b, &division.quotient], say!("recursive-gcd-slip-quotient"))
            }
            _ => question,
        })
    }

    fn answer(&self) -> Answer {
        self.problem.answer()
    }

    fn numbers(&self) -> Vec<BigInt> {
        self.problem.numbers()
    }
}
