//! A document as a stream of blocks. Worked solutions and worksheets are written to a [`Page`],
//! and each format that is meant for reading implements one.

use std::collections::BTreeMap;
use std::io::{self};
use std::sync::LazyLock;

use super::paper;
use crate::i18n::Language;
use crate::scene::{Column, Narration, Picture, Row, Text, Tone};
use crate::view::Look;

pub const GRID_COLUMNS: usize = 10;

/// An exercise with its room to write, or an example.
#[derive(Clone, Default)]
pub struct Cell {
    pub head: Text,
    pub lines: Vec<Text>,
    /// The last of the numbers that stand in rows of ten.
    pub grid: Option<u64>,
    pub blank_lines: usize,
    /// It is set off by a frame.
    pub is_example: bool,
}

impl Cell {
    pub fn grid_rows(&self) -> Vec<Vec<u64>> {
        let numbers: Vec<u64> = (1..=self.grid.unwrap_or(0)).collect();
        numbers.chunks(GRID_COLUMNS).map(<[u64]>::to_vec).collect()
    }
}

/// It gets texts that are translated.
pub trait Page {
    /// Level 1 is the title of the document.
    fn heading(&mut self, level: u8, text: &Text) -> io::Result<()>;

    fn paragraph(&mut self, text: &Text) -> io::Result<()>;

    /// A numbered step, with the line of working that it completed, which may be empty.
    fn step(&mut self, number: usize, line: &Text, narration: &Narration) -> io::Result<()>;

    /// A long table comes in several parts.
    fn table(&mut self, columns: &[Column], rows: &[Row]) -> io::Result<()>;

    fn code(&mut self, lines: &[String]) -> io::Result<()>;

    fn picture(&mut self, picture: &Picture) -> io::Result<()>;

    /// One row of so many columns, which is never split. It may have fewer cells.
    fn cells(&mut self, cells: &[Cell], columns: usize) -> io::Result<()>;

    /// What follows starts on a sheet of its own.
    fn new_sheet(&mut self) -> io::Result<()>;

    /// Closes the document.
    fn finish(&mut self) -> io::Result<()>;
}

/// A page that takes texts as lessons give them, and translates them for its format.
pub struct Document<'a> {
    page: Box<dyn Page + 'a>,
    lang: Language,
}

impl<'a> Document<'a> {
    pub fn new(page: Box<dyn Page + 'a>, lang: Language) -> Self {
        Self { page, lang }
    }

    pub fn heading(&mut self, level: u8, text: &Text) -> io::Result<()> {
        self.page.heading(level, &self.lang.translate(text))
    }

    pub fn paragraph(&mut self, text: &Text) -> io::Result<()> {
        self.page.paragraph(&self.lang.translate(text))
    }

    pub fn step(&mut self, number: usize, line: &Text, narration: &Narration) -> io::Result<()> {
        let [line, what, why] =
            [line, &narration.what, &narration.why].map(|it| self.lang.translate(it));
        self.page.step(number, &line, &Narration { what, why })
    }

    pub fn table(&mut self, columns: &[Column], rows: &[Row]) -> io::Result<()> {
        let (columns, rows) = translated(columns, rows, self.lang);
        self.page.table(&columns, &rows)
    }

    pub fn code(&mut self, source: &Text) -> io::Result<()> {
        self.page.code(&self.lang.write(source).lines().map(str::to_owned).collect::<Vec<_>>())
    }

    pub fn picture(&mut self, picture: &Picture) -> io::Result<()> {
        match picture {
            Picture::Prose(prose) => self.paragraph(prose),
            picture => self.page.picture(picture),
        }
    }

    pub fn cells(&mut self, cells: &[Cell], columns: usize) -> io::Result<()> {
        let translated = |cell: &Cell| Cell {
            head: self.lang.translate(&cell.head),
            lines: cell.lines.iter().map(|line| self.lang.translate(line)).collect(),
            ..*cell
        };
        self.page.cells(&cells.iter().map(translated).collect::<Vec<_>>(), columns)
    }

    pub fn new_sheet(&mut self) -> io::Result<()> {
        self.page.new_sheet()
    }

    pub fn finish(&mut self) -> io::Result<()> {
        self.page.finish()
    }
}

pub fn translated(columns: &[Column], rows: &[Row], lang: Language) -> (Vec<Column>, Vec<Row>) {
    let column =
        |column: &Column| Column { header: lang.translate(&column.header), ..column.clone() };
    let row = |row: &Row| row.map(|text| lang.translate(text));
    (columns.iter().map(column).collect(), rows.iter().map(row).collect())
}

/// Every colour that text can have on paper, with the one that it is printed in.
pub(super) fn inks(look: Look) -> BTreeMap<u8, u8> {
    let named = [Tone::Plain, Tone::Faint, Tone::Focus, Tone::Good, Tone::Bad];
    let ink = |tone| (paper::palette().ink(tone), paper::look(look).graphic_palette().ink(tone));
    // The series repeats its colours long before this.
    named.into_iter().chain((0..32).map(Tone::Series)).map(ink).collect()
}

/// Which columns of a table are set.
pub(super) struct Layout<'a> {
    columns: &'a [Column],
    rows: &'a [Row],
    shown: Vec<usize>,
}

static NOTHING: LazyLock<Text> = LazyLock::new(Text::default);

impl<'a> Layout<'a> {
    pub fn new(columns: &'a [Column], rows: &'a [Row]) -> Self {
        let mut layout = Self { columns, rows, shown: Vec::new() };
        let is_used = |&index: &usize| layout.column(index).any(|cell| !cell.is_empty());
        layout.shown = (0..columns.len()).filter(is_used).collect();
        layout
    }

    pub fn columns(&self) -> impl Iterator<Item = (usize, &'a Column)> {
        self.shown.iter().map(|&index| (index, &self.columns[index]))
    }

    /// The header of a column, then its cells.
    pub fn column(&self, index: usize) -> impl Iterator<Item = &'a Text> + use<'a> {
        let cells = self.rows.iter().filter_map(move |row| match row {
            Row::Cells(cells) => Some(cells.get(index).unwrap_or(&NOTHING)),
            Row::Note(_) => None,
        });
        [&self.columns[index].header].into_iter().chain(cells)
    }

    /// The cells of a row with their columns.
    pub fn cells(&self, cells: &'a [Text]) -> impl Iterator<Item = (&'a Column, &'a Text)> {
        self.columns().map(|(index, column)| (column, cells.get(index).unwrap_or(&NOTHING)))
    }

    pub fn has_headers(&self) -> bool {
        self.columns.iter().any(|column| !column.header.is_empty())
    }
}
