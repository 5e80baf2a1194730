//! A document as a stream of blocks. Worked solutions and worksheets are written to a [`Page`],
//! and each format that is meant for reading implements one.

use std::collections::BTreeSet;
use std::io::{self};
use std::sync::LazyLock;

use crate::i18n::Language;
use crate::scene::{Column, Narration, Picture, Role, Row, Text, Tone};
use crate::view::theme::Palette;

/// It gets texts that are translated.
pub trait Page {
    /// Level 1 is the title of the document.
    fn heading(&mut self, level: u8, text: &Text) -> io::Result<()>;

    fn paragraph(&mut self, text: &Text) -> io::Result<()>;

    /// A numbered step, with the line of working that it completed, which may be empty.
    fn step(&mut self, number: usize, line: &Text, narration: &Narration) -> io::Result<()>;

    /// A long table comes in several parts. Empty cells are room to write in.
    fn table(&mut self, columns: &[Column], rows: &[Row]) -> io::Result<()>;

    fn code(&mut self, lines: &[String]) -> io::Result<()>;

    fn picture(&mut self, picture: &Picture) -> io::Result<()>;

    /// Begins a stretch that goes on one sheet if it fits on one, where the format has sheets.
    fn keep_together(&mut self) -> io::Result<()> {
        Ok(())
    }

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

    pub fn keep_together(&mut self) -> io::Result<()> {
        self.page.keep_together()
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

/// Every colour that text can have.
pub(super) fn inks(palette: &Palette) -> BTreeSet<u8> {
    let named = [Tone::Plain, Tone::Faint, Tone::Focus, Tone::Good, Tone::Bad];
    // The series repeats its colours long before this.
    named.into_iter().chain((0..32).map(Tone::Series)).map(|tone| palette.ink(tone)).collect()
}

/// Which columns of a table are set, and which of its cells are room to write in.
pub(super) struct Layout<'a> {
    columns: &'a [Column],
    rows: &'a [Row],
    /// Whether the table is there to be filled in, and is not a working with a few gaps.
    is_form: bool,
    shown: Vec<usize>,
}

static NOTHING: LazyLock<Text> = LazyLock::new(Text::default);

impl<'a> Layout<'a> {
    pub fn new(columns: &'a [Column], rows: &'a [Row]) -> Self {
        let mut layout = Self { columns, rows, is_form: false, shown: Vec::new() };
        let values = (0..columns.len()).filter(|&index| columns[index].role == Role::Value);
        let (empty, filled): (Vec<&Text>, Vec<&Text>) =
            values.flat_map(|index| layout.column(index).skip(1)).partition(|cell| cell.is_empty());
        layout.is_form = empty.len() >= filled.len();
        let is_used = |&index: &usize| {
            layout.has_blanks(index) || layout.column(index).any(|cell| !cell.is_empty())
        };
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

    /// The cells of a row with their columns. `None` is room to write in.
    pub fn cells(&self, cells: &'a [Text]) -> impl Iterator<Item = (&'a Column, Option<&'a Text>)> {
        self.columns().map(|(index, column)| {
            let cell = cells.get(index).unwrap_or(&NOTHING);
            (column, (!self.is_blank(column, cell)).then_some(cell))
        })
    }

    pub fn has_headers(&self) -> bool {
        self.columns.iter().any(|column| !column.header.is_empty())
    }

    pub fn has_blanks(&self, index: usize) -> bool {
        self.column(index).skip(1).any(|cell| self.is_blank(&self.columns[index], cell))
    }

    fn is_blank(&self, column: &Column, cell: &Text) -> bool {
        self.is_form && column.role == Role::Value && cell.is_empty()
    }
}
