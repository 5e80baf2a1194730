//! What has been practised, kept from one day to the next. Only practice writes it.

mod file;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use crate::practice::{Exercise, Series};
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

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Outcome {
    Solved,
    /// Its answers had just been seen, so it is no longer missed but earns nothing.
    SolvedOnRetry,
    Missed,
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

    fn note_miss(&mut self, exercise: &Exercise, is_missed: bool) {
        let this = Missed { level: exercise.level.number(), ticket: exercise.ticket };
        self.missed.retain(|missed| *missed != this);
        if is_missed {
            self.missed.push(this);
            self.missed.drain(..self.missed.len().saturating_sub(MOST_MISSED));
        }
    }
}

/// A ticket means nothing without its series. Those of a book stand under an id of their own,
/// which keeps the file one that every release can read.
fn id_of_misses(lesson: &Lesson, series: Series) -> String {
    match series {
        Series::Numbered => lesson.id.to_owned(),
        Series::Book => format!("{}.book", lesson.id),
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
        [Series::Numbered, Series::Book].into_iter().flat_map(move |series| {
            let record = self.records.get(&id_of_misses(lesson, series));
            let missed = record.into_iter().flat_map(|record| &record.missed);
            missed.filter_map(move |it| {
                Exercise::new(lesson, Level::numbered(it.level.into())?, series, it.ticket)
            })
        })
    }

    /// Adds an outcome to the file as it is now. If that fails, it lasts as long as this value.
    pub fn record(&mut self, exercise: &Exercise, outcome: Outcome) {
        let lesson = exercise.run.lesson;
        let note = |records: &mut Records| {
            let count =
                exercise.level.pick(records.entry(lesson.id.into()).or_default().solved.each_mut());
            *count = count.saturating_add((outcome == Outcome::Solved).into());
            let misses = records.entry(id_of_misses(lesson, exercise.series)).or_default();
            misses.note_miss(exercise, outcome == Outcome::Missed);
        };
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
