//! What pictures draw on: a list of shapes, with labels kept inside and apart.

use ratatui::layout::Size;

use super::Frame;
use crate::scene::picture::{Dot, Place, Point, Shade, Stroke};
use crate::scene::{Align, Text, ToText, Tone};
use crate::view::Look;

/// How a picture is looked at, apart from its size.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewpoint {
    /// How far the step's animation has come, from 0 to 1.
    pub phase: f64,
    /// The user's choice of columns for a grid.
    pub columns: Option<u64>,
    pub cursor: Option<u64>,
    /// How often a text that does not fit was turned.
    pub page: usize,
}

impl Default for Viewpoint {
    fn default() -> Self {
        Self { phase: 1.0, columns: None, cursor: None, page: 0 }
    }
}

/// Spots 1 to `last`, over which a cursor can move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field {
    pub last: u64,
    /// What the spot below another has more. Negative where the numbers count upwards.
    pub down: i64,
    pub start: u64,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Fill(Frame, Tone, Shade),
    Hatch(Frame, Tone),
    /// A bright fill behind a label, which stands out without colour too.
    Highlight(Frame, Tone),
    Polygon(Vec<Point>, Tone, Shade),
    /// Without a tone it is a faint rule.
    Path(Vec<Point>, Option<Tone>, Stroke),
    Arrow(Point, Point, Tone),
    Dot(Point, Tone, Dot),
    /// One line of text that exactly fills its frame, a character a cell.
    Label(Frame, Text),
}

#[derive(Clone, Debug, Default)]
pub struct Drawing {
    pub shapes: Vec<Shape>,
    pub spots: Vec<(Frame, u64)>,
    pub field: Option<Field>,
    pub clipped: Vec<String>,
}

pub struct Canvas {
    pub look: Look,
    pub viewpoint: Viewpoint,
    /// Labels are moved to stay inside this.
    pub bounds: Frame,
    pub drawing: Drawing,
    taken: Vec<Frame>,
}

impl Canvas {
    pub fn new(size: Size, look: Look, viewpoint: Viewpoint) -> Self {
        let bounds = Frame::new(0.0, 0.0, size.width.into(), 2.0 * f64::from(size.height));
        Self { look, viewpoint, bounds, drawing: Drawing::default(), taken: Vec::new() }
    }

    pub fn finish(self) -> Drawing {
        self.drawing
    }

    pub fn add(&mut self, shape: Shape) {
        self.drawing.shapes.push(shape);
    }

    pub fn fill(&mut self, frame: Frame, tone: Tone, shade: Shade) {
        if frame.width > 0.0 && frame.height > 0.0 {
            self.add(Shape::Fill(frame, tone, shade));
        }
    }

    pub fn line(&mut self, from: Point, to: Point, tone: impl Into<Option<Tone>>, stroke: Stroke) {
        self.add(Shape::Path(vec![from, to], tone.into(), stroke));
    }

    /// The width of a text whose numbers are shortened to fit `room`.
    pub fn width_of(&self, text: &Text, room: f64) -> f64 {
        self.look.fit(text, room as usize).width() as f64
    }

    /// Writes a line that must be read, in the first row of `frame`.
    pub fn write(&mut self, frame: Frame, text: &Text, align: Align) {
        let set = self.look.fit(text, frame.width as usize);
        let spare = frame.width - set.width() as f64;
        if spare < 0.0 {
            return self.drawing.clipped.push(set.to_string());
        }
        let indent = match align {
            Align::Left => 0.0,
            Align::Centre => (spare / 2.0).floor(),
            Align::Right => spare,
        };
        self.put((frame.x + indent, frame.y), set);
    }

    /// Writes a faint wrapped heading and returns the room below it.
    pub fn caption_above(&mut self, frame: Frame, caption: &Text) -> Frame {
        let lines = self.look.paragraph(&caption.toned(Tone::Faint), frame.width as usize, 1);
        for (index, line) in lines.iter().enumerate().take(frame.rows() as usize) {
            self.write(frame.row(index), line, Align::Centre);
        }
        frame.split_top(lines.len() as f64).1
    }

