//! Each call hands a smaller pair to the next.

use std::marker::PhantomData;

use crate::engine::euclid::{self, Euclid, REMAINDER};
use crate::engine::recursion::call_stack::{Frame, Listed};
use crate::engine::subtraction::{self, Subtraction};
use crate::lessons::parts::division;
use crate::lessons::parts::gcd::{self, Problem};
use crate::lessons::parts::lengths::DrawnLength;
use crate::lessons::parts::recursion::{self, Function, Proof};
use crate::lessons::prelude::*;
use crate::walkthrough::question::Wording;

/// Python stops at about a thousand calls. C has no limit but the size of its stack.
const DEEPEST_IN_PYTHON: u32 = 900;
const DEEPEST_IN_C: u32 = 10_000;

pub fn start<M: Method>(problem: &Problem<M::Number>, engine: M) -> Walkthrough {
    let (a, b, _) = problem.sizes();
    let function = Gcd::<M> {
        problem: problem.clone(),
        caller: [a.clone(), b.clone()],
        pair: [a, b],
        method: PhantomData,
    };
    recursion::start(function, engine)
}

/// What the two engines have in common.
pub trait Method: Listed {
    type Number: DrawnLength;

    fn current_pair(&self) -> Option<&(Self::Number, Self::Number)>;

    fn found(event: &Self::Item) -> Option<&Self::Number>;

    /// For an event that makes a call.
    fn step<'a>(event: &'a Self::Item, gcd: &'a Gcd<Self>, call: Text) -> Step<'a>;

    /// How many calls there are in all.
    fn calls(problem: &Problem<Self::Number>) -> BigInt;

    /// Why the calls end, and the size in a call that shows it.
    fn descent() -> Narration;
    fn size(a: BigRational, b: BigRational) -> Text;
}

impl<L: DrawnLength> Method for Euclid<L> {
    type Number = L;

    fn current_pair(&self) -> Option<&(L, L)> {
        self.pair()
    }

    fn found(event: &euclid::Event<L>) -> Option<&L> {
        if let euclid::Event::Gcd { gcd } = event { Some(gcd) } else { None }
    }

    fn step<'a>(event: &'a euclid::Event<L>, gcd: &'a Gcd<Self>, call: Text) -> Step<'a> {
        let euclid::Event::Divide { dividend: a, divisor: b, quotient, remainder: r } = event
        else {
            unreachable!("only a division makes a call")
        };
        let narration = match quotient.vanishes() {
            true => narrate!("recursive-gcd-swap", a, b, r, call),
            false => narrate!("recursive-gcd-divide", a, b, r, call),
        };
        Step::new(narration).works_out(REMAINDER, || division::worked_out(a, b)).asks(move || {
            let wording = ask!("recursive-gcd-ask-divide", call = gcd::task([a, b]), a, b);
            gcd.next_call(wording).slip([b, quotient], say!("recursive-gcd-slip-quotient"))
        })
    }

    fn calls(problem: &Problem<L>) -> BigInt {
        let (a, b, further) = problem.sizes();
        Self::of_all(a, b, further).count().into()
    }

    fn descent() -> Narration {
        narrate!("recursive-gcd-reason-remainders")
    }

    fn size(_: BigRational, b: BigRational) -> Text {
        formula!("b = {}", b)
    }
}

impl<L: DrawnLength> Method for Subtraction<L> {
    type Number = L;

    fn current_pair(&self) -> Option<&(L, L)> {
        self.pair()
    }

    fn found(event: &subtraction::Event<L>) -> Option<&L> {
        if let subtraction::Event::Gcd { gcd } = event { Some(gcd) } else { None }
    }

