//! Euclid's algorithm for polynomials over Z and Z\[y\], where only pseudo-division always works.
//!
//! The three [`Method`]s differ in what they divide out of each remainder. Only [`Method::Primitive`]
//! takes the contents out of the given pair too, so that the others give its own pseudo-remainders
//! and subresultants.

#[cfg(test)]
mod tests;

use std::mem;

use serde::Serialize;
use serde_with::{As, DisplayFromStr};

use super::pairs::Pairs;
use super::trace::{Algorithm, AsElement, Line, Trace, engine};
use crate::math::big;
use crate::math::rings::{Coefficient, Integral, Polynomial, PseudoDivision};

pub(crate) const CONTENTS: Line = Line::new(0, "pseudo-remainders-line-contents");
const PRIMITIVE_PARTS: Line = Line::new(0, "pseudo-remainders-line-parts");
const FIRST_FACTORS: Line = Line::new(0, "pseudo-remainders-line-first-factors");
const TEST: Line = Line::new(0, "pseudo-remainders-line-test");
pub(crate) const MULTIPLIER: Line = Line::new(1, "pseudo-remainders-line-multiplier");
pub(crate) const REMAINDER: Line = Line::new(1, "pseudo-remainders-line-remainder");
pub(crate) const CONTENT: Line = Line::new(1, "pseudo-remainders-line-content");
pub(crate) const KNOWN_FACTOR: Line = Line::new(1, "pseudo-remainders-line-known");
pub(crate) const NEXT_FACTORS: Line = Line::new(1, "pseudo-remainders-line-next-factors");
const MOVE: Line = Line::new(1, "pseudo-remainders-line-move");
const MOVE_REDUCED: Line = Line::new(1, "pseudo-remainders-line-move-reduced");
pub(crate) const RETURN: Line = Line::new(0, "pseudo-remainders-line-return");

/// [`Method::Pseudo`] stops at a coefficient with more digits than this. Its lengths more than
/// double with each step, so degree 30 would fill any memory.
pub const MOST_DIGITS: usize = 20_000;

/// What is divided out of each pseudo-remainder.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// Nothing, so the coefficients grow exponentially in length.
    Pseudo,
    /// The content, which leaves the least coefficients at the price of gcds.
    Primitive,
    /// A factor that is known without any gcd (Collins, Brown). Lengths grow linearly.
    #[default]
    Subresultant,
}

/// What [`PseudoRemainders`] reports.
#[serde_with::apply(
    C => #[serde(with = "As::<DisplayFromStr>")],
    usize => #[serde(with = "As::<DisplayFromStr>")],
)]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case", bound = "C: Integral")]
#[non_exhaustive]
pub enum Event<C> {
    /// Each polynomial is split into its content and its primitive part, in the order given.
    Split {
        /// The gcd of the coefficients of each.
        #[serde(with = "As::<[DisplayFromStr; 2]>")]
        contents: [C; 2],
        /// What the divisions start from.
        primitive_parts: [Polynomial<C>; 2],
        /// The gcd of the contents, which is set aside until the end.
        common_content: C,
        /// The dividend and the divisor of the first division.
        pair: [Polynomial<C>; 2],
    },
    /// `multiplier · dividend = quotient · divisor + remainder`.
    PseudoDivide {
        /// The first of the pair.
        dividend: Polynomial<C>,
        /// The second of the pair, and the first of the next.
        divisor: Polynomial<C>,
        /// The divisor's leading coefficient to the power `exponent`.
        multiplier: C,
        /// One more than the difference of the degrees.
        exponent: usize,
        /// The pseudo-quotient.
        quotient: Polynomial<C>,
        /// The pseudo-remainder.
        remainder: Polynomial<C>,
        /// What the method divides out, or 1 for a remainder of zero.
        divided_out: C,
        /// `remainder / divided_out`, the second of the next pair.
        reduced: Polynomial<C>,
        /// The length of the longest number in `reduced`.
        digits: usize,
    },
    /// The last remainder is past [`MOST_DIGITS`], so the work ends without a gcd.
    TooLong {
        /// The length of its longest number.
        digits: usize,
    },
    /// The remainder is zero, so the work is done.
    Gcd {
        /// The last divisor.
        last: Polynomial<C>,
        /// Its primitive part, leading with a positive term.
        primitive_part: Polynomial<C>,
        /// What was set aside at the start.
        common_content: C,
        /// The product of those two.
        gcd: Polynomial<C>,
    },
}

/// The pseudo-divisions that lead from two polynomials to their greatest common divisor.
#[derive(Clone, Debug)]
pub struct PseudoRemainders<C> {
    method: Method,
    pairs: Pairs<Polynomial<C>>,
    common_content: C,
    factors: Factors<C>,
    trace: Trace<Event<C>>,
}

/// What Brown's recurrence remembers. Its divisions are exact by the subresultant theorem.
#[derive(Clone, Debug)]
pub(crate) struct Factors<C> {
    /// The leading coefficient of the previous divisor.
    pub g: C,
    pub h: C,
}

impl<C: Coefficient> Factors<C> {
    fn first(one: C) -> Self {
        Self { h: one.negated(), g: one }
    }

    /// What divides the remainder of a division whose degrees differ by `gap`.
    fn divisor(&self, gap: usize) -> C {
        self.g.negated().product(&self.h.power(gap))
    }

    fn next(&self, gap: usize, leading: &C) -> Self {
        let h = leading.negated().power(gap).product(&self.h).exact_quotient(&self.h.power(gap));
        Self { g: leading.clone(), h: h.expect("exact by the subresultant theorem") }
    }
}

