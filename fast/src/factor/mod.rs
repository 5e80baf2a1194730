//! Prime factors. The cost is trial division, which needs √n steps. It is kept for the smallest
//! primes; then a primality test says when to stop, Brent's rho finds a factor p in about √p steps,
//! and elliptic curves find larger ones sooner still.

mod any_size;
mod curve;
mod lenstra;
mod limit;
mod lines;
mod montgomery;
mod powers;
mod primality;
mod residues;
mod rho;
mod word;

pub use any_size::{Certainty, Factorization, PrimeFactor, factorize, test_primality};
pub use lines::{write_batch, write_range};
pub use word::{factors_u64, is_prime};
