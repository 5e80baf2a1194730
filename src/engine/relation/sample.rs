//! The numbers of a search as whole multiples of one small unit, and the check of a find.

use std::f64::consts::{LOG2_10, LOG10_2};

use num_traits::{One, Signed, Zero};

use super::{Error, Evidence, MOST_SPREAD, Residual};
use crate::engine::lll::reduction::dot;
use crate::math::real::{self, Interval, Real};
use crate::math::{BigInt, big};

/// A computed number is taken to be off by 2 to this power of units, so that rounding is nothing
/// beside its error.
const GUARD_BITS: u8 = 6;
/// A check uses twice the digits of the search, and this many more.
const MORE_DIGITS: u32 = 50;
/// Typed decimals vouch for a relation if one so small fits by chance once in this many times.
const LEAST_ODDS: u32 = 100;

/// Each number lies within `(value ± error) / 2^scale`.
#[derive(Debug)]
pub struct Sample {
    pub values: Vec<BigInt>,
    errors: Vec<BigInt>,
    scale: i64,
}

impl Sample {
    fn new(numbers: &[Real], scale: i64) -> Result<Self, Error> {
        let measure = |number: &Real| -> Result<_, real::Error> {
            let Interval { low, high, scale: own } = match number.uncertainty()? {
                Some(typed) => typed,
                None => number.enclose(scale.max(0).unsigned_abs())?,
            };
            let shift = scale - own as i64 - 1;
            let units = |x: BigInt| if shift < 0 { x >> -shift } else { x << shift };
            let error: BigInt = units(&high - &low) + 2;
            Ok((units(low + high), error.max(BigInt::one() << GUARD_BITS)))
        };
        let (values, errors) = each(numbers, measure)?.into_iter().unzip();
        Ok(Self { values, errors, scale })
    }

    /// A relation of norm 1 leaves at most this many units.
    pub fn noise(&self) -> BigInt {
        big::square_root(&dot(&self.errors, &self.errors)) + 1
    }

    /// The most units that `coefficients` leave if they are a relation.
    fn tolerance(&self, coefficients: &[BigInt]) -> BigInt {
        coefficients.iter().zip(&self.errors).map(|(times, error)| times.abs() * error).sum()
    }

    pub fn fits(&self, coefficients: &[BigInt]) -> bool {
        dot(coefficients, &self.values).abs() <= self.tolerance(coefficients)
    }

    pub fn residual(&self, coefficients: &[BigInt]) -> Residual {
        Residual::new(&dot(coefficients, &self.values), self.scale)
    }

    /// Counts the vectors that are no larger than `coefficients`, and supposes that their sums
    /// spread evenly, over no more than the smallest number involved can reach.
    fn rules_out_chance(&self, coefficients: &[BigInt]) -> bool {
        let height = height(coefficients);
        let rivals = (&height * 2_u8 + 1_u8).pow(coefficients.len() as u32) / 2_u8;
        let involved = coefficients.iter().zip(&self.values).filter(|(times, _)| !times.is_zero());
        let smallest = involved.map(|(_, value)| value.abs()).min().unwrap_or_default();
        rivals * self.tolerance(coefficients) * LEAST_ODDS <= height * smallest
    }
}

/// The size of the largest coefficient.
pub fn height(coefficients: &[BigInt]) -> BigInt {
    coefficients.iter().map(Signed::abs).max().unwrap_or_default()
}

fn each<T>(
    numbers: &[Real],
    ask: impl Fn(&Real) -> Result<T, real::Error>,
) -> Result<Vec<T>, Error> {
    let answer = |(number, real)| ask(real).map_err(|cause| Error::Number { number, cause });
    numbers.iter().enumerate().map(answer).collect()
}

/// What the check makes of a candidate.
pub enum Verdict {
    Holds { evidence: Evidence, digits: u32, residual: Residual },
    False { digits: u32, residual: Residual },
    Doubtful,
}

/// The numbers at the precision of the search and at that of the check.
#[derive(Debug)]
pub struct Numbers {
    reals: Vec<Real>,
    /// The digits that each typed decimal vouches for.
    trusted: Vec<Option<u32>>,
    digits: u32,
    pub working: Sample,
    finer: Sample,
}

impl Numbers {
    /// The smallest number gets `digits` digits and larger ones more, so that none is lost
    /// beside another.
    pub fn new(reals: Vec<Real>, digits: u32) -> Result<Self, Error> {
        let magnitudes: Vec<i64> = each(&reals, Real::magnitude)?.into_iter().flatten().collect();
        let least = magnitudes.iter().copied().min().unwrap_or(0);
        if magnitudes.iter().any(|other| (other - least) as f64 * LOG10_2 > MOST_SPREAD.into()) {
            return Err(Error::Spread);
        }
        let sample = |digits: u32| {
            let bits = (f64::from(digits) * LOG2_10) as i64 + i64::from(GUARD_BITS);
            Sample::new(&reals, bits - least)
        };
        let working = sample(digits)?;
        let finer = sample(2 * digits + MORE_DIGITS)?;
        let trusted = reals.iter().map(Real::trusted_digits).collect();
        Ok(Self { reals, trusted, digits, working, finer })
    }

    pub fn digits(&self) -> u32 {
        self.trusted.iter().flatten().copied().fold(self.digits, u32::min)
    }

    pub fn check(&self, coefficients: &[BigInt]) -> Verdict {
        let involved = || (0..coefficients.len()).filter(|&i| !coefficients[i].is_zero());
        let typed = involved().filter_map(|i| self.trusted[i]).min();
        let digits = typed.unwrap_or(u32::MAX).min(2 * self.digits + MORE_DIGITS);
        let refuted = Verdict::False { digits, residual: self.finer.residual(coefficients) };
        if !self.finer.fits(coefficients) {
            return refuted;
        }
        let term = |i: usize| Real::from(coefficients[i].clone()) * self.reals[i].clone();
        let sum = involved().map(term).reduce(|sum, term| sum + term).and_then(|sum| sum.exact());
        let vanishes = sum.map(|sum| sum.rational().is_some_and(|sum| sum.is_zero()));
        let holds = |evidence, units| Verdict::Holds {
            evidence,
            digits,
            residual: Residual::new(&units, self.finer.scale),
        };
        let most = dot(coefficients, &self.finer.values).abs() + self.finer.tolerance(coefficients);
        // Decimals that are equal, or add up just as typed, need no digits to spare.
        let plain = vanishes == Some(true) && height(coefficients).is_one();
        match (typed, vanishes) {
            (Some(_), _) if plain || self.finer.rules_out_chance(coefficients) => {
                holds(Evidence::TypedDigits, most)
            }
            (Some(_), _) => Verdict::Doubtful,
            (None, Some(true)) => holds(Evidence::Exact, BigInt::ZERO),
            (None, Some(false)) => refuted,
            (None, None) => holds(Evidence::MoreDigits, most),
        }
    }
}
