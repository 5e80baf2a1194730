//! Contents and primitive parts over Z and Z[y], and the fastest route to a gcd over Z.

use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::{Coefficient, Polynomial};
use crate::math::{BigInt, big};

/// Coefficients that cannot always be divided but have greatest common divisors: Z and Z\[y\].
pub trait Integral: Coefficient {
    /// The greatest common divisor, which leads with a positive term.
    fn common_divisor(&self, other: &Self) -> Self;

    /// Whether the first term is negative.
    fn leads_negative(&self) -> bool;

    /// The whole number of greatest magnitude in it, without its sign.
    fn height(&self) -> BigInt;
}

impl<C: Integral> Polynomial<C> {
    /// The content, which is the gcd of the coefficients, and what is left when it is divided out.
    /// The sign stays with this primitive part. Both are zero for zero.
    pub fn split_content(&self) -> (C, Self) {
        let zero = self.leading().whole(BigInt::ZERO);
        let content = self.coefficients().iter().fold(zero, |all, next| all.common_divisor(next));
        let primitive_part = self.divided_by(&content).unwrap_or_else(|| self.clone());
        (content, primitive_part)
    }

    /// The one of `self` and `−self` that leads with a positive term.
    pub fn leading_positive(self) -> Self {
        if self.leading().leads_negative() { self.negated() } else { self }
    }

    /// The whole number of greatest magnitude among the coefficients, without its sign.
    pub fn height(&self) -> BigInt {
        self.coefficients().iter().map(C::height).max().unwrap_or_default()
    }
}

impl Integral for BigInt {
    fn common_divisor(&self, other: &Self) -> Self {
        big::gcd(self, other)
    }

    fn leads_negative(&self) -> bool {
        self.is_negative()
    }

    fn height(&self) -> BigInt {
        self.abs()
    }
}

impl Integral for Polynomial<BigInt> {
    fn common_divisor(&self, other: &Self) -> Self {
        if self.is_nought() || other.is_nought() {
            return self.sum(other).leading_positive();
        }
        let (own_content, own) = self.split_content();
        let (other_content, other) = other.split_content();
        primitive_gcd(&own, &other).scaled(&big::gcd(&own_content, &other_content))
    }

    fn leads_negative(&self) -> bool {
        self.leading().is_negative()
    }

    fn height(&self) -> BigInt {
        Polynomial::height(self)
    }
}

/// Trades the remainder sequence for one gcd of whole numbers (Char, Geddes and Gonnet).
///
/// Both polynomials are evaluated at a large base, and the digits of the gcd of the two values are
/// read as coefficients. With a base above twice the height plus 2, a result that divides both is
/// the gcd. A stray factor of the values can spoil the digits, but it divides a fixed resultant,
/// so a larger base succeeds in the end.
fn primitive_gcd(a: &Polynomial<BigInt>, b: &Polynomial<BigInt>) -> Polynomial<BigInt> {
    let mut bits = a.height().max(b.height()).bits() + 8;
    loop {
        let value = big::gcd(&packed(a.coefficients(), bits), &packed(b.coefficients(), bits));
        let (_, candidate) = a.with_coefficients(balanced_digits(value, bits)).split_content();
        if [a, b].iter().all(|each| each.exact_quotient(&candidate).is_some()) {
            return candidate;
        }
        bits *= 2;
    }
}

/// The value at 2^`bits`.
fn packed(coefficients: &[BigInt], bits: u64) -> BigInt {
    coefficients.iter().rev().fold(BigInt::ZERO, |value, next| (value << bits) + next)
}

/// The digits in base 2^`bits`, lowest first, each within half the base of zero.
fn balanced_digits(mut value: BigInt, bits: u64) -> Vec<BigInt> {
    let base = BigInt::one() << bits;
    let half = BigInt::one() << (bits - 1);
    let mut digits = Vec::new();
    while !value.is_zero() {
        let digit = ((&value & (&base - 1u8)) + &half).mod_floor(&base) - &half;
        value = (value - &digit) >> bits;
        digits.push(digit);
    }
    digits
}
