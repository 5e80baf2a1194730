//! When to give up. Reading the clock costs more than a small multiplication, so loops ask rarely.

use super::residues::Residues;
use crate::{Budget, Cancelled};

/// A budget, or none for the numbers that are always finished.
#[derive(Clone, Copy)]
pub struct Limit<'a>(pub Option<&'a Budget>);

impl Limit<'_> {
    pub const NONE: Self = Self(None);

    pub fn check(&self) -> Result<(), Cancelled> {
        self.0.map_or(Ok(()), Budget::check)
    }

    /// Checks at some of the steps of a loop: the slower `R` multiplies, the more of them.
    #[inline]
    pub fn check_step<R: Residues>(&self, step: u64) -> Result<(), Cancelled> {
        match R::STEPS_BETWEEN_CHECKS {
            Some(steps) if step.is_multiple_of(steps) => self.check(),
            _ => Ok(()),
        }
    }
}
