//! The state of the loop in floats and what it shows.

use std::sync::Arc;

use super::picture::{self, EPSILON, ERROR, GAP};
use super::{Floats, rough, written};
use crate::engine::float_heron::{Event, FloatHeron};
use crate::lessons::parts::heron::Problem;
use crate::lessons::parts::lengths::whole_numbers;
use crate::lessons::prelude::*;
use crate::math::with_point;
use crate::walkthrough::numbers::rounded;

#[derive(Clone)]
pub struct Rounding {
    engine: FloatHeron,
    problem: Arc<Problem>,
    floats: Floats,
    /// Each x with the number of its iteration.
    estimates: Recent<(u64, f64)>,
    event: Option<Event>,
}

/// What the loop does with an x, in the order of the choices.
#[derive(Clone, Copy, PartialEq)]
enum Fate {
    Changes = 1,
    Stays,
    Ends,
}

impl Rounding {
    pub fn new(problem: Problem, floats: Floats, engine: FloatHeron) -> Self {
        Self { engine, problem: problem.into(), floats, estimates: Recent::default(), event: None }
    }

    /// The latest x, or the one so many rows above it.
    fn x(&self, earlier: usize) -> Option<f64> {
        self.estimates.get(self.estimates.count().checked_sub(earlier + 1)?).map(|&(_, x)| x)
    }

    /// Whether x · x is within a few floats of the area, where rounding decides what happens.
    fn is_close(&self, x: f64) -> bool {
        self.engine.error(x) <= 4.0 * self.floats.gap()
    }

    fn key(&self) -> &'static str {
        let is_exact_only = self.floats.gap() >= self.floats.epsilon;
        match self.event {
            None => "float-heron-intro",
            Some(Event::Root { x }) if is_exact_only && self.engine.error(x) == 0.0 => {
                "float-heron-lucky"
            }
            Some(Event::Root { .. }) => "float-heron-end",
            Some(Event::Endless { x, .. }) if x.is_infinite() => "float-heron-endless-overflow",
            Some(Event::Endless { x, before }) if x != before => "float-heron-endless-flip",
            Some(Event::Endless { .. }) if is_exact_only => "float-heron-endless-gap",
            Some(Event::Endless { .. }) => "float-heron-endless",
            Some(Event::Rectangle { x, .. }) if self.x(1) == Some(x) => "float-heron-same",
            Some(Event::Rectangle { times: 2.., .. }) => "float-heron-folded",
            Some(Event::Rectangle { x, .. }) if self.engine.error(x).is_infinite() => {
                "float-heron-overflow"
            }
            Some(Event::Rectangle { times: 0, .. }) => "float-heron-start",
            Some(Event::Rectangle { x, .. }) if self.is_close(x) => "float-heron-close",
            Some(Event::Rectangle { .. }) => "float-heron-step",
        }
    }
}

impl Fold for Rounding {
    type Event = Event;

    fn advance(&mut self) -> Option<Event> {
        let event = self.engine.next()?;
        if let Event::Rectangle { x, .. } = event {
            self.estimates.push((self.engine.iterations(), x));
        }
        self.event = Some(event);
        self.event
    }
}

impl Describe for Rounding {
    fn task(&self) -> Text {
        self.problem.root()
    }

    fn narration(&self) -> Narration {
        let x = self.x(0).unwrap_or_default();
        let times = if let Some(Event::Rectangle { times, .. }) = self.event { times } else { 0 };
        narrate!(
            self.key(),
            area = written(self.floats.area),
            x = written(x).toned(ERROR),
            before = written(self.x(1).unwrap_or(x)),
            error = rough(self.engine.error(x)).toned(ERROR),
            epsilon = rough(self.floats.epsilon).toned(EPSILON),
            gap = rough(self.floats.gap()).toned(GAP),
            times = times
        )
    }

    fn picture(&self) -> Picture {
        let before = if matches!(self.event, Some(Event::Rectangle { .. })) { 1 } else { 0 };
        let first = self.estimates.iter().next().map(|(_, &(_, x))| x);
        picture::of(self.floats, [first, self.x(before), self.x(0)].map(|x| x.map(|x| x * x)))
    }

