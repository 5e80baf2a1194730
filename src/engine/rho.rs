//! Pollard's rho with Floyd's tortoise and hare, where f(x) = (x² + c) mod n.
//!
//! Twos are divided out first, because no c splits 4. For an odd composite some c always works:
//! the first difference is (c + 2)(c + 6). A primality test says which parts need no splitting.

use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use serde::Serialize;

use super::json::field;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::factor::{Certainty, test_primality};
use crate::math::{BigInt, Budget, Cancelled, big};

const EACH_PART: Line = Line::new(0, "rho-line-each");
pub(crate) const EASY: Line = Line::new(1, "rho-line-easy");
const SET_OUT: Line = Line::new(1, "rho-line-start");
const TEST: Line = Line::new(1, "rho-line-test");
pub(crate) const TORTOISE: Line = Line::new(2, "rho-line-tortoise");
pub(crate) const HARE: Line = Line::new(2, "rho-line-hare");
pub(crate) const GCD: Line = Line::new(2, "rho-line-gcd");
const AGAIN: Line = Line::new(1, "rho-line-again");
pub(crate) const SPLIT: Line = Line::new(1, "rho-line-split");

/// Where tortoise and hare set out.
pub const START: u8 = 2;
/// After this many rounds, those that find nothing are reported as one event.
const SHOWN_ROUNDS: u64 = 12;
/// In a folded run, this many rounds share one gcd.
const BATCH: u64 = 64;

/// What [`Rho`] reports.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// Tortoise and hare set out on a part that is composite.
    Walk {
        /// The part.
        number: BigInt,
        /// The c in x² + c.
        constant: u64,
    },
    /// The tortoise has taken one more step and the hare two.
    Round {
        /// The steps of the tortoise so far.
        round: u64,
        /// One, unless a run of rounds that find nothing is folded.
        times: u64,
        /// The tortoise.
        x: BigInt,
        /// The hare.
        y: BigInt,
        /// The greatest common divisor of their difference and the part.
        gcd: BigInt,
    },
    /// `number = divisor · quotient`.
    Split {
        /// The part.
        number: BigInt,
        /// What a walk found, or −1, or the twos of an even number.
        divisor: BigInt,
        /// The other factor.
        quotient: BigInt,
    },
    /// A part is a prime, or a power of 2.
    Prime {
        /// The prime.
        prime: BigInt,
        /// One, except for the twos.
        exponent: u64,
        /// False from 2⁶⁴ on, where the test is not known to be always right.
        proven: bool,
    },
    /// The search was stopped before this part was split.
    GiveUp {
        /// The part.
        rest: BigInt,
        /// False if even its primality test was stopped.
        composite: bool,
    },
    /// No part is left.
    Done,
}

/// The walks that take a number apart. To find a prime p, one event may take about √p rounds.
#[derive(Clone, Debug)]
pub struct Rho {
    /// The last is the next to be looked at.
    parts: Vec<BigInt>,
    walk: Option<Walk>,
    budget: Budget,
    trace: Trace<Event>,
}

#[derive(Clone, Debug)]
struct Walk {
    number: BigInt,
    constant: u64,
    round: u64,
    x: BigInt,
    y: BigInt,
    gcd: BigInt,
}

/// `(x² + constant) mod modulus`.
pub fn step(x: &BigInt, constant: u64, modulus: &BigInt) -> BigInt {
    (x * x + constant) % modulus
}

impl Rho {
    /// Gives `None` for 0.
    pub fn new(number: BigInt) -> Option<Self> {
        (!number.is_zero()).then(|| Self::until(number, Budget::default()))
    }

    /// Gives up on parts from 2⁶⁴ on once the budget is spent.
    pub(crate) fn until(number: BigInt, budget: Budget) -> Self {
        let parts = if number.magnitude().is_one() { Vec::new() } else { vec![number] };
        Self { parts, walk: None, budget, trace: Trace::default() }
    }

    fn check(&self, number: &BigInt) -> Result<(), Cancelled> {
        if number.bits() <= 64 { Ok(()) } else { self.budget.check() }
    }

    /// Settles a part that needs no walk.
    fn examine(&mut self, part: &BigInt) -> Option<Event> {
        let twos = part.trailing_zeros().expect("no part is 0");
        if part.is_negative() {
            return Some(self.split(part.clone(), (-1).into()));
        } else if part.bits() == twos + 1 {
            return Some(Event::Prime { prime: 2.into(), exponent: twos, proven: true });
        } else if twos > 0 {
            return Some(self.split(part.clone(), BigInt::one() << twos));
        }
        match test_primality(part.magnitude(), &self.budget) {
            Ok(true) => {
                let proven = Certainty::of(part.magnitude()) == Certainty::Proven;
                Some(Event::Prime { prime: part.clone(), exponent: 1, proven })
            }
            Ok(false) => None,
            Err(Cancelled) => Some(Event::GiveUp { rest: part.clone(), composite: false }),
        }
    }

