//! What a polynomial needs of its coefficients.

use std::fmt::{Debug, Display};

use num_integer::Integer;
use num_traits::Zero;

use super::Terms;
use crate::math::{BigInt, BigRational, big};

/// A member of a commutative ring without zero divisors: Z, Q, GF(p), or polynomials over these.
pub trait Coefficient: Terms + Clone + Debug + Display + PartialEq + Send + Sync + 'static {
    /// A whole number in the ring that `self` lives in, which includes its modulus or variable.
    fn whole(&self, number: BigInt) -> Self;

    /// Whether this is zero.
    fn is_nought(&self) -> bool;

    /// `self + other`.
    fn sum(&self, other: &Self) -> Self;

    /// `−self`.
    fn negated(&self) -> Self;

    /// `self · other`.
    fn product(&self, other: &Self) -> Self;

    /// `self / divisor`, or `None` if the ring has no such member.
    fn exact_quotient(&self, divisor: &Self) -> Option<Self>;

    /// `self − other`.
    fn difference(&self, other: &Self) -> Self {
        self.sum(&other.negated())
    }

    /// `self` to the power `exponent`.
    fn power(&self, exponent: usize) -> Self {
        if exponent == 0 {
            return self.whole(1.into());
        }
        let root = self.power(exponent / 2);
        let square = root.product(&root);
        if exponent.is_odd() { square.product(self) } else { square }
    }
}

/// Coefficients among which only division by zero fails. Polynomials over them are
/// [`Euclidean`](crate::math::Euclidean).
pub trait Field: Coefficient {}

impl Coefficient for BigInt {
    fn whole(&self, number: BigInt) -> Self {
        number
    }

    fn is_nought(&self) -> bool {
        self.is_zero()
    }

    fn sum(&self, other: &Self) -> Self {
        self + other
    }

    fn negated(&self) -> Self {
        -self
    }

    fn product(&self, other: &Self) -> Self {
        self * other
    }

    fn exact_quotient(&self, divisor: &Self) -> Option<Self> {
        let (quotient, remainder) = (!divisor.is_zero()).then(|| self.div_rem(divisor))?;
        remainder.is_zero().then_some(quotient)
    }
}

/// The operators of `BigRational` cancel with a gcd that is slow on long numbers.
impl Coefficient for BigRational {
    fn whole(&self, number: BigInt) -> Self {
        number.into()
    }

    fn is_nought(&self) -> bool {
        self.is_zero()
    }

    fn sum(&self, other: &Self) -> Self {
        let common = big::gcd(self.denom(), other.denom());
        let own = self.denom() / &common;
        let others = other.denom() / &common;
        let numerator = self.numer() * &others + other.numer() * &own;
        let cancelled = big::gcd(&numerator, &common);
        Self::new_raw(numerator / &cancelled, own * (other.denom() / cancelled))
    }

    fn negated(&self) -> Self {
        -self
    }

    fn product(&self, other: &Self) -> Self {
        let falling = big::gcd(self.numer(), other.denom());
        let rising = big::gcd(other.numer(), self.denom());
        Self::new_raw(
            (self.numer() / &falling) * (other.numer() / &rising),
            (self.denom() / rising) * (other.denom() / falling),
        )
    }

    fn exact_quotient(&self, divisor: &Self) -> Option<Self> {
        (!divisor.is_zero()).then(|| self.product(&divisor.recip()))
    }
}

impl Field for BigRational {}
