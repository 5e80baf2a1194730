//! Aligned lines of text, scrolled to keep the place of the work in view.
//!
//! A tab ends a cell, and cells stand right-aligned in columns. Only the view can line them up,
//! since shortening a number or spelling `x²` in ASCII changes its width.

use std::borrow::Cow;

use super::{Canvas, Frame, Shape};
use crate::scene::picture::Board;
use crate::scene::{Align, Content, Piece, Style, Text, ToText, Tone};
use crate::view::Look;
use crate::view::typeset::{excerpt, number_widths};

/// A table that has to scroll anyway keeps its numbers this wide.
const SCROLLED_NUMBER: usize = 18;
/// How small and how large a sharp board is written so as to fill its room.
const SIZES: (f64, f64) = (0.75, 1.4);

pub fn draw(board: &Board, canvas: &mut Canvas, frame: Frame) {
    let columns = frame.width as usize;
    let rows = frame.rows() as usize;
    let first_line = window_start(board.focus.0, board.lines.len(), rows);
    let shown = board.lines.iter().skip(first_line).take(rows);
    let (lines, focus) = match board.lines.iter().flat_map(Text::pieces).any(is_tab) {
        true => {
            let table = Table::fitting(shown, canvas.look, columns);
            (table.lines(), table.widths.iter().take(board.focus.1).sum())
        }
        false => (shown.map(|line| canvas.look.fit(line, columns)).collect(), board.focus.1),
    };
    let width = lines.iter().map(Text::width).max().unwrap_or(0);
    let first_column = window_start(focus, width, columns);
    let size = (frame.width / width as f64).min(frame.height / (2.0 * lines.len() as f64));
    if canvas.is_sharp() && lines.len() == board.lines.len() && size >= SIZES.0 {
        return draw_whole(lines, canvas, frame, (size * 0.95).clamp(size.min(1.0), SIZES.1));
    }
    let block = frame.centred(width.min(columns) as f64, 2.0 * lines.len() as f64);
    for (index, line) in lines.iter().enumerate() {
        let hides_lines = (index == 0 && first_line > 0)
            || (index + 1 == rows && first_line + rows < board.lines.len());
        match hides_lines && rows >= 3 {
            true => canvas.write(frame.row(index), &"⋮".toned(Tone::Faint), Align::Centre),
            false => canvas.write(
                block.row(index),
                &excerpt(line, first_column, columns, canvas.look.ellipsis()),
                Align::Left,
            ),
        }
    }
}

fn draw_whole(lines: Vec<Text>, canvas: &mut Canvas, frame: Frame, size: f64) {
    let width = lines.iter().map(Text::width).max().unwrap_or(0) as f64;
    let block = Frame::around(frame.centre(), size * width, size * 2.0 * lines.len() as f64);
    for (index, line) in lines.into_iter().enumerate() {
        let y = block.y + size * 2.0 * index as f64;
        canvas.add(Shape::Label(
            Frame::new(block.x, y, size * line.width() as f64, size * 2.0),
            line,
        ));
    }
}

/// Where a window of `room` starts so that `focus` is near its middle.
pub fn window_start(focus: usize, length: usize, room: usize) -> usize {
    focus.saturating_sub(room / 2).min(length.saturating_sub(room))
}

fn is_tab(piece: &Piece) -> bool {
    matches!(&piece.content, Content::Symbols(symbols) if symbols == "\t")
}

struct Table {
    rows: Vec<Vec<Cell>>,
    widths: Vec<usize>,
}

struct Cell {
    text: Text,
    /// The style of its tab, so that an underline runs through. The rest of a line has none.
    padding: Option<Style>,
}

impl Table {
    /// Shortens numbers no more than it takes to fit `room`.
    fn fitting<'a>(lines: impl Iterator<Item = &'a Text>, look: Look, room: usize) -> Self {
        let lines: Vec<Cow<Text>> = lines.map(|line| look.lang.translated(line)).collect();
        let attempt = |number_width| Self::new(&lines, look, number_width);
        number_widths(&lines)
            .map(attempt)
            .find(|table| table.width() <= room)
            .unwrap_or_else(|| attempt(SCROLLED_NUMBER))
    }

    fn new(lines: &[Cow<Text>], look: Look, number_width: usize) -> Self {
        let cell = |pieces: &[Piece]| {
            let text = pieces.iter().filter(|piece| !is_tab(piece)).cloned();
            let tab = pieces.last().filter(|piece| is_tab(piece));
            Cell {
                text: look.set_translated(&text.collect(), number_width),
                padding: tab.map(|tab| tab.style),
            }
        };
        let rows: Vec<Vec<Cell>> = lines
            .iter()
            .map(|line| line.pieces().split_inclusive(is_tab).map(cell).collect())
            .collect();
        let mut widths = vec![0; rows.iter().map(Vec::len).max().unwrap_or(0)];
        for row in &rows {
            for (width, cell) in widths.iter_mut().zip(row).filter(|pair| pair.1.padding.is_some())
            {
                *width = cell.text.width().max(*width);
            }
        }
        Self { rows, widths }
    }

    fn width(&self) -> usize {
        let of_cell = |(cell, column): (&Cell, &usize)| match cell.padding {
            Some(_) => *column,
            None => cell.text.width(),
        };
        let of_row = |row: &Vec<Cell>| row.iter().zip(&self.widths).map(of_cell).sum();
        self.rows.iter().map(of_row).max().unwrap_or(0)
    }

    fn lines(&self) -> Vec<Text> {
        let padded = |(cell, width): (&Cell, &usize)| match cell.padding {
            Some(style) => {
                let content = Content::Symbols(" ".repeat(width - cell.text.width()));
                Text::from(Piece { content, style }) + cell.text.clone()
            }
            None => cell.text.clone(),
        };
        self.rows.iter().map(|row| row.iter().zip(&self.widths).map(padded).collect()).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cells_stay_in_their_columns_when_ascii_widens_them() {
        let line = |cells: [&str; 3]| Text::join(cells.map(Text::symbols), "\t");
        let lines = [line(["x²", " + 1", " rest"]), line(["7", "", "!"])];
        let table = Table::fitting(lines.iter(), Look { ascii: true, ..Look::default() }, 40);
        let set: Vec<String> = table.lines().iter().map(Text::to_string).collect();
        assert_eq!(set, ["x^2 + 1 rest", "  7    !"]);
    }
}
