//! A finite continued fraction, folded back into one fraction from the innermost term outwards.

use std::sync::Arc;

use num_traits::Signed;
use serde::Serialize;

use super::json::field;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::{BigInt, BigRational};

const INNERMOST: Line = Line::new(0, "cf-fold-line-innermost");
const EACH: Line = Line::new(0, "cf-fold-line-each");
const TURN: Line = Line::new(1, "cf-fold-line-turn");
pub(crate) const ADD: Line = Line::new(1, "cf-fold-line-add");
const RETURN: Line = Line::new(0, "cf-fold-line-return");

/// What [`Folding`] reports.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// The last term, below which there is nothing.
    Innermost {
        /// That term.
        term: BigInt,
    },
    /// `value = term + 1/inner`.
    Fold {
        /// The next term outwards.
        term: BigInt,
        /// What all the later terms come to.
        inner: BigRational,
        /// What they come to with this one.
        value: BigRational,
    },
    /// No term is left.
    Value {
        /// In lowest terms.
        value: BigRational,
    },
}

/// The folding of one continued fraction.
#[derive(Clone, Debug)]
pub struct Folding {
    terms: Arc<[BigInt]>,
    /// How many terms are not yet in `value`.
    left: usize,
    value: BigRational,
    trace: Trace<Event>,
}

impl Folding {
    /// Gives `None` unless there is a term, and all after the first are positive.
    pub fn new(terms: Vec<BigInt>) -> Option<Self> {
        let value =
            terms.last().filter(|_| terms[1..].iter().all(Signed::is_positive))?.clone().into();
        Some(Self { left: terms.len() - 1, terms: terms.into(), value, trace: Trace::default() })
    }
}

engine!(Folding, Event);

impl Algorithm for Folding {
    fn variables(&self) -> &'static [&'static str] {
        &["a", "p", "q"]
    }

    fn listing(&self) -> Vec<Line> {
        vec![INNERMOST, EACH, TURN, ADD, RETURN]
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        trace.line(INNERMOST).set("p", self.value.numer()).set("q", self.value.denom());
        trace.event(Event::Innermost { term: self.value.to_integer() });
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        if !trace.test(EACH, self.left > 0) {
            trace.line(RETURN).event(Event::Value { value: self.value.clone() });
            return trace.finish();
        }
        self.left -= 1;
        let term = self.terms[self.left].clone();
        let inner = self.value.clone();
        let (q, p) = inner.clone().into_raw();
        trace.set("a", &term).line(TURN).set("p", &p).set("q", &q);
        // Adding a multiple of q to p gives them no common factor, so nothing is to be cancelled.
        self.value = BigRational::new_raw(&term * &q + &p, q);
        trace.line(ADD).set("old", &p).set("p", self.value.numer());
        trace.event(Event::Fold { term, inner, value: self.value.clone() });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::continued_fraction::{Number, Terms};

    #[test]
    fn folding_undoes_expanding() {
        for (p, q) in (-20..=40).flat_map(|p| (1..=40).map(move |q| (p, q))) {
            let value = BigRational::new(p.into(), q.into());
            let terms = Terms::new(Number::Fraction(value.clone().into_raw().into()), None);
            assert_eq!(Folding::new(terms.collect()).unwrap().last(), Some(Event::Value { value }));
        }
    }
}
