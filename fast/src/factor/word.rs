//! Numbers below 2⁶⁴. The cost is in the few that have two large factors, so each method gets only
//! the factors that it finds fastest: division the tiny ones, rho the small, curves the rest.

use std::sync::LazyLock;

use super::lenstra::Plan;
use super::limit::Limit;
use super::montgomery::{OneWord, word_inverse};
use super::{primality, rho};
use crate::primes;

/// Single numbers are divided by the primes below this.
const TRIAL_LIMIT: u64 = 2048;

/// Below this, rho is faster than curves.
const RHO_LIMIT: u64 = 1 << 40;

/// An odd prime that divides by multiplying. Its inverse modulo 2⁶⁴ maps its multiples to their
/// quotients, and so has to map every other number above the greatest quotient.
pub struct Divisor {
    pub prime: u64,
    inverse: u64,
    greatest_quotient: u64,
}

impl Divisor {
    pub fn new(prime: u64) -> Self {
        Self { prime, inverse: word_inverse(prime), greatest_quotient: u64::MAX / prime }
    }

    /// The quotient, if there is no remainder.
    #[inline]
    pub fn divide(&self, n: u64) -> Option<u64> {
        Some(n.wrapping_mul(self.inverse)).filter(|&quotient| quotient <= self.greatest_quotient)
    }
}

static DIVISORS: LazyLock<Vec<Divisor>> =
    LazyLock::new(|| primes::between(3..=TRIAL_LIMIT).map(Divisor::new).collect());

/// Plans for ever larger factors, each with the number of curves that it gets.
static PLANS: LazyLock<[(Plan, usize); 3]> = LazyLock::new(|| {
    [(Plan::new(27, 700), 1), (Plan::new(70, 2000), 2), (Plan::new(165, 6000), 60)]
});

/// Whether `n` is prime. The answer is certain.
pub fn is_prime(n: u64) -> bool {
    // Written out because the sieve that makes the other divisors may ask this.
    const SMALL: [u64; 15] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47];
    match SMALL.into_iter().find(|&prime| n.is_multiple_of(prime)) {
        Some(prime) => n == prime,
        None => n > 1 && passes_tests(&OneWord::new(n)),
    }
}

fn passes_tests(ring: &OneWord) -> bool {
    primality::is_probable_prime(ring, Limit::NONE) == Ok(true)
}

/// The prime factors of `n`, ascending, with repeats. 0 and 1 have none.
pub fn factors_u64(n: u64) -> Vec<u64> {
    let mut factors = Vec::new();
    push_factors(&mut factors, n);
    factors
}

/// Appends the prime factors of `n`, ascending.
pub fn push_factors(factors: &mut Vec<u64>, n: u64) {
    let mut rest = push_twos(factors, n);
    for divisors in DIVISORS.chunks(8) {
        if divisors[0].prime.pow(2) > rest {
            break;
        }
        for divisor in divisors {
            while let Some(quotient) = divisor.divide(rest) {
                factors.push(divisor.prime);
                rest = quotient;
            }
        }
    }
    push_large_factors(factors, rest, TRIAL_LIMIT);
}

/// Appends the factors 2 of `n` and gives the odd rest, which is 1 for 0.
pub fn push_twos(factors: &mut Vec<u64>, n: u64) -> u64 {
    let n = n.max(1);
    factors.extend((0..n.trailing_zeros()).map(|_| 2));
    n >> n.trailing_zeros()
}

/// Appends the prime factors of `n`, ascending. It has no proper divisor up to `tried`.
#[inline]
pub fn push_large_factors(factors: &mut Vec<u64>, n: u64, tried: u64) {
    if n > tried * tried {
        let start = factors.len();
        split(factors, n, tried);
        factors[start..].sort_unstable();
    } else if n > 1 {
        factors.push(n);
    }
}

fn split(factors: &mut Vec<u64>, n: u64, tried: u64) {
    let ring = OneWord::new(n);
    if n <= tried * tried || passes_tests(&ring) {
        return factors.push(n);
    }
    let divisor = find_divisor(&ring, n);
    split(factors, divisor, tried);
    split(factors, n / divisor, tried);
}

/// A proper divisor of the composite `n`.
fn find_divisor(ring: &OneWord, n: u64) -> u64 {
    // A curve finds both halves of a square at once, which is no use.
    if n.isqrt().pow(2) == n {
        return n.isqrt();
    }
    if n >= RHO_LIMIT {
        let plans = PLANS.iter().flat_map(|(plan, curves)| std::iter::repeat_n(plan, *curves));
        for (curve, plan) in (0..).zip(plans) {
            if let Ok(Some(divisor)) = plan.find_divisor(ring, curve, Limit::NONE) {
                return divisor;
            }
        }
    }
    let mut constant = 1;
    loop {
        if let Ok(Some(divisor)) = rho::find_divisor(ring, constant, u64::MAX, Limit::NONE) {
            return divisor;
        }
        constant += 1;
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn assert_factors(n: u64) {
        let factors = factors_u64(n);
        assert!(
            factors.is_sorted() && factors.iter().all(|&factor| primal::is_prime(factor)),
            "{n}"
        );
        assert_eq!(factors.iter().product::<u64>(), n.max(1));
        assert_eq!(is_prime(n), primal::is_prime(n), "{n}");
    }

    #[test]
    fn both_ends_of_the_range_are_factored() {
        (0..5000).chain(u64::MAX - 100..=u64::MAX).for_each(assert_factors);
    }

    #[test]
    fn strong_pseudoprimes_are_composite() {
        let squares = [1093 * 1093, 3511 * 3511];
        let others = [3_215_031_751, 341_550_071_728_321, 3_825_123_056_546_413_051];
        squares.into_iter().chain(others).for_each(assert_factors);
    }

    #[test]
    fn prime_powers_are_split() {
        for prime in [2039, 2053, 2063, 7129, 65_521, 2_642_239, 4_294_967_291_u64] {
            (1..).map_while(|exponent| prime.checked_pow(exponent)).for_each(assert_factors);
        }
    }

    proptest! {
        #![proptest_config(crate::seeded(100))]

        #[test]
        fn products_of_two_primes_are_split(a: u32, b: u32, shift in 0..20) {
            let prime_below = |n: u32| (2..=u64::from(n)).rfind(|&n| primal::is_prime(n)).unwrap_or(2);
            assert_factors(prime_below(a >> shift) * prime_below(b >> shift));
        }
    }
}
