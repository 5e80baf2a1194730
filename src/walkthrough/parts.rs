//! The parts of a step: the lines that it ran, and the scrap paper that belongs to them.
//!
//! A line's message has the attributes `.why`, and `.note` or for a test `.yes` and `.no`. A test
//! whose `.why` only fits a yes also has `.no-why`. They can name every value that the engine has
//! reported, as it is after the line, and `$was`, the value that its first assignment replaced.

use super::listing::Listing;
use super::numbers::has_few_digits;
use super::question::{ask, blank};
use super::variables::{Variables, Writer, symbol};
use super::{Calculation, Inner, Question, Scrap};
use crate::engine::trace::{Entry, Line};
use crate::i18n::{Language, attribute, say};
use crate::scene::{Narration, Text, Variable, formula};

#[derive(Clone)]
pub struct Part {
    pub kind: PartKind,
    /// The line of the listing that is run or worked out.
    pub line: usize,
    /// The line with its values put in, or the calculation.
    pub note: Text,
    pub narration: Narration,
    pub variables: Variables,
    pub shown_variables: Vec<Variable>,
    pub question: Option<Question>,
    pub inner: Option<Inner>,
    /// Whether the step's event has happened, so that its picture and its row may be seen.
    pub has_happened: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PartKind {
    Line,
    Calculation,
}

/// `before_event` of the entries came before the step's event.
pub fn of(
    entries: &[Entry],
    before_event: usize,
    mut scraps: Vec<(Line, Scrap)>,
    listing: &Listing,
    variables: Variables,
    write: &Writer,
) -> Vec<Part> {
    let mut maker = Maker { listing, variables, write };
    let mut parts = Vec::new();
    let runs = |line: Line, entry: &Entry| matches!(entry, Entry::Ran(ran, _) if *ran == line);
    let main_line = entries[..before_event].iter().rposition(|it| matches!(it, Entry::Ran(..)));
    for (place, entry) in entries.iter().enumerate() {
        let (line, outcome) = match entry {
            Entry::Ran(line, outcome) => (*line, *outcome),
            Entry::Set(..) => continue,
            Entry::Given(..) => {
                maker.variables.take(entry.clone());
                continue;
            }
        };
        let later = &entries[place + 1..];
        let is_last_run = !later.iter().any(|entry| runs(line, entry));
        let scrap = scraps.extract_if(.., |(worked, _)| is_last_run && *worked == line);
        let scrap = scrap.fold(Scrap::default(), |all, (_, more)| all.then(more));
        let is_worked_out = !scrap.calculations.is_empty();

        for calculation in scrap.calculations {
            let part = maker.calculation(line, calculation);
            parts.push(Part { has_happened: Some(place) > main_line, ..part });
        }
        let assignments = later.iter().take_while(|entry| matches!(entry, Entry::Set(..)));
        let part = maker.line(line, outcome, assignments);
        parts.push(Part {
            // The scrap paper has just given the value away.
            question: part.question.filter(|_| !is_worked_out),
            inner: scrap.inner,
            has_happened: Some(place) >= main_line,
            ..part
        });
    }
    debug_assert!(scraps.is_empty(), "{} is worked out but did not run", scraps[0].0.name);
    parts
}

struct Maker<'a> {
    listing: &'a Listing,
    variables: Variables,
    write: &'a Writer<'a>,
}

impl Maker<'_> {
    fn part(&self, kind: PartKind, line: Line, note: Text, narration: Narration) -> Part {
        Part {
            kind,
            line: self.listing.place_of(line),
            note,
            narration,
            variables: self.variables.clone(),
            shown_variables: self.variables.shown(&[], self.write),
            question: None,
            inner: None,
            has_happened: false,
        }
    }

    fn calculation(&self, line: Line, calculation: Calculation) -> Part {
        let Calculation { line: written, purpose, asked, inner } = calculation;
        let question =
            asked.filter(|(_, value)| has_few_digits(value)).map(|(expression, value)| {
                let wording = ask!("part-ask-calculation", expression);
                Question::numbers(wording, formula!("{} = {}", expression, blank()), [value])
            });
        let narration = Narration { what: written.clone(), why: purpose };
        Part { question, inner, ..self.part(PartKind::Calculation, line, written, narration) }
    }

    fn line<'e>(
        &mut self,
        line: Line,
        outcome: Option<bool>,
        assignments: impl Iterator<Item = &'e Entry>,
    ) -> Part {
        let before = self.variables.clone();
        let mut assigned = Vec::new();
        for entry in assignments {
            if let Entry::Set(name, _) = entry
                && before.is_declared(name)
            {
                assigned.push(*name);
            }
            self.variables.take(entry.clone());
        }

        let mut values = self.variables.for_message(self.write);
        let was = assigned.first().and_then(|name| Some((self.write)(name, before.get(name)?)));
        values.extend(was.map(|was| ("was", was.text)));
        let note = match outcome {
            None => attribute(line.name, "note", &values),
            Some(true) => attribute(line.name, "yes", &values),
            Some(false) => attribute(line.name, "no", &values),
        };
        let has_own_reason =
            outcome == Some(false) && Language::English.has(&format!("{}.no-why", line.name));
        let why = attribute(line.name, if has_own_reason { "no-why" } else { "why" }, &values);
        let narration = Narration { what: note.clone(), why };
        Part {
            shown_variables: self.variables.shown(&assigned, self.write),
            question: self.question(line, outcome, &assigned, &before),
            ..self.part(PartKind::Line, line, note, narration)
        }
    }

    /// Asks how a test comes out, or what a line assigns.
    fn question(
        &self,
        line: Line,
        outcome: Option<bool>,
        assigned: &[&str],
        before: &Variables,
    ) -> Option<Question> {
        let code = say!(line.name);
        let values =
            Text::list(before.shown(&[], self.write).iter().map(|variable| &variable.text));
        if let Some(holds) = outcome {
            let choices = vec![say!("part-holds"), say!("part-fails")];
            let right = if holds { 1 } else { 2 };
            return Some(Question::choice(ask!("part-ask-test", code, values), choices, right));
        }
        let name = assigned.first()?;
        let value = self.variables.get(name)?;
        let exact = value.exact().filter(has_few_digits)?;
        // A value that the lesson shows rounded cannot be asked for exactly.
        (self.write)(name, value).is_exact.then(|| {
            let name = symbol(name);
            let wording = ask!("part-ask-value", code, name, values);
            Question::numbers(wording, formula!("{} = {}", name, blank()), [exact])
        })
    }
}
