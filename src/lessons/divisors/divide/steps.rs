//! The jumps, and the quotient and remainder that they come to.

use super::picture::{DIVIDEND, DIVISOR, NumberLine, QUOTIENT, REMAINDER};
use super::why;
use crate::engine::divide::{ADD, Event, Jumps, TAKE_AWAY};
use crate::lessons::parts::division;
use crate::lessons::parts::lengths::{DrawnLength, whole_numbers};
use crate::lessons::prelude::*;

const JUMPS_ASKED: usize = 2;

#[derive(Clone)]
pub struct DivideLesson<L> {
    dividend: L,
    divisor: L,
    /// The length of a jump.
    stride: L,
    steps: usize,
    jumps: BigInt,
}

impl<L: DrawnLength> DivideLesson<L> {
    pub fn start(numbers: Vec<L>) -> Option<Walkthrough> {
        let [dividend, divisor] = numbers.try_into().ok()?;
        let engine = Jumps::new(dividend.clone(), divisor.clone())?;
        Some(Walkthrough::new(
            Self { stride: divisor.standard(), dividend, divisor, steps: 0, jumps: BigInt::ZERO },
            engine,
        ))
    }

    fn jump(&self, times: &L, count: &L, reached: &L, left: &L) -> Step<'_> {
        let a = self.dividend.toned(DIVIDEND);
        let size = self.stride.toned(DIVISOR);
        let reached = reached.toned(QUOTIENT);
        let shown = left.toned(REMAINDER);
        let (narration, comparison) = if left.is_below_zero() {
            (
                narrate!("divide-jump-left", times, size, reached, left = shown),
                formula!("{} < 0", left),
            )
        } else if !self.stride.exceeds(left) {
            (
                narrate!("divide-jump", times, size, reached, left = shown),
                formula!("{} ≥ {}", left, self.stride),
            )
        } else if self.dividend.is_below_zero() {
            (narrate!("divide-jump-past", a, size, reached, left = shown), formula!("{} ≥ 0", left))
        } else {
            (
                narrate!("divide-jump-last", a, size, reached, left = shown),
                formula!("{} < {}", left, self.stride),
            )
        };
        let cells = [a, count.toned(QUOTIENT), size, signed(shown), comparison.toned(Tone::Faint)];
        Step::new(narration).row(Row::equation(cells, ["=", "·", "+"]))
    }

    fn ask_for_rest(&self, left: &L) -> Question {
        let is_upwards = self.dividend.is_below_zero();
        let before = if is_upwards { left.minus(&self.stride) } else { left.plus(&self.stride) };
        let wording = ask!("divide-ask-rest", size = self.stride, before);
        Question::numbers(wording, say!("divide-asked-rest", left = blank()), [left])
            .slip([&self.dividend.minus(left)], say!("divide-slip-reached"))
    }

    /// Nobody would make a long run of jumps one by one.
    fn long_run(&self, times: &L) -> Scrap {
        let way = formula!("{} · {}", times, self.stride);
        let taken =
            Calculation::equals(way, &times.times(&self.stride), say!("divide-scrap-run", times));
        division::scrap(&self.dividend.standard(), &self.stride).then(Scrap::of([taken]))
    }

    fn result(&self, quotient: &L, remainder: &L) -> Step<'_> {
        let a = self.dividend.toned(DIVIDEND);
        let b = signed(self.divisor.toned(DIVISOR));
        let q = quotient.toned(QUOTIENT);
        let r = remainder.toned(REMAINDER);
        let statement = say!("divide-statement", task = division::task(&a, &b), q, r);
        let narration = if remainder.vanishes() {
            narrate!("divide-end-exact", a, b, q, r)
        } else {
            narrate!("divide-end", a, b, q, r, size = self.stride.toned(DIVISOR))
        };
        let mut step = Step::new(narration);
        // The jumps were made with the divisor's size, and their rows lack its sign.
        if self.divisor.is_below_zero() {
            step = step.row(Row::equation([a, signed(q), b, r], ["=", "·", "+"]));
        }
        step.row(Row::Note(statement))
    }
}

impl<L: DrawnLength> Explain for DivideLesson<L> {
    type Engine = Jumps<L>;

    fn opening(&self, _: &Jumps<L>) -> Opening {
        let a = self.dividend.toned(DIVIDEND);
        let b = self.divisor.toned(DIVISOR);
        let narration = if self.divisor.is_below_zero() {
            narrate!("divide-intro-negative-divisor", a, b, size = self.stride.toned(DIVISOR))
        } else if self.dividend.is_below_zero() {
            narrate!("divide-intro-negative", a, b)
        } else {
            narrate!("divide-intro", a, b)
        };
        let picture =
            NumberLine::new(&self.dividend, &self.stride).picture(&BigInt::ZERO.into(), false);
        let task = division::task(&self.dividend, &self.divisor);
        Opening {
            numbers: whole_numbers(&[self.dividend.clone(), self.divisor.clone()]),
            ..Opening::new(
                task,
                narration,
                picture,
                division::equation_columns(["a", "q", "b", "r"]),
            )
        }
    }

    fn follow(&mut self, event: &Event<L>, _: &Jumps<L>) -> Beat {
        self.steps += 1;
        let Event::Jump { times, .. } = event else { return Beat::Round };
        self.jumps += times.to_fraction().to_integer();
        Beat::Step
    }

    fn step<'a>(&'a self, event: &'a Event<L>) -> Step<'a> {
        let step = match event {
            Event::Jump { times, count, reached, left } if times.is_unit() => {
                self.jump(times, count, reached, left)
            }
            Event::Jump { times, count, reached, left } => {
                let line = if self.dividend.is_below_zero() { ADD } else { TAKE_AWAY };
                self.jump(times, count, reached, left).works_out(line, || self.long_run(times))
            }
            Event::Divide { quotient, remainder, .. } => self.result(quotient, remainder),
        };
        // Each question is about the step that answers it: the first jumps, and then the last.
        let result = || self.dividend.divide(&self.divisor).expect("the divisor is not zero");
        match event {
            Event::Jump { times, left, .. }
                if left.is_below_zero() || !self.stride.exceeds(left) =>
            {
                step.asks_if(self.steps <= JUMPS_ASKED && times.is_unit(), move || {
                    self.ask_for_rest(left)
                })
            }
            Event::Divide { .. } if self.steps > 1 => step,
            _ => step.asks(move || division::question(&self.dividend, &self.divisor, &result())),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        let line = NumberLine::new(&self.dividend, &self.stride);
        match now.event {
            Event::Jump { count, .. } => line.picture(count, false),
            Event::Divide { quotient, .. } => {
                line.picture(&quotient.times(&self.divisor.standard_unit()), true)
            }
        }
    }

    fn answer(&self, now: &Moment<Self>) -> Answer {
        let Event::Divide { quotient, remainder, .. } = now.event else {
            unreachable!("the last event is the result")
        };
        division::length_answer(quotient.to_fraction().numer(), &remainder.quantity())
    }

    fn reason(&self) -> Option<Reason> {
        Some(why::reason(&self.dividend, &self.stride))
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        Written::of(value).in_tone(match name {
            "a" => DIVIDEND,
            "b" => DIVISOR,
            "q" | "quotient" => QUOTIENT,
            "r" => REMAINDER,
            _ => Tone::Plain,
        })
    }

    fn cost(&self) -> Option<Cost> {
        Some(Cost { amount: self.jumps.clone(), label: say!("divide-cost", count = self.jumps) })
    }
}
