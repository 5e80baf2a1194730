//! `x + k·m` is put into the next congruence, which is then solved for `k`.

use num_integer::Integer;
use num_traits::One;

use super::picture::{NEW, OLD};
use crate::engine::crt::{Congruence, INVERT, REDUCE, SOLVE, SOLVING_LEAP};
use crate::lessons::parts::congruence::inner_inverse;
use crate::lessons::parts::division;
use crate::lessons::prelude::*;
use crate::math::big;

/// It comes down to `factor · k ≡ target (mod cycle)`.
pub struct Substitution<'a> {
    old: &'a Congruence,
    new: &'a Congruence,
    gcd: BigInt,
    factor: BigInt,
    target: BigInt,
    cycle: BigInt,
}

/// Why `inverse` undoes `factor`, with the lesson that finds it.
pub fn inverse_checked(factor: &BigInt, inverse: &BigInt, modulus: &BigInt) -> Calculation {
    let turns = (factor * inverse - 1) / modulus;
    let check = formula!("{} · {} = {} · {} + 1", factor, inverse, turns, modulus);
    Calculation::states(check, say!("crt-scrap-inverse", factor, inverse, cycle = modulus))
        .opening(inner_inverse(factor, modulus))
}

impl<'a> Substitution<'a> {
    pub fn new(old: &'a Congruence, new: &'a Congruence) -> Self {
        let gcd = big::gcd(old.modulus(), new.modulus());
        let cycle = new.modulus() / &gcd;
        let factor = (old.modulus() / &gcd).mod_floor(&cycle);
        let target = ((new.remainder() - old.remainder()) / &gcd).mod_floor(&cycle);
        Self { old, new, gcd, factor, target, cycle }
    }

    /// `39 + 420k`.
    pub fn form(&self) -> Text {
        formula!("{} + {}k", self.old.remainder(), self.old.modulus().toned(OLD))
    }

    pub fn condition(&self) -> Text {
        let n = self.new.modulus().toned(NEW);
        formula!("{} ≡ {} (mod {})", self.form(), self.new.remainder(), n)
    }

    fn gap(&self) -> BigInt {
        self.new.remainder() - self.old.remainder()
    }

    fn moved(&self) -> Text {
        formula!("{}k ≡ {} (mod {})", self.old.modulus(), self.gap(), self.new.modulus())
    }

    fn reduced(&self) -> Text {
        formula!("{}k ≡ {} (mod {})", self.factor, self.target, self.cycle)
    }

    fn solved(&self, inverse: &BigInt, steps: &BigInt) -> Row {
        let k = steps.toned(Tone::Focus);
        Row::Note(formula!("k ≡ {} · {} ≡ {} (mod {})", self.target, inverse, k, self.cycle))
    }

    fn reducing(&self) -> Scrap {
        let Self { gcd, cycle, .. } = self;
        let x = self.old.remainder();
        let mut lines = vec![Calculation::states(self.moved(), say!("crt-scrap-move", x))];
        let left = self.old.modulus() / gcd;
        let right = self.gap() / gcd;
        if !gcd.is_one() {
            let cancelled = formula!("{}k ≡ {} (mod {})", left, right, cycle);
            lines.push(Calculation::states(cancelled, say!("crt-scrap-cancel", gcd)));
        }
        for (number, rest) in [(left, &self.factor), (right, &self.target)] {
            if number != *rest {
                let inner = division::inner(&number, cycle);
                let reduced = formula!("{} mod {}", number, cycle);
                lines.push(
                    Calculation::equals(reduced, rest, say!("crt-scrap-reduce", cycle))
                        .opening(inner),
                );
            }
        }
        lines.push(Calculation::states(self.reduced(), say!("crt-scrap-reduced")));
        Scrap::of(lines)
    }

    fn inverting(&self, inverse: &BigInt, steps: &BigInt) -> Scrap {
        let product = formula!("({} · {}) mod {}", self.target, inverse, self.cycle);
        Scrap::of([
            inverse_checked(&self.factor, inverse, &self.cycle),
            Calculation::equals(product, steps, say!("crt-scrap-multiply", inverse)),
        ])
    }

