//! Lehmer's method: the leading digits of two long numbers decide several of Euclid's divisions,
//! and one matrix then does them all. It works in base ten here, so that it can be followed by hand.
//!
//! ```text
//! while b ≠ 0:
//!     x, y ← the leading digits of a and b;  M ← identity
//!     while (x + 1, y) and (x, y + 1) give the same quotient q:
//!         divide both pairs;  add q to M
//!     if M = identity:  (a, b) ← (b, a mod b)
//!     else:             (a, b) ← M · (a, b)
//! return a
//! ```
//!
//! The ratio a / b lies between the ratios of the two short pairs, so a quotient on which they
//! agree is its quotient too. The quotients are exactly those of [`Euclid`](super::euclid::Euclid).

use std::mem;

use num_traits::Signed;
use serde::Serialize;

use super::json::field;
use crate::math::BigInt;
use crate::math::big::{Matrix, digit_count, div_rem, without_last_digits};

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
    pair: [BigInt; 2],
    head_digits: usize,
    phase: Phase,
}

#[derive(Clone, Debug)]
enum Phase {
    Lead,
    Compare([[BigInt; 2]; 2], Round),
    Apply(Round),
    Divide,
    Done,
}

/// The divisions that are certain so far.
#[derive(Clone, Debug)]
struct Round {
    quotients: Vec<BigInt>,
    matrix: Matrix,
}

impl Lehmer {
    /// Starts on `a` and `b`, looking at half their digits, but at least three and at most eight.
    pub fn new(a: BigInt, b: BigInt) -> Self {
        let head_digits = (digit_count(&a).max(digit_count(&b)) / 2).clamp(3, 8);
        Self { pair: [a, b], head_digits, phase: Phase::Lead }
    }

    /// How many digits of the larger number each round looks at.
    pub fn head_digits(&self) -> usize {
        self.head_digits
    }

    fn lead(&mut self) -> Event {
        let [a, b] = &self.pair;
        let dropped = digit_count(a).saturating_sub(self.head_digits);
        if dropped == 0 || !b.is_positive() || a < b {
            return self.divide();
        }
        let [x, y] = [a, b].map(|n| without_last_digits(n, dropped));
        let brackets = [[&x + 1, y.clone()], [x.clone(), &y + 1]];
        let round = Round { quotients: Vec::new(), matrix: Matrix::IDENTITY };
        self.phase = Phase::Compare(brackets, round);
        Event::Lead { pair: self.pair.clone(), heads: [x, y], dropped }
    }

    fn compare(&mut self, brackets: [[BigInt; 2]; 2], mut round: Round) -> Event {
        match brackets.each_ref().map(|[x, y]| div_rem(x, y)) {
            [Some((quotient, first)), Some((other, second))] if quotient == other => {
                round.matrix.push(&quotient);
                round.quotients.push(quotient.clone());
                let matrix = round.matrix.0.clone();
                let [[_, first_divisor], [_, second_divisor]] = brackets.clone();
                let next = [[first_divisor, first.clone()], [second_divisor, second.clone()]];
                self.phase = Phase::Compare(next, round);
                Event::Agree { brackets, quotient, remainders: [first, second], matrix }
            }
            divisions => {
                let found_none = round.quotients.is_empty();
                self.phase = if found_none { Phase::Divide } else { Phase::Apply(round) };
                let quotients = divisions.map(|division| division.map(|(quotient, _)| quotient));
                Event::Disagree { brackets, quotients }
            }
        }
    }

    fn apply(&mut self, Round { quotients, matrix }: Round) -> Event {
        let after = matrix.apply(&self.pair);
        let before = mem::replace(&mut self.pair, after.clone());
        self.phase = Phase::Lead;
        Event::Apply { quotients, matrix: matrix.0, before, after }
    }

    fn divide(&mut self) -> Event {
        let [dividend, divisor] = mem::take(&mut self.pair);
        let Some((quotient, remainder)) = div_rem(&dividend, &divisor) else {
            return Event::Gcd { gcd: dividend.abs() };
        };
        self.pair = [divisor.clone(), remainder.clone()];
        self.phase = Phase::Lead;
        Event::Divide { dividend, divisor, quotient, remainder }
    }
}

impl Iterator for Lehmer {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        match mem::replace(&mut self.phase, Phase::Done) {
            Phase::Lead => Some(self.lead()),
            Phase::Compare(brackets, round) => Some(self.compare(brackets, round)),
            Phase::Apply(round) => Some(self.apply(round)),
            Phase::Divide => Some(self.divide()),
            Phase::Done => None,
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
