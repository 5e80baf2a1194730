//! Lengths of time in the units that people think in.

use crate::lessons::prelude::*;
use crate::walkthrough::numbers::rough;

pub const DAY: f64 = 86_400.0;
/// The seconds in each unit, and how an amount of it is written.
type Unit = (f64, fn(Text) -> Text);
const UNITS: [Unit; 7] = [
    (1e-6, |amount| say!("race-unit-microsecond", amount)),
    (1e-3, |amount| say!("race-unit-millisecond", amount)),
    (1.0, |amount| say!("race-unit-second", amount)),
    (60.0, |amount| say!("race-unit-minute", amount)),
    (3600.0, |amount| say!("race-unit-hour", amount)),
    (DAY, |amount| say!("race-unit-day", amount)),
    (365.25 * DAY, |amount| say!("race-unit-year", amount)),
];

/// Two significant digits.
pub fn figure(value: f64) -> Text {
    rough(&BigRational::from_float(value).expect("no time is 0, so no ratio is infinite"))
}

/// A time that a clock showed. Up to a day it stays in seconds, as in the published figures.
pub fn clocked(seconds: f64) -> Text {
    let units = if seconds < DAY { &UNITS[..3] } else { &UNITS[..] };
    written(seconds, units, |amount| amount)
}

/// In the greatest unit that fits.
pub fn spoken(seconds: f64) -> Text {
    written(seconds, &UNITS, |amount| amount)
}

/// An estimate deserves one significant digit.
pub fn estimated(seconds: f64) -> Text {
    let leading_digit = |amount: f64| {
        let place = 10_f64.powf(amount.log10().floor());
        (amount / place).round() * place
    };
    written(seconds, &UNITS, leading_digit)
}

fn written(seconds: f64, units: &[Unit], round: fn(f64) -> f64) -> Text {
    let (size, unit) = *units.iter().rfind(|unit| unit.0 <= seconds).unwrap_or(&UNITS[0]);
    unit(figure(round(seconds / size)))
}
