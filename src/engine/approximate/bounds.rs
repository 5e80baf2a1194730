//! Whole numbers that are known up to a radius. A sign is given only if it is certain.

use std::cmp::Ordering;
use std::iter::Sum;
use std::ops::{Add, Mul, Sub};

use num_traits::{Signed, ToPrimitive, Zero};

use crate::math::{BigInt, BigRational};

/// The bounds hold numbers of different signs.
#[derive(Clone, Copy, Debug)]
pub struct Undecided;

#[derive(Clone, Debug, Default)]
pub struct Bounds {
    pub middle: BigInt,
    radius: BigInt,
}

impl Bounds {
    /// The ends are both even or both odd.
    pub fn between([low, high]: [BigInt; 2]) -> Self {
        Self { middle: (&low + &high) / 2, radius: (high - low) / 2 }
    }

    pub fn sign(&self) -> Result<Ordering, Undecided> {
        let is_certain = self.radius.is_zero() || self.middle.abs() > self.radius;
        is_certain.then(|| self.middle.cmp(&BigInt::ZERO)).ok_or(Undecided)
    }

    /// The quotient of the middles.
    pub fn roughly_over(&self, divisor: &Self) -> f64 {
        let quotient = BigRational::new_raw(self.middle.clone(), divisor.middle.clone());
        quotient.to_f64().expect("the divisor is not 0")
    }
}

impl From<&BigInt> for Bounds {
    fn from(exact: &BigInt) -> Self {
        Self { middle: exact.clone(), radius: BigInt::ZERO }
    }
}

impl Add for Bounds {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { middle: self.middle + other.middle, radius: self.radius + other.radius }
    }
}

impl Sub for Bounds {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.add(Self { middle: -other.middle, ..other })
    }
}

impl Mul for &Bounds {
    type Output = Bounds;

    fn mul(self, other: Self) -> Bounds {
        let radius =
            self.middle.abs() * &other.radius + &self.radius * (other.middle.abs() + &other.radius);
        Bounds { middle: &self.middle * &other.middle, radius }
    }
}

impl Sum for Bounds {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::default(), Add::add)
    }
}
