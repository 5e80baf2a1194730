//! What a lesson says about one event.

use super::Question;
use crate::engine::trace::Line;
use crate::math::{BigRational, Length};
use crate::scene::{Narration, Row, Text, ToText};

/// How much a step weighs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Beat {
    /// One of many alike. → shows three and plays the rest, and a handout gives it half a line.
    Minor,
    Step,
    /// It completes a round.
    Round,
    /// It completes a round and must not be missed, so playback stops here.
    Halt,
}

/// The working is made from the steps before the one on the screen too. So what is costly, and
/// wanted of that one step alone, comes as a closure.
pub struct Step<'a> {
    pub(super) narration: Narration,
    /// Takes the place of the last row of working, before `rows` are added.
    pub(super) amended_row: Option<Row>,
    pub(super) rows: Vec<Row>,
    pub(super) headline: Option<Text>,
    pub(super) tip: Option<Text>,
    pub(super) scraps: Vec<(Line, Later<'a, Scrap>)>,
    pub(super) question: Option<Later<'a, Question>>,
    pub(super) is_drawn_first: bool,
}

type Later<'a, T> = Box<dyn FnOnce() -> T + 'a>;

impl<'a> Step<'a> {
    pub fn new(narration: Narration) -> Self {
        Self {
            narration,
            amended_row: None,
            rows: Vec::new(),
            headline: None,
            tip: None,
            scraps: Vec::new(),
            question: None,
            is_drawn_first: false,
        }
    }

    /// The same step in other words.
    pub fn telling(self, narration: Narration) -> Self {
        Self { narration, ..self }
    }

    /// Puts a sentence before what the step tells.
    pub fn after_saying(mut self, sentence: Text) -> Self {
        self.narration.what = sentence + Text::words(" ") + self.narration.what;
        self
    }

    /// Adds a row to the working.
    pub fn row(mut self, row: Row) -> Self {
        self.rows.push(row);
        self
    }

    /// Writes the last row of the working anew.
    pub fn amending(self, row: Row) -> Self {
        Self { amended_row: Some(row), ..self }
    }

    /// What presenter mode writes large, if not the last row.
    pub fn headline(self, headline: Text) -> Self {
        Self { headline: Some(headline), ..self }
    }

    /// What to press next. Only the tutor shows it, since paper has no keys.
    pub fn tip(self, tip: Text) -> Self {
        Self { tip: Some(tip), ..self }
    }

    /// How a line of the listing gets its value. It is shown where this step last runs that line.
    pub fn works_out(mut self, line: Line, scrap: impl FnOnce() -> Scrap + 'a) -> Self {
        self.scraps.push((line, Box::new(scrap)));
        self
    }

    /// The scrap paper argues about what this step draws, so every part shows that picture.
    pub fn drawn_first(self) -> Self {
        Self { is_drawn_first: true, ..self }
    }

    /// The question that this step answers. It is put while the step before is on the screen.
    pub fn asks(self, question: impl FnOnce() -> Question + 'a) -> Self {
        Self { question: Some(Box::new(question)), ..self }
    }

    pub fn asks_if(self, is_worth_it: bool, question: impl FnOnce() -> Question + 'a) -> Self {
        if is_worth_it { self.asks(question) } else { self }
    }
}

/// What a student would write on scrap paper for one line, and the lesson that teaches it.
#[derive(Default)]
pub struct Scrap {
    pub calculations: Vec<Calculation>,
    pub inner: Option<Inner>,
}

impl Scrap {
    pub fn of(calculations: impl IntoIterator<Item = Calculation>) -> Self {
        Self { calculations: calculations.into_iter().collect(), inner: None }
    }

    pub fn opening(self, inner: Inner) -> Self {
        Self { inner: Some(inner), ..self }
    }

    /// Goes on with another scrap. Of two inner lessons the first stays.
    pub fn then(mut self, more: Self) -> Self {
        self.calculations.extend(more.calculations);
        Self { inner: self.inner.or(more.inner), ..self }
    }
}

/// One line of scrap paper.
pub struct Calculation {
    pub(super) line: Text,
    /// One sentence on what it is for.
    pub(super) purpose: Text,
    /// The left side and its value, which predict mode asks for.
    pub(super) asked: Option<(Text, BigRational)>,
    pub(super) inner: Option<Inner>,
}

impl Calculation {
    /// `expression = value`.
    pub fn equals(expression: Text, value: &(impl Length + ToText), purpose: Text) -> Self {
        let line = crate::scene::formula!("{} = {}", expression, value);
        Self { line, purpose, asked: Some((expression, value.to_fraction())), inner: None }
    }

    /// Any other line, such as a comparison or a rounded value. It asks nothing.
    pub fn states(line: Text, purpose: Text) -> Self {
        Self { line, purpose, asked: None, inner: None }
    }

    /// The lesson that works this very line out.
    pub fn opening(self, inner: Inner) -> Self {
        Self { inner: Some(inner), ..self }
    }
}

/// Another lesson on the numbers at hand.
#[derive(Clone, Debug)]
pub struct Inner {
    /// Such as `12 ÷ 8`.
    pub task: Text,
    /// Its command line, from the command on.
    pub args: Vec<String>,
}

impl Inner {
    pub fn new(task: Text, command: &str, rest: impl IntoIterator<Item = String>) -> Self {
        Self { task, args: [command.to_owned()].into_iter().chain(rest).collect() }
    }
}
