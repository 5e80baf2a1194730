//! Runs an engine under a lesson that explains it, and keeps the history and the variables.

use std::cell::OnceCell;
use std::mem;
use std::sync::Arc;

use super::explained::{Advance, Explained, Pair, Past};
use super::listing::Listing;
use super::state::{State, Task, Writing};
use super::variables::Variables;
use super::{
    Answer, Beat, Cost, Dialect, Explain, Inspection, Opening, Part, Question, Reason, Recent,
    Step, Turn, Walkthrough, parts,
};
use crate::engine::trace::{Algorithm, Entry, Traced, Value};
use crate::refusal::Refusal;
use crate::scene::{Code, Narration, Picture, Row, Text};

#[derive(Clone)]
struct Stepper {
    lesson: Box<dyn Explained>,
    opening: Arc<Opening>,
    listing: Arc<Listing>,
    /// What this step ran, and how much of that came before its event.
    entries: Vec<Entry>,
    before_event: usize,
    beat: Beat,
    is_passing: bool,
    /// As they were before the lines of this step ran.
    variables: Variables,
    history: Recent<dyn Past>,
    /// Kept once it is asked for, since a frame asks several times. Nothing at step 0.
    texts: OnceCell<Option<Arc<StepTexts>>>,
}

struct StepTexts {
    narration: Narration,
    headline: Option<Text>,
    tip: Option<Text>,
    writing: Writing,
}

impl Walkthrough {
    /// Step 0 of a lesson, with an engine that has not started.
    pub fn new<E: Explain>(lesson: E, mut engine: E::Engine) -> Self {
        engine.trace().record();
        let opening = lesson.opening(&engine);
        let listing = Listing::new(engine.listing(), &opening.changed_lines, E::PROGRAM);
        let names = engine.variables();
        Self::stepping(Box::new(Pair { lesson, engine, event: None }), opening, listing, names)
    }

    fn stepping(
        lesson: Box<dyn Explained>,
        opening: Opening,
        listing: Listing,
        names: &[&'static str],
    ) -> Self {
        let listing = Arc::new(listing);
        let task = Task {
            text: opening.task.clone(),
            columns: opening.columns.clone(),
            numbers: opening.numbers.clone(),
            method: opening.method,
            shortfall: opening.shortfall.clone(),
            listing: Some(listing.clone()),
        };
        let stepper = Stepper {
            variables: arguments(lesson.clone(), names),
            lesson,
            opening: Arc::new(opening),
            listing,
            entries: Vec::new(),
            before_event: 0,
            beat: Beat::Round,
            is_passing: false,
            history: Recent::default(),
            texts: OnceCell::new(),
        };
        Self::of(task, stepper)
    }
}

/// The variables that have a value before the first line runs.
fn arguments(mut lesson: Box<dyn Explained>, names: &[&'static str]) -> Variables {
    let mut variables = Variables::named(names);
    let entries = lesson.advance().into_iter().flat_map(|first| first.entries);
    entries.take_while(|entry| matches!(entry, Entry::Given(..))).for_each(|it| variables.take(it));
    variables
}

impl Stepper {
    fn texts(&self) -> Option<&StepTexts> {
        self.texts.get_or_init(|| Some(Arc::new(self.lesson.told()?.into()))).as_deref()
    }

    fn opening_writing(&self) -> Writing {
        Writing { amended: None, added: self.opening.rows.clone() }
    }
}

impl From<Step<'_>> for StepTexts {
    fn from(mut step: Step) -> Self {
        Self {
            narration: step.narration.clone(),
            headline: step.headline.take(),
            tip: step.tip.take(),
            writing: step.into(),
        }
    }
}

impl From<Step<'_>> for Writing {
    fn from(step: Step) -> Self {
        Self { amended: step.amended_row, added: step.rows }
    }
}

