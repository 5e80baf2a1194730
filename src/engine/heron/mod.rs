//! Heron's method: a rectangle of area a is made more and more like a square.

mod goal;
mod side;

pub use goal::Goal;
use num_traits::{One, Signed, Zero};
use serde::Serialize;
pub use side::Side;

use super::json::field;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::{BigInt, BigRational, big, fraction_log10};

pub(crate) const ZERO: Line = Line::new(0, "heron-line-zero");
pub(crate) const START: Line = Line::new(0, "heron-line-start");
pub(crate) const GUESS: Line = Line::new(0, "heron-line-guess");
pub(crate) const COUNT: Line = Line::new(1, "heron-line-count");
pub(crate) const MEAN: Line = Line::new(1, "heron-line-mean");
pub(crate) const OTHER_SIDE: Line = Line::new(1, "heron-line-other-side");
pub(crate) const RETURN: Line = Line::new(0, "heron-line-return");

/// While x is more than `10^FAR` times the root, y is too small to matter and x merely halves.
/// Such a run is reported as one event, which ends at `10^NEAR` times the root.
const FAR: f64 = 500.0;
const NEAR: f64 = 30.0;

/// What [`Heron`] reports.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// A rectangle of the wanted area: the first, or the one that an iteration ends with.
    Rectangle {
        /// The estimate of the root.
        x: Side,
        /// The area divided by `x`.
        y: Side,
    },
    /// The first half of an iteration.
    Average {
        /// The mean of the two sides.
        x: Side,
        /// One, unless a long run of iterations that only halve `x` is folded.
        times: u64,
    },
    /// The goal is reached.
    Root {
        /// The last estimate.
        x: Side,
        /// How many iterations it took.
        iterations: u64,
    },
}

/// The rectangles that lead to a square root.
#[derive(Clone, Debug)]
pub struct Heron {
    area: BigRational,
    goal: Goal,
    /// The decimals that are kept once fractions are too long.
    places: u32,
    x: Side,
    y: Side,
    iterations: u64,
    is_guessed: bool,
    trace: Trace<Event>,
}

impl Heron {
    /// Starts from `x = start`, or else from `x = area`. Gives `None` for a negative area or a
    /// start that is not positive.
    pub fn new(area: BigRational, start: Option<BigRational>, goal: Goal) -> Option<Self> {
        if area.is_negative() || start.as_ref().is_some_and(|start| !start.is_positive()) {
            return None;
        }
        let y = match &start {
            Some(start) => {
                big::fraction(area.numer() * start.denom(), area.denom() * start.numer())?
            }
            None => BigRational::one(),
        };
        let is_guessed = start.is_some() && !area.is_zero();
        let x = start.filter(|_| !area.is_zero()).unwrap_or_else(|| area.clone());
        let places = goal.working_places(&area);
        Some(Self {
            area,
            goal,
            places,
            x: x.into(),
            y: y.into(),
            iterations: 0,
            is_guessed,
            trace: Trace::default(),
        })
    }

    /// How many iterations are done or under way.
    pub fn iterations(&self) -> u64 {
        self.iterations
    }

    /// The iterations that there will be in all, found without doing them. That is possible where
    /// no number of steps is set, once the fractions have grown too long to end exactly.
    pub fn foreseen_iterations(&self) -> Option<u64> {
        let will_round = !(self.x.is_short() && self.y.is_short());
        if !will_round || self.is_done() {
            return None;
        }
        Some(self.iterations + self.goal.iterations_to_go(&self.area, &self.x.distance(&self.y))?)
    }

    pub(super) fn area(&self) -> &BigRational {
        &self.area
    }

    pub(super) fn goal(&self) -> &Goal {
        &self.goal
    }

    pub(super) fn estimate(&self) -> &Side {
        &self.x
    }

    pub(crate) fn test_line(&self) -> Line {
        self.goal.test_line()
    }

    fn is_done(&self) -> bool {
        self.area.is_zero() || self.goal.is_reached(&self.area, &self.x, &self.y, self.iterations)
    }

    fn iterate(&mut self, trace: &mut Trace<Event>) {
        let halvings = self.mere_halvings();
        let times = halvings.unwrap_or(1);
        self.iterations += times;
        if self.goal.steps.is_some() {
            trace.line(COUNT).set("n", &self.iterations);
        }
        self.x = match halvings {
            Some(times) => self.x.divided_by(&(BigInt::one() << times), self.places),
            None => self.x.mean(&self.y, self.places),
        };
        trace.line(MEAN).set("x", &self.x).set("times", &times);
        trace.event(Event::Average { x: self.x.clone(), times });
        self.y = self.x.completing(&self.area);
        trace.line(OTHER_SIDE).set("y", &self.y);
        trace.event(Event::Rectangle { x: self.x.clone(), y: self.y.clone() });
    }

