//! Heron's method: a rectangle that turns into a square.

mod exercises;
mod picture;
mod program;
mod steps;
#[cfg(test)]
mod tests;
mod why;

use crate::lessons::parts::heron::{Problem, SETTINGS_WITH_DEGREE, adopt, solve};
use crate::lessons::prelude::*;

pub static LESSON: Lesson = Lesson {
    forms: &[
        Form::new(Sign::Clear, "√#", "$1"),
        Form::new(Sign::Clear, "#^0.5", "$1"),
        Form::new(Sign::Clear, "x² = ?", "$1"),
        Form::new(Sign::Clear, "x^2 = ?", "$1"),
    ],
    usage: "A",
    arrangement: Arrangement::Beside { percent: 47 },
    settings: &SETTINGS_WITH_DEGREE,
    examples: &[
        Example("classic", "2"),
        Example("square", "9"),
        Example("guess", "10 --start 3"),
        Example("steps", "7 --start 3 --steps 2"),
        Example("small", "1/4"),
        Example("hairline", "10^6"),
        Example("digits", "2 --digits 100"),
    ],
    solve: Some(solve),
    adopt: Some(adopt),
    exercise: Some(exercises::numbered),
    book: Some(&exercises::BOOK),
    ..Lesson::new("heron", Topic::Roots, open)
};

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    if request.settings.get("degree").is_some_and(|degree| degree != "2") {
        request.remarks.preparation(say!("higher-root-of-zero"));
    }
    Ok(steps::start(Problem::read(request)?))
}
