//! Why the gcd decides whether there is a solution, and why the steps miss none.

use num_integer::Integer;
use num_traits::Zero;

use super::equation::{Equation, GCD, STEP, TARGET, all_solutions};
use super::picture;
use crate::engine::diophantine::{direction, solution};
use crate::lessons::parts::bezout::term;
use crate::lessons::prelude::*;
use crate::math::big;

/// Longer numbers make the lines of the argument too long.
const MOST_BITS: u64 = 10;

pub fn reason(given: &Equation) -> Option<Reason> {
    let Equation { a, b, c, .. } = given;
    if a.is_zero() || b.is_zero() || [a, b, c].iter().any(|it| it.bits() > MOST_BITS) {
        return None;
    }
    let (gcd, s, t) = big::extended_gcd(a, b);
    let factor = c.div_floor(&gcd);
    let known = Equation {
        first_solution: [&s * &factor, &t * &factor],
        cofactors: [s, t],
        step: direction(a, b, &gcd)?,
        gcd: gcd.clone(),
        ..given.clone()
    };
    let left = known.left_side();
    let g = gcd.toned(GCD);
    let shown_c = c.toned(TARGET);
    let reduced = Equation { a: a / &gcd, b: b / &gcd, ..Equation::default() };
    let reason = Reason::beside(52)
        .slide(narrate!("diophantine-reason-multiples", a, b, left, g), picture::values(&known))
        .writing(formula!("{} = {} · {}", left, g, reduced.left_side()));
    let Some((point, step)) = solution(&[a.clone(), b.clone(), c.clone()]) else {
        let narration = narrate!("diophantine-reason-between", c = shown_c, g);
        let reason = reason.slide(narration, picture::passing_between(&known)).writing(formula!(
            "{} ∤ {}",
            g,
            shown_c
        ));
        return Some(reason.asking(quiz!("diophantine-reason-ask")));
    };
    let inserted = |point: &[BigInt; 2]| known.inserted(point.each_ref().map(BigInt::text));
    let changes = |a: &BigInt, b: &BigInt| formula!("{} · dx{} · dy = 0", a, term(b, Tone::Plain));
    let dx = step[0].toned(STEP);
    let reason = reason
        .slide(
            narrate!("diophantine-reason-stretch", g, factor, c = shown_c),
            picture::stretched(&known),
        )
        .writing(formula!("{} = {}", inserted(&known.cofactors), g))
        .writing(formula!("{} = {}", inserted(&known.first_solution), shown_c))
        .slide(narrate!("diophantine-reason-cancel", g), picture::stair(&known))
        .writing(changes(&reduced.a, &reduced.b))
        .slide(
            narrate!("diophantine-reason-shortest", a = reduced.a, b = reduced.b, dx),
            picture::solutions(&known, &point, &step),
        )
        .writing(all_solutions(&point, &step));
    Some(reason.asking(quiz!("diophantine-reason-ask")))
}
