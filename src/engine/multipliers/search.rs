//! The shortest multipliers, by Schnorr and Euchner's enumeration in whole numbers.
//!
//! All multipliers are one solution plus multiples of the rows that make 0. Choosing those
//! multiples from the last row to the first fixes one Gram–Schmidt coordinate after another, so the
//! length so far only grows, and a branch ends once it reaches the best length known.

use std::mem;

use num_traits::Signed;

use super::{Event, RECORD, TRY};
use crate::engine::lll::reduction::{Reduction, dot, nearest};
use crate::engine::trace::Trace;
use crate::math::{BigInt, BigRational};

struct Search<'a> {
    lattice: &'a Reduction,
    start: Vec<BigInt>,
    /// How often each row is taken: those that make 0, then ±1 for the last.
    multiples: Vec<BigInt>,
    best: &'a mut Vec<BigInt>,
    norm: BigInt,
    tried: u64,
    trace: &'a mut Trace<Event>,
}

/// Replaces `best`, the last row of `lattice` up to its sign, by the shortest multipliers.
pub fn shorten(lattice: &Reduction, best: &mut Vec<BigInt>, trace: &mut Trace<Event>) {
    let Some((gcd, zeros)) = lattice.values.split_last() else { return };
    let multiples = zeros.iter().cloned().chain([gcd.signum()]).collect();
    let start = best.clone();
    let norm = dot(best, best);
    let mut search = Search { lattice, start, multiples, best, norm, tried: 0, trace };
    search.descend(zeros.len(), &lattice.volumes[zeros.len() + 1]);
    search.trace.event(Event::Exhausted { tried: search.tried });
}

impl Search<'_> {
    /// Chooses the multiples of the first `open` rows. The squared length at right angles to
    /// them is `length / volumes[open]`.
    fn descend(&mut self, open: usize, length: &BigInt) {
        let Some(row) = open.checked_sub(1) else { return self.record(length) };
        let Reduction { volumes, lambda, .. } = self.lattice;
        let offset: BigInt =
            (open..lambda.len()).map(|i| &self.multiples[i] * &lambda[i][row]).sum();
        let mut multiple = -nearest(&offset, &volumes[open]);
        // Zigzag away from the best multiple, so that each try is at least as long as the last.
        let mut jump: i64 =
            if (&offset + &multiple * &volumes[open]).is_positive() { -1 } else { 1 };
        loop {
            self.tried += 1;
            let along = &offset + &multiple * &volumes[open];
            let longer = (length * &volumes[row] + along.pow(2)) / &volumes[open];
            let can_win = self.trace.test(TRY, longer < &self.norm * &volumes[row]);
            if self.trace.is_recording() {
                let least = BigRational::new_raw(longer.clone(), volumes[row].clone());
                self.trace
                    .set("j", &(row + 1))
                    .set("c", &multiple)
                    .set("least", &least)
                    .set("best", &self.norm);
            }
            if !can_win {
                return;
            }
            self.multiples[row] = multiple.clone();
            self.descend(row, &longer);
            multiple += jump;
            jump = -jump - jump.signum();
        }
    }

    fn record(&mut self, norm: &BigInt) {
        let added = self.multiples[..self.multiples.len() - 1].to_vec();
        self.best.clone_from(&self.start);
        for (times, row) in added.iter().zip(&self.lattice.rows) {
            self.best.iter_mut().zip(row).for_each(|(entry, other)| *entry += times * other);
        }
        self.norm.clone_from(norm);
        let tried = mem::take(&mut self.tried);
        let coefficients = self.best.clone();

        self.trace.line(RECORD).set("x", &coefficients).event(Event::Better {
            tried,
            added,
            coefficients,
            norm: norm.clone(),
        });
    }
}
