//! Reading and writing decimals. Taking a few digits at a time passes over the whole number for
//! each of them, which is quadratic. Cutting the digits in the middle, again and again, costs one
//! multiplication or division a cut, and the halves can go to two threads.

use num_bigint::BigInt;
use num_traits::Signed;

use super::division::Divisor;
use super::parallel::map_both;
use super::{digit_count, multiply, ten_to};

/// Up to this many digits, num-bigint converts a piece faster than another cut would.
const PIECE_DIGITS: usize = 2000;

/// From this many digits in each half on, a second thread pays.
const THREAD_DIGITS: usize = 30_000;

/// A place to cut, `digits` from the right.
struct Cut {
    digits: usize,
    /// Ten to the power `digits`.
    unit: BigInt,
}

/// The cuts that halve `digits` digits down to pieces, the narrowest first.
fn cuts(digits: usize) -> Vec<Cut> {
    let depth = digits.div_ceil(PIECE_DIGITS).next_power_of_two().ilog2();
    let mut cuts: Vec<Cut> = Vec::new();
    for level in 0..depth {
        let digits = digits.div_ceil(1 << depth) << level;
        let doubled = cuts.last().map(|half| multiply(&half.unit, &half.unit));
        cuts.push(Cut { digits, unit: doubled.unwrap_or_else(|| ten_to(digits as u32)) });
    }
    cuts
}

/// Reads one or more ASCII digits and nothing else: no sign and no grouping.
pub fn from_digits(digits: &str) -> Option<BigInt> {
    let digits = digits.as_bytes();
    digits.iter().all(u8::is_ascii_digit).then(|| read(digits, &cuts(digits.len())))?
}

fn read(digits: &[u8], cuts: &[Cut]) -> Option<BigInt> {
    let Some((cut, narrower)) = cuts.split_last() else {
        return BigInt::parse_bytes(digits, 10);
    };
    if digits.len() <= cut.digits {
        return read(digits, narrower);
    }
    let halves = digits.split_at(digits.len() - cut.digits).into();
    let [high, low] = map_both(cut.digits >= THREAD_DIGITS, halves, |half| read(half, narrower));
    Some(multiply(&high?, &cut.unit) + low?)
}

/// The decimal digits, after a `-` if the number is negative.
pub fn to_decimal(n: &BigInt) -> String {
    if n.bits() <= 3 * PIECE_DIGITS as u64 {
        return n.to_string();
    }
    let cuts = cuts(digit_count(n));
    let mut divisors = Vec::new();
    for (level, Cut { digits, unit }) in (1..).zip(&cuts) {
        // The widest divisor serves once, which does not pay for a whole reciprocal.
        let rounds = if level == cuts.len() { 2 } else { 1 };
        divisors.push((*digits, Divisor::new(unit, unit.bits() / rounds + 2)));
    }
    let sign = if n.is_negative() { "-" } else { "" };
    [sign, &write(&n.abs(), &divisors)].concat()
}

fn write(n: &BigInt, divisors: &[(usize, Divisor)]) -> String {
    let Some(((digits, divisor), narrower)) = divisors.split_last() else {
        return n.to_string();
    };
    let (high, low) = divisor.divide(n);
    if high == BigInt::ZERO {
        return write(&low, narrower);
    }
    let [high, low] =
        map_both(*digits >= THREAD_DIGITS, [&high, &low], |half| write(half, narrower));
    let zeros = "0".repeat(digits - low.len());
    high + &zeros + &low
}

#[cfg(test)]
mod tests {
    use super::super::samples::random;
    use super::*;

    #[test]
    fn decimals_agree_with_num_bigint_whatever_runs_of_zeros_and_nines_they_have() {
        let piece = PIECE_DIGITS as u32;
        for digits in [1, piece - 1, piece, piece + 1, 2 * piece + 1, 7 * piece] {
            let unit = ten_to(digits);
            let plain = random(unit.bits(), 1);
            for n in [&unit - 1, &unit + 1, &unit + ten_to(digits / 2), unit, plain] {
                let text = n.to_string();
                assert_eq!(to_decimal(&-&n), format!("-{text}"));
                assert_eq!(from_digits(&text), Some(n));
            }
        }
    }

    #[test]
    fn halves_on_two_threads_come_back_in_order() {
        let n = random(7 * THREAD_DIGITS as u64, 1);
        assert_eq!(to_decimal(&n), n.to_string());
        assert_eq!(from_digits(&n.to_string()), Some(n));
    }

    #[test]
    fn only_digits_are_read() {
        for text in ["", "-1", "+1", "1_000", " 1", "1.5", "٣"] {
            assert_eq!(from_digits(text), None, "{text}");
        }
        assert_eq!(from_digits(&format!("{}7", "0".repeat(9000))), Some(7.into()));
        assert_eq!(to_decimal(&BigInt::ZERO), "0");
    }
}
