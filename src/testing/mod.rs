//! Tests that span the layers, and what the unit tests of several modules share.

mod catalogue;
pub mod commands;
mod depth;
mod equations;
mod fitting;
mod imports;
mod monkey;
mod presenting;
mod screens;
mod tasks;
mod texts;

use proptest::test_runner::{Config, RngSeed};

use crate::lessons::CATALOGUE;
use crate::walkthrough::{Lesson, Purpose, Request, Run};

/// Property tests draw the same inputs on every run, so that a failure can be repeated.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1071), failure_persistence: None, ..Config::default() }
}

/// All lessons, or only those whose ids stand in `NUMSTEP_LESSONS`, parted by commas.
pub fn lessons() -> impl Iterator<Item = &'static Lesson> {
    let chosen = std::env::var("NUMSTEP_LESSONS").ok();
    CATALOGUE.lessons().filter(move |lesson| {
        chosen.as_ref().is_none_or(|ids| ids.split(',').any(|id| id == lesson.id))
    })
}

/// Every example of [`lessons`], opened, with the command that names it in a failure.
pub fn examples() -> impl Iterator<Item = (String, Run)> {
    lessons().flat_map(|lesson| {
        lesson.examples.iter().map(move |example| {
            let name = format!("{} {}", lesson.command, example.1);
            let opened = CATALOGUE
                .example(lesson, example)
                .and_then(|request| Run::open(Request { purpose: Purpose::Print, ..request }));
            let run = opened.unwrap_or_else(|refusal| panic!("{name}: {refusal:?}"));
            assert_eq!(run.lesson.id, lesson.id, "{name} opens another lesson");
            (name, run)
        })
    })
}
