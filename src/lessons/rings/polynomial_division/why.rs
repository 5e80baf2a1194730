//! Why long division is right: every round keeps `a = q · b + r`, and lowers the degree of `r`.

use crate::engine::long_division::{Event, LongDivision};
use crate::lessons::parts::rings::notation::{Notation, factor};
use crate::lessons::parts::rings::sheet::Sheet;
use crate::lessons::parts::squares::tone;
use crate::lessons::prelude::*;
use crate::math::rings::{Coefficient, Polynomial};

/// In characters, for the dividend.
const WIDEST: usize = 24;
const HIGHEST_DEGREE: usize = 8;

pub fn reason<C: Coefficient>(dividend: &Polynomial<C>, divisor: &Polynomial<C>) -> Option<Reason> {
    let is_short =
        |it: &Polynomial<C>| it.degree() <= Some(HIGHEST_DEGREE) && it.tight().width() <= WIDEST;
    if !is_short(dividend) || !is_short(divisor) {
        return None;
    }
    let events: Vec<_> = LongDivision::new(dividend.clone(), divisor.clone())?.collect();
    let [
        Event::Term { term, .. },
        _,
        Event::Difference { difference, .. },
        ..,
        Event::Divide { quotient, remainder, .. },
    ] = &events[..]
    else {
        return None;
    };
    if ![difference, quotient, remainder].into_iter().all(is_short) {
        return None;
    }
    let sheet = |count: usize| {
        let mut sheet =
            Sheet::new(dividend.clone(), divisor.clone(), [tone(0), tone(1), Tone::Good]);
        events[..count].iter().for_each(|event| sheet.write(event));
        sheet.picture()
    };
    let a = dividend.tight().toned(tone(0));
    let b = divisor.tight().toned(tone(1));
    let equation = |q: &Polynomial<C>, r: &Polynomial<C>| {
        formula!("{} = {} · {} + {}", a, q.tight().toned(Tone::Focus), b, factor(r.tight()))
    };
    let reason = Reason::above()
        .slide(narrate!("polynomial-division-reason-start"), sheet(0))
        .writing(equation(&dividend.whole(BigInt::ZERO), dividend))
        .slide(
            narrate!("polynomial-division-reason-moved", t = term.brief().toned(Tone::Focus)),
            sheet(3),
        )
        .writing(equation(term, difference))
        .slide(narrate!("polynomial-division-reason-degree"), sheet(events.len()))
        .writing(equation(quotient, remainder))
        .slide(narrate!("polynomial-division-reason-unique"), sheet(events.len()));
    Some(reason.asking(quiz!("polynomial-division-reason-ask")))
}
