//! The gcd of several numbers as a sum of their multiples, by three methods.
//!
//! The chain takes in one number after another by Bézout's identity. The method of Havas, Majewski
//! and Matthews runs Euclid's algorithm on the values that the rows of a matrix make, and LLL with
//! δ = 1 on the rows that make 0. A search can follow it. Rows count from 0.

mod search;
#[cfg(test)]
mod tests;

use std::{mem, vec};

use num_traits::{One, Signed, Zero};
use serde::Serialize;

use super::json::field;
use super::lll::reduction::{Reduction, Step, dot};
use super::lll::{MOST_DIGITS, MOST_VECTORS};
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::{BigInt, BigRational, big};

const FIRST: Line = Line::new(0, "multipliers-line-first");
const FURTHER: Line = Line::new(0, "multipliers-line-further");
pub(crate) const BEZOUT: Line = Line::new(1, "multipliers-line-bezout");
pub(crate) const SUBSTITUTE: Line = Line::new(1, "multipliers-line-substitute");
const RETURN: Line = Line::new(0, "multipliers-line-return");

const TEST: Line = Line::new(0, "multipliers-line-test");
pub(crate) const DIVIDE: Line = Line::new(1, "multipliers-line-divide");
pub(crate) const SHADOW: Line = Line::new(1, "multipliers-line-shadow");
pub(crate) const SUBTRACT: Line = Line::new(1, "multipliers-line-subtract");
const SWAP_VALUES: Line = Line::new(1, "multipliers-line-swap-values");
pub(crate) const SWAP_LENGTHS: Line = Line::new(1, "multipliers-line-swap-lengths");
pub(crate) const EARLIER: Line = Line::new(1, "multipliers-line-earlier");
const LAST_ROW: Line = Line::new(0, "multipliers-line-last-row");
const TRY: Line = Line::new(0, "multipliers-line-try");
pub(crate) const RECORD: Line = Line::new(1, "multipliers-line-record");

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
    trace: Trace<Event>,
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
            gcd: waiting.next().unwrap_or(BigInt::ZERO),
            waiting,
            coefficients: vec![BigInt::one()],
            trace: Trace::default(),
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

    fn join_next(&mut self, trace: &mut Trace<Event>) {
        let Some(number) = self.waiting.next() else {
            trace.test(FURTHER, false);
            return self.conclude(trace.line(RETURN));
        };
        trace.test(FURTHER, true);
        trace.set("a", &number);
        let (gcd, s, t) = big::extended_gcd(&self.gcd, &number);
        trace.line(BEZOUT).set("s", &s).set("t", &t);
        self.coefficients.iter_mut().for_each(|coefficient| *coefficient *= &s);
        self.coefficients.push(t.clone());
        trace.line(SUBSTITUTE).set("x", &self.coefficients).set("g", &gcd);
        let previous = mem::replace(&mut self.gcd, gcd.clone());
        trace.event(Event::Chain {
            previous,
            number,
            s,
            t,
            gcd,
            coefficients: self.coefficients.clone(),
        });
    }

    fn report_reduction(&self, row: usize, by: usize, times: BigInt, trace: &mut Trace<Event>) {
        let Reduction { rows, values, .. } = &self.reduction;
        if by + 1 == row {
            trace.given("k", &(row + 1)).test(TEST, true);
            if !trace.test(DIVIDE, !values[by].is_zero()) {
                trace.line(SHADOW);
            }
            trace.set("q", &times).set("divisor", &values[by]);
            trace.line(SUBTRACT).set("value", &values[row]);
        } else if trace.given("j", &(by + 1)).test(EARLIER, !times.is_zero()) {
            trace.set("q", &times);
        }
        if !times.is_zero() {
            let [divisor, value] = [by, row].map(|place| values[place].clone());
            trace.event(Event::Reduce {
                row,
                by,
                divisor,
                times,
                vector: rows[row].clone(),
                value,
            });
        }
    }

    fn reduce(&mut self, trace: &mut Trace<Event>) {
        match self.reduction.next() {
            Some(Step::Reduce { row, by, times }) => self.report_reduction(row, by, times, trace),
            Some(Step::Swap { row }) => {
                let by_value = !self.values()[row].is_zero();
                if !trace.test(SWAP_VALUES, by_value) {
                    trace.test(SWAP_LENGTHS, true);
                }
                trace.set("k", &(self.reduction.row() + 1)).event(Event::Swap { row, by_value });
            }
            Some(Step::Keep { .. }) => {
                trace.test(SWAP_VALUES, false);
                trace.test(SWAP_LENGTHS, false);
            }
            Some(Step::Advance { row }) => _ = trace.given("k", &(row + 2)),
            None => {
                trace.test(TEST, false);
                self.read_off(trace);
            }
        }
    }

    fn read_off(&mut self, trace: &mut Trace<Event>) {
        let last = self.rows().len() - 1;
        let sign = self.values()[last].signum();
        self.gcd = self.values()[last].abs();
        self.coefficients = self.rows()[last].iter().map(|entry| entry * &sign).collect();
        trace.line(LAST_ROW).set("x", &self.coefficients).set("g", &self.gcd);
        if self.method == Method::Shortest && !self.gcd.is_zero() {
            let coefficients = self.coefficients.clone();
            trace.event(Event::Search { norm: dot(&coefficients, &coefficients), coefficients });
            search::shorten(&self.reduction, &mut self.coefficients, trace);
            trace.line(RETURN);
        }
        self.conclude(trace);
    }

    fn conclude(&self, trace: &mut Trace<Event>) {
        trace.event(Event::Gcd { gcd: self.gcd.clone(), coefficients: self.coefficients.clone() });
        trace.finish();
    }
}

engine!(Multipliers, Event);

impl Algorithm for Multipliers {
    fn variables(&self) -> &'static [&'static str] {
        if self.method == Method::Chain { &["g", "a", "s", "t"] } else { &["k", "q"] }
    }

    fn listing(&self) -> Vec<Line> {
        let reduction =
            [TEST, DIVIDE, SHADOW, SUBTRACT, SWAP_VALUES, SWAP_LENGTHS, EARLIER, LAST_ROW];
        match self.method {
            Method::Chain => vec![FIRST, FURTHER, BEZOUT, SUBSTITUTE, RETURN],
            Method::Lll => reduction.into(),
            Method::Shortest => [&reduction[..], &[TRY, RECORD, RETURN]].concat(),
        }
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        match self.method {
            Method::Chain => trace.line(FIRST).set("g", &self.gcd),
            Method::Lll | Method::Shortest => trace.given("n", &self.rows().len()),
        };
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        match self.method {
            Method::Chain => self.join_next(trace),
            Method::Lll | Method::Shortest => self.reduce(trace),
        }
    }
}
