//! A web page in one file, which loads nothing from anywhere.

mod markup;
mod player;

use std::io::{self, Write};

use self::markup::text;
use super::page::{Document, Page, inks};
use super::paper;
use super::solution::{Solution, name};
use super::svg::{self, escaped, hex};
use super::{Failure, Options};
use crate::course::Course;
use crate::i18n::Language;
use crate::scene::{Code, Column, Narration, Picture, Row, Text};

const STYLE: &str = include_str!("../../../assets/export/page.css");

/// A page that steps on a screen and prints as the worked solution.
pub fn write(course: &Course, options: &Options, out: &mut dyn Write) -> Result<(), Failure> {
    let lang = options.look.lang;
    let solution = Solution::printed(course, options)?;
    let player = player::html(course, &solution, options)?;
    let page = HtmlPage::begin(&name(course, lang), &player, lang, out)?;
    solution.write(&mut Document::new(Box::new(page), lang))
}

pub struct HtmlPage<'a> {
    out: &'a mut dyn Write,
    lang: Language,
}

impl<'a> HtmlPage<'a> {
    /// `prelude` is HTML that stands before the document proper.
    pub fn begin(
        title: &Text,
        prelude: &str,
        lang: Language,
        out: &'a mut dyn Write,
    ) -> io::Result<Self> {
        let rule = |ink| format!(".c{ink} {{ color: {} }}\n", hex(ink));
        let tones: String = inks(paper::palette()).into_iter().map(rule).collect();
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
        Ok(Self { out, lang })
    }
}

impl Page for HtmlPage<'_> {
    fn heading(&mut self, level: u8, title: &Text) -> io::Result<()> {
        writeln!(self.out, "<h{0}>{1}</h{0}>", level.clamp(1, 6), text(title))
    }

    fn paragraph(&mut self, words: &Text) -> io::Result<()> {
        writeln!(self.out, "<p>{}</p>", text(words))
    }

    fn step(&mut self, number: usize, line: &Text, narration: &Narration) -> io::Result<()> {
        let parts = [line, &narration.what, &narration.why].into_iter().filter(|it| !it.is_empty());
        let lines = parts.map(text).collect::<Vec<_>>().join("<br>");
        writeln!(self.out, r#"<p class="step"><b>{number}.</b> <span>{lines}</span></p>"#)
    }

    fn table(&mut self, columns: &[Column], rows: &[Row]) -> io::Result<()> {
        writeln!(self.out, "{}", markup::table(columns, rows).join("\n"))
    }

    fn code(&mut self, lines: &[String]) -> io::Result<()> {
        writeln!(self.out, "{}", markup::code(lines, &Code::default(), self.lang))
    }

    fn picture(&mut self, picture: &Picture) -> io::Result<()> {
        let graphic = paper::graphic(picture, self.lang).cropped();
        let tags = svg::tags(&graphic, &self.lang.plain("export-picture"));
        writeln!(self.out, "<figure>{}</figure>", tags.concat())
    }

    fn finish(&mut self) -> io::Result<()> {
        writeln!(self.out, "</article>\n</body>\n</html>")?;
        self.out.flush()
    }
}
