//! Cells as pixels, from the embedded DejaVu Sans Mono.

use std::collections::HashMap;
use std::io;

use fontdue::{Font, FontSettings};
use ratatui::buffer::Cell;
use ratatui::style::Modifier;

use crate::export::graphic::{BASELINE, blocks};
use crate::view::picture::Frame;

pub const CELL_WIDTH: usize = 10;
pub const CELL_HEIGHT: usize = 2 * CELL_WIDTH;
/// How much of a pixel is ink, from 0 to this. Few levels keep a GIF small and within its 256 colours.
pub const FULL_INK: u8 = 5;
/// The size at which a character of this font is as wide as a cell.
const FONT_SIZE: f32 = 16.6;

pub type Glyph = [[u8; CELL_WIDTH]; CELL_HEIGHT];

pub struct Glyphs {
    regular: Font,
    bold: Font,
    drawn: HashMap<(char, Modifier), Glyph>,
}

impl Glyphs {
    pub fn load() -> io::Result<Self> {
        let settings = FontSettings { scale: FONT_SIZE, ..FontSettings::default() };
        let font = |bytes: &[u8]| Font::from_bytes(bytes, settings).map_err(io::Error::other);
        let regular = font(dejavu::sans_mono::regular())?;
        let bold = font(dejavu::sans_mono::bold())?;
        Ok(Self { regular, bold, drawn: HashMap::new() })
    }

    pub fn of(&mut self, cell: &Cell) -> &Glyph {
        let letter = cell.symbol().chars().next().unwrap_or(' ');
        self.drawn.entry((letter, cell.modifier)).or_insert_with(|| {
            let has = |modifier| cell.modifier.contains(modifier);
            let is_bold = has(Modifier::BOLD) && self.bold.has_glyph(letter);
            let parts = blocks::parts(letter);
            let mut glyph = match (shade(letter), parts.is_empty()) {
                (Some(level), _) => [[level; CELL_WIDTH]; CELL_HEIGHT],
                (None, true) => typeset(if is_bold { &self.bold } else { &self.regular }, letter),
                (None, false) => Glyph::default(),
            };
            let lines = blocks::text_lines(has(Modifier::UNDERLINED), has(Modifier::CROSSED_OUT));
            parts.into_iter().chain(lines).for_each(|part| fill(&mut glyph, part));
            glyph
        })
    }
}

/// An even tint has no seam, which the font's dots would have.
fn shade(letter: char) -> Option<u8> {
    ['░', '▒', '▓'].into_iter().zip(1..).find(|shade| shade.0 == letter).map(|shade| shade.1)
}

fn typeset(font: &Font, letter: char) -> Glyph {
    let (metrics, coverage) = font.rasterize(letter, FONT_SIZE);
    let top = (BASELINE * CELL_WIDTH as f64) as i32 - metrics.ymin - metrics.height as i32;
    let mut glyph = Glyph::default();
    for (y, row) in (top..).zip(coverage.chunks(metrics.width.max(1))) {
        for (x, covered) in (metrics.xmin..).zip(row) {
            let place = usize::try_from(x).ok().zip(usize::try_from(y).ok());
            if let Some(pixel) = place.and_then(|(x, y)| glyph.get_mut(y)?.get_mut(x)) {
                *pixel = (f32::from(*covered) / 255.0 * f32::from(FULL_INK)).round() as u8;
            }
        }
    }
    glyph
}

fn fill(glyph: &mut Glyph, part: Frame) {
    let pixel = |length: f64| (length * CELL_WIDTH as f64).round() as usize;
    for row in glyph.iter_mut().take(pixel(part.bottom())).skip(pixel(part.y)) {
        row.iter_mut().take(pixel(part.right())).skip(pixel(part.x)).for_each(|it| *it = FULL_INK);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blocks_lines_and_strikes_reach_the_edges_of_their_cells() {
        let mut glyphs = Glyphs::load().unwrap();
        let full_rows = |glyph: &Glyph| -> Vec<usize> {
            (0..CELL_HEIGHT).filter(|&row| glyph[row] == [FULL_INK; CELL_WIDTH]).collect()
        };
        assert_eq!(full_rows(glyphs.of(&Cell::new("▄"))), Vec::from_iter(10..20));
        assert_eq!(full_rows(glyphs.of(&Cell::new("─"))), [9]);
        assert!(glyphs.of(&Cell::new("│")).iter().all(|row| row[4] == FULL_INK));
        assert_eq!(full_rows(glyphs.of(Cell::new("7").set_style(Modifier::CROSSED_OUT))), [9]);
    }
}
