//! The lists level by level, and the circle of points that their blocks serve.

use std::f64::consts::TAU;
use std::ops::Range;

use crate::engine::fft::{Levels, Points};
use crate::lessons::parts::lists::abridged;
use crate::lessons::parts::product::TONES;
use crate::lessons::prelude::*;
use crate::scene::picture::{Board, Dot, Figure, Item, Place, Point, Stroke, Window, tab};
use crate::walkthrough::numbers::power;

/// Of the two halves of a block, before and after it splits.
pub const HALF_TONES: [Tone; 2] = [Tone::Series(2), Tone::Series(3)];
/// Of longer lists so many entries are drawn.
const DRAWN_ENTRIES: usize = 8;
/// More points have no room for their values.
const LABELLED_POINTS: usize = 16;
/// More points would only thicken the circle.
const DRAWN_POINTS: usize = 64;
const CIRCLE_CORNERS: usize = 48;

/// The entries that a step works on.
#[derive(Clone, Copy)]
pub struct Block {
    pub start: usize,
    pub half: usize,
}

impl Block {
    fn halves(self) -> [Range<usize>; 2] {
        let middle = self.start + self.half;
        [self.start..middle, middle..middle + self.half]
    }

    fn tone_at(self, place: usize) -> Option<Tone> {
        self.halves().iter().position(|half| half.contains(&place)).map(|half| HALF_TONES[half])
    }

    fn level(self, points: Points) -> usize {
        (points.length / self.half).ilog2() as usize - 1
    }
}

/// `(3, 2)`, or a single entry as it is.
pub fn list(entries: &[impl ToText]) -> Text {
    match entries {
        [only] => only.text(),
        _ => formula!("({})", Text::list(listed(entries))),
    }
}

/// As a row of the working has them: `3, 2`.
pub fn bare(entries: &[u64]) -> Text {
    Text::list(listed(entries))
}

fn listed(entries: &[impl ToText]) -> Vec<Text> {
    match entries.len() {
        ..=DRAWN_ENTRIES => entries.iter().map(ToText::text).collect(),
        _ => abridged(entries),
    }
}

pub fn beside(name: Text, board: Picture, points: Points, block: Option<Block>) -> Picture {
    let caption = say!("fft-points", p = points.prime);
    Picture::Beside(vec![board.captioned(name, 3), circle(points, block).captioned(caption, 2)])
}

/// `23 = 2·10 + 3` and `a(x) = 2x + 3`, for both factors.
pub fn polynomials(digits: &[Vec<u8>; 2]) -> Picture {
    let line = |factor: usize, name: &str, base: &str| {
        let term = |(exponent, digit): (usize, &u8)| {
            let power = power(Text::symbols(base), exponent as u64);
            let digit = digit.toned(TONES[factor]);
            if exponent == 0 { digit } else { formula!("{}·{}", digit, power) }
        };
        let terms = abridged(digits[factor].iter().enumerate().rev().map(term));
        Text::symbols(name) + tab() + formula!(" = {}", Text::join(terms, " + "))
    };
    let a = [line(0, "a", "10"), line(0, "a(x)", "x"), Text::default()];
    Picture::statement(a.into_iter().chain([line(1, "b", "10"), line(1, "b(x)", "x")]))
}

/// A row of cells, with a bar between its blocks.
fn line(label: Text, places: Range<usize>, block: usize, entry: impl Fn(usize) -> Text) -> Text {
    let first = places.start;
    let cell = |place: usize| {
        let parts = place > first && place.is_multiple_of(block);
        let bar = Text::symbols(if parts { " │ " } else { "   " }).toned(Tone::Faint);
        bar + tab() + entry(place) + tab()
    };
    label.toned(Tone::Faint) + tab() + places.map(cell).collect()
}

fn shown(points: Points, start: usize) -> Range<usize> {
    let first = start - start % DRAWN_ENTRIES;
    first..points.length.min(first + DRAWN_ENTRIES)
}

