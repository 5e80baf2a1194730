//! Which steps of a walkthrough a handout or a recording has room for.

use super::{Failure, Options};
use crate::i18n::say;
use crate::refusal::refuse;
use crate::scene::Text;
use crate::walkthrough::{Beat, Run, Walkthrough};

/// Even to leave steps out they have to be taken, and this many take a few seconds.
const MOST_TAKEN: usize = 5_000_000;

/// A walkthrough of more than `steps` steps is condensed, and one of more than `rounds` rounds refused.
#[derive(Clone, Copy)]
pub struct Limit {
    steps: usize,
    rounds: usize,
}

impl Limit {
    pub const USUAL: Self = Self { steps: 500, rounds: 1000 };
    pub const GIF: Self = Self { steps: 150, rounds: 300 };

    /// An opened step takes the room of several.
    fn for_opened_steps(self) -> Self {
        Self { steps: self.steps / 3, rounds: self.rounds / 3 }
    }
}

pub struct Selection {
    pub first: usize,
    pub last: usize,
    /// The steps that complete a round, without the first and the last.
    pub rounds: Vec<usize>,
    /// How many steps are kept.
    pub count: usize,
    pub end: Walkthrough,
    least: Beat,
}

impl Selection {
    /// Starts at step `first`, or at the last if there are fewer.
    pub fn of(run: &Run, first: usize, limit: Limit, options: &Options) -> Result<Self, Failure> {
        let budget = &options.budget;
        let limit =
            if options.detailed && !run.is_reason { limit.for_opened_steps() } else { limit };
        let mut end = run.start.clone();
        let mut last = 0;
        let mut rounds = Vec::new();
        let mut weighty = 0;
        while end.step() {
            budget.check()?;
            last += 1;
            weighty += usize::from(last > first && end.beat() >= Beat::Step);
            rounds.extend((last > first && end.beat() >= Beat::Round).then_some(last));
            if rounds.len() > limit.rounds {
                return Err(refuse!("export-too-many-rounds", most = limit.rounds).into());
            }
            if last > MOST_TAKEN {
                return Err(refuse!("export-too-many-steps", most = MOST_TAKEN).into());
            }
        }
        rounds.retain(|&round| round < last);
        let first = first.min(last);
        let (least, count) = [(Beat::Minor, last - first), (Beat::Step, weighty)]
            .into_iter()
            .find(|(_, count)| *count <= limit.steps)
            .unwrap_or((Beat::Round, rounds.len() + 1));
        Ok(Self { first, last, rounds, count: count + 1, end, least })
    }

    pub fn keeps(&self, number: usize, state: &Walkthrough) -> bool {
        [self.first, self.last].contains(&number)
            || (number > self.first && state.beat() >= self.least)
    }

    pub fn is_condensed(&self) -> bool {
        self.count <= self.last - self.first
    }

    /// Says what is left out, if anything is.
    pub fn note(&self) -> Option<Text> {
        self.is_condensed().then(|| match self.least {
            Beat::Round => say!("export-rounds-only", steps = self.last),
            _ => say!("export-no-minor", steps = self.last),
        })
    }

    /// Hands over each step that is kept, with its number, and the step before where it is opened.
    pub fn each_step(
        &self,
        run: &Run,
        options: &Options,
        mut take: impl FnMut(usize, Option<&Walkthrough>, &Walkthrough) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        let mut state = run.start.clone();
        let mut behind = (options.detailed && !run.is_reason).then(|| state.clone());
        for number in 0..=self.last {
            options.budget.check()?;
            if self.keeps(number, &state) {
                take(number, behind.as_ref().filter(|_| number > 0), &state)?;
            }
            state.step();
            if let Some(behind) = behind.as_mut().filter(|_| number > 0) {
                behind.step();
            }
        }
        Ok(())
    }
}
