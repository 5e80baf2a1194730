//! One Bézout step after another, and how the multipliers swell on the way.

use std::sync::Arc;

use num_traits::{One, Zero};

use super::problem::{self, Problem, WRITTEN_OUT, identity};
use super::{picture, why};
use crate::engine::multipliers::{BEZOUT, Event, Multipliers, SUBSTITUTE};
use crate::lessons::parts::bezout;
use crate::lessons::parts::matrices::indexed;
use crate::lessons::prelude::*;

/// `stands_in` says that the chain stands in for LLL, which does not take these numbers.
pub fn start(engine: Multipliers, problem: Problem, stands_in: bool) -> Walkthrough {
    let first: Arc<[BigInt]> = [BigInt::one()].into();
    Walkthrough::new(
        ChainLesson { problem, stands_in, before: first.clone(), after: first },
        engine,
    )
}

#[derive(Clone)]
struct ChainLesson {
    problem: Problem,
    stands_in: bool,
    /// The multipliers.
    before: Arc<[BigInt]>,
    after: Arc<[BigInt]>,
}

impl ChainLesson {
    /// `gcd = s · previous + t · number`.
    fn link<'a>(&'a self, pair: [BigInt; 2], factors: [BigInt; 2], gcd: &'a BigInt) -> Step<'a> {
        let link = identity(&pair, gcd, &factors);
        let [previous, number] = pair;
        let [s, t] = factors;
        let is_first = self.before.len() == 1;
        let narration = if is_first {
            narrate!("multipliers-link-first", identity = link)
        } else if t.is_zero() {
            narrate!("multipliers-link-idle", number, identity = link)
        } else {
            narrate!("multipliers-link", number, identity = link, s = s.toned(Tone::Focus))
        };
        let mut step = Step::new(narration).row(Row::Note(link.clone()));
        if !is_first && self.after.len() <= WRITTEN_OUT {
            step = step.row(Row::Note(identity(&self.problem.numbers, gcd, &self.after)));
        }
        let inner = bezout::inner(&previous, &number);
        let factor = s.clone();
        step.works_out(BEZOUT, || Scrap::default().opening(inner))
            .works_out(SUBSTITUTE, move || {
                let products = self
                    .before
                    .iter()
                    .zip(&*self.after)
                    .enumerate()
                    .take(WRITTEN_OUT)
                    .filter(|_| !is_first);
                Scrap::of(products.map(|(place, (before, after))| {
                    let purpose = say!("multipliers-scrap-scale", name = indexed("x", place));
                    Calculation::equals(formula!("{} · {}", factor, before), after, purpose)
                }))
            })
            .asks_if(!is_first, move || {
                let before = &self.before[0];
                let wording = ask!("multipliers-ask-link", identity = link, previous, before, s);
                Question::numbers(wording, formula!("x₁ = {}", blank()), [&self.after[0]])
                    .slip([before], say!("multipliers-slip-unchanged", previous, s))
                    .slip([before * t], say!("multipliers-slip-other-factor", previous, s))
            })
    }

    fn drawn(&self) -> Picture {
        picture::chain(&self.problem.numbers, [&self.before, &self.after])
    }
}

impl Explain for ChainLesson {
    type Engine = Multipliers;

    fn opening(&self, _: &Multipliers) -> Opening {
        let idea = if self.stands_in {
            say!("multipliers-idea-stand-in")
        } else {
            say!("multipliers-idea-chain")
        };
        Opening {
            method: self.stands_in.then_some("table"),
            ..self.problem.opening(idea, self.drawn(), vec![Column::left("")])
        }
    }

    fn follow(&mut self, event: &Event, _: &Multipliers) -> Beat {
        self.before = self.after.clone();
        if let Event::Chain { coefficients, .. } = event {
            self.after = coefficients[..].into();
        }
        Beat::Round
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match event {
            Event::Chain { previous, number, s, t, gcd, .. } => {
                self.link([previous.clone(), number.clone()], [s.clone(), t.clone()], gcd)
            }
            Event::Gcd { gcd, coefficients } => self.problem.end(gcd, coefficients),
            _ => unreachable!("a chain has no matrix"),
        }
    }

    fn picture(&self, _: &Moment<Self>) -> Picture {
        self.drawn()
    }

    fn answer(&self, now: &Moment<Self>) -> Answer {
        self.problem.answer(now.event)
    }

    fn reason(&self) -> Option<Reason> {
        why::chain(&self.problem.numbers)
    }

    fn cost(&self) -> Option<Cost> {
        Some(problem::cost(&self.after))
    }
}
