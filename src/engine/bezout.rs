//! The extended algorithm: Euclid's divisions, with each remainder written as `s·a + t·b`.
//!
//! ```text
//! above ← (a, 1, 0);  below ← (b, 0, 1)
//! while below.r ≠ 0:
//!     q ← above.r div below.r
//!     above, below ← below, above − q·below
//! return above
//! ```
//!
//! Every factor multiplies from the left, so the rows hold for quaternions too.

use std::mem;

use serde::Serialize;

use super::euclid::{self, Euclid};
use super::json::field;
use crate::math::Euclidean;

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

/// The table that leads from two numbers to their gcd and its cofactors.
#[derive(Clone, Debug)]
pub struct Bezout<R> {
    divisions: Euclid<R>,
    above: Row<R>,
    below: Row<R>,
}

impl<R: Euclidean> Bezout<R> {
    /// Starts by dividing `a` by `b`.
    pub fn new(a: R, b: R) -> Self {
        let zero = a.zero_of_ring();
        let one = a.one_of_ring();
        Self {
            divisions: Euclid::new(a.clone(), b.clone()),
            above: Row { value: a, s: one.clone(), t: zero.clone() },
            below: Row { value: b, s: zero, t: one },
        }
    }

    /// The two latest rows, the upper one first. The next row is made from them.
    pub fn rows(&self) -> [&Row<R>; 2] {
        [&self.above, &self.below]
    }
}

impl<R: Euclidean> Iterator for Bezout<R> {
    type Item = Event<R>;

    fn next(&mut self) -> Option<Event<R>> {
        let Self { divisions, above, below } = self;
        Some(match divisions.next()? {
            euclid::Event::Divide { dividend, divisor, quotient, remainder } => {
                let s = above.s.minus(&quotient.times(&below.s));
                let t = above.t.minus(&quotient.times(&below.t));
                let row = Row { value: remainder.clone(), s: s.clone(), t: t.clone() };
                *above = mem::replace(below, row);
                Event::Divide { dividend, divisor, quotient, remainder, s, t }
            }
            euclid::Event::Gcd { gcd } => {
                let unit = above.value.standard_unit();
                Event::Gcd { gcd, s: unit.times(&above.s), t: unit.times(&above.t), unit }
            }
        })
    }
}

/// The gcd and its cofactors alone, without the steps.
pub fn identity<R: Euclidean>(a: R, b: R) -> Row<R> {
    let mut table = Bezout::new(a, b);
    match table.by_ref().last() {
        Some(Event::Gcd { gcd, s, t, .. }) => Row { value: gcd, s, t },
        _ => table.above,
    }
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
