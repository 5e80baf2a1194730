//! What becomes of the school algorithms in a program: recursion, bits, floats and chance.

mod float_heron;
mod gcd_binary;
mod recursive_factor;
mod recursive_gcd;
mod recursive_heron;
mod rho;

use crate::walkthrough::Lesson;

pub const LESSONS: &[&Lesson] = &[
    &recursive_gcd::LESSON,
    &recursive_heron::LESSON,
    &recursive_factor::LESSON,
    &gcd_binary::LESSON,
    &float_heron::LESSON,
    &rho::LESSON,
];
