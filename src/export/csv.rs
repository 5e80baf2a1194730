//! The working as a table for a spreadsheet. In a course each table stands under its title, with
//! an empty line before the next.

use std::io::{self, Write};

use super::solution::title;
use super::trace::Tracer;
use super::{Failure, Options, working};
use crate::course::Course;
use crate::i18n::say;
use crate::scene::{Role, Row, Text, ToText};
use crate::view::Look;
use crate::view::ascii::unraised;
use crate::walkthrough::{Run, reason};

pub fn write(course: &Course, options: &Options, out: &mut dyn Write) -> Result<(), Failure> {
    let is_course = course.slides.len() > 1 || !course.title.is_empty();
    let parts = course.slides.iter().filter_map(|slide| Some((&slide.title, slide.run.as_ref()?)));
    for (index, (name, run)) in parts.enumerate() {
        if index > 0 {
            writeln!(out)?;
        }
        if is_course {
            let names = [name.clone(), title(run, options.look.lang)];
            // In quotes, a title stays one cell for a spreadsheet that splits at semicolons too.
            let mut table = csv::WriterBuilder::new()
                .quote_style(csv::QuoteStyle::Always)
                .from_writer(&mut *out);
            record(&mut table, names.iter().filter(|name| !name.is_empty()), options.look)?;
            table.flush()?;
        }
        let table = &mut csv::Writer::from_writer(&mut *out);
        if run.is_reason {
            write_reason(run, options, table)?;
        } else if options.detailed {
            write_trace(run, options, table)?;
        } else {
            write_working(run, options, table)?;
        }
        table.flush()?;
    }
    Ok(())
}

fn write_working(
    run: &Run,
    options: &Options,
    table: &mut csv::Writer<impl Write>,
) -> Result<(), Failure> {
    let columns = run.start.columns();
    let nothing = Text::default();
    // An aside without a header is a remark, not a value.
    let holds_values = |&at: &usize| match columns[at].role {
        Role::Value => true,
        Role::Sign => false,
        Role::Aside => !columns[at].header.is_empty(),
    };
    let kept: Vec<usize> = (0..columns.len()).filter(holds_values).collect();
    if columns.iter().any(|column| !column.header.is_empty()) {
        record(table, kept.iter().map(|&at| &columns[at].header), options.look)?;
    }
    // A note in a table would put words among its numbers.
    let keeps_notes = kept.len() < 2;
    working::each_part(run, &options.budget, |rows| {
        for row in rows.iter().filter(|row| keeps_notes || matches!(row, Row::Cells(_))) {
            let cell = |place: usize| match row {
                Row::Cells(cells) => kept.get(place).and_then(|&at| cells.get(at)),
                Row::Note(note) => (place == 0).then_some(note),
            };
            let cells = (0..kept.len().max(1)).map(|place| cell(place).unwrap_or(&nothing));
            record(table, cells, options.look)?;
        }
        Ok(())
    })
}

/// A row for each part of each step.
fn write_trace(
    run: &Run,
    options: &Options,
    table: &mut csv::Writer<impl Write>,
) -> Result<(), Failure> {
    let mut tracer = Tracer::new(run, options.dialect, options.look);
    let headers = Tracer::columns().into_iter().map(|column| column.header);
    let headers: Vec<Text> = [say!("trace-step")].into_iter().chain(headers).collect();
    record(table, headers.iter(), options.look)?;
    let mut state = run.start.clone();
    let mut number = 0_usize;
    while state.step() {
        options.budget.check()?;
        number += 1;
        for row in tracer.rows(&state.parts()) {
            if let Row::Cells(cells) = row {
                record(table, [number.text()].iter().chain(&cells), options.look)?;
            }
        }
    }
    Ok(())
}

/// A row for each slide.
fn write_reason(
    run: &Run,
    options: &Options,
    table: &mut csv::Writer<impl Write>,
) -> io::Result<()> {
    let headers = [say!("values-step"), say!("panel-why"), say!("panel-argument")];
    record(table, headers.iter(), options.look)?;
    for slide in run.start.onwards() {
        let (what, why, lines) = reason::in_words(&*slide);
        record(table, [what, why, Text::join(lines, "  ")].iter(), options.look)?;
    }
    Ok(())
}

fn record<'a>(
    table: &mut csv::Writer<impl Write>,
    cells: impl Iterator<Item = &'a Text>,
    look: Look,
) -> io::Result<()> {
    let written = table.write_record(cells.map(|cell| field(&look.set(cell, usize::MAX))));
    // The kind of error tells a closed pipe from a full disk.
    written.map_err(|error| match error.into_kind() {
        csv::ErrorKind::Io(error) => error,
        _ => io::ErrorKind::InvalidData.into(),
    })
}

/// What a spreadsheet would run as a formula gets an apostrophe, unless it is a negative number.
fn field(cell: &Text) -> String {
    let plain = cell.to_string().trim().replace('−', "-").replace('\n', " ");
    if let Some(number) = number(&plain) {
        return number;
    }
    let is_formula =
        plain.len() > 1 && plain.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if is_formula { format!("'{plain}") } else { plain }
}

/// `6.0·10⁻⁶` becomes `6.0e-6`.
fn number(written: &str) -> Option<String> {
    let (digits, raised) = written.split_once("·10").unwrap_or((written, ""));
    let size = digits.strip_prefix('-').unwrap_or(digits);
    let is_plain = size.starts_with(|first: char| first.is_ascii_digit())
        && size.chars().all(|letter| matches!(letter, '0'..='9' | '.' | ',' | '/'));
    let exponent: String = raised.chars().map(unraised).collect::<Option<_>>()?;
    is_plain
        .then(|| if raised.is_empty() { written.into() } else { format!("{digits}e{exponent}") })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_numbers_may_begin_with_a_sign() {
        let fields =
            ["−17/12", "−x + 1", " =1+1", "@A1", "−6.5·10⁻¹²"].map(|it| field(&Text::words(it)));
        assert_eq!(fields, ["-17/12", "'-x + 1", "'=1+1", "'@A1", "-6.5e-12"]);
    }
}
