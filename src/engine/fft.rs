//! Multiplication by the fast Fourier transform, modulo a prime so that nothing is rounded.
//!
//! The digits are the coefficients of two polynomials. Both are evaluated at the N-th roots of 1,
//! the values are multiplied, and the evaluation is undone. A *block* of 2h coefficients L + xʰ·H
//! serves the points at which xʰ = w or xʰ = −w. For those it is L + w·H or L − w·H, so it splits
//! into two blocks of half the length, until each is one value.

use std::collections::VecDeque;

use serde::Serialize;

use super::json::field;
use super::operands::Operands;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::{BigInt, primes};

pub(crate) const CHOOSE: Line = Line::new(0, "fft-line-choose");
pub(crate) const EACH_SPLIT: Line = Line::new(0, "fft-line-each-split");
pub(crate) const SPLIT: Line = Line::new(1, "fft-line-split");
pub(crate) const MULTIPLY: Line = Line::new(0, "fft-line-multiply");
const EACH_JOIN: Line = Line::new(0, "fft-line-each-join");
pub(crate) const JOIN: Line = Line::new(1, "fft-line-join");
pub(crate) const CARRY: Line = Line::new(0, "fft-line-carry");

/// What [`Fourier`] reports. Coefficients are listed from the ones upwards.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// Where the polynomials are evaluated.
    Choose {
        /// The number of points, a power of 2.
        length: usize,
        /// No column sum is greater.
        bound: u64,
        /// The least prime above the bound that is 1 more than a multiple of the length.
        prime: u64,
        /// The least number whose powers are so many different roots of 1.
        root: u64,
    },
    /// A block becomes two of half its length.
    Split {
        /// 0 for a, 1 for b.
        factor: usize,
        /// The place of the block's first entry.
        start: usize,
        /// w.
        twiddle: u64,
        /// L and H.
        before: [Vec<u64>; 2],
        /// L + w·H and L − w·H.
        after: [Vec<u64>; 2],
    },
    /// The values are multiplied point by point.
    Multiply {
        /// Those of a and of b.
        values: [Vec<u64>; 2],
        /// Those of the product.
        products: Vec<u64>,
    },
    /// Two blocks of the product become the one that would split into them.
    Join {
        /// The place of the first entry.
        start: usize,
        /// w.
        twiddle: u64,
        /// L + w·H and L − w·H.
        before: [Vec<u64>; 2],
        /// L and H.
        after: [Vec<u64>; 2],
    },
    /// The column sums are carried.
    Product {
        /// The coefficients of the product.
        columns: Vec<u64>,
        /// a · b.
        product: BigInt,
    },
}

/// The remainders modulo a prime, and the roots of 1 among them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Points {
    pub length: usize,
    pub bound: u64,
    /// The factor whose digit sum gave the bound.
    pub summed: usize,
    pub prime: u64,
    pub root: u64,
}

impl Points {
    fn new([a, b]: &[Vec<u8>; 2]) -> Self {
        let length = (a.len() + b.len() - 1).next_power_of_two().max(2);
        // A column takes each digit of one factor at most once.
        let bound_by = |one: &[u8], other: &[u8]| {
            let sum: u64 = one.iter().copied().map(u64::from).sum();
            sum * u64::from(*other.iter().max().expect("a digit"))
        };
        let (bound, summed) = (bound_by(a, b), 0).min((bound_by(b, a), 1));
        let mut candidates = (1..).step_by(length);
        let prime = candidates.find(|&n| n > bound.max(9) && primes::is_prime(n)).expect("a prime");
        let mut points = Self { length, bound, summed, prime, root: 2 };
        while points.power(points.root, length as u64 / 2) != prime - 1 {
            points.root += 1;
        }
        points
    }

    pub fn times(self, a: u64, b: u64) -> u64 {
        (u128::from(a) * u128::from(b) % u128::from(self.prime)) as u64
    }

    pub fn power(self, base: u64, exponent: u64) -> u64 {
        let bits = (0..u64::BITS - exponent.leading_zeros()).rev();
        bits.fold(1, |power, bit| {
            let square = self.times(power, power);
            if exponent >> bit & 1 == 1 { self.times(square, base) } else { square }
        })
    }

    pub fn inverse(self, number: u64) -> u64 {
        self.power(number, self.prime - 2)
    }

    /// The power of the root whose value ends up at this place.
    pub fn exponent_at(self, place: usize) -> usize {
        place.reverse_bits() >> (usize::BITS - self.length.ilog2())
    }

    pub fn at(self, place: usize) -> u64 {
        self.power(self.root, self.exponent_at(place) as u64)
    }

    /// The blocks of one level, from the left. Level 0 is the whole list.
    fn blocks(self, level: usize) -> impl Iterator<Item = Block> {
        let half = self.length >> (level + 1);
        (0..self.length).step_by(2 * half).map(move |start| Block {
            level,
            start,
            half,
            twiddle: self.power(self.at(start), half as u64),
        })
    }
}

#[derive(Clone, Copy, Debug)]
struct Block {
    level: usize,
    start: usize,
    half: usize,
    twiddle: u64,
}

impl Block {
    fn halves_in(self, list: &[u64]) -> [Vec<u64>; 2] {
        [self.start, self.start + self.half].map(|start| list[start..][..self.half].to_vec())
    }
}

/// A list at each level, from its coefficients to its values, as far as it is known.
pub(crate) type Levels = Vec<Vec<u64>>;

