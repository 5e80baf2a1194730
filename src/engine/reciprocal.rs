//! Division by multiplying alone: Newton's iteration finds 1/b, and a times that is the quotient.
//!
//! The estimate x never passes 1/b, so the error e = 1 − b·x is never negative. Each pass squares it.

use num_traits::{Signed, Zero};
use serde::Serialize;

use super::json::{Field, field};
use super::trace::{Algorithm, Line, ToValue, Trace, Value, engine};
use crate::math::{BigInt, BigRational, big, with_point};

pub(crate) const GUESS: Line = Line::new(0, "reciprocal-line-guess");
pub(crate) const TEST: Line = Line::new(0, "reciprocal-line-test");
pub(crate) const IMPROVE: Line = Line::new(1, "reciprocal-line-improve");
pub(crate) const ERROR: Line = Line::new(1, "reciprocal-line-error");
pub(crate) const ESTIMATE: Line = Line::new(0, "reciprocal-line-estimate");
const CORRECT: Line = Line::new(0, "reciprocal-line-correct");
const SIGNS: Line = Line::new(0, "reciprocal-line-signs");
const RETURN: Line = Line::new(0, "reciprocal-line-return");

/// With so many more places than can be right, cutting adds less than a tenth to the error.
const GUARD_PLACES: u32 = 3;

/// The number `scaled / 10^places`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decimal {
    /// The digits, without the point.
    pub scaled: BigInt,
    /// How many of them follow the point.
    pub places: u32,
}

impl Decimal {
    /// How many zeros follow the point, for a number between 0 and 1.
    pub fn zeros(&self) -> u32 {
        self.places.saturating_sub(big::digit_count(&self.scaled) as u32)
    }

    pub(crate) fn times(&self, other: &Self) -> Self {
        let scaled = big::multiply(&self.scaled, &other.scaled);
        Self { scaled, places: self.places + other.places }
    }

    /// `whole − self`.
    pub(crate) fn taken_from(&self, whole: u8) -> Self {
        Self { scaled: big::ten_to(self.places) * whole - &self.scaled, places: self.places }
    }

    /// Rounded down, which only drops digits.
    pub(crate) fn cut_to(&self, places: u32) -> Self {
        let dropped = self.places.saturating_sub(places);
        let scaled = big::without_last_digits(&self.scaled, dropped as usize);
        Self { scaled, places: self.places - dropped }
    }
}

impl From<&BigInt> for Decimal {
    fn from(whole: &BigInt) -> Self {
        Self { scaled: whole.clone(), places: 0 }
    }
}

impl Field for Decimal {
    fn to_json(&self) -> serde_json::Value {
        with_point(&self.scaled, self.places).into()
    }
}

impl ToValue for Decimal {
    fn to_value(&self) -> Value {
        let value = BigRational::new_raw(self.scaled.clone(), big::ten_to(self.places));
        Value::Rounded(value, self.places)
    }
}

/// What [`Reciprocal`] reports. All but the last event are about the sizes of a and b.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// The first digit of 1/b.
    Guess {
        /// The estimate.
        x: Decimal,
        /// 1 − b·x, which is below 1/2.
        error: Decimal,
    },
    /// One pass of x ← x·(2 − b·x).
    Improve {
        /// The estimate before it.
        before: Decimal,
        /// The new one, without the places that cannot be right yet.
        x: Decimal,
        /// 1 − b·x.
        error: Decimal,
    },
    /// a·x, rounded down, is the quotient or one less.
    Estimate {
        /// ⌊a·x⌋.
        quotient: BigInt,
        /// What that leaves of a.
        remainder: BigInt,
    },
    /// The estimate was one too small.
    Correct {
        /// One more than before.
        quotient: BigInt,
        /// b less than before.
        remainder: BigInt,
    },
    /// The answer for a and b with their signs.
    Divided {
        /// q in a = q·b + r.
        quotient: BigInt,
        /// r, which is never negative.
        remainder: BigInt,
    },
}

/// Newton's division.
#[derive(Clone, Debug)]
pub struct Reciprocal {
    a: BigInt,
    b: BigInt,
    are_negative: [bool; 2],
    x: Decimal,
    trace: Trace<Event>,
}

impl Reciprocal {
    /// Divides a by b. Gives `None` if b is 0.
    pub fn new(a: &BigInt, b: &BigInt) -> Option<Self> {
        let size = b.abs();
        let places = big::digit_count(b) as u32;
        let power = big::ten_to(places);
        let digit = (1..=10_u8).take_while(|&digit| &size * digit <= power).last()?;
        (!b.is_zero()).then(|| Self {
            a: a.abs(),
            b: size,
            are_negative: [a.is_negative(), b.is_negative()],
            x: Decimal { scaled: digit.into(), places },
            trace: Trace::default(),
        })
    }

