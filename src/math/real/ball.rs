//! Floating-point numbers that carry a bound on their own error.
//!
//! A middle and a short radius need one long multiplication where two ends would need four.
//! Each operation takes the number of significant bits to keep.

use num_traits::{One, Signed, Zero};

use super::{Error, Interval, MOST_BITS};
use crate::math::{BigInt, big};

/// Finer places are rounded away, so that no exponent overflows and no shift is huge.
const LEAST_EXPONENT: i64 = -2 * MOST_BITS as i64;

/// The numbers `(middle ± radius) · 2^exponent`.
#[derive(Clone, Debug)]
pub struct Ball {
    middle: BigInt,
    radius: BigInt,
    exponent: i64,
}

impl Ball {
    pub fn whole(value: impl Into<BigInt>) -> Self {
        Self { middle: value.into(), radius: BigInt::ZERO, exponent: 0 }
    }

    pub fn is_zero(&self) -> bool {
        self.middle.is_zero() && self.radius.is_zero()
    }

    pub fn is_positive(&self) -> bool {
        self.middle > self.radius
    }

    pub fn is_negative(&self) -> bool {
        -&self.middle > self.radius
    }

    /// Every number within is smaller in size than 2 to this power.
    pub fn top(&self) -> i64 {
        self.place_of(&(self.middle.abs() + &self.radius))
    }

    /// Every number within is at least 2 to this power in size. `None` if zero is within.
    pub fn bottom(&self) -> Option<i64> {
        let least = self.middle.abs() - &self.radius;
        least.is_positive().then(|| self.place_of(&least) - 1)
    }

    /// The radius is below 2 to this power. `None` if there is no error at all.
    pub fn error(&self) -> Option<i64> {
        (!self.radius.is_zero()).then(|| self.place_of(&self.radius))
    }

    fn place_of(&self, units: &BigInt) -> i64 {
        units.bits() as i64 + self.exponent
    }

    /// The ball around zero that just holds `self`.
    pub fn around_zero(&self) -> Self {
        let radius = self.middle.abs() + &self.radius;
        Self { middle: BigInt::ZERO, radius, exponent: self.exponent }
    }

    pub fn interval(&self, scale: u64) -> Interval {
        let Self { middle, radius, .. } = self.with_exponent(-(scale as i64));
        Interval { low: &middle - &radius, high: middle + radius, scale }
    }

    fn with_exponent(&self, exponent: i64) -> Self {
        let shift = exponent.abs_diff(self.exponent);
        if exponent <= self.exponent {
            return Self { middle: &self.middle << shift, radius: &self.radius << shift, exponent };
        }
        let inexact = self.middle.trailing_zeros().is_some_and(|zeros| zeros < shift);
        let radius = -(-&self.radius >> shift) + u8::from(inexact);
        Self { middle: &self.middle >> shift, radius, exponent }
    }

    pub fn rounded(self, bits: u64) -> Self {
        if self.is_zero() {
            return Self::whole(0);
        }
        let exponent = (self.top() - bits as i64).max(LEAST_EXPONENT);
        if exponent > self.exponent { self.with_exponent(exponent) } else { self }
    }

    pub fn negative(&self) -> Self {
        Self { middle: -&self.middle, ..self.clone() }
    }

    /// `self · 2^power`.
    pub fn doubled(self, power: i64) -> Self {
        Self { exponent: self.exponent + power, ..self }
    }

    pub fn plus(&self, other: &Self, bits: u64) -> Self {
        let exponent = self.exponent.min(other.exponent);
        let a = self.with_exponent(exponent);
        let b = other.with_exponent(exponent);
        Self { middle: a.middle + b.middle, radius: a.radius + b.radius, exponent }.rounded(bits)
    }

    pub fn times(&self, other: &Self, bits: u64) -> Self {
        let middle = big::multiply(&self.middle, &other.middle);
        let radius =
            (self.middle.abs() + &self.radius) * &other.radius + other.middle.abs() * &self.radius;
        Self { middle, radius, exponent: self.exponent + other.exponent }.rounded(bits)
    }

    pub fn over(&self, divisor: &Self, bits: u64) -> Result<Self, Error> {
        let least = divisor.middle.abs() - &divisor.radius;
        if divisor.is_zero() {
            return Err(Error::DivisionByZero);
        } else if !least.is_positive() {
            return Err(Error::DivisorNearZero);
        } else if self.is_zero() {
            return Ok(Self::whole(0));
        }
        let a = self.with_exponent(self.top() - (bits + divisor.middle.bits()) as i64);
        let middle = a.middle / &divisor.middle;
        // |(a + α)/(b + β) − a/b| ≤ (|α| + |a/b|·|β|) / (|b| − |β|), and two quotients are cut off.
        let radius = (a.radius + (middle.abs() + 1) * &divisor.radius) / least + 2;
        Ok(Self { middle, radius, exponent: a.exponent - divisor.exponent }.rounded(bits))
    }

    pub fn square_root(&self, bits: u64) -> Result<Self, Error> {
        if self.is_zero() {
            return Ok(Self::whole(0));
        } else if self.is_negative() {
            return Err(Error::NegativeRoot);
        }
        let exponent = self.top().div_euclid(2) - bits as i64;
        let square = self.with_exponent(2 * exponent);
        if !square.is_positive() {
            return Err(Error::ArgumentNearZero);
        }
        let middle = big::square_root(&square.middle);
        // |√x − √m| = |x − m| / (√x + √m), where √x ≥ x/√m ≥ √m − radius/√m.
        let rough: BigInt = &square.radius / &middle + BigInt::one();
        let least = (&middle - rough).max(BigInt::ZERO);
        let radius = square.radius / (least + &middle) + 2;
        Ok(Self { middle, radius, exponent })
    }
}
