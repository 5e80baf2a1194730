//! What a step shows, as plain data. Lessons write it; the screen and every export read it.

pub mod brackets;
mod numeral;
pub mod picture;
pub mod scripts;
mod table;
mod text;

pub use numeral::Numeral;
pub use picture::Picture;
pub use table::{Align, Column, Role, Row, Table};
pub(crate) use text::formula;
pub use text::{Content, Message, Piece, Sign, Style, Text, ToText, Tone};

/// One step of a lesson.
#[derive(Clone)]
pub struct Scene {
    pub heading: Heading,
    pub arrangement: Arrangement,
    pub picture: Picture,
    pub working: Table,
    /// The current line of working, which presenter mode writes large.
    pub headline: Text,
    pub code: Code,
    pub narration: Narration,
}

#[derive(Clone, Debug, Default)]
pub struct Heading {
    pub title: Text,
    pub method: Text,
    pub task: Text,
}

/// Where the picture stands in relation to working and pseudocode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arrangement {
    Above,
    /// On the left, with this share of the width.
    Beside {
        percent: u16,
    },
}

/// Two short sentences: what happened, and why that is allowed or useful.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Narration {
    pub what: Text,
    pub why: Text,
}

/// The listing, and where a step stands in it. Lines count from 0.
#[derive(Clone, Debug, Default)]
pub struct Code {
    /// All the lines. It is empty where no algorithm runs, as in a reason.
    pub source: Text,
    /// The line that matters most in this step, or the one that this part runs.
    pub active: Option<usize>,
    /// All the lines that this step has run.
    pub ran: Vec<usize>,
    /// The lines in which this method differs from the one before it.
    pub changed: Vec<usize>,
    /// In an opened step: what each line did, with the values put in.
    pub notes: Vec<(usize, Text)>,
    pub variables: Vec<Variable>,
}

#[derive(Clone, Debug)]
pub struct Variable {
    /// Such as `a = 8`.
    pub text: Text,
    pub has_value: bool,
    pub has_changed: bool,
}

/// A page of headed paragraphs, such as the help.
#[derive(Clone, Debug, Default)]
pub struct Card {
    pub title: Text,
    pub sections: Vec<Section>,
}

#[derive(Clone, Debug, Default)]
pub struct Section {
    pub label: Text,
    pub body: Text,
}
