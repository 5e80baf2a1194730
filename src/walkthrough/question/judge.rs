//! Deciding whether a typed answer is right, and if not, which mistake it shows.

use super::{Form, Question, Reply};
use crate::i18n::Language;
use crate::input::{ErrorKind, Line, NumberKind, Value};
use crate::math::{BigRational, big};
use crate::refusal::{Refusal, refuse};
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

/// People write `3 R 2` for a quotient and a remainder.
const REMAINDER_WORDS: [&str; 4] = ["r", "rest", "rem", "remainder"];

#[derive(PartialEq)]
pub(super) enum Meaning {
    Numbers(Vec<BigRational>),
    Written(String),
}

impl Question {
    pub fn judge(&self, typed: &str, lang: Language) -> Verdict {
        let given = match self.meaning(typed, lang) {
            Ok(given) => given,
            Err(refusal) => return Verdict::Unreadable(refusal.message()),
        };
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

    fn meaning(&self, typed: &str, lang: Language) -> Result<Meaning, Refusal> {
        if let Form::Written(canonical) = &self.form {
            return canonical(&Line::typed(typed), lang).map(Meaning::Written);
        }
        let is_named =
            |choice: &Text| lang.write(choice).to_lowercase() == typed.trim().to_lowercase();
        if let Some(index) = self.choices.iter().position(is_named) {
            return Ok(Meaning::Numbers(vec![BigRational::from_integer((index + 1).into())]));
        }
        let line = Line::typed(&without_labels(typed));
        let usual =
            if self.right.typed.contains('/') { NumberKind::Decimal } else { NumberKind::Whole };
        let count = self.right.shown.len();
        let values = match line.values(lang.reading(usual), count..=count).map_err(Refusal::from) {
            Err(refusal)
                if count > 1
                    && matches!(refusal.reading_error(), Some(ErrorKind::TooFewValues { .. })) =>
            {
                return Err(refuse!("quiz-count", count = count));
            }
            values => values?,
        };
        let numbers: Vec<_> = values.iter().map(Value::rational).collect::<Result<_, _>>()?;
        let is_offered = |choice: usize| numbers == [BigRational::from_integer(choice.into())];
        match self.choices.len() {
            last @ 1.. if !(1..=last).any(is_offered) => Err(refuse!("quiz-choose", last = last)),
            _ => Ok(Meaning::Numbers(numbers)),
        }
    }
}

/// `3R2` and `q = 3, r = 2` become `3; 2`.
fn without_labels(typed: &str) -> String {
    let mut bare = String::new();
    let mut rest = typed;
    while let Some(start) = rest.find(char::is_alphabetic) {
        let (before, from_word) = rest.split_at(start);
        let after = from_word.trim_start_matches(char::is_alphabetic);
        let word = &from_word[..from_word.len() - after.len()];
        let value = after.trim_start().strip_prefix('=');
        let is_label = value.is_some() || REMAINDER_WORDS.contains(&word.to_lowercase().as_str());
        bare.extend([before, if is_label { ";" } else { word }]);
        rest = value.unwrap_or(after);
    }
    let values = bare + rest;
    let values = values.split(';').map(|value| value.trim().trim_end_matches(','));
    values.filter(|value| !value.is_empty()).collect::<Vec<_>>().join("; ")
}

fn exact_values(reply: &Reply) -> Vec<BigRational> {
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
    use crate::testing::commands::question_at;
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
        for typed in ["3 2", "3, 2", "3,2", "3; 2", "3 R 2", "3 Rest 2", "3r2", "q = 3, r = 2"] {
            assert_eq!(division.judge(typed, Language::German), Verdict::Right, "{typed}");
        }
        assert!(matches!(division.judge("3", Language::English), Verdict::Unreadable(_)));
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
