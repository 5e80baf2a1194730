//! Euclid's algorithm on whole numbers and fractions, by division and by subtraction.

mod exercises;
mod picture;
mod progress;
mod steps;
mod subtraction_steps;
mod why;

use crate::lessons::parts::gcd::{MOST_NUMBERS, Problem, adopt, solve};
use crate::lessons::parts::lengths::{DrawnLength, Lengths};
use crate::lessons::prelude::*;

pub static LESSON: Lesson = Lesson {
    aliases: &["ggt", "hcf", "gcf"],
    forms: &[Form::new(Sign::None, "(_) = _", "($1)")],
    usage: "A B [C…]",
    methods: &["divide", "subtract"],
    examples: &[
        Example("floor", "44 12"),
        Example("subtracting", "44 12 --method subtract"),
        Example("coprime", "35 24"),
        Example("classic", "1071 1029"),
        Example("fibonacci", "89 55"),
        Example("three", "84 126 105"),
        Example("fractions", "3/4 1/2"),
        Example("huge", "2^99-1 2^60-1"),
        Example("units", "1.2m 45cm"),
    ],
    default_example: 3,
    solve: Some(solve),
    adopt: Some(adopt),
    exercise: Some(exercises::numbered),
    book: Some(&exercises::BOOK),
    ..Lesson::new("gcd", Topic::Divisors, open)
};

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    fn start<L: DrawnLength>(numbers: Vec<L>, method: Option<&str>) -> Walkthrough {
        match method {
            Some("subtract") => subtraction_steps::start(Problem::new(numbers)),
            _ => steps::start(Problem::new(numbers)),
        }
    }
    Ok(match Lengths::read(request, 2..=MOST_NUMBERS)?.0 {
        Lengths::Whole(numbers) => start(numbers, request.method()),
        Lengths::Other(numbers) => start(numbers, request.method()),
    })
}

#[cfg(test)]
mod tests {
    use crate::testing::commands::{
        argument, notes, open as open_run, refusal, request, result, step_at,
    };
    use crate::walkthrough::Run;

    #[test]
    fn what_would_take_minutes_step_by_step_is_left_to_the_fast_route() {
        let solved = |command| Run::solve(request(command));
        assert!(refusal("gcd 1/10^2000 1/2").contains("2000 digits"));
        assert_eq!(
            solved("gcd 10^2000/3 2/9").unwrap().printed(crate::i18n::Language::English),
            "2/9"
        );
        assert_eq!(solved("gcd 10^20000 6").unwrap().printed(crate::i18n::Language::English), "2");
        assert!(solved("gcd 10^20000 6 --method divide").is_err());
    }

    #[test]
    fn a_division_opens_into_its_lines_and_its_scrap_paper() {
        let step = step_at("gcd 44 12", 2);
        let scrap = ["1 · 8 = 8", "2 · 8 = 16", "12 − 8 = 4"];
        let lines = ["12 = 1 · 8 + 4", "a was 12, now 8", "b was 8, now 4"];
        assert_eq!(notes(&step), [&["8 ≠ 0, so go on"][..], &scrap, &lines].concat());
        assert_eq!(step.parts()[4].inner.as_ref().unwrap().args, ["divide", "12", "8"]);
    }

    #[test]
    fn the_end_marks_the_test_and_returns_the_a_that_is_shown() {
        let code = open_run("gcd 44 12").end().unwrap().code();
        let variables: Vec<String> = code.variables.iter().map(|it| it.text.english()).collect();
        assert_eq!(
            (code.ran, variables),
            (vec![0, 4], ["a = 4", "b = 0", "r = 0"].map(String::from).into())
        );
    }

    #[test]
    fn the_reason_goes_both_ways() {
        let lines = argument("gcd 44 12");
        assert!(
            lines[0].ends_with("44 − 3 · 12 = 8") && lines[1].ends_with("3 · 12 + 8 = 44"),
            "{lines:?}"
        );
        assert_eq!(lines[2], "gcd(44, 12) = gcd(12, 8) = gcd(8, 4) = gcd(4, 0) = 4");
    }

    #[test]
    fn both_methods_and_the_fast_route_agree_on_the_edge_cases() {
        let cases = [
            ("0 0", "0"),
            ("0 5", "5"),
            ("6 0", "6"),
            ("-3 9", "3"),
            ("3 -3", "3"),
            ("10 20 30", "10"),
            ("0 0 -4", "4"),
            ("3/4 -1/6 2", "1/12"),
            ("10^18 1", "1"),
        ];
        for (input, gcd) in cases {
            for method in ["", "--method divide", "--method subtract"] {
                assert_eq!(
                    result(&format!("gcd {input} {method}"))["gcd"],
                    gcd,
                    "{input} {method}"
                );
            }
        }
    }
}
