//! Exercises with room to work, laid out as a schoolbook does, and their key.

use std::io::{self, Write};

use super::page::{Cell, Document};
use super::solution::{Solution, shortened};
use super::{Failure, Format, Options, open_page};
use crate::course::{Course, Slide};
use crate::i18n::{Language, say};
use crate::practice::sheet::{Part, Sheet, Solved};
use crate::refusal::refuse;
use crate::scene::{Text, ToText, formula};
use crate::view::{Look, Theme};

/// The widest line, in characters, that can be written by hand in three columns and in two.
const WIDTHS_FOR_COLUMNS: [usize; 2] = [26, 48];
const LINES_TO_WRITE_ON: std::ops::RangeInclusive<usize> = 4..=10;
const LINES_BELOW_A_GRID: usize = 2;

pub struct Worksheet {
    /// The teacher's own, if there is one.
    pub title: Option<Text>,
    /// What it takes to print the same sheet again. It is empty if all exercises are the teacher's.
    pub origin: Text,
    /// One for each group.
    pub sheets: Vec<Sheet>,
}

impl Worksheet {
    pub fn write(
        &self,
        format: Format,
        options: &Options,
        out: &mut dyn Write,
    ) -> Result<(), Failure> {
        let lang = options.look.lang;
        let title = self.title.clone().unwrap_or_else(|| say!("worksheet-title"));
        let page = &mut open(format, &title, options, out)?;
        for (group, sheet) in self.sheets.iter().enumerate() {
            if group > 0 {
                page.new_sheet()?;
            }
            page.heading(
                1,
                &Text::join([title.clone()].into_iter().chain(self.group(group)), " – "),
            )?;
            let head = say!("worksheet-name-and-date", name = rule(22), date = rule(12));
            page.paragraph(&Text::join(
                [&head, &self.origin].into_iter().filter(|it| !it.is_empty()),
                "  ·  ",
            ))?;
            for (part, number) in sheet.parts.iter().zip(1..) {
                write_part(page, part, number, lang)?;
            }
            write_extras(page, sheet)?;
        }
        Ok(page.finish()?)
    }

    /// Each answer with its working in a line. With `--detail`, the whole walkthroughs.
    pub fn write_key(
        &self,
        format: Format,
        options: &Options,
        out: &mut dyn Write,
    ) -> Result<(), Failure> {
        let title = Text::join([say!("worksheet-key")].iter().chain(&self.title), ": ");
        let page = &mut open(format, &title, options, out)?;
        page.heading(1, &title)?;
        if !self.origin.is_empty() {
            page.paragraph(&self.origin)?;
        }
        for (group, sheet) in self.sheets.iter().enumerate() {
            self.group(group).iter().try_for_each(|name| page.heading(3, name))?;
            key_lines(sheet, options.look.lang)
                .iter()
                .try_for_each(|lines| page.paragraph(&lines.uncoloured()))?;
        }
        if !options.detailed {
            return Ok(page.finish()?);
        }
        page.new_sheet()?;
        let exercises =
            self.sheets.iter().flat_map(|sheet| &sheet.parts).flat_map(|part| &part.exercises);
        let slides =
            exercises.map(|solved| Slide { run: Some(solved.run.clone()), ..Slide::default() });
        let course =
            Course { title: say!("worksheet-in-full"), slides: slides.collect(), language: None };
        Solution::streamed(&course, &Options { detailed: false, ..options.clone() }).write(page)
    }

    fn group(&self, index: usize) -> Option<Text> {
        (self.sheets.len() > 1)
            .then(|| say!("worksheet-group", name = letter(index).to_uppercase().text().quoted()))
    }
}

/// A sheet goes through a photocopier, so it is black on white.
fn open<'a>(
    format: Format,
    title: &Text,
    options: &Options,
    out: &'a mut dyn Write,
) -> Result<Document<'a>, Failure> {
    match format {
        Format::Text | Format::Markdown | Format::Latex | Format::Html => {
            Ok(open_page(format, title, Look { theme: Theme::Mono, ..options.look }, out)?)
        }
        _ => Err(refuse!("worksheet-format").into()),
    }
}

