//! Schönhage's half-gcd: the upper half of two long numbers decides many of Euclid's divisions,
//! and those are found the same way, from the upper half of the upper half. It works in base ten
//! here, so that it can be followed by hand.
//!
//! While r and b − r are longer than the floor, they outweigh anything that the entries of M can
//! make of the digits that were cut off. So every quotient, at whatever depth, is one of
//! [`Euclid`](super::euclid::Euclid)'s for the whole numbers, and they come in the same order.

#[cfg(test)]
mod tests;

use num_traits::{Signed, Zero};
use serde::Serialize;

use super::json::field;
use super::pairs::Pairs;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::BigInt;
use crate::math::big::{Matrix, digit_count, div_rem, without_last_digits};

const TEST: Line = super::euclid::TEST;
pub(crate) const WHOLE_CALL: Line = Line::new(1, "half-gcd-line-whole-call");
pub(crate) const WHOLE_APPLY: Line = Line::new(2, "half-gcd-line-whole-apply");
pub(crate) const WHOLE_DIVIDE: Line = Line::new(1, "half-gcd-line-whole-divide");
const RETURN: Line = super::euclid::RETURN;
const HALF: Line = Line::new(0, "half-gcd-line-half");
const FLOOR: Line = Line::new(1, "half-gcd-line-floor");
const REPEAT: Line = Line::new(1, "half-gcd-line-repeat");
pub(crate) const CALL: Line = Line::new(2, "half-gcd-line-call");
pub(crate) const APPLY: Line = Line::new(3, "half-gcd-line-apply");
const NO_DIVISOR: Line = Line::new(2, "half-gcd-line-no-divisor");
pub(crate) const DIVIDE: Line = Line::new(2, "half-gcd-line-divide");
const DOUBT: Line = Line::new(2, "half-gcd-line-doubt");
pub(crate) const MOVE: Line = Line::new(2, "half-gcd-line-move");

/// Fewer upper digits than this seldom decide a division, so they are not worth a call.
const FEWEST_DIGITS: usize = 5;

/// What [`HalfGcd`] reports. The whole numbers are at depth 0, and each call is one deeper than
/// its caller. A matrix `[[p, q], [r, s]]` takes `(a, b)` to `(p·a + q·b, r·a + s·b)`.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// A call begins on the upper digits of its caller's pair.
    Enter {
        /// The depth of the new call.
        depth: usize,
        /// The upper digits.
        pair: [BigInt; 2],
        /// The length of the first of them.
        digits: usize,
        /// How many digits were cut off each of the caller's numbers.
        dropped: usize,
        /// The call trusts a division only if r and b − r have more digits than this.
        floor: usize,
    },
    /// `dividend = quotient · divisor + remainder`, on the pair of the current call.
    Divide {
        /// The depth of that call.
        depth: usize,
        /// The first of the pair.
        dividend: BigInt,
        /// The second of the pair, and the first of the next.
        divisor: BigInt,
        /// How often the divisor goes in. It holds for the whole numbers too.
        quotient: BigInt,
        /// The second of the next pair.
        remainder: BigInt,
    },
    /// A call ends, because it cannot trust its next division. `Apply` follows, unless it found
    /// no division at all.
    Return {
        /// The depth of the call that ends.
        depth: usize,
        /// What is left of its pair.
        pair: [BigInt; 2],
        /// The length of the first of them.
        digits: usize,
        /// The remainder that it does not trust, or `None` if the divisor is zero.
        doubtful: Option<BigInt>,
        /// The floor that this remainder, or its distance from the divisor, does not pass.
        floor: usize,
        /// How many divisions it found, those of its own calls included.
        divisions: usize,
        /// Their matrix.
        matrix: [[BigInt; 2]; 2],
    },
    /// The caller does all the returned divisions on its longer numbers at once.
    Apply {
        /// The depth of the caller.
        depth: usize,
        /// How many divisions the matrix stands for.
        divisions: usize,
        /// The matrix that was returned.
        matrix: [[BigInt; 2]; 2],
        /// The caller's pair before.
        before: [BigInt; 2],
        /// The caller's pair after.
        after: [BigInt; 2],
        /// The length of the first number, before and after.
        digits: [usize; 2],
    },
    /// The remainder is zero, so the work is done.
    Gcd {
        /// The last divisor, without its sign.
        gcd: BigInt,
    },
}

