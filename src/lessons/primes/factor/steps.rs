//! The state of trial division: the trials so far and the factors that they found.

use num_traits::{Signed, Zero};

use super::picture::{self, Rung};
use crate::engine::factor::{Event, TrialDivision};
use crate::lessons::parts::factors::{PRIME, REST, power};
use crate::lessons::parts::trials::{DIVISOR, Step};
use crate::lessons::prelude::*;

#[derive(Clone)]
pub struct Dividing {
    engine: TrialDivision,
    step: Step,
    trials: Recent<Event>,
    rungs: Recent<Rung>,
    /// The bound before it last shrank, in tenths.
    old_bound: BigInt,
    divisions: BigInt,
    is_estimated: bool,
}

impl Dividing {
    pub fn new(step: Step, engine: TrialDivision) -> Self {
        let (trials, rungs, divisions, is_estimated) = Default::default();
        Self {
            engine,
            old_bound: step.root_in_tenths(),
            step,
            trials,
            rungs,
            divisions,
            is_estimated,
        }
    }

    fn is_done(&self) -> bool {
        self.step.event == Some(Event::Done)
    }
}

impl Fold for Dividing {
    type Event = Event;

    fn advance(&mut self) -> Option<Event> {
        let event = self.engine.next()?;
        let step = self.step.then(event.clone(), &self.engine);
        let before = std::mem::replace(&mut self.step, step);
        if let Some(factor) = self.step.factor() {
            self.rungs.push(Rung { number: before.rest.text(), factor });
            self.old_bound = before.root_in_tenths();
        }
        match &event {
            Event::Divide { .. } => self.divisions += 1,
            Event::Power { times, .. } => self.divisions += *times,
            Event::Skip { count, estimated, .. } => {
                self.divisions += count;
                self.is_estimated |= estimated;
            }
            _ => {}
        }
        if !self.is_done() {
            self.trials.push(event.clone());
        }
        Some(event)
    }
}

impl Describe for Dividing {
    fn task(&self) -> Text {
        self.step.factored.number.text()
    }

    fn narration(&self) -> Narration {
        self.step.narration()
    }

    fn picture(&self) -> Picture {
        picture::of(&self.step, &self.rungs, &self.old_bound)
    }

    fn code(&self) -> Code {
        let line = match &self.step.event {
            Some(Event::Divide { remainder, .. }) if remainder.is_zero() => Some(3),
            Some(Event::Power { .. }) => Some(3),
            Some(Event::Divide { .. } | Event::Skip { .. }) => Some(4),
            Some(Event::Prime { .. }) => Some(5),
            _ => None,
        };
        Code::new(say!("factor-code", next = self.step.next_divisor()), line)
    }

    fn columns(&self) -> Vec<Column> {
        vec![
            Column::right(Text::symbols("n")),
            Column::right(Text::symbols("d")),
            Column::right(say!("factor-column-remainder")),
            Column::left("").aside(),
        ]
    }

    fn row_count(&self) -> usize {
        self.trials.count()
    }

    fn row(&self, index: usize) -> Option<Row> {
        let is_current = index + 1 == self.row_count();
        let found = |number: &BigInt, factor: Text| {
            Row::Cells(vec![number.toned(REST), factor, 0.text(), Text::symbols("✓").toned(PRIME)])
        };
        Some(match self.trials.get(index)? {
            Event::Sign { rest } => found(&-rest.abs(), (-1).toned(PRIME)),
            Event::Divide { dividend, divisor, remainder, .. } if remainder.is_zero() => {
                found(dividend, power(divisor, 1))
            }
            Event::Power { dividend, divisor, times, .. } => {
                found(dividend, power(divisor, *times))
            }
            Event::Divide { dividend, divisor, remainder, .. } => {
                let (tone, own) =
                    if is_current { (REST, DIVISOR) } else { (Tone::Faint, Tone::Faint) };
                let remainder = remainder.toned(if is_current { Tone::Plain } else { tone });
                Row::Cells(vec![
                    dividend.toned(tone),
                    divisor.toned(own),
                    remainder,
                    Text::default(),
                ])
            }
            Event::Skip { to, .. } => {
                Row::Note(say!("factor-row-skip", to = to).toned(Tone::Faint))
            }
            Event::Prime { prime, proven } => {
                let key = if *proven { "factor-row-prime" } else { "factor-row-probable" };
                Row::Note(say!(key, prime = prime.toned(PRIME)))
            }
            Event::GiveUp { rest } => {
                Row::Note(say!("factor-row-rest", rest = rest.toned(Tone::Bad)))
            }
            Event::Done => return None,
        })
    }

    fn answer(&self) -> Answer {
        self.step.factored.answer()
    }

    fn beat(&self) -> Beat {
        if self.step.factor().is_none() && self.engine.is_trying() {
            Beat::Step
        } else {
            Beat::Round
        }
    }

    fn question(&self) -> Option<Question> {
        self.step.question()
    }

    fn headline(&self) -> Option<Text> {
        let rest = self.step.rest.toned(REST);
        Some(match (self.step.event.as_ref()?, self.rungs.last()) {
            (Event::Done, _) => self.step.factored.statement(),
            (Event::Prime { prime, .. }, _) => prime.toned(PRIME),
            (Event::Divide { divisor, quotient, remainder, .. }, _) if !remainder.is_zero() => {
                formula!("{} = {} · {} + {}", rest, quotient, divisor.toned(DIVISOR), remainder)
            }
            (Event::Skip { from, to, .. }, _) => formula!("{} … {}", from, to).toned(DIVISOR),
            (Event::GiveUp { .. }, _) | (_, None) => rest,
            (_, Some(rung)) => formula!("{} = {} · {}", rung.number, rung.factor, rest),
        })
    }

    fn cost(&self) -> Option<Cost> {
        let key = if self.is_estimated { "factor-cost-estimated" } else { "cost-divisions" };
        Some(Cost { amount: self.divisions.clone(), label: say!(key, count = self.divisions) })
    }

    fn shortfall(&self) -> Option<Refusal> {
        self.step.factored.shortfall()
    }

    fn numbers(&self) -> Vec<BigInt> {
        vec![self.step.factored.number.clone()]
    }
}
