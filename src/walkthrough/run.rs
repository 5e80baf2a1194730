//! A lesson opened on an input.

use super::recent::KEPT;
use super::{Answer, Dialect, Lesson, Purpose, Reason, Request, Walkthrough};
use crate::i18n::{Language, say};
use crate::math::{Budget, Cancelled};
use crate::refusal::{Refusal, refuse};
use crate::scene::{Arrangement, Heading, Scene, Table, Text};

#[derive(Clone)]
pub struct Run {
    pub lesson: &'static Lesson,
    pub request: Request,
    /// Step 0.
    pub start: Walkthrough,
    /// Whether the steps are those of the reason rather than of the algorithm.
    pub is_reason: bool,
    arrangement: Arrangement,
}

impl Run {
    pub fn open(request: Request) -> Result<Self, Refusal> {
        let lesson = request.lesson()?;
        let start = (lesson.open)(&request)?;
        Ok(Self { lesson, request, start, is_reason: false, arrangement: lesson.arrangement })
    }

    /// Opens under a budget that ends with the opening, so that cancelling it later leaves the run alone.
    pub fn open_within(request: &Request, budget: &Budget) -> Result<Self, Refusal> {
        budget.check()?;
        let run = Self::open(Request { budget: budget.clone(), ..request.clone() })?;
        Ok(Self { request: request.clone(), ..run })
    }

    /// The answer alone, by the fastest route that the lesson has.
    pub fn solve(request: Request) -> Result<Answer, Refusal> {
        let request = Request { purpose: Purpose::Result, ..request };
        match request.lesson()?.solve {
            Some(solve) => solve(&request),
            None => Ok(Self::open(request)?.end()?.answer()),
        }
    }

    /// The last step.
    pub fn end(&self) -> Result<Walkthrough, Cancelled> {
        self.start.clone().finish(&self.request.budget)
    }

    /// The walkthrough of the reason: on this input if that can show it, else on an example.
    pub fn reason(&self, budget: &Budget) -> Result<Self, Refusal> {
        self.reason_shaped(budget, |reason| reason.with_background(self.lesson))
    }

    /// The reason without its pages on cost and history, which are for reading and not for the wall.
    pub fn argument(&self, budget: &Budget) -> Result<Self, Refusal> {
        self.reason_shaped(budget, |reason| reason)
    }

    fn reason_shaped(
        &self,
        budget: &Budget,
        shape: impl Fn(Reason) -> Reason,
    ) -> Result<Self, Refusal> {
        if self.is_reason {
            return Ok(self.clone());
        }
        if let Some(reason) = self.start.reason() {
            return Ok(self.showing(shape(reason)));
        }
        let (example, reason) = self.example_with_reason(budget)?;
        let reason = match [self, &example].map(|run| run.start.task()) {
            // Only an option kept this run from showing it.
            [own, other] if own == other => reason,
            [own, other] => reason.standing_in(own, other),
        };
        Ok(example.showing(shape(reason)))
    }

    /// The reason on an example, which gives nothing away about this input.
    pub fn reason_on_example(&self, budget: &Budget) -> Result<Self, Refusal> {
        if self.is_reason {
            return Ok(self.clone());
        }
        let (example, reason) = self.example_with_reason(budget)?;
        Ok(example.showing(reason.with_background(self.lesson)))
    }

    /// The first that is of this run's method, or else the first of all.
    fn example_with_reason(&self, budget: &Budget) -> Result<(Self, Reason), Refusal> {
        let examples = self.lesson.examples.iter();
        let requests = examples.map(|example| self.request.catalogue.example(self.lesson, example));
        let mut requests = requests.collect::<Result<Vec<_>, _>>()?;
        let usual = self.lesson.methods.first().copied();
        requests.sort_by_key(|request| request.method().or(usual) != self.method());
        for request in requests {
            let example = Self::open_within(&request, budget)?;
            if let Some(reason) = example.start.reason() {
                return Ok((example, reason));
            }
        }
        unreachable!("a test holds that every lesson has an example with a reason")
    }

    fn showing(&self, reason: Reason) -> Self {
        Self {
            arrangement: reason.arrangement,
            start: reason.into_walkthrough(self.start.clone()),
            is_reason: true,
            ..self.clone()
        }
    }

    /// A program that runs the listing on this input and prints the answer.
    pub fn program(&self, dialect: Dialect) -> Result<Text, Refusal> {
        self.start.program(dialect).unwrap_or_else(|| Err(refuse!("program-none")))
    }

    pub fn method(&self) -> Option<&str> {
        self.start.task.method.or(self.request.method()).or(self.lesson.methods.first().copied())
    }

    /// The method as JSON names it.
    pub fn reported_method(&self) -> Option<&str> {
        if self.lesson.reports_default_method {
            self.method()
        } else {
            self.request.method().and(self.method())
        }
    }

    pub fn heading(&self) -> Heading {
        let method = if self.is_reason {
            say!("reason-title")
        } else if self.lesson.id != self.lesson.command && self.lesson.methods.len() == 1 {
            // Such a lesson is named after its method.
            Text::default()
        } else {
            self.method().map_or(Text::default(), |method| self.lesson.method_name(method))
        };
        Heading { title: self.lesson.title(), method, task: self.start.task() }
    }

    /// Describes a step of this run, with at most `rows` rows of working.
    pub fn scene(&self, step: &Walkthrough, rows: usize, dialect: Dialect) -> Scene {
        let (rows, has_earlier_rows) = step.last_rows(rows.clamp(1, KEPT));
        let title = if self.is_reason { say!("panel-argument") } else { say!("panel-working") };
        Scene {
            heading: self.heading(),
            arrangement: self.arrangement,
            picture: step.picture(),
            working: Table { title, columns: step.columns().to_vec(), rows, has_earlier_rows },
            headline: step.current_line(),
            code: step.code_in(dialect),
            narration: step.narration(),
        }
    }

    /// The same input under each other method of the command, starting with the next.
    pub fn other_methods(&self) -> Vec<Request> {
        let mut methods = self.request.catalogue.methods_for(&self.request);
        let current = methods.iter().position(|method| Some(*method) == self.method());
        methods.rotate_left(current.unwrap_or(0));
        methods
            .into_iter()
            .skip(usize::from(current.is_some()))
            .map(|method| self.request.clone().with("method", method))
            .collect()
    }

    /// The other lessons that can take up this run's numbers.
    pub fn related(&self) -> Vec<(&'static Lesson, Request)> {
        let catalogue = self.request.catalogue;
        let numbers = self.start.numbers();
        let adopt = |lesson: &'static Lesson| {
            let input = lesson.adopt?(numbers)?;
            Some((lesson, catalogue.typed(lesson.command, &input, Language::English).ok()?))
        };
        let is_other = |lesson: &&Lesson| lesson.id != self.lesson.id && !numbers.is_empty();
        catalogue.lessons().filter(is_other).filter_map(adopt).collect()
    }
}
