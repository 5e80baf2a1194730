//! The error against ε and the gap between floats: first as sizes, then under a magnifying glass.

use super::{Floats, rough};
use crate::lessons::prelude::*;
use crate::scene::picture::{Bar, Bars, Dot, Figure, Item, Place, Stroke, Window};

pub const ERROR: Tone = Tone::Focus;
pub const EPSILON: Tone = Tone::Good;
pub const GAP: Tone = Tone::Series(0);

/// The glass shows this many gaps on each side of the area.
const REACH: f64 = 4.0;
/// The smallest bar is this many powers of ten long.
const SHORTEST_BAR: f64 = 2.0;

/// `squares` are x · x at the start, in the step before and in this one, as far as they exist.
pub fn of(floats: Floats, squares: [Option<f64>; 3]) -> Picture {
    let bars = sizes(floats, formula!("ε"), squares);
    let line = glass(floats, squares[2]);
    // The second of two pictures gives way where room is short.
    let is_in_reach =
        squares[2].is_some_and(|square| (square - floats.area).abs() <= REACH * floats.gap());
    if is_in_reach { line.above(bars, 4) } else { bars.above(line, 4) }
}

pub fn sizes(floats: Floats, tolerance: Text, squares: [Option<f64>; 3]) -> Picture {
    let floor = floats.gap().min(floats.epsilon).log10() - SHORTEST_BAR;
    let length = |value: f64| (value.min(f64::MAX).log10() - floor).max(0.0);
    let bar = |label: Text, value: f64, tone| Bar::new(label, length(value), rough(value), tone);
    let [first, before, error] =
        squares.map(|square| square.map(|square| (square - floats.area).abs()));
    let error = error.map(|error| Bar {
        length_before: before.map_or(0.0, length),
        ..bar(Text::symbols("|x · x − a|"), error, ERROR)
    });
    let fixed =
        [bar(say!("float-heron-gap"), floats.gap(), GAP), bar(tolerance, floats.epsilon, EPSILON)];
    let bars: Vec<_> = error.into_iter().chain(fixed).collect();
    // The first error sets the scale, so that the later ones are seen to shrink.
    let full_length = bars.iter().map(|bar| bar.length).fold(first.map_or(0.0, length), f64::max);
    Picture::Bars(Bars { bars, full_length, caption: say!("float-heron-scale") })
}

/// The floats around the area as dots on a line, measured in gaps.
pub fn glass(floats: Floats, square: Option<f64>) -> Picture {
    let place = |value: f64| (value - floats.area) / floats.gap();
    let edge = REACH + 0.5;
    let mut figure =
        Figure::new(Window { lower_left: (-edge, -1.0), upper_right: (edge, 1.0) }, false);
    let allowed = (floats.epsilon / floats.gap()).min(edge);
    figure.items = vec![
        Item::Path(vec![(-edge, 0.0), (edge, 0.0)], Tone::Faint, Stroke::Thin),
        Item::Path(vec![(-allowed, 0.0), (allowed, 0.0)], EPSILON, Stroke::Thick),
        Item::Label((0.0, 0.0), say!("float-heron-target").toned(EPSILON), Place::Below),
    ];
    let towards = |next: fn(f64) -> f64| {
        std::iter::successors(Some(floats.area), move |value| Some(next(*value)))
            .take(REACH as usize + 1)
    };
    let neighbours = towards(f64::next_down).chain(towards(f64::next_up));
    figure.items.extend(neighbours.map(|value| Item::Dot((place(value), 0.0), GAP, Dot::Hollow)));
    figure.items.push(Item::Label(
        (-REACH, 0.0),
        say!("float-heron-floats").toned(GAP),
        Place::Below,
    ));
    if let Some(at) = square.map(place) {
        let label = if at.abs() <= REACH {
            "x · x"
        } else {
            match at {
                ..0.0 => "← x · x",
                _ => "x · x →",
            }
        };
        let label = Text::symbols(label).toned(ERROR).bold();
        figure.fresh.push(Item::Label((at.clamp(-REACH, REACH), 0.0), label, Place::Above));
        figure.fresh.push(Item::Dot((at, 0.0), ERROR, Dot::Full));
    }
    Picture::Figure(figure)
}
