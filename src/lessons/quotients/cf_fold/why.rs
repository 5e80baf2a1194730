//! Folding is Euclid's algorithm backwards: a rectangle is built from its smallest squares.

use num_traits::Signed;

use crate::engine::folding::{Event, Folding};
use crate::lessons::parts::squares::{self, Cut};
use crate::lessons::prelude::*;

/// Longer numbers make the lines of the argument too long.
const MOST_BITS: u64 = 10;

pub fn reason(terms: &[BigInt]) -> Option<Reason> {
    let [first, second, third] =
        terms.last_chunk().filter(|last| last.iter().all(Signed::is_positive))?;
    let folds = Folding::new(vec![first.clone(), second.clone(), third.clone()])?;
    let Some(Event::Value { value }) =
        folds.last().filter(|_| [first, second, third].iter().all(|it| it.bits() <= MOST_BITS))
    else {
        return None;
    };
    let [p, q] = [value.numer(), value.denom()];
    let sides = [p.clone(), q.clone(), third.clone(), 1.into(), BigInt::ZERO];
    let built_from = |outermost: usize| {
        let mut cuts = Recent::default();
        for (place, count) in [first, second, third].into_iter().enumerate().skip(outermost) {
            let [length, side, leftover] = [0, 1, 2].map(|later| sides[place + later].clone());
            cuts.push(Cut {
                length,
                side,
                count: count.clone(),
                leftover,
                generation: terms.len() - 2 + place,
            });
        }
        Picture::Tiling(squares::tiling(&cuts, 0, |_| {}))
    };
    let reason = Reason::beside(55)
        .slide(narrate!("cf-fold-reason-row", third), built_from(2))
        .slide(narrate!("cf-fold-reason-turn", second, third), built_from(1))
        .writing(formula!("{} + 1/{} = {}/{}", second, third, q, third))
        .slide(narrate!("cf-fold-reason-again", first, q, third, p), built_from(0))
        .writing(formula!("{} + {}/{} = {}/{}", first, third, q, p, q))
        .slide(narrate!("cf-fold-reason-euclid", p, q), built_from(0))
        .writing(formula!("{} = {} · {} + {}", p, first, q, third))
        .writing(formula!("{} = {} · {} + 1", q, second, third));
    Some(reason.asking(quiz!("cf-fold-reason-ask")))
}
