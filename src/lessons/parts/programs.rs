//! Input as the source code of a program.

use num_traits::ToPrimitive;

use super::lengths::DrawnLength;
use crate::lessons::prelude::*;
use crate::math::big;

/// Python refuses to read a longer number.
const MOST_DIGITS: usize = 4000;
/// So many take some seconds.
const MOST_PASSES_IN_PYTHON: u64 = 100_000_000;
const MOST_PASSES_IN_C: u64 = 3_000_000_000;

/// A number that is not negative. In C it has the type `number`, which has 64 bits.
pub fn literal(value: &impl DrawnLength, dialect: Dialect) -> Result<String, Refusal> {
    if value.quantity().unit.is_some() {
        return Err(refuse!("program-units"));
    }
    let (above, below) = value.to_fraction().into_raw();
    if big::digit_count(&above).max(big::digit_count(&below)) > MOST_DIGITS {
        return Err(refuse!("program-too-long", limit = MOST_DIGITS));
    }
    match (dialect, below == 1.into()) {
        (Dialect::C, false) => Err(refuse!("program-fractions-in-c")),
        (Dialect::C, true) => match above.to_u64() {
            Some(word) if word > i32::MAX as u64 => Ok(format!("{word}ull")),
            Some(word) => Ok(word.to_string()),
            None => Err(refuse!("program-too-large-for-c", number = above, limit = u64::MAX)),
        },
        (_, false) => Ok(format!("Fraction({above}, {below})")),
        (_, true) => Ok(above.to_string()),
    }
}

/// A program has no shortcut for a long run of its loop, as a walkthrough has.
pub fn limit_passes(passes: &BigInt, dialect: Dialect) -> Result<(), Refusal> {
    let limit = if dialect == Dialect::C { MOST_PASSES_IN_C } else { MOST_PASSES_IN_PYTHON };
    if *passes > limit.into() { Err(refuse!("program-too-slow", limit)) } else { Ok(()) }
}
