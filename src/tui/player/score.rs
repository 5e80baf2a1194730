//! How the questions of a walkthrough went.

use std::collections::BTreeMap;

use super::depth::Place;
use crate::i18n::say;
use crate::scene::{Card, Section, Text, ToText, Tone};
use crate::walkthrough::Question;

/// So many of the right answers are quoted in a summary.
const MOST_PRAISED: usize = 3;

#[derive(Clone, Default)]
pub struct Score {
    /// By the place that answers the question.
    attempts: BTreeMap<Place, Attempt>,
    summed_up: bool,
}

#[derive(Clone)]
pub struct Attempt {
    pub question: Question,
    pub mistakes: usize,
    pub helped: bool,
    /// The first of the question's slips that was made.
    pub slip: Option<usize>,
    /// None while the question is open, or has been put aside.
    pub ending: Option<Ending>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ending {
    Answered,
    GivenUp,
    /// The class answered aloud, so there is nothing to score.
    ShownToClass,
}

impl Attempt {
    pub fn at(question: Question) -> Self {
        Self { question, mistakes: 0, helped: false, slip: None, ending: None }
    }

    fn is_clean(&self) -> bool {
        self.ending == Some(Ending::Answered) && !self.is_missed()
    }

    fn is_missed(&self) -> bool {
        self.mistakes > 0 || self.helped
    }

    /// The right line, and below it what went wrong.
    fn review(&self) -> Text {
        let question = &self.question;
        let advice = match self.slip.and_then(|slip| question.slips.get(slip)) {
            Some(slip) => slip.diagnosis.clone(),
            None if self.mistakes > 0 => say!("score-slipped"),
            None => say!("score-helped"),
        };
        let line = match question.choices.is_empty() {
            true => question.solution().bold(),
            false => Text::join([question.prompt.clone(), question.solution().bold()], " "),
        };
        Text::join([line, advice], "\n")
    }
}

impl Score {
    /// Nothing counts once an attempt has ended, since then the answer is known.
    pub fn record(&mut self, place: Place, attempt: Attempt) {
        if self.attempts.get(&place).is_none_or(|earlier| earlier.ending.is_none()) {
            self.attempts.insert(place, attempt);
        }
    }

    /// The attempt so far, so that putting a question aside does not wipe out hints and mistakes.
    pub fn resume(&self, place: Place) -> Option<Attempt> {
        self.attempts.get(&place).cloned()
    }

    /// Like [`Self::clean`], without the questions within opened steps.
    pub fn clean_steps(&self) -> usize {
        self.attempts
            .iter()
            .filter(|((_, part), attempt)| part.is_none() && attempt.is_clean())
            .count()
    }

    pub fn asked(&self) -> usize {
        self.clean() + self.attempts.values().filter(|attempt| attempt.is_missed()).count()
    }

    /// The questions that were answered at the first try and without a hint.
    pub fn clean(&self) -> usize {
        self.attempts.values().filter(|attempt| attempt.is_clean()).count()
    }

    /// The score to sum up, if there is one and it has not been shown yet.
    pub fn take_summary(&mut self) -> Option<Self> {
        (self.asked() > 0 && !std::mem::replace(&mut self.summed_up, true)).then(|| self.clone())
    }

    /// What to look at again, each with the step that shows it.
    pub fn reviews(&self) -> impl Iterator<Item = (usize, Text)> {
        let missed = self.attempts.iter().filter(|(_, attempt)| attempt.is_missed());
        missed.map(|((step, _), attempt)| (*step, attempt.review()))
    }

    pub fn card(&self) -> Card {
        let clean = self.clean().toned(Tone::Good);
        let asked = self.asked();
        let body = if self.clean() == asked {
            say!("score-perfect", clean, asked)
        } else {
            say!("score-mixed", clean, asked)
        };
        let overall = Section { label: say!("score-overall"), body };
        let again = self
            .reviews()
            .map(|(step, body)| Section { label: say!("score-again", step = step), body });
        let clean = self.attempts.values().filter(|attempt| attempt.is_clean());
        let praised = clean.map(|attempt| &attempt.question).take(MOST_PRAISED);
        let well = Section {
            label: say!("score-well"),
            body: Text::join(praised.map(|it| "✓ ".toned(Tone::Good) + it.solution()), "\n"),
        };
        let sections = [overall].into_iter().chain(again).chain((self.clean() > 0).then_some(well));
        Card { title: say!("score-title"), sections: sections.collect() }
    }
}
