//! What a search for a relation reports.

use std::f64::consts::LOG10_2;
use std::fmt;

use num_traits::{Signed, ToPrimitive};
use serde::Serialize;
use serde_json::Value;

use crate::engine::json::{Field, field};
use crate::math::BigInt;

/// What [`Relation`](super::Relation) reports. A `bound` says that every relation has at least
/// this Euclidean norm. The first coefficient other than zero is always positive.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// One exchange of PSLQ, or one reduction by LLL with a further digit.
    Iterate {
        /// Counts from 1.
        iteration: u64,
        /// For PSLQ: the row, from 0, that changed places with the next.
        row: Option<usize>,
        /// How many swaps there were, which for PSLQ is 1.
        swaps: u64,
        /// The candidate with the smallest residual.
        candidate: Vec<BigInt>,
        /// How far its sum is from zero.
        residual: Residual,
        /// It never falls.
        bound: BigInt,
    },
    /// A candidate fits the working digits, but more digits show that it is no relation.
    /// Only the first candidate that is turned down is reported.
    Refute {
        /// The false relation.
        coefficients: Vec<BigInt>,
        /// How far its sum really is from zero.
        residual: Residual,
        /// The digits of the check.
        digits: u32,
    },
    /// A candidate fits the typed decimals, but they are so short that it may do so by chance.
    /// Only the first candidate that is turned down is reported.
    Doubt {
        /// The doubtful relation.
        coefficients: Vec<BigInt>,
    },
    /// A relation has passed its check, so the work is done.
    Found {
        /// The relation.
        coefficients: Vec<BigInt>,
        /// How it was checked.
        evidence: Evidence,
        /// The digits of the check.
        digits: u32,
        /// The sum is at most this far from zero.
        residual: Residual,
    },
    /// No relation was found, and the work is done.
    NotFound {
        /// The bound that the search reached.
        bound: BigInt,
        /// No relation has all its coefficients at most this large in size.
        excluded: BigInt,
        /// Whether the digits ran out before `excluded` reached the greatest coefficient.
        out_of_digits: bool,
        /// A relation that passed its check, but has a coefficient above the greatest.
        larger: Option<Vec<BigInt>>,
    },
}

/// What speaks for a relation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Evidence {
    /// Exact arithmetic on fractions and square roots gives zero, which is a proof.
    Exact,
    /// It also holds with many more digits than the search used.
    MoreDigits,
    /// It holds for typed decimals, which have enough digits to make chance unlikely.
    TypedDigits,
}

impl Field for Evidence {
    fn to_json(&self) -> Value {
        match self {
            Self::Exact => "exact",
            Self::MoreDigits => "more_digits",
            Self::TypedDigits => "typed_digits",
        }
        .into()
    }
}

/// The rough size of a sum, which may be far below what a float can hold. It prints as `3.1e-25`.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Residual(f64);

impl Residual {
    /// `|units| / 2^scale`.
    pub(super) fn new(units: &BigInt, scale: i64) -> Self {
        let dropped = units.bits().saturating_sub(u64::BITS.into());
        let leading = (units.abs() >> dropped).to_f64().expect("at most 64 bits");
        Self(leading.log10() + (dropped as i64 - scale) as f64 * LOG10_2)
    }

    /// The logarithm to base ten, or `None` for zero.
    pub fn log10(self) -> Option<f64> {
        self.0.is_finite().then_some(self.0)
    }
}

impl fmt::Display for Residual {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Some(log) = self.log10() else { return out.write_str("0") };
        // From 9.95 on, the digits round up to the next power of ten.
        let exponent = (log - 0.995_f64.log10()).floor();
        write!(out, "{:.1}e{}", 10_f64.powf(log - exponent).max(1.0), exponent as i64)
    }
}

impl Field for Residual {
    fn to_json(&self) -> Value {
        self.to_string().into()
    }
}
