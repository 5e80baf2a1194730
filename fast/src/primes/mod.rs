//! Counting and listing primes. The cost is one write to memory for each strike, so this sieve
//! avoids most strikes ([`wheel`], [`presieve`]) and makes the rest in the cache ([`strike`]).
//!
//! A range is cut into chunks that share nothing. That bounds the memory and feeds the threads.

mod buckets;
mod chunk;
pub(super) mod decimal;
mod meissel;
mod presieve;
mod strike;
pub(super) mod threads;
mod wheel;

use std::io::{self, Write};
use std::ops::RangeInclusive;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use chunk::Chunk;
use threads::{in_any_order, in_order, pieces};

pub use super::factor::is_prime;
use super::{Budget, Cancelled};

/// So few numbers are sieved in a moment at any height.
const SHORT_PIECE: u64 = 1 << 20;

/// The greatest number up to which primes are counted without sieving them all.
pub const FORMULA_LIMIT: u64 = *meissel::RANGE.end();

/// How many primes lie in `range`, by the quicker way.
pub fn count(
    range: RangeInclusive<u64>,
    threads: usize,
    budget: &Budget,
) -> Result<u64, Cancelled> {
    // The formula takes about as long as sieving so many numbers.
    let formula_work = 10.0 * (*range.end() as f64).powf(2.0 / 3.0);
    let width = range.end().saturating_sub(*range.start());
    if !meissel::RANGE.contains(range.end()) || (width as f64) < formula_work {
        return count_by_sieve(range, threads, budget);
    }
    let before =
        range.start().checked_sub(1).map_or(Ok(0), |end| count(0..=end, threads, budget))?;
    Ok(meissel::count(*range.end(), threads, budget)? - before)
}

/// How many primes lie in `range`, by finding them all.
pub fn count_by_sieve(
    range: RangeInclusive<u64>,
    threads: usize,
    budget: &Budget,
) -> Result<u64, Cancelled> {
    let total = AtomicU64::new(wheel::own_primes(&range).count() as u64);
    let done = AtomicU64::new(0);
    in_any_order(chunks(&range, threads), threads, |piece| {
        total.fetch_add(Chunk::sieve(&piece, budget)?.count(), Relaxed);
        let width = piece.end() - piece.start();
        budget.report(done.fetch_add(width, Relaxed) + width, range.end() - range.start())
    })?;
    Ok(total.into_inner())
}

/// Writes the primes in `range`, one a line. Cancelling gives [`io::ErrorKind::Interrupted`].
pub fn write_list(
    range: RangeInclusive<u64>,
    threads: usize,
    out: &mut dyn Write,
    budget: &Budget,
) -> io::Result<()> {
    wheel::own_primes(&range).try_for_each(|prime| writeln!(out, "{prime}"))?;
    let mut buffer = Vec::new();
    let mut write = |chunk: Result<Chunk, Cancelled>| {
        chunk?.try_for_each_batch(|primes| {
            if let Some(reached) = primes.last() {
                budget.report(reached - range.start(), range.end() - range.start())?;
            }
            out.write_all(decimal::lines(&mut buffer, primes))
        })
    };
    let sieve = |piece| Chunk::sieve(&piece, budget);
    // High up a chunk takes seconds, and the reader may want only the first few lines.
    let Some(opening) = pieces(range.clone(), SHORT_PIECE).next() else { return Ok(()) };
    let rest = opening.end().checked_add(1).map(|start| start..=*range.end());
    write(sieve(opening))?;
    rest.map_or(Ok(()), |rest| in_order(chunks(&rest, threads), threads, sieve, write))
}

/// The primes up to `n`, ascending.
pub fn up_to(n: u64) -> Vec<u64> {
    between(0..=n).collect()
}

/// The primes in `range`, ascending, sieved a little at a time as they are asked for.
pub fn between(range: RangeInclusive<u64>) -> impl Iterator<Item = u64> {
    let own_primes = wheel::own_primes(&range);
    own_primes.chain(pieces(range, SHORT_PIECE).flat_map(|piece| {
        let mut primes = Vec::new();
        // Nobody holds this watch, so nothing can fail.
        let _ = for_each_batch(piece, &Budget::default(), |batch| primes.extend_from_slice(batch));
        primes
    }))
}

/// Hands the primes above 5 in `range` to `visit`, in order, some thousands at a time.
fn for_each_batch(
    range: RangeInclusive<u64>,
    budget: &Budget,
    mut visit: impl FnMut(&[u64]),
) -> Result<(), Cancelled> {
    chunks(&range, 1).try_for_each(|piece| {
        Chunk::sieve(&piece, budget)?.try_for_each_batch(|primes| {
            visit(primes);
            budget.check()
        })
    })
}

