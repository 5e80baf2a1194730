//! What the user asked for, before any lesson has read it.

use std::ops::{Range, RangeInclusive};

use super::{Catalogue, Lesson, Remarks};
use crate::i18n::Language;
use crate::input::{ErrorKind, Line, NumberKind, RESULT_DIGITS, Reading, STEPPING_DIGITS, Value};
use crate::math::{BigInt, Budget};
use crate::refusal::Refusal;
use crate::settings::Settings;

#[derive(Clone, Debug)]
pub struct Request {
    /// The lessons among which it is routed, and which a lesson may open in its turn.
    pub catalogue: Catalogue,
    pub command: &'static str,
    /// The command that a lesson such as `compare` is about.
    pub subject: Option<&'static str>,
    pub line: Line,
    pub settings: Settings,
    /// The language that the input is written in.
    pub lang: Language,
    pub purpose: Purpose,
    /// Whether `@FILE` may be read.
    pub files: bool,
    pub budget: Budget,
    pub remarks: Remarks,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// Someone steps through it and can take part.
    Interact,
    /// The steps are printed or recorded.
    Print,
    Result,
}

impl Request {
    /// The lesson that the command, the method and the input mean.
    pub fn lesson(&self) -> Result<&'static Lesson, Refusal> {
        self.catalogue.route(self)
    }

    /// With no input, the lesson's first example stands in.
    pub fn or_example(mut self) -> Result<Self, Refusal> {
        if !self.line.is_empty() {
            return Ok(self);
        }
        let lesson = match self.subject {
            Some(subject) => self.catalogue.named(subject)?,
            None => self.lesson()?,
        };
        if let Some(example) = lesson.examples.get(lesson.default_example) {
            let example = self.catalogue.example(lesson, example)?;
            let keeps_settings = self.subject.is_none() && self.settings.names().next().is_none();
            self.settings = if keeps_settings { example.settings } else { self.settings };
            (self.subject, self.line, self.lang) =
                (self.subject.or(example.subject), example.line, example.lang);
        }
        Ok(self)
    }

    pub fn with(mut self, setting: &'static str, value: impl Into<String>) -> Self {
        self.settings.set(setting, Some(value.into()));
        Self { remarks: Remarks::default(), ..self }
    }

    pub fn method(&self) -> Option<&str> {
        self.settings.get("method")
    }

    pub fn max_digits(&self) -> usize {
        if self.purpose == Purpose::Result { RESULT_DIGITS } else { STEPPING_DIGITS }
    }

    pub fn reading(&self, usual: NumberKind) -> Reading {
        Reading { max_digits: self.max_digits(), files: self.files, ..self.lang.reading(usual) }
    }

    /// The values of a lesson that takes no units.
    pub fn list(
        &self,
        usual: NumberKind,
        count: RangeInclusive<usize>,
    ) -> Result<Vec<Value>, Refusal> {
        self.line.refuse_units()?;
        self.list_as(self.reading(usual), count)
    }

    pub fn list_as(
        &self,
        reading: Reading,
        count: RangeInclusive<usize>,
    ) -> Result<Vec<Value>, Refusal> {
        let values = self.line.values(reading, count.clone())?;
        if let Some(doubt) = self.line.doubt(&values, reading, &count) {
            self.remarks.doubt(doubt);
        }
        Ok(values)
    }

    /// Exactly `N` values.
    pub fn values<const N: usize>(&self, usual: NumberKind) -> Result<[Value; N], Refusal> {
        Ok(self.list(usual, N..=N)?.try_into().expect("as many values as were asked for"))
    }

    /// The one value of a lesson that has its own advice for a list.
    pub fn only_value(&self, usual: NumberKind, for_list: Refusal) -> Result<Value, Refusal> {
        let [value] = self.values(usual).map_err(|refusal| {
            let is_list = matches!(refusal.reading_error(), Some(ErrorKind::OneValueOnly { .. }));
            match refusal.span.clone().filter(|_| is_list) {
                Some(span) => for_list.at(span),
                None => refusal,
            }
        })?;
        Ok(value)
    }

    pub fn integers(&self, count: RangeInclusive<usize>) -> Result<Vec<BigInt>, Refusal> {
        Ok(self
            .list(NumberKind::Whole, count)?
            .iter()
            .map(Value::integer)
            .collect::<Result<_, _>>()?)
    }

    /// Reads a setting's value, if it was given. A refusal points into that value.
    pub fn setting<T>(
        &self,
        name: &'static str,
        usual: NumberKind,
        read: impl FnOnce(&Value) -> Result<T, Refusal>,
    ) -> Result<Option<T>, Refusal> {
        self.settings.read(name, self.reading(usual), read)
    }

    /// A setting that is a whole number within `range`.
    pub fn count(
        &self,
        name: &'static str,
        range: RangeInclusive<u64>,
    ) -> Result<Option<u64>, Refusal> {
        self.settings.count(name, range, self.lang)
    }

    /// What follows the command, as it would be typed.
    pub fn text(&self) -> String {
        self.locate(None).0
    }

    /// Whether the same values were typed, however they were parted.
    pub fn has_input_of(&self, other: &Self) -> bool {
        fn words(line: &Line) -> impl Iterator<Item = &str> {
            line.text().split([' ', ';', '"']).filter(|word| !word.is_empty())
        }
        self.subject == other.subject && words(&self.line).eq(words(&other.line))
    }

    /// The whole command with the place that a refusal is about, if it is about one.
    pub fn quote(&self, refusal: &Refusal) -> Option<(String, Range<usize>)> {
        let (text, place) = self.locate(Some(refusal));
        let shift = self.command.len() + 1;
        place.map(|place| {
            (format!("{} {text}", self.command), place.start + shift..place.end + shift)
        })
    }

    /// The text of the request, and the place in it that a refusal is about.
    pub fn locate(&self, refusal: Option<&Refusal>) -> (String, Option<Range<usize>>) {
        let shifted = |span: &Range<usize>, by: usize| span.start + by..span.end + by;
        let mut text = self.subject.map(|subject| format!("{subject} ")).unwrap_or_default();
        let in_input = refusal
            .filter(|refusal| refusal.setting.is_none())
            .and_then(|refusal| refusal.span.as_ref());
        let mut place = in_input.map(|span| shifted(span, text.len()));
        text += self.line.text();
        for name in self.settings.names() {
            let start = text.len() + 1;
            let value = Line::typed(self.settings.get(name).unwrap_or_default());
            let quote = if value.text().contains([' ', '\'']) { "\"" } else { "" };
            text += &format!(" --{name}{}{quote}", if value.is_empty() { "" } else { " " });
            let value_start = text.len();
            text.extend([value.text(), quote]);
            if let Some(refusal) = refusal.filter(|refusal| refusal.setting == Some(name)) {
                place = Some(
                    refusal
                        .span
                        .as_ref()
                        .map_or(start..text.len(), |span| shifted(span, value_start)),
                );
            }
        }
        (text, place)
    }
}
