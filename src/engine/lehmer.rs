//! Lehmer's method: the leading digits of two long numbers decide several of Euclid's divisions,
//! and one matrix then does them all. It works in base ten here, so that it can be followed by hand.
//!
//! The ratio a / b lies between the ratios of the two short pairs, so a quotient on which they
//! agree is its quotient too. The quotients are exactly those of [`Euclid`](super::euclid::Euclid).

use std::mem;

use num_traits::{Signed, Zero};
use serde::Serialize;

use super::json::field;
use super::pairs::Pairs;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::BigInt;
use crate::math::big::{Matrix, digit_count, div_rem, without_last_digits};

const TEST: Line = Line::new(0, "gcd-line-test");
pub(crate) const LEAD: Line = Line::new(1, "lehmer-line-lead");
pub(crate) const AGREE: Line = Line::new(1, "lehmer-line-agree");
pub(crate) const NOTE: Line = Line::new(2, "lehmer-line-note");
pub(crate) const APPLY: Line = Line::new(1, "lehmer-line-apply");
pub(crate) const DIVIDE: Line = Line::new(1, "lehmer-line-divide");
const RETURN: Line = Line::new(0, "gcd-line-return");

/// What [`Lehmer`] reports. A matrix `[[p, q], [r, s]]` takes `(a, b)` to `(p·a + q·b, r·a + s·b)`.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// A round begins: the same number of digits is cut off both numbers.
    Lead {
        /// The long numbers.
        pair: [BigInt; 2],
        /// Their leading digits x and y.
        heads: [BigInt; 2],
        /// How many digits were cut off each.
        dropped: usize,
    },
    /// Both short pairs give the same quotient, so the long numbers would too.
    Agree {
        /// The two short pairs, at first `(x + 1, y)` and `(x, y + 1)`.
        brackets: [[BigInt; 2]; 2],
        /// The quotient of both.
        quotient: BigInt,
        /// The remainder of each.
        remainders: [BigInt; 2],
        /// The divisions of this round so far, this one included.
        matrix: [[BigInt; 2]; 2],
    },
    /// The leading digits have told all that they can. `Apply` follows, or `Divide` if they told
    /// nothing.
    Disagree {
        /// The two short pairs.
        brackets: [[BigInt; 2]; 2],
        /// The quotient of each, or `None` where the divisor is zero.
        quotients: [Option<BigInt>; 2],
    },
    /// All the divisions of the round are done on the long numbers at once.
    Apply {
        /// The quotients that the round found.
        quotients: Vec<BigInt>,
        /// Their matrix.
        matrix: [[BigInt; 2]; 2],
        /// The long numbers before.
        before: [BigInt; 2],
        /// The long numbers after.
        after: [BigInt; 2],
    },
    /// `dividend = quotient · divisor + remainder`, because no quotient was certain, or the
    /// numbers are short or not yet positive and in falling order.
    Divide {
        /// The first of the pair.
        dividend: BigInt,
        /// The second of the pair, and the first of the next.
        divisor: BigInt,
        /// How often the divisor goes in.
        quotient: BigInt,
        /// The second of the next pair.
        remainder: BigInt,
    },
    /// The remainder is zero, so the work is done.
    Gcd {
        /// The last divisor, without its sign.
        gcd: BigInt,
    },
}

/// The rounds that lead from two whole numbers to their greatest common divisor.
#[derive(Clone, Debug)]
pub struct Lehmer {
    pairs: Pairs<BigInt>,
    head_digits: usize,
    trace: Trace<Event>,
}

fn head_digits(a: &BigInt, b: &BigInt) -> usize {
    (digit_count(a).max(digit_count(b)) / 2).clamp(3, 8)
}

impl Lehmer {
    /// Starts on `a` and `b`, looking at half their digits, but at least three and at most eight.
    pub fn new(a: BigInt, b: BigInt) -> Self {
        Self::of_all(a, b, [])
    }

    /// Each further number is paired with the gcd so far, the greater first.
    pub(crate) fn of_all(a: BigInt, b: BigInt, further: impl IntoIterator<Item = BigInt>) -> Self {
        let head_digits = head_digits(&a, &b);
        Self { pairs: Pairs::new(a, b, further), head_digits, trace: Trace::default() }
    }

    /// How many digits of the larger number each round looks at.
    pub fn head_digits(&self) -> usize {
        self.head_digits
    }

    /// The pair that the next round starts from, unless all is done.
    pub(crate) fn pair(&self) -> Option<[BigInt; 2]> {
        self.pairs.current.clone().map(Into::into)
    }

    fn conclude(&mut self, gcd: BigInt, trace: &mut Trace<Event>) {
        self.pairs.conclude(&gcd, trace);
        if let Some((a, b)) = &mut self.pairs.current {
            if a < b {
                mem::swap(a, b);
            }
            self.head_digits = head_digits(a, b);
        }
        trace.line(RETURN).event(Event::Gcd { gcd });
    }
}