    fn take_part(&mut self, trace: &mut Trace<Event>) {
        let next = self.parts.pop();
        trace.forget("c").forget("x").forget("y").forget("g").test(EACH_PART, next.is_some());
        let Some(part) = next else {
            trace.event(Event::Done);
            return trace.finish();
        };
        let settled = self.examine(&part);
        trace.set("n", &part).set("c", &1_u64).test(EASY, settled.is_some());
        match settled {
            Some(event) => trace.event(event),
            None => self.set_out(part, 1, trace),
        }
    }

    fn set_out(&mut self, number: BigInt, constant: u64, trace: &mut Trace<Event>) {
        let x = START.into();
        let y = START.into();
        let gcd = BigInt::one();
        trace.line(SET_OUT).set("x", &x).set("y", &y).set("g", &gcd);
        self.walk = Some(Walk { number: number.clone(), constant, round: 0, x, y, gcd });
        trace.event(Event::Walk { number, constant });
    }

    fn split(&mut self, number: BigInt, divisor: BigInt) -> Event {
        let quotient = &number / &divisor;
        let parts = [&quotient, &divisor].into_iter().filter(|part| part.is_positive());
        self.parts.extend(parts.cloned());
        Event::Split { number, divisor, quotient }
    }

    fn go_on(&mut self, walk: Walk, trace: &mut Trace<Event>) {
        if trace.test(TEST, walk.gcd.is_one()) {
            self.run(walk, trace);
        } else if trace.test(AGAIN, walk.gcd == walk.number) {
            trace.set("c", &(walk.constant + 1));
            self.set_out(walk.number, walk.constant + 1, trace);
        } else {
            trace.line(SPLIT).set("quotient", &(&walk.number / &walk.gcd));
            trace.event(self.split(walk.number, walk.gcd));
        }
    }

    fn run(&mut self, mut walk: Walk, trace: &mut Trace<Event>) {
        if self.check(&walk.number).is_err() {
            return trace.event(Event::GiveUp { rest: walk.number, composite: true });
        }
        let before = walk.round;
        if before == SHOWN_ROUNDS {
            self.hurry(&mut walk);
        }
        if walk.round == before {
            walk.advance();
            walk.gcd = big::gcd(&(&walk.x - &walk.y), &walk.number);
        }
        let Walk { round, x, y, gcd, .. } = self.walk.insert(walk).clone();
        let times = round - before;
        trace.line(TORTOISE).set("x", &x).set("times", &times);
        trace.line(HARE).set("y", &y);
        trace.line(GCD).set("g", &gcd).set("difference", &(&x - &y).abs());
        trace.event(Event::Round { round, times, x, y, gcd });
    }

    /// Goes on to the last round that finds nothing, or as far as time allows. A product has a
    /// factor in common with the number only if one of its differences has.
    fn hurry(&self, walk: &mut Walk) {
        for batch in [BATCH, 1] {
            loop {
                let mut ahead = walk.clone();
                let mut product = BigInt::one();
                for _ in 0..batch {
                    if self.check(&walk.number).is_err() {
                        return;
                    }
                    ahead.advance();
                    product = (product * (&ahead.x - &ahead.y)).mod_floor(&walk.number);
                }
                if !big::gcd(&product, &walk.number).is_one() {
                    break;
                }
                *walk = ahead;
            }
        }
    }
}

impl Walk {
    fn advance(&mut self) {
        let f = |x: &BigInt| step(x, self.constant, &self.number);
        (self.x, self.y) = (f(&self.x), f(&f(&self.y)));
        self.round += 1;
    }
}

engine!(Rho, Event);

impl Algorithm for Rho {
    fn variables(&self) -> &'static [&'static str] {
        &["n", "c", "x", "y", "g"]
    }

    fn listing(&self) -> Vec<Line> {
        vec![EACH_PART, EASY, SET_OUT, TEST, TORTOISE, HARE, GCD, AGAIN, SPLIT]
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        match self.walk.take() {
            Some(walk) => self.go_on(walk, trace),
            None => self.take_part(trace),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_factors(number: u64) {
        let mut product = 1;
        for event in Rho::new(number.into()).unwrap() {
            if let Event::Prime { prime, exponent, .. } = event {
                let prime = u64::try_from(prime).unwrap();
                assert!(primal::is_prime(prime), "{number}");
                product *= prime.pow(exponent as u32);
            }
        }
        assert_eq!(product, number);
    }

    #[test]
    fn small_numbers_and_prime_powers_are_taken_apart() {
        (1..1500).chain([3_u64.pow(40), 1093 * 1093, 65_521_u64.pow(3)]).for_each(assert_factors);
    }

    #[test]
    fn a_folded_run_ends_just_before_the_first_hit() {
        let number = 1_000_003_u64 * 999_983;
        let f = |x: u128| (x * x + 1) % u128::from(number);
        let walk = std::iter::successors(Some((2, 2)), |&(x, y)| Some((f(x), f(f(y)))));
        let misses = walk.skip(1).take_while(|&(x, y)| x.abs_diff(y).gcd(&number.into()) == 1);
        let times = Rho::new(number.into()).unwrap().filter_map(|event| match event {
            Event::Round { times, .. } => Some(times),
            _ => None,
        });
        let folded = misses.count() as u64 - SHOWN_ROUNDS;
        assert_eq!(times.skip(SHOWN_ROUNDS as usize).collect::<Vec<_>>(), [folded, 1]);
    }
}
