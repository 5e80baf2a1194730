//! The gcd of polynomials over Z and in two variables, where division can fail.

mod picture;
mod questions;
mod steps;
mod survey;
mod why;

use crate::engine::pseudo_remainders::Method;
use crate::input::{Elements, Over, Ring};
use crate::lessons::parts::gcd::{self, MOST_NUMBERS};
use crate::lessons::parts::rings::notation::Notation;
use crate::lessons::parts::rings::{choice, limits};
use crate::lessons::prelude::*;
use crate::math::rings::{Integral, Polynomial};

pub static LESSON: Lesson = Lesson {
    command: "gcd",
    usage: "A B [C…]",
    methods: &["subresultant", "pseudo", "primitive"],
    settings: choice::SETTINGS,
    examples: &[
        Example("small", "2x^3+3x^2+2x+1; 3x^2+2x-1 --method primitive"),
        Example("knuth", "x^8+x^6-3x^4-3x^3+8x^2+2x-5; 3x^6+5x^4-4x^2-9x+21 --method pseudo"),
        Example("tamed", "x^8+x^6-3x^4-3x^3+8x^2+2x-5; 3x^6+5x^4-4x^2-9x+21 --over Z"),
        Example("known", "x^4+x+1; 2x^3+x^2+3 --over Z"),
        Example("content", "6x^3+6x^2+6x+6; 8x^2+12x+4 --method primitive"),
        Example("two", "x^3-y^3; x^2*y-y^3"),
    ],
    default_example: 1,
    claims: Some(|request| choice::ring(request) == Ring::Polynomials),
    solve: Some(solve),
    ..Lesson::new("pseudo-remainders", Topic::Rings, open)
};

fn method(request: &Request) -> Method {
    match request.method() {
        Some("pseudo") => Method::Pseudo,
        Some("primitive") => Method::Primitive,
        _ => Method::Subresultant,
    }
}

/// Naming one of the methods chooses Z.
fn read(request: &Request) -> Result<Elements, Refusal> {
    let mut choice = choice::of(request)?;
    if choice.modulus.is_none() {
        choice.over.get_or_insert(Over::Integers);
    }
    Ok(choice.elements(&choice::values(request, 2..=MOST_NUMBERS)?)?)
}

fn over_a_field() -> Refusal {
    refuse!("pseudo-remainders-over-a-field").in_setting("method")
}

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    fn start<C: Integral + Notation>(
        given: Vec<Polynomial<C>>,
        request: &Request,
    ) -> Result<Walkthrough, Refusal> {
        let given_up_at = survey::run(&given, method(request), &request.budget, |_| {})?;
        Ok(steps::start(given, method(request), given_up_at))
    }
    match read(request)? {
        Elements::OverIntegers(given) => start(given, request),
        Elements::Bivariate(given) => start(given, request),
        _ => Err(over_a_field()),
    }
}

fn solve(request: &Request) -> Result<Answer, Refusal> {
    let (Elements::OverIntegers(given), None) = (read(request)?, request.method()) else {
        return Ok(open(request)?.finish(&request.budget)?.answer());
    };
    let mut gcd = Polynomial::new('x', []);
    for next in &given {
        limits::admit_packed(next)?;
        request.budget.check()?;
        gcd = next.common_divisor(&gcd);
    }
    let sequence = move || survey::sequence(&given, Method::Subresultant);
    Ok(gcd::answer(gcd.to_string()).with_later("sequence", sequence))
}
