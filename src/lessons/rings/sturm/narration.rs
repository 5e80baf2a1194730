//! What each of Sturm's steps says and asks. A step that extends the chain finds the member of its own number.

use super::steps::{interval, name, sign};
use crate::engine::sturm::Event;
use crate::lessons::prelude::*;
use crate::lessons::rings::notation::Notation;
use crate::lessons::rings::questions;
use crate::lessons::rings::questions::reply;
use crate::math::Euclidean;

/// A longer row of signs is not written into a sentence.
const MOST_SIGNS_TOLD: usize = 16;

fn signs_in_a_row(signs: &[i8]) -> Text {
    let more = (signs.len() > MOST_SIGNS_TOLD).then(|| formula!("…"));
    Text::join(signs.iter().take(MOST_SIGNS_TOLD).copied().map(sign).chain(more), " ")
}

pub fn narration(event: &Event, step: usize) -> Narration {
    match event {
        Event::Derive { derivative, .. } if derivative.vanishes() => {
            narrate!("sturm-constant")
        }
        Event::Derive { derivative, .. } => {
            narrate!(
                "sturm-derive",
                name = name(1),
                derivative = derivative.brief().toned(Tone::Series(1))
            )
        }
        Event::Divide { remainder, .. } => narrate!(
            if remainder.vanishes() { "sturm-complete" } else { "sturm-divide" },
            a = name(step.saturating_sub(2)),
            b = name(step.saturating_sub(1)),
            new = name(step),
            r = remainder.brief()
        ),
        Event::Repeated { factor, .. } => {
            narrate!("sturm-repeated", factor = factor.brief().toned(Tone::Focus))
        }
        Event::Bound { bound } => narrate!("sturm-bound", low = -bound, high = bound),
        Event::Signs { at, signs, changes } => narrate!(
            if signs.contains(&0) { "sturm-signs-zero" } else { "sturm-signs" },
            at = at,
            signs = signs_in_a_row(signs).bold(),
            changes = changes.toned(Tone::Focus)
        ),
        Event::Count { from, to, changes: [left, right], root_at_from, count } => narrate!(
            if *root_at_from { "sturm-count-end" } else { "sturm-count" },
            from = from,
            to = to,
            left = left,
            right = right,
            roots = say!("sturm-roots", count = count).toned(Tone::Good)
        ),
        Event::Bisect { from, middle, to, roots: [left, right], root_at_middle } => narrate!(
            if *root_at_middle { "sturm-bisect-hit" } else { "sturm-bisect" },
            interval = interval(from, to),
            middle = middle.toned(Tone::Focus),
            left = say!("sturm-roots", count = left),
            right = say!("sturm-roots", count = right)
        ),
        Event::Isolate { from, to } => narrate!(
            if from == to { "sturm-exact" } else { "sturm-isolate" },
            place = interval(from, to).toned(Tone::Good),
            from = from,
            to = to
        ),
    }
}

pub fn question(event: &Event, step: usize) -> Option<Question> {
    Some(match event {
        Event::Divide { remainder, quotient, .. } if !remainder.vanishes() => {
            let a = name(step.checked_sub(2)?);
            let b = name(step - 1);
            let wording = ask!("sturm-ask-member", a = a, b = b, q = quotient.brief());
            questions::members(
                (wording, formula!("{} = {}", name(step), blank())),
                [&remainder.negated()],
                |_| false,
            )
            .written_slip(reply([remainder]), say!("sturm-slip-sign"))
        }
        Event::Signs { at, signs, changes } => {
            let wording = ask!("sturm-ask-changes", at = at, signs = signs_in_a_row(signs));
            let with_zeros = signs.windows(2).filter(|pair| pair.first() != pair.last()).count();
            let negative = signs.iter().filter(|sign| sign.is_negative()).count();
            Question::numbers(wording, formula!("V({}) = {}", at, blank()), [*changes])
                .slip([with_zeros], say!("sturm-slip-zeros"))
                .slip([negative], say!("sturm-slip-negative"))
        }
        Event::Count { from, to, changes: [left, right], count, .. } => {
            let wording = ask!("sturm-ask-count", from = from, to = to, left = left, right = right);
            Question::numbers(wording, blank(), [*count])
                .slip([left - right], say!("sturm-slip-end"))
                .slip([*left], say!("sturm-slip-one-end"))
                .slip([left + right], say!("sturm-slip-one-end"))
        }
        _ => return None,
    })
}
