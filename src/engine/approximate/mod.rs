//! One denominator for several real numbers, by three methods.
//!
//! All three work on whole vectors `(q; p₁, p₂, …)`, which stand for the fractions p₁/q, p₂/q, ….
//! Such a vector *misses* each number x by q·x − p, and its *error* is the length of those misses.
//!
//! Every decision is made on bounds that certainly hold the numbers. Where the bounds leave one
//! open, the search ends with [`Ending::Undecided`], so no denominator is a guess.
//!
//! ```
//! use numstep::engine::approximate::{Search, Finding, geodesic::Geodesic};
//! use numstep::math::real::Real;
//!
//! let interval = |p: i32, q: i32| (Real::from(p) / Real::from(q)).log() / Real::from(2).log();
//! let search = Search::new(&[interval(3, 2), interval(5, 4)], 100)?;
//! let found: Vec<_> = Geodesic::new(search).filter_map(|it| it.found().cloned()).collect();
//! assert_eq!(found[3], [12, 7, 4].map(Into::into));
//! # Ok::<(), numstep::engine::approximate::Error>(())
//! ```

mod bounds;
pub mod geodesic;
pub mod shadows;
#[cfg(test)]
mod tests;
pub mod triangles;

use std::ops::RangeInclusive;
use std::sync::Arc;

use num_integer::Integer;
use num_traits::{One, Signed};

use self::bounds::{Bounds, Undecided};
use super::json::Field;
use super::trace::Trace;
use crate::math::real::{self, Interval, Real};
use crate::math::{BigInt, BigRational};

/// How many numbers a search takes. With more, Minkowski's conditions are no longer sums and
/// differences alone.
pub const NUMBERS: RangeInclusive<usize> = 2..=3;

/// A number very close to a simple fraction takes about as many steps as its next denominator says.
pub const MOST_STEPS: u64 = 50_000;

/// How many digits a number may have before its point.
pub const MOST_DIGITS: usize = 18;

/// The binary places of the bounds: about 190 decimals, five times what the greatest limit needs.
const PLACES: u64 = 640;

/// The denominator, then a numerator for each number.
pub type Vector = Vec<BigInt>;

/// Why a search cannot start.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// See [`NUMBERS`].
    #[error("a search takes two or three numbers")]
    Count,
    /// The number with this index passes [`MOST_DIGITS`].
    #[error("number {0} is too large")]
    TooLarge(usize),
    /// The number with this index has no value.
    #[error("number {0}: {1}")]
    Number(usize, real::Error),
}

/// Why a search ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ending {
    /// The next denominator would pass the limit.
    Limit,
    /// The last one fits every number exactly.
    Exact,
    /// Two quantities cannot be told apart, as happens when the numbers have a whole relation.
    Undecided,
    /// See [`MOST_STEPS`].
    TooSlow,
}

impl Field for Ending {
    fn to_json(&self) -> serde_json::Value {
        let name = match self {
            Self::Limit => "limit",
            Self::Exact => "exact",
            Self::Undecided => "undecided",
            Self::TooSlow => "too_slow",
        };
        name.into()
    }
}

impl From<Undecided> for Ending {
    fn from(_: Undecided) -> Self {
        Self::Undecided
    }
}

/// What the events of the three methods have in common.
pub trait Finding {
    /// The vector whose denominator this event puts forward. It may have come up before.
    fn found(&self) -> Option<&Vector>;

    /// Given by the last event.
    fn ending(&self) -> Option<Ending>;
}

/// The numbers, and how far to look.
#[derive(Clone, Debug)]
pub struct Search {
    /// 1 and then the numbers, all times one scale, so that fractions are exact.
    scaled: Arc<[Bounds]>,
    limit: BigInt,
    steps: u64,
}

impl Search {
    /// Looks at denominators up to `limit`. A typed decimal is taken as exact.
    ///
    /// # Errors
    /// See [`Error`].
    pub fn new(numbers: &[Real], limit: u64) -> Result<Self, Error> {
        Self::within(numbers, &vec![None; numbers.len()], limit)
    }

