//! A web page in one file, which loads nothing from anywhere.

mod description;
mod markup;
mod player;
mod question;
mod screen;

use std::io::{self, Write};

use self::markup::text;
use super::page::{Cell, Document, Page, inks};
use super::paper;
use super::solution::{Solution, name, shortened};
use super::svg::{self, escaped, hex};
use super::{Failure, Options};
use crate::course::Course;
use crate::i18n::Language;
use crate::scene::{Code, Column, Narration, Picture, Row, Text};
use crate::view::Look;
use crate::view::graphic::Graphic;

const STYLE: &str = include_str!("../../../assets/export/page.css");

/// A page that steps on a screen and prints as the worked solution.
pub fn write(course: &Course, options: &Options, out: &mut dyn Write) -> Result<(), Failure> {
    let lang = options.look.lang;
    let solution = Solution::printed(course, options)?;
    let player = player::html(course, &solution, options)?;
    let page = HtmlPage::begin(&name(course, lang), &player, options.look, out)?;
    solution.write(&mut Document::new(Box::new(page), lang))
}

/// Its title says what it shows.
fn picture(graphic: &Graphic, shown: &Picture, lang: Language) -> Vec<String> {
    let description = shortened(&description::describe(shown, lang), lang);
    svg::tags(graphic, &markup::spoken(&description, lang))
}

pub struct HtmlPage<'a> {
    out: &'a mut dyn Write,
    look: Look,
}

impl<'a> HtmlPage<'a> {
    /// `prelude` is HTML that stands before the document proper.
    pub fn begin(
        title: &Text,
        prelude: &str,
        look: Look,
        out: &'a mut dyn Write,
    ) -> io::Result<Self> {
        let lang = look.lang;
        let rule = |(ink, printed)| format!(".c{ink} {{ color: {} }}\n", hex(printed));
        let tones: String = inks(look).into_iter().map(rule).collect();
        let code = lang.code();
        let title = escaped(&lang.write(title));
        writeln!(
            out,
            r#"<!DOCTYPE html>
<html lang="{code}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
{STYLE}{tones}</style>
</head>
<body>
{prelude}<article>"#
        )?;
        Ok(Self { out, look })
    }
}

impl Page for HtmlPage<'_> {
    fn heading(&mut self, level: u8, title: &Text) -> io::Result<()> {
        writeln!(self.out, "<h{0}>{1}</h{0}>", level.clamp(1, 6), text(title, self.look.lang))
    }

    fn paragraph(&mut self, words: &Text) -> io::Result<()> {
        writeln!(self.out, "<p>{}</p>", text(words, self.look.lang))
    }

    fn step(&mut self, number: usize, line: &Text, narration: &Narration) -> io::Result<()> {
        let parts = [line, &narration.what, &narration.why].into_iter().filter(|it| !it.is_empty());
        let lines = parts.map(|it| text(it, self.look.lang)).collect::<Vec<_>>().join("<br>");
        writeln!(self.out, r#"<p class="step"><b>{number}.</b> <span>{lines}</span></p>"#)
    }

    fn table(&mut self, columns: &[Column], rows: &[Row]) -> io::Result<()> {
        writeln!(self.out, "{}", markup::table(columns, rows, self.look.lang).join("\n"))
    }

    fn code(&mut self, lines: &[String]) -> io::Result<()> {
        writeln!(self.out, "{}", markup::code(lines, &Code::default(), self.look.lang))
    }

    fn picture(&mut self, shown: &Picture) -> io::Result<()> {
        let graphic = paper::graphic(shown, self.look).cropped();
        writeln!(self.out, "<figure>{}</figure>", picture(&graphic, shown, self.look.lang).concat())
    }

    fn cells(&mut self, cells: &[Cell], columns: usize) -> io::Result<()> {
        let cells: String = cells.iter().map(|cell| markup::cell(cell, self.look.lang)).collect();
        writeln!(self.out, r#"<div class="cells" style="--columns: {columns}">{cells}</div>"#)
    }

    fn new_sheet(&mut self) -> io::Result<()> {
        writeln!(self.out, r#"<hr class="sheet">"#)
    }

    fn finish(&mut self) -> io::Result<()> {
        writeln!(self.out, "</article>\n</body>\n</html>")?;
        self.out.flush()
    }
}
