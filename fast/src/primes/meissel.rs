//! Counting the primes up to x without finding them. The cost is the length of the sieve, and
//! Meissel's formula, as Lagarias, Miller and Odlyzko arranged it, cuts that from x to below x^⅔.
//!
//! Let φ(v, p) count the numbers from 1 to v that have no prime factor below p. Take a y between
//! ∛x and √x. A number up to x with no prime factor up to y is 1, a prime, or a product of two
//! primes. So π(x) is their number, plus π(y), minus 1, minus the products.
//!
//! Their number comes from striking the multiples of one prime after another: striking p takes
//! away φ(x/p, p). Doing the same within each such term gives a tree of terms ±φ(x/n, ·). It is cut
//! off where only 2, 3 and 5 are left (an *ordinary leaf*), and where n passes y (a *special leaf*).

use std::ops::RangeInclusive;
use std::sync::atomic::AtomicI64;
use std::sync::atomic::Ordering::Relaxed;

use super::chunk::Chunk;
use super::threads::{in_any_order, in_order, pieces};
use super::wheel::{self, SPAN, SPOKES};
use super::{between, up_to};
use crate::vector::vectorised;
use crate::{Budget, Cancelled};

/// Below the start there are too few primes for the formula. At the end it takes a minute.
pub const RANGE: RangeInclusive<u64> = 10_000..=1_000_000_000_000_000_000;

/// How many numbers a word of the wheel stands for.
const WORD: u64 = 8 * SPAN;
/// A segment that is sieved one prime at a time stays in the fastest cache.
const SEGMENT: u64 = 4096 * WORD;

/// π(x), for an x in [`RANGE`].
pub fn count(x: u64, threads: usize, budget: &Budget) -> Result<u64, Cancelled> {
    let formula = Formula::new(x, threads, budget);
    let unstruck =
        formula.ordinary_leaves() + formula.sieved_leaves()? + formula.tabled_leaves()?;
    Ok((unstruck + formula.primes.len() as i128 - 1 - formula.products_of_two()?) as u64)
}

struct Formula<'a> {
    x: u64,
    y: u64,
    /// Up to y.
    primes: Vec<u64>,
    /// How many of them are at most the fourth root of x.
    small_primes: usize,
    factors: Vec<Factor>,
    threads: usize,
    budget: &'a Budget,
}

/// A number up to y that is a product of different primes above 5.
struct Factor {
    value: u32,
    /// Or `u16::MAX` if it is greater, as no small prime is.
    least_prime: u16,
    /// −1 for an odd number of primes.
    sign: i8,
}

/// The parts of the work, each with a third of the progress bar.
#[derive(Clone, Copy)]
enum Stage {
    SievedLeaves,
    TabledLeaves,
    Products,
}

/// What a segment knows about the special leaves of one prime.
#[derive(Default)]
struct Share {
    /// Their sum, if nothing stood before the segment.
    sum: i64,
    /// What each number that does stand before it adds to the sum.
    signs: i64,
    standing: i64,
}

impl<'a> Formula<'a> {
    fn new(x: u64, threads: usize, budget: &'a Budget) -> Self {
        // A greater y shortens the sieve and makes more leaves. This balance is measured.
        let stretch = (f64::from(x.ilog10()) - 9.0).max(1.1);
        let y = ((x as f64).cbrt() * stretch) as u64;
        let primes = up_to(y);
        let small_primes = primes.partition_point(|&prime| prime <= x.isqrt().isqrt());
        Self { x, y, factors: factors(y, &primes), primes, small_primes, threads, budget }
    }

    fn report(&self, stage: Stage, done: usize, total: usize) -> Result<(), Cancelled> {
        self.budget.report((stage as usize * total + done) as u64, 3 * total as u64)
    }

    fn ordinary_leaves(&self) -> i128 {
        let leaf = |factor: &Factor| {
            let v = self.x / u64::from(factor.value);
            let in_last_byte = SPOKES.iter().filter(|&&spoke| spoke <= v % SPAN).count() as u64;
            i128::from(factor.sign) * i128::from(v / SPAN * 8 + in_last_byte)
        };
        self.factors.iter().map(leaf).sum()
    }

    /// The special leaves φ(x/(p·m), p) of the small primes p are read off a sieve, just before it
    /// strikes p.
    fn sieved_leaves(&self) -> Result<i128, Cancelled> {
        let segments: Vec<_> = pieces(0..=self.x / self.y, SEGMENT).collect();
        let mut standing_before = vec![0; self.small_primes];
        let mut sum = 0;
        let mut done = 0;
        let sieve = |segment| self.shares_of(segment);
        in_order(segments.iter(), self.threads, sieve, |shares| {
            for (share, before) in shares?.iter().zip(&mut standing_before) {
                sum += i128::from(share.sum) + i128::from(share.signs) * *before;
                *before += i128::from(share.standing);
            }
            done += 1;
            self.report(Stage::SievedLeaves, done, segments.len())
        })?;
        Ok(sum)
    }

