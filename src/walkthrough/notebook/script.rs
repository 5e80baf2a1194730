//! Workings whose lines are known in advance, and word problems.

use std::sync::Arc;

use super::{Explanation, Model, Objection, Place, Statement, Working};
use crate::i18n::{Language, say};
use crate::input::NumberKind;
use crate::scene::{Text, ToText};
use crate::walkthrough::Dice;

type Reader<T> = Arc<dyn Fn(&Statement) -> T + Send + Sync>;

/// Any true equation is a line of it, and only the answer has a judge of its own.
#[derive(Clone)]
pub struct Script {
    pub task: Text,
    pub instruction: Text,
    pub numbers: NumberKind,
    /// Those that are still to be written. The last is the answer.
    pub lines: Vec<Model>,
    pub is_answer: Reader<bool>,
    pub judge: Reader<Result<(), Objection>>,
    pub explanation: Explanation,
    /// Whole workings, each with one slip.
    pub slips: Vec<Vec<Text>>,
}

impl Working for Script {
    fn task(&self) -> Text {
        self.task.clone()
    }

    fn instruction(&self) -> Text {
        self.instruction.clone()
    }

    fn numbers(&self) -> NumberKind {
        self.numbers
    }

    fn model(&self) -> Model {
        self.lines[0].clone()
    }

    /// A line with the numbers of a model line, in any order, ticks that one off.
    fn write(&mut self, line: &Statement) -> Option<Result<(), Objection>> {
        let sorted = |line: &Statement| {
            let mut numerals = line.numerals();
            numerals.sort();
            numerals
        };
        let is_this = |model: &Model| {
            let own = Statement::read(
                &Language::English.write(&model.filled()),
                self.numbers,
                Language::English,
            );
            !model.is_answer && own.is_ok_and(|own| sorted(&own) == sorted(line))
        };
        if let Some(index) = self.lines.iter().position(is_this) {
            self.lines.remove(index);
        }
        // So does its result alone, as in `common denominator: 72`.
        let next = &self.lines[0];
        let [result] = &next.values[..] else { return None };
        if next.is_answer || Language::English.write(result) != line.numerals().join(" ") {
            return None;
        }
        self.lines.remove(0);
        Some(Ok(()))
    }

    fn is_answer(&self, line: &Statement) -> bool {
        (self.is_answer)(line)
    }

    fn conclude(&self, answer: &Statement, _: bool) -> Result<Text, Objection> {
        (self.judge)(answer)?;
        Ok(self.lines.last().expect("the answer is never ticked off").filled())
    }

    fn explanation(&self) -> Explanation {
        self.explanation.clone()
    }

    fn with_slip(&self, dice: &mut Dice) -> Option<Vec<Text>> {
        let last = self.slips.len().checked_sub(1)?;
        Some(self.slips[dice.roll(0..=last as i64) as usize].clone())
    }
}

/// A word problem. It does not say which method it needs.
pub struct Story {
    pub text: Text,
    /// The answer as a sentence, with a blank for each value.
    pub answer: Text,
    pub hint: Text,
    pub right: Vec<i64>,
    pub slips: Vec<(Vec<i64>, Text)>,
    /// The lesson and the input that solve it.
    pub solved_by: (&'static str, String),
}

impl Story {
    pub fn into_working(self) -> Script {
        let Self { text, answer, hint, right, slips, solved_by: (command, input) } = self;
        let model = Model::answer(answer, right.iter().map(ToText::text), hint.clone());
        let judge = move |answer: &Statement| {
            let given = answer.last_side().wholes().filter(|given| given.len() == right.len());
            let given = given
                .ok_or_else(|| Objection::Unclear(say!("story-count", count = right.len())))?;
            let slip =
                slips.iter().find(|(slip, _)| *slip == given).map(|(_, diagnosis)| diagnosis);
            if given == right {
                Ok(())
            } else {
                Err(Objection::Wrong(slip.unwrap_or(&hint).clone()))
            }
        };
        Script {
            task: Text::default(),
            instruction: text,
            numbers: NumberKind::Whole,
            lines: vec![model],
            is_answer: Arc::new(|line| line.sides().len() == 1),
            judge: Arc::new(judge),
            explanation: Explanation { command, input, place: Place::End },
            slips: Vec::new(),
        }
    }
}
