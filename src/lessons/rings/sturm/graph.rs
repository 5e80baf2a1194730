//! The graph of the polynomial, with the points whose signs are known and the intervals found.

use crate::lessons::parts::squares;
use num_traits::{One, Zero};

use crate::engine::sturm::Event;
use crate::lessons::parts::rings::curve::View;
use crate::lessons::prelude::*;
use crate::math::rings::{Coefficient, Scaled};
use crate::scene::picture::{Dot, Item, Place, Shade, Stroke};
use crate::walkthrough::numbers::fraction_ratio;

/// The view zooms in on an interval that is less than this share of the whole.
const ZOOM_BELOW: f64 = 0.2;
const MOST_MARKS: usize = 40;

/// The whole interval, or the surroundings of a small part that is being halved.
fn view([from, to]: [&BigRational; 2], part: Option<[&BigRational; 2]>) -> View {
    let around = |[from, to]: [&BigRational; 2], room: &BigRational| {
        View::new(&from.difference(room), &to.sum(room))
    };
    let width = to.difference(from);
    if width.is_zero() {
        around([from, to], &BigRational::one())
    } else {
        match part.map(|part @ [from, to]| (part, to.difference(from))) {
            Some((part, length))
                if !length.is_zero() && fraction_ratio(&length, &width) < ZOOM_BELOW =>
            {
                around(part, &length)
            }
            _ => View::new(from, to),
        }
    }
}

/// The interval that a step works on. A row of signs belongs to the halving that follows it.
fn part<'a>(events: &[&'a Event], done: usize) -> Option<[&'a BigRational; 2]> {
    match events.get(done.checked_sub(1)?..)? {
        [Event::Bisect { from, to, .. }, ..]
        | [Event::Signs { .. }, Event::Bisect { from, to, .. }, ..] => Some([from, to]),
        [Event::Isolate { from, to }, _, ..] => Some([from, to]),
        _ => None,
    }
}

pub fn draw(
    polynomial: &Scaled,
    whole: [&BigRational; 2],
    events: &[&Event],
    done: usize,
) -> Picture {
    let past = &events[..done];
    let part = part(events, done);
    let view = view(whole, part);
    let curve = view.curve(polynomial);
    let mut figure = view.frame(curve.iter().copied(), polynomial);
    let bottom = figure.window.lower_left.1;
    let top = figure.window.upper_right.1;
    let band = |ends: [&BigRational; 2], tone, (low, high): (f64, f64)| {
        let [left, right] = ends.map(|end| view.place(end));
        Item::Polygon(
            vec![(left, low), (right, low), (right, high), (left, high)],
            tone,
            Shade::Pale,
        )
    };
    let found = past.iter().filter_map(|event| match event {
        Event::Isolate { from, to } => Some([from, to]),
        _ => None,
    });
    let bands = part.map(|ends| band(ends, Tone::Series(0), (bottom, top)));
    figure.items.splice(
        ..0,
        bands.into_iter().chain(found.clone().map(|ends| band(ends, Tone::Good, (-0.25, 0.25)))),
    );

    let points = past.iter().rev().filter_map(|event| match event {
        Event::Signs { at, changes, .. } => Some((at, changes)),
        _ => None,
    });
    let is_fresh = matches!(past.last(), Some(Event::Signs { .. } | Event::Bisect { .. }));
    for (age, (at, changes)) in points.take(MOST_MARKS).enumerate() {
        let tone = if age == 0 && is_fresh { Tone::Focus } else { Tone::Plain };
        let x = view.place(at);
        figure.items.extend([
            Item::Path(vec![(x, bottom), (x, top)], tone, Stroke::Dashed),
            Item::Label((x, bottom), at.toned(tone), Place::On),
            Item::Label((x, top), formula!("V={}", changes).toned(tone), Place::On),
        ]);
    }
    figure.items.push(Item::Path(curve, squares::tone(0), Stroke::Thick));
    let hits = found.filter(|[from, to]| from == to);
    figure
        .items
        .extend(hits.map(|[root, _]| Item::Dot((view.place(root), 0.0), Tone::Good, Dot::Full)));
    Picture::Figure(figure)
}
