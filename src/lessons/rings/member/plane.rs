//! Gaussian and Eisenstein integers, whose divisions are drawn on the lattice of the divisor's multiples.

use num_traits::Signed;

use super::{Member, Step, exact_ratio, factored, sizes};
use crate::input::{Elements, Ring, RingChoice};
use crate::lessons::parts::squares::tone;
use crate::lessons::prelude::*;
use crate::lessons::rings::notation::Notation;
use crate::math::Euclidean;
use crate::math::rings::{Lattice, Planar};
use crate::scene::picture::{Dot, Figure, Item, Place, Point, Shade, Window};

/// Zero is in the picture if it lies within this many steps of the lattice.
const STEPS_TO_ZERO: i32 = 4;
/// The same for the last picture, which has nothing to zoom in on.
const STEPS_TO_GIVEN: i32 = 7;
/// Multiples are drawn this far around the middle, which fills the widest window.
const DRAWN_STEPS: i32 = 12;

impl<const TRIANGULAR: bool> Member for Planar<TRIANGULAR> {
    const FAMILY: &str = "plane";
    const MEASURE: &str = "norm";

    fn measure(&self) -> Option<BigInt> {
        Some(self.norm())
    }

    fn length(&self) -> u64 {
        self.bits()
    }

    fn choice(&self) -> RingChoice {
        let ring = if TRIANGULAR { Ring::Eisenstein } else { Ring::Gaussian };
        RingChoice { ring: Some(ring), ..RingChoice::default() }
    }

    fn among(elements: Elements) -> Option<Vec<Self>> {
        match elements {
            Elements::Gaussian(all) if !TRIANGULAR => {
                Some(all.into_iter().map(|z| Self::new(z.a, z.b)).collect())
            }
            Elements::Eisenstein(all) if TRIANGULAR => {
                Some(all.into_iter().map(|z| Self::new(z.a, z.b)).collect())
            }
            _ => None,
        }
    }

    fn draw_pair(a: &Self, b: &Self) -> Picture {
        match Chart::around(a, b, [tone(0), tone(1)]) {
            Some(mut chart) => {
                chart.shade_mesh_around(a);
                chart.finish()
            }
            None => Picture::statement([Text::join([a.brief(), b.brief()], "    ")]),
        }
    }

    fn draw_division(step: &Step<Self>) -> Picture {
        let [a, b, r] = step.tones();
        let Some(mut chart) = Chart::around(&step.dividend, &step.divisor, [a, b]) else {
            return Picture::statement([]);
        };
        chart.mark_remainder(step, r);
        let named = [(formula!("b"), &step.divisor, b), (formula!("r"), &step.remainder, r)];
        chart.finish().above(Picture::Bars(sizes(&named)), 2)
    }

    fn draw_gcd(given: &[Self], gcd: &Self) -> Picture {
        let products = Picture::statement(factored(given, gcd).into_iter().step_by(2));
        let is_near = |member: &Self| member.norm() <= gcd.norm() * STEPS_TO_GIVEN.pow(2);
        if gcd.vanishes() || !given.iter().all(is_near) {
            return products;
        }
        let mut chart = Chart::new(gcd.zero_of_ring(), gcd, Tone::Good);
        chart.mark_zero();
        given
            .iter()
            .enumerate()
            .for_each(|(place, member)| chart.mark(member, tone(place), Dot::Full));
        chart.finish().above(products, 2)
    }

    fn first_move(dividend: &Self, divisor: &Self) -> Text {
        exact_ratio(dividend, divisor)
    }

    fn complete(answer: Answer, _: &[Self], gcd: &Self) -> Answer {
        answer.with("norm", &gcd.norm())
    }
}

/// The multiples of one number. Places count from a multiple in the middle and in units of about
/// the number's length, so that floats serve numbers of any length.
struct Chart<'a, const TRIANGULAR: bool> {
    middle: Planar<TRIANGULAR>,
    divisor: &'a Planar<TRIANGULAR>,
    tone: Tone,
    in_view: Vec<Point>,
    ground: Vec<Item>,
    marks: Vec<Item>,
    fresh: Vec<Item>,
}

impl<'a, const TRIANGULAR: bool> Chart<'a, TRIANGULAR> {
    fn new(middle: Planar<TRIANGULAR>, divisor: &'a Planar<TRIANGULAR>, tone: Tone) -> Self {
        let (in_view, ground, marks, fresh) = Default::default();
        Self { middle, divisor, tone, in_view, ground, marks, fresh }
    }

