//! What the lessons beyond the integers share.
//!
//! It is one algorithm, so the [`chain`] of divisions is written once. A ring joins it through
//! [`member::Member`], which says how its members are measured, and how one division is worked out,
//! told and drawn.

pub mod chain;
mod chain_reason;
pub mod choice;
pub mod curve;
pub mod exercises;
pub mod limits;
pub mod member;
pub mod notation;
pub mod scraps;
pub mod sheet;
