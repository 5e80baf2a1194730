//! The number types that the engines work on.

mod decimal;
mod length;
mod quantity;
pub mod real;
mod ring;
pub mod rings;

pub(crate) use decimal::{fraction_log10, log10, with_point};
pub use length::Length;
pub use num_bigint::BigInt;
pub use num_rational::BigRational;
pub(crate) use numstep_fast::{Budget, Cancelled, big, factor, ladder, primes};
pub(crate) use quantity::Quantity;
pub use ring::{Division, Euclidean};