    /// What the test compared. It takes long products, which only a lesson wants to see.
    fn report_test(&self, trace: &mut Trace<Event>) {
        if trace.is_recording() {
            trace.set("error", &self.x.error(&self.area)).set("gap", &self.x.distance(&self.y));
        }
    }

    fn mere_halvings(&self) -> Option<u64> {
        let excess = self.x.log10() - fraction_log10(&self.area) / 2.0;
        let halvings = ((excess - NEAR) * std::f64::consts::LOG2_10) as u64;
        (excess > FAR).then(|| {
            self.goal.steps.map_or(halvings, |steps| halvings.min(steps - self.iterations))
        })
    }
}

engine!(Heron, Event);

impl Algorithm for Heron {
    fn variables(&self) -> &'static [&'static str] {
        self.goal.variables()
    }

    fn listing(&self) -> Vec<Line> {
        let mut lines = vec![if self.is_guessed { GUESS } else { START }];
        lines.extend(self.area.is_zero().then_some(ZERO));
        lines.push(self.goal.test_line());
        lines.extend(self.goal.steps.map(|_| COUNT));
        lines.extend([MEAN, OTHER_SIDE, RETURN]);
        lines
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        trace.given("a", &self.area).given("n", &self.iterations);
        self.goal.report(trace);
        if self.is_guessed {
            trace.given("x", &self.x).line(GUESS).set("y", &self.y);
        } else {
            trace.line(START).set("x", &self.x).set("y", &self.y);
        }
        trace.event(Event::Rectangle { x: self.x.clone(), y: self.y.clone() });
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        if self.area.is_zero() {
            trace.test(ZERO, true);
        } else if trace.test(self.goal.test_line(), !self.is_done()) {
            self.report_test(trace);
            return self.iterate(trace);
        } else {
            self.report_test(trace);
            trace.line(RETURN);
        }
        trace.event(Event::Root { x: self.x.clone(), iterations: self.iterations });
        trace.finish();
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    fn fraction(text: &str) -> BigRational {
        text.parse().unwrap()
    }

    fn finish(heron: Heron) -> (Side, u64) {
        let Some(Event::Root { x, iterations }) = heron.last() else { panic!("no root") };
        (x, iterations)
    }

    #[test]
    fn the_root_of_two_takes_four_exact_iterations() {
        let (x, iterations) = finish(Heron::new(fraction("2"), None, Goal::default()).unwrap());
        assert_eq!((x.to_string().as_str(), iterations), ("665857/470832", 4));
    }

    #[test]
    fn folding_the_halvings_keeps_the_count() {
        let area = BigRational::from(big::ten_to(1200));
        let mut x = big::ten_to(1200 + 640);
        let mut plain_iterations = 0;
        while &x * &x - big::ten_to(1200 + 1280) >= big::ten_to(1280 - 8) {
            x = (big::ten_to(1200 + 1280) / &x + x) / 2;
            plain_iterations += 1;
        }
        let heron = Heron::new(area, None, Goal::default()).unwrap();
        assert!(heron.clone().count() < 300);
        assert_eq!(finish(heron).1, plain_iterations);
    }

    proptest! {
        #![proptest_config(seeded(60))]

        #[test]
        fn the_root_stays_between_the_sides(above in 1..1_000_000_u64, below in 1..1000_u64) {
            let area = BigRational::new(above.into(), below.into());
            let slack = fraction("1/100000000000000000");
            for event in Heron::new(area.clone(), None, Goal::default()).unwrap().skip(1) {
                match event {
                    Event::Rectangle { x, y } => prop_assert!(y.value().pow(2) <= &area + &slack && area <= x.value().pow(2) + &slack),
                    Event::Root { x, .. } => prop_assert!((x.value().pow(2) - &area).abs() < fraction("1/100000000")),
                    Event::Average { .. } => {}
                }
            }
        }

        #[test]
        fn the_foreseen_count_is_the_real_one(above in 1..u64::MAX, below in 1..1000_u64, digits in 0..400_u32, tens in -60..60_i32, kind in 0..3, start in prop::option::of(-40..40_i32)) {
            let ten_to = |exponent| fraction("10").pow(exponent);
            let epsilon = (kind > 0).then(|| ten_to(tens));
            let wanted = (kind < 2).then_some(digits);
            let goal = Goal { epsilon, steps: None, digits: wanted, decimals: wanted.unwrap_or(8) };
            let mut heron = Heron::new(BigRational::new(above.into(), below.into()), start.map(ten_to), goal).unwrap();
            let (_, real) = finish(heron.clone());
            while heron.next().is_some() {
                prop_assert_eq!(heron.foreseen_iterations().unwrap_or(real), real);
            }
        }
    }
}
