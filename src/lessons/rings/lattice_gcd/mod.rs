//! Euclid's algorithm on Gaussian and Eisenstein integers.

use crate::input::Ring;
use crate::lessons::parts::rings::{chain, choice};
use crate::lessons::prelude::*;
use crate::math::Euclidean;
use crate::math::rings::Gaussian;

pub static LESSON: Lesson = Lesson {
    arrangement: Arrangement::Beside { percent: 50 },
    examples: &[
        Example("gaussian", "11+3i; 1+8i"),
        Example("eisenstein", "17+3w; 2+11w"),
        Example("five", "5; 3+4i"),
        Example("coprime", "12+23i; 23+34i"),
    ],
    exercise: Some(exercise),
    ..chain::lesson("lattice-gcd", |request| {
        matches!(choice::ring(request), Ring::Gaussian | Ring::Eisenstein)
    })
};

fn exercise(dice: &mut Dice, level: Level) -> String {
    let gcd = Gaussian::new(dice.roll(1..=level.pick([1, 2, 3])), dice.roll(1..=2));
    let mut quotient = || Gaussian::new(dice.roll(2..=3), dice.choose([-2, -1, 1, 2]));
    let last = (quotient().times(&gcd), gcd);
    let (a, b) =
        (0..level.pick([1, 1, 2])).fold(last, |(a, b), _| (quotient().times(&a).plus(&b), a));
    format!("{a}; {b} --ring gaussian")
}
