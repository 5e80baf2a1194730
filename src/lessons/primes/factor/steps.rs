//! One divisor after another: each trial is a row, and each success a rung of the ladder.

use std::sync::Arc;

use num_traits::Zero;

use super::picture::{self, Rung};
use super::{program, why};
use crate::engine::factor::{DIVIDES, Event, TrialDivision};
use crate::lessons::parts::factors::{PRIME, REST, power};
use crate::lessons::parts::trials::{DIVISOR, Trial};
use crate::lessons::prelude::*;

pub fn start(trial: Trial, engine: TrialDivision) -> Walkthrough {
    let lesson = Dividing {
        old_bound: Arc::new(trial.root_in_tenths()),
        trial: Arc::new(trial),
        rungs: Recent::default(),
        divisions: BigInt::ZERO,
        is_estimated: false,
    };
    Walkthrough::new(lesson, engine)
}

#[derive(Clone)]
struct Dividing {
    trial: Arc<Trial>,
    rungs: Recent<Rung>,
    /// The bound before it last shrank, in tenths.
    old_bound: Arc<BigInt>,
    divisions: BigInt,
    is_estimated: bool,
}

impl Dividing {
    fn row(&self, event: &Event) -> Row {
        let found = |number: &BigInt, factor: Text| {
            Row::Cells(vec![number.toned(REST), factor, 0.text(), Text::symbols("✓").toned(PRIME)])
        };
        match event {
            Event::Sign { rest } => found(&-rest, (-1).toned(PRIME)),
            Event::Divide { dividend, divisor, remainder, .. } if remainder.is_zero() => {
                found(dividend, power(divisor, 1))
            }
            Event::Power { dividend, divisor, times, .. } => {
                found(dividend, power(divisor, *times))
            }
            Event::Divide { dividend, divisor, remainder, .. } => Row::Cells(vec![
                dividend.text(),
                divisor.toned(DIVISOR),
                remainder.text(),
                Text::default(),
            ]),
            Event::Skip { to, .. } => Row::Note(say!("factor-row-skip", to).toned(Tone::Faint)),
            Event::Prime { prime, proven: true } => {
                Row::Note(say!("factor-row-prime", prime = prime.toned(PRIME)))
            }
            Event::Prime { prime, .. } => {
                Row::Note(say!("factor-row-probable", prime = prime.toned(PRIME)))
            }
            Event::GiveUp { rest } => {
                Row::Note(say!("factor-row-rest", rest = rest.toned(Tone::Bad)))
            }
            Event::Done => Row::Note(self.trial.factored.statement()),
        }
    }

    fn headline(&self, event: &Event) -> Text {
        let rest = self.trial.rest.toned(REST);
        match (event, self.rungs.last()) {
            (Event::Done, _) => self.trial.factored.statement(),
            (Event::Prime { prime, .. }, _) => prime.toned(PRIME),
            (Event::Divide { divisor, quotient, remainder, .. }, _) if !remainder.is_zero() => {
                formula!("{} = {} · {} + {}", rest, quotient, divisor.toned(DIVISOR), remainder)
            }
            (Event::Skip { from, to, .. }, _) => formula!("{} … {}", from, to).toned(DIVISOR),
            (Event::GiveUp { .. }, _) | (_, None) => rest,
            (_, Some(rung)) => formula!("{} = {} · {}", rung.number, rung.factor, rest),
        }
    }
}

impl Explain for Dividing {
    type Engine = TrialDivision;

    const PROGRAM: Option<&'static str> =
        Some(include_str!("../../../../assets/programs/factor.toml"));

    fn opening(&self, _: &TrialDivision) -> Opening {
        let factored = &self.trial.factored;
        let columns = vec![
            Column::right(Text::symbols("n")),
            Column::right(Text::symbols("d")),
            Column::right(say!("factor-column-remainder")),
            Column::left("").aside(),
        ];
        let picture = picture::of(&self.trial, &self.rungs, &self.old_bound);
        Opening {
            numbers: vec![factored.number.clone()],
            shortfall: factored.shortfall(),
            ..Opening::new(factored.number.text(), self.trial.narration(), picture, columns)
        }
    }

    fn follow(&mut self, event: &Event, engine: &TrialDivision) -> Beat {
        let before = self.trial.clone();
        self.trial = Arc::new(before.then(event.clone(), engine));
        match event {
            Event::Divide { .. } => self.divisions += 1,
            Event::Power { times, .. } => self.divisions += *times,
            Event::Skip { count, estimated, .. } => {
                self.divisions += count;
                self.is_estimated |= estimated;
            }
            _ => {}
        }
        let Some(factor) = self.trial.factor() else {
            return if engine.is_trying() { Beat::Step } else { Beat::Round };
        };
        self.rungs.push(Rung { number: before.rest.text(), factor });
        self.old_bound = Arc::new(before.root_in_tenths());
        Beat::Round
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        let step =
            Step::new(self.trial.narration()).row(self.row(event)).headline(self.headline(event));
        self.trial.deepen(step, DIVIDES)
    }

    fn picture(&self, _: &Moment<Self>) -> Picture {
        picture::of(&self.trial, &self.rungs, &self.old_bound)
    }

    fn answer(&self, _: &Moment<Self>) -> Answer {
        self.trial.factored.answer()
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(&self.trial.factored)
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        Written::of(value).in_tone(match name {
            "n" => REST,
            "d" => DIVISOR,
            _ => Tone::Plain,
        })
    }

    fn cost(&self) -> Option<Cost> {
        let count = &self.divisions;
        let label = if self.is_estimated {
            say!("factor-cost-estimated", count)
        } else {
            say!("cost-divisions", count)
        };
        Some(Cost { amount: count.clone(), label })
    }

    fn program_values(&self, dialect: Dialect) -> Result<ProgramValues, Refusal> {
        program::values(&self.trial, dialect)
    }
}
