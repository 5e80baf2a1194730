//! Lehmer's method. Each of Euclid's divisions passes over the whole numbers to gain less than two
//! bits. Here the leading 127 bits decide some 36 divisions in registers, and one pass does them all.
//!
//! **Which quotients are certain.** Cut the last k bits off a pair, leaving n bits, and let
//! f > n/2. Divide for as long as the remainder, and its distance from the divisor, are at least
//! 2^f. The matrix of these divisions then has row sums below 2^(f−1), so the bits that were cut off
//! cannot close either gap. The whole pair has the same quotients, and keeps gaps of 2^(k+f−1).

use std::mem;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

use super::{Matrix, div_rem};
use crate::{Budget, Cancelled};

/// The leading bits that decide a batch. One short of two limbs keeps each entry below 2⁶³.
const HEAD_BITS: u64 = 127;

/// The greatest common divisor by Lehmer's method, which is quadratic with a small constant.
pub fn gcd_lehmer(a: &BigInt, b: &BigInt) -> BigInt {
    gcd_while(a, b, || true).expect("nothing stops it")
}

/// Like [`gcd_lehmer`], for numbers so long that it takes seconds.
pub fn gcd_lehmer_within(a: &BigInt, b: &BigInt, budget: &Budget) -> Result<BigInt, Cancelled> {
    gcd_while(a, b, || budget.check().is_ok()).ok_or(Cancelled)
}

fn gcd_while(a: &BigInt, b: &BigInt, goes_on: impl Fn() -> bool) -> Option<BigInt> {
    if let (Some(a), Some(b)) = (a.magnitude().to_u128(), b.magnitude().to_u128()) {
        return Some(a.gcd(&b).into());
    }
    let mut pair = [a.abs(), b.abs()];
    while let Some((_, remainder)) = div_rem(&pair[0], &pair[1]) {
        if !goes_on() {
            return None;
        }
        pair = [mem::take(&mut pair[1]), remainder];
        run_batches(&mut pair, 0, |_| goes_on());
    }
    Some(mem::take(&mut pair[0]))
}

/// Does the divisions that leading bits can decide, keeping gaps of `2^floor`, and returns their
/// matrix. The pair is in falling order and not negative.
pub fn reduce(pair: &mut [BigInt; 2], floor: u64) -> Matrix {
    // The signs form a chequerboard, so only the magnitudes are kept, and those only add up.
    let mut columns = [[vec![1], vec![0]], [vec![0], vec![1]]];
    let mut odd = false;
    run_batches(pair, floor, |batch| {
        columns.iter_mut().for_each(|column| batch.grow(column));
        odd ^= batch.odd;
        true
    });
    let [[p, r], [q, s]] = columns.map(|column| column.map(|limbs| from_limbs(&limbs)));
    Matrix(if odd { [[-p, q], [r, -s]] } else { [[p, -q], [-r, s]] })
}

/// `record` is told of each batch and says whether to go on.
fn run_batches(pair: &mut [BigInt; 2], floor: u64, mut record: impl FnMut(&Batch) -> bool) {
    let [mut a, mut b] = pair.each_ref().map(|n| n.magnitude().to_u64_digits());
    b.resize(a.len(), 0);
    while let Some(batch) = Batch::decide(&a, &b, floor) {
        batch.shrink(&mut a, &mut b);
        if !record(&batch) {
            break;
        }
    }
    *pair = [from_limbs(&a), from_limbs(&b)];
}

fn from_limbs(limbs: &[u64]) -> BigInt {
    let words = limbs.iter().map(|&limb| [limb as u32, (limb >> 32) as u32]);
    BigUint::from_slice(words.collect::<Vec<_>>().as_flattened()).into()
}

/// The bits from `cut` upwards, of which there are at most 128.
fn head(limbs: &[u64], cut: u64) -> u128 {
    let limb = |offset| u128::from(*limbs.get((cut / 64) as usize + offset).unwrap_or(&0));
    let shift = cut % 64;
    (limb(0) >> shift) | ((limb(1) | limb(2) << 64) << (64 - shift))
}

