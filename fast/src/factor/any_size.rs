//! Numbers of any size. The cost has no useful bound, so the cheap factors come first, and what has
//! been found is a true statement about the number whenever the work is stopped.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::OnceLock;

use num_bigint::BigUint;
use num_traits::{One, Pow, ToPrimitive, Zero};

use super::lenstra::Plan;
use super::limit::Limit;
use super::montgomery::Words;
use super::residues::{Remainders, Residues};
use super::word::{factors_u64, is_prime};
use super::{powers, primality, rho};
use crate::{Budget, Cancelled, primes};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Certainty {
    /// Below 2⁶⁴, where the test makes no mistake.
    Proven,
    /// It passed the Baillie-PSW test, which no known composite does.
    Probable,
}

impl Certainty {
    pub fn of(prime: &BigUint) -> Self {
        if prime.bits() <= 64 { Self::Proven } else { Self::Probable }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PrimeFactor {
    pub prime: BigUint,
    pub exponent: u64,
    pub certainty: Certainty,
}

/// The prime powers and the rest multiply to the number. 0 and 1 have neither.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Factorization {
    /// Ascending, each prime once.
    pub primes: Vec<PrimeFactor>,
    /// What was left when the work was stopped.
    pub rest: Option<BigUint>,
    /// Whether the rest is known to be composite. A very long one may be stopped during its test.
    pub rest_is_composite: bool,
}

impl Factorization {
    /// From the exponent of each prime, and a rest that is 1 if nothing was left.
    pub fn new(exponents: BTreeMap<BigUint, u64>, rest: BigUint, rest_is_composite: bool) -> Self {
        let factor =
            |(prime, exponent)| PrimeFactor { certainty: Certainty::of(&prime), prime, exponent };
        Self {
            primes: exponents.into_iter().map(factor).collect(),
            rest: (!rest.is_one()).then_some(rest),
            rest_is_composite,
        }
    }
}

/// Factors `n` until it is done or the budget is spent. A number below 2⁶⁴
/// is always finished.
pub fn factorize(n: &BigUint, budget: &Budget) -> Factorization {
    let mut search = Search::default();
    // Whatever a stop leaves undone is still among the parts.
    let _ = search.run(n, Limit(Some(budget)));
    search.finish()
}

/// Whether `n` is prime, as surely as [`Certainty::of`] says.
pub fn test_primality(n: &BigUint, budget: &Budget) -> Result<bool, Cancelled> {
    match n.to_u64() {
        Some(word) => Ok(is_prime(word)),
        None if (2..50_u8).any(|divisor| (n % divisor).is_zero()) => Ok(false),
        None => primality::is_probable_prime(&Remainders(n), Limit(Some(budget))),
    }
}

/// A divisor that is still to be factored, and how often it divides.
struct Part {
    value: BigUint,
    exponent: u64,
    is_composite: bool,
    /// Its factors have resisted the curves before this one already.
    next_curve: u64,
}

#[derive(Default)]
struct Search {
    exponents: BTreeMap<BigUint, u64>,
    /// The last is the one being worked on.
    parts: Vec<Part>,
}

enum Verdict {
    Prime,
    Power(BigUint, u64),
    Divisible(BigUint),
}

impl Search {
    fn run(&mut self, n: &BigUint, limit: Limit) -> Result<(), Cancelled> {
        let mut rest = n.clone();
        let mut exponent = 1;
        let stripped = self.strip_small_primes(&mut rest, &mut exponent, limit);
        self.add_part(rest, exponent, 0);
        stripped?;
        while let Some(mut part) = self.parts.pop() {
            match part.examine(limit) {
                Ok(Verdict::Prime) => self.add_prime(part.value, part.exponent),
                Ok(Verdict::Power(root, k)) => {
                    self.add_part(root, part.exponent * k, part.next_curve)
                }
                Ok(Verdict::Divisible(divisor)) => {
                    let mut times = 0;
                    let divided = powers::divide_out(&mut part.value, &divisor, &mut times, limit);
                    self.add_part(part.value, part.exponent, part.next_curve);
                    self.add_part(divisor, part.exponent * times, 0);
                    divided?;
                }
                Err(Cancelled) => {
                    self.parts.push(part);
                    return Err(Cancelled);
                }
            }
        }
        Ok(())
    }

