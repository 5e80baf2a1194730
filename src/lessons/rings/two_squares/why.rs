//! Why a prime that leaves 1 splits, and why one that leaves 3 has to come in pairs.

use super::circle::{self, as_squares};
use super::root::Search;
use crate::engine::euclid;
use crate::engine::two_squares::{Event, TwoSquares};
use crate::lessons::parts::rings::member::Member;
use crate::lessons::parts::rings::notation::Notation;
use crate::lessons::prelude::*;
use crate::math::rings::Gaussian;

/// Longer numbers make the lines of the argument too long.
const MOST_BITS: u64 = 16;

pub fn reason(number: &BigInt, engine: TwoSquares) -> Option<Reason> {
    let events: Vec<Event> = (number.bits() <= MOST_BITS).then_some(engine)?.collect();
    let reason = Reason::beside(50)
        .slide(narrate!("two-squares-reason-norms"), circle::draw(number, &[]))
        .writing(formula!("N(z · w) = N(z) · N(w)"));
    let reason = match events.last()? {
        Event::Obstacle { prime: p, .. } => reason
            .slide(narrate!("two-squares-reason-suppose", p), circle::draw(number, &[]))
            .writing(formula!("x² ≡ −1 (mod {})", p))
            .slide(
                narrate!("two-squares-reason-fermat", p, half = p / 2),
                circle::draw(number, &[]),
            )
            .writing(say!("two-squares-reason-line-pairs", p)),
        _ => splitting(reason, &events)?,
    };
    Some(reason.asking(quiz!("two-squares-reason-ask")))
}

/// On the first odd prime that splits.
fn splitting(reason: Reason, events: &[Event]) -> Option<Reason> {
    let (p, base, x) = events.iter().find_map(|event| match event {
        Event::Root { prime, base: Some(base), root } => Some((prime, base, root)),
        _ => None,
    })?;
    let pair = [Gaussian::new(p.clone(), 0), Gaussian::new(x.clone(), 1)];
    let gcd = euclid::gcd(pair[0].clone(), pair[1].clone());
    let sum = pair[1].brief();
    let difference = Gaussian::new(x.clone(), -1).brief();
    let g = gcd.brief().toned(Tone::Good);
    let reason = reason
        .slide(narrate!("two-squares-reason-root", p), Search { prime: p, base }.picture())
        .writing(formula!("{} · {} = {} · {}", sum, difference, (x * x + 1) / p, p))
        .slide(
            narrate!("two-squares-reason-shared", p, sum, difference),
            Gaussian::draw_gcd(&pair, &gcd),
        )
        .writing(formula!("g = {}", g))
        .slide(
            narrate!("two-squares-reason-norm", p, sum),
            circle::draw(p, std::slice::from_ref(&gcd)),
        )
        .writing(as_squares(&gcd.a, &gcd.b));
    Some(reason)
}
