//! What a rung says about its steps and its numbers, and what it asks.

use super::steps::{Climbing, I_TONE, K_TONE, Kind};
use super::{name, picture};
use crate::engine::ladder::{Event, Rung};
use crate::lessons::parts::sieve::striker;
use crate::lessons::prelude::*;

/// The first few rounds show whether the idea is understood.
const ASKED_ROUNDS: usize = 5;

pub fn product(i: u64, k: u64) -> Text {
    formula!("{} · {} = {}", i.toned(I_TONE), k.toned(K_TONE), (i * k).toned(Tone::Focus))
}

/// Whether a strike that has just been made is the first of its round.
pub fn opens_round(state: &Climbing) -> bool {
    state.round.is_some_and(|round| round.tally.total() == 1)
}

pub fn narration(state: &Climbing) -> Narration {
    let (last, rung) = (state.last, name(state.rung));
    let Some(event) = state.event else {
        return narrate!(&format!("ladder-intro-{rung}"), last = last, root = last.isqrt());
    };
    let about = |key: &str, i: u64, k: u64, times: u64| {
        narrate!(
            key,
            i = i.toned(I_TONE),
            k = k.toned(K_TONE),
            number = (i * k).toned(Tone::Focus),
            product = product(i, k),
            times = times.toned(Kind::Beyond.tone()),
            last = last
        )
    };
    let earlier = |number: u64| striker(number).unwrap_or(number);
    match event {
        Event::Strike { number, i, k, repeated: true } => {
            let key = match state.rung {
                _ if k < i => "ladder-again-swapped",
                Rung::Naive | Rung::Bounded if striker(i).is_some() => "ladder-again-i",
                _ => "ladder-again-k",
            };
            let why = say!(
                key,
                i = i.toned(I_TONE),
                k = k.toned(K_TONE),
                number = number,
                p = earlier(i)
            );
            Narration { what: say!("ladder-again", product = product(i, k)), why }
        }
        Event::Strike { i, k, .. } => {
            let key = match state.rung {
                Rung::Backward => "ladder-strike-down",
                Rung::Naive => "ladder-strike",
                _ if i == k && i > 2 => "ladder-strike-square",
                _ => "ladder-strike",
            };
            about(key, i, k, 1)
        }
        Event::Overshoot { i, k: 2, times } => about("ladder-overshoot-all", i, 2, times),
        Event::Overshoot { i, k, times } => about("ladder-overshoot", i, k, times),
        Event::SkipI { i } => narrate!("ladder-skip-i", i = i.toned(I_TONE), p = earlier(i)),
        Event::SkipK { i, k, .. } if state.is_first_escape() => {
            about("ladder-escape-first", i, k, 0)
        }
        Event::SkipK { i, k, escapes: true } => about("ladder-escape", i, k, 0),
        Event::SkipK { i, k, escapes: false } => about("ladder-skip-k", i, k, 0),
        Event::Segment { from, to } => {
            let key = if from == 1 { "ladder-segment-first" } else { "ladder-segment" };
            narrate!(key, from = from.max(2).min(to), to = to, root = to.isqrt())
        }
        Event::Finish { count: 0 } => narrate!("sieve-end-none", last = last),
        Event::Finish { count } => ending(state, count),
    }
}

fn ending(state: &Climbing, count: u64) -> Narration {
    let (strikes, useful) = (state.tally.total(), state.tally.of(Kind::Useful));
    let key = match state.rung {
        Rung::Flawed if state.false_primes > 0 => "ladder-end-wrong",
        Rung::Flawed => "ladder-end-lucky",
        _ => "ladder-end",
    };
    narrate!(
        key,
        count = count,
        wrong = state.false_primes.toned(Tone::Bad),
        strikes = say!("cost-strikes", count = strikes),
        wasted = strikes - useful,
        useful = useful.toned(Kind::Useful.tone()),
        listed = state.last - 1
    )
}

pub fn about_number(state: &Climbing, number: u64) -> Narration {
    let key = match state.engine.stands(number) {
        _ if number < 2 => "ladder-who-one",
        false if state.spared.holds(number) => "ladder-who-once",
        false => "ladder-who-again",
        true if picture::is_exposed(state, number) => "ladder-who-wrong",
        true if state.is_finished() => "ladder-who-prime",
        true => "ladder-who-listed",
    };
    let p = striker(number).unwrap_or(1);
    narrate!(key, n = number.toned(Tone::Focus), p = p, k = number / p)
}

pub fn question(state: &Climbing) -> Option<Question> {
    if state.is_first_escape() {
        let choices = ["ladder-choice-struck", "ladder-choice-stays"].map(|key| say!(key));
        let question = Question::choice(ask!("ladder-ask-escape"), choices.into(), 2);
        return Some(question.slip([1], say!("ladder-slip-escape")));
    }
    let Event::Strike { number, i, k, .. } = state.event? else { return None };
    if !opens_round(state) || state.row_count() > ASKED_ROUNDS {
        return None;
    }
    let key = match state.rung {
        Rung::Naive => "ladder-ask-naive",
        Rung::Backward => "ladder-ask-down",
        Rung::Segmented => "ladder-ask-segment",
        _ => "ladder-ask-square",
    };
    let from = state.round?.from;
    let wording = ask!(key, i = i, last = state.last, from = from);
    let question = Question::numbers(wording, formula!("{} · k = {}", i, blank()), [number])
        .slip([i], say!("ladder-slip-itself", i = i))
        .pickable();
    let question = match state.rung {
        Rung::Naive => question.slip([i * i], say!("ladder-slip-clever")),
        Rung::Backward => question
            .slip([i * i], say!("ladder-slip-upwards"))
            .slip([state.last / i * i], say!("ladder-slip-struck-k", k = state.last / i)),
        Rung::Segmented => question.slip([i * i], say!("ladder-slip-segment", from = from)),
        _ => question.slip([2 * i], say!("ladder-slip-double", i = i)),
    };
    Some(question.slip([k], say!("ladder-slip-k")))
}
