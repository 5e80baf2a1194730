//! Why the box closes in on the cube: the root stays between the sides, and x falls towards it.

use super::picture::{self, Sides, side_by_side};
use super::problem::Problem;
use crate::engine::higher_root::{Event, Goal, HigherRoot};
use crate::lessons::parts::heron::{ROOT, X, Y, digits};
use crate::lessons::prelude::*;
use crate::math::fraction_log10;
use crate::walkthrough::numbers::{fraction_ratio, power};

/// A volume with more digits, before or after the point, makes the lines too long.
const MOST_DIGITS: f64 = 4.0;
/// With sides closer than this there is nothing left to see.
const LEAST_RATIO: f64 = 1.1;

pub fn reason(problem: &Problem) -> Option<Reason> {
    let n = problem.degree;
    let engine =
        HigherRoot::new(problem.volume.clone(), n, None, Goal { decimals: 8, steps: Some(1) })?;
    let [Event::Guess { x }, Event::Side { y }, Event::Mean { x: mean }] =
        &engine.take(3).collect::<Vec<_>>()[..]
    else {
        return None;
    };
    if fraction_log10(&problem.volume).abs() > MOST_DIGITS
        || n > 5
        || fraction_ratio(x, y) < LEAST_RATIO
    {
        return None;
    }
    let sides = Sides { x: x.clone(), y: y.clone() };
    let a = digits::area(&problem.volume);
    let root = problem.root(false).toned(ROOT);
    let brief = |value: &BigRational| Written::decimal(value, 4);
    let [long, short, new] =
        [(x, X), (y, Y), (mean, X)].map(|(side, tone)| brief(side).in_tone(tone));
    let cube = Written { is_exact: false, ..brief(&mean.pow(n as i32)) };
    let reason = Reason::beside(52)
        .slide(narrate!("higher-root-reason-volume", a), picture::of(problem, &sides))
        .writing(formula!(
            "{} · {} {} {}",
            power(&long, u64::from(n - 1)),
            short,
            Written::sign_for([&long, &short]),
            a
        ))
        .slide(narrate!("higher-root-reason-between", root, a), side_by_side(problem, &sides, None))
        .writing(formula!("{} < {} < {}", short, root, long))
        .slide(
            narrate!("higher-root-reason-level", root),
            side_by_side(problem, &sides, Some(mean)),
        )
        .writing(formula!("{} > {}", cube.after(power(&new, n.into())), a))
        .slide(narrate!("higher-root-reason-falls", n), side_by_side(problem, &sides, Some(mean)))
        .writing(formula!("{} < {} < {}", root, new, long));
    Some(reason.asking(quiz!("higher-root-reason-ask")))
}
