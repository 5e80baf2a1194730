//! Long division of polynomials. Over Z it may get stuck, and then starts again as pseudo-division.

mod questions;
mod steps;
mod why;

use crate::input::{Elements, Over, Ring};
use crate::lessons::parts::division;
use crate::lessons::parts::rings::choice;
use crate::lessons::parts::rings::exercises::friendly;
use crate::lessons::parts::rings::limits::Allowance;
use crate::lessons::parts::rings::member::Member;
use crate::lessons::prelude::*;
use crate::math::Euclidean;
use crate::math::rings::{Coefficient, Integral, Polynomial, Scaled};

pub static LESSON: Lesson = Lesson {
    command: "divide",
    usage: "A B",
    settings: choice::SETTINGS,
    examples: &[
        Example("small", "x^2+3x+5; x+1"),
        Example("classic", "x^4+x^3+x+1; x^2-1"),
        Example("root", "x^3-6x^2+11x-6; x-1"),
        Example("fractions", "x^2+1; 2x+1"),
        Example("stuck", "x^2+1; 2x+1 --over Z"),
        Example("modular", "x^3+2x+1; 3x+4 --mod 5"),
        Example("two", "x^3-y^3; x-y"),
    ],
    claims: Some(|request| choice::ring(request) == Ring::Polynomials),
    solve: Some(solve),
    exercise: Some(exercise),
    ..Lesson::new("polynomial-division", Topic::Rings, open)
};

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    fn over_integers<C: Integral>(pair: &[Polynomial<C>]) -> Result<Option<Walkthrough>, Refusal> {
        if let [dividend, divisor] = pair {
            Allowance::default().pseudo_division(dividend, divisor)?;
        }
        Ok(steps::start(pair, choice::over(Over::Integers)))
    }
    let (elements, divisor) = choice::read(request, 2..=2)?;
    let walkthrough = match elements {
        Elements::OverRationals(pair) => {
            scaled(&pair)?.and_then(|[dividend, _]| steps::start(&pair, dividend.choice()))
        }
        Elements::Modular(pair) => {
            pair.first().and_then(|dividend| steps::start(&pair, dividend.choice()))
        }
        Elements::OverIntegers(pair) => over_integers(&pair)?,
        Elements::Bivariate(pair) => over_integers(&pair)?,
        _ => None,
    };
    walkthrough.ok_or_else(|| refuse!("ring-divide-by-zero").at(divisor))
}

/// The pair in the form that divides fast, if dividing it stays within the limits.
fn scaled(pair: &[Polynomial<BigRational>]) -> Result<Option<[Scaled; 2]>, Refusal> {
    let [dividend, divisor] = pair else { return Ok(None) };
    let [dividend, divisor] = [dividend, divisor].map(Scaled::from);
    Allowance::default().division(&dividend, &divisor)?;
    Ok(Some([dividend, divisor]))
}

fn solve(request: &Request) -> Result<Answer, Refusal> {
    if let (Elements::OverRationals(pair), _) = choice::read(request, 2..=2)?
        && let Some(division) = scaled(&pair)?.and_then(|[a, b]| a.divide(&b))
    {
        return Ok(division::answer(division.quotient.to_string(), division.remainder.to_string()));
    }
    Ok(open(request)?.finish(&request.budget)?.answer())
}

fn exercise(dice: &mut Dice, level: Level) -> String {
    let divisor = friendly(dice, level.pick([1, 1, 2]), 4);
    let quotient = friendly(dice, level.pick([1, 2, 2]), 5)
        .scaled(&dice.roll(1..=level.pick([1, 2, 3])).into());
    let remainder = friendly(dice, level.pick([0, 0, 1]), 3)
        .scaled(&dice.roll(level.pick([0..=0, 1..=9, 1..=3])).into());
    format!("{}; {divisor}", quotient.product(&divisor).sum(&remainder))
}
