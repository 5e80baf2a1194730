//! The two rings whose members form a lattice in the complex plane.

use std::fmt::{self, Display, Formatter};
use std::iter::successors;

use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

use super::lattice::divide_by_leading_bits;
use super::terms::{Notation, coordinates};
use super::{Lattice, Term, Terms};
use crate::math::{BigInt, BigRational, Division, Euclidean};

/// `a + b·θ`, where θ is `i` on the square lattice and `w` on the triangular one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Planar<const TRIANGULAR: bool> {
    /// The number of steps along 1.
    pub a: BigInt,
    /// The number of steps along θ.
    pub b: BigInt,
}

/// `a + b·i` with i² + 1 = 0.
pub type Gaussian = Planar<false>;

/// `a + b·w` with w² + w + 1 = 0.
pub type Eisenstein = Planar<true>;

impl<const TRIANGULAR: bool> Planar<TRIANGULAR> {
    /// The letter of θ.
    pub const LETTER: char = if TRIANGULAR { 'w' } else { 'i' };

    /// θ² + SLANT · θ + 1 = 0, which is all that tells the two rings apart.
    const SLANT: u8 = TRIANGULAR as u8;

    /// `a + b·θ`.
    pub fn new(a: impl Into<BigInt>, b: impl Into<BigInt>) -> Self {
        Self { a: a.into(), b: b.into() }
    }

    /// The square of the distance from zero.
    pub fn norm(&self) -> BigInt {
        &self.a * (&self.a - &self.b * Self::SLANT) + &self.b * &self.b
    }

    /// The four or six numbers of norm 1, anticlockwise from 1.
    pub fn units() -> impl Iterator<Item = Self> {
        let turn = Self::new(Self::SLANT, 1);
        successors(Some(Self::new(1, 0)), move |unit| Some(unit.times(&turn))).take(if TRIANGULAR {
            6
        } else {
            4
        })
    }

    /// Where `self / scale` lies in the plane. A scale near the number's size keeps a long number
    /// within the range of a float. Gives `None` for a scale of zero.
    pub fn position(&self, scale: &BigInt) -> Option<(f64, f64)> {
        if scale.is_zero() {
            return None;
        }
        let shrunk = |part: &BigInt| BigRational::new_raw(part.clone(), scale.clone()).to_f64();
        let a = shrunk(&self.a)?;
        let b = shrunk(&self.b)?;
        Some(if TRIANGULAR { (a - b / 2.0, b * 0.75_f64.sqrt()) } else { (a, b) })
    }

    /// The lattice point nearest to `self / denominator`, which is a corner of the cell around it.
    /// Rounding each part alone can miss it on the triangular lattice. Ties go down.
    fn nearest(&self, denominator: &BigInt) -> Option<Self> {
        let (a, x) = self.a.div_mod_floor(denominator);
        let (b, y) = self.b.div_mod_floor(denominator);
        // How much further each corner is than the first, in squared distance times `denominator`.
        let along_a = denominator - &x * 2u8 + &y * Self::SLANT;
        let along_b = denominator - &y * 2u8 + &x * Self::SLANT;
        let along_both = &along_a + &along_b - denominator * Self::SLANT;
        let corners =
            [(BigInt::ZERO, 0u8, 0u8), (along_a, 1, 0), (along_b, 0, 1), (along_both, 1, 1)];
        corners.into_iter().min().map(|(_, right, up)| Self::new(a + right, b + up))
    }

    /// From the positive real axis up to, but without, the next unit.
    fn is_in_first_sector(&self) -> bool {
        !self.b.is_negative() && self.a > &self.b * Self::SLANT
    }
}

impl<const TRIANGULAR: bool> Euclidean for Planar<TRIANGULAR> {
    type Size = BigInt;

    fn size(&self) -> BigInt {
        self.norm()
    }

    fn zero_of_ring(&self) -> Self {
        Self::new(0, 0)
    }

    fn one_of_ring(&self) -> Self {
        Self::new(1, 0)
    }

    fn plus(&self, other: &Self) -> Self {
        Self::new(&self.a + &other.a, &self.b + &other.b)
    }

    fn minus(&self, other: &Self) -> Self {
        Self::new(&self.a - &other.a, &self.b - &other.b)
    }

    fn times(&self, other: &Self) -> Self {
        let squares = &self.b * &other.b;
        let mixed = &self.a * &other.b + &self.b * &other.a;
        Self::new(&self.a * &other.a - &squares, mixed - squares * Self::SLANT)
    }

    fn divide(&self, divisor: &Self) -> Option<Division<Self>> {
        divide_by_leading_bits(self, divisor, Self::units()).or_else(|| {
            let (numerator, denominator) = self.ratio(divisor)?;
            let quotient = numerator.nearest(&denominator)?;
            Some(Division { remainder: self.minus(&quotient.times(divisor)), quotient })
        })
    }

    fn standard_unit(&self) -> Self {
        let unit = Self::units().find(|unit| unit.times(self).is_in_first_sector());
        unit.unwrap_or_else(|| self.one_of_ring())
    }
}

impl<const TRIANGULAR: bool> Lattice for Planar<TRIANGULAR> {
    fn conjugate(&self) -> Self {
        Self::new(&self.a - &self.b * Self::SLANT, -&self.b)
    }

    fn bits(&self) -> u64 {
        self.a.bits().max(self.b.bits())
    }

    fn shrunk(&self, bits: u64) -> Self {
        Self::new(&self.a >> bits, &self.b >> bits)
    }
}

impl<const TRIANGULAR: bool> Terms for Planar<TRIANGULAR> {
    fn terms(&self) -> Vec<Term> {
        coordinates([(self.a.clone().into(), None), (self.b.clone().into(), Some(Self::LETTER))])
    }
}

impl<const TRIANGULAR: bool> Display for Planar<TRIANGULAR> {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        Notation::NUMBER.write(&self.terms(), out)
    }
}
