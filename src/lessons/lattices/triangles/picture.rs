//! The triangle around the point, and the cut through it.

use num_traits::One;

use crate::engine::approximate::Vector;
use crate::engine::approximate::triangles::CORNERS;
use crate::lessons::parts::denominators::picture::{View, flat};
use crate::lessons::parts::denominators::{Problem, VECTOR_TONES, fractions, short};
use crate::lessons::parts::matrices::cells;
use crate::lessons::prelude::*;
use crate::math::big::digit_count;
use crate::scene::picture::{Dot, Figure, Item, Place, Point, Shade, Stroke};

const TARGET: Point = (0.0, 0.0);

/// A triangle with the weights of its corners.
#[derive(Clone, Default)]
pub struct Triangle {
    pub corners: Vec<Vector>,
    pub weights: Vec<f64>,
    pub marked: usize,
}

pub fn name(corner: usize) -> Text {
    Text::symbols(CORNERS[corner]).toned(VECTOR_TONES[corner])
}

impl Triangle {
    /// Counted from the point, so that floats hold a triangle of any smallness.
    pub fn points(&self, problem: &Problem) -> Vec<Point> {
        let point = |corner: &Vector| {
            let (x, y) = flat(&problem.search.rough_misses(corner));
            let q = ratio(&corner[0], &BigInt::one());
            (-x / q, -y / q)
        };
        self.corners.iter().map(point).collect()
    }

    /// `before` is the triangle that this one was cut from.
    pub fn figure(&self, problem: &Problem, before: Option<&Self>, view: View) -> Figure {
        let mut figure = view.figure(["x", "y"], [0, 1].map(|index| problem.values[index].clone()));
        let points = self.points(problem);
        if let Some(before) = before {
            figure.items.extend(faces(&before.points(problem), Tone::Faint, Shade::Pale));
        }
        figure.items.extend(faces(&points, Tone::Series(4), Shade::Deep));
        for (index, from) in points.iter().enumerate() {
            let edge = |to: &Point| Item::Path(vec![*from, *to], Tone::Faint, Stroke::Dashed);
            figure.items.extend(points[..index].iter().map(edge));
        }
        figure.items.push(Item::Dot(TARGET, Tone::Focus, Dot::Cross));
        let height = points.iter().map(|point| point.1).sum::<f64>() / points.len() as f64;
        for (corner, &point) in points.iter().enumerate() {
            let is_new =
                before.is_some_and(|before| before.corners[corner] != self.corners[corner]);
            let items = if is_new { &mut figure.fresh } else { &mut figure.items };
            let dot = if corner == self.marked { Dot::Full } else { Dot::Hollow };
            let side = if point.1 > height { Place::Above } else { Place::Below };
            items.push(Item::Dot(point, VECTOR_TONES[corner], dot));
            items.push(Item::Label(point, name(corner).bold(), side));
        }
        figure
    }

    /// The figure, and below it each corner's fractions and weight.
    pub fn picture(&self, problem: &Problem, before: Option<&Self>, view: View) -> Picture {
        let is_short = self.corners.iter().flatten().all(|entry| digit_count(entry) <= 2);
        let line = |(index, corner): (usize, &Vector)| {
            let mark = Text::symbols(if index == self.marked { "● " } else { "○ " });
            let name = mark.toned(VECTOR_TONES[index]) + name(index);
            let fractions = if is_short { fractions(corner) } else { Text::default() };
            let weight = say!("triangles-weight").toned(Tone::Faint);
            cells([name, fractions, weight]) + formula!(" {}", short(self.weights[index]))
        };
        let legend = self.corners.iter().enumerate().map(line);
        let figure = Picture::Figure(self.figure(problem, before, view));
        figure.above(Picture::statement(legend), self.corners.len() as u16)
    }
}

/// One triangle, or the four of a tetrahedron.
fn faces(points: &[Point], tone: Tone, shade: Shade) -> Vec<Item> {
    let face = |first: usize| {
        let corners = points.iter().cycle().skip(first).take(3).copied().collect();
        Item::Polygon(corners, tone, shade)
    };
    (0..if points.len() == 3 { 1 } else { points.len() }).map(face).collect()
}
