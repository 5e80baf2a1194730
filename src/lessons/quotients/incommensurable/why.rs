//! A supposed common measure, followed down until it breaks.

use super::figure::{self, Names, Stage};
use crate::engine::incommensurable::{Descent, Event, Segment, Shape};
use crate::lessons::parts::strip::{Rod, Strip};
use crate::lessons::prelude::*;
use crate::scene::picture::Lanes;

pub fn reason(shape: Shape) -> Reason {
    // Both guesses are right to two decimals, and break within the rounds that are shown.
    let [side, diagonal] = if shape == Shape::Square { [12, 17] } else { [13, 21] };
    let count = |segment: Segment| segment.sides * side + segment.diagonals * diagonal;
    let smaller = Descent::new(shape).filter_map(|event| match event {
        Event::Smaller { side, diagonal } => Some([count(side), count(diagonal)]),
        _ => None,
    });
    let counts: Vec<[i32; 2]> = [[side, diagonal]].into_iter().chain(smaller).collect();
    let line = |round: usize| {
        let names = Names::of(shape, round);
        formula!(
            "{} = {}u,  {} = {}u",
            names.side,
            counts[round][0],
            names.diagonal,
            counts[round][1]
        )
    };
    let conclusion = match shape {
        Shape::Square => narrate!("incommensurable-reason-root"),
        _ => narrate!("incommensurable-reason-golden"),
    };
    Reason::beside(55)
        .slide(
            narrate!("incommensurable-reason-suppose", side, diagonal),
            units(shape, &counts[..1]),
        )
        .writing(line(0))
        .slide(narrate!("incommensurable-reason-whole"), figure::draw(shape, 0, Stage::SecondRest))
        .writing(line(1))
        .slide(narrate!("incommensurable-reason-breaks"), units(shape, &counts))
        .writing(line(2))
        .writing(line(3))
        .slide(narrate!("incommensurable-reason-any"), figure::nested(shape, 0))
        .slide(conclusion, figure::nested(shape, 0))
        .asking(quiz!("incommensurable-reason-ask"))
}

/// Side and diagonal of each round, laid out in the supposed measure.
fn units(shape: Shape, counts: &[[i32; 2]]) -> Picture {
    let longest = BigInt::from(counts[0][1]);
    let lanes = counts.iter().enumerate().flat_map(|(round, counts)| {
        let Names { side, diagonal, .. } = Names::of(shape, round);
        [(side, counts[0]), (diagonal, counts[1])].map(|(name, count)| {
            let mut lane = Strip::new(&longest)
                .copies(&count.into(), Rod(&BigInt::ONE, name.tone()))
                .lane(name);
            lane.spans.iter_mut().for_each(|span| span.label = Text::default());
            lane
        })
    });
    Picture::Lanes(Lanes { range: (0.0, 1.0), lanes: lanes.collect(), ..Lanes::default() })
}
