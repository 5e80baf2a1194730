//! The least score is a record, scores cross where one division says, and some records are passed over.

use super::picture::{hull, point, tried};
use crate::lessons::parts::denominators::{Problem, VECTOR_TONES, short};
use crate::lessons::prelude::*;
use crate::scene::picture::{Axes, Dot, Figure, Item, Place, Point, Stroke, Window};

/// The edge of the hull that the argument is made on.
const EDGE: usize = 3;

pub fn reason(problem: &Problem) -> Reason {
    let [old, new] = [EDGE - 1, EDGE].map(|index| &problem.found[index]);
    let [from, to] = [old, new].map(|vector| point(problem, vector));
    let level = (from.1 - to.1) / (to.0 - from.0);
    let [p, q] = [old, new].map(|vector| vector[0].toned(Tone::Good));
    let picture = |found, edge, t| Picture::Figure(hull(problem, found, [edge; 2], t));
    let score = |q: &Text, (square, error): Point| {
        say!("approximate-reason-line-score", q, error = short(error), square = square as u64)
    };
    let passed_over = match missed_record(problem) {
        Some((record, edge)) => (narrate!("approximate-reason-missed", record), edge),
        None => (narrate!("approximate-reason-hull"), EDGE),
    };

    Reason::beside(50)
        .slide(narrate!("approximate-reason-score"), picture(EDGE, EDGE, Some(3.0 * level)))
        .writing(score(&p, from))
        .writing(score(&q, to))
        .slide(narrate!("approximate-reason-record", p), picture(EDGE, EDGE, Some(1.5 * level)))
        .slide(
            narrate!("approximate-reason-cross", p, q, t = short(level)),
            crossing([(&p, from), (&q, to)], level),
        )
        .writing(say!("approximate-reason-line-level", t = short(level)))
        .slide(narrate!("approximate-reason-rivals", q), picture(EDGE + 1, EDGE, Some(level)))
        .slide(passed_over.0, picture(passed_over.1 + 1, passed_over.1, None))
        .asking(quiz!("approximate-reason-ask"))
}

/// The first denominator that beats all before it and is no corner, with the edge below it.
fn missed_record(problem: &Problem) -> Option<(u32, usize)> {
    let last = problem.found.last()?;
    let mut least = f64::INFINITY;
    tried(problem, point(problem, last).0.sqrt()).find_map(|(q, error)| {
        // Floats could take a tie for a record.
        let is_record = error < 0.999 * least;
        least = least.min(error);
        let place = problem.found.binary_search_by(|corner| corner[0].cmp(&q.into()));
        place.err().filter(|&edge| is_record && edge < problem.found.len()).map(|edge| (q, edge))
    })
}

/// Two scores against t: straight lines that start at the squared errors and rise by the q².
fn crossing(scores: [(&Text, Point); 2], level: f64) -> Picture {
    let width = 2.0 * level;
    let [(_, (slope, start)), (_, (steep, low))] = scores;
    let height = low + steep * width;
    let window = Window {
        lower_left: (-0.1 * width, -0.1 * height),
        upper_right: (1.2 * width, 1.1 * height),
    };
    let mut figure = Figure::new(window, false);
    figure.axes = Some(Axes {
        origin: (0.0, 0.0),
        names: [Text::symbols("t"), say!("approximate-score")],
        ticks: [vec![(level, short(level))], Vec::new()],
    });
    for ((name, (square, error)), tone) in scores.into_iter().zip(VECTOR_TONES) {
        let end = (width, error + square * width);
        figure.items.push(Item::Path(vec![(0.0, error), end], tone, Stroke::Thin));
        figure.items.push(Item::Label(end, name.uncoloured().toned(tone), Place::Right));
    }
    figure.items.push(Item::Dot((level, start + slope * level), Tone::Focus, Dot::Full));
    Picture::Figure(figure)
}