    fn shares_of(&self, segment: &RangeInclusive<u64>) -> Result<Vec<Share>, Cancelled> {
        let low = *segment.start();
        let mut bytes = vec![u8::MAX; (SEGMENT / SPAN) as usize];
        let mut shares = Vec::new();
        // Since m > p, a leaf of p lies below x/p².
        let reaches = |prime: &&u64| self.x / *prime / *prime >= low;
        for &prime in self.primes[3..self.small_primes].iter().take_while(reaches) {
            self.budget.check()?;
            shares.push(vectorised(
                #[inline(always)]
                || self.share_of(prime, segment, bytes.as_chunks().0),
            ));
            let first_turn = -((low / SPAN % prime) as i64);
            for start in (first_turn..bytes.len() as i64).step_by(prime as usize) {
                wheel::strike_partial_turn(&mut bytes, prime, start);
            }
        }
        Ok(shares)
    }

    /// The leaves are taken from left to right, so that one pass over the words counts for all.
    #[inline(always)]
    fn share_of(&self, prime: u64, segment: &RangeInclusive<u64>, words: &[[u8; 8]]) -> Share {
        let rest = self.x / prime;
        let count_up_to = |m: u64| self.factors.partition_point(|it| u64::from(it.value) <= m);
        let first = count_up_to((self.y / prime).max(rest / (segment.end() + 1)));
        let last = count_up_to(rest / segment.start().max(&1)).max(first);

        let mut share = Share::default();
        let mut counted = 0;
        for factor in self.factors[first..last].iter().rev() {
            if u64::from(factor.least_prime) > prime {
                let place = rest / u64::from(factor.value) - segment.start();
                let word = (place / WORD) as usize;
                share.standing += ones(&words[counted..word]);
                counted = word;
                let phi = share.standing + ones_up_to(u64::from_le_bytes(words[word]), place);
                share.sum -= i64::from(factor.sign) * phi;
                share.signs -= i64::from(factor.sign);
            }
        }
        share.standing += ones(&words[counted..]);
        share
    }

    /// For a greater p, m is a prime q, and v = x/(p·q) is below p². So φ(v, p) counts 1 and the
    /// primes from p to v, which a table up to √x has.
    fn tabled_leaves(&self) -> Result<i128, Cancelled> {
        let table = Table::of(&(0..=self.x.isqrt()), self.budget)?;
        let sum = AtomicI64::new(0);
        // Beyond ∛x, v < p for every q.
        let busy = self.primes.partition_point(|&prime| prime * prime <= self.x / prime);
        in_any_order(self.small_primes..busy, self.threads, |index| {
            let prime = self.primes[index];
            let rest = self.x / prime;
            let later = &self.primes[index + 1..];
            let reaching = &later[..later.partition_point(|&q| q <= rest / prime)];
            let found = vectorised(
                #[inline(always)]
                || table.sum_of_counts(rest, reaching),
            );
            // The table has no bits for 2, 3 and 5.
            sum.fetch_add(found - (reaching.len() * (index - 3)) as i64, Relaxed);
            self.report(Stage::TabledLeaves, index, busy)
        })?;
        // Every pair p < q is a leaf, and each leaf counts the 1.
        let greater = (self.primes.len() - self.small_primes) as i128;
        let pairs = greater * (greater - 1) / 2;
        Ok(pairs + i128::from(sum.into_inner()))
    }

    /// For each prime p from y to √x, the primes from p to x/p.
    fn products_of_two(&self) -> Result<i128, Cancelled> {
        let root = self.x.isqrt();
        let chunks: Vec<_> = pieces(0..=self.x / self.y, 16 * SEGMENT).collect();
        let sieve = |chunk: &RangeInclusive<u64>| {
            let table = Table::of(chunk, self.budget)?;
            let least = self.y.max(self.x / (chunk.end() + 1)) + 1;
            let greatest = root.min(self.x / chunk.start().max(&1));
            let primes: Vec<u64> = between(least..=greatest).collect();
            Ok((table.sum_of_counts(self.x, &primes), primes.len() as i128, table.total))
        };
        let mut primes_before = 3;
        let mut sum = 0;
        let mut passed = self.primes.len() as i128;
        let mut done = 0;
        in_order(chunks.iter(), self.threads, sieve, |counted: Result<_, Cancelled>| {
            let (within_chunk, terms, primes_in_chunk) = counted?;
            sum += i128::from(within_chunk) + terms * primes_before;
            primes_before += i128::from(primes_in_chunk);
            passed += terms;
            done += 1;
            self.report(Stage::Products, done, chunks.len())
        })?;
        // The primes below p were counted too.
        Ok(sum - (self.primes.len() as i128..passed).sum::<i128>())
    }
}

