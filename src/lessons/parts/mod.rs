//! What several lessons share.

pub mod axes;
pub mod bezout;
pub mod division;
pub mod divisors;
pub mod expansion;
pub mod factors;
pub mod gcd;
pub mod heron;
pub mod lcm;
pub mod leading_digits;
pub mod lengths;
pub mod lists;
pub mod long_pairs;
pub mod matrices;
pub mod prime_table;
pub mod programs;
pub mod recursion;
pub mod rings;
pub mod rungs;
pub mod shadows;
pub mod sieve;
pub mod squares;
pub mod strip;
pub mod trials;
