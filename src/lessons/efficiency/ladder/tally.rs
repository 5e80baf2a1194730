//! Strikes, counted by what they achieved.

use crate::engine::ladder::Event;
use crate::lessons::prelude::*;

/// What a strike achieved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Useful,
    Repeated,
    Beyond,
}

impl Kind {
    pub const ALL: [Self; 3] = [Self::Useful, Self::Repeated, Self::Beyond];

    /// The kind of an event's strikes, and how many they are.
    pub fn of(event: Event) -> Option<(Self, u64)> {
        match event {
            Event::Strike { repeated: false, .. } => Some((Self::Useful, 1)),
            Event::Strike { repeated: true, .. } => Some((Self::Repeated, 1)),
            Event::Overshoot { times, .. } => Some((Self::Beyond, times)),
            _ => None,
        }
    }

    pub fn name(self) -> Text {
        match self {
            Self::Useful => say!("ladder-useful"),
            Self::Repeated => say!("ladder-repeated"),
            Self::Beyond => say!("ladder-beyond"),
        }
    }

    pub fn tone(self) -> Tone {
        [Tone::Good, Tone::Series(4), Tone::Series(2)][self as usize]
    }
}

/// Strikes, by [`Kind`].
#[derive(Clone, Copy, Debug, Default)]
pub struct Tally([u64; 3]);

impl Tally {
    pub fn of(self, kind: Kind) -> u64 {
        self.0[kind as usize]
    }

    pub fn add(&mut self, kind: Kind, times: u64) {
        self.0[kind as usize] += times;
    }

    pub fn total(self) -> u64 {
        self.0.iter().sum()
    }
}

/// The work of one i, or of one segment.
#[derive(Clone, Copy)]
pub struct Round {
    pub from: u64,
    pub to: u64,
    pub tally: Tally,
}
