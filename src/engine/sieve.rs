//! The sieve of Eratosthenes as it is done by hand.

use std::collections::TryReserveError;

use serde::Serialize;

use super::json::field;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::ladder::List;

const STRIKE_ONE: Line = Line::new(0, "sieve-line-one");
const ANY_FREE: Line = Line::new(0, "sieve-line-any-free");
const UNDERLINE: Line = Line::new(1, "sieve-line-underline");
const SQUARE: Line = Line::new(1, "sieve-line-square");
const WITHIN: Line = Line::new(1, "sieve-line-within");
const STRIKE: Line = Line::new(2, "sieve-line-strike");
const NEXT_MULTIPLE: Line = Line::new(2, "sieve-line-next");
const RETURN: Line = Line::new(0, "sieve-line-return");

/// What [`Sieve`] reports.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// The first free number is a prime.
    Underline {
        /// The prime.
        number: u64,
    },
    /// A number is no prime.
    Strike {
        /// The number.
        number: u64,
        /// The prime that it is a multiple of. There is none for 1.
        by: Option<u64>,
    },
    /// No number is free any more.
    Finish {
        /// How many are underlined.
        count: u64,
    },
}

/// Underlines and strikes the numbers from 1 to a last one.
#[derive(Clone, Debug)]
pub struct Sieve {
    last: u64,
    standing: List,
    /// The greatest that is underlined, or 1.
    prime: u64,
    /// Its next multiple. Once that is beyond the list, the next prime has its turn.
    multiple: u64,
    trace: Trace<Event>,
}

impl Sieve {
    /// Takes one bit of memory for each number, and fails if that is not to be had.
    pub fn new(last: u32) -> Result<Self, TryReserveError> {
        let last = u64::from(last);
        let mut standing = List::full(last + 1)?;
        standing.strike(0);
        Ok(Self { last, standing, prime: 1, multiple: last + 1, trace: Trace::default() })
    }

    /// Whether the number is not struck.
    pub fn stands(&self, number: u64) -> bool {
        self.standing.holds(number)
    }

    /// Whether the current prime has no more multiples to strike.
    pub fn is_round_over(&self) -> bool {
        !self.stands(1) && self.first_standing(self.multiple, self.prime).is_none()
    }

    fn first_standing(&self, from: u64, stride: u64) -> Option<u64> {
        (from..=self.last).step_by(stride as usize).find(|&number| self.stands(number))
    }

    fn take_next_prime(&mut self, trace: &mut Trace<Event>) {
        let free = self.first_standing(self.prime + 1, 1);
        trace.forget("m").test(ANY_FREE, free.is_some());
        let Some(prime) = free else {
            let count = self.standing.count();
            trace.line(RETURN).set("count", &count);
            trace.event(Event::Finish { count });
            return trace.finish();
        };
        self.prime = prime;
        trace.line(UNDERLINE).set("p", &prime);
        trace.event(Event::Underline { number: prime });
        self.multiple = prime * prime;
        trace.line(SQUARE).set("m", &self.multiple);
        trace.test(WITHIN, self.multiple <= self.last);
    }

    fn strike_multiple(&mut self, trace: &mut Trace<Event>) {
        if trace.test(STRIKE, self.stands(self.multiple)) {
            self.standing.strike(self.multiple);
            trace.event(Event::Strike { number: self.multiple, by: Some(self.prime) });
        }
        self.multiple += self.prime;
        trace.line(NEXT_MULTIPLE).set("m", &self.multiple);
        trace.test(WITHIN, self.multiple <= self.last);
    }
}

engine!(Sieve, Event);

impl Algorithm for Sieve {
    fn variables(&self) -> &'static [&'static str] {
        &["n", "p", "m"]
    }

    fn listing(&self) -> Vec<Line> {
        vec![STRIKE_ONE, ANY_FREE, UNDERLINE, SQUARE, WITHIN, STRIKE, NEXT_MULTIPLE, RETURN]
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        trace.given("n", &self.last);
        if self.last >= 1 {
            self.standing.strike(1);
            trace.line(STRIKE_ONE);
            trace.event(Event::Strike { number: 1, by: None });
        }
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        if self.multiple <= self.last {
            self.strike_multiple(trace);
        } else {
            self.take_next_prime(trace);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_number_is_marked_once_and_rightly() {
        for last in (0..130).chain([961, 5000]) {
            let mut marked = Vec::new();
            for event in Sieve::new(last).unwrap() {
                match event {
                    Event::Underline { number } => {
                        assert!(primal::is_prime(number));
                        marked.push(number);
                    }
                    Event::Strike { number, by } => {
                        assert_eq!(by, (2..number).find(|divisor| number % divisor == 0));
                        marked.push(number);
                    }
                    Event::Finish { count } => {
                        assert_eq!(count as usize, primal::StreamingSieve::prime_pi(last as usize))
                    }
                }
            }
            marked.sort_unstable();
            assert!(marked.into_iter().eq(1..=last.into()), "up to {last}");
        }
    }
}
