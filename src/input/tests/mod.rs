//! The parser as its callers see it.

mod accepted;
mod messages;
mod random;
mod refused;
mod rings;
mod structures;

use std::ops::RangeInclusive;

use super::*;

const ENGLISH: Reading = Reading {
    decimal_mark: '.',
    usual: NumberKind::Whole,
    max_digits: STEPPING_DIGITS,
    files: true,
};
const GERMAN: Reading = Reading { decimal_mark: ',', ..ENGLISH };
const ENGLISH_DECIMAL: Reading = Reading { usual: NumberKind::Decimal, ..ENGLISH };
const GERMAN_DECIMAL: Reading = Reading { usual: NumberKind::Decimal, ..GERMAN };

const ONE: RangeInclusive<usize> = 1..=1;
const SEVERAL: RangeInclusive<usize> = 2..=usize::MAX;

fn arguments(arguments: &[&str]) -> Line {
    Line::from_arguments(&arguments.iter().map(ToString::to_string).collect::<Vec<_>>())
}

/// The values of a line as fractions, with a space between them.
fn fractions(line: &Line, reading: Reading, count: RangeInclusive<usize>) -> Result<String, Error> {
    let values = line.values(reading, count)?;
    let written = values.iter().map(|value| Ok(value.rational()?.to_string()));
    Ok(written.collect::<Result<Vec<_>, Error>>()?.join(" "))
}

/// The id of the refusal's message, and the line with «» around its span.
fn marked(line: &Line, error: &Error) -> (&'static str, String) {
    let mut text = line.text().to_owned();
    text.insert(error.span.end, '»');
    text.insert(error.span.start, '«');
    (error.kind.key().trim_start_matches("input-"), text)
}

/// Checks that each line, without its «», is refused for this reason at this place.
#[track_caller]
fn assert_refused<T: std::fmt::Debug>(
    cases: &[(&str, &str)],
    read: impl Fn(&Line) -> Result<T, Error>,
) {
    for (key, text) in cases {
        let line = Line::typed(&text.replace(['«', '»'], ""));
        assert_eq!(marked(&line, &read(&line).expect_err(text)), (*key, text.to_string()));
    }
}
