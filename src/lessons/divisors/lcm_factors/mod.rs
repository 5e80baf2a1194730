//! The lcm from all the primes that the numbers have.

use crate::engine::gcd_factors::Wanted;
use crate::lessons::parts::{gcd, lcm, prime_table};
use crate::lessons::prelude::*;

pub static LESSON: Lesson = Lesson {
    command: "lcm",
    usage: "A B [C…]",
    methods: &["factors"],
    examples: &[
        Example("school", "12 20 --method factors"),
        Example("larger", "360 756 --method factors"),
        Example("coprime", "35 24 --method factors"),
        Example("three", "12 18 30 --method factors"),
    ],
    solve: Some(lcm::solve),
    adopt: Some(|numbers| Some(gcd::adopt(numbers)? + " --method factors")),
    exercise: Some(exercise),
    ..Lesson::new("lcm-factors", Topic::Divisors, |request| prime_table::open(request, Wanted::Lcm))
};

fn exercise(dice: &mut Dice, level: Level) -> String {
    let gcd = dice.choose(level.pick([[2, 3, 4, 6], [4, 6, 10, 12], [12, 14, 18, 20]]));
    let a = dice.choose(level.pick([[2, 4, 5], [4, 8, 10], [8, 10, 14]]));
    let b = dice.choose(level.pick([[3, 7, 9], [3, 7, 9], [9, 11, 27]]));
    format!("{}  {} --method factors", a * gcd, b * gcd)
}