    /// The dividend among the multiples of the divisor, unless that is zero.
    fn around(
        dividend: &Planar<TRIANGULAR>,
        divisor: &'a Planar<TRIANGULAR>,
        [dividend_tone, divisor_tone]: [Tone; 2],
    ) -> Option<Self> {
        let quotient = dividend.divide(divisor)?.quotient;
        let mut chart = Self::new(quotient.times(divisor), divisor, divisor_tone);
        chart.mark(dividend, dividend_tone, Dot::Cross);
        chart.in_view.extend(chart.spokes().into_iter().map(|(neighbour, _)| neighbour));
        if quotient.norm() <= STEPS_TO_ZERO.pow(2).into() {
            chart.mark_zero();
        }
        Some(chart)
    }

    fn offset(&self, way: &Planar<TRIANGULAR>) -> Point {
        way.position(&self.divisor.a.abs().max(self.divisor.b.abs())).unwrap_or_default()
    }

    fn place(&self, member: &Planar<TRIANGULAR>) -> Point {
        self.offset(&member.minus(&self.middle))
    }

    fn mark(&mut self, member: &Planar<TRIANGULAR>, tone: Tone, dot: Dot) {
        let at = self.place(member);
        let side = if at.1 >= 0.0 { Place::Above } else { Place::Below };
        self.marks
            .extend([Item::Dot(at, tone, dot), Item::Label(at, member.brief().toned(tone), side)]);
        self.in_view.push(at);
    }

    fn mark_zero(&mut self) {
        self.mark(self.divisor, self.tone, Dot::Full);
        self.mark(&self.divisor.zero_of_ring(), Tone::Plain, Dot::Full);
    }

    /// The ways from the middle to its neighbours, in pairs that span a square or a triangle.
    fn spokes(&self) -> Vec<(Point, Point)> {
        let ways: Vec<Point> =
            Planar::units().map(|unit| self.offset(&unit.times(self.divisor))).collect();
        ways.iter().copied().zip(ways.iter().copied().cycle().skip(1)).collect()
    }

    /// Shades the square or triangle that holds a point near the middle. One of its corners is nearest.
    fn shade_mesh_around(&mut self, member: &Planar<TRIANGULAR>) {
        let at = self.place(member);
        let turn = |way: Point| way.0 * at.1 - way.1 * at.0;
        let mesh =
            self.spokes().into_iter().find(|&(one, next)| turn(one) >= 0.0 && turn(next) <= 0.0);
        self.ground.extend(mesh.map(|(one, next)| {
            let opposite = (!TRIANGULAR).then_some((one.0 + next.0, one.1 + next.1));
            let corners = [(0.0, 0.0), one].into_iter().chain(opposite).chain([next]);
            Item::Polygon(corners.collect(), self.tone, Shade::Pale)
        }));
    }

    /// Shades the points that are nearest to the middle, and draws the way from it to the dividend.
    fn mark_remainder(&mut self, step: &Step<Planar<TRIANGULAR>>, tone: Tone) {
        // The corners of that cell are the centres of the squares or triangles around the middle.
        let share = if TRIANGULAR { 3.0 } else { 2.0 };
        let corners = self
            .spokes()
            .into_iter()
            .map(|(one, next)| ((one.0 + next.0) / share, (one.1 + next.1) / share));
        self.ground.push(Item::Polygon(corners.collect(), self.tone, Shade::Pale));

        let middle = (0.0, 0.0);
        let end = self.place(&step.dividend);
        let side = if end.1 >= 0.0 { Place::Below } else { Place::Above };
        let label = formula!("q·b").toned(Tone::Focus);
        self.fresh.extend([
            Item::Arrow(middle, end, tone),
            Item::Dot(middle, Tone::Focus, Dot::Full),
            Item::Label(middle, label, side),
        ]);
    }

    fn finish(self) -> Picture {
        let mut figure = Figure::new(Window::around(self.in_view.iter().copied(), 0.1), true);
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
        let caption = say!("ring-plane-multiples", b = self.divisor.brief().toned(self.tone));
        Picture::Beside(vec![Picture::Figure(figure).captioned(caption, 1)])
    }
}
