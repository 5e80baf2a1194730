//! Integer relations: whole numbers m, not all zero, with m₁·x₁ + … + mₙ·xₙ = 0.
//!
//! ```text
//! candidates ← the identity matrix
//! repeat:
//!     if a candidate's sum vanishes, and still does with more digits:  return it
//!     if the bound excludes all allowed coefficients, or the digits are used up:  return none
//!     pslq:  exchange rows j and j + 1 of H where γ^j·|H[j][j]| is greatest
//!            rotate H back to a triangle and reduce it, and the candidates with it
//!            bound ← 1 / max |H[j][j]|
//!     lll:   write each candidate's sum beside it, with one digit more, and reduce these rows
//!            bound ← the least Gram–Schmidt length
//! ```
//!
//! Both bounds are lowered a little, to allow for the digits that are not known.

mod events;
mod lattice;
mod pslq;
mod sample;
#[cfg(test)]
mod tests;

use std::collections::VecDeque;
use std::sync::Arc;

use num_traits::{One, Signed, Zero};

pub use self::events::{Event, Evidence, Residual};
use self::lattice::Lattice;
use self::pslq::Pslq;
use self::sample::{Numbers, Verdict, height};
use super::lll::reduction::dot;
use crate::math::real::{self, Real};
use crate::math::{BigInt, big};

/// The most numbers in a search.
pub const MOST_NUMBERS: usize = 20;
/// The most digits that a search works with.
pub const MOST_DIGITS: u32 = 500;
/// The most powers of ten between the largest number and the smallest other than zero.
pub const MOST_SPREAD: u32 = 500;

/// How the candidates are improved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// Ferguson and Bailey's PSLQ.
    Pslq,
    /// Lattice reduction.
    Lll,
}

/// Why a search cannot start.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// There are fewer than two numbers.
    #[error("there are fewer than two numbers")]
    TooFewNumbers,
    /// There are more than [`MOST_NUMBERS`].
    #[error("there are more than {MOST_NUMBERS} numbers")]
    TooManyNumbers,
    /// The digits are not from 1 to [`MOST_DIGITS`].
    #[error("the digits must be from 1 to {MOST_DIGITS}")]
    Digits,
    /// The greatest coefficient is below 1, or has more than [`MOST_DIGITS`] digits.
    #[error("the greatest coefficient must be positive, with at most {MOST_DIGITS} digits")]
    Coefficient,
    /// The sizes of the numbers pass [`MOST_SPREAD`].
    #[error("the numbers are more than {MOST_SPREAD} powers of ten apart")]
    Spread,
    /// A number has no value, or its typed decimals are too short to bound it.
    #[error("number {number}: {cause}")]
    Number {
        /// Its place, from 0.
        number: usize,
        /// What is wrong with it.
        cause: real::Error,
    },
}

/// Digits that let a search among `count` numbers reach `max_coefficient` with some to spare,
/// as far as [`MOST_DIGITS`] allows.
pub fn digits_needed(count: usize, max_coefficient: &BigInt) -> u32 {
    let digits = count.saturating_mul(big::digit_count(max_coefficient) + 1).saturating_add(10);
    digits.min(MOST_DIGITS as usize) as u32
}

/// What one iteration did.
struct Progress {
    row: Option<usize>,
    swaps: u64,
}

#[derive(Clone, Debug)]
enum Search {
    Pslq(Pslq),
    Lll(Lattice),
}

/// The iterations that lead to a relation, or to a bound below which there is none.
#[derive(Clone, Debug)]
pub struct Relation {
    numbers: Arc<Numbers>,
    max_coefficient: BigInt,
    search: Search,
    iteration: u64,
    bound: BigInt,
    /// A relation with a coefficient above the greatest.
    larger: Option<Vec<BigInt>>,
    turned_down: bool,
    pending: VecDeque<Event>,
    finished: bool,
}