    /// In the search, where this takes the place of many tries.
    pub fn solve_at_once(self, inverse: &'a BigInt, steps: &'a BigInt) -> Step<'a> {
        let condition = self.condition();
        let k = steps.toned(Tone::Focus);
        let reduced = self.reduced();
        Step::new(narrate!("crt-solve", condition, reduced, factor = self.factor, inverse, k))
            .row(Row::Note(condition))
            .row(self.solved(inverse, steps))
            .headline(formula!("k = {}", k))
            .works_out(SOLVE, move || self.reducing().then(self.inverting(inverse, steps)))
    }

    pub fn reduce(self) -> Step<'a> {
        let Self { old, new, .. } = self;
        let what = say!("crt-move", x = old.remainder(), moved = self.moved());
        let reduced = self.reduced();
        let why = if reduced == self.moved() {
            say!("crt-move-done")
        } else if self.gcd.is_one() {
            say!("crt-move-reduce", n = self.cycle, reduced)
        } else {
            say!("crt-move-cancel", gcd = self.gcd, reduced)
        };
        Step::new(Narration { what, why })
            .row(Row::Note(reduced))
            .asks_if(!self.cycle.is_one(), move || Self::new(old, new).ask_reduced())
            .works_out(REDUCE, move || self.reducing())
    }

    pub fn solve(self, inverse: &'a BigInt, steps: &'a BigInt) -> Step<'a> {
        let Self { old, new, .. } = self;
        if self.cycle.is_one() {
            return Step::new(narrate!("crt-any-k")).row(Row::Note(formula!("k = 0")));
        }
        let k = steps.toned(Tone::Focus);
        let narration = match self.factor.is_one() {
            true => narrate!("crt-no-factor", k),
            false => narrate!("crt-invert", factor = self.factor, inverse, k, cycle = self.cycle),
        };
        Step::new(narration)
            .row(self.solved(inverse, steps))
            .asks(move || Self::new(old, new).ask_steps(inverse, steps))
            .works_out(INVERT, move || self.inverting(inverse, steps))
    }

    /// Adds the line that turns `k` into `x`.
    pub fn put_back(self, step: Step<'a>, x: &'a BigInt) -> Step<'a> {
        let m = self.old.modulus();
        let k = (x - self.old.remainder()) / m;
        let sum =
            formula!("{} + {} · {}", self.old.remainder(), k.toned(Tone::Focus), m.toned(OLD));
        let found = formula!("x = {} = {}", sum, x.toned(Tone::Good));
        step.after_saying(say!("crt-put-back", found))
            .row(Row::Note(found))
            .works_out(SOLVING_LEAP, || {
                Scrap::of([Calculation::equals(sum, x, say!("crt-scrap-put-back"))])
            })
    }

    fn ask_reduced(self) -> Question {
        let wording = ask!("crt-ask-reduce", condition = self.condition(), moved = self.moved());
        let Self { old, new, gcd, factor, target, cycle } = self;
        let line = formula!("{} · k ≡ {} (mod {})", blank(), blank(), cycle);
        let added = ((new.remainder() + old.remainder()) / gcd).mod_floor(&cycle);
        let question = Question::numbers(wording, line, [&factor, &target]);
        let wrong = [factor.clone(), added];
        // Any congruence with the same one solution will do.
        question
            .accepting_whole(move |given| {
                given[0].gcd(&cycle).is_one()
                    && (&given[0] * &target - &given[1] * &factor).is_multiple_of(&cycle)
            })
            .slip(wrong, say!("crt-slip-added", x = old.remainder()))
    }

    fn ask_steps(self, inverse: &BigInt, steps: &BigInt) -> Question {
        let Self { factor, target, cycle, .. } = &self;
        let wording =
            ask!("crt-ask-steps", reduced = self.reduced(), factor, inverse, target, cycle);
        let line = formula!("k ≡ {} (mod {})", blank(), cycle);
        let least = steps.clone();
        let period = cycle.clone();
        Question::numbers(wording, line, [steps])
            .accepting_whole(move |given| given[0].mod_floor(&period) == least)
            .slip([inverse], say!("crt-slip-inverse", target))
            .slip([(factor * target).mod_floor(cycle)], say!("crt-slip-factor", factor))
    }
}
