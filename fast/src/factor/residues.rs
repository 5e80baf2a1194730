//! Arithmetic modulo an odd n. The cost is that no one representation is fast at every size, so
//! the primality test, rho and the curves are written once, over this trait.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, ToPrimitive};

/// A whole number that can be a modulus.
pub trait Natural: Integer + Clone + From<u64> + ToPrimitive + num_integer::Roots {
    fn bit_length(&self) -> u64;
    fn has_bit(&self, index: u64) -> bool;
}

impl Natural for u64 {
    fn bit_length(&self) -> u64 {
        (Self::BITS - self.leading_zeros()).into()
    }

    fn has_bit(&self, index: u64) -> bool {
        index < 64 && self >> index & 1 == 1
    }
}

impl Natural for BigUint {
    fn bit_length(&self) -> u64 {
        self.bits()
    }

    fn has_bit(&self, index: u64) -> bool {
        self.bit(index)
    }
}

/// The integers modulo an odd number above 1. Equal residues have equal representations.
pub trait Residues {
    type Number: Natural;
    type Residue: Clone + PartialEq;

    /// How many steps of a loop may pass without a look at the clock. `None` if all work is brief.
    const STEPS_BETWEEN_CHECKS: Option<u64>;

    fn modulus(&self) -> &Self::Number;
    fn residue(&self, value: u64) -> Self::Residue;
    fn add(&self, a: &Self::Residue, b: &Self::Residue) -> Self::Residue;
    fn sub(&self, a: &Self::Residue, b: &Self::Residue) -> Self::Residue;
    fn mul(&self, a: &Self::Residue, b: &Self::Residue) -> Self::Residue;

    /// The greatest common divisor of `a` and the modulus.
    fn common_divisor(&self, a: &Self::Residue) -> Self::Number;

    #[inline(always)]
    fn square(&self, a: &Self::Residue) -> Self::Residue {
        self.mul(a, a)
    }

    fn is_proper(&self, divisor: &Self::Number) -> bool {
        !divisor.is_one() && divisor != self.modulus()
    }
}

/// Plain remainders, for a modulus so long that the library's fast products win.
pub struct Remainders<'a>(pub &'a BigUint);

impl Residues for Remainders<'_> {
    type Number = BigUint;
    type Residue = BigUint;

    const STEPS_BETWEEN_CHECKS: Option<u64> = Some(1);

    fn modulus(&self) -> &BigUint {
        self.0
    }

    fn residue(&self, value: u64) -> BigUint {
        BigUint::from(value) % self.0
    }

    fn add(&self, a: &BigUint, b: &BigUint) -> BigUint {
        let sum = a + b;
        if sum >= *self.0 { sum - self.0 } else { sum }
    }

    fn sub(&self, a: &BigUint, b: &BigUint) -> BigUint {
        if a >= b { a - b } else { a + self.0 - b }
    }

    fn mul(&self, a: &BigUint, b: &BigUint) -> BigUint {
        a * b % self.0
    }

    fn common_divisor(&self, a: &BigUint) -> BigUint {
        a.gcd(self.0)
    }
}