impl<C: Integral> PseudoRemainders<C> {
    /// Starts by splitting off the contents of `a` and `b`.
    pub fn new(a: Polynomial<C>, b: Polynomial<C>, method: Method) -> Self {
        Self::of_all(a, b, [], method)
    }

    /// Goes on with further polynomials, each with the gcd so far.
    pub(crate) fn of_all(
        a: Polynomial<C>,
        b: Polynomial<C>,
        further: impl IntoIterator<Item = Polynomial<C>>,
        method: Method,
    ) -> Self {
        let one = a.leading().whole(1.into());
        Self {
            method,
            pairs: Pairs::new(a, b, further),
            factors: Factors::first(one.clone()),
            common_content: one,
            trace: Trace::default(),
        }
    }

    /// Those for the next division.
    pub(crate) fn factors(&self) -> &Factors<C> {
        &self.factors
    }

    fn split(&mut self, trace: &mut Trace<Event<C>>) {
        let (a, b) = self.pairs.current.as_mut().expect("a pair until the trace is finished");
        let (first_content, first) = a.split_content();
        let (second_content, second) = b.split_content();
        self.common_content = first_content.common_divisor(&second_content);
        trace.line(CONTENTS).set("c", &AsElement(&self.common_content));
        self.factors = Factors::first(first_content.whole(1.into()));
        match self.method {
            Method::Pseudo => {}
            Method::Primitive => {
                *a = first.clone();
                *b = second.clone();
                trace.line(PRIMITIVE_PARTS);
            }
            Method::Subresultant => {
                let Factors { g, h } = &self.factors;
                trace.line(FIRST_FACTORS).set("g", &AsElement(g)).set("h", &AsElement(h));
            }
        }
        if a.degree() < b.degree() {
            mem::swap(a, b);
        }
        trace.given("a", &AsElement(a)).given("b", &AsElement(b));
        trace.event(Event::Split {
            contents: [first_content, second_content],
            primitive_parts: [first, second],
            common_content: self.common_content.clone(),
            pair: [a.clone(), b.clone()],
        });
    }

    fn divide(&mut self, a: Polynomial<C>, b: Polynomial<C>, trace: &mut Trace<Event<C>>) {
        let PseudoDivision { multiplier, quotient, remainder } =
            a.pseudo_division(&b).expect("b is not zero");
        let exponent = a.quotient_length(&b);
        let gap = exponent - 1;
        trace.line(MULTIPLIER).set("m", &AsElement(&multiplier)).set("k", &gap).forget("d");
        trace.line(REMAINDER).set("r", &AsElement(&remainder));
        let divided_out = match self.method {
            Method::Primitive if !remainder.is_nought() => {
                let (content, _) = remainder.split_content();
                trace.line(CONTENT).set("d", &AsElement(&content));
                content
            }
            Method::Subresultant if !remainder.is_nought() => {
                let known = self.factors.divisor(gap);
                trace.line(KNOWN_FACTOR).set("d", &AsElement(&known));
                self.factors = self.factors.next(gap, b.leading());
                let Factors { g, h } = &self.factors;
                trace.line(NEXT_FACTORS).set("h", &AsElement(h)).set("g", &AsElement(g));
                known
            }
            _ => multiplier.whole(1.into()),
        };
        let reduced = remainder.divided_by(&divided_out).expect("d divides every coefficient");
        trace.line(self.moving_line()).set("a", &AsElement(&b)).set("b", &AsElement(&reduced));
        self.pairs.current = Some((b.clone(), reduced.clone()));

        let digits = big::digit_count(&reduced.height());
        trace.event(Event::PseudoDivide {
            dividend: a,
            divisor: b,
            multiplier,
            exponent,
            quotient,
            remainder,
            divided_out,
            reduced,
            digits,
        });
        if self.method == Method::Pseudo && digits > MOST_DIGITS {
            trace.event(Event::TooLong { digits });
            trace.finish();
        }
    }

    fn moving_line(&self) -> Line {
        if self.method == Method::Pseudo { MOVE } else { MOVE_REDUCED }
    }
}

engine!(PseudoRemainders<C: Integral>, Event<C>);

impl<C: Integral> Algorithm for PseudoRemainders<C> {
    fn variables(&self) -> &'static [&'static str] {
        match self.method {
            Method::Pseudo => &["c", "k", "m"],
            Method::Primitive => &["c", "k", "m", "d"],
            Method::Subresultant => &["c", "k", "m", "d", "g", "h"],
        }
    }

    fn listing(&self) -> Vec<Line> {
        let (before, within): (&[Line], &[Line]) = match self.method {
            Method::Pseudo => (&[], &[]),
            Method::Primitive => (&[PRIMITIVE_PARTS], &[CONTENT]),
            Method::Subresultant => (&[FIRST_FACTORS], &[KNOWN_FACTOR, NEXT_FACTORS]),
        };
        [&[CONTENTS], before, &[TEST, MULTIPLIER, REMAINDER], within, &[self.moving_line(), RETURN]]
            .concat()
    }

    fn round(&mut self, trace: &mut Trace<Event<C>>) {
        if self.pairs.begins() {
            return self.split(trace);
        }
        let (a, b) = self.pairs.current.take().expect("a pair until the trace is finished");
        if trace.test(TEST, !b.is_nought()) {
            return self.divide(a, b, trace);
        }
        let primitive_part = a.split_content().1.leading_positive();
        let common_content = self.common_content.clone();
        let gcd = primitive_part.scaled(&common_content);
        trace.line(RETURN).set("gcd", &AsElement(&gcd));
        self.pairs.conclude(&gcd, trace);
        trace.event(Event::Gcd { last: a, primitive_part, common_content, gcd });
    }
}
