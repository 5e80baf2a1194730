//! Which tasks make up a round, and in which order they come.

use super::exercise::{mistake, story};
use super::seed::dice_for;
use super::{Deck, Exercise, Seed, lessons, notebook};
use crate::math::Budget;
use crate::walkthrough::notebook::{Mistake, Notebook};
use crate::walkthrough::{Lesson, Level, Run};

/// The new exercises of a round.
const LENGTH: usize = 5;
/// Long exercises make a round shorter, down to this many.
const LEAST_LENGTH: usize = 3;
const ENOUGH_QUESTIONS: usize = 30;
/// The first place for the working with a mistake in it, once the method has been used twice.
const PLACE_OF_MISTAKE: usize = 2;
/// Of what earlier rounds left open, so much comes back at a time.
const MOST_REVISITED: usize = 2;
/// If none of a round's own exercises can hide a mistake, so many further ones are tried.
const SPARE_EXERCISES: usize = 20;

/// All that decides the new exercises of a round.
#[derive(Clone)]
pub struct Plan {
    /// Without one, the school lessons are mixed.
    pub lesson: Option<&'static Lesson>,
    pub level: Level,
    pub seed: Seed,
}

#[derive(Clone)]
pub struct Task {
    pub lesson: &'static Lesson,
    pub activity: Activity,
    /// What the progress file counts it as. A word problem and a reason have none.
    pub exercise: Option<Exercise>,
    /// Whether it was missed before, in this round or an earlier one.
    pub is_repeated: bool,
    /// Whether that was in this round, so that its answers have just been seen.
    pub is_retry: bool,
}

#[derive(Clone)]
pub enum Activity {
    /// An exercise that is written line by line.
    Write(Notebook),
    /// One of a lesson without a book, whose steps ask.
    Step(Run),
    Correct(Mistake),
    Story(Notebook),
    /// The reason of the method, for its question.
    Reason(Run),
}

impl Task {
    pub fn solve(exercise: Exercise) -> Self {
        let run = &exercise.run;
        let activity = notebook(run).map_or_else(|| Activity::Step(run.clone()), Activity::Write);
        Self { exercise: Some(exercise.clone()), ..Self::new(run.lesson, activity) }
    }

    fn new(lesson: &'static Lesson, activity: Activity) -> Self {
        Self { lesson, activity, exercise: None, is_repeated: false, is_retry: false }
    }

    /// How many answers it takes.
    fn length(&self) -> usize {
        match (&self.activity, &self.exercise) {
            (Activity::Write(notebook), _) => notebook.worked().lines.len(),
            (_, Some(exercise)) => exercise.question_count(),
            _ => 1,
        }
    }
}

impl Plan {
    /// The lessons that a round draws on.
    pub fn scope(lesson: Option<&'static Lesson>) -> Vec<&'static Lesson> {
        let school = || lessons().into_iter().filter(|it| it.book.is_some()).collect();
        lesson.map_or_else(school, |lesson| vec![lesson])
    }

    /// The lessons that take turns in this round. A numeric seed mixes those for programmers in.
    pub fn lessons(&self) -> Vec<&'static Lesson> {
        let mut chosen = Self::scope(self.lesson);
        if self.lesson.is_none() && matches!(self.seed, Seed::Number(_)) {
            chosen = lessons();
            chosen.retain(|lesson| lesson.exercise.is_some() && !lesson.topic.is_advanced());
        }
        chosen.sort_by_key(|lesson| dice_for(lesson.id, !self.seed.number()).bits());
        chosen.truncate(LENGTH);
        chosen
    }

