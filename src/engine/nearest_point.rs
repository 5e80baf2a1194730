//! Division on a lattice: the quotient is the lattice point nearest to the exact ratio.
//!
//! No point is as far as 1 from the lattice, so N(r) = N(z − q) · N(b) is below N(b).

use std::fmt;

use serde::Serialize;

use super::json::field;
use super::trace::{Algorithm, AsElement, Line, Trace, engine};
use crate::math::BigInt;
use crate::math::rings::Lattice;

const CONJUGATE: Line = Line::new(0, "lattice-division-line-conjugate");
pub(crate) const NORM: Line = Line::new(0, "lattice-division-line-norm");
pub(crate) const RATIO: Line = Line::new(0, "lattice-division-line-ratio");
pub(crate) const ROUND: Line = Line::new(0, "lattice-division-line-round");
pub(crate) const REMAINDER: Line = Line::new(0, "lattice-division-line-remainder");
const RETURN: Line = Line::new(0, "lattice-division-line-return");

/// What [`divide`] reports.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case", bound = "R: Lattice")]
#[non_exhaustive]
pub enum Event<R> {
    /// The exact ratio is `numerator / denominator`.
    Ratio {
        /// The dividend times the conjugate of the divisor.
        numerator: R,
        /// The norm of the divisor.
        denominator: BigInt,
    },
    /// The ratio is rounded.
    Round {
        /// The nearest lattice point.
        quotient: R,
        /// `quotient · divisor`, the multiple nearest to the dividend.
        multiple: R,
    },
    /// `dividend = quotient · divisor + remainder`.
    Divide {
        /// As given.
        dividend: R,
        /// As given.
        divisor: R,
        /// It multiplies from the left.
        quotient: R,
        /// Its norm is below that of the divisor.
        remainder: R,
    },
}

/// The three steps of a division, or `None` if the divisor is zero.
pub fn divide<R: Lattice>(dividend: R, divisor: R) -> Option<std::array::IntoIter<Event<R>, 3>> {
    let events: Vec<_> = Rounding::new(dividend, divisor)?.collect();
    Some(<[_; 3]>::try_from(events).expect("a division has three steps").into_iter())
}

/// An exact ratio, before it is rounded.
#[derive(Clone, Debug)]
pub(crate) struct Ratio<R> {
    pub numerator: R,
    pub denominator: BigInt,
}

impl<R: Lattice> fmt::Display for Ratio<R> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "({})/{}", self.numerator, self.denominator)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Rounding<R> {
    dividend: R,
    divisor: R,
    trace: Trace<Event<R>>,
}

impl<R: Lattice> Rounding<R> {
    /// Gives `None` if the divisor is zero.
    pub fn new(dividend: R, divisor: R) -> Option<Self> {
        (!divisor.vanishes()).then(|| Self { dividend, divisor, trace: Trace::default() })
    }
}

engine!(Rounding<R: Lattice>, Event<R>);

impl<R: Lattice> Algorithm for Rounding<R> {
    fn variables(&self) -> &'static [&'static str] {
        &["b_prime", "n", "z", "q", "r"]
    }

    fn listing(&self) -> Vec<Line> {
        vec![CONJUGATE, NORM, RATIO, ROUND, REMAINDER, RETURN]
    }

    fn round(&mut self, trace: &mut Trace<Event<R>>) {
        let Self { dividend: a, divisor: b, .. } = &*self;
        trace.given("a", a).given("b", b);
        let conjugate = b.conjugate();
        trace.line(CONJUGATE).set("b_prime", &conjugate);
        let norm = b.size();
        trace.line(NORM).set("n", &norm);
        let ratio = Ratio { numerator: a.times(&conjugate), denominator: norm };
        trace.line(RATIO).set("z", &AsElement(&ratio));
        trace.event(Event::Ratio { numerator: ratio.numerator, denominator: ratio.denominator });

        let quotient = a.divide(b).expect("the divisor is not zero").quotient;
        let multiple = quotient.times(b);
        let remainder = a.minus(&multiple);
        trace.line(ROUND).set("q", &quotient);
        trace.event(Event::Round { quotient: quotient.clone(), multiple });
        trace.line(REMAINDER).set("r", &remainder);
        trace.event(Event::Divide { dividend: a.clone(), divisor: b.clone(), quotient, remainder });
        trace.line(RETURN).finish();
    }
}
