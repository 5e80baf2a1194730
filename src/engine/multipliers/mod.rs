//! The gcd of several numbers as a sum of their multiples, by three methods.
//!
//! ```text
//! chain:     g ← a[0];  x ← (1)
//!            for each further a[i]:  g, s, t ← xgcd(g, a[i]);  x ← (s·x, t)
//!
//! lll:       write the identity matrix beside the numbers: each row makes the value beside it
//!            run LLL, but where the earlier of two rows has a value other than 0,
//!                divide the values and swap, as Euclid does
//!            the last row now makes the gcd, and all others make 0
//!
//! shortest:  after lll, try every sum of the last row and multiples of the others
//!            that can still be shorter than the best so far
//! ```
//!
//! The second method is that of Havas, Majewski and Matthews, with δ = 1. Rows count from 0.

mod search;
#[cfg(test)]
mod tests;

use std::{mem, vec};

use num_traits::{One, Signed, Zero};
use serde::Serialize;

use super::json::field;
use super::lll::reduction::{Reduction, Step, dot};
use super::lll::{MOST_DIGITS, MOST_VECTORS};
use crate::math::{BigInt, BigRational, big};

/// How the multipliers are found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// One Bézout step for each further number. The multipliers can grow very large.
    Chain,
    /// Lattice reduction, which keeps them small.
    Lll,
    /// Lattice reduction and then a complete search, for the least sum of squares.
    Shortest,
}

impl Method {
    /// The most numbers that the method takes.
    pub const fn most_numbers(self) -> usize {
        match self {
            Self::Chain => 100,
            Self::Lll => MOST_VECTORS,
            Self::Shortest => 12,
        }
    }

    /// The most digits that all numbers have together.
    pub const fn most_digits(self) -> usize {
        match self {
            Self::Chain => 100_000,
            Self::Lll | Self::Shortest => MOST_DIGITS,
        }
    }
}

/// Why a method does not take the numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// There are fewer than two.
    #[error("there are fewer than two numbers")]
    TooFewNumbers,
    /// There are more than [`Method::most_numbers`], which is given.
    #[error("there are more than {0} numbers")]
    TooManyNumbers(usize),
    /// They pass [`Method::most_digits`], which is given.
    #[error("the numbers have more than {0} digits together")]
    TooManyDigits(usize),
}

/// What [`Multipliers`] reports. A `norm` is the sum of the squares of the coefficients.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// One more number joins the chain: `gcd = s · previous + t · number`.
    Chain {
        /// The first number, or later the gcd so far.
        previous: BigInt,
        /// The number that joins.
        number: BigInt,
        /// What all earlier coefficients are multiplied by.
        s: BigInt,
        /// The coefficient of `number`.
        t: BigInt,
        /// The gcd of the numbers so far.
        gcd: BigInt,
        /// The coefficients of the numbers so far.
        coefficients: Vec<BigInt>,
    },
    /// A multiple of an earlier row is taken from a row.
    Reduce {
        /// The row that changes.
        row: usize,
        /// The earlier row.
        by: usize,
        /// The value of the earlier row. Unless it is 0 the step is a division that leaves the
        /// least remainder; if it is 0 the step only shortens the row.
        divisor: BigInt,
        /// The multiple, which is not zero.
        times: BigInt,
        /// The row afterwards.
        vector: Vec<BigInt>,
        /// What that row makes of the numbers.
        value: BigInt,
    },
    /// A row changes places with the one before it.
    Swap {
        /// The row that moves to place `row − 1`.
        row: usize,
        /// Whether the swap is Euclid's, for the values. If not, it is Lovász's, for the lengths.
        by_value: bool,
    },
    /// The reduction is over, and the search starts from its multipliers.
    Search {
        /// The last row, with the sign that makes the gcd positive.
        coefficients: Vec<BigInt>,
        /// The norm to beat.
        norm: BigInt,
    },
    /// The search has found shorter multipliers.
    Better {
        /// How many partial sums it tried since the event before.
        tried: u64,
        /// How often each row with the value 0 is added to the multipliers that it started from.
        added: Vec<BigInt>,
        /// The new multipliers.
        coefficients: Vec<BigInt>,
        /// Their norm.
        norm: BigInt,
    },
    /// Nothing shorter exists.
    Exhausted {
        /// How many partial sums the search tried since the event before.
        tried: u64,
    },
    /// The work is done.
    Gcd {
        /// The greatest common divisor, which is never negative.
        gcd: BigInt,
        /// One multiplier for each number.
        coefficients: Vec<BigInt>,
    },
}

