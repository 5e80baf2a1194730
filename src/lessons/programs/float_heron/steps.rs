//! The estimates, until the test lets the loop end or x comes back to an old value.

use std::sync::Arc;

use super::picture::{self, EPSILON, ERROR, GAP};
use super::{Floats, rough, rounding, why, written};
use crate::engine::float_heron::{Event, FloatHeron, MEAN, OTHER_SIDE, TEST};
use crate::lessons::parts::heron::Problem;
use crate::lessons::parts::lengths::whole_numbers;
use crate::lessons::prelude::*;
use crate::math::with_point;
use crate::walkthrough::numbers::rounded;

/// Within so many gaps of the area, rounding decides what happens.
const CLOSE_GAPS: f64 = 4.0;
/// While x · x misses the area by more than this share of it, the iterations are all alike.
const FAR_SHARE: f64 = 1e-3;

pub fn start(problem: Problem, floats: Floats, engine: FloatHeron) -> Walkthrough {
    let Some(Event::Rectangle { x, y, .. }) = engine.clone().next() else {
        unreachable!("a rectangle comes first")
    };
    let lesson = Rounding {
        problem: problem.into(),
        start: Arc::new(engine.clone()),
        floats,
        first_x: x,
        before: [x, y],
        now: [x, y],
        iterations: 0,
    };
    Walkthrough::new(lesson, engine)
}

#[derive(Clone)]
struct Rounding {
    problem: Arc<Problem>,
    start: Arc<FloatHeron>,
    floats: Floats,
    first_x: f64,
    /// x and y as this step found them, and as it leaves them.
    before: [f64; 2],
    now: [f64; 2],
    iterations: u64,
}

/// What the loop does with an x, in the order of the choices.
#[derive(Clone, Copy, PartialEq)]
enum Fate {
    Changes = 1,
    Stays,
    Ends,
}

impl Rounding {
    /// The error of x, ε and the gap.
    fn sizes(&self, x: f64) -> [Text; 3] {
        [(self.floats.error(x), ERROR), (self.floats.epsilon, EPSILON), (self.floats.gap(), GAP)]
            .map(|(size, tone)| rough(size).toned(tone))
    }

    fn is_far(&self, x: f64) -> bool {
        self.floats.error(x) > self.floats.area * FAR_SHARE
    }

    fn estimate(&self, times: u64) -> Step<'_> {
        let [new, _] = self.now;
        let [old, old_y] = self.before;
        let x = written(new).toned(ERROR);
        let [error, epsilon, gap] = self.sizes(new);
        let narration = if times > 0 && new == old {
            narrate!("float-heron-same", x)
        } else if times > 1 {
            narrate!("float-heron-folded", times, x)
        } else if self.floats.error(new).is_infinite() {
            narrate!("float-heron-overflow", x)
        } else if times == 0 {
            narrate!("float-heron-start", x, error, epsilon)
        } else if self.floats.error(new) <= CLOSE_GAPS * self.floats.gap() {
            narrate!("float-heron-close", x, error, gap)
        } else {
            narrate!("float-heron-step", x, error)
        };
        let step = Step::new(narration).row(Row::Cells(vec![self.iterations.text(), x, error]));
        if times != 1 {
            return step;
        }
        let fate = if new == old { Fate::Stays } else { Fate::Changes };
        step.works_out(TEST, move || rounding::test(self.floats, old))
            .works_out(MEAN, move || rounding::mean(old, old_y))
            .works_out(OTHER_SIDE, move || rounding::other_side(self.floats.area, new))
            .asks_if(!self.is_far(old), move || self.question(old, fate))
    }

    fn ending(&self, event: &Event) -> Step<'_> {
        let [last, _] = self.now;
        let floats = self.floats;
        let x = written(last).toned(ERROR);
        let [error, epsilon, gap] = self.sizes(last);
        let needs_hit = floats.gap() >= floats.epsilon;
        let narration = match *event {
            Event::Endless { .. } if last.is_infinite() => narrate!("float-heron-endless-overflow"),
            Event::Endless { before, .. } if before != last => {
                narrate!("float-heron-endless-flip", x, before = written(before), epsilon)
            }
            Event::Endless { .. } if needs_hit => {
                narrate!("float-heron-endless-gap", error, gap, epsilon)
            }
            Event::Endless { .. } => narrate!("float-heron-endless", error, gap, epsilon),
            Event::Root { .. } if self.is_far(last) => {
                narrate!("float-heron-end-rough", x, epsilon)
            }
            Event::Root { .. } if needs_hit && floats.error(last) == 0.0 => {
                narrate!("float-heron-lucky", x, gap, epsilon)
            }
            Event::Root { .. } | Event::Rectangle { .. } => {
                narrate!("float-heron-end", x, error, epsilon)
            }
        };
        Step::new(narration)
            .works_out(TEST, move || rounding::test(floats, last))
            .asks_if(matches!(event, Event::Root { .. }), move || self.question(last, Fate::Ends))
    }

    fn question(&self, x: f64, fate: Fate) -> Question {
        let [error, epsilon, gap] = self.sizes(x);
        let choices = vec![
            say!("float-heron-choice-changes"),
            say!("float-heron-choice-stays"),
            say!("float-heron-choice-ends"),
        ];
        let otherwise = match fate {
            Fate::Changes => say!("float-heron-slip-room"),
            Fate::Stays => say!("float-heron-slip-nearest"),
            Fate::Ends => say!("float-heron-slip-below", error, epsilon),
        };
        Question::choice(ask!("float-heron-ask", error, epsilon, gap), choices, fate as u64)
            .slip([Fate::Ends as u64], say!("float-heron-slip-above", error, epsilon))
            .slip([Fate::Changes as u64], otherwise.clone())
            .slip([Fate::Stays as u64], otherwise)
    }
}

