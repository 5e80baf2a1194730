//! What a rung says about its steps and its numbers.

use super::picture;
use super::state::{I_TONE, K_TONE, RungLesson};
use super::tally::Kind;
use crate::engine::ladder::{Event, Ladder, Rung};
use crate::lessons::parts::sieve::striker;
use crate::lessons::prelude::*;

pub fn product(i: u64, k: u64) -> Text {
    formula!("{} · {} = {}", i.toned(I_TONE), k.toned(K_TONE), (i * k).toned(Tone::Focus))
}

pub fn introduction(&RungLesson { rung, last, .. }: &RungLesson) -> Narration {
    match rung {
        Rung::Naive => narrate!("ladder-intro-naive", last),
        Rung::Bounded => narrate!("ladder-intro-bounded", last),
        Rung::Eratosthenes => narrate!("ladder-intro-eratosthenes"),
        Rung::Flawed => narrate!("ladder-intro-flawed"),
        Rung::Backward => narrate!("ladder-intro-backward"),
        Rung::Segmented => narrate!("ladder-intro-segmented"),
    }
}

pub fn narration(state: &RungLesson, event: Event) -> Narration {
    let last = state.last;
    match event {
        Event::Strike { i, k, repeated: true, .. } => repeat(state.rung, i, k),
        Event::Strike { i, k, repeated: false, .. } => strike(state.rung, i, k),
        Event::Overshoot { i, k, times } => {
            let product = product(i, k);
            let i = i.toned(I_TONE);
            let times = times.toned(Kind::Beyond.tone());
            match k {
                2 => narrate!("ladder-overshoot-all", i, last, times, product),
                _ => narrate!("ladder-overshoot", i, last, times, product),
            }
        }
        Event::SkipI { i } => narrate!("ladder-skip-i", i = i.toned(I_TONE), p = least_factor(i)),
        Event::SkipK { i, k, escapes } => {
            let product = product(i, k);
            let number = i * k;
            let i = i.toned(I_TONE);
            let k = k.toned(K_TONE);
            match escapes {
                true if state.is_first_escape() => {
                    narrate!("ladder-escape-first", i, k, product, number)
                }
                true => narrate!("ladder-escape", k, product, number),
                false => narrate!("ladder-skip-k", k, product),
            }
        }
        Event::Segment { from: 1, to } => narrate!("ladder-segment-first", from = to.min(2), to),
        Event::Segment { from, to } => narrate!("ladder-segment", from, to, root = to.isqrt()),
        Event::Finish { count: 0 } => narrate!("sieve-end-none", last),
        Event::Finish { count } => ending(state, count),
    }
}

fn least_factor(number: u64) -> u64 {
    striker(number).unwrap_or(number)
}

fn strike(rung: Rung, i: u64, k: u64) -> Narration {
    let product = product(i, k);
    let number = i * k;
    let is_square = i == k && i > 2;
    if rung == Rung::Backward && i > 2 {
        narrate!("ladder-strike-down", product, number, i = i.toned(I_TONE), k = k.toned(K_TONE))
    } else if is_square && rung != Rung::Naive {
        narrate!("ladder-strike-square", product, i = i.toned(I_TONE))
    } else {
        narrate!("ladder-strike", product, number)
    }
}

fn repeat(rung: Rung, i: u64, k: u64) -> Narration {
    let what = say!("ladder-again", product = product(i, k));
    let why = if k < i {
        say!("ladder-again-swapped", i = i.toned(I_TONE), k = k.toned(K_TONE))
    } else if let (Rung::Naive | Rung::Bounded, Some(p)) = (rung, striker(i)) {
        say!("ladder-again-i", i = i.toned(I_TONE), p)
    } else {
        say!("ladder-again-k", i = i.toned(I_TONE), k = k.toned(K_TONE), number = i * k)
    };
    Narration { what, why }
}

fn ending(state: &RungLesson, count: u64) -> Narration {
    let total = state.tally.total();
    let useful = state.tally.of(Kind::Useful);
    let strikes = say!("cost-strikes", count = total);
    if state.false_primes > 0 {
        narrate!("ladder-end-wrong", count, wrong = state.false_primes.toned(Tone::Bad), strikes)
    } else if state.rung == Rung::Flawed {
        narrate!("ladder-end-lucky", count)
    } else {
        let wasted = total - useful;
        let useful = useful.toned(Kind::Useful.tone());
        narrate!("ladder-end", count, strikes, wasted, useful, listed = state.last - 1)
    }
}

pub fn about_number(state: &RungLesson, engine: &Ladder, number: u64) -> Narration {
    if number < 2 {
        return narrate!("ladder-who-one");
    }
    let n = number.toned(Tone::Focus);
    let p = least_factor(number);
    let k = number / p;
    match engine.stands(number) {
        false if engine.was_struck_twice(number) => narrate!("ladder-who-again", n, p, k),
        false => narrate!("ladder-who-once", n, p, k),
        true if picture::is_exposed(state, number) => narrate!("ladder-who-wrong", n, p, k),
        true if state.is_finished() => narrate!("ladder-who-prime", n),
        true => narrate!("ladder-who-listed", n),
    }
}
