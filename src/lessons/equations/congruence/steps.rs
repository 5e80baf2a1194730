//! The gcd decides, cancelling makes room for an inverse, and that frees the unknown.

use std::sync::Arc;

use num_integer::Integer;
use num_traits::{One, ToPrimitive};

use super::{questions, why};
use crate::engine::congruence::{
    CANCEL, Event, GCD, INVERT, MISSES, MULTIPLY, REDUCE, RETURN, Solving,
};
use crate::engine::inverse::{self, Inverse};
use crate::input::LinearCongruence;
use crate::lessons::parts::bezout::next_entry;
use crate::lessons::parts::clock::{Clock, STRIDE};
use crate::lessons::parts::congruence::{clock, inner_inverse, written};
use crate::lessons::parts::{division, gcd};
use crate::lessons::prelude::*;

/// Of more solutions the working lists the first two and the last.
const LISTED: u8 = 5;
/// So many rows of the search for the inverse go on the scrap paper.
const MOST_ROWS: usize = 8;

pub fn start(given: LinearCongruence, engine: Solving) -> Walkthrough {
    let given = Arc::new(given);
    let lesson = CongruenceLesson {
        before: given.clone(),
        now: given.clone(),
        given,
        inverse: Arc::default(),
        least: None,
    };
    Walkthrough::new(lesson, engine)
}

#[derive(Clone)]
struct CongruenceLesson {
    given: Arc<LinearCongruence>,
    /// As it stood before it was last rewritten, and after.
    before: Arc<LinearCongruence>,
    now: Arc<LinearCongruence>,
    inverse: Arc<BigInt>,
    least: Option<Arc<BigInt>>,
}

impl CongruenceLesson {
    fn unknown(&self) -> Text {
        Text::symbols(self.given.unknown)
    }

