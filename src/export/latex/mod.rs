//! LaTeX that plain pdflatex compiles.

mod letters;
mod table;
pub mod text;
mod tikz;

use std::io::{self, Write};

use self::text::text;
use super::page::{Page, inks};
use super::paper;
use crate::i18n::Language;
use crate::scene::{Column, Narration, Picture, Row, Text};

const PREAMBLE: &str = include_str!("../../../assets/export/preamble.tex");

pub struct LatexPage<'a> {
    out: &'a mut dyn Write,
    lang: Language,
}

impl<'a> LatexPage<'a> {
    pub fn begin(lang: Language, out: &'a mut dyn Write) -> io::Result<Self> {
        writeln!(
            out,
            "{PREAMBLE}{}\n\\begin{{document}}",
            tikz::definitions(inks(paper::palette()))
        )?;
        Ok(Self { out, lang })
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
        let drawn = tikz::picture(&paper::graphic(picture, self.lang).cropped());
        self.block(&format!("\\nopagebreak\\medskip{{\\centering\n{drawn}\\par}}\\medskip"))
    }

    fn keep_together(&mut self) -> io::Result<()> {
        self.block(r"\filbreak")
    }

    fn finish(&mut self) -> io::Result<()> {
        // Without anything on a page there would be no PDF.
        self.block("\\nopagebreak\\null\n\\end{document}")?;
        self.out.flush()
    }
}
