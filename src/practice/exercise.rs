//! One exercise, and the sequence of different ones that a seed stands for.
//!
//! Teachers keep seeds, and the progress file keeps tickets, so what either gives must never change.

use std::collections::HashSet;
use std::hash::{BuildHasher, RandomState};

use crate::i18n::Language;
use crate::lessons::CATALOGUE;
use crate::walkthrough::{Dice, Lesson, Level, Purpose, Question, Request, Run, Walkthrough};

/// After this many draws without a new exercise, a lesson is taken to have no more.
const MOST_REPEATS: usize = 2000;

#[derive(Clone)]
pub struct Exercise {
    pub level: Level,
    /// With the lesson and the level, this gives the exercise again.
    pub ticket: u32,
    pub run: Run,
}

impl Exercise {
    pub fn new(lesson: &'static Lesson, level: Level, ticket: u32) -> Option<Self> {
        let request =
            CATALOGUE.typed(lesson.command, &input(lesson, level, ticket)?, Language::English);
        let run = Run::open(Request { purpose: Purpose::Print, ..request.ok()? }).ok()?;
        Some(Self { level, ticket, run })
    }

    /// Every step, from step 0.
    pub fn steps(&self) -> impl Iterator<Item = Walkthrough> + use<> {
        std::iter::successors(Some(self.run.start.clone()), Walkthrough::following)
    }

    /// Each question with the step that answers it.
    pub fn questions(&self) -> impl Iterator<Item = (usize, Question)> + use<> {
        let numbered = self.steps().enumerate().skip(1);
        numbered.filter_map(move |(step, state)| Some((step, state.question()?)))
    }

    pub fn question_count(&self) -> usize {
        self.questions().count()
    }
}

fn input(lesson: &Lesson, level: Level, ticket: u32) -> Option<String> {
    Some(lesson.exercise?(&mut Dice::new(ticket.into()), level))
}

/// A lesson's exercises, none of them twice.
pub struct Deck {
    lesson: &'static Lesson,
    level: Level,
    dice: Dice,
    dealt: HashSet<String>,
}

impl Deck {
    pub fn new(lesson: &'static Lesson, level: Level, seed: u64) -> Self {
        Self { lesson, level, dice: dice_for(lesson.id, seed), dealt: HashSet::new() }
    }
}

impl Iterator for Deck {
    type Item = Exercise;

    fn next(&mut self) -> Option<Exercise> {
        (0..MOST_REPEATS).find_map(|_| {
            let ticket = (self.dice.bits() >> 32) as u32;
            let is_new = self.dealt.insert(input(self.lesson, self.level, ticket)?);
            is_new.then(|| Exercise::new(self.lesson, self.level, ticket))?
        })
    }
}

/// Dice of their own for each name, so that no lesson's exercises depend on which others there are.
pub(super) fn dice_for(name: &str, seed: u64) -> Dice {
    let stirred = |state: u64, byte: u8| Dice::new(state ^ u64::from(byte)).bits();
    Dice::new(name.bytes().fold(Dice::new(seed).bits(), stirred))
}

/// Short enough to copy from a sheet.
pub fn fresh_seed() -> u64 {
    10_000 + RandomState::new().hash_one(()) % 90_000
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::practice::named;

    #[test]
    fn a_deck_deals_each_exercise_once_and_then_ends() {
        let deck = Deck::new(named("sieve").unwrap(), Level::Easy, 7);
        let mut inputs: Vec<String> = deck.map(|exercise| exercise.run.request.text()).collect();
        inputs.sort();
        assert_eq!(inputs, (15..=24).map(|last| last.to_string()).collect::<Vec<_>>());
    }

    /// A new lesson adds its lines. No line that is there may change.
    #[test]
    fn a_seed_gives_the_same_exercises_in_every_release() {
        let mut lessons = crate::practice::lessons();
        lessons.sort_by_key(|lesson| lesson.id);
        let mut lines = Vec::new();
        for (lesson, level) in lessons.iter().flat_map(|it| Level::ALL.map(|level| (it, level))) {
            let deck = Deck::new(lesson, level, 1071).take(3);
            let inputs: Vec<String> = deck.map(|exercise| exercise.run.request.text()).collect();
            lines.push(format!("{} {}: {}", lesson.id, level.number(), inputs.join(" | ")));
        }
        insta::assert_snapshot!("seed_1071", lines.join("\n"));
    }

    #[test]
    fn a_ticket_gives_its_exercise_again() {
        let lesson = named("gcd").unwrap();
        for dealt in Deck::new(lesson, Level::Hard, 1).take(5) {
            let again = Exercise::new(lesson, Level::Hard, dealt.ticket).unwrap();
            assert_eq!(again.run.request.text(), dealt.run.request.text());
        }
    }
}
