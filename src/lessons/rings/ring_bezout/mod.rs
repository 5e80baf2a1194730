//! The extended algorithm in any ring: every remainder written as `s·a + t·b`. With more than two
//! members, each gcd and the next member become the new a and b.

mod picture;
mod steps;
mod why;

use crate::input::Ring;
use crate::lessons::parts::gcd::MOST_NUMBERS;
use crate::lessons::parts::rings::choice::{self, in_any_ring};
use crate::lessons::parts::rings::member::admit;
use crate::lessons::prelude::*;

pub static LESSON: Lesson = Lesson {
    command: "xgcd",
    usage: "A B [C…]",
    methods: &["table"],
    settings: choice::SETTINGS,
    examples: &[
        Example("polynomials", "x^4+x^3+x+1; x^2-1"),
        Example("root", "x^3-2; x^2+x+1"),
        Example("aes", "x^8+x^4+x^3+x+1; x^6+x^4+x+1 --mod 2"),
        Example("gaussian", "11+3i; 1+8i"),
        Example("hurwitz", "7; 1+2i+3j"),
    ],
    claims: Some(|request| choice::ring(request) != Ring::Numbers),
    ..Lesson::new("ring-bezout", Topic::Rings, open)
};

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    in_any_ring!(choice::read(request, 2..=MOST_NUMBERS)?.0, |given| {
        admit(&given, &request.budget)?;
        Ok(steps::start(given))
    }, else Err(refuse!("ring-bezout-over-integers")))
}
