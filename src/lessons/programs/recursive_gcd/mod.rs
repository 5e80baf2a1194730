//! Euclid's algorithm as a recursion, by division and by subtraction.

mod steps;

use crate::engine::euclid::Euclid;
use crate::engine::subtraction::Subtraction;
use crate::lessons::parts::gcd::{self, MOST_NUMBERS, Problem};
use crate::lessons::parts::lengths::{DrawnLength, Lengths};
use crate::lessons::parts::recursion::{ARRANGEMENT, RECURSIVE, is_asked_for};
use crate::lessons::prelude::*;

pub static LESSON: Lesson = Lesson {
    command: "gcd",
    usage: "A B [C…]",
    arrangement: ARRANGEMENT,
    methods: &["divide", "subtract"],
    settings: &[RECURSIVE],
    examples: &[
        Example("classic", "6 15 --recursive"),
        Example("subtracting", "44 12 --recursive --method subtract"),
        Example("three", "84 126 105 --recursive"),
        Example("deep", "10^6 1 --recursive --method subtract"),
    ],
    claims: Some(is_asked_for),
    solve: Some(gcd::solve),
    adopt: Some(|numbers| Some(gcd::adopt(numbers)? + " --recursive")),
    ..Lesson::new("recursive-gcd", Topic::Programs, open)
};

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    fn start<L: DrawnLength>(numbers: Vec<L>, method: Option<&str>) -> Walkthrough {
        let problem = Problem::new(numbers);
        let (a, b, further) = problem.sizes();
        match method {
            Some("subtract") => steps::start(&problem, Subtraction::of_all(a, b, further)),
            _ => steps::start(&problem, Euclid::of_all(a, b, further)),
        }
    }
    Ok(match Lengths::read(request, 2..=MOST_NUMBERS)?.0 {
        Lengths::Whole(numbers) => start(numbers, request.method()),
        Lengths::Other(numbers) => start(numbers, request.method()),
    })
}
