//! Points on Montgomery's elliptic curves. The cost is the modular inverse in the usual law of
//! addition. A point kept as x = X/Z alone needs none: adding takes six products, doubling six too.

use std::hint::select_unpredictable;

use super::limit::Limit;
use super::residues::Residues;
use crate::Cancelled;

#[derive(Clone)]
pub struct Point<T> {
    pub x: T,
    pub z: T,
}

/// The curve B·y² = x³ + A·x² + x, with (A + 2)/4 as a fraction.
pub struct Curve<'a, R: Residues> {
    pub ring: &'a R,
    numerator: R::Residue,
    denominator: R::Residue,
}

impl<'a, R: Residues> Curve<'a, R> {
    /// A curve and a point on it. The number of points is a multiple of 12, which is a head start.
    pub fn suyama(ring: &'a R, sigma: u64) -> (Self, Point<R::Residue>) {
        let cube = |value: &R::Residue| ring.mul(&ring.square(value), value);
        let u = sigma * sigma - 5;
        let v = 4 * sigma;
        let three_u_plus_v = ring.residue(3 * u + v);
        let sixteen_v = ring.residue(16 * v);
        let u = ring.residue(u);
        let v = ring.residue(v);
        let point = Point { x: cube(&u), z: cube(&v) };
        let numerator = ring.mul(&cube(&ring.sub(&v, &u)), &three_u_plus_v);
        (Self { ring, numerator, denominator: ring.mul(&point.x, &sixteen_v) }, point)
    }

    #[inline(always)]
    pub fn double(&self, point: &Point<R::Residue>) -> Point<R::Residue> {
        let ring = self.ring;
        let sum = ring.square(&ring.add(&point.x, &point.z));
        let difference = ring.square(&ring.sub(&point.x, &point.z));
        let four_xz = ring.sub(&sum, &difference);
        let scaled = ring.mul(&difference, &self.denominator);
        let z = ring.mul(&four_xz, &ring.add(&scaled, &ring.mul(&four_xz, &self.numerator)));
        Point { x: ring.mul(&sum, &scaled), z }
    }

    /// Without y, the sum of two points can be found only from their difference.
    #[inline(always)]
    pub fn add(
        &self,
        p: &Point<R::Residue>,
        q: &Point<R::Residue>,
        difference: &Point<R::Residue>,
    ) -> Point<R::Residue> {
        let ring = self.ring;
        let u = ring.mul(&ring.sub(&p.x, &p.z), &ring.add(&q.x, &q.z));
        let v = ring.mul(&ring.add(&p.x, &p.z), &ring.sub(&q.x, &q.z));
        Point {
            x: ring.mul(&difference.z, &ring.square(&ring.add(&u, &v))),
            z: ring.mul(&difference.x, &ring.square(&ring.sub(&u, &v))),
        }
    }

    /// Montgomery's ladder: two multiples that always differ by `point`. `bits` are those of the
    /// multiplier, lowest first, and end with a one.
    pub fn multiply(
        &self,
        point: &Point<R::Residue>,
        bits: impl DoubleEndedIterator<Item = bool>,
        limit: Limit,
    ) -> Result<Point<R::Residue>, Cancelled> {
        let mut doubled = self.double(point);
        let mut added = point.clone();
        // The doubled multiple is the greater of the two exactly after a one.
        let mut last_bit = true;
        for (step, bit) in (0..).zip(bits.rev().skip(1)) {
            limit.check_step::<R>(step)?;
            let chosen = select_unpredictable(bit == last_bit, &doubled, &added);
            (doubled, added) = (self.double(chosen), self.add(&doubled, &added, point));
            last_bit = bit;
        }
        Ok(if last_bit { added } else { doubled })
    }
}
