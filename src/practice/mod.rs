//! Generated exercises, for a round of practice or a worksheet.

mod exercise;
mod round;
mod seed;
pub mod sheet;
#[cfg(test)]
mod tests;

pub use exercise::{Deck, Exercise, Series, notebook};
pub use round::{Activity, Plan, Round, Task};
pub use seed::Seed;

use crate::lessons::CATALOGUE;
use crate::refusal::{Refusal, refuse};
use crate::scene::Text;
use crate::walkthrough::{Lesson, Level};

impl Level {
    pub const ALL: [Self; 3] = [Self::Easy, Self::Medium, Self::Hard];

    /// As users count them, from 1.
    pub fn number(self) -> u8 {
        self.pick([1, 2, 3])
    }

    pub fn numbered(number: u64) -> Option<Self> {
        Self::ALL.into_iter().find(|level| u64::from(level.number()) == number)
    }
}

/// The lessons that have exercises, in the order of the menu.
pub fn lessons() -> Vec<&'static Lesson> {
    CATALOGUE.lessons().filter(|lesson| lesson.has_exercises()).collect()
}

/// Their ids, for a message.
pub fn names() -> Text {
    Text::join(lessons().iter().map(|lesson| lesson.id), ", ")
}

/// The lesson with exercises that an id, a command or an alias stands for.
pub fn named(name: &str) -> Result<&'static Lesson, Refusal> {
    let by_id = CATALOGUE.lesson(name);
    match by_id.or_else(|| CATALOGUE.command(name)) {
        Some(lesson) if lesson.has_exercises() => Ok(lesson),
        Some(_) => Err(refuse!("practice-no-exercises", name = name, known = names())),
        None => Err(refuse!("practice-unknown", name = name, known = names())),
    }
}
