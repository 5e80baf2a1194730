//! The length and the first digits of a number, without the cost of converting all of it.
//!
//! Both come from dividing by a power of ten, and that power need only be known roughly. If a
//! bound from below and one from above give the same quotient, it is exact. Only next to a round
//! number, such as 999…9, is the whole power worked out.

use num_bigint::BigInt;
use num_traits::Signed;

use super::division::divide;
use super::{ten_to, to_decimal};

/// Up to this length, the exact power of ten is as cheap as its bounds.
const SHORT_BITS: u64 = 4000;

/// How many decimal digits `|n|` has. Zero has one.
pub fn digit_count(n: &BigInt) -> usize {
    let (head, dropped) = head(n, 1);
    head.len() + dropped
}

/// The first `count` digits of `|n|`, or all of them if it has fewer.
pub fn leading_digits(n: &BigInt, count: usize) -> String {
    leading_digits_and_count(n, count).0
}

/// Both for the price of one.
pub fn leading_digits_and_count(n: &BigInt, count: usize) -> (String, usize) {
    let (mut head, dropped) = head(n, count.max(1));
    let digits = head.len() + dropped;
    head.truncate(count);
    (head, digits)
}

/// The first `count` digits or a few more, and how many digits follow them.
fn head(n: &BigInt, count: usize) -> (String, usize) {
    // The fraction is just below log₁₀ 2.
    let certain_digits = n.bits().saturating_sub(1) * 30_102_999 / 100_000_000 + 1;
    let dropped = (certain_digits as usize).saturating_sub(count);
    (to_decimal(&without_last_digits(n, dropped)), dropped)
}

/// `⌊|n| / 10^dropped⌋`.
pub fn without_last_digits(n: &BigInt, dropped: usize) -> BigInt {
    // The fraction is just below log₂ 10.
    let kept_bits = n.bits().saturating_sub(dropped as u64 * 33_219 / 10_000);
    let precision = kept_bits + 128;
    if n.bits() > SHORT_BITS && precision < n.bits() / 16 {
        let ([below, above], shift) = bounds_of_ten_to(dropped, precision);
        let top = BigInt::from(n.magnitude() >> shift);
        let quotient = &top / above;
        if quotient == top / below {
            return quotient;
        }
    }
    divide(&n.abs(), &ten_to(dropped as u32)).0
}

/// Two numbers of `precision` bits, and a shift that puts them on either side of the power.
fn bounds_of_ten_to(exponent: usize, precision: u64) -> ([BigInt; 2], u64) {
    if let Some(exact) = u32::try_from(exponent).ok().and_then(|it| 10_u128.checked_pow(it)) {
        return ([exact.into(), exact.into()], 0);
    }
    let (roots, shift) = bounds_of_ten_to(exponent / 2, precision);
    let [below, above] = roots.map(|root| &root * &root * if exponent % 2 == 1 { 10u8 } else { 1 });
    let excess = above.bits().saturating_sub(precision);
    ([below >> excess, ((above - 1u8) >> excess) + 1u8], 2 * shift + excess)
}

#[cfg(test)]
mod tests {
    use super::super::samples::{around, shapes};
    use super::*;

    fn check(n: &BigInt) {
        let text = n.magnitude().to_string();
        assert_eq!(digit_count(n), text.len());
        for count in [0, 1, 12, 200, usize::MAX] {
            assert_eq!(leading_digits(n, count), text[..count.min(text.len())]);
        }
    }

    #[test]
    fn numbers_of_any_length_show_their_own_digits() {
        for n in (0..140).chain(around(SHORT_BITS)).chain([20_000]).flat_map(shapes) {
            check(&-n);
        }
    }

    #[test]
    fn round_numbers_and_their_neighbours_are_told_apart() {
        for exponent in (0..45).chain([1204, 1205, 5000]) {
            for round in [ten_to(exponent), ten_to(exponent) * 123_456_789_012u64] {
                [&round - 1, &round + 1, round].iter().for_each(check);
            }
        }
    }

    #[test]
    fn dropping_every_digit_leaves_zero() {
        assert_eq!(without_last_digits(&ten_to(3000), 3001), BigInt::ZERO);
    }
}
