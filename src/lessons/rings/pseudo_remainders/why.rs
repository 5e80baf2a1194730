//! Why multiplying and dividing by constants does no harm, and what each method makes of that.

use super::picture::{self, Bulk, bar};
use super::survey;
use crate::engine::pseudo_remainders::{Event, Method};
use crate::lessons::parts::rings::notation::{Notation, factor};
use crate::lessons::prelude::*;
use crate::math::Budget;
use crate::math::rings::{Integral, Polynomial};

/// In characters, for each of the pair.
const WIDEST: usize = 30;
/// Plain pseudo-remainders of a higher degree get too long to try.
const HIGHEST_DEGREE: usize = 8;

pub fn reason<C: Integral + Notation>(pair: &[Polynomial<C>]) -> Option<Reason> {
    if pair.iter().any(|it| it.degree() > Some(HIGHEST_DEGREE) || it.tight().width() > WIDEST) {
        return None;
    }
    let longest = |method| {
        let mut digits = 1;
        let measure = |remainder: &Polynomial<C>| digits = Bulk::of(remainder).digits.max(digits);
        survey::run(pair, method, &Budget::default(), measure).ok().map(|_| digits)
    };
    let chart = picture::chart([
        bar(say!("pseudo-remainders-method-pseudo"), longest(Method::Pseudo)?, Tone::Bad),
        bar(say!("pseudo-remainders-method-primitive"), longest(Method::Primitive)?, Tone::Good),
        bar(
            say!("pseudo-remainders-method-subresultant"),
            longest(Method::Subresultant)?,
            Tone::Series(0),
        ),
    ]);
    let events: Vec<_> = survey::engine(pair, Method::Primitive).collect();
    let [
        split,
        first @ Event::PseudoDivide { multiplier, reduced, .. },
        ..,
        last @ Event::Gcd { common_content, primitive_part, gcd, .. },
    ] = &events[..]
    else {
        return None;
    };
    let board = |event| picture::board(event, pair, Method::Primitive, 0);
    let c = common_content.brief();
    let product =
        formula!("{} · {} = {}", c, factor(primitive_part.brief()), gcd.brief().toned(Tone::Good));
    let reason = Reason::above()
        .slide(narrate!("pseudo-remainders-reason-split"), board(split))
        .writing(say!("pseudo-remainders-reason-line-split"))
        .slide(
            narrate!(
                "pseudo-remainders-reason-multiply",
                m = multiplier.brief().toned(Tone::Focus)
            ),
            board(first),
        )
        .slide(narrate!("pseudo-remainders-reason-kept"), board(first))
        .writing(say!("pseudo-remainders-reason-line-kept", r = reduced.brief()))
        .slide(narrate!("pseudo-remainders-reason-last", c), board(last))
        .writing(say!("ring-gcd-is", gcd = product))
        .slide(narrate!("pseudo-remainders-reason-growth"), chart.clone())
        .slide(narrate!("pseudo-remainders-reason-known"), chart);
    Some(reason.asking(quiz!("pseudo-remainders-reason-ask")))
}
