//! The lines that an engine runs, as pseudocode and in the languages of programmers.

use std::sync::OnceLock;

use super::Dialect;
use super::program::Program;
use super::variables::{Variables, Writer};
use crate::engine::trace::{Entry, Line};
use crate::i18n::say;
use crate::scene::{Code, Text};

/// On the screen, where width is dear.
const INDENT: &str = "  ";

pub struct Listing {
    pub lines: Vec<Line>,
    pub changed: Vec<usize>,
    program_file: Option<&'static str>,
    program: OnceLock<Program>,
}

impl Listing {
    pub fn new(lines: Vec<Line>, changed: &[Line], program_file: Option<&'static str>) -> Self {
        let changed = (0..lines.len()).filter(|&place| changed.contains(&lines[place])).collect();
        Self { lines, changed, program_file, program: OnceLock::new() }
    }

    pub fn place_of(&self, line: Line) -> usize {
        let place = self.lines.iter().position(|listed| *listed == line);
        place.unwrap_or_else(|| panic!("{} ran but is not in the listing", line.name))
    }

    /// The pseudocode after a step, with the variables that were as given before it.
    pub fn marked(
        &self,
        entries: &[Entry],
        before_event: usize,
        mut variables: Variables,
        write: &Writer,
    ) -> Code {
        let mut ran = Vec::new();
        let mut assigned = Vec::new();
        let mut active = None;
        for (place, entry) in entries.iter().enumerate() {
            match entry {
                Entry::Ran(line, _) => ran.push(self.place_of(*line)),
                Entry::Set(name, _) => assigned.push(*name),
                Entry::Given(..) => {}
            }
            if place < before_event {
                active = ran.last().copied();
            }
            variables.take(entry.clone());
        }
        Code {
            source: self.source(Dialect::Pseudo),
            active,
            ran,
            changed: self.changed.clone(),
            notes: Vec::new(),
            variables: variables.shown(&assigned, write),
        }
    }

    pub fn has_dialects(&self) -> bool {
        self.program_file.is_some()
    }

    pub fn program(&self) -> Option<&Program> {
        self.program_file.map(|file| self.program.get_or_init(|| Program::parse(file)))
    }

    pub fn source(&self, dialect: Dialect) -> Text {
        let program = (dialect != Dialect::Pseudo).then(|| self.program()).flatten();
        let Some(program) = program else {
            let line = |line: &Line| Text::symbols(INDENT.repeat(line.depth)) + say!(line.name);
            return Text::join(self.lines.iter().map(line), "\n");
        };
        Text::words(&program.listing(dialect, &self.lines, INDENT).join("\n"))
    }
}
