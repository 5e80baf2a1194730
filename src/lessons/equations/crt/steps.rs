//! Two strips at a time: what is known so far, and the next congruence.

use std::sync::Arc;

use num_integer::Integer;
use num_traits::One;

use super::picture::{self, NEW, OLD, SHOWN, written};
use super::{questions, why};
use crate::engine::crt::{CYCLE, Congruence, Event, MERGE, MISSES, Merging, SOLVE};
use crate::lessons::parts::lists::abridged;
use crate::lessons::parts::{division, gcd};
use crate::lessons::prelude::*;
use crate::math::big;

/// Each congruence comes with its remainder as it was typed.
pub fn start(given: Vec<(BigInt, Congruence)>) -> Walkthrough {
    let engine = Merging::new(given.iter().map(|(_, congruence)| congruence.clone()));
    let first = Arc::new(given[0].1.clone());
    let lesson = CrtLesson {
        given: given.into(),
        taken: 0,
        old: first.clone(),
        merged: first,
        steps_since_take: 0,
    };
    Walkthrough::new(lesson, engine)
}

#[derive(Clone)]
struct CrtLesson {
    given: Arc<[(BigInt, Congruence)]>,
    taken: usize,
    /// What was known before the latest congruence was taken up.
    old: Arc<Congruence>,
    /// What all finished merges come to.
    merged: Arc<Congruence>,
    steps_since_take: usize,
}

impl CrtLesson {
    fn latest(&self) -> &Congruence {
        &self.given[self.taken - 1].1
    }

    fn take<'a>(&'a self, new: &'a Congruence) -> Step<'a> {
        let typed = &self.given[self.taken - 1].0;
        let r = new.remainder();
        let n = new.modulus();
        let shown = written(new, if self.taken == 1 { OLD } else { NEW });
        let numbers = Text::list((0..4_u8).map(|count| (r + n * count).toned(OLD)));
        let mut narration = if self.given.len() == 1 {
            narrate!("crt-only", new = shown, numbers)
        } else if self.taken == 1 {
            narrate!("crt-first", new = shown, numbers, n = n.toned(OLD))
        } else {
            narrate!(
                "crt-take",
                new = shown,
                x = self.old.remainder().toned(OLD),
                m = self.old.modulus().toned(OLD)
            )
        };
        if typed != r {
            narration.why = say!("crt-reduced", typed, r, n);
        }
        let step = Step::new(narration).row(Row::Note(shown));
        if self.taken == 1 { step } else { step.works_out(CYCLE, || cycle(self.old.modulus(), n)) }
    }

    fn solve<'a>(&'a self, gcd: &'a BigInt, inverse: &'a BigInt, steps: &'a BigInt) -> Step<'a> {
        let old = &*self.old;
        let new = self.latest();
        let cycle = new.modulus() / gcd;
        let factor = (old.modulus() / gcd).mod_floor(&cycle);
        let gap = ((new.remainder() - old.remainder()) / gcd).mod_floor(&cycle);
        let k = steps.toned(Tone::Focus);
        let condition = formula!(
            "{} + {}k ≡ {} (mod {})",
            old.remainder(),
            old.modulus().toned(OLD),
            new.remainder(),
            new.modulus().toned(NEW)
        );
        let reduced = formula!("{}k ≡ {} (mod {})", factor, gap, cycle);
        Step::new(narrate!("crt-solve", condition, reduced, factor, inverse, k))
            .row(Row::Note(condition))
            .row(Row::Note(formula!("k ≡ {} · {} ≡ {} (mod {})", gap, inverse, k, cycle)))
            .headline(formula!("k = {}", k))
            .works_out(SOLVE, move || {
                let m = old.modulus();
                let n = new.modulus();
                let difference = new.remainder() - old.remainder();
                let moved = formula!("{}k ≡ {} (mod {})", m, difference, n);
                let mut lines =
                    vec![Calculation::states(moved, say!("crt-scrap-move", x = old.remainder()))];
                if !gcd.is_one() {
                    let cancelled =
                        formula!("{}k ≡ {} (mod {})", m / gcd, &difference / gcd, cycle);
                    lines.push(Calculation::states(cancelled, say!("crt-scrap-cancel", gcd)));
                }
                let check = formula!(
                    "{} · {} = {} · {} + 1",
                    factor,
                    inverse,
                    &factor * inverse / &cycle,
                    cycle
                );
                let product = formula!("({} · {}) mod {}", gap, inverse, cycle);
                lines.extend([
                    Calculation::states(reduced, say!("crt-scrap-reduce", cycle)),
                    Calculation::states(check, say!("crt-scrap-inverse", factor, inverse, cycle)),
                    Calculation::equals(product, steps, say!("crt-scrap-multiply", inverse)),
                ]);
                let args =
                    [factor.to_string(), cycle.to_string(), "--method".into(), "euclid".into()];
                Scrap::of(lines).opening(Inner::new(
                    formula!("{}⁻¹ mod {}", factor, cycle),
                    "inverse",
                    args,
                ))
            })
    }

