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
use crate::scene::Text;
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
    pub run: Option<R>,
    pub predict: bool,
    /// The step at which the walkthrough starts.
    pub step: usize,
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
        Self { title: Text::default(), text: Text::default(), run: None, predict: false, step: 0 }
    }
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
        let slides = self.slides.into_iter().map(|Slide { title, text, run, predict, step }| {
            Ok(Slide { title, text, run: run.map(open).transpose()?, predict, step })
        });
        Ok(Course {
            title: self.title,
            language: self.language,
            slides: slides.collect::<Result<_, _>>()?,
        })
    }
}
