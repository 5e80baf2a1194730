//! Products, differences and long divisions, as they stand on scrap paper.

use std::fmt::Display;

use super::choice;
use super::notation::{Notation, factor, loose_sum};
use crate::engine::long_division::{Event, LongDivision};
use crate::input::RingChoice;
use crate::lessons::prelude::*;
use crate::math::Euclidean;
use crate::math::rings::{Coefficient, Polynomial, Term};

/// A product with more terms is not written out term by term.
const MOST_TERMS: usize = 16;
/// Of a longer division only the first rounds are on the scrap paper. Its own lesson has them all.
const MOST_ROUNDS: usize = 6;

/// Each term times each, and then the result. `rule` says how the one becomes the other.
pub fn product<T: Notation>(left: &T, right: &T, result: &T, rule: Text) -> Vec<Calculation> {
    let task = formula!("{} · {}", left.brief(), right.brief());
    let [left, right] = [left, right].map(T::terms);
    let at_once = || {
        vec![Calculation::states(
            formula!("{} = {}", task, result.brief()),
            say!("ring-scrap-each"),
        )]
    };
    if !(1..=MOST_TERMS).contains(&(left.len() * right.len())) {
        return at_once();
    }
    let terms: Vec<Term> =
        left.iter().flat_map(|one| right.iter().map(|other| times(one, other))).collect();
    if terms == result.terms() {
        return at_once();
    }
    vec![
        Calculation::states(formula!("{} = {}", task, loose_sum(&terms)), say!("ring-scrap-each")),
        Calculation::states(formula!("{} = {}", task, result.brief()), rule),
    ]
}

/// The letters keep their order, since `ij` is not `ji`.
fn times(one: &Term, other: &Term) -> Term {
    let mut letters = one.letters.clone();
    for &(letter, exponent) in &other.letters {
        match letters.last_mut().filter(|(last, _)| *last == letter) {
            Some((_, before)) => *before += exponent,
            None => letters.push((letter, exponent)),
        }
    }
    Term { factor: one.factor.product(&other.factor), letters }
}

pub fn difference<T: Notation>(left: &T, right: &T, result: &T) -> Calculation {
    let line = formula!("{} − {} = {}", left.brief(), right.brief(), result.brief());
    Calculation::states(line, say!("ring-scrap-subtract"))
}

/// `new = above − quotient · below`, in a column of Euclid's table.
pub fn table_entry<R: Euclidean + Notation>(
    [above, below, new]: [&R; 3],
    quotient: &R,
    rule: Text,
) -> Scrap {
    let multiple = quotient.times(below);
    let mut lines = product(quotient, below, &multiple, rule);
    lines.push(difference(above, &multiple, new));
    Scrap::of(lines)
}

/// The lesson on one division in a ring.
pub fn inner_division<T: Notation + Display>(
    dividend: &T,
    divisor: &T,
    ring: &RingChoice,
) -> Inner {
    let task = formula!("{} ÷ {}", dividend.brief(), factor(divisor.brief()));
    let members = [dividend, divisor].map(T::to_string);
    Inner::new(task, "divide", members.into_iter().chain(choice::options(ring)))
}

/// Divide the leading terms, multiply back, subtract, and again.
pub fn long_division<C: Coefficient>(dividend: Polynomial<C>, divisor: Polynomial<C>) -> Scrap {
    let b = divisor.brief();
    let division = LongDivision::new(dividend, divisor).expect("the divisor is not zero");
    let line = |event| match event {
        Event::Term { leading, divisor_leading, term } => Some(Calculation::states(
            formula!(
                "{} ÷ {} = {}",
                leading.brief(),
                divisor_leading.brief(),
                term.brief().toned(Tone::Focus)
            ),
            say!("ring-scrap-leading"),
        )),
        Event::Product { term, product } => Some(Calculation::states(
            formula!("{} · {} = {}", term.brief(), b, product.brief()),
            say!("ring-scrap-back"),
        )),
        Event::Difference { rest, product, difference: left } => {
            Some(difference(&rest, &product, &left))
        }
        _ => None,
    };
    Scrap::of(division.take(3 * MOST_ROUNDS).filter_map(line))
}
