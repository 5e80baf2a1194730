//! An engine together with the lesson that explains it, behind one interface.
//!
//! This is all of the frame that is compiled once for each lesson, so it only hands calls on.

use std::sync::{Arc, OnceLock};

use super::explain::EventOf;
use super::state::Writing;
use super::{
    Answer, Beat, Cost, Dialect, Explain, Inspection, Moment, ProgramValues, Reason, Step, Turn,
    Written,
};
use crate::engine::trace::{Algorithm, Entry, Report, Value};
use crate::refusal::Refusal;
use crate::scene::{Picture, Text};

/// What is about the latest event gives `None` before the first.
pub trait Explained: Send {
    fn duplicate(&self) -> Box<dyn Explained>;
    fn advance(&mut self) -> Option<Advance>;
    fn told(&self) -> Option<Step<'_>>;
    fn picture(&self) -> Option<Picture>;
    fn summary(&self) -> Option<Text>;
    fn event_as_json(&self) -> Option<serde_json::Result<String>>;
    fn answer(&self) -> Answer;
    fn variable(&self, name: &str, value: &Value) -> Written;
    fn cost(&self) -> Option<Cost>;
    fn reason(&self) -> Option<Reason>;
    fn program_values(&self, dialect: Dialect) -> Result<ProgramValues, Refusal>;
    fn inspect(&self, spot: u64) -> Option<Inspection>;
    fn turn(&self) -> Option<Turn>;
}

/// One step on.
pub struct Advance {
    pub beat: Beat,
    pub entries: Vec<Entry>,
    pub before_event: usize,
    /// Nothing for a passing step.
    pub past: Option<Arc<dyn Past>>,
}

/// A step that the working may still show.
pub trait Past: Send + Sync {
    fn writing(&self) -> &Writing;
}

struct Remembered<E: Explain> {
    lesson: E,
    event: EventOf<E>,
    /// Made when it is first shown, since a seek passes millions of steps that never are.
    writing: OnceLock<Writing>,
}

impl<E: Explain> Past for Remembered<E> {
    fn writing(&self) -> &Writing {
        written_once(&self.writing, &|| self.lesson.step(&self.event))
    }
}

fn written_once<'a>(writing: &'a OnceLock<Writing>, step: &dyn Fn() -> Step<'a>) -> &'a Writing {
    writing.get_or_init(|| step().into())
}

#[derive(Clone)]
pub struct Pair<E: Explain> {
    pub lesson: E,
    pub engine: E::Engine,
    pub event: Option<EventOf<E>>,
}

impl<E: Explain> Explained for Pair<E> {
    fn duplicate(&self) -> Box<dyn Explained> {
        Box::new(self.clone())
    }

    fn advance(&mut self) -> Option<Advance> {
        let Report { event, entries, before_event } = self.engine.next_report()?;
        let beat = self.lesson.follow(&event, &self.engine);
        let past: Option<Arc<dyn Past>> = match self.lesson.is_passing(&event) {
            true => None,
            false => Some(Arc::new(Remembered {
                lesson: self.lesson.clone(),
                event: event.clone(),
                writing: OnceLock::new(),
            })),
        };
        self.event = Some(event);
        Some(Advance { beat, entries, before_event, past })
    }

    fn told(&self) -> Option<Step<'_>> {
        Some(self.lesson.step(self.event.as_ref()?))
    }

    fn picture(&self) -> Option<Picture> {
        Some(self.lesson.picture(&Moment { event: self.event.as_ref()?, engine: &self.engine }))
    }

    fn summary(&self) -> Option<Text> {
        self.lesson.summary(self.event.as_ref()?)
    }

    fn event_as_json(&self) -> Option<serde_json::Result<String>> {
        Some(serde_json::to_string(self.event.as_ref()?))
    }

    fn answer(&self) -> Answer {
        match &self.event {
            Some(event) => self.lesson.answer(&Moment { event, engine: &self.engine }),
            None => self.lesson.answer_at_opening(),
        }
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        self.lesson.variable(name, value)
    }

    fn cost(&self) -> Option<Cost> {
        self.lesson.cost()
    }

    fn reason(&self) -> Option<Reason> {
        self.lesson.reason()
    }

    fn program_values(&self, dialect: Dialect) -> Result<ProgramValues, Refusal> {
        self.lesson.program_values(dialect)
    }

    fn inspect(&self, spot: u64) -> Option<Inspection> {
        self.lesson.inspect(spot, &self.engine)
    }

    fn turn(&self) -> Option<Turn> {
        self.lesson.turn(&self.engine)
    }
}

impl Clone for Box<dyn Explained> {
    fn clone(&self) -> Self {
        self.duplicate()
    }
}
