//! A fraction that remembers how it was typed, so that `1.2 m` stays `1.2 m` in the working.

use std::fmt;

use super::{BigInt, BigRational, Division, Euclidean, Length, big};

/// A decimal with a longer denominator is written as a fraction.
const MOST_PLACES: u32 = 40;

#[derive(Clone, Debug)]
pub struct Quantity {
    pub value: BigRational,
    /// A quotient has none, since it counts.
    pub unit: Option<&'static str>,
    pub is_decimal: bool,
}

impl Quantity {
    /// Another value, written in the same way.
    pub fn with(&self, value: BigRational) -> Self {
        Self { value, ..*self }
    }

    /// How many places it has, if it is to be written as a decimal and they end.
    pub fn places(&self) -> Option<u32> {
        let ends = |places: &u32| (big::ten_to(*places) % self.value.denom()).vanishes();
        let places = self.is_decimal.then(|| (0..=MOST_PLACES).find(ends))??;
        let is_money = matches!(self.unit, Some("€" | "$" | "£" | "₹"));
        Some(if is_money && places == 1 { 2 } else { places })
    }

    fn joined(&self, other: &Self, value: BigRational) -> Self {
        Self {
            value,
            unit: self.unit.or(other.unit),
            is_decimal: self.is_decimal || other.is_decimal,
        }
    }
}

impl From<BigRational> for Quantity {
    fn from(value: BigRational) -> Self {
        Self { value, unit: None, is_decimal: false }
    }
}

impl From<BigInt> for Quantity {
    fn from(whole: BigInt) -> Self {
        BigRational::from(whole).into()
    }
}

impl PartialEq for Quantity {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

/// The bare fraction, as JSON has it.
impl fmt::Display for Quantity {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(out)
    }
}

impl Euclidean for Quantity {
    type Size = <BigRational as Euclidean>::Size;

    fn size(&self) -> Self::Size {
        self.value.size()
    }

    fn zero_of_ring(&self) -> Self {
        self.with(self.value.zero_of_ring())
    }

    fn one_of_ring(&self) -> Self {
        self.value.one_of_ring().into()
    }

    fn plus(&self, other: &Self) -> Self {
        self.joined(other, self.value.plus(&other.value))
    }

    fn minus(&self, other: &Self) -> Self {
        self.joined(other, self.value.minus(&other.value))
    }

    fn times(&self, other: &Self) -> Self {
        self.joined(other, self.value.times(&other.value))
    }

    fn divide(&self, divisor: &Self) -> Option<Division<Self>> {
        let Division { quotient, remainder } = self.value.divide(&divisor.value)?;
        Some(Division { quotient: quotient.into(), remainder: self.joined(divisor, remainder) })
    }

    fn standard_unit(&self) -> Self {
        self.value.standard_unit().into()
    }

    fn written(&self) -> String {
        self.value.written()
    }
}

impl Length for Quantity {
    fn to_fraction(&self) -> BigRational {
        self.value.clone()
    }

    fn is_below_zero(&self) -> bool {
        self.value.is_below_zero()
    }
}
