//! Lattice reduction after Lenstra, Lenstra and Lovász, in exact arithmetic.
//!
//! `b*` are the Gram–Schmidt vectors and μ their coefficients; rows count from 0. With two
//! vectors this is Euclid's algorithm: take the nearest multiple of one from the other, and swap
//! if the rest is shorter.

pub(crate) mod reduction;
#[cfg(test)]
mod tests;

use num_traits::{One, Zero};
use serde::Serialize;

use self::reduction::{Reduction, Step};
use super::json::field;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::{BigInt, BigRational, big};

/// The most vectors in a basis.
pub const MOST_VECTORS: usize = 24;
/// The most coordinates of a vector.
pub const MOST_COORDINATES: usize = 32;
/// The most digits that the longest entries of all vectors have together.
pub const MOST_DIGITS: usize = 2400;

const TEST: Line = Line::new(0, "lll-line-test");
pub(crate) const EARLIER: Line = Line::new(1, "lll-line-earlier");
const ADVANCE: Line = Line::new(2, "lll-line-advance");
const RETURN: Line = Line::new(0, "lll-line-return");

/// The lines that work on a vector and the one before it.
pub(crate) struct Neighbours {
    pub shadow: Line,
    pub subtract: Line,
    pub compare: Line,
}

const MANY: Neighbours = Neighbours {
    shadow: Line::new(1, "lll-line-shadow"),
    subtract: Line::new(1, "lll-line-subtract"),
    compare: Line::new(1, "lll-line-compare"),
};

/// Two vectors need no Gram–Schmidt vectors, and no k.
const TWO: Neighbours = Neighbours {
    shadow: Line::new(1, "lll-line-pair-shadow"),
    subtract: Line::new(1, "lll-line-pair-subtract"),
    compare: Line::new(1, "lll-line-pair-compare"),
};
const REPEAT: Line = Line::new(0, "lll-line-pair-repeat");
const RETURN_TWO: Line = Line::new(1, "lll-line-pair-return");

/// For a basis of so many vectors.
pub(crate) fn neighbours(count: usize) -> Neighbours {
    if count == 2 { TWO } else { MANY }
}

/// Why vectors cannot be reduced. They count from 0.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// There is no vector.
    #[error("there is no vector")]
    Empty,
    /// δ is not above 1/4, or is above 1.
    #[error("delta must be above 1/4 and at most 1")]
    Delta,
    /// There are more than [`MOST_VECTORS`].
    #[error("there are more than {MOST_VECTORS} vectors")]
    TooManyVectors,
    /// A vector has more than [`MOST_COORDINATES`].
    #[error("a vector has more than {MOST_COORDINATES} coordinates")]
    TooManyCoordinates,
    /// The entries pass [`MOST_DIGITS`].
    #[error("the longest entries have more than {MOST_DIGITS} digits together")]
    TooManyDigits,
    /// A vector has another number of coordinates than the first.
    #[error("vector {vector} has another number of coordinates than the first")]
    Ragged {
        /// The first such vector.
        vector: usize,
    },
    /// A vector is zero.
    #[error("vector {vector} is zero")]
    Zero {
        /// The first such vector.
        vector: usize,
    },
    /// A vector is a combination of those before it, so they are no basis.
    #[error("vector {vector} depends on those before it")]
    Dependent {
        /// The first such vector.
        vector: usize,
        /// The multiple of each earlier vector in that combination.
        combination: Vec<BigRational>,
    },
}

/// What [`Lll`] reports. Every length is squared.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// A multiple of an earlier row is taken from a row. No Gram–Schmidt length changes.
    Reduce {
        /// The row that changes.
        row: usize,
        /// The earlier row.
        by: usize,
        /// The Gram–Schmidt coefficient μ before the step.
        coefficient: BigRational,
        /// The whole number nearest to μ, which is not zero.
        times: BigInt,
        /// The row afterwards.
        vector: Vec<BigInt>,
    },
    /// `swapped < δ · length`, so a row changes places with the one before it.
    Swap {
        /// The row that moves to place `row − 1`.
        row: usize,
        /// The Gram–Schmidt length at place `row − 1` before the swap.
        length: BigRational,
        /// That length after the swap.
        swapped: BigRational,
    },
    /// `swapped ≥ δ · length`, Lovász's condition, so a row stays where it is.
    Keep {
        /// The row that stays.
        row: usize,
        /// The Gram–Schmidt length at place `row − 1`.
        length: BigRational,
        /// What a swap would make of that length.
        swapped: BigRational,
    },
    /// No row can be reduced or swapped, so the work is done.
    Reduced {
        /// A reduced basis of the same lattice.
        basis: Vec<Vec<BigInt>>,
    },
}

/// The reductions and swaps that lead from a basis to a short and nearly orthogonal one.
#[derive(Clone, Debug)]
pub struct Lll {
    reduction: Reduction,
    trace: Trace<Event>,
}