    fn code(&self) -> Code {
        let start =
            if self.problem.start.is_some() { "heron-code-guess" } else { "heron-code-start" };
        let code = say!("heron-code", start = say!(start), test = say!("heron-code-epsilon"));
        let line = self.event.map(|event| match event {
            Event::Rectangle { times: 0, .. } => 0,
            Event::Endless { .. } => 1,
            Event::Rectangle { .. } => 2,
            Event::Root { .. } => 4,
        });
        Code::new(code, line)
    }

    fn columns(&self) -> Vec<Column> {
        let named = |name: &str| Column::left(Text::symbols(name));
        vec![Column::right(Text::symbols("n")), named("x"), named("|x · x − a|").aside()]
    }

    fn row_count(&self) -> usize {
        self.estimates.count()
    }

    fn row(&self, index: usize) -> Option<Row> {
        let &(iteration, x) = self.estimates.get(index)?;
        let tone = if index + 1 == self.row_count() { ERROR } else { Tone::Plain };
        let error = rough(self.engine.error(x)).toned(tone);
        Some(Row::Cells(vec![iteration.text(), written(x).toned(tone), error]))
    }

    fn answer(&self) -> Answer {
        let decimals = self.problem.goal.decimals;
        let value = self
            .x(0)
            .and_then(BigRational::from_float)
            .map(|x| with_point(&rounded(&x, decimals), decimals));
        let shown = value.as_ref().map_or(Text::symbols("∞"), |value| Text::number(value));
        let ends = matches!(self.event, Some(Event::Root { .. }));
        let plain = if ends { shown } else { say!("float-heron-never", value = shown) };
        Answer::new(plain)
            .with("value", &value)
            .with("iterations", &self.engine.iterations())
            .with("fraction", &None::<String>)
            .with("ends", &ends)
    }

    fn beat(&self) -> Beat {
        if self.key() == "float-heron-step" { Beat::Step } else { Beat::Round }
    }

    /// Asked once x · x is near enough to the area for the answer to be in doubt.
    fn question(&self) -> Option<Question> {
        let (x, fate) = match self.event? {
            Event::Root { x } => (x, Fate::Ends),
            Event::Rectangle { x, .. } if self.x(1) == Some(x) => (x, Fate::Stays),
            Event::Rectangle { .. } => (self.x(1)?, Fate::Changes),
            Event::Endless { .. } => return None,
        };
        let error = self.engine.error(x);
        if fate == Fate::Changes && error > self.floats.area / 1000.0 {
            return None;
        }
        let [error, epsilon, gap] =
            [error, self.floats.epsilon, self.floats.gap()].map(|size| rough(size));
        let wording = ask!("float-heron-ask", error = error, epsilon = epsilon, gap = gap);
        let choices =
            ["changes", "stays", "ends"].map(|name| say!(format!("float-heron-choice-{name}")));
        let question = Question::choice(wording, choices.into(), fate as u64);
        let diagnosis = |key| say!(key, error = error, epsilon = epsilon, gap = gap);
        let others = match fate {
            Fate::Changes => "float-heron-slip-room",
            Fate::Stays => "float-heron-slip-nearest",
            Fate::Ends => "float-heron-slip-below",
        };
        Some(
            question
                .slip([Fate::Ends as u64], diagnosis("float-heron-slip-above"))
                .slip([Fate::Changes as u64], diagnosis(others))
                .slip([Fate::Stays as u64], diagnosis(others)),
        )
    }

    fn headline(&self) -> Option<Text> {
        let error = self.engine.error(self.x(0)?);
        let sign = Text::symbols(if error < self.floats.epsilon { "<" } else { "≥" });
        let epsilon = rough(self.floats.epsilon).toned(EPSILON);
        Some(formula!("{} {} {}", rough(error).toned(ERROR), sign, epsilon))
    }

    fn cost(&self) -> Option<Cost> {
        let count = self.engine.iterations();
        Some(Cost { amount: count.into(), label: say!("cost-iterations", count = count) })
    }

    fn numbers(&self) -> Vec<BigInt> {
        whole_numbers(std::slice::from_ref(&self.problem.area))
    }
}
