//! Euclid's algorithm on Hurwitz quaternions.

use crate::input::Ring;
use crate::lessons::parts::rings::{chain, choice};
use crate::lessons::prelude::*;

pub static LESSON: Lesson = Lesson {
    examples: &[
        Example("seven", "7; 1+2i+3j"),
        Example("halves", "1+i+j+k; 2"),
        Example("four-squares", "23; 2+8i+j"),
    ],
    ..chain::lesson("hurwitz", |request| choice::ring(request) == Ring::Hurwitz)
};
