//! Long division of polynomials, one term of the quotient at a time.
//!
//! ```text
//! rest ← f;  q ← 0
//! while deg rest ≥ deg g:
//!     term ← leading term of rest / leading term of g
//!     product ← term · g
//!     rest ← rest − product;  q ← q + term
//! return q, rest
//! ```
//!
//! Over Z or Z\[y\] the ring may lack the term. Pseudo-division first multiplies `f` by
//! `lc(g)^(deg f − deg g + 1)`, after which every term exists.

use serde::Serialize;
use serde_with::{As, DisplayFromStr};

use crate::math::BigInt;
use crate::math::rings::{Coefficient, Polynomial};

/// What [`LongDivision`] reports.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case", bound = "C: Coefficient")]
#[non_exhaustive]
pub enum Event<C> {
    /// Pseudo-division starts by multiplying the dividend.
    Scale {
        /// The divisor's leading coefficient to the power `exponent`.
        #[serde(with = "As::<DisplayFromStr>")]
        multiplier: C,
        /// The most terms that the quotient can have.
        #[serde(with = "As::<DisplayFromStr>")]
        exponent: usize,
        /// What is divided from here on.
        dividend: Polynomial<C>,
    },
    /// `term = leading / divisor_leading` joins the quotient.
    Term {
        /// The leading term of the rest.
        leading: Polynomial<C>,
        /// The leading term of the divisor.
        divisor_leading: Polynomial<C>,
        /// The new term.
        term: Polynomial<C>,
    },
    /// `product = term · divisor` is written under the rest.
    Product {
        /// The newest term of the quotient.
        term: Polynomial<C>,
        /// It has the same leading term as the rest.
        product: Polynomial<C>,
    },
    /// `difference = rest − product` is the new rest.
    Difference {
        /// The rest so far.
        rest: Polynomial<C>,
        /// What is taken away.
        product: Polynomial<C>,
        /// It has a lower degree than the rest.
        difference: Polynomial<C>,
    },
    /// The ring has no `leading / divisor_leading`, so the division ends without an answer.
    Stuck {
        /// The leading term of the rest.
        leading: Polynomial<C>,
        /// The leading term of the divisor.
        divisor_leading: Polynomial<C>,
    },
    /// The work is done: `dividend = quotient · divisor + remainder`.
    Divide {
        /// In a pseudo-division, the multiplied dividend.
        dividend: Polynomial<C>,
        /// The divisor as given.
        divisor: Polynomial<C>,
        /// The sum of the terms.
        quotient: Polynomial<C>,
        /// The last rest, of lower degree than the divisor.
        remainder: Polynomial<C>,
    },
}

/// The written working of one division.
#[derive(Clone, Debug)]
pub struct LongDivision<C> {
    dividend: Polynomial<C>,
    divisor: Polynomial<C>,
    quotient: Polynomial<C>,
    rest: Polynomial<C>,
    next: Option<Move<C>>,
}

#[derive(Clone, Debug)]
enum Move<C> {
    Scale,
    FindTerm,
    Multiply(Polynomial<C>),
    Subtract(Polynomial<C>),
}

impl<C: Coefficient> LongDivision<C> {
    /// Ordinary division, or `None` if the divisor is zero. Over a field it is never stuck.
    pub fn new(dividend: Polynomial<C>, divisor: Polynomial<C>) -> Option<Self> {
        (!divisor.is_nought()).then(|| Self {
            quotient: dividend.whole(BigInt::ZERO),
            rest: dividend.clone(),
            dividend,
            divisor,
            next: Some(Move::FindTerm),
        })
    }

    /// Pseudo-division, or `None` if the divisor is zero. It is never stuck.
    pub fn pseudo(dividend: Polynomial<C>, divisor: Polynomial<C>) -> Option<Self> {
        Some(Self { next: Some(Move::Scale), ..Self::new(dividend, divisor)? })
    }

    /// The sum of the terms found so far.
    pub fn quotient(&self) -> &Polynomial<C> {
        &self.quotient
    }

