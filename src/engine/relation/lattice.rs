//! Relations as short vectors: beside each candidate stands its sum, greatly magnified.
//!
//! The magnification grows tenfold from one reduction to the next. Each then starts from a basis
//! that is nearly reduced, and the residual and the bound can be watched.

use num_traits::{One, Signed};

use super::sample::Sample;
use super::{Event, Progress};
use crate::engine::lll::reduction::{Reduction, Step, dot, identity};
use crate::engine::trace::{Line, Trace};
use crate::math::{BigInt, BigRational, big};

pub const MAGNIFY: Line = Line::new(1, "relation-line-magnify");
pub const REDUCE: Line = Line::new(1, "relation-line-lll");
pub const BOUND: Line = Line::new(1, "relation-line-least");
pub(super) const LINES: [Line; 3] = [MAGNIFY, REDUCE, BOUND];

pub const DELTA: (u8, u8) = (99, 100);
/// The coefficients count this many times, so that cutting off the numbers costs the bound little.
pub const WEIGHT: u32 = 32;

#[derive(Clone, Debug)]
pub struct Lattice {
    pub candidates: Vec<Vec<BigInt>>,
    pub bound: BigInt,
    /// The numbers as the latest reduction saw them: magnified, and cut to whole numbers.
    pub magnified: Vec<BigInt>,
    /// How many digits of the numbers have yet to be used.
    unused: u32,
}

/// The vector that stands for a candidate in the reduction.
pub fn row(candidate: &[BigInt], magnified: &[BigInt]) -> Vec<BigInt> {
    candidate.iter().map(|entry| entry * WEIGHT).chain([dot(candidate, magnified)]).collect()
}

impl Lattice {
    pub(super) fn new(sample: &Sample) -> Self {
        let largest = sample.values.iter().map(Signed::abs).max().unwrap_or_default();
        let unused = big::digit_count(&(largest / sample.noise())) as u32;
        Self {
            candidates: identity(sample.values.len()),
            bound: BigInt::one(),
            magnified: Vec::new(),
            unused,
        }
    }

    pub(super) fn iterate(
        &mut self,
        sample: &Sample,
        trace: &mut Trace<Event>,
    ) -> Option<Progress> {
        self.unused = self.unused.checked_sub(1)?;
        let unit = big::ten_to(self.unused) * (sample.noise() * 2 / WEIGHT + 1);
        let values: Vec<BigInt> = sample.values.iter().map(|value| value / &unit).collect();
        trace.line(MAGNIFY).set("magnified", &values);
        let rows = self.candidates.iter().map(|candidate| row(candidate, &values)).collect();
        let mut reduction =
            Reduction::new(rows, BigRational::new_raw(DELTA.0.into(), DELTA.1.into())).ok()?;
        let swaps = reduction.by_ref().filter(|step| matches!(step, Step::Swap { .. })).count();
        trace.line(REDUCE).set("swaps", &swaps);
        for (candidate, row) in self.candidates.iter_mut().zip(&reduction.rows) {
            candidate.iter_mut().zip(row).for_each(|(entry, weighted)| *entry = weighted / WEIGHT);
        }

        // No lattice vector is shorter than the shortest Gram–Schmidt vector, and a relation's
        // vector is at most √stretch times as long as the relation.
        let shortest = reduction.volumes.windows(2).map(|pair| &pair[1] / &pair[0]).min()?;
        let noise: BigInt = sample.noise() / unit + values.len().isqrt() + 2;
        let stretch = noise.pow(2) + WEIGHT.pow(2);
        self.bound = big::square_root(&(shortest / stretch));
        self.magnified = values;
        Some(Progress { row: None, swaps: swaps as u64 })
    }
}
