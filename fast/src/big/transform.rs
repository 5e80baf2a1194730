//! The number-theoretic transform modulo one prime, which fights the n² products of multiplying
//! two polynomials.
//!
//! A polynomial modulo x²ᵐ − r² is known by its remainders modulo xᵐ − r and xᵐ + r, and finding
//! those takes m products. Splitting again and again turns one long multiplication into many
//! short ones. The splitting stops at rows of sixteen coefficients, so that every loop works on
//! whole vector registers and no value ever changes lanes.

use std::hint::black_box;

use super::modular::{Factor, Prime};
use crate::vector::vectorised;

/// The coefficients in a row. Sixteen products of residues still fit in a `u64`.
pub const LANES: usize = 16;

/// The rows that are multiplied in one go.
const GROUP: usize = 8;

/// A remainder modulo x¹⁶ − r for some root of unity r.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub struct Row(pub [u32; LANES]);

/// The transform for one prime and one number of rows, a power of two from 2 to 2²³.
pub struct Transform {
    prime: Prime,
    /// The r that splits block k, at whatever depth.
    roots: Vec<Factor>,
    inverse_roots: Vec<Factor>,
    /// Undoes the doubling in each layer of the way back, and the 2³² of [`Prime::shrink`].
    scale: Factor,
}

impl Transform {
    pub fn new(prime: Prime, rows: u32) -> Self {
        let root = prime.root_of_unity(rows);
        Self {
            prime,
            roots: bit_reversed_powers(prime, root, rows / 2),
            inverse_roots: bit_reversed_powers(prime, prime.inverse(root), rows / 2),
            scale: prime.factor(u64::from(prime.inverse(rows)) << 32),
        }
    }

    /// The rows of the polynomial `±Σ words[k] · xᵏ`, fully reduced.
    pub fn forward(&self, words: &[u32], negative: bool) -> Vec<Row> {
        let mut rows = vec![Row::default(); 2 * self.roots.len()];
        for (row, words) in rows.iter_mut().zip(words.chunks(LANES)) {
            row.0[..words.len()].copy_from_slice(words);
        }
        vectorised(
            #[inline(always)]
            || {
                let prime = self.prime;
                let sign = prime.factor(if negative { prime.value - 1 } else { 1 }.into());
                each_lane(&mut rows[..words.len().div_ceil(LANES)], |x| prime.times(x, sign));
                for depth in (0..rows.len().ilog2()).rev() {
                    layer(&mut rows, 1 << depth, &self.roots, |x, y, root| {
                        let x = prime.below_twice(x);
                        let y = prime.times(y, root);
                        (x + y, prime.minus(x, y))
                    });
                }
                each_lane(&mut rows, |x| prime.below_once(prime.below_twice(x)));
            },
        );
        rows
    }

    /// The coefficients of a sum of products of transformed polynomials, fully reduced.
    pub fn sum_of_products<'a>(&self, terms: impl Iterator<Item = [&'a [Row]; 2]>) -> Vec<u32> {
        let mut rows = vec![Row::default(); 2 * self.roots.len()];
        vectorised(
            #[inline(always)]
            || {
                let prime = self.prime;
                let scale = self.scale;
                for [left, right] in terms {
                    self.add_products(&mut rows, left, right);
                }
                for depth in 0..rows.len().ilog2() {
                    layer(&mut rows, 1 << depth, &self.inverse_roots, |x, y, root| {
                        (prime.below_twice(x + y), prime.times(prime.minus(x, y), root))
                    });
                }
                each_lane(&mut rows, |x| prime.below_once(prime.times(x, scale)));
            },
        );
        rows.iter().map(|row| row.0).collect::<Vec<_>>().into_flattened()
    }

    /// Adds `left · right / 2³²` row by row, each modulo its own x¹⁶ − r, by the school method.
    #[inline(always)]
    fn add_products(&self, sums: &mut [Row], left: &[Row], right: &[Row]) {
        let prime = self.prime;
        // Three short loops over a group of rows overlap better than one long loop.
        let mut wrapped = [[[0; LANES]; 2]; GROUP];
        let mut products = [[0; LANES]; GROUP];
        for start in (0..sums.len()).step_by(GROUP) {
            for (index, (b, [turned, kept])) in
                (start..).zip(right[start..].iter().zip(&mut wrapped))
            {
                let root = self.roots[index / 2];
                let root = if index % 2 == 0 { root } else { prime.negated(root) };
                // What a power of x pushes out at the top returns at the bottom, times the root.
                *kept = b.0;
                for lane in lanes() {
                    turned[lane] = prime.below_once(prime.times(b.0[lane], root));
                }
            }
            for ((a, wrapped), product) in left[start..].iter().zip(&wrapped).zip(&mut products) {
                convolve(&a.0, wrapped.as_flattened(), product);
            }
            for (sum, product) in sums[start..].iter_mut().zip(&products) {
                for lane in lanes() {
                    sum.0[lane] = prime.below_twice(sum.0[lane] + prime.shrink(product[lane]));
                }
            }
        }
    }
}

/// In this order, entries 2k and 2k + 1 are square roots of entry k and of its negative.
fn bit_reversed_powers(prime: Prime, root: u32, count: u32) -> Vec<Factor> {
    let mut powers = vec![prime.factor(1)];
    for level in 1..=count.ilog2() {
        let step = u64::from(prime.power(root, count >> level));
        let more = powers.iter().map(|power| prime.factor(u64::from(power.value) * step));
        powers.extend(more.collect::<Vec<_>>());
    }
    powers
}

/// The lanes of a row, as a loop that the compiler turns into vector instructions. Without the
/// barrier it tries to vectorise the loop around this one instead, which needs slow gathers.
#[inline(always)]
fn lanes() -> std::ops::Range<usize> {
    black_box(());
    0..LANES
}

#[inline(always)]
fn each_lane(rows: &mut [Row], change: impl Fn(u32) -> u32) {
    for row in rows {
        for lane in lanes() {
            row.0[lane] = change(row.0[lane]);
        }
    }
}

/// Crosses the two halves of each block of `2 · half` rows, with that block's root.
#[inline(always)]
fn layer(
    rows: &mut [Row],
    half: usize,
    roots: &[Factor],
    butterfly: impl Fn(u32, u32, Factor) -> (u32, u32),
) {
    for (block, &root) in rows.chunks_exact_mut(2 * half).zip(roots) {
        let (low, high) = block.split_at_mut(half);
        for (low, high) in low.iter_mut().zip(high) {
            cross(low, high, |x, y| butterfly(x, y, root));
        }
    }
}

#[inline(always)]
fn cross(low: &mut Row, high: &mut Row, butterfly: impl Fn(u32, u32) -> (u32, u32)) {
    for lane in lanes() {
        (low.0[lane], high.0[lane]) = butterfly(low.0[lane], high.0[lane]);
    }
}

/// Sums `a[k] · xᵏ · b`, where `xᵏ · b` is the window that starts k before the middle of `wrapped`.
#[inline(always)]
fn convolve(a: &[u32; LANES], wrapped: &[u32], product: &mut [u64; LANES]) {
    for lane in lanes() {
        let mut sum = 0;
        for power in 0..LANES {
            sum += u64::from(a[power]) * u64::from(wrapped[LANES + lane - power]);
        }
        product[lane] = sum;
    }
}
