//! Text in a graphic. It keeps to its cells, so that columns stay aligned.

use unicode_width::UnicodeWidthChar;

use super::{Colour, Element, Graphic, Placement, blocks};
use crate::scene::Style;
use crate::scene::scripts::{unlowered, unraised};
use crate::view::shape::{Frame, SCRIPT_SIZE};

/// Where letters stand in their cell.
pub const BASELINE: f64 = 1.5;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Plain,
    Exponent,
    Index,
    /// A space, a block or a box line, which needs no font.
    Drawn,
}

fn kind(letter: char) -> Kind {
    if letter.is_ascii_graphic() {
        Kind::Plain
    } else if letter == ' ' || !blocks::parts(letter).is_empty() {
        Kind::Drawn
    } else if unraised(letter).is_some() {
        Kind::Exponent
    } else if unlowered(letter).is_some() {
        Kind::Index
    } else {
        Kind::Plain
    }
}

/// An exponent or an index as the ordinary letter that it is a small copy of.
fn full_sized(letter: &char) -> char {
    match unraised(*letter).or(unlowered(*letter)) {
        Some('-') => '−',
        plain => plain.unwrap_or(*letter),
    }
}

impl Graphic {
    /// `at` leads from the corner of the first cell into the graphic. Returns the number of cells.
    pub(super) fn add_letters(
        &mut self,
        at: Placement,
        text: &str,
        colour: Colour,
        style: Style,
    ) -> f64 {
        let letters: Vec<char> = text.chars().collect();
        let mut x = 0.0;
        for run in letters.chunk_by(|one, next| kind(*one) == kind(*next)) {
            let width: f64 = run.iter().map(|letter| letter.width().unwrap_or(0) as f64).sum();
            let script = |y: f64| Frame::new(x, y, width * SCRIPT_SIZE, 2.0 * SCRIPT_SIZE);
            let written = match kind(run[0]) {
                Kind::Plain => Some((Frame::new(x, 0.0, width, 2.0), run.iter().collect())),
                Kind::Exponent => Some((script(-0.15), run.iter().map(full_sized).collect())),
                Kind::Index => Some((script(0.8), run.iter().map(full_sized).collect())),
                Kind::Drawn => None,
            };
            match written {
                Some((frame, letters)) => self.elements.push(Element::Letters {
                    frame: at.frame(frame),
                    letters,
                    colour,
                    bold: style.bold,
                }),
                None => self.add_drawn(at, x, run, colour),
            }
            x += width;
        }
        for line in blocks::text_lines(style.underlined, style.struck) {
            self.add_block(at.frame(Frame { width: x, ..line }), colour);
        }
        x
    }

    fn add_drawn(&mut self, at: Placement, left: f64, letters: &[char], colour: Colour) {
        for (column, letter) in letters.iter().enumerate() {
            for part in blocks::parts(*letter) {
                self.add_block(
                    at.frame(Frame { x: left + column as f64 + part.x, ..part }),
                    colour,
                );
            }
        }
    }
}
