//! The search for the jumps that land on 1: one by one, or by combining earlier landings.

use std::sync::Arc;

use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::{questions, why};
use crate::engine::inverse::{Event, Inverse, LAND, NEXT_K, QUOTIENT, SMALL_CLOCK};
use crate::lessons::parts::bezout::{next_entry, next_entry_worked_out};
use crate::lessons::parts::clock::{Clock, STRIDE, landing_tone};
use crate::lessons::parts::division::{self, sum_columns};
use crate::lessons::parts::strip::{self, Rod};
use crate::lessons::prelude::*;

const DIVIDEND: Tone = Tone::Series(2);
const DIVISOR: Tone = Tone::Series(3);

pub fn start(a: BigInt, engine: Inverse) -> Walkthrough {
    let clock = Arc::new([engine.stride().clone(), engine.modulus().clone()]);
    let lesson = InverseLesson { a: a.into(), clock, counts: Default::default(), rows: 0 };
    Walkthrough::new(lesson, engine)
}

#[derive(Clone)]
struct InverseLesson {
    /// As it was typed.
    a: Arc<BigInt>,
    /// The length of a jump and the number of places.
    clock: Arc<[BigInt; 2]>,
    /// The counts of jumps in the last three rows.
    counts: [Arc<BigInt>; 3],
    rows: usize,
}

impl InverseLesson {
    fn row(&self, count: &BigInt, position: &BigInt, remark: Text) -> Row {
        let stride = self.clock[0].toned(STRIDE);
        let position = position.toned(landing_tone(position));
        let cells = [count.toned(Tone::Focus), stride, position, remark.toned(Tone::Faint)];
        Row::equation(cells, ["·", "≡"])
    }

    fn jump<'a>(&'a self, count: &'a BigInt, position: &'a BigInt) -> Step<'a> {
        let [stride, m] = &*self.clock;
        let product = count * stride;
        let turns = &product / m;
        let remark = if turns.is_zero() { Text::default() } else { next_entry(&product, turns, m) };
        let from = (position - stride).mod_floor(m);
        let passes_top = position < stride;
        let k = count.toned(Tone::Focus);
        let to = position.toned(landing_tone(position));
        let stride = stride.toned(STRIDE);
        let narration = if position.is_one() {
            narrate!("inverse-jump-one", k, from, to, stride, m)
        } else if position.is_zero() {
            narrate!("inverse-jump-zero", k, to)
        } else if passes_top {
            narrate!("inverse-jump-round", k, from, to, stride, m)
        } else {
            narrate!("inverse-jump", k, from, to, stride, m)
        };
        Step::new(narration)
            .row(self.row(count, position, remark))
            .works_out(LAND, move || {
                let way = formula!("{} · {}", count, stride);
                let way = Calculation::equals(way, &product, say!("inverse-scrap-way"));
                Scrap::of([way]).then(division::worked_out(&product, m))
            })
            .asks_if(!count.is_one(), || questions::landing(&self.clock, count, position))
    }

    fn table(&self) -> Step<'_> {
        let [stride, m] = &*self.clock;
        let narration = if self.rows > 2 {
            narrate!("inverse-table-instead", stride = stride.toned(STRIDE), m)
        } else {
            narrate!("inverse-table", stride = stride.toned(STRIDE), m)
        };
        Step::new(narration).row(self.row(&BigInt::ZERO, m, Text::default())).row(self.row(
            &BigInt::one(),
            stride,
            Text::default(),
        ))
    }

    fn divide<'a>(&'a self, [u, v]: [&'a BigInt; 2], q: &'a BigInt, r: &BigInt) -> Step<'a> {
        let [above, below, count] = self.counts.each_ref().map(|count| &**count);
        let landing = next_entry(u.toned(DIVIDEND), q, v.toned(DIVISOR));
        let landing = formula!("{} = {}", landing, r.toned(landing_tone(r)));
        let jumps = formula!("{} = {}", next_entry(above, q, below), count.toned(Tone::Focus));
        let narration = if r.is_zero() {
            narrate!("inverse-row-zero", landing, v = v.toned(DIVISOR))
        } else if count.is_negative() {
            narrate!("inverse-row-backwards", landing, jumps, u, v, q)
        } else {
            narrate!("inverse-row", landing, jumps, u, v, q)
        };
        Step::new(narration)
            .row(self.row(count, r, next_entry(u, q, v)))
            .works_out(QUOTIENT, move || division::worked_out(u, v))
            .works_out(NEXT_K, || next_entry_worked_out(above, q, below))
            .asks(move || questions::row(&self.clock, [u, v], [above, below]))
    }

    fn found(&self, inverse: &BigInt) -> Step<'_> {
        let m = &self.clock[1];
        let count = &*self.counts[2];
        let a = self.a.toned(STRIDE);
        let k = inverse.toned(Tone::Focus);
        let product = inverse * &*self.a;
        let check = formula!("{} · {} = {} = {} · {} + 1", k, a, product, product.div_floor(m), m);
        let narration = if m.is_one() {
            narrate!("inverse-end-one", a, k)
        } else if count.is_negative() {
            narrate!("inverse-end-backwards", m, k, count, check)
        } else {
            narrate!("inverse-end", a, m, k, check)
        };
        let statement = formula!("{}⁻¹ ≡ {} (mod {})", a, k, m);
        Step::new(narration)
            .row(Row::Note(statement.clone()))
            .headline(statement)
            .asks_if(count.is_negative(), || questions::without_sign(&self.clock, count))
    }

    fn none(&self, gcd: &BigInt) -> Step<'_> {
        let m = &self.clock[1];
        let a = self.a.toned(STRIDE);
        let narration = if gcd == m {
            narrate!("inverse-none-zero", a, m)
        } else {
            narrate!("inverse-none", a, m, gcd = gcd.toned(Tone::Bad))
        };
        Step::new(narration).row(Row::Note(say!("inverse-answer-none", gcd)))
    }

    fn face(&self) -> Clock<'_> {
        Clock::new(&self.clock[0], &self.clock[1])
    }
}

