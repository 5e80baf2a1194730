//! Prime factors as a recursion: the first factor, then the factors of the quotient.

mod steps;

use crate::lessons::parts::factors;
use crate::lessons::parts::recursion::{RECURSIVE, is_asked_for};
use crate::lessons::prelude::*;

pub static LESSON: Lesson = Lesson {
    command: "factor",
    usage: "N",
    arrangement: Arrangement::Beside { percent: 50 },
    methods: &["odd", "primes"],
    settings: &[RECURSIVE, factors::TIMEOUT],
    examples: &[
        Example("classic", "330 --recursive"),
        Example("repeats", "72 --recursive"),
        Example("prime", "97 --recursive --method primes"),
        Example("negative", "-45 --recursive"),
    ],
    claims: Some(is_asked_for),
    solve: Some(|request| Ok(factors::Factored::search(request)?.answer())),
    adopt: Some(|numbers| Some(factors::adopt(numbers)? + " --recursive")),
    ..Lesson::new("recursive-factor", Topic::Programs, steps::open)
};
