//! The extended algorithm: Euclid's divisions, with each remainder written as `s·a + t·b`.
//!
//! Every factor multiplies from the left, so the rows hold for quaternions too.

use std::mem;

use serde::Serialize;

use super::json::field;
use super::pairs::Pairs;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::{Division, Euclidean};

const FIRST_ROW: Line = Line::new(0, "xgcd-line-first");
const SECOND_ROW: Line = Line::new(0, "xgcd-line-second");
const TEST: Line = Line::new(0, "xgcd-line-test");
pub(crate) const QUOTIENT: Line = Line::new(1, "xgcd-line-quotient");
pub(crate) const NEXT_R: Line = Line::new(1, "xgcd-line-r");
pub(crate) const NEXT_S: Line = Line::new(1, "xgcd-line-s");
pub(crate) const NEXT_T: Line = Line::new(1, "xgcd-line-t");
const RETURN: Line = Line::new(0, "xgcd-line-return");

/// What [`Bezout`] reports. The table's first two rows, `(a, 1, 0)` and `(b, 0, 1)`, have no event.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case", bound = "R: Euclidean")]
#[non_exhaustive]
pub enum Event<R> {
    /// A new row: `remainder = dividend − quotient · divisor = s·a + t·b`.
    Divide {
        /// The remainder two rows up.
        dividend: R,
        /// The remainder one row up.
        divisor: R,
        /// How often the row above is taken from the row above that.
        quotient: R,
        /// The remainder of this row.
        remainder: R,
        /// The cofactor of `a`.
        s: R,
        /// The cofactor of `b`.
        t: R,
    },
    /// The last row before the remainder zero, times `unit`: `gcd = s·a + t·b`.
    Gcd {
        /// The gcd in its standard form.
        gcd: R,
        /// The cofactor of `a`.
        s: R,
        /// The cofactor of `b`.
        t: R,
        /// What makes the row positive, monic or a member of the first sector.
        unit: R,
    },
}

/// A row of the table: `value = s·a + t·b`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row<R> {
    /// A remainder, or in the end the gcd.
    pub value: R,
    /// The cofactor of `a`.
    pub s: R,
    /// The cofactor of `b`.
    pub t: R,
}

impl<R: Euclidean> Row<R> {
    /// The rows of `a` and `b` themselves.
    pub(crate) fn first(a: &R, b: &R) -> [Self; 2] {
        let zero = a.zero_of_ring();
        let one = a.one_of_ring();
        [
            Self { value: a.clone(), s: one.clone(), t: zero.clone() },
            Self { value: b.clone(), s: zero, t: one },
        ]
    }
}

/// The table that leads from two numbers to their gcd and its cofactors.
#[derive(Clone, Debug)]
pub struct Bezout<R> {
    pairs: Pairs<R>,
    above: Row<R>,
    below: Row<R>,
    last_line: Line,
    trace: Trace<Event<R>>,
}

impl<R: Euclidean> Bezout<R> {
    /// Starts by dividing `a` by `b`.
    pub fn new(a: R, b: R) -> Self {
        Self::of_all(a, b, [])
    }

    /// Goes on with a new table for each further member, on the gcd so far and that member.
    pub(crate) fn of_all(a: R, b: R, further: impl IntoIterator<Item = R>) -> Self {
        let [above, below] = Row::first(&a, &b);
        let pairs = Pairs::new(a, b, further);
        Self { pairs, above, below, last_line: RETURN, trace: Trace::default() }
    }

    /// For a ring whose listing has to say how the gcd is brought into its standard form.
    pub(crate) fn ending_with(self, last_line: Line) -> Self {
        Self { last_line, ..self }
    }

    /// The two latest rows, the upper one first. The next row is made from them.
    pub fn rows(&self) -> [&Row<R>; 2] {
        [&self.above, &self.below]
    }
}

engine!(Bezout<R: Euclidean>, Event<R>);

impl<R: Euclidean> Algorithm for Bezout<R> {
    fn variables(&self) -> &'static [&'static str] {
        &["q", "r0", "r1", "s0", "s1", "t0", "t1"]
    }

    fn listing(&self) -> Vec<Line> {
        vec![FIRST_ROW, SECOND_ROW, TEST, QUOTIENT, NEXT_R, NEXT_S, NEXT_T, self.last_line]
    }

    fn round(&mut self, trace: &mut Trace<Event<R>>) {
        let Self { pairs, above, below, .. } = self;
        if pairs.begins() {
            let (a, b) = pairs.current.as_ref().expect("a pair until the trace is finished");
            [*above, *below] = Row::first(a, b);
            trace.line(FIRST_ROW).set("r0", a).set("s0", &above.s).set("t0", &above.t);
            trace.line(SECOND_ROW).set("r1", b).set("s1", &below.s).set("t1", &below.t);
        }
        if !trace.test(TEST, !below.value.vanishes()) {
            let unit = above.value.standard_unit();
            let [gcd, s, t] = [&above.value, &above.s, &above.t].map(|it| unit.times(it));
            trace.line(self.last_line).set("unit", &unit).set("gcd", &gcd);
            pairs.conclude(&gcd, trace);
            return trace.event(Event::Gcd { gcd, s, t, unit });
        }
        let Division { quotient, remainder } =
            above.value.divide(&below.value).expect("the lower remainder is not zero");
        trace.line(QUOTIENT).set("q", &quotient);
        trace.line(NEXT_R).set("r1", &remainder).set("r0", &below.value).set("old", &above.value);
        let s = above.s.minus(&quotient.times(&below.s));
        trace.line(NEXT_S).set("s1", &s).set("s0", &below.s).set("old", &above.s);
        let t = above.t.minus(&quotient.times(&below.t));
        trace.line(NEXT_T).set("t1", &t).set("t0", &below.t).set("old", &above.t);

        let new = Row { value: remainder.clone(), s: s.clone(), t: t.clone() };
        let divisor = below.value.clone();
        let dividend = mem::replace(above, mem::replace(below, new)).value;
        trace.event(Event::Divide { dividend, divisor, quotient, remainder, s, t });
    }
}

/// The gcd and its cofactors alone, without the steps.
pub fn identity<R: Euclidean>(a: R, b: R) -> Row<R> {
    let Some(Event::Gcd { gcd, s, t, .. }) = Bezout::new(a, b).last() else {
        unreachable!("the last event is the gcd")
    };
    Row { value: gcd, s, t }
}

#[cfg(test)]
mod tests {
    use num_integer::Integer;

    use super::*;
    use crate::math::BigInt;

    #[test]
    fn the_textbook_pair_ends_in_its_cofactors() {
        let last = Bezout::new(BigInt::from(1071), BigInt::from(1029)).last().unwrap();
        assert_eq!(
            serde_json::to_string(&last).unwrap(),
            r#"{"event":"gcd","gcd":"21","s":"-24","t":"25","unit":"1"}"#
        );
    }

    #[test]
    fn every_row_holds_for_zero_negative_and_equal_numbers() {
        for (a, b) in (-13..=13).flat_map(|a| (-13..=13).map(move |b| (a, b))) {
            for event in Bezout::new(BigInt::from(a), BigInt::from(b)) {
                match event {
                    Event::Divide { remainder, s, t, .. } => assert_eq!(remainder, s * a + t * b),
                    Event::Gcd { gcd, s, t, .. } => {
                        assert_eq!(gcd, a.gcd(&b).into());
                        assert_eq!(gcd, s * a + t * b);
                    }
                }
            }
        }
    }
}
