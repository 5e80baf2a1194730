//! The strikes themselves. The cost is a cache miss or a mispredicted branch for each, so primes
//! are treated by size:
//!
//! - small ones strike often, and work through a block that fits the first cache;
//! - medium ones work through a segment that fits the second;
//! - large ones hit a segment rarely, and go to [`super::buckets`].
//!
//! Small and medium primes always finish their turn, even past the end of the block. That leaves
//! one branch for eight strikes, and nothing to remember but where the next turn starts.

use super::wheel::{self, SPAN};
use crate::{Budget, Cancelled};

const BLOCK: usize = 32 << 10;
const SEGMENT: usize = 16 * BLOCK;
const SMALL_LIMIT: u64 = 16_384;

/// The greatest medium prime is at most this.
pub const MEDIUM_LIMIT: u64 = 1 << 19;

/// Strikes the multiples of `primes` from `bytes`. They ascend, from above 30 to [`MEDIUM_LIMIT`].
pub fn small_and_medium(
    bytes: &mut Vec<u8>,
    first_byte: u64,
    primes: &[u64],
    budget: &Budget,
) -> Result<(), Cancelled> {
    let length = bytes.len();
    // Room for the turns that run past the end.
    bytes.resize(length + primes.last().map_or(0, |&prime| prime as usize), 0);
    let (small, medium) = primes.split_at(primes.partition_point(|&prime| prime <= SMALL_LIMIT));
    let mut small = Strikers::enter(small, bytes, first_byte);
    let mut medium = Strikers::enter(medium, bytes, first_byte);
    for start in (0..length).step_by(SEGMENT) {
        budget.check()?;
        let end = length.min(start + SEGMENT);
        for block in (start..end).step_by(BLOCK) {
            small.strike_until(bytes, end.min(block + BLOCK));
        }
        medium.strike_until(bytes, end);
    }
    bytes.truncate(length);
    Ok(())
}

struct Striker {
    /// The prime divided by 30.
    byte: u32,
    next_turn: u32,
}

/// Primes sorted by their spoke, so that each spoke has a loop with its masks built in.
#[derive(Default)]
struct Strikers([Vec<Striker>; 8]);

impl Strikers {
    /// Finishes the turn that each prime is in at `first_byte`.
    fn enter(primes: &[u64], bytes: &mut [u8], first_byte: u64) -> Self {
        let mut strikers = Self::default();
        for &prime in primes {
            let mut start = wheel::first_turn(prime, first_byte);
            if start < 0 {
                wheel::strike_partial_turn(bytes, prime, start);
                start += prime as i64;
            }
            let striker = Striker { byte: (prime / SPAN) as u32, next_turn: start as u32 };
            strikers.0[wheel::bit(prime)].push(striker);
        }
        strikers
    }

    /// Strikes every turn that starts before `end`.
    fn strike_until(&mut self, bytes: &mut [u8], end: usize) {
        self.strike_spoke::<0>(bytes, end);
        self.strike_spoke::<1>(bytes, end);
        self.strike_spoke::<2>(bytes, end);
        self.strike_spoke::<3>(bytes, end);
        self.strike_spoke::<4>(bytes, end);
        self.strike_spoke::<5>(bytes, end);
        self.strike_spoke::<6>(bytes, end);
        self.strike_spoke::<7>(bytes, end);
    }

    #[inline(never)]
    #[expect(unsafe_code, reason = "the sieve spends most of its time on this one statement")]
    fn strike_spoke<const BIT: usize>(&mut self, bytes: &mut [u8], end: usize) {
        for striker in &mut self.0[BIT] {
            let prime = (u64::from(striker.byte) * SPAN + wheel::SPOKES[BIT]) as usize;
            let turn = wheel::turn_on_spoke(striker.byte.into(), BIT);
            let end = end.min(bytes.len().saturating_sub(prime));
            let mut start = striker.next_turn as usize;
            while start < end {
                for (offset, mask) in turn {
                    // SAFETY: offset ≤ 29·prime/30 < prime, and start < end ≤ bytes.len() − prime.
                    *unsafe { bytes.get_unchecked_mut(start + offset as usize) } &= mask;
                }
                start += prime;
            }
            striker.next_turn = start as u32;
        }
    }
}
