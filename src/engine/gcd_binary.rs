//! Stein's binary algorithm, which finds the gcd by halving and subtracting alone.

use std::mem;

use num_integer::Integer;
use num_traits::{Signed, Zero};
use serde::Serialize;

use super::json::field;
use super::pairs::Pairs;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::BigInt;

const ZERO: Line = Line::new(0, "gcd-binary-line-zero");
pub(crate) const HALVE_BOTH: Line = Line::new(0, "gcd-binary-line-both");
const TEST: Line = Line::new(0, "gcd-binary-line-test");
pub(crate) const HALVE: [Line; 2] =
    [Line::new(1, "gcd-binary-line-halve-a"), Line::new(1, "gcd-binary-line-halve-b")];
const FROM_A: Line = Line::new(1, "gcd-binary-line-from-a");
const FROM_B: Line = Line::new(1, "gcd-binary-line-from-b");
pub(crate) const DOUBLE: Line = Line::new(0, "gcd-binary-line-double");
const RETURN: Line = Line::new(0, "gcd-binary-line-return");

/// What [`BinaryGcd`] reports.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// The twos that both numbers have are set aside.
    HalveBoth {
        /// How many twos.
        times: u64,
    },
    /// One number loses its twos, since the other is odd.
    Halve {
        /// The even number.
        from: BigInt,
        /// How many twos.
        times: u64,
        /// The odd number that is left.
        to: BigInt,
    },
    /// Both numbers are odd, so their difference is even.
    Subtract {
        /// The larger number.
        from: BigInt,
        /// The smaller number.
        amount: BigInt,
        /// Always 1.
        times: u64,
        /// What takes the place of the larger number.
        difference: BigInt,
    },
    /// The twos that were set aside come back.
    Double {
        /// The odd part of the gcd.
        from: BigInt,
        /// How many twos.
        times: u64,
        /// The gcd.
        to: BigInt,
    },
    /// This pair is done. Any further number is paired with the gcd.
    Gcd {
        /// The number that is left beside the 0.
        gcd: BigInt,
    },
}

/// The halvings and subtractions that lead to the greatest common divisor.
#[derive(Clone, Debug)]
pub struct BinaryGcd {
    pairs: Pairs<BigInt>,
    twos: u64,
    has_zero: bool,
    is_doubled: bool,
    trace: Trace<Event>,
}

impl BinaryGcd {
    /// Drops the signs, and goes on with further numbers after the first pair.
    pub fn new(a: BigInt, b: BigInt, further: impl IntoIterator<Item = BigInt>) -> Self {
        let further: Vec<BigInt> = further.into_iter().map(|number| number.abs()).collect();
        let has_zero = [&a, &b].into_iter().chain(&further).any(BigInt::is_zero);
        let pairs = Pairs::new(a.abs(), b.abs(), further);
        Self { pairs, twos: 0, has_zero, is_doubled: false, trace: Trace::default() }
    }

    /// The pair that is worked on next, or nothing once all is done.
    pub fn pair(&self) -> Option<&(BigInt, BigInt)> {
        self.pairs.current.as_ref()
    }

    /// How many twos are set aside.
    pub fn twos(&self) -> u64 {
        self.twos
    }

    fn current(&mut self) -> &mut (BigInt, BigInt) {
        self.pairs.current.as_mut().expect("a pair until the trace is finished")
    }

    fn begin_pair(&mut self, trace: &mut Trace<Event>) {
        let has_zero = self.has_zero;
        let (a, b) = self.current();
        trace.given("a", a).given("b", b).forget("k").forget("g");
        if has_zero && trace.test(ZERO, a.is_zero() || b.is_zero()) {
            return self.conclude(trace);
        }
        let times = twos(a).min(twos(b));
        *a >>= times;
        *b >>= times;
        trace.line(HALVE_BOTH).set("k", &times).set("a", a).set("b", b);
        self.twos = times;
        if times > 0 {
            trace.event(Event::HalveBoth { times });
        }
    }

    fn reduce(&mut self, trace: &mut Trace<Event>) {
        let (a, b) = self.current();
        if trace.test(HALVE[0], a.is_even()) {
            halve("a", a, trace);
        } else if trace.test(HALVE[1], b.is_even()) {
            halve("b", b, trace);
        } else if trace.test(FROM_A, a > b) {
            subtract("a", a, b, trace);
        } else {
            subtract("b", b, a, trace.line(FROM_B));
        }
    }

    fn double(&mut self, trace: &mut Trace<Event>) {
        let times = mem::take(&mut self.twos);
        let (a, b) = self.current();
        let left = a.max(b);
        let to = &*left << times;
        let from = mem::replace(left, to.clone());
        trace.line(DOUBLE).set("g", &to);
        self.is_doubled = true;
        if times > 0 {
            trace.event(Event::Double { from, times, to });
        }
    }

    fn conclude(&mut self, trace: &mut Trace<Event>) {
        let (a, b) = self.current();
        let gcd = a.max(b).clone();
        self.pairs.conclude(&gcd, trace);
        trace.event(Event::Gcd { gcd });
    }
}

fn twos(number: &BigInt) -> u64 {
    number.trailing_zeros().expect("the number is not 0")
}

fn halve(name: &'static str, even: &mut BigInt, trace: &mut Trace<Event>) {
    let times = twos(even);
    let to = &*even >> times;
    trace.set(name, &to).event(Event::Halve { from: mem::replace(even, to.clone()), times, to });
}

fn subtract(name: &'static str, larger: &mut BigInt, smaller: &BigInt, trace: &mut Trace<Event>) {
    let difference = &*larger - smaller;
    let from = mem::replace(larger, difference.clone());
    trace.set(name, larger).event(Event::Subtract {
        from,
        amount: smaller.clone(),
        times: 1,
        difference,
    });
}

engine!(BinaryGcd, Event);

impl Algorithm for BinaryGcd {
    fn variables(&self) -> &'static [&'static str] {
        &["a", "b", "k", "g"]
    }

    fn listing(&self) -> Vec<Line> {
        let mut lines = Vec::from_iter(self.has_zero.then_some(ZERO));
        lines.extend([HALVE_BOTH, TEST, HALVE[0], HALVE[1], FROM_A, FROM_B, DOUBLE, RETURN]);
        lines
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        if self.pairs.begins() {
            return self.begin_pair(trace);
        }
        if mem::take(&mut self.is_doubled) {
            return self.conclude(trace.line(RETURN));
        }
        let (a, b) = self.current();
        if trace.test(TEST, !a.is_zero() && !b.is_zero()) {
            self.reduce(trace);
        } else {
            self.double(trace);
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn the_pair_and_the_twos_keep_the_gcd(a in -5000..5000_i64, b in -9..99_i64, shift in 0..70_u32) {
            let a = BigInt::from(a) << shift;
            let b = BigInt::from(b) << (shift / 2);
            let wanted = a.gcd(&b);
            let mut engine = BinaryGcd::new(a, b, []);
            let mut last = None;
            while let Some((a, b)) = engine.pair() {
                prop_assert_eq!(&(a.gcd(b) << engine.twos()), &wanted);
                last = engine.next();
            }
            prop_assert_eq!(last, Some(Event::Gcd { gcd: wanted }));
        }
    }
}
