//! Heron's method as a recursion: each call hands a better estimate to the next.

mod steps;

use crate::lessons::parts::heron::{self, Problem, SETTINGS};
use crate::lessons::parts::recursion::{ARRANGEMENT, RECURSIVE, is_asked_for};
use crate::lessons::prelude::*;

pub static LESSON: Lesson = Lesson {
    command: "heron",
    usage: "A",
    arrangement: ARRANGEMENT,
    settings: &[RECURSIVE, SETTINGS[0], SETTINGS[1], SETTINGS[2], SETTINGS[3]],
    examples: &[
        Example("classic", "2 --recursive"),
        Example("guess", "10 --recursive --start 3 --steps 2"),
        Example("deep", "1000 --recursive --epsilon 0.01"),
    ],
    claims: Some(is_asked_for),
    solve: Some(heron::solve),
    adopt: Some(|numbers| Some(heron::adopt(numbers)? + " --recursive")),
    ..Lesson::new("recursive-heron", Topic::Programs, |request| {
        Ok(steps::start(Problem::read(request)?))
    })
};
