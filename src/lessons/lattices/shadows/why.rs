//! Shadows add as their vectors do, and each remainder at least halves the cell of the grid.

use super::picture::{extent, figure, grid_point, shadow, with_legend};
use crate::engine::approximate::Vector;
use crate::engine::approximate::shadows::{Event, Shadows};
use crate::lessons::parts::denominators::picture::View;
use crate::lessons::parts::denominators::{Problem, short};
use crate::lessons::prelude::*;

/// The argument is made on the step that finds the denominator at this place in the list.
const FOUND: usize = 1;

/// Gives `None` if the shadows lie on one line, and so span no grid.
pub fn reason(problem: &Problem) -> Option<Reason> {
    let mut basis = Vec::new();
    let mut events = Shadows::new(problem.search.clone());
    let (multiples, remainder) = loop {
        match events.next()? {
            Event::Basis { basis: first } => basis = first,
            Event::Reduce { place: 2, multiples, remainder, .. }
                if remainder == problem.found[FOUND] =>
            {
                break (multiples, remainder);
            }
            Event::Reduce { place, remainder, .. } => basis[place] = remainder,
            Event::Swap { place } => basis.swap(place - 1, place),
            Event::End { .. } => return None,
        }
    };
    let area = |other: &Vector| {
        let [(a, b), (c, d)] = [&basis[0], other].map(|vector| shadow(problem, vector));
        (a * d - b * c).abs()
    };
    let [before, after] = [&basis[1], &remainder].map(area);
    if after < 1e-9 {
        return None;
    }
    let taken = grid_point(&basis, &multiples);
    let moved = Some((2, [&basis[2], &taken].map(|vector| shadow(problem, vector))));
    let view = View::around(&extent(problem, basis.iter().chain([&taken])));
    let picture =
        |basis: &[Vector], moved| with_legend(figure(problem, basis, moved, view), problem, basis);
    let reduced = [basis[0].clone(), basis[1].clone(), remainder.clone()];
    let swapped = [basis[0].clone(), remainder.clone(), basis[1].clone()];

    let reason = Reason::beside(48)
        .slide(narrate!("shadows-reason-add"), picture(&basis, None))
        .writing(say!("shadows-reason-line-shadow"))
        .writing(say!("shadows-reason-line-before", area = short(before)))
        .slide(narrate!("shadows-reason-remainder", q = remainder[0]), picture(&reduced, moved))
        .slide(narrate!("shadows-reason-halve"), picture(&swapped, None))
        .writing(say!("shadows-reason-line-after", area = short(after)))
        .slide(narrate!("shadows-reason-short"), picture(&swapped, None));
    Some(reason.asking(quiz!("shadows-reason-ask")))
}
