//! Why the gcd is a combination of the two numbers, and why nothing smaller is.

use num_traits::{One, Zero};

use super::identity::{Identity, tone};
use super::multiples;
use crate::engine::bezout::{self, Bezout, Event};
use crate::lessons::parts::bezout::combination;
use crate::lessons::parts::strip::{Rod, Strip};
use crate::lessons::prelude::*;
use crate::scene::picture::{Lanes, tab};

/// Longer numbers make the lines of the argument too long.
const MOST_BITS: u64 = 14;

pub fn reason(identity: &Identity) -> Option<Reason> {
    let [a, b] = identity.rods();
    if a.0.bits().max(b.0.bits()) > MOST_BITS {
        return None;
    }
    let mut table = Bezout::new(a.0.clone(), b.0.clone());
    let mut rows = table.rows().map(Clone::clone).to_vec();
    let mut quotient = BigInt::ZERO;
    while let Some(Event::Divide { quotient: next, remainder, .. }) = table.next() {
        if !remainder.is_zero() {
            rows.push(table.rows()[1].clone());
            quotient = next;
        }
    }
    let [above, below, last] = rows.last_chunk().filter(|_| !quotient.is_zero())?;
    let g = last.value.toned(Tone::Good);
    let written = |row: &bezout::Row<BigInt>| combination(&row.s, a, &row.t, b);
    let first_lines = formula!("{} = {},   {} = {}", a, written(&rows[0]), b, written(&rows[1]));
    let u = above.value.toned(tone(rows.len() - 3));
    let v = below.value.toned(tone(rows.len() - 2));
    let least = if last.value.is_one() {
        narrate!("xgcd-reason-least-one")
    } else {
        narrate!("xgcd-reason-least", a, b, g)
    };
    let reason = Reason::above()
        .slide(narrate!("xgcd-reason-start", a, b), multiples::pair([a, b]))
        .writing(first_lines)
        .slide(
            narrate!("xgcd-reason-subtract", u, v, q = quotient),
            subtraction(identity, above, &quotient, below),
        )
        .writing(say!("xgcd-reason-line-kept"))
        .slide(narrate!("xgcd-reason-last", g), identity.picture(&last.s, &last.t, Tone::Good))
        .writing(formula!("{} = {}", g, written(last)))
        .slide(least, blocks([a, b], &last.value))
        .writing(say!("xgcd-reason-line-least", g));
    Some(reason.asking(quiz!("xgcd-reason-ask")))
}

/// One equation taken from another, column by column.
fn subtraction(
    identity: &Identity,
    above: &bezout::Row<BigInt>,
    quotient: &BigInt,
    below: &bezout::Row<BigInt>,
) -> Picture {
    let [a, b] = identity.rods();
    let line = |sign: &str, [r, s, t]: [BigInt; 3]| {
        let s = formula!("{} · {}", s.toned(Tone::Focus), a);
        let t = formula!("{} · {}", signed(t.toned(Tone::Focus)), b);
        let cells = [formula!(sign), r.text(), formula!(" = "), s, formula!(" + "), t];
        cells.into_iter().map(|cell| cell + tab()).collect::<Text>()
    };
    let upper = [above.value.clone(), above.s.clone(), above.t.clone()];
    let lower = [&below.value, &below.s, &below.t].map(|entry| quotient * entry);
    let difference = [0, 1, 2].map(|column| &upper[column] - &lower[column]);
    let remark = say!("xgcd-reason-times", q = quotient, v = below.value).toned(Tone::Faint);
    Picture::statement([
        line("", upper),
        (line("−  (", lower) + formula!(")")).underlined() + formula!("   {}", remark),
        line("", difference).bold(),
    ])
}

/// Both numbers in blocks of their gcd.
fn blocks(rods: [Rod; 2], gcd: &BigInt) -> Picture {
    let longer = rods[0].0.max(rods[1].0);
    let lane =
        |rod: Rod| Strip::new(longer).copies(&(rod.0 / gcd), Rod(gcd, rod.1)).lane(rod.text());
    Picture::Lanes(Lanes { range: (0.0, 1.0), lanes: rods.map(lane).into(), ..Lanes::default() })
}
