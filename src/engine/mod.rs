//! One module an algorithm. Each engine is a lazy, cloneable iterator of events, and each event
//! serialises to the JSON object that `--format json` prints.

pub mod approximate;
pub mod back_substitution;
pub mod bezout;
pub mod congruence;
pub mod continued_fraction;
pub mod crt;
pub mod crt_formula;
pub mod diophantine;
pub mod divide;
pub mod euclid;
pub mod factor;
pub mod fft;
pub mod float_heron;
pub mod folding;
pub mod game;
pub mod gcd_binary;
pub mod gcd_factors;
pub mod half_gcd;
pub mod heron;
pub mod higher_root;
pub mod incommensurable;
pub mod inverse;
pub mod jacobi;
pub(crate) mod json;
pub mod karatsuba;
pub mod ladder;
pub mod lcm;
pub mod lcm_fractions;
pub mod lehmer;
pub mod lll;
pub mod long_division;
pub mod multipliers;
pub mod multiply;
pub mod nearest_point;
mod operands;
mod pairs;
pub mod pseudo_remainders;
pub mod reciprocal;
pub mod recursion;
pub mod relation;
pub(crate) mod replay;
pub mod rho;
pub mod ring_inverse;
pub mod ring_lcm;
pub mod sieve;
pub mod stepmap;
pub mod sturm;
pub mod subtraction;
pub(crate) mod trace;
pub mod two_squares;

// Programs that were written against these names keep working.
#[doc(hidden)]
pub use {
    divide as division, factor as trial_division, float_heron as heron_float,
    gcd_binary as binary_gcd, gcd_factors as common_factors,
};
