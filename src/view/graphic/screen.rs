//! A whole screen as one graphic: its cells, and the pictures that lie over them.

use ratatui::buffer::{Buffer, Cell};
use ratatui::style::{Color, Modifier};

use super::{Colour, Graphic, Placement};
use crate::scene::{Style, Tone};
use crate::view::shape::Frame;
use crate::view::typeset::cells;
use crate::view::{Inset, Look};

impl Graphic {
    pub fn of_screen(screen: &Buffer, insets: &[Inset], look: Look) -> Self {
        // The last cell is never part of a heading or a picture.
        let last = screen.content.last().cloned().unwrap_or_default();
        let mut graphic = Self::new(Frame::of_cells(screen.area), colours(&last, look).1);
        for (row, line) in screen.content.chunks(screen.area.width.max(1).into()).enumerate() {
            graphic.add_row(line, 2.0 * row as f64, look);
        }
        for inset in insets {
            graphic.insert(&inset.graphic, Frame::of_cells(inset.area));
        }
        graphic
    }

    fn add_row(&mut self, line: &[Cell], y: f64, look: Look) {
        for (column, cell) in line.iter().enumerate() {
            let ground = colours(cell, look).1;
            if ground != self.background {
                self.add_block(Frame::new(column as f64, y, 1.0, 2.0), ground);
            }
        }
        let mut column = 0;
        // The cell after a wide character lies under it, so a run ends there.
        let alike =
            |one: &Cell, next: &Cell| one.style() == next.style() && cells(one.symbol()) == 1;
        for run in line.chunk_by(alike) {
            let has = |modifier| run[0].modifier.contains(modifier);
            let style = Style {
                bold: has(Modifier::BOLD),
                underlined: has(Modifier::UNDERLINED),
                struck: has(Modifier::CROSSED_OUT),
                ..Style::default()
            };
            let letters: String = run.iter().map(Cell::symbol).collect();
            let at = Placement { scale: 1.0, shift: (column as f64, y) };
            self.add_letters(at, &letters, colours(&run[0], look).0, style);
            column += run.len();
        }
    }
}

/// The colours of text and ground that a terminal would show.
fn colours(cell: &Cell, look: Look) -> (Colour, Colour) {
    let or = |colour: Color, plain| if let Color::Indexed(index) = colour { index } else { plain };
    let palette = look.graphic_palette();
    let ink = or(cell.fg, palette.ink(Tone::Plain));
    let ground = or(cell.bg, palette.background);
    if cell.modifier.contains(Modifier::REVERSED) { (ground, ink) } else { (ink, ground) }
}
