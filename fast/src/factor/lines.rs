//! Many numbers, as lines like `330: 2 3 5 11`. The cost is the divisions that fail. In a range the
//! multiples of a prime are evenly spaced, so a sieve tells each number which primes divide it.

use std::io::{self, Write};
use std::ops::RangeInclusive;

use super::word::{self, Divisor};
use crate::Budget;
use crate::primes::threads::{in_order, pieces};
use crate::primes::{self, decimal};

/// A range is sieved by the primes up to this, which finishes every number below 2³².
const SIEVE_LIMIT: u64 = 1 << 16;

/// How many numbers of a range are sieved together.
const PIECE: u64 = 4096;

/// Writes a line for each number in `range`. Cancelling gives [`io::ErrorKind::Interrupted`].
pub fn write_range(
    range: RangeInclusive<u64>,
    threads: usize,
    out: &mut dyn Write,
    budget: &Budget,
) -> io::Result<()> {
    let depth = (range.end().isqrt() + 1).min(SIEVE_LIMIT);
    let divisors: Vec<_> = primes::between(3..=depth).map(Divisor::new).collect();
    let work = |piece: RangeInclusive<u64>| (*piece.end(), sieved_lines(piece, &divisors, depth));
    in_order(pieces(range.clone(), PIECE), threads, work, |(reached, text)| {
        budget.report(reached - range.start(), range.end() - range.start())?;
        out.write_all(&text)
    })
}

/// Writes a line for each of `numbers`, in their order.
pub fn write_batch(numbers: &[u64], threads: usize, out: &mut dyn Write) -> io::Result<()> {
    let work = |numbers: &[u64]| {
        let mut text = Vec::new();
        let mut factors = Vec::new();
        for &n in numbers {
            word::push_factors(&mut factors, n);
            push_line(&mut text, n, &mut factors);
        }
        text
    };
    in_order(numbers.chunks(1024), threads, work, |text| out.write_all(&text))
}

/// The positions in the list of divisors of those that divide one number.
#[derive(Clone, Default)]
struct Hits {
    count: u16,
    /// The first 16 odd primes multiply to more than 2⁶⁴.
    positions: [u16; 15],
}

fn sieved_lines(piece: RangeInclusive<u64>, divisors: &[Divisor], depth: u64) -> Vec<u8> {
    let start = *piece.start();
    let mut hits = vec![Hits::default(); (piece.end() - start + 1) as usize];
    for (position, &Divisor { prime, .. }) in (0..).zip(divisors) {
        // Every prime divides 0, which has no room for them all.
        let first = if start == 0 { prime } else { prime - 1 - (start - 1) % prime };
        for hit in hits.iter_mut().skip(first as usize).step_by(prime as usize) {
            hit.positions[usize::from(hit.count)] = position;
            hit.count += 1;
        }
    }
    let mut text = Vec::with_capacity(32 * hits.len());
    let mut factors = Vec::new();
    for (n, hit) in piece.zip(&hits) {
        let mut rest = word::push_twos(&mut factors, n);
        for &position in &hit.positions[..hit.count.into()] {
            let divisor = &divisors[usize::from(position)];
            while let Some(quotient) = divisor.divide(rest) {
                factors.push(divisor.prime);
                rest = quotient;
            }
        }
        word::push_large_factors(&mut factors, rest, depth);
        push_line(&mut text, n, &mut factors);
    }
    text
}

/// Appends the line of `n`, and leaves `factors` empty for the next.
#[inline]
fn push_line(text: &mut Vec<u8>, n: u64, factors: &mut Vec<u64>) {
    /// The longest line is that of 2⁶³. Room for it is made at once, and the rest given back.
    const ROOM: usize = 20 + 2 * 63 + decimal::ROOM;
    let start = text.len();
    text.extend_from_slice(&[0; ROOM]);
    let line = &mut text[start..];
    let mut end = decimal::write(line, n);
    line[end] = b':';
    end += 1;
    for &factor in factors.iter() {
        line[end] = b' ';
        end += 1 + decimal::write(&mut line[end + 1..], factor);
    }
    line[end] = b'\n';
    text.truncate(start + end + 1);
    factors.clear();
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lines(range: RangeInclusive<u64>) -> String {
        let mut text = Vec::new();
        write_range(range, 2, &mut text, &Budget::default()).unwrap();
        String::from_utf8(text).unwrap()
    }

    #[test]
    fn lines_have_the_form_of_gnu_factor() {
        assert_eq!(lines(0..=4), "0:\n1:\n2: 2\n3: 3\n4: 2 2\n");
        assert_eq!(lines(330..=330), "330: 2 3 5 11\n");
        assert_eq!(
            lines(u64::MAX..=u64::MAX),
            "18446744073709551615: 3 5 17 257 641 65537 6700417\n"
        );
    }

    #[test]
    fn sieving_agrees_with_factoring_one_by_one() {
        let around = |n: u64| n - 20..=n.saturating_add(20);
        let most_primes = primes::between(3..=53).product();
        let edges = [1 << 32, 1 << 63, 65_537 * 65_537, most_primes, u64::MAX].map(around);
        for range in edges.into_iter().chain([0..=20_000, 1..=9]) {
            let mut text = Vec::new();
            write_batch(&range.clone().collect::<Vec<_>>(), 2, &mut text).unwrap();
            assert_eq!(lines(range).as_bytes(), text);
        }
    }

    #[test]
    fn cancelling_ends_the_longest_range() {
        let budget = Budget::default();
        budget.cancel();
        let error = write_range(0..=u64::MAX, 2, &mut io::sink(), &budget).unwrap_err();
        assert_eq!(error.kind(), io::ErrorKind::Interrupted);
    }
}
