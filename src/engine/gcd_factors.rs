//! The gcd and the lcm from prime factors, as schools teach them.
//!
//! The caller does the factoring, which is the slow part and may have to be given up.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use num_traits::{Pow, Zero};
use serde::Serialize;

use super::json::field;
use super::lcm::lcm;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::{BigInt, big};

pub(crate) const FACTOR: Line = Line::new(0, "primes-line-factor");
const STUCK: Line = Line::new(0, "primes-line-stuck");
const ZERO: Line = Line::new(0, "primes-line-zero");
const START: Line = Line::new(0, "primes-line-start");
const EACH_PRIME: Line = Line::new(0, "primes-line-each");
const LEAST: Line = Line::new(1, "primes-line-least");
const GREATEST: Line = Line::new(1, "primes-line-greatest");
pub(crate) const MULTIPLY: Line = Line::new(1, "primes-line-multiply");
const RETURN: Line = Line::new(0, "primes-line-return");

/// What the prime factors are compared for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wanted {
    Gcd,
    Lcm,
}

impl Wanted {
    /// The exponent that the result gets.
    pub fn exponent(self, exponents: impl IntoIterator<Item = u64>) -> u64 {
        let exponents = exponents.into_iter();
        let chosen = if self == Self::Gcd { exponents.min() } else { exponents.max() };
        chosen.expect("a prime comes from a number")
    }
}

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
    /// The exponents of one prime are compared for the lcm.
    Collect {
        /// The prime.
        prime: BigInt,
        /// Its exponent in each number.
        exponents: Vec<u64>,
        /// Its exponent in the lcm.
        greatest: u64,
    },
    /// The collected prime powers are multiplied, or the gcd helps out of a failed factoring.
    Lcm {
        /// The lcm of all the numbers.
        lcm: BigInt,
    },
}

/// The comparison of prime factors that leads to the gcd or the lcm.
#[derive(Clone, Debug)]
pub struct CommonFactors {
    numbers: Arc<[Factored]>,
    primes: Arc<[BigInt]>,
    factored: usize,
    compared: usize,
    product: BigInt,
    wanted: Wanted,
    trace: Trace<Event>,
}

impl CommonFactors {
    /// Takes the numbers in their order, and finds their gcd.
    pub fn new(numbers: Vec<Factored>) -> Self {
        Self::wanting(Wanted::Gcd, numbers)
    }

    /// Finds their lcm instead.
    pub fn for_lcm(numbers: Vec<Factored>) -> Self {
        Self::wanting(Wanted::Lcm, numbers)
    }

    pub(crate) fn wanting(wanted: Wanted, numbers: Vec<Factored>) -> Self {
        let primes: BTreeSet<_> = numbers.iter().flat_map(|number| number.powers.keys()).collect();
        Self {
            primes: primes.into_iter().cloned().collect(),
            numbers: numbers.into(),
            factored: 0,
            compared: 0,
            product: 1.into(),
            wanted,
            trace: Trace::default(),
        }
    }

    pub(crate) fn wanted(&self) -> Wanted {
        self.wanted
    }

    /// The product of the prime powers that are taken so far.
    pub(crate) fn product(&self) -> &BigInt {
        &self.product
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

    fn is_zero(&self) -> bool {
        let mut numbers = self.numbers.iter().map(|factored| &factored.number);
        match self.wanted {
            Wanted::Gcd => numbers.all(BigInt::is_zero),
            Wanted::Lcm => numbers.any(BigInt::is_zero),
        }
    }

    fn exponent_line(&self) -> Line {
        if self.wanted == Wanted::Gcd { LEAST } else { GREATEST }
    }

    fn by_euclid(&self) -> BigInt {
        let numbers = self.numbers.iter().map(|factored| &factored.number);
        match self.wanted {
            Wanted::Gcd => numbers.fold(BigInt::ZERO, |all, number| big::gcd(&all, number)),
            Wanted::Lcm => numbers.fold(1.into(), |all, number| lcm(&all, number)),
        }
    }

    fn compare(&mut self, prime: BigInt, trace: &mut Trace<Event>) {
        let exponents: Vec<u64> = self.exponents(&prime).collect();
        let exponent = self.wanted.exponent(exponents.iter().copied());
        trace.line(self.exponent_line()).set("e", &exponent).set("exponents", &exponents);
        let power = Pow::pow(&prime, exponent);
        self.product *= &power;
        self.compared += 1;
        trace.line(MULTIPLY).set("m", &self.product).set("power", &power);
        trace.event(match self.wanted {
            Wanted::Gcd => Event::Compare { prime, exponents, least: exponent },
            Wanted::Lcm => Event::Collect { prime, exponents, greatest: exponent },
        });
    }

    fn finish(&self, result: BigInt, trace: &mut Trace<Event>) {
        trace.event(match self.wanted {
            Wanted::Gcd => Event::Gcd { gcd: result },
            Wanted::Lcm => Event::Lcm { lcm: result },
        });
        trace.finish();
    }
}

engine!(CommonFactors, Event);

impl Algorithm for CommonFactors {
    fn variables(&self) -> &'static [&'static str] {
        &["p", "e", "m"]
    }

    fn listing(&self) -> Vec<Line> {
        let mut lines = vec![FACTOR];
        lines.extend(self.numbers.iter().any(|number| number.rest.is_some()).then_some(STUCK));
        lines.extend(self.is_zero().then_some(ZERO));
        lines.extend([START, EACH_PRIME, self.exponent_line(), MULTIPLY, RETURN]);
        lines
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        if self.obstacle().is_some() {
            let result = self.by_euclid();
            trace.line(STUCK).set("m", &result);
            return self.finish(result, trace);
        }
        if let Some(Factored { number, powers, rest }) = self.numbers.get(self.factored).cloned() {
            self.factored += 1;
            trace.line(FACTOR).set("n", &number);
            let (primes, exponents) = powers.into_iter().unzip();
            return trace.event(Event::Factor { number, primes, exponents, rest });
        }
        if self.is_zero() {
            trace.line(ZERO);
            return self.finish(BigInt::ZERO, trace);
        }
        if self.compared == 0 {
            trace.line(START).set("m", &self.product);
        }
        let next = self.primes.get(self.compared).cloned();
        trace.test(EACH_PRIME, next.is_some());
        if let Some(prime) = next {
            trace.set("p", &prime);
            self.compare(prime, trace);
        } else {
            trace.line(RETURN);
            self.finish(self.product.clone(), trace);
        }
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
    fn the_greatest_exponents_give_the_lcm() {
        for (a, b) in (0..=24).flat_map(|a| [0, 1, 16, 18, 60].map(|b| (a, b))) {
            let last = CommonFactors::for_lcm(vec![factored(a), factored(b)]).last();
            assert_eq!(last, Some(Event::Lcm { lcm: a.lcm(&b).into() }));
        }
    }

    #[test]
    fn a_failed_factoring_still_ends_in_the_gcd() {
        let stuck = Factored { number: 91.into(), powers: BTreeMap::new(), rest: Some(91.into()) };
        let events: Vec<_> = CommonFactors::new(vec![stuck, factored(21)]).collect();
        assert_eq!(events[1..], [Event::Gcd { gcd: 7.into() }]);
    }
}
