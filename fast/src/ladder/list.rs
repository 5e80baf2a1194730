//! The list that the sieves strike from. Memory is the cost: at one bit a number, 10⁹ takes 125 MB.

use std::collections::TryReserveError;
use std::iter::successors;
use std::ops::Range;

/// Which of the numbers `0..length` still stand.
#[derive(Clone, Debug)]
pub struct List {
    words: Vec<u64>,
}

impl List {
    pub fn full(length: u64) -> Result<Self, TryReserveError> {
        let mut words = Vec::new();
        words.try_reserve_exact(usize::try_from(length.div_ceil(64)).unwrap_or(usize::MAX))?;
        words.resize((length / 64) as usize, u64::MAX);
        if !length.is_multiple_of(64) {
            words.push((1 << (length % 64)) - 1);
        }
        Ok(Self { words })
    }

    pub fn holds(&self, number: u64) -> bool {
        self.word(number / 64) >> (number % 64) & 1 == 1
    }

    /// Striking a number beyond the end changes nothing.
    pub fn strike(&mut self, number: u64) {
        if let Some(word) = usize::try_from(number / 64).ok().and_then(|at| self.words.get_mut(at))
        {
            *word &= !(1 << (number % 64));
        }
    }

    /// Visits the numbers of `range` that stand, greatest first, and skips struck ones 64 at a
    /// time. `visit` may strike only numbers above the one that it is given.
    pub fn walk_down(&mut self, range: Range<u64>, mut visit: impl FnMut(&mut Self, u64)) {
        for index in (range.start / 64..range.end.div_ceil(64)).rev() {
            let base = index * 64;
            let mut word = self.word(index) & u64::MAX << range.start.saturating_sub(base);
            word &= u64::MAX >> (base + 64).saturating_sub(range.end);
            while let Some(bit) = word.checked_ilog2() {
                word ^= 1 << bit;
                visit(self, base + u64::from(bit));
            }
        }
    }

    pub fn count(&self) -> u64 {
        self.words.iter().map(|word| u64::from(word.count_ones())).sum()
    }

    pub fn numbers(&self) -> impl Iterator<Item = u64> {
        (0..).step_by(64).zip(&self.words).flat_map(|(base, &word)| {
            successors(Some(word), |word| Some(word & word.wrapping_sub(1)))
                .take_while(|&word| word != 0)
                .map(move |word| base + u64::from(word.trailing_zeros()))
        })
    }

    fn word(&self, index: u64) -> u64 {
        self.words.get(index as usize).copied().unwrap_or(0)
    }
}
