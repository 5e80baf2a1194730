//! The gcd from prime factors, as schools teach it.
//!
//! ```text
//! factor each number that is not 0
//! g ← 1
//! for each prime p that occurs:
//!     g ← g · p^(the least exponent of p)
//! return g
//! ```
//!
//! The caller does the factoring, which is the slow part and may have to be given up.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use num_traits::{Pow, Zero};
use serde::Serialize;

use super::json::field;
use crate::math::{BigInt, big};

/// A number that is not negative, with as much as is known of its prime factors.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Factored {
    /// The product of the prime powers and the rest, or 0.
    pub number: BigInt,
    /// Each prime with its exponent.
    pub powers: BTreeMap<BigInt, u64>,
    /// The part that could not be factored.
    pub rest: Option<BigInt>,
}

impl Factored {
    /// How often the prime is a factor. There is no such count for 0.
    pub fn exponent(&self, prime: &BigInt) -> Option<u64> {
        (!self.number.is_zero()).then(|| self.powers.get(prime).copied().unwrap_or(0))
    }
}

/// What [`CommonFactors`] reports.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// The next number is written as a product.
    Factor {
        /// The number.
        number: BigInt,
        /// Its primes, ascending.
        primes: Vec<BigInt>,
        /// The exponent of each.
        exponents: Vec<u64>,
        /// The part that could not be factored. If there is one, the gcd follows at once.
        rest: Option<BigInt>,
    },
    /// The exponents of one prime are compared.
    Compare {
        /// The prime.
        prime: BigInt,
        /// Its exponent in each number that is not 0.
        exponents: Vec<u64>,
        /// Its exponent in the gcd.
        least: u64,
    },
    /// The shared prime powers are multiplied, or Euclid's algorithm stands in for a failed factoring.
    Gcd {
        /// The gcd of all the numbers.
        gcd: BigInt,
    },
}

/// The comparison of prime factors that leads to the greatest common divisor.
#[derive(Clone, Debug)]
pub struct CommonFactors {
    numbers: Arc<[Factored]>,
    primes: Arc<[BigInt]>,
    factored: usize,
    compared: usize,
    product: BigInt,
    finished: bool,
}

impl CommonFactors {
    /// Takes the numbers in their order.
    pub fn new(numbers: Vec<Factored>) -> Self {
        let primes: BTreeSet<_> = numbers.iter().flat_map(|number| number.powers.keys()).collect();
        let primes = primes.into_iter().cloned().collect();
        let product = u8::from(numbers.iter().any(|factored| !factored.number.is_zero())).into();
        Self { numbers: numbers.into(), primes, factored: 0, compared: 0, product, finished: false }
    }

    /// All the numbers, and how many of them are written as products so far.
    pub fn numbers(&self) -> (&[Factored], usize) {
        (&self.numbers, self.factored)
    }

    /// The primes of all the numbers, ascending, and how many of them are compared so far.
    pub fn primes(&self) -> (&[BigInt], usize) {
        (&self.primes, self.compared)
    }

    /// The exponent of a prime in each number that is not 0.
    pub fn exponents(&self, prime: &BigInt) -> impl Iterator<Item = u64> {
        self.numbers.iter().filter_map(|number| number.exponent(prime))
    }

    /// The part at which the factoring failed, once that is reached.
    pub fn obstacle(&self) -> Option<&BigInt> {
        self.numbers[..self.factored].last()?.rest.as_ref()
    }

    fn finish(&mut self, gcd: BigInt) -> Option<Event> {
        (!std::mem::replace(&mut self.finished, true)).then_some(Event::Gcd { gcd })
    }
}

impl Iterator for CommonFactors {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        if self.obstacle().is_some() {
            let numbers = self.numbers.iter().map(|factored| &factored.number);
            return self.finish(numbers.fold(BigInt::ZERO, |gcd, number| big::gcd(&gcd, number)));
        }
        if let Some(Factored { number, powers, rest }) = self.numbers.get(self.factored).cloned() {
            self.factored += 1;
            let (primes, exponents) = powers.into_iter().unzip();
            return Some(Event::Factor { number, primes, exponents, rest });
        }
        let Some(prime) = self.primes.get(self.compared).cloned() else {
            return self.finish(self.product.clone());
        };
        let exponents: Vec<u64> = self.exponents(&prime).collect();
        let least = exponents.iter().copied().min().unwrap_or(0);
        self.compared += 1;
        self.product *= Pow::pow(&prime, least);
        Some(Event::Compare { prime, exponents, least })
    }
}

#[cfg(test)]
mod tests {
    use num_integer::Integer;

    use super::*;

    fn factored(number: usize) -> Factored {
        let factors = primal::Sieve::new(100).factor(number).unwrap_or_default();
        let powers = factors.into_iter().map(|(prime, exponent)| (prime.into(), exponent as u64));
        Factored { number: number.into(), powers: powers.collect(), rest: None }
    }

    #[test]
    fn each_least_exponent_is_that_of_the_gcd() {
        for (a, b) in (0..=24).flat_map(|a| [0, 1, 16, 18, 60].map(|b| (a, b))) {
            let wanted = factored(a.gcd(&b));
            let events: Vec<_> = CommonFactors::new(vec![factored(a), factored(b)]).collect();
            for event in &events {
                if let Event::Compare { prime, least, .. } = event {
                    assert_eq!(wanted.exponent(prime), Some(*least));
                }
            }
            assert_eq!(events.last(), Some(&Event::Gcd { gcd: wanted.number }));
        }
    }

    #[test]
    fn a_failed_factoring_still_ends_in_the_gcd() {
        let stuck = Factored { number: 91.into(), powers: BTreeMap::new(), rest: Some(91.into()) };
        let events: Vec<_> = CommonFactors::new(vec![stuck, factored(21)]).collect();
        assert_eq!(events[1..], [Event::Gcd { gcd: 7.into() }]);
    }
}
