//! A prepared sequence of slides and lessons.

mod built_in;
mod file;
mod repair;
mod run_line;

use std::ops::Range;

pub use built_in::{BUILT_IN, BuiltIn};
pub use file::MOST_BYTES;

use crate::i18n::Language;
use crate::math::Budget;
use crate::refusal::Refusal;
use crate::scene::{Text, ToText, Tone};
use crate::walkthrough::{Purpose, Request, Run};

/// With its lessons opened, or as an `Outline` still as requests.
#[derive(Clone)]
pub struct Course<R = Run> {
    /// Empty for a single walkthrough.
    pub title: Text,
    /// The language that it is written in, if it says.
    pub language: Option<Language>,
    pub slides: Vec<Slide<R>>,
}

#[derive(Clone)]
pub struct Slide<R = Run> {
    pub title: Text,
    pub text: Text,
    /// The teacher's own, which is put before the walkthrough. It may be empty.
    pub question: Text,
    /// It comes after the walkthrough, and may be empty.
    pub answer: Text,
    pub run: Option<R>,
    pub manner: Manner,
}

/// How a slide's walkthrough is gone through.
#[derive(Clone, Copy, Default)]
pub struct Manner {
    pub predict: bool,
    /// Whether each step comes opened.
    pub detailed: bool,
    /// The step at which it starts.
    pub step: usize,
    /// Whether a presenter clicks from its end straight on to the next slide.
    pub skips_reason: bool,
}

pub type Outline = Course<Unopened>;

#[derive(Clone)]
pub struct Unopened {
    /// Its line in the file.
    pub line: usize,
    pub request: Request,
    /// Whether the slide shows the reason in place of the steps.
    pub why: bool,
}

/// What is wrong with a course file, and where.
#[derive(Debug)]
pub struct Fault {
    pub refusal: Box<Refusal>,
    /// Counted from 1.
    pub line: usize,
    /// The text at fault, and the bytes in it.
    pub quote: Option<(String, Range<usize>)>,
}

impl From<Run> for Course {
    fn from(run: Run) -> Self {
        Self {
            title: Text::default(),
            language: None,
            slides: vec![Slide { run: Some(run), ..Slide::default() }],
        }
    }
}

impl<R> Default for Slide<R> {
    fn default() -> Self {
        let (title, text, question, answer, manner) = Default::default();
        Self { title, text, question, answer, run: None, manner }
    }
}

impl<R> Slide<R> {
    /// The text and the question, which come before the walkthrough.
    pub fn opening(&self) -> Text {
        paragraphs([self.text.clone(), self.question.clone().bold()])
    }

    /// The question again, with its answer.
    pub fn closing(&self) -> Option<Text> {
        let answer = self.answer.toned(Tone::Good).bold();
        (!answer.is_empty()).then(|| paragraphs([self.question.clone(), answer]))
    }
}

fn paragraphs(texts: [Text; 2]) -> Text {
    let [first, second] = texts;
    let gap = if first.is_empty() || second.is_empty() { "" } else { "\n\n" };
    first + gap.text() + second
}

impl Outline {
    /// Opens every lesson, so that none can fail in front of a class.
    pub fn open(self, purpose: Purpose, budget: &Budget) -> Result<Course, Fault> {
        let open = |Unopened { line, request, why }| {
            let request = Request { purpose, ..request };
            let run = Run::open_within(&request, budget);
            run.and_then(|run| if why { run.reason(budget) } else { Ok(run) }).map_err(|refusal| {
                Fault { line, quote: request.quote(&refusal), refusal: refusal.into() }
            })
        };
        let slides =
            self.slides.into_iter().map(|Slide { title, text, question, answer, run, manner }| {
                Ok(Slide { title, text, question, answer, run: run.map(open).transpose()?, manner })
            });
        Ok(Course {
            title: self.title,
            language: self.language,
            slides: slides.collect::<Result<_, _>>()?,
        })
    }
}

/// The lesson that a command line or a task stands for, read as the `run` of a slide is.
pub fn request_in_line(line: &str, lang: Language) -> Result<Request, Refusal> {
    Ok(run_line::parse(line, lang)?.request)
}
