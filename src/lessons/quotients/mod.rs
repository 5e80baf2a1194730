//! What Euclid's quotients give: continued fractions, irrationality, reciprocity, cost and a game.

mod cf;
mod cf_fold;
mod game;
mod incommensurable;
mod jacobi;
mod stepmap;

use crate::walkthrough::Lesson;

pub const LESSONS: &[&Lesson] = &[
    &cf::LESSON,
    &cf_fold::LESSON,
    &incommensurable::LESSON,
    &stepmap::LESSON,
    &game::LESSON,
    &jacobi::LESSON,
];
