//! Square roots.

mod heron;

use crate::walkthrough::Lesson;

pub const LESSONS: &[&Lesson] = &[&heron::LESSON];
