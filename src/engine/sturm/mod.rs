//! Sturm's theorem: Euclid's algorithm on f and f′ counts the distinct real roots of f.

mod search;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use num_traits::One;
use serde::Serialize;

use self::search::Search;
pub(crate) use self::search::sign_changes;
use super::json::field;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::rings::{Polynomial, Scaled};
use crate::math::{BigRational, Division, Euclidean};

pub(crate) const START: Line = Line::new(0, "sturm-line-start");
pub(crate) const EXTEND: Line = Line::new(0, "sturm-line-extend");
pub(crate) const REPEATED: Line = Line::new(0, "sturm-line-repeated");
pub(crate) const BOUND: Line = Line::new(0, "sturm-line-bound");
pub(crate) const ENDS: Line = Line::new(0, "sturm-line-ends");
const COUNT: Line = Line::new(0, "sturm-line-count");
const EACH: Line = Line::new(0, "sturm-line-each");
const ALONE: Line = Line::new(1, "sturm-line-alone");
pub(crate) const HALVE: Line = Line::new(1, "sturm-line-halve");

/// What [`Sturm`] reports.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// The chain starts.
    Derive {
        /// The first member.
        polynomial: Scaled,
        /// The second member, unless it is zero.
        derivative: Scaled,
    },
    /// `dividend = quotient · divisor + remainder`. Unless it is zero, `−remainder` joins the chain.
    Divide {
        /// The last member but one.
        dividend: Scaled,
        /// The last member.
        divisor: Scaled,
        /// How often the divisor goes in.
        quotient: Scaled,
        /// What is left, before it is negated.
        remainder: Scaled,
    },
    /// The last member is not constant. All members vanish at its roots, so it is divided out.
    Repeated {
        /// The monic gcd of f and f′. Its roots are the repeated roots of f.
        factor: Scaled,
        /// The members divided by it. All signs from here on are theirs.
        reduced: Vec<Scaled>,
    },
    /// An end was not given, so a bound stands in for it.
    Bound {
        /// The least of 1, 2, 4, … where the leading term outweighs all the others together.
        /// Every root lies strictly between `−bound` and `bound`.
        bound: BigRational,
    },
    /// A row of the sign table.
    Signs {
        /// An end or a midpoint.
        at: BigRational,
        /// −1, 0 or 1 for each member. The first is 0 exactly at a root.
        signs: Vec<i8>,
        /// How often the sign changes, skipping zeros.
        changes: usize,
    },
    /// The number of distinct roots, ends included.
    Count {
        /// The left end.
        from: BigRational,
        /// The right end.
        to: BigRational,
        /// The sign changes at the left end and at the right one.
        changes: [usize; 2],
        /// Whether the left end is a root, which the difference of the changes leaves out.
        root_at_from: bool,
        /// The answer.
        count: usize,
    },
    /// An interval is halved. The row of its midpoint came just before.
    Bisect {
        /// The left end.
        from: BigRational,
        /// The midpoint.
        middle: BigRational,
        /// The right end.
        to: BigRational,
        /// The number of roots strictly inside the left half and the right one.
        roots: [usize; 2],
        /// Whether the midpoint is itself a root.
        root_at_middle: bool,
    },
    /// Exactly one root lies here, ends included. These come in ascending order.
    Isolate {
        /// The left end. It is a root only if it equals `to`.
        from: BigRational,
        /// The right end.
        to: BigRational,
    },
}

/// Why there is nothing to count.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Every number is a root.
    #[error("the polynomial is zero")]
    ZeroPolynomial,
    /// `from` is greater than `to`.
    #[error("the interval ends before it starts")]
    ReversedEnds,
}

/// The chain of a polynomial, its signs, and the bisection that separates its roots.
#[derive(Clone, Debug)]
pub struct Sturm {
    /// Shared, so that a clone during the bisection costs little.
    chain: Arc<Vec<Scaled>>,
    ends: [Option<BigRational>; 2],
    /// Once the chain is complete.
    search: Option<Search>,
    trace: Trace<Event>,
}

impl Sturm {
    /// Looks between `from` and `to`, ends included. A missing end leaves that side open.
    pub fn new(
        polynomial: &Polynomial<BigRational>,
        from: Option<BigRational>,
        to: Option<BigRational>,
    ) -> Result<Self, Error> {
        if polynomial.degree().is_none() {
            return Err(Error::ZeroPolynomial);
        }
        if matches!((&from, &to), (Some(from), Some(to)) if from > to) {
            return Err(Error::ReversedEnds);
        }
        Ok(Self {
            chain: Arc::new(vec![polynomial.into()]),
            ends: [from, to],
            search: None,
            trace: Trace::default(),
        })
    }

    /// The chain as far as it is known, unscaled and with any repeated factor still in them.
    pub fn members(&self) -> &[Scaled] {
        &self.chain
    }

    /// Adds a member, unless it is zero. Then the chain is complete, and the search begins.
    fn extend(&mut self, member: Scaled, trace: &mut Trace<Event>) {
        if !member.vanishes() {
            return Arc::make_mut(&mut self.chain).push(member);
        }
        let last = self.chain.last().expect("the chain starts with f");
        let factor = Scaled::new(&BigRational::one(), last.primitive()).standard();
        let mut chain = Arc::clone(&self.chain);
        if trace.test(REPEATED, factor.size() > Some(0)) {
            let quotient = |member: &Scaled| member.divide(&factor).expect("not zero").quotient;
            chain = Arc::new(chain.iter().map(quotient).collect());
            trace.event(Event::Repeated { factor, reduced: chain.to_vec() });
        }
        self.search = Some(Search::start(chain, self.ends.clone(), trace));
    }
}

engine!(Sturm, Event);

impl Algorithm for Sturm {
    fn variables(&self) -> &'static [&'static str] {
        &["k", "a", "b", "x", "V", "n"]
    }

    fn listing(&self) -> Vec<Line> {
        let mut lines = vec![START, EXTEND, REPEATED];
        lines.extend(self.ends.contains(&None).then_some(BOUND));
        lines.extend([ENDS, COUNT, EACH, ALONE, HALVE]);
        lines
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        for (name, end) in ["a", "b"].into_iter().zip(&self.ends) {
            end.iter().for_each(|end| _ = trace.given(name, end));
        }
        let polynomial = self.chain[0].clone();
        let derivative = polynomial.derivative();
        trace.line(START).set("k", &1_u64).set("member", &derivative);
        trace.event(Event::Derive { polynomial, derivative: derivative.clone() });
        self.extend(derivative, trace);
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        if let Some(search) = &mut self.search {
            return search.round(trace);
        }
        let [dividend, divisor] = self.chain.last_chunk().expect("f and f′ at least").clone();
        let Division { quotient, remainder } =
            dividend.divide(&divisor).expect("no member is zero");
        let member = remainder.negated();
        if trace.test(EXTEND, !member.vanishes()) {
            trace.set("k", &self.chain.len()).set("member", &member);
        }
        trace.event(Event::Divide { dividend, divisor, quotient, remainder });
        self.extend(member, trace);
    }
}
