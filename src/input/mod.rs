//! Text to values, as people type it: one parser for arguments, the edit field, answers and courses.
//!
//! A [`Line`] becomes tokens, the tokens are cut into one piece for each value, and each piece is
//! parsed into a [`Value`]. Nothing is computed until a value is asked for as a kind of number.

mod allowance;
mod amounts;
mod doubt;
mod equation;
mod error;
mod exact;
mod expand;
mod latex;
mod line;
mod numeral;
pub mod pattern;
mod phrases;
mod real;
mod ring;
mod spaced;
mod split;
mod syntax;
mod terms;
#[cfg(test)]
mod tests;
pub mod text;
mod token;
pub mod units;
mod value;
mod vector;

pub use amounts::{Amount, Amounts};
pub use doubt::Doubt;
pub use equation::{LinearCongruence, LinearEquation};
pub use error::{Error, ErrorKind};
pub use line::Line;
pub use ring::{Elements, Over, Ring, RingChoice};
pub use terms::Terms;
pub use value::Value;

/// The most digits of a number that a lesson steps through.
pub const STEPPING_DIGITS: usize = 20_000;

/// The most digits of a number when only the result is wanted.
pub const RESULT_DIGITS: usize = 1_000_000;

/// How deep brackets, signs, powers and functions may lie inside each other.
const MAX_NESTING: usize = 100;

/// What the reader of a line has to know about its setting.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reading {
    /// The decimal mark of the user's language.
    pub decimal_mark: char,
    pub usual: NumberKind,
    /// The most digits of a whole number, a numerator or a denominator.
    pub max_digits: usize,
    /// Whether `@FILE` may be read. A course that someone else wrote must not open files.
    pub files: bool,
}

/// The kind of number that a lesson mostly gets, which settles whether `1,414` is grouped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NumberKind {
    Whole,
    Decimal,
}
