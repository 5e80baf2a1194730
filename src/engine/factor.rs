//! Prime factors by trial division.
//!
//! ```text
//! d ← 2
//! while d · d ≤ n:
//!     if d divides n: note d;  n ← n / d
//!     else:           d ← the next divisor
//! if n > 1: note n
//! ```
//!
//! A 64-bit number can take two thousand million trials. So a faster method finds the factors
//! first, and a long run of divisors that are known to fail is reported as one event.

use std::f64::consts::LN_10;
use std::mem;
use std::sync::Arc;

use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};
use serde::Serialize;

use super::json::field;
use crate::math::factor::{Certainty, Factorization, factorize, is_prime};
use crate::math::{BigInt, Budget, big, log10, primes};

/// More divisions by one prime than this are reported as one event.
const LONGEST_POWER: u64 = 16;
/// A run of failures is folded if it goes on over more numbers than this.
const LONGEST_RUN: u32 = 24;
/// Among divisors below this, a few failures are shown before the fold. Later, one is.
const SMALL_DIVISOR: u32 = 100;
/// Primes are counted in runs up to this long and this high, which takes about a millisecond.
const COUNTED_RUN: u64 = 2_000_000;
const COUNTED_HEIGHT: u64 = 1 << 34;

/// Which divisors are tried after 2.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Divisors {
    /// 3, 5, 7, 9, 11, …
    Odd,
    /// 3, 5, 7, 11, 13, …
    Primes,
}

/// What [`TrialDivision`] reports.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// A negative number gives up the factor −1.
    Sign {
        /// The number without its sign.
        rest: BigInt,
    },
    /// One trial. Without a remainder, the divisor is a prime factor and the quotient is the rest.
    Divide {
        /// What is left of the number.
        dividend: BigInt,
        /// The divisor that is tried.
        divisor: BigInt,
        /// How often it goes in.
        quotient: BigInt,
        /// Zero if the trial succeeds.
        remainder: BigInt,
    },
    /// Many successful trials of one prime.
    Power {
        /// What was left of the number.
        dividend: BigInt,
        /// The prime.
        divisor: BigInt,
        /// How often it is divided out.
        times: u64,
        /// What is left now.
        quotient: BigInt,
    },
    /// Many trials that all fail.
    Skip {
        /// Where the run starts.
        from: BigInt,
        /// Where it ends.
        to: BigInt,
        /// How many divisors lie in it, ends included.
        count: BigInt,
        /// Whether the count is an estimate.
        estimated: bool,
    },
    /// No divisor up to the root of the rest divides it.
    Prime {
        /// The rest, which is the last factor.
        prime: BigInt,
        /// False from 2⁶⁴ on, where a primality test stands in for the trials.
        proven: bool,
    },
    /// The search was stopped before this part was split.
    GiveUp {
        /// What is left of the number.
        rest: BigInt,
    },
    /// There is nothing more to try.
    Done,
}

/// The trials that take a number apart.
#[derive(Clone, Debug)]
pub struct TrialDivision {
    rest: BigInt,
    /// The root of the rest, rounded down.
    bound: BigInt,
    divisor: BigInt,
    divisors: Divisors,
    known: Arc<Factorization>,
    /// The place of the next factor among the known primes, and how often it was divided out.
    upcoming: (usize, u64),
    failures_in_a_row: u32,
    stage: Stage,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    Trying,
    AllFound,
    Over,
}

impl TrialDivision {
    /// Gives `None` for 0. A number with two factors of more than 30 digits may take very long.
    pub fn new(number: BigInt, divisors: Divisors) -> Option<Self> {
        let known = factorize(number.magnitude(), &Budget::default());
        (!number.is_zero()).then(|| Self::knowing(number, divisors, Arc::new(known)))
    }

    /// If `known` has a rest, nothing can be said of failures, and only its primes are tried.
    pub(crate) fn knowing(number: BigInt, divisors: Divisors, known: Arc<Factorization>) -> Self {
        Self {
            bound: big::square_root(&number.abs()),
            rest: number,
            divisor: 2.into(),
            divisors,
            known,
            upcoming: (0, 0),
            failures_in_a_row: 0,
            stage: Stage::Trying,
        }
    }

