//! Euclid's algorithm on polynomials over Q and modulo a prime.

use crate::input::Ring;
use crate::lessons::parts::rings::exercises::friendly;
use crate::lessons::parts::rings::{chain, choice};
use crate::lessons::prelude::*;
use crate::math::rings::Coefficient;

pub static LESSON: Lesson = Lesson {
    examples: &[
        Example("small", "x^2-1; x^2+3x+2"),
        Example("classic", "x^4+x^3+x+1; x^2-1"),
        Example("repeated", "x^4-2x^3+2x-1; 4x^3-6x^2+2"),
        Example("powers", "x^15-1; x^9-1"),
        Example("modular", "x^5+x^4+1; x^4+x^2+1 --mod 2"),
        Example("knuth", "x^8+x^6-3x^4-3x^3+8x^2+2x-5; 3x^6+5x^4-4x^2-9x+21"),
    ],
    exercise: Some(exercise),
    ..chain::lesson("polynomial-gcd", |request| {
        // With `--method divide` over Z it claims the request to say why that cannot work.
        choice::ring(request) == Ring::Polynomials
            && (request.method().is_some() || !choice::is_over_integers(request))
    })
};

/// Built backwards from the gcd with monic quotients, so that no fraction turns up.
fn exercise(dice: &mut Dice, level: Level) -> String {
    let gcd = friendly(dice, level.pick([1, 1, 2]), 3);
    let last = (friendly(dice, 1, 3).product(&gcd), gcd);
    let (a, b) = (0..level.pick([1, 2, 2]))
        .fold(last, |(a, b), _| (friendly(dice, 1, 2).product(&a).sum(&b), a));
    format!("{a}; {b}")
}
