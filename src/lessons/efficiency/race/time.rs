//! Lengths of time in the units that people think in.

use crate::lessons::prelude::*;
use crate::walkthrough::numbers::rough;

const DAY: f64 = 86_400.0;
/// The seconds in each unit, which has a message `race-unit-NAME`.
const UNITS: [(f64, &str); 7] = [
    (1e-6, "microsecond"),
    (1e-3, "millisecond"),
    (1.0, "second"),
    (60.0, "minute"),
    (3600.0, "hour"),
    (DAY, "day"),
    (365.25 * DAY, "year"),
];

/// Two significant digits.
pub fn figure(value: f64) -> Text {
    rough(&BigRational::from_float(value).unwrap_or_default())
}

/// A time that a clock showed. Up to a day it stays in seconds, as in the published figures.
pub fn clocked(seconds: f64) -> Text {
    let units = if seconds < DAY { &UNITS[..3] } else { &UNITS[..] };
    written(seconds, units, |amount| amount)
}

/// An estimate deserves one significant digit.
pub fn estimated(seconds: f64) -> Text {
    let leading_digit = |amount: f64| {
        let place = 10_f64.powf(amount.log10().floor());
        (amount / place).round() * place
    };
    written(seconds, &UNITS, leading_digit)
}

fn written(seconds: f64, units: &[(f64, &str)], round: fn(f64) -> f64) -> Text {
    let (size, unit) = *units.iter().rfind(|unit| unit.0 <= seconds).unwrap_or(&UNITS[0]);
    say!(format!("race-unit-{unit}"), amount = figure(round(seconds / size)))
}
