//! Lessons whose steps are flat. Their engines report no lines, so a step has no parts and no
//! variables, and the reason is a paragraph. A new lesson implements [`Explain`](super::Explain).

use serde::Serialize;

use super::state::{State, Task, Writing};
use super::{Answer, Beat, Cost, Inspection, Question, Turn, Walkthrough};
use crate::math::BigInt;
use crate::refusal::Refusal;
use crate::scene::{Code, Column, Narration, Picture, Row, Text};

/// A state starts at step 0, which poses the task. Each event of its engine is one more step.
///
/// The timeline clones states and replays steps, so both must be cheap and give the same each time.
pub trait Fold: Describe + Clone + Send + 'static {
    type Event: Serialize;

    /// Takes the engine's next event into the state. At the end it changes nothing.
    fn advance(&mut self) -> Option<Self::Event>;
}

pub trait Describe {
    /// Such as `gcd(44, 12)`. It shows how the input was read.
    fn task(&self) -> Text;

    fn narration(&self) -> Narration;

    fn picture(&self) -> Picture;

    fn code(&self) -> Code;

    /// The same at every step.
    fn columns(&self) -> Vec<Column>;

    /// How many rows of working there are so far. Only the last may still change.
    fn row_count(&self) -> usize;

    /// Only the latest rows are asked for; see [`super::Recent`].
    fn row(&self, index: usize) -> Option<Row>;

    /// Asked at the last step.
    fn answer(&self) -> Answer;

    fn beat(&self) -> Beat {
        Beat::Round
    }

    /// The question that this step answers. It is put while the step before is on the screen.
    fn question(&self) -> Option<Question> {
        None
    }

    /// What presenter mode writes large, if not the current row.
    fn headline(&self) -> Option<Text> {
        None
    }

    /// The work done so far, for comparing methods. Without it steps are counted.
    fn cost(&self) -> Option<Cost> {
        None
    }

    /// The method in use, where the input can make that another than the default.
    fn method(&self) -> Option<&'static str> {
        None
    }

    /// Why the walkthrough will end short of the full answer, which makes the exit status 1.
    fn shortfall(&self) -> Option<Refusal> {
        None
    }

    /// The input as whole numbers, for a related lesson to take up.
    fn numbers(&self) -> Vec<BigInt> {
        Vec::new()
    }

    /// What there is to say about the spot of the picture that the cursor is on.
    fn inspect(&self, _spot: u64) -> Option<Inspection> {
        None
    }

    /// A move that the user may make from this step.
    fn turn(&self) -> Option<Turn> {
        None
    }
}

impl Walkthrough {
    pub fn flat(start: impl Fold) -> Self {
        let task = Task {
            text: start.task(),
            columns: start.columns(),
            numbers: start.numbers(),
            method: start.method(),
            shortfall: start.shortfall(),
            listing: None,
        };
        Self::of(task, Flat { lesson: start, rows_before: 0 })
    }
}

#[derive(Clone)]
struct Flat<F> {
    lesson: F,
    rows_before: usize,
}

impl<F: Fold> Flat<F> {
    fn advance(&mut self) -> Option<F::Event> {
        let rows = self.lesson.row_count();
        self.lesson.advance().inspect(|_| self.rows_before = rows)
    }

    fn rows_from(&self, first: usize) -> Vec<Row> {
        (first..self.lesson.row_count()).filter_map(|index| self.lesson.row(index)).collect()
    }
}

impl<F: Fold> State for Flat<F> {
    fn duplicate(&self) -> Box<dyn State> {
        Box::new(self.clone())
    }

    fn step(&mut self) -> bool {
        self.advance().is_some()
    }

    fn step_as_json(&mut self) -> Option<serde_json::Result<String>> {
        self.advance().map(|event| serde_json::to_string(&event))
    }

    fn last_rows(&self, most: usize) -> (Vec<Row>, bool) {
        let rows = self.rows_from(self.lesson.row_count().saturating_sub(most));
        let has_earlier = rows.len() < self.lesson.row_count();
        (rows, has_earlier)
    }

    fn writing(&self) -> Writing {
        let amended = self.rows_before.checked_sub(1).and_then(|last| self.lesson.row(last));
        Writing { amended, added: self.rows_from(self.rows_before) }
    }

    fn beat(&self) -> Beat {
        self.lesson.beat()
    }

    fn narration(&self) -> Narration {
        self.lesson.narration()
    }

    fn picture(&self) -> Picture {
        self.lesson.picture()
    }

    fn answer(&self) -> Answer {
        self.lesson.answer()
    }

    fn question(&self) -> Option<Question> {
        self.lesson.question()
    }

    fn code(&self) -> Code {
        self.lesson.code()
    }

    fn headline(&self) -> Option<Text> {
        self.lesson.headline()
    }

    fn cost(&self) -> Option<Cost> {
        self.lesson.cost()
    }

    fn inspect(&self, spot: u64) -> Option<Inspection> {
        self.lesson.inspect(spot)
    }

    fn turn(&self) -> Option<Turn> {
        self.lesson.turn()
    }
}
