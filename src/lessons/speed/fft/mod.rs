//! Multiplication by the fast Fourier transform.

mod picture;
mod scraps;
mod steps;
mod why;

use crate::lessons::parts::product::{self, Given};
use crate::lessons::prelude::*;

pub static LESSON: Lesson = Lesson {
    command: "multiply",
    usage: "A B",
    methods: &["fft"],
    examples: &[
        Example("two", "23 14 --method fft"),
        Example("four", "1234 5678 --method fft"),
        Example("negative", "-99 99 --method fft"),
    ],
    solve: Some(product::solve),
    adopt: Some(|numbers| product::adopt(numbers, "fft")),
    exercise: Some(|dice, level| {
        product::exercise(dice, [2, level.pick([2, 2, 3])], level.pick([3, 4, 4]), "fft")
    }),
    growth: Some(products_for),
    ..Lesson::new("fft", Topic::Speed, |request| Ok(steps::start(Given::read(request)?)))
};

/// Each level of the three transforms multiplies half the entries, and then all values are multiplied.
fn products_for(digits: u64) -> u64 {
    let length = 2 * digits;
    3 * u64::from(length.ilog2()) * length / 2 + length
}

#[cfg(test)]
mod tests {
    use crate::testing::commands::{notes, open, step_at};

    #[test]
    fn the_charted_cost_is_the_counted_one() {
        for digits in [2, 4, 32] {
            let nines = "9".repeat(digits);
            let end = open(&format!("multiply {nines} {nines} --method fft")).end().unwrap();
            assert_eq!(end.cost().unwrap().amount, super::products_for(digits as u64).into());
        }
    }

    #[test]
    fn a_split_opens_into_sums_with_their_remainders() {
        let notes = notes(&step_at("multiply 23 14 --method fft", 4));
        assert_eq!(notes[3..6], ["4 · 2 = 8", "3 + 8 = 11", "3 − 8 = −5 ≡ 12 (mod 17)"]);
    }
}
