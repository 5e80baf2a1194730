//! Deciding whether a typed answer is right, and if not, which mistake it shows.

use super::{Form, Meaning, Question, Reply};
use crate::i18n::Language;
use crate::math::{BigRational, big};
use crate::refusal::refuse;
use crate::scene::scripts::unraised;
use crate::scene::{Text, ToText};
use crate::walkthrough::numbers;

#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    Right,
    /// Valid, though not the answer that the step goes on with.
    RightToo,
    /// With the diagnosis, where one fits.
    Wrong(Option<Text>),
    /// Not an answer at all, and why. It does not count as a mistake.
    Unreadable(Text),
}

impl Question {
    pub fn judge(&self, typed: &str, lang: Language) -> Verdict {
        let given = match self.meaning(typed, lang) {
            Ok(given) => given,
            Err(refusal) => return Verdict::Unreadable(refusal.message()),
        };
        match self.verdict(given) {
            Verdict::Right | Verdict::RightToo if self.is_copied(typed, lang) => {
                Verdict::Unreadable(refuse!("quiz-work-out").message())
            }
            verdict => verdict,
        }
    }

    /// Whether it is the calculation of the question's line again, and not its result.
    fn is_copied(&self, typed: &str, lang: Language) -> bool {
        let numerals = |text: &str| -> Vec<String> {
            let digits: String = text
                .chars()
                .map(|it| unraised(it).map_or(it.to_string(), |digit| format!(" {digit}")))
                .collect();
            let mut numerals: Vec<String> = digits
                .split(|it: char| !it.is_ascii_digit())
                .filter(|it| !it.is_empty())
                .map(str::to_owned)
                .collect();
            numerals.sort();
            numerals
        };
        let given = numerals(typed.rsplit(['=', '≈']).next().unwrap_or(typed));
        let is_result = [self.right.typed.clone(), lang.write(&Text::join(&self.right.shown, " "))]
            .iter()
            .any(|right| numerals(right) == given);
        let line = lang.write(&self.line);
        let mut asked = line.split(['=', '≈', '≡']).filter(|side| !side.contains('?'));
        given.len() > 1 && !is_result && asked.any(|side| numerals(side) == given)
    }

    pub(super) fn verdict(&self, given: Meaning) -> Verdict {
        if self.agrees(&given, &self.right) {
            return Verdict::Right;
        }
        if self.alternatives.as_ref().is_some_and(|holds| holds(&given)) {
            return Verdict::RightToo;
        }
        let slip = self.slips.iter().find(|slip| match (&slip.akin, &given) {
            (Some(akin), Meaning::Numbers(numbers)) if akin(numbers) => true,
            _ => self.agrees(&given, &slip.reply),
        });
        match (slip, &self.form, given) {
            (None, &Form::Numbers { places: Some(places) }, Meaning::Numbers(given))
                if self.is_right_but_short(&given, places) =>
            {
                Verdict::Unreadable(refuse!("quiz-more-places", places = places).message())
            }
            _ => Verdict::Wrong(slip.map(|slip| slip.diagnosis.clone())),
        }
    }

    fn is_right_but_short(&self, given: &[BigRational], places: u32) -> bool {
        let to_places = |value: &BigRational, places| {
            BigRational::new(numbers::rounded(value, places), big::ten_to(places))
        };
        (1..places).any(|fewer| {
            exact_values(&self.right)
                .iter()
                .map(|right| to_places(right, fewer))
                .eq(given.iter().cloned())
        })
    }

    fn agrees(&self, given: &Meaning, reply: &Reply) -> bool {
        match (&self.form, given) {
            (Form::Numbers { places: Some(places) }, Meaning::Numbers(given)) => {
                let rounded = |value: &BigRational| numbers::rounded(value, *places);
                given.iter().map(rounded).eq(exact_values(reply).iter().map(rounded))
            }
            (_, Meaning::Numbers(given)) => {
                given.iter().map(BigRational::to_string).eq(reply.typed.split("; "))
            }
            (_, written) => {
                self.meaning(&reply.typed, Language::English).is_ok_and(|meant| meant == *written)
            }
        }
    }
}

pub(super) fn exact_values(reply: &Reply) -> Vec<BigRational> {
    reply.typed.split("; ").filter_map(|value| value.parse().ok()).collect()
}