/// Two transforms, the products of their values, and one transform back.
#[derive(Clone, Debug)]
pub struct Fourier {
    operands: Operands,
    pub(crate) points: Points,
    /// Of a, b and the product.
    pub(crate) tables: [Levels; 3],
    to_split: VecDeque<(usize, Block)>,
    to_join: VecDeque<Block>,
    trace: Trace<Event>,
}

impl Fourier {
    /// Of any two whole numbers.
    pub fn new(a: &BigInt, b: &BigInt) -> Self {
        let operands = Operands::new(a, b);
        let [a, b] = operands.digits();
        let points = Points::new(&[a.clone(), b.clone()]);
        let depth = points.length.ilog2() as usize;
        let mut tables = [(); 3].map(|()| vec![Vec::new(); depth + 1]);
        for (table, digits) in tables.iter_mut().zip([a, b]) {
            table[0].extend(digits.into_iter().map(u64::from));
            table[0].resize(points.length, 0);
        }
        let blocks = || (0..depth).flat_map(|level| points.blocks(level));
        Self {
            operands,
            points,
            tables,
            to_split: (0..2).flat_map(|factor| blocks().map(move |it| (factor, it))).collect(),
            to_join: (0..depth).rev().flat_map(|level| points.blocks(level)).collect(),
            trace: Trace::default(),
        }
    }

    fn split(&mut self, factor: usize, block: Block, trace: &mut Trace<Event>) {
        let Block { level, start, twiddle, .. } = block;
        let prime = self.points.prime;
        let before = block.halves_in(&self.tables[factor][level]);
        let [low, high] = &before;
        trace.line(EACH_SPLIT).set("w", &twiddle).set("L", low).set("H", high);
        trace.forget("U").forget("V");
        let mut after = [Vec::new(), Vec::new()];
        for (low, high) in low.iter().zip(high) {
            let turned = self.points.times(twiddle, *high);
            after[0].push((low + turned) % prime);
            after[1].push((low + prime - turned) % prime);
        }
        self.tables[factor][level + 1].extend(after.concat());
        trace.line(SPLIT).set("U", &after[0]).set("V", &after[1]);
        trace.event(Event::Split { factor, start, twiddle, before, after });
    }

    fn multiply(&mut self, trace: &mut Trace<Event>) {
        let depth = self.tables[0].len() - 1;
        let values = [0, 1].map(|factor| self.tables[factor][depth].clone());
        let pairs = values[0].iter().zip(&values[1]);
        let products: Vec<u64> = pairs.map(|(a, b)| self.points.times(*a, *b)).collect();
        self.tables[2][depth] = products.clone();
        trace.forget("w").forget("L").forget("H").forget("U").forget("V");
        trace.line(MULTIPLY).event(Event::Multiply { values, products });
    }

    fn join(&mut self, block: Block, trace: &mut Trace<Event>) {
        let Block { level, start, twiddle, .. } = block;
        let points = self.points;
        let before = block.halves_in(&self.tables[2][level + 1]);
        let [plus, minus] = &before;
        trace.line(EACH_JOIN).set("w", &twiddle).set("U", plus).set("V", minus);
        trace.forget("L").forget("H");
        let [half, undoing] = [2, 2 * twiddle].map(|divisor| points.inverse(divisor));
        let mut after = [Vec::new(), Vec::new()];
        for (plus, minus) in plus.iter().zip(minus) {
            after[0].push(points.times(plus + minus, half));
            after[1].push(points.times(plus + points.prime - minus, undoing));
        }
        self.tables[2][level].extend(after.concat());
        trace.line(JOIN).set("L", &after[0]).set("H", &after[1]);
        trace.event(Event::Join { start, twiddle, before, after });
    }
}

engine!(Fourier, Event);

impl Algorithm for Fourier {
    fn variables(&self) -> &'static [&'static str] {
        &["p", "w", "L", "H", "U", "V"]
    }

    fn listing(&self) -> Vec<Line> {
        let mut lines = vec![CHOOSE, EACH_SPLIT, SPLIT, MULTIPLY, EACH_JOIN, JOIN, CARRY];
        lines.extend(self.operands.sign_line());
        lines
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        let Points { length, bound, prime, root, .. } = self.points;
        trace.line(CHOOSE).set("p", &prime).set("length", &length);
        trace.event(Event::Choose { length, bound, prime, root });
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        if let Some((factor, block)) = self.to_split.pop_front() {
            self.split(factor, block, trace);
        } else if self.tables[2].iter().all(Vec::is_empty) {
            self.multiply(trace);
        } else if let Some(block) = self.to_join.pop_front() {
            self.join(block, trace);
        } else {
            let columns = self.tables[2][0].clone();
            let size = columns.iter().rev().fold(BigInt::ZERO, |size, column| size * 10 + column);
            trace.line(CARRY).set("size", &size);
            let product = self.operands.signed(size, trace);
            trace.event(Event::Product { columns, product });
            trace.finish();
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::seeded(200))]

        #[test]
        fn it_evaluates_at_the_points_and_multiplies(a: i64, b: i64, shifts in [0..64_u32, 0..64]) {
            let [a, b] = [a >> shifts[0], b >> shifts[1]].map(BigInt::from);
            let mut engine = Fourier::new(&a, &b);
            let Some(Event::Product { product, .. }) = engine.by_ref().last() else {
                panic!("no product")
            };
            prop_assert_eq!(product, a * b);

            let points = engine.points;
            for table in &engine.tables {
                for (place, value) in table.last().unwrap().iter().enumerate() {
                    let horner = |sum, digit: &u64| (sum * points.at(place) + digit) % points.prime;
                    prop_assert_eq!(table[0].iter().rev().fold(0, horner), *value);
                }
            }
        }
    }
}
