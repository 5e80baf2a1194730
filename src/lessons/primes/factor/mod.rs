//! Prime factors by trial division, with the division ladder and the factor tree.

mod exercises;
mod picture;
mod program;
mod steps;
mod why;

use crate::lessons::parts::factors::{self, Factored};
use crate::lessons::parts::trials::prepare;
use crate::lessons::prelude::*;

pub static LESSON: Lesson = Lesson {
    aliases: &["factorise", "factorize", "zerlege", "primfaktoren", "primfaktorzerlegung"],
    forms: &[
        Form::new(Sign::Faint, "?", "$0")
            .when(|line| line.text().chars().all(|it| it.is_ascii_digit() || "^*+-!".contains(it))),
        // The answer. Without its space, the colon divides.
        Form::new(Sign::None, "? : _", "$1")
            .when(|line| line.text().contains(": ") && !line.text().contains(" :")),
    ],
    usage: "N",
    arrangement: Arrangement::Beside { percent: 58 },
    methods: &["odd", "primes"],
    settings: &[factors::TIMEOUT],
    examples: &[
        Example("classic", "330"),
        Example("repeats", "360"),
        Example("prime", "127"),
        Example("primes", "2431 --method primes"),
        Example("negative", "-45"),
        Example("euler", "2^32+1"),
        Example("word", "2^64-1"),
    ],
    solve: Some(|request| Ok(Factored::search(request)?.answer())),
    adopt: Some(factors::adopt),
    exercise: Some(exercises::numbered),
    book: Some(&exercises::BOOK),
    ..Lesson::new("factor", Topic::Primes, open)
};

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let (start, engine) = prepare(request)?;
    Ok(steps::start(start, engine))
}

/// One prime comes twice, since that is what is most often missed.
#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::i18n::Language::English;
    use crate::testing::commands::{
        argument, notes, open, question_at, refusal, result, step_at, steps,
    };
    use crate::walkthrough::Verdict;

    const WAYS: [&str; 5] =
        ["", "--method primes", "--method rho", "--recursive", "--recursive --method primes"];

    #[test]
    fn every_way_gives_the_same_factors_and_tells_each_step() {
        let cases = [
            ("1", json!([])),
            ("-1", json!(["-1"])),
            ("2", json!(["2"])),
            ("-16", json!(["-1", "2", "2", "2", "2"])),
            ("3^40", json!(vec!["3"; 40])),
            ("2^64-3", json!(["13", "3889", "364870227143809"])),
        ];
        for ((input, factors), way) in cases.iter().flat_map(|case| WAYS.map(|way| (case, way))) {
            let command = format!("factor {input} {way}");
            assert_eq!(&result(&command)["factors"], factors, "{command}");
            assert!(steps(&open(&command)).all(|step| !step.narration().why.is_empty()));
        }
    }

    #[test]
    fn a_prime_beyond_the_proof_is_called_probable() {
        for way in WAYS {
            let command = format!("factor 3*(2^89-1) {way}");
            assert_eq!(result(&command)["probable"], json!(["618970019642690137449562111"]));
            let end = open(&command).end().unwrap().narration();
            assert!(end.why.english().contains("probably"), "{command}");
        }
    }

    #[test]
    fn a_search_that_is_stopped_marks_the_rest() {
        for way in WAYS {
            let run = open(&format!("factor 4*(2^521-1)*(2^607-1) --timeout 0.02 {way}"));
            let answer = run.end().unwrap().answer();
            assert!(run.start.shortfall().is_some() && answer.shortfall.is_some());
            assert!(answer.printed(English).contains(": 2 2 ["), "{}", answer.printed(English));
        }
    }

    #[test]
    fn a_repeated_factor_that_is_missed_is_named() {
        let Verdict::Wrong(Some(diagnosis)) = question_at("factor 60", 2).judge("3; 10", English)
        else {
            panic!("no diagnosis")
        };
        assert!(diagnosis.english().contains("once more"));
    }

    #[test]
    fn a_trial_opens_into_the_rule_and_the_division() {
        let parts = notes(&step_at("factor 330", 3));
        assert_eq!(parts[..2], ["3 · 3 = 9 ≤ 165", "1 + 6 + 5 = 12"]);
        assert_eq!(parts[parts.len() - 2..], ["165 = 55 · 3, so yes", "165 ÷ 3 = 55"]);
    }

    #[test]
    fn the_reason_shows_why_the_search_ends() {
        assert!(argument("factor 330").contains(&"4 · 4 = 16 > 11".to_owned()));
    }

    #[test]
    fn what_cannot_be_stepped_through_is_refused() {
        assert!(refusal("factor 12 15").contains("--result"));
        assert!(refusal("factor 0").contains("Every prime divides 0"));
        assert!(refusal("factor 6 --timeout 0").contains("seconds"));
    }
}
