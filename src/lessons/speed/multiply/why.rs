//! The pieces of the rectangle make up the whole, and each is a digit product with zeros.

use super::picture::{Digits, area, parts, piece, row_tone};
use crate::lessons::parts::product::TONES;
use crate::lessons::prelude::*;
use crate::scene::picture::Shade;

pub fn reason(digits: &[Digits; 2]) -> Reason {
    let [across, down] = digits.each_ref().map(parts);
    let [a, b] = [&across, &down].map(|parts| parts.iter().sum::<BigInt>());
    let leading = digits.each_ref().map(|digits| digits.len() - 1);
    let [e, d] = [0, 1].map(|side| digits[side][leading[side]]);
    let cut = |side: usize, whole: &BigInt, parts: &[BigInt]| {
        formula!("{} = {}", whole, Text::join(parts, " + ")).toned(TONES[side])
    };
    let pieces = Text::join(across.iter().map(|width| width * &down[0]), " + ");
    let first_row = (&a * &down[0]).toned(row_tone(0));
    let rows = down.iter().enumerate().map(|(row, height)| (&a * height).toned(row_tone(row)));
    let zeros = leading[0] + leading[1];

    Reason::beside(50)
        .slide(narrate!("multiply-reason-area", a, b), area(digits, |_| None))
        .writing(cut(0, &a, &across))
        .writing(cut(1, &b, &down))
        .slide(
            narrate!("multiply-reason-piece", d, e, zeros),
            area(digits, |places| (places == leading).then_some(Shade::Bright)),
        )
        .writing(piece(digits, leading))
        .slide(
            narrate!("multiply-reason-row"),
            area(digits, |[_, row]| (row == leading[1]).then_some(Shade::Solid)),
        )
        .writing(formula!("{} = {}", pieces, first_row))
        .slide(narrate!("multiply-reason-whole"), area(digits, |_| Some(Shade::Solid)))
        .writing(formula!("{} = {}", Text::join(rows, " + "), (&a * &b).toned(Tone::Good)))
        .asking(quiz!("multiply-reason-ask"))
}
