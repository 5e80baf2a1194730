//! Graphs of polynomials over Q.
//!
//! Values are exact and places count from the left edge of the view, so that zooming in on two
//! close roots does not run out of a float's digits.

use num_traits::{Signed, Zero};

use crate::lessons::prelude::*;
use crate::math::rings::{Coefficient, Scaled};
use crate::scene::picture::{Figure, Item, Point, Stroke, Window};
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

    /// Heights between −1 and 1. Great ones are squeezed, or they would flatten all near the roots.
    pub fn curve(&self, polynomial: &Scaled) -> Vec<Point> {
        let denominator = self.from.denom() * self.width.denom() * PARTS;
        let start = self.from.numer() * self.width.denom() * PARTS;
        let stride = self.width.numer() * self.from.denom();
        let parts = -MARGIN..=PARTS + MARGIN;
        let values: Vec<BigInt> = parts
            .clone()
            .map(|part| {
                polynomial.primitive().at_fraction(&(&start + &stride * part), &denominator)
            })
            .collect();
        let mut sizes: Vec<BigInt> =
            values.iter().filter(|value| !value.is_zero()).map(BigInt::abs).collect();
        sizes.sort();
        let small = sizes.get(sizes.len() / 4).cloned().unwrap_or_default();
        let heights: Vec<f64> = values.iter().map(|value| ratio(value, &small).asinh()).collect();
        let greatest = heights.iter().fold(1.0, |greatest: f64, height| greatest.max(height.abs()));
        let unit = if polynomial.scale().is_negative() { -greatest } else { greatest };
        parts
            .zip(heights)
            .map(|(part, height)| (f64::from(part) / f64::from(PARTS), height / unit))
            .collect()
    }
}

/// A figure with the x-axis and room for the curves, and some on both sides of the axis.
pub fn frame(curves: impl IntoIterator<Item = Point>) -> Figure {
    let window = Window::around(curves.into_iter().chain([(0.0, -0.6), (0.0, 0.6)]), 0.0);
    let axis = Item::Path(vec![(-1.0, 0.0), (2.0, 0.0)], Tone::Faint, Stroke::Thin);
    Figure { items: vec![axis], ..Figure::new(window, false) }
}