/// Ascending, from 1.
fn factors(y: u64, primes: &[u64]) -> Vec<Factor> {
    let mut signs = vec![1_i8; y as usize + 1];
    let mut least_primes = vec![u16::MAX; y as usize + 1];
    for &prime in primes[3..].iter().rev() {
        for multiple in (prime..=y).step_by(prime as usize) {
            signs[multiple as usize] *= -1;
            least_primes[multiple as usize] = prime.try_into().unwrap_or(u16::MAX);
        }
        for multiple in (1..=y / prime / prime).map(|times| times * prime * prime) {
            signs[multiple as usize] = 0;
        }
    }
    let on_wheel =
        (0..=y / SPAN).flat_map(|byte| SPOKES.map(|spoke| (byte * SPAN + spoke) as usize));
    on_wheel
        .filter(|&n| n <= y as usize && signs[n] != 0)
        .map(|n| Factor { value: n as u32, least_prime: least_primes[n], sign: signs[n] })
        .collect()
}

/// How many primes above 5 lie between the start of a range and any number in it.
struct Table {
    start: u64,
    /// Each word of the sieve, after the count of the words before it.
    words: Vec<(i64, u64)>,
    total: i64,
}

impl Table {
    /// The range starts with a word.
    fn of(range: &RangeInclusive<u64>, budget: &Budget) -> Result<Self, Cancelled> {
        let mut table = Self { start: *range.start(), words: Vec::new(), total: 0 };
        for piece in pieces(range.clone(), 16 * SEGMENT) {
            for word in Chunk::sieve(&piece, budget)?.words() {
                table.words.push((table.total, word));
                table.total += i64::from(word.count_ones());
            }
        }
        Ok(table)
    }

    /// The counts up to `dividend / divisor`, added up over the divisors.
    #[inline(always)]
    fn sum_of_counts(&self, dividend: u64, divisors: &[u64]) -> i64 {
        let mut sum = 0;
        for divisor in divisors {
            let place = dividend / divisor - self.start;
            let (before, word) = self.words[(place / WORD) as usize];
            sum += before + ones_up_to(word, place);
        }
        sum
    }
}

#[inline(always)]
fn ones(words: &[[u8; 8]]) -> i64 {
    words.iter().map(|&word| i64::from(u64::from_le_bytes(word).count_ones())).sum()
}

/// The bits of a word that stand for numbers up to `place`.
#[inline(always)]
fn ones_up_to(word: u64, place: u64) -> i64 {
    const MASKS: [u64; WORD as usize] = {
        let mut masks = [0; WORD as usize];
        let mut bit = 0;
        while bit < 64 {
            let mut number = bit / 8 * SPAN as usize + SPOKES[bit % 8] as usize;
            while number < masks.len() {
                masks[number] |= 1 << bit;
                number += 1;
            }
            bit += 1;
        }
        masks
    };
    (word & MASKS[(place % WORD) as usize]).count_ones().into()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::primes::count_by_sieve;

    fn assert_agrees_with_the_sieve(x: u64) {
        let budget = Budget::default();
        assert_eq!(count(x, 2, &budget), count_by_sieve(0..=x, 1, &budget), "{x}");
    }

    #[test]
    fn the_powers_of_ten_have_their_known_counts() {
        for (exponent, primes) in [(4, 1229), (9, 50_847_534), (12, 37_607_912_018)] {
            assert_eq!(count(10_u64.pow(exponent), 2, &Budget::default()), Ok(primes));
        }
    }

    #[test]
    fn it_is_right_on_both_sides_of_a_power_of_a_prime() {
        for (prime, exponent) in [(11_u64, 4), (53, 4), (23, 3), (211, 3), (101, 2), (2003, 2)] {
            assert_agrees_with_the_sieve(prime.pow(exponent) - 1);
            assert_agrees_with_the_sieve(prime.pow(exponent));
        }
    }

    proptest! {
        #![proptest_config(crate::seeded(200))]

        #[test]
        fn it_agrees_with_the_sieve(above in 0..1_u64 << 27, shift in 0..20_u32) {
            assert_agrees_with_the_sieve(RANGE.start() + (above >> shift));
        }
    }
}
