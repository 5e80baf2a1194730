//! The square or pentagon of a round, with what is laid off in it.

use std::f64::consts::{SQRT_2, TAU};

use crate::engine::incommensurable::Shape;
use crate::lessons::parts::squares::PHI;
use crate::lessons::prelude::*;
use crate::scene::picture::{Figure, Item, Place, Point, Shade, Stroke, Window, along};
use crate::walkthrough::numbers::lowered;

/// Even a large screen shows no more figures within each other.
const NESTED: usize = 6;

/// How far a round has come.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Stage {
    /// The figure with its side and diagonal.
    Whole,
    /// The side is laid off along the diagonal.
    FirstRest,
    /// What that left is laid off along the side, and the smaller figure appears.
    SecondRest,
}

/// The names of a round's lengths, each in its colour.
pub struct Names {
    pub diagonal: Text,
    pub side: Text,
    pub rests: [Text; 2],
}

impl Names {
    pub fn of(shape: Shape, round: usize) -> Self {
        let pair = |round: usize| {
            let index = if round == 0 { Text::default() } else { lowered(round) };
            let tones = [[0, 4], [2, 3]][round % 2].map(Tone::Series);
            [formula!("d{}", index).toned(tones[0]), formula!("s{}", index).toned(tones[1])]
        };
        let [diagonal, side] = pair(round);
        let [next_diagonal, next_side] = pair(round + 1);
        let rests = match shape {
            Shape::Square => [next_side, next_diagonal],
            Shape::Pentagon => [next_diagonal, next_side],
        };
        Self { diagonal, side, rests }
    }
}

/// The letter of a point, which stands on it.
fn letter(point: Point, name: &str) -> Item {
    Item::Label(point, Text::symbols(name).bold(), Place::On)
}

/// The corners in turn. The diagonal that is used runs from the first to the third.
fn corners(shape: Shape, round: usize) -> Vec<Point> {
    match shape {
        Shape::Square => {
            (0..round).fold(vec![(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)], |old, _| {
                let on_diagonal = along(old[0], old[2], 1.0 / SQRT_2);
                let on_side = along(old[1], old[2], SQRT_2 - 1.0);
                let outside = along(on_diagonal, along(on_side, old[2], 0.5), 2.0);
                vec![on_side, outside, old[2], on_diagonal]
            })
        }
        Shape::Pentagon => {
            let radius = (-PHI * PHI).powi(-(round as i32));
            let angles = (-1..4).map(|corner| f64::from(corner) * TAU / 5.0);
            angles.map(|angle| (radius * angle.sin(), radius * angle.cos())).collect()
        }
    }
}

fn centre(corners: &[Point]) -> Point {
    let mean =
        |part: fn(&Point) -> f64| corners.iter().map(part).sum::<f64>() / corners.len() as f64;
    (mean(|corner| corner.0), mean(|corner| corner.1))
}

fn window(shape: Shape, round: usize) -> Window {
    Window::around([round, round + 1].into_iter().flat_map(|round| corners(shape, round)), 0.09)
}

/// The five points that a pentagon's diagonals make. The pentagon inside them stays free.
fn star(corners: &[Point], tone: Tone) -> Item {
    let tips = corners.iter().cycle().step_by(2).take(corners.len());
    Item::Polygon(tips.copied().collect(), tone, Shade::Solid)
}

/// A segment in the colour of its name, which stands beside it, away from `away`.
fn named(from: Point, to: Point, name: &Text, away: Point) -> [Item; 2] {
    let middle = along(from, to, 0.5);
    let is_level = (to.1 - from.1).abs() < 0.1 * (to.0 - from.0).abs();
    let place = match (is_level, middle.0 > away.0, middle.1 > away.1) {
        (false, true, _) => Place::Right,
        (false, false, _) => Place::Left,
        (true, _, true) => Place::Above,
        (true, _, false) => Place::Below,
    };
    [
        Item::Path(vec![from, to], name.tone(), Stroke::Thick),
        Item::Label(middle, name.clone().bold(), place),
    ]
}

pub fn draw(shape: Shape, round: usize, stage: Stage) -> Picture {
    let names = &Names::of(shape, round);
    let own = corners(shape, round);
    let mut figure = Figure::new(window(shape, round), true);
    if let Some(before) = round.checked_sub(1) {
        figure.window_before = (stage == Stage::Whole).then(|| window(shape, before));
        let outer = corners(shape, before);
        figure.items.extend((stage == Stage::Whole).then_some(Item::Polygon(
            outer,
            Tone::Faint,
            Shade::Pale,
        )));
    }
    figure.items.push(Item::Polygon(own.clone(), Tone::Plain, Shade::Deep));
    let outside = |index: usize| along(centre(&own), own[index], 1.1);
    figure.items.extend(
        ["A", "B", "C"].into_iter().enumerate().map(|(at, name)| letter(outside(at), name)),
    );
    let smaller = corners(shape, round + 1);
    match shape {
        Shape::Square => square(&mut figure, &own, &smaller, stage, names),
        Shape::Pentagon => pentagon(&mut figure, &own, &smaller, stage, names),
    }
    Picture::Figure(figure)
}

