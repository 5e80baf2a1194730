//! Euclid's algorithm beyond two numbers: lattices, multipliers, relations and common denominators.

mod approximate;
mod lll;
mod multipliers;
mod relation;
mod shadows;
mod triangles;

use crate::walkthrough::Lesson;

pub const LESSONS: &[&Lesson] = &[
    &lll::LESSON,
    &multipliers::LESSON,
    &relation::LESSON,
    &approximate::LESSON,
    &triangles::LESSON,
    &shadows::LESSON,
];