/// The rows, then the point of each column.
fn board(
    mut lines: Vec<Text>,
    points: Points,
    places: Range<usize>,
    focus: (usize, usize),
) -> Picture {
    let is_cut = places.len() < points.length;
    let point = |place| points.at(place).toned(Tone::Faint);
    lines.push(line(say!("fft-at"), places, points.length, point));
    if is_cut {
        lines.iter_mut().for_each(|line| *line += Text::symbols(" …").toned(Tone::Faint));
    }
    Picture::Board(Board { lines, focus })
}

/// One list from its coefficients at the top to its values at the bottom.
pub fn levels(table: &Levels, points: Points, block: Option<Block>, top: Text) -> Picture {
    let places = shown(points, block.map_or(0, |block| block.start));
    let own_level = block.map_or(0, |block| block.level(points));
    let row = |(level, list): (usize, &Vec<u64>)| {
        let worked = block.filter(|_| (own_level..=own_level + 1).contains(&level));
        let entry = |place: usize| match list.get(place) {
            Some(value) => value.toned(worked.and_then(|it| it.tone_at(place)).unwrap_or_default()),
            None => Text::symbols("·").toned(Tone::Faint),
        };
        let label = match level {
            0 => top.clone(),
            _ if level + 1 == table.len() => say!("fft-values"),
            _ => Text::default(),
        };
        line(label, places.clone(), points.length >> level, entry)
    };
    // An entry takes two cells, and the label one.
    let column = block.map_or(0, |block| 2 * (block.start - places.start + 1));
    board(table.iter().enumerate().map(row).collect(), points, places.clone(), (own_level, column))
}

/// The values of a, b and the product, one above the other.
pub fn values(tables: &[Levels; 3], points: Points, tones: [Tone; 3]) -> Picture {
    let places = shown(points, 0);
    let row = |((table, name), tone): ((&Levels, &str), Tone)| {
        let values = table.last().expect("a level of values");
        line(Text::symbols(name), places.clone(), 1, |place| values[place].toned(tone))
    };
    let lines = tables.iter().zip(["a(x)", "b(x)", "c(x)"]).zip(tones).map(row).collect();
    board(lines, points, places, (0, 0))
}

/// Multiplying by the root turns each point into the next, so they lie on a circle. Those of a
/// block form a regular polygon, and its halves take every other corner.
fn circle(points: Points, block: Option<Block>) -> Picture {
    let at = |turns: f64| -> Point {
        // Rounded, so that opposite points lie exactly level.
        let [x, y] = [(TAU * turns).cos(), (TAU * turns).sin()].map(|it| (it * 1e6).round() / 1e6);
        (x, y)
    };
    let of_place = |place| at(points.exponent_at(place) as f64 / points.length as f64);
    let mut figure =
        Figure::new(Window { lower_left: (-1.6, -1.05), upper_right: (1.6, 1.05) }, true);
    let rim = (0..=CIRCLE_CORNERS).map(|corner| at(corner as f64 / CIRCLE_CORNERS as f64));
    figure.items.push(Item::Path(rim.collect(), Tone::Faint, Stroke::Dashed));

    let own =
        block.iter().flat_map(|block| block.halves()).flat_map(|half| half.take(DRAWN_POINTS / 2));
    let all = (0..points.length).filter(|_| points.length <= DRAWN_POINTS);
    let others = all.filter(|&place| block.and_then(|block| block.tone_at(place)).is_none());
    for place in own.chain(others) {
        let tone = block.and_then(|block| block.tone_at(place));
        let dot = match tone {
            Some(tone) if tone == HALF_TONES[0] => Dot::Full,
            Some(_) => Dot::Hollow,
            None if block.is_some() => Dot::Small,
            None => Dot::Full,
        };
        let tone = tone.unwrap_or(if block.is_some() { Tone::Faint } else { Tone::Plain });
        let point = of_place(place);
        figure.items.push(Item::Dot(point, tone, dot));
        if points.length <= LABELLED_POINTS {
            let side = if point.0 < -0.01 { Place::Left } else { Place::Right };
            figure.items.push(Item::Label(point, points.at(place).toned(tone), side));
        }
    }
    Picture::Figure(figure)
}
