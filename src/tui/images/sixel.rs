//! Sixel: bands of six rows of pixels, each painted a colour at a time, with a character a column.

use std::fmt::Write;
use std::ops::Range;

use ratatui::layout::{Rect, Size};

use super::go_to;
use crate::view::pixels::Indexed;

const BAND: usize = 6;
/// xterm cuts off what is wider or higher, unless it is told otherwise.
const LARGEST_SIDE: u16 = 1000;

/// A large image goes in several tiles, each of whole cells.
pub fn place(image: &Indexed, area: Rect, cell: Size, codes: &mut String) {
    let columns = LARGEST_SIDE / cell.width;
    let rows = LARGEST_SIDE / cell.height / BAND as u16 * BAND as u16;
    let pixels = |first: u16, count: u16, size: u16, limit: usize| {
        let start = usize::from(first) * usize::from(size);
        start.min(limit)..(start + usize::from(count * size)).min(limit)
    };
    for row in (0..area.height).step_by(rows.into()) {
        for column in (0..area.width).step_by(columns.into()) {
            *codes += &go_to(Rect { x: area.x + column, y: area.y + row, ..area });
            let across = pixels(column, columns, cell.width, image.width);
            encode(image, across, pixels(row, rows, cell.height, image.height), codes);
        }
    }
}

fn encode(image: &Indexed, across: Range<usize>, down: Range<usize>, codes: &mut String) {
    // The 1 leaves unpainted pixels alone, so that the last band does not reach into the next row.
    *codes += &format!("\x1bP0;1;0q\"1;1;{};{}", across.len(), down.len());
    for (index, colour) in image.palette.iter().enumerate() {
        let [red, green, blue] = colour.map(|level| (u32::from(level) * 100 + 127) / 255);
        *codes += &format!("#{index};2;{red};{green};{blue}");
    }
    let rows: Vec<&[u8]> =
        down.map(|y| &image.indices[y * image.width..][across.clone()]).collect();
    let mut passes = vec![Pass::default(); image.palette.len()];
    for (index, band) in rows.chunks(BAND).enumerate() {
        if index > 0 {
            codes.push('-');
        }
        encode_band(band, &mut passes, codes);
    }
    *codes += "\x1b\\";
}

/// The background is painted whole and the other colours over it, which is shorter than around them.
fn encode_band(rows: &[&[u8]], passes: &mut [Pass], codes: &mut String) {
    let width = rows[0].len();
    passes[0].paint(0..width, (1 << rows.len()) - 1);
    let mut differs = vec![false; width];
    for row in rows {
        for (differs, (one, next)) in differs.iter_mut().zip(row.iter().zip(&row[1..])) {
            *differs |= one != next;
        }
    }
    let mut start = 0;
    for last in (0..width).filter(|&x| differs[x] || x + 1 == width) {
        let mut painted = 0_u8;
        for (first, colour) in rows.iter().map(|row| row[last]).enumerate() {
            if colour != 0 && painted >> first & 1 == 0 {
                let dots = rows
                    .iter()
                    .rev()
                    .fold(0, |dots, row| dots << 1 | u8::from(row[last] == colour));
                passes[usize::from(colour)].paint(start..last + 1, dots);
                painted |= dots;
            }
        }
        start = last + 1;
    }
    for (colour, pass) in passes.iter_mut().enumerate().filter(|(_, pass)| pass.reached > 0) {
        write!(codes, "#{colour}{}$", pass.characters).expect("a string takes any text");
        pass.characters.clear();
        pass.reached = 0;
    }
}

/// The way of one colour across a band.
#[derive(Clone, Default)]
struct Pass {
    characters: String,
    reached: usize,
}

impl Pass {
    /// The lowest bit of `dots` is the top row.
    fn paint(&mut self, columns: Range<usize>, dots: u8) {
        self.repeat(0, columns.start - self.reached);
        self.repeat(dots, columns.len());
        self.reached = columns.end;
    }

    fn repeat(&mut self, dots: u8, count: usize) {
        let character = char::from(b'?' + dots);
        match count {
            0..4 => (0..count).for_each(|_| self.characters.push(character)),
            _ => write!(self.characters, "!{count}{character}").expect("a string takes any text"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn placed(image: &Indexed, area: Rect, cell: Size) -> String {
        let mut codes = String::new();
        place(image, area, cell, &mut codes);
        codes
    }

    #[test]
    fn a_small_image_is_as_worked_out_by_hand() {
        // Red in the top row of the last four columns, and in the seventh row of the first.
        let mut indices = vec![0; 6 * 7];
        [2, 3, 4, 5, 36].into_iter().for_each(|at| indices[at] = 1);
        let image = Indexed { width: 6, height: 7, palette: vec![[28; 3], [255, 0, 0]], indices };
        assert_eq!(
            placed(&image, Rect::new(2, 1, 1, 1), Size::new(6, 7)),
            "\x1b[2;3H\x1bP0;1;0q\"1;1;6;7#0;2;11;11;11#1;2;100;0;0#0!6~$#1??!4@$-#0!6@$#1@$\x1b\\"
        );
    }

    #[test]
    fn a_wide_image_is_cut_between_cells() {
        let indices = vec![0; 1080 * 18];
        let image = Indexed { width: 1080, height: 18, palette: vec![[0; 3]], indices };
        let codes = placed(&image, Rect::new(0, 0, 120, 1), Size::new(9, 18));
        assert!(
            codes.contains("\"1;1;999;18") && codes.contains("\x1b[1;112H\x1bP0;1;0q\"1;1;81;18")
        );
    }
}
