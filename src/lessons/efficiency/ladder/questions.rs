//! Where a round begins, and what the flaw does to 8.

use super::state::RungLesson;
use crate::engine::ladder::Rung;
use crate::lessons::prelude::*;

pub fn escape() -> Question {
    let choices = vec![say!("ladder-choice-struck"), say!("ladder-choice-stays")];
    Question::choice(ask!("ladder-ask-escape"), choices, 2).slip([1], say!("ladder-slip-escape"))
}

pub fn first_strike(state: &RungLesson, i: u64, k: u64) -> Question {
    let last = state.last;
    let from = state.round.from;
    let asking = |wording| {
        Question::numbers(wording, formula!("{} · k = {}", i, blank()), [i * k])
            .slip([i], say!("ladder-slip-itself", i))
            .pickable()
    };
    let question = match state.rung {
        Rung::Naive => {
            asking(ask!("ladder-ask-naive", i)).slip([i * i], say!("ladder-slip-clever"))
        }
        Rung::Backward => asking(ask!("ladder-ask-down", i, last))
            .slip([i * i], say!("ladder-slip-upwards"))
            .slip([last / i * i], say!("ladder-slip-struck-k", k = last / i)),
        Rung::Segmented => asking(ask!("ladder-ask-segment", i, from))
            .slip([i * i], say!("ladder-slip-segment", from)),
        Rung::Bounded | Rung::Eratosthenes | Rung::Flawed => {
            asking(ask!("ladder-ask-square", i)).slip([2 * i], say!("ladder-slip-double", i))
        }
    };
    question.slip([k], say!("ladder-slip-k"))
}
