//! Euclid's algorithm by division, written once for every ring that can divide with remainder.

use std::mem;

use serde::Serialize;

use super::json::field;
use super::pairs::Pairs;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::{Division, Euclidean};

pub(crate) const TEST: Line = Line::new(0, "gcd-line-test");
pub(crate) const REMAINDER: Line = Line::new(1, "gcd-line-remainder");
pub(crate) const MOVE_DIVISOR: Line = Line::new(1, "gcd-line-move-divisor");
pub(crate) const MOVE_REMAINDER: Line = Line::new(1, "gcd-line-move-remainder");
pub(crate) const RETURN: Line = Line::new(0, "gcd-line-return");

/// What [`Euclid`] reports.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case", bound = "R: Euclidean")]
#[non_exhaustive]
pub enum Event<R> {
    /// `dividend = quotient · divisor + remainder`.
    Divide {
        /// The first of the pair.
        dividend: R,
        /// The second of the pair, and the first of the next.
        divisor: R,
        /// How often the divisor goes in.
        quotient: R,
        /// The second of the next pair.
        remainder: R,
    },
    /// The remainder is zero, so this pair is done. Any further number is paired with the gcd.
    Gcd {
        /// The last divisor in its standard form: positive, monic or in the first sector.
        gcd: R,
    },
}

/// The divisions that lead to the greatest common divisor.
#[derive(Clone, Debug)]
pub struct Euclid<R> {
    pairs: Pairs<R>,
    last_line: Line,
    trace: Trace<Event<R>>,
}

impl<R: Euclidean> Euclid<R> {
    /// Starts by dividing `a` by `b`.
    pub fn new(a: R, b: R) -> Self {
        Self::of_all(a, b, [])
    }

    /// Goes on with further numbers, since gcd(a, b, c) = gcd(gcd(a, b), c).
    pub fn of_all(a: R, b: R, further: impl IntoIterator<Item = R>) -> Self {
        Self { pairs: Pairs::new(a, b, further), last_line: RETURN, trace: Trace::default() }
    }

    /// For a ring whose listing has to say how the gcd is brought into its standard form.
    pub(crate) fn ending_with(self, last_line: Line) -> Self {
        Self { last_line, ..self }
    }

    /// The pair that is divided next, or nothing once all is done.
    pub fn pair(&self) -> Option<&(R, R)> {
        self.pairs.current.as_ref()
    }
}

engine!(Euclid<R: Euclidean>, Event<R>);

impl<R: Euclidean> Algorithm for Euclid<R> {
    fn variables(&self) -> &'static [&'static str] {
        &["a", "b", "r"]
    }

    fn listing(&self) -> Vec<Line> {
        vec![TEST, REMAINDER, MOVE_DIVISOR, MOVE_REMAINDER, self.last_line]
    }

    fn round(&mut self, trace: &mut Trace<Event<R>>) {
        let begins = self.pairs.begins();
        let (a, b) = self.pairs.current.as_mut().expect("a pair until the trace is finished");
        if begins {
            trace.given("a", a).given("b", b).forget("r");
        }
        if trace.test(TEST, !b.vanishes()) {
            let Division { quotient, remainder } = a.divide(b).expect("b is not zero");
            trace.line(REMAINDER).set("r", &remainder).set("q", &quotient);
            let dividend = mem::replace(a, b.clone());
            let divisor = mem::replace(b, remainder.clone());
            trace.event(Event::Divide { dividend, divisor, quotient, remainder });
            trace.line(MOVE_DIVISOR).set("a", a);
            trace.line(MOVE_REMAINDER).set("b", b);
        } else {
            let unit = a.standard_unit();
            let gcd = unit.times(a);
            trace.line(self.last_line).set("unit", &unit).set("gcd", &gcd);
            self.pairs.conclude(&gcd, trace);
            trace.event(Event::Gcd { gcd });
        }
    }
}

/// The greatest common divisor alone, without the steps.
pub fn gcd<R: Euclidean>(a: R, b: R) -> R {
    let Some(Event::Gcd { gcd }) = Euclid::new(a, b).last() else {
        unreachable!("the last event is the gcd")
    };
    gcd
}

#[cfg(test)]
mod tests {
    use num_integer::Integer;
    use proptest::prelude::*;

    use super::*;
    use crate::math::{BigInt, BigRational};
    use crate::testing::seeded;

    #[test]
    fn events_serialise_with_numbers_as_strings() {
        let first = Euclid::new(BigInt::from(1071), BigInt::from(1029)).next().unwrap();
        assert_eq!(
            serde_json::to_string(&first).unwrap(),
            r#"{"event":"divide","dividend":"1071","divisor":"1029","quotient":"1","remainder":"42"}"#
        );
    }

    #[test]
    fn fractions_have_a_greatest_common_measure() {
        let fraction = |text: &str| text.parse::<BigRational>().unwrap();
        assert_eq!(gcd(fraction("3/4"), fraction("-1/2")), fraction("1/4"));
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn each_division_keeps_the_gcd_and_shrinks_the_remainder(a: i64, b: i64) {
            let a = BigInt::from(a);
            let b = BigInt::from(b);
            let wanted = a.gcd(&b);
            for event in Euclid::new(a, b) {
                match event {
                    Event::Divide { dividend, divisor, quotient, remainder } => {
                        prop_assert_eq!(dividend, quotient * &divisor + &remainder);
                        prop_assert!(BigInt::ZERO <= remainder && remainder < divisor.size());
                        prop_assert_eq!(&divisor.gcd(&remainder), &wanted);
                    }
                    Event::Gcd { gcd } => prop_assert_eq!(&gcd, &wanted),
                }
            }
        }
    }
}
