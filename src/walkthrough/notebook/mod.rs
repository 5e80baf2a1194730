//! An exercise as a pupil writes it down, line by line, with each line judged on those before it.
//!
//! A walkthrough has one way. A pupil may take any that is valid, so a lesson's [`Working`] follows
//! what was written and is no replay of its engine.

mod script;
mod statement;
mod token;

pub use script::{Script, Story};
pub use statement::Statement;

use super::question::fill;
use super::{Dice, Level, Run};
use crate::i18n::{Language, say};
use crate::input::NumberKind;
use crate::scene::{Picture, Text};

/// An exercise with more lines or larger numbers is not one for an exercise book.
const MOST_LINES: usize = 24;
const LARGEST: i64 = 100_000;

/// What a lesson brings to an exercise book.
pub struct Book {
    /// Each gives the input of one kind of exercise: first the usual kind, then the edge cases.
    /// What a code gives must never change.
    pub kinds: &'static [fn(&mut Dice, Level) -> String],
    pub stories: &'static [fn(&mut Dice, Level) -> Story],
    /// The empty working for a run, if its input suits.
    pub open: fn(&Run) -> Option<Box<dyn Working>>,
}

/// The state of a method after the lines that were written so far.
pub trait Working: Duplicate + Send {
    fn task(&self) -> Text;

    /// What to do, in a sentence that suits every exercise of the lesson.
    fn instruction(&self) -> Text;

    /// Whether a comma between digits is a decimal mark.
    fn numbers(&self) -> NumberKind {
        NumberKind::Whole
    }

    /// The line that a textbook would write next.
    fn model(&self) -> Model;

    /// Takes a line of the method. Anything else gives `None`, and stands if it is true.
    fn write(&mut self, line: &Statement) -> Option<Result<(), Objection>>;

    /// Whether a line is meant as the answer, although it was not given as that.
    fn is_answer(&self, line: &Statement) -> bool;

    /// Gives the answer as it is written down.
    fn conclude(&self, answer: &Statement, has_lines: bool) -> Result<Text, Objection>;

    /// The step that shows what is to be done now.
    fn explanation(&self) -> Explanation;

    /// A whole working with one plausible slip, which its later lines carry on.
    fn with_slip(&self, dice: &mut Dice) -> Option<Vec<Text>>;

    /// What is worked on, where that is more than lines.
    fn picture(&self) -> Option<Picture> {
        None
    }
}

pub trait Duplicate {
    fn duplicate(&self) -> Box<dyn Working>;
}

impl<W: Working + Clone + 'static> Duplicate for W {
    fn duplicate(&self) -> Box<dyn Working> {
        Box::new(self.clone())
    }
}

impl Clone for Box<dyn Working> {
    fn clone(&self) -> Self {
        (**self).duplicate()
    }
}

#[derive(Clone)]
pub struct Model {
    /// With a blank for each of the values.
    pub line: Text,
    pub values: Vec<Text>,
    pub hint: Text,
    pub is_answer: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Objection {
    /// It cannot be read, or comes too early. That is no mistake.
    Unclear(Text),
    /// With its diagnosis.
    Wrong(Text),
}

/// A place in a lesson.
#[derive(Clone)]
pub struct Explanation {
    pub command: &'static str,
    /// As it would be typed after the command, in English.
    pub input: String,
    pub place: Place,
}

#[derive(Clone, Copy)]
pub enum Place {
    Step(usize),
    EndOfRound(usize),
    End,
}

/// What the pupil is writing.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Entry {
    /// The values for the blanks of the model line, or else a whole line.
    Blanks,
    Line,
    Answer,
}

#[derive(Clone)]
pub struct Notebook {
    pub working: Box<dyn Working>,
    /// The last is the answer, once it is finished.
    pub lines: Vec<Text>,
    pub is_finished: bool,
}

/// A working with a slip in it.
#[derive(Clone)]
pub struct Mistake {
    pub lines: Vec<Text>,
    /// The first line that is wrong, from 0.
    pub wrong: usize,
    pub diagnosis: Text,
    /// With the lines before that one.
    pub notebook: Notebook,
}

impl Model {
    pub fn step(line: Text, values: impl IntoIterator<Item = Text>, hint: Text) -> Self {
        Self { line, values: values.into_iter().collect(), hint, is_answer: false }
    }

    pub fn answer(line: Text, values: impl IntoIterator<Item = Text>, hint: Text) -> Self {
        Self { is_answer: true, ..Self::step(line, values, hint) }
    }

    pub fn filled(&self) -> Text {
        fill(&self.line, &mut self.values.iter())
    }

    /// The line with what was typed in its blanks, if that is no line of its own.
    fn around(&self, typed: &str, kind: NumberKind, lang: Language) -> Option<String> {
        let line = lang.write(&self.line);
        let is_own_line = typed.contains(['=', '≈']) || typed.contains(':') && line.contains(':');
        let values = if self.values.len() == 1 {
            vec![typed.trim_end_matches('.').to_owned()]
        } else {
            // Between values a minus is a sign, and no subtraction.
            let apart = typed.replace(" -", "; -").replace(" −", "; −");
            Statement::read(&apart, kind, lang).ok()?.numerals()
        };
        let fits = !is_own_line && values.len() == self.values.len();
        fits.then(|| values.iter().fold(line, |line, value| line.replacen('?', value, 1)))
    }
}

