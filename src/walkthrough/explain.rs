//! What a lesson implements: it explains the events of one engine.

use super::{Answer, Beat, Cost, Dialect, Inspection, ProgramValues, Reason, Step, Turn, Written};
use crate::engine::trace::{Algorithm, Line, Traced, Value};
use crate::math::BigInt;
use crate::refusal::Refusal;
use crate::scene::{Column, Narration, Picture, Row, Text};

pub type EventOf<E> = <<E as Explain>::Engine as Traced>::Event;

/// The value is the input and the little that the lesson has to remember. The frame keeps a copy
/// for each recent step, so it must be cheap to clone.
pub trait Explain: Clone + Send + Sync + 'static {
    type Engine: Algorithm;

    /// The listing in Python and C, and the program around it: a file of `assets/programs`.
    const PROGRAM: Option<&'static str> = None;

    /// Step 0, which poses the task.
    fn opening(&self, engine: &Self::Engine) -> Opening;

    /// Takes note of an event, and says how much it weighs. A seek calls it millions of times.
    fn follow(&mut self, _event: &EventOf<Self>, _engine: &Self::Engine) -> Beat {
        Beat::Round
    }

    /// For a lesson whose rounds have many steps: the sentence that a handout gives the round that
    /// has just ended. It is empty for a step that the handout leaves out.
    fn summary(&self, _event: &EventOf<Self>) -> Option<Text> {
        None
    }

    /// Whether what this step writes stands only until the next, so that the working can forget it.
    fn is_passing(&self, _event: &EventOf<Self>) -> bool {
        false
    }

    fn step<'a>(&'a self, event: &'a EventOf<Self>) -> Step<'a>;

    fn picture(&self, now: &Moment<Self>) -> Picture;

    /// Asked at the last step.
    fn answer(&self, now: &Moment<Self>) -> Answer;

    /// For an engine that can end without an event, as a game does that waits for its first move.
    fn answer_at_opening(&self) -> Answer {
        unreachable!("the engine reports an event")
    }

    /// Why the method works, on this input. Asked at step 0. Where the input is too odd or too
    /// large to show that, the frame takes an example.
    fn reason(&self) -> Option<Reason>;

    /// How a value of the listing is written, and in which tone.
    fn variable(&self, _name: &str, value: &Value) -> Written {
        Written::of(value)
    }

    /// The work done so far. Without it, a comparison counts steps.
    fn cost(&self) -> Option<Cost> {
        None
    }

    /// What there is to say about the spot of the picture that the cursor is on.
    fn inspect(&self, _spot: u64, _engine: &Self::Engine) -> Option<Inspection> {
        None
    }

    /// A move that the user may make from this step.
    fn turn(&self, _engine: &Self::Engine) -> Option<Turn> {
        None
    }

    /// What fills the gaps of [`Self::PROGRAM`], unless that could not take this input.
    fn program_values(&self, _dialect: Dialect) -> Result<ProgramValues, Refusal> {
        Ok(Vec::new())
    }
}

pub struct Opening {
    /// Such as `gcd(44, 12)`. It shows how the input was read.
    pub task: Text,
    pub narration: Narration,
    pub picture: Picture,
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
    /// The input as whole numbers, for a related lesson to take up.
    pub numbers: Vec<BigInt>,
    /// The lines in which this method differs from the one before it.
    pub changed_lines: Vec<Line>,
    /// The method in use, where the input can make that another than the one asked for.
    pub method: Option<&'static str>,
    /// Why the walkthrough will end short of the full answer, which makes the exit status 1.
    pub shortfall: Option<Refusal>,
}

impl Opening {
    /// The defaults, for `Opening { numbers, ..Opening::new(…) }`.
    pub fn new(task: Text, narration: Narration, picture: Picture, columns: Vec<Column>) -> Self {
        Self {
            task,
            narration,
            picture,
            columns,
            rows: Vec::new(),
            numbers: Vec::new(),
            changed_lines: Vec::new(),
            method: None,
            shortfall: None,
        }
    }
}

/// A step after the opening.
pub struct Moment<'a, E: Explain> {
    pub event: &'a EventOf<E>,
    /// As it stands at the end of the round that gave the event.
    pub engine: &'a E::Engine,
}
