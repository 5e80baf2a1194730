//! Scenes become cells and graphics here. A frame is a pure function of scene, size, look and animation phase.

pub mod ascii;
pub mod card;
mod code;
pub mod footer;
pub mod graphic;
mod inset;
mod large_type;
pub mod menu;
pub mod notebook;
pub mod pace;
pub mod pen;
pub mod picture;
pub mod pixels;
mod quadrants;
pub mod shape;
pub mod slide;
mod step;
pub mod theme;
pub mod typeset;
pub mod working;

pub use inset::Inset;
pub use pen::{Drawn, Pen, Target};
use ratatui::buffer::Buffer;
use ratatui::layout::{Rect, Size};
pub use step::{StepView, draw_heading};
pub use theme::Theme;

use self::graphic::Graphic;
use self::shape::Frame;
use crate::i18n::{Language, say};

/// Below this size a screen is replaced by a request for more room.
pub const LEAST_SIZE: Size = Size { width: 40, height: 12 };

/// In pixels. It is assumed where nobody says otherwise.
pub const USUAL_CELL: Size = Size { width: 10, height: 20 };
/// A slide that is scaled to the window has at least so many cells.
pub const SLIDE_SIZE: Size = Size { width: 80, height: 22 };
const LARGEST_SLIDE: Size = Size { width: 100, height: 30 };

/// How the user wants things to look.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Look {
    pub lang: Language,
    pub theme: Theme,
    pub ascii: bool,
    pub sixteen_colours: bool,
    /// The size of a cell in pixels, if pictures are drawn in those and not in cells.
    pub pixels: Option<Size>,
}

impl Look {
    pub fn palette(&self) -> Option<&'static theme::Palette> {
        self.theme.palette(self.sixteen_colours)
    }

    /// A graphic cannot do without colours, so mono is black on white there.
    pub fn graphic_palette(&self) -> &'static theme::Palette {
        self.palette().unwrap_or(&theme::GREYS)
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

    /// With pixels, draws the screen on a few large cells that fill the buffer as one graphic.
    pub fn render_scaled(self, buffer: &mut Buffer, screen: impl Fn(&mut Pen)) -> Drawn {
        let Some(cell) = self.pixels.filter(|_| buffer.area.height >= LEAST_SIZE.height) else {
            return self.render(buffer, screen);
        };
        // An image that reaches the last row would scroll a terminal.
        let area = pen::split_bottom(buffer.area, 1).0;
        let size =
            inset::cells_for(area, cell, (SLIDE_SIZE.width.into(), SLIDE_SIZE.height.into()));
        let mut slide = Buffer::empty(Rect::from(size).intersection(LARGEST_SLIDE.into()));
        let drawn = Self { pixels: Some(USUAL_CELL), ..self }.render(&mut slide, &screen);
        // A teacher's text may be in a script that only the terminal has a font for.
        let letters = slide.content.iter().flat_map(|cell| cell.symbol().chars());
        if letters
            .filter(|it| !it.is_ascii() && it.is_alphabetic())
            .any(|it| !pixels::has_glyph(it))
        {
            return self.render(buffer, screen);
        }
        let graphic = Graphic::of_screen(&slide, &drawn.insets, self).with_margin(0.5);
        let inset = Inset { area, graphic };
        let on_screen = |(area, target): &(Rect, Target)| {
            (inset.cells_under(Frame::of_cells(*area), cell), *target)
        };
        let targets = drawn.targets.iter().map(on_screen).collect();
        let mut pen = Pen::new(buffer, self);
        pen.flood(inset.graphic.background);
        pen.lay(inset);
        Drawn { targets, insets: pen.drawn.insets, ..drawn }
    }
}

/// The characters of a buffer, a line a row.
#[cfg(test)]
pub fn characters(buffer: &Buffer) -> String {
    let line =
        |row: Rect| row.positions().map(|position| buffer[position].symbol()).collect::<String>();
    buffer.area.rows().map(|row| line(row).trim_end().to_owned() + "\n").collect()
}
