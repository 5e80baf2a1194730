//! The gcd of polynomials over Z and in two variables, where division can fail.

mod steps;

use self::steps::Growing;
use super::choice;
use super::limits::{self, Allowance};
use super::notation::Notation;
use crate::engine::pseudo_remainders::{Event, MOST_DIGITS, Method, PseudoRemainders};
use crate::input::{Elements, Over, Ring};
use crate::lessons::parts::gcd;
use crate::lessons::parts::gcd::MOST_NUMBERS;
use crate::lessons::prelude::*;
use crate::math::Budget;
use crate::math::rings::{Coefficient, Integral, Polynomial};

pub static LESSON: Lesson = Lesson {
    command: "gcd",
    usage: "A B [C…]",
    methods: &["subresultant", "pseudo", "primitive"],
    settings: choice::SETTINGS,
    examples: &[
        Example("knuth", "x^8+x^6-3x^4-3x^3+8x^2+2x-5; 3x^6+5x^4-4x^2-9x+21 --method pseudo"),
        Example("tamed", "x^8+x^6-3x^4-3x^3+8x^2+2x-5; 3x^6+5x^4-4x^2-9x+21 --over Z"),
        Example("content", "6x^3+6x^2+6x+6; 8x^2+12x+4 --method primitive"),
        Example("two", "x^3-y^3; x^2*y-y^3"),
    ],
    claims: Some(|request| choice::ring(request) == Ring::Polynomials),
    solve: Some(solve),
    ..Lesson::new("pseudo-remainders", Topic::Rings, open)
};

/// Whether the coefficients are whole numbers even if no method says so.
pub fn is_over_integers(request: &Request) -> bool {
    match request.settings.get("over") {
        Some(over) => over == "Z",
        None => !request.settings.has("mod") && request.line.letters().len() > 1,
    }
}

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
        let events = events(&given, method(request), &request.budget)?;
        Ok(Walkthrough::flat(Growing::new(given, method(request), events)))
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
    Ok(gcd::answer(gcd.to_string()).with_later("sequence", move || {
        events(&given, Method::Subresultant, &Budget::default())
            .ok()
            .map(|events| sequence(&events))
    }))
}

/// The whole run, pair after pair, if it stays within the limits.
fn events<C: Integral>(
    given: &[Polynomial<C>],
    method: Method,
    budget: &Budget,
) -> Result<Vec<Event<C>>, Refusal> {
    let mut events = Vec::new();
    let mut allowance = Allowance::default();
    let Some(mut so_far) = given.first().cloned() else { return Ok(events) };
    for next in given.iter().skip(1) {
        for event in PseudoRemainders::new(so_far.clone(), next.clone(), method) {
            budget.check()?;
            // Each event tells the pair that the engine will divide next.
            match &event {
                Event::Split { pair: [a, b], .. } => allowance.pseudo_division(a, b)?,
                Event::PseudoDivide { digits, .. }
                    if method == Method::Pseudo && *digits > MOST_DIGITS => {}
                Event::PseudoDivide { divisor, reduced, .. } => {
                    allowance.pseudo_division(divisor, reduced)?
                }
                Event::Gcd { gcd, .. } => so_far = gcd.clone(),
                Event::TooLong { .. } => {
                    events.push(event);
                    return Ok(events);
                }
            }
            events.push(event);
        }
    }
    Ok(events)
}

fn sequence<C: Integral>(events: &[Event<C>]) -> Vec<String> {
    let remainders = events.iter().filter_map(|event| match event {
        Event::PseudoDivide { reduced, .. } if !reduced.is_nought() => Some(reduced.to_string()),
        _ => None,
    });
    remainders.collect()
}
