//! A number as a sum of two squares, by a gcd of Gaussian integers.

mod circle;
mod root;
mod steps;
mod why;

use std::iter::repeat_n;
use std::time::Duration;

use num_traits::Signed;

use crate::engine::two_squares::TwoSquares;
use crate::lessons::parts::rings::choice;
use crate::lessons::prelude::*;
use crate::math::factor::factorize;

pub static LESSON: Lesson = Lesson {
    aliases: &["zwei-quadrate"],
    forms: &[
        Form::new(Sign::Clear, "? = a² + b²", "$1"),
        Form::new(Sign::Clear, "? = a^2 + b^2", "$1"),
        Form::new(Sign::None, "? = ?", "$1"),
    ],
    usage: "N",
    arrangement: Arrangement::Beside { percent: 50 },
    examples: &[
        Example("prime", "13"),
        Example("product", "85"),
        Example("none", "21"),
        Example("square", "90"),
        Example("large", "1000033"),
    ],
    adopt: Some(|numbers| match numbers {
        [number] if !number.is_negative() => Some(number.to_string()),
        _ => None,
    }),
    exercise: Some(exercise),
    ..Lesson::new("two-squares", Topic::Rings, open)
};

const FACTORING_SECONDS: u64 = 10;

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let values = choice::values(request, 1..=1)?;
    let value = &values[0];
    let number = value.integer()?;
    let negative = || refuse!("two-squares-negative").at(value.span());
    let budget = request.budget.within(Duration::from_secs(FACTORING_SECONDS));
    let found = factorize(&number.to_biguint().ok_or_else(negative)?, &budget);
    request.budget.check()?;
    let primes = found
        .primes
        .into_iter()
        .flat_map(|factor| repeat_n(factor.prime.into(), factor.exponent as usize));
    let engine = TwoSquares::new(number.clone(), primes.collect()).ok_or_else(|| {
        refuse!("two-squares-unfactored", seconds = FACTORING_SECONDS).circumstantial()
    })?;
    Ok(steps::start(number, engine))
}

fn exercise(dice: &mut Dice, level: Level) -> String {
    let number = match level {
        Level::Easy => dice.choose([5, 13, 17, 29, 37]),
        Level::Medium => dice.choose([41, 53, 61, 73, 89, 97]),
        Level::Hard => dice.choose([2, 5, 9]) * dice.choose([13, 17, 29, 41]),
    };
    number.to_string()
}
