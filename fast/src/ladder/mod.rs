//! The ladder of sieves, run for real. The cost is the number of strikes, and each rung cuts it by
//! one idea. The loops take no short cut beyond that idea, because their times are the lesson.

mod list;
mod segmented;

use std::collections::TryReserveError;
use std::hint::black_box;
use std::ops::Range;

pub use list::List;
use segmented::Segments;
pub use segmented::segment_length;

use super::{Budget, Cancelled};

/// A way to strike the products i·k from the list 2 … n.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rung {
    /// i and k run from 2 to n.
    Naive,
    /// i runs to √n, and k from i to n/i.
    Bounded,
    /// Only an i that is still listed.
    Eratosthenes,
    /// Only a k that is still listed, upwards. It leaves composites, on purpose.
    Flawed,
    /// Only a k that is still listed, downwards.
    Backward,
    /// The strikes of Eratosthenes, a segment at a time.
    Segmented,
}

impl Rung {
    /// From the bottom of the ladder to its top.
    pub const ALL: [Self; 6] = [
        Self::Naive,
        Self::Bounded,
        Self::Eratosthenes,
        Self::Flawed,
        Self::Backward,
        Self::Segmented,
    ];

    /// The leading term of the work up to `n`. A time measured at m, multiplied by
    /// `growth(n) / growth(m)`, estimates the time at n.
    pub fn growth(self, n: u64) -> f64 {
        // From 3 on, ln ln n is positive.
        let n = n.max(3) as f64;
        match self {
            Self::Naive => n * n,
            Self::Bounded => n * n.ln() / 2.0,
            Self::Eratosthenes | Self::Flawed | Self::Segmented => n * n.ln().ln(),
            Self::Backward => n,
        }
    }
}

/// Why a sieve has no outcome.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    Cancelled,
    OutOfMemory,
}

impl From<Cancelled> for Failure {
    fn from(_: Cancelled) -> Self {
        Self::Cancelled
    }
}

impl From<TryReserveError> for Failure {
    fn from(_: TryReserveError) -> Self {
        Self::OutOfMemory
    }
}

#[derive(Clone, Debug)]
pub struct Outcome {
    /// How many numbers are left.
    pub count: u64,
    /// Every run of the strike statement, useful or not.
    pub strikes: u64,
    left: Left,
}

#[derive(Clone, Debug)]
enum Left {
    Listed(List),
    /// A segmented sieve keeps no list, so it runs again for whoever wants the numbers.
    Resieved(Segments),
}

impl Outcome {
    /// The numbers that are left, ascending.
    pub fn numbers(&self) -> Box<dyn Iterator<Item = u64> + '_> {
        match &self.left {
            Left::Listed(list) => Box::new(list.numbers()),
            Left::Resieved(segments) => Box::new(segments.clone().primes()),
        }
    }
}

/// Sieves 2 … n by the loops of `rung`.
pub fn run(rung: Rung, n: u64, budget: &Budget) -> Result<Outcome, Failure> {
    let loops = match rung {
        Rung::Naive => naive,
        Rung::Bounded => bounded,
        Rung::Eratosthenes => eratosthenes,
        Rung::Flawed => flawed,
        Rung::Backward => backward,
        Rung::Segmented => return segmented(n, budget),
    };
    let mut list = List::full(n.saturating_add(1))?;
    list.strike(0);
    list.strike(1);
    let strikes = loops(&mut list, n, budget)?;
    Ok(Outcome { count: list.count(), strikes, left: Left::Listed(list) })
}

fn naive(list: &mut List, n: u64, budget: &Budget) -> Result<u64, Cancelled> {
    let mut strikes = 0;
    for i in 2..=n {
        for stretch in stretches(2..n + 1) {
            budget.report(i, n)?;
            for k in stretch {
                // Hidden from the optimiser, which might otherwise climb the ladder by itself.
                list.strike(black_box(i.saturating_mul(k)));
                strikes += 1;
            }
        }
    }
    Ok(strikes)
}

fn bounded(list: &mut List, n: u64, budget: &Budget) -> Result<u64, Cancelled> {
    upwards(list, n, budget, Rung::Bounded, |_, _| true, |_, _| true)
}

fn eratosthenes(list: &mut List, n: u64, budget: &Budget) -> Result<u64, Cancelled> {
    upwards(list, n, budget, Rung::Eratosthenes, List::holds, |_, _| true)
}

fn flawed(list: &mut List, n: u64, budget: &Budget) -> Result<u64, Cancelled> {
    upwards(list, n, budget, Rung::Flawed, List::holds, List::holds)
}

fn upwards(
    list: &mut List,
    n: u64,
    budget: &Budget,
    rung: Rung,
    takes_i: impl Fn(&List, u64) -> bool,
    takes_k: impl Fn(&List, u64) -> bool,
) -> Result<u64, Cancelled> {
    let mut strikes = 0;
    for i in 2..=n.isqrt() {
        if !takes_i(list, i) {
            continue;
        }
        for stretch in stretches(i..n / i + 1) {
            report(budget, rung, i, n)?;
            for k in stretch {
                if takes_k(list, k) {
                    list.strike(i * k);
                    strikes += 1;
                }
            }
        }
    }
    Ok(strikes)
}

