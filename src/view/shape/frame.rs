//! Rectangles on the canvas.

use ratatui::layout::Rect;

use crate::scene::picture::Point;

/// Measured in widths of a cell, which is two high. y points down.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Frame {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

impl Frame {
    pub fn new(x: f64, y: f64, width: f64, height: f64) -> Self {
        Self { x, y, width, height }
    }

    pub fn of_cells(area: Rect) -> Self {
        let Rect { x, y, width, height } = area;
        Self::new(x.into(), 2.0 * f64::from(y), width.into(), 2.0 * f64::from(height))
    }

    pub fn around((x, y): Point, width: f64, height: f64) -> Self {
        Self::new(x - width / 2.0, y - height / 2.0, width, height)
    }

    /// With this much more on each side.
    pub fn widened(self, margin: f64) -> Self {
        Self::around(self.centre(), self.width + 2.0 * margin, self.height + 2.0 * margin)
    }

    pub fn right(self) -> f64 {
        self.x + self.width
    }

    pub fn bottom(self) -> f64 {
        self.y + self.height
    }

    pub fn centre(self) -> Point {
        (self.x + self.width / 2.0, self.y + self.height / 2.0)
    }

    /// How many whole rows of text fit.
    pub fn rows(self) -> f64 {
        (self.height / 2.0).floor()
    }

    pub fn row(self, index: usize) -> Self {
        Self { y: self.y + 2.0 * index as f64, height: 2.0, ..self }
    }

    pub fn contains(self, (x, y): Point) -> bool {
        (self.x..self.right()).contains(&x) && (self.y..self.bottom()).contains(&y)
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.x < other.right()
            && other.x < self.right()
            && self.y < other.bottom()
            && other.y < self.bottom()
    }

    pub fn split_left(self, columns: f64) -> (Self, Self) {
        let width = columns.min(self.width).max(0.0);
        (Self { width, ..self }, Self { x: self.x + width, width: self.width - width, ..self })
    }

    pub fn split_top(self, rows: f64) -> (Self, Self) {
        let height = (2.0 * rows).min(self.height).max(0.0);
        (Self { height, ..self }, Self { y: self.y + height, height: self.height - height, ..self })
    }

    pub fn split_bottom(self, rows: f64) -> (Self, Self) {
        self.split_top(self.rows() - rows)
    }

    /// A frame of that size in the middle of this one, starting on a cell.
    pub fn centred(self, width: f64, height: f64) -> Self {
        let spare = |room: f64, used: f64| ((room - used) / 2.0).max(0.0);
        let x = self.x + spare(self.width, width).floor();
        Self { x, y: self.y + 2.0 * (spare(self.height, height) / 2.0).floor(), width, height }
    }

    /// The corners as a closed path.
    pub fn outline(self) -> Vec<Point> {
        let left = self.x;
        let top = self.y;
        let right = self.right();
        let bottom = self.bottom();
        vec![(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]
    }
}
