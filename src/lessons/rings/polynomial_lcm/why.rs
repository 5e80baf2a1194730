//! Why a times the missing part is a multiple of both, and why nothing smaller is.

use super::picture::{Known, MISSING, OWN, Pair, SHARED};
use crate::lessons::parts::rings::member::{Member, is_short};
use crate::lessons::parts::rings::notation::factor;
use crate::lessons::prelude::*;

pub fn reason<R: Member>(pair: &Pair<R>) -> Option<Reason> {
    let factors = [(&pair.own, OWN), (&pair.gcd, SHARED), (&pair.missing, MISSING)];
    if !factors.iter().all(|(it, _)| it.length() > 0 && is_short(*it)) {
        return None;
    }
    let [own, g, c] = factors.map(|(it, tone)| factor(it.tight().toned(tone)));
    let reason = Reason::above()
        .slide(narrate!("polynomial-lcm-reason-rods", g), pair.picture(Known::Missing))
        .writing(formula!("a = {} · {},  b = {} · {}", own, g, g, c))
        .slide(narrate!("polynomial-lcm-reason-both", g), pair.picture(Known::Product))
        .writing(formula!("a · c = {} · {} · {} = {} · b", own, g, c, own))
        .slide(narrate!("polynomial-lcm-reason-least", own, c), pair.picture(Known::Product));
    Some(reason.asking(quiz!("polynomial-lcm-reason-ask")))
}
