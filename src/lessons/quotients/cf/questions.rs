//! The next row of the table, or for a surd the next rest.

use super::notation::{self, root, value};
use super::stage::Stage;
use crate::engine::continued_fraction::Number;
use crate::lessons::parts::nested::name;
use crate::lessons::prelude::*;
use crate::math::real::Surd;

pub fn of(stage: &Stage) -> Question {
    match (&stage.number, &stage.turned) {
        (Number::Surd(_), Some(Number::Surd(turned))) => next_rest(stage, turned),
        _ => next_row(stage),
    }
}

fn next_row(stage: &Stage) -> Question {
    let [[p2, q2], [p1, q1]] = &stage.earlier;
    let a = &stage.term;
    let [p, q] = stage.recurrences();
    let wording = ask!("cf-ask-row", name = name(stage.index), x = value(&stage.number), a, p, q);
    let line = formula!("a = {},  p = {},  q = {}", blank(), blank(), blank());
    let row = |a: BigInt| [a.clone(), &a * p1 + p2, &a * q1 + q2];
    let too_high = match *a < BigInt::ZERO {
        true => say!("cf-slip-truncated"),
        false => say!("cf-slip-rounded"),
    };
    Question::numbers(wording, line, row(a.clone()))
        .slip(row(a + 1), too_high)
        .slip([a.clone(), p1 + p2, q1 + q2], say!("cf-slip-no-term"))
        .slip([a.clone(), p1 + a * p2, q1 + a * q2], say!("cf-slip-order"))
}

fn next_rest(stage: &Stage, turned: &Surd) -> Question {
    let [whole, _, _, denominator] = turned.parts();
    let a = &stage.term;
    let wording = ask!(
        "cf-ask-rest",
        name = name(stage.index),
        x = value(&stage.number),
        near = notation::first_decimals(&stage.number),
        rest = stage.rest()
    );
    let next = name(stage.index + 1);
    let line =
        formula!("a = {},  {} = ({} + {})/{}", blank(), next, blank(), root(turned), blank());
    Question::numbers(wording, line, [a, whole, denominator])
        .slip([a, &-whole, denominator], say!("cf-slip-conjugate"))
}
