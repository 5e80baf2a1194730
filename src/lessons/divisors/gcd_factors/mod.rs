//! The gcd from the primes that the numbers share.

use crate::engine::gcd_factors::Wanted;
use crate::lessons::parts::lists::walk_to_answer;
use crate::lessons::parts::{gcd, prime_table};
use crate::lessons::prelude::*;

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
    ..Lesson::new("gcd-factors", Topic::Divisors, |request| prime_table::open(request, Wanted::Gcd))
};

fn exercise(dice: &mut Dice, level: Level) -> String {
    let gcd = dice.choose(level.pick([[4, 6, 10, 15], [12, 18, 20, 28], [24, 36, 45, 84]]));
    let a = dice.choose(level.pick([[2, 4, 5], [4, 10, 14], [8, 14, 22]]));
    let b = dice.choose(level.pick([[3, 7, 9], [3, 9, 11], [9, 15, 39]]));
    format!("{}  {} --method factors", a * gcd, b * gcd)
}
