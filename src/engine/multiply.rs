//! Long multiplication: one row for each digit of b, in which that digit meets every digit of a.

use serde::Serialize;

use super::json::field;
use super::operands::Operands;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::{BigInt, big};

const EACH_ROW: Line = Line::new(0, "multiply-line-rows");
const CLEAR: Line = Line::new(1, "multiply-line-clear");
const EACH_DIGIT: Line = Line::new(1, "multiply-line-digits");
pub(crate) const PRODUCT: Line = Line::new(2, "multiply-line-product");
const WRITE: Line = Line::new(2, "multiply-line-write");
pub(crate) const END_ROW: Line = Line::new(1, "multiply-line-row");
pub(crate) const ADD: Line = Line::new(0, "multiply-line-add");

/// What [`LongMultiplication`] reports. Places count from the ones, which are place 0.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// A digit of a times a digit of b.
    Digit {
        /// The places of the two digits, in a and in b.
        places: [usize; 2],
        /// The digits.
        digits: [u8; 2],
        /// What the digit before left over.
        carry: u8,
        /// Their product plus the carry.
        total: u8,
    },
    /// A digit of b has met all of a.
    Row {
        /// Its place.
        place: usize,
        /// The row, with its zeros.
        value: BigInt,
    },
    /// The sum of the rows, with its sign.
    Product {
        /// a · b.
        product: BigInt,
    },
}

/// The school method, digit by digit.
#[derive(Clone, Debug)]
pub struct LongMultiplication {
    operands: Operands,
    a: Vec<u8>,
    /// The digits of b that have no finished row. The last is the leftmost.
    waiting: Vec<u8>,
    written: Vec<u8>,
    carry: u8,
    sum: BigInt,
    trace: Trace<Event>,
}

impl LongMultiplication {
    /// Of any two whole numbers.
    pub fn new(a: &BigInt, b: &BigInt) -> Self {
        let operands = Operands::new(a, b);
        let [a, waiting] = operands.digits();
        let trace = Trace::default();
        Self { operands, a, waiting, written: Vec::new(), carry: 0, sum: BigInt::ZERO, trace }
    }

    fn end_row(&mut self, trace: &mut Trace<Event>) {
        self.waiting.pop();
        let place = self.waiting.len();
        self.written.push(self.carry);
        let digits = std::mem::take(&mut self.written);
        let row = digits.iter().rev().fold(BigInt::ZERO, |row, digit| row * 10 + digit);
        let value = row * big::ten_to(place as u32);
        self.sum += &value;
        trace.line(END_ROW).set("row", &value).event(Event::Row { place, value });
    }
}

engine!(LongMultiplication, Event);

impl Algorithm for LongMultiplication {
    fn variables(&self) -> &'static [&'static str] {
        &["d", "e", "t", "c"]
    }

    fn listing(&self) -> Vec<Line> {
        let mut lines = vec![EACH_ROW, CLEAR, EACH_DIGIT, PRODUCT, WRITE, END_ROW, ADD];
        lines.extend(self.operands.sign_line());
        lines
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        let Some(&d) = self.waiting.last() else {
            trace.line(ADD).set("sum", &self.sum);
            let product = self.operands.signed(self.sum.clone(), trace);
            trace.event(Event::Product { product });
            return trace.finish();
        };
        if self.written.is_empty() {
            self.carry = 0;
            trace.line(EACH_ROW).set("d", &u64::from(d)).line(CLEAR).set("c", &0_u64);
        }
        let Some(&e) = self.a.get(self.written.len()) else { return self.end_row(trace) };
        trace.line(EACH_DIGIT).set("e", &u64::from(e));
        let places = [self.written.len(), self.waiting.len() - 1];
        let carry = self.carry;
        let total = d * e + carry;
        trace.line(PRODUCT).set("t", &u64::from(total));
        self.written.push(total % 10);
        self.carry = total / 10;
        trace.line(WRITE).set("c", &u64::from(self.carry)).set("last", &u64::from(total % 10));
        trace.event(Event::Digit { places, digits: [e, d], carry, total });
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::seeded(200))]

        #[test]
        fn every_digit_meets_every_digit_once(a: i64, b: i64, shift in 0..64_u32) {
            let [a, b] = [a >> shift, b >> shift].map(BigInt::from);
            let events: Vec<_> = LongMultiplication::new(&a, &b).collect();
            let meetings = events.iter().filter(|it| matches!(it, Event::Digit { .. })).count();
            prop_assert_eq!(meetings, big::digit_count(&a) * big::digit_count(&b));
            prop_assert_eq!(events.last(), Some(&Event::Product { product: a * b }));
        }
    }
}
