//! The gcd from the primes that the numbers share.

mod steps;
mod tiles;

use std::time::Duration;

use num_traits::Signed;

use crate::engine::gcd_factors::Factored;
use crate::lessons::parts::gcd;
use crate::lessons::parts::lists::{limit_total_length, walk_to_answer};
use crate::lessons::prelude::*;
use crate::math::factor::factorize;

pub static LESSON: Lesson = Lesson {
    command: "gcd",
    usage: "A B [C…]",
    methods: &["factors"],
    examples: &[
        Example("school", "360 756 --method factors"),
        Example("coprime", "35 24 --method factors"),
        Example("three", "84 126 105 --method factors"),
        Example("powers", "20! 6^12 --method factors"),
        Example("hidden", "2^64-1 2^48-1 --method factors"),
    ],
    solve: Some(walk_to_answer),
    adopt: Some(|numbers| Some(gcd::adopt(numbers)? + " --method factors")),
    exercise: Some(exercise),
    ..Lesson::new("gcd-factors", Topic::Divisors, open)
};

/// For factoring all the numbers together.
const PATIENCE: Duration = Duration::from_secs(3);

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let numbers = request.integers(2..=gcd::MOST_NUMBERS)?;
    limit_total_length(&numbers, request)?;
    let budget = request.budget.within(PATIENCE);
    let mut factored = Vec::new();
    for number in &numbers {
        request.budget.report(factored.len() as u64, numbers.len() as u64)?;
        let found = factorize(number.magnitude(), &budget);
        let powers =
            found.primes.into_iter().map(|factor| (factor.prime.into(), factor.exponent)).collect();
        factored.push(Factored {
            number: number.abs(),
            powers,
            rest: found.rest.map(BigInt::from),
        });
    }
    request.budget.check()?;
    Ok(Walkthrough::flat(steps::Comparing::new(numbers, factored)))
}

fn exercise(dice: &mut Dice, level: Level) -> String {
    let gcd = dice.choose(level.pick([[4, 6, 10, 15], [12, 18, 20, 28], [24, 36, 45, 84]]));
    let a = dice.choose(level.pick([[2, 4, 5], [4, 10, 14], [8, 14, 22]]));
    let b = dice.choose(level.pick([[3, 7, 9], [3, 9, 11], [9, 15, 39]]));
    format!("{}  {} --method factors", a * gcd, b * gcd)
}
