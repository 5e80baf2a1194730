//! The textbook's segmented sieve. The cost is waiting for memory: it makes the same strikes as
//! Eratosthenes, but in one piece of about √n numbers at a time, which stays in the cache.

use std::collections::TryReserveError;

/// How many numbers a segment holds: ⌈√n⌉, and at least 10. The first segment starts at 1.
pub fn segment_length(n: u64) -> u64 {
    (n.saturating_sub(1).isqrt() + 1).max(10)
}

#[derive(Clone, Debug)]
pub(super) struct Segments {
    n: u64,
    /// The current segment is `low..=high`.
    low: u64,
    high: u64,
    /// A segment is short enough to spend a byte on each number, which makes a strike one store.
    stands: Vec<bool>,
    /// Each prime up to √n, with the multiple that it strikes next.
    strikers: Vec<(u64, u64)>,
}

impl Segments {
    pub fn new(n: u64) -> Result<Self, TryReserveError> {
        let mut stands = Vec::new();
        stands.try_reserve_exact(usize::try_from(segment_length(n)).unwrap_or(usize::MAX))?;
        Ok(Self { n, low: 1, high: 0, stands, strikers: Vec::new() })
    }

    /// Sieves the next segment, if there is one, and gives the number of strikes in it.
    pub fn advance(&mut self) -> Option<u64> {
        self.low = self.high.checked_add(1).filter(|&low| low <= self.n)?;
        self.high = self.high.saturating_add(segment_length(self.n)).min(self.n);
        self.stands.clear();
        self.stands.resize((self.high - self.low + 1) as usize, true);
        if self.low == 1 {
            return Some(self.sieve_first());
        }
        Some(self.strikers.iter_mut().map(|each| strike(&mut self.stands, self.low, each)).sum())
    }

    /// The first segment reaches √n, so it finds the primes that all the others need.
    fn sieve_first(&mut self) -> u64 {
        self.stands[0] = false;
        let mut strikes = 0;
        for p in 2..=self.n.isqrt() {
            if self.stands[p as usize - 1] {
                let mut striker = (p, p * p);
                strikes += strike(&mut self.stands, 1, &mut striker);
                self.strikers.push(striker);
            }
        }
        strikes
    }

    /// The greatest number that has been sieved.
    pub fn reached(&self) -> u64 {
        self.high
    }

    /// How many primes the current segment has.
    pub fn count(&self) -> u64 {
        self.stands.iter().map(|&stands| u64::from(stands)).sum()
    }

    /// The primes of the segments that are still to come.
    pub fn primes(mut self) -> impl Iterator<Item = u64> {
        std::iter::from_fn(move || {
            self.advance()?;
            let numbers = (self.low..=self.high).zip(&self.stands);
            Some(
                numbers.filter_map(|(number, stands)| stands.then_some(number)).collect::<Vec<_>>(),
            )
        })
        .flatten()
    }
}

fn strike(stands: &mut [bool], low: u64, (p, multiple): &mut (u64, u64)) -> u64 {
    let mut strikes = 0;
    while let Some(stands) = stands.get_mut((*multiple - low) as usize) {
        *stands = false;
        *multiple += *p;
        strikes += 1;
    }
    strikes
}
