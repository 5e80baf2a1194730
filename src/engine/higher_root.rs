//! Heron's method for a root of any degree `n`: a box with `n − 1` sides `x` and one side `y` keeps
//! its volume, while `x` becomes the mean of all the sides. The root stays between `x` and `y`.

use num_traits::{Signed, Zero};
use serde::Serialize;

use super::json::field;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::{BigInt, BigRational, big, fraction_log10};

pub(crate) const GUESS: Line = Line::new(0, "higher-root-line-guess");
pub(crate) const FIRST_SIDE: Line = Line::new(0, "higher-root-line-first-side");
const TEST: Line = Line::new(0, "higher-root-line-test");
const COUNT: Line = Line::new(0, "higher-root-line-count");
pub(crate) const MEAN: Line = Line::new(1, "higher-root-line-mean");
pub(crate) const SIDE: Line = Line::new(1, "higher-root-line-side");
const RETURN: Line = Line::new(0, "higher-root-line-return");

/// A side stays an exact fraction while its denominator has no more bits than this.
const MOST_EXACT_BITS: u64 = 128;
/// Carried beyond the decimals that are wanted.
const GUARD_PLACES: u32 = 12;

/// What [`HigherRoot`] reports. A long side is rounded, to many more decimals than are wanted.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// The first estimate.
    Guess {
        /// The side that the box has `n − 1` times.
        x: BigRational,
    },
    /// The last side, which gives the box its volume.
    Side {
        /// `a / xⁿ⁻¹`.
        y: BigRational,
    },
    /// The next estimate.
    Mean {
        /// `((n − 1) · x + y) / n`.
        x: BigRational,
    },
    /// The method stops.
    Root {
        /// The last estimate.
        x: BigRational,
        /// How many means were taken.
        iterations: u64,
    },
}

/// When [`HigherRoot`] stops.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Goal {
    /// It stops when `x` and `y` round to the same number with so many decimals.
    pub decimals: u32,
    /// If given, it does so many iterations instead.
    pub steps: Option<u64>,
}

/// The search for one root.
#[derive(Clone, Debug)]
pub struct HigherRoot {
    volume: BigRational,
    degree: u32,
    goal: Goal,
    /// The decimals that are carried.
    places: u32,
    x: BigRational,
    y: BigRational,
    is_exact: bool,
    /// Whether the last mean changed nothing, as rounding can bring about.
    stands_still: bool,
    iterations: u64,
    trace: Trace<Event>,
}

/// The root, cut off, in units of its last decimal.
pub fn root_digits(volume: &BigRational, degree: u32, decimals: u32) -> BigInt {
    (volume.numer() * big::ten_to(decimals * degree) / volume.denom()).nth_root(degree)
}

/// The least number with one digit other than 0 whose power reaches the volume, and the worth of that digit.
pub fn first_guess(volume: &BigRational, degree: u32) -> (BigRational, BigRational) {
    let ten = BigRational::from_integer(10.into());
    let unit = ten.pow((fraction_log10(volume) / f64::from(degree)).floor() as i32);
    let mut multiples = (1_u8..).map(|digit| &unit * BigInt::from(digit));
    let guess = multiples.find(|guess| guess.pow(degree as i32) >= *volume);
    (guess.expect("ten units are enough"), unit)
}

/// In units of the last decimal.
fn rounded(above: &BigInt, below: &BigInt, decimals: u32) -> BigInt {
    (big::multiply(above, &big::ten_to(decimals)) * 2 + below) / (below * 2)
}

impl HigherRoot {
    /// Gives `None` unless the volume and the start are positive and the degree is at least 2.
    pub fn new(
        volume: BigRational,
        degree: u32,
        start: Option<BigRational>,
        goal: Goal,
    ) -> Option<Self> {
        if !volume.is_positive() || degree < 2 {
            return None;
        }
        let x = Some(start.unwrap_or_else(|| first_guess(&volume, degree).0))
            .filter(Signed::is_positive)?;
        let leading_zeros = (-fraction_log10(&volume) / f64::from(degree)).ceil() as u32;
        let places = goal.decimals + leading_zeros + GUARD_PLACES;
        let y = BigRational::zero();
        let trace = Trace::default();
        Some(Self {
            volume,
            degree,
            goal,
            places,
            x,
            y,
            is_exact: true,
            stands_still: false,
            iterations: 0,
            trace,
        })
    }

    /// Whether no side has been rounded so far.
    pub fn is_exact(&self) -> bool {
        self.is_exact
    }

    fn carried(&mut self, above: BigInt, below: BigInt) -> BigRational {
        self.is_exact &= below.bits() <= MOST_EXACT_BITS;
        if self.is_exact {
            return BigRational::new(above, below);
        }
        BigRational::new(rounded(&above, &below, self.places), big::ten_to(self.places))
    }

    fn fit_last_side(&mut self, line: Line, trace: &mut Trace<Event>) {
        let [above, below] =
            [self.x.numer(), self.x.denom()].map(|it| big::power(it, self.degree - 1));
        self.y = self.carried(self.volume.numer() * below, self.volume.denom() * above);
        trace.line(line).set("y", &self.y).event(Event::Side { y: self.y.clone() });
    }

    fn goes_on(&self, trace: &mut Trace<Event>) -> bool {
        let [x, y] =
            [&self.x, &self.y].map(|it| rounded(it.numer(), it.denom(), self.goal.decimals));
        match self.goal.steps {
            Some(steps) => trace.test(COUNT, self.iterations < steps),
            None => trace.test(TEST, x != y && !self.stands_still),
        }
    }
}

engine!(HigherRoot, Event);

impl Algorithm for HigherRoot {
    fn variables(&self) -> &'static [&'static str] {
        &["a", "n", "x", "y"]
    }

    fn listing(&self) -> Vec<Line> {
        vec![
            GUESS,
            FIRST_SIDE,
            if self.goal.steps.is_some() { COUNT } else { TEST },
            MEAN,
            SIDE,
            RETURN,
        ]
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        trace.given("a", &self.volume).given("n", &u64::from(self.degree));
        trace.line(GUESS).set("x", &self.x).event(Event::Guess { x: self.x.clone() });
        self.fit_last_side(FIRST_SIDE, trace);
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        if !self.goes_on(trace) {
            trace
                .line(RETURN)
                .event(Event::Root { x: self.x.clone(), iterations: self.iterations });
            return trace.finish();
        }
        self.iterations += 1;
        let (above, below) = (&self.x * BigInt::from(self.degree - 1) + &self.y).into_raw();
        let mean = self.carried(above, below * self.degree);
        self.stands_still = mean == self.x || (self.iterations > 1 && mean > self.x);
        self.x = mean;
        trace.line(MEAN).set("x", &self.x).event(Event::Mean { x: self.x.clone() });
        self.fit_last_side(SIDE, trace);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_last_estimate_rounds_as_the_true_root_does() {
        for (above, below) in
            (1..=60).flat_map(|above| [1, 7, 10_i64.pow(12)].map(|below| (above, below)))
        {
            for degree in [2, 3, 4, 7] {
                let volume = BigRational::new(BigInt::from(above).pow(2), below.into());
                let search = HigherRoot::new(
                    volume.clone(),
                    degree,
                    None,
                    Goal { decimals: 8, steps: None },
                );
                let Some(Event::Root { x, .. }) = search.unwrap().last() else {
                    panic!("{volume}")
                };
                assert_eq!(
                    rounded(x.numer(), x.denom(), 8),
                    (root_digits(&volume, degree, 9) + 5) / 10,
                    "{volume}"
                );
            }
        }
    }
}