    /// What is left of the number.
    pub fn rest(&self) -> &BigInt {
        &self.rest
    }

    /// The greatest divisor that may have to be tried.
    pub fn bound(&self) -> &BigInt {
        &self.bound
    }

    /// Whether a factor is still to come.
    pub fn is_trying(&self) -> bool {
        self.stage == Stage::Trying
    }

    fn try_next(&mut self) -> Event {
        let is_complete = self.known.rest.is_none();
        let Some(factor) = self.known.primes.get(self.upcoming.0) else {
            self.stage = if is_complete { Stage::Over } else { Stage::AllFound };
            return if is_complete {
                Event::Done
            } else {
                Event::GiveUp { rest: self.rest.clone() }
            };
        };
        let (prime, left) = (BigInt::from(factor.prime.clone()), factor.exponent - self.upcoming.1);
        if is_complete && self.divisor > self.bound {
            self.stage = Stage::AllFound;
            return Event::Prime { prime, proven: factor.certainty == Certainty::Proven };
        }
        if is_complete && self.divisor < prime {
            return self.skip_towards(&prime).unwrap_or_else(|| self.fail());
        }
        // The very last factor is never divided out: it is what remains.
        let is_last = is_complete && self.upcoming.0 + 1 == self.known.primes.len();
        let times = Some(left - u64::from(is_last)).filter(|&run| run > LONGEST_POWER).unwrap_or(1);
        let (place, taken) = self.upcoming;
        self.upcoming = if times == left { (place + 1, 0) } else { (place, taken + times) };
        self.divide_out(prime, times)
    }

    fn divide_out(&mut self, divisor: BigInt, times: u64) -> Event {
        let quotient = &self.rest / num_traits::Pow::pow(&divisor, times);
        let dividend = mem::replace(&mut self.rest, quotient.clone());
        self.bound = big::square_root(&quotient);
        (self.divisor, self.failures_in_a_row) = (divisor.clone(), 0);
        match times {
            1 => Event::Divide { dividend, divisor, quotient, remainder: BigInt::ZERO },
            _ => Event::Power { dividend, divisor, times, quotient },
        }
    }

    fn fail(&mut self) -> Event {
        let (quotient, remainder) = self.rest.div_rem(&self.divisor);
        let next = self.divisors.after(&self.divisor);
        let divisor = mem::replace(&mut self.divisor, next);
        self.failures_in_a_row += 1;
        Event::Divide { dividend: self.rest.clone(), divisor, quotient, remainder }
    }

    fn skip_towards(&mut self, prime: &BigInt) -> Option<Event> {
        let shown = if self.divisor < SMALL_DIVISOR.into() { 4 } else { 1 };
        let end = (prime - 1_u8).min(self.bound.clone());
        let to = if end.is_odd() { end } else { end - 1 };
        let is_long = &to - &self.divisor > LONGEST_RUN.into() || self.divisor.bits() > 64;
        (is_long && self.failures_in_a_row >= shown).then(|| {
            let from = mem::replace(&mut self.divisor, &to + 2);
            let (count, estimated) = self.divisors.count(&from, &to);
            Event::Skip { from, to, count, estimated }
        })
    }
}

impl Iterator for TrialDivision {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        match self.stage {
            Stage::Trying if self.rest.is_negative() => {
                self.rest = self.rest.abs();
                Some(Event::Sign { rest: self.rest.clone() })
            }
            Stage::Trying => Some(self.try_next()),
            Stage::AllFound => {
                self.stage = Stage::Over;
                Some(Event::Done)
            }
            Stage::Over => None,
        }
    }
}

impl Divisors {
    /// Beyond 2⁶⁴ it is the next odd number, where a folded run starts.
    fn after(self, divisor: &BigInt) -> BigInt {
        let word = divisor.to_u64().filter(|_| self == Self::Primes);
        match word.and_then(|word| (word..u64::MAX).skip(1).find(|&next| is_prime(next))) {
            Some(prime) => prime.into(),
            None => (divisor + 1) | BigInt::one(),
        }
    }

