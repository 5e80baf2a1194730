//! What each step asks.

use num_traits::Signed;

use super::equation::{Equation, GCD, STEP, TARGET, coordinates, moved};
use crate::engine::diophantine::Point;
use crate::lessons::prelude::*;

/// Asks for a point with this value, and accepts every one that has it.
fn point_with(equation: &Equation, wording: Wording, right: &Point) -> Question {
    let value = equation.value(right);
    let line = formula!("{} = {}", equation.inserted([blank(), blank()]), value);
    let equation = equation.clone();
    Question::numbers(wording, line, right)
        .accepting_whole(move |it| equation.value(&[it[0].clone(), it[1].clone()]) == value)
}

pub fn row(equation: &Equation, [above, below, new]: [&Point; 3], q: &BigInt) -> Question {
    let r = equation.value(new).toned(GCD);
    let [from, by] = [above, below].map(|point| coordinates(point, Tone::Plain));
    point_with(equation, ask!("diophantine-ask-row", r, q, from, by), new)
        .slip(moved(above, below, q), say!("xgcd-slip-added"))
        .slip(moved(above, below, &(-1).into()), say!("xgcd-slip-once", q))
}

pub fn count(equation: &Equation, solvable: bool) -> Question {
    let c = equation.c.toned(TARGET);
    let gcd = equation.gcd.toned(GCD);
    let wording = ask!("diophantine-ask-test", left = equation.left_side(), gcd, c);
    let choices = vec![
        say!("diophantine-choice-none"),
        say!("diophantine-choice-one"),
        say!("diophantine-choice-many"),
    ];
    Question::choice(wording, choices, if solvable { 3 } else { 1 })
        .slip([1], say!("diophantine-slip-divides", gcd, c))
        .slip([2], say!("diophantine-slip-one"))
        .slip([3], say!("diophantine-slip-fractions", gcd, c))
}

pub fn first_solution(equation: &Equation, factor: &BigInt) -> Question {
    let Equation { a, cofactors, first_solution: point, .. } = equation;
    let c = equation.c.toned(TARGET);
    let gcd = equation.gcd.toned(GCD);
    let wording = ask!("diophantine-ask-scale", from = coordinates(cofactors, GCD), gcd, c, factor);
    point_with(equation, wording, point)
        .slip(cofactors.iter().map(|it| it * &equation.c), say!("diophantine-slip-factor", gcd, c))
        .slip([&point[0], &cofactors[1]], say!("diophantine-slip-both"))
        .slip([&point[1], &point[0]], say!("xgcd-slip-order", a))
}

pub fn step(equation: &Equation) -> Question {
    let Equation { a, b, gcd, step: [dx, dy], .. } = equation;
    let wording = ask!("diophantine-ask-direction", a, b, size = b.abs(), gcd = gcd.toned(GCD));
    let line = formula!("{} = 0", equation.inserted([blank(), blank()]));
    let backwards = [-dx, -dy];
    Question::numbers(wording, line, [dx, dy])
        .accepting_whole(move |step| step == backwards)
        .slip([dx * gcd, dy * gcd], say!("diophantine-slip-long", gcd = gcd.toned(GCD)))
        .slip([dx, &-dy], say!("diophantine-slip-sign"))
        .slip([dy.abs(), dx * dy.signum()], say!("diophantine-slip-crossed", a, b))
}

pub fn least_solution(equation: &Equation, times: &BigInt, point: &Point) -> Question {
    let Equation { c, first_solution, step, .. } = equation;
    let from = coordinates(first_solution, Tone::Good);
    let wording =
        ask!("diophantine-ask-shift", from, step = coordinates(step, STEP), times, dx = step[0]);
    let line = formula!("{} = {}", equation.inserted([blank(), blank()]), c.toned(TARGET));
    Question::numbers(wording, line, point)
        .slip([&point[0], &first_solution[1]], say!("diophantine-slip-both"))
        .slip(moved(point, step, &1.into()), say!("diophantine-slip-further"))
        .slip(moved(point, step, &(-1).into()), say!("diophantine-slip-negative"))
}
