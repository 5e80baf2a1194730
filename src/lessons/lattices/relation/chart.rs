//! The residual falling and the bound rising, on one logarithmic scale.

use crate::engine::relation::{Event, Relation, Residual};
use crate::lessons::prelude::*;
use crate::math::big::ten_to;
use crate::math::log10;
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
struct Sample {
    iteration: u64,
    residual: f64,
    bound: f64,
}

/// Evenly spaced samples from the start on, and the latest.
#[derive(Clone)]
pub struct History {
    earlier: Vec<Sample>,
    latest: Sample,
    stride: u64,
    /// Where a residual of zero is drawn: as far below the smallest number as the digits reach.
    floor: f64,
}

/// `3.1·10⁻²⁵`.
pub fn size(residual: Residual) -> Text {
    let Some(logarithm) = residual.log10() else { return 0.text() };
    let mantissa =
        BigRational::from_float(10_f64.powf(logarithm.rem_euclid(1.0))).expect("from 1 to 10");
    let (above, below) = mantissa.into_raw();
    let power = ten_to(logarithm.floor().abs() as u32);
    let (above, below) =
        if logarithm < 0.0 { (above, below * power) } else { (above * power, below) };
    rough(&BigRational::new_raw(above, below))
}

impl History {
    pub fn starting(engine: &Relation) -> Self {
        let sizes = engine.candidates().filter_map(|(_, residual)| residual.log10());
        let residual = sizes.reduce(f64::min).unwrap_or(0.0);
        let latest = Sample { iteration: 0, residual, bound: 0.0 };
        Self {
            earlier: Vec::new(),
            latest,
            stride: 1,
            floor: residual - f64::from(engine.digits()),
        }
    }

    pub fn follow(&mut self, event: &Event) {
        if let Event::Iterate { iteration, residual, bound, .. } = event {
            let residual = residual.log10().unwrap_or(self.floor);
            self.push(Sample { iteration: *iteration, residual, bound: log10(bound) });
        }
    }

    fn push(&mut self, sample: Sample) {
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
    fn a_long_history_is_thinned_out_evenly() {
        let sample = |iteration| Sample { iteration, residual: 0.0, bound: 0.0 };
        let mut history = History { earlier: Vec::new(), latest: sample(0), stride: 1, floor: 0.0 };
        (1..=1000).for_each(|iteration| history.push(sample(iteration)));
        let kept: Vec<u64> = history.earlier.iter().map(|sample| sample.iteration).collect();
        assert_eq!(kept, (0..1000).step_by(8).collect::<Vec<_>>());
    }
}
