//! Markdown with the tables and the `$…$` formulas that GitHub, Pandoc and most editors read.

use std::io::{self, Write};

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};

use super::latex::text::formula;
use super::notation::{Passage, passages, plain};
use super::page::{Cell, Layout, Page};
use super::room::{Room, WHOLE_GRID};
use crate::i18n::say;
use crate::scene::{Align, Column, Narration, Picture, Row, Text};
use crate::view::{Look, Pen, Theme, ascii, picture};

const LINE_BREAK: &str = "  \n";
const BLANK_WIDTH: usize = 72;

pub struct MarkdownPage<'a> {
    out: &'a mut dyn Write,
    look: Look,
    started: bool,
}

impl<'a> MarkdownPage<'a> {
    pub fn new(look: Look, out: &'a mut dyn Write) -> Self {
        Self { out, look, started: false }
    }

    fn block(&mut self, source: &str) -> io::Result<()> {
        let gap = if std::mem::replace(&mut self.started, true) { "\n" } else { "" };
        writeln!(self.out, "{gap}{source}")
    }

    fn fenced(&mut self, lines: &[String]) -> io::Result<()> {
        let body = lines.join("\n");
        let body = if self.look.ascii { ascii::spell(&body) } else { body };
        let fence = "`".repeat(3 + body.matches('`').count());
        self.block(&format!("{fence}text\n{body}\n{fence}"))
    }
}

/// Line ends are kept as they are.
fn inline(text: &Text) -> String {
    let passages = passages(text);
    // GitHub sets a formula only after a space or a bracket, and not before a letter or a digit.
    let stands_free = |at: usize| {
        let prose = |at: usize| match passages.get(at) {
            Some(Passage::Prose(words, _)) => words.as_str(),
            _ => "",
        };
        prose(at.wrapping_sub(1)).chars().last().is_none_or(|it| it.is_whitespace() || it == '(')
            && !prose(at + 1).starts_with(char::is_alphanumeric)
    };
    let passage = |(at, passage): (usize, &Passage)| match passage {
        Passage::Formula(tokens) if stands_free(at) => {
            format!("${}$", formula(tokens, |value, _| value))
        }
        Passage::Formula(tokens) => escaped(&plain(tokens)),
        Passage::Prose(words, style) => {
            let is_one_word = words.chars().all(char::is_alphanumeric);
            match escaped(words) {
                word if is_one_word && style.struck => format!("~~{word}~~"),
                word if is_one_word && (style.bold || style.underlined) => format!("**{word}**"),
                words => words,
            }
        }
    };
    passages.iter().enumerate().map(passage).collect()
}

fn escaped(words: &str) -> String {
    let letter = |letter: char| match letter {
        '<' => "&lt;".to_owned(),
        '>' => "&gt;".to_owned(),
        '&' => "&amp;".to_owned(),
        _ if "\\`*_[]{}#|~$^@".contains(letter) => format!("\\{letter}"),
        _ => letter.to_string(),
    };
    words.chars().map(letter).collect()
}

/// Keeps a line from being read as code, as an item of a list or as the rule under a heading.
fn line_of_paragraph(line: &str) -> String {
    let line = line.trim();
    let (digits, rest) = line.split_at(line.bytes().take_while(u8::is_ascii_digit).count());
    let is_markup = match digits.is_empty() {
        true => rest.starts_with(['-', '+', '=', ':']),
        false => matches!(rest.split(' ').next(), Some("." | ")")),
    };
    if is_markup { format!("{digits}\\{rest}") } else { line.to_owned() }
}

fn paragraph(text: &Text) -> String {
    let lines: Vec<String> = inline(text).lines().map(line_of_paragraph).collect();
    let paragraphs = lines.split(String::is_empty).filter(|lines| !lines.is_empty());
    paragraphs.map(|lines| lines.join(LINE_BREAK)).collect::<Vec<_>>().join("\n\n")
}

fn one_line(text: &Text) -> String {
    inline(text).replace('\n', " ")
}

/// The picture as the mono theme draws it, without the empty room around it.
fn drawn(shown: &Picture, room: &Room, look: Look) -> Vec<String> {
    let area = Rect::from((Position::ORIGIN, room.size));
    let mut buffer = Buffer::empty(area);
    let mut pen = Pen::new(&mut buffer, Look { theme: Theme::Mono, ..look });
    picture::draw(&mut pen, area, shown, room.viewpoint);
    let line = |row: Rect| row.positions().map(|at| buffer[at].symbol()).collect::<String>();
    let mut lines: Vec<String> = area.rows().map(|row| line(row).trim_end().to_owned()).collect();
    lines.dedup_by(|line, above| line.is_empty() && above.is_empty());
    let margin = |line: &String| line.bytes().take_while(|byte| *byte == b' ').count();
    let indent = lines.iter().filter(|line| !line.is_empty()).map(margin).min().unwrap_or(0);
    let moved: Vec<&str> = lines.iter().map(|line| line.get(indent..).unwrap_or("")).collect();
    moved.join("\n").trim_matches('\n').lines().map(str::to_owned).collect()
}

