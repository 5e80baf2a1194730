//! The rungs of the ladder of sieves, which the race runs too.

use crate::engine::ladder::Rung;
use crate::lessons::prelude::*;

/// In the order of [`Rung::ALL`].
pub const NAMES: [&str; 6] =
    ["naive", "bounded", "eratosthenes", "flawed", "backward", "segmented"];

/// The first number that the flawed rung leaves wrongly: 4 is struck before k reaches it.
pub const FIRST_ESCAPE: u64 = 2 * 4;

pub fn name(rung: Rung) -> &'static str {
    NAMES[rung as usize]
}

pub fn title(rung: Rung) -> Text {
    match rung {
        Rung::Naive => say!("ladder-method-naive"),
        Rung::Bounded => say!("ladder-method-bounded"),
        Rung::Eratosthenes => say!("ladder-method-eratosthenes"),
        Rung::Flawed => say!("ladder-method-flawed"),
        Rung::Backward => say!("ladder-method-backward"),
        Rung::Segmented => say!("ladder-method-segmented"),
    }
}