    /// Puts a label by a point, unless it would cover or touch an earlier one. Says whether it did.
    pub fn label(&mut self, (x, y): Point, place: Place, text: &Text) -> bool {
        let set = self.look.fit(text, (self.bounds.width / 2.0) as usize);
        let width = set.width() as f64;
        let left = match place {
            Place::Left => x.floor() - width - 1.0,
            Place::Right => x.floor() + 2.0,
            _ => (x - width / 2.0).round(),
        };
        let top = match place {
            Place::Above => row_top(y) - 2.0,
            Place::Below => row_top(y) + 2.0,
            _ => row_top(y),
        };
        let left = left.min(self.bounds.right() - width).max(self.bounds.x);
        let top = top.min(self.bounds.bottom() - 2.0).max(self.bounds.y);
        width <= self.bounds.width && self.put_if_free((left, top), set)
    }

    /// No later label covers the cell of this point.
    pub fn keep_clear(&mut self, (x, y): Point) {
        self.taken.push(Frame::new(x.floor(), row_top(y), 1.0, 2.0));
    }

    /// Puts a label in the middle of a frame, if it fits there. Says whether it did.
    pub fn label_within(&mut self, frame: Frame, text: &Text) -> bool {
        let set = self.look.fit(text, (frame.width - 2.0) as usize);
        let width = set.width() as f64;
        let (x, y) = frame.centre();
        let left = (x - width / 2.0).round();
        if self.look.palette().is_none() && is_outlined(frame) {
            let top = row_top((frame.y - 0.5).max(0.0));
            let bottom = row_top(frame.bottom() - 0.5);
            let fits = width + 1.0 <= frame.width.round() && bottom - top >= 4.0;
            return fits
                && self.put_if_free(
                    (left.max(frame.x.round() + 1.0), row_top((top + bottom) / 2.0)),
                    set,
                );
        }
        width <= frame.width.round()
            && frame.height >= 2.0
            && self.put_if_free((left, row_top(y - 0.01)), set)
    }

    /// A line with end marks and its label in the middle: `├── 44 ──┤`.
    pub fn ruler(&mut self, row: Frame, label: &Text, tone: Option<Tone>) {
        let left = row.x.round() + 0.5;
        let right = row.right().round() - 0.5;
        let y = row.y + 1.0;
        let spaced = Text::symbols(" ") + label.clone() + Text::symbols(" ");
        let width = self.width_of(&spaced, row.width - 4.0);
        let middle = row.centre().0;
        if width + 3.0 > row.width {
            self.label((middle, y), Place::On, label);
            return;
        }
        let start = (middle - width / 2.0).round();
        let has_colour = self.look.palette().is_some();
        // Without colour, the outline of what is measured is the line.
        let halves = [(left, start - 0.1), (right, start + width + 0.1)];
        for (end, inner) in halves.into_iter().filter(|_| has_colour) {
            self.line((end, y), (inner, y), tone, Stroke::Thin);
            self.line((end, y - 0.6), (end, y + 0.6), tone, Stroke::Thin);
        }
        self.write(Frame { x: start, width, ..row }, &spaced, Align::Left);
    }

    fn put_if_free(&mut self, (x, y): Point, set: Text) -> bool {
        let with_margin = Frame::new(x - 0.5, y, set.width() as f64 + 1.0, 2.0);
        let free = !set.is_empty() && !self.taken.iter().any(|taken| taken.overlaps(with_margin));
        if free {
            self.put((x, y), set);
        }
        free
    }

    fn put(&mut self, (x, y): Point, set: Text) {
        let frame = Frame::new(x, y, set.width() as f64, 2.0);
        if !set.is_empty() {
            self.taken.push(frame);
            self.add(Shape::Label(frame, set));
        }
    }
}

/// Whether a fill is large enough to be drawn as an outline where there is no colour.
pub fn is_outlined(frame: Frame) -> bool {
    frame.width >= 2.5 && frame.height >= 3.5
}

fn row_top(y: f64) -> f64 {
    2.0 * (y / 2.0).floor()
}
