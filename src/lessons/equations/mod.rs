//! What the extended algorithm solves.

mod congruence;
mod crt;
mod diophantine;
mod inverse;
mod xgcd;

use super::prelude::*;

pub const LESSONS: &[&Lesson] =
    &[&xgcd::LESSON, &inverse::LESSON, &congruence::LESSON, &diophantine::LESSON, &crt::LESSON];

#[cfg(test)]
mod tests {
    use super::*;
    use crate::i18n::Language;
    use crate::testing::commands::{open, result, steps};
    use crate::walkthrough::Verdict;

    #[test]
    fn every_step_of_an_odd_input_is_told_drawn_and_asked() {
        let pairs = ["0; 0", "0; 1", "1; 1", "-6; 6", "4; 31", "-2^70; 3"];
        let forms = [
            "lcm {}",
            "xgcd {}",
            "xgcd {} --method backward",
            "diophantine {}; 0",
            "diophantine 0; {}",
            "diophantine {}; 7",
            "gcd {} --method factors",
            "gcd 2; {} --method binary",
        ];
        let others = [
            "inverse 0 1",
            "inverse 0 40",
            "inverse 1 2 --method euclid",
            "inverse 6 10^40",
            "crt 5 mod 1",
            "crt 1 mod 10^40; 2 mod 3; 0 mod 40",
        ];
        let commands = forms.iter().flat_map(|form| pairs.map(|pair| form.replace("{}", pair)));
        for command in commands.chain(others.map(String::from)) {
            let run = open(&command);
            for (step, lang) in steps(&run).zip(Language::ALL.into_iter().cycle()) {
                assert!(
                    !run.scene(&step, 3, Dialect::Pseudo).narration.why.is_empty(),
                    "{command}"
                );
                if let Some(question) = step.question() {
                    assert_eq!(
                        question.judge(&question.right.typed, lang),
                        Verdict::Right,
                        "{command}"
                    );
                }
            }
        }
    }

    #[test]
    fn the_other_ways_to_the_gcd_agree_on_the_edge_cases() {
        for (input, gcd) in [
            ("0 0", "0"),
            ("0 -12", "12"),
            ("1 1", "1"),
            ("8 -8", "8"),
            ("12 0 18 30", "6"),
            ("10^18 1", "1"),
        ] {
            for method in ["binary", "factors"] {
                assert_eq!(
                    result(&format!("gcd {input} --method {method}"))["gcd"],
                    gcd,
                    "{input} {method}"
                );
            }
        }
    }
}
