//! Prime factors as a recursion: the first factor, then the factors of the quotient.

use num_traits::{One, Signed};

use crate::engine::factor::{Event, TrialDivision};
use crate::lessons::parts::factors::{self, PRIME, power};
use crate::lessons::parts::recursion::calling::Calling;
use crate::lessons::parts::recursion::{ARRANGEMENT, Function, RECURSIVE, is_asked_for};
use crate::lessons::parts::trials::{self, Step};
use crate::lessons::prelude::*;

pub static LESSON: Lesson = Lesson {
    command: "factor",
    usage: "N",
    arrangement: ARRANGEMENT,
    methods: &["odd", "primes"],
    settings: &[RECURSIVE, factors::TIMEOUT],
    examples: &[
        Example("classic", "330 --recursive"),
        Example("repeats", "72 --recursive"),
        Example("prime", "97 --recursive --method primes"),
    ],
    claims: Some(is_asked_for),
    solve: Some(|request| Ok(factors::Factored::search(request)?.answer())),
    adopt: Some(|numbers| Some(factors::adopt(numbers)? + " --recursive")),
    ..Lesson::new("recursive-factor", Topic::Programs, open)
};

/// A value with more factors is written with its end left out.
const LISTED: usize = 6;

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let (step, engine) = trials::prepare(request)?;
    Ok(Calling::start(Factors { step, taken: 0 }, engine))
}

struct Factors {
    step: Step,
    /// How many primes the waiting calls have split off, with repeats.
    taken: usize,
}

impl Function for Factors {
    type Engine = TrialDivision;

    fn then(&self, event: Option<&Event>, engine: &TrialDivision) -> Self {
        let step =
            event.map_or_else(|| self.step.clone(), |event| self.step.then(event.clone(), engine));
        let taken = self.taken + step.divided_out().map_or(0, |(_, times)| times as usize);
        Self { step, taken }
    }

    fn call(&self) -> Text {
        say!("recursive-factor-call", n = self.step.rest)
    }

    fn local(&self) -> Text {
        let has_failed = self.step.event.is_some() && self.step.factor().is_none();
        if has_failed { formula!("d = {} ✗", self.step.reached()) } else { Text::default() }
    }

    fn kept(&self) -> Text {
        self.step.factor().map(|factor| formula!("{} · ", factor)).unwrap_or_default()
    }

    fn value(&self, made: &Self) -> Text {
        let known = &self.step.factored.known;
        let primes = known
            .primes
            .iter()
            .flat_map(|each| std::iter::repeat_n(&each.prime, each.exponent as usize));
        let sign = made.step.rest.is_negative().then(|| (-1).toned(PRIME));
        let rest = known.rest.iter().map(|rest| BigInt::from(rest.clone()).toned(Tone::Bad));
        let own = primes.skip(made.taken).map(|prime| power(&prime.clone().into(), 1));
        let mut terms: Vec<_> = sign.into_iter().chain(own).chain(rest).take(LISTED + 1).collect();
        if let Some(surplus) = terms.get_mut(LISTED) {
            *surplus = Text::symbols("…");
        }
        if made.step.rest.is_one() { 1.text() } else { Text::join(terms, " · ") }
    }

    fn task(&self) -> Text {
        self.step.factored.number.text()
    }

    fn narration(&self) -> Narration {
        let (told, call) = (self.step.narration(), self.call().toned(Tone::Focus));
        let why = match (&self.step.event, self.step.factor()) {
            (None, _) if self.shortfall().is_none() => say!("recursive-factor-idea"),
            (_, Some(factor)) => say!("recursive-factor-waits", factor = factor, call = call),
            (Some(Event::Prime { proven: true, .. }), _) => say!("recursive-factor-base"),
            _ => return told,
        };
        Narration { why, ..told }
    }

    fn conclusion(&self) -> Narration {
        self.step.factored.conclusion()
    }

    fn code(&self) -> Code {
        let line = match self.step.event {
            None => 0,
            _ if self.step.factor().is_some() => self.calling_line(),
            Some(Event::Divide { .. } | Event::Skip { .. }) => 4,
            _ => 5,
        };
        let next = self.step.next_divisor();
        Code::new(say!("recursive-factor-code", next = next), line)
    }

    fn calling_line(&self) -> usize {
        3
    }

    fn question(&self) -> Option<Question> {
        self.step.question()
    }

    fn answer(&self) -> Answer {
        self.step.factored.answer()
    }

    fn numbers(&self) -> Vec<BigInt> {
        vec![self.step.factored.number.clone()]
    }

    fn shortfall(&self) -> Option<Refusal> {
        self.step.factored.shortfall()
    }
}
