//! When Heron's method stops.

use std::f64::consts::{LN_10, LOG2_10};

use num_traits::{One, Zero};

use super::Side;
use crate::engine::trace::{Line, Trace};
use crate::math::{BigInt, BigRational, big, fraction_log10};

/// Decimals carried beyond those that the goal needs, so that rounding cannot reach them.
const GUARD_DIGITS: u32 = 20;

/// The method stops at the first of these that is reached, and when x is the exact root.
#[derive(Clone, Debug, PartialEq)]
pub struct Goal {
    /// Stop when `|x² − a|` is below this.
    pub epsilon: Option<BigRational>,
    /// Stop after this many iterations.
    pub steps: Option<u64>,
    /// Stop when the sides differ by less than one in this decimal place.
    pub digits: Option<u32>,
    /// The decimals that the answer is wanted to.
    pub decimals: u32,
}

impl Default for Goal {
    /// ε = 10⁻⁸.
    fn default() -> Self {
        Self {
            epsilon: Some(BigRational::new_raw(BigInt::one(), big::ten_to(8))),
            steps: None,
            digits: None,
            decimals: 8,
        }
    }
}

impl Goal {
    /// The test of the loop.
    pub(crate) fn test_line(&self) -> Line {
        let name = match (&self.epsilon, self.steps, self.digits) {
            (Some(_), Some(_), _) => "heron-line-error-and-steps",
            (Some(_), None, Some(_)) => "heron-line-error-and-gap",
            (Some(_), None, None) => "heron-line-error",
            (None, Some(_), _) => "heron-line-steps",
            (None, None, _) => "heron-line-gap",
        };
        Line::new(0, name)
    }

    pub(super) fn variables(&self) -> &'static [&'static str] {
        match (&self.epsilon, self.steps, self.digits) {
            (Some(_), Some(_), _) => &["a", "epsilon", "steps", "n", "x", "y"],
            (Some(_), None, Some(_)) => &["a", "epsilon", "delta", "x", "y"],
            (Some(_), None, None) => &["a", "epsilon", "x", "y"],
            (None, Some(_), _) => &["a", "steps", "n", "x", "y"],
            (None, None, _) => &["a", "delta", "x", "y"],
        }
    }

    pub(crate) fn report<E>(&self, trace: &mut Trace<E>) {
        if let Some(epsilon) = &self.epsilon {
            trace.given("epsilon", epsilon);
        }
        if let Some(steps) = self.steps {
            trace.given("steps", &steps);
        }
        if let Some(digits) = self.digits.filter(|_| trace.is_recording()) {
            trace.given("delta", &BigRational::new_raw(BigInt::one(), big::ten_to(digits)));
        }
    }

    /// A large root multiplies the error of x when it is squared, and a small one starts with zeros.
    pub(crate) fn working_places(&self, area: &BigRational) -> u32 {
        let root_digits =
            if area.is_zero() { 0.0 } else { (fraction_log10(area) / 2.0).abs().ceil() };
        let for_epsilon =
            self.epsilon.as_ref().map_or(0.0, |epsilon| (-fraction_log10(epsilon)).ceil());
        self.decimals
            .max(self.digits.unwrap_or(0))
            .max(for_epsilon as u32)
            .saturating_add(root_digits as u32)
            .saturating_add(GUARD_DIGITS)
    }

    pub(super) fn is_reached(
        &self,
        area: &BigRational,
        x: &Side,
        y: &Side,
        iterations: u64,
    ) -> bool {
        let gap = x.distance(y);
        let is_below = |value: &BigRational, bound: &BigRational| {
            value.numer() * bound.denom() < bound.numer() * value.denom()
        };
        // The logarithms spare the exact comparison, whose numbers may be very long, until it is close.
        let close_to_square = |epsilon| {
            fraction_log10(&gap) + x.log10() < fraction_log10(epsilon) + 1.0
                && is_below(&x.error(area), epsilon)
        };
        let sides_agree = |digits| {
            fraction_log10(&gap) < 1.0 - f64::from(digits)
                && gap.numer() * big::ten_to(digits) < *gap.denom()
        };
        gap.is_zero()
            || self.steps.is_some_and(|steps| iterations >= steps)
            || self.epsilon.as_ref().is_some_and(close_to_square)
            || self.digits.is_some_and(sides_agree)
            || (self.steps.is_none()
                && fraction_log10(&gap) < 1.0 - f64::from(self.working_places(area)))
    }

    /// With `x − y = 2√a / sinh u` and `x² − a = a / sinh²(u/2)`, each iteration doubles u exactly.
    pub(super) fn iterations_to_go(&self, area: &BigRational, gap: &BigRational) -> Option<u64> {
        let at_gap =
            |size_of_gap| log2_of_asinh(2_f64.log10() + fraction_log10(area) / 2.0 - size_of_gap);
        let at_error =
            |error| 1.0 + log2_of_asinh((fraction_log10(area) - fraction_log10(error)) / 2.0);
        let ends = [
            self.digits.map(|digits| at_gap(-f64::from(digits))),
            self.epsilon.as_ref().map(at_error),
        ];
        let end = ends.into_iter().flatten().reduce(f64::min).filter(|_| self.steps.is_none())?;
        Some((end - at_gap(fraction_log10(gap))).floor() as u64 + 1)
    }

    /// Whether ε leaves x so close to the root that the two agree far beyond the wanted decimals.
    pub(crate) fn outruns_decimals(&self, area: &BigRational) -> bool {
        let needed = f64::from(self.decimals) + f64::from(GUARD_DIGITS);
        self.epsilon
            .as_ref()
            .is_some_and(|epsilon| fraction_log10(area) / 2.0 - fraction_log10(epsilon) > needed)
    }
}

/// For an argument that is given by its decimal logarithm, since it may be far beyond a float.
fn log2_of_asinh(log10: f64) -> f64 {
    match log10 {
        ..-20.0 => log10 * LOG2_10,
        20.0.. => (log10 * LN_10 + 2_f64.ln()).log2(),
        _ => 10_f64.powf(log10).asinh().log2(),
    }
}
