//! Runs an engine under a lesson that explains it, and keeps the history and the variables.

use std::sync::{Arc, OnceLock};

use super::explain::EventOf;
use super::listing::Listing;
use super::state::{State, Task, Writing};
use super::variables::Variables;
use super::{
    Answer, Beat, Cost, Dialect, Explain, Inspection, Moment, Opening, Part, Question, Reason,
    Recent, Step, Turn, Walkthrough, Written, parts,
};
use crate::engine::trace::{Algorithm, Entry, Report, Traced, Value};
use crate::refusal::Refusal;
use crate::scene::{Code, Narration, Picture, Row, Text};

#[derive(Clone)]
struct Stepper<E: Explain> {
    engine: E::Engine,
    lesson: E,
    opening: Arc<Opening>,
    listing: Arc<Listing>,
    /// Nothing at step 0.
    report: Option<Report<EventOf<E>>>,
    beat: Beat,
    /// As they were before the lines of this step ran.
    variables: Variables,
    history: Recent<Past<E>>,
}

/// A step that the working may still show.
struct Past<E: Explain> {
    lesson: E,
    event: EventOf<E>,
    /// Made when it is first shown, since a seek passes millions of steps that never are.
    writing: OnceLock<Writing>,
}

impl<E: Explain> Past<E> {
    fn writing(&self) -> Writing {
        self.writing.get_or_init(|| writing_of(self.lesson.step(&self.event))).clone()
    }
}

impl Walkthrough {
    /// Step 0 of a lesson, with an engine that has not started.
    pub fn new<E: Explain>(lesson: E, mut engine: E::Engine) -> Self {
        engine.trace().record();
        let opening = lesson.opening(&engine);
        let listing = Arc::new(Listing::new(engine.listing(), &opening.changed_lines, E::PROGRAM));
        let task = Task {
            text: opening.task.clone(),
            columns: opening.columns.clone(),
            numbers: opening.numbers.clone(),
            method: opening.method,
            shortfall: opening.shortfall.clone(),
            listing: Some(listing.clone()),
        };
        let stepper = Stepper {
            variables: arguments(&engine),
            engine,
            lesson,
            opening: Arc::new(opening),
            listing,
            report: None,
            beat: Beat::Round,
            history: Recent::default(),
        };
        Self::of(task, stepper)
    }
}

/// The variables that have a value before the first line runs.
fn arguments(engine: &impl Algorithm) -> Variables {
    let mut variables = Variables::named(engine.variables());
    let entries = engine.clone().next_report().into_iter().flat_map(|report| report.entries);
    entries.take_while(|entry| matches!(entry, Entry::Given(..))).for_each(|it| variables.take(it));
    variables
}

impl<E: Explain> Stepper<E> {
    fn told(&self) -> Option<Step<'_>> {
        self.report.as_ref().map(|report| self.lesson.step(&report.event))
    }

    fn moment(&self) -> Option<Moment<'_, E>> {
        let event = &self.report.as_ref()?.event;
        Some(Moment { event, engine: &self.engine })
    }

    fn is_passing(&self) -> bool {
        self.report.as_ref().is_some_and(|report| self.lesson.is_passing(&report.event))
    }

    fn write(&self, name: &str, value: &Value) -> Written {
        self.lesson.variable(name, value)
    }

    fn opening_writing(&self) -> Writing {
        Writing { amended: None, added: self.opening.rows.clone() }
    }
}

fn writing_of(step: Step) -> Writing {
    Writing { amended: step.amended_row, added: step.rows }
}

/// At most so many, from what the steps wrote, latest first. It also says whether there are more.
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

impl<E: Explain> State for Stepper<E> {
    fn duplicate(&self) -> Box<dyn State> {
        Box::new(self.clone())
    }

    fn step(&mut self) -> bool {
        let Some(report) = self.engine.next_report() else { return false };
        self.beat = self.lesson.follow(&report.event, &self.engine);
        if !self.lesson.is_passing(&report.event) {
            self.history.push(Past {
                lesson: self.lesson.clone(),
                event: report.event.clone(),
                writing: OnceLock::new(),
            });
        }
        if let Some(earlier) = self.report.replace(report) {
            earlier.entries.into_iter().for_each(|entry| self.variables.take(entry));
        }
        true
    }

    fn step_as_json(&mut self) -> Option<serde_json::Result<String>> {
        if !self.step() {
            return None;
        }
        self.report.as_ref().map(|report| serde_json::to_string(&report.event))
    }

    fn beat(&self) -> Beat {
        self.beat
    }

    fn narration(&self) -> Narration {
        self.told().map_or_else(|| self.opening.narration.clone(), |step| step.narration)
    }

    fn picture(&self) -> Picture {
        self.moment().map_or_else(|| self.opening.picture.clone(), |now| self.lesson.picture(&now))
    }

    fn last_rows(&self, most: usize) -> (Vec<Row>, bool) {
        let passing = self.is_passing().then(|| self.told()).flatten().map(writing_of);
        let kept = self.history.iter().rev().map(|(_, past)| past.writing());
        let is_complete = self.history.count() == 0 || self.history.get(0).is_some();
        let backwards = passing.into_iter().chain(kept);

        let mut backwards = backwards.chain(is_complete.then(|| self.opening_writing()));
        let (rows, has_earlier) = last_rows(&mut backwards, most);
        (rows, has_earlier || !is_complete)
    }

    fn writing(&self) -> Writing {
        if self.is_passing() {
            return Writing::default();
        }
        self.told().map_or_else(|| self.opening_writing(), writing_of)
    }

    fn answer(&self) -> Answer {
        self.moment()
            .map_or_else(|| self.lesson.answer_at_opening(), |now| self.lesson.answer(&now))
    }

    fn question(&self) -> Option<Question> {
        self.told()?.question.map(|question| question())
    }

    fn code(&self) -> Code {
        let (entries, before_event) = match &self.report {
            Some(report) => (&report.entries[..], report.before_event),
            None => (&[][..], 0),
        };
        let write = |name: &str, value: &Value| self.write(name, value);
        self.listing.marked(entries, before_event, self.variables.clone(), &write)
    }

    fn parts(&self) -> Vec<Part> {
        let Some((report, step)) = self.report.as_ref().zip(self.told()) else { return Vec::new() };
        let scraps = step.scraps.into_iter().map(|(line, scrap)| (line, scrap())).collect();
        let write = |name: &str, value: &Value| self.write(name, value);
        let variables = self.variables.clone();
        let mut parts = parts::of(
            &report.entries,
            report.before_event,
            scraps,
            &self.listing,
            variables,
            &write,
        );
        parts.iter_mut().for_each(|part| part.has_happened |= step.is_drawn_first);
        parts
    }

    fn headline(&self) -> Option<Text> {
        self.told()?.headline
    }

    fn tip(&self) -> Option<Text> {
        self.told()?.tip
    }

    fn summary(&self) -> Option<Text> {
        self.lesson.summary(&self.report.as_ref()?.event)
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
        self.lesson.inspect(spot, &self.engine)
    }

    fn turn(&self) -> Option<Turn> {
        self.lesson.turn(&self.engine)
    }
}
