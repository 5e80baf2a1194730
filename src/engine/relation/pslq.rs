//! Ferguson and Bailey's PSLQ, in fixed point.
//!
//! The numbers are known only roughly, so their noise joins them as one more number, whose row of
//! H is left out. The bound then holds for the true numbers and not merely for their digits, and
//! the exchanges end by themselves when the digits are used up.

use num_traits::{One, Signed, Zero};

use super::sample::Sample;
use super::{Event, Progress};
use crate::engine::lll::reduction::{dot, identity, nearest, subtract_row};
use crate::engine::trace::{Line, Trace};
use crate::math::{BigInt, BigRational, big};

pub const SET_UP: Line = Line::new(0, "relation-line-set-up");
const FIRST_REDUCE: Line = Line::new(1, "relation-line-first-reduce");
pub const CHOOSE: Line = Line::new(1, "relation-line-choose");
const EXCHANGE: Line = Line::new(1, "relation-line-exchange");
const TURN: Line = Line::new(1, "relation-line-turn");
const REDUCE: Line = Line::new(1, "relation-line-reduce");
pub const BOUND: Line = Line::new(1, "relation-line-bound");
pub(super) const LINES: [Line; 6] = [FIRST_REDUCE, CHOOSE, EXCHANGE, TURN, REDUCE, BOUND];

/// γ² as a fraction. Above 4/3, every exchange is sure to make progress.
pub const GAMMA_SQUARED: (u8, u8) = (7, 5);
const GUARD_BITS: u64 = 64;

#[derive(Clone, Debug)]
pub struct Pslq {
    /// The columns of the textbook's B.
    pub candidates: Vec<Vec<BigInt>>,
    /// Lower triangular, in units of `2^-places`.
    h: Vec<Vec<BigInt>>,
    places: u64,
}

impl Pslq {
    pub(super) fn new(sample: &Sample) -> Self {
        let size = sample.values.len();
        let x: Vec<BigInt> = sample.values.iter().cloned().chain([sample.noise() * 2]).collect();
        // Entries of H get as small as the noise, and their errors are multiplied by its inverse.
        let places = dot(&x, &x).bits() + GUARD_BITS;
        let tail = |j| big::square_root(&(dot(&x[j..], &x[j..]) << (2 * places)));
        let s: Vec<BigInt> = (0..=size).map(tail).collect();
        let entry = |i: usize, j: usize| match i.checked_sub(j) {
            None => BigInt::ZERO,
            Some(0) => (&s[j + 1] << places) / &s[j],
            Some(_) => -((&x[i] * &x[j]) << (3 * places)) / (&s[j] * &s[j + 1]),
        };
        let h = (0..size).map(|i| (0..size).map(|j| entry(i, j)).collect()).collect();
        Self { candidates: identity(size), h, places }
    }

    pub(super) fn iterate(&mut self, trace: &mut Trace<Event>) -> Option<Progress> {
        self.reduce(FIRST_REDUCE, trace);
        let row = self.row_to_exchange()?;
        trace.line(CHOOSE).set("k", &(row + 1));
        self.h.swap(row, row + 1);
        self.candidates.swap(row, row + 1);
        trace.line(EXCHANGE).set("next", &(row + 2));
        self.remove_corner(row, trace);
        self.reduce(REDUCE, trace);
        Some(Progress { row: Some(row), swaps: 1 })
    }

    /// An entry of H to about nine digits, which is enough to show it.
    pub fn entry(&self, row: usize, column: usize) -> BigRational {
        let entry = &self.h[row][column];
        let dropped = entry.bits().saturating_sub(u32::BITS.into()).min(self.places);
        BigRational::new_raw(entry >> dropped, BigInt::one() << (self.places - dropped))
    }

    /// 1 / max |Hⱼⱼ|, less a share for the noise: with half the weight of the extra number, it
    /// lengthens a relation by √(5/4) at most, which is below 9/8.
    pub fn bound(&self) -> BigInt {
        let largest = self.diagonal().map(Signed::abs).fold(BigInt::one(), BigInt::max);
        (BigInt::from(8) << self.places) / (largest * 9)
    }

    fn diagonal(&self) -> impl Iterator<Item = &BigInt> {
        self.h.iter().enumerate().map(|(j, row)| &row[j])
    }

    /// Where γʲ·|Hⱼⱼ| is greatest, among the rows where it is greater than in the next.
    fn row_to_exchange(&self) -> Option<usize> {
        let above = BigInt::from(GAMMA_SQUARED.0);
        let below = BigInt::from(GAMMA_SQUARED.1);
        let size = self.h.len() as u32;
        let weigh =
            |(entry, j): (&BigInt, u32)| entry.pow(2) * (above.pow(j) * below.pow(size - j));
        let weights: Vec<BigInt> = self.diagonal().zip(0..).map(weigh).collect();
        (0..weights.len() - 1).filter(|&j| weights[j] > weights[j + 1]).max_by_key(|&j| &weights[j])
    }

    /// Rotates two columns, so that H is triangular again after an exchange.
    fn remove_corner(&mut self, j: usize, trace: &mut Trace<Event>) {
        let a = self.h[j][j].clone();
        let b = self.h[j][j + 1].clone();
        let length = big::square_root(&(a.pow(2) + b.pow(2)));
        let [cos, sin] = [a, b].map(|side| nearest(&(side << self.places), &length));
        let pair = |this: &Self, i: usize| [this.entry(i, j), this.entry(i, j + 1)];
        let corner = pair(self, j);
        // The last column holds only the noise, so a turn into it changes nothing but signs.
        let is_seen = j + 2 < self.h.len();
        for i in j..self.h.len() {
            let before = pair(self, i);
            let row = &mut self.h[i];
            let first = (&cos * &row[j] + &sin * &row[j + 1]) >> self.places;
            let second = (&cos * &row[j + 1] - &sin * &row[j]) >> self.places;
            row[j] = first;
            row[j + 1] = if i == j { BigInt::ZERO } else { second };
            if is_seen {
                trace.test(TURN, true);
                trace.set("i", &(i + 1)).set("corner", &corner).set("length", &self.entry(j, j));
                trace.set("before", &before).set("after", &pair(self, i));
            }
        }
        if !is_seen {
            trace.test(TURN, false);
        }
    }

    /// Hermite reduction: no entry stays larger than half the diagonal entry above it.
    fn reduce(&mut self, line: Line, trace: &mut Trace<Event>) {
        for i in 1..self.h.len() {
            for j in (0..i).rev() {
                let times = nearest(&self.h[i][j], &self.h[j][j]);
                if !times.is_zero() {
                    let [entry, diagonal] = [i, j].map(|row| self.entry(row, j));
                    subtract_row(&mut self.h, i, j, &times);
                    subtract_row(&mut self.candidates, j, i, &-&times);
                    trace.line(line).set("q", &times).set("i", &(i + 1)).set("j", &(j + 1));
                    trace
                        .set("entry", &entry)
                        .set("diagonal", &diagonal)
                        .set("candidate", &self.candidates[j]);
                    if trace.is_recording() {
                        trace.set(
                            "row",
                            &(0..self.h.len() - 1)
                                .map(|column| self.entry(i, column))
                                .collect::<Vec<_>>(),
                        );
                    }
                }
            }
        }
    }
}
