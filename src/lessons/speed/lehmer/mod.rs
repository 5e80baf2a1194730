//! Lehmer's method: the leading digits decide several divisions at once.

mod picture;
mod steps;
mod why;

use crate::lessons::parts::gcd::{MOST_NUMBERS, Problem};
use crate::lessons::parts::long_pairs;
use crate::lessons::prelude::*;
use crate::math::big;

pub static LESSON: Lesson = Lesson {
    command: "gcd",
    usage: "A B [C…]",
    methods: &["lehmer"],
    examples: &[
        Example("e", "27182818 10000000 --method lehmer"),
        Example("fibonacci", "fib(36) fib(33) --method lehmer"),
        Example("unequal", "987654321 12345 --method lehmer"),
    ],
    solve: Some(|request| long_pairs::solve(request, big::gcd_lehmer_within)),
    adopt: Some(|numbers| long_pairs::adopt(numbers, "lehmer", 6)),
    exercise: Some(exercise),
    ..Lesson::new("lehmer", Topic::Speed, open)
};

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    Ok(steps::start(Problem::new(request.integers(2..=MOST_NUMBERS)?)))
}

/// A long gcd and small quotients, so that the leading digits decide most of the few divisions.
fn exercise(dice: &mut Dice, level: Level) -> String {
    let gcd = dice.roll(1001..=4999);
    let (a, b) = dice.euclid_pair(gcd, level.pick([4, 6, 8]), 3);
    format!("{a}  {b} --method lehmer")
}
