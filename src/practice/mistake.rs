//! "Find the mistake": a few lines of working, one of which has a typical slip in it.

use super::Exercise;
use crate::i18n::Language;
use crate::scene::Text;
use crate::walkthrough::{Dice, Question};

/// With fewer lines a guess would do, so further exercises are worked below a short one.
const LEAST_LINES: usize = 3;
const MOST_LINES: usize = 6;

/// It holds no words, so that it can be shown in either language.
#[derive(Clone)]
pub struct FaultyWorking {
    exercises: Vec<Exercise>,
    /// The wrong line, counted from 0.
    pub wrong: usize,
    /// Which of its question's slips stands there.
    slip: usize,
    /// The exercise that the wrong line belongs to.
    pub exercise: Exercise,
}

pub struct WorkedLine {
    /// The task, where the working of one begins with this line.
    pub task: Option<Text>,
    /// The question, for a line such as `e = 2`, whose only number is the answer.
    pub prompt: Option<Text>,
    pub written: Text,
    /// Whether steps that follow this line are left out.
    pub skips: bool,
    /// On the wrong line: what it should be, and which mistake was made.
    pub correction: Option<(Text, Text)>,
}

struct Asked {
    exercise: usize,
    step: usize,
    question: Question,
}

/// A choice is left out, since its answer says nothing without its question.
fn asked(exercises: &[Exercise]) -> Vec<Asked> {
    let all = exercises.iter().enumerate().flat_map(|(exercise, worked)| {
        worked.questions().map(move |(step, question)| Asked { exercise, step, question })
    });
    all.filter(|asked| asked.question.choices.is_empty()).take(MOST_LINES).collect()
}

/// Lines that read alike in one language do so in the other.
fn english(line: &Text) -> String {
    Language::English.write(line)
}

impl FaultyWorking {
    /// There is none if the questions are too few or know no slips.
    pub fn new(deck: impl Iterator<Item = Exercise>, dice: &mut Dice) -> Option<Self> {
        let mut exercises = Vec::new();
        let mut deck = deck.take(LEAST_LINES);
        while asked(&exercises).len() < LEAST_LINES {
            exercises.push(deck.next()?);
        }
        let lines = asked(&exercises);
        let right: Vec<String> =
            lines.iter().map(|line| english(&line.question.solution())).collect();
        let mut candidates = Vec::new();
        for (wrong, Asked { question, exercise, .. }) in lines.iter().enumerate() {
            // A slip that reads like another line would leave open which of the two is wrong.
            let slips = question.slips.iter().enumerate();
            let clear =
                slips.filter(|(_, it)| !right.contains(&english(&question.filled(&it.reply))));
            candidates.extend(clear.map(|(slip, _)| (wrong, slip, *exercise)));
        }
        let last = candidates.len().checked_sub(1)?;
        let (wrong, slip, exercise) = *candidates.get(dice.roll(0..=last as i64) as usize)?;
        Some(Self { exercise: exercises.get(exercise)?.clone(), exercises, wrong, slip })
    }

    pub fn lines(&self) -> Vec<WorkedLine> {
        let lines = asked(&self.exercises);
        let worked = |(index, line): (usize, &Asked)| {
            let Asked { exercise, step, question } = line;
            let neighbour = |index: usize| lines.get(index).filter(|it| it.exercise == *exercise);
            let begins = index.checked_sub(1).and_then(neighbour).is_none();
            let slip = question.slips.get(self.slip).filter(|_| index == self.wrong);
            let is_bare = !english(&question.line).contains(|it: char| it.is_ascii_digit());
            WorkedLine {
                task: self
                    .exercises
                    .get(*exercise)
                    .filter(|_| begins)
                    .map(|it| it.run.start.task()),
                prompt: is_bare.then(|| question.prompt.clone()),
                written: question.filled(slip.map_or(&question.right, |slip| &slip.reply)),
                skips: neighbour(index + 1).is_some_and(|next| next.step > step + 1),
                correction: slip.map(|slip| (question.solution(), slip.diagnosis.clone())),
            }
        };
        lines.iter().enumerate().map(worked).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::practice::Deck;
    use crate::walkthrough::Level;

    #[test]
    fn exactly_one_line_is_wrong() {
        for lesson in crate::testing::lessons().filter(|lesson| lesson.exercise.is_some()) {
            let working =
                FaultyWorking::new(Deck::new(lesson, Level::Medium, 3), &mut Dice::new(3));
            assert!(working.is_some() || lesson.topic.is_advanced() || lesson.id != lesson.command);
            if let Some(working) = working {
                let right = asked(&working.exercises);
                for (index, line) in working.lines().iter().enumerate() {
                    let is_wrong = line.written != right[index].question.solution();
                    assert_eq!(is_wrong, index == working.wrong, "{}", lesson.id);
                    assert_eq!(is_wrong, line.correction.is_some(), "{}", lesson.id);
                }
            }
        }
    }
}
