//! The kinds of picture. They are few, and every lesson shares them.

mod bars;
mod figure;
mod grid;
mod heat;
mod lanes;
mod rectangle;
mod stack;
mod tiling;
mod tree;

pub use bars::*;
pub use figure::*;
pub use grid::*;
pub use heat::*;
pub use lanes::*;
pub use rectangle::*;
pub use stack::*;
pub use tiling::*;
pub use tree::*;

use super::Text;

#[derive(Clone)]
pub enum Picture {
    Bars(Bars),
    Board(Board),
    Figure(Figure),
    Grid(Grid),
    Heat(Heat),
    Lanes(Lanes),
    Paving(Paving),
    /// Running text, where there is something to tell and nothing to draw.
    Prose(Text),
    Rectangle(Rectangle),
    Stack(Stack),
    Tiling(Tiling),
    Tree(Tree),
    /// For working that the schools of the two languages lay out differently.
    ByLanguage {
        english: Box<Picture>,
        german: Box<Picture>,
    },
    /// Pictures side by side. Where room is short, the later ones give way.
    Beside(Vec<Panel>),
    /// A picture with a smaller one below it, which gives way where room is short.
    Above {
        main: Box<Picture>,
        below: Box<Picture>,
        rows: u16,
    },
}

#[derive(Clone)]
pub struct Panel {
    pub caption: Text,
    pub picture: Picture,
    /// The panel's share of the width, relative to the others.
    pub weight: u16,
}

/// Lines that keep their alignment, as on a blackboard: long division, bits, a matrix.
///
/// A piece `\t` ends a cell that is aligned right with those above and below it. The focus then
/// counts cells instead of columns.
#[derive(Clone, Debug, Default)]
pub struct Board {
    pub lines: Vec<Text>,
    /// The line and the column that stay in view when the board is larger than the room.
    pub focus: (usize, usize),
}

/// Ends a cell of a [`Board`].
pub fn tab() -> Text {
    Text::symbols("\t")
}

/// How strongly an area is filled with its tone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Shade {
    /// A tint that text of any tone can stand on.
    Pale,
    Deep,
    Solid,
    /// For what this step added.
    Bright,
}

impl Shade {
    /// Two shades in turn, so that neighbouring tiles of one tone can be told apart.
    pub fn alternating(index: usize, fresh: bool) -> Self {
        match (index % 2, fresh) {
            (0, true) => Self::Bright,
            (0, false) => Self::Deep,
            _ => Self::Solid,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stroke {
    Dashed,
    Thin,
    Thick,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dot {
    Small,
    Hollow,
    Full,
    Cross,
}

impl Picture {
    pub fn above(self, below: Picture, rows: u16) -> Self {
        Self::Above { main: Box::new(self), below: Box::new(below), rows }
    }

    pub fn captioned(self, caption: Text, weight: u16) -> Panel {
        Panel { caption, picture: self, weight }
    }

    /// A few lines of text where there is nothing to draw.
    pub fn statement(lines: impl IntoIterator<Item = Text>) -> Self {
        Self::Board(Board { lines: lines.into_iter().collect(), focus: (0, 0) })
    }
}
