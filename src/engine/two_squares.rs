//! Writes n as a² + b², which is the norm of a + b·i. Norms multiply, so primes are enough.

use std::iter::repeat_n;

use num_traits::{One, Signed, Zero};
use serde::Serialize;

use super::euclid::{self, Euclid};
use super::json::field;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::rings::{Coefficient, Gaussian};
use crate::math::{BigInt, Euclidean};

pub(crate) const FACTOR: Line = Line::new(0, "two-squares-line-factor");
pub(crate) const OBSTACLE: Line = Line::new(0, "two-squares-line-obstacle");
const EACH: Line = Line::new(0, "two-squares-line-each");
pub(crate) const WHOLE: Line = Line::new(1, "two-squares-line-whole");
pub(crate) const ROOT: Line = Line::new(1, "two-squares-line-root");
pub(crate) const DIVIDE: Line = Line::new(2, "two-squares-line-divide");
const GCD: Line = Line::new(2, "two-squares-line-gcd");
pub(crate) const MULTIPLY: Line = Line::new(2, "two-squares-line-multiply");
const RETURN: Line = Line::new(0, "two-squares-line-return");

/// What [`TwoSquares`] reports.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// The number is taken apart. 0 and 1 have no primes.
    Factors {
        /// The number as given.
        number: BigInt,
        /// The distinct primes, ascending.
        primes: Vec<BigInt>,
        /// How often each divides the number.
        exponents: Vec<usize>,
    },
    /// There are no two squares. A prime ≡ 3 (mod 4) that divides a² + b² divides both a and b,
    /// so its exponent would be even.
    Obstacle {
        /// The least such prime with an odd exponent.
        prime: BigInt,
        /// Its exponent.
        exponent: usize,
    },
    /// `root² ≡ −1 (mod prime)`, so the prime divides `(root + i)(root − i)` but neither factor.
    Root {
        /// 2, or a prime ≡ 1 (mod 4).
        prime: BigInt,
        /// The least number that is no square modulo the prime. There is none for 2.
        base: Option<BigInt>,
        /// Whichever of `±base^((prime − 1)/4)` leaves the smaller residue, or 1 for the prime 2.
        root: BigInt,
    },
    /// A step of Euclid's algorithm on the prime and `root + i`.
    Divide {
        /// The first of the pair.
        dividend: Gaussian,
        /// The second of the pair.
        divisor: Gaussian,
        /// The lattice point nearest to their ratio.
        quotient: Gaussian,
        /// The second of the next pair.
        remainder: Gaussian,
    },
    /// The norm of the gcd is the prime.
    Split {
        /// The prime, now a sum of two squares.
        prime: BigInt,
        /// The gcd, in the first sector.
        gcd: Gaussian,
    },
    /// `product = before · factor`.
    Multiply {
        /// The prime whose turn it is.
        prime: BigInt,
        /// How often it divides the number.
        exponent: usize,
        /// The product for the smaller primes.
        before: Gaussian,
        /// Of norm `prime^exponent`: a power of the gcd, or of the prime if that is ≡ 3 (mod 4).
        factor: Gaussian,
        /// The product for the primes up to this one.
        product: Gaussian,
    },
    /// The work is done.
    Squares {
        /// Two numbers whose squares add up to the number, ascending.
        squares: [BigInt; 2],
    },
}

/// The way from the primes of a number to two squares that add up to it, or to why there are none.
#[derive(Clone, Debug)]
pub struct TwoSquares {
    /// The primes still to do with their exponents, the smallest last.
    powers: Vec<(BigInt, usize)>,
    product: Gaussian,
    number: BigInt,
    /// While a prime is being split.
    divisions: Option<Euclid<Gaussian>>,
    trace: Trace<Event>,
}

impl TwoSquares {
    /// Takes the prime factors with repeats, none for 0 and 1, so that slow factoring stays outside.
    /// Gives `None` if the number is negative or they do not multiply to it. A factor that is no
    /// prime makes the events meaningless.
    pub fn new(number: BigInt, mut primes: Vec<BigInt>) -> Option<Self> {
        let product: BigInt = primes.iter().product();
        if product != number.clone().max(BigInt::one()) || number.is_negative() {
            return None;
        }
        primes.sort_by(|a, b| b.cmp(a));
        let powers = primes.chunk_by(BigInt::eq).map(|run| {
            run.first()
                .filter(|&prime| *prime > BigInt::one())
                .map(|prime| (prime.clone(), run.len()))
        });
        Some(Self {
            powers: powers.collect::<Option<_>>()?,
            product: Gaussian::new(u8::from(!number.is_zero()), 0),
            number,
            divisions: None,
            trace: Trace::default(),
        })
    }

    fn next_prime(&mut self, trace: &mut Trace<Event>) {
        trace.test(EACH, !self.powers.is_empty());
        let Some((prime, exponent)) = self.powers.last().cloned() else {
            let mut squares = [self.product.a.abs(), self.product.b.abs()];
            squares.sort();
            trace.line(RETURN).event(Event::Squares { squares });
            return trace.finish();
        };
        trace.set("p", &prime).set("k", &exponent).forget("x").forget("g");
        if trace.test(WHOLE, stays_prime(&prime)) {
            return self.multiply(Gaussian::new(prime.power(exponent / 2), 0), trace);
        }
        let Some((base, root)) = root_of_minus_one(&prime) else { return trace.finish() };
        trace.line(ROOT).set("x", &root);
        self.divisions =
            Some(Euclid::new(Gaussian::new(prime.clone(), 0), Gaussian::new(root.clone(), 1)));
        trace.event(Event::Root { prime, base, root });
    }

