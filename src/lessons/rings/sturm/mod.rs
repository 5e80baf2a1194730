//! Sturm's theorem: the chain, its signs, and bisection until each real root stands alone.

mod chain;
mod graph;
mod questions;
mod steps;
mod why;

use crate::engine::replay::Replay;
use crate::engine::sturm::{Error, Event, Sturm};
use crate::input::{Elements, ErrorKind, Over};
use crate::lessons::parts::rings::choice;
use crate::lessons::parts::rings::exercises::friendly;
use crate::lessons::parts::rings::limits::Allowance;
use crate::lessons::prelude::*;
use crate::math::rings::{Coefficient, Polynomial, Scaled};
use crate::math::{Budget, Euclidean};

pub static LESSON: Lesson = Lesson {
    forms: &[
        Form::new(Sign::Faint, "? = 0", "$1").when(|line| line.letters().len() == 1),
        Form::new(Sign::Clear, "? = 0, ? ≤ x ≤ ?", "$1 --from $2 --to $3"),
        Form::new(Sign::Clear, "? = 0, ? ≤ x", "$1 --from $2"),
        Form::new(Sign::Clear, "? = 0, x ≤ ?", "$1 --to $2"),
    ],
    usage: "F",
    settings: &[Setting::value("from", "A"), Setting::value("to", "B")],
    examples: &[
        Example("two", "x^2-2"),
        Example("three", "x^3-3x+1"),
        Example("classic", "x^4+x^3-x-1"),
        Example("close", "x^3-7x+7"),
        Example("repeated", "2x^3-7x^2+4x+4 --from 0 --to 2"),
        Example("none", "x^4-2x^2+2"),
    ],
    default_example: 1,
    exercise: Some(exercise),
    ..Lesson::new("sturm", Topic::Rings, open)
};

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let values = choice::values(request, 1..=1)?;
    let place = values[0].span();
    let polynomial = match choice::over(Over::Rationals).elements(&values) {
        Ok(Elements::OverRationals(mut one)) => one.pop(),
        Err(error) if !is_about_the_ring(&error.kind) => return Err(error.into()),
        _ => None,
    };
    let polynomial = polynomial.ok_or_else(|| refuse!("sturm-not-real").at(place.clone()))?;
    let [from, to] = ["from", "to"]
        .map(|end| request.setting(end, NumberKind::Decimal, |value| Ok(value.rational()?)));
    let ends = [from?, to?];
    let [from, to] = ends.clone();
    let engine = Sturm::new(&polynomial, from, to).map_err(|error| match error {
        Error::ZeroPolynomial => refuse!("sturm-zero").at(place),
        Error::ReversedEnds => refuse!("sturm-reversed").in_setting("to"),
    })?;
    let polynomial = Scaled::from(&polynomial);
    let (chain, replay) = run(engine, &polynomial, &ends, &request.budget)?;
    Ok(steps::start(ends, chain, replay))
}

/// The reader's own advice for these is to choose another ring, which Sturm cannot.
fn is_about_the_ring(kind: &ErrorKind) -> bool {
    matches!(kind, ErrorKind::NotInChosenRing { .. } | ErrorKind::SecondVariable { .. })
}

/// The chain and all events, if they stay within the limits. The picture needs the interval from
/// the first step on.
fn run(
    engine: Sturm,
    polynomial: &Scaled,
    ends: &[Option<BigRational>; 2],
    budget: &Budget,
) -> Result<(Vec<Scaled>, Replay<Event>), Refusal> {
    let bits = |point: &BigRational| point.numer().bits().max(point.denom().bits());
    let mut allowance = Allowance::default();
    let end_bits = |end: &Option<BigRational>| {
        end.as_ref().map_or(polynomial.primitive().height().bits(), bits)
    };
    allowance.evaluation(polynomial, ends.iter().map(end_bits).max().unwrap_or(0))?;
    let mut chain = Vec::new();
    let replay = Replay::checked(engine, |event, engine| -> Result<(), Refusal> {
        budget.check()?;
        match (event, engine.members()) {
            (Event::Divide { remainder, .. }, _) if remainder.vanishes() => {}
            (Event::Derive { .. } | Event::Divide { .. }, [.., dividend, divisor]) => {
                allowance.division(dividend, divisor)?;
            }
            (Event::Signs { at, .. }, members) => {
                members.iter().try_for_each(|member| allowance.evaluation(member, bits(at)))?;
            }
            (Event::Count { .. }, members) => chain = members.to_vec(),
            _ => {}
        }
        Ok(())
    })?;
    Ok((chain, replay))
}

/// A parabola with or without roots, then cubics without a square term, whose chains stay short.
fn exercise(dice: &mut Dice, level: Level) -> String {
    let polynomial = match level {
        Level::Easy => friendly(dice, 2, 4),
        Level::Medium => Polynomial::new('x', [dice.roll(1..=3), -3, 0, 1].map(BigInt::from)),
        Level::Hard => friendly(dice, 1, 2)
            .power(2)
            .product(&Polynomial::new('x', [dice.roll(3..=4), 1].map(BigInt::from))),
    };
    polynomial.to_string()
}
