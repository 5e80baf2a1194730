//! Where a jump lands, the next row of the table, and the count without its sign.

use num_integer::Integer;
use num_traits::Signed;

use crate::lessons::parts::bezout::next_entry;
use crate::lessons::parts::clock::STRIDE;
use crate::lessons::prelude::*;

/// The length of a jump and the number of places.
type Clock = [BigInt; 2];

fn line([stride, m]: &Clock, k: Text, r: Text) -> Text {
    formula!("{} · {} ≡ {} (mod {})", k, stride.toned(STRIDE), r, m)
}

pub fn landing(clock: &Clock, count: &BigInt, position: &BigInt) -> Question {
    let [stride, m] = clock;
    let from = (position - stride).mod_floor(m);
    let wording = ask!("inverse-ask-jump", from, stride = stride.toned(STRIDE), m);
    let too_far = say!("inverse-slip-turn", m, last = m - 1);
    Question::numbers(wording, line(clock, count.text(), blank()), [position])
        .slip([from + stride], too_far.clone())
        .slip([count * stride], too_far)
}

/// The landings and the counts are those of the two rows before.
pub fn row(clock: &Clock, [u, v]: [&BigInt; 2], [above, below]: [&BigInt; 2]) -> Question {
    let (q, r) = u.div_rem(v);
    let wording = ask!("inverse-ask-row", u, v, q, sum = next_entry(above, &q, below));
    let [stride, m] = clock.clone();
    let landing = r.clone();
    Question::numbers(wording, line(clock, blank(), blank()), [&(above - &q * below), &r])
        .accepting_whole(move |row| {
            row[1] == landing && (&row[0] * &stride).mod_floor(&m) == landing
        })
        .slip([&(above + &q * below), &r], say!("xgcd-slip-added"))
        .slip([&(above - below), &r], say!("xgcd-slip-once", q))
}

pub fn without_sign(clock: &Clock, count: &BigInt) -> Question {
    let m = &clock[1];
    let wording = ask!("inverse-ask-end", count, m, last = m - 1);
    Question::numbers(wording, line(clock, blank(), 1.text()), [count.mod_floor(m)])
        .slip([count.abs()], say!("inverse-slip-sign", m))
        .slip([count], say!("inverse-slip-range", m))
}
