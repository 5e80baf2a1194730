//! Very long numbers: how they are multiplied and divided, and how their gcd comes down to that.

mod fft;
mod half_gcd;
mod karatsuba;
mod lehmer;
mod multiply;
mod reciprocal;

use crate::walkthrough::Lesson;

pub const LESSONS: &[&Lesson] = &[
    &multiply::LESSON,
    &karatsuba::LESSON,
    &fft::LESSON,
    &reciprocal::LESSON,
    &lehmer::LESSON,
    &half_gcd::LESSON,
];
