//! Schönhage's half-gcd: Lehmer's idea, applied to itself.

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
    methods: &["half"],
    examples: &[
        Example("short", "987654321012 610203456788 --method half"),
        Example("constants", "314159265358979323846264 271828182845904523536028 --method half"),
    ],
    solve: Some(|request| long_pairs::solve(request, |a, b, _| Ok(big::gcd_half(a, b)))),
    adopt: Some(|numbers| long_pairs::adopt(numbers, "half", 9)),
    ..Lesson::new("half-gcd", Topic::Speed, open)
};

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    Ok(steps::start(Problem::new(request.integers(2..=MOST_NUMBERS)?)))
}