    fn reduce(&self) -> Step<'_> {
        let m = &self.now.modulus;
        let pairs =
            [(&self.before.factor, &self.now.factor), (&self.before.target, &self.now.target)];
        let rest = move |(number, rest): (&BigInt, &BigInt)| {
            let task = formula!("{} mod {}", number, m);
            Calculation::equals(task, rest, say!("congruence-scrap-reduce", m))
                .opening(division::inner(number, m))
        };
        Step::new(narrate!("congruence-reduce", m, reduced = written(&self.now)))
            .row(Row::Note(written(&self.now)))
            .works_out(REDUCE, move || {
                Scrap::of(pairs.into_iter().filter(|(old, new)| old != new).map(rest))
            })
    }

    fn gcd<'a>(&'a self, gcd: &'a BigInt) -> Step<'a> {
        let LinearCongruence { factor, target, modulus, .. } = &*self.now;
        let found = formula!(
            "{} = {}",
            gcd::task([factor.toned(STRIDE), modulus.text()]),
            gcd.toned(Tone::Focus)
        );
        let narration = if gcd.is_one() {
            narrate!("congruence-coprime", found)
        } else {
            narrate!("congruence-gcd", found, g = gcd.toned(Tone::Focus), b = target)
        };
        Step::new(narration)
            .row(Row::Note(found))
            .works_out(GCD, || gcd::worked_out(factor, modulus))
            .asks(move || questions::count(&self.now, gcd))
    }

    fn unsolvable(&self, left: &BigInt) -> Step<'_> {
        let b = &self.now.target;
        let g = self.now.factor.gcd(&self.now.modulus);
        let division = formula!("{} = {} · {} + {}", b, b / &g, g, left.toned(Tone::Bad));
        Step::new(narrate!("congruence-none", g, b, division))
            .row(Row::Note(say!("congruence-answer-none", gcd = g, b)))
            .works_out(MISSES, move || division::worked_out(b, &g))
    }

    fn cancel(&self) -> Step<'_> {
        let g = &self.before.modulus / &self.now.modulus;
        let [old, new] = [&self.before, &self.now].map(|it| [&it.factor, &it.target, &it.modulus]);
        Step::new(narrate!(
            "congruence-cancel",
            g = g.toned(Tone::Focus),
            cancelled = written(&self.now)
        ))
        .row(Row::Note(written(&self.now)))
        .asks(|| questions::cancelled(&self.before, &self.now))
        .works_out(CANCEL, move || {
            let quotient = |(old, new)| {
                Calculation::equals(
                    division::task(old, &g),
                    new,
                    say!("congruence-scrap-cancel", g),
                )
            };
            Scrap::of(old.into_iter().zip(new).map(quotient))
        })
    }

    fn invert(&self) -> Step<'_> {
        let LinearCongruence { factor, modulus: m, .. } = &*self.now;
        if m.is_one() {
            return Step::new(narrate!("congruence-any"));
        }
        let a = factor.toned(STRIDE);
        let k = self.inverse.toned(Tone::Focus);
        let product = factor * &*self.inverse;
        let check = formula!("{} · {} = {} = {} · {} + 1", k, a, product, &product / m, m);
        Step::new(narrate!("congruence-invert", a, k, check))
            .row(Row::Note(formula!("{} · {} ≡ 1 (mod {})", k, a, m)))
            .works_out(INVERT, move || search(factor, m, &self.inverse))
            .asks_if(!factor.is_one(), || questions::inverse(&self.now, &self.inverse))
    }

    fn solve<'a>(&'a self, least: &'a BigInt) -> Step<'a> {
        let LinearCongruence { factor, target: b, modulus: m, .. } = &*self.now;
        if m.is_one() {
            return Step::new(narrate!("congruence-all"));
        }
        let k = self.inverse.toned(Tone::Focus);
        let x = self.unknown();
        let product = b * &*self.inverse;
        let found = least.toned(Tone::Good);
        let division =
            formula!("{} · {} = {} = {} · {} + {}", k, b, product, &product / m, m, found);
        Step::new(narrate!("congruence-solve", k, a = factor.toned(STRIDE), x, division))
            .row(Row::Note(formula!("{} ≡ {} · {} ≡ {} (mod {})", x, k, b, found, m)))
            .asks(|| questions::least(&self.now, &self.inverse, least))
            .works_out(MULTIPLY, move || {
                let times = Calculation::equals(
                    formula!("{} · {}", k, b),
                    &product,
                    say!("congruence-scrap-multiply"),
                );
                Scrap::of([times]).then(division::worked_out(&product, m))
            })
    }

    fn solutions<'a>(&'a self, count: &'a BigInt) -> Step<'a> {
        let LinearCongruence { factor: a, target: b, modulus: m, .. } = &*self.given;
        let least = self.least.as_deref().expect("the least solution comes first");
        let step = &self.now.modulus;
        let solution = |later: &BigInt| (least + later * step).toned(Tone::Good);
        let listed = match count.to_u8().filter(|count| *count <= LISTED) {
            Some(count) => Text::list((0..count).map(|later| solution(&later.into()))),
            None => Text::list([
                solution(&BigInt::ZERO),
                solution(&BigInt::one()),
                Text::symbols("…"),
                solution(&(count - 1)),
            ]),
        };
        let statement = formula!("{} ≡ {} (mod {})", self.unknown(), listed, m);
        let check = formula!(
            "{} · {} = {} · {} + {}",
            a.toned(STRIDE),
            least.toned(Tone::Good),
            (a * least - b) / m,
            m,
            b
        );
        let narration = if count.is_one() {
            narrate!("congruence-end-one", statement, check)
        } else {
            narrate!("congruence-end", count, step, m, check)
        };
        Step::new(narration).row(Row::Note(statement)).works_out(RETURN, move || {
            let next = |later: u8| {
                let sum = formula!("{} + {} · {}", least, later, step);
                Calculation::equals(
                    sum,
                    &(least + step * later),
                    say!("congruence-scrap-next", step),
                )
            };
            Scrap::of((1..count.to_u8().unwrap_or(LISTED).min(LISTED)).map(next))
        })
    }
}