/// The quotients that the leading digits `x` and `y` make certain, and their matrix.
fn certain_divisions([x, y]: [BigInt; 2], trace: &mut Trace<Event>) -> (Vec<BigInt>, Matrix) {
    let mut brackets = [[&x + 1, y.clone()], [x, y + 1]];
    let mut quotients = Vec::new();
    let mut matrix = Matrix::IDENTITY;
    loop {
        let divisions = brackets.each_ref().map(|[x, y]| div_rem(x, y));
        let (quotient, remainders) = match divisions {
            [Some((quotient, first)), Some((other, second))] if quotient == other => {
                (quotient, [first, second])
            }
            _ => {
                trace.test(AGREE, false);
                trace.event(Event::Disagree {
                    brackets,
                    quotients: divisions.map(|it| Some(it?.0)),
                });
                return (quotients, matrix);
            }
        };
        trace.test(AGREE, true);
        trace.set("q", &quotient);
        matrix.push(&quotient);
        quotients.push(quotient.clone());
        let next = [0, 1].map(|side| [brackets[side][1].clone(), remainders[side].clone()]);
        trace.line(NOTE).set("M", &matrix.0).set("U", &next[0]).set("V", &next[1]);
        let brackets = mem::replace(&mut brackets, next);
        trace.event(Event::Agree { brackets, quotient, remainders, matrix: matrix.0.clone() });
    }
}

engine!(Lehmer, Event);

impl Algorithm for Lehmer {
    fn variables(&self) -> &'static [&'static str] {
        &["a", "b", "q", "U", "V"]
    }

    fn listing(&self) -> Vec<Line> {
        vec![TEST, LEAD, AGREE, NOTE, APPLY, DIVIDE, RETURN]
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        let pair = self.pair().expect("a pair until the trace is finished");
        let [a, b] = &pair;
        trace.given("a", a).given("b", b).forget("q").forget("U").forget("V");
        if !trace.test(TEST, !b.is_zero()) {
            return self.conclude(a.abs(), trace);
        }
        let dropped = digit_count(a).saturating_sub(self.head_digits);
        let (quotients, matrix) = if trace.test(LEAD, dropped > 0 && b.is_positive() && a >= b) {
            let heads @ [x, y] = &[a, b].map(|n| without_last_digits(n, dropped));
            trace
                .set("U", &[x + 1, y.clone()])
                .set("V", &[x.clone(), y + 1])
                .set("x", x)
                .set("y", y);
            trace.event(Event::Lead { pair: pair.clone(), heads: heads.clone(), dropped });
            certain_divisions(heads.clone(), trace)
        } else {
            (Vec::new(), Matrix::IDENTITY)
        };
        if trace.test(APPLY, !quotients.is_empty()) {
            let after = matrix.apply(&pair);
            self.pairs.current = Some(after.clone().into());
            trace.set("a", &after[0]).set("b", &after[1]);
            trace.event(Event::Apply { quotients, matrix: matrix.0, before: pair, after });
        } else {
            let [dividend, divisor] = pair;
            let (quotient, remainder) = div_rem(&dividend, &divisor).expect("b is not zero");
            self.pairs.current = Some((divisor.clone(), remainder.clone()));
            trace.line(DIVIDE).set("b", &remainder).set("a", &divisor).set("q", &quotient);
            trace.event(Event::Divide { dividend, divisor, quotient, remainder });
        }
    }
}

#[cfg(test)]
pub(super) mod tests {
    use super::*;
    use crate::engine::euclid::{self, Euclid};
    use crate::math::big::gcd_lehmer;
    use crate::math::big::samples::{hard_pairs, small_pairs};

    pub fn euclids_quotients(a: BigInt, b: BigInt) -> Vec<BigInt> {
        let quotient = |event| match event {
            euclid::Event::Divide { quotient, .. } => Some(quotient),
            _ => None,
        };
        Euclid::new(a, b).filter_map(quotient).collect()
    }

    #[test]
    fn four_leading_digits_decide_five_divisions() {
        let mut events = Lehmer::new(27_182_818.into(), 10_000_000.into());
        assert_eq!(
            serde_json::to_string(&events.next().unwrap()).unwrap(),
            r#"{"event":"lead","pair":["27182818","10000000"],"heads":["2718","1000"],"dropped":"4"}"#
        );
        let Some(Event::Apply { quotients, after, .. }) = events.nth(6) else { panic!() };
        assert_eq!(quotients, [2, 1, 2, 1, 1].map(BigInt::from));
        assert_eq!(after, [1_268_728, 279_726].map(BigInt::from));
    }

    #[test]
    fn the_quotients_are_euclids_and_each_step_starts_where_the_last_ended() {
        for [a, b] in (0..90).chain([1500]).flat_map(hard_pairs).chain(small_pairs()) {
            let mut pair = [a.clone(), b.clone()];
            let mut found = Vec::new();
            let events: Vec<_> = Lehmer::new(a.clone(), b.clone()).collect();
            assert_eq!(events.last(), Some(&Event::Gcd { gcd: gcd_lehmer(&a, &b) }));
            for event in events {
                match event {
                    Event::Apply { quotients, before, after, .. } => {
                        assert_eq!(mem::replace(&mut pair, after), before);
                        found.extend(quotients);
                    }
                    Event::Divide { dividend, divisor, quotient, remainder } => {
                        assert_eq!(pair, [dividend, divisor.clone()]);
                        pair = [divisor, remainder];
                        found.push(quotient);
                    }
                    _ => {}
                }
            }
            assert_eq!(found, euclids_quotients(a, b));
        }
    }
}
