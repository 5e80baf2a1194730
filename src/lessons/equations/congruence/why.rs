//! Why the gcd decides, why the modulus is cancelled too, and why no solution is missed.

use num_integer::Integer;
use num_traits::{One, Signed};

use crate::engine::inverse::inverse;
use crate::input::LinearCongruence;
use crate::lessons::parts::clock::STRIDE;
use crate::lessons::parts::congruence::{clock, left_side, written};
use crate::lessons::parts::strip::{Rod, Strip, drawable, titled};
use crate::lessons::prelude::*;
use crate::scene::picture::{Lanes, Tick};

/// Longer numbers make the lines of the argument too long.
const MOST_BITS: u64 = 10;

pub fn reason(given: &LinearCongruence) -> Option<Reason> {
    let LinearCongruence { factor: a, target: b, modulus: m, .. } = given;
    if *a <= BigInt::one()
        || b.is_negative()
        || m.is_one()
        || [a, b, m].iter().any(|it| it.bits() > MOST_BITS)
    {
        return None;
    }
    let g = a.gcd(m);
    let x = Text::symbols(given.unknown);
    let turns = Text::symbols(if given.unknown == 'y' { 'z' } else { 'y' });
    let equation = |it: &LinearCongruence| {
        formula!("{} − {}{} = {}", left_side(it), it.modulus, turns, it.target)
    };
    let mut reason = Reason::beside(50)
        .slide(
            narrate!("congruence-reason-turns", x, turns, a = a.toned(STRIDE), b, m),
            clock(given).at_start(),
        )
        .writing(equation(given));
    let quiz = quiz!("congruence-reason-ask");
    if !b.is_multiple_of(&g) {
        let blocked = narrate!("congruence-reason-blocks", a = a.toned(STRIDE), m, g, b);
        return Some(reason.slide(blocked, clock(given).reach(&g)).asking(quiz));
    }
    let cancelled = LinearCongruence { factor: a / &g, target: b / &g, modulus: m / &g, ..*given };
    let LinearCongruence { factor, target, modulus: step, .. } = &cancelled;
    if !g.is_one() {
        reason = reason
            .slide(
                narrate!("congruence-reason-multiples", a = a.toned(STRIDE), m, g, b),
                clock(given).reach(&g),
            )
            .slide(narrate!("congruence-reason-cancel", g, x), clock(&cancelled).at_start())
            .writing(equation(&cancelled))
            .writing(written(&cancelled));
    }
    let k = inverse(factor, step)?;
    let least = (&k * target).mod_floor(step);
    reason = reason
        .slide(
            narrate!("congruence-reason-inverse", k, a = factor.toned(STRIDE), b = target),
            clock(&cancelled).after(&least),
        )
        .writing(formula!("{} · {} ≡ 1 (mod {})", k, factor.toned(STRIDE), step))
        .writing(formula!(
            "{} ≡ {} · {} ≡ {} (mod {})",
            x,
            k,
            target,
            least.toned(Tone::Good),
            step
        ))
        .slide(
            narrate!("congruence-reason-all", k, a = factor.toned(STRIDE), step, m, g),
            spaced(&least, step, &g),
        );
    Some(reason.asking(quiz))
}

/// One solution in each of the `count` stretches that make up the modulus.
pub fn spaced(least: &BigInt, step: &BigInt, count: &BigInt) -> Picture {
    let modulus = step * count;
    let lane = Strip::new(&modulus).copies(count, Rod(step, Tone::Series(1))).lane(Text::default());
    let tick = |at: &BigInt, tone| Tick::new(ratio(at, &modulus), at.text(), tone);
    let solutions = (0..drawable(count).unwrap_or(1))
        .map(|later| tick(&(least + step * later), Tone::Good).with_guide());
    let ticks =
        solutions.chain([tick(&modulus, Tone::Faint), tick(&BigInt::ZERO, Tone::Faint)]).collect();
    let lanes = Lanes { range: (0.0, 1.0), lanes: vec![lane], ticks, gap: None };
    titled(Picture::Lanes(lanes), say!("congruence-spaced"))
}
