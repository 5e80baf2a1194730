//! What a search for a relation asks: how a candidate comes about, and what an outcome is worth.

use num_traits::{Signed, Zero};

use super::problem::Problem;
use crate::engine::lll::reduction::nearest;
use crate::engine::relation::{Event, Evidence};
use crate::lessons::parts::matrices::{indexed, is_tie};
use crate::lessons::prelude::*;
use crate::math::big::digit_count;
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
    let line = formula!("{} + {}·{} ≈ 0", sum, blank(), signed(value));
    let further = (shown_sum + times * &shown_value).signum() * shown_value.signum();
    let question = Question::numbers(wording, line, [times])
        .slip([-times], say!("relation-slip-sign"))
        .slip([times - further], say!("relation-slip-farther"));
    Some(question)
}

/// Asks what the end of the search shows.
pub fn verdict(event: &Event) -> Option<Question> {
    let choices = |keys: [&str; 2]| keys.map(|key| say!(key)).to_vec();
    match event {
        Event::Found { evidence, digits, .. } => {
            let (key, right) = match evidence {
                Evidence::Exact => ("relation-ask-exact", 1),
                Evidence::MoreDigits | Evidence::TypedDigits => ("relation-ask-digits", 2),
            };
            let choices = choices(["relation-choice-proof", "relation-choice-evidence"]);
            let question = Question::choice(ask!(key, digits = digits), choices, right)
                .slip([1], say!("relation-slip-proof"))
                .slip([2], say!("relation-slip-evidence"));
            Some(question)
        }
        Event::NotFound { bound, larger: None, out_of_digits: false, .. } => {
            let choices = choices(["relation-choice-never", "relation-choice-not-small"]);
            let question = Question::choice(ask!("relation-ask-none", bound = bound), choices, 2);
            Some(question.slip([1], say!("relation-slip-never")))
        }
        _ => None,
    }
}
