//! Coloured vector graphics, which SVG, TikZ and the painter of pixels only have to spell out.

mod blocks;
mod gaps;
mod letters;
mod screen;
mod shapes;

pub use letters::BASELINE;
pub use shapes::Medium;

use super::shape::Frame;
use crate::scene::picture::Point;

/// One of the 256 colours that terminals share.
pub type Colour = u8;

/// The width of a thin line, and of an edge.
pub const THIN: f64 = 0.13;
/// The length of a dash, and of the gap after it.
pub const DASH: [f64; 2] = [0.5, 0.4];

/// Lengths are in widths of a character, whose cell is two high. y points down.
#[derive(Clone, Debug, PartialEq)]
pub enum Element {
    Block {
        frame: Frame,
        fill: Colour,
        edge: Option<Colour>,
    },
    Polygon {
        corners: Vec<Point>,
        fill: Colour,
    },
    Line {
        points: Vec<Point>,
        colour: Colour,
        width: f64,
        dashed: bool,
    },
    Disc {
        centre: Point,
        radius: f64,
        fill: Colour,
        edge: Colour,
    },
    /// They fill the frame, whose height is that of their cell.
    Letters {
        frame: Frame,
        letters: String,
        colour: Colour,
        bold: bool,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Graphic {
    pub frame: Frame,
    pub background: Colour,
    pub elements: Vec<Element>,
}

/// A scaling and a shift, which keep every shape.
#[derive(Clone, Copy, Debug)]
pub struct Placement {
    pub scale: f64,
    pub shift: Point,
}

impl Placement {
    /// As large as fits, in the middle of the room.
    pub fn fitting(frame: Frame, room: Frame) -> Self {
        let scale = (room.width / frame.width).min(room.height / frame.height);
        let from = frame.centre();
        let to = room.centre();
        Self { scale, shift: (to.0 - scale * from.0, to.1 - scale * from.1) }
    }

    pub fn point(self, (x, y): Point) -> Point {
        (self.shift.0 + self.scale * x, self.shift.1 + self.scale * y)
    }

    pub fn frame(self, frame: Frame) -> Frame {
        let (x, y) = self.point((frame.x, frame.y));
        Frame::new(x, y, self.scale * frame.width, self.scale * frame.height)
    }
}

impl Graphic {
    pub fn new(frame: Frame, background: Colour) -> Self {
        Self { frame, background, elements: Vec::new() }
    }

    /// Without the empty room around what is drawn.
    pub fn cropped(self) -> Self {
        let points: Vec<Point> = self.elements.iter().flat_map(Element::extent).collect();
        let span = |along: fn(&Point) -> f64, length: f64| {
            let low = points.iter().map(along).fold(length, f64::min).max(0.0);
            let high = points.iter().map(along).fold(low, f64::max).min(length);
            (low, high - low)
        };
        let (x, width) = span(|point| point.0, self.frame.width);
        let (y, height) = span(|point| point.1, self.frame.height);
        Self { frame: Frame { x, y, width, height }, ..self }.with_margin(0.5)
    }

    pub fn with_margin(self, margin: f64) -> Self {
        Self { frame: self.frame.widened(margin), ..self }
    }

    /// Draws another graphic as large as it fits into `room`.
    pub fn insert(&mut self, other: &Self, room: Frame) {
        let placement = Placement::fitting(other.frame, room);
        self.elements.extend(other.elements.iter().map(|element| element.placed(placement)));
    }

    /// A block that continues the one before joins it, so that no seam shows.
    fn add_block(&mut self, block: Frame, colour: Colour) {
        match self.elements.last_mut() {
            Some(Element::Block { frame, fill, edge: None })
                if (frame.y, frame.height, *fill) == (block.y, block.height, colour)
                    && (frame.x..=frame.right() + 1e-9).contains(&block.x) =>
            {
                frame.width = frame.width.max(block.right() - frame.x);
            }
            _ => self.elements.push(Element::Block { frame: block, fill: colour, edge: None }),
        }
    }

    fn add_line(&mut self, points: Vec<Point>, colour: Colour, width: f64) {
        self.elements.push(Element::Line { points, colour, width, dashed: false });
    }

    /// Every colour that is used, the background first.
    pub fn colours(&self) -> Vec<Colour> {
        let mut colours = vec![self.background];
        for colour in self.elements.iter().flat_map(Element::colours) {
            if !colours.contains(&colour) {
                colours.push(colour);
            }
        }
        colours
    }
}

impl Element {
    pub fn extent(&self) -> Vec<Point> {
        match self {
            Self::Block { frame, .. } | Self::Letters { frame, .. } => frame.outline(),
            Self::Polygon { corners: points, .. } | Self::Line { points, .. } => points.clone(),
            Self::Disc { centre, .. } => vec![*centre],
        }
    }

    fn colours(&self) -> [Colour; 2] {
        match *self {
            Self::Block { fill, edge, .. } => [fill, edge.unwrap_or(fill)],
            Self::Disc { fill, edge, .. } => [fill, edge],
            Self::Polygon { fill: colour, .. }
            | Self::Line { colour, .. }
            | Self::Letters { colour, .. } => [colour; 2],
        }
    }

    pub fn placed(&self, placement: Placement) -> Self {
        let place = |point: &mut Point| *point = placement.point(*point);
        let mut placed = self.clone();
        match &mut placed {
            Self::Block { frame, .. } | Self::Letters { frame, .. } => {
                *frame = placement.frame(*frame);
            }
            Self::Polygon { corners, .. } => corners.iter_mut().for_each(place),
            Self::Line { points, width, .. } => {
                points.iter_mut().for_each(place);
                *width *= placement.scale;
            }
            Self::Disc { centre, radius, .. } => {
                place(centre);
                *radius *= placement.scale;
            }
        }
        placed
    }
}
