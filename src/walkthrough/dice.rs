//! Chance for exercises. The generator is spelled out here (SplitMix64), because a worksheet's
//! seed must give the same sheet on every platform and in every release.

use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Easy,
    Medium,
    Hard,
}

impl Level {
    /// The entry for this level among three, from easy to hard.
    pub fn pick<T>(self, [easy, medium, hard]: [T; 3]) -> T {
        match self {
            Self::Easy => easy,
            Self::Medium => medium,
            Self::Hard => hard,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Dice(u64);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    pub fn roll(&mut self, range: RangeInclusive<i64>) -> i64 {
        let faces = u128::from(range.end().abs_diff(*range.start())) + 1;
        range.start() + ((u128::from(self.bits()) * faces) >> 64) as i64
    }

    pub fn choose<T: Copy, const N: usize>(&mut self, choices: [T; N]) -> T {
        choices[self.roll(0..=N as i64 - 1) as usize]
    }

    /// A pair built backwards from its gcd, which Euclid finishes in exactly `divisions` divisions.
    pub fn euclid_pair(&mut self, gcd: i64, divisions: usize, largest_quotient: i64) -> (i64, i64) {
        let last = (gcd * self.roll(2..=largest_quotient.max(2)), gcd);
        (1..divisions).fold(last, |(a, b), _| (self.roll(1..=largest_quotient) * a + b, a))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_generator_is_splitmix64() {
        assert_eq!(Dice::new(0).bits(), 0xe220_a839_7b1d_cdaf);
    }
}
