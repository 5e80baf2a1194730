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

#[cfg(test)]
mod tests {
    use crate::testing::commands::argument;

    #[test]
    fn the_reason_ends_in_four_squares_only_for_a_prime() {
        let last = |command| argument(command).pop().unwrap();
        assert_eq!(last("gcd 13; 1+3i+4j"), "13 = 2² + 2² + (−2)² + 1²");
        assert_eq!(last("gcd 6; 1+2i+5j"), "gcd = 2+i+j");
    }
}