/// Euclid's table, each row with the multiple of `factor` that leaves its remainder.
fn search(factor: &BigInt, modulus: &BigInt, inverse: &BigInt) -> Scrap {
    let mut counts = [BigInt::ZERO, BigInt::one()];
    let first_rows =
        formula!("0 · {} ≡ {} (mod {}),  1 · {} = {}", factor, modulus, modulus, factor, factor);
    let mut lines = vec![Calculation::states(first_rows, say!("congruence-scrap-first-rows"))];
    for event in Inverse::by_dividing(factor, modulus.clone()).into_iter().flatten().take(MOST_ROWS)
    {
        let inverse::Event::Divide { dividend, divisor, quotient, remainder, count } = event else {
            continue;
        };
        let landing = formula!("{} = {}", next_entry(&dividend, &quotient, &divisor), remainder);
        let jumps = formula!("{} = {}", next_entry(&counts[0], &quotient, &counts[1]), count);
        let row = formula!("{} · {} ≡ {} (mod {})", count, factor, remainder, modulus);
        lines.push(Calculation::states(row, say!("congruence-scrap-row", landing, jumps)));
        counts = [counts[1].clone(), count];
    }
    if &counts[1] + modulus == *inverse {
        lines.push(Calculation::equals(
            formula!("{} + {}", counts[1], modulus),
            inverse,
            say!("congruence-scrap-positive", m = modulus),
        ));
    }
    Scrap::of(lines).opening(inner_inverse(factor, modulus))
}

impl Explain for CongruenceLesson {
    type Engine = Solving;

    fn opening(&self, _: &Solving) -> Opening {
        let LinearCongruence { factor, target, modulus, .. } = &*self.given;
        let narration = narrate!(
            "congruence-intro",
            x = self.unknown(),
            a = factor.toned(STRIDE),
            b = target.toned(Tone::Good),
            m = modulus
        );
        Opening {
            rows: vec![Row::Note(written(&self.given))],
            numbers: vec![factor.clone(), modulus.clone()],
            ..Opening::new(
                written(&self.given),
                narration,
                clock(&self.given).at_start(),
                vec![Column::left("")],
            )
        }
    }

    fn follow(&mut self, event: &Event, _: &Solving) -> Beat {
        let mut rewrite = |factor, target, modulus| {
            let rewritten = LinearCongruence { factor, target, modulus, ..*self.now };
            self.before = std::mem::replace(&mut self.now, rewritten.into());
        };
        match event.clone() {
            Event::Reduce { factor, target } => rewrite(factor, target, self.given.modulus.clone()),
            Event::Cancel { factor, target, modulus } => rewrite(factor, target, modulus),
            Event::Invert { inverse } => self.inverse = inverse.into(),
            Event::Solve { remainder, .. } => self.least = Some(remainder.into()),
            Event::Gcd { .. } | Event::Unsolvable { .. } | Event::Solutions { .. } => {}
        }
        Beat::Round
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match event {
            Event::Reduce { .. } => self.reduce(),
            Event::Gcd { gcd } => self.gcd(gcd),
            Event::Unsolvable { left } => self.unsolvable(left),
            Event::Cancel { .. } => self.cancel(),
            Event::Invert { .. } => self.invert(),
            Event::Solve { remainder, .. } => self.solve(remainder),
            Event::Solutions { count } => self.solutions(count),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        let LinearCongruence { factor, modulus, .. } = &*self.now;
        match (now.event, &self.least) {
            (Event::Gcd { .. } | Event::Unsolvable { .. }, _) => {
                clock(&self.now).reach(&factor.gcd(modulus))
            }
            (Event::Invert { inverse }, _) => Clock::new(factor, modulus).after(inverse),
            (Event::Solutions { count }, Some(least)) if !count.is_one() => {
                why::spaced(least, modulus, count)
            }
            (_, Some(least)) => clock(&self.now).after(least),
            (_, None) => clock(&self.now).at_start(),
        }
    }

    fn answer(&self, _: &Moment<Self>) -> Answer {
        super::answer(
            &self.given,
            self.least.as_deref().map(|least| (least.clone(), self.now.modulus.clone())),
        )
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(&self.given)
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        Written::of(value).in_tone(match name {
            "a" => STRIDE,
            "g" | "k" => Tone::Focus,
            "x" => Tone::Good,
            _ => Tone::Plain,
        })
    }
}