impl Explain for Rounding {
    type Engine = FloatHeron;

    fn opening(&self, _: &FloatHeron) -> Opening {
        let [_, epsilon, gap] = self.sizes(self.first_x);
        let narration =
            narrate!("float-heron-intro", area = written(self.floats.area), gap, epsilon);
        let named = |name: &str| Column::left(Text::symbols(name));
        let columns =
            vec![Column::right(Text::symbols("n")), named("x"), named("|x · x − a|").aside()];
        Opening {
            numbers: whole_numbers(std::slice::from_ref(&self.problem.area)),
            ..Opening::new(
                self.problem.root(),
                narration,
                picture::of(self.floats, [None; 3]),
                columns,
            )
        }
    }

    fn follow(&mut self, event: &Event, engine: &FloatHeron) -> Beat {
        self.before = self.now;
        self.iterations = engine.iterations();
        let Event::Rectangle { x, y, times } = *event else { return Beat::Round };
        self.now = [x, y];
        if times == 1 && self.is_far(x) { Beat::Minor } else { Beat::Round }
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        let step = match event {
            Event::Rectangle { times, .. } => self.estimate(*times),
            Event::Root { .. } | Event::Endless { .. } => self.ending(event),
        };
        let [error, epsilon, _] = self.sizes(self.now[0]);
        let sign = if self.floats.error(self.now[0]) < self.floats.epsilon { "<" } else { "≥" };
        step.headline(formula!("{} {} {}", error, Text::symbols(sign), epsilon))
    }

    fn picture(&self, _: &Moment<Self>) -> Picture {
        picture::of(self.floats, [self.first_x, self.before[0], self.now[0]].map(|x| Some(x * x)))
    }

    fn answer(&self, now: &Moment<Self>) -> Answer {
        let decimals = self.problem.goal.decimals;
        let value = BigRational::from_float(self.now[0])
            .map(|x| with_point(&rounded(&x, decimals), decimals));
        let shown = value.as_ref().map_or(Text::symbols("∞"), |value| Text::number(value));
        let ends = matches!(now.event, Event::Root { .. });
        let plain = if ends { shown } else { say!("float-heron-never", value = shown) };
        Answer::new(plain)
            .with("value", &value)
            .with("iterations", &self.iterations)
            .with("fraction", &None::<String>)
            .with("ends", &ends)
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(self.floats, FloatHeron::clone(&self.start).last()?)
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        match (name, value) {
            ("error", Value::Float(error)) => Written::rounded(rough(*error)).in_tone(ERROR),
            ("epsilon", _) => Written::of(value).in_tone(EPSILON),
            _ => Written::of(value),
        }
    }

    fn cost(&self) -> Option<Cost> {
        Some(Cost {
            amount: self.iterations.into(),
            label: say!("cost-iterations", count = self.iterations),
        })
    }
}
