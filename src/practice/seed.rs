//! What decides the exercises of a sheet or a round.

use std::fmt;
use std::hash::{BuildHasher, RandomState};

use crate::walkthrough::Dice;

const LONGEST_CODE: usize = 20;

/// Teachers keep seeds, so what one gives must never change.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Seed {
    /// It deals from a lesson's `exercise`.
    Number(u64),
    /// Such as `b7`. It deals from the kinds of a lesson's book, each in turn.
    Code(String),
}

impl Seed {
    /// A letter, and then letters and digits, in either case.
    pub fn code(typed: &str) -> Option<Self> {
        let is_code = typed.starts_with(|first: char| first.is_ascii_alphabetic())
            && typed.len() <= LONGEST_CODE
            && typed.bytes().all(|byte| byte.is_ascii_alphanumeric());
        is_code.then(|| Self::Code(typed.to_ascii_lowercase()))
    }

    /// Short enough to copy from a sheet.
    pub fn fresh() -> Self {
        Self::Code(format!("b{}", 10_000 + RandomState::new().hash_one(()) % 90_000))
    }

    /// For examples and mistakes, which must not use up this seed's own exercises.
    pub(super) fn for_spares(&self) -> Self {
        Self::Code(format!("spare{self}"))
    }

    pub(super) fn number(&self) -> u64 {
        match self {
            Self::Number(number) => *number,
            Self::Code(code) => dice_for(code, 0).bits(),
        }
    }

    /// Dice of their own for each name, so that no lesson's exercises depend on which others there are.
    pub(super) fn dice(&self, name: &str) -> Dice {
        dice_for(name, self.number())
    }
}

pub(super) fn dice_for(name: &str, seed: u64) -> Dice {
    let stirred = |state: u64, byte: u8| Dice::new(state ^ u64::from(byte)).bits();
    Dice::new(name.bytes().fold(Dice::new(seed).bits(), stirred))
}

impl fmt::Display for Seed {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(out),
            Self::Code(code) => code.fmt(out),
        }
    }
}
