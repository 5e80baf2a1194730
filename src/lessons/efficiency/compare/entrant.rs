//! One method, walked to its end once to learn how far it has to go.

use std::time::Duration;

use num_traits::Zero;

use crate::i18n::Language;
use crate::lessons::prelude::*;
use crate::math::{Budget, Cancelled};
use crate::refusal::Cause;
use crate::walkthrough::Run;
pub const PATIENCE: Duration = Duration::from_secs(2);
const MOST_STEPS: u64 = 200_000;

/// A method at one of its steps.
#[derive(Clone)]
pub struct Position {
    pub state: Walkthrough,
    pub step: u64,
}

impl Position {
    pub fn advance(&mut self) -> bool {
        let moved = self.state.step();
        self.step += u64::from(moved);
        moved
    }

    /// The lesson's own measure, or else the steps.
    pub fn cost(&self) -> Cost {
        self.state.cost().unwrap_or_else(|| Cost {
            amount: self.step.into(),
            label: say!("compare-steps", count = self.step),
        })
    }

    pub fn amount(&self) -> BigInt {
        self.cost().amount
    }

    /// The current line of working.
    pub fn line(&self) -> Text {
        self.state.current_line()
    }
}

pub struct Entrant {
    pub method: &'static str,
    pub lesson: &'static Lesson,
    pub start: Position,
    pub end: Position,
    /// The greatest cost on the way.
    pub peak: BigInt,
    /// Whether the cost counts work, from zero upwards. Otherwise it is a size, which may fall.
    pub counts_work: bool,
}

impl Entrant {
    /// The inner error is the reason why this method cannot take part.
    pub fn enter(
        subject: &Request,
        method: &'static str,
    ) -> Result<Result<Self, Refusal>, Cancelled> {
        let budget = &subject.budget.within(PATIENCE);
        let too_slow = || {
            refuse!("compare-too-slow", method, steps = MOST_STEPS, seconds = PATIENCE.as_secs())
                .because(Cause::TooSlow)
        };
        let walked = Run::open_within(&subject.clone().with("method", method), budget)
            .map(|run| Self::walk(run, method, budget));
        subject.budget.check()?;
        Ok(match walked {
            Err(refusal) if budget.check().is_ok() => Err(refusal),
            walked => walked.ok().flatten().ok_or_else(too_slow),
        })
    }

    /// Whether the two are one method under two of the command's names.
    pub fn is_same(&self, other: &Self) -> bool {
        let title =
            |entrant: &Self| Language::default().write(&entrant.lesson.method_name(entrant.method));
        self.lesson.id == other.lesson.id && title(self) == title(other)
    }

    fn walk(run: Run, method: &'static str, budget: &Budget) -> Option<Self> {
        let start = Position { state: run.start, step: 0 };
        let mut end = start.clone();
        let mut peak = start.amount();
        let mut counts_work = peak.is_zero();
        while end.advance() {
            if end.step > MOST_STEPS || budget.check().is_err() {
                return None;
            }
            let amount = end.amount();
            counts_work &= amount >= peak;
            peak = peak.max(amount);
        }
        let is_complete = end.state.shortfall().is_none();
        is_complete.then_some(Self { method, lesson: run.lesson, start, end, peak, counts_work })
    }
}