impl Relation {
    /// Looks for a relation with no coefficient above `max_coefficient` in size, using `digits`
    /// significant digits of the smallest number and as many places of the others.
    ///
    /// # Errors
    /// If a number has no value, or a limit of this module is passed.
    pub fn new(
        numbers: Vec<Real>,
        method: Method,
        digits: u32,
        max_coefficient: BigInt,
    ) -> Result<Self, Error> {
        if numbers.len() < 2 {
            return Err(Error::TooFewNumbers);
        } else if numbers.len() > MOST_NUMBERS {
            return Err(Error::TooManyNumbers);
        } else if !(1..=MOST_DIGITS).contains(&digits) {
            return Err(Error::Digits);
        } else if !max_coefficient.is_positive() || max_coefficient >= big::ten_to(MOST_DIGITS) {
            return Err(Error::Coefficient);
        }
        let numbers = Arc::new(Numbers::new(numbers, digits)?);
        let search = match method {
            Method::Pslq => Search::Pslq(Pslq::new(&numbers.working)),
            Method::Lll => Search::Lll(Lattice::new(&numbers.working)),
        };
        let mut relation = Self {
            numbers,
            max_coefficient,
            search,
            iteration: 0,
            bound: BigInt::one(),
            larger: None,
            turned_down: false,
            pending: VecDeque::new(),
            finished: false,
        };
        relation.examine();
        Ok(relation)
    }

    /// The digits that really count: those asked for, or fewer if a typed decimal has fewer.
    pub fn digits(&self) -> u32 {
        self.numbers.digits()
    }

    /// All candidates after the latest event, each with how far its sum is from zero.
    pub fn candidates(&self) -> impl Iterator<Item = (&[BigInt], Residual)> {
        let rows = match &self.search {
            Search::Pslq(pslq) => &pslq.candidates,
            Search::Lll(lattice) => &lattice.candidates,
        };
        rows.iter().map(|row| (row.as_slice(), self.numbers.working.residual(row)))
    }

    fn iterate(&mut self) {
        let (progress, bound) = match &mut self.search {
            Search::Pslq(pslq) => (pslq.iterate(), pslq.bound()),
            Search::Lll(lattice) => (lattice.iterate(&self.numbers.working), lattice.bound.clone()),
        };
        self.bound = bound.max(self.bound.clone());
        let best = self.candidates().reduce(|best, next| if next.1 < best.1 { next } else { best });
        let best = best.map(|(candidate, residual)| (standard(candidate), residual));
        if let Some((&Progress { row, swaps }, (candidate, residual))) = progress.as_ref().zip(best)
        {
            self.iteration += 1;
            let iteration = self.iteration;
            let bound = self.bound.clone();
            self.pending.push_back(Event::Iterate {
                iteration,
                row,
                swaps,
                candidate,
                residual,
                bound,
            });
        }
        self.examine();
        // Coefficients up to c give a norm of up to c·√n.
        let excluded = big::square_root(&((self.bound.pow(2) - 1) / self.candidates().count()));
        let complete = excluded >= self.max_coefficient;
        if !self.finished && (complete || progress.is_none()) {
            let bound = self.bound.clone();
            let larger = self.larger.take();
            let out_of_digits = !complete && larger.is_none();
            self.pending.push_back(Event::NotFound { bound, excluded, out_of_digits, larger });
            self.finished = true;
        }
    }

    /// Checks the candidates whose sums vanish at the working precision, the shortest first.
    fn examine(&mut self) {
        let fitting = self.candidates().filter(|(row, _)| self.numbers.working.fits(row));
        let mut fitting: Vec<_> = fitting.map(|(row, _)| standard(row)).collect();
        fitting.sort_by_cached_key(|row| dot(row, row));
        for coefficients in fitting {
            let allowed = height(&coefficients) <= self.max_coefficient;
            if !allowed
                && self.larger.as_ref().is_some_and(|known| height(known) <= height(&coefficients))
            {
                continue;
            }
            let refusal = match self.numbers.check(&coefficients) {
                Verdict::Holds { evidence, digits, residual } if allowed => {
                    self.pending.push_back(Event::Found {
                        coefficients,
                        evidence,
                        digits,
                        residual,
                    });
                    self.finished = true;
                    return;
                }
                Verdict::Holds { .. } => {
                    self.larger = Some(coefficients);
                    continue;
                }
                Verdict::False { digits, residual } => {
                    Event::Refute { coefficients, residual, digits }
                }
                Verdict::Doubtful => Event::Doubt { coefficients },
            };
            if allowed && !self.turned_down {
                self.turned_down = true;
                self.pending.push_back(refusal);
            }
        }
    }
}

/// With the sign that makes the first coefficient other than zero positive.
fn standard(coefficients: &[BigInt]) -> Vec<BigInt> {
    let sign =
        coefficients.iter().find(|first| !first.is_zero()).map_or(BigInt::one(), Signed::signum);
    coefficients.iter().map(|coefficient| coefficient * &sign).collect()
}

impl Iterator for Relation {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        if self.pending.is_empty() && !self.finished {
            self.iterate();
        }
        self.pending.pop_front()
    }
}
