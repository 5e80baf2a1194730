//! Division with remainder, as jumps along a number line.

mod exercises;
mod picture;
mod steps;
mod why;

use steps::DivideLesson;

use crate::lessons::parts::division;
use crate::lessons::parts::lengths::{Lengths, adopt_pair};
use crate::lessons::prelude::*;
use crate::math::Euclidean;
use crate::walkthrough::task::doubt_about_sums;

pub static LESSON: Lesson = Lesson {
    aliases: &["teile", "division"],
    forms: &[
        Form::new(Sign::Clear, "? : ?", "$1; $2").doubting(doubt_about_sums),
        Form::new(Sign::Clear, "? : ? = _", "$1; $2"),
        Form::new(Sign::Faint, "? mod ?", "$1; $2").doubting(|_| Some(say!("doubt-remainder"))),
        Form::new(Sign::Faint, "# / #", "$1; $2").when(|line| !line.text().contains(['√', '∛'])),
    ],
    usage: "A B",
    methods: &["jump"],
    reports_default_method: false,
    examples: &[
        Example("classic", "17 5"),
        Example("exact", "84 12"),
        Example("negative", "-17 5"),
        Example("small", "3 7"),
        Example("far", "1071 13"),
        Example("negative-divisor", "17 -5"),
    ],
    solve: Some(division::solve),
    adopt: Some(|numbers| adopt_pair(numbers).filter(|_| !numbers[1].vanishes())),
    exercise: Some(exercises::numbered),
    book: Some(&exercises::BOOK),
    ..Lesson::new("divide", Topic::Divisors, open)
};

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let (lengths, divisor) = Lengths::read(request, 2..=2)?;
    let walkthrough = match lengths {
        Lengths::Whole(numbers) => DivideLesson::start(numbers),
        Lengths::Other(numbers) => DivideLesson::start(numbers),
    };
    walkthrough.ok_or_else(|| refuse!("divide-by-zero").at(divisor))
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::i18n::Language;
    use crate::testing::commands::{notes, open, refusal, result, step_at, working};

    #[test]
    fn the_remainder_is_never_negative() {
        for (input, quotient, remainder) in [
            ("17 5", "3", "2"),
            ("-17 5", "-4", "3"),
            ("17 -5", "-3", "2"),
            ("-17 -5", "4", "3"),
            ("0 5", "0", "0"),
            ("7/2 3/4", "4", "1/2"),
            ("-7/2 -3/4", "5", "1/4"),
            ("3/2 1/2", "3", "0"),
        ] {
            assert_eq!(
                result(&format!("divide {input}")),
                json!({"quotient": quotient, "remainder": remainder})
            );
        }
    }

    #[test]
    fn the_working_ends_as_the_schoolbook_writes_it() {
        let end = open("divide 17 5").end().unwrap();
        let last = Language::ALL.map(|lang| working(&end, lang).pop().unwrap());
        assert_eq!(last, ["17 ÷ 5 = 3 remainder 2", "17 : 5 = 3 Rest 2"]);
    }

    #[test]
    fn only_a_negative_number_gets_the_loop_that_jumps_left() {
        let listing = |command| open(command).start.code().source.english();
        assert!(!listing("divide 17 5").contains("r < 0"));
        assert!(!listing("divide -17 5").contains("r ≥ b"));
    }

    #[test]
    fn a_long_way_opens_into_long_division() {
        let chunks =
            ["80 · 13 = 1040", "1071 − 1040 = 31", "2 · 13 = 26", "31 − 26 = 5", "80 + 2 = 82"];
        assert_eq!(notes(&step_at("divide 1071 13", 1))[2..7], chunks);
    }

    #[test]
    fn a_quotient_of_lengths_has_no_unit() {
        let end = open("divide 17m 5m").end().unwrap();
        assert_eq!(working(&end, Language::English).pop().unwrap(), "17 m ÷ 5 m = 3 remainder 2 m");
    }

    #[test]
    fn a_comparison_counts_the_jumps_that_are_taken_at_once() {
        assert_eq!(result("compare divide 10^9 7")["methods"][0]["cost"], "142857142");
    }

    #[test]
    fn dividing_by_zero_is_refused() {
        assert!(refusal("divide 1 0").contains("by 0"));
    }
}