    /// How many lie between two odd numbers, and whether that is an estimate.
    fn count(self, from: &BigInt, to: &BigInt) -> (BigInt, bool) {
        if self == Self::Odd {
            return ((to - from) / 2 + 1, false);
        }
        let counted = from.to_u64().zip(to.to_u64()).and_then(|(from, to)| {
            let is_quick = to - from <= COUNTED_RUN && to <= COUNTED_HEIGHT;
            is_quick.then(|| primes::count(from..=to, 1, &Budget::default()).ok())?
        });
        counted.map_or_else(|| (estimated_primes(from, to), true), |count| (count.into(), false))
    }
}

/// Near x, one number in ln x is prime. The estimate keeps two digits, so as to claim no more.
fn estimated_primes(from: &BigInt, to: &BigInt) -> BigInt {
    let mean_gap = log10(to) * LN_10 - 1.0 + 10_f64.powf(log10(from) - log10(to));
    let count: BigInt = (to - from) * 1000 / (1000.0 * mean_gap).max(1.0) as u64;
    let unit = big::ten_to(big::digit_count(&count).saturating_sub(2) as u32);
    (count + &unit / 2_u8) / &unit * unit
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    /// The factors and the number of trials, as the events tell them.
    fn reported(number: u64, divisors: Divisors) -> (Vec<BigInt>, BigInt) {
        let (mut factors, mut trials) = (Vec::new(), BigInt::ZERO);
        for event in TrialDivision::new(number.into(), divisors).unwrap() {
            match event {
                Event::Divide { dividend, divisor, quotient, remainder } => {
                    assert_eq!(dividend, quotient * &divisor + &remainder);
                    factors.extend(remainder.is_zero().then_some(divisor));
                    trials += 1;
                }
                Event::Power { divisor, times, .. } => {
                    factors.extend(vec![divisor; times as usize]);
                    trials += times;
                }
                Event::Skip { count, .. } => trials += count,
                Event::Prime { prime, .. } => factors.push(prime),
                _ => {}
            }
        }
        (factors, trials)
    }

    fn plain_loop(mut n: u64, divisors: Divisors) -> (Vec<BigInt>, BigInt) {
        let is_tried = |&d: &u64| d % 2 == 1 && (divisors == Divisors::Odd || primal::is_prime(d));
        let (mut factors, mut trials, mut d) = (Vec::new(), 0, 2);
        while d * d <= n {
            trials += 1;
            if n.is_multiple_of(d) {
                factors.push(d.into());
                n /= d;
            } else {
                d = (d + 1..).find(is_tried).unwrap();
            }
        }
        factors.extend((n > 1).then(|| n.into()));
        (factors, trials.into())
    }

    #[test]
    fn the_hardest_words_take_a_few_steps() {
        for number in [u64::MAX, u64::MAX - 58, 4_294_967_291 * 4_294_967_279, 1 << 63] {
            for divisors in [Divisors::Odd, Divisors::Primes] {
                assert!(TrialDivision::new(number.into(), divisors).unwrap().count() < 50);
                assert_eq!(reported(number, divisors).0.iter().product::<BigInt>(), number.into());
            }
        }
    }

    #[test]
    fn the_estimate_is_right_to_two_digits() {
        // There are 203,280,221 primes below 2³².
        assert_eq!(estimated_primes(&11.into(), &u32::MAX.into()), 200_000_000.into());
    }

    proptest! {
        #![proptest_config(seeded(150))]

        #[test]
        fn folding_keeps_factors_and_count(odd in 1..3_000_000_u64, shift in 0..20_u32, twos in 0..24_u32) {
            let number = (odd >> shift).max(1) << twos;
            for divisors in [Divisors::Odd, Divisors::Primes] {
                prop_assert_eq!(reported(number, divisors), plain_loop(number, divisors));
            }
        }
    }
}
