//! Exercises with room to work, and their solutions.

use std::io::{self, Write};

use super::page::Document;
use super::solution::Solution;
use super::{Failure, Format, Options, open_page, working};
use crate::course::{Course, Slide};
use crate::i18n::{Language, say};
use crate::practice::Exercise;
use crate::refusal::refuse;
use crate::scene::picture::{Grid, Mark};
use crate::scene::{Align, Column, Picture, Role, Row, Text, ToText};
use crate::walkthrough::{Level, Run};

/// Tables grow by this many rows at a time, so that their length does not tell the number of steps.
const ROWS_AT_A_TIME: usize = 2;
const GRID_COLUMNS: usize = 10;
/// In characters, for handwriting on a text sheet.
const BLANK_WIDTH: usize = 8;

pub struct Worksheet {
    pub level: Level,
    pub seed: u64,
    /// The exercises of each lesson.
    pub parts: Vec<Vec<Exercise>>,
}

impl Worksheet {
    pub fn write(
        &self,
        format: Format,
        options: &Options,
        out: &mut dyn Write,
    ) -> Result<(), Failure> {
        let lang = options.look.lang;
        let title =
            say!("worksheet-title", level = self.level.number(), seed = self.seed.to_string());
        let page = &mut open(format, &title, options, out)?;
        page.heading(1, &title)?;
        page.paragraph(&say!("worksheet-name-and-date", name = rule(30), date = rule(14)))?;
        let mut numbers = 1..;
        let alike = |one: &Exercise, next: &Exercise| one.run.method() == next.run.method();
        for part in self.parts.iter().flat_map(|part| part.chunk_by(alike)) {
            let form = Form::for_all(part, format, options)?;
            for (index, (exercise, number)) in part.iter().zip(&mut numbers).enumerate() {
                let picture = exercise.run.start.picture();
                let is_first = index == 0;
                page.keep_together()?;
                write_task(page, &exercise.run, number, is_first, lang)?;
                match grid_in(&picture) {
                    // A text page draws no pictures.
                    Some(grid) if format == Format::Text => page.code(&grid_as_code(grid))?,
                    Some(_) => page.picture(&picture)?,
                    None if form.rows.is_empty() => page.picture(&picture)?,
                    None => {
                        if is_first {
                            page.picture(&picture)?;
                        }
                        page.table(&form.columns, &form.rows)?;
                    }
                }
                page.paragraph(&say!("worksheet-answer", answer = rule(40)))?;
            }
        }
        page.keep_together()?;
        Ok(page.finish()?)
    }

    /// All the answers first, for marking, and then each exercise worked in full.
    pub fn write_solutions(
        &self,
        format: Format,
        options: &Options,
        out: &mut dyn Write,
    ) -> Result<(), Failure> {
        let lang = options.look.lang;
        let mut answers = Vec::new();
        let mut slides = Vec::new();
        for (Exercise { run, .. }, number) in self.parts.iter().flatten().zip(1..) {
            let task = run.start.task();
            let answer = run.end()?.narration().what;
            let unnamed = !lang.write(&answer).contains(&lang.write(&task));
            let parts = unnamed.then(|| task.clone()).into_iter().chain([answer]);
            answers.push(numbered(number, Text::join(parts, ": ")));
            slides.push(Slide {
                title: numbered(number, task),
                text: Text::join(conditions(run, lang), " "),
                run: Some(run.clone()),
                ..Slide::default()
            });
        }
        let title = say!("worksheet-answers");
        let text = Text::join(answers, "\n");
        slides.insert(0, Slide { title, text, ..Slide::default() });
        let title =
            say!("worksheet-solutions", level = self.level.number(), seed = self.seed.to_string());
        let course = Course { title, slides, language: None };
        Solution::streamed(&course, options).write(&mut open(format, &course.title, options, out)?)
    }
}

fn open<'a>(
    format: Format,
    title: &Text,
    options: &Options,
    out: &'a mut dyn Write,
) -> Result<Document<'a>, Failure> {
    match format {
        Format::Text | Format::Markdown | Format::Latex | Format::Html => {
            Ok(open_page(format, title, options.look, out)?)
        }
        _ => Err(refuse!("worksheet-format").into()),
    }
}

