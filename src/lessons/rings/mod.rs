//! Euclid's algorithm beyond the integers.
//!
//! It is one algorithm: [`euclid`] and [`bezout`] are written once, and a ring joins them through
//! [`member::Member`], which says how its members are measured and how one division is drawn.

mod choice;
mod curve;
mod euclid;
mod gcd;
mod lattice_division;
mod limits;
mod member;
mod notation;
mod polynomial_division;
mod pseudo_remainders;
mod questions;
mod ring_bezout;
mod sturm;
#[cfg(test)]
mod tests;
mod two_squares;

use crate::walkthrough::Lesson;

pub const LESSONS: &[&Lesson] = &[
    &polynomial_division::LESSON,
    &gcd::POLYNOMIALS,
    &pseudo_remainders::LESSON,
    &sturm::LESSON,
    &lattice_division::LESSON,
    &gcd::PLANE,
    &two_squares::LESSON,
    &gcd::QUATERNIONS,
    &ring_bezout::LESSON,
];
