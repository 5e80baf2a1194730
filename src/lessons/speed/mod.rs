//! The gcd of very long numbers, whose leading digits decide many divisions at once.

mod half_gcd;
mod lehmer;

use crate::walkthrough::Lesson;

pub const LESSONS: &[&Lesson] = &[&lehmer::LESSON, &half_gcd::LESSON];
