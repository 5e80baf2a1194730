//! The residual falling and the bound rising, on one logarithmic scale.

use crate::engine::relation::Residual;
use crate::lessons::prelude::*;
use crate::math::big::ten_to;
use crate::scene::picture::{Dot, Figure, Item, Place, Point, Stroke, Window};
use crate::walkthrough::numbers::{raised, rough};

pub const RESIDUAL: Tone = Tone::Series(0);
pub const BOUND: Tone = Tone::Series(1);

/// No screen tells more points apart.
const MOST_POINTS: usize = 128;
/// The chart is at least this many iterations wide, so that it stands still at first.
const LEAST_WIDTH: f64 = 8.0;

/// The logarithms after an iteration.
#[derive(Clone, Copy)]
pub struct Sample {
    pub iteration: u64,
    pub residual: f64,
    pub bound: f64,
}

/// Evenly spaced samples from the start on, and the latest.
#[derive(Clone)]
pub struct Trace {
    earlier: Vec<Sample>,
    latest: Sample,
    stride: u64,
}

/// `3.1·10⁻²⁵`.
pub fn size(residual: Residual) -> Text {
    let Some(logarithm) = residual.log10() else { return 0.text() };
    let mantissa =
        BigRational::from_float(10_f64.powf(logarithm.rem_euclid(1.0))).unwrap_or_default();
    let (above, below) = mantissa.into_raw();
    let power = ten_to(logarithm.floor().abs() as u32);
    let (above, below) =
        if logarithm < 0.0 { (above, below * power) } else { (above * power, below) };
    rough(&BigRational::new_raw(above, below))
}

impl Trace {
    pub fn new(start: Sample) -> Self {
        Self { earlier: Vec::new(), latest: start, stride: 1 }
    }

    pub fn push(&mut self, sample: Sample) {
        self.earlier.push(std::mem::replace(&mut self.latest, sample));
        self.stride *= if self.earlier.len() > MOST_POINTS { 2 } else { 1 };
        self.earlier.retain(|sample| sample.iteration % self.stride == 0);
    }

    /// `goal` is the logarithm of the bound that ends the search.
    pub fn picture(&self, goal: f64) -> Picture {
        let curve = |height: fn(&Sample) -> f64| -> Vec<Point> {
            let samples = self.earlier.iter().chain([&self.latest]);
            samples.map(|sample| (sample.iteration as f64, height(sample))).collect()
        };
        let residuals = curve(|sample| sample.residual);
        let bounds = curve(|sample| sample.bound);
        let width = (self.latest.iteration as f64).max(LEAST_WIDTH);
        let heights = || residuals.iter().chain(&bounds).map(|point| point.1);
        let low = heights().fold(-goal, f64::min).floor();
        let high = heights().fold(goal, f64::max);
        let margin = (high - low) / 10.0;
        let window = Window {
            lower_left: (-0.25 * width, low - margin / 2.0),
            upper_right: (1.03 * width, high + margin),
        };

        let mut figure = Figure::new(window, false);
        let faint = |at: Point, text: Text, place| Item::Label(at, text.toned(Tone::Faint), place);
        let tick = |exponent: f64| {
            faint((0.0, exponent), formula!("10{} ", raised(exponent)), Place::Left)
        };
        let rule = |from: Point, to: Point, stroke| Item::Path(vec![from, to], Tone::Faint, stroke);
        figure.items = vec![
            rule((0.0, low), (0.0, high), Stroke::Thin),
            rule((0.0, 0.0), (width, 0.0), Stroke::Thin),
            rule((0.0, goal), (width, goal), Stroke::Dashed),
            faint((0.0, 0.0), Text::symbols("1 "), Place::Left),
            tick(low),
            tick(high.floor().max(1.0)),
            Item::Label((0.5 * width, goal), say!("relation-goal").toned(BOUND), Place::Above),
            Item::Label(
                (0.05 * width, low),
                say!("relation-residual").toned(RESIDUAL),
                Place::Right,
            ),
        ];
        for (points, tone) in [(bounds, BOUND), (residuals, RESIDUAL)] {
            figure.fresh.extend(points.last().map(|&point| Item::Dot(point, tone, Dot::Full)));
            figure.items.push(Item::Path(points, tone, Stroke::Thick));
        }
        Picture::Figure(figure)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_trace_is_thinned_out_evenly() {
        let sample = |iteration| Sample { iteration, residual: 0.0, bound: 0.0 };
        let mut trace = Trace::new(sample(0));
        (1..=1000).for_each(|iteration| trace.push(sample(iteration)));
        let kept: Vec<u64> = trace.earlier.iter().map(|sample| sample.iteration).collect();
        assert_eq!(kept, (0..1000).step_by(8).collect::<Vec<_>>());
    }
}
