//! The end of a round: what went well, what to look at again, and what comes next.

use super::Practice;
use crate::i18n::say;
use crate::practice::{Plan, Task};
use crate::scene::{Card, Section, Text, ToText, Tone, formula};
use crate::tui::player::Score;
use crate::view::Pen;
use crate::view::card::CardView;
use crate::view::footer::hints;

pub struct Outcome {
    task: Task,
    score: Score,
    clean: usize,
    questions: usize,
}

impl Outcome {
    /// Every question of the exercise counts, whether it was answered or not.
    pub fn of_answers(task: &Task, score: &Score) -> Self {
        let questions = task.exercise().question_count();
        Self { task: task.clone(), score: score.clone(), clean: score.clean_steps(), questions }
    }

    pub fn of_search(task: &Task, is_clean: bool) -> Self {
        Self { task: task.clone(), score: Score::default(), clean: is_clean.into(), questions: 1 }
    }

    pub fn is_solved(&self) -> bool {
        self.clean == self.questions
    }

    fn line(&self) -> Text {
        let heading = self.task.exercise().run.heading();
        let mark = if self.is_solved() { "✓".toned(Tone::Good) } else { "✗".toned(Tone::Bad) };
        let name = match self.task {
            Task::FindMistake(_) => say!("mistake-title"),
            Task::Retry(_) => say!("summary-retry", task = heading.task),
            Task::Solve(_) | Task::Revisit(_) => heading.task,
        };
        let count = say!("summary-count", clean = self.clean, asked = self.questions);
        formula!("{} {}: {}  {}", mark, heading.title, name, count.toned(Tone::Faint))
    }

    fn reviews(&self) -> Vec<Text> {
        match &self.task {
            Task::FindMistake(working) if !self.is_solved() => {
                let corrections = working.lines().into_iter().filter_map(|it| it.correction);
                corrections.map(|(right, why)| Text::join([right.bold(), why], "\n")).collect()
            }
            _ => self.score.reviews().map(|(_, review)| review).collect(),
        }
    }
}

impl Practice {
    fn summary(&self) -> Card {
        let Plan { lesson, level, seed } = self.round.plan;
        let counted = self.outcomes.iter().filter(|it| !matches!(it.task, Task::Retry(_)));
        let solved = counted.clone().filter(|outcome| outcome.is_solved()).count();
        let overall = say!(
            "summary-overall",
            solved = solved,
            total = counted.count(),
            level = level.number()
        );
        let lines = self.outcomes.iter().map(|outcome| outcome.line());
        let mut reviews = Vec::new();
        for review in self.outcomes.iter().flat_map(|outcome| outcome.reviews()) {
            reviews.extend((!reviews.contains(&review)).then_some(review));
        }
        let next = self.wish.level.unwrap_or_else(|| self.progress.level(&Plan::scope(lesson)));
        let name = lesson.map(|lesson| format!(" {}", lesson.id)).unwrap_or_default();
        let command = format!("numstep practice{name} --level {} --seed {seed}", level.number());
        let problem = self.progress.problem().map(|it| it.message().toned(Tone::Bad));
        let parts = [
            ("score-overall", Text::join([overall.bold()].into_iter().chain(lines), "\n")),
            ("summary-progress", problem.unwrap_or_default()),
            ("summary-review", Text::join(reviews, "\n")),
            ("summary-next", say!("summary-next-round", level = next.number(), command = command)),
        ];
        let parts = parts.into_iter().filter(|(_, body)| !body.is_empty());
        let sections = parts.map(|(key, body)| Section { label: say!(key), body });
        Card { title: say!("summary-title"), sections: sections.collect() }
    }

    pub(super) fn draw_summary(&self, pen: &mut Pen, scroll: usize) {
        let keys = hints(&["practice-new", "scroll", "language", "quit", "practice-menu"]);
        let card = &self.summary();
        CardView { card, scroll, chosen: None, whole_numbers: false, keys }.draw(pen);
    }
}
