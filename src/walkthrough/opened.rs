//! A step that is gone through part by part.

use super::{Dialect, Part, PartKind, Run, Walkthrough};
use crate::i18n::say;
use crate::scene::{Code, Column, Narration, Row, Scene, Table, ToText, Tone};

#[derive(Clone)]
pub struct Opened {
    /// Its picture and its working stand until the step's event has happened.
    before: Walkthrough,
    step: Walkthrough,
    parts: Vec<Part>,
    /// The part that is shown.
    pub place: usize,
}

impl Opened {
    /// At the first part, if the step has any.
    pub fn new(before: Walkthrough, step: Walkthrough) -> Option<Self> {
        let parts = step.parts();
        (!parts.is_empty()).then_some(Self { before, step, parts, place: 0 })
    }

    pub fn at_last_part(self) -> Self {
        Self { place: self.parts.len() - 1, ..self }
    }

    pub fn parts(&self) -> &[Part] {
        &self.parts
    }

    pub fn part(&self) -> &Part {
        &self.parts[self.place]
    }

    pub fn next_part(&self) -> Option<&Part> {
        self.parts.get(self.place + 1)
    }

    /// Whether this part is the one that changes the picture.
    pub fn has_just_happened(&self) -> bool {
        self.parts.iter().position(|part| part.has_happened) == Some(self.place)
    }

    pub fn scene(&self, run: &Run, rows: usize, dialect: Dialect) -> Scene {
        let part = self.part();
        let so_far = &self.parts[..=self.place];
        let scene =
            run.scene(if part.has_happened { &self.step } else { &self.before }, rows, dialect);
        let lines = || so_far.iter().filter(|part| part.kind == PartKind::Line);
        let code = Code {
            active: Some(part.line),
            ran: lines().map(|part| part.line).collect(),
            notes: lines().map(|part| (part.line, part.note.clone())).collect(),
            variables: part.shown_variables.clone(),
            ..scene.code
        };
        let what = match part.kind {
            PartKind::Line => part.narration.what.clone().bold(),
            PartKind::Calculation => part.narration.what.toned(Tone::Focus),
        };
        Scene {
            working: self.scrap_paper().unwrap_or(scene.working),
            headline: part.note.clone(),
            code,
            narration: Narration { what, why: part.narration.why.clone() },
            ..scene
        }
    }

    /// The calculations so far for the line that is being worked out.
    fn scrap_paper(&self) -> Option<Table> {
        let is_calculation = |part: &&Part| part.kind == PartKind::Calculation;
        let latest = self.parts[..=self.place].iter().rev().take_while(is_calculation);
        let mut rows: Vec<Row> = latest.map(|part| Row::Note(part.note.clone())).collect();
        rows.reverse();
        (!rows.is_empty()).then(|| Table {
            title: say!("panel-scrap"),
            columns: vec![Column::left("")],
            rows,
            has_earlier_rows: false,
        })
    }
}
