//! Why two congruences make one: the candidates run through their remainders once, and then repeat.

use num_integer::Integer;
use num_traits::ToPrimitive;

use super::picture::{self, NEW, OLD, written};
use crate::engine::crt::{Congruence, Event};
use crate::lessons::prelude::*;
use crate::scene::picture::tab;

/// In characters, for the table of candidates.
const WIDEST: usize = 62;

pub fn reason(old: &Congruence, new: &Congruence) -> Option<Reason> {
    let (gcd, lcm) = old.modulus().gcd_lcm(new.modulus());
    let cycle = (new.modulus() / &gcd).to_usize().filter(|&cycle| (2..WIDEST).contains(&cycle))?;
    let candidates: Vec<BigInt> =
        (0..=cycle).map(|count| old.remainder() + old.modulus() * count).collect();
    if candidates.iter().map(|it| it.text().width().max(2) + 1).sum::<usize>() > WIDEST {
        return None;
    }
    let m = old.modulus().toned(OLD);
    let r = new.remainder().toned(NEW);
    let n = new.modulus().toned(NEW);
    let table =
        |shown: usize, lit: &dyn Fn(usize) -> bool| table(&candidates[..shown], new.modulus(), lit);
    let strips = picture::merging(&Event::Take(new.clone()), old, new);

    let reason = Reason::above()
        .slide(narrate!("crt-why-steps", old = written(old, OLD), m), strips)
        .writing(say!("crt-why-line-steps", x = old.remainder(), m))
        .slide(
            narrate!("crt-why-repeat", m, n, lcm, cycle),
            table(cycle + 1, &|place| place % cycle == 0),
        )
        .writing(say!("crt-why-line-cycle", cycle, n));
    let fit =
        (0..cycle).find(|&place| candidates[place].mod_floor(new.modulus()) == *new.remainder());
    let all = table(cycle, &|place| Some(place) == fit);
    let reason = if gcd == 1.into() {
        reason.slide(narrate!("crt-why-all", n, r), all)
    } else {
        reason.slide(
            narrate!(
                "crt-why-some",
                gcd,
                r,
                left = old.remainder() % &gcd,
                other = new.remainder() % &gcd
            ),
            all,
        )
    };
    let reason = match old.merged(new) {
        Some(merged) => {
            let both = written(&merged, Tone::Good);
            let strips = picture::merging(&Event::Merge(merged), old, new);
            reason.slide(narrate!("crt-why-once", lcm, both), strips).writing(both)
        }
        None => reason.writing(say!("crt-answer-none")),
    };
    Some(reason.asking(quiz!("crt-why-ask", m, n)))
}

fn table(candidates: &[BigInt], modulus: &BigInt, is_lit: &dyn Fn(usize) -> bool) -> Picture {
    let line = |label: Text, value: &dyn Fn(&BigInt) -> Text| {
        let cell = |(place, candidate)| {
            let value = if is_lit(place) {
                value(candidate).toned(Tone::Good).bold().underlined()
            } else {
                value(candidate)
            };
            formula!(" {}{}", value, tab())
        };
        formula!("{} │{}", label, tab()) + candidates.iter().enumerate().map(cell).collect()
    };
    Picture::statement([
        line(formula!("x").toned(OLD), &|candidate| candidate.text()),
        line(formula!("x mod {}", modulus).toned(NEW), &|candidate| {
            candidate.mod_floor(modulus).text()
        }),
    ])
}
