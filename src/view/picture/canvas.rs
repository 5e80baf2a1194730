//! What pictures draw on: a list of shapes.

use ratatui::layout::{Rect, Size};

use super::{Field, Frame, Shape};
use crate::scene::picture::{Point, Shade, Stroke};
use crate::scene::{Align, Text, ToText, Tone};
use crate::view::{Drawn, Look, Target};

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

#[derive(Clone, Debug, Default)]
pub struct Drawing {
    pub shapes: Vec<Shape>,
    pub spots: Vec<(Frame, u64)>,
    pub field: Option<Field>,
    pub clipped: Vec<String>,
}

impl Drawing {
    /// Tells the screen what was found out. `on_screen` gives the cells that a frame lies on.
    pub(super) fn report(self, drawn: &mut Drawn, on_screen: impl Fn(&Frame) -> Rect) {
        let targets =
            self.spots.iter().map(|(frame, spot)| (on_screen(frame), Target::Spot(*spot)));
        drawn.targets.extend(targets);
        drawn.field = drawn.field.or(self.field);
        drawn.clipped.extend(self.clipped);
    }
}

pub struct Canvas {
    pub look: Look,
    pub viewpoint: Viewpoint,
    /// Labels are moved to stay inside this.
    pub bounds: Frame,
    pub drawing: Drawing,
    /// Where labels stand.
    pub(super) taken: Vec<Frame>,
}

impl Canvas {
    pub fn new(size: Size, look: Look, viewpoint: Viewpoint) -> Self {
        let bounds = Frame::of_cells(size.into());
        Self { look, viewpoint, bounds, drawing: Drawing::default(), taken: Vec::new() }
    }

    pub fn finish(self) -> Drawing {
        self.drawing
    }

    /// Whether shapes are drawn as they are given. Otherwise they end up in cells.
    pub fn is_sharp(&self) -> bool {
        self.look.pixels.is_some()
    }

    /// Whether areas are filled. Otherwise they are outlined, or shaded with characters.
    pub fn has_fills(&self) -> bool {
        self.is_sharp() || self.look.palette().is_some()
    }

    /// Whatever is shorter is drawn this long, so that it is seen.
    pub fn least_length(&self) -> f64 {
        if self.is_sharp() { 0.2 } else { 1.0 }
    }

    /// The side of the smallest tiles that can be told apart.
    pub fn least_tile(&self) -> f64 {
        if self.is_sharp() {
            0.9
        } else if self.has_fills() && !self.look.ascii {
            2.0
        } else {
            4.0
        }
    }

    /// In cells, equal lengths look equal only if they are whole multiples of `grain`.
    pub fn snapped(&self, length: f64, grain: f64) -> f64 {
        if self.is_sharp() { length } else { grain * (length / grain).floor() }
    }

    /// In cells, the nearest border between two columns.
    pub fn column(&self, x: f64) -> f64 {
        if self.is_sharp() { x } else { x.round() }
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

    pub(super) fn put(&mut self, (x, y): Point, set: Text) {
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
