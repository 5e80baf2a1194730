//! Whole numbers in a form where a product costs linear time, not quadratic.
//!
//! A number is a polynomial in 2³². Its transforms modulo three primes are its spectrum. The
//! primes multiply to more than 2⁸⁹, so by the Chinese remainder theorem they pin down each
//! coefficient of a product, sign included. A spectrum can serve in several products, and
//! products can be added before the way back, which halves the work of a matrix product.

use std::array::from_fn;
use std::sync::OnceLock;

use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

use super::modular::Prime;
use super::transform::{LANES, Row, Transform};
use crate::vector::vectorised;

const PRIMES: [Prime; 3] = [Prime::new(105), Prime::new(107), Prime::new(119)];

/// With up to 2¹⁹ rows, a coefficient in a sum of two products stays below 2⁸⁸.
const LENGTHS: usize = 20;

/// The transforms of one length.
pub struct Plan([Transform; 3]);

/// A number as one [`Plan`] transformed it.
pub struct Spectrum([Vec<Row>; 3]);

impl Plan {
    /// The plan for factors with `bits` bits between them, or `None` beyond 80 million digits.
    pub fn for_product(bits: u64) -> Option<&'static Self> {
        static PLANS: [OnceLock<Plan>; LENGTHS] = [const { OnceLock::new() }; LENGTHS];
        let depth = bits.div_ceil(32 * LANES as u64).max(2).next_power_of_two().ilog2();
        let plan = PLANS.get(depth as usize)?;
        Some(plan.get_or_init(|| Self(PRIMES.map(|prime| Transform::new(prime, 1 << depth)))))
    }

    pub fn spectrum(&self, n: &BigInt) -> Spectrum {
        let words = n.magnitude().to_u32_digits();
        Spectrum(self.0.each_ref().map(|transform| transform.forward(&words, n.is_negative())))
    }

    /// The sum of one or two products.
    pub fn sum_of_products(&self, terms: &[[&Spectrum; 2]]) -> BigInt {
        let mut residues = from_fn(|prime| {
            let terms = terms.iter().map(|term| term.map(|factor| factor.0[prime].as_slice()));
            self.0[prime].sum_of_products(terms)
        });
        to_mixed_radix(&mut residues);
        carry(residues)
    }
}

/// Garner's method: turns residues modulo p, q and r into the digits of `x + y · p + z · p · q`.
fn to_mixed_radix([xs, ys, zs]: &mut [Vec<u32>; 3]) {
    let [p, q, r] = PRIMES;
    let [q_over_p, r_over_p, r_over_q] = [(q, p), (r, p), (r, q)]
        .map(|(modulus, divisor)| modulus.factor(modulus.inverse(divisor.value).into()));
    vectorised(
        #[inline(always)]
        || {
            for ((&x, y), z) in xs.iter().zip(ys).zip(zs) {
                *y = q.below_once(q.times(q.minus(*y, x), q_over_p));
                let rest = r.times(r.minus(*z, x), r_over_p);
                *z = r.below_once(r.times(r.minus(rest, *y), r_over_q));
            }
        },
    );
}

/// Adds up the coefficients, each 32 bits further left than the one before.
fn carry([mut words, ys, zs]: [Vec<u32>; 3]) -> BigInt {
    let [p, q, r] = PRIMES.map(|prime| i64::from(prime.value));
    let mut carried = 0i64;
    for ((word, y), z) in words.iter_mut().zip(ys).zip(zs) {
        // The upper half of the range stands for the negative coefficients.
        let z = i64::from(z) - if i64::from(z) > r / 2 { r } else { 0 };
        // p · q is split at bit 32 so that both parts of the sum fit in 64 bits.
        let low = carried + i64::from(*word) + i64::from(y) * p + z * ((p * q) & 0xffff_ffff);
        *word = low as u32;
        carried = (low >> 32) + z * ((p * q) >> 32);
    }
    // The words now hold the sum in two's complement.
    words.extend([carried as u32, (carried >> 32) as u32]);
    if carried < 0 {
        words.iter_mut().for_each(|word| *word = !*word);
        -BigInt::from(BigUint::new(words) + 1u32)
    } else {
        BigUint::new(words).into()
    }
}

#[cfg(test)]
mod tests {
    use super::super::samples::shapes;
    use super::*;

    #[test]
    fn the_moduli_are_prime() {
        assert!(PRIMES.iter().all(|prime| primal::is_prime(prime.value.into())));
    }

    #[test]
    fn sums_of_products_are_exact_when_they_fill_the_plan_and_when_they_cancel() {
        for (left, right) in [(1, 1), (512, 512), (513, 511), (33, 2015), (4096, 4096)] {
            let plan = Plan::for_product(left + right).unwrap();
            for (a, b) in shapes(left).iter().zip(shapes(right)) {
                let [x, y, negative] = [a, &b, &-a].map(|n| plan.spectrum(n));
                assert_eq!(plan.sum_of_products(&[[&x, &y], [&x, &y]]), a * &b * 2);
                assert_eq!(plan.sum_of_products(&[[&negative, &y], [&y, &negative]]), a * &b * -2);
                assert_eq!(plan.sum_of_products(&[[&x, &y], [&negative, &y]]), BigInt::ZERO);
            }
        }
    }

    #[test]
    fn no_plan_is_longer_than_the_primes_can_bear() {
        assert!(Plan::for_product((1 << 28) + 1).is_none());
    }
}
