//! The shadows of the basis, and the grid that the first two span.

use num_traits::Zero;

use crate::engine::approximate::{Vector, plus};
use crate::lessons::parts::denominators::picture::{View, flat};
use crate::lessons::parts::denominators::{Problem, VECTOR_TONES, short};
use crate::lessons::parts::matrices::{cells, indexed};
use crate::lessons::prelude::*;
use crate::scene::picture::{Dot, Figure, Item, Place, Point, Shade, Stroke};

const ORIGIN: Point = (0.0, 0.0);
/// The grid is drawn up to so many steps from the origin.
const GRID_REACH: i32 = 3;

pub fn name(place: usize) -> Text {
    indexed("b", place).toned(VECTOR_TONES[place])
}

pub fn shadow(problem: &Problem, vector: &Vector) -> Point {
    flat(&problem.search.rough_misses(vector))
}

/// The sum of these multiples of the first vectors.
pub fn grid_point(basis: &[Vector], multiples: &[BigInt]) -> Vector {
    let nothing = vec![BigInt::ZERO; basis.len()];
    multiples.iter().zip(basis).fold(nothing, |sum, (times, vector)| plus(&sum, times, vector))
}

/// What has to be in view: the shadows, and as much on the other side of the origin.
pub fn extent<'a>(problem: &Problem, vectors: impl Iterator<Item = &'a Vector>) -> Vec<Point> {
    vectors.map(|vector| shadow(problem, vector)).flat_map(|(x, y)| [(x, y), (-x, -y)]).collect()
}

/// `reduced` is a vector as it was before this step, and the grid point that was taken from it.
pub fn figure(
    problem: &Problem,
    basis: &[Vector],
    reduced: Option<(usize, [Point; 2])>,
    view: View,
) -> Figure {
    let mut figure = view.figure(["", ""], [BigRational::zero(), BigRational::zero()]);
    let tips: Vec<Point> = basis.iter().map(|vector| shadow(problem, vector)).collect();
    if let [(a, b), (c, d), _] = tips[..] {
        let at = |i: f64, j: f64| (i * a + j * c, i * b + j * d);
        let cell = vec![ORIGIN, at(1.0, 0.0), at(1.0, 1.0), at(0.0, 1.0)];
        figure.items.push(Item::Polygon(cell, Tone::Faint, Shade::Pale));
        for i in -GRID_REACH..=GRID_REACH {
            let row = (-GRID_REACH..=GRID_REACH).map(|j| at(i.into(), j.into()));
            figure.items.extend(row.map(|point| Item::Dot(point, Tone::Faint, Dot::Small)));
        }
    }
    if let Some((place, [before, taken])) = reduced {
        figure.items.extend([
            Item::Path(vec![taken, before], VECTOR_TONES[place], Stroke::Dashed),
            Item::Dot(taken, Tone::Focus, Dot::Cross),
            Item::Dot(before, VECTOR_TONES[place], Dot::Hollow),
        ]);
    }
    for (place, &tip) in tips.iter().enumerate() {
        let is_new = reduced.is_some_and(|(reduced, _)| reduced == place);
        let items = if is_new { &mut figure.fresh } else { &mut figure.items };
        let side = if tip.1 >= 0.0 { Place::Above } else { Place::Below };
        items.extend([
            Item::Arrow(ORIGIN, tip, VECTOR_TONES[place]),
            Item::Label(tip, name(place).bold(), side),
        ]);
    }
    figure
}

/// The figure, and below it each vector's denominator and shadow.
pub fn with_legend(figure: Figure, problem: &Problem, basis: &[Vector]) -> Picture {
    let line = |(place, vector): (usize, &Vector)| {
        let misses = problem.search.rough_misses(vector).into_iter().map(short);
        cells([name(place), vector[0].text()].into_iter().chain(misses))
    };
    let head =
        cells([Text::default(), Text::symbols("q"), say!("shadows-shadow")]).toned(Tone::Faint);
    let legend = [head].into_iter().chain(basis.iter().enumerate().map(line));
    Picture::Figure(figure).above(Picture::statement(legend), basis.len() as u16 + 1)
}
