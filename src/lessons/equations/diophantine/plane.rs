//! A part of the lattice of whole points, with lines `a·x + b·y = value` through it.
//!
//! Places are worked out exactly and relative to the lower left corner, so numbers of any size
//! can be drawn.

use num_traits::{Signed, ToPrimitive, Zero};

use crate::engine::diophantine::Point;
use crate::lessons::parts::axes::{self, Scale};
use crate::lessons::prelude::*;
use crate::scene::picture::{self, Dot, Figure, Item, Place, Stroke, Window};

/// The least width and height in view, in units of the lattice.
const LEAST_SIZE: u8 = 8;
const CLOSE_UP_SIZE: u8 = 4;
/// Beyond this width or height the points of the lattice are too dense to draw.
const DOTTED_SIZE: u8 = 18;

pub struct Plane<'a> {
    coefficients: [&'a BigInt; 2],
    corner: Point,
    size: Point,
    lines: Vec<Item>,
    marks: Vec<Item>,
    has_values: bool,
}

impl<'a> Plane<'a> {
    /// A view that holds all the points, with a margin.
    pub fn around(points: &[Point], coefficients: [&'a BigInt; 2]) -> Self {
        Self::new(points, coefficients, LEAST_SIZE)
    }

    /// The same, as close as the points allow.
    pub fn close_up(points: &[Point], coefficients: [&'a BigInt; 2]) -> Self {
        Self::new(points, coefficients, CLOSE_UP_SIZE)
    }

    fn new(points: &[Point], coefficients: [&'a BigInt; 2], least_size: u8) -> Self {
        let [(left, width), (bottom, height)] = [0, 1].map(|axis| {
            let values = || points.iter().map(|point| &point[axis]);
            let (low, high) =
                values().min().zip(values().max()).unwrap_or((&BigInt::ZERO, &BigInt::ZERO));
            let spread = high - low;
            let size = (&spread + &spread / 8_u8 * 2_u8 + 2_u8).max(least_size.into());
            (low - (&size - spread) / 2, size)
        });
        Self {
            coefficients,
            corner: [left, bottom],
            size: [width, height],
            lines: Vec::new(),
            marks: Vec::new(),
            has_values: false,
        }
    }

    fn place(&self, point: &Point) -> picture::Point {
        let [x, y] =
            [0, 1].map(|axis| ratio(&(&point[axis] - &self.corner[axis]), &self.size[axis]));
        (x, y)
    }

    /// Every point of the lattice in view, unless they are too many.
    pub fn lattice(&self) -> Vec<Point> {
        let [width, height] =
            self.size.each_ref().map(|size| size.to_u8().filter(|&size| size <= DOTTED_SIZE));
        let Some((width, height)) = width.zip(height) else { return Vec::new() };
        let [left, bottom] = &self.corner;
        (0..=width).flat_map(|x| (0..=height).map(move |y| [left + x, bottom + y])).collect()
    }

    pub fn line(&mut self, value: &BigInt, tone: Tone, stroke: Stroke) {
        let [a, b] = self.coefficients;
        let rest = value - a * &self.corner[0] - b * &self.corner[1];
        let across = a * &self.size[0];
        let up = b * &self.size[1];
        // The ends are taken on the two edges that the line meets at the steeper angle.
        let end = |along: &BigInt, other: &BigInt, at: f64| {
            (at, ratio(&rest, other) - at * ratio(along, other))
        };
        let ends = [-0.5, 1.5].map(|at| match across.abs() <= up.abs() {
            true => end(&across, &up, at),
            false => (end(&up, &across, at).1, at),
        });
        if !(a.is_zero() && b.is_zero()) {
            self.lines.push(Item::Path(ends.into(), tone, stroke));
        }
    }

    pub fn arrow(&mut self, from: &Point, to: &Point, tone: Tone) {
        self.lines.push(Item::Arrow(self.place(from), self.place(to), tone));
    }

    /// From a point first across and then up or down, with the length of each part.
    pub fn stair(&mut self, from: &Point, [dx, dy]: &Point, tone: Tone) {
        let turn = [&from[0] + dx, from[1].clone()];
        let [start, turn, end] =
            [from, &turn, &[turn[0].clone(), &from[1] + dy]].map(|point| self.place(point));
        self.lines.push(Item::Path(vec![start, turn, end], tone, Stroke::Thin));
        let side = if dy.is_negative() { Place::Above } else { Place::Below };
        let parts = [
            (dx, ((start.0 + turn.0) / 2.0, start.1), side),
            (dy, (turn.0, (turn.1 + end.1) / 2.0), Place::Right),
        ];
        for (length, middle, side) in parts.into_iter().filter(|(length, ..)| !length.is_zero()) {
            let sign = Text::symbols(if length.is_negative() { "" } else { "+" });
            self.marks.push(Item::Label(middle, (sign + length.text()).toned(tone), side));
        }
    }

    pub fn dot(&mut self, point: &Point, tone: Tone) {
        self.marks.push(Item::Dot(self.place(point), tone, Dot::Full));
    }

    /// A dot with a label on the side that has more room.
    pub fn name(&mut self, point: &Point, label: Text) {
        let place = self.place(point);
        self.dot(point, label.tone());
        self.marks.push(Item::Label(
            place,
            label,
            if place.0 > 0.25 { Place::Left } else { Place::Right },
        ));
    }

    pub fn has_room_for_values(&self) -> bool {
        self.size.iter().all(|size| *size <= LEAST_SIZE.into())
    }

    /// Writes the value of `a·x + b·y` on each point of the lattice, if there is room.
    pub fn write_values(&mut self, tone: impl Fn(&BigInt) -> Tone) {
        let [a, b] = self.coefficients;
        self.has_values = self.has_room_for_values();
        if self.has_values {
            for point in self.lattice() {
                let value = a * &point[0] + b * &point[1];
                self.marks.push(Item::Label(
                    self.place(&point),
                    value.toned(tone(&value)),
                    Place::On,
                ));
            }
        }
    }

    pub fn picture(self) -> Picture {
        let window = Window { lower_left: (-0.01, -0.01), upper_right: (1.01, 1.01) };
        let scales = [0, 1].map(|axis| Scale::whole(&self.corner[axis], &self.size[axis]));
        let mut axes = axes::of(window, ["x", "y"], &scales);
        // Among the values of the points, a tick would read as one more value.
        if self.has_values {
            axes.ticks = Default::default();
        }
        let dot = |point: &Point| Item::Dot(self.place(point), Tone::Faint, Dot::Small);
        let dots: Vec<_> = self.lattice().iter().map(dot).collect();
        let items = dots.into_iter().chain(self.lines).chain(self.marks).collect();
        Picture::Figure(Figure { axes: Some(axes), items, ..Figure::new(window, false) })
    }
}
