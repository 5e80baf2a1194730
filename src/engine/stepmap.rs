//! The pairs on which Euclid's algorithm takes longest, found by running it backwards.
//!
//! A pair that leads to (a, b) in one division is (q·a + b, a), and q = 1 makes it least.

use serde::Serialize;

use super::json::field;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::{BigInt, big, log10};

const START: Line = Line::new(0, "stepmap-line-start");
const TEST: Line = Line::new(0, "stepmap-line-test");
pub(crate) const RECORD: Line = Line::new(1, "stepmap-line-record");
const BACK: Line = Line::new(1, "stepmap-line-back");
const RETURN: Line = Line::new(0, "stepmap-line-return");

/// What [`Records`] reports.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// The least pair a > b that takes one division more than the record before.
    Record {
        /// `[a, b]`.
        pair: [BigInt; 2],
        /// How many divisions it takes.
        divisions: u64,
    },
    /// The next record lies beyond the bound, so the last one stands.
    Beyond {
        /// The larger number of that next record.
        next: BigInt,
    },
}

/// The record holders up to a bound.
#[derive(Clone, Debug)]
pub struct Records {
    bound: BigInt,
    /// The next record, and how many divisions it takes.
    pair: [BigInt; 2],
    divisions: u64,
    /// The next pair is made only when its turn comes, since predict mode asks for it.
    has_recorded: bool,
    trace: Trace<Event>,
}

impl Records {
    /// Looks at the pairs with `bound ≥ a > b ≥ 1`.
    pub fn new(bound: BigInt) -> Self {
        Self {
            bound,
            pair: [2.into(), 1.into()],
            divisions: 1,
            has_recorded: false,
            trace: Trace::default(),
        }
    }

    /// Leaves out all records but the last few, which takes a few long multiplications.
    pub fn near_the_end(bound: BigInt) -> Self {
        // The record with k divisions is (F(k + 2), F(k + 1)), and F(k + 2) is below φ^(k + 1).
        let exponent = log10(&bound) / ((1.0 + 5_f64.sqrt()) / 2.0).log10();
        let skipped = (exponent as u32).saturating_sub(3);
        let pair = [3, 2].map(|ahead| big::fibonacci(skipped + ahead));
        Self {
            bound,
            pair,
            divisions: u64::from(skipped) + 1,
            has_recorded: false,
            trace: Trace::default(),
        }
    }
}

engine!(Records, Event);

impl Algorithm for Records {
    fn variables(&self) -> &'static [&'static str] {
        &["n", "a", "b", "k"]
    }

    fn listing(&self) -> Vec<Line> {
        vec![START, TEST, RECORD, BACK, RETURN]
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        let [a, b] = &self.pair;
        trace.given("n", &self.bound).line(START).set("a", a).set("b", b).set("k", &self.divisions);
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        if std::mem::replace(&mut self.has_recorded, true) {
            let [a, b] = &self.pair;
            self.pair = [a + b, a.clone()];
            self.divisions += 1;
            trace
                .line(BACK)
                .set("a", &self.pair[0])
                .set("b", &self.pair[1])
                .set("k", &self.divisions);
        }
        let [a, b] = self.pair.clone();
        if trace.test(TEST, a <= self.bound) {
            trace.line(RECORD).event(Event::Record { pair: [a, b], divisions: self.divisions });
        } else {
            trace.line(RETURN).event(Event::Beyond { next: a });
            trace.finish();
        }
    }
}

/// How many divisions Euclid's algorithm takes, starting with the larger number.
pub fn divisions(a: u64, b: u64) -> u32 {
    let (mut a, mut b) = if a < b { (b, a) } else { (a, b) };
    let mut count = 0;
    while b != 0 {
        (a, b) = (b, a % b);
        count += 1;
    }
    count
}

#[cfg(test)]
mod tests {
    use super::*;

    fn last_record(records: Records) -> Option<Event> {
        records.filter(|event| matches!(event, Event::Record { .. })).last()
    }

    #[test]
    fn the_last_record_is_what_trying_all_pairs_finds() {
        let mut worst = None;
        let mut most = 0;
        for a in 1..=400_u64 {
            for b in 1..a {
                if divisions(a, b) > most {
                    most = divisions(a, b);
                    worst =
                        Some(Event::Record { pair: [a.into(), b.into()], divisions: most.into() });
                }
            }
            assert_eq!(last_record(Records::new(a.into())), worst);
            assert_eq!(last_record(Records::near_the_end(a.into())), worst);
        }
    }

    #[test]
    fn skipping_ahead_never_passes_the_last_record() {
        for bound in [big::fibonacci(2000) - 1_u8, big::fibonacci(2000), big::ten_to(500)] {
            assert_eq!(
                last_record(Records::near_the_end(bound.clone())),
                last_record(Records::new(bound))
            );
        }
    }
}
