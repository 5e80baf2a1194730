//! The continued fraction of a real number: Euclid's algorithm on x and 1.
//!
//! ```text
//! loop:
//!     a ← ⌊x⌋
//!     p ← a·p′ + p″;  q ← a·q′ + q″
//!     if x = a: stop
//!     x ← 1/(x − a)
//! ```
//!
//! The a are the terms, and the p/q the convergents.

mod number;
mod terms;
#[cfg(test)]
mod tests;

use std::mem;

pub use number::Number;
use serde::Serialize;
pub use terms::{Ending, Terms};

use super::json::field;
use crate::math::BigInt;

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
    ended: bool,
}

impl ContinuedFraction {
    /// Starts before the first of the terms.
    pub fn new(terms: Terms) -> Self {
        let convergents = [[BigInt::ZERO, BigInt::ONE], [BigInt::ONE, BigInt::ZERO]];
        Self { terms, convergents, ended: false }
    }

    /// The number whose whole part is the next term.
    pub fn rest(&self) -> Option<&Number> {
        self.terms.rest()
    }

    /// `[p, q]` of the last convergent but one, and of the last. They start as 0/1 and 1/0.
    pub fn convergents(&self) -> &[[BigInt; 2]; 2] {
        &self.convergents
    }
}

impl Iterator for ContinuedFraction {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        let Some(term) = self.terms.next() else {
            let is_news = !mem::replace(&mut self.ended, true);
            return is_news.then(|| Event::End { reason: self.terms.ending() });
        };
        let [older, newer] = &mut self.convergents;
        for (older, newer) in older.iter_mut().zip(&*newer) {
            *older += &term * newer;
        }
        mem::swap(older, newer);
        let [numerator, denominator] = newer.clone();
        Some(Event::Term { term, numerator, denominator })
    }
}