    /// Leaves n^exponent to be factored.
    fn strip_small_primes(
        &mut self,
        n: &mut BigUint,
        exponent: &mut u64,
        limit: Limit,
    ) -> Result<(), Cancelled> {
        let twos = n.trailing_zeros().unwrap_or(0);
        *n >>= twos;
        self.add_prime(2_u8.into(), twos);
        self.divide_by_primes(3..=1 << 16, n, 1, limit)?;
        // Small exponents are quick to try, and a root makes all that follows cheaper.
        while let Some((root, k)) = powers::as_power(n, 100, limit)? {
            (*n, *exponent) = (root, *exponent * k);
        }
        // The longer the number, the dearer its primality test, and the more divisions come first.
        self.divide_by_primes(1 << 16..=n.bits() * 32, n, *exponent, limit)
    }

    fn divide_by_primes(
        &mut self,
        range: RangeInclusive<u64>,
        n: &mut BigUint,
        exponent: u64,
        limit: Limit,
    ) -> Result<(), Cancelled> {
        let mut primes = primes::between(range).peekable();
        while n.bits() > 64 && primes.peek().is_some() {
            limit.check()?;
            // One long division by their product leaves a short number with the same divisors.
            let batch: Vec<_> = primes.by_ref().take(128).collect();
            let remainder = &*n % batch.iter().product::<BigUint>();
            for prime in batch.into_iter().filter(|prime| (&remainder % prime).is_zero()) {
                let mut times = 0;
                let divided = powers::divide_out(n, &prime.into(), &mut times, limit);
                self.add_prime(prime.into(), exponent * times);
                divided?;
            }
        }
        Ok(())
    }

    fn add_prime(&mut self, prime: BigUint, exponent: u64) {
        if exponent > 0 {
            *self.exponents.entry(prime).or_default() += exponent;
        }
    }

    fn add_part(&mut self, value: BigUint, exponent: u64, next_curve: u64) {
        match value.to_u64() {
            Some(word) => {
                factors_u64(word)
                    .into_iter()
                    .for_each(|prime| self.add_prime(prime.into(), exponent));
            }
            None => self.parts.push(Part { value, exponent, is_composite: false, next_curve }),
        }
    }

    fn finish(self) -> Factorization {
        let rest = self.parts.iter().map(|part| Pow::pow(&part.value, part.exponent)).product();
        let is_composite = self.parts.len() > 1
            || self.parts.iter().any(|part| part.is_composite || part.exponent > 1);
        Factorization::new(self.exponents, rest, is_composite)
    }
}

impl Part {
    fn examine(&mut self, limit: Limit) -> Result<Verdict, Cancelled> {
        let n = &self.value.clone();
        if let Some((root, exponent)) = powers::as_power(n, u64::MAX, limit)? {
            return Ok(Verdict::Power(root, exponent));
        }
        match n.bits().div_ceil(64) {
            ..=2 => self.examine_in(&Words::<2>::new(n), limit),
            3 => self.examine_in(&Words::<3>::new(n), limit),
            4 => self.examine_in(&Words::<4>::new(n), limit),
            5..=6 => self.examine_in(&Words::<6>::new(n), limit),
            7..=10 => self.examine_in(&Words::<10>::new(n), limit),
            _ => self.examine_in(&Remainders(n), limit),
        }
    }

