//! Powers inside long numbers. The cost is an operation on all the digits for each exponent that is
//! tried, so exponents are found by doubling, or ruled out by small remainders.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{Pow, ToPrimitive, Zero};

use super::limit::Limit;
use super::word::is_prime;
use crate::{Cancelled, primes};

/// Divides `n` by `divisor`, which is above 1, as often as possible, and adds that to `times`.
/// If it is stopped, `n` and `times` still agree.
pub fn divide_out(
    n: &mut BigUint,
    divisor: &BigUint,
    times: &mut u64,
    limit: Limit,
) -> Result<(), Cancelled> {
    // Entry i is the divisor to the power 2^i. It grows while they divide, and then shrinks.
    let mut powers = vec![divisor.clone()];
    let mut growing = true;
    while let Some(power) = powers.last() {
        let (quotient, remainder) = n.div_rem(power);
        if remainder.is_zero() {
            *n = quotient;
            *times += 1 << (powers.len() - 1);
        }
        limit.check()?;
        growing &= remainder.is_zero();
        if growing {
            powers.push(power * power);
        } else {
            powers.pop();
        }
    }
    Ok(())
}

/// A root and a prime exponent up to `greatest` that give `n`, which has no factor below 2¹⁶.
pub fn as_power(
    n: &BigUint,
    greatest: u64,
    limit: Limit,
) -> Result<Option<(BigUint, u64)>, Cancelled> {
    for exponent in primes::between(2..=greatest.min(n.bits() / 16)) {
        limit.check()?;
        if may_be_power(n, exponent) {
            let root = root(n, exponent, limit)?;
            if Pow::pow(&root, exponent) == *n {
                return Ok(Some((root, exponent)));
            }
        }
    }
    Ok(None)
}

/// Modulo a prime q = m·k + 1, the m-th power of a k-th power is 0 or 1.
fn may_be_power(n: &BigUint, k: u64) -> bool {
    (1..).filter(|m| is_prime(m * k + 1)).take(16).all(|m| {
        let q = BigUint::from(m * k + 1);
        (n % &q).modpow(&m.into(), &q).to_u64() <= Some(1)
    })
}

/// The k-th root, rounded down. The root of the upper half of the digits is so good a start that
/// Newton's method needs few steps at full length.
fn root(n: &BigUint, k: u64, limit: Limit) -> Result<BigUint, Cancelled> {
    let half = n.bits() / k / 2;
    if half <= k.ilog2().into() {
        // So short a root gives Newton a poor start, and is found bit by bit.
        let mut root = BigUint::ZERO;
        for bit in (0..n.bits().div_ceil(k)).rev() {
            limit.check()?;
            root.set_bit(bit, true);
            root.set_bit(bit, Pow::pow(&root, k) <= *n);
        }
        return Ok(root);
    }
    let mut x = (root(&(n >> (half * k)), k, limit)? + 1_u8) << half;
    loop {
        limit.check()?;
        let next = (&x * (k - 1) + n / Pow::pow(&x, k - 1)) / k;
        if next >= x {
            return Ok(x);
        }
        x = next;
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded(100))]

        #[test]
        fn roots_agree_with_the_library(n in 1_u128.., power in 1..6_u32, k in 2..40_u32) {
            let n = BigUint::from(n).pow(power);
            prop_assert_eq!(root(&n, k.into(), Limit::NONE), Ok(n.nth_root(k)));
        }

        #[test]
        fn every_copy_is_divided_out(exponent in 0..300_u64, rest in 0..1000_u32) {
            let three = BigUint::from(3_u8);
            let rest = BigUint::from(3 * rest + 1);
            let mut n = Pow::pow(&three, exponent) * &rest;
            let mut times = 0;
            divide_out(&mut n, &three, &mut times, Limit::NONE).unwrap();
            prop_assert_eq!((n, times), (rest, exponent));
        }
    }
}
