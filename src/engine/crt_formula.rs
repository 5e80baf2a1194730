//! Simultaneous congruences with coprime moduli, by the formula `x = Σ rᵢ·Mᵢ·yᵢ`.

use std::sync::Arc;

use num_integer::Integer;
use num_traits::One;
use serde::Serialize;

use super::crt::Congruence;
use super::inverse::inverse;
use super::json::field;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::{BigInt, big};

const PRODUCT: Line = Line::new(0, "crt-line-product");
pub(crate) const EACH: Line = Line::new(0, "crt-line-each");
const OTHERS: Line = Line::new(1, "crt-line-others");
pub(crate) const INVERSE: Line = Line::new(1, "crt-line-inverse");
pub(crate) const ADD: Line = Line::new(1, "crt-line-add");
pub(crate) const RETURN: Line = Line::new(0, "crt-line-reduce-sum");

/// What [`Formula`] reports.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// The moduli are multiplied.
    Product {
        /// `M`.
        modulus: BigInt,
    },
    /// The next congruence gets the product of the other moduli, and its inverse.
    Inverse {
        /// `Mᵢ`.
        others: BigInt,
        /// `yᵢ`, the inverse of `Mᵢ` modulo `mᵢ`.
        inverse: BigInt,
    },
    /// A number that satisfies this congruence, and is a multiple of all other moduli.
    Term {
        /// `rᵢ·Mᵢ·yᵢ`.
        term: BigInt,
        /// Of all terms so far.
        sum: BigInt,
    },
    /// The sum is reduced.
    Sum {
        /// The least solution that is not negative.
        remainder: BigInt,
        /// `M`.
        modulus: BigInt,
    },
}

/// One term for each congruence, and their sum.
#[derive(Clone, Debug)]
pub struct Formula {
    given: Arc<[Congruence]>,
    taken: usize,
    product: BigInt,
    sum: BigInt,
    trace: Trace<Event>,
}

impl Formula {
    /// Gives `None` if two moduli share a factor.
    pub fn new(given: impl IntoIterator<Item = Congruence>) -> Option<Self> {
        let given: Arc<[Congruence]> = given.into_iter().collect();
        let product =
            given.iter().map(Congruence::modulus).try_fold(BigInt::one(), |so_far, next| {
                big::gcd(&so_far, next).is_one().then(|| so_far * next)
            })?;
        Some(Self { given, taken: 0, product, sum: BigInt::ZERO, trace: Trace::default() })
    }
}

engine!(Formula, Event);

impl Algorithm for Formula {
    fn variables(&self) -> &'static [&'static str] {
        &["M", "x", "r_i", "m_i", "M_i", "y_i"]
    }

    fn listing(&self) -> Vec<Line> {
        vec![PRODUCT, EACH, OTHERS, INVERSE, ADD, RETURN]
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        trace.line(PRODUCT).set("M", &self.product).set("x", &self.sum);
        trace.event(Event::Product { modulus: self.product.clone() });
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        let next = self.given.get(self.taken);
        trace.test(EACH, next.is_some());
        let Some(next) = next else {
            let remainder = self.sum.mod_floor(&self.product);
            trace.line(RETURN).set("least", &remainder);
            trace.event(Event::Sum { remainder, modulus: self.product.clone() });
            return trace.finish();
        };
        self.taken += 1;
        trace.set("r_i", next.remainder()).set("m_i", next.modulus()).forget("M_i").forget("y_i");
        let others = &self.product / next.modulus();
        trace.line(OTHERS).set("M_i", &others);
        let inverse = inverse(&others, next.modulus()).expect("the moduli are coprime");
        trace.line(INVERSE).set("y_i", &inverse);
        let term = next.remainder() * &inverse * &others;
        trace.event(Event::Inverse { others, inverse });
        self.sum += &term;
        trace.line(ADD).set("x", &self.sum).set("term", &term);
        trace.event(Event::Term { term, sum: self.sum.clone() });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_formula_agrees_with_a_search_wherever_the_moduli_are_coprime() {
        for (m, n, x) in
            (1..9).flat_map(|m| (1..9).flat_map(move |n| [0, 38, 101].map(|x| (m, n, x))))
        {
            let moduli = [m, n, 11];
            let given = moduli.map(|it| Congruence::new(&x.into(), it.into()).unwrap());
            let product: i32 = moduli.iter().product();
            let wanted = Event::Sum { remainder: (x % product).into(), modulus: product.into() };
            let last = Formula::new(given).and_then(Iterator::last);
            assert_eq!(last, (m.gcd(&n) == 1).then_some(wanted));
        }
    }
}
