//! Rulers of equal steps beside the numbers, and a view of the plane that follows a shrinking figure.

use num_integer::Integer;
use num_traits::{One, ToPrimitive};

use super::{NAMES, Problem};
use crate::engine::approximate::Vector;
use crate::lessons::parts::axes::{self, Scale};
use crate::lessons::parts::matrices::cells;
use crate::lessons::prelude::*;
use crate::scene::picture::{Figure, Lane, Lanes, Point, Shade, Span, Tick, Window};

/// A ruler with more steps cannot be read.
const MOST_STEPS: u32 = 16;
/// The rows that [`latest`] needs.
pub const LATEST_ROWS: u16 = 4;
/// The view stays until what it shows has shrunk to this share of it.
const SHRUNK: f64 = 0.4;

/// The stretch from 0 to 1 in equal steps, with a line at each number's fractional part.
fn rulers(problem: &Problem, counts: &[u32]) -> Picture {
    let lane = |&count: &u32| {
        let step = |index: u32| {
            let [from, to] = [index, index + 1].map(|end| f64::from(end) / f64::from(count));
            let shade = Shade::alternating(index as usize, false);
            Span::new(from, to, (index + 1).text(), Tone::Series(0), shade)
        };
        Lane { label: count.text(), spans: (0..count).map(step).collect() }
    };
    let tick = |(index, value): (usize, &BigRational)| {
        let name = match problem.is_octave() {
            true => [say!("approximate-fifth"), say!("approximate-third")][index].clone(),
            false => Text::symbols(NAMES[index]),
        };
        let part = ratio(&value.numer().mod_floor(value.denom()), value.denom());
        Tick::new(part, name, Tone::Focus).with_guide()
    };
    let ends = [0, 1].map(|end| Tick::new(end.into(), end.text(), Tone::Faint));
    let ticks = problem.values.iter().enumerate().map(tick).chain(ends).collect();
    Picture::Lanes(Lanes {
        range: (0.0, 1.0),
        lanes: counts.iter().map(lane).collect(),
        ticks,
        gap: None,
    })
}

/// A few rulers to start from, with their errors.
pub fn opening(problem: &Problem) -> Picture {
    let counts = if problem.is_octave() { [5, 7, 12] } else { [3, 5, 8] };
    let errors = counts.map(|q| problem.error(&problem.search.nearest(&q.into())));
    let lines = [
        cells([Text::symbols("q")].into_iter().chain(counts.map(|q| q.text()))),
        cells([say!("approximate-error")].into_iter().chain(errors)),
    ];
    rulers(problem, &counts).above(Picture::statement(lines), 2)
}

/// How well the latest denominator does: as a ruler, or else in figures.
pub fn latest(problem: &Problem, vector: Option<&Vector>) -> Picture {
    let Some(q) = vector.map(|vector| &vector[0]) else { return rulers(problem, &[]) };
    if let Some(count) = q.to_u32().filter(|&count| count <= MOST_STEPS) {
        return rulers(problem, &[count]);
    }
    let multiple = |(value, name): (&BigRational, &str)| {
        let product = BigRational::new_raw(value.numer() * q, value.denom().clone());
        let left = formula!("{} · {}", q.toned(Tone::Good), Text::symbols(name));
        Written::decimal(&product, 2 + q.bits() as u32 / 6).after(left)
    };
    Picture::statement(problem.values.iter().zip(NAMES).map(multiple))
}

/// The first two coordinates. With three numbers, the pictures are views from above.
pub fn flat(coordinates: &[f64]) -> Point {
    (coordinates[0], coordinates[1])
}

/// A window that keeps its scale for as long as that shows enough.
#[derive(Clone, Copy)]
pub struct View {
    window: Window,
    before: Window,
}

impl View {
    pub fn around(points: &[Point]) -> Self {
        let Window { lower_left, upper_right } = Window::around(points.iter().copied(), 0.0);
        let reach = points.iter().flat_map(|a| points.iter().map(|b| (a.0 - b.0).max(a.1 - b.1)));
        let half = 0.62 * reach.fold(f64::MIN_POSITIVE.sqrt(), f64::max);
        let (x, y) = (lower_left.0.midpoint(upper_right.0), lower_left.1.midpoint(upper_right.1));
        let window = Window { lower_left: (x - half, y - half), upper_right: (x + half, y + half) };
        Self { window, before: window }
    }

    pub fn follow(&mut self, points: &[Point]) {
        let width = |window: Window| window.upper_right.0 - window.lower_left.0;
        let Window { lower_left, upper_right } = self.window;
        let is_inside = |(x, y): &Point| {
            (lower_left.0..upper_right.0).contains(x) && (lower_left.1..upper_right.1).contains(y)
        };
        let fitting = Self::around(points).window;
        self.before = self.window;
        if !points.iter().all(is_inside) || width(fitting) < SHRUNK * width(self.window) {
            self.window = fitting;
        }
    }

    /// `starts` are the values that the coordinates are counted from.
    pub fn figure(self, names: [&str; 2], starts: [BigRational; 2]) -> Figure {
        let scales = starts.map(|start| Scale { start, unit: BigRational::one(), is_whole: false });
        Figure {
            window_before: Some(self.before),
            axes: Some(axes::of(self.window, names, &scales)),
            ..Figure::new(self.window, true)
        }
    }
}
