//! A walkthrough as rows of cells, for the formats that a spreadsheet opens.

use super::trace::Tracer;
use super::{Failure, Options, working};
use crate::i18n::say;
use crate::scene::scripts::unraised;
use crate::scene::{Role, Row, Text, ToText};
use crate::walkthrough::{Run, reason};

pub type Take<'a> = dyn FnMut(&[&Text]) -> Result<(), Failure> + 'a;

/// The working, or with `--detail` its trace, or the slides of a reason. The headers come first.
pub fn write(run: &Run, options: &Options, take: &mut Take) -> Result<(), Failure> {
    if run.is_reason {
        write_reason(run, take)
    } else if options.detailed {
        write_trace(run, options, take)
    } else {
        write_working(run, options, take)
    }
}

fn write_working(run: &Run, options: &Options, take: &mut Take) -> Result<(), Failure> {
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
        take(&Vec::from_iter(kept.iter().map(|&at| &columns[at].header)))?;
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
            take(&Vec::from_iter(cells))?;
        }
        Ok(())
    })
}

/// A row for each part of each step.
fn write_trace(run: &Run, options: &Options, take: &mut Take) -> Result<(), Failure> {
    let mut tracer = Tracer::new(run, options.dialect, options.look);
    let headers = Tracer::columns().into_iter().map(|column| column.header);
    let headers: Vec<Text> = [say!("trace-step")].into_iter().chain(headers).collect();
    take(&Vec::from_iter(headers.iter()))?;
    let mut state = run.start.clone();
    let mut number = 0_usize;
    while state.step() {
        options.budget.check()?;
        number += 1;
        for row in tracer.rows(&state.parts()) {
            if let Row::Cells(cells) = row {
                take(&Vec::from_iter([number.text()].iter().chain(&cells)))?;
            }
        }
    }
    Ok(())
}

/// A row for each slide.
fn write_reason(run: &Run, take: &mut Take) -> Result<(), Failure> {
    let headers = [say!("values-step"), say!("panel-why"), say!("panel-argument")];
    take(&Vec::from_iter(headers.iter()))?;
    for slide in run.start.onwards() {
        let (what, why, lines) = reason::in_words(&*slide);
        take(&Vec::from_iter([what, why, Text::join(lines, "  ")].iter()))?;
    }
    Ok(())
}

/// A cell that is a number or a fraction, as programs read it: `(−6.0·10⁻⁶)` becomes `-6.0e-6`.
pub fn number(cell: &str) -> Option<String> {
    let cell = cell.trim().replace('−', "-");
    let bare =
        cell.strip_prefix('(').and_then(|it| it.strip_suffix(')')).filter(|it| it.starts_with('-'));
    let written = bare.unwrap_or(cell.strip_prefix('+').unwrap_or(&cell));
    let (digits, raised) = written.split_once("·10").unwrap_or((written, ""));
    let size = digits.strip_prefix('-').unwrap_or(digits);
    let is_plain = size.starts_with(|first: char| first.is_ascii_digit())
        && size.chars().all(|letter| matches!(letter, '0'..='9' | '.' | ',' | '/'));
    let exponent: String = raised.chars().map(unraised).collect::<Option<_>>()?;
    is_plain
        .then(|| if raised.is_empty() { written.into() } else { format!("{digits}e{exponent}") })
}
