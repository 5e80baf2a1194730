//! Characters five pixels high. They are narrow, so that a whole division fits 60 columns.

use ratatui::layout::{Position, Rect};

use super::pen::split_top;
use super::{Pen, ascii};
use crate::scene::{Text, Tone};

/// Blocks of a line of characters over five lines of their pixels.
const FONT: &str = include_str!("../../assets/large-type.txt");

/// One column of pixels of the line, from the top.
type Stroke = ([bool; 5], Tone);

/// The rows that a line takes at this scale, with a margin. Scale 0 draws nothing.
pub fn rows(scale: u16) -> u16 {
    3 * scale + scale.min(1)
}

/// Writes as large as fits, or in ordinary bold where nothing does or a character has no glyph.
pub fn draw(pen: &mut Pen, area: Rect, line: &Text, largest_scale: u16) {
    let set = super::Look { ascii: false, ..pen.look }.fit(line, area.width.into());
    let attempts = (1..=largest_scale).rev().flat_map(|scale| [(scale, 1), (scale, 0)]);
    let fitting = attempts
        .filter(|_| !pen.look.ascii && set.width() <= usize::from(area.width / 2))
        .find_map(|(scale, space)| {
            strokes(&set, space)
                .filter(|strokes| strokes.len() * usize::from(scale) <= area.width.into())
                .map(|strokes| (scale, strokes))
        });
    match fitting {
        Some((scale, strokes)) => paint(pen, area, &strokes, scale),
        None => {
            let lines = pen.look.paragraph(&line.clone().bold(), area.width.into(), 2);
            let room = split_top(area, area.height.saturating_sub(lines.len() as u16) / 2).1;
            if lines.len() <= room.height.into() {
                room.rows().zip(&lines).for_each(|(row, line)| pen.write_centred(row, line));
            }
        }
    }
}

/// The columns of pixels of a character, from the left. A capital without a glyph borrows the small one's.
fn glyph(letter: char) -> Option<Vec<[bool; 5]>> {
    let find = |letter: char| {
        FONT.lines().collect::<Vec<_>>().split(|line| line.is_empty()).find_map(|block| {
            let (names, rows) = block.split_first()?;
            let index = names.split_whitespace().position(|name| name.starts_with(letter))?;
            let rows: Vec<&[u8]> = rows
                .iter()
                .filter_map(|row| row.split(' ').nth(index))
                .map(str::as_bytes)
                .collect();
            Some((0..rows[0].len()).map(|x| std::array::from_fn(|y| rows[y][x] == b'#')).collect())
        })
    };
    find(letter).or_else(|| find(letter.to_ascii_lowercase()))
}

/// Five pixels leave no room for small digits, so an exponent gets a `^`.
fn strokes(line: &Text, space: usize) -> Option<Vec<Stroke>> {
    let mut strokes = Vec::new();
    let mut raised = false;
    for piece in line.pieces() {
        let blank = ([false; 5], piece.style.tone);
        for letter in piece.content.to_string().chars() {
            let exponent = ascii::unraised(letter);
            let caret =
                (!std::mem::replace(&mut raised, exponent.is_some()) && raised).then_some('^');
            for plain in
                caret.into_iter().chain([exponent.or(ascii::unlowered(letter)).unwrap_or(letter)])
            {
                match plain {
                    ' ' => strokes.extend(vec![blank; space]),
                    _ => strokes.extend(
                        glyph(if plain == '-' { '−' } else { plain })?
                            .into_iter()
                            .map(|pixels| (pixels, piece.style.tone))
                            .chain([blank]),
                    ),
                }
            }
        }
    }
    strokes.pop();
    Some(strokes)
}

fn paint(pen: &mut Pen, area: Rect, strokes: &[Stroke], scale: u16) {
    let width = strokes.len() as u16 * scale;
    let left = area.x + (area.width - width) / 2;
    let top = area.y + area.height.saturating_sub(3 * scale) / 2;
    for (x, row) in (0..width).flat_map(|x| (0..3 * scale).map(move |row| (x, row))) {
        let (pixels, tone) = strokes[usize::from(x / scale)];
        let lit = |half: u16| {
            ((2 * row + half) / scale).checked_sub(1).is_some_and(|y| pixels[usize::from(y)])
        };
        let letter = [' ', '▀', '▄', '█'][usize::from(lit(0)) + 2 * usize::from(lit(1))];
        let ink = pen.look.palette().map(|palette| palette.ink(tone));
        // As a background, a full cell has no seams whatever the font.
        let ground = ink.filter(|_| letter == '█');
        pen.glyph(Position { x: left + x, y: top + row }, letter, ink, ground);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_character_of_the_font_has_its_pixels() {
        let names = FONT.lines().step_by(7).flat_map(str::split_whitespace).flat_map(str::chars);
        assert!(names.chain('A'..='Z').all(|letter| glyph(letter).is_some_and(|columns| columns.concat().contains(&true))));
        assert_eq!(glyph('−').unwrap(), [[false, false, true, false, false]; 3]);
    }
}
