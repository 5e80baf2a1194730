//! What the lessons on whole numbers and fractions share.

use std::ops::{Range, RangeInclusive};

use super::lists::abridged;
use crate::input::{Amount, Amounts, Value};
use crate::lessons::prelude::*;
use crate::math::{Length, Quantity, big, with_point};
use crate::walkthrough::Purpose;
use crate::walkthrough::numbers::{fraction_ratio, rounded};

/// For all numerators and denominators together. Every step brings its fractions to lowest terms.
const MOST_FRACTION_DIGITS: usize = 2000;

/// Plain whole numbers are kept apart because arithmetic on them is much faster.
pub enum Lengths {
    Whole(Vec<BigInt>),
    /// Fractions, decimals, or amounts in one unit.
    Other(Vec<Quantity>),
}

impl Lengths {
    /// Also gives the place of the last in the input.
    pub fn read(
        request: &Request,
        count: RangeInclusive<usize>,
    ) -> Result<(Self, Range<usize>), Refusal> {
        let (quantities, last) = quantities(request, count)?;
        let is_plain = |it: &Quantity| it.value.is_integer() && it.unit.is_none();
        if quantities.iter().all(is_plain) {
            let numbers = quantities.into_iter().map(|it| it.value.into_raw().0);
            return Ok((Self::Whole(numbers.collect()), last));
        }
        let parts = quantities.iter().flat_map(|it| [it.value.numer(), it.value.denom()]);
        let digits: usize = parts.map(big::digit_count).sum();
        if request.purpose != Purpose::Result && digits > MOST_FRACTION_DIGITS {
            let refusal = refuse!("gcd-fractions-too-long", limit = MOST_FRACTION_DIGITS);
            return Err(refusal.at(0..request.line.text().len()));
        }
        Ok((Self::Other(quantities), last))
    }
}

/// The values as they were typed, and the place of the last.
pub fn quantities(
    request: &Request,
    count: RangeInclusive<usize>,
) -> Result<(Vec<Quantity>, Range<usize>), Refusal> {
    if request.line.has_units() {
        return amounts(request, count);
    }
    let values = request.list(NumberKind::Whole, count)?;
    let is_decimal =
        values.iter().any(Value::has_decimal_mark) && !values.iter().any(Value::has_fraction_bar);
    let quantity =
        |value: &Value| Ok(Quantity { value: value.rational()?, unit: None, is_decimal });
    let quantities = values.iter().map(quantity).collect::<Result<_, Refusal>>()?;
    Ok((quantities, values.last().map_or(0..0, Value::span)))
}

fn amounts(
    request: &Request,
    count: RangeInclusive<usize>,
) -> Result<(Vec<Quantity>, Range<usize>), Refusal> {
    let Amounts { unit, amounts, has_fractions } =
        request.line.amounts(request.reading(NumberKind::Whole), count)?;
    let quantity = |amount: &Amount| Quantity {
        value: amount.value.clone(),
        unit: Some(unit),
        is_decimal: !has_fractions,
    };
    let conversion = |amount: &Amount| {
        formula!("{} = {}", request.line.text()[amount.span.clone()], quantity(amount))
    };
    let conversions = abridged(amounts.iter().filter(|it| it.was_converted).map(conversion));
    if !conversions.is_empty() {
        request
            .remarks
            .preparation(say!("remark-converted", conversions = Text::list(conversions)));
    } else if request.line.letters().len() == 1
        && !request.line.text().contains(&format!(" {unit}"))
    {
        request.remarks.doubt(say!("doubt-unit", unit));
    }
    Ok((amounts.iter().map(quantity).collect(), amounts.last().map_or(0..0, |it| it.span.clone())))
}

/// An answer that `sentence` makes from a quantity as it is shown and as JSON has it. A bare decimal
/// is printed as a fraction, which programs expect, and follows on standard error.
pub fn answer_with(quantity: &Quantity, sentence: impl Fn(Text, &String) -> Answer) -> Answer {
    let fraction = written_fast(&quantity.value);
    let sentence = |shown| sentence(shown, &fraction);
    let places = quantity.places().filter(|places| *places > 0);
    let mut answer = match (quantity.unit, places) {
        (None, None) => return sentence(fraction.text()),
        (Some(unit), _) => sentence(quantity.text()).with("unit", &unit),
        (None, Some(_)) => {
            let mut answer = sentence(quantity.text());
            answer.for_programs = Some(sentence(fraction.text()).plain);
            answer.caveat = Some(refuse!("remark-decimal", decimal = answer.plain));
            answer
        }
    };
    if let Some(places) = places {
        answer = answer.with("decimal", &with_point(&rounded(&quantity.value, places), places));
    }
    answer
}

/// A length as a lesson shows it.
pub trait DrawnLength: Length + ToText {
    fn quantity(&self) -> Quantity {
        self.to_fraction().into()
    }

    /// As input to another lesson.
    fn typed(&self) -> String {
        self.written()
    }

    /// `self / unit`, for a picture.
    fn over(&self, unit: &Self) -> f64 {
        fraction_ratio(&self.to_fraction(), &unit.to_fraction())
    }

    fn float(&self) -> f64 {
        self.over(&self.one_of_ring())
    }

    fn is_unit(&self) -> bool {
        *self == self.one_of_ring()
    }
}

impl DrawnLength for BigInt {}

impl DrawnLength for BigRational {}

impl DrawnLength for Quantity {
    fn quantity(&self) -> Quantity {
        self.clone()
    }

    fn typed(&self) -> String {
        self.text().to_string()
    }
}

/// The numbers, if all are whole.
pub fn whole_numbers(lengths: &[impl Length]) -> Vec<BigInt> {
    let whole = |fraction: BigRational| fraction.is_integer().then(|| fraction.into_raw().0);
    lengths
        .iter()
        .map(|length| whole(length.to_fraction()))
        .collect::<Option<_>>()
        .unwrap_or_default()
}

/// For a lesson that can take up the first two of another's numbers as they are.
pub fn adopt_pair(numbers: &[BigInt]) -> Option<String> {
    numbers.first_chunk().map(|[a, b]| format!("{a}  {b}"))
}

/// `-17/12` or `3`, of a fraction in lowest terms. `Display` is slow on very long ones.
pub fn written_fast(fraction: &BigRational) -> String {
    match big::to_decimal(fraction.numer()) {
        whole if fraction.is_integer() => whole,
        above => format!("{above}/{}", big::to_decimal(fraction.denom())),
    }
}