    fn attempt<'a>(&'a self, candidate: &'a BigInt, remainder: &BigInt) -> Step<'a> {
        let old = &*self.old;
        let new = self.latest();
        let m = old.modulus().toned(OLD);
        let r = new.remainder().toned(NEW);
        let n = new.modulus().toned(NEW);
        let fits = remainder == new.remainder();
        let (tone, mark) = if fits { (Tone::Good, "✓") } else { (Tone::Focus, "✗") };
        let x = candidate.toned(tone);
        let way = candidate - old.remainder();
        let sum =
            formula!("{} + {} · {} = {}", old.remainder().toned(OLD), &way / old.modulus(), m, x);
        let narration = if fits {
            narrate!("crt-try-fits", sum, x, r, n)
        } else if candidate != old.remainder() && way.is_multiple_of(new.modulus()) {
            narrate!("crt-try-repeats", sum, left = remainder, r)
        } else {
            narrate!("crt-try", sum, x, left = remainder, m, r, n)
        };
        let cells = [
            x,
            (candidate / new.modulus()).text(),
            n,
            remainder.text(),
            Text::symbols(mark).toned(tone),
        ];
        Step::new(narration)
            .row(Row::equation(cells, ["=", "·", "+"]))
            .works_out(MISSES, move || division::worked_out(candidate, new.modulus()))
    }

    fn merge<'a>(&'a self, merged: &'a Congruence) -> Step<'a> {
        let old = &*self.old;
        let new = self.latest();
        let gcd = old.modulus() * new.modulus() / merged.modulus();
        let m = old.modulus().toned(OLD);
        let n = new.modulus().toned(NEW);
        let lcm = merged.modulus().toned(Tone::Good);
        let both = written(merged, Tone::Good);
        let x = merged.remainder();
        let what = if self.taken == self.given.len() {
            say!("crt-end", both)
        } else {
            say!("crt-merge", both)
        };
        let why = if gcd.is_one() {
            say!("crt-period-coprime", m, n, lcm)
        } else {
            say!("crt-period-shared", m, n, gcd, lcm)
        };
        let mut step = Step::new(Narration { what, why })
            .row(Row::Note(formula!("⇒ {}", both)))
            .headline(both);
        if self.taken == self.given.len() && self.given.len() <= SHOWN {
            let check = |(_, given): &(BigInt, Congruence)| {
                formula!("{} · {} + {}", x / given.modulus(), given.modulus(), given.remainder())
            };
            step = step.row(Row::Note(
                formula!("{} = {}", x, Text::join(self.given.iter().map(check), " = "))
                    .toned(Tone::Faint),
            ));
        }
        let args = || [old.modulus().to_string(), new.modulus().to_string()];
        let task = move || say!("lcm-of", numbers = Text::list([old.modulus(), new.modulus()]));
        step.works_out(MERGE, move || Scrap::default().opening(Inner::new(task(), "lcm", args())))
            .asks(move || questions::period(merged, old, new))
    }

