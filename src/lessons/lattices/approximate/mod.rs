//! One denominator for several real numbers, by Lagarias's geodesic.

mod picture;
mod steps;
mod why;

use crate::engine::approximate::geodesic::Geodesic;
use crate::lessons::parts::denominators::{LIMIT, Problem};
use crate::lessons::prelude::*;

pub static LESSON: Lesson = Lesson {
    aliases: &["naehere", "nähere"],
    usage: "X Y [Z]",
    methods: &["geodesic"],
    settings: &[LIMIT],
    arrangement: Arrangement::Beside { percent: 48 },
    examples: &[
        Example("octave", "log(3/2)/log(2); log(5/4)/log(2) --max-denominator 1000"),
        Example("roots", "√2; √3 --max-denominator 100"),
        Example("fractions", "3/4; 5/6"),
        Example("three", "π; e; φ --max-denominator 40"),
    ],
    solve: Some(|request| Ok(Problem::read(request, Geodesic::new)?.answer())),
    ..Lesson::new("approximate", Topic::Lattices, |request| {
        Ok(steps::start(Problem::read(request, Geodesic::new)?))
    })
};

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::testing::commands::{open, refusal, result, steps, told};

    #[test]
    fn the_octave_is_explained_at_12() {
        let run = open("approximate");
        assert!(told(&run.start).contains("octave"));
        assert!(steps(&run).any(|step| told(&step).contains("piano")));
    }

    #[test]
    fn cube_roots_have_their_hull() {
        let found = result("approximate 2^(1/3); 4^(1/3) --max-denominator 700");
        assert_eq!(found["denominators"], json!(["1", "3", "7", "12", "46", "177", "681"]));
        assert_eq!(found["numerators"][4], json!(["58", "73"]));
    }

    #[test]
    fn decimals_are_exact_and_say_how_far_they_would_hold_if_rounded() {
        let end = open("approximate 0.58496; 0.32193").end().unwrap();
        assert!(told(&end).contains("up to 118"), "{}", told(&end));
        assert_eq!(result("approximate 0.87; 0.10 --max-denominator 10")["certain"], "1");
    }

    #[test]
    fn what_cannot_be_told_is_a_shortfall_for_every_method() {
        for method in ["geodesic", "triangles", "shadows"] {
            let run = open(&format!("approximate log(2)/log(4); 1/3 --method {method}"));
            assert!(run.start.shortfall().unwrap().is("approximate-undecided"));
        }
    }

    #[test]
    fn limits_are_named() {
        assert!(refusal("approximate π").contains("cf π"));
        assert!(refusal("approximate π; e; φ; √2").contains("at most 3"));
        assert!(refusal("approximate π; 10^18").contains("18 digits"));
    }
}
