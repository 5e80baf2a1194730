//! Folding is Euclid's algorithm backwards: a rectangle is built from its smallest squares.

use num_traits::{Signed, ToPrimitive};

use crate::engine::folding::{Event, Folding};
use crate::lessons::parts::squares::tone;
use crate::lessons::prelude::*;
use crate::scene::picture::{Figure, Item, Place, Shade, Window};

/// With larger terms the smallest squares cannot be seen.
const MOST_BITS: u64 = 2;

/// The squares of one term.
struct Run<'a> {
    count: &'a BigInt,
    side: &'a BigInt,
    index: usize,
}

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
    let sides = [p.clone(), q.clone(), third.clone(), 1.into()];
    let runs: Vec<Run> = [first, second, third]
        .into_iter()
        .zip(&sides[1..])
        .zip(terms.len() - 3..)
        .map(|((count, side), index)| Run { count, side, index })
        .collect();
    let built_from = |outermost: usize| {
        rectangle([&sides[outermost], &sides[outermost + 1]], &runs[outermost..])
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

/// Each run lies at right angles to the one before, in what that leaves over.
fn rectangle(sides: [&BigInt; 2], runs: &[Run]) -> Picture {
    let float = |number: &BigInt| number.to_f64().unwrap_or(0.0);
    let [length, width] = sides.map(float);
    let mut figure = Figure::new(Window::around([(0.0, 0.0), (length, width)], 0.08), true);
    figure.items.push(Item::Label((length / 2.0, 0.0), sides[0].text(), Place::Below));
    figure.items.push(Item::Label((0.0, width / 2.0), sides[1].text(), Place::Left));
    let mut corner = [0.0, 0.0];
    for (turns, run) in runs.iter().enumerate() {
        let side = float(run.side);
        for square in 0..run.count.to_usize().unwrap_or(0) {
            let [x, y] = corner;
            let corners = vec![(x, y), (x + side, y), (x + side, y + side), (x, y + side)];
            figure.items.push(Item::Polygon(
                corners,
                tone(run.index + 1),
                Shade::alternating(square, false),
            ));
            figure.items.push(Item::Label(
                (x + side / 2.0, y + side / 2.0),
                run.side.text(),
                Place::On,
            ));
            corner[turns % 2] += side;
        }
    }
    Picture::Figure(figure)
}
