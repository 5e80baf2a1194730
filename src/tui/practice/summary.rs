//! The end of a round: what went well, what to look at again, and what comes next.

use super::Practice;
use crate::i18n::say;
use crate::practice::{Activity, Plan, Task};
use crate::scene::{Card, Section, Text, ToText, Tone, formula};
use crate::tui::player::Score;
use crate::view::Pen;
use crate::view::card::CardView;
use crate::view::footer::hints;

pub struct Outcome {
    task: Task,
    /// Without a mistake or a hint.
    pub is_solved: bool,
    reviews: Vec<Text>,
}

impl Outcome {
    /// Every question counts, whether it was answered or not.
    pub fn of_answers(task: &Task, score: &Score) -> Self {
        let questions = task.exercise.as_ref().map_or(1, |exercise| exercise.question_count());
        let reviews = score.reviews().map(|(_, review)| review).collect();
        Self { task: task.clone(), is_solved: score.clean_steps() == questions, reviews }
    }

    pub fn of_lines(task: &Task, reviews: Vec<Text>) -> Self {
        Self { task: task.clone(), is_solved: reviews.is_empty(), reviews }
    }

    fn line(&self) -> Text {
        let mark = if self.is_solved { "✓".toned(Tone::Good) } else { "✗".toned(Tone::Bad) };
        let named =
            |task: Text| if self.task.is_retry { say!("summary-retry", task) } else { task };
        let task = self.task.exercise.as_ref().map(|exercise| named(exercise.run.start.task()));
        formula!("{} {}", mark, Text::join([title(&self.task)].into_iter().chain(task), ": "))
    }
}

/// That of a word problem does not give its method away.
pub fn title(task: &Task) -> Text {
    match task.activity {
        Activity::Write(_) | Activity::Step(_) => task.lesson.title(),
        Activity::Correct(_) => say!("mistake-title"),
        Activity::Story(_) => say!("story-title"),
        Activity::Reason(_) => say!("summary-reason"),
    }
}

impl Practice {
    fn summary(&self) -> Card {
        let Plan { lesson, level, ref seed } = self.round.plan;
        let counted = self.outcomes.iter().filter(|it| !it.task.is_retry);
        let solved = counted.clone().filter(|outcome| outcome.is_solved).count();
        let overall = say!(
            "summary-overall",
            solved = solved,
            total = counted.count(),
            level = level.number()
        );
        let lines = self.outcomes.iter().map(|outcome| outcome.line());
        let mut reviews = Vec::new();
        for review in self.outcomes.iter().flat_map(|outcome| outcome.reviews.clone()) {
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