    fn error(&self) -> Decimal {
        self.x.times(&(&self.b).into()).taken_from(1)
    }

    fn conclude(&self, trace: &mut Trace<Event>) {
        let mut quotient = self.x.times(&(&self.a).into()).cut_to(0).scaled;
        let mut remainder = &self.a - big::multiply(&quotient, &self.b);
        trace.line(ESTIMATE).set("q", &quotient).set("r", &remainder);
        trace.event(Event::Estimate { quotient: quotient.clone(), remainder: remainder.clone() });
        if trace.test(CORRECT, remainder >= self.b) {
            quotient += 1;
            remainder -= &self.b;
            trace.set("q", &quotient).set("r", &remainder);
            trace
                .event(Event::Correct { quotient: quotient.clone(), remainder: remainder.clone() });
        }
        let [a_is_negative, b_is_negative] = self.are_negative;
        if a_is_negative && !remainder.is_zero() {
            quotient += 1;
            remainder = &self.b - remainder;
        }
        if a_is_negative != b_is_negative {
            quotient = -quotient;
        }
        if a_is_negative || b_is_negative {
            trace.line(SIGNS).set("q", &quotient).set("r", &remainder);
        }
        trace.line(RETURN).event(Event::Divided { quotient, remainder });
        trace.finish();
    }
}

engine!(Reciprocal, Event);

impl Algorithm for Reciprocal {
    fn variables(&self) -> &'static [&'static str] {
        &["x", "e", "q", "r"]
    }

    fn listing(&self) -> Vec<Line> {
        let mut lines = vec![GUESS, TEST, IMPROVE, ERROR, ESTIMATE, CORRECT];
        lines.extend(self.are_negative.contains(&true).then_some(SIGNS));
        lines.push(RETURN);
        lines
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        let error = self.error();
        trace.given("a", &self.a).given("b", &self.b);
        trace.line(GUESS).set("x", &self.x).set("e", &error);
        trace.event(Event::Guess { x: self.x.clone(), error });
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        let error = self.error();
        // a·x falls short of a/b by a·e/b.
        let shortfall = error.times(&(&self.a).into()).cut_to(0).scaled;
        if !trace.test(TEST, shortfall >= self.b) {
            return self.conclude(trace);
        }
        let before = self.x.clone();
        let factor = before.times(&(&self.b).into()).taken_from(2);
        let places = big::digit_count(&self.b) as u32 + 2 * error.zeros() + GUARD_PLACES;
        self.x = before.times(&factor).cut_to(places);
        trace.line(IMPROVE).set("x", &self.x);
        let error = self.error();
        trace.line(ERROR).set("e", &error);
        trace.event(Event::Improve { before, x: self.x.clone(), error });
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn estimates(a: &BigInt, b: &BigInt) -> Vec<[Decimal; 2]> {
        let estimate = |event| match event {
            Event::Guess { x, error } | Event::Improve { x, error, .. } => Some([x, error]),
            _ => None,
        };
        Reciprocal::new(a, b).unwrap().filter_map(estimate).collect()
    }

    #[test]
    fn the_digits_of_a_seventh_double() {
        let found = estimates(&10_000.into(), &7.into());
        let written: Vec<_> = found.iter().map(|[x, _]| x.to_json()).collect();
        assert_eq!(written, ["0.1", "0.13", "0.1417", "0.14284777"]);
    }

    #[test]
    fn twenty_thousand_digits_take_at_most_17_estimates() {
        assert!(estimates(&big::ten_to(19_999), &51.into()).len() <= 17);
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(400))]

        #[test]
        fn it_divides_from_below(a: i128, b: i64, shift in 0..64_u32, is_exact: bool) {
            let b = BigInt::from(b >> shift);
            let a = if is_exact { &b * a } else { BigInt::from(a >> (2 * shift)) };
            let wanted = big::div_rem(&a, &b)
                .map(|(quotient, remainder)| Event::Divided { quotient, remainder });
            prop_assert_eq!(Reciprocal::new(&a, &b).and_then(Iterator::last), wanted);
            if !b.is_zero() {
                prop_assert!(estimates(&a, &b).iter().all(|[_, error]| !error.scaled.is_negative()));
            }
        }
    }
}