impl Page for MarkdownPage<'_> {
    fn heading(&mut self, level: u8, text: &Text) -> io::Result<()> {
        self.block(&format!("{} {}", "#".repeat(level.clamp(1, 6).into()), one_line(text)))
    }

    fn paragraph(&mut self, text: &Text) -> io::Result<()> {
        self.block(&paragraph(text))
    }

    /// Not a list, since Markdown would number that anew where steps are left out.
    fn step(&mut self, number: usize, line: &Text, narration: &Narration) -> io::Result<()> {
        let parts = [line, &narration.what, &narration.why].into_iter().filter(|it| !it.is_empty());
        let lines: Vec<String> = parts.map(paragraph).collect();
        self.block(&format!("**{number}.** {}", lines.join(LINE_BREAK)))
    }

    fn table(&mut self, columns: &[Column], rows: &[Row]) -> io::Result<()> {
        let layout = Layout::new(columns, rows);
        let line = |cells: Vec<String>| format!("| {} |", cells.join(" | "));
        let rule = |column: &Column| match column.align {
            Align::Left => ":--".to_owned(),
            Align::Centre => ":-:".to_owned(),
            Align::Right => "--:".to_owned(),
        };
        let head = [
            line(layout.columns().map(|(_, column)| one_line(&column.header)).collect()),
            line(layout.columns().map(|(_, column)| rule(column)).collect()),
        ];
        // No cell can span a table, so a note stands between two tables.
        for part in rows.chunk_by(|one, next| matches!((one, next), (Row::Cells(_), Row::Cells(_))))
        {
            let mut lines = head.to_vec();
            for row in part {
                match row {
                    Row::Note(note) => lines = vec![paragraph(note)],
                    Row::Cells(cells) => {
                        lines.push(line(layout.cells(cells).map(|(_, it)| one_line(it)).collect()))
                    }
                }
            }
            self.block(&lines.join("\n"))?;
        }
        Ok(())
    }

    fn code(&mut self, lines: &[String]) -> io::Result<()> {
        self.fenced(lines)
    }

    fn picture(&mut self, picture: &Picture) -> io::Result<()> {
        let room = Room::of(picture);
        self.fenced(&drawn(picture, &room, self.look))?;
        if room.is_excerpt {
            self.paragraph(
                &self.look.lang.translate(&say!("export-grid-excerpt", most = WHOLE_GRID)),
            )?;
        }
        Ok(())
    }

    /// The heads make the header of a table. An example is a quotation above it.
    fn cells(&mut self, cells: &[Cell], columns: usize) -> io::Result<()> {
        let (examples, exercises): (Vec<&Cell>, Vec<&Cell>) =
            cells.iter().partition(|it| it.is_example);
        for example in examples {
            let lines: Vec<String> =
                [&example.head].into_iter().chain(&example.lines).map(one_line).collect();
            self.block(&format!("> {}", lines.join(&format!("{LINE_BREAK}> "))))?;
        }
        let blank = r"\_".repeat(BLANK_WIDTH / columns);
        let body = |cell: &&Cell| {
            let row = |numbers: &Vec<u64>| {
                numbers.iter().map(|it| format!("`{it:>3}`")).collect::<Vec<_>>().join(" ")
            };
            let mut lines: Vec<String> = cell.lines.iter().map(one_line).collect();
            lines.extend(cell.grid_rows().iter().map(row));
            lines.extend(vec![blank.clone(); cell.blank_lines]);
            lines
        };
        let bodies: Vec<Vec<String>> = exercises.iter().map(body).collect();
        let line = |parts: Vec<String>| format!("| {} |", parts.join(" | "));
        let mut table = vec![
            line(exercises.iter().map(|cell| one_line(&cell.head)).collect()),
            line(vec![":--".to_owned(); exercises.len()]),
        ];
        let rows = 0..bodies.iter().map(Vec::len).max().unwrap_or(0);
        table.extend(rows.map(|row| {
            line(bodies.iter().map(|it| it.get(row).cloned().unwrap_or_default()).collect())
        }));
        if exercises.is_empty() { Ok(()) } else { self.block(&table.join("\n")) }
    }

    fn new_sheet(&mut self) -> io::Result<()> {
        self.block("---")
    }

    fn finish(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_looks_like_markup_stays_text() {
        let hostile = Text::words("# No\n    1. [go](to) <img>\n===\n\n- *so* x² ≤ 4");
        assert_eq!(
            paragraph(&hostile),
            "\\# No  \n1\\. \\[go\\](to) &lt;img&gt;  \n\\===\n\n\\- \\*so\\* $x^{2} \\le 4$"
        );
    }
}
