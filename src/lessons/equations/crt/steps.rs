//! Two strips at a time: what is known so far, and the next congruence.

use std::sync::Arc;

use num_integer::Integer;
use num_traits::One;

use super::given::{self, Given};
use super::picture::{self, NEW, OLD, SHOWN, written};
use super::substitution::Substitution;
use super::{questions, why};
use crate::engine::crt::{CYCLE, Congruence, Event, FIRST, FURTHER, MERGE, MISSES, Merging};
use crate::lessons::parts::{division, gcd};
use crate::lessons::prelude::*;
use crate::math::big;

#[derive(Clone, Copy, PartialEq)]
pub enum Way {
    Searching,
    Substituting,
    /// The formula was asked for, but does not apply.
    SubstitutingInstead,
}

pub fn start(given: Vec<Given>, way: Way) -> Walkthrough {
    let congruences = given.iter().map(|(_, congruence)| congruence.clone());
    let engine = match way {
        Way::Searching => Merging::new(congruences),
        _ => Merging::by_substituting(congruences),
    };
    let first = Arc::new(given[0].1.clone());
    let lesson = CrtLesson {
        given: given.into(),
        way,
        taken: 0,
        old: first.clone(),
        merged: first,
        steps_since_take: 0,
    };
    Walkthrough::new(lesson, engine)
}

#[derive(Clone)]
struct CrtLesson {
    given: Arc<[Given]>,
    way: Way,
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
        let given = &self.given[self.taken - 1];
        let typed = &given.0.target;
        let r = new.remainder();
        let n = new.modulus();
        let shown = written(new, if self.taken == 1 { OLD } else { NEW });
        let numbers = Text::list((0..4_u8).map(|count| (r + n * count).toned(OLD)));
        let mut narration = if self.given.len() == 1 {
            narrate!("crt-only", new = shown, numbers)
        } else if self.taken == 1 {
            narrate!("crt-first", new = shown, numbers, n = n.toned(OLD))
        } else if self.way != Way::Searching {
            let form = self.substitution().form();
            narrate!("crt-take-substituting", new = shown, form)
        } else {
            narrate!(
                "crt-take",
                new = shown,
                x = self.old.remainder().toned(OLD),
                m = self.old.modulus().toned(OLD)
            )
        };
        if given::has_factor(given) {
            narration.why = say!("crt-freed", solving = given::solving(given));
        } else if typed != r {
            narration.why = say!("crt-reduced", typed, r, n);
        }
        let is_substituted = self.taken > 1 && self.way != Way::Searching;
        let row = if is_substituted { self.substitution().condition() } else { shown };
        let line = if self.taken == 1 { FIRST } else { FURTHER };
        let step =
            Step::new(narration).row(Row::Note(row)).works_out(line, || given::worked_out(given));
        if self.taken == 1 { step } else { step.works_out(CYCLE, || cycle(self.old.modulus(), n)) }
    }

    fn substitution(&self) -> Substitution<'_> {
        Substitution::new(&self.old, self.latest())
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
        let mut step = Step::new(Narration { what, why });
        if self.way != Way::Searching {
            step = self.substitution().put_back(step, x);
        }
        step = step.row(Row::Note(formula!("⇒ {}", both))).headline(both);
        if self.taken == self.given.len() && self.given.len() <= SHOWN {
            let check = |(_, given): &Given| {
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
        let columns = division::equation_columns([""; 4]);
        let mut opening = picture::opening(&self.given, columns);
        if self.way == Way::SubstitutingInstead {
            opening.narration.why = say!("crt-not-coprime");
            opening.method = Some("solve");
        }
        opening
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
            Event::Reduce { .. } | Event::Solve { .. } | Event::Try { .. } => Beat::Step,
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
            Event::Reduce { .. } => self.substitution().reduce(),
            Event::Solve { inverse, steps, .. } if self.way == Way::Searching => {
                self.substitution().solve_at_once(inverse, steps)
            }
            Event::Solve { inverse, steps, .. } => self.substitution().solve(inverse, steps),
            Event::Try { candidate, remainder } => self.attempt(candidate, remainder),
            Event::Merge(merged) => self.merge(merged),
            Event::Conflict { gcd, first, second } => self.conflict(gcd, first, second),
        };
        // Asked before any number is tried.
        let is_first_try = self.way == Way::Searching && self.steps_since_take == 1;
        match is_first_try.then(|| self.old.merged(self.latest())).flatten() {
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
