//! The LLL loop on whole numbers alone, after de Weger.
//!
//! Gram–Schmidt lengths and coefficients are fractions, but their denominators are known: they are
//! Gram determinants. Keeping just the numerators makes every division exact and needs no gcd.

use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::Error;
use crate::math::{BigInt, BigRational, big};

/// What one call of [`Reduction::next`] did.
pub enum Step {
    /// Took `times` row `by` from `row`, which may be 0 times.
    Reduce { row: usize, by: usize, times: BigInt },
    /// Exchanged `row` and the row before it.
    Swap { row: usize },
    /// Left `row` after the row before it.
    Keep { row: usize },
    /// Is done with `row`, and turns to the next.
    Advance { row: usize },
}

/// The public engines show their basis after every event, so the loop can pause after each line.
#[derive(Clone, Copy, Debug)]
enum Phase {
    /// Reduce by the row before.
    Neighbour,
    /// Swap or keep.
    Compare,
    /// Reduce by this many first rows, the last of them first.
    Earlier(usize),
}

/// A basis on its way to being reduced.
#[derive(Clone, Debug)]
pub struct Reduction {
    pub rows: Vec<Vec<BigInt>>,
    /// One more coordinate for each row, which counts infinitely more than the others. Havas,
    /// Majewski and Matthews put their numbers here; for plain LLL it is zero.
    pub values: Vec<BigInt>,
    /// `volumes[i]` is the Gram determinant of the first i rows, the textbook's dᵢ.
    pub volumes: Vec<BigInt>,
    /// `lambda[i][j]` is μᵢⱼ · `volumes[j + 1]`, for j < i.
    pub lambda: Vec<Vec<BigInt>>,
    delta: BigRational,
    row: usize,
    phase: Phase,
}

