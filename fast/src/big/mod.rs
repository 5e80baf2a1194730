//! Arithmetic that stays fast up to millions of digits, on num-bigint's types.
//!
//! The cost to fight is the square of the length, which the school methods pay. Multiplication
//! escapes it through a number-theoretic transform, and everything else here is arranged to be a
//! few long multiplications. Short numbers go straight to num-bigint, which is faster for them.

mod decimal;
mod division;
mod gcd;
mod leading;
mod lehmer;
mod matrix;
mod modular;
mod parallel;
mod product;
mod root;
pub mod samples;
mod spectrum;
mod transform;

pub use decimal::{from_digits, to_decimal};
pub use division::div_rem;
pub use gcd::{extended_gcd, fraction, gcd, gcd_half};
pub use leading::{digit_count, leading_digits, leading_digits_and_count, without_last_digits};
pub use lehmer::{gcd_lehmer, gcd_lehmer_within};
pub use matrix::Matrix;
use num_bigint::BigInt;
pub use product::{factorial, fibonacci, multiply, power, ten_to};
pub use root::{root_digits, square_root};

/// `(high, low)` with `n = high · 2^bits + low`, for an `n` that is not negative.
fn split(n: &BigInt, bits: u64) -> (BigInt, BigInt) {
    let high = n >> bits;
    let low = n - (&high << bits);
    (high, low)
}
