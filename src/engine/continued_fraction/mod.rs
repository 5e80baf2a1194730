//! The continued fraction of a real number: Euclid's algorithm on x and 1.
//!

mod number;
mod terms;
#[cfg(test)]
mod tests;

use std::mem;
use std::sync::Arc;

pub use number::Number;
use serde::Serialize;
pub use terms::{Ending, Terms};

use super::json::field;
use super::trace::{Algorithm, Line, ToValue, Trace, Value, engine};
use crate::math::{BigInt, BigRational};

const START: Line = Line::new(0, "cf-line-start");
const TEST: Line = Line::new(0, "cf-line-test");
pub(crate) const TERM: Line = Line::new(1, "cf-line-term");
pub(crate) const NUMERATOR: Line = Line::new(1, "cf-line-numerator");
pub(crate) const DENOMINATOR: Line = Line::new(1, "cf-line-denominator");
const IS_WHOLE: Line = Line::new(1, "cf-line-is-whole");
pub(crate) const TURN: Line = Line::new(1, "cf-line-turn");
const RETURN: Line = Line::new(0, "cf-line-return");

/// What [`ContinuedFraction`] reports.
#[serde_with::apply(BigInt => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// One more term, and the fraction that ends with it.
    Term {
        /// The whole part of what was left.
        term: BigInt,
        /// The numerator of the convergent.
        numerator: BigInt,
        /// The denominator of the convergent.
        denominator: BigInt,
    },
    /// No further term is given.
    End {
        /// Why not.
        reason: Ending,
    },
}

/// The terms of a number with their convergents.
#[derive(Clone, Debug)]
pub struct ContinuedFraction {
    terms: Terms,
    /// Numerator and denominator of the last convergent but one, and of the last.
    convergents: [[BigInt; 2]; 2],
    trace: Trace<Event>,
}

impl ContinuedFraction {
    /// Starts before the first of the terms.
    pub fn new(terms: Terms) -> Self {
        let convergents = [[BigInt::ZERO, BigInt::ONE], [BigInt::ONE, BigInt::ZERO]];
        Self { terms, convergents, trace: Trace::default() }
    }

    /// The number whose whole part is the next term.
    pub fn rest(&self) -> Option<&Number> {
        self.terms.rest()
    }

    /// `[p, q]` of the last convergent but one, and of the last. They start as 0/1 and 1/0.
    pub fn convergents(&self) -> &[[BigInt; 2]; 2] {
        &self.convergents
    }

    /// Goes on from here for so many more terms, whatever was asked for at first.
    pub(crate) fn continued(&self, terms: usize) -> Option<Self> {
        let terms = Terms::new(self.rest()?.clone(), Some(terms));
        Some(Self { terms, convergents: self.convergents.clone(), trace: Trace::default() })
    }
}

impl ToValue for Number {
    fn to_value(&self) -> Value {
        match self {
            Self::Fraction([p, q]) => Value::Fraction(BigRational::new_raw(p.clone(), q.clone())),
            Self::Surd(surd) => Value::Element(Arc::new(surd.clone())),
            Self::Between(_) => Value::Rounded(self.cut_off(Self::SURE_PLACES), Self::SURE_PLACES),
        }
    }
}

engine!(ContinuedFraction, Event);

impl Algorithm for ContinuedFraction {
    fn variables(&self) -> &'static [&'static str] {
        &["x", "a", "p", "q", "p_prime", "q_prime"]
    }

    fn listing(&self) -> Vec<Line> {
        vec![START, TEST, TERM, NUMERATOR, DENOMINATOR, IS_WHOLE, TURN, RETURN]
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        if let Some(x) = self.terms.rest() {
            trace.given("x", x);
        }
        let [[p_before, q_before], [p, q]] = &self.convergents;
        trace.line(START).set("p", p).set("q", q).set("p_prime", p_before).set("q_prime", q_before);
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        let term = self.terms.next();
        if term.is_some() || self.terms.rest().is_some() {
            trace.test(TEST, term.is_some());
        }
        let Some(term) = term else {
            trace.line(RETURN).event(Event::End { reason: self.terms.ending() });
            return trace.finish();
        };
        trace.line(TERM).set("a", &term);
        let [[p_before, q_before], [p, q]] = &self.convergents;
        let numerator = &term * p + p_before;
        trace.line(NUMERATOR).set("p", &numerator).set("p_prime", p).set("old", p_before);
        let denominator = &term * q + q_before;
        trace.line(DENOMINATOR).set("q", &denominator).set("q_prime", q).set("old", q_before);
        let [older, newer] = &mut self.convergents;
        *older = mem::replace(newer, [numerator.clone(), denominator.clone()]);

        trace.test(IS_WHOLE, self.terms.rest().is_none());
        if let Some(turned) = self.terms.rest() {
            trace.line(TURN).set("x", turned);
        }
        trace.event(Event::Term { term, numerator, denominator });
    }
}
