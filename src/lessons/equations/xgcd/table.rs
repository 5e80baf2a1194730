//! The table, in which each row is the one before last minus a multiple of the last.

use std::sync::Arc;

use num_traits::Zero;

use super::identity::{Identity, cost, tone};
use super::why;
use crate::engine::bezout::{self, Bezout, Event, NEXT_S, NEXT_T, QUOTIENT};
use crate::lessons::parts::bezout::{next_entry, next_entry_worked_out};
use crate::lessons::parts::division::{self, sum_columns};
use crate::lessons::parts::strip::{self, Rod};
use crate::lessons::prelude::*;

type TableRow = bezout::Row<BigInt>;

pub fn start(identity: Identity) -> Walkthrough {
    let [a, b] = (*identity.sizes).clone();
    let engine = Bezout::new(a, b);
    let [first, second] = engine.rows().map(|row| Arc::new(row.clone()));
    let lesson = TableLesson { identity, rows: [first.clone(), first, second], divisions: 0 };
    Walkthrough::new(lesson, engine)
}

#[derive(Clone)]
struct TableLesson {
    identity: Identity,
    /// The row before last, the last, and the one that was made from them.
    rows: [Arc<TableRow>; 3],
    divisions: usize,
}

impl TableLesson {
    fn rods(&self) -> [Rod<'_>; 3] {
        [0, 1, 2].map(|place| Rod(&self.rows[place].value, tone(self.divisions - 1 + place)))
    }

    fn written(&self, row: &TableRow, tone: Tone, quotient: Text) -> Row {
        let [a, b] = self.identity.rods().map(|rod| rod.text());
        let [s, t] = [&row.s, &row.t].map(|cofactor| cofactor.toned(Tone::Focus));
        Row::equation([row.value.toned(tone), s, a, t, b, quotient], ["=", "·", "+", "·"])
    }

    /// `1 − 3 · (−1)` for `s`, and the same for `t`.
    fn cofactor_sums(&self, q: &BigInt) -> [Text; 2] {
        let [above, below, _] = &self.rows;
        [next_entry(&above.s, q, &below.s), next_entry(&above.t, q, &below.t)]
    }

    fn new_row<'a>(&'a self, q: &'a BigInt) -> Step<'a> {
        let [above, below, new] = &self.rows;
        let [u, v, r] = self.rods();
        let [s, t] = self.cofactor_sums(q);
        let s = formula!("s = {} = {}", s, new.s.toned(Tone::Focus));
        let t = formula!("t = {} = {}", t, new.t.toned(Tone::Focus));
        let narration = if q.is_zero() {
            narrate!("xgcd-row-swap", u, v)
        } else if new.value.is_zero() {
            narrate!("xgcd-row-zero", u, v, q)
        } else {
            narrate!("xgcd-row", u, v, r, q, s, t)
        };
        Step::new(narration)
            .row(self.written(new, r.1, q.text()))
            .works_out(QUOTIENT, || division::worked_out(&above.value, &below.value))
            .works_out(NEXT_S, || next_entry_worked_out(&above.s, q, &below.s))
            .works_out(NEXT_T, || next_entry_worked_out(&above.t, q, &below.t))
            .asks(|| self.question(q))
    }

    fn question(&self, q: &BigInt) -> Question {
        let [a, b] = self.identity.rods();
        let [above, below, new] = &self.rows;
        let [u, v, _] = self.rods();
        let [s, t] = self.cofactor_sums(q);
        let line = formula!("{} = {} · {} + {} · {}", blank(), blank(), a, blank(), b);
        let mixed = |first: &TableRow, times: &BigInt, second: &TableRow| {
            [new.value.clone(), &first.s - times * &second.s, &first.t - times * &second.t]
        };
        let sizes = self.identity.sizes.clone();
        let r = new.value.clone();
        Question::numbers(ask!("xgcd-ask-row", u, v, q, s, t), line, [&new.value, &new.s, &new.t])
            .accepting_whole(move |row| {
                row[0] == r && !row[1].is_zero() && &row[1] * &sizes[0] + &row[2] * &sizes[1] == r
            })
            .slip(mixed(above, &-q, below), say!("xgcd-slip-added"))
            .slip(mixed(above, &1.into(), below), say!("xgcd-slip-once", q))
            .slip(mixed(below, q, above), say!("xgcd-slip-rows", u, v))
            .slip([&new.value, &new.t, &new.s], say!("xgcd-slip-order", a))
    }
}

impl Explain for TableLesson {
    type Engine = Bezout<BigInt>;

    fn opening(&self, engine: &Bezout<BigInt>) -> Opening {
        let mut columns = sum_columns(["r", "s", "a", "t", "b"]);
        columns.push(Column::right(Text::symbols("q")));
        let row = |place: usize| self.written(engine.rows()[place], tone(place), Text::default());
        let opening = self.identity.opening(say!("xgcd-idea-table"), columns);
        Opening { rows: vec![row(0), row(1)], ..opening }
    }

    fn follow(&mut self, event: &Event<BigInt>, engine: &Bezout<BigInt>) -> Beat {
        if let Event::Divide { .. } = event {
            self.rows.rotate_left(1);
            self.rows[2] = Arc::new(engine.rows()[1].clone());
            self.divisions += 1;
        }
        Beat::Round
    }

    fn step<'a>(&'a self, event: &'a Event<BigInt>) -> Step<'a> {
        match event {
            Event::Divide { quotient, .. } => self.new_row(quotient),
            Event::Gcd { gcd, s, t, .. } => self.identity.ending(gcd, s, t),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        match now.event {
            Event::Divide { quotient, s, t, .. } => {
                let [u, v, r] = self.rods();
                let close_up = strip::division(u, quotient, v, r);
                let close_up = strip::titled(close_up, say!("xgcd-close-up"));
                self.identity.picture(s, t, r.1).above(close_up, 3)
            }
            Event::Gcd { s, t, .. } => self.identity.picture(s, t, Tone::Good),
        }
    }

    fn answer(&self, now: &Moment<Self>) -> Answer {
        let Event::Gcd { gcd, s, t, .. } = now.event else { unreachable!("the gcd comes last") };
        self.identity.answer(gcd, s, t)
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(&self.identity)
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        Written::of(value).in_tone(if name.starts_with(['s', 't']) {
            Tone::Focus
        } else {
            Tone::Plain
        })
    }

    fn cost(&self) -> Option<Cost> {
        cost(self.divisions)
    }
}
