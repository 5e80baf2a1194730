//! The table, in which each row is the one before last minus a multiple of the last.

use std::sync::Arc;

use num_traits::Zero;

use super::identity::{Identity, tone, with_other_pairs};
use super::multiples;
use crate::engine::bezout::{self, Bezout, Event};
use crate::lessons::parts::division::sum_columns;
use crate::lessons::parts::strip::{self, Rod};
use crate::lessons::prelude::*;

const TONES: [Tone; 2] = [Tone::Series(0), Tone::Series(1)];

#[derive(Clone)]
pub struct Tabulating {
    engine: Bezout<BigInt>,
    identity: Identity,
    sizes: Arc<[BigInt; 2]>,
    /// Each with the quotient that made it. The first two have none.
    rows: Recent<(bezout::Row<BigInt>, Option<BigInt>)>,
}

/// A new row with what it was made from.
struct Making<'a> {
    /// The row before last, the last and the new one.
    rows: [&'a bezout::Row<BigInt>; 3],
    rods: [Rod<'a>; 3],
    quotient: &'a BigInt,
}

impl Tabulating {
    pub fn new(identity: Identity) -> Self {
        let [a, b] = identity.sizes();
        let engine = Bezout::new(a, b);
        let mut rows = Recent::default();
        engine.rows().into_iter().for_each(|row| rows.push((row.clone(), None)));
        Self { engine, sizes: identity.sizes().into(), identity, rows }
    }

    fn making(&self) -> Option<Making<'_>> {
        let quotient = self.rows.last()?.1.as_ref().filter(|_| self.identity.found().is_none())?;
        let first = self.rows.count() - 3;
        let row = |offset: usize| self.rows.get(first + offset).map(|(row, _)| row);
        let rows = [row(0)?, row(1)?, row(2)?];
        let rods = [0, 1, 2].map(|offset| Rod(&rows[offset].value, tone(first + offset)));
        Some(Making { rows, rods, quotient })
    }

    fn rods(&self) -> [Rod<'_>; 2] {
        [0, 1].map(|index| Rod(&self.sizes[index], TONES[index]))
    }

    fn multiples(&self, row: &bezout::Row<BigInt>, miss: Tone) -> Picture {
        let [a, b] = self.rods();
        multiples::picture([(&row.s, a), (&row.t, b)], miss)
    }
}

impl Making<'_> {
    /// `s = 1 − 3 · (−1)` and the same for `t`.
    fn cofactor_sums(&self) -> [Text; 2] {
        let [above, below, _] = self.rows;
        let q = self.quotient;
        [
            formula!("s = {} − {} · {}", above.s, q, signed(&below.s)),
            formula!("t = {} − {} · {}", above.t, q, signed(&below.t)),
        ]
    }
}

impl Fold for Tabulating {
    type Event = Event<BigInt>;

    fn advance(&mut self) -> Option<Event<BigInt>> {
        let event = self.engine.next()?;
        match &event {
            Event::Divide { quotient, .. } => {
                self.rows.push((self.engine.rows()[1].clone(), Some(quotient.clone())));
            }
            Event::Gcd { gcd, s, t, .. } => self.identity.record(gcd, s, t),
        }
        Some(event)
    }
}

impl Describe for Tabulating {
    fn task(&self) -> Text {
        self.identity.task()
    }

    fn narration(&self) -> Narration {
        let Some(making) = self.making() else {
            return self.identity.narration("xgcd-idea-table", TONES);
        };
        let [u, v, r] = making.rods;
        let [s, t] = making.cofactor_sums();
        let new = making.rows[2];
        let key = if new.value.is_zero() {
            "xgcd-row-zero"
        } else if making.quotient.is_zero() {
            "xgcd-row-swap"
        } else {
            "xgcd-row"
        };
        let s = formula!("{} = {}", s, new.s.toned(Tone::Focus));
        let t = formula!("{} = {}", t, new.t.toned(Tone::Focus));
        narrate!(key, u = u, v = v, r = r, q = making.quotient, s = s, t = t)
    }

    fn picture(&self) -> Picture {
        match (self.identity.found(), self.making()) {
            (Some(found), _) => self.multiples(found, Tone::Good),
            (_, Some(Making { rows: [.., new], rods: [u, v, r], quotient })) => {
                let close_up = strip::division(u, quotient, v, r);
                self.multiples(new, r.1).above(strip::titled(close_up, say!("xgcd-close-up")), 3)
            }
            _ => multiples::pair(self.rods()),
        }
    }

    fn code(&self) -> Code {
        let line = self.identity.found().map(|_| 5).or(self.making().map(|_| 4));
        Code::new(say!("xgcd-code-table"), line.unwrap_or(0))
    }

    fn columns(&self) -> Vec<Column> {
        let mut columns = sum_columns(["r", "s", "a", "t", "b"]);
        columns.push(Column::right(Text::symbols("q")).aside());
        columns
    }

    fn row_count(&self) -> usize {
        self.rows.count()
    }

    fn row(&self, index: usize) -> Option<Row> {
        let (row, quotient) = self.rows.get(index)?;
        let [a, b] = self.rods();
        let cells = [
            row.value.toned(tone(index)),
            row.s.toned(Tone::Focus),
            a.text(),
            signed(row.t.toned(Tone::Focus)),
            b.text(),
            quotient.as_ref().map(BigInt::text).unwrap_or_default(),
        ];
        Some(Row::equation(cells, ["=", "·", "+", "·"]))
    }

    fn answer(&self) -> Answer {
        self.identity.answer()
    }

    fn question(&self) -> Option<Question> {
        let making = self.making()?;
        let [a, b] = self.rods();
        let [above, below, new] = making.rows;
        let [u, v, r] = making.rods;
        let q = making.quotient;
        let [s, t] = making.cofactor_sums();
        let wording = ask!("xgcd-ask-row", u = u, v = v, r = r, q = q, s = s, t = t);
        let line = formula!("{} = {} · {} + {} · {}", r, blank(), a, blank(), b);
        let mixed = |first: &bezout::Row<BigInt>, times: &BigInt, second: &bezout::Row<BigInt>| {
            [&first.s - times * &second.s, &first.t - times * &second.t]
        };
        let question = Question::numbers(wording, line, [&new.s, &new.t])
            .slip(mixed(above, &-q, below), say!("xgcd-slip-added"))
            .slip(mixed(above, &1.into(), below), say!("xgcd-slip-once", q = q))
            .slip(mixed(below, q, above), say!("xgcd-slip-rows", u = u, v = v))
            .slip([&new.t, &new.s], say!("xgcd-slip-order", a = a));
        Some(with_other_pairs(question, [(&new.s, a.0), (&new.t, b.0)]))
    }

    fn headline(&self) -> Option<Text> {
        self.identity.statement(TONES)
    }

    fn cost(&self) -> Option<Cost> {
        // The first two rows are given, not worked out.
        let count = self.rows.count() - 2;
        Some(Cost { amount: count.into(), label: say!("xgcd-lines", count = count) })
    }

    fn numbers(&self) -> Vec<BigInt> {
        self.identity.numbers()
    }
}
