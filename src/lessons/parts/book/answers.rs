//! What is wrong with a number that was given as a gcd or an lcm.

use num_integer::Integer;

use super::{Objection, Statement, wrong};
use crate::lessons::parts::{gcd, lcm};
use crate::lessons::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Common {
    Divisor,
    Multiple,
}

impl Common {
    /// The numbers are positive.
    pub fn of(self, numbers: &[i64]) -> i64 {
        let both = |one: i64, other: i64| {
            if self == Self::Divisor { one.gcd(&other) } else { one.lcm(&other) }
        };
        numbers.iter().copied().reduce(both).expect("an exercise has numbers")
    }

    pub fn other(self) -> Self {
        if self == Self::Divisor { Self::Multiple } else { Self::Divisor }
    }

    pub fn task(self, numbers: &[i64]) -> Text {
        if self == Self::Divisor { gcd::task(numbers) } else { lcm::task(numbers) }
    }

    /// A number alone, or the name with or without the numbers of the task before a `=`.
    pub fn is_stated(self, line: &Statement, numbers: &[i64]) -> bool {
        let name = if self == Self::Divisor { 'G' } else { 'L' };
        let first = &line.sides()[0];
        let is_task = |own: Vec<i64>| own.is_empty() || numbers.iter().all(|it| own.contains(it));
        let is_named = first.shape().starts_with(name) && first.wholes().is_some_and(is_task);
        line.shape() == "#" || is_named && !line.last_side().shape().starts_with(name)
    }

    /// The value of an answer such as `gcd(12, 18) = 2 · 3 = 6`.
    pub fn given(answer: &Statement) -> Result<i64, Objection> {
        let mut sides = answer.sides();
        sides.retain(|side| !side.shape().starts_with(['G', 'L']));
        if let Some(pair) = sides.windows(2).find(|pair| pair[0].value() != pair[1].value()) {
            return Err(pair[0].differs_from(&pair[1]));
        }
        sides
            .last()
            .and_then(Statement::whole_value)
            .ok_or_else(|| Objection::Unclear(say!("book-one-number")))
    }

    pub fn check(self, given: i64, numbers: &[i64]) -> Result<(), Objection> {
        let is_confused = given == self.other().of(numbers);
        let misfit = numbers.iter().find(|&&number| match self {
            Self::Divisor => given < 1 || number % given != 0,
            Self::Multiple => given < 1 || given % number != 0,
        });
        match (self, misfit) {
            _ if given == self.of(numbers) => Ok(()),
            (Self::Divisor, _) if is_confused => wrong(say!("book-slip-lcm")),
            (Self::Multiple, _) if is_confused => wrong(say!("lcm-slip-gcd")),
            (Self::Multiple, Some(_)) if given == numbers.iter().sum::<i64>() => {
                wrong(say!("story-sum"))
            }
            (Self::Divisor, Some(number)) => wrong(say!("book-slip-no-divisor", given, number)),
            (Self::Divisor, None) => wrong(say!("book-slip-smaller-divisor", given)),
            (Self::Multiple, Some(number)) => wrong(say!("book-slip-no-multiple", given, number)),
            (Self::Multiple, None) => wrong(say!("lcm-slip-later")),
        }
    }
}
