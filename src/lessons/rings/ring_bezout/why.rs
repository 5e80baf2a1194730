//! Why every row of the table is true, and what the last one is good for.

use super::picture::{self, entries, identity};
use crate::engine::bezout::{self, Bezout, Event};
use crate::lessons::parts::rings::member::{Member, is_short};
use crate::lessons::parts::squares::tone;
use crate::lessons::prelude::*;

pub fn reason<R: Member>(pair @ [a, b]: &[R; 2]) -> Option<Reason> {
    if !pair.iter().all(is_short) {
        return None;
    }
    let Event::Divide { quotient, remainder: value, s, t, .. } =
        Bezout::new(a.clone(), b.clone()).next()?
    else {
        return None;
    };
    let [first, second] = bezout::Row::first(a, b);
    let third = bezout::Row { value, s, t };
    let last = bezout::identity(a.clone(), b.clone());
    if third.value.vanishes() || !entries(&last).into_iter().all(is_short) {
        return None;
    }
    let purpose = match last.value == a.one_of_ring() {
        true => narrate!("ring-bezout-reason-inverse"),
        false => narrate!("ring-bezout-reason-greatest"),
    };
    let reason = Reason::above()
        .slide(narrate!("ring-bezout-reason-start"), picture::first_rows(a, b))
        .slide(
            narrate!("ring-bezout-reason-subtract"),
            picture::subtractions([&first, &second, &third], &quotient, 0),
        )
        .writing(identity(&third, tone(2)))
        .slide(narrate!("ring-bezout-reason-last"), picture::check(&last, pair))
        .writing(identity(&last, Tone::Good))
        .slide(purpose, picture::check(&last, pair));
    Some(reason.asking(quiz!("xgcd-reason-ask")))
}