    fn divide(&mut self, mut divisions: Euclid<Gaussian>, trace: &mut Trace<Event>) {
        match divisions.next().expect("the divisions end with the gcd") {
            euclid::Event::Divide { dividend, divisor, quotient, remainder } => {
                self.divisions = Some(divisions);
                trace.line(DIVIDE).set("r", &remainder);
                trace.event(Event::Divide { dividend, divisor, quotient, remainder });
            }
            euclid::Event::Gcd { gcd } => {
                let (prime, exponent) =
                    self.powers.last().cloned().expect("the prime that is split");
                let power =
                    repeat_n(&gcd, exponent).fold(gcd.one_of_ring(), |all, next| all.times(next));
                trace.line(GCD).set("g", &gcd).event(Event::Split { prime, gcd });
                trace.line(MULTIPLY);
                self.multiply(power, trace);
            }
        }
    }

    fn multiply(&mut self, factor: Gaussian, trace: &mut Trace<Event>) {
        let (prime, exponent) = self.powers.pop().expect("the prime whose turn it is");
        let product = self.product.times(&factor);
        let before = std::mem::replace(&mut self.product, product.clone());
        trace.set("z", &product).event(Event::Multiply {
            prime,
            exponent,
            before,
            factor,
            product,
        });
    }
}

engine!(TwoSquares, Event);

impl Algorithm for TwoSquares {
    fn variables(&self) -> &'static [&'static str] {
        &["p", "k", "x", "g", "z"]
    }

    fn listing(&self) -> Vec<Line> {
        vec![FACTOR, OBSTACLE, EACH, WHOLE, ROOT, DIVIDE, GCD, MULTIPLY, RETURN]
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        let (primes, exponents) = self.powers.iter().rev().cloned().unzip();
        trace.line(FACTOR).set("z", &self.product);
        trace.event(Event::Factors { number: self.number.clone(), primes, exponents });
        let mut ascending = self.powers.iter().rev();
        let obstacle = ascending.find(|(prime, exponent)| stays_prime(prime) && exponent % 2 == 1);
        trace.test(OBSTACLE, obstacle.is_some());
        if let Some((prime, exponent)) = obstacle.cloned() {
            trace.set("p", &prime).set("k", &exponent).event(Event::Obstacle { prime, exponent });
            trace.finish();
        }
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        match self.divisions.take() {
            Some(divisions) => self.divide(divisions, trace),
            None => self.next_prime(trace),
        }
    }
}

/// Whether a prime is still prime among the Gaussian integers.
pub(crate) fn stays_prime(prime: &BigInt) -> bool {
    prime % 4 == BigInt::from(3)
}

/// By Euler's criterion `base^((p − 1)/2)` is 1 for a square and −1 for any other base, so half
/// that power is a root. Any third value shows that `prime` is none, and ends the search.
fn root_of_minus_one(prime: &BigInt) -> Option<(Option<BigInt>, BigInt)> {
    if *prime == BigInt::from(2) {
        return Some((None, BigInt::one()));
    }
    let quarter = prime / 4;
    let candidates = (2..=u32::MAX).map(BigInt::from).take_while(|base| base < prime);
    let (base, root) = candidates
        .map(|base| (base.clone(), base.modpow(&quarter, prime)))
        .find(|(_, root)| !(root * root % prime).is_one())?;
    Some((Some(base), (prime - &root).min(root)))
}

#[cfg(test)]
mod tests {
    use num_integer::Roots;

    use super::*;

    fn last_event(number: BigInt, primes: Vec<BigInt>) -> Event {
        TwoSquares::new(number, primes).unwrap().last().unwrap()
    }

    #[test]
    fn squares_are_found_exactly_where_a_search_finds_them() {
        let sieve = primal::Sieve::new(100);
        for number in 0..1500_usize {
            let powers = sieve.factor(number).unwrap_or_default().into_iter();
            let primes = powers.flat_map(|(prime, times)| repeat_n(prime.into(), times)).collect();
            match last_event(number.into(), primes) {
                Event::Squares { squares: [a, b] } => {
                    assert!(!a.is_negative() && a <= b);
                    assert_eq!(&a * &a + &b * &b, number.into());
                }
                Event::Obstacle { .. } => {
                    let mut rests = (0..=number.sqrt()).map(|a| number - a * a);
                    assert!(rests.all(|rest| rest.sqrt().pow(2) != rest), "{number}");
                }
                last => panic!("{number} ended in {last:?}"),
            }
        }
    }

    #[test]
    fn a_long_prime_splits() {
        let prime: BigInt = (BigInt::one() << 255) - 19;
        let Event::Squares { squares: [a, b] } = last_event(prime.clone(), vec![prime.clone()])
        else {
            panic!("no squares");
        };
        assert_eq!(&a * &a + &b * &b, prime);
    }

    #[test]
    fn factors_must_fit_the_number() {
        for (number, factors) in [(-5, vec![]), (6, vec![2]), (6, vec![-2, -3]), (0, vec![0])] {
            let factors = factors.into_iter().map(BigInt::from).collect();
            assert!(TwoSquares::new(number.into(), factors).is_none());
        }
    }
}
