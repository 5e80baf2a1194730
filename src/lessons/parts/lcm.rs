//! What both ways to an lcm have in common: the input, the task and the answer.

use super::gcd::MOST_NUMBERS;
use super::lists::{abridged, join_in_pairs, limit_total_length};
use crate::engine::lcm::lcm;
use crate::lessons::prelude::*;
use crate::math::big;

pub fn read(request: &Request) -> Result<Vec<BigInt>, Refusal> {
    let numbers = request.integers(2..=MOST_NUMBERS)?;
    limit_total_length(&numbers, request)?;
    Ok(numbers)
}

/// `lcm(12, 20)`.
pub fn task(numbers: &[BigInt]) -> Text {
    say!("lcm-of", numbers = Text::list(abridged(numbers)))
}

/// `60 = 5 · 12 = 3 · 20`, for an lcm that is not 0.
pub fn check(numbers: &[BigInt], lcm: &BigInt) -> Text {
    let product = |number: &BigInt| formula!("{} · {}", lcm / number, signed(number));
    let products = Text::join(numbers.iter().take(3).map(product), " = ");
    formula!("{} = {}", lcm.toned(Tone::Good), products)
}

pub fn solve(request: &Request) -> Result<Answer, Refusal> {
    let lcm = join_in_pairs(read(request)?, |a, b| Some(lcm(a, b)), &request.budget)?;
    Ok(answer(&lcm.expect("two numbers or more")))
}

pub fn answer(lcm: &BigInt) -> Answer {
    let lcm = big::to_decimal(lcm);
    Answer::new(lcm.clone()).with("lcm", &lcm)
}
