//! Why the gcd finds a factor: modulo that factor the walk soon loops, and the hare must catch up.

use std::iter::successors;

use num_traits::{One, Signed};

use super::plan::Plan;
use super::shape::{HARE, Runners, Shape, TORTOISE};
use crate::engine::rho::{Event, START, step};
use crate::lessons::parts::factors::REST;
use crate::lessons::parts::gcd::task;
use crate::lessons::prelude::*;
use crate::scene::picture::{Board, tab};

/// A longer walk does not fit in the table, and a longer number not in the lines of the argument.
const MOST_PLACES: u64 = 20;
const MOST_BITS: u64 = 20;
const TABLE_LINES: usize = 14;

pub fn reason(plan: &Plan) -> Option<Reason> {
    plan.shapes.iter().find_map(|(&walk, shape)| {
        let Event::Walk { number, .. } = &plan.events[walk] else { return None };
        let is_hit = |event: &&Event| matches!(event, Event::Round { gcd, .. } if !gcd.is_one());
        let Event::Round { round, x, y, gcd, .. } = plan.events[walk..].iter().find(is_hit)? else {
            return None;
        };
        let fits =
            gcd != number && number.bits() <= MOST_BITS && shape.tail + shape.cycle <= MOST_PLACES;
        fits.then(|| of_walk(number, shape, &Runners { round: *round, x, y, have_met: true }))
    })
}

fn of_walk(number: &BigInt, shape: &Shape, met: &Runners) -> Reason {
    let modulus = &shape.modulus;
    let difference = (met.x - met.y).abs();
    let n = number.toned(REST);
    let p = modulus.toned(Tone::Good);
    let rest = met.x % modulus;
    let divided = |value: &BigInt, tone| {
        formula!("{} = {} · {} + {}", value.toned(tone), value / modulus, p, rest)
    };
    Reason::beside(56)
        .slide(narrate!("rho-reason-hidden", n, p), table(number, shape))
        .slide(
            narrate!("rho-reason-loop", p, steps = shape.tail + shape.cycle, cycle = shape.cycle),
            shape.draw(met),
        )
        .slide(narrate!("rho-reason-meet", rounds = met.round, rest), shape.draw(met))
        .writing(divided(met.x, TORTOISE))
        .writing(divided(met.y, HARE))
        .slide(narrate!("rho-reason-gcd", p, n, difference), shape.draw(met))
        .writing(formula!("{} = {} · {}", difference, &difference / modulus, p))
        .writing(formula!("{} = {}", task([&difference, number]), p))
        .asking(quiz!("rho-reason-ask", p, n))
}

/// The walk as it is computed, beside its remainders, until one of those comes a second time.
fn table(number: &BigInt, shape: &Shape) -> Picture {
    let walk = successors(Some(BigInt::from(START)), |x| Some(step(x, shape.constant, number)));
    let last = shape.tail + shape.cycle;
    let line = |(x, place): (BigInt, u64)| {
        let rest = (&x % &shape.modulus).text();
        let rest = if place == shape.tail || place == last {
            rest.toned(Tone::Good).underlined()
        } else {
            rest
        };
        formula!("{}{}    {}{}", x, tab(), rest, tab())
    };
    let header = formula!("x{}    x mod {}{}", tab(), shape.modulus, tab()).toned(Tone::Faint);
    let mut lines: Vec<Text> = [header].into_iter().chain(walk.zip(0..=last).map(line)).collect();
    // The middle of the tail gives way first, since the loop is what matters.
    let surplus =
        lines.len().saturating_sub(TABLE_LINES).min((shape.tail as usize).saturating_sub(2));
    if surplus > 1 {
        lines.splice(3..3 + surplus, [formula!("⋮{}", tab())]);
    }
    Picture::Board(Board { focus: (lines.len(), 0), lines })
}