impl Lll {
    /// Starts on `vectors`. A larger `delta` gives a better basis in more steps; 3/4 is usual.
    ///
    /// # Errors
    /// If the vectors are no basis, pass a limit, or `delta` is outside (1/4, 1].
    pub fn new(vectors: Vec<Vec<BigInt>>, delta: BigRational) -> Result<Self, Error> {
        let width = vectors.first().ok_or(Error::Empty)?.len();
        let longest = |vector: &Vec<BigInt>| vector.iter().map(big::digit_count).max();
        if delta <= BigRational::new_raw(1.into(), 4.into()) || delta > BigRational::one() {
            Err(Error::Delta)
        } else if vectors.len() > MOST_VECTORS {
            Err(Error::TooManyVectors)
        } else if width > MOST_COORDINATES {
            Err(Error::TooManyCoordinates)
        } else if let Some(vector) = vectors.iter().position(|vector| vector.len() != width) {
            Err(Error::Ragged { vector })
        } else if vectors.iter().filter_map(longest).sum::<usize>() > MOST_DIGITS {
            Err(Error::TooManyDigits)
        } else {
            Ok(Self { reduction: Reduction::new(vectors, delta)?, trace: Trace::default() })
        }
    }

    /// The basis after the latest event.
    pub fn basis(&self) -> &[Vec<BigInt>] {
        &self.reduction.rows
    }

    /// The squared Gram–Schmidt lengths of [`Lll::basis`]. Their product never changes.
    pub fn lengths(&self) -> Vec<BigRational> {
        (0..self.basis().len()).map(|row| self.reduction.length(row)).collect()
    }

    /// The squared volume of a cell of the lattice, which is the product of [`Lll::lengths`].
    pub fn squared_volume(&self) -> BigInt {
        self.reduction.volumes[self.basis().len()].clone()
    }

    /// The reduced basis alone, without the fractions that the events hold.
    pub fn finish(mut self) -> Vec<Vec<BigInt>> {
        self.reduction.by_ref().for_each(drop);
        self.reduction.rows
    }

    fn is_pair(&self) -> bool {
        self.basis().len() == 2
    }

    fn report_reduction(&self, row: usize, by: usize, times: BigInt, trace: &mut Trace<Event>) {
        let now = &self.reduction;
        let coefficient = || now.coefficient_before(row, by, &times);
        if by + 1 == row {
            let lines = neighbours(self.basis().len());
            if self.is_pair() {
                trace.line(REPEAT);
            } else {
                trace.test(TEST, true);
            }
            trace.line(lines.shadow).set("mu", &coefficient());
            trace.line(lines.subtract).set("q", &times).set("vector", &now.rows[row]);
        } else {
            trace.given("j", &(by + 1));
            if trace.test(EARLIER, !times.is_zero()) {
                trace.set("q", &times).set("mu", &coefficient());
            }
        }
        if !times.is_zero() {
            let coefficient = coefficient();
            trace.event(Event::Reduce {
                row,
                by,
                coefficient,
                times,
                vector: now.rows[row].clone(),
            });
        }
    }

    fn report_comparison(
        &self,
        length: &BigRational,
        swapped: &BigRational,
        swaps: bool,
        trace: &mut Trace<Event>,
    ) {
        trace.test(neighbours(self.basis().len()).compare, swaps);
        trace.set("s", swapped).set("length", length).set("k", &(self.reduction.row() + 1));
    }
}

engine!(Lll, Event);

impl Algorithm for Lll {
    fn variables(&self) -> &'static [&'static str] {
        if self.is_pair() { &["mu", "q"] } else { &["k", "mu", "q", "s"] }
    }

    fn listing(&self) -> Vec<Line> {
        let Neighbours { shadow, subtract, compare } = neighbours(self.basis().len());
        match self.is_pair() {
            true => vec![REPEAT, shadow, subtract, compare, RETURN_TWO],
            false => vec![TEST, shadow, subtract, compare, EARLIER, ADVANCE, RETURN],
        }
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        trace
            .given("k", &2_u64)
            .given("n", &self.basis().len())
            .given("delta", self.reduction.delta());
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        let step = self.reduction.next();
        let now = &self.reduction;
        match step {
            Some(Step::Reduce { row, by, times }) => self.report_reduction(row, by, times, trace),
            Some(Step::Swap { row }) => {
                let length = now.length_if_swapped(row);
                let swapped = now.length(row - 1);
                self.report_comparison(&length, &swapped, true, trace);
                trace.event(Event::Swap { row, length, swapped });
            }
            Some(Step::Keep { row }) => {
                let length = now.length(row - 1);
                let swapped = now.length_if_swapped(row);
                self.report_comparison(&length, &swapped, false, trace);
                trace.event(Event::Keep { row, length, swapped });
            }
            Some(Step::Advance { row }) => {
                if !self.is_pair() {
                    trace.line(ADVANCE).set("k", &(row + 2));
                }
            }
            None => {
                if !self.is_pair() {
                    trace.test(TEST, false);
                }
                trace.line(if self.is_pair() { RETURN_TWO } else { RETURN });
                trace.event(Event::Reduced { basis: now.rows.clone() });
                trace.finish();
            }
        }
    }
}
