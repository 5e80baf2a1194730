//! LaTeX that plain pdflatex compiles.

mod letters;
mod table;
pub mod text;
mod tikz;

use std::io::{self, Write};

use self::text::text;
use super::page::{Cell, Page, inks};
use super::paper;
use crate::scene::{Column, Narration, Picture, Row, Text};
use crate::view::Look;

const PREAMBLE: &str = include_str!("../../../assets/export/preamble.tex");

pub struct LatexPage<'a> {
    out: &'a mut dyn Write,
    look: Look,
}

impl<'a> LatexPage<'a> {
    pub fn begin(look: Look, out: &'a mut dyn Write) -> io::Result<Self> {
        writeln!(out, "{PREAMBLE}{}\n\\begin{{document}}", tikz::definitions(inks(look)))?;
        Ok(Self { out, look })
    }

    fn block(&mut self, source: &str) -> io::Result<()> {
        writeln!(self.out, "\n{source}")
    }
}

impl Page for LatexPage<'_> {
    fn heading(&mut self, level: u8, title: &Text) -> io::Result<()> {
        let depth = "sub".repeat(usize::from(level.clamp(1, 3) - 1));
        self.block(&format!(r"\{depth}section*{{\boldmath {}}}", text(title)))
    }

    fn paragraph(&mut self, words: &Text) -> io::Result<()> {
        self.block(&text(words))
    }

    fn step(&mut self, number: usize, line: &Text, narration: &Narration) -> io::Result<()> {
        let parts = [line, &narration.what, &narration.why].into_iter().filter(|it| !it.is_empty());
        let lines: Vec<String> = parts.map(text).collect();
        self.block(&format!(r"\step{{{number}}}{{{}}}", lines.join("\\newline\n")))
    }

    fn table(&mut self, columns: &[Column], rows: &[Row]) -> io::Result<()> {
        self.block(table::table(columns, rows).trim_end())
    }

    fn code(&mut self, lines: &[String]) -> io::Result<()> {
        let line = |line: &String| format!(r"\mbox{{{}}}", letters::typewritten(line));
        let lines: Vec<String> = lines.iter().map(line).collect();
        self.block(&format!("\\code{{%\n{}}}", lines.join("\\\\*\n")))
    }

    fn picture(&mut self, picture: &Picture) -> io::Result<()> {
        let drawn = tikz::picture(&paper::graphic(picture, self.look).cropped());
        self.block(&format!("\\nopagebreak\\medskip{{\\centering\n{drawn}\\par}}\\medskip"))
    }

    fn cells(&mut self, cells: &[Cell], columns: usize) -> io::Result<()> {
        let boxes: Vec<String> = cells.iter().map(|cell| boxed(cell, columns)).collect();
        // No page ends between an example and the row that it introduces.
        let end = if cells.iter().all(|cell| cell.is_example) {
            r"\par\nopagebreak"
        } else {
            r"\par\smallskip"
        };
        self.block(&(boxes.join("\\hspace{\\cellgap}%\n") + end))
    }

    fn new_sheet(&mut self) -> io::Result<()> {
        self.block(r"\newpage")
    }

    fn finish(&mut self) -> io::Result<()> {
        // Without anything on a page there would be no PDF.
        self.block("\\nopagebreak\\null\n\\end{document}")?;
        self.out.flush()
    }
}

fn boxed(cell: &Cell, columns: usize) -> String {
    let mut parts: Vec<String> = [&cell.head].into_iter().chain(&cell.lines).map(text).collect();
    let row = |numbers: &Vec<u64>| {
        numbers.iter().map(|it| format!(r"\gridcell{{{it}}}")).collect::<String>()
    };
    if cell.grid.is_some() {
        let rows: Vec<String> = cell.grid_rows().iter().map(row).collect();
        parts.push(format!("\\numbergrid{{{}}}", rows.join("\\\\\n")));
    }
    let kind = if cell.is_example { "example" } else { "exercise" };
    let blanks = r"\writingline".repeat(cell.blank_lines);
    format!("\\{kind}{{{columns}}}{{%\n{}{blanks}}}", parts.join("\\par\n"))
}
