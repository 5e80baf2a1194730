//! Square roots. Heron's method on the whole number pays a full division for every doubling of
//! the correct digits. Here each doubling works only on the digits that it can get right
//! (Zimmermann's method), so that all of them together cost about two divisions of half the length.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use super::division::divide;
use super::{multiply, power, split};

/// `⌊√|n|⌋`.
pub fn square_root(n: &BigInt) -> BigInt {
    root_and_rest(&n.abs()).0
}

/// `⌊√|a| · 10^decimals⌋`.
pub fn root_digits(a: &BigRational, decimals: u32) -> BigInt {
    let scaled = multiply(&a.numer().abs(), &power(&100.into(), decimals));
    square_root(&divide(&scaled, &a.denom().abs()).0)
}

/// The largest `root`, and the `rest`, with `n = root² + rest`.
fn root_and_rest(n: &BigInt) -> (BigInt, BigInt) {
    if let Some(short) = n.to_u128() {
        let root = short.isqrt();
        return (root.into(), (short - root * root).into());
    }
    // The upper root gets more bits than the step adds, so the step overshoots by one at most.
    let quarter = (n.bits() - 1) / 4;
    let (upper, lower) = split(n, 2 * quarter);
    let (third, fourth) = split(&lower, quarter);
    let (root, rest) = root_and_rest(&upper);
    let (step, rest) = divide(&((rest << quarter) + third), &(&root << 1));
    let mut root = (root << quarter) + &step;
    let mut rest = (rest << quarter) + fourth - multiply(&step, &step);
    if rest.is_negative() {
        root -= 1;
        rest += (&root << 1) + 1;
    }
    (root, rest)
}

#[cfg(test)]
mod tests {
    use super::super::samples::{random, shapes};
    use super::super::ten_to;
    use super::*;

    #[test]
    fn roots_agree_with_num_bigint() {
        for n in (0..400).flat_map(shapes) {
            assert_eq!(square_root(&-&n), n.sqrt());
        }
    }

    #[test]
    fn the_root_changes_exactly_at_a_square() {
        for root in (60..200).flat_map(shapes).chain([random(90_000, 1)]) {
            let square = &root * &root;
            assert_eq!(square_root(&(&square - 1)), &root - 1);
            assert_eq!(square_root(&square), root);
        }
    }

    #[test]
    fn digits_are_cut_off_and_not_rounded() {
        let digits = |a: &str, decimals| root_digits(&a.parse().unwrap(), decimals);
        assert_eq!(digits("2", 7), 14_142_135.into());
        assert_eq!(digits("4/9", 3), 666.into());
        assert_eq!(digits("0", 5), BigInt::ZERO);
        assert_eq!(digits("1/4", 3000), ten_to(2999) * 5);
    }
}