/// A reply's values as short fractions, or else as decimals.
pub fn readable(reply: &Reply, places: u32) -> Vec<Text> {
    let show = |value: &BigRational| {
        if value.denom().bits() <= 20 { value.text() } else { numbers::decimal(value, places) }
    };
    exact_values(reply).iter().map(show).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::commands::{open, question_at, steps};
    use crate::walkthrough::question::Wording;

    #[test]
    fn any_equal_form_is_right() {
        let mean = question_at("heron 2", 2);
        for typed in ["3/2", "1,5", "1.5", "6/4", "1.50", "x = 1,5"] {
            assert_eq!(
                Language::ALL.map(|lang| mean.judge(typed, lang)),
                [Verdict::Right, Verdict::Right],
                "{typed}"
            );
        }
        let side = question_at("heron 2", 3);
        assert_eq!(side.judge("1.3333", Language::English), Verdict::Right);
        assert!(matches!(side.judge("1.33", Language::English), Verdict::Unreadable(_)));
        assert_eq!(side.judge("1.34", Language::English), Verdict::Wrong(None));
    }

    #[test]
    fn quotient_and_remainder_are_read_as_people_write_them() {
        let division = question_at("gcd 17 5", 1);
        for typed in [
            "3 2",
            "3, 2",
            "3; 2",
            "3 R 2",
            "3 Rest 2",
            "3r2",
            "q = 3, r = 2",
            "3*5+2",
            "17 = 3 · 5 + 2",
        ] {
            assert_eq!(division.judge(typed, Language::German), Verdict::Right, "{typed}");
        }
        assert!(matches!(division.judge("3", Language::English), Verdict::Unreadable(_)));
    }

    #[test]
    fn a_decimal_is_never_a_quotient_and_a_remainder() {
        let division = question_at("divide 31 10", 3);
        assert!(matches!(division.judge("3,1", Language::German), Verdict::Unreadable(_)));
        assert!(matches!(division.judge("3.1", Language::English), Verdict::Unreadable(_)));
    }

    #[test]
    fn an_answer_may_be_written_as_a_teacher_would_write_it() {
        let product = steps(&open("factor 92")).find_map(|step| step.question()).unwrap();
        for typed in ["2*46", "2x46", "2 · 46", "92 = 2 × 46", "2 46"] {
            assert_eq!(product.judge(typed, Language::English), Verdict::Right, "{typed}");
        }
        for (question, typed) in [
            (question_at("heron 2", 2), "1 1/2"),
            (question_at("heron 2", 2), "1½"),
            (question_at("gcd 54m 42m", 1), "1 R 12 m"),
            (question_at("gcd x^2+3x+2; x^2-1", 1), "1 Rest 3x+3"),
        ] {
            assert_eq!(question.judge(typed, Language::German), Verdict::Right, "{typed}");
        }
    }

    #[test]
    fn retyping_the_question_is_no_answer() {
        for (command, step, typed) in [
            ("heron 2", 2, "(2+1)/2"),
            ("heron 2", 2, "(1 + 2) / 2"),
            ("heron 2", 3, "2/(3/2)"),
            ("gcd 44 12 --method subtract", 1, "44-12"),
        ] {
            let verdict = question_at(command, step).judge(typed, Language::English);
            assert!(matches!(verdict, Verdict::Unreadable(_)), "{typed}");
        }
    }

    #[test]
    fn a_number_that_is_no_choice_is_no_mistake() {
        let wording = Wording { prompt: Text::default(), hints: Default::default() };
        let question = Question::choice(wording, vec!["yes".text(), "no".text()], 2);
        let verdict = |typed| question.judge(typed, Language::English);
        assert_eq!([verdict("No"), verdict("1")], [Verdict::Right, Verdict::Wrong(None)]);
        assert!(matches!(verdict("3"), Verdict::Unreadable(_)));
    }

    #[test]
    fn a_negative_value_after_an_operator_gets_brackets() {
        let division = question_at("gcd 17 5", 1);
        assert_eq!(division.filled(&Reply::of([-4, -3])).to_string(), "17 = −4 · 5 + (−3)");
    }

    #[test]
    fn a_whole_kind_of_mistake_gets_its_diagnosis() {
        let Verdict::Wrong(Some(diagnosis)) =
            question_at("gcd 17 5", 1).judge("1 12", Language::English)
        else {
            panic!()
        };
        assert!(diagnosis.english().contains("smaller than 5"), "{diagnosis}");
    }
}
