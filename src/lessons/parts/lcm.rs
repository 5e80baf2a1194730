//! What both ways to an lcm have in common: the input, the task and the answer.

use std::sync::Arc;

use super::gcd::MOST_NUMBERS;
use super::lengths::{answer_with, quantities, whole_numbers};
use super::lists::{abridged, join_in_pairs, limit_total_length};
use crate::engine::lcm::lcm;
use crate::input::ErrorKind;
use crate::lessons::prelude::*;
use crate::math::Quantity;

/// Whole numbers, which may count a unit.
#[derive(Clone)]
pub struct Given {
    pub numbers: Arc<[BigInt]>,
    unit: Option<&'static str>,
}

impl Given {
    pub fn read(request: &Request) -> Result<Self, Refusal> {
        let mut unit = None;
        let numbers = if request.line.has_units() {
            let (amounts, _) = quantities(request, 2..=MOST_NUMBERS)?;
            unit = amounts[0].unit;
            Some(whole_numbers(&amounts)).filter(|it| !it.is_empty()).ok_or(ErrorKind::NotWhole)?
        } else {
            request.integers(2..=MOST_NUMBERS)?
        };
        limit_total_length(&numbers, request)?;
        Ok(Self { numbers: numbers.into(), unit })
    }

    pub fn in_unit(&self, number: &BigInt) -> Quantity {
        Quantity { unit: self.unit, ..number.clone().into() }
    }

    /// The first few, each with the unit.
    pub fn shown(&self, count: usize) -> impl Iterator<Item = Quantity> {
        self.numbers[..count].iter().map(|number| self.in_unit(number))
    }
}

/// `lcm(12, 20)`.
pub fn task(numbers: impl IntoIterator<Item = impl ToText>) -> Text {
    say!("lcm-of", numbers = Text::list(abridged(numbers)))
}

/// `60 = 5 · 12 = 3 · 20`, for an lcm that is not 0.
pub fn check(numbers: &[BigInt], lcm: &BigInt) -> Text {
    let product = |number: &BigInt| formula!("{} · {}", lcm / number, signed(number));
    let products = Text::join(numbers.iter().take(3).map(product), " = ");
    formula!("{} = {}", lcm.toned(Tone::Good), products)
}

pub fn solve(request: &Request) -> Result<Answer, Refusal> {
    let given = Given::read(request)?;
    Ok(answer(&given.in_unit(&of_all(given.numbers.to_vec(), request)?)))
}

pub fn of_all(numbers: Vec<BigInt>, request: &Request) -> Result<BigInt, Refusal> {
    Ok(join_in_pairs(numbers, |a, b| Some(lcm(a, b)), &request.budget)?.unwrap_or(1.into()))
}

pub fn answer(lcm: &Quantity) -> Answer {
    answer_with(lcm, |shown, written| Answer::new(shown).with("lcm", written))
}
