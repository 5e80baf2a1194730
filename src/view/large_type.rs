//! One line for the back row. In cells it is made of quarter blocks, from a font of seven dots'
//! height with two more for descenders.

use std::collections::HashMap;
use std::sync::LazyLock;

use ratatui::layout::{Position, Rect};

use super::pen::split_top;
use super::quadrants::QUADRANTS;
use super::typeset::letters;
use super::{Pen, picture};
use crate::scene::scripts::{unlowered, unraised};
use crate::scene::{Text, Tone};

/// Blocks of a line of characters over nine lines of their dots.
const FONT: &str = include_str!("../../assets/large-type.txt");
/// With a row of dots above the font's, into which exponents rise.
const HEIGHT: u16 = 10;
const SPACE: usize = 3;
const INDEX_DROP: u16 = 5;
/// The width of a dot in half cells and its height in half rows, from the largest.
const SCALES: [(u16, u16); 4] = [(4, 2), (3, 2), (2, 1), (1, 1)];
/// In pixels, a line takes these rows and is at most so much larger than text.
const ROWS_IN_PIXELS: u16 = 3;
const SIZE_IN_PIXELS: f64 = 1.8;

/// A bit for each dot, the lowest for the top one.
type Column = u16;

static GLYPHS: LazyLock<HashMap<char, Vec<Column>>> = LazyLock::new(|| {
    let lines: Vec<&str> = FONT.lines().collect();
    let mut glyphs = HashMap::new();
    for block in lines.split(|line| line.is_empty()) {
        let (names, rows) = block.split_first().expect("a block starts with its characters");
        for (index, name) in names.chars().filter(|name| *name != ' ').enumerate() {
            let own: Vec<&str> = rows.iter().filter_map(|row| row.split(' ').nth(index)).collect();
            let column = |x: usize| {
                own.iter()
                    .rev()
                    .fold(0, |dots, row| dots << 1 | Column::from(row.as_bytes()[x] == b'#'))
            };
            glyphs.insert(name, (0..own[0].len()).map(column).collect());
        }
    }
    glyphs
});

/// The rows that a title takes at its largest, if it can be large at all in this room.
pub fn rows_for(pen: &Pen, line: &Text, width: u16, most_rows: u16) -> Option<u16> {
    if pen.look.pixels.is_some() {
        let fits =
            (1..=usize::from(width) * 3 / 4).contains(&pen.look.fit(line, width.into()).width());
        return (fits && most_rows >= ROWS_IN_PIXELS).then_some(ROWS_IN_PIXELS);
    }
    let (_, scale) = fitting(pen, line, Rect::new(0, 0, width, most_rows))?;
    // The narrowest is fine for a formula, and hard to read for words.
    (scale.0 > 1).then(|| rows(scale))
}

/// Writes as large as fits, or in ordinary bold where nothing does or a character has no glyph.
pub fn draw(pen: &mut Pen, area: Rect, line: &Text) {
    if pen.look.pixels.is_some() && rows_for(pen, line, area.width, area.height).is_some() {
        return picture::draw_formula(pen, area, &line.clone().bold(), SIZE_IN_PIXELS);
    }
    if let Some((columns, scale)) = fitting(pen, line, area) {
        return paint(pen, area, &columns, scale);
    }
    let lines =
        pen.look.paragraph(&line.clone().bold(), area.width.into(), area.height.min(2).into());
    let room = split_top(area, area.height.saturating_sub(lines.len() as u16) / 2).1;
    if lines.len() <= room.height.into() {
        room.rows().zip(&lines).for_each(|(row, line)| pen.write_centred(row, line));
    }
}

fn rows((_, down): (u16, u16)) -> u16 {
    HEIGHT * down / 2
}

type Dots = Vec<(Column, Tone)>;

fn fitting(pen: &Pen, line: &Text, area: Rect) -> Option<(Dots, (u16, u16))> {
    let dots = dots(&pen.look.fit(line, area.width.into())).filter(|_| !pen.look.ascii)?;
    let fits = |scale: &(u16, u16)| {
        rows(*scale) <= area.height
            && dots.len() * usize::from(scale.0) <= 2 * usize::from(area.width)
    };
    SCALES.into_iter().find(fits).filter(|_| !dots.is_empty()).map(|scale| (dots, scale))
}

fn glyph(letter: char) -> Option<Vec<Column>> {
    let dropped =
        |name: char, by: u16| Some(GLYPHS.get(&name)?.iter().map(|it| it << by).collect());
    if let Some(plain) = unlowered(letter) {
        return dropped(*GLYPHS.keys().find(|name| unraised(**name) == Some(plain))?, INDEX_DROP);
    }
    match letter {
        ' ' | '\u{a0}' | '\u{202f}' => Some(vec![0; SPACE]),
        _ => dropped(letter, u16::from(unraised(letter).is_none())),
    }
}

fn dots(line: &Text) -> Option<Dots> {
    let mut dots = Vec::new();
    for (letter, style) in letters(line) {
        dots.extend(glyph(letter)?.into_iter().chain([0]).map(|column| (column, style.tone)));
    }
    dots.pop();
    Some(dots)
}

fn paint(pen: &mut Pen, area: Rect, dots: &[(Column, Tone)], (across, down): (u16, u16)) {
    let width = (dots.len() as u16 * across).div_ceil(2);
    let height = rows((across, down));
    let left = area.x + (area.width - width) / 2;
    let top = area.y + (area.height - height) / 2;
    for (x, y) in (0..width).flat_map(|x| (0..height).map(move |y| (x, y))) {
        let mut lit = 0;
        let mut tone = Tone::Plain;
        for (bit, (right, lower)) in [(0, 0), (1, 0), (0, 1), (1, 1)].into_iter().enumerate() {
            if let Some((column, own)) = dots.get(usize::from((2 * x + right) / across))
                && column >> ((2 * y + lower) / down) & 1 == 1
            {
                lit |= 1 << bit;
                tone = *own;
            }
        }
        let ink = pen.look.palette().map(|palette| palette.ink(tone));
        // As a background, a full cell has no seams whatever the font.
        let ground = ink.filter(|_| QUADRANTS[lit] == '█');
        pen.glyph(Position { x: left + x, y: top + y }, QUADRANTS[lit], ink, ground);
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn no_two_characters_look_alike() {
        let all: Vec<char> = GLYPHS.keys().copied().chain("₀₁₂₉".chars()).collect();
        let shapes: HashSet<Vec<Column>> = all.iter().filter_map(|letter| glyph(*letter)).collect();
        assert_eq!(shapes.len(), all.len());
        assert!(('a'..='z').chain('A'..='Z').chain("äöüß".chars()).all(|it| all.contains(&it)));
    }

    #[test]
    fn descenders_hang_below_the_digits_and_exponents_stand_above() {
        let reach = |letter| {
            let dots = glyph(letter).unwrap().into_iter().fold(0, |all, column| all | column);
            (dots.trailing_zeros(), dots.ilog2())
        };
        assert_eq!(['9', 'g', '.', ',', '²'].map(reach), [(1, 7), (3, 9), (6, 7), (6, 9), (0, 4)]);
    }
}
