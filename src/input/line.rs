//! The user's input as one text, and the values in it.

use std::ops::{Range, RangeInclusive};

use super::numeral::leading_digits;
use super::split::{self, Spaces};
use super::text::cleaned;
use super::token::{self, Kind, Token};
use super::{Error, ErrorKind, Reading, Value, latex};

/// One input. The boundaries between arguments are written into its text, as spaces and quotes,
/// so the text can be edited and read again.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Line {
    text: String,
}

impl Line {
    /// The arguments of a command, as the shell has cut them.
    pub fn from_arguments(arguments: &[String]) -> Self {
        let is_group = |text: &str| text.len() == 3 && leading_digits(text) == 3;
        // `sieve 1 500 000` lacks only its quotes, but `sieve 10 100` has a number too many.
        let grouped = arguments.iter().any(|text| is_group(text) && split::has_leading_zero(text));
        let mut text = String::new();
        let mut previous: Option<&str> = None;
        let arguments: Vec<String> = arguments.iter().map(|it| latex::as_plain(it)).collect();
        for argument in &arguments {
            if let Some(previous) = previous {
                let digits = previous.bytes().rev().take_while(u8::is_ascii_digit).count();
                let looks_grouped = (1..=3).contains(&digits) && leading_digits(argument) == 3;
                text += if looks_grouped && !grouped { "  " } else { " " };
            }
            if needs_quotes(argument) {
                text.extend(["\"", argument, "\""]);
            } else {
                text += argument;
            }
            previous = Some(argument);
        }
        Self::typed(&text)
    }

    /// What was typed into a field or written in a course.
    pub fn typed(text: &str) -> Self {
        Self { text: latex::as_plain(&cleaned(text)) }
    }

    /// The text that the spans of values and errors refer to.
    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn is_empty(&self) -> bool {
        self.text.trim().is_empty()
    }

    /// The values of the line. How many are wanted settles whether `44,12` is a pair or a decimal.
    pub fn values(
        &self,
        reading: Reading,
        count: RangeInclusive<usize>,
    ) -> Result<Vec<Value>, Error> {
        // With several values wanted, joining could turn a list that is too long into a wrong one.
        let last_resort = if *count.end() == 1 { Spaces::Join } else { Spaces::Separate };
        let readings = split::comma_readings(&self.text, reading)?;
        let mut likeliest = None;
        for tokens in &readings {
            for spaces in [Spaces::Yield, last_resort] {
                let pieces = split::pieces(&self.text, tokens, spaces)?;
                if count.contains(&pieces.len()) {
                    return self.parse(&pieces, reading);
                }
                let settled = *count.end() == 1 && is_list_with_negatives(&pieces);
                likeliest.get_or_insert(pieces);
                if settled {
                    break;
                }
            }
        }
        // A fault within a value says more than the number of values does.
        let pieces = likeliest.unwrap_or_default();
        self.parse(&pieces, reading)?;
        let spans: Vec<_> = pieces.iter().map(|piece| token::span_of(piece)).collect();
        Err(self.miscounted(&spans, &count, ""))
    }

    /// How many values there seem to be, without reading them or opening a file.
    pub fn count(&self, reading: Reading, count: RangeInclusive<usize>) -> Option<usize> {
        let readings = split::comma_readings(&self.text, reading).ok()?;
        let attempts = readings.iter().flat_map(|tokens| {
            [Spaces::Yield, Spaces::Separate]
                .map(|spaces| split::pieces(&self.text, tokens, spaces))
        });
        attempts.filter_map(|pieces| Some(pieces.ok()?.len())).find(|found| count.contains(found))
    }

    /// Exactly `N` values.
    pub fn fixed<const N: usize>(&self, reading: Reading) -> Result<[Value; N], Error> {
        let values = self.values(reading, N..=N)?;
        values.try_into().map_err(|_| ErrorKind::Empty.at(&self.end()))
    }

    pub(super) fn parse(&self, pieces: &[&[Token]], reading: Reading) -> Result<Vec<Value>, Error> {
        pieces.iter().map(|piece| Value::parse(&self.text, piece, reading, pieces.len())).collect()
    }

    /// The empty span after the last character.
    pub(super) fn end(&self) -> Range<usize> {
        self.text.len()..self.text.len()
    }

    /// The refusal shows the user's own values, as many as are wanted.
    pub(super) fn miscounted(
        &self,
        spans: &[Range<usize>],
        count: &RangeInclusive<usize>,
        unit: &str,
    ) -> Error {
        let found = spans.len();
        let own = spans.iter().map(|span| self.text[span.clone()].to_owned());
        let listed = |wanted| {
            let made_up = (2..).map(|count| format!("{} {unit}", 6 * count).trim_end().to_owned());
            own.clone().chain(made_up).take(wanted).collect::<Vec<_>>().join("; ")
        };
        match (spans.get(*count.end()), spans.last()) {
            (Some(extra), Some(last)) => {
                let span = extra.start..last.end;
                let wanted = *count.end();
                let fitting = listed(wanted);
                match wanted {
                    1 => ErrorKind::OneValueOnly { fitting }.at(&span),
                    _ => ErrorKind::TooManyValues { wanted, found, fitting }.at(&span),
                }
            }
            (_, Some(_)) => {
                let wanted = *count.start();
                ErrorKind::TooFewValues { wanted, found, fitting: listed(wanted) }.at(&self.end())
            }
            (_, None) => ErrorKind::Empty.at(&self.end()),
        }
    }
}

/// `20 -5` is two numbers rather than a difference, even where only one is wanted.
fn is_list_with_negatives(pieces: &[&[Token]]) -> bool {
    let is_number = |piece: &[Token]| matches!(piece, [Token { kind: Kind::Number, .. }]);
    let is_negative = |piece: &[Token]| matches!(piece, [Token { kind: Kind::Minus, .. }, size @ ..] if is_number(size));
    pieces.iter().all(|piece| is_number(piece) || is_negative(piece))
        && pieces.iter().skip(1).any(|piece| is_negative(piece))
}

/// Quotes keep an argument with spaces together. One that has its own quotes needs no more.
fn needs_quotes(argument: &str) -> bool {
    let has_quotes = argument.contains('"') || argument.starts_with(token::is_quote);
    !has_quotes && (argument.is_empty() || argument.contains(char::is_whitespace))
}
