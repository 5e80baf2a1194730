//! Why the rule for p and q gives the fraction that is cut off, and why that is so close.

use num_traits::Signed;

use super::notation::value;
use super::stage::{Stage, approximate};
use crate::engine::continued_fraction::{ContinuedFraction, Number, Terms};
use crate::lessons::parts::nested::{self, name};
use crate::lessons::prelude::*;
use crate::scene::picture::{Lane, Lanes, Shade, Span, Tick};
use crate::walkthrough::numbers::fraction_ratio;

/// Longer numbers make the lines of the argument too long.
const MOST_BITS: u64 = 14;

pub fn reason(given: &Number) -> Option<Reason> {
    let stages = Stage::all(ContinuedFraction::new(Terms::new(given.clone(), Some(3))), 0);
    let [first, second, third] = &stages[..] else { return None };
    let [p, q] = [third.convergent.numer(), third.convergent.denom()];
    if third.turned.is_none() || first.term.is_negative() || p.bits().max(q.bits()) > MOST_BITS {
        return None;
    }
    let terms = stages.iter().map(|stage| stage.term.clone()).collect::<Vec<_>>();
    let nested = |count: usize| nested::picture(&terms[..count], Some(name(count)));
    let split = |stage: &Stage| {
        formula!("{} = {} + 1/{}", name(stage.index), stage.shown_term(), name(stage.index + 1))
    };
    let [before, last] = [second, third].map(|stage| stage.convergent.toned(Tone::Good));
    let [p_before, q_before] = [second.convergent.numer(), second.convergent.denom()];
    let gap = BigRational::new_raw(1.into(), q * q_before);
    let [new_p, new_q] = third.recurrences();
    let cross = formula!("{} · {} − {} · {} = 1", p_before, q, p, q_before);

    let reason = Reason::above()
        .slide(narrate!("cf-reason-exact", first = split(first), second = split(second)), nested(2))
        .writing(formula!("x = {}", quotient(second)))
        .slide(narrate!("cf-reason-rule", third = split(third), p = new_p, q = new_q), nested(3))
        .writing(formula!("x = {}", quotient(third)))
        .slide(
            narrate!("cf-reason-cut", rest = name(3), last),
            nested::convergent(last.clone(), &terms),
        )
        .slide(narrate!("cf-reason-between", before, last), between(given, second, third))
        .slide(narrate!("cf-reason-close", last, gap), between(given, second, third))
        .writing(formula!("{},   {} − {} = {}", cross, before, last, gap));
    Some(reason.asking(quiz!("cf-reason-ask")))
}

/// `(3 · x₂ + 1)/(2 · x₂ + 1)`: x from the rest after this stage.
fn quotient(stage: &Stage) -> Text {
    let [p_before, q_before] = &stage.earlier[1];
    let rest = name(stage.index + 1);
    let [above, below] =
        [(stage.convergent.numer(), p_before), (stage.convergent.denom(), q_before)].map(
            |(latest, before)| formula!("{} · {} + {}", latest.toned(Tone::Good), rest, before),
        );
    formula!("{}/{}", above, below)
}

/// x on the number line, between a convergent that is too large and the next.
fn between(x: &Number, upper: &Stage, lower: &Stage) -> Picture {
    let gap = &upper.convergent - &lower.convergent;
    let at = fraction_ratio(&(approximate(x) - &lower.convergent), &gap);
    let lane = |label, span| Lane { label, spans: vec![span] };
    let lanes = vec![
        lane(say!("cf-gap"), Span::new(0.0, 1.0, gap.text(), Tone::Series(0), Shade::Solid)),
        lane(say!("cf-miss"), Span::new(0.0, at, Text::default(), Tone::Focus, Shade::Bright)),
    ];
    let ticks = vec![
        Tick::new(0.0, lower.convergent.text(), Tone::Good).with_guide(),
        Tick::new(1.0, upper.convergent.text(), Tone::Good).with_guide(),
        Tick::new(at, formula!("x = {}", value(x)), Tone::Focus).with_guide(),
    ];
    Picture::Lanes(Lanes { range: (0.0, 1.0), lanes, ticks, gap: None })
}
