//! The lcm from all the primes that the numbers have.

mod exercises;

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
    exercise: Some(exercises::numbered),
    book: Some(&exercises::BOOK),
    ..Lesson::new("lcm-factors", Topic::Divisors, |request| prime_table::open(request, Wanted::Lcm))
};