    fn tasks(&self) -> Vec<Task> {
        let lessons = self.lessons();
        let mut decks: Vec<Deck> =
            lessons.iter().map(|it| Deck::new(it, self.level, &self.seed)).collect();
        // In a mixed round each lesson has one turn, which should not always be of the usual kind.
        if decks.len() > 1 && matches!(self.seed, Seed::Code(_)) {
            decks
                .iter_mut()
                .enumerate()
                .for_each(|(turn, deck)| deck.take(turn % 3).for_each(drop));
        }
        let mut tasks: Vec<Task> = Vec::new();
        for turn in (0..decks.len()).cycle().take(2 * LENGTH) {
            tasks.extend(decks[turn].next().map(Task::solve));
            let is_long = tasks.iter().map(Task::length).sum::<usize>() >= ENOUGH_QUESTIONS;
            if tasks.len() >= if is_long { LEAST_LENGTH } else { LENGTH } {
                break;
            }
        }
        let spare_seed = self.seed.for_spares();
        decks.extend(lessons.iter().map(|lesson| Deck::new(lesson, self.level, &spare_seed)));
        let with_books = decks.into_iter().filter(Deck::has_book);
        self.hide_mistake(&mut tasks, with_books.flat_map(|deck| deck.take(SPARE_EXERCISES)));

        let dice = &mut self.seed.dice("story");
        let with_story = |lesson: &&'static Lesson| {
            Some(Task::new(lesson, Activity::Story(story(lesson, self.level, dice)?)))
        };
        let story = lessons.iter().find_map(with_story);
        let first = tasks.first().and_then(|task| task.exercise.as_ref());
        let reason = first.and_then(|exercise| exercise.run.argument(&Budget::default()).ok());
        let reason = reason.map(|run| Task::new(run.lesson, Activity::Reason(run)));
        tasks.into_iter().chain(story).chain(reason).collect()
    }

    /// One of the later exercises becomes a working to correct, or else a spare one is added.
    fn hide_mistake(&self, tasks: &mut Vec<Task>, mut spare: impl Iterator<Item = Exercise>) {
        let dice = &mut self.seed.dice("mistake");
        let mut with_mistake = |exercise: Exercise| {
            let activity = Activity::Correct(mistake(&exercise.run, dice)?);
            Some(Task { activity, ..Task::solve(exercise) })
        };
        for task in tasks.iter_mut().skip(PLACE_OF_MISTAKE) {
            if let Some(changed) = task.exercise.clone().and_then(&mut with_mistake) {
                *task = changed;
                return;
            }
        }
        tasks.extend(spare.find_map(with_mistake));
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
        let revisit = |exercise| Task { is_repeated: true, ..Task::solve(exercise) };
        let tasks = missed.take(MOST_REVISITED).map(revisit).chain(plan.tasks()).collect();
        Self { plan, tasks, done: 0 }
    }

    pub fn task(&self) -> Option<&Task> {
        self.tasks.get(self.done)
    }

    /// The number of the current task, from 1, and how many there are so far.
    pub fn place(&self) -> (usize, usize) {
        (self.done + 1, self.tasks.len())
    }

    /// Goes on to the next task. An exercise that was missed comes once more at the end.
    pub fn go_on(&mut self, missed: bool) {
        let again =
            self.task().filter(|task| missed && !task.is_retry).and_then(|it| it.exercise.clone());
        self.tasks.extend(again.map(|it| Task {
            is_repeated: true,
            is_retry: true,
            ..Task::solve(it)
        }));
        self.done += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::practice::named;

    #[test]
    fn a_missed_exercise_returns_once() {
        let plan = Plan { lesson: named("gcd").ok(), level: Level::Easy, seed: Seed::Number(1) };
        let dealt: Vec<u32> = Deck::new(named("gcd").unwrap(), plan.level, &plan.seed)
            .map(|it| it.ticket)
            .take(LENGTH)
            .collect();
        let mut round = Round::new(plan, std::iter::empty());
        let mut tickets = Vec::new();
        while let Some(task) = round.task() {
            tickets.extend(task.exercise.as_ref().map(|exercise| exercise.ticket));
            round.go_on(true);
        }
        let (first, again) = tickets.split_at(tickets.len() / 2);
        assert!(first == again && first.starts_with(&dealt));
    }

    #[test]
    fn every_school_round_has_a_mistake_a_word_problem_and_a_reason() {
        let lessons = Plan::scope(None).into_iter().map(Some).chain([None]);
        for (lesson, level) in lessons.flat_map(|lesson| Level::ALL.map(|level| (lesson, level))) {
            for seed in [Seed::Number(7), Seed::Code("b1".into()), Seed::Code("b2".into())] {
                let tasks = Plan { lesson, level, seed }.tasks();
                let count =
                    |is: fn(&Activity) -> bool| tasks.iter().filter(|it| is(&it.activity)).count();
                let counts = [
                    count(|it| matches!(it, Activity::Correct(_))),
                    count(|it| matches!(it, Activity::Story(_))),
                    count(|it| matches!(it, Activity::Reason(_))),
                ];
                assert_eq!(counts, [1, 1, 1], "{:?} {level:?}", lesson.map(|it| it.id));
            }
        }
    }

    #[test]
    fn a_mixed_round_takes_different_school_lessons() {
        let tasks =
            Plan { lesson: None, level: Level::Easy, seed: Seed::Code("b3".into()) }.tasks();
        let ids: std::collections::HashSet<_> =
            tasks[..LEAST_LENGTH].iter().map(|it| it.lesson.id).collect();
        assert!(ids.len() == LEAST_LENGTH && tasks.iter().all(|it| it.lesson.book.is_some()));
    }
}
