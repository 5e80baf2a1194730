//! What each step asks.

use num_traits::{One, Signed};

use super::steps::{Known, Solving};
use super::{GCD, STEP, TARGET, coordinates};
use crate::engine::diophantine::Event;
use crate::lessons::prelude::*;

pub fn of(state: &Solving) -> Option<Question> {
    let [a, b, c] = &*state.equation;
    let Known { gcd, cofactors, first_solution, step } = &state.known;
    let shown_c = c.toned(TARGET);
    let shown_gcd = gcd.toned(GCD);
    let line = |value: &Text| formula!("{} = {}", state.inserted([blank(), blank()]), value);
    Some(match state.event.as_ref().filter(|_| state.has_line())? {
        Event::Test { solvable } => {
            let wording = ask!(
                "diophantine-ask-test",
                left = state.left_side(),
                gcd = shown_gcd,
                c = shown_c
            );
            let choices =
                ["none", "one", "many"].map(|count| say!(format!("diophantine-choice-{count}")));
            Question::choice(wording, choices.into(), if *solvable { 3 } else { 1 })
                .slip([1], say!("diophantine-slip-divides", gcd = shown_gcd, c = shown_c))
                .slip([2], say!("diophantine-slip-one"))
                .slip([3], say!("diophantine-slip-fractions", gcd = shown_gcd, c = shown_c))
        }
        Event::Scale { factor, point } if !factor.is_one() => {
            let from = coordinates(cofactors, GCD);
            let wording = ask!(
                "diophantine-ask-scale",
                from = from,
                gcd = shown_gcd,
                c = shown_c,
                factor = factor
            );
            Question::numbers(wording, line(&shown_c), point)
                .slip(
                    cofactors.iter().map(|part| part * c),
                    say!("diophantine-slip-factor", gcd = shown_gcd, c = shown_c),
                )
                .slip([&point[0], &cofactors[1]], say!("diophantine-slip-both"))
                .slip([&point[1], &point[0]], say!("xgcd-slip-order", a = a))
        }
        Event::Direction { step: [dx, dy] } if dx.is_positive() => {
            let wording =
                ask!("diophantine-ask-direction", a = a, b = b, size = b.abs(), gcd = shown_gcd);
            Question::numbers(wording, line(&0.text()), [dx, dy])
                .slip([dx * gcd, dy * gcd], say!("diophantine-slip-long", gcd = shown_gcd))
                .slip([dx, &-dy], say!("diophantine-slip-sign"))
                .slip([-dx, -dy], say!("diophantine-slip-left"))
                .slip([dy.abs(), dx * dy.signum()], say!("diophantine-slip-crossed", a = a, b = b))
        }
        Event::Shift { times, point } => {
            let from = coordinates(first_solution, Tone::Good);
            let by = coordinates(step, STEP);
            let wording =
                ask!("diophantine-ask-shift", from = from, step = by, times = times, dx = step[0]);
            Question::numbers(wording, line(&shown_c), point)
                .slip([&point[0], &first_solution[1]], say!("diophantine-slip-both"))
                .slip(
                    [&point[0] + &step[0], &point[1] + &step[1]],
                    say!("diophantine-slip-further"),
                )
                .slip(
                    [&point[0] - &step[0], &point[1] - &step[1]],
                    say!("diophantine-slip-negative"),
                )
        }
        _ => return None,
    })
}
