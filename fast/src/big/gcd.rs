//! Schönhage's half-gcd. Even Lehmer's method passes over the whole numbers once for each limb,
//! which is quadratic. But the upper half of a pair decides the divisions that remove a quarter of
//! its bits, and those are found the same way, from the upper half of the upper half. What remains
//! is multiplying matrices: O(M(n) log n) in all.
//!
//! The quotients are exactly Euclid's, by the rule that [`lehmer`] states.

use std::mem;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::{Matrix, div_rem, gcd_lehmer, lehmer, split};

/// Up to this length, Lehmer's method halves a pair faster than the recursion.
const LEAF_BITS: u64 = 24_000;

/// Up to this length, Lehmer's method wins a whole gcd, for which it needs no matrix.
const LEHMER_BITS: u64 = 64_000;

/// The greatest common divisor by the fastest route. It is never negative.
pub fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    halving_down_to(LEHMER_BITS, a, b)
}

/// The greatest common divisor by Schönhage's method, down to the leaves of its recursion.
pub fn gcd_half(a: &BigInt, b: &BigInt) -> BigInt {
    halving_down_to(LEAF_BITS, a, b)
}

fn halving_down_to(short: u64, a: &BigInt, b: &BigInt) -> BigInt {
    if a.bits().min(b.bits()) <= short {
        return gcd_lehmer(a, b);
    }
    let mut pair = [a.abs(), b.abs()];
    while divide_once(&mut pair).is_some() && pair[1].bits() > short {
        let cut = pair[0].bits() / 2;
        reduce_by_upper_part(&mut pair, cut);
    }
    gcd_lehmer(&pair[0], &pair[1])
}

/// `(g, x, y)` with `g = x · a + y · b`, as the classical algorithm finds them on `|a|` and `|b|`.
pub fn extended_gcd(a: &BigInt, b: &BigInt) -> (BigInt, BigInt, BigInt) {
    let mut pair = [a.abs(), b.abs()];
    let mut stages = Vec::new();
    while let Some(quotient) = divide_once(&mut pair) {
        let mut stage = Matrix::IDENTITY;
        stage.push(&quotient);
        let long = pair[0].bits() > LEAF_BITS;
        stages.extend([stage, if long { halve(&mut pair) } else { lehmer::reduce(&mut pair, 0) }]);
    }
    // Only the first row of the product is wanted. From the last stage back, it grows in step
    // with the matrices that it meets.
    let first_row = [BigInt::one(), BigInt::ZERO];
    let [x, y] = stages.into_iter().rfold(first_row, |row, stage| stage.transposed().apply(&row));
    let [g, _] = pair;
    (g, if a.is_negative() { -x } else { x }, if b.is_negative() { -y } else { y })
}

/// The fraction in lowest terms, or `None` if the denominator is zero.
pub fn fraction(numerator: BigInt, denominator: BigInt) -> Option<BigRational> {
    if denominator.is_zero() {
        return None;
    }
    let common = gcd(&numerator, &denominator) * denominator.signum();
    if common.is_one() {
        return Some(BigRational::new_raw(numerator, denominator));
    }
    Some(BigRational::new_raw(div_rem(&numerator, &common)?.0, div_rem(&denominator, &common)?.0))
}

/// One of Euclid's divisions and its quotient, or `None` at the end.
fn divide_once([a, b]: &mut [BigInt; 2]) -> Option<BigInt> {
    let (quotient, remainder) = div_rem(a, b)?;
    *a = mem::replace(b, remainder);
    Some(quotient)
}

/// Takes a falling pair to about half its length, by all the divisions that would be certain if
/// it were the upper part of a longer one.
fn halve(pair: &mut [BigInt; 2]) -> Matrix {
    let length = pair[0].bits();
    let floor = length / 2 + 1;
    let gap = BigInt::one() << floor;
    let mut matrix = Matrix::IDENTITY;
    while pair[1] >= gap {
        let bits = pair[0].bits();
        matrix.append(if length <= LEAF_BITS || bits <= floor + 64 {
            lehmer::reduce(pair, floor)
        } else {
            // An upper part loses half its bits, so it may have twice as many as are left to
            // lose. The few bits over half the length spare a third, tiny round.
            let upper_bits = (2 * (bits - floor)).min(length / 2 + 32);
            reduce_by_upper_part(pair, bits - upper_bits)
        });
        let [a, b] = pair;
        match div_rem(a, b) {
            Some((quotient, remainder)) if remainder >= gap && &*b - &remainder >= gap => {
                *a = mem::replace(b, remainder);
                matrix.push(&quotient);
            }
            _ => break,
        }
    }
    matrix
}

/// Halves what lies above bit `cut`, and lets the bits below follow.
fn reduce_by_upper_part(pair: &mut [BigInt; 2], cut: u64) -> Matrix {
    let [(a_upper, a_lower), (b_upper, b_lower)] = pair.each_ref().map(|n| split(n, cut));
    let mut upper = [a_upper, b_upper];
    let matrix = halve(&mut upper);
    let [a_upper, b_upper] = upper;
    let [a_lower, b_lower] = matrix.apply(&[a_lower, b_lower]);
    *pair = [(a_upper << cut) + a_lower, (b_upper << cut) + b_lower];
    matrix
}

#[cfg(test)]
mod tests {
    use num_integer::Integer;

    use super::super::samples::{around, hard_pairs, random, small_pairs};
    use super::*;

    /// The classical algorithm, as num-integer has it.
    fn classical(a: &BigInt, b: &BigInt) -> (BigInt, BigInt, BigInt) {
        let found = a.abs().extended_gcd(&b.abs());
        let signed = |x: BigInt, n: &BigInt| if n.is_negative() { -x } else { x };
        (found.gcd, signed(found.x, a), signed(found.y, b))
    }

    #[test]
    fn short_pairs_have_the_classical_cofactors() {
        for [a, b] in (0..200).step_by(3).flat_map(hard_pairs).chain(small_pairs()) {
            assert_eq!(extended_gcd(&a, &b), classical(&a, &b), "{a} {b}");
        }
    }

    #[test]
    fn long_pairs_have_the_classical_cofactors() {
        for [a, b] in hard_pairs(LEAF_BITS + 200) {
            assert_eq!(extended_gcd(&a, &b), classical(&a, &b));
        }
    }

    #[test]
    fn a_deep_recursion_finds_a_common_divisor_that_is_a_combination() {
        for [a, b] in hard_pairs(2 * LEAF_BITS + 1000) {
            let (g, x, y) = extended_gcd(&a, &b);
            assert!(a.is_multiple_of(&g) && b.is_multiple_of(&g));
            assert_eq!(x * &a + y * &b, g);
            assert_eq!(gcd_half(&a, &b), g);
        }
    }

    #[test]
    fn the_routes_agree_where_one_hands_over_to_the_other() {
        for bits in around(LEAF_BITS).into_iter().chain(around(LEHMER_BITS)) {
            let [a, b] = [1, 2].map(|seed| random(bits - 500, seed) << 500u32);
            let wanted = a.gcd(&b);
            assert_eq!([gcd(&a, &b), gcd_half(&a, &b)], [wanted.clone(), wanted]);
        }
    }

    #[test]
    fn fractions_are_in_lowest_terms_with_a_positive_denominator() {
        for [a, b] in [0, 5, 300].into_iter().flat_map(hard_pairs) {
            let wanted = (!b.is_zero()).then(|| BigRational::new(a.clone(), b.clone()).into_raw());
            assert_eq!(fraction(a, b).map(BigRational::into_raw), wanted);
        }
    }
}
