//! Many of Euclid's divisions as one 2×2 matrix, which saves a pass over the long numbers for each.
//!
//! A product of two matrices has eight multiplications. Done apart they take 24 transforms; here
//! they take 12, because each entry is transformed once, and the two rows go to two threads.

use std::mem;

use num_bigint::BigInt;

use super::multiply;
use super::parallel::map_both;
use super::spectrum::Plan;

/// From this length of the shorter factors on, shared transforms win.
const TRANSFORM_BITS: u64 = 2500;

/// From this length of the products on, a second thread pays.
const THREAD_BITS: u64 = 260_000;

/// The rows `[[p, q], [r, s]]`, which take the pair `(a, b)` to `(p·a + q·b, r·a + s·b)`.
#[derive(Clone, Debug, PartialEq)]
pub struct Matrix(pub [[BigInt; 2]; 2]);

impl Matrix {
    /// No divisions yet.
    pub const IDENTITY: Self = Self([[BigInt::ONE, BigInt::ZERO], [BigInt::ZERO, BigInt::ONE]]);

    /// Appends the division that takes `(a, b)` to `(b, a − quotient · b)`.
    pub fn push(&mut self, quotient: &BigInt) {
        let [upper, lower] = &mut self.0;
        for (upper, lower) in upper.iter_mut().zip(&*lower) {
            *upper -= multiply(quotient, lower);
        }
        mem::swap(upper, lower);
    }

    /// Appends all the divisions of `later`.
    pub fn append(&mut self, later: Self) {
        *self = if *self == Self::IDENTITY {
            later
        } else {
            let earlier = mem::replace(self, Self::IDENTITY);
            Self(later.times(earlier.transposed().0.each_ref()))
        };
    }

    /// Where the divisions take `pair`.
    pub fn apply(&self, pair: &[BigInt; 2]) -> [BigInt; 2] {
        self.times([pair]).map(|[entry]| entry)
    }

    /// With rows and columns exchanged.
    pub fn transposed(self) -> Self {
        let [[p, q], [r, s]] = self.0;
        Self([[p, r], [q, s]])
    }

    fn times<const N: usize>(&self, columns: [&[BigInt; 2]; N]) -> [[BigInt; N]; 2] {
        let rows = self.0.each_ref();
        let left = longest(&rows);
        let right = longest(&columns);
        let long = left.min(right) >= TRANSFORM_BITS;
        let Some(plan) = long.then(|| Plan::for_product(left + right)).flatten() else {
            return rows.map(|[p, q]| columns.map(|[a, b]| p * a + q * b));
        };
        let threaded = left + right >= THREAD_BITS;
        let [upper, lower] =
            map_both(threaded, [0, 1], |row| columns.map(|column| plan.spectrum(&column[row])));
        map_both(threaded, rows, |row| {
            let [p, q] = row.each_ref().map(|entry| plan.spectrum(entry));
            std::array::from_fn(|k| plan.sum_of_products(&[[&p, &upper[k]], [&q, &lower[k]]]))
        })
    }
}

fn longest(pairs: &[&[BigInt; 2]]) -> u64 {
    pairs.iter().copied().flatten().map(BigInt::bits).max().unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::super::samples::{around, random};
    use super::*;

    #[test]
    fn the_quotients_of_a_pair_take_it_to_its_gcd() {
        let mut matrix = Matrix::IDENTITY;
        [1, 24, 2].iter().for_each(|&quotient| matrix.push(&quotient.into()));
        assert_eq!(matrix.apply(&[1071.into(), 1029.into()]), [21.into(), BigInt::ZERO]);
    }

    #[test]
    fn products_agree_with_the_formula_around_each_threshold() {
        for bits in around(TRANSFORM_BITS).into_iter().chain([5, THREAD_BITS / 2]) {
            let [p, q, r, s, a, b, c, d] = [1, 2, 3, 4, 5, 6, 7, 8]
                .map(|seed| if seed % 3 == 0 { -random(bits, seed) } else { random(bits, seed) });
            let wanted =
                [[&p * &a + &q * &c, &p * &b + &q * &d], [&r * &a + &s * &c, &r * &b + &s * &d]];
            let mut product = Matrix([[a, b], [c, d]]);
            product.append(Matrix([[p, q], [r, s]]));
            assert_eq!(product, Matrix(wanted));
        }
    }
}
