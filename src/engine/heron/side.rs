//! A side of Heron's rectangle. Exact fractions double in length with each iteration, so they are
//! kept only while they are short.

use std::fmt;

use num_traits::{Signed, Zero};

use crate::engine::json::Field;
use crate::engine::trace::{ToValue, Value};
use crate::math::{BigInt, BigRational, big, fraction_log10, with_point};

/// About thirty digits, which the next iteration makes sixty.
const SHORT_BITS: u64 = 100;

/// An exact fraction, or a decimal with a fixed number of places.
#[derive(Clone, Debug, PartialEq)]
pub struct Side {
    /// Not in lowest terms once rounded: the denominator is then `10^places`.
    value: BigRational,
    places: Option<u32>,
}

impl From<BigRational> for Side {
    fn from(value: BigRational) -> Self {
        Self { value, places: None }
    }
}

impl Side {
    /// The length, not always in lowest terms.
    pub fn value(&self) -> &BigRational {
        &self.value
    }

    /// The length, unless it has been rounded.
    pub fn exact(&self) -> Option<&BigRational> {
        self.places.is_none().then_some(&self.value)
    }

    /// `|x² − area|`, not always in lowest terms.
    pub fn error(&self, area: &BigRational) -> BigRational {
        let [above, below] =
            [self.value.numer(), self.value.denom()].map(|part| big::multiply(part, part));
        let difference = big::multiply(&above, area.denom()) - big::multiply(area.numer(), &below);
        BigRational::new_raw(difference.abs(), below * area.denom())
    }

    pub(super) fn is_short(&self) -> bool {
        self.places.is_none()
            && self.value.numer().bits().max(self.value.denom().bits()) <= SHORT_BITS
    }

    pub(super) fn log10(&self) -> f64 {
        fraction_log10(&self.value)
    }

    /// `|self − other|`, not always in lowest terms.
    pub fn distance(&self, other: &Self) -> BigRational {
        let (own, others, denominator) = self.over_one_denominator(other);
        BigRational::new_raw((own - others).abs(), denominator)
    }

    pub(super) fn mean(&self, other: &Self, places: u32) -> Self {
        if self.is_short() && other.is_short() {
            return ((&self.value + &other.value) / BigInt::from(2)).into();
        }
        let (own, others, denominator) = self.over_one_denominator(other);
        Self { value: BigRational::new_raw(own + others, denominator), ..*self }
            .divided_by(&2.into(), places)
    }

    /// Rounds up, so that x never becomes zero and stays the long side.
    pub(super) fn divided_by(&self, divisor: &BigInt, places: u32) -> Self {
        let unit = big::ten_to(places);
        let (above, below) = match *self.value.denom() == unit {
            true => (self.value.numer().clone(), divisor.clone()),
            false => (big::multiply(self.value.numer(), &unit), self.value.denom() * divisor),
        };
        let (whole, rest) = big::div_rem(&above, &below).expect("the divisor is positive");
        let scaled = whole + u8::from(!rest.is_zero());
        Self { value: BigRational::new_raw(scaled, unit), places: Some(places) }
    }

    /// The other side of a rectangle of that area.
    pub(super) fn completing(&self, area: &BigRational) -> Self {
        let unit = self.value.denom();
        let above = big::multiply(area.numer(), unit);
        let below = big::multiply(area.denom(), self.value.numer());
        let value = match self.places {
            None => big::fraction(above, below),
            Some(_) => big::div_rem(&big::multiply(&above, unit), &below)
                .map(|(scaled, _)| BigRational::new_raw(scaled, unit.clone())),
        };
        Self { value: value.expect("a side is never zero"), ..*self }
    }

    fn over_one_denominator(&self, other: &Self) -> (BigInt, BigInt, BigInt) {
        let own = &self.value;
        let others = &other.value;
        if own.denom() == others.denom() {
            return (own.numer().clone(), others.numer().clone(), own.denom().clone());
        }
        (
            big::multiply(own.numer(), others.denom()),
            big::multiply(others.numer(), own.denom()),
            big::multiply(own.denom(), others.denom()),
        )
    }
}

impl fmt::Display for Side {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.places {
            None => self.value.fmt(out),
            Some(places) => out.write_str(&with_point(self.value.numer(), places)),
        }
    }
}

impl ToValue for Side {
    fn to_value(&self) -> Value {
        match self.places {
            None => Value::Fraction(self.value.clone()),
            Some(places) => Value::Rounded(self.value.clone(), places),
        }
    }
}

impl Field for Side {
    fn to_json(&self) -> serde_json::Value {
        self.to_string().into()
    }
}
