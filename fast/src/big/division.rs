//! Long division costs the length of the quotient times that of the divisor. Here Newton's method
//! finds the divisor's reciprocal, one multiplication then gives the quotient to within a few
//! units, and a second one the remainder that puts it right.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Euclid, One, Signed, Zero};

use super::{multiply, split};

/// From this length of both divisor and quotient on, a reciprocal wins.
const NEWTON_BITS: u64 = 20_000;

/// Up to this length of the divisor, num-bigint is the fastest whatever the quotient.
const SHORT_BITS: u64 = 4096;

/// Bits kept beyond those that are needed, so that rounding errors stay below one unit.
const GUARD_BITS: u64 = 32;

/// The quotient and the remainder, which is never negative, or `None` if the divisor is zero.
pub fn div_rem(dividend: &BigInt, divisor: &BigInt) -> Option<(BigInt, BigInt)> {
    if divisor.bits() <= SHORT_BITS {
        return (!divisor.is_zero()).then(|| dividend.div_rem_euclid(divisor));
    }
    if divisor.is_negative() {
        return div_rem(dividend, &-divisor).map(|(quotient, remainder)| (-quotient, remainder));
    }
    if dividend.is_negative() {
        let (quotient, remainder) = divide(&-dividend, divisor);
        return Some(corrected(-quotient, -remainder, divisor));
    }
    Some(divide(dividend, divisor))
}

/// [`div_rem`] for a positive divisor and a dividend that is not negative.
pub fn divide(dividend: &BigInt, divisor: &BigInt) -> (BigInt, BigInt) {
    let quotient_bits = dividend.bits().saturating_sub(divisor.bits());
    let needless = divisor.bits().saturating_sub(quotient_bits + GUARD_BITS);
    if needless > SHORT_BITS / 2 {
        // A short quotient depends on the leading bits alone.
        let (quotient, _) = divide(&(dividend >> needless), &(divisor >> needless));
        return from_estimate(quotient, dividend, divisor);
    }
    // Two rounds with half a reciprocal cost less than one round with a whole one.
    Divisor::new(divisor, divisor.bits().min(quotient_bits / 2 + 1)).divide(dividend)
}

/// A positive number, prepared for dividing by it.
pub struct Divisor<'a> {
    value: &'a BigInt,
    /// How many bits of a quotient one round finds.
    precision: u64,
    reciprocal: Option<BigInt>,
}

impl<'a> Divisor<'a> {
    pub fn new(value: &'a BigInt, precision: u64) -> Self {
        let reciprocal = (precision >= NEWTON_BITS).then(|| reciprocal(value, precision));
        Self { value, precision, reciprocal }
    }

    /// The quotient and the remainder of a dividend that is not negative.
    pub fn divide(&self, dividend: &BigInt) -> (BigInt, BigInt) {
        let Some(reciprocal) = &self.reciprocal else {
            return dividend.div_rem(self.value);
        };
        let quotient_bits = dividend.bits().saturating_sub(self.value.bits());
        if quotient_bits > self.precision {
            let cut = quotient_bits / 2;
            let (high, low) = split(dividend, cut);
            let (upper, carried) = self.divide(&high);
            let (lower, remainder) = self.divide(&((carried << cut) + low));
            return ((upper << cut) + lower, remainder);
        }
        let estimate = multiply(&(dividend >> self.value.bits()), reciprocal) >> self.precision;
        from_estimate(estimate, dividend, self.value)
    }
}

/// `2^(n + precision) / value` to within two units, where `value` has n bits.
fn reciprocal(value: &BigInt, precision: u64) -> BigInt {
    let value = value >> value.bits().saturating_sub(precision + GUARD_BITS);
    let length = value.bits();
    if precision < NEWTON_BITS {
        return (BigInt::one() << (length + precision)) / value;
    }
    // Newton's step x ← x + x · (1 − value · x) doubles the correct bits.
    let half = precision / 2 + GUARD_BITS;
    let rough = reciprocal(&value, half);
    let error = (BigInt::one() << (length + half)) - multiply(&value, &rough);
    let needless = length.saturating_sub(half);
    let step = multiply(&rough, &(error >> needless)) >> (length + 2 * half - precision - needless);
    (rough << (precision - half)) + step
}

fn from_estimate(quotient: BigInt, dividend: &BigInt, divisor: &BigInt) -> (BigInt, BigInt) {
    let remainder = dividend - multiply(&quotient, divisor);
    corrected(quotient, remainder, divisor)
}

/// Moves a quotient that is a few units off until the remainder is in range.
fn corrected(mut quotient: BigInt, mut remainder: BigInt, divisor: &BigInt) -> (BigInt, BigInt) {
    while remainder.is_negative() {
        quotient -= 1;
        remainder += divisor;
    }
    while remainder >= *divisor {
        quotient += 1;
        remainder -= divisor;
    }
    (quotient, remainder)
}

#[cfg(test)]
mod tests {
    use super::super::samples::{around, random, shapes};
    use super::*;

    #[test]
    fn nothing_divides_by_zero() {
        assert_eq!(div_rem(&5.into(), &BigInt::ZERO), None);
    }

    #[test]
    fn the_remainder_is_never_negative() {
        for bits in around(SHORT_BITS).into_iter().chain([3, 3 * SHORT_BITS]) {
            for b in shapes(bits) {
                for a in [BigInt::ZERO, b.clone(), &b - 1, &b * 7, random(2 * bits, 1)] {
                    for (a, b) in [(&a, &b), (&-&a, &b), (&a, &-&b), (&-&a, &-&b)] {
                        assert_eq!(div_rem(a, b), Some(a.div_rem_euclid(b)));
                    }
                }
            }
        }
    }

    #[test]
    fn long_divisions_are_exact_at_both_ends_of_the_remainder() {
        for (divisor, quotient) in [(1, 2), (1, 5), (3, 2)] {
            let quotients = shapes(quotient * NEWTON_BITS);
            for (b, quotient) in shapes(divisor * NEWTON_BITS).iter().zip(quotients) {
                for remainder in [BigInt::ZERO, b - 1] {
                    let a = &quotient * b + &remainder;
                    assert_eq!(div_rem(&a, b), Some((quotient.clone(), remainder)));
                }
            }
        }
    }

    #[test]
    fn reciprocals_are_within_two_units() {
        for precision in around(NEWTON_BITS).into_iter().chain([2 * NEWTON_BITS]) {
            for value in [shapes(precision / 3), shapes(precision + 100)].concat() {
                let exact = (BigInt::one() << (value.bits() + precision)) / &value;
                assert!((reciprocal(&value, precision) - exact).abs() <= 2.into());
            }
        }
    }
}
