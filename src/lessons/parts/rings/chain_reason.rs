//! Why Euclid's algorithm finds the gcd in any ring that can divide with remainder.

use super::member::{Divided, Family, Member, factored, is_short, sizes};
use super::notation::factor;
use crate::engine::euclid::{Euclid, Event};
use crate::lessons::parts::squares::tone;
use crate::lessons::prelude::*;

/// A longer chain of remainders has no room as bars.
const LONGEST_CHAIN: usize = 7;

pub fn reason<R: Member>(a: &R, b: &R) -> Option<Reason> {
    if !is_short(a) || !is_short(b) {
        return None;
    }
    let (a, b) = if a.size() < b.size() { (b, a) } else { (a, b) };
    let first = Divided::new(a.clone(), b.clone()).filter(|it| !it.remainder.vanishes())?;
    let mut chain = vec![a.clone()];
    chain.extend(Euclid::new(a.clone(), b.clone()).filter_map(|event| match event {
        Event::Divide { divisor, .. } => Some(divisor),
        Event::Gcd { .. } => None,
    }));
    if chain.len() > LONGEST_CHAIN || !chain.iter().all(is_short) {
        return None;
    }
    let gcd = chain.last()?.standard();
    let g = gcd.brief().toned(Tone::Good);
    let [a, q, b, r] = first.values(R::tight);
    let products = Picture::statement(factored(&chain[..3], &gcd).into_iter().step_by(2));
    let named =
        chain.iter().enumerate().map(|(place, member)| (member.tight(), member, tone(place)));
    let bars = Picture::Bars(sizes(&named.collect::<Vec<_>>()));
    let (kept, falling) = match R::FAMILY {
        Family::Polynomials => (narrate!("ring-reason-kept"), narrate!("ring-reason-degree")),
        Family::Quaternions => (narrate!("ring-reason-kept-right"), narrate!("ring-reason-norm")),
        _ => (narrate!("ring-reason-kept"), narrate!("ring-reason-norm")),
    };

    let reason = Reason::above()
        .slide(kept, products.clone())
        .writing(formula!("{} = {} − {} · {}", r, a, q, b))
        .slide(narrate!("ring-reason-back"), products)
        .writing(formula!("{} = {} · {} + {}", a, q, b, factor(r)));
    let reason = match R::why_smaller(&first) {
        Some((covering, picture)) => reason
            .slide(narrate!("ring-reason-ratio"), picture.clone())
            .slide(covering, picture)
            .writing(formula!("N(r) = N(z − q) · N(b) < N(b)")),
        None => reason,
    };
    let reason = reason
        .slide(falling, bars)
        .slide(narrate!("ring-reason-last", g), R::draw_gcd(&chain[..2], &gcd))
        .writing(say!("ring-gcd-is", gcd = g));
    let reason = R::with_consequence(reason, [&chain[0], &chain[1]], &gcd);
    Some(reason.asking(quiz!("ring-reason-ask")))
}