/// The calls and divisions that lead from two whole numbers to their greatest common divisor.
#[derive(Clone, Debug)]
pub struct HalfGcd {
    pairs: Pairs<BigInt>,
    whole: [BigInt; 2],
    calls: Vec<Call>,
    trace: Trace<Event>,
}

/// A call of `half` that has not returned yet.
#[derive(Clone, Debug)]
struct Call {
    pair: [BigInt; 2],
    /// The length that it began with.
    digits: usize,
    divisions: usize,
    matrix: Matrix,
}

impl Call {
    fn floor(&self) -> usize {
        self.digits / 2 + 1
    }

    /// How many of its present `digits` it may hand down. Those lose half their length, which
    /// must not take this call below its floor.
    fn upper_digits(&self, digits: usize) -> usize {
        (2 * digits.saturating_sub(self.floor())).min(self.digits.div_ceil(2))
    }

    fn trusts(&self, remainder: &BigInt) -> bool {
        digit_count(remainder).min(digit_count(&(&self.pair[1] - remainder))) > self.floor()
    }
}

impl HalfGcd {
    /// Starts on `a` and `b`. Until they are positive and in falling order, it only divides.
    pub fn new(a: BigInt, b: BigInt) -> Self {
        Self::of_all(a, b, [])
    }

    /// Each further number is paired with the gcd so far, the greater first.
    pub(crate) fn of_all(a: BigInt, b: BigInt, further: impl IntoIterator<Item = BigInt>) -> Self {
        let whole = [a.clone(), b.clone()];
        Self { pairs: Pairs::new(a, b, further), whole, calls: Vec::new(), trace: Trace::default() }
    }

    /// The pair outside of any call.
    pub(crate) fn whole(&self) -> &[BigInt; 2] {
        &self.whole
    }

    fn pair(&mut self) -> &mut [BigInt; 2] {
        self.calls.last_mut().map_or(&mut self.whole, |call| &mut call.pair)
    }

    /// Makes a call on the upper digits, if they are enough. Says whether it did.
    fn call(&mut self, trace: &mut Trace<Event>) -> bool {
        let caller = self.calls.last();
        let [a, b] = caller.map_or(&self.whole, |call| &call.pair);
        let length = digit_count(a);
        let digits = caller.map_or(length.div_ceil(2), |call| call.upper_digits(length));
        let line = if caller.is_some() { CALL } else { WHOLE_CALL };
        let is_long = trace.test(line, digits >= FEWEST_DIGITS && b.is_positive() && a >= b);
        trace.set("top", &digits);
        if !is_long {
            return false;
        }
        let dropped = length - digits;
        let pair = [a, b].map(|n| without_last_digits(n, dropped));
        let call = Call { pair: pair.clone(), digits, divisions: 0, matrix: Matrix::IDENTITY };
        trace.forget("f").forget("M").forget("N");
        trace.line(HALF).set("a", &pair[0]).set("b", &pair[1]);
        trace.line(FLOOR).set("f", &call.floor()).set("M", &call.matrix.0);
        trace.event(Event::Enter {
            depth: self.calls.len() + 1,
            pair,
            digits,
            dropped,
            floor: call.floor(),
        });
        self.calls.push(call);
        true
    }

