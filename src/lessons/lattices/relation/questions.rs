//! What a search for a relation asks: how a candidate comes about, and what an outcome is worth.

use num_traits::{Signed, Zero};

use super::picture::figure;
use super::problem::Problem;
use super::scraps;
use crate::engine::lll::reduction::nearest;
use crate::engine::relation::Evidence;
use crate::lessons::parts::matrices::{indexed, is_tie};
use crate::lessons::prelude::*;
use crate::math::big::digit_count;
use crate::math::fraction_log10;
use crate::walkthrough::numbers::{decimal, rounded};

const PLACES: u32 = 5;
/// With longer coefficients the question would only be about arithmetic.
const MOST_DIGITS: usize = 3;

/// Asks for the last coefficient of a candidate, if rounding is what decides it.
pub fn completion(problem: &Problem, candidate: &[BigInt]) -> Option<Question> {
    let last = candidate.iter().rposition(|times| !times.is_zero())?;
    let is_handy = |(times, value): (&BigInt, &BigRational)| {
        digit_count(times) <= MOST_DIGITS && value.numer().bits().max(value.denom().bits()) < 256
    };
    if !candidate.iter().zip(&problem.values).all(is_handy) {
        return None;
    }
    let others = &candidate[..last];
    let times = &candidate[last];
    let value = &problem.values[last];
    let sum: BigRational =
        others.iter().zip(&problem.values).map(|(times, value)| value * times).sum();
    let shown_sum = rounded(&sum, PLACES);
    let shown_value = rounded(value, PLACES);
    if is_tie(&shown_sum, &shown_value) || nearest(&-&shown_sum, &shown_value) != *times {
        return None;
    }
    let [sum, value] = [&sum, value].map(|number| decimal(number, PLACES));
    let wording = ask!(
        "relation-ask-complete",
        others = problem.sum(others),
        sum = sum,
        name = indexed("x", last),
        value = value
    );
    let line = formula!("{} + {}·{}", sum, blank(), value);
    let further = (shown_sum + times * &shown_value).signum() * shown_value.signum();
    let question = Question::numbers(wording, line, [times])
        .slip([-times], say!("relation-slip-sign"))
        .slip([times - further], say!("relation-slip-farther"));
    Some(question)
}

/// Asks which row of H is exchanged with the next. Weights that look equal both count.
pub fn row(diagonal: &[BigRational], row: usize) -> Option<Question> {
    let sizes = || 0..diagonal.len();
    let weights: Vec<f64> =
        sizes().map(|row| fraction_log10(&scraps::weight(diagonal, row))).collect();
    let greatest = weights.iter().copied().fold(f64::MIN, f64::max);
    let near: Vec<BigInt> =
        sizes().filter(|&it| greatest - weights[it] < 0.01).map(|it| (it + 1).into()).collect();
    if !(2..scraps::MOST_NUMBERS).contains(&diagonal.len()) || !near.contains(&(row + 1).into()) {
        return None;
    }
    let largest = sizes().find(|&it| diagonal[it].abs() == scraps::largest(diagonal))?;
    let products = Text::list(sizes().map(|it| scraps::weighing(diagonal, it)));
    let wording = ask!("relation-ask-row", gamma = figure(&scraps::gamma()), products);
    let question = Question::numbers(wording, formula!("k = {}", blank()), [row + 1])
        .accepting_whole(move |given| near.contains(&given[0]))
        .slip([largest + 1], say!("relation-slip-unweighted"));
    Some(question)
}

/// Asks what a find shows.
pub fn evidence(evidence: Evidence, digits: u32) -> Question {
    let (wording, right) = match evidence {
        Evidence::Exact => (ask!("relation-ask-exact"), 1),
        Evidence::MoreDigits | Evidence::TypedDigits => (ask!("relation-ask-digits", digits), 2),
    };
    Question::choice(
        wording,
        vec![say!("relation-choice-proof"), say!("relation-choice-evidence")],
        right,
    )
    .slip([1], say!("relation-slip-proof"))
    .slip([2], say!("relation-slip-evidence"))
}

/// Asks what a search without a find shows.
pub fn none(bound: &BigInt) -> Question {
    let choices = vec![say!("relation-choice-never"), say!("relation-choice-not-small")];
    Question::choice(ask!("relation-ask-none", bound), choices, 2)
        .slip([1], say!("relation-slip-never"))
}
