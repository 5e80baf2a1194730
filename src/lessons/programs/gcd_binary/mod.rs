//! Stein's binary algorithm, on the bits.

mod bits;
mod change;
mod steps;
mod why;

use crate::lessons::parts::gcd;
use crate::lessons::parts::lists::{limit_total_length, walk_to_answer};
use crate::lessons::prelude::*;

pub static LESSON: Lesson = Lesson {
    command: "gcd",
    usage: "A B [C…]",
    methods: &["binary"],
    examples: &[
        Example("twos", "180 168 --method binary"),
        Example("classic", "1071 1029 --method binary"),
        Example("powers", "96 256 --method binary"),
        Example("three", "84 126 105 --method binary"),
        Example("long", "3*2^40 9*2^30 --method binary"),
    ],
    solve: Some(walk_to_answer),
    adopt: Some(|numbers| Some(gcd::adopt(numbers)? + " --method binary")),
    exercise: Some(exercise),
    ..Lesson::new("gcd-binary", Topic::Programs, open)
};

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let numbers = request.integers(2..=gcd::MOST_NUMBERS)?;
    limit_total_length(&numbers, request)?;
    Ok(steps::start(numbers))
}

fn exercise(dice: &mut Dice, level: Level) -> String {
    let gcd = dice.choose(level.pick([[2, 4, 6], [6, 10, 12], [12, 20, 24]]));
    let (a, b) = dice.euclid_pair(gcd, level.pick([2, 3, 4]), 3);
    format!("{a}  {b} --method binary")
}