fn backward(list: &mut List, n: u64, budget: &Budget) -> Result<u64, Cancelled> {
    let mut strikes = 0;
    for i in 2..=n.isqrt() {
        if !list.holds(i) {
            continue;
        }
        for stretch in stretches(i..n / i + 1).rev() {
            report(budget, Rung::Backward, i, n)?;
            list.walk_down(stretch, |list, k| {
                list.strike(i * k);
                strikes += 1;
            });
        }
    }
    Ok(strikes)
}

fn segmented(n: u64, budget: &Budget) -> Result<Outcome, Failure> {
    let mut segments = Segments::new(n)?;
    let mut outcome = Outcome { count: 0, strikes: 0, left: Left::Resieved(segments.clone()) };
    while let Some(strikes) = segments.advance() {
        budget.report(segments.reached(), n)?;
        outcome.strikes += strikes;
        outcome.count += segments.count();
    }
    Ok(outcome)
}

/// Cuts the values of k into stretches short enough to notice a cancellation between them.
fn stretches(range: Range<u64>) -> impl DoubleEndedIterator<Item = Range<u64>> {
    const LENGTH: u64 = 1 << 20;
    (range.start / LENGTH..range.end.div_ceil(LENGTH))
        .map(move |index| (index * LENGTH).max(range.start)..((index + 1) * LENGTH).min(range.end))
}

/// Progress is not linear in i: a small i has many more multiples than a large one.
fn report(budget: &Budget, rung: Rung, i: u64, n: u64) -> Result<(), Cancelled> {
    let work_up_to = |i: u64| {
        let logarithm = (i as f64).ln();
        (1000.0 * if rung == Rung::Bounded { logarithm } else { logarithm.ln_1p() }) as u64
    };
    budget.report(work_up_to(i - 1), work_up_to(n.isqrt()))
}

#[cfg(test)]
mod tests {
    use super::Rung::*;
    use super::*;

    fn outcome(rung: Rung, n: u64) -> Outcome {
        run(rung, n, &Budget::default()).unwrap()
    }

    #[test]
    fn each_rung_makes_its_known_number_of_strikes() {
        assert_eq!(outcome(Naive, 100).strikes, 9801);
        for (rung, hundred, million) in [
            (Bounded, 146, 5_985_517),
            (Eratosthenes, 104, 2_122_048),
            (Flawed, 67, 1_106_582),
            (Backward, 74, 921_501),
            (Segmented, 104, 2_122_048),
        ] {
            assert_eq!(outcome(rung, 100).strikes, hundred, "{rung:?}");
            assert_eq!(outcome(rung, 1_000_000).strikes, million, "{rung:?}");
        }
    }

    #[test]
    fn the_sound_rungs_leave_the_primes() {
        for rung in [Naive, Bounded, Eratosthenes, Backward, Segmented] {
            for n in (0..=130).chain([961]) {
                let primes: Vec<_> = (0..=n).filter(|&n| primal::is_prime(n)).collect();
                let outcome = outcome(rung, n);
                assert_eq!(outcome.numbers().collect::<Vec<_>>(), primes, "{rung:?} to {n}");
                assert_eq!(outcome.count, primes.len() as u64);
            }
        }
    }

    #[test]
    fn backward_strikes_each_composite_once_across_stretches() {
        let outcome = outcome(Backward, 2_200_000);
        assert_eq!(outcome.count, primal::StreamingSieve::prime_pi(2_200_000) as u64);
        assert_eq!(outcome.strikes + outcome.count, 2_200_000 - 1);
    }

    #[test]
    fn the_flawed_rung_lets_composites_escape() {
        let flawed = outcome(Flawed, 40);
        let escaped: Vec<_> = flawed.numbers().filter(|&n| !primal::is_prime(n)).collect();
        assert_eq!(escaped, [8, 12, 20, 27, 28, 32]);
    }

    #[test]
    fn cancelling_and_lack_of_memory_are_errors() {
        let budget = Budget::default();
        assert_eq!(run(Backward, u64::MAX, &budget).unwrap_err(), Failure::OutOfMemory);
        budget.cancel();
        for rung in Rung::ALL {
            assert_eq!(run(rung, 100, &budget).unwrap_err(), Failure::Cancelled);
        }
    }

    #[test]
    fn growth_predicts_the_strikes_within_a_fifth() {
        for rung in [Bounded, Eratosthenes, Flawed, Backward, Segmented] {
            let scale = |n| outcome(rung, n).strikes as f64 / rung.growth(n);
            assert!((scale(200_000) / scale(10_000) - 1.0).abs() < 0.2, "{rung:?}");
        }
    }
}
