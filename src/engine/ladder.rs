//! A ladder of sieves, on which one idea at a time makes a hopeless algorithm fast.
//!
//! Segmented makes the strikes of Eratosthenes, but finishes one stretch of the list at a time.

use std::collections::TryReserveError;
use std::ops::Range;

use serde::Serialize;

use super::json::field;
use super::trace::{Algorithm, Line, Trace, engine};
pub use crate::math::ladder::Rung;
use crate::math::ladder::{List, segment_length};

const LIST: Line = Line::new(0, "ladder-line-list");
const EACH_SEGMENT: Line = Line::new(0, "ladder-line-segment");
const IF_I: Line = Line::new(0, "ladder-line-if-i");
const IF_K: Line = Line::new(0, "ladder-line-if-k");
const STRIKE: Line = Line::new(0, "ladder-line-strike");
const RETURN: Line = Line::new(0, "ladder-line-return");

fn i_loop(rung: Rung) -> Line {
    Line::new(
        0,
        match rung {
            Rung::Naive => "ladder-line-every-i",
            Rung::Segmented => "ladder-line-i-within",
            Rung::Bounded | Rung::Eratosthenes | Rung::Flawed | Rung::Backward => "ladder-line-i",
        },
    )
}

fn k_loop(rung: Rung) -> Line {
    Line::new(
        0,
        match rung {
            Rung::Naive => "ladder-line-every-k",
            Rung::Backward => "ladder-line-k-down",
            Rung::Segmented => "ladder-line-k-within",
            Rung::Bounded | Rung::Eratosthenes | Rung::Flawed => "ladder-line-k",
        },
    )
}

fn looks_at_i(rung: Rung) -> bool {
    !matches!(rung, Rung::Naive | Rung::Bounded)
}

fn looks_at_k(rung: Rung) -> bool {
    matches!(rung, Rung::Flawed | Rung::Backward)
}

pub(crate) fn listing(rung: Rung) -> Vec<Line> {
    let nested = [
        (rung == Rung::Segmented).then_some(EACH_SEGMENT),
        Some(i_loop(rung)),
        looks_at_i(rung).then_some(IF_I),
        Some(k_loop(rung)),
        looks_at_k(rung).then_some(IF_K),
        Some(STRIKE),
    ];
    let nested = nested.into_iter().flatten().zip(0..).map(|(line, depth)| Line { depth, ..line });
    [LIST].into_iter().chain(nested).chain([RETURN]).collect()
}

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
    is_in_k_loop: bool,
    /// The numbers that were not struck twice, if anyone asks.
    spared: Option<List>,
    trace: Trace<Event>,
}

impl Ladder {
    /// Takes one bit of memory for each number, and fails if that is not to be had.
    pub fn new(rung: Rung, n: u32) -> Result<Self, TryReserveError> {
        let n = u64::from(n);
        let mut list = List::full(n + 1)?;
        list.strike(0);
        list.strike(1);
        let high = if rung == Rung::Segmented { 0 } else { n };
        Ok(Self {
            rung,
            n,
            list,
            low: 1,
            high,
            i: 1,
            ks: 0..0,
            is_in_k_loop: false,
            spared: None,
            trace: Trace::default(),
        })
    }

    /// Takes a second bit for each number.
    pub(crate) fn noting_repeats(self) -> Result<Self, TryReserveError> {
        Ok(Self { spared: Some(List::full(self.n + 1)?), ..self })
    }

    pub(crate) fn was_struck_twice(&self, number: u64) -> bool {
        self.spared.as_ref().is_some_and(|spared| !spared.holds(number))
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

    fn take_next_i(&mut self, trace: &mut Trace<Event>) {
        self.i += 1;
        let i = self.i;
        trace.set("i", &i).forget("k");
        if looks_at_i(self.rung) && !trace.test(IF_I, self.stands(i)) {
            // Each segment would pass over the same numbers again, which is not worth telling.
            if self.rung != Rung::Segmented {
                trace.event(Event::SkipI { i });
            }
            return;
        }
        self.is_in_k_loop = true;
        self.ks = match self.rung {
            Rung::Naive => 2..self.n + 1,
            _ => i.max(self.low.div_ceil(i))..self.high / i + 1,
        };
    }

    fn take_next_k(&mut self, trace: &mut Trace<Event>) {
        let next = if self.rung == Rung::Backward { self.ks.next_back() } else { self.ks.next() };
        self.is_in_k_loop = trace.test(k_loop(self.rung), next.is_some());
        let Some(k) = next else { return };
        let i = self.i;
        let number = self.i * k;
        trace.set("k", &k);
        if looks_at_k(self.rung) && !trace.test(IF_K, self.stands(k)) {
            return trace.event(Event::SkipK { i, k, escapes: self.stands(number) });
        }
        trace.line(STRIKE).set("product", &number);
        if number > self.n {
            return trace.event(self.overshoot(k));
        }
        let repeated = !self.stands(number);
        self.list.strike(number);
        if let Some(spared) = self.spared.as_mut().filter(|_| repeated) {
            spared.strike(number);
        }
        trace.event(Event::Strike { number, i, k, repeated });
    }

    fn overshoot(&mut self, k: u64) -> Event {
        let i = self.i;
        self.ks = 0..0;
        if k == 2 {
            self.i = self.n;
        }
        Event::Overshoot { i, k, times: (self.i - i + 1) * (self.n - k + 1) }
    }

    fn take_next_segment(&mut self, trace: &mut Trace<Event>) {
        (self.low, self.high) = (self.high + 1, self.n.min(self.high + segment_length(self.n)));
        self.i = 1;
        trace.set("s", &self.low).set("e", &self.high).forget("i").forget("k");
        trace.event(Event::Segment { from: self.low, to: self.high });
    }
}

engine!(Ladder, Event);

impl Algorithm for Ladder {
    fn variables(&self) -> &'static [&'static str] {
        if self.rung == Rung::Segmented { &["n", "s", "e", "i", "k"] } else { &["n", "i", "k"] }
    }

    fn listing(&self) -> Vec<Line> {
        listing(self.rung)
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        trace.given("n", &self.n).line(LIST);
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        let is_segmented = self.rung == Rung::Segmented;
        let is_in_i_loop = !is_segmented || self.high > 0;
        if self.is_in_k_loop {
            self.take_next_k(trace);
        } else if is_in_i_loop && trace.test(i_loop(self.rung), self.has_next_i()) {
            self.take_next_i(trace);
        } else if is_segmented && trace.test(EACH_SEGMENT, self.high < self.n) {
            self.take_next_segment(trace);
        } else {
            let count = self.list.count();
            trace.line(RETURN).set("count", &count).event(Event::Finish { count });
            trace.finish();
        }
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
            let mut strikes = 0;
            let mut struck = std::collections::HashSet::new();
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
