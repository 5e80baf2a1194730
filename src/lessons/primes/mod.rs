//! Finding primes, and taking numbers apart into them.

mod factor;
mod sieve;

use crate::walkthrough::Lesson;

pub const LESSONS: &[&Lesson] = &[&sieve::LESSON, &factor::LESSON];
