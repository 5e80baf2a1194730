use super::{Dot, Shade, Stroke};
use crate::scene::{Text, Tone};

/// A point `(x, y)` of the plane, with y pointing up.
pub type Point = (f64, f64);

/// The point that lies this share of the way from one point to another.
pub fn along(from: Point, to: Point, share: f64) -> Point {
    (from.0 + (to.0 - from.0) * share, from.1 + (to.1 - from.1) * share)
}

/// A drawing in the plane: a graph, a lattice, a clock face, a polygon.
#[derive(Clone, Debug)]
pub struct Figure {
    pub window: Window,
    /// The window of the step before, from which the view zooms.
    pub window_before: Option<Window>,
    /// Whether x and y share one scale. The window then widens to fill the room.
    pub true_shape: bool,
    pub axes: Option<Axes>,
    /// Drawn in order and cut off at the edge. Of two labels that would overlap, the first stays.
    pub items: Vec<Item>,
    /// What this step added, which is drawn last and grows in.
    pub fresh: Vec<Item>,
}

/// The part of the plane that is sure to be seen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Window {
    pub lower_left: Point,
    pub upper_right: Point,
}

#[derive(Clone, Debug)]
pub enum Item {
    Path(Vec<Point>, Tone, Stroke),
    Arrow(Point, Point, Tone),
    Polygon(Vec<Point>, Tone, Shade),
    Dot(Point, Tone, Dot),
    Label(Point, Text, Place),
}

/// The lines x = 0 and y = 0. One that is out of view has its ticks at the edge.
#[derive(Clone, Debug)]
pub struct Axes {
    pub origin: Point,
    pub names: [Text; 2],
    /// Places along each axis, with their labels.
    pub ticks: [Vec<(f64, Text)>; 2],
}

/// Where a label stands in relation to its point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    On,
    Above,
    Below,
    Left,
    Right,
}

impl Figure {
    pub fn new(window: Window, true_shape: bool) -> Self {
        Self {
            window,
            window_before: None,
            true_shape,
            axes: None,
            items: Vec::new(),
            fresh: Vec::new(),
        }
    }
}

impl Window {
    /// The least window that holds all the points, with `margin` of its size added on each side.
    pub fn around(points: impl IntoIterator<Item = Point>, margin: f64) -> Self {
        let (xs, ys): (Vec<f64>, Vec<f64>) = points.into_iter().unzip();
        let extent = |values: &[f64]| {
            let low = values.iter().copied().reduce(f64::min).unwrap_or(0.0);
            let high = values.iter().copied().reduce(f64::max).unwrap_or(0.0);
            let room = if high > low { (high - low) * margin } else { 1.0 };
            (low - room, high + room)
        };
        let (left, right) = extent(&xs);
        let (bottom, top) = extent(&ys);
        Self { lower_left: (left, bottom), upper_right: (right, top) }
    }
}