/// The matrix of some divisions, without its signs.
struct Batch {
    rows: [[u64; 2]; 2],
    /// Whether the number of divisions is odd, which makes the first entry negative.
    odd: bool,
}

impl Batch {
    /// The divisions that the leading bits make certain, if there are any.
    fn decide(a: &[u64], b: &[u64], floor: u64) -> Option<Self> {
        let bits = 64 * a.len() as u64 - u64::from(a.last()?.leading_zeros());
        let cut = bits.saturating_sub(HEAD_BITS);
        let gap_bits = ((bits - cut) / 2 + 1).max((floor + 1).saturating_sub(cut));
        let gap = 1u128.checked_shl(gap_bits.try_into().ok()?)?;
        let mut a = head(a, cut);
        let mut b = head(b, cut);
        let [mut upper, mut lower] = [[1, 0], [0, 1]];
        let mut count = 0;
        while b >= gap {
            // Dividing the upper limbs is several times as fast, and seldom falls short.
            let mut quotient = (a >> 64) as u64 / ((b >> 64) as u64 + 1);
            let mut remainder = a - u128::from(quotient) * b;
            if remainder >= b {
                (quotient, remainder) = ((a / b) as u64, a % b);
            }
            if remainder < gap || b - remainder < gap {
                break;
            }
            (a, b) = (b, remainder);
            (upper, lower) = (lower, [0, 1].map(|k| upper[k] + quotient * lower[k]));
            count += 1;
        }
        (count > 0).then_some(Self { rows: [upper, lower], odd: count % 2 == 1 })
    }

    /// Takes a pair of equally many limbs to its later remainders.
    fn shrink(&self, a: &mut Vec<u64>, b: &mut Vec<u64>) {
        let [[mut p, mut q], [mut r, mut s]] = self.rows;
        if self.odd {
            mem::swap(a, b);
            (p, q, r, s) = (q, p, s, r);
        }
        let mut upper = 0i128;
        let mut lower = 0i128;
        for (x, y) in a.iter_mut().zip(b.iter_mut()) {
            upper = (upper >> 64) + (wide(p, *x) as i128 - wide(q, *y) as i128);
            lower = (lower >> 64) + (wide(s, *y) as i128 - wide(r, *x) as i128);
            (*x, *y) = (upper as u64, lower as u64);
        }
        while a.last() == Some(&0) {
            a.pop();
        }
        b.truncate(a.len());
    }

    /// Appends these divisions to a column of magnitudes.
    fn grow(&self, [a, b]: &mut [Vec<u64>; 2]) {
        let [[p, q], [r, s]] = self.rows;
        let mut upper = 0u128;
        let mut lower = 0u128;
        for (x, y) in a.iter_mut().zip(b.iter_mut()) {
            upper = (upper >> 64) + wide(p, *x) + wide(q, *y);
            lower = (lower >> 64) + wide(r, *x) + wide(s, *y);
            (*x, *y) = (upper as u64, lower as u64);
        }
        if (upper | lower) >> 64 != 0 {
            a.push((upper >> 64) as u64);
            b.push((lower >> 64) as u64);
        }
    }
}

fn wide(x: u64, y: u64) -> u128 {
    u128::from(x) * u128::from(y)
}

#[cfg(test)]
mod tests {
    use super::super::samples::hard_pairs;
    use super::*;

    #[test]
    fn the_gcd_agrees_with_num_bigint_at_every_alignment() {
        for [a, b] in (0..270).chain([3000]).flat_map(hard_pairs) {
            assert_eq!(gcd_lehmer(&a, &b), a.gcd(&b), "{a} {b}");
        }
    }

    #[test]
    fn a_reduction_follows_its_matrix_and_keeps_its_gaps() {
        for pair in (100..200).chain([2000]).flat_map(hard_pairs) {
            let mut start = pair.map(|n| n.abs());
            start.sort_by(|a, b| b.cmp(a));
            let mut pair = start.clone();
            let floor = start[0].bits() / 2 + 1;
            assert_eq!(reduce(&mut pair, floor).apply(&start), pair);
            let gap = BigInt::ONE << floor;
            assert!(pair == start || (pair[1] >= gap && &pair[0] - &pair[1] >= gap));
        }
    }
}
