//! What has been practised, kept from one day to the next. Only practice writes it.

mod file;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use crate::practice::{Exercise, Task};
use crate::refusal::{Refusal, refuse};
use crate::scene::{Text, ToText, Tone};
use crate::walkthrough::{Lesson, Level};

/// A level is mastered after this many exercises without a mistake or a hint.
const MASTERY: u32 = 4;
/// Of a lesson's missed exercises, the oldest beyond this many are forgotten.
const MOST_MISSED: usize = 10;

pub struct Progress {
    folder: Option<PathBuf>,
    records: Records,
    problem: Option<Refusal>,
}

/// By lesson id. The ids of another release stay as they are.
type Records = BTreeMap<String, Record>;

#[derive(Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Record {
    /// The exercises solved without a mistake or a hint, at each level.
    solved: [u32; 3],
    /// The oldest first.
    missed: Vec<Missed>,
}

#[derive(PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Missed {
    level: u8,
    ticket: u32,
}

impl Record {
    fn has_mastered(&self, level: Level) -> bool {
        level.pick(self.solved) >= MASTERY
    }

    fn note(&mut self, task: &Task, solved: bool) {
        let Exercise { level, ticket, .. } = *task.exercise();
        let this = Missed { level: level.number(), ticket };
        self.missed.retain(|missed| *missed != this);
        if !solved {
            self.missed.push(this);
            self.missed.drain(..self.missed.len().saturating_sub(MOST_MISSED));
        } else if !matches!(task, Task::Retry(_)) {
            let count = level.pick(self.solved.each_mut());
            *count = count.saturating_add(1);
        }
    }
}

impl Progress {
    /// What cannot be read counts as nothing practised, and [`Self::problem`] says why.
    pub fn load() -> Self {
        Self::in_folder(file::data_folder())
    }

    pub fn in_folder(folder: Option<PathBuf>) -> Self {
        let read = folder.as_deref().map_or(Ok(Records::new()), file::read);
        Self { folder, problem: read.as_ref().err().cloned(), records: read.unwrap_or_default() }
    }

    /// Why progress is not being kept.
    pub fn problem(&self) -> Option<Refusal> {
        self.problem.clone()
    }

    /// A dot for each level, filled once it is mastered. Empty for a lesson never practised.
    pub fn badge(&self, lesson: &Lesson) -> Text {
        let dot = |record: &Record, level| match record.has_mastered(level) {
            true => "●".toned(Tone::Good),
            false => "○".toned(Tone::Faint),
        };
        let record = self.records.get(lesson.id);
        record.iter().flat_map(|record| Level::ALL.map(|level| dot(record, level))).collect()
    }

    /// The level after the highest that is mastered. Of several lessons, the middle one decides.
    pub fn level(&self, lessons: &[&Lesson]) -> Level {
        let level_of = |lesson: &&Lesson| {
            let record = self.records.get(lesson.id);
            let mastered = Level::ALL
                .into_iter()
                .rfind(|&level| record.is_some_and(|it| it.has_mastered(level)));
            mastered.map_or(Level::Easy, |it| it.pick([Level::Medium, Level::Hard, Level::Hard]))
        };
        let mut levels: Vec<Level> = lessons.iter().map(level_of).collect();
        levels.sort();
        levels.get(levels.len() / 2).copied().unwrap_or(Level::Easy)
    }

    /// The exercises that were missed and have not been solved since, the oldest first.
    pub fn missed(&self, lesson: &'static Lesson) -> impl Iterator<Item = Exercise> {
        let missed = self.records.get(lesson.id).into_iter().flat_map(|record| &record.missed);
        missed.filter_map(move |it| {
            Exercise::new(lesson, Level::numbered(it.level.into())?, it.ticket)
        })
    }

    /// Adds an outcome to the file as it is now. If that fails, it lasts as long as this value.
    pub fn record(&mut self, task: &Task, solved: bool) {
        let id = task.exercise().run.lesson.id;
        let note = |records: &mut Records| records.entry(id.into()).or_default().note(task, solved);
        match self.folder().and_then(|folder| file::update(folder, note)) {
            Ok(records) => (self.records, self.problem) = (records, None),
            Err(problem) => {
                note(&mut self.records);
                self.problem = Some(problem);
            }
        }
    }

    /// Starts afresh, and says under which name the old file is kept, if there was one.
    pub fn reset(self) -> Result<Option<PathBuf>, Refusal> {
        file::set_aside(self.folder()?)
    }

    fn folder(&self) -> Result<&std::path::Path, Refusal> {
        self.folder.as_deref().ok_or_else(|| refuse!("progress-no-home").circumstantial())
    }
}