/// Each chunk pays once for every prime up to the root, so a greater root calls for longer chunks.
fn chunks(
    range: &RangeInclusive<u64>,
    threads: usize,
) -> impl Iterator<Item = RangeInclusive<u64>> + Clone + Send + use<> {
    const BYTES: RangeInclusive<u64> = 1 << 20..=32 << 20;
    let bytes = (range.end().isqrt() * 4).clamp(*BYTES.start(), *BYTES.end());
    let share = range.end().saturating_sub(*range.start()) / threads::usable(threads) as u64;
    pieces(range.clone(), (bytes * wheel::SPAN).min(share.saturating_add(1).max(1 << 16)))
}

impl From<Cancelled> for io::Error {
    fn from(_: Cancelled) -> Self {
        io::ErrorKind::Interrupted.into()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn assert_agrees_with_primal(range: RangeInclusive<u64>, threads: usize) {
        let primes: Vec<_> = range.clone().filter(|&n| primal::is_prime(n)).collect();
        let mut text = Vec::new();
        let budget = Budget::default();
        write_list(range.clone(), threads, &mut text, &budget).unwrap();
        let lines: String = primes.iter().map(|prime| format!("{prime}\n")).collect();
        assert_eq!(String::from_utf8(text).unwrap(), lines, "{range:?}");
        assert_eq!(count(range.clone(), threads, &budget), Ok(primes.len() as u64), "{range:?}");
        assert_eq!(between(range).collect::<Vec<_>>(), primes);
    }

    #[test]
    fn every_small_range_is_right_at_both_ends() {
        for from in 0..34 {
            (0..64).for_each(|to| assert_agrees_with_primal(from..=to, 1));
        }
        assert_eq!(up_to(13), [2, 3, 5, 7, 11, 13]);
    }

    #[test]
    fn the_square_of_a_prime_is_struck_at_the_end_of_a_range() {
        for root in
            [199, 211, 16_381, 16_411, 524_287, 524_309, 65_537, 1_000_003, 4_294_967_291_u64]
        {
            assert_agrees_with_primal(root * root - 100..=root * root, 1);
        }
    }

    #[test]
    fn a_range_may_end_at_the_greatest_number() {
        assert_agrees_with_primal(u64::MAX - 2000..=u64::MAX, 2);
        assert_agrees_with_primal(u64::MAX..=u64::MAX, 2);
    }

    #[test]
    fn long_ranges_cross_blocks_segments_and_threads() {
        for (to, threads) in [(20_000_000, 1), (3_000_000, 2), (1_000_000, usize::MAX)] {
            let expected = primal::StreamingSieve::prime_pi(to) as u64;
            assert_eq!(count_by_sieve(0..=to as u64, threads, &Budget::default()), Ok(expected));
        }
    }

    #[test]
    fn a_wide_range_is_the_difference_of_two_counts() {
        let budget = Budget::default();
        for range in [1..=10_007, 2..=99_991, 1_000_003..=30_000_001, 1_000_004..=30_000_000] {
            assert_eq!(count(range.clone(), 2, &budget), count_by_sieve(range, 2, &budget));
        }
    }

    #[test]
    fn a_long_list_stays_in_order() {
        let mut text = Vec::new();
        write_list(0..=2_500_000, 2, &mut text, &Budget::default()).unwrap();
        let listed =
            str::from_utf8(&text).unwrap().lines().map(|line| line.parse::<usize>().unwrap());
        assert!(listed.eq(primal::Primes::all().take_while(|&prime| prime <= 2_500_000)));
    }

    #[test]
    fn large_primes_strike_too() {
        assert_agrees_with_primal(4_000_000_000_000..=4_000_000_040_000, 1);
    }

    #[test]
    fn cancelling_ends_the_longest_range() {
        let budget = Budget::default();
        budget.cancel();
        assert_eq!(count(0..=u64::MAX, 2, &budget), Err(Cancelled));
        assert_eq!(count(0..=1 << 40, 2, &budget), Err(Cancelled));
        let error = write_list(0..=u64::MAX, 2, &mut io::sink(), &budget).unwrap_err();
        assert_eq!(error.kind(), io::ErrorKind::Interrupted);
    }

    proptest! {
        #![proptest_config(crate::seeded(40))]

        #[test]
        fn windows_of_any_height_are_right(top: u64, shift in 0..60_u32, width in 0..2000_u64) {
            let to = top >> shift;
            assert_agrees_with_primal(to.saturating_sub(width)..=to, 1);
        }
    }
}
