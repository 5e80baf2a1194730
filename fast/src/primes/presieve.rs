//! The smallest primes make the most strikes. But the strikes of p and q repeat after p·q bytes, so
//! they are made once, and the pattern is laid over the sieve a whole vector register at a time.

use std::sync::LazyLock;

use super::wheel::{self, SPAN};
use crate::vector::vectorised;

/// The primes from 7 to this one are struck by patterns.
pub const LIMIT: u64 = 199;

/// A group of primes shares a pattern while its period stays below this, in bytes.
const LONGEST_PERIOD: u64 = 20_000;

/// Patterns are laid over this many bytes at a time, which stay in the fastest cache.
const TILE: usize = 2048;

/// One pass over a tile combines this many patterns.
const PATTERNS_A_PASS: usize = 5;

struct Pattern {
    period: u64,
    /// A period and a tile more, so that no tile has to wrap round.
    bytes: Vec<u8>,
}

impl Pattern {
    fn of(primes: &[u64]) -> Self {
        let period = primes.iter().product();
        let mut bytes = vec![u8::MAX; period as usize + TILE];
        for &prime in primes {
            for start in (0..bytes.len() as i64).step_by(prime as usize) {
                wheel::strike_partial_turn(&mut bytes, prime, start);
            }
        }
        Self { period, bytes }
    }

    fn tile(&self, first_byte: u64) -> &[u8] {
        &self.bytes[(first_byte % self.period) as usize..][..TILE]
    }
}

fn primes() -> impl Iterator<Item = u64> {
    (7..=LIMIT).filter(|&n: &u64| (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor)))
}

/// Groups each large prime with the smallest ones, which keeps all the periods short.
static PATTERNS: LazyLock<Vec<Pattern>> = LazyLock::new(|| {
    let mut waiting: Vec<u64> = primes().collect();
    let mut patterns = Vec::new();
    while let Some(largest) = waiting.pop() {
        let mut group = vec![largest];
        while waiting.first().is_some_and(|p| p * group.iter().product::<u64>() < LONGEST_PERIOD) {
            group.push(waiting.remove(0));
        }
        patterns.push(Pattern::of(&group));
    }
    patterns.resize_with(patterns.len().next_multiple_of(PATTERNS_A_PASS), || Pattern::of(&[]));
    patterns
});

/// Strikes the proper multiples of the primes up to [`LIMIT`] from `bytes`.
pub fn strike(bytes: &mut [u8], first_byte: u64) {
    vectorised(
        #[inline(always)]
        || {
            for (tile, start) in bytes.chunks_mut(TILE).zip((first_byte..).step_by(TILE)) {
                for pass in PATTERNS.as_chunks::<PATTERNS_A_PASS>().0 {
                    overlay(tile, pass.each_ref().map(|pattern| pattern.tile(start)));
                }
            }
        },
    );
    if first_byte <= LIMIT / SPAN {
        // A pattern strikes its own primes as well.
        for prime in primes() {
            let index = (prime / SPAN).checked_sub(first_byte);
            if let Some(byte) = index.and_then(|index| bytes.get_mut(index as usize)) {
                *byte |= 1 << wheel::bit(prime);
            }
        }
    }
}

#[inline(always)]
fn overlay(tile: &mut [u8], [a, b, c, d, e]: [&[u8]; PATTERNS_A_PASS]) {
    for (((((byte, a), b), c), d), e) in tile.iter_mut().zip(a).zip(b).zip(c).zip(d).zip(e) {
        *byte &= a & b & c & d & e;
    }
}
