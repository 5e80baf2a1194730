//! Heron's method as most programs have it, in 64-bit floats, where every result is rounded.
//!
//! Its loop need not end. This engine does, because it notices when x comes back to an old value.

use serde::Serialize;

use super::json::field;
use super::trace::{Algorithm, Line, Trace, engine};

const START: Line = Line::new(0, "heron-line-start");
const GUESS: Line = Line::new(0, "float-heron-line-guess");
pub(crate) const TEST: Line = Line::new(0, "float-heron-line-test");
pub(crate) const MEAN: Line = Line::new(1, "float-heron-line-mean");
pub(crate) const OTHER_SIDE: Line = Line::new(1, "float-heron-line-other-side");
const RETURN: Line = Line::new(0, "heron-line-return");

/// What [`FloatHeron`] reports.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// The first rectangle, or the one that an iteration ends with.
    Rectangle {
        /// The estimate of the root.
        x: f64,
        /// The area divided by `x`.
        y: f64,
        /// The iterations that it stands for. While x + y rounds to x they are folded.
        times: u64,
    },
    /// The test lets the loop end.
    Root {
        /// The last estimate.
        x: f64,
    },
    /// x is back at a value that has failed the test, so the loop would never end.
    Endless {
        /// That value.
        x: f64,
        /// The value before it: the same, unless x flips between two.
        before: f64,
    },
}

/// The rectangles that a computer's own numbers give.
#[derive(Clone, Debug)]
pub struct FloatHeron {
    area: f64,
    epsilon: f64,
    x: f64,
    y: f64,
    /// The last two values of x before this one, the later first.
    earlier: [Option<f64>; 2],
    iterations: u64,
    is_guessed: bool,
    trace: Trace<Event>,
}

impl FloatHeron {
    /// Starts from `x = start`, or else from `x = area`. Gives `None` unless all three are finite
    /// and positive, though the area may be 0.
    pub fn new(area: f64, start: Option<f64>, epsilon: f64) -> Option<Self> {
        let is_usable = |value: f64| value.is_finite() && value > 0.0;
        let (x, y) = start.filter(|_| area > 0.0).map_or((area, 1.0), |x| (x, area / x));
        let is_guessed = start.is_some() && area > 0.0;
        let trace = Trace::default();
        ((is_usable(area) || area == 0.0) && is_usable(epsilon) && start.is_none_or(is_usable))
            .then_some(Self {
                area,
                epsilon,
                x,
                y,
                earlier: [None; 2],
                iterations: 0,
                is_guessed,
                trace,
            })
    }

    /// How many iterations are done.
    pub fn iterations(&self) -> u64 {
        self.iterations
    }

    /// What the test compares with ε. It is infinite where `x · x` overflows.
    pub fn error(&self, x: f64) -> f64 {
        (x * x - self.area).abs()
    }

    fn iterate(&mut self) {
        self.earlier = [Some(self.x), self.earlier[0]];
        self.x = (self.x + self.y) / 2.0;
        self.y = self.area / self.x;
        self.iterations += 1;
    }

    fn only_halves(&self) -> bool {
        self.x.is_finite() && self.x + self.y == self.x && self.error(self.x) >= self.epsilon
    }
}

engine!(FloatHeron, Event);

impl Algorithm for FloatHeron {
    fn variables(&self) -> &'static [&'static str] {
        &["a", "epsilon", "x", "y"]
    }

    fn listing(&self) -> Vec<Line> {
        vec![if self.is_guessed { GUESS } else { START }, TEST, MEAN, OTHER_SIDE, RETURN]
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        trace.given("a", &self.area).given("epsilon", &self.epsilon);
        if self.is_guessed {
            trace.given("x", &self.x).line(GUESS).set("y", &self.y);
        } else {
            trace.line(START).set("x", &self.x).set("y", &self.y);
        }
        trace.event(Event::Rectangle { x: self.x, y: self.y, times: 0 });
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        let x = self.x;
        let error = self.error(self.x);
        let done = self.iterations;
        let goes_on = trace.test(TEST, error >= self.epsilon);
        trace.set("error", &error);
        if !goes_on {
            trace.line(RETURN).event(Event::Root { x });
            return trace.finish();
        }
        if self.earlier.contains(&Some(x)) {
            trace.event(Event::Endless { x, before: self.earlier[0].unwrap_or(x) });
            return trace.finish();
        }
        let is_folded = self.only_halves();
        self.iterate();
        while is_folded && self.only_halves() {
            self.iterate();
        }
        let times = self.iterations - done;
        trace.line(MEAN).set("x", &self.x).set("times", &times);
        trace.event(Event::Rectangle { x: self.x, y: self.y, times });
        trace.line(OTHER_SIDE).set("y", &self.y);
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn it_calls_a_loop_endless_only_if_the_plain_one_is(
            [area, start, epsilon] in [const { 1..f64::MAX.to_bits() }; 3].prop_map(|bits| bits.map(f64::from_bits)),
        ) {
            let mut x = start;
            let mut iterations = 0;
            while (x * x - area).abs() >= epsilon && iterations < 5000 {
                (x, iterations) = ((x + area / x) / 2.0, iterations + 1);
            }
            let mut heron = FloatHeron::new(area, Some(start), epsilon).unwrap();
            match heron.by_ref().take(5000).last() {
                Some(Event::Root { x: root }) => prop_assert_eq!((root, heron.iterations()), (x, iterations)),
                last => prop_assert!(matches!(last, Some(Event::Endless { .. })) && iterations == 5000, "{last:?}"),
            }
        }
    }
}
