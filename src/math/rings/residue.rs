//! The field GF(p): whole numbers modulo a prime of any size.

use std::fmt::{self, Display, Formatter};
use std::sync::Arc;
use std::time::Duration;

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::Zero;

use super::{Coefficient, Field, Term, Terms};
use crate::math::factor::factorize;
use crate::math::{BigInt, BigRational, Budget, big};

/// A prime modulus. Clones share the number.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PrimeField(Arc<BigInt>);

impl PrimeField {
    /// Gives `None` unless `modulus` is a prime, since division fails modulo any other number.
    /// From 2⁶⁴ on, a prime is what passes the Baillie-PSW test.
    pub fn new(modulus: BigInt) -> Option<Self> {
        modulus.to_biguint().filter(is_prime).map(|_| Self(Arc::new(modulus)))
    }

    /// The prime.
    pub fn modulus(&self) -> &BigInt {
        &self.0
    }

    /// The residue of a whole number.
    pub fn residue(&self, number: impl Into<BigInt>) -> Residue {
        Residue { value: number.into().mod_floor(&self.0), field: self.clone() }
    }

    /// The residue of a fraction, or `None` if the prime divides its denominator.
    pub fn fraction(&self, fraction: &BigRational) -> Option<Residue> {
        let denominator = self.residue(fraction.denom().clone());
        self.residue(fraction.numer().clone()).exact_quotient(&denominator)
    }
}

/// The factoriser tests a number before it tries to split it. It gets more time only until that
/// test is through, since splitting may never end; the verdict does not depend on the clock.
fn is_prime(number: &BigUint) -> bool {
    let mut patience = Duration::from_millis(20);
    loop {
        let found = factorize(number, &Budget::default().within(patience));
        if found.rest.as_ref() != Some(number) || found.rest_is_composite {
            return found.primes.first().is_some_and(|factor| factor.prime == *number);
        }
        patience = patience.saturating_mul(2);
    }
}

/// A member of a [`PrimeField`], written as a number from 0 to p − 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Residue {
    value: BigInt,
    field: PrimeField,
}

impl Residue {
    /// The number from 0 to p − 1.
    pub fn value(&self) -> &BigInt {
        &self.value
    }

    /// The field that this belongs to.
    pub fn field(&self) -> &PrimeField {
        &self.field
    }
}

impl Coefficient for Residue {
    fn whole(&self, number: BigInt) -> Self {
        self.field.residue(number)
    }

    fn is_nought(&self) -> bool {
        self.value.is_zero()
    }

    fn sum(&self, other: &Self) -> Self {
        self.whole(&self.value + &other.value)
    }

    fn negated(&self) -> Self {
        self.whole(-&self.value)
    }

    fn product(&self, other: &Self) -> Self {
        self.whole(&self.value * &other.value)
    }

    fn exact_quotient(&self, divisor: &Self) -> Option<Self> {
        if divisor.is_nought() {
            return None;
        }
        // Most coefficients of a sparse dividend are 0, and an inverse is dear.
        if self.is_nought() {
            return Some(self.clone());
        }
        let (_, inverse, _) = big::extended_gcd(&divisor.value, self.field.modulus());
        Some(self.whole(&self.value * inverse))
    }
}

impl Field for Residue {}

impl Terms for Residue {
    fn terms(&self) -> Vec<Term> {
        self.value.terms()
    }
}

impl Display for Residue {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        self.value.fmt(out)
    }
}