impl Explain for InverseLesson {
    type Engine = Inverse;

    fn opening(&self, _: &Inverse) -> Opening {
        let [stride, m] = &*self.clock;
        let a = self.a.toned(STRIDE);
        let why = if *stride == *self.a {
            say!("inverse-idea", stride = a, m)
        } else {
            say!("inverse-idea-reduced", a, stride = stride.toned(STRIDE), m)
        };
        let narration = Narration { what: say!("inverse-intro", a, m), why };
        let task = formula!("k · {} ≡ 1 (mod {})", *self.a, m);
        let mut columns = sum_columns(["k", "a", "r"]);
        columns.push(Column::left("").aside());
        Opening {
            numbers: vec![(*self.a).clone(), m.clone()],
            ..Opening::new(task, narration, self.face().at_start(), columns)
        }
    }

    fn follow(&mut self, event: &Event, _: &Inverse) -> Beat {
        let counts = match event {
            Event::Jump { count, .. } | Event::Divide { count, .. } => vec![count.clone()],
            Event::Table { .. } => vec![BigInt::ZERO, BigInt::one()],
            Event::Inverse { .. } => Vec::new(),
        };
        for count in counts {
            self.counts.rotate_left(1);
            self.counts[2] = count.into();
            self.rows += 1;
        }
        Beat::Round
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match event {
            Event::Jump { count, position } => self.jump(count, position),
            Event::Table { .. } => self.table(),
            Event::Divide { dividend, divisor, quotient, remainder, .. } => {
                self.divide([dividend, divisor], quotient, remainder)
            }
            Event::Inverse { inverse: Some(inverse), .. } => self.found(inverse),
            Event::Inverse { inverse: None, gcd } => self.none(gcd),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        let clock = self.face();
        match now.event {
            Event::Inverse { inverse: Some(inverse), .. } => clock.after(inverse),
            Event::Inverse { inverse: None, gcd } => clock.reach(gcd),
            // On a large clock the landings soon crowd at the top.
            Event::Divide { dividend, divisor, quotient, remainder, count }
                if self.clock[1] > SMALL_CLOCK.into() =>
            {
                let r = Rod(remainder, landing_tone(remainder));
                let rods =
                    strip::division(Rod(dividend, DIVIDEND), quotient, Rod(divisor, DIVISOR), r);
                clock.after(count).above(strip::titled(rods, say!("inverse-close-up")), 3)
            }
            _ => clock.after(&self.counts[2]),
        }
    }

    fn answer(&self, now: &Moment<Self>) -> Answer {
        let Event::Inverse { inverse, gcd } = now.event else {
            unreachable!("the verdict is last")
        };
        super::answer(inverse.as_ref(), gcd)
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(&self.clock[0], &self.clock[1])
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        Written::of(value).in_tone(match name {
            "a" => STRIDE,
            "k" | "k0" | "k1" => Tone::Focus,
            _ => Tone::Plain,
        })
    }

    fn cost(&self) -> Option<Cost> {
        Some(Cost { amount: self.rows.into(), label: say!("xgcd-lines", count = self.rows) })
    }
}
