//! The numbers as they were typed, the limits of the search, and its answer.

use num_traits::{Signed, Zero};

use crate::engine::relation::{
    Error, Event, MOST_DIGITS, MOST_NUMBERS, MOST_SPREAD, Method, Relation, digits_needed,
};
use crate::input::{ErrorKind, Value};
use crate::lessons::parts::matrices::{combination, indexed, sum};
use crate::lessons::prelude::*;
use crate::math::log10;
use crate::math::real::Real;

const USUAL_COEFFICIENT: u32 = 1000;
/// A longer expression goes by its letter.
const LONGEST_NAME: usize = 24;
/// An equation in which the expressions take more room than this is written with letters.
const LONGEST_EQUATION: usize = 64;

pub struct Problem {
    /// Each number as it was typed, if that is short.
    pub sources: Vec<Option<String>>,
    /// Each number to about twelve decimals.
    pub values: Vec<BigRational>,
    pub max_coefficient: BigInt,
    /// Whether a typed decimal leaves fewer digits than were asked for.
    pub is_blunted: bool,
    /// That of the language in which the numbers were typed.
    decimal_mark: char,
}

impl Problem {
    /// The problem, and the engine before its first step.
    pub fn read(request: &Request) -> Result<(Self, Relation), Refusal> {
        let typed = request.list(NumberKind::Decimal, 2..=MOST_NUMBERS)?;
        typed
            .iter()
            .filter_map(|value| value.doubt_about_e(&request.line))
            .for_each(|doubt| request.remarks.doubt(doubt));
        let max_coefficient = request
            .setting("max-coefficient", NumberKind::Whole, |value| Ok(value.integer()?))?
            .unwrap_or(USUAL_COEFFICIENT.into());
        let digits = request
            .count("digits", 1..=MOST_DIGITS.into())?
            .map_or_else(|| digits_needed(typed.len(), &max_coefficient), |digits| digits as u32);
        let method = if request.method() == Some("lll") { Method::Lll } else { Method::Pslq };

        let mut numbers = Vec::new();
        let mut values = Vec::new();
        for value in &typed {
            request.budget.check()?;
            let number = value.real()?;
            values
                .push(approximation(&number).map_err(|kind| Refusal::from(kind).at(value.span()))?);
            numbers.push(number);
        }
        let engine = Relation::new(numbers, method, digits, max_coefficient.clone())
            .map_err(|error| refusal(error, &typed))?;
        let source = |value: &Value| {
            Some(value.source().to_owned()).filter(|source| source.chars().count() <= LONGEST_NAME)
        };
        let sources = typed.iter().map(source).collect();
        let is_blunted = engine.digits() < digits;
        let decimal_mark = request.lang.decimal_mark();
        Ok((Self { sources, values, max_coefficient, is_blunted, decimal_mark }, engine))
    }

    /// The logarithm of the bound that ends the search: coefficients up to c give a length of up to c·√n.
    pub fn goal(&self) -> f64 {
        log10(&self.max_coefficient) + (self.values.len() as f64).log10() / 2.0
    }

    pub fn name(&self, index: usize) -> Text {
        let Some(source) = &self.sources[index] else { return indexed("x", index) };
        // As a number, a decimal gets the mark of the language that it is shown in.
        match source.split_once(self.decimal_mark) {
            Some((whole, decimals))
                if (whole.to_owned() + decimals).bytes().all(|it| it.is_ascii_digit()) =>
            {
                Text::number(&format!("{whole}.{decimals}"))
            }
            _ => Text::symbols(source),
        }
    }

    /// `π/4 − 4·atan(1/5) + atan(1/239)`.
    pub fn sum(&self, coefficients: &[BigInt]) -> Text {
        let factor = |index: usize| match &self.sources[index] {
            Some(source) if needs_brackets(source) => formula!("({})", self.name(index)),
            _ => self.name(index),
        };
        let term = |(index, times): (usize, &BigInt)| {
            let product = match self.sources[index].as_deref() {
                Some("1") => times.abs().text(),
                _ => combination([(&times.abs(), factor(index))]),
            };
            (times.is_negative(), product)
        };
        let written =
            sum(coefficients.iter().enumerate().filter(|(_, times)| !times.is_zero()).map(term));
        // A single term is a zero, and `0 = 0` would not say which number is meant.
        let terms = coefficients.iter().filter(|times| !times.is_zero()).count();
        match written.width() {
            ..=LONGEST_EQUATION if terms > 1 => written,
            _ => combination(coefficients.iter().zip((0..).map(|index| indexed("x", index)))),
        }
    }
}

fn approximation(number: &Real) -> Result<BigRational, ErrorKind> {
    const BITS: u64 = 40;
    match number.rational() {
        Some(fraction) => Ok(fraction),
        None => Ok(number.enclose(BITS)?.lower()),
    }
}

/// Whether a sign or a space stands outside all brackets.
fn needs_brackets(source: &str) -> bool {
    let mut depth = 0;
    source.chars().any(|letter| {
        depth += i32::from(letter == '(') - i32::from(letter == ')');
        depth == 0 && "+-−– ".contains(letter)
    })
}

fn refusal(error: Error, typed: &[Value]) -> Refusal {
    match error {
        Error::TooFewNumbers | Error::TooManyNumbers => {
            refuse!("relation-bad-count", limit = MOST_NUMBERS)
        }
        Error::Digits => {
            Refusal::from(ErrorKind::TooLarge { limit: MOST_DIGITS.into() }).in_setting("digits")
        }
        Error::Coefficient => {
            refuse!("relation-bad-coefficient", limit = MOST_DIGITS).in_setting("max-coefficient")
        }
        Error::Spread => refuse!("relation-spread", limit = MOST_SPREAD),
        Error::Number { number, cause } => {
            let span = typed.get(number).map(Value::span).unwrap_or_default();
            Refusal::from(ErrorKind::from(cause)).at(span)
        }
    }
}

/// The answer that the last event gives.
pub fn answer(last: &Event) -> Answer {
    let listed =
        |coefficients: &[BigInt]| Text::join(coefficients.iter().map(BigInt::to_string), " ");
    let none = |plain: Text| Answer::new(plain).with("coefficients", &None::<BigInt>);
    match last {
        Event::Found { coefficients, evidence, digits, .. } => Answer::new(listed(coefficients))
            .with("coefficients", coefficients)
            .with("evidence", evidence)
            .with("digits", digits),
        Event::NotFound { bound, excluded, out_of_digits, larger } => {
            let plain = match larger {
                Some(larger) => say!("relation-answer-larger", larger = listed(larger)),
                None if excluded.is_zero() => say!("relation-answer-nothing"),
                None if *out_of_digits => say!("relation-answer-undecided", excluded),
                None => say!("relation-answer-none", excluded),
            };
            none(plain)
                .with("bound", bound)
                .with("excluded", excluded)
                .with("out_of_digits", out_of_digits)
                .with("larger", larger)
        }
        _ => unreachable!("a search ends with a find or without one"),
    }
}
