//! What pictures are made of, before it is settled whether they become cells or graphics.

pub mod clip;
mod formula;
mod frame;

pub use formula::{Formula, SCRIPT_SIZE};
pub use frame::Frame;

use crate::scene::picture::{Dot, Point, Shade, Stroke};
use crate::scene::{Text, Tone};

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Fill(Frame, Tone, Shade),
    /// A fill without an edge, as a part of a map.
    Patch(Frame, Tone, Shade),
    Hatch(Frame, Tone),
    /// A bright fill behind a label, which stands out without colour too.
    Highlight(Frame, Tone),
    Polygon(Vec<Point>, Tone, Shade),
    /// Without a tone it is a faint rule.
    Path(Vec<Point>, Option<Tone>, Stroke),
    Arrow(Point, Point, Tone),
    /// A line through a label. Cells have none.
    Strike(Point, Point, Tone),
    Dot(Point, Tone, Dot),
    /// One line of text that exactly fills its frame. In cells that is a character a cell.
    Label(Frame, Text),
    /// A label that is typeset, at the size that fills its frame. Cells have none.
    Formula(Frame, Formula),
}