    fn scale(&mut self) -> Event<C> {
        let exponent = self.dividend.quotient_length(&self.divisor);
        let multiplier = self.divisor.leading().power(exponent);
        self.dividend = self.dividend.scaled(&multiplier);
        self.rest = self.dividend.clone();
        self.next = Some(Move::FindTerm);
        Event::Scale { multiplier, exponent, dividend: self.dividend.clone() }
    }

    fn find_term(&mut self) -> Event<C> {
        if self.rest.degree() < self.divisor.degree() {
            return Event::Divide {
                dividend: self.dividend.clone(),
                divisor: self.divisor.clone(),
                quotient: self.quotient.clone(),
                remainder: self.rest.clone(),
            };
        }
        let leading = self.rest.leading_term();
        let divisor_leading = self.divisor.leading_term();
        let Some(term) = leading.exact_quotient(&divisor_leading) else {
            return Event::Stuck { leading, divisor_leading };
        };
        self.quotient = self.quotient.sum(&term);
        self.next = Some(Move::Multiply(term.clone()));
        Event::Term { leading, divisor_leading, term }
    }
}

impl<C: Coefficient> Iterator for LongDivision<C> {
    type Item = Event<C>;

    fn next(&mut self) -> Option<Event<C>> {
        Some(match self.next.take()? {
            Move::Scale => self.scale(),
            Move::FindTerm => self.find_term(),
            Move::Multiply(term) => {
                let product = term.product(&self.divisor);
                self.next = Some(Move::Subtract(product.clone()));
                Event::Product { term, product }
            }
            Move::Subtract(product) => {
                let difference = self.rest.difference(&product);
                let rest = std::mem::replace(&mut self.rest, difference.clone());
                self.next = Some(Move::FindTerm);
                Event::Difference { rest, product, difference }
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::math::rings::samples::{coefficients, over_q, over_z};
    use crate::testing::seeded;

    fn json(division: Option<LongDivision<BigInt>>) -> Vec<String> {
        division.unwrap().map(|event| serde_json::to_string(&event).unwrap()).collect()
    }

    #[test]
    fn over_z_the_missing_term_is_named() {
        assert_eq!(
            json(LongDivision::new(over_z(&[1, 0, 1]), over_z(&[2, 1]))),
            [r#"{"event":"stuck","leading":"x^2","divisor_leading":"2*x"}"#]
        );
    }

    #[test]
    fn pseudo_division_multiplies_first() {
        assert_eq!(
            json(LongDivision::pseudo(over_z(&[1, 0, 1]), over_z(&[2, 1]))),
            [
                r#"{"event":"scale","multiplier":"4","exponent":"2","dividend":"4*x^2 + 4"}"#,
                r#"{"event":"term","leading":"4*x^2","divisor_leading":"2*x","term":"2*x"}"#,
                r#"{"event":"product","term":"2*x","product":"4*x^2 + 2*x"}"#,
                r#"{"event":"difference","rest":"4*x^2 + 4","product":"4*x^2 + 2*x","difference":"-2*x + 4"}"#,
                r#"{"event":"term","leading":"-2*x","divisor_leading":"2*x","term":"-1"}"#,
                r#"{"event":"product","term":"-1","product":"-2*x - 1"}"#,
                r#"{"event":"difference","rest":"-2*x + 4","product":"-2*x - 1","difference":"5"}"#,
                r#"{"event":"divide","dividend":"4*x^2 + 4","divisor":"2*x + 1","quotient":"2*x - 1","remainder":"5"}"#,
            ]
        );
    }

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn over_a_field_the_terms_add_up(a in coefficients(8), b in coefficients(5)) {
            let a = over_q(&a);
            let b = over_q(&b);
            match LongDivision::new(a.clone(), b.clone()).and_then(Iterator::last) {
                Some(Event::Divide { quotient, remainder, .. }) => {
                    prop_assert_eq!(quotient.product(&b).sum(&remainder), a);
                    prop_assert!(remainder.degree() < b.degree());
                }
                last => prop_assert!(last.is_none() && b.is_nought()),
            }
        }
    }
}
