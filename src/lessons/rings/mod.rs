//! Euclid's algorithm beyond the integers.

mod hurwitz;
mod lattice_division;
mod lattice_gcd;
mod polynomial_division;
mod polynomial_gcd;
mod polynomial_inverse;
mod polynomial_lcm;
mod pseudo_remainders;
mod ring_bezout;
mod sturm;
#[cfg(test)]
mod tests;
mod two_squares;

use crate::walkthrough::Lesson;

pub const LESSONS: &[&Lesson] = &[
    &polynomial_division::LESSON,
    &polynomial_gcd::LESSON,
    &polynomial_lcm::LESSON,
    &pseudo_remainders::LESSON,
    &sturm::LESSON,
    &lattice_division::LESSON,
    &lattice_gcd::LESSON,
    &two_squares::LESSON,
    &hurwitz::LESSON,
    &ring_bezout::LESSON,
    &polynomial_inverse::LESSON,
];
