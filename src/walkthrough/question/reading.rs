//! Reading an answer as a teacher would: `2*46`, `3 Rest 2`, `q = 3, r = 2`, or the whole line.

use super::{Form, Meaning, Question};
use crate::i18n::Language;
use crate::input::{ErrorKind, Line, NumberKind, Value, units};
use crate::math::BigRational;
use crate::refusal::{Refusal, refuse};
use crate::scene::Text;

const REMAINDER_WORDS: [&str; 4] = ["r", "rest", "rem", "remainder"];

impl Question {
    /// Where no reading works, the refusal is that of the plainest.
    pub(super) fn meaning(&self, typed: &str, lang: Language) -> Result<Meaning, Refusal> {
        let is_named =
            |choice: &Text| lang.write(choice).to_lowercase() == typed.trim().to_lowercase();
        if let Some(index) = self.choices.iter().position(is_named) {
            return Ok(Meaning::Numbers(vec![BigRational::from_integer((index + 1).into())]));
        }
        if self.right.shown.len() > 1 && is_decimal(typed.trim(), lang) {
            return Err(refuse!("quiz-decimal", typed = typed.trim()));
        }
        let plainest = match self.form {
            Form::Written(_) => self.values(typed, lang),
            Form::Numbers { .. } => self.values(&without_words(typed, ""), lang),
        };
        plainest.or_else(|refusal| {
            let line = lang.write(&self.line);
            let others = in_blanks(typed, &line).into_iter().chain([typed.to_owned()]);
            others
                .map(|it| self.values(&without_words(&it, &line), lang))
                .find_map(Result::ok)
                .ok_or(refusal)
        })
    }

    fn values(&self, typed: &str, lang: Language) -> Result<Meaning, Refusal> {
        let line = Line::typed(typed);
        let count = self.right.shown.len();
        let read = match &self.form {
            Form::Written(canonical) => canonical(&line, lang).map(Meaning::Written),
            Form::Numbers { .. } => self.numbers_in(&line, lang).map(Meaning::Numbers),
        };
        read.map_err(|refusal| match refusal.reading_error() {
            Some(ErrorKind::TooFewValues { .. }) => refuse!("quiz-count", count),
            _ => refusal,
        })
    }

    fn numbers_in(&self, line: &Line, lang: Language) -> Result<Vec<BigRational>, Refusal> {
        let usual =
            if self.right.typed.contains('/') { NumberKind::Decimal } else { NumberKind::Whole };
        let count = self.right.shown.len();
        let values = line.values(lang.reading(usual), count..=count)?;
        let numbers: Vec<_> = values.iter().map(Value::rational).collect::<Result<_, _>>()?;
        let is_offered = |choice: usize| numbers == [BigRational::from_integer(choice.into())];
        match self.choices.len() {
            last @ 1.. if !(1..=last).any(is_offered) => Err(refuse!("quiz-choose", last)),
            _ => Ok(numbers),
        }
    }
}

fn is_decimal(typed: &str, lang: Language) -> bool {
    let mark = lang.reading(NumberKind::Decimal).decimal_mark;
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let parts = typed.trim_start_matches(['-', '−']).split_once(mark);
    parts.is_some_and(|(whole, decimals)| is_digits(whole) && is_digits(decimals))
}

/// The values in the blanks, if what was typed is the question's line or the part with the blanks.
fn in_blanks(typed: &str, line: &str) -> Option<String> {
    let blanks = &line[line.find('?')?..=line.rfind('?')?];
    let typed = Line::typed(typed);
    let shape = typed.shape();
    [line, blanks].iter().find_map(|pattern| shape.gaps(pattern)).map(|values| values.join("; "))
}

/// `3R2` and `q = 3, r = 2` become `3; 2`. A unit that the question's line has is dropped.
fn without_words(typed: &str, line: &str) -> String {
    let is_letter = |letter: char| letter.is_alphabetic() || "€$£₹²³".contains(letter);
    let line_units =
        line.split(|letter| !is_letter(letter)).filter(|word| units::named(word).is_some());
    let mut typed = typed.to_owned();
    for unit in line_units {
        let words = typed.split_inclusive(|letter| !is_letter(letter));
        typed = words
            .map(|word| {
                word.strip_prefix(unit).filter(|rest| !rest.starts_with(is_letter)).unwrap_or(word)
            })
            .collect();
    }
    without_labels(&typed)
}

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
