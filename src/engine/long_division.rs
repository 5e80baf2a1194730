//! Long division of polynomials, one term of the quotient at a time.
//!
//! Over Z or Z\[y\] the ring may lack the term. Pseudo-division first multiplies the dividend by
//! the leading coefficient of the divisor, once for each term, after which every term exists.

use serde::Serialize;
use serde_with::{As, DisplayFromStr};

use super::trace::{Algorithm, AsElement, Line, Trace, engine};
use crate::math::BigInt;
use crate::math::rings::{Coefficient, Polynomial};

const START: Line = Line::new(0, "polynomial-division-line-start");
const TEST: Line = Line::new(0, "polynomial-division-line-test");
const STUCK: Line = Line::new(1, "polynomial-division-line-stuck");
pub(crate) const SCALE: Line = Line::new(2, "polynomial-division-line-scale");
pub(crate) const TERM: Line = Line::new(1, "polynomial-division-line-term");
pub(crate) const PRODUCT: Line = Line::new(1, "polynomial-division-line-product");
pub(crate) const SUBTRACT: Line = Line::new(1, "polynomial-division-line-subtract");
const RETURN: Line = Line::new(0, "polynomial-division-line-return");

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
    scaling: Scaling,
    /// Whether the listing needs its lines for that.
    can_be_stuck: bool,
    trace: Trace<Event<C>>,
}

/// When the dividend is multiplied.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Scaling {
    Never,
    AtOnce,
    IfStuck,
}

impl<C: Coefficient> LongDivision<C> {
    /// Ordinary division, or `None` if the divisor is zero. Over a field it is never stuck.
    pub fn new(dividend: Polynomial<C>, divisor: Polynomial<C>) -> Option<Self> {
        (!divisor.is_nought()).then(|| Self {
            quotient: dividend.whole(BigInt::ZERO),
            rest: dividend.clone(),
            dividend,
            divisor,
            scaling: Scaling::Never,
            can_be_stuck: false,
            trace: Trace::default(),
        })
    }

    /// Pseudo-division, or `None` if the divisor is zero. It is never stuck.
    pub fn pseudo(dividend: Polynomial<C>, divisor: Polynomial<C>) -> Option<Self> {
        Some(Self { scaling: Scaling::AtOnce, ..Self::new(dividend, divisor)? })
    }

    /// Ordinary division that starts again as pseudo-division if it gets stuck.
    pub(crate) fn scaling_if_stuck(self) -> Self {
        let can_be_stuck = self.dividend.long_division(&self.divisor).is_none();
        Self { scaling: Scaling::IfStuck, can_be_stuck, ..self }
    }

    /// The sum of the terms found so far.
    pub fn quotient(&self) -> &Polynomial<C> {
        &self.quotient
    }

    fn scale(&mut self, trace: &mut Trace<Event<C>>) {
        let exponent = self.dividend.quotient_length(&self.divisor);
        let multiplier = self.divisor.leading().power(exponent);
        self.dividend = self.dividend.scaled(&multiplier);
        self.rest = self.dividend.clone();
        self.quotient = self.dividend.whole(BigInt::ZERO);
        trace.line(SCALE).set("r", &AsElement(&self.rest)).set("q", &AsElement(&self.quotient));
        trace.event(Event::Scale { multiplier, exponent, dividend: self.dividend.clone() });
    }
}

engine!(LongDivision<C: Coefficient>, Event<C>);

impl<C: Coefficient> Algorithm for LongDivision<C> {
    fn variables(&self) -> &'static [&'static str] {
        &["t", "p", "q", "r"]
    }

    fn listing(&self) -> Vec<Line> {
        let mut lines = vec![START, TEST];
        if self.can_be_stuck {
            lines.extend([STUCK, SCALE]);
        }
        lines.extend([TERM, PRODUCT, SUBTRACT, RETURN]);
        lines
    }

    fn start(&mut self, trace: &mut Trace<Event<C>>) {
        trace.given("b", &AsElement(&self.divisor));
        trace.line(START).set("r", &AsElement(&self.rest)).set("q", &AsElement(&self.quotient));
        if self.scaling == Scaling::AtOnce {
            self.scale(trace);
        }
    }

    fn round(&mut self, trace: &mut Trace<Event<C>>) {
        if !trace.test(TEST, self.rest.degree() >= self.divisor.degree()) {
            trace.line(RETURN).event(Event::Divide {
                dividend: self.dividend.clone(),
                divisor: self.divisor.clone(),
                quotient: self.quotient.clone(),
                remainder: self.rest.clone(),
            });
            return trace.finish();
        }
        let leading = self.rest.leading_term();
        let divisor_leading = self.divisor.leading_term();
        let term = leading.exact_quotient(&divisor_leading);
        if self.can_be_stuck {
            trace.test(STUCK, term.is_none());
        }
        let Some(term) = term else {
            trace.event(Event::Stuck { leading, divisor_leading });
            return if self.scaling == Scaling::IfStuck {
                self.scale(trace)
            } else {
                trace.finish()
            };
        };
        self.quotient = self.quotient.sum(&term);
        trace.line(TERM).set("t", &AsElement(&term)).set("q", &AsElement(&self.quotient));
        trace.forget("p").event(Event::Term { leading, divisor_leading, term: term.clone() });
        let product = term.product(&self.divisor);
        trace.line(PRODUCT).set("p", &AsElement(&product));
        trace.event(Event::Product { term, product: product.clone() });
        let difference = self.rest.difference(&product);
        trace.line(SUBTRACT).set("r", &AsElement(&difference));
        let rest = std::mem::replace(&mut self.rest, difference.clone());
        trace.event(Event::Difference { rest, product, difference });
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
