//! The strikes of large primes. They land far apart, and the cost is a cache miss for each. So they
//! are sorted into a bucket for each region of the sieve, and made when the bucket is full.

use std::hint::black_box;

use super::wheel;

/// The bytes of a region, which fit the second cache.
const REGION: usize = 256 << 10;

/// A full bucket has several strikes for each cache line of its region.
const CAPACITY: usize = REGION / 16;

/// An index within a region in the upper 24 bits, and a mask in the lowest 8.
type Strike = u32;

pub struct Buckets<'a> {
    bytes: &'a mut [u8],
    first_byte: u64,
    waiting: Vec<Vec<Strike>>,
}

impl<'a> Buckets<'a> {
    pub fn new(bytes: &'a mut [u8], first_byte: u64) -> Self {
        let waiting = vec![Vec::new(); bytes.len().div_ceil(REGION)];
        Self { bytes, first_byte, waiting }
    }

    /// Takes in the strikes of `primes`, which may be far greater than the sieve is long.
    pub fn add(&mut self, primes: &[u64]) {
        const BATCH: usize = 512;
        let mut hits = [0; BATCH];
        let mut count = 0;
        let length = self.bytes.len() as u64;
        for &prime in primes {
            let turn = wheel::turn(prime);
            let mut start = wheel::first_turn(prime, self.first_byte);
            while start < length as i64 {
                for (offset, mask) in turn {
                    // A strike outside the sieve is overwritten by the next, which saves a branch.
                    let index = offset.wrapping_add_signed(start);
                    hits[count % BATCH] = index << 8 | u64::from(mask);
                    count += usize::from(index < length);
                }
                if count + turn.len() > BATCH {
                    self.sort_in(&hits[..count]);
                    count = 0;
                }
                start += prime as i64;
            }
        }
        self.sort_in(&hits[..count]);
    }

    fn sort_in(&mut self, hits: &[u64]) {
        for &hit in hits {
            let region = (hit >> 8) as usize / REGION;
            let bucket = &mut self.waiting[region];
            bucket.push((hit % ((REGION as u64) << 8)) as Strike);
            if bucket.len() == CAPACITY {
                self.empty(region);
            }
        }
    }

    fn empty(&mut self, region: usize) {
        let bytes = &mut self.bytes[region * REGION..];
        // Read in order, the region reaches the cache far sooner than line by line at random.
        black_box(bytes.iter().take(REGION).step_by(64).fold(0, |sum, byte| sum ^ byte));
        for strike in self.waiting[region].drain(..) {
            bytes[(strike >> 8) as usize] &= strike as u8;
        }
    }

    /// Makes the strikes that are still waiting.
    pub fn finish(mut self) {
        (0..self.waiting.len()).for_each(|region| self.empty(region));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn strikes_that_wait_land_where_direct_ones_do() {
        let primes = [31, 1009, 524_309, 4_294_967_291];
        let first_byte = 614_891_469_000_000_000;
        let mut bucketed = vec![u8::MAX; 2 * REGION + 77];
        let mut direct = bucketed.clone();
        let mut buckets = Buckets::new(&mut bucketed, first_byte);
        buckets.add(&primes);
        buckets.finish();
        for prime in primes {
            let starts = wheel::first_turn(prime, first_byte)..direct.len() as i64;
            for start in starts.step_by(prime as usize) {
                wheel::strike_partial_turn(&mut direct, prime, start);
            }
        }
        assert!(bucketed == direct);
    }
}