pub fn dot(a: &[BigInt], b: &[BigInt]) -> BigInt {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

pub fn identity(size: usize) -> Vec<Vec<BigInt>> {
    (0..size).map(|i| (0..size).map(|j| u8::from(i == j).into()).collect()).collect()
}

/// The whole number nearest to `a / b`. A tie goes towards zero, and so does b = 0.
pub fn nearest(a: &BigInt, b: &BigInt) -> BigInt {
    if b.is_zero() {
        return BigInt::ZERO;
    }
    let (quotient, rest) = a.div_rem(b);
    if rest.abs() * 2 > b.abs() { quotient + a.signum() * b.signum() } else { quotient }
}

/// Takes `times` row `by` from `row`, as far as both reach.
pub fn subtract_row(rows: &mut [Vec<BigInt>], row: usize, by: usize, times: &BigInt) {
    if let Ok([target, source]) = rows.get_disjoint_mut([row, by]) {
        target.iter_mut().zip(source).for_each(|(entry, other)| *entry -= times * &*other);
    }
}

impl Reduction {
    /// The rows must be equally long, and `delta` in (1/4, 1].
    pub fn new(rows: Vec<Vec<BigInt>>, delta: BigRational) -> Result<Self, Error> {
        let mut this = Self::of_values(vec![BigInt::ZERO; rows.len()], delta);
        for (i, row) in rows.iter().enumerate() {
            for (j, other) in rows.iter().enumerate().take(i + 1) {
                let Self { volumes, lambda, .. } = &mut this;
                let product = (0..j).fold(dot(row, other), |product, k| {
                    (product * &volumes[k + 1] - &lambda[i][k] * &lambda[j][k]) / &volumes[k]
                });
                *if j < i { &mut lambda[i][j] } else { &mut volumes[i + 1] } = product;
            }
            if row.iter().all(Zero::is_zero) {
                return Err(Error::Zero { vector: i });
            } else if this.volumes[i + 1].is_zero() {
                return Err(Error::Dependent { vector: i, combination: this.combination(i) });
            }
        }
        Ok(Self { rows, ..this })
    }

    /// The identity matrix beside `values`.
    pub fn of_values(values: Vec<BigInt>, delta: BigRational) -> Self {
        let size = values.len();
        let volumes = vec![BigInt::one(); size + 1];
        let lambda = (0..size).map(|i| vec![BigInt::ZERO; i]).collect();
        Self {
            rows: identity(size),
            values,
            volumes,
            lambda,
            delta,
            row: 1,
            phase: Phase::Neighbour,
        }
    }

    /// The multiples of the earlier rows that add up to a dependent `row`.
    fn combination(&self, row: usize) -> Vec<BigRational> {
        // By Cramer's rule they are whole numbers over this denominator.
        let denominator = &self.volumes[row];
        let mut shares = vec![BigInt::ZERO; row];
        for j in (0..row).rev() {
            let later: BigInt = (j + 1..row).map(|i| &shares[i] * &self.lambda[i][j]).sum();
            shares[j] = (&self.lambda[row][j] * denominator - later) / &self.volumes[j + 1];
        }
        shares.into_iter().map(|share| ratio(share, denominator)).collect()
    }

    /// The Gram–Schmidt coefficient μ of `row` along the earlier row `by`.
    pub fn coefficient(&self, row: usize, by: usize) -> BigRational {
        ratio(self.lambda[row][by].clone(), &self.volumes[by + 1])
    }

    /// The squared Gram–Schmidt length of `row`.
    pub fn length(&self, row: usize) -> BigRational {
        ratio(self.volumes[row + 1].clone(), &self.volumes[row])
    }

    /// The squared Gram–Schmidt length that `row` would have one place earlier.
    pub fn length_if_swapped(&self, row: usize) -> BigRational {
        ratio(self.volume_if_swapped(row), &self.volumes[row - 1])
    }

    fn volume_if_swapped(&self, k: usize) -> BigInt {
        let volumes = &self.volumes;
        (&volumes[k - 1] * &volumes[k + 1] + self.lambda[k][k - 1].pow(2)) / &volumes[k]
    }

    /// The coefficient that [`Step::Reduce`] has rounded to `times`.
    pub fn coefficient_before(&self, row: usize, by: usize, times: &BigInt) -> BigRational {
        let (rest, denominator) = self.coefficient(row, by).into_raw();
        BigRational::new_raw(rest + times * &denominator, denominator)
    }

    /// The row whose turn it is.
    pub fn row(&self) -> usize {
        self.row
    }

    pub fn delta(&self) -> &BigRational {
        &self.delta
    }

    fn reduce(&mut self, row: usize, by: usize) -> Step {
        let times = match &self.values[by] {
            value if value.is_zero() => nearest(&self.lambda[row][by], &self.volumes[by + 1]),
            value => nearest(&self.values[row], value),
        };
        if !times.is_zero() {
            subtract_row(&mut self.rows, row, by, &times);
            subtract_row(&mut self.lambda, row, by, &times);
            self.lambda[row][by] -= &times * &self.volumes[by + 1];
            self.values[row] = &self.values[row] - &times * &self.values[by];
        }
        Step::Reduce { row, by, times }
    }

    fn compare(&mut self, row: usize) -> Step {
        let volume = self.volume_if_swapped(row);
        let shorter = &volume * self.delta.denom() < &self.volumes[row] * self.delta.numer();
        if !self.values[row - 1].is_zero() || (self.values[row].is_zero() && shorter) {
            self.swap(row, volume);
            self.row = (row - 1).max(1);
            self.phase = Phase::Neighbour;
            Step::Swap { row }
        } else {
            self.phase = Phase::Earlier(row - 1);
            Step::Keep { row }
        }
    }

    fn swap(&mut self, k: usize, volume: BigInt) {
        self.rows.swap(k - 1, k);
        self.values.swap(k - 1, k);
        let between = self.lambda[k].pop().expect("row k has k coefficients");
        self.lambda.swap(k - 1, k);
        for later in &mut self.lambda[k + 1..] {
            let old = later[k].clone();
            later[k] = (&self.volumes[k + 1] * &later[k - 1] - &between * &old) / &self.volumes[k];
            later[k - 1] = (&volume * old + &between * &later[k]) / &self.volumes[k + 1];
        }
        self.lambda[k].push(between);
        self.volumes[k] = volume;
    }
}

fn ratio(numerator: BigInt, volume: &BigInt) -> BigRational {
    big::fraction(numerator, volume.clone()).expect("a volume is positive")
}

impl Iterator for Reduction {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        let row = self.row;
        (row < self.rows.len()).then(|| match self.phase {
            Phase::Neighbour => {
                self.phase = Phase::Compare;
                self.reduce(row, row - 1)
            }
            Phase::Compare => self.compare(row),
            Phase::Earlier(0) => {
                self.row += 1;
                self.phase = Phase::Neighbour;
                Step::Advance { row }
            }
            Phase::Earlier(count) => {
                self.phase = Phase::Earlier(count - 1);
                self.reduce(row, count - 1)
            }
        })
    }
}
