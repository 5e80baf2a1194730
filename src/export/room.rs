//! How much room a picture gets on a page, where nothing can scroll.

use ratatui::layout::Size;
use unicode_width::UnicodeWidthStr;

use crate::i18n::Language;
use crate::scene::Picture;
use crate::scene::picture::{Board, Grid, Panel};
use crate::view::picture::Viewpoint;

/// A grid of up to this many numbers is drawn whole, and still fits a sheet of A4.
pub const WHOLE_GRID: u64 = 1200;
const WIDTH: u16 = 76;
const NARROW: Size = Size { width: 44, height: 14 };
const WIDTH_FOR_PANELS: u16 = 88;
/// Scaled down to the page, a picture this wide can just be read.
const WIDEST: usize = 150;
const MOST_BOARD_ROWS: usize = 60;

pub struct Room {
    pub size: Size,
    pub viewpoint: Viewpoint,
    /// Whether a grid is too large to be drawn whole.
    pub is_excerpt: bool,
}

impl Room {
    pub fn of(picture: &Picture) -> Self {
        let mut room = Self::usual(picture);
        room.size.width = room.size.width.max(least_width(picture).min(WIDEST) as u16);
        room
    }

    /// For a phone. A grid and a board have the width that their contents take.
    pub fn narrow(picture: &Picture) -> Option<Self> {
        let is_grid = |picture: &Picture| matches!(picture, Picture::Grid(_));
        let has_grid =
            is_grid(picture) || matches!(picture, Picture::Above { main, .. } if is_grid(main));
        (!has_grid && least_width(picture) <= NARROW.width.into())
            .then(|| Self::new(NARROW.width, NARROW.height))
    }

    fn usual(picture: &Picture) -> Self {
        match picture {
            Picture::Grid(grid) => Self::of_grid(grid),
            Picture::Board(board) => {
                Self::new(WIDTH, board.lines.len().clamp(1, MOST_BOARD_ROWS) as u16)
            }
            // The English layout has the quotient on a line of its own.
            Picture::ByLanguage { english, .. } => Self::usual(english),
            Picture::Beside(panels) => {
                let rooms = || panels.iter().map(|panel| Self::of(&panel.picture));
                let rows = rooms().map(|room| room.size.height).max().unwrap_or(0);
                let is_excerpt = rooms().any(|room| room.is_excerpt);
                Self { is_excerpt, ..Self::new(WIDTH_FOR_PANELS, rows + 1) }
            }
            Picture::Above { main, rows, .. } => {
                let main = Self::of(main);
                // The lower picture takes `rows` of every 18.
                let grown = main.size.height * 18 / 18u16.saturating_sub(*rows).max(9);
                let height = grown.max(main.size.height.max(7).saturating_add(*rows));
                Self { size: Size { height, ..main.size }, ..main }
            }
            Picture::Figure(_) | Picture::Heat(_) | Picture::Stack(_) | Picture::Tree(_) => {
                Self::new(WIDTH, 20)
            }
            _ => Self::new(WIDTH, 12),
        }
    }

    fn new(width: u16, height: u16) -> Self {
        Self { size: Size { width, height }, viewpoint: Viewpoint::default(), is_excerpt: false }
    }

    fn of_grid(grid: &Grid) -> Self {
        let (columns, rows_a_number) = match grid.last {
            ..=40 => (10, 2),
            41..=200 => (10, 1),
            _ => (20, 1),
        };
        let is_excerpt = grid.last > WHOLE_GRID;
        let rows = if is_excerpt { 20 } else { grid.last.div_ceil(columns) * rows_a_number };
        let width = columns as u16 * (grid.last.to_string().len() as u16 + 2) + 2;
        // The legend takes two rows, and needs ten to be shown at all.
        let room = Self::new(width.max(WIDTH), (rows as u16 + 2).max(10));
        let viewpoint = Viewpoint { columns: Some(columns), ..room.viewpoint };
        Self { viewpoint, is_excerpt, ..room }
    }
}

/// The width at which no line of a board is cut.
fn least_width(picture: &Picture) -> usize {
    match picture {
        Picture::Board(board) => board_width(board),
        Picture::ByLanguage { english: main, german: below }
        | Picture::Above { main, below, .. } => least_width(main).max(least_width(below)),
        Picture::Beside(panels) => {
            let total: usize = panels.iter().map(|panel| usize::from(panel.weight)).sum();
            let whole = |panel: &Panel| {
                (least_width(&panel.picture) + 3) * total / usize::from(panel.weight.max(1))
            };
            panels.iter().map(whole).max().unwrap_or(0)
        }
        _ => 0,
    }
}

/// Tabs part the lines into columns, each as wide as its widest cell. German takes the most room.
fn board_width(board: &Board) -> usize {
    let mut columns = Vec::new();
    for line in &board.lines {
        for (index, cell) in Language::German.write(line).split('\t').enumerate() {
            columns.resize(columns.len().max(index + 1), 0);
            columns[index] = cell.width().max(columns[index]);
        }
    }
    columns.iter().map(|width| width + 1).sum()
}
