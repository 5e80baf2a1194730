//! One denominator for several real numbers, by Euclid's algorithm on shadows.

mod picture;
mod steps;
mod why;

use crate::engine::approximate::shadows::Shadows;
use crate::lessons::parts::denominators::{LIMIT, Problem};
use crate::lessons::prelude::*;

pub static LESSON: Lesson = Lesson {
    command: "approximate",
    usage: "X Y [Z]",
    methods: &["shadows"],
    settings: &[LIMIT],
    arrangement: Arrangement::Beside { percent: 48 },
    examples: &[
        Example(
            "octave",
            "log(3/2)/log(2); log(5/4)/log(2) --method shadows --max-denominator 1000",
        ),
        Example("fractions", "3/4; 5/6 --method shadows"),
        Example("three", "π; e; φ --method shadows --max-denominator 40"),
    ],
    solve: Some(|request| Ok(Problem::read(request, Shadows::new)?.answer())),
    ..Lesson::new("shadows", Topic::Lattices, |request| {
        request.remarks.preparation(say!("approximate-reconstruction"));
        Ok(steps::start(Problem::read(request, Shadows::new)?))
    })
};

#[cfg(test)]
mod tests {
    use crate::testing::commands::result;

    #[test]
    fn ties_between_related_numbers_do_not_stop_it() {
        for numbers in ["π; π", "√2; √8", "φ; φ^2", "log(2); log(4)"] {
            let found = result(&format!("approximate {numbers} --method shadows"));
            assert_eq!(found["ending"], "limit", "{numbers}");
        }
    }
}
