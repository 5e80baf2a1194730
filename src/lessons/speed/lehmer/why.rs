//! Why the leading digits can be trusted, and why one matrix does several divisions.

use super::picture::{self, fractions};
use crate::engine::lehmer::{Event, Lehmer};
use crate::lessons::parts::leading_digits::product;
use crate::lessons::prelude::*;
use crate::math::big::{Matrix, digit_count};

/// Longer numbers make the lines of the argument too long.
const MOST_DIGITS: usize = 12;

/// On the first round, if that finds two quotients or more.
pub fn reason(pair @ [a, b]: &[BigInt; 2]) -> Option<Reason> {
    if digit_count(a) > MOST_DIGITS {
        return None;
    }
    let events: Vec<Event> = Lehmer::new(a.clone(), b.clone()).collect();
    let [
        Event::Lead { dropped, .. },
        Event::Agree { brackets: first, quotient, matrix: noted, .. },
        Event::Agree { brackets: second, .. },
        ..,
    ] = &events[..]
    else {
        return None;
    };
    let (last, matrix, after) = events.windows(2).find_map(|two| match two {
        [Event::Disagree { brackets, .. }, Event::Apply { matrix, after, .. }] => {
            Some((brackets, matrix, after))
        }
        _ => None,
    })?;
    let drawn = |matrix, brackets, is_certain| {
        Picture::Beside(vec![
            picture::board(pair, *dropped, matrix),
            picture::bracket(brackets, is_certain),
        ])
    };
    let between = |[low, high]: [Text; 2], a: &BigInt, b: &BigInt| {
        formula!("{} < {}/{} < {}", low, a, b, high)
    };
    let [high, low] = fractions(first);
    let q = quotient.toned(Tone::Focus);

    let reason = Reason::above()
        .slide(narrate!("lehmer-reason-bounds"), drawn(&Matrix::IDENTITY.0, first, true))
        .writing(between([low, high], a, b))
        .slide(narrate!("lehmer-reason-whole", q), drawn(&Matrix::IDENTITY.0, first, true))
        .slide(narrate!("lehmer-reason-turn", q), drawn(noted, second, true))
        .writing(between(fractions(second), b, &(a - quotient * b)))
        .slide(narrate!("lehmer-reason-stop"), drawn(matrix, last, false))
        .slide(narrate!("lehmer-reason-matrix"), drawn(matrix, last, false))
        .writing(formula!("{} = {}", product(&matrix[0], pair), after[0]))
        .writing(formula!("{} = {}", product(&matrix[1], pair), after[1]));
    Some(reason.asking(quiz!("lehmer-reason-ask")))
}
