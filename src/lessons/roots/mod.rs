//! Square roots and higher ones.

mod heron;
mod higher_root;

use crate::walkthrough::Lesson;

pub const LESSONS: &[&Lesson] = &[&heron::LESSON, &higher_root::LESSON];