/// At most so many, from what the steps wrote, latest first. It also says whether there are more.
/// An amended row stands in for the last row before it, so that one is passed over.
fn last_rows(backwards: &mut dyn Iterator<Item = Writing>, most: usize) -> (Vec<Row>, bool) {
    let mut rows = Vec::new();
    let mut is_amended = false;
    for Writing { amended, added } in backwards {
        let amends = amended.is_some();
        for row in added.into_iter().rev().chain(amended) {
            if !std::mem::take(&mut is_amended) {
                rows.push(row);
            }
        }
        is_amended |= amends;
        if rows.len() > most {
            break;
        }
    }
    let has_earlier = rows.len() > most;
    (rows.into_iter().take(most).rev().collect(), has_earlier)
}

impl State for Stepper {
    fn duplicate(&self) -> Box<dyn State> {
        Box::new(self.clone())
    }

    fn step(&mut self) -> bool {
        let Some(Advance { beat, entries, before_event, past }) = self.lesson.advance() else {
            return false;
        };
        self.texts.take();
        self.beat = beat;
        self.before_event = before_event;
        self.is_passing = past.is_none();
        if let Some(past) = past {
            self.history.push(past);
        }
        for earlier in mem::replace(&mut self.entries, entries) {
            self.variables.take(earlier);
        }
        true
    }

    fn step_as_json(&mut self) -> Option<serde_json::Result<String>> {
        self.step().then(|| self.lesson.event_as_json())?
    }

    fn beat(&self) -> Beat {
        self.beat
    }

    fn narration(&self) -> Narration {
        self.texts().map_or(&self.opening.narration, |texts| &texts.narration).clone()
    }

    fn picture(&self) -> Picture {
        self.lesson.picture().unwrap_or_else(|| self.opening.picture.clone())
    }

    fn last_rows(&self, most: usize) -> (Vec<Row>, bool) {
        let passing = self.is_passing.then(|| self.texts()).flatten().map(|it| it.writing.clone());
        let kept = self.history.iter().rev().map(|(_, past)| past.writing().clone());
        let is_complete = self.history.count() == 0 || self.history.get(0).is_some();
        let backwards = passing.into_iter().chain(kept);

        let mut backwards = backwards.chain(is_complete.then(|| self.opening_writing()));
        let (rows, has_earlier) = last_rows(&mut backwards, most);
        (rows, has_earlier || !is_complete)
    }

    fn writing(&self) -> Writing {
        if self.is_passing {
            return Writing::default();
        }
        self.texts().map_or_else(|| self.opening_writing(), |texts| texts.writing.clone())
    }

    fn answer(&self) -> Answer {
        self.lesson.answer()
    }

    fn question(&self) -> Option<Question> {
        self.lesson.told()?.question.map(|question| question())
    }

    fn code(&self) -> Code {
        let write = |name: &str, value: &Value| self.lesson.variable(name, value);
        self.listing.marked(&self.entries, self.before_event, self.variables.clone(), &write)
    }

    fn parts(&self) -> Vec<Part> {
        let Some(step) = self.lesson.told() else { return Vec::new() };
        let scraps = step.scraps.into_iter().map(|(line, scrap)| (line, scrap())).collect();
        let write = |name: &str, value: &Value| self.lesson.variable(name, value);
        let variables = self.variables.clone();
        let mut parts =
            parts::of(&self.entries, self.before_event, scraps, &self.listing, variables, &write);
        parts.iter_mut().for_each(|part| part.has_happened |= step.is_drawn_first);
        parts
    }

    fn headline(&self) -> Option<Text> {
        self.texts()?.headline.clone()
    }

    fn tip(&self) -> Option<Text> {
        self.texts()?.tip.clone()
    }

    fn summary(&self) -> Option<Text> {
        self.lesson.summary()
    }

    fn cost(&self) -> Option<Cost> {
        self.lesson.cost()
    }

    fn reason(&self) -> Option<Reason> {
        self.lesson.reason()
    }

    fn program(&self, dialect: Dialect) -> Option<Result<Text, Refusal>> {
        let program = self.listing.program()?;
        let values = self.lesson.program_values(dialect);
        Some(values.map(|values| program.whole(dialect, &self.listing.lines, &values)))
    }

    fn inspect(&self, spot: u64) -> Option<Inspection> {
        self.lesson.inspect(spot)
    }

    fn turn(&self) -> Option<Turn> {
        self.lesson.turn()
    }
}
