//! One round of a walk: a step of the tortoise, two of the hare, and the gcd.

use num_traits::{One, Signed};

use super::shape::{HARE, TORTOISE};
use crate::engine::rho::{self, step};
use crate::lessons::parts::factors::REST;
use crate::lessons::parts::{division, gcd};
use crate::lessons::prelude::*;

#[derive(Clone, Copy)]
pub struct Round<'a> {
    pub number: &'a BigInt,
    pub constant: u64,
    pub index: u64,
    /// More than one in a folded run.
    pub times: u64,
    /// Tortoise and hare.
    pub before: [&'a BigInt; 2],
    pub after: [&'a BigInt; 2],
    pub gcd: &'a BigInt,
}

impl<'a> Round<'a> {
    pub fn step(self) -> Step<'a> {
        let x = self.after[0].toned(TORTOISE);
        let y = self.after[1].toned(HARE);
        let gcd = self.gcd.toned(if self.gcd.is_one() { Tone::Plain } else { Tone::Good });
        let headline = if self.gcd.is_one() {
            formula!("x = {}  y = {}", x, y)
        } else {
            formula!("g = {}", gcd)
        };
        let step = Step::new(self.narration())
            .row(Row::Cells(vec![self.index.toned(Tone::Faint), x, y, gcd]))
            .headline(headline);
        if self.times > 1 {
            return step;
        }
        step.works_out(rho::TORTOISE, move || self.one_step(self.before[0]))
            .works_out(rho::HARE, move || self.two_steps())
            .works_out(rho::GCD, move || self.common_divisor())
            .asks(move || self.question())
    }

    fn difference(&self) -> BigInt {
        (self.after[0] - self.after[1]).abs()
    }

    fn narration(&self) -> Narration {
        let x = self.after[0].toned(TORTOISE);
        let y = self.after[1].toned(HARE);
        let n = self.number.toned(REST);
        let difference = self.difference();
        if self.gcd == self.number {
            narrate!("rho-round-all", x, n)
        } else if !self.gcd.is_one() {
            narrate!("rho-round-hit", x, y, difference, n, gcd = self.gcd.toned(Tone::Good))
        } else if self.times > 1 {
            narrate!("rho-round-folded", times = self.times)
        } else if self.index == 1 {
            narrate!("rho-round-first", x, y, difference, n)
        } else if self.index == 2 {
            narrate!("rho-round-second", x, y)
        } else {
            narrate!("rho-round", x, y, difference, n)
        }
    }

    fn one_step(&self, from: &BigInt) -> Scrap {
        let sum = from * from + self.constant;
        let n = self.number;
        let squared = formula!("{} · {} + {}", from, from, self.constant);
        let scrap = Scrap::of([Calculation::equals(squared, &sum, say!("rho-scrap-square"))]);
        if sum < *n {
            return scrap;
        }
        let taken = formula!("{} − {} · {}", sum, &sum / n, n);
        let remainder = Calculation::equals(taken, &(&sum % n), say!("rho-scrap-remainder", n));
        let inner = Inner::new(division::task(&sum, n), "divide", [sum.to_string(), n.to_string()]);
        scrap.then(Scrap::of([remainder])).opening(inner)
    }

    fn two_steps(&self) -> Scrap {
        let halfway = step(self.before[1], self.constant, self.number);
        self.one_step(self.before[1]).then(self.one_step(&halfway))
    }

    fn common_divisor(&self) -> Scrap {
        let [x, y] = self.after;
        let difference = self.difference();
        let distance = formula!("{} − {}", x.max(y), x.min(y));
        let pair = [self.number, &difference];
        Scrap::of([Calculation::equals(distance, &difference, say!("rho-scrap-difference"))])
            .opening(Inner::new(gcd::task(pair), "gcd", pair.map(BigInt::to_string)))
    }

    fn question(&self) -> Question {
        let [x, y] = self.after;
        let n = self.number;
        let c = self.constant;
        if !self.gcd.is_one() {
            let difference = self.difference();
            let line = formula!("{} = {}", gcd::task([&difference, n]), blank());
            return Question::numbers(ask!("rho-ask-gcd", x, y, n, difference), line, [self.gcd])
                .slip([1], say!("rho-slip-one"));
        }
        let from = self.before[0];
        let square = self.before[0] * self.before[0];
        let line = formula!("({}² + {}) mod {} = {}", from, c, n, blank());
        Question::numbers(ask!("rho-ask-step", x = from, c, n), line, [x])
            .slip([&square + c], say!("rho-slip-mod", n))
            .slip([square % n], say!("rho-slip-constant", c))
            .slip([y], say!("rho-slip-hare"))
    }
}
