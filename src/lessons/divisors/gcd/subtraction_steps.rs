//! Euclid's algorithm by subtraction.

use super::progress::Progress;
use super::why;
use crate::engine::subtraction::{Event, FROM_A, FROM_B, Subtraction};
use crate::lessons::parts::gcd::{self, Problem};
use crate::lessons::parts::lengths::DrawnLength;
use crate::lessons::parts::squares::{Cut, tone};
use crate::lessons::parts::{division, programs};
use crate::lessons::prelude::*;

pub fn start<L: DrawnLength>(problem: Problem<L>) -> Walkthrough {
    let (a, b, further) = problem.sizes();
    let engine = Subtraction::of_all(a.clone(), b.clone(), further);
    let progress = Progress::new(problem, a, b);
    Walkthrough::new(
        BySubtraction { progress, is_from_a: true, subtractions: BigInt::ZERO },
        engine,
    )
}

#[derive(Clone)]
struct BySubtraction<L> {
    progress: Progress<L>,
    is_from_a: bool,
    subtractions: BigInt,
}

impl<L: DrawnLength> BySubtraction<L> {
    /// Subtractions of the same amount make one cut.
    fn cut(&mut self, from: &L, amount: &L, times: &L, difference: &L) {
        let last = self.progress.floor.last().clone();
        let leftover = difference.clone();
        self.progress.floor.cut(if last.side == *amount {
            Cut { count: last.count.plus(times), leftover, ..last }
        } else {
            let generation = last.generation + 1;
            Cut {
                length: from.clone(),
                side: amount.clone(),
                count: times.clone(),
                leftover,
                generation,
            }
        });
    }
}

impl<L: DrawnLength> Explain for BySubtraction<L> {
    type Engine = Subtraction<L>;

    const PROGRAM: Option<&'static str> =
        Some(include_str!("../../../../assets/programs/gcd.toml"));

    fn opening(&self, _: &Subtraction<L>) -> Opening {
        let mut columns = division::sum_columns([""; 3]);
        columns.push(Column::left("").aside());
        self.progress.opening(columns)
    }

    fn follow(&mut self, event: &Event<L>, engine: &Subtraction<L>) -> Beat {
        match event {
            Event::Subtract { from, amount, times, difference } => {
                self.progress.follow(None, None);
                self.is_from_a = engine.took_from_a();
                self.subtractions += times.to_fraction().numer();
                self.cut(from, amount, times, difference);
                if amount.exceeds(difference) {
                    Beat::Round
                } else if self.progress.floor.last().length == *from {
                    Beat::Step
                } else {
                    Beat::Minor
                }
            }
            Event::Gcd { gcd } => {
                self.progress.follow(Some(gcd), engine.pair());
                Beat::Round
            }
        }
    }

    fn step<'a>(&'a self, event: &'a Event<L>) -> Step<'a> {
        let Event::Subtract { from, amount, times, difference } = event else {
            return self.progress.problem.ending(None);
        };
        let cut = self.progress.floor.last();
        let written = [
            from.toned(tone(cut.generation - 1)),
            amount.toned(tone(cut.generation)),
            cut.run().leftover_label,
        ];
        let [larger, side, left] = &written;
        let narration = if !times.is_unit() {
            narrate!("gcd-subtract-folded", from = larger, amount = side, times, difference = left)
        } else if difference.vanishes() {
            narrate!("gcd-subtract-last", amount = side, difference = left)
        } else if cut.length == *from && cut.generation > 1 {
            narrate!("gcd-subtract-turn", from = larger, amount = side, difference = left)
        } else {
            narrate!("gcd-subtract", from = larger, amount = side, difference = left)
        };
        let taken = if times.is_unit() { side.clone() } else { formula!("{} · {}", times, side) };
        let pair = if self.is_from_a { [difference, amount] } else { [amount, difference] };
        let next = say!("gcd-next", task = gcd::task(pair)).toned(Tone::Faint);
        let step = Step::new(narration)
            .row(Row::equation([larger.clone(), taken, left.clone(), next], ["−", "="]));
        if times.is_unit() {
            step.asks(|| question(from, amount, difference))
        } else {
            step.works_out(if self.is_from_a { FROM_A } else { FROM_B }, || {
                division::worked_out(from, amount)
            })
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        match now.event {
            Event::Subtract { times, .. } => self.progress.floor.picture(times, self.is_from_a),
            Event::Gcd { .. } => self.progress.finished(),
        }
    }

    fn answer(&self, _: &Moment<Self>) -> Answer {
        self.progress.problem.answer()
    }

    fn reason(&self) -> Option<Reason> {
        let (a, b, _) = self.progress.problem.sizes();
        why::reason(a, b, why::Method::Subtraction)
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        self.progress.variable(name, value)
    }

    fn cost(&self) -> Option<Cost> {
        Some(Cost {
            amount: self.subtractions.clone(),
            label: say!("cost-subtractions", count = self.subtractions),
        })
    }

    fn program_values(&self, dialect: Dialect) -> Result<ProgramValues, Refusal> {
        let values = self.progress.problem.program_values(dialect)?;
        programs::limit_passes(&self.progress.problem.subtractions(), dialect)?;
        Ok(values)
    }
}

fn question<L: DrawnLength>(from: &L, amount: &L, difference: &L) -> Question {
    let all_at_once = from.divide(amount).expect("the amount is positive").remainder;
    let line = formula!("{} − {} = {}", from, amount, blank());
    Question::numbers(ask!("gcd-ask-subtract", from, amount), line, [difference])
        .slip([&amount.minus(from)], say!("gcd-slip-order"))
        .slip([&from.plus(amount)], say!("gcd-slip-sum"))
        .slip([&all_at_once], say!("gcd-slip-at-once", amount))
}
