//! The letter ρ that a walk draws, seen modulo the divisor that it is going to find.

use std::f64::consts::{PI, TAU};
use std::iter::successors;

use crate::engine::rho::{START, step};
use crate::lessons::prelude::*;
use crate::scene::picture::{Dot, Figure, Item, Place, Point, Stroke, Window};

pub const TORTOISE: Tone = Tone::Focus;
pub const HARE: Tone = Tone::Series(1);

/// Measuring costs as much again as the walk. No walk on a 64-bit number comes near this length.
const LONGEST_MEASURED: u64 = 1 << 20;
/// A longer tail or loop is drawn as a line, without a dot for each value.
const DOTTED: u64 = 14;
/// In radii of the loop.
const TAIL_LENGTH: f64 = 2.2;
const ARC_POINTS: u32 = 96;

pub struct Shape {
    pub modulus: BigInt,
    pub constant: u64,
    /// The steps before the loop, and once round it.
    pub tail: u64,
    pub cycle: u64,
}

/// Where the two stand.
pub struct Runners<'a> {
    pub round: u64,
    pub x: &'a BigInt,
    pub y: &'a BigInt,
    pub have_met: bool,
}

impl Shape {
    /// The two met after `rounds` rounds, so that is a multiple of the loop and at least the tail.
    pub fn of(modulus: &BigInt, constant: u64, rounds: u64) -> Option<Self> {
        let mut shape = Self { modulus: modulus.clone(), constant, tail: 0, cycle: rounds };
        let met = (rounds <= LONGEST_MEASURED).then(|| shape.values().nth(rounds as usize))??;
        let onwards = || shape.values_from(met.clone());
        let tail = shape.values().zip(onwards()).position(|(early, late)| early == late)?;
        let cycle = 1 + onwards().skip(1).position(|value| value == met)?;
        (shape.tail, shape.cycle) = (tail as u64, cycle as u64);
        Some(shape)
    }

    fn values(&self) -> impl Iterator<Item = BigInt> {
        self.values_from(START % &self.modulus)
    }

    fn values_from(&self, first: BigInt) -> impl Iterator<Item = BigInt> {
        successors(Some(first), |x| Some(step(x, self.constant, &self.modulus)))
    }

    /// The tail rises to the left edge of the loop, which then runs clockwise.
    fn place(&self, steps: u64) -> Point {
        match steps.checked_sub(self.tail) {
            Some(around) => on_loop((around % self.cycle) as f64 / self.cycle as f64),
            None => (-1.0, -TAIL_LENGTH * (1.0 - steps as f64 / self.tail as f64)),
        }
    }

    pub fn draw(&self, runners: &Runners) -> Picture {
        let bottom = if self.tail > 0 { -TAIL_LENGTH } else { -1.0 };
        let window = Window { lower_left: (-2.0, bottom - 0.2), upper_right: (2.0, 1.3) };
        let mut figure = Figure::new(window, true);
        let arc = (0..=ARC_POINTS).map(|point| on_loop(f64::from(point) / f64::from(ARC_POINTS)));
        figure.items.push(Item::Path(arc.collect(), Tone::Faint, Stroke::Dashed));
        if self.tail > 0 {
            let tail = vec![self.place(0), on_loop(0.0)];
            figure.items.push(Item::Path(tail, Tone::Faint, Stroke::Thin));
        }
        let has_dots = self.tail.max(self.cycle) <= DOTTED;
        let spots = (0..self.tail + self.cycle).take_while(|_| has_dots).map(|at| self.place(at));
        figure
            .items
            .extend(spots.clone().map(|spot| Item::Dot(spot, Tone::Series(0), Dot::Hollow)));

        let tortoise = self.place(runners.round);
        let hare = self.place(2 * runners.round);
        let (x, y) = runners.labels();
        figure.fresh =
            vec![Item::Dot(hare, HARE, Dot::Full), Item::Dot(tortoise, TORTOISE, Dot::Full)];
        if runners.have_met {
            figure.fresh.push(Item::Dot(tortoise, Tone::Good, Dot::Full));
            figure.fresh.push(Item::Label((0.9, -1.5), x, Place::On));
            figure.fresh.push(Item::Label((0.9, -1.5), y, Place::Below));
            let residues = spots.zip(self.values()).map(|(spot, value)| {
                let tone = if spot == tortoise { Tone::Good } else { Tone::Plain };
                Item::Label(spot, value.toned(tone), outside(spot))
            });
            figure.items.extend(residues);
        } else {
            figure.fresh.push(Item::Label(tortoise, x, outside(tortoise)));
            figure.fresh.push(Item::Label(hare, y, inside(hare)));
        }
        let caption = match runners.have_met {
            true => say!(
                "rho-seen",
                p = self.modulus.toned(Tone::Good),
                tail = self.tail,
                cycle = self.cycle
            ),
            false => say!("rho-unseen"),
        };
        Picture::Beside(vec![Picture::Figure(figure).captioned(caption, 1)])
    }
}

impl Runners<'_> {
    fn labels(&self) -> (Text, Text) {
        (
            formula!("x = {}", self.x).toned(TORTOISE).bold(),
            formula!("y = {}", self.y).toned(HARE).bold(),
        )
    }

    /// For a walk whose shape is not known.
    pub fn draw(&self) -> Picture {
        let (x, y) = self.labels();
        Picture::statement([say!("rho-unmeasured").toned(Tone::Faint), x, y])
    }
}

fn on_loop(share: f64) -> Point {
    let (y, x) = (PI - TAU * share).sin_cos();
    if share.fract() == 0.0 { (-1.0, 0.0) } else { (x, y) }
}

fn outside((x, _): Point) -> Place {
    if x < 0.0 { Place::Left } else { Place::Right }
}

fn inside((x, y): Point) -> Place {
    match x {
        ..-0.7 => Place::Right,
        0.7.. => Place::Left,
        _ if y > 0.0 => Place::Below,
        _ => Place::Above,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tail_and_loop_are_measured() {
        // Modulo 97 the walk is 2, 5, 26, 95, 5, …
        let shape = Shape::of(&97.into(), 1, 3).unwrap();
        assert_eq!((shape.tail, shape.cycle), (1, 3));
        assert_eq!(shape.place(3), shape.place(6));
    }
}
