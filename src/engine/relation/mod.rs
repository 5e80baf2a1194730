//! Integer relations: whole numbers m, not all zero, with m₁·x₁ + … + mₙ·xₙ = 0.
//!
//! Both methods keep a basis of whole-number candidates, whose sums fall towards zero, and a
//! bound below which there is no relation.
//!
//! Both bounds are lowered a little, to allow for the digits that are not known.

mod events;
pub(crate) mod lattice;
pub(crate) mod pslq;
mod sample;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use num_traits::{One, Signed, Zero};

pub use self::events::{Event, Evidence, Residual};
use self::lattice::Lattice;
use self::pslq::Pslq;
use self::sample::{Numbers, Verdict, height};
use super::lll::reduction::dot;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::real::{self, Real};
use crate::math::{BigInt, big};

/// The most numbers in a search.
pub const MOST_NUMBERS: usize = 20;
/// The most digits that a search works with.
pub const MOST_DIGITS: u32 = 500;
/// The most powers of ten between the largest number and the smallest other than zero.
pub const MOST_SPREAD: u32 = 500;

const REPEAT: Line = Line::new(0, "relation-line-repeat");
pub(crate) const CHECK: Line = Line::new(1, "relation-line-check");
pub(crate) const GIVE_UP: Line = Line::new(1, "relation-line-give-up");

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
pub(crate) enum Search {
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
    trace: Trace<Event>,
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
        Ok(Self {
            numbers,
            max_coefficient,
            search,
            iteration: 0,
            bound: BigInt::one(),
            larger: None,
            turned_down: false,
            trace: Trace::default(),
        })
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

    pub(crate) fn search(&self) -> &Search {
        &self.search
    }

    /// Says whether there were digits left for an iteration.
    fn iterate(&mut self, trace: &mut Trace<Event>) -> bool {
        let progress = match &mut self.search {
            Search::Pslq(pslq) => pslq.iterate(trace),
            Search::Lll(lattice) => lattice.iterate(&self.numbers.working, trace),
        };
        let (line, bound) = match &self.search {
            Search::Pslq(pslq) => (pslq::BOUND, pslq.bound()),
            Search::Lll(lattice) => (lattice::BOUND, lattice.bound.clone()),
        };
        self.bound = bound.max(self.bound.clone());
        let Some(Progress { row, swaps }) = progress else { return false };
        trace.line(line).set("bound", &self.bound);
        let best = self.candidates().reduce(|best, next| if next.1 < best.1 { next } else { best });
        let (candidate, residual) =
            best.map(|(row, residual)| (standard(row), residual)).expect("two candidates");
        self.iteration += 1;
        let Self { iteration, bound, .. } = self;
        trace.event(Event::Iterate {
            iteration: *iteration,
            row,
            swaps,
            candidate,
            residual,
            bound: bound.clone(),
        });
        true
    }

    /// Returns a relation, or gives up, if it is time for either.
    fn conclude(&mut self, has_digits_left: bool, trace: &mut Trace<Event>) {
        if self.examine(trace) {
            return trace.finish();
        }
        // Coefficients up to c give a norm of up to c·√n.
        let excluded = big::square_root(&((self.bound.pow(2) - 1) / self.candidates().count()));
        let complete = excluded >= self.max_coefficient;
        if trace.test(GIVE_UP, complete || !has_digits_left) {
            let larger = self.larger.take();
            let out_of_digits = !complete && larger.is_none();
            trace.event(Event::NotFound {
                bound: self.bound.clone(),
                excluded,
                out_of_digits,
                larger,
            });
            trace.finish();
        }
    }

    /// Checks the candidates whose sums vanish at the working precision, the shortest first.
    /// Says whether one of them is the answer.
    fn examine(&mut self, trace: &mut Trace<Event>) -> bool {
        let fitting = self.candidates().filter(|(row, _)| self.numbers.working.fits(row));
        let mut fitting: Vec<_> = fitting.map(|(row, _)| standard(row)).collect();
        fitting.sort_by_cached_key(|row| dot(row, row));
        trace.test(CHECK, !fitting.is_empty());
        for coefficients in fitting {
            let allowed = height(&coefficients) <= self.max_coefficient;
            if !allowed
                && self.larger.as_ref().is_some_and(|known| height(known) <= height(&coefficients))
            {
                continue;
            }
            let refusal = match self.numbers.check(&coefficients) {
                Verdict::Holds { evidence, digits, residual } if allowed => {
                    trace.event(Event::Found { coefficients, evidence, digits, residual });
                    return true;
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
                trace.event(refusal);
            }
        }
        false
    }
}

/// With the sign that makes the first coefficient other than zero positive.
fn standard(coefficients: &[BigInt]) -> Vec<BigInt> {
    let sign =
        coefficients.iter().find(|first| !first.is_zero()).map_or(BigInt::one(), Signed::signum);
    coefficients.iter().map(|coefficient| coefficient * &sign).collect()
}

engine!(Relation, Event);

impl Algorithm for Relation {
    fn variables(&self) -> &'static [&'static str] {
        match self.search {
            Search::Pslq(_) => &["k", "bound"],
            Search::Lll(_) => &["bound"],
        }
    }

    fn listing(&self) -> Vec<Line> {
        let (before, within): (&[Line], &[Line]) = match self.search {
            Search::Pslq(_) => (&[pslq::SET_UP], &pslq::LINES),
            Search::Lll(_) => (&[], &lattice::LINES),
        };
        [before, &[REPEAT, CHECK, GIVE_UP], within].concat()
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        trace.given("bound", &self.bound).given("limit", &self.max_coefficient);
        if let Search::Pslq(_) = self.search {
            trace.line(pslq::SET_UP);
        }
        self.conclude(true, trace.line(REPEAT));
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        let has_digits_left = self.iterate(trace);
        self.conclude(has_digits_left, trace);
    }
}
