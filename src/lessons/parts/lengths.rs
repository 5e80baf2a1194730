//! What the lessons on whole numbers and fractions share.

use std::ops::RangeInclusive;

use crate::input::Value;
use crate::lessons::prelude::*;
use crate::math::{Length, big};
use crate::walkthrough::Purpose;
use crate::walkthrough::numbers::fraction_ratio;

/// For all numerators and denominators together. Every step brings its fractions to lowest terms.
const MOST_FRACTION_DIGITS: usize = 2000;

/// Whole numbers are kept apart from fractions because arithmetic on them is much faster.
pub enum Lengths {
    Whole(Vec<BigInt>),
    Fractions(Vec<BigRational>),
}

impl Lengths {
    pub fn read(
        request: &Request,
        count: RangeInclusive<usize>,
    ) -> Result<(Self, Vec<Value>), Refusal> {
        let values = request.line.values(request.reading(NumberKind::Whole), count)?;
        let numbers = values.iter().map(Value::rational).collect::<Result<Vec<_>, _>>()?;
        let lengths = match numbers.iter().all(BigRational::is_integer) {
            true => Self::Whole(numbers.into_iter().map(|number| number.into_raw().0).collect()),
            false => Self::Fractions(numbers),
        };
        if request.purpose != Purpose::Result && lengths.fraction_digits() > MOST_FRACTION_DIGITS {
            let refusal = refuse!("gcd-fractions-too-long", limit = MOST_FRACTION_DIGITS);
            return Err(refusal.at(0..request.line.text().len()));
        }
        Ok((lengths, values))
    }

    fn fraction_digits(&self) -> usize {
        let Self::Fractions(fractions) = self else { return 0 };
        fractions.iter().flat_map(|each| [each.numer(), each.denom()]).map(big::digit_count).sum()
    }
}

/// A length as a lesson shows it.
pub trait DrawnLength: Length + ToText {
    /// `self / unit`, for a picture.
    fn over(&self, unit: &Self) -> f64 {
        fraction_ratio(&self.to_fraction(), &unit.to_fraction())
    }

    fn float(&self) -> f64 {
        self.over(&self.one_of_ring())
    }

    fn is_unit(&self) -> bool {
        *self == self.one_of_ring()
    }
}

impl<L: Length + ToText> DrawnLength for L {}

/// The numbers, if all are whole.
pub fn whole_numbers(lengths: &[impl Length]) -> Vec<BigInt> {
    let whole = |fraction: BigRational| fraction.is_integer().then(|| fraction.into_raw().0);
    lengths
        .iter()
        .map(|length| whole(length.to_fraction()))
        .collect::<Option<_>>()
        .unwrap_or_default()
}

/// For a lesson that can take up the first two of another's numbers as they are.
pub fn adopt_pair(numbers: &[BigInt]) -> Option<String> {
    numbers.first_chunk().map(|[a, b]| format!("{a}  {b}"))
}

/// `-17/12` or `3`, of a fraction in lowest terms. `Display` is slow on very long ones.
pub fn written_fast(fraction: &BigRational) -> String {
    match big::to_decimal(fraction.numer()) {
        whole if fraction.is_integer() => whole,
        above => format!("{above}/{}", big::to_decimal(fraction.denom())),
    }
}
