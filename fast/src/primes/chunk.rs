//! One piece of the sieve, from start to finish. High up, the cost is the primes below the root:
//! near 2⁶⁴ there are 203 million. They are sieved afresh and never stored, and a narrow window
//! does without most of them and tests the few numbers that the others leave.

use std::ops::RangeInclusive;

use super::buckets::Buckets;
use super::wheel::{self, SPAN, SPOKES};
use super::{for_each_batch, is_prime, presieve, strike};
use crate::vector::vectorised;
use crate::{Budget, Cancelled};

/// Testing a window costs as much as sieving it when the root is about this many times its width.
const NARROW: u64 = 64;

/// The primes above 5 in a range, as bits on the wheel.
pub struct Chunk {
    first_byte: u64,
    bytes: Vec<u8>,
}

impl Chunk {
    /// `range` is not empty, and takes a byte of memory for every 30 numbers.
    pub fn sieve(range: &RangeInclusive<u64>, budget: &Budget) -> Result<Self, Cancelled> {
        let root = range.end().isqrt();
        let width = range.end() - range.start();
        let depth = if width < root / NARROW { width.min(strike::MEDIUM_LIMIT) } else { root };
        let medium_limit = depth.min(strike::MEDIUM_LIMIT);

        let mut primes = Vec::new();
        for_each_batch(presieve::LIMIT + 1..=medium_limit, budget, |batch| primes.extend(batch))?;
        let mut chunk = Self::presieved(range, medium_limit as usize);
        let Self { first_byte, ref mut bytes } = chunk;
        strike::small_and_medium(bytes, first_byte, &primes, budget)?;
        let mut buckets = Buckets::new(bytes, first_byte);
        for_each_batch(medium_limit + 1..=depth, budget, |primes| buckets.add(primes))?;
        buckets.finish();
        if depth < root {
            chunk.test_survivors(budget)?;
        }
        Ok(chunk)
    }

    fn presieved(range: &RangeInclusive<u64>, spare_bytes: usize) -> Self {
        let first_byte = range.start() / SPAN;
        let length = (range.end() / SPAN - first_byte + 1) as usize;
        let mut bytes = Vec::with_capacity(length + spare_bytes);
        bytes.resize(length, u8::MAX);
        presieve::strike(&mut bytes, first_byte);
        // 1 is no prime.
        bytes[0] &= wheel::bits_where(|spoke| spoke >= range.start().max(&2) % SPAN);
        bytes[length - 1] &= wheel::bits_where(|spoke| spoke <= range.end() % SPAN);
        Self { first_byte, bytes }
    }

    fn test_survivors(&mut self, budget: &Budget) -> Result<(), Cancelled> {
        for (byte, index) in self.bytes.iter_mut().zip(self.first_byte..) {
            budget.check()?;
            let stands = |spoke| *byte >> wheel::bit(spoke) & 1 == 1;
            *byte = wheel::bits_where(|spoke| stands(spoke) && is_prime(index * SPAN + spoke));
        }
        Ok(())
    }

    pub fn count(&self) -> u64 {
        let (words, rest) = self.bytes.as_chunks();
        let ones = |word| u64::from(u64::from_le_bytes(word).count_ones());
        vectorised(
            #[inline(always)]
            || words.iter().map(|&word| ones(word)).sum::<u64>() + ones(padded(rest)),
        )
    }

    /// Eight bytes at a time.
    pub fn words(&self) -> impl Iterator<Item = u64> {
        self.bytes.chunks(8).map(|bytes| u64::from_le_bytes(padded(bytes)))
    }

    /// Hands the primes to `visit` in order, in batches that fit the cache.
    pub fn try_for_each_batch<E>(
        &self,
        mut visit: impl FnMut(&[u64]) -> Result<(), E>,
    ) -> Result<(), E> {
        const BATCH: usize = 8192;
        let mut primes = Vec::new();
        for (bytes, first_byte) in self.bytes.chunks(BATCH).zip((self.first_byte..).step_by(BATCH))
        {
            primes.clear();
            vectorised(
                #[inline(always)]
                || push_numbers(&mut primes, bytes, first_byte),
            );
            visit(&primes)?;
        }
        Ok(())
    }
}

#[inline(always)]
fn push_numbers(numbers: &mut Vec<u64>, bytes: &[u8], first_byte: u64) {
    let (words, rest) = bytes.as_chunks();
    for (&word, byte) in words.iter().chain([&padded(rest)]).zip((first_byte..).step_by(8)) {
        let mut word = u64::from_le_bytes(word);
        numbers.extend((0..word.count_ones()).map(|_| {
            let bit = u64::from(word.trailing_zeros());
            word &= word - 1;
            (byte + bit / 8) * SPAN + SPOKES[bit as usize % 8]
        }));
    }
}

fn padded(rest: &[u8]) -> [u8; 8] {
    std::array::from_fn(|index| rest.get(index).copied().unwrap_or(0))
}
