//! The rectangle of the two factors, cut at their places.

use crate::lessons::parts::product::{Area, TONES};
use crate::lessons::prelude::*;
use crate::math::big;
use crate::scene::picture::Shade;

/// A later place is less than a thousandth of its side.
const DRAWN_PLACES: usize = 4;

/// The digits of a factor, from the ones upwards.
pub type Digits = Vec<u8>;

/// What a digit stands for: 30 for the 3 of 36.
pub fn value(digits: &Digits, place: usize) -> BigInt {
    big::ten_to(place as u32) * digits[place]
}

/// What the leading digits stand for, from the left.
pub fn parts(digits: &Digits) -> Vec<BigInt> {
    (0..digits.len()).rev().take(DRAWN_PLACES).map(|place| value(digits, place)).collect()
}

/// `shade` says of each pair of places how far its piece has come.
pub fn area(digits: &[Digits; 2], shade: impl Fn([usize; 2]) -> Option<Shade>) -> Picture {
    let [across, down] = digits.each_ref().map(parts);
    let mut area = Area::new([&across, &down]);
    for (row, height) in down.iter().enumerate() {
        for (column, width) in across.iter().enumerate() {
            let piece = [column, row];
            match shade([digits[0].len() - 1 - column, digits[1].len() - 1 - row]) {
                None if (column + row) % 2 == 0 => {
                    area.fill(piece, Tone::Faint, Shade::Pale, Text::default())
                }
                None => area.fill(piece, Tone::Faint, Shade::Deep, Text::default()),
                Some(Shade::Bright) => {
                    area.fill(piece, Tone::Focus, Shade::Bright, (width * height).text())
                }
                Some(_) => {
                    let shade = Shade::alternating(column, false);
                    area.fill(piece, row_tone(row), shade, (width * height).text());
                }
            }
        }
    }
    area.picture()
}

/// Rows count from the top.
pub fn row_tone(row: usize) -> Tone {
    Tone::Series(2 + row % 2)
}

/// `30 · 7 = 210`.
pub fn piece(digits: &[Digits; 2], places: [usize; 2]) -> Text {
    let [width, height] = [0, 1].map(|side| value(&digits[side], places[side]));
    let area = (&width * &height).toned(Tone::Focus);
    formula!("{} · {} = {}", height.toned(TONES[1]), width.toned(TONES[0]), area)
}
