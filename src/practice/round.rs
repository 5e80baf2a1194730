//! Which exercises make up a round, and in which order they come.

use super::exercise::dice_for;
use super::{Deck, Exercise, FaultyWorking, lessons};
use crate::walkthrough::{Lesson, Level};

/// The new exercises of a round.
const LENGTH: usize = 5;
/// Long exercises make a round shorter, down to this many.
const LEAST_LENGTH: usize = 3;
const ENOUGH_QUESTIONS: usize = 30;
/// The place of the working with a mistake in it, once the method has been used twice.
const PLACE_OF_MISTAKE: usize = 2;
/// Of what earlier rounds left open, so much comes back at a time.
const MOST_REVISITED: usize = 2;

/// All that decides the new exercises of a round.
#[derive(Clone, Copy)]
pub struct Plan {
    /// Without one, the school lessons are mixed.
    pub lesson: Option<&'static Lesson>,
    pub level: Level,
    pub seed: u64,
}

#[derive(Clone)]
pub enum Task {
    Solve(Exercise),
    FindMistake(FaultyWorking),
    /// Missed in an earlier round.
    Revisit(Exercise),
    /// Missed in this round, so its answers have just been seen.
    Retry(Exercise),
}

impl Task {
    pub fn exercise(&self) -> &Exercise {
        match self {
            Self::Solve(exercise) | Self::Revisit(exercise) | Self::Retry(exercise) => exercise,
            Self::FindMistake(working) => &working.exercise,
        }
    }
}

impl Plan {
    /// The lessons that a round can draw on.
    pub fn scope(lesson: Option<&'static Lesson>) -> Vec<&'static Lesson> {
        let school = || lessons().into_iter().filter(|it| !it.topic.is_advanced()).collect();
        lesson.map_or_else(school, |lesson| vec![lesson])
    }

    /// The lessons that take turns in this round.
    pub fn lessons(&self) -> Vec<&'static Lesson> {
        let mut lessons = Self::scope(self.lesson);
        lessons.sort_by_key(|lesson| dice_for(lesson.id, !self.seed).bits());
        lessons.truncate(LENGTH);
        lessons
    }

    fn tasks(&self) -> Vec<Task> {
        let deck = |lesson| Deck::new(lesson, self.level, self.seed);
        let mut decks: Vec<Deck> = self.lessons().into_iter().map(deck).collect();
        let mut tasks = Vec::new();
        let mut questions = 0;
        for turn in (0..decks.len()).cycle().take(2 * LENGTH) {
            let has_mistake = tasks.iter().any(|task| matches!(task, Task::FindMistake(_)));
            let mut deck = decks[turn].by_ref().peekable();
            let Some(exercise) = deck.peek().cloned() else { continue };
            let working = (tasks.len() >= PLACE_OF_MISTAKE && !has_mistake)
                .then(|| FaultyWorking::new(deck, &mut dice_for("mistake", self.seed)));
            questions += exercise.question_count();
            tasks.push(working.flatten().map_or(Task::Solve(exercise), Task::FindMistake));
            if tasks.len() >= if questions < ENOUGH_QUESTIONS { LENGTH } else { LEAST_LENGTH } {
                break;
            }
        }
        tasks
    }
}

pub struct Round {
    pub plan: Plan,
    tasks: Vec<Task>,
    done: usize,
}

impl Round {
    /// What was `missed` before comes first.
    pub fn new(plan: Plan, missed: impl Iterator<Item = Exercise>) -> Self {
        let tasks = missed.take(MOST_REVISITED).map(Task::Revisit).chain(plan.tasks()).collect();
        Self { plan, tasks, done: 0 }
    }

    pub fn task(&self) -> Option<&Task> {
        self.tasks.get(self.done)
    }

    /// The number of the current task, from 1, and how many there are so far.
    pub fn place(&self) -> (usize, usize) {
        (self.done + 1, self.tasks.len())
    }

    /// Goes on to the next task. One that was missed comes once more at the end.
    pub fn go_on(&mut self, missed: bool) {
        let again = self.task().filter(|task| missed && !matches!(task, Task::Retry(_)));
        self.tasks.extend(again.map(|task| Task::Retry(task.exercise().clone())));
        self.done += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::practice::named;

    #[test]
    fn a_round_has_a_mistake_to_find_and_returns_once_to_each_miss() {
        let plan = Plan { lesson: named("gcd").ok(), level: Level::Easy, seed: 1 };
        let mut round = Round::new(plan, std::iter::empty());
        assert!(matches!(round.tasks[PLACE_OF_MISTAKE], Task::FindMistake(_)));
        let mut tickets = Vec::new();
        while let Some(task) = round.task() {
            tickets.push(task.exercise().ticket);
            round.go_on(true);
        }
        assert_eq!(tickets[..LENGTH], tickets[LENGTH..]);
    }

    #[test]
    fn a_mixed_round_takes_different_school_lessons() {
        for seed in 0..4 {
            let tasks = Plan { lesson: None, level: Level::Easy, seed }.tasks();
            let lessons: Vec<_> = tasks.iter().map(|task| task.exercise().run.lesson).collect();
            assert!((LEAST_LENGTH..=LENGTH).contains(&tasks.len()));
            assert!(lessons.iter().all(|lesson| !lesson.topic.is_advanced()));
            assert!(lessons.windows(2).all(|pair| pair[0].id != pair[1].id));
        }
    }
}
