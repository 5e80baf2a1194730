//! Stein's binary algorithm, which finds the gcd by halving and subtracting alone.
//!
//! ```text
//! halve both while both are even, k times
//! while a ≠ 0 and b ≠ 0:
//!     halve an even one until it is odd
//!     take the smaller from the larger
//! return (a + b) · 2ᵏ
//! ```

use std::mem;

use num_traits::Signed;
use serde::Serialize;

use super::json::field;
use super::pairs::Pairs;
use crate::math::BigInt;

/// What [`BinaryGcd`] reports.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// The twos that both numbers have are set aside.
    HalveBoth {
        /// How many twos.
        times: u64,
    },
    /// One number loses its twos, since the other is odd.
    Halve {
        /// The even number.
        from: BigInt,
        /// How many twos.
        times: u64,
        /// The odd number that is left.
        to: BigInt,
    },
    /// Both numbers are odd, so their difference is even.
    Subtract {
        /// The larger number.
        from: BigInt,
        /// The smaller number.
        amount: BigInt,
        /// Always 1.
        times: u64,
        /// What takes the place of the larger number.
        difference: BigInt,
    },
    /// The twos that were set aside come back.
    Double {
        /// The odd part of the gcd.
        from: BigInt,
        /// How many twos.
        times: u64,
        /// The gcd.
        to: BigInt,
    },
    /// This pair is done. Any further number is paired with the gcd.
    Gcd {
        /// The number that is left beside the 0.
        gcd: BigInt,
    },
}

/// The halvings and subtractions that lead to the greatest common divisor.
#[derive(Clone, Debug)]
pub struct BinaryGcd {
    pairs: Pairs<BigInt>,
    twos: u64,
}

impl BinaryGcd {
    /// Drops the signs, and goes on with further numbers after the first pair.
    pub fn new(a: BigInt, b: BigInt, further: impl IntoIterator<Item = BigInt>) -> Self {
        let further = further.into_iter().map(|number| number.abs());
        Self { pairs: Pairs::new(a.abs(), b.abs(), further), twos: 0 }
    }

    /// The pair that is worked on next, or nothing once all is done.
    pub fn pair(&self) -> Option<&(BigInt, BigInt)> {
        self.pairs.current.as_ref()
    }

    /// How many twos are set aside.
    pub fn twos(&self) -> u64 {
        self.twos
    }
}

impl Iterator for BinaryGcd {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        let (a, b) = self.pairs.current.as_mut()?;
        Some(match (a.trailing_zeros(), b.trailing_zeros()) {
            (Some(0), Some(0)) => {
                let (larger, smaller) = if a > b { (a, b) } else { (b, a) };
                let difference = &*larger - &*smaller;
                let from = mem::replace(larger, difference.clone());
                Event::Subtract { from, amount: smaller.clone(), times: 1, difference }
            }
            (Some(times), Some(0)) => halve(a, times),
            (Some(0), Some(times)) => halve(b, times),
            (Some(in_a), Some(in_b)) => {
                self.twos = in_a.min(in_b);
                *a >>= self.twos;
                *b >>= self.twos;
                Event::HalveBoth { times: self.twos }
            }
            _ if self.twos > 0 => {
                let (left, times) = (a.max(b), mem::take(&mut self.twos));
                let to = &*left << times;
                Event::Double { from: mem::replace(left, to.clone()), times, to }
            }
            _ => {
                let gcd = a.max(b).clone();
                self.pairs.go_on_with(&gcd);
                Event::Gcd { gcd }
            }
        })
    }
}

fn halve(even: &mut BigInt, times: u64) -> Event {
    let to = &*even >> times;
    Event::Halve { from: mem::replace(even, to.clone()), times, to }
}

#[cfg(test)]
mod tests {
    use num_integer::Integer;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn the_pair_and_the_twos_keep_the_gcd(a in -5000..5000_i64, b in -9..99_i64, shift in 0..70_u32) {
            let (a, b) = (BigInt::from(a) << shift, BigInt::from(b) << (shift / 2));
            let (wanted, mut engine) = (a.gcd(&b), BinaryGcd::new(a, b, []));
            let mut last = None;
            while let Some((a, b)) = engine.pair() {
                prop_assert_eq!(&(a.gcd(b) << engine.twos()), &wanted);
                last = engine.next();
            }
            prop_assert_eq!(last, Some(Event::Gcd { gcd: wanted }));
        }
    }
}
