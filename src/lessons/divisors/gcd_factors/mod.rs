//! The gcd from the primes that the numbers share.

mod exercises;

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
    exercise: Some(exercises::numbered),
    book: Some(&exercises::BOOK),
    ..Lesson::new("gcd-factors", Topic::Divisors, |request| prime_table::open(request, Wanted::Gcd))
};
