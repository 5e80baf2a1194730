//! Why every row is true, why the table ends, and why its last row gives the inverse.

use super::picture::{self, TableRow};
use crate::engine::ring_inverse::{Event, RingInverse};
use crate::lessons::parts::rings::member::{Member, factored, is_short};
use crate::lessons::prelude::*;

pub fn reason<R: Member>(given @ [a, m]: &[R; 2]) -> Option<Reason> {
    if !is_short(a) || !is_short(m) || a.length() >= m.length() {
        return None;
    }
    let events: Vec<_> = RingInverse::new(a, m.clone())?.collect();
    let [_, Event::Divide { quotient, remainder, t }, .., Event::Inverse { inverse, gcd }] =
        &events[..]
    else {
        return None;
    };
    let first = TableRow { r: m.clone(), t: m.zero_of_ring(), place: 0 };
    let second = TableRow { r: a.clone(), t: a.one_of_ring(), place: 1 };
    let third = TableRow { r: remainder.clone(), t: t.clone(), place: 2 };
    let subtraction = || picture::rows(&[&first, &second, &third], Some(quotient));
    let reason = Reason::above()
        .slide(narrate!("polynomial-inverse-reason-start"), picture::rows(&[&first, &second], None))
        .slide(narrate!("polynomial-inverse-reason-rows"), subtraction())
        .writing(third.statement())
        .slide(narrate!("polynomial-inverse-reason-falls"), subtraction());
    let reason = match inverse {
        Some(inverse) => reason
            .slide(narrate!("polynomial-inverse-reason-number"), picture::check(a, m, inverse))
            .writing(formula!("{} · a ≡ 1", inverse.tight().toned(Tone::Good))),
        None => reason.slide(
            narrate!("polynomial-inverse-reason-shared", gcd = gcd.brief()),
            Picture::statement(factored(given, gcd)),
        ),
    };
    Some(reason.asking(quiz!("polynomial-inverse-reason-ask")))
}
