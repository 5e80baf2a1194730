//! The fast routines behind numstep's `--result`: primes, factors and long numbers.
//!
//! They are a crate of their own so that they alone are compiled with full optimisation. It is a
//! part of numstep and promises no stable interface.

pub mod big;
mod budget;
pub mod factor;
pub mod ladder;
pub mod primes;
mod vector;

pub use budget::{Budget, Cancelled};

/// Property tests draw the same inputs on every run, so that a failure can be repeated.
#[cfg(test)]
fn seeded(cases: u32) -> proptest::test_runner::Config {
    use proptest::test_runner::{Config, RngSeed};
    Config { cases, rng_seed: RngSeed::Fixed(1071), failure_persistence: None, ..Config::default() }
}
