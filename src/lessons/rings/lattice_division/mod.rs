//! One division on a lattice: the exact ratio, the nearest point, and what is left.

mod steps;
mod why;

use crate::input::{Elements, Ring};
use crate::lessons::parts::rings::choice;
use crate::lessons::prelude::*;

pub static LESSON: Lesson = Lesson {
    command: "divide",
    usage: "A B",
    arrangement: Arrangement::Beside { percent: 50 },
    settings: choice::SETTINGS,
    examples: &[
        Example("gaussian", "9+8i; 4+i"),
        Example("eisenstein", "12+8w; 4+w"),
        Example("tie", "3+i; 2"),
        Example("hurwitz", "3+i+j+k; 2"),
    ],
    claims: Some(|request| choice::ring(request) > Ring::Polynomials),
    ..Lesson::new("lattice-division", Topic::Rings, open)
};

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let (elements, divisor) = choice::read(request, 2..=2)?;
    let walkthrough = match elements {
        Elements::Gaussian(pair) => steps::start(pair),
        Elements::Eisenstein(pair) => steps::start(pair),
        Elements::Hurwitz(pair) => steps::start(pair),
        _ => None,
    };
    walkthrough.ok_or_else(|| refuse!("ring-divide-by-zero").at(divisor))
}
