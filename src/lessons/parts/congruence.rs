//! How a linear congruence is written, and the lesson that solves it.

use num_traits::One;

use super::clock::{Clock, STRIDE};
use crate::engine::congruence::Solving;
use crate::input::LinearCongruence;
use crate::lessons::prelude::*;

/// `3x`, or the unknown alone.
pub fn left_side(LinearCongruence { factor, unknown, .. }: &LinearCongruence) -> Text {
    let factor = if factor.is_one() { Text::default() } else { factor.toned(STRIDE) };
    factor + Text::symbols(*unknown)
}

/// `3x ≡ 4 (mod 11)`.
pub fn written(congruence: &LinearCongruence) -> Text {
    formula!("{} ≡ {} (mod {})", left_side(congruence), congruence.target, congruence.modulus)
}

pub fn inner(congruence: &LinearCongruence) -> Inner {
    let LinearCongruence { factor, unknown, target, modulus } = congruence;
    Inner::new(
        written(congruence),
        "congruence",
        [format!("{factor}*{unknown} = {target} mod {modulus}")],
    )
}

pub fn clock(congruence: &LinearCongruence) -> Clock<'_> {
    Clock::new(&congruence.factor, &congruence.modulus)
        .aiming_at(&congruence.target, congruence.unknown)
}

/// The lesson that finds an inverse by Euclid's table.
pub fn inner_inverse(factor: &BigInt, modulus: &BigInt) -> Inner {
    let args = [factor.to_string(), modulus.to_string(), "--method".into(), "euclid".into()];
    Inner::new(formula!("{}⁻¹ mod {}", factor, modulus), "inverse", args)
}

pub fn engine(LinearCongruence { factor, target, modulus, .. }: &LinearCongruence) -> Solving {
    Solving::new(factor.clone(), target.clone(), modulus.clone())
        .expect("a modulus is read only if it is positive")
}
