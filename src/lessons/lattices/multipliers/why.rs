//! Why the multipliers make the gcd, and why there is room to keep them small.

use num_traits::{One, Zero};

use super::picture;
use super::problem::identity;
use crate::engine::multipliers::{Event, Method, Multipliers};
use crate::lessons::prelude::*;
use crate::math::big::digit_count;

/// More do not fit the lines of the argument.
const MOST_NUMBERS: usize = 4;
const MOST_DIGITS: usize = 9;

fn engine(numbers: &[BigInt], method: Method) -> Option<Multipliers> {
    let is_plain = |number: &BigInt| !number.is_zero() && digit_count(number) <= MOST_DIGITS;
    let suits = (3..=MOST_NUMBERS).contains(&numbers.len()) && numbers.iter().all(is_plain);
    Multipliers::new(suits.then(|| numbers.to_vec())?, method).ok()
}

pub fn chain(numbers: &[BigInt]) -> Option<Reason> {
    let events: Vec<Event> = engine(numbers, Method::Chain)?.collect();
    let [
        Event::Chain { coefficients: first, .. },
        Event::Chain { previous, number, s, t, gcd, coefficients: second },
        ..,
        Event::Gcd { coefficients: last, .. },
    ] = &events[..]
    else {
        return None;
    };
    let start = [BigInt::one()];
    let reason = Reason::above()
        .slide(
            narrate!("multipliers-reason-pair", g = previous),
            picture::chain(numbers, [&start, first]),
        )
        .writing(identity(numbers, previous, first))
        .slide(
            narrate!("multipliers-reason-next", g = previous, number),
            picture::chain(numbers, [first, first]),
        )
        .writing(identity(&[previous.clone(), number.clone()], gcd, &[s.clone(), t.clone()]))
        .slide(
            narrate!("multipliers-reason-substitute", g = previous, s),
            picture::chain(numbers, [first, second]),
        )
        .writing(identity(numbers, gcd, second))
        .slide(narrate!("multipliers-reason-swell"), picture::chain(numbers, [second, last]));
    Some(reason.asking(quiz!("multipliers-reason-ask")))
}

pub fn reduction(numbers: &[BigInt], chained: &[BigInt]) -> Option<Reason> {
    let mut engine = engine(numbers, Method::Lll)?;
    let drawn = |engine: &Multipliers, event| picture::matrix_and_values(numbers, engine, event);
    let at_start = drawn(&engine, None);
    let event = engine.find(|event| matches!(event, Event::Reduce { .. }))?;
    let Event::Reduce { vector, value, .. } = &event else { return None };
    let subtracted = drawn(&engine, Some(&event));
    let Event::Gcd { gcd, coefficients } = engine.by_ref().last()? else { return None };

    let reason = Reason::above()
        .slide(narrate!("multipliers-reason-rows"), at_start)
        .slide(narrate!("multipliers-reason-subtract"), subtracted)
        .writing(identity(numbers, value, vector))
        .slide(narrate!("multipliers-reason-gcd", gcd), drawn(&engine, None))
        .writing(identity(numbers, &gcd, &coefficients))
        .slide(narrate!("multipliers-reason-zeros"), drawn(&engine, None))
        .writing(identity(numbers, &BigInt::ZERO, &engine.rows()[0]))
        .slide(narrate!("multipliers-reason-short"), picture::comparison(&coefficients, chained));
    Some(reason.asking(quiz!("multipliers-reason-ask")))
}
