//! `worksheet LESSON…`: exercises to print, or their solutions.

use super::{Command, Exit, Invocation};
use crate::export::worksheet::Worksheet;
use crate::practice::{Deck, Exercise, fresh_seed, named, names};
use crate::refusal::{Refusal, refuse};
use crate::settings::Setting;
use crate::walkthrough::{Lesson, Level};

/// Exercises of each lesson. A sheet does not print its count, so this must never change.
const USUAL_COUNT: usize = 4;
const MOST_EXERCISES: u64 = 100;

pub(super) const LEVEL: Setting = Setting::value("level", "1-3");
pub(super) const SEED: Setting = Setting::value("seed", "N");

pub(super) const COMMANDS: &[Command] = &[Command {
    name: "worksheet",
    usage: "LESSON…",
    settings: &[Setting::value("count", "N"), LEVEL, SEED, Setting::flag("solutions")],
    claims: None,
    run,
}];

pub(super) fn level(invocation: &Invocation) -> Result<Option<Level>, Refusal> {
    let numbers = 1..=Level::ALL.len() as u64;
    Ok(invocation.settings.count(LEVEL.name, numbers, invocation.lang())?.and_then(Level::numbered))
}

pub(super) fn seed(invocation: &Invocation) -> Result<Option<u64>, Refusal> {
    invocation.settings.count(SEED.name, 0..=u64::MAX, invocation.lang())
}

fn run(invocation: &Invocation) -> Result<(), Exit> {
    let mut lessons: Vec<&Lesson> = Vec::new();
    for name in &invocation.inputs {
        let lesson = named(name)?;
        lessons.extend(lessons.iter().all(|it| it.id != lesson.id).then_some(lesson));
    }
    if lessons.is_empty() {
        return Err(refuse!("worksheet-which", known = names()).into());
    }
    let count = invocation.settings.count("count", 1..=MOST_EXERCISES, invocation.lang())?;
    let level = level(invocation)?.unwrap_or(Level::Easy);
    let seed = seed(invocation)?.unwrap_or_else(fresh_seed);
    print(invocation, &lessons, count.map(|count| count as usize), level, seed)
}

pub(super) fn print(
    invocation: &Invocation,
    lessons: &[&'static Lesson],
    count: Option<usize>,
    level: Level,
    seed: u64,
) -> Result<(), Exit> {
    let mut parts = Vec::new();
    for lesson in lessons {
        let part: Vec<Exercise> =
            Deck::new(lesson, level, seed).take(count.unwrap_or(USUAL_COUNT)).collect();
        if count.is_some_and(|count| part.len() < count) {
            let name = lesson.id;
            let level = level.number();
            return Err(refuse!(
                "worksheet-too-few",
                name = name,
                level = level,
                most = part.len()
            )
            .into());
        }
        parts.push(part);
    }
    let sheet = Worksheet { level, seed, parts };
    let format = invocation.format()?;
    invocation.print(|out| match invocation.settings.has("solutions") {
        true => sheet.write_solutions(format, &invocation.options, out),
        false => sheet.write(format, &invocation.options, out),
    })
}
