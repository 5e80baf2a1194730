//! The numbers as they were typed, and what a method finds for them.

use std::collections::HashMap;

use num_traits::ToPrimitive;

use crate::engine::approximate::{
    Ending, Error, Finding, MOST_DIGITS, MOST_STEPS, NUMBERS, Search, Vector,
};
use crate::input::{ErrorKind, Value};
use crate::lessons::prelude::*;
use crate::math::real::Real;
use crate::math::{Budget, Cancelled, log10};

pub const LIMIT: Setting = Setting::value("max-denominator", "N");
const USUAL_LIMIT: u64 = 10_000;
const GREATEST_LIMIT: u64 = 10_u64.pow(18);
/// A longer expression goes by its value.
const LONGEST_NAME: usize = 20;

pub struct Problem {
    pub search: Search,
    pub values: Vec<BigRational>,
    /// Each number as it was typed, if that is short and no plain decimal.
    pub sources: Vec<Option<String>>,
    /// The best vector that came up for each denominator, in the order found.
    pub found: Vec<Vector>,
    /// The place of the least error in that list.
    pub best: Option<usize>,
    pub ending: Ending,
    /// If typed decimals are only rounded, how many of the denominators are certain, unless that is
    /// the whole list.
    pub certain: Option<usize>,
}

impl Problem {
    /// Runs the method once, to learn how it ends.
    pub fn read<E: Iterator<Item: Finding>>(
        request: &Request,
        method: fn(Search) -> E,
    ) -> Result<Self, Refusal> {
        let typed = request.list(NumberKind::Decimal, 1..=100)?;
        let numbers: Vec<Real> = typed.iter().map(Value::real).collect::<Result<_, _>>()?;
        for doubt in typed.iter().filter_map(|value| value.doubt_about_e(&request.line)) {
            request.remarks.doubt(doubt);
        }
        let limit = request.count(LIMIT.name, 1..=GREATEST_LIMIT)?.unwrap_or(USUAL_LIMIT);
        let search = Search::new(&numbers, limit).map_err(|error| refusal(error, &typed))?;
        let (found, ending) = survey(&search, method, &request.budget)?;

        let certain = certain_if_rounded(&numbers, limit, method, &found, &request.budget)?;
        let source = |value: &Value| {
            let is_plain =
                value.decimals().is_some() || value.source().chars().count() > LONGEST_NAME;
            (!is_plain).then(|| value.source().to_owned())
        };
        let errors = found.iter().map(|vector| search.rough_squared_error(vector)).enumerate();
        Ok(Self {
            best: errors.min_by(|one, other| one.1.total_cmp(&other.1)).map(|(place, _)| place),
            values: search.values(),
            sources: typed.iter().map(source).collect(),
            certain,
            search,
            found,
            ending,
        })
    }

    /// Whether the numbers are the fifth and the major third, as shares of an octave.
    pub fn is_octave(&self) -> bool {
        let is = |value: &BigRational, interval: f64| {
            value.to_f64().is_some_and(|value| (value - interval.log2()).abs() < 1e-12)
        };
        matches!(&self.values[..], [fifth, third] if is(fifth, 1.5) && is(third, 1.25))
    }

    pub fn shortfall(&self) -> Option<Refusal> {
        match self.ending {
            Ending::Limit | Ending::Exact => None,
            Ending::Undecided => Some(refuse!("approximate-undecided")),
            Ending::TooSlow => Some(refuse!("approximate-too-slow", limit = MOST_STEPS)),
        }
    }

    /// What to say if the decimals may be rounded values.
    pub fn caveat(&self) -> Option<Text> {
        Some(match self.certain?.checked_sub(1) {
            Some(last) => say!("approximate-decimals", q = self.found[last][0]),
            None => say!("approximate-decimals-none"),
        })
    }

    pub fn answer(&self) -> Answer {
        let denominators: Vec<String> = self.found.iter().map(|it| it[0].to_string()).collect();
        let numerators: Vec<Vector> = self.found.iter().map(|it| it[1..].to_vec()).collect();
        let mut answer = Answer::new(denominators.join(" "))
            .with("denominators", &denominators)
            .with("numerators", &numerators)
            .with("ending", &self.ending)
            .with("certain", &self.certain);
        answer.shortfall = self.shortfall();
        answer.caveat = self.caveat().map(Refusal::new);
        answer
    }
}

/// Runs the method on all the values that the typed decimals may stand for.
fn certain_if_rounded<E: Iterator<Item: Finding>>(
    numbers: &[Real],
    limit: u64,
    method: fn(Search) -> E,
    found: &[Vector],
    budget: &Budget,
) -> Result<Option<usize>, Cancelled> {
    let Ok(ranges) = numbers.iter().map(Real::uncertainty).collect::<Result<Vec<_>, _>>() else {
        return Ok(Some(0));
    };
    if ranges.iter().all(Option::is_none) {
        return Ok(None);
    }
    let Ok(blurred) = Search::within(numbers, &ranges, limit) else { return Ok(Some(0)) };
    let (sure, ending) = survey(&blurred, method, budget)?;
    let shared = sure.iter().zip(found).take_while(|(one, other)| one[0] == other[0]).count();
    Ok((shared < found.len() || ending == Ending::Undecided).then_some(shared))
}

/// The digits of the denominators grow about evenly, so they measure the progress.
fn survey<E: Iterator<Item: Finding>>(
    search: &Search,
    method: fn(Search) -> E,
    budget: &Budget,
) -> Result<(Vec<Vector>, Ending), Cancelled> {
    let hundredths = |number: &BigInt| (100.0 * log10(number)) as u64;
    let mut places = HashMap::new();
    let mut found: Vec<Vector> = Vec::new();
    for event in method(search.clone()) {
        budget.check()?;
        if let Some(ending) = event.ending() {
            return Ok((found, ending));
        }
        let Some(vector) = event.found() else { continue };
        budget.report(hundredths(&vector[0]), hundredths(search.limit()))?;
        let place = *places.entry(vector[0].clone()).or_insert(found.len());
        if place == found.len() {
            found.push(vector.clone());
        } else if search.rough_squared_error(vector) < search.rough_squared_error(&found[place]) {
            found[place].clone_from(vector);
        }
    }
    unreachable!("the last event has the ending")
}

fn refusal(error: Error, typed: &[Value]) -> Refusal {
    match error {
        Error::Count if typed.len() == 1 => refuse!("approximate-one", x = typed[0].source()),
        Error::Count => {
            refuse!("approximate-many", limit = NUMBERS.end()).at(typed[*NUMBERS.end()].span())
        }
        Error::TooLarge(index) => {
            refuse!("approximate-too-large", limit = MOST_DIGITS).at(typed[index].span())
        }
        Error::Number(index, cause) => {
            Refusal::from(ErrorKind::from(cause)).at(typed[index].span())
        }
    }
}