/// The steps that lead from several numbers to their gcd and its multipliers.
#[derive(Clone, Debug)]
pub struct Multipliers {
    method: Method,
    /// The matrix, which is empty for a chain.
    reduction: Reduction,
    /// The numbers that have yet to join a chain.
    waiting: vec::IntoIter<BigInt>,
    gcd: BigInt,
    coefficients: Vec<BigInt>,
    /// The last few events, once the chain or the reduction is over.
    ending: Option<vec::IntoIter<Event>>,
}

impl Multipliers {
    /// Starts on `numbers`, which may be negative or zero.
    ///
    /// # Errors
    /// If there are fewer than two, or they pass a limit of the method.
    pub fn new(numbers: Vec<BigInt>, method: Method) -> Result<Self, Error> {
        if numbers.len() < 2 {
            return Err(Error::TooFewNumbers);
        } else if numbers.len() > method.most_numbers() {
            return Err(Error::TooManyNumbers(method.most_numbers()));
        } else if numbers.iter().map(big::digit_count).sum::<usize>() > method.most_digits() {
            return Err(Error::TooManyDigits(method.most_digits()));
        }
        let (chained, values) = match method {
            Method::Chain => (numbers, Vec::new()),
            Method::Lll | Method::Shortest => (Vec::new(), numbers),
        };
        let mut waiting = chained.into_iter();
        Ok(Self {
            method,
            reduction: Reduction::of_values(values, BigRational::one()),
            gcd: waiting.next().unwrap_or_default(),
            waiting,
            coefficients: vec![BigInt::one()],
            ending: None,
        })
    }

    /// The matrix after the latest event. A chain has none.
    pub fn rows(&self) -> &[Vec<BigInt>] {
        &self.reduction.rows
    }

    /// What each of [`Multipliers::rows`] makes of the numbers.
    pub fn values(&self) -> &[BigInt] {
        &self.reduction.values
    }

    /// The gcd and its multipliers alone, without the steps.
    pub fn finish(mut self) -> (BigInt, Vec<BigInt>) {
        self.reduction.by_ref().for_each(drop);
        self.by_ref().for_each(drop);
        (self.gcd, self.coefficients)
    }

    fn chain(&mut self) -> Option<Event> {
        let number = self.waiting.next()?;
        let (gcd, s, t) = big::extended_gcd(&self.gcd, &number);
        self.coefficients.iter_mut().for_each(|coefficient| *coefficient *= &s);
        self.coefficients.push(t.clone());
        let previous = mem::replace(&mut self.gcd, gcd.clone());
        Some(Event::Chain { previous, number, s, t, gcd, coefficients: self.coefficients.clone() })
    }

    fn reduce(&mut self) -> Option<Event> {
        loop {
            let step = self.reduction.next()?;
            let Reduction { rows, values, .. } = &self.reduction;
            return Some(match step {
                Step::Reduce { row, by, times } => {
                    let divisor = values[by].clone();
                    let value = values[row].clone();
                    Event::Reduce { row, by, divisor, times, vector: rows[row].clone(), value }
                }
                Step::Swap { row } => Event::Swap { row, by_value: !values[row].is_zero() },
                Step::Keep { .. } => continue,
            });
        }
    }

    fn end(&mut self) -> Vec<Event> {
        let mut events = Vec::new();
        if let Some((row, value)) = self.reduction.rows.last().zip(self.reduction.values.last()) {
            self.gcd = value.abs();
            self.coefficients = row.iter().map(|entry| entry * value.signum()).collect();
        }
        if self.method == Method::Shortest && !self.gcd.is_zero() {
            let coefficients = self.coefficients.clone();
            events.push(Event::Search { norm: dot(&coefficients, &coefficients), coefficients });
            search::shorten(&self.reduction, &mut self.coefficients, &mut events);
        }
        events.push(Event::Gcd { gcd: self.gcd.clone(), coefficients: self.coefficients.clone() });
        events
    }
}

impl Iterator for Multipliers {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        self.chain().or_else(|| self.reduce()).or_else(|| {
            let ending = self.ending.take().unwrap_or_else(|| self.end().into_iter());
            self.ending.insert(ending).next()
        })
    }
}
