//! What a rung has done so far.

use super::tally::{Round, Tally};
use crate::engine::ladder::{Event, Rung};
use crate::lessons::parts::rungs::FIRST_ESCAPE;
use crate::lessons::prelude::*;

pub const I_TONE: Tone = Tone::Series(0);
pub const K_TONE: Tone = Tone::Series(1);

#[derive(Clone, Copy)]
pub struct RungLesson {
    pub rung: Rung,
    pub last: u64,
    pub event: Option<Event>,
    pub tally: Tally,
    pub round: Round,
    pub rounds: usize,
    pub adds_row: bool,
    pub is_k_loop_over: bool,
    pub has_halted: bool,
    /// Counted at the end.
    pub false_primes: u64,
}

impl RungLesson {
    /// The i and the k of this step.
    pub fn factors(&self) -> Option<(u64, u64)> {
        match self.event? {
            Event::Strike { i, k, .. }
            | Event::Overshoot { i, k, .. }
            | Event::SkipK { i, k, .. } => Some((i, k)),
            _ => None,
        }
    }

    pub fn is_first_escape(&self) -> bool {
        matches!(self.event, Some(Event::SkipK { i, k, escapes: true }) if i * k == FIRST_ESCAPE)
    }

    pub fn is_finished(&self) -> bool {
        matches!(self.event, Some(Event::Finish { .. }))
    }
}
