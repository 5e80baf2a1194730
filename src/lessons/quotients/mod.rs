//! What Euclid's quotients give: continued fractions, irrationality, reciprocity, cost and a game.

mod cf;
mod game;
mod incommensurable;
mod jacobi;
mod stepmap;

use crate::walkthrough::Lesson;

pub const LESSONS: &[&Lesson] =
    &[&cf::LESSON, &incommensurable::LESSON, &stepmap::LESSON, &game::LESSON, &jacobi::LESSON];