/// The first exercise of a lesson also names the lesson and tells its idea.
fn write_task(
    page: &mut Document,
    run: &Run,
    number: usize,
    is_first: bool,
    lang: Language,
) -> io::Result<()> {
    let heading = run.heading();
    let narration = run.start.narration();
    if is_first {
        let name = [heading.title, heading.method].into_iter().filter(|it| !it.is_empty());
        page.heading(2, &Text::join(name, ", "))?;
    }
    page.heading(3, &numbered(number, heading.task))?;
    let task = [narration.what].into_iter().chain(is_first.then_some(narration.why));
    page.paragraph(&Text::join(task.chain(conditions(run, lang)), " "))
}

fn numbered(number: usize, text: Text) -> Text {
    format!("{number}) ").text() + text
}

fn rule(width: usize) -> Text {
    "_".repeat(width).text()
}

/// The settings that belong to the task, such as where to start: those with a `worksheet-given-NAME`.
fn conditions(run: &Run, lang: Language) -> impl Iterator<Item = Text> {
    run.request.settings.names().filter_map(move |name| {
        let key = format!("worksheet-given-{name}");
        let value = run.request.settings.get(name)?;
        lang.has(&key).then(|| say!(&key, value = Text::number(value)))
    })
}

/// A grid is itself the room to work, so it needs no table beside it.
fn grid_in(picture: &Picture) -> Option<&Grid> {
    match picture {
        Picture::Grid(grid) => Some(grid),
        Picture::Above { main, .. } => grid_in(main),
        Picture::Beside(panels) => grid_in(&panels.first()?.picture),
        _ => None,
    }
}

fn grid_as_code(grid: &Grid) -> Text {
    let cell = |number: u64| match (grid.cell)(number).mark {
        Mark::Absent => " ".repeat(5),
        _ => format!("{number:>5}"),
    };
    let cells: Vec<String> = (1..=grid.last).map(cell).collect();
    let rows: Vec<String> = cells.chunks(GRID_COLUMNS).map(<[String]>::concat).collect();
    Text::words(&rows.join("\n\n"))
}

/// A lesson's table with nothing in it but the signs that every row has.
struct Form {
    columns: Vec<Column>,
    rows: Vec<Row>,
}

impl Form {
    /// One form serves all of a lesson's exercises, and is longer than any of them needs.
    fn for_all(exercises: &[Exercise], format: Format, options: &Options) -> Result<Self, Failure> {
        let mut worked = Vec::new();
        let mut longest = 0;
        for exercise in exercises {
            let before = worked.len();
            working::each_part(&exercise.run, &options.budget, |rows| {
                worked.extend(
                    rows.iter().map(|row| row.map(|text| options.look.lang.translate(text))),
                );
                Ok(())
            })?;
            longest = longest.max(worked.len() - before);
        }
        let all = exercises.first().map(|it| it.run.start.columns().to_vec());
        let mut columns = Vec::new();
        let mut cells = Vec::new();
        for (index, column) in all.into_iter().flatten().enumerate() {
            let mut written = worked.iter().filter_map(|row| match row {
                Row::Cells(cells) => cells.get(index).filter(|cell| !cell.is_empty()),
                Row::Note(_) => None,
            });
            let (role, cell) = match column.role {
                Role::Aside if column.header.is_empty() => continue,
                Role::Sign => {
                    let first = written.next();
                    let sign = first.filter(|first| written.all(|sign| sign == *first));
                    (Role::Sign, sign.cloned().unwrap_or_default())
                }
                _ if format == Format::Text => {
                    let widest = written.map(Text::width).max().unwrap_or(0);
                    (Role::Value, rule(widest.max(1).next_multiple_of(BLANK_WIDTH)))
                }
                _ => (Role::Value, Text::default()),
            };
            columns.push(Column { role, align: Align::Centre, ..column });
            cells.push(cell);
        }
        let count = if longest == 0 { 0 } else { (longest + 1).next_multiple_of(ROWS_AT_A_TIME) };
        let space = (format == Format::Text).then(|| Row::Note(Text::default()));
        let rows =
            (0..count).flat_map(|_| space.clone().into_iter().chain([Row::Cells(cells.clone())]));
        Ok(Self { columns, rows: rows.collect() })
    }
}
