//! Division with remainder, and the common divisors and multiples of numbers.

mod divide;
mod gcd;
mod gcd_factors;
mod lcm;
mod lcm_factors;
mod lcm_fractions;

use crate::walkthrough::Lesson;

pub const LESSONS: &[&Lesson] = &[
    &divide::LESSON,
    &gcd::LESSON,
    &lcm::LESSON,
    &lcm_factors::LESSON,
    &gcd_factors::LESSON,
    &lcm_fractions::LESSON,
];