/// The first figure with all the later ones that can be seen.
pub fn nested(shape: Shape, from_round: usize) -> Picture {
    let mut figure = Figure::new(window(shape, 0), true);
    figure.window_before = Some(window(shape, from_round));
    for round in 0..NESTED {
        let own = corners(shape, round);
        let tone = Tone::Series([1, 2, 0][round % 3]);
        figure.items.extend(match (shape, round) {
            (Shape::Square, 0) => vec![Item::Polygon(own, Tone::Plain, Shade::Deep)],
            (Shape::Square, _) => {
                vec![Item::Polygon(own, tone, Shade::alternating(round + 1, true))]
            }
            (Shape::Pentagon, _) => {
                let shade = if round == 0 { Shade::Deep } else { Shade::Pale };
                vec![Item::Polygon(own.clone(), Tone::Plain, shade), star(&own, tone)]
            }
        });
    }
    Picture::Figure(figure)
}

fn square(figure: &mut Figure, own: &[Point], smaller: &[Point], stage: Stage, names: &Names) {
    let (&[a, b, c, _], &[on_side, _, _, on_diagonal]) = (own, smaller) else { return };
    let [first, second] = &names.rests;
    figure.items.extend(named(a, b, &names.side, along(a, c, 0.5)));
    if stage == Stage::Whole {
        return figure.items.extend(named(a, c, &names.diagonal, b));
    }
    figure.items.push(letter(on_diagonal, "E"));
    figure.items.extend(named(a, on_diagonal, &names.side, b));
    let rest = named(on_diagonal, c, first, on_side);
    let radius = (b.0 - a.0).hypot(b.1 - a.1);
    let start = (b.1 - a.1).atan2(b.0 - a.0);
    let angles = (0..=24).map(|part| start + f64::from(part) * TAU / 192.0);
    let arc = angles.map(|angle| (a.0 + radius * angle.cos(), a.1 + radius * angle.sin()));
    if stage == Stage::FirstRest {
        figure.fresh.push(Item::Path(arc.collect(), Tone::Plain, Stroke::Dashed));
        return figure.fresh.extend(rest);
    }
    // The argument compares the triangles on either side of this line.
    figure.items.push(letter(on_side, "F"));
    figure.items.push(Item::Path(vec![a, on_side], Tone::Faint, Stroke::Dashed));
    figure.items.extend(rest);
    figure.fresh.push(Item::Polygon(smaller.to_vec(), Tone::Plain, Shade::Solid));
    figure.fresh.extend(named(on_diagonal, on_side, first, c));
    figure.fresh.extend(named(b, on_side, first, along(a, on_diagonal, 0.4)));
    figure.fresh.extend(named(on_side, c, second, on_diagonal));
}

fn pentagon(figure: &mut Figure, own: &[Point], smaller: &[Point], stage: Stage, names: &Names) {
    let &[left, top, right, ..] = own else { return };
    let [first, second] = &names.rests;
    let centre = (0.0, 0.0);
    let near = along(left, right, 1.0 - 1.0 / PHI);
    let far = along(left, right, 1.0 / PHI);

    if stage == Stage::Whole {
        figure.items.extend(named(left, top, &names.side, centre));
        return figure.items.extend(named(left, right, &names.diagonal, top));
    }
    if stage == Stage::FirstRest {
        figure.items.push(Item::Polygon(vec![left, top, far], Tone::Series(1), Shade::Solid));
        figure.items.extend(named(left, top, &names.side, centre));
        figure.fresh.extend(named(left, far, &names.side, top));
        figure.items.push(letter(far, "E"));
        return figure.fresh.extend(named(far, right, first, top));
    }
    figure.items.extend([letter(far, "E"), letter(near, "F")]);
    figure.items.push(star(own, Tone::Series(1)));
    figure.items.extend(named(left, top, &names.side, centre));
    figure.fresh.push(Item::Polygon(smaller.to_vec(), Tone::Plain, Shade::Pale));
    figure.items.extend(named(far, right, first, centre));
    figure.fresh.extend(named(left, near, first, centre));
    figure.fresh.extend(named(near, far, second, centre));
    // The inner corner at the foot of the star, which lies on the diagonal from A.
    let foot = smaller[1];
    figure.items.push(letter(foot, "G"));
    figure.fresh.extend(named(near, foot, first, left));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_smaller_figure_has_the_lengths_that_the_proof_claims() {
        for (shape, round) in
            [Shape::Square, Shape::Pentagon].into_iter().flat_map(|shape| [(shape, 0), (shape, 2)])
        {
            let lengths = |round| {
                let corners = corners(shape, round);
                [1, 2].map(|to| (corners[to].0 - corners[0].0).hypot(corners[to].1 - corners[0].1))
            };
            let [side, diagonal] = lengths(round);
            let mut smaller = lengths(round + 1);
            if shape == Shape::Pentagon {
                smaller.reverse();
            }
            assert!(
                (smaller[0] - (diagonal - side)).abs()
                    + (smaller[1] - (2.0 * side - diagonal)).abs()
                    < 1e-12
            );
        }
    }
}
