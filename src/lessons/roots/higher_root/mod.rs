//! Cube roots and higher ones: a box that turns into a cube.

mod exercises;
mod picture;
mod problem;
mod steps;
mod why;

use problem::Problem;

use crate::lessons::parts::heron::SETTINGS_WITH_DEGREE;
use crate::lessons::prelude::*;

pub static LESSON: Lesson = Lesson {
    command: "heron",
    usage: "A --degree N",
    forms: &[
        Form::new(Sign::Clear, "∛#", "$1 --degree 3"),
        Form::new(Sign::Clear, "∜#", "$1 --degree 4"),
        Form::new(Sign::Clear, "ⁿ√#", "$2 --degree $1"),
        Form::new(Sign::Clear, "#^(1/#)", "$1 --degree $2"),
        Form::new(Sign::Clear, "x³ = ?", "$1 --degree 3"),
        Form::new(Sign::Clear, "x^3 = ?", "$1 --degree 3"),
    ],
    arrangement: Arrangement::Beside { percent: 47 },
    settings: &SETTINGS_WITH_DEGREE,
    examples: &[
        Example("cube", "5 --degree 3"),
        Example("delos", "2 --degree 3 --start 1 --steps 2"),
        Example("flat", "27 --degree 3 --start 6"),
        Example("fifth", "100 --degree 5"),
        Example("semitone", "2 --degree 12 --start 1"),
    ],
    claims: Some(claims),
    adopt: Some(|numbers| {
        numbers.first().filter(|_| numbers.len() == 1).map(|it| format!("{it} --degree 3"))
    }),
    book: Some(&exercises::BOOK),
    ..Lesson::new("higher-root", Topic::Roots, |request| Ok(steps::start(Problem::read(request)?)))
};

/// Every root of 0 is 0, which the usual lesson says.
fn claims(request: &Request) -> bool {
    request.settings.get("degree").is_some_and(|degree| degree != "2") && request.line.text() != "0"
}

#[cfg(test)]
mod tests {
    use crate::testing::commands::{open, refusal, result, told};

    #[test]
    fn every_way_to_ask_gives_the_true_digits() {
        for (input, value) in [
            ("5 --degree 3", "1.70997595"),
            ("∛27", "3.00000000"),
            ("∛(-8)", "-2.00000000"),
            ("∛0", "0.00000000"),
            ("∛2e-9", "0.00125992"),
            ("¹²√2", "1.05946309"),
            ("2^(1/2)", "1.41421356"),
            ("∛2 --digits 20", "1.25992104989487316476"),
            ("∛2 --epsilon 0.001", "1.260"),
            ("∛2 --start 1 --steps 1", "1.33333333"),
        ] {
            assert_eq!(result(&format!("heron {input}"))["value"], value, "{input}");
        }
    }

    #[test]
    fn digits_that_are_cut_off_are_not_said_to_be_those_of_the_rounded_sides() {
        let end = told(&open("heron ∛2 --digits 3").end().unwrap());
        assert!(end.starts_with("Cut off after 3 decimals") && end.contains("1.259"), "{end}");
    }

    #[test]
    fn what_has_no_root_or_takes_too_long_is_refused() {
        assert!(refusal("heron -16 --degree 4").contains("negative"));
        assert!(refusal("heron 2 --degree 1").contains("at least 2"));
        assert!(refusal("heron 2 --degree 3 --start 10^400").contains("--start"));
        assert!(refusal("heron 2 --degree 100 --digits 1000").contains("limit"));
    }
}
