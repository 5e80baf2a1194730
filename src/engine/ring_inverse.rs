//! The inverse of `a` modulo `m` in a commutative ring. Every row of Euclid's table has
//! `t · a ≡ r (mod m)`, and `r` comes down to a unit unless `a` and `m` share a factor.

use serde::Serialize;

use super::json::field;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::{Division, Euclidean};

pub(crate) const TABLE: Line = Line::new(0, "polynomial-inverse-line-table");
const TEST: Line = Line::new(0, "polynomial-inverse-line-test");
pub(crate) const QUOTIENT: Line = Line::new(1, "polynomial-inverse-line-quotient");
const NEXT_R: Line = Line::new(1, "polynomial-inverse-line-r");
pub(crate) const NEXT_T: Line = Line::new(1, "polynomial-inverse-line-t");
const FAIL: Line = Line::new(0, "polynomial-inverse-line-fail");
pub(crate) const RETURN: Line = Line::new(0, "polynomial-inverse-line-return");

/// What [`RingInverse`] reports.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case", bound = "R: Euclidean")]
#[non_exhaustive]
pub enum Event<R> {
    /// The table begins with the rows of `m` and of this.
    Table {
        /// `a` modulo `m`.
        reduced: R,
    },
    /// A new row: the one before last, minus the quotient times the last.
    Divide {
        /// Of the last two remainders.
        quotient: R,
        /// The new `r`.
        remainder: R,
        /// The new `t`.
        t: R,
    },
    /// The search is over.
    Inverse {
        /// Nothing if the gcd is not 1.
        inverse: Option<R>,
        /// In its usual form.
        gcd: R,
    },
}

/// The search for an inverse.
#[derive(Clone, Debug)]
pub struct RingInverse<R> {
    /// Of the row before last, and of the last.
    remainders: [R; 2],
    multipliers: [R; 2],
    trace: Trace<Event<R>>,
}

fn is_unit<R: Euclidean>(member: &R) -> bool {
    member.standard() == member.one_of_ring()
}

impl<R: Euclidean> RingInverse<R> {
    /// Gives `None` if the modulus is zero or a unit.
    pub fn new(a: &R, modulus: R) -> Option<Self> {
        let reduced = a.divide(&modulus).filter(|_| !is_unit(&modulus))?.remainder;
        let multipliers = [a.zero_of_ring(), a.one_of_ring()];
        Some(Self { remainders: [modulus, reduced], multipliers, trace: Trace::default() })
    }

    fn report_rows(&self, trace: &mut Trace<Event<R>>) {
        trace.set("r0", &self.remainders[0]).set("r1", &self.remainders[1]);
    }

    fn finish(&self, trace: &mut Trace<Event<R>>) {
        let [above, last] = &self.remainders;
        if trace.test(FAIL, last.vanishes()) {
            trace.event(Event::Inverse { inverse: None, gcd: above.standard() });
        } else {
            let inverse = last.standard_unit().times(&self.multipliers[1]);
            trace.line(RETURN).set("inverse", &inverse);
            trace.event(Event::Inverse { inverse: Some(inverse), gcd: last.standard() });
        }
        trace.finish();
    }
}

engine!(RingInverse<R: Euclidean>, Event<R>);

impl<R: Euclidean> Algorithm for RingInverse<R> {
    fn variables(&self) -> &'static [&'static str] {
        &["q", "r1", "t1"]
    }

    fn listing(&self) -> Vec<Line> {
        vec![TABLE, TEST, QUOTIENT, NEXT_R, NEXT_T, FAIL, RETURN]
    }

    fn start(&mut self, trace: &mut Trace<Event<R>>) {
        self.report_rows(trace.line(TABLE));
        trace
            .set("t1", &self.multipliers[1])
            .event(Event::Table { reduced: self.remainders[1].clone() });
    }

    fn round(&mut self, trace: &mut Trace<Event<R>>) {
        let [above, last] = self.remainders.clone();
        let division = above.divide(&last).filter(|_| !is_unit(&last));
        trace.test(TEST, division.is_some());
        let Some(Division { quotient, remainder }) = division else { return self.finish(trace) };
        let t = self.multipliers[0].minus(&quotient.times(&self.multipliers[1]));
        self.remainders = [last, remainder.clone()];
        self.multipliers = [self.multipliers[1].clone(), t.clone()];
        self.report_rows(trace.line(QUOTIENT).set("q", &quotient).line(NEXT_R));
        trace.line(NEXT_T).set("t1", &t).event(Event::Divide { quotient, remainder, t });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::rings::{Polynomial, PrimeField};

    #[test]
    fn every_byte_but_zero_has_an_inverse_in_the_field_of_aes() {
        let field = PrimeField::new(2.into()).unwrap();
        let zero = Polynomial::constant('x', field.residue(0));
        let of_bits = |bits: u32| {
            zero.with_coefficients((0..9).map(|place| field.residue((bits >> place) & 1)))
        };
        let modulus = of_bits(0x11B);
        for byte in 0..=255 {
            let a = of_bits(byte);
            let Some(Event::Inverse { inverse, .. }) =
                RingInverse::new(&a, modulus.clone()).unwrap().last()
            else {
                panic!()
            };
            let product = inverse.map(|it| it.times(&a).divide(&modulus).unwrap().remainder);
            assert_eq!(product, (byte > 0).then(|| of_bits(1)));
        }
    }
}
