//! Scenes become cells here. A frame is a pure function of scene, size, look and animation phase.

pub mod ascii;
pub mod card;
mod code;
pub mod footer;
mod large_type;
pub mod menu;
pub mod pace;
pub mod pen;
pub mod picture;
pub mod slide;
mod step;
pub mod theme;
pub mod typeset;
pub mod working;

pub use pen::{Drawn, Pen, Target};
use ratatui::buffer::Buffer;
use ratatui::layout::{Rect, Size};
pub use step::{StepView, draw_heading};
pub use theme::Theme;

use crate::i18n::{Language, say};

/// Below this size a screen is replaced by a request for more room.
pub const LEAST_SIZE: Size = Size { width: 40, height: 12 };

/// How the user wants things to look.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Look {
    pub lang: Language,
    pub theme: Theme,
    pub ascii: bool,
    pub sixteen_colours: bool,
}

impl Look {
    pub fn palette(&self) -> Option<&'static theme::Palette> {
        self.theme.palette(self.sixteen_colours)
    }

    pub fn ellipsis(&self) -> char {
        if self.ascii { '~' } else { '…' }
    }

    /// Draws one screen into `buffer`. The terminal, recordings and tests all come through here.
    pub fn render(self, buffer: &mut Buffer, screen: impl FnOnce(&mut Pen)) -> Drawn {
        let area = buffer.area;
        let mut pen = Pen::new(buffer, self);
        if area.width < LEAST_SIZE.width || area.height < LEAST_SIZE.height {
            let notice =
                say!("too-small", size = format!("{}×{}", LEAST_SIZE.width, LEAST_SIZE.height));
            pen.write_centred(Rect { y: area.height / 2, height: 1, ..area }, &notice);
        } else {
            screen(&mut pen);
        }
        pen.drawn
    }
}

/// The characters of a buffer, a line a row.
#[cfg(test)]
pub fn characters(buffer: &Buffer) -> String {
    let line =
        |row: Rect| row.positions().map(|position| buffer[position].symbol()).collect::<String>();
    buffer.area.rows().map(|row| line(row).trim_end().to_owned() + "\n").collect()
}