    fn conflict(&self, gcd: &BigInt, first: &BigInt, second: &BigInt) -> Step<'_> {
        let m = self.old.modulus().toned(OLD);
        let n = self.latest().modulus().toned(NEW);
        let gcd = gcd.toned(Tone::Bad);
        let first = first.toned(OLD);
        let second = second.toned(NEW);
        Step::new(narrate!("crt-conflict", m, n, gcd, first, second)).row(Row::Note(formula!(
            "{} ≢ {} (mod {})",
            first,
            second,
            gcd
        )))
    }
}

fn cycle(m: &BigInt, n: &BigInt) -> Scrap {
    let task = gcd::task([m, n]);
    let gcd = big::gcd(m, n);
    Scrap::of([
        Calculation::equals(task.clone(), &gcd, say!("crt-scrap-gcd")),
        Calculation::equals(division::task(n, &gcd), &(n / &gcd), say!("crt-scrap-cycle", m, n)),
    ])
    .opening(Inner::new(task, "gcd", [m.to_string(), n.to_string()]))
}

impl Explain for CrtLesson {
    type Engine = Merging;

    fn opening(&self, _: &Merging) -> Opening {
        let each =
            self.given.iter().map(|(typed, given)| formula!("{} mod {}", typed, given.modulus()));
        let task = formula!("x ≡ {}", Text::list(abridged(each)));
        let first = &self.given[0].1;
        let narration = narrate!(
            "crt-intro",
            count = self.given.len(),
            first = written(first, OLD),
            r = first.remainder(),
            n = first.modulus()
        );
        Opening {
            numbers: self.given.iter().map(|(_, given)| given.modulus().clone()).collect(),
            ..Opening::new(
                task,
                narration,
                picture::all(&self.given, None),
                division::equation_columns([""; 4]),
            )
        }
    }

    fn follow(&mut self, event: &Event, _: &Merging) -> Beat {
        self.steps_since_take += 1;
        match event {
            Event::Take(_) => {
                self.taken += 1;
                self.steps_since_take = 0;
                self.old = self.merged.clone();
                if self.taken == 1 { Beat::Round } else { Beat::Step }
            }
            Event::Solve { .. } | Event::Try { .. } => Beat::Step,
            Event::Merge(merged) => {
                self.merged = Arc::new(merged.clone());
                Beat::Round
            }
            Event::Conflict { .. } => Beat::Round,
        }
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        let step = match event {
            Event::Take(new) => self.take(new),
            Event::Solve { gcd, inverse, steps } => self.solve(gcd, inverse, steps),
            Event::Try { candidate, remainder } => self.attempt(candidate, remainder),
            Event::Merge(merged) => self.merge(merged),
            Event::Conflict { gcd, first, second } => self.conflict(gcd, first, second),
        };
        // Asked before any number is tried.
        match (self.steps_since_take == 1).then(|| self.old.merged(self.latest())).flatten() {
            Some(merged) => {
                step.asks(move || questions::first_fit(&merged, &self.old, self.latest()))
            }
            None => step,
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        match self.taken {
            1 => picture::all(&self.given, Some(&self.merged)),
            _ => picture::merging(now.event, &self.old, self.latest()),
        }
    }

    fn answer(&self, now: &Moment<Self>) -> Answer {
        super::answer(Some(&*self.merged).filter(|_| !matches!(now.event, Event::Conflict { .. })))
    }

    fn reason(&self) -> Option<Reason> {
        let [(_, first), (_, second)] = self.given.first_chunk()?;
        why::reason(first, second)
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        Written::of(value).in_tone(match name {
            "x" | "k" => Tone::Focus,
            "m" => OLD,
            "r" | "n" => NEW,
            _ => Tone::Plain,
        })
    }
}