    /// The rest of a pass in the innermost call. Gives that call if it returns.
    fn divide_in_call(&mut self, trace: &mut Trace<Event>) -> Option<Call> {
        let depth = self.calls.len();
        let call = self.calls.last_mut()?;
        let [dividend, divisor] = call.pair.clone();
        let division = div_rem(&dividend, &divisor);
        trace.test(NO_DIVISOR, division.is_none());
        if let Some((quotient, remainder)) = division.clone() {
            trace.line(DIVIDE).set("q", &quotient).set("r", &remainder);
            let is_trusted = !trace.test(DOUBT, !call.trusts(&remainder));
            trace.set("rest", &(&divisor - &remainder));
            if is_trusted {
                call.pair = [divisor.clone(), remainder.clone()];
                call.matrix.push(&quotient);
                call.divisions += 1;
                trace.line(MOVE).set("a", &divisor).set("b", &remainder).set("M", &call.matrix.0);
                trace.event(Event::Divide { depth, dividend, divisor, quotient, remainder });
                return None;
            }
        }
        trace.event(Event::Return {
            depth,
            pair: call.pair.clone(),
            digits: digit_count(&dividend),
            doubtful: division.map(|(_, remainder)| remainder),
            floor: call.floor(),
            divisions: call.divisions,
            matrix: call.matrix.0.clone(),
        });
        self.calls.pop()
    }

    /// The caller has its own variables again, and does the returned divisions on its pair.
    fn resume(&mut self, Call { divisions, matrix, .. }: Call, trace: &mut Trace<Event>) {
        let before = self.pair().clone();
        trace.given("a", &before[0]).given("b", &before[1]).given("N", &matrix.0);
        match self.calls.last() {
            Some(caller) => trace.given("f", &caller.floor()).given("M", &caller.matrix.0),
            None => trace.forget("f").forget("M"),
        };
        if divisions == 0 {
            return;
        }
        let after = matrix.apply(&before);
        *self.pair() = after.clone();
        trace.line(if self.calls.is_empty() { WHOLE_APPLY } else { APPLY });
        trace.set("a", &after[0]).set("b", &after[1]);
        if let Some(caller) = self.calls.last_mut() {
            caller.matrix.append(matrix.clone());
            caller.divisions += divisions;
            trace.set("M", &caller.matrix.0);
        }
        let digits = [&before, &after].map(|[a, _]| digit_count(a));
        trace.event(Event::Apply {
            depth: self.calls.len(),
            divisions,
            matrix: matrix.0,
            before,
            after,
            digits,
        });
    }

    fn divide_whole(&mut self, trace: &mut Trace<Event>) {
        let [dividend, divisor] = self.whole.clone();
        let (quotient, remainder) = div_rem(&dividend, &divisor).expect("no call leaves b at zero");
        self.whole = [divisor.clone(), remainder.clone()];
        trace.line(WHOLE_DIVIDE).set("a", &divisor).set("b", &remainder).set("q", &quotient);
        trace.event(Event::Divide { depth: 0, dividend, divisor, quotient, remainder });
    }

    fn end_pair(&mut self, trace: &mut Trace<Event>) {
        let gcd = self.whole[0].abs();
        trace.line(RETURN);
        self.pairs.conclude(&gcd, trace);
        if let Some((a, b)) = &self.pairs.current {
            self.whole = [a.max(b).clone(), a.min(b).clone()];
        }
        trace.event(Event::Gcd { gcd });
    }
}

engine!(HalfGcd, Event);

impl Algorithm for HalfGcd {
    fn variables(&self) -> &'static [&'static str] {
        &["a", "b", "f", "M", "N"]
    }

    fn listing(&self) -> Vec<Line> {
        let gcd = [TEST, WHOLE_CALL, WHOLE_APPLY, WHOLE_DIVIDE, RETURN];
        let half = [HALF, FLOOR, REPEAT, CALL, APPLY, NO_DIVISOR, DIVIDE, DOUBT, MOVE];
        gcd.into_iter().chain(half).collect()
    }

    /// One pass of the innermost loop. Where that returns, its caller finishes its own pass.
    fn round(&mut self, trace: &mut Trace<Event>) {
        if self.pairs.begins() {
            trace.given("a", &self.whole[0]).given("b", &self.whole[1]);
        }
        if !self.calls.is_empty() {
            trace.line(REPEAT);
        } else if !trace.test(TEST, !self.whole[1].is_zero()) {
            return self.end_pair(trace);
        }
        if self.call(trace) {
            return;
        }
        while let Some(returned) = self.divide_in_call(trace) {
            self.resume(returned, trace);
        }
        if self.calls.is_empty() {
            self.divide_whole(trace);
        }
    }
}
