//! Hurwitz quaternions: a Euclidean ring in which the order of factors matters.

use std::array;
use std::fmt::{self, Display, Formatter};

use num_integer::Integer;

use super::lattice::divide_by_leading_bits;
use super::terms::{Notation, coordinates};
use super::{Lattice, Term, Terms};
use crate::math::{BigInt, BigRational, Division, Euclidean};

/// `a + b·i + c·j + d·k` whose parts are all whole, or all halves of odd numbers.
///
/// The standard one of the 24 associates has whole parts, and among those the greatest `a`, then
/// the greatest `b`, and so on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hurwitz {
    doubled: [BigInt; 4],
}

impl Hurwitz {
    /// The quaternion with these whole parts.
    pub fn new(parts: [impl Into<BigInt>; 4]) -> Self {
        Self { doubled: parts.map(|part| part.into() * 2) }
    }

    /// The quaternion with half of each number, or `None` if odd and even ones are mixed.
    pub fn from_doubled(doubled: [BigInt; 4]) -> Option<Self> {
        let odd = doubled.iter().filter(|part| part.is_odd()).count();
        matches!(odd, 0 | 4).then_some(Self { doubled })
    }

    /// The parts along 1, i, j and k.
    pub fn parts(&self) -> [BigRational; 4] {
        self.doubled.each_ref().map(|part| {
            if part.is_odd() {
                BigRational::new_raw(part.clone(), 2.into())
            } else {
                BigRational::from_integer(part / 2)
            }
        })
    }

    /// Whether the parts are whole numbers and not halves.
    pub fn is_whole(&self) -> bool {
        self.doubled.iter().all(BigInt::is_even)
    }

    /// `a² + b² + c² + d²`, always a whole number.
    pub fn norm(&self) -> BigInt {
        self.doubled.iter().map(|part| part * part).sum::<BigInt>() / 4
    }

    /// The 24 quaternions of norm 1.
    pub fn units() -> impl Iterator<Item = Self> {
        let on_axes = (0..4).flat_map(|axis| {
            [2, -2].map(|end| array::from_fn(|place| if place == axis { end } else { 0 }))
        });
        let halves = (0..16).map(|signs| array::from_fn(|place| 1 - 2 * (signs >> place & 1)));
        on_axes.chain(halves).map(|doubled: [i32; 4]| Self { doubled: doubled.map(BigInt::from) })
    }

    /// The division with the nearest quotient of whole parts, and that with the nearest of halves.
    /// The first alone can leave a remainder as large as the divisor.
    pub fn candidates(&self, divisor: &Self) -> Option<[Division<Self>; 2]> {
        let (numerator, denominator) = self.ratio(divisor)?;
        let twice = &denominator * 2;
        let parts = numerator.doubled.each_ref();
        let wholes = parts.map(|part| (part + &denominator).div_floor(&twice) * 2);
        let halves = parts.map(|part| part.div_floor(&twice) * 2 + 1);
        Some([wholes, halves].map(|doubled| {
            let quotient = Self { doubled };
            Division { remainder: self.minus(&quotient.times(divisor)), quotient }
        }))
    }

    fn part_by_part(&self, other: &Self, combine: fn(&BigInt, &BigInt) -> BigInt) -> Self {
        Self { doubled: array::from_fn(|axis| combine(&self.doubled[axis], &other.doubled[axis])) }
    }
}

impl Euclidean for Hurwitz {
    type Size = BigInt;

    fn size(&self) -> BigInt {
        self.norm()
    }

    fn zero_of_ring(&self) -> Self {
        Self::new([0; 4])
    }

    fn one_of_ring(&self) -> Self {
        Self::new([1, 0, 0, 0])
    }

    fn plus(&self, other: &Self) -> Self {
        self.part_by_part(other, |left, right| left + right)
    }

    fn minus(&self, other: &Self) -> Self {
        self.part_by_part(other, |left, right| left - right)
    }

    fn times(&self, other: &Self) -> Self {
        let [a, b, c, d] = &self.doubled;
        let [e, f, g, h] = &other.doubled;
        let quadrupled = [
            a * e - b * f - c * g - d * h,
            a * f + b * e + c * h - d * g,
            a * g - b * h + c * e + d * f,
            a * h + b * g - c * f + d * e,
        ];
        Self { doubled: quadrupled.map(|part| part / 2) }
    }

    fn divide(&self, divisor: &Self) -> Option<Division<Self>> {
        divide_by_leading_bits(self, divisor, Self::units()).or_else(|| {
            self.candidates(divisor)?.into_iter().min_by_key(|division| division.remainder.norm())
        })
    }

    fn standard_unit(&self) -> Self {
        let rank = |unit: &Self| {
            let associate = unit.times(self);
            (associate.is_whole(), associate.doubled)
        };
        let unit = Self::units().max_by_key(rank).filter(|_| !self.vanishes());
        unit.unwrap_or_else(|| self.one_of_ring())
    }
}

impl Lattice for Hurwitz {
    fn conjugate(&self) -> Self {
        let [a, b, c, d] = &self.doubled;
        Self { doubled: [a.clone(), -b, -c, -d] }
    }

    fn bits(&self) -> u64 {
        self.doubled.iter().map(BigInt::bits).max().unwrap_or(0)
    }

    fn shrunk(&self, bits: u64) -> Self {
        Self::new(self.doubled.each_ref().map(|part| part >> (bits + 1)))
    }
}

impl Terms for Hurwitz {
    fn terms(&self) -> Vec<Term> {
        coordinates(self.parts().into_iter().zip([None, Some('i'), Some('j'), Some('k')]))
    }
}

impl Display for Hurwitz {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        Notation::NUMBER.write(&self.terms(), out)
    }
}
