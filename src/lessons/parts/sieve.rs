//! What the sieves share: their input, their answer and their colours.

use std::sync::LazyLock;

use crate::lessons::prelude::*;
use crate::math::primes;

pub const MOST_STEPPED: u64 = 1_000_000;
pub const MOST_SOLVED: u64 = 10_000_000_000;
/// Up to here the answer lists the numbers that are left.
pub const MOST_LISTED: u64 = 10_000;

/// Reads the last number of a sieve.
pub fn read_last(request: &Request, most: u64) -> Result<u64, Refusal> {
    let [value] = request.values(NumberKind::Whole)?;
    match value.bounded(0..=most) {
        Err(_) if most == MOST_STEPPED && value.bounded(0..=MOST_SOLVED).is_ok() => {
            Err(refuse!("sieve-too-long", limit = most).at(value.span()))
        }
        Err(_) if value.bounded(MOST_SOLVED + 1..=primes::FORMULA_LIMIT).is_ok() => {
            Err(refuse!("sieve-only-counted", limit = most, last = value.source()).at(value.span()))
        }
        last => Ok(last?),
    }
}

pub fn answer(last: u64, count: u64, strikes: u64, left: impl FnOnce() -> Vec<u64>) -> Answer {
    let numbers = (last <= MOST_LISTED).then(left);
    let plain = numbers.as_ref().map_or_else(
        || say!("sieve-answer", count = count, last = last),
        |numbers| Text::join(numbers, " "),
    );
    Answer::new(plain).with("count", &count).with("strikes", &strikes).with("numbers", &numbers)
}

/// The least prime factor of a composite number.
pub fn striker(number: u64) -> Option<u64> {
    (2..=number.isqrt()).find(|&divisor| number.is_multiple_of(divisor))
}

/// The colour of a prime's strikes. Neighbouring primes differ.
pub fn tone_of(prime: u64) -> Tone {
    static STRIKERS: LazyLock<Vec<u64>> = LazyLock::new(|| primes::up_to(MOST_STEPPED.isqrt()));
    Tone::Series(STRIKERS.partition_point(|&smaller| smaller < prime))
}

pub fn adopt(numbers: &[BigInt]) -> Option<String> {
    let [last] = numbers else { return None };
    (BigInt::ZERO..=MOST_STEPPED.into()).contains(last).then(|| last.to_string())
}