    fn examine_in(
        &mut self,
        ring: &impl Residues<Number = BigUint>,
        limit: Limit,
    ) -> Result<Verdict, Cancelled> {
        if primality::is_probable_prime(ring, limit)? {
            return Ok(Verdict::Prime);
        }
        self.is_composite = true;
        loop {
            // Rho parts small factors that a curve would find all at once.
            let mut divisor = None;
            if self.next_curve.is_multiple_of(32) {
                divisor = rho::find_divisor(ring, self.next_curve + 1, 2048, limit)?;
            }
            if divisor.is_none() {
                let plan = plan(self.next_curve, self.value.bits());
                divisor = plan.find_divisor(ring, self.next_curve, limit)?;
                self.next_curve += 1;
            }
            if let Some(divisor) = divisor {
                return Ok(Verdict::Divisible(divisor));
            }
        }
    }
}

/// The plan for the curve with this number. Later curves aim at longer factors, but never much
/// beyond the root of a number of `bits` bits.
fn plan(curve: u64, bits: u64) -> &'static Plan {
    /// The bits of the factors that a level suits, its first bound, and the curve that ends it.
    const LEVELS: [(u64, u64, u64); 5] = [
        (34, 300, 8),
        (50, 2000, 32),
        (68, 11_000, 192),
        (84, 50_000, 600),
        (92, 150_000, u64::MAX),
    ];
    static PLANS: [OnceLock<Plan>; LEVELS.len()] = [const { OnceLock::new() }; _];

    let is_behind = |&&(reach, _, end): &&(u64, u64, u64)| curve >= end && reach < bits / 2;
    let level = LEVELS.iter().take_while(is_behind).count().min(LEVELS.len() - 1);
    let (_, bound, _) = LEVELS[level];
    PLANS[level].get_or_init(|| Plan::new(bound, 80 * bound))
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;

    fn mersenne(exponent: u32) -> BigUint {
        (BigUint::one() << exponent) - 1_u8
    }

    fn assert_recovers(factors: &[(BigUint, u64)]) {
        let n = factors.iter().map(|(prime, exponent)| Pow::pow(prime, exponent)).product();
        let found = factorize(&n, &Budget::default());
        assert_eq!(found.rest, None);
        let found: Vec<_> =
            found.primes.into_iter().map(|each| (each.prime, each.exponent)).collect();
        assert_eq!(found, factors);
    }

    #[test]
    fn zero_and_one_have_no_factors() {
        assert_recovers(&[]);
        let zero = factorize(&BigUint::ZERO, &Budget::default());
        assert_eq!((zero.primes, zero.rest), (vec![], None));
    }

    #[test]
    fn factors_are_found_at_every_width() {
        for exponent in [61, 89, 127, 521, 607, 1279] {
            assert_recovers(&[(6_700_417_u32.into(), 2), (mersenne(exponent), 1)]);
        }
        assert_recovers(&[(1_000_000_000_039_u64.into(), 1), (mersenne(61), 1)]);
    }

    #[test]
    fn high_powers_are_recognised() {
        assert_recovers(&[(2_u8.into(), 20_000), (5_u8.into(), 19_999)]);
        assert_recovers(&[(mersenne(61), 6)]);
        assert_recovers(&[(mersenne(19), 35), (mersenne(127), 35)]);
    }

    #[test]
    fn a_prime_above_a_word_is_only_probable() {
        let found = factorize(&(mersenne(89) * 3_u8), &Budget::default());
        let certainties: Vec<_> = found.primes.iter().map(|each| each.certainty).collect();
        assert_eq!(certainties, [Certainty::Proven, Certainty::Probable]);
    }

    #[test]
    fn the_test_alone_tells_long_primes_from_composites() {
        let passes = |n: &BigUint| test_primality(n, &Budget::default()).unwrap();
        let exponents: Vec<_> = (60..130).filter(|&bits| passes(&mersenne(bits))).collect();
        assert_eq!(exponents, [61, 89, 107, 127]);
        assert!(!passes(&(mersenne(61) * mersenne(61))));
    }

    #[test]
    fn a_stop_keeps_the_product_whole() {
        let n = mersenne(521) * mersenne(607) * 12_u8;
        let cancelled = Budget::default();
        cancelled.cancel();
        let soon = Budget::default().within(Duration::from_millis(50));
        for found in [factorize(&n, &cancelled), factorize(&n, &soon)] {
            let powers = found.primes.iter().map(|each| Pow::pow(&each.prime, each.exponent));
            assert_eq!(powers.product::<BigUint>() * found.rest.unwrap(), n);
        }
        assert!(!factorize(&mersenne(521), &cancelled).rest_is_composite);
    }
}