    /// Where a number has a range, it is only known to lie in that.
    pub(crate) fn within(
        numbers: &[Real],
        ranges: &[Option<Interval>],
        limit: u64,
    ) -> Result<Self, Error> {
        if !NUMBERS.contains(&numbers.len()) {
            return Err(Error::Count);
        }
        let mut ends = Vec::new();
        for (index, (number, range)) in numbers.iter().zip(ranges).enumerate() {
            let exact = number.rational().filter(|it| it.denom().bits() <= PLACES);
            let [low, high] = match (range, exact) {
                (Some(range), _) => [range.lower(), range.upper()],
                (None, Some(exact)) => [exact.clone(), exact],
                (None, None) => {
                    let close = number.enclose(PLACES).map_err(|it| Error::Number(index, it))?;
                    [close.lower(), close.upper()]
                }
            };
            if low.abs() >= crate::math::big::ten_to(MOST_DIGITS as u32).into() {
                return Err(Error::TooLarge(index));
            }
            ends.push([low, high]);
        }
        // Twice the common denominator makes the middle of each pair whole too.
        let scale =
            ends.iter().flatten().fold(BigInt::one(), |scale, end| scale.lcm(end.denom())) * 2;
        let bounds = |ends: &[BigRational; 2]| {
            Bounds::between(ends.each_ref().map(|end| end.numer() * (&scale / end.denom())))
        };
        let scaled = [Bounds::from(&scale)].into_iter().chain(ends.iter().map(bounds)).collect();
        Ok(Self { scaled, limit: limit.max(1).into(), steps: 0 })
    }

    /// How many numbers there are.
    pub fn count(&self) -> usize {
        self.scaled.len() - 1
    }

    pub(crate) fn limit(&self) -> &BigInt {
        &self.limit
    }

    /// The numbers, as closely as they are known. The fractions are not in lowest terms.
    pub(crate) fn values(&self) -> Vec<BigRational> {
        let scale = &self.scaled[0].middle;
        self.scaled[1..]
            .iter()
            .map(|it| BigRational::new_raw(it.middle.clone(), scale.clone()))
            .collect()
    }

    pub(crate) fn rough_misses(&self, vector: &Vector) -> Vec<f64> {
        self.misses(vector).iter().map(|miss| miss.roughly_over(&self.scaled[0])).collect()
    }

    pub(crate) fn rough_squared_error(&self, vector: &Vector) -> f64 {
        self.rough_misses(vector).iter().map(|miss| miss * miss).sum()
    }

    /// The vector with this denominator that misses least.
    pub(crate) fn nearest(&self, denominator: &BigInt) -> Vector {
        let scale = &self.scaled[0].middle;
        self.scaled
            .iter()
            .map(|it| (&it.middle * denominator * 2_u8 + scale).div_floor(&(scale * 2)))
            .collect()
    }

    /// `form[0] + form[1]·x₁ + …`, scaled. Whatever cancels in the whole numbers leaves no doubt.
    fn value_of(&self, form: &[BigInt]) -> Bounds {
        form.iter().zip(self.scaled.iter()).map(|(times, number)| number * &times.into()).sum()
    }

    fn misses(&self, vector: &Vector) -> Vec<Bounds> {
        let miss = |(number, numerator): (&Bounds, &BigInt)| {
            number * &(&vector[0]).into() - &self.scaled[0] * &numerator.into()
        };
        self.scaled.iter().zip(vector).skip(1).map(miss).collect()
    }

    /// Ends the search if the vector may be exact, since nothing could then be better.
    fn go_on_after(&mut self, vector: &Vector) -> Result<(), Ending> {
        let signs: Vec<_> = self.misses(vector).iter().map(Bounds::sign).collect();
        self.steps += 1;
        if signs.iter().flatten().any(|sign| sign.is_ne()) {
            if self.steps > MOST_STEPS { Err(Ending::TooSlow) } else { Ok(()) }
        } else if signs.iter().all(Result::is_ok) {
            Err(Ending::Exact)
        } else {
            Err(Ending::Undecided)
        }
    }

    fn admit(&self, vector: &Vector) -> Result<(), Ending> {
        if vector[0] <= self.limit { Ok(()) } else { Err(Ending::Limit) }
    }

    /// `(0; 1, 0)`, `(0; 0, 1)` and the nearest whole numbers. Every vector is made of these.
    fn first_basis(&self) -> Vec<Vector> {
        let unit = |place| (0..=self.count()).map(|own| u8::from(own == place).into()).collect();
        (1..=self.count()).map(unit).chain([self.nearest(&BigInt::one())]).collect()
    }

    /// The names of a basis in the listing.
    fn basis_names(&self) -> &'static [&'static str] {
        &["b1", "b2", "b3", "b4"][..=self.count()]
    }

    fn set_basis<E>(&self, basis: &[Vector], trace: &mut Trace<E>) {
        for (name, vector) in self.basis_names().iter().zip(basis) {
            trace.set(name, vector);
        }
    }
}

/// `one + times·other`.
pub(crate) fn plus(one: &Vector, times: &BigInt, other: &Vector) -> Vector {
    one.iter().zip(other).map(|(one, other)| one + times * other).collect()
}

/// A vector and its negative stand for the same fractions.
fn upright(vector: Vector) -> Vector {
    if vector[0].is_negative() { vector.iter().map(|entry| -entry).collect() } else { vector }
}
