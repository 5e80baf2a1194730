//! Graphs of polynomials over Q.
//!
//! Values are exact and places count from the left edge of the view, so that zooming in on two
//! close roots does not run out of a float's digits.

use num_traits::{Signed, Zero};

use crate::lessons::parts::axes::{self, Scale};
use crate::lessons::prelude::*;
use crate::math::rings::{Coefficient, Scaled};
use crate::scene::picture::{Figure, Point, Window};
use crate::walkthrough::numbers::fraction_ratio;

/// The view is cut into this many parts, and the curve goes on for a few on each side.
const PARTS: i32 = 64;
const MARGIN: i32 = 5;

pub struct View {
    from: BigRational,
    width: BigRational,
}

impl View {
    /// From `from` to `to`, which must lie further right.
    pub fn new(from: &BigRational, to: &BigRational) -> Self {
        Self { from: from.clone(), width: to.difference(from) }
    }

    /// 0 at the left end and 1 at the right.
    pub fn place(&self, point: &BigRational) -> f64 {
        fraction_ratio(&point.difference(&self.from), &self.width).clamp(-1.0, 2.0)
    }

    pub fn curve(&self, polynomial: &Scaled) -> Vec<Point> {
        self.curves(&[polynomial]).remove(0)
    }

    /// Heights between −1 and 1. Great ones are squeezed, or they would flatten all near the roots.
    /// All curves are squeezed alike, so that they meet just where the polynomials are equal.
    pub fn curves(&self, polynomials: &[&Scaled]) -> Vec<Vec<Point>> {
        let values: Vec<Vec<BigInt>> =
            polynomials.iter().map(|one| self.values(one, polynomials)).collect();
        let mut sizes: Vec<BigInt> =
            values.iter().flatten().filter(|value| !value.is_zero()).map(BigInt::abs).collect();
        sizes.sort();
        let small = sizes.get(sizes.len() / 4).unwrap_or(&BigInt::ZERO);
        let height = |value: &BigInt| ratio(value, small).asinh();
        let greatest = sizes.last().map_or(1.0, height).max(1.0);
        let point = |(part, value): (i32, &BigInt)| {
            (f64::from(part) / f64::from(PARTS), height(value) / greatest)
        };
        values.iter().map(|values| (-MARGIN..).zip(values).map(point).collect()).collect()
    }

    /// The values along the view, times a positive number that is the same for all polynomials.
    fn values(&self, polynomial: &Scaled, all: &[&Scaled]) -> Vec<BigInt> {
        let denominator = self.from.denom() * self.width.denom() * PARTS;
        let start = self.from.numer() * self.width.denom() * PARTS;
        let stride = self.width.numer() * self.from.denom();
        let degree = |polynomial: &Scaled| polynomial.primitive().degree().unwrap_or(0);
        let factor = match all {
            [_] => polynomial.scale().numer().signum(),
            _ => {
                let highest = all.iter().map(|each| degree(each)).max().expect("a polynomial");
                let common: BigInt = all.iter().map(|each| each.scale().denom()).product();
                common / polynomial.scale().denom()
                    * polynomial.scale().numer()
                    * denominator.power(highest - degree(polynomial))
            }
        };
        let value = |part: i32| {
            polynomial.primitive().at_fraction(&(&start + &stride * part), &denominator)
        };
        (-MARGIN..=PARTS + MARGIN).map(|part| value(part) * &factor).collect()
    }

    /// A figure with axes and room for the curves. The squeezed heights have no ticks.
    pub fn frame(&self, curves: impl IntoIterator<Item = Point>, polynomial: &Scaled) -> Figure {
        let window = Window::around(curves.into_iter().chain([(0.0, -0.6), (0.0, 0.6)]), 0.0);
        let across = Scale { start: self.from.clone(), unit: self.width.clone(), is_whole: false };
        let letter = polynomial.primitive().variable().to_string();
        let mut axes =
            axes::of(window, [&letter, ""], &[across, Scale::whole(&BigInt::ZERO, &BigInt::ONE)]);
        axes.ticks[1].clear();
        Figure { axes: Some(axes), ..Figure::new(window, false) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::rings::samples::over_q;

    #[test]
    fn of_two_curves_the_higher_one_has_the_greater_value() {
        let pair = [over_q(&[1, 1, 0, 1, 1]), over_q(&[3, 0, -3])];
        let [a, b] = pair.each_ref().map(Scaled::from);
        let whole = |number: i32| BigRational::from(BigInt::from(number));
        let curves = View::new(&whole(-2), &whole(2)).curves(&[&a, &b]);
        for (part, (one, other)) in (-MARGIN..).zip(curves[0].iter().zip(&curves[1])) {
            let x = whole(-2) + whole(4 * part) / whole(PARTS);
            assert_eq!(one.1.partial_cmp(&other.1), pair[0].at(&x).partial_cmp(&pair[1].at(&x)));
        }
    }
}
