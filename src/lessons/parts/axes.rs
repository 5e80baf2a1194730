//! Axes with round numbers at their ticks, for coordinates of any size.

use num_traits::{FromPrimitive, Zero};

use crate::lessons::prelude::*;
use crate::math::rings::Coefficient;
use crate::math::{big, fraction_log10};
use crate::scene::picture::{Axes, Window};
use crate::walkthrough::numbers::{fraction_ratio, raised};

/// About so many ticks lie in the window.
const TICKS: f64 = 6.0;
/// A wide screen shows more than the window, so the ticks go on for so many on either side.
const SPARE_TICKS: i32 = 12;
/// From this power of ten on, a tick is written with an exponent.
const LONG_EXPONENT: i32 = 5;

/// How one coordinate of a figure is measured: a value stands at `(value − start) / unit`.
#[derive(Clone)]
pub struct Scale {
    pub start: BigRational,
    pub unit: BigRational,
    /// Whether ticks stand at whole numbers alone.
    pub is_whole: bool,
}

impl Scale {
    pub fn whole(start: &BigInt, unit: &BigInt) -> Self {
        Self { start: start.clone().into(), unit: unit.clone().into(), is_whole: true }
    }

    fn place(&self, value: &BigRational) -> f64 {
        fraction_ratio(&value.difference(&self.start), &self.unit)
    }

    fn ticks(&self, low: f64, high: f64) -> Vec<(f64, Text)> {
        let Some(middle) = BigRational::from_f64(low.midpoint(high)) else { return Vec::new() };
        let wanted = ((high - low) / TICKS).log10() + fraction_log10(&self.unit);
        let wanted = if self.is_whole { wanted.max(0.0) } else { wanted };
        let exponent = wanted.floor() as i32;
        let digit = match 10_f64.powf(wanted - wanted.floor()) {
            ..1.5 => 1,
            ..3.5 => 2,
            ..7.5 => 5,
            _ => 10,
        };
        let power = BigRational::from(big::ten_to(exponent.unsigned_abs()));
        let power = if exponent < 0 { power.recip() } else { power };
        let nearest =
            self.start.sum(&middle.product(&self.unit)).product(&power.recip()).to_integer()
                / digit;
        // 0.584957 reads better than 584957·10⁻⁶.
        let is_near_one = |count: &BigInt| {
            (-3..=0).contains(&(exponent + big::digit_count(count) as i32 - 1)) && exponent < 0
        };
        let tick = |offset: i32| {
            let count: BigInt = (&nearest + offset) * digit;
            let value = power.product(&count.clone().into());
            let label =
                if exponent.abs() >= LONG_EXPONENT && !count.is_zero() && !is_near_one(&count) {
                    formula!("{}·10{}", count, raised(exponent))
                } else {
                    Written::decimal(&value, (-exponent).max(0) as u32).text
                };
            (self.place(&value), label)
        };
        (-SPARE_TICKS..=SPARE_TICKS).map(tick).collect()
    }
}

pub fn of(window: Window, names: [&str; 2], [across, up]: &[Scale; 2]) -> Axes {
    let Window { lower_left, upper_right } = window;
    let zero = BigRational::zero();
    Axes {
        origin: (across.place(&zero), up.place(&zero)),
        names: names.map(Text::symbols),
        ticks: [across.ticks(lower_left.0, upper_right.0), up.ticks(lower_left.1, upper_right.1)],
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(scale: &Scale, low: f64, high: f64) -> Vec<String> {
        let inside = |(at, _): &(f64, Text)| (low..=high).contains(at);
        scale.ticks(low, high).into_iter().filter(inside).map(|(_, it)| it.english()).collect()
    }

    #[test]
    fn ticks_are_round_numbers_at_their_true_places() {
        let plain = Scale { is_whole: false, ..Scale::whole(&0.into(), &1.into()) };
        assert_eq!(labels(&plain, -0.25, 0.7), ["−0.2", "0", "0.2", "0.4", "0.6"]);
        assert_eq!(labels(&Scale::whole(&100.into(), &2.into()), 0.0, 1.0), ["100", "101", "102"]);
        let far = Scale::whole(&0.into(), &big::ten_to(40));
        assert_eq!(labels(&far, -0.1, 3.1)[..3], ["0", "5·10³⁹", "10·10³⁹"]);
    }
}
