//! Lenstra's elliptic curves. The cost is rho's √p steps. Modulo a prime factor p, a curve is a
//! group with about p points; if that number has only small factors, a multiple of any point is the
//! point at infinity, whose z is divisible by p. Every new curve is a new chance.

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::One;

use super::curve::{Curve, Point};
use super::limit::Limit;
use super::residues::Residues;
use crate::{Cancelled, primes};

/// What is tried on each curve. It succeeds if the order of the point has no prime factor above the
/// first bound, except for one up to the second.
pub struct Plan {
    /// The product of the greatest power of each prime that is within the first bound.
    multiplier: BigUint,
    stride: u64,
    /// Each later prime is a giant step g·stride, plus or minus one of these baby steps.
    babies: Vec<u64>,
    /// Entry g − 1 lists the positions of the baby steps that go with g.
    babies_by_giant: Vec<Vec<u16>>,
}

impl Plan {
    /// The first bound is at least 15.
    pub fn new(first_bound: u64, second_bound: u64) -> Self {
        let powers = primes::between(2..=first_bound).map(|p| p.pow(first_bound.ilog(p)));
        let work = |stride: &u64| stride / 4 + second_bound / stride;
        let strides = [30, 60, 90, 120, 210, 420, 840, 2310, 4620].into_iter();
        let stride =
            strides.filter(|stride| stride / 2 <= first_bound).min_by_key(work).unwrap_or(30);
        let babies: Vec<_> = (1..stride / 2).filter(|baby| baby.gcd(&stride) == 1).collect();
        let giant = |prime: u64| (prime + stride / 2) / stride;
        let mut babies_by_giant = vec![Vec::new(); giant(second_bound) as usize];
        for prime in primes::between(first_bound + 1..=second_bound) {
            let baby = prime.abs_diff(giant(prime) * stride);
            let position = babies.partition_point(|&smaller| smaller < baby);
            babies_by_giant[giant(prime) as usize - 1].push(position as u16);
        }
        for babies in &mut babies_by_giant {
            // A point and its negative share their x, so one comparison serves both signs.
            babies.sort_unstable();
            babies.dedup();
        }
        Self { multiplier: powers.product(), stride, babies, babies_by_giant }
    }

    /// Tries the curve with the given number.
    pub fn find_divisor<R: Residues>(
        &self,
        ring: &R,
        number: u64,
        limit: Limit,
    ) -> Result<Option<R::Number>, Cancelled> {
        let (curve, start) = Curve::suyama(ring, number + 6);
        let bits = (0..self.multiplier.bits()).map(|bit| self.multiplier.bit(bit));
        let point = curve.multiply(&start, bits, limit)?;
        let mut divisor = ring.common_divisor(&point.z);
        if divisor.is_one() {
            divisor = ring.common_divisor(&self.second_stage(&curve, point, limit)?);
        }
        Ok(ring.is_proper(&divisor).then_some(divisor))
    }

    /// If (g·stride ± b)·P is infinite, then g·stride·P and b·P have the same x. Multiplies
    /// together the differences of all such pairs.
    fn second_stage<R: Residues>(
        &self,
        curve: &Curve<R>,
        point: Point<R::Residue>,
        limit: Limit,
    ) -> Result<R::Residue, Cancelled> {
        let ring = curve.ring;
        let xs = over_common_denominator(ring, &self.steps(curve, point, limit)?, limit)?;
        let (babies, giants) = xs.split_at(self.babies.len());
        // Several products, so that one multiplication need not wait for the last.
        let [mut a, mut b, mut c] = [1; 3].map(|one| ring.residue(one));
        for (giant, positions) in giants.iter().zip(&self.babies_by_giant) {
            for (step, &position) in (0..).zip(positions) {
                limit.check_step::<R>(step)?;
                (a, b, c) = (b, c, ring.mul(&a, &ring.sub(giant, &babies[usize::from(position)])));
            }
        }
        Ok(ring.mul(&ring.mul(&a, &b), &c))
    }

    /// The multiples of `point` by the baby steps, and then by the giant steps.
    fn steps<R: Residues>(
        &self,
        curve: &Curve<R>,
        point: Point<R::Residue>,
        limit: Limit,
    ) -> Result<Vec<Point<R::Residue>>, Cancelled> {
        let mut steps = Vec::with_capacity(self.babies.len() + self.babies_by_giant.len());
        let twice = curve.double(&point);
        let mut odd = 1;
        let mut before = point.clone();
        let mut baby = point.clone();
        for &wanted in &self.babies {
            while odd < wanted {
                limit.check_step::<R>(odd / 2)?;
                (odd, baby, before) = (odd + 2, curve.add(&baby, &twice, &before), baby);
            }
            steps.push(baby.clone());
        }
        let bits = (0..=self.stride.ilog2()).map(|bit| (self.stride >> bit).is_odd());
        let stride = curve.multiply(&point, bits, limit)?;
        let mut giant = stride.clone();
        let mut after = curve.double(&stride);
        for (step, _) in (0..).zip(&self.babies_by_giant) {
            limit.check_step::<R>(step)?;
            steps.push(giant.clone());
            (after, giant) = (curve.add(&after, &stride, &giant), after);
        }
        Ok(steps)
    }
}

/// Each X times every other point's Z. After that, one subtraction compares two points.
fn over_common_denominator<R: Residues>(
    ring: &R,
    points: &[Point<R::Residue>],
    limit: Limit,
) -> Result<Vec<R::Residue>, Cancelled> {
    let mut xs: Vec<_> = points.iter().map(|point| point.x.clone()).collect();
    let mut before = ring.residue(1);
    let mut after = ring.residue(1);
    for (up, down) in (0..points.len()).zip((0..points.len()).rev()) {
        limit.check_step::<R>(up as u64)?;
        xs[up] = ring.mul(&xs[up], &before);
        before = ring.mul(&before, &points[up].z);
        xs[down] = ring.mul(&xs[down], &after);
        after = ring.mul(&after, &points[down].z);
    }
    Ok(xs)
}

#[cfg(test)]
mod tests {
    use super::super::montgomery::OneWord;
    use super::*;

    #[test]
    fn the_second_stage_finds_what_the_first_alone_misses() {
        let ring = OneWord::new(16_777_259 * 1_000_000_000_039);
        let successes = |plan: Plan| {
            let finds =
                |&curve: &u64| plan.find_divisor(&ring, curve, Limit::NONE) == Ok(Some(16_777_259));
            (0..100).filter(finds).count()
        };
        let first = successes(Plan::new(100, 100));
        let both = successes(Plan::new(100, 4000));
        assert!(first > 0 && both > 3 * first, "{first} and {both}");
    }
}
