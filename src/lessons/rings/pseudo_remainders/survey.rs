//! A run that keeps nothing, to see beforehand whether the work stays within the limits.

use crate::engine::pseudo_remainders::{Event, MOST_DIGITS, Method, PseudoRemainders};
use crate::lessons::parts::rings::limits::Allowance;
use crate::lessons::prelude::*;
use crate::math::Budget;
use crate::math::rings::{Coefficient, Integral, Polynomial};

pub fn engine<C: Integral>(given: &[Polynomial<C>], method: Method) -> PseudoRemainders<C> {
    PseudoRemainders::of_all(given[0].clone(), given[1].clone(), given[2..].to_vec(), method)
}

/// Hands over each remainder that is not zero. Gives the length at which the method gives up, if it does.
pub fn run<C: Integral>(
    given: &[Polynomial<C>],
    method: Method,
    budget: &Budget,
    mut take: impl FnMut(&Polynomial<C>),
) -> Result<Option<usize>, Refusal> {
    let mut allowance = Allowance::default();
    for event in engine(given, method) {
        budget.check()?;
        // Each event tells the pair that the engine will divide next.
        match &event {
            Event::Split { pair: [a, b], .. } => allowance.pseudo_division(a, b)?,
            Event::PseudoDivide { divisor, reduced, digits, .. } if !reduced.is_nought() => {
                take(reduced);
                if method != Method::Pseudo || *digits <= MOST_DIGITS {
                    allowance.pseudo_division(divisor, reduced)?;
                }
            }
            Event::TooLong { digits } => return Ok(Some(*digits)),
            Event::PseudoDivide { .. } | Event::Gcd { .. } => {}
        }
    }
    Ok(None)
}

/// The remainders for the JSON result, unless they are beyond the limits.
pub fn sequence<C: Integral>(given: &[Polynomial<C>], method: Method) -> Option<Vec<String>> {
    // A run that is refused would have filled the memory by then.
    run(given, method, &Budget::default(), |_| {}).ok()?;
    let mut sequence = Vec::new();
    run(given, method, &Budget::default(), |remainder| sequence.push(remainder.to_string()))
        .ok()?;
    Some(sequence)
}
