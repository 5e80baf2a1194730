//! What the exercises on polynomials are made of.

use crate::lessons::prelude::*;
use crate::math::rings::Polynomial;

/// A monic polynomial whose other coefficients lie within `±largest` and are not zero.
pub fn friendly(dice: &mut Dice, degree: usize, largest: i64) -> Polynomial<BigInt> {
    let lower = (0..degree).map(|_| dice.roll(1..=largest) * dice.choose([-1, 1]));
    Polynomial::new('x', lower.chain([1]).map(BigInt::from))
}
