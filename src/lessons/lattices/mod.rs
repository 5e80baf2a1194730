//! Euclid's algorithm beyond two numbers: lattices, small multipliers and integer relations.

mod lll;
mod multipliers;
mod relation;

use crate::walkthrough::Lesson;

pub const LESSONS: &[&Lesson] = &[&lll::LESSON, &multipliers::LESSON, &relation::LESSON];
