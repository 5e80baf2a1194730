//! Each fraction as a rod: cut into pieces, or laid end to end until all meet.

use num_traits::{Signed, Zero};

use crate::lessons::parts::strip::drawable;
use crate::lessons::prelude::*;
use crate::math::Quantity;
use crate::scene::picture::{Lane, Lanes, Shade, Span, Tick};
use crate::walkthrough::numbers::fraction_ratio;

/// So many fractions get a lane.
const SHOWN: usize = 4;

pub fn tone(place: usize) -> Tone {
    Tone::Series(place)
}

/// `count` parts that together reach from 0 to `end`. Too many to tell apart are drawn as one.
fn parts(count: &BigInt, end: f64, label: Text, tone: Tone) -> Vec<Span> {
    let Some(count) = drawable(count) else {
        return vec![Span::new(0.0, end, formula!("{} · {}", count, label), tone, Shade::Deep)];
    };
    let edge = |index: usize| end * index as f64 / count as f64;
    let part = |index| {
        Span::new(
            edge(index),
            edge(index + 1),
            label.clone(),
            tone,
            Shade::alternating(index, false),
        )
    };
    (0..count).map(part).collect()
}

/// The first `cut` of them in pieces of 1 over `denominator`.
pub fn in_pieces(given: &[Quantity], denominator: &BigInt, cut: usize) -> Picture {
    let first = cut.saturating_sub(SHOWN);
    let shown = || given.iter().enumerate().skip(first).take(SHOWN);
    let longest = shown().map(|(_, it)| it.value.abs()).max().unwrap_or_default();
    let end = |it: &Quantity| fraction_ratio(&it.value.abs(), &longest);
    let piece = given[0].with(BigRational::new_raw(1.into(), denominator.clone()));
    let lane = |(place, it): (usize, &Quantity)| {
        let spans = match place < cut {
            true => {
                parts((it.value.abs() * denominator).numer(), end(it), piece.text(), tone(place))
            }
            false => parts(&1.into(), end(it), it.text(), tone(place)),
        };
        Lane { label: it.toned(tone(place)), spans }
    };
    let ends =
        shown().map(|(place, it)| Tick::new(end(it), it.with(it.value.abs()).text(), tone(place)));
    let ticks = ends.chain([Tick::new(0.0, 0.text(), Tone::Faint)]).collect();
    Picture::Lanes(Lanes {
        range: (0.0, 1.0),
        lanes: shown().map(lane).collect(),
        ticks,
        gap: None,
    })
}

/// Copies of each length up to a common multiple.
pub fn meeting(given: &[Quantity], multiple: &Quantity) -> Picture {
    let lane = |(place, it): (usize, &Quantity)| {
        let count = if it.value.is_zero() {
            BigInt::ZERO
        } else {
            (&multiple.value / it.value.abs()).to_integer()
        };
        Lane { label: it.toned(tone(place)), spans: parts(&count, 1.0, it.text(), tone(place)) }
    };
    let end = if multiple.value.is_zero() { 0.0 } else { 1.0 };
    let ticks = vec![
        Tick::new(end, multiple.text(), Tone::Good).with_guide(),
        Tick::new(0.0, 0.text(), Tone::Faint),
    ];
    let lanes = given.iter().enumerate().take(SHOWN).map(lane).collect();
    Picture::Lanes(Lanes { range: (0.0, 1.0), lanes, ticks, gap: None })
}