impl Notebook {
    /// There is none for an exercise that is too long for a page.
    pub fn new(working: Box<dyn Working>) -> Option<Self> {
        let empty = Self { working, lines: Vec::new(), is_finished: false };
        empty.worked().is_finished.then_some(empty)
    }

    /// Finished as a textbook would.
    pub fn worked(&self) -> Self {
        let mut notebook = self.clone();
        for _ in 0..MOST_LINES {
            if notebook.is_finished || notebook.write_model().is_err() {
                break;
            }
        }
        notebook
    }

    /// The model line is judged as a pupil's would be.
    pub fn write_model(&mut self) -> Result<(), Objection> {
        let model = self.working.model();
        let entry = if model.is_answer { Entry::Answer } else { Entry::Line };
        self.write_text(&model.filled(), entry)
    }

    fn write_text(&mut self, line: &Text, entry: Entry) -> Result<(), Objection> {
        self.write(&Language::English.write(line), entry, Language::English)?;
        if let Some(last) = self.lines.last_mut().filter(|_| !self.is_finished) {
            *last = line.clone();
        }
        Ok(())
    }

    /// After an objection all is as before.
    pub fn write(&mut self, typed: &str, entry: Entry, lang: Language) -> Result<(), Objection> {
        if let Some((first, rest)) = two_equations(typed)
            .filter(|_| entry != Entry::Answer && typed.len() <= statement::LONGEST)
        {
            let mut next = self.clone();
            next.write(first, Entry::Line, lang)?;
            if !next.is_finished {
                next.write(rest, Entry::Line, lang)?;
            }
            *self = next;
            return Ok(());
        }
        let statement = Statement::read(typed, self.working.numbers(), lang)?;
        if entry == Entry::Blanks {
            return self.fill_in(typed, &statement, lang);
        }
        if entry == Entry::Answer || self.working.is_answer(&statement) {
            self.lines.push(self.working.conclude(&statement, !self.lines.is_empty())?);
            self.is_finished = true;
            return Ok(());
        }
        let mut working = self.working.clone();
        working.write(&statement).unwrap_or_else(|| statement.check())?;
        self.working = working;
        self.lines.push(statement.echo());
        Ok(())
    }

    /// Values that make a true line are still wrong if it is not the line that was asked for.
    fn fill_in(
        &mut self,
        typed: &str,
        statement: &Statement,
        lang: Language,
    ) -> Result<(), Objection> {
        let model = self.working.model();
        let Some(line) = model.around(typed, self.working.numbers(), lang) else {
            let is_values = statement.list().is_some() || statement.numerals().len() == 1;
            if model.values.len() > 1 && is_values {
                return Err(Objection::Unclear(say!("notebook-count", count = model.values.len())));
            }
            let entry = if model.is_answer { Entry::Answer } else { Entry::Line };
            // An equation that is not the answer may be a line on the way to it.
            return self.write(typed, entry, lang).or_else(|objection| match entry {
                Entry::Answer if typed.contains(['=', '≈']) => {
                    self.write(typed, Entry::Line, lang)
                }
                _ => Err(objection),
            });
        };
        let mut next = self.clone();
        next.write(&line, if model.is_answer { Entry::Answer } else { Entry::Line }, lang)?;
        let is_stuck = |after: Model| (after.line, after.values) == (model.line, model.values);
        if !next.is_finished && is_stuck(next.working.model()) {
            return Err(Objection::Wrong(say!("notebook-not-needed", hint = model.hint)));
        }
        *self = next;
        Ok(())
    }

    /// The judge finds the wrong line, so a slip that happens to be right gives none.
    pub fn mistake(&self, dice: &mut Dice) -> Option<Mistake> {
        let lines = self.working.with_slip(dice)?;
        let mut notebook = self.clone();
        for (wrong, line) in lines.iter().enumerate() {
            let entry = if wrong + 1 == lines.len() { Entry::Answer } else { Entry::Line };
            match notebook.write_text(line, entry) {
                Ok(()) => {}
                Err(Objection::Wrong(diagnosis)) => {
                    return Some(Mistake { lines, wrong, diagnosis, notebook });
                }
                Err(Objection::Unclear(_)) => return None,
            }
        }
        None
    }
}

/// A semicolon outside brackets may stand between them.
fn two_equations(typed: &str) -> Option<(&str, &str)> {
    let is_equation = |part: &str| {
        part.contains('=') && part.matches(['(', '{']).count() == part.matches([')', '}']).count()
    };
    let mut places = typed.match_indices(';').map(|(at, _)| (&typed[..at], &typed[at + 1..]));
    places.find(|(first, rest)| is_equation(first) && is_equation(rest))
}

/// The input of a run, if it is a few plain whole numbers that suit a page.
pub fn small_numbers(run: &Run) -> Option<Vec<i64>> {
    let request = &run.request;
    let values = request.line.values(request.reading(NumberKind::Whole), 1..=3).ok()?;
    let small = |value: &crate::input::Value| {
        i64::try_from(value.integer().ok()?).ok().filter(|it| (-LARGEST..=LARGEST).contains(it))
    };
    values.iter().map(small).collect::<Option<_>>().filter(|_| !request.line.has_units())
}
