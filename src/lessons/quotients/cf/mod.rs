//! Continued fractions, with their convergents.

mod notation;
mod questions;
mod stage;
mod steps;
mod tiling;
mod why;

use num_integer::Integer;
use num_traits::{Signed, Zero};

use crate::lessons::parts::expansion;
use crate::lessons::prelude::*;

pub static LESSON: Lesson = Lesson {
    forms: &[
        Form::new(Sign::Faint, "x = ?", "$1")
            .when(|line| line.letters().iter().all(|letter| "xe".contains(*letter))),
        Form::new(Sign::Faint, "?", "$0")
            .when(|line| ["pi", "π", "phi", "φ", "e"].contains(&line.text())),
    ],
    aliases: &["kettenbruch"],
    usage: "X",
    settings: &[Setting::value("terms", "N")],
    examples: &[
        Example("fraction", "43/30"),
        Example("pi", "pi --terms 5"),
        Example("year", "365.2422"),
        Example("root", "sqrt(23)"),
        Example("golden", "phi --terms 8"),
        Example("e", "e --terms 12"),
        Example("negative", "-7/3"),
    ],
    solve: Some(|request| Ok(expansion::read(request)?.1.answer())),
    adopt: Some(adopt),
    exercise: Some(exercise),
    ..Lesson::new("cf", Topic::Quotients, open)
};

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let (value, expansion) = expansion::read(request)?;
    Ok(steps::start(&value, expansion))
}

fn adopt(numbers: &[BigInt]) -> Option<String> {
    match numbers {
        [a] if !a.is_negative() => Some(format!("sqrt({a})")),
        [a, b, ..] if !b.is_zero() => Some(format!("{}/{}", a * b.signum(), b.abs())),
        _ => None,
    }
}

fn exercise(dice: &mut Dice, level: Level) -> String {
    if level == Level::Hard {
        // The roots of m² + k have short periods where k divides 2m.
        let root = dice.roll(2..=9);
        return format!("sqrt({})", root * root + dice.roll(2..=2 * root).gcd(&(2 * root)));
    }
    let (a, b) = dice.euclid_pair(1, level.pick([3, 5, 5]), 4);
    format!("{a}/{b}")
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::testing::commands::{notes, open, refusal, result, step_at, told, working};

    #[test]
    fn a_surd_is_rationalised_line_by_line() {
        let notes = notes(&step_at("cf sqrt(23)", 2));
        let lines = ["x₁ − 1 = (√23 − 3)/7", "(√23 − 3)(√23 + 3) = 23 − 9 = 14"];
        assert!(lines.iter().all(|line| notes.contains(&line.to_string())), "{notes:?}");
    }

    #[test]
    fn a_convergent_comes_from_the_two_before_it() {
        assert!(told(&step_at("cf 43/30", 3)).contains("(3 · 3 + 1)/(3 · 2 + 1) = 10/7"));
    }

    #[test]
    fn the_table_goes_on_past_the_period() {
        let rows = working(&open("cf sqrt(2)").end().unwrap(), Default::default());
        assert!(rows.iter().any(|row| row.contains("p: 41   q: 29")), "{rows:?}");
    }

    #[test]
    fn a_tiny_number_has_the_whole_part_zero() {
        assert_eq!(result("cf exp(-16000) --terms 1")["terms"], json!(["0"]));
    }

    #[test]
    fn every_kind_of_number_gives_its_terms_and_period() {
        let cases = [
            ("0", json!(["0"]), json!([])),
            ("-7/3", json!(["-3", "1", "2"]), json!([])),
            ("0.5", json!(["0", "2"]), json!([])),
            ("sqrt(49)", json!(["7"]), json!([])),
            ("phi", json!(["1"]), json!(["1"])),
            ("sqrt(2) --terms 6", json!(["1"]), json!(["2"])),
            ("sqrt(23) --terms 3", json!(["4", "1", "3"]), json!([])),
            ("-pi --terms 4", json!(["-4", "1", "6", "15"]), json!([])),
        ];
        for (input, terms, period) in cases {
            let result = result(&format!("cf {input}"));
            assert_eq!((&result["terms"], &result["period"]), (&terms, &period), "{input}");
        }
    }

    #[test]
    fn a_term_that_never_settles_is_not_guessed() {
        let end = open("cf 5/2*log(e)").end().unwrap();
        assert!(end.shortfall().is_some());
        assert_eq!(end.answer().printed(crate::i18n::Language::English), "[2; …]");
    }

    #[test]
    fn a_very_long_period_is_refused_by_its_limit() {
        assert!(refusal("cf sqrt(7^3001)").contains("--terms"));
    }

    #[test]
    fn the_year_gives_leap_rules() {
        let told = crate::testing::commands::steps(&open("cf 365.2422")).nth(4).unwrap();
        assert!(told.narration().why.english().contains("8 leap days in 33 years"));
    }
}
