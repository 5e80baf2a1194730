//! The number types that the engines work on, and the fast routines behind `--result`.

pub(crate) mod big;
mod budget;
mod decimal;
pub(crate) mod factor;
pub(crate) mod ladder;
mod length;
pub(crate) mod primes;
pub mod real;
mod ring;
pub mod rings;
mod vector;

pub(crate) use budget::{Budget, Cancelled};
pub(crate) use decimal::{fraction_log10, log10, with_point};
pub use length::Length;
pub use num_bigint::BigInt;
pub use num_rational::BigRational;
pub use ring::{Division, Euclidean};
