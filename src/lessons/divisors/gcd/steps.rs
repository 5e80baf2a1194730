//! Euclid's algorithm by division.

use super::progress::Progress;
use super::why;
use crate::engine::euclid::{Euclid, Event, REMAINDER};
use crate::lessons::parts::division;
use crate::lessons::parts::gcd::{self, Problem};
use crate::lessons::parts::lengths::DrawnLength;
use crate::lessons::parts::squares::{Cut, tone};
use crate::lessons::prelude::*;
use crate::math::Division;

pub fn start<L: DrawnLength>(problem: Problem<L>) -> Walkthrough {
    let (a, b, further) = problem.sizes();
    let engine = Euclid::of_all(a.clone(), b.clone(), further);
    let progress = Progress::new(problem, a, b);
    Walkthrough::new(ByDivision { progress, divisions: 0 }, engine)
}

#[derive(Clone)]
struct ByDivision<L> {
    progress: Progress<L>,
    divisions: usize,
}

impl<L: DrawnLength> Explain for ByDivision<L> {
    type Engine = Euclid<L>;

    const PROGRAM: Option<&'static str> =
        Some(include_str!("../../../../assets/programs/gcd.toml"));

    fn opening(&self, _: &Euclid<L>) -> Opening {
        self.progress.opening(gcd::columns())
    }

    fn follow(&mut self, event: &Event<L>, engine: &Euclid<L>) -> Beat {
        match event.clone() {
            Event::Divide { dividend, divisor, quotient, remainder } => {
                self.progress.follow(None, None);
                self.divisions += 1;
                // A division with quotient 0 only swaps the pair, and cuts nothing.
                if !quotient.vanishes() {
                    let last = self.progress.floor.last();
                    let generation = last.generation + usize::from(!last.count.vanishes());
                    let cut = Cut {
                        length: dividend,
                        side: divisor,
                        count: quotient,
                        leftover: remainder,
                        generation,
                    };
                    self.progress.floor.cut(cut);
                }
            }
            Event::Gcd { gcd } => self.progress.follow(Some(&gcd), engine.pair()),
        }
        Beat::Round
    }

    fn step<'a>(&'a self, event: &'a Event<L>) -> Step<'a> {
        let cut = self.progress.floor.last();
        let Event::Divide { dividend, divisor, quotient, remainder } = event else {
            return self.progress.problem.ending(Some(&cut.count));
        };
        let only_swaps = quotient.vanishes();
        let generation = if only_swaps { 0 } else { cut.generation };
        let a = dividend.toned(tone(if only_swaps { 1 } else { generation - 1 }));
        let q = quotient.toned(Tone::Focus);
        let b = divisor.toned(tone(generation));
        let r =
            remainder.toned(if remainder.vanishes() { Tone::Plain } else { tone(generation + 1) });
        let narration = if remainder.vanishes() {
            narrate!("gcd-divide-exact", a, q, b)
        } else if only_swaps {
            narrate!("gcd-divide-swap", a, b, r)
        } else if generation == 1 {
            narrate!("gcd-divide-first", a, q, b, r)
        } else {
            narrate!("gcd-divide", a, q, b, r)
        };
        let next = say!("gcd-next", task = gcd::task([divisor, remainder])).toned(Tone::Faint);
        let result = || Division { quotient: quotient.clone(), remainder: remainder.clone() };
        Step::new(narration)
            .row(Row::equation([a, q, b, r, next], ["=", "·", "+"]))
            .works_out(REMAINDER, || division::worked_out(dividend, divisor))
            .asks(move || division::question(dividend, divisor, &result()))
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        match now.event {
            Event::Divide { quotient, .. } => self.progress.floor.picture(quotient, true),
            Event::Gcd { .. } => self.progress.finished(),
        }
    }

    fn answer(&self, _: &Moment<Self>) -> Answer {
        self.progress.problem.answer()
    }

    fn reason(&self) -> Option<Reason> {
        let (a, b, _) = self.progress.problem.sizes();
        why::reason(a, b, why::Method::Division)
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        self.progress.variable(name, value)
    }

    fn cost(&self) -> Option<Cost> {
        Some(Cost {
            amount: self.divisions.into(),
            label: say!("cost-divisions", count = self.divisions),
        })
    }

    fn program_values(&self, dialect: Dialect) -> Result<ProgramValues, Refusal> {
        self.progress.problem.program_values(dialect)
    }
}
