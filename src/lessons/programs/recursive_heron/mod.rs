//! Heron's method as a recursion: each call hands a better estimate to the next.

use std::sync::Arc;

use num_traits::Zero;

use crate::engine::heron::{Event, Heron, Side};
use crate::lessons::parts::heron;
use crate::lessons::parts::heron::{Problem, SETTINGS};
use crate::lessons::parts::lengths::whole_numbers;
use crate::lessons::parts::recursion::calling::Calling;
use crate::lessons::parts::recursion::{ARRANGEMENT, Function, RECURSIVE, is_asked_for};
use crate::lessons::prelude::*;
use crate::math::{big, fraction_log10, with_point};
use crate::walkthrough::numbers::{decimal, raised, rough};

pub static LESSON: Lesson = Lesson {
    command: "heron",
    usage: "A",
    arrangement: ARRANGEMENT,
    settings: &[RECURSIVE, SETTINGS[0], SETTINGS[1], SETTINGS[2], SETTINGS[3]],
    examples: &[
        Example("classic", "2 --recursive"),
        Example("guess", "10 --recursive --start 3 --steps 2"),
        Example("deep", "1000 --recursive --epsilon 0.01"),
    ],
    claims: Some(is_asked_for),
    solve: Some(heron::solve),
    adopt: Some(|numbers| Some(heron::adopt(numbers)? + " --recursive")),
    ..Lesson::new("recursive-heron", Topic::Programs, open)
};

/// A fraction with more bits below the line is written as a decimal, with these places at most.
const FRACTION_BITS: u64 = 10;
const PLACES: u32 = 8;
const ASKED_PLACES: u32 = 4;

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let problem = Problem::read(request)?;
    let start = problem.start.as_ref().filter(|_| !problem.area.is_zero());
    let x = Side::from(start.unwrap_or(&problem.area).clone());
    let engine = problem.engine.clone();
    let first = Root {
        problem: problem.into(),
        before: x.clone(),
        y: x.clone(),
        x,
        event: None,
        iterations: 0,
    };
    Ok(Calling::start(first, engine))
}

struct Root {
    problem: Arc<Problem>,
    x: Side,
    /// The x of the step before.
    before: Side,
    y: Side,
    event: Option<Event>,
    iterations: u64,
}

impl Root {
    fn written(&self, side: &Side) -> Text {
        if let Some(exact) = side.exact().filter(|exact| exact.denom().bits() <= FRACTION_BITS) {
            return exact.text();
        }
        // Places give way to the digits before the point, so that all calls are equally wide.
        let tens = fraction_log10(side.value()) as u32;
        let places = self.problem.goal.decimals.min(PLACES.saturating_sub(tens));
        decimal(side.value(), places.max(ASKED_PLACES))
    }
}

impl Function for Root {
    type Engine = Heron;

    fn then(&self, event: Option<&Event>, engine: &Heron) -> Self {
        let (x, y) = match event {
            Some(Event::Rectangle { x, y }) => (x, y),
            Some(Event::Average { x, .. }) => (x, &self.y),
            _ => (&self.x, &self.y),
        };
        Self {
            problem: self.problem.clone(),
            x: x.clone(),
            before: self.x.clone(),
            y: y.clone(),
            event: event.cloned(),
            iterations: engine.iterations(),
        }
    }

    fn call(&self) -> Text {
        say!("recursive-heron-call", x = self.written(&self.x))
    }

    fn local(&self) -> Text {
        match self.event {
            Some(Event::Rectangle { .. }) => formula!("y = {}", self.written(&self.y)),
            _ => Text::default(),
        }
    }

    fn value(&self, _: &Self) -> Text {
        self.written(&self.x)
    }

    fn task(&self) -> Text {
        self.problem.root()
    }

    fn narration(&self) -> Narration {
        let (key, times) = match self.event {
            None => ("recursive-heron-intro", 0),
            Some(Event::Rectangle { .. }) if self.problem.area.is_zero() => ("heron-zero", 0),
            Some(Event::Rectangle { .. }) => ("recursive-heron-side", 0),
            Some(Event::Average { times: 1, .. }) => ("recursive-heron-mean", 1),
            Some(Event::Average { times, .. }) => ("recursive-heron-folded", times),
            Some(Event::Root { .. }) => ("recursive-heron-base", 0),
        };
        narrate!(
            key,
            area = self.problem.area,
            root = self.problem.root(),
            call = self.call().toned(Tone::Focus),
            x = self.written(&self.x),
            before = self.written(&self.before),
            y = self.written(&self.y),
            times = times
        )
    }

    fn conclusion(&self) -> Narration {
        if let Some(told) = self.problem.stopped_short(&self.x, self.written(&self.x)) {
            return told;
        }
        let Problem { area, goal, .. } = &*self.problem;
        let value = Text::number(&with_point(&self.problem.value(Some(&self.x)), goal.decimals));
        let error = self.x.error(area);
        narrate!(
            if error.is_zero() { "heron-end-exact" } else { "recursive-heron-end" },
            root = self.problem.root(),
            value = value.toned(Tone::Good),
            x = self.written(&self.x),
            calls = self.iterations + 1,
            area = area,
            error = rough(&error)
        )
    }

    fn code(&self) -> Code {
        let goal = &self.problem.goal;
        let test = match (&goal.epsilon, goal.steps) {
            (Some(_), _) => Text::symbols("|x² − a| < ε"),
            (None, Some(steps)) => say!("recursive-heron-depth", depth = steps + 1),
            (None, None) => formula!("|x − y| < 10{}", raised(-i64::from(goal.decimals))),
        };
        let line = match self.event {
            None => 0,
            Some(Event::Rectangle { .. }) => 1,
            Some(Event::Root { .. }) => 3,
            Some(Event::Average { .. }) => self.calling_line(),
        };
        Code::new(say!("recursive-heron-code", test = test), line)
    }

    fn calling_line(&self) -> usize {
        4
    }

    fn question(&self) -> Option<Question> {
        let Some(Event::Average { times: 1, .. }) = self.event else { return None };
        let reduced =
            |side: &Side| big::fraction(side.value().numer().clone(), side.value().denom().clone());
        let (x, y) = (self.written(&self.before), self.written(&self.y));
        let wording = ask!("recursive-heron-ask", x = x, y = y, places = ASKED_PLACES);
        let line = say!("recursive-heron-call", x = blank());
        let mean = reduced(&self.x)?;
        let sum = big::fraction(mean.numer() * 2, mean.denom().clone())?;
        Some(
            Question::numbers(wording, line, [mean])
                .rounded(ASKED_PLACES)
                .slip([sum], say!("heron-slip-sum"))
                .slip([reduced(&self.before)?], say!("recursive-heron-slip-same")),
        )
    }

    fn answer(&self) -> Answer {
        self.problem.answer(Some(&self.x), self.iterations)
    }

    fn numbers(&self) -> Vec<BigInt> {
        whole_numbers(std::slice::from_ref(&self.problem.area))
    }
}
