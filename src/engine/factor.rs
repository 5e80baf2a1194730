//! Prime factors by trial division.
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
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::factor::{Certainty, Factorization, factorize, is_prime};
use crate::math::{BigInt, Budget, big, log10, primes};

const SIGN: Line = Line::new(0, "factor-line-sign");
const START: Line = Line::new(0, "factor-line-start");
pub(super) const TEST: Line = Line::new(0, "factor-line-test");
pub(crate) const DIVIDES: Line = Line::new(1, "factor-line-divides");
const SPLIT: Line = Line::new(2, "factor-line-split");
const NEXT_ODD: Line = Line::new(1, "factor-line-next-odd");
const NEXT_PRIME: Line = Line::new(1, "factor-line-next-prime");
const STOPPED: Line = Line::new(1, "factor-line-stopped");
const LAST: Line = Line::new(0, "factor-line-last");
const RETURN: Line = Line::new(0, "factor-line-return");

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
    trace: Trace<Event>,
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
            trace: Trace::default(),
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

    pub(crate) fn divisor(&self) -> &BigInt {
        &self.divisor
    }

    pub(crate) fn was_stopped(&self) -> bool {
        self.known.rest.is_some()
    }

    pub(super) fn next_line(&self) -> Line {
        if self.divisors == Divisors::Odd { NEXT_ODD } else { NEXT_PRIME }
    }

    fn try_divisor(&mut self, trace: &mut Trace<Event>) {
        let (quotient, remainder) = self.rest.div_rem(&self.divisor);
        let divides = trace.test(DIVIDES, remainder.is_zero());
        trace.set("q", &quotient).set("r", &remainder);
        if divides {
            return self.divide_out(trace);
        }
        let dividend = self.rest.clone();
        let divisor = self.divisor.clone();
        if let Some(to) = self.end_of_long_run() {
            let (count, estimated) = self.divisors.count(&divisor, &to);
            self.divisor = &to + 2;
            trace.line(self.next_line()).set("d", &self.divisor).set("times", &count);
            trace.event(Event::Skip { from: divisor, to, count, estimated });
        } else {
            self.divisor = self.divisors.after(&divisor);
            self.failures_in_a_row += 1;
            trace.event(Event::Divide { dividend, divisor, quotient, remainder });
            trace.line(self.next_line()).set("d", &self.divisor).set("times", &1_u64);
        }
    }

    fn divide_out(&mut self, trace: &mut Trace<Event>) {
        let (place, taken) = self.upcoming;
        let left = self.known.primes[place].exponent - taken;
        // The very last factor is never divided out: it is what remains.
        let is_last = !self.was_stopped() && place + 1 == self.known.primes.len();
        let run = left - u64::from(is_last);
        let times = if run > LONGEST_POWER { run } else { 1 };
        self.upcoming = if times == left { (place + 1, 0) } else { (place, taken + times) };

        let divisor = self.divisor.clone();
        let quotient = &self.rest / num_traits::Pow::pow(&divisor, times);
        let dividend = mem::replace(&mut self.rest, quotient.clone());
        self.bound = big::square_root(&quotient);
        self.failures_in_a_row = 0;
        trace.line(SPLIT).set("n", &quotient).set("times", &times);
        trace.event(match times {
            1 => Event::Divide { dividend, divisor, quotient, remainder: BigInt::ZERO },
            _ => Event::Power { dividend, divisor, times, quotient },
        });
    }

    /// The last divisor of a run of failures that is too long to show.
    fn end_of_long_run(&self) -> Option<BigInt> {
        let shown = if self.divisor < SMALL_DIVISOR.into() { 4 } else { 1 };
        let prime = BigInt::from(self.known.primes[self.upcoming.0].prime.clone());
        let end = (prime - 1_u8).min(self.bound.clone());
        let to = if end.is_odd() { end } else { end - 1 };
        let is_long = &to - &self.divisor > LONGEST_RUN.into() || self.divisor.bits() > 64;
        (is_long && self.failures_in_a_row >= shown).then_some(to)
    }

    /// Of a search that was stopped, only the successes are known.
    fn try_known_prime(&mut self, trace: &mut Trace<Event>) {
        let next = self.known.primes.get(self.upcoming.0);
        trace.test(STOPPED, next.is_none());
        if let Some(factor) = next {
            self.divisor = factor.prime.clone().into();
            trace.given("d", &self.divisor);
            self.try_divisor(trace);
        } else {
            self.stage = Stage::AllFound;
            trace.event(Event::GiveUp { rest: self.rest.clone() });
        }
    }

    fn finish(&mut self, trace: &mut Trace<Event>) {
        self.stage = Stage::Over;
        trace.line(RETURN).event(Event::Done);
        trace.finish();
    }
}

engine!(TrialDivision, Event);

impl Algorithm for TrialDivision {
    fn variables(&self) -> &'static [&'static str] {
        &["n", "d"]
    }

    fn listing(&self) -> Vec<Line> {
        let mut lines = Vec::from_iter(self.rest.is_negative().then_some(SIGN));
        lines.extend([START, TEST]);
        lines.extend(self.was_stopped().then_some(STOPPED));
        lines.extend([DIVIDES, SPLIT, self.next_line(), LAST, RETURN]);
        lines
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        trace.given("n", &self.rest);
        if self.rest.is_negative() {
            self.rest = self.rest.abs();
            trace.line(SIGN).set("n", &self.rest).event(Event::Sign { rest: self.rest.clone() });
        }
        trace.line(START).set("d", &self.divisor);
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        if self.stage == Stage::AllFound {
            return self.finish(trace);
        }
        if self.was_stopped() {
            return self.try_known_prime(trace);
        }
        let square = &self.divisor * &self.divisor;
        let goes_on = trace.test(TEST, square <= self.rest);
        trace.set("square", &square);
        if goes_on {
            self.try_divisor(trace);
        } else if trace.test(LAST, !self.rest.is_one()) {
            self.stage = Stage::AllFound;
            let proven = self.known.primes[self.upcoming.0].certainty == Certainty::Proven;
            trace.event(Event::Prime { prime: self.rest.clone(), proven });
        } else {
            self.finish(trace);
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
        let mut factors = Vec::new();
        let mut trials = BigInt::ZERO;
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
        let mut factors = Vec::new();
        let mut trials = 0;
        let mut d = 2;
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