    fn step<'a>(event: &'a subtraction::Event<L>, gcd: &'a Gcd<Self>, call: Text) -> Step<'a> {
        let subtraction::Event::Subtract { from, amount, times, difference } = event else {
            unreachable!("only a subtraction makes a call")
        };
        if !times.is_unit() {
            return Step::new(narrate!("recursive-gcd-folded", times, amount, call));
        }
        Step::new(narrate!("recursive-gcd-subtract", from, amount, difference, call)).asks(
            move || {
                let call = gcd::task(&gcd.caller);
                gcd.next_call(ask!("recursive-gcd-ask-subtract", call, a = from, b = amount))
            },
        )
    }

    fn calls(problem: &Problem<L>) -> BigInt {
        problem.subtractions()
    }

    fn descent() -> Narration {
        narrate!("recursive-gcd-reason-sums")
    }

    fn size(a: BigRational, b: BigRational) -> Text {
        formula!("a + b = {}", a + b)
    }
}

#[derive(Clone)]
pub struct Gcd<M: Method> {
    problem: Problem<M::Number>,
    pair: [M::Number; 2],
    /// The pair of the call that made this one.
    caller: [M::Number; 2],
    method: PhantomData<M>,
}

impl<M: Method> Gcd<M> {
    fn next_call(&self, wording: Wording) -> Question {
        let [a, b] = &self.pair;
        Question::numbers(wording, gcd::task([blank(), blank()]), [a, b])
            .slip([b, a], say!("recursive-gcd-slip-order"))
    }
}

fn arguments(frame: &Frame) -> [BigRational; 2] {
    ["a", "b"].map(|name| frame.argument(name).exact().expect("a length"))
}

impl<M: Method> Function for Gcd<M> {
    type Loop = M;

    const PROGRAM: Option<&'static str> =
        Some(include_str!("../../../../assets/programs/recursive-gcd.toml"));

    fn call(&self, frame: &Frame) -> Written {
        Written::exact(gcd::task(["a", "b"].map(|name| Written::of(frame.argument(name)))))
    }

    fn opening(&self, _: Text, picture: Picture, columns: Vec<Column>) -> Opening {
        let narration = self.problem.introduction(say!("recursive-gcd-idea"));
        Opening {
            numbers: self.problem.numbers(),
            ..Opening::new(self.problem.task(), narration, picture, columns)
        }
    }

    fn follow(&mut self, event: Option<&M::Item>, engine: &M) {
        let found = event.and_then(M::found);
        self.problem.record(found);
        if let Some(pair) = engine.current_pair().filter(|_| found.is_none()) {
            self.caller = std::mem::replace(&mut self.pair, pair.clone().into());
        }
    }

    fn step<'a>(&'a self, event: &'a M::Item, call: Text) -> Step<'a> {
        let Some(gcd) = M::found(event) else { return M::step(event, self, call) };
        Step::new(narrate!("recursive-gcd-base", call, gcd = gcd.toned(Tone::Good)))
            .asks(|| self.problem.question(None).expect("a gcd is found"))
    }

    fn conclusion(&self) -> Narration {
        self.problem.conclusion().expect("a gcd is found")
    }

    fn answer(&self) -> Answer {
        self.problem.answer()
    }

    fn proof(&self, calls: &[&Frame]) -> Proof {
        let gcd = self.problem.found().expect("the base case").toned(Tone::Good);
        let [caller, call] = [&self.caller, &self.pair].map(gcd::task);
        Proof {
            base: narrate!("recursive-gcd-reason-base", call, gcd),
            step: narrate!("recursive-gcd-reason-step", caller, call),
            end: M::descent(),
            sizes: calls.iter().map(|frame| arguments(frame)).map(|[a, b]| M::size(a, b)).collect(),
        }
    }

    fn program_values(&self, dialect: Dialect) -> Result<ProgramValues, Refusal> {
        let values = self.problem.program_values(dialect)?;
        let limit = if dialect == Dialect::C { DEEPEST_IN_C } else { DEEPEST_IN_PYTHON };
        if M::calls(&self.problem) > limit.into() {
            return Err(refuse!("program-too-deep", limit));
        }
        Ok(values)
    }
}
