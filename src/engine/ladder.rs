//! A ladder of sieves, on which one idea at a time makes a hopeless algorithm fast.
//!
//! ```text
//! list 2 … n
//! for i ← 2 … n:              from Bounded on: up to √n
//!                             from Eratosthenes on: only if i is still listed
//!     for k ← 2 … n:          from Bounded on: i … n/i;  Backward: downwards
//!                             Flawed and Backward: only if k is still listed
//!         strike i·k
//! ```
//!
//! Segmented makes the strikes of Eratosthenes, but finishes one stretch of the list at a time.

use std::collections::TryReserveError;
use std::ops::Range;

use serde::Serialize;

use super::json::field;
pub use crate::math::ladder::Rung;
use crate::math::ladder::{List, segment_length};

/// What [`Ladder`] reports.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// A product on the list is struck.
    Strike {
        /// `i · k`.
        number: u64,
        /// The factor of the outer loop.
        i: u64,
        /// The factor of the inner loop.
        k: u64,
        /// Whether it was struck before.
        repeated: bool,
    },
    /// A run of strikes that all land beyond the end of the list.
    Overshoot {
        /// The first i of the run.
        i: u64,
        /// The first k. If it is 2, the run takes in every later i too.
        k: u64,
        /// How many strikes the run has.
        times: u64,
    },
    /// An i is passed over, as it is struck.
    SkipI {
        /// The struck number.
        i: u64,
    },
    /// A k is passed over, as it is struck.
    SkipK {
        /// The factor of the outer loop.
        i: u64,
        /// The struck number.
        k: u64,
        /// Whether `i · k` is left standing by that.
        escapes: bool,
    },
    /// The next stretch of the list is taken up.
    Segment {
        /// Its first number.
        from: u64,
        /// Its last number.
        to: u64,
    },
    /// The loops have ended.
    Finish {
        /// How many numbers are left.
        count: u64,
    },
}

/// Strikes products from the list 2 … n, in the way of one [`Rung`].
#[derive(Clone, Debug)]
pub struct Ladder {
    rung: Rung,
    n: u64,
    list: List,
    /// The part of the list that is worked on: all of it, except on the segmented rung.
    low: u64,
    high: u64,
    i: u64,
    /// The values of k that this i has still to take.
    ks: Range<u64>,
    finished: bool,
}

impl Ladder {
    /// Takes one bit of memory for each number, and fails if that is not to be had.
    pub fn new(rung: Rung, n: u32) -> Result<Self, TryReserveError> {
        let n = u64::from(n);
        let mut list = List::full(n + 1)?;
        list.strike(0);
        list.strike(1);
        let high = if rung == Rung::Segmented { 0 } else { n };
        Ok(Self { rung, n, list, low: 1, high, i: 1, ks: 0..0, finished: false })
    }

    /// Whether the number is still listed.
    pub fn stands(&self, number: u64) -> bool {
        self.list.holds(number)
    }

    /// Whether the current i has taken its last k.
    pub fn is_round_over(&self) -> bool {
        self.ks.is_empty()
    }

    fn has_next_i(&self) -> bool {
        let next = self.i + 1;
        if self.rung == Rung::Naive { next <= self.n } else { next * next <= self.high }
    }

    fn take_next_i(&mut self) -> Option<Event> {
        self.i += 1;
        let i = self.i;
        self.ks = match self.rung {
            Rung::Naive => 2..self.n + 1,
            // Each segment would pass over the same numbers again, which is not worth telling.
            Rung::Segmented if !self.stands(i) => return None,
            Rung::Eratosthenes | Rung::Flawed | Rung::Backward if !self.stands(i) => {
                return Some(Event::SkipI { i });
            }
            _ => i.max(self.low.div_ceil(i))..self.high / i + 1,
        };
        None
    }

    fn take_k(&mut self, k: u64) -> Event {
        let (i, number) = (self.i, self.i * k);
        if number > self.n {
            return self.overshoot(k);
        }
        if matches!(self.rung, Rung::Flawed | Rung::Backward) && !self.stands(k) {
            return Event::SkipK { i, k, escapes: self.stands(number) };
        }
        let repeated = !self.stands(number);
        self.list.strike(number);
        Event::Strike { number, i, k, repeated }
    }

    fn overshoot(&mut self, k: u64) -> Event {
        let i = self.i;
        self.ks = 0..0;
        if k == 2 {
            self.i = self.n;
        }
        Event::Overshoot { i, k, times: (self.i - i + 1) * (self.n - k + 1) }
    }

    fn take_next_segment(&mut self) -> Event {
        (self.low, self.high) = (self.high + 1, self.n.min(self.high + segment_length(self.n)));
        self.i = 1;
        Event::Segment { from: self.low, to: self.high }
    }
}

impl Iterator for Ladder {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        while !self.finished {
            let k = if self.rung == Rung::Backward { self.ks.next_back() } else { self.ks.next() };
            let event = match k {
                Some(k) => Some(self.take_k(k)),
                None if self.has_next_i() => self.take_next_i(),
                None if self.high < self.n => Some(self.take_next_segment()),
                None => {
                    self.finished = true;
                    Some(Event::Finish { count: self.list.count() })
                }
            };
            if event.is_some() {
                return event;
            }
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::{Budget, ladder};

    #[test]
    fn every_rung_steps_as_its_real_loops_run() {
        for (rung, n) in
            Rung::ALL.into_iter().flat_map(|rung| (0..130).chain([961]).map(move |n| (rung, n)))
        {
            let mut engine = Ladder::new(rung, n).unwrap();
            let (mut strikes, mut struck) = (0, std::collections::HashSet::new());
            for event in engine.by_ref() {
                match event {
                    Event::Strike { number, i, k, repeated } => {
                        assert!(number == i * k && i.min(k) > 1 && number <= n.into());
                        assert_eq!(repeated, !struck.insert(number));
                        assert!(!(repeated && rung == Rung::Backward));
                        strikes += 1;
                    }
                    Event::Overshoot { times, .. } => strikes += times,
                    Event::SkipK { escapes, .. } => assert!(!escapes || rung == Rung::Flawed),
                    _ => {}
                }
            }
            let real = ladder::run(rung, n.into(), &Budget::default()).unwrap();
            assert_eq!(strikes, real.strikes, "{rung:?} to {n}");
            assert!(engine.list.numbers().eq(real.numbers()), "{rung:?} to {n}");
        }
    }
}
