//! A walkthrough at one of its steps, as the tutor and the exports see it.

use std::ops::Deref;
use std::sync::Arc;

use super::listing::Listing;
use super::{Answer, Beat, Cost, Dialect, Part, Question, Reason, Request};
use crate::input::Line;
use crate::math::{BigInt, Budget, Cancelled};
use crate::refusal::Refusal;
use crate::scene::{Code, Column, Narration, Picture, Row, Text};

/// The timeline clones walkthroughs and replays steps, so both are cheap and give the same each time.
pub struct Walkthrough {
    pub(super) task: Arc<Task>,
    state: Box<dyn State>,
}

/// What is the same at every step.
#[derive(Default)]
pub(super) struct Task {
    pub text: Text,
    pub columns: Vec<Column>,
    pub numbers: Vec<BigInt>,
    pub method: Option<&'static str>,
    pub shortfall: Option<Refusal>,
    /// The slides of a reason have none.
    pub listing: Option<Arc<Listing>>,
}

pub trait State: Send {
    fn duplicate(&self) -> Box<dyn State>;

    /// Moves one step on, unless this is the last.
    fn step(&mut self) -> bool;

    fn step_as_json(&mut self) -> Option<serde_json::Result<String>>;

    fn beat(&self) -> Beat;

    fn narration(&self) -> Narration;

    fn picture(&self) -> Picture;

    /// The last `most` rows of the working, and whether there are earlier ones.
    fn last_rows(&self, most: usize) -> (Vec<Row>, bool);

    /// What this step wrote, for whoever collects the whole working.
    fn writing(&self) -> Writing;

    /// Asked at the last step.
    fn answer(&self) -> Answer;

    /// The question that this step answers.
    fn question(&self) -> Option<Question>;

    fn code(&self) -> Code {
        Code::default()
    }

    /// What the step opens into.
    fn parts(&self) -> Vec<Part> {
        Vec::new()
    }

    fn headline(&self) -> Option<Text> {
        None
    }

    fn tip(&self) -> Option<Text> {
        None
    }

    fn summary(&self) -> Option<Text> {
        None
    }

    fn cost(&self) -> Option<Cost> {
        None
    }

    fn reason(&self) -> Option<Reason> {
        None
    }

    /// A whole program for this input, where the lesson has one.
    fn program(&self, _dialect: Dialect) -> Option<Result<Text, Refusal>> {
        None
    }

    fn inspect(&self, _spot: u64) -> Option<Inspection> {
        None
    }

    /// A move that the user may make from this step.
    fn turn(&self) -> Option<Turn> {
        None
    }
}

#[derive(Clone, Default)]
pub struct Writing {
    /// Takes the place of the last row so far.
    pub amended: Option<Row>,
    pub added: Vec<Row>,
}

pub struct Inspection {
    pub narration: Narration,
    /// The command line of what Enter opens.
    pub leads_to: Option<Vec<String>>,
}

pub struct Turn {
    pub prompt: Text,
    pub hint: Text,
    /// The move that the hint names, as it would be typed.
    pub best: String,
    /// Reads the move and gives the request that goes on from this step with it.
    pub play: Box<Play>,
}

type Play = dyn Fn(&Line, Request) -> Result<Request, Refusal>;

impl Walkthrough {
    pub(super) fn of(task: Task, state: impl State + 'static) -> Self {
        Self { task: Arc::new(task), state: Box::new(state) }
    }

    pub fn task(&self) -> Text {
        self.task.text.clone()
    }

    pub fn columns(&self) -> &[Column] {
        &self.task.columns
    }

    pub fn numbers(&self) -> &[BigInt] {
        &self.task.numbers
    }

    pub fn shortfall(&self) -> Option<Refusal> {
        self.task.shortfall.clone()
    }

    /// The lines that the engine can run on this input.
    #[cfg(test)]
    pub fn lines(&self) -> &[crate::engine::trace::Line] {
        self.task.listing.as_ref().map_or(&[], |listing| &listing.lines)
    }

    /// Whether the listing is there in Python and C too.
    pub fn has_dialects(&self) -> bool {
        self.task.listing.as_ref().is_some_and(|listing| listing.has_dialects())
    }

    /// The listing as this step marks it. A lesson that lacks the dialect gives its pseudocode.
    pub fn code_in(&self, dialect: Dialect) -> Code {
        let code = self.code();
        match &self.task.listing {
            Some(listing) => Code { source: listing.source(dialect), ..code },
            None => code,
        }
    }

    /// What presenter mode writes large.
    pub fn current_line(&self) -> Text {
        let last_row = || Some(self.last_rows(1).0.pop()?.line(self.columns()));
        self.headline().or_else(last_row).unwrap_or_else(|| self.task())
    }

    pub fn step(&mut self) -> bool {
        self.state.step()
    }

    pub fn step_as_json(&mut self) -> Option<serde_json::Result<String>> {
        self.state.step_as_json()
    }

    /// The last step.
    pub fn finish(mut self, budget: &Budget) -> Result<Self, Cancelled> {
        while self.step() {
            budget.check()?;
        }
        Ok(self)
    }

    /// The step after this one.
    pub fn following(&self) -> Option<Self> {
        let mut following = self.clone();
        following.step().then_some(following)
    }

    /// This step and each one after it. It suits walkthroughs that are short.
    pub fn onwards(&self) -> impl Iterator<Item = Self> + use<> {
        std::iter::successors(Some(self.clone()), Self::following)
    }
}

impl Clone for Walkthrough {
    fn clone(&self) -> Self {
        Self { task: self.task.clone(), state: self.state.duplicate() }
    }
}

impl Deref for Walkthrough {
    type Target = dyn State;

    fn deref(&self) -> &Self::Target {
        &*self.state
    }
}
