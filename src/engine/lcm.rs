//! The least common multiple, as the place where two rhythms first meet.
//!
//! A long wait is cut short: the first rhythm needs `b / gcd` beats, and the second `a / gcd`.

use num_traits::{Signed, Zero};
use serde::Serialize;

use super::json::field;
use super::pairs::Pairs;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::{BigInt, big};

const ZERO: Line = Line::new(0, "lcm-line-zero");
const START: Line = Line::new(0, "lcm-line-start");
const TEST: Line = Line::new(0, "lcm-line-test");
pub(crate) const SKIP: Line = Line::new(1, "lcm-line-skip");
const FIRST_BEATS: Line = Line::new(1, "lcm-line-first");
const SECOND_BEATS: Line = Line::new(1, "lcm-line-second");
const RETURN: Line = Line::new(0, "lcm-line-return");

/// If the two rhythms need more beats than this between them, most are skipped.
const MOST_BEATS: u8 = 24;
const BEATS_BEFORE_SKIP: u8 = 6;

/// What [`Rhythms`] reports.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// The rhythm that is behind beats again.
    Beat {
        /// 0 for the first of the pair, 1 for the second.
        rhythm: usize,
        /// The multiple that it reaches.
        at: BigInt,
    },
    /// Both rhythms go straight to where they meet.
    Skip {
        /// The gcd of the pair, which tells how far that is.
        gcd: BigInt,
        /// The multiple that both reach.
        at: BigInt,
    },
    /// This pair is done. Any further number is paired with the lcm.
    Lcm {
        /// The first common multiple, or 0 if a number is 0.
        lcm: BigInt,
    },
}

/// How far a pair of rhythms has come.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Standing {
    /// The two numbers, without their signs.
    pub periods: [BigInt; 2],
    /// How many beats each has had.
    pub beats: [BigInt; 2],
    /// How many beats each needs until they meet.
    pub needed: [BigInt; 2],
    /// The gcd of the periods.
    pub gcd: BigInt,
}

impl Standing {
    fn new(a: &BigInt, b: &BigInt) -> Self {
        let periods = [a.abs(), b.abs()];
        let gcd = big::gcd(a, b);
        let needed = match a.is_zero() || b.is_zero() {
            true => [1.into(), 1.into()],
            false => [&periods[1] / &gcd, &periods[0] / &gcd],
        };
        Self { periods, beats: [1.into(), 1.into()], needed, gcd }
    }

    /// The latest multiple of each period.
    pub fn reached(&self) -> [BigInt; 2] {
        [0, 1].map(|rhythm| &self.beats[rhythm] * &self.periods[rhythm])
    }

    /// Where the rhythms will meet.
    pub fn lcm(&self) -> BigInt {
        (&self.needed[0] * &self.periods[0]).min(&self.needed[1] * &self.periods[1])
    }

    /// Whether the wait is so long that beats are skipped.
    pub fn is_long(&self) -> bool {
        &self.needed[0] + &self.needed[1] > MOST_BEATS.into()
    }
}

/// The beats that lead to the least common multiple.
#[derive(Clone, Debug)]
pub struct Rhythms {
    pairs: Pairs<BigInt>,
    standing: Standing,
    has_zero: bool,
    trace: Trace<Event>,
}

impl Rhythms {
    /// Goes on with further numbers, since lcm(a, b, c) = lcm(lcm(a, b), c).
    pub fn new(a: BigInt, b: BigInt, further: impl IntoIterator<Item = BigInt>) -> Self {
        let further: Vec<BigInt> = further.into_iter().collect();
        let has_zero = [&a, &b].into_iter().chain(&further).any(BigInt::is_zero);
        Self {
            has_zero,
            standing: Standing::new(&a, &b),
            pairs: Pairs::new(a, b, further),
            trace: Trace::default(),
        }
    }

    /// The pair that the latest event was about.
    pub fn standing(&self) -> &Standing {
        &self.standing
    }

    fn meet(&mut self, trace: &mut Trace<Event>) {
        let lcm = self.standing.lcm();
        self.pairs.conclude(&lcm, trace);
        trace.event(Event::Lcm { lcm });
    }
}

engine!(Rhythms, Event);

impl Algorithm for Rhythms {
    fn variables(&self) -> &'static [&'static str] {
        &["a", "b", "x", "y"]
    }

    fn listing(&self) -> Vec<Line> {
        let skips = self.clone().any(|event| matches!(event, Event::Skip { .. }));
        let mut lines = Vec::from_iter(self.has_zero.then_some(ZERO));
        lines.extend([START, TEST]);
        lines.extend(skips.then_some(SKIP));
        lines.extend([FIRST_BEATS, SECOND_BEATS, RETURN]);
        lines
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        if self.pairs.begins() {
            let (a, b) = self.pairs.current.as_ref().expect("a pair until the trace is finished");
            self.standing = Standing::new(a, b);
            let [a, b] = &self.standing.periods;
            trace.given("a", a).given("b", b).forget("x").forget("y");
            if self.has_zero && trace.test(ZERO, a.is_zero() || b.is_zero()) {
                return self.meet(trace);
            }
            trace.line(START).set("x", a).set("y", b);
        }
        let standing = &mut self.standing;
        let [x, y] = standing.reached();
        let beats = &standing.beats[0] + &standing.beats[1];
        if !trace.test(TEST, x != y) {
            trace.line(RETURN);
            self.meet(trace);
        } else if standing.is_long() && trace.test(SKIP, beats >= BEATS_BEFORE_SKIP.into()) {
            standing.beats = standing.needed.clone();
            let gcd = standing.gcd.clone();
            let at = standing.lcm();
            trace.set("x", &at).set("y", &at);
            trace.event(Event::Skip { gcd, at });
        } else if trace.test(FIRST_BEATS, x < y) {
            standing.beats[0] += 1;
            let at = x + &standing.periods[0];
            trace.set("x", &at).event(Event::Beat { rhythm: 0, at });
        } else {
            standing.beats[1] += 1;
            let at = y + &standing.periods[1];
            trace.line(SECOND_BEATS).set("y", &at).event(Event::Beat { rhythm: 1, at });
        }
    }
}

/// The least common multiple alone, without the steps. It is never negative.
pub fn lcm(a: &BigInt, b: &BigInt) -> BigInt {
    big::div_rem(a, &big::gcd(a, b))
        .map_or(BigInt::ZERO, |(beats, _)| big::multiply(&beats, b).abs())
}

#[cfg(test)]
mod tests {
    use num_integer::Integer;

    use super::*;

    #[test]
    fn no_beat_passes_the_lcm_and_the_last_event_has_it() {
        for (a, b) in (-3..=30).flat_map(|a| (-3..=30).map(move |b| (a, b))) {
            let wanted = BigInt::from(a.lcm(&b));
            let events: Vec<_> = Rhythms::new(a.into(), b.into(), []).collect();
            for event in &events {
                if let Event::Beat { rhythm, at } = event {
                    assert!(at <= &wanted && at.is_multiple_of(&[a, b][*rhythm].into()));
                }
            }
            assert!(events.len() <= MOST_BEATS.into());
            assert_eq!(lcm(&a.into(), &b.into()), wanted);
            assert_eq!(events.last(), Some(&Event::Lcm { lcm: wanted }));
        }
    }
}