fn write_part(page: &mut Document, part: &Part, number: usize, lang: Language) -> io::Result<()> {
    let exercises = &part.exercises;
    let lines = exercises.iter().flat_map(|it| it.working.iter().chain([&it.task]));
    let widest = lines.map(|line| lang.translate(line).width()).max().unwrap_or(0);
    let has_grids = exercises.iter().all(|it| it.grid.is_some());
    let too_narrow =
        WIDTHS_FOR_COLUMNS.iter().filter(|&&width| widest > width && !has_grids).count();
    let columns = 3 - too_narrow;
    // All get the same room, so that it does not tell how long a working is.
    let longest = exercises.iter().map(|it| it.working.len()).max().unwrap_or(0);
    let room = (longest + 1).clamp(*LINES_TO_WRITE_ON.start(), *LINES_TO_WRITE_ON.end());
    let cell = |(index, solved): (usize, &Solved)| Cell {
        head: labelled(index, &shortened(&solved.task, lang)),
        lines: Vec::from_iter(
            (part.example.is_none() && !solved.question.is_empty())
                .then(|| solved.question.uncoloured()),
        ),
        grid: solved.grid,
        blank_lines: if solved.grid.is_some() { LINES_BELOW_A_GRID } else { room },
        is_example: false,
    };
    let mut cells: Vec<Cell> = exercises.iter().enumerate().map(cell).collect();

    page.heading(3, &numbered(number, &part.instruction))?;
    // The example takes a place in the row if one is free, and else a band of its own.
    match part.example.as_ref().map(example_cell) {
        Some(example) if cells.len().is_multiple_of(columns) => page.cells(&[example], 1)?,
        Some(example) => cells.insert(0, example),
        None => {}
    }
    cells.chunks(columns).try_for_each(|row| page.cells(row, columns))
}

fn example_cell(example: &Solved) -> Cell {
    let lines = [&example.question].into_iter().chain(&example.working).chain([&example.answer]);
    Cell {
        head: say!("worksheet-example").bold() + " ".text() + example.task.uncoloured(),
        lines: lines.filter(|line| !line.is_empty()).map(Text::uncoloured).collect(),
        is_example: true,
        ..Cell::default()
    }
}

fn write_extras(page: &mut Document, sheet: &Sheet) -> io::Result<()> {
    let mut numbers = sheet.parts.len() + 1..;
    let mut head = |title: Text| numbered(numbers.next().unwrap_or(0), &title).bold();
    let mut cells = Vec::new();
    if let Some(story) = &sheet.story {
        let lines = vec![story.text.clone()];
        cells.push(Cell {
            head: head(say!("story-title")),
            lines,
            blank_lines: 5,
            ..Cell::default()
        });
    }
    if let Some(mistake) = &sheet.mistake {
        let request = say!("worksheet-mistake", task = mistake.right.task.uncoloured());
        let lines =
            [request].into_iter().chain(mistake.lines.iter().map(Text::uncoloured)).collect();
        let blank_lines = (mistake.right.working.len() + 1 - mistake.wrong).max(2);
        cells.push(Cell {
            head: head(say!("mistake-title")),
            lines,
            blank_lines,
            ..Cell::default()
        });
    }
    if cells.is_empty() { Ok(()) } else { page.cells(&cells, 2) }
}

/// A paragraph for each number of the sheet.
fn key_lines(sheet: &Sheet, lang: Language) -> Vec<Text> {
    let worked = |solved: &Solved| {
        let answer = solved.answer.clone().bold();
        let is_named = lang.write(&answer).contains(&lang.write(&solved.task));
        let task = (!is_named).then(|| formula!("{}:  ", shortened(&solved.task, lang)));
        let is_short = solved.question.is_empty() && solved.grid.is_none();
        let working = solved.working.iter().filter(|_| is_short);
        task.unwrap_or_default() + Text::join(working.chain([&answer]), "  →  ")
    };
    let part = |part: &Part| {
        Text::join(
            part.exercises.iter().enumerate().map(|(index, it)| labelled(index, &worked(it))),
            "\n",
        )
    };
    let story = sheet.story.iter().map(|story| story.answer.clone().bold());
    let mistake = sheet.mistake.iter().map(|it| {
        say!(
            "worksheet-key-mistake",
            line = it.wrong + 1,
            diagnosis = it.diagnosis,
            right = worked(&it.right)
        )
    });
    let entries = sheet.parts.iter().map(part).chain(story).chain(mistake);
    entries
        .zip(1..)
        .map(|(entry, number)| numbered(number, &Text::default()).bold() + entry)
        .collect()
}

fn numbered(number: usize, text: &Text) -> Text {
    format!("{number}. ").text() + text.clone()
}

fn labelled(index: usize, text: &Text) -> Text {
    format!("{}) ", letter(index)).text().quoted() + text.uncoloured()
}

/// a to z, then aa, ab and so on.
fn letter(index: usize) -> String {
    let last = char::from(b'a' + (index % 26) as u8);
    if index < 26 { last.into() } else { format!("{}{last}", letter(index / 26 - 1)) }
}

fn rule(width: usize) -> Text {
    "_".repeat(width).text()
}
