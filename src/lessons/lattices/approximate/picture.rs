//! The points (q², error²), and the line of equal scores that rolls along their lower hull.

use num_traits::{One, ToPrimitive, Zero};

use crate::engine::approximate::Vector;
use crate::lessons::parts::axes::{self, Scale};
use crate::lessons::parts::denominators::Problem;
use crate::lessons::prelude::*;
use crate::scene::picture::{Dot, Figure, Item, Place, Point, Stroke, Window};

pub const LINE: Tone = Tone::Focus;
/// Up to this denominator the other points are found by trying, in floats.
const MOST_TRIED: f64 = 10_000.0;
const MOST_DOTS: usize = 60;
/// Earlier corners of the hull lie far above the window.
const CORNERS_DRAWN: usize = 3;

pub fn point(problem: &Problem, vector: &Vector) -> Point {
    (ratio(&vector[0], &BigInt::one()).powi(2), problem.squared_error(vector))
}

/// The corners count from the one for q = 0, whose error is 1.
fn corner(problem: &Problem, index: usize) -> Point {
    index.checked_sub(1).map_or((0.0, 1.0), |index| point(problem, &problem.found[index]))
}

/// The edge of the hull from this corner to the next. Beyond the last it stays on the last edge.
fn window(problem: &Problem, edge: usize) -> Window {
    let (width, height) = match edge.min(problem.found.len().saturating_sub(1)) {
        0 => (4.5, 1.3),
        edge => (1.3 * corner(problem, edge + 1).0, 2.2 * corner(problem, edge).1.max(1e-100)),
    };
    Window { lower_left: (-0.2 * width, -0.08 * height), upper_right: (width, height) }
}

/// Every denominator up to `last`, with its squared error.
pub fn tried(problem: &Problem, last: f64) -> impl Iterator<Item = (u32, f64)> {
    let misses = problem.search.rough_misses(&problem.search.nearest(&BigInt::one()));
    (1..=last.min(MOST_TRIED) as u32).map(move |q| {
        let multiples = misses.iter().map(|miss| miss * f64::from(q));
        (q, multiples.map(|multiple| (multiple - multiple.round()).powi(2)).sum())
    })
}

/// `found` corners are known, and the view moves from one edge to another. The line goes through
/// the latest corner.
pub fn hull(problem: &Problem, found: usize, edges: [usize; 2], t: Option<f64>) -> Figure {
    let [before, window] = edges.map(|edge| window(problem, edge));
    let (width, height) = window.upper_right;
    let scale = |is_whole| Scale { start: BigRational::zero(), unit: BigRational::one(), is_whole };
    let mut axes = axes::of(window, ["q²", ""], &[scale(true), scale(false)]);
    axes.names[1] = say!("approximate-squared-error");
    axes.ticks.iter_mut().for_each(|ticks| ticks.retain(|(at, _)| *at > 0.0));
    let mut figure =
        Figure { window_before: Some(before), axes: Some(axes), ..Figure::new(window, false) };

    let known = found.saturating_sub(CORNERS_DRAWN)..found + 1;
    let corners: Vec<Point> = known.clone().map(|index| corner(problem, index)).collect();
    figure.items.push(Item::Path(corners.clone(), Tone::Good, Stroke::Thin));
    if let Some(t) = t {
        let (x, y) = corner(problem, found);
        let line = vec![(0.0, y + t * x), (width, y - t * (width - x))];
        figure.items.push(Item::Path(line, LINE, Stroke::Dashed));
    }
    let mut drawn = Vec::new();
    for (index, at) in known.zip(corners).rev() {
        let q = index.checked_sub(1).map_or(BigInt::ZERO, |index| problem.found[index][0].clone());
        figure.items.push(Item::Dot(at, Tone::Good, Dot::Full));
        // On the axis, a bare 0 would read as a tick.
        let (name, side) = match index {
            0 => (formula!("q = {}", q), Place::Right),
            _ => (q.text(), Place::Above),
        };
        figure.items.push(Item::Label(at, name.toned(Tone::Good).bold(), side));
        drawn.push(q.to_u32());
    }
    let others = tried(problem, width.sqrt())
        .filter(|(q, error)| *error < 0.85 * height && !drawn.contains(&Some(*q)));
    for (q, error) in others.take(MOST_DOTS) {
        let at = (f64::from(q).powi(2), error);
        figure.items.push(Item::Dot(at, Tone::Faint, Dot::Hollow));
        figure.items.push(Item::Label(at, q.toned(Tone::Faint), Place::Above));
    }
    figure
}
