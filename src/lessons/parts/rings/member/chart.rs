//! A part of the complex plane, with the multiples of one number on it.

use num_traits::Signed;

use super::Divided;
use crate::lessons::parts::axes::{self, Scale};
use crate::lessons::parts::rings::notation::Notation;
use crate::lessons::parts::strip::titled;
use crate::lessons::prelude::*;
use crate::math::Euclidean;
use crate::math::rings::Planar;
use crate::scene::picture::{Dot, Figure, Item, Place, Point, Shade, Window};

/// Zero is in the picture if it lies within this many steps of the lattice.
const STEPS_TO_ZERO: i32 = 4;
/// Multiples are drawn this far around the middle, which fills the widest window.
const DRAWN_STEPS: i32 = 12;

/// Places count from a multiple in the middle and in units of about
/// the number's length, so that floats serve numbers of any length.
pub struct Chart<'a, const TRIANGULAR: bool> {
    middle: Planar<TRIANGULAR>,
    divisor: &'a Planar<TRIANGULAR>,
    tone: Tone,
    in_view: Vec<Point>,
    ground: Vec<Item>,
    marks: Vec<Item>,
    fresh: Vec<Item>,
}

impl<'a, const TRIANGULAR: bool> Chart<'a, TRIANGULAR> {
    pub fn new(middle: Planar<TRIANGULAR>, divisor: &'a Planar<TRIANGULAR>, tone: Tone) -> Self {
        Self {
            middle,
            divisor,
            tone,
            in_view: Vec::new(),
            ground: Vec::new(),
            marks: Vec::new(),
            fresh: Vec::new(),
        }
    }

    /// The dividend among the multiples of the divisor.
    pub fn around(division: &'a Divided<Planar<TRIANGULAR>>) -> Self {
        let [dividend_tone, divisor_tone, _] = division.tones();
        let mut chart = Self::new(division.multiple(), &division.divisor, divisor_tone);
        chart.mark(&division.dividend, dividend_tone, Dot::Cross);
        chart.in_view.extend(chart.spokes().into_iter().map(|(neighbour, _)| neighbour));
        if division.quotient.norm() <= STEPS_TO_ZERO.pow(2).into() {
            chart.mark_zero();
        }
        chart
    }

    fn unit(&self) -> BigInt {
        self.divisor.a.abs().max(self.divisor.b.abs())
    }

    fn offset(&self, way: &Planar<TRIANGULAR>) -> Point {
        way.position(&self.unit()).expect("the divisor is not zero")
    }

    pub fn place(&self, member: &Planar<TRIANGULAR>) -> Point {
        self.offset(&member.minus(&self.middle))
    }

    pub fn mark(&mut self, member: &Planar<TRIANGULAR>, tone: Tone, dot: Dot) {
        self.mark_point(self.place(member), member.brief().toned(tone), dot);
    }

    pub fn mark_point(&mut self, at: Point, label: Text, dot: Dot) {
        let side = if at.1 >= 0.0 { Place::Above } else { Place::Below };
        self.marks.extend([Item::Dot(at, label.tone(), dot), Item::Label(at, label, side)]);
        self.in_view.push(at);
    }

    pub fn mark_zero(&mut self) {
        self.mark(self.divisor, self.tone, Dot::Full);
        self.in_view.push(self.place(&self.divisor.zero_of_ring()));
    }

    /// The ways from the middle to its neighbours, in pairs that span a square or a triangle.
    fn spokes(&self) -> Vec<(Point, Point)> {
        let ways: Vec<Point> =
            Planar::units().map(|unit| self.offset(&unit.times(self.divisor))).collect();
        ways.iter().copied().zip(ways.iter().copied().cycle().skip(1)).collect()
    }

    /// Shades the square or triangle that holds a point near the middle. One of its corners is nearest.
    pub fn shade_mesh_around(&mut self, at: Point) {
        let turn = |way: Point| way.0 * at.1 - way.1 * at.0;
        let mesh =
            self.spokes().into_iter().find(|&(one, next)| turn(one) >= 0.0 && turn(next) <= 0.0);
        self.ground.extend(mesh.map(|(one, next)| {
            let opposite = (!TRIANGULAR).then_some((one.0 + next.0, one.1 + next.1));
            let corners = [(0.0, 0.0), one].into_iter().chain(opposite).chain([next]);
            Item::Polygon(corners.collect(), self.tone, Shade::Pale)
        }));
    }

    /// Shades the points that are nearest to the middle, names it, and draws a way from or to it.
    pub fn mark_way(&mut self, from: Point, to: Point, tone: Tone, name: Text) {
        // The corners of that cell are the centres of the squares or triangles around the middle.
        let share = if TRIANGULAR { 3.0 } else { 2.0 };
        let corners = self
            .spokes()
            .into_iter()
            .map(|(one, next)| ((one.0 + next.0) / share, (one.1 + next.1) / share));
        self.ground.push(Item::Polygon(corners.collect(), self.tone, Shade::Pale));

        let middle = (0.0, 0.0);
        let side = if from.1 + to.1 >= 0.0 { Place::Below } else { Place::Above };
        self.marks.insert(0, Item::Label(middle, name.toned(Tone::Focus), side));
        self.fresh.extend([Item::Arrow(from, to, tone), Item::Dot(middle, Tone::Focus, Dot::Full)]);
    }

    /// The real and the imaginary axis.
    fn scales(&self) -> [Scale; 2] {
        const PRECISION: u32 = 10_000;
        let Planar { a, b } = &self.middle;
        let [real, imaginary] = if TRIANGULAR {
            let height = (b * b * 3_u8 * PRECISION * PRECISION).sqrt() * b.signum();
            [
                BigRational::new_raw(a * 2 - b, 2.into()),
                BigRational::new_raw(height, (2 * PRECISION).into()),
            ]
        } else {
            [a.clone().into(), b.clone().into()]
        };
        [real, imaginary].map(|start| Scale { start, unit: self.unit().into(), is_whole: true })
    }

    pub fn finish_as_multiples(self) -> Picture {
        let caption = say!("ring-plane-multiples", b = self.divisor.brief().toned(self.tone));
        self.finish(caption)
    }

    pub fn finish(self, caption: Text) -> Picture {
        let mut figure = Figure::new(Window::around(self.in_view.iter().copied(), 0.1), true);
        figure.axes = Some(axes::of(figure.window, ["Re", "Im"], &self.scales()));
        let steps = || -DRAWN_STEPS..=DRAWN_STEPS;
        let [along, across] =
            [(1, 0), (0, 1)].map(|(a, b)| self.offset(&Planar::new(a, b).times(self.divisor)));
        let multiples = steps().flat_map(|m| steps().map(move |n| (f64::from(m), f64::from(n))));
        let dots = multiples.map(|(m, n)| {
            Item::Dot(
                (m * along.0 + n * across.0, m * along.1 + n * across.1),
                self.tone,
                Dot::Hollow,
            )
        });
        figure.items = self.ground.into_iter().chain(dots).chain(self.marks).collect();
        figure.fresh = self.fresh;
        titled(Picture::Figure(figure), caption)
    }
}
