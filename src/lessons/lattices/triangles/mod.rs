//! One denominator for several real numbers, by cutting triangles.

mod picture;
mod steps;
mod why;

use crate::engine::approximate::triangles::Triangles;
use crate::lessons::parts::denominators::{LIMIT, Problem};
use crate::lessons::prelude::*;

pub static LESSON: Lesson = Lesson {
    command: "approximate",
    usage: "X Y [Z]",
    methods: &["triangles"],
    settings: &[LIMIT],
    arrangement: Arrangement::Beside { percent: 48 },
    examples: &[
        Example(
            "octave",
            "log(3/2)/log(2); log(5/4)/log(2) --method triangles --max-denominator 200",
        ),
        Example("fractions", "5/7; 2/7 --method triangles"),
        Example("three", "π; e; φ --method triangles --max-denominator 40"),
    ],
    solve: Some(|request| Ok(Problem::read(request, Triangles::new)?.answer())),
    ..Lesson::new("triangles", Topic::Lattices, |request| {
        request.remarks.preparation(say!("approximate-reconstruction"));
        Ok(steps::start(Problem::read(request, Triangles::new)?))
    })
};

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::testing::commands::{open, result, steps, told};

    #[test]
    fn of_two_corners_with_one_denominator_the_better_counts() {
        let run = open("approximate 1/2; 1/2 --method triangles");
        assert!(told(&run.end().unwrap()).starts_with("The denominator 2 fits exactly"));
        let run = open("approximate 5/7; 2/9 --method triangles");
        assert!(steps(&run).any(|step| told(&step).contains("weigh the same")));
    }

    #[test]
    fn a_denominator_that_comes_twice_is_listed_once_and_the_order_is_kept() {
        let found = result(
            "approximate log(3/2)/log(2); log(5/4)/log(2) --method triangles --max-denominator 18",
        );
        assert_eq!(found["denominators"], json!(["1", "2", "3", "4", "6", "7", "9", "12", "10"]));
    }
}
