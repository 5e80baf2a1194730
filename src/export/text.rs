//! Plain text, for pipes and screen readers.

use std::io::{self, Write};

use super::page::{Cell, Page};
use crate::scene::{Align, Column, Narration, Picture, Row, Text};
use crate::view::Look;
use crate::view::typeset::{pad, wrap};
use crate::view::working::Columns;

const WIDTH: usize = 79;
const GAP: usize = 4;
const INDENT: &str = "    ";

pub struct TextPage<'a> {
    out: &'a mut dyn Write,
    look: Look,
    started: bool,
}

impl<'a> TextPage<'a> {
    pub fn new(look: Look, out: &'a mut dyn Write) -> Self {
        Self { out, look, started: false }
    }

    /// Blocks stand one empty line apart.
    fn begin_block(&mut self) -> io::Result<()> {
        if std::mem::replace(&mut self.started, true) { writeln!(self.out) } else { Ok(()) }
    }

    fn line(&mut self, indent: &str, text: &Text) -> io::Result<()> {
        writeln!(self.out, "{}", format!("{indent}{}", self.look.set(text, usize::MAX)).trim_end())
    }

    /// A number wider than a line stays whole, so that it can be copied.
    fn wrapped(&mut self, indent: &str, text: &Text) -> io::Result<()> {
        let set = self.look.set(text, usize::MAX);
        let longest_word =
            set.to_string().split_whitespace().map(|word| word.chars().count()).max().unwrap_or(0);
        let hanging = " ".repeat(indent.len());
        for (index, line) in wrap(&set, longest_word.max(WIDTH - indent.len())).iter().enumerate() {
            self.line(if index == 0 { indent } else { &hanging }, line)?;
        }
        Ok(())
    }
}

impl Page for TextPage<'_> {
    fn heading(&mut self, level: u8, text: &Text) -> io::Result<()> {
        self.begin_block()?;
        self.line("", text)?;
        let rule = ["=", "-", "."][usize::from(level.clamp(1, 3)) - 1];
        writeln!(self.out, "{}", rule.repeat(self.look.set(text, usize::MAX).width().min(WIDTH)))
    }

    fn paragraph(&mut self, text: &Text) -> io::Result<()> {
        self.begin_block()?;
        self.wrapped("", text)
    }

    fn step(&mut self, number: usize, line: &Text, narration: &Narration) -> io::Result<()> {
        self.begin_block()?;
        let mut indent = format!("{number:>2}. ");
        for part in
            [line, &narration.what, &narration.why].into_iter().filter(|part| !part.is_empty())
        {
            self.wrapped(&indent, part)?;
            indent = " ".repeat(indent.len());
        }
        Ok(())
    }

    fn table(&mut self, columns: &[Column], rows: &[Row]) -> io::Result<()> {
        self.begin_block()?;
        let layout = Columns::new(self.look, columns, rows, usize::MAX, usize::MAX);
        if columns.iter().any(|column| !column.header.is_empty()) {
            self.line(INDENT, &layout.header())?;
        }
        rows.iter().try_for_each(|row| match row {
            Row::Cells(cells) => self.line(INDENT, &layout.line(cells)),
            Row::Note(note) => self.line(INDENT, note),
        })
    }

    fn code(&mut self, lines: &[String]) -> io::Result<()> {
        self.begin_block()?;
        lines.iter().try_for_each(|line| self.line(INDENT, &Text::words(line)))
    }

    fn picture(&mut self, _: &Picture) -> io::Result<()> {
        Ok(())
    }

    /// Cells stand side by side only where each head and each grid fits its column.
    fn cells(&mut self, cells: &[Cell], columns: usize) -> io::Result<()> {
        let width = (WIDTH + GAP) / columns - GAP;
        let is_narrow = |cell: &Cell| {
            cell.grid.is_none() && self.look.set(&cell.head, usize::MAX).width() <= width
        };
        if columns > 1 && !cells.iter().all(is_narrow) {
            return cells.iter().try_for_each(|cell| self.cells(std::slice::from_ref(cell), 1));
        }
        self.begin_block()?;
        let blocks: Vec<Vec<Text>> =
            cells.iter().map(|cell| cell_lines(cell, self.look, width)).collect();
        for row in 0..blocks.iter().map(Vec::len).max().unwrap_or(0) {
            let part = |block: &Vec<Text>| {
                pad(block.get(row).cloned().unwrap_or_default(), width + GAP, Align::Left)
            };
            self.line("", &blocks.iter().map(part).collect())?;
        }
        Ok(())
    }

    fn new_sheet(&mut self) -> io::Result<()> {
        writeln!(self.out, "\n\u{c}")
    }

    fn finish(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

fn cell_lines(cell: &Cell, look: Look, width: usize) -> Vec<Text> {
    let texts = [&cell.head].into_iter().chain(&cell.lines);
    let written = texts.flat_map(|text| wrap(&look.set(text, usize::MAX), width));
    let row = |numbers: Vec<u64>| {
        Text::symbols(numbers.iter().map(|it| format!("{it:>5}")).collect::<String>())
    };
    let blank = [Text::default(), Text::symbols("_".repeat(width))];
    let blanks = std::iter::repeat_n(blank, cell.blank_lines).flatten();
    written.chain(cell.grid_rows().into_iter().map(row)).chain(blanks).collect()
}
