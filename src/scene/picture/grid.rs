use std::sync::Arc;

use crate::scene::{Content, Numeral, Piece, Style, Text, Tone};

/// The numbers 1 to `last` in rows, as for a sieve.
#[derive(Clone)]
pub struct Grid {
    pub last: u64,
    /// Asked for the visible numbers only, since a grid may hold a million.
    pub cell: Arc<dyn Fn(u64) -> Cell + Send + Sync>,
    /// The number that this step worked on, which the view follows.
    pub focus: Option<u64>,
    pub legend: Vec<Text>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell {
    pub mark: Mark,
    pub tone: Tone,
    /// Filled with the tone, to stand out.
    pub lit: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    /// Not on the list at all.
    Absent,
    Free,
    Underlined,
    Struck,
    /// Struck more than once.
    Restruck,
    /// Left standing by mistake.
    Wrong,
}

impl Cell {
    pub fn new(mark: Mark, tone: Tone) -> Self {
        Self { mark, tone, lit: false }
    }

    /// The number with its marks. A strike shows as characters too, as not every terminal draws one.
    pub fn written(self, number: u64) -> Text {
        let plain = Style { tone: self.tone, bold: self.mark == Mark::Wrong, ..Style::default() };
        let (left, style, right) = match self.mark {
            Mark::Absent => return Text::default(),
            Mark::Free => (" ", Style { bold: true, ..plain }, " "),
            Mark::Underlined => (" ", Style { bold: true, underlined: true, ..plain }, " "),
            Mark::Struck => ("╶", Style { struck: true, ..plain }, "╴"),
            Mark::Restruck => ("═", Style { struck: true, ..plain }, "═"),
            Mark::Wrong => (" ", plain, "!"),
        };
        let flank = |mark: &str| Piece { content: Content::Symbols(mark.to_owned()), style: plain };
        let digits =
            Piece { content: Content::Number(Numeral::Written(number.to_string())), style };
        [flank(left), digits, flank(right)].into_iter().collect()
    }
}
