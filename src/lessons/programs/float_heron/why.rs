//! Where the gaps between floats come from, and why they decide whether the loop ends.

use super::picture::{EPSILON, ERROR, GAP, glass, sizes};
use super::{Floats, rough, written};
use crate::engine::float_heron::Event;
use crate::lessons::parts::strip::titled;
use crate::lessons::prelude::*;
use crate::scene::picture::{Dot, Figure, Item, Place, Stroke, Window, tab};
use crate::walkthrough::numbers::raised;

/// The bits of a float after its first.
const FRACTION_BITS: i32 = 52;
/// Areas in this range are written without a power of ten.
const WRITTEN_OUT: std::ops::Range<f64> = 0.01..1e15;

pub fn reason(floats: Floats, last: Event) -> Option<Reason> {
    let (Event::Root { x } | Event::Endless { x, .. } | Event::Rectangle { x, .. }) = last;
    if !WRITTEN_OUT.contains(&floats.area) || !x.is_finite() {
        return None;
    }
    let exponent = floats.gap().log2().round() as i32 + FRACTION_BITS;
    let [low, high, count] =
        [exponent, exponent + 1, FRACTION_BITS].map(|it| formula!("2{}", raised(it)));
    let gap = rough(floats.gap()).toned(GAP);
    let epsilon = rough(floats.epsilon).toned(EPSILON);
    let square = Some(x * x);
    let is_gap_wider = floats.gap() >= floats.epsilon;
    let compared = match is_gap_wider {
        true => narrate!("float-heron-reason-wider", gap, epsilon),
        false => narrate!("float-heron-reason-narrower", gap, epsilon),
    };
    let outcome = match last {
        Event::Endless { .. } => narrate!("float-heron-reason-endless"),
        Event::Root { .. } if is_gap_wider => narrate!("float-heron-reason-lucky"),
        Event::Root { .. } | Event::Rectangle { .. } => narrate!("float-heron-reason-ends"),
    };
    let cured = Floats { epsilon: floats.epsilon * floats.area, ..floats };
    let reason = Reason::above()
        .slide(narrate!("float-heron-reason-digits"), toy_floats())
        .slide(narrate!("float-heron-reason-gap", low, high, count, gap), glass(floats, None))
        .writing(say!("float-heron-reason-line-gap", low, count, gap))
        .slide(compared, glass(floats, square))
        .writing(formula!(
            "{} {} ε = {}",
            gap,
            Text::symbols(if is_gap_wider { "≥" } else { "<" }),
            epsilon
        ))
        .slide(outcome, neighbours(floats, x))
        .slide(narrate!("float-heron-reason-cure"), sizes(cured, formula!("ε · a"), [square; 3]))
        .writing(say!("float-heron-reason-line-cure", allowed = rough(cured.epsilon)));
    Some(reason.asking(quiz!("float-heron-reason-ask")))
}

/// Floats of three bits: four from each power of two to the next.
fn toy_floats() -> Picture {
    let mut figure =
        Figure::new(Window { lower_left: (0.5, -1.0), upper_right: (16.5, 1.0) }, false);
    figure.items.push(Item::Path(vec![(0.5, 0.0), (16.5, 0.0)], Tone::Faint, Stroke::Thin));
    let floats = [1.0, 2.0, 4.0, 8.0]
        .into_iter()
        .flat_map(|power| [1.0, 1.25, 1.5, 1.75].map(|it| it * power));
    for float in floats.chain([16.0]) {
        figure.items.push(Item::Dot((float, 0.0), GAP, Dot::Full));
        figure.items.extend(
            (float % 1.0 == 0.0).then(|| Item::Label((float, 0.0), written(float), Place::Below)),
        );
    }
    titled(Picture::Figure(figure), say!("float-heron-reason-toy"))
}

/// The last x between the floats on either side of it, each with its error.
fn neighbours(floats: Floats, x: f64) -> Picture {
    let line = |candidate: f64| {
        let error = floats.error(candidate);
        let verdict = if error < floats.epsilon {
            formula!("< ε ✓").toned(EPSILON)
        } else {
            formula!("≥ ε ✗").toned(Tone::Bad)
        };
        let shown = written(candidate).toned(if candidate == x { ERROR } else { Tone::Plain });
        formula!("{}{}    {}{}  {}", shown, tab(), rough(error), tab(), verdict)
    };
    let header = formula!("x{}    |x · x − a|{}", tab(), tab()).toned(Tone::Faint);
    Picture::statement([header].into_iter().chain([x.next_down(), x, x.next_up()].map(line)))
}
