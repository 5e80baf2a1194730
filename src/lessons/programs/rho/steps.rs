//! A place in the planned walks, and what it shows.

use std::sync::Arc;

use num_traits::{One, Signed};

use super::plan::Plan;
use super::round::Round;
use super::shape::{HARE, Runners, TORTOISE};
use super::{tree, why};
use crate::engine::replay::Replay;
use crate::engine::rho::{EASY, Event, SPLIT, START};
use crate::lessons::parts::division;
use crate::lessons::parts::factors::{PRIME, REST, power};
use crate::lessons::prelude::*;

pub fn start(plan: Plan, engine: Replay<Event>) -> Walkthrough {
    Walkthrough::new(
        Walking { plan: plan.into(), start: START.into(), taken: 0, walk: 0, rounds: 0 },
        engine,
    )
}

#[derive(Clone)]
struct Walking {
    plan: Arc<Plan>,
    start: BigInt,
    /// How many events have happened.
    taken: usize,
    /// The place of the event that started the latest walk.
    walk: usize,
    rounds: u64,
}

impl Walking {
    fn round<'a>(
        &'a self,
        index: u64,
        times: u64,
        after: [&'a BigInt; 2],
        gcd: &'a BigInt,
    ) -> Round<'a> {
        let Event::Walk { number, constant } = &self.plan.events[self.walk] else {
            unreachable!("a round belongs to a walk")
        };
        let before = match &self.plan.events[self.taken - 2] {
            Event::Round { x, y, .. } => [x, y],
            _ => [&self.start; 2],
        };
        Round { number, constant: *constant, index, times, before, after, gcd }
    }
}

fn split<'a>(number: &'a BigInt, divisor: &'a BigInt, quotient: &BigInt) -> Step<'a> {
    let n = number;
    let d = divisor.toned(REST);
    let q = quotient.toned(REST);
    let step = if number.is_negative() {
        Step::new(narrate!("factor-sign", rest = q))
    } else if divisor.bit(0) {
        Step::new(narrate!("rho-split", n, d, q))
            .works_out(SPLIT, || division::worked_out(number, divisor))
    } else {
        Step::new(narrate!("rho-twos", n, d, q))
    };
    step.row(Row::Note(formula!("{} = {} · {}", number, divisor, quotient)))
}

fn found(number: &BigInt, exponent: u64, is_proven: bool) -> Step<'_> {
    let prime = power(number, exponent);
    let step = if exponent > 1 {
        Step::new(narrate!("rho-power", prime)).row(Row::Note(prime.clone()))
    } else if is_proven {
        let trials =
            || Scrap::default().opening(Inner::new(number.text(), "factor", [number.to_string()]));
        Step::new(narrate!("rho-prime", prime))
            .row(Row::Note(say!("factor-row-prime", prime)))
            .works_out(EASY, trials)
    } else {
        Step::new(narrate!("factor-probable", prime))
            .row(Row::Note(say!("factor-row-probable", prime)))
    };
    step.headline(prime.toned(PRIME))
}

impl Explain for Walking {
    type Engine = Replay<Event>;

    fn opening(&self, _: &Self::Engine) -> Opening {
        let factored = &self.plan.factored;
        let [round, x, y, gcd] =
            ["i", "x", "y", "g"].map(|name| Column::right(Text::symbols(name)));
        let narration = narrate!("rho-intro", n = factored.number.toned(REST));
        Opening {
            numbers: vec![factored.number.clone()],
            shortfall: factored.shortfall(),
            ..Opening::new(
                factored.number.text(),
                narration,
                tree::of(&self.plan, 0),
                vec![round.aside(), x, y, gcd],
            )
        }
    }

    fn follow(&mut self, event: &Event, _: &Self::Engine) -> Beat {
        match event {
            Event::Walk { .. } => self.walk = self.taken,
            Event::Round { times, .. } => self.rounds += times,
            _ => {}
        }
        self.taken += 1;
        if matches!(event, Event::Round { gcd, .. } if gcd.is_one()) {
            Beat::Step
        } else {
            Beat::Round
        }
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match event {
            Event::Walk { number, constant: c } => {
                let n = number.toned(REST);
                let narration = if *c == 1 {
                    narrate!("rho-walk", n, c)
                } else {
                    narrate!("rho-walk-again", c)
                };
                Step::new(narration).row(Row::Note(formula!("n = {},  c = {}", n, c)))
            }
            Event::Round { round, times, x, y, gcd } => {
                self.round(*round, *times, [x, y], gcd).step()
            }
            Event::Split { number, divisor, quotient } => split(number, divisor, quotient),
            Event::Prime { prime, exponent, proven } => found(prime, *exponent, *proven),
            Event::GiveUp { rest, .. } => {
                let rest = rest.toned(Tone::Bad);
                Step::new(narrate!("factor-give-up", rest))
                    .row(Row::Note(say!("factor-row-rest", rest)))
            }
            Event::Done => {
                Step::new(self.plan.factored.conclusion()).headline(self.plan.factored.statement())
            }
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        let runners = match now.event {
            Event::Walk { .. } => {
                Runners { round: 0, x: &self.start, y: &self.start, have_met: false }
            }
            Event::Round { round, x, y, gcd, .. } => {
                Runners { round: *round, x, y, have_met: !gcd.is_one() }
            }
            _ => return tree::of(&self.plan, self.taken),
        };
        let shape = self.plan.shapes.get(&self.walk);
        shape.map_or_else(|| runners.draw(), |shape| shape.draw(&runners))
    }

    fn answer(&self, _: &Moment<Self>) -> Answer {
        self.plan.factored.answer()
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(&self.plan)
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        Written::of(value).in_tone(match name {
            "n" => REST,
            "x" => TORTOISE,
            "y" => HARE,
            _ => Tone::Plain,
        })
    }

    fn cost(&self) -> Option<Cost> {
        Some(Cost { amount: self.rounds.into(), label: say!("rho-cost", count = self.rounds) })
    }
}
