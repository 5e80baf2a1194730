//! The three ways in which a number can be known, and the one step that each must be able to take.

use num_integer::Integer;
use num_traits::{Signed, Zero};

use crate::math::real::{Interval, Surd};
use crate::math::{BigInt, BigRational, big};

/// A number that is being expanded. No denominator in it is negative.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Number {
    /// Numerator and denominator.
    Fraction([BigInt; 2]),
    /// A quadratic irrational.
    Surd(Surd),
    /// Somewhere between two fractions. One with the denominator 0 stands for infinity.
    Between([[BigInt; 2]; 2]),
}

impl From<Surd> for Number {
    fn from(exact: Surd) -> Self {
        match exact.rational() {
            Some(fraction) => Self::Fraction(fraction.into_raw().into()),
            None => Self::Surd(exact),
        }
    }
}

impl From<Interval> for Number {
    fn from(interval: Interval) -> Self {
        let denominator = interval.denominator();
        Self::Between([interval.low, interval.high].map(|end| [end, denominator.clone()]))
    }
}

impl Number {
    /// The decimals that a lesson shows of a number that it knows by its digits alone.
    pub(crate) const SURE_PLACES: u32 = 4;

    /// The first decimals, over their power of ten.
    pub(crate) fn cut_off(&self, places: u32) -> BigRational {
        const BITS: u64 = 64;
        let unit = big::ten_to(places);
        BigRational::new_raw(self.scaled(BITS) * &unit / (BigInt::ONE << BITS), unit)
    }

    /// The whole part a, if it is certain, and 1/(x − a), unless x = a.
    pub(super) fn split(&self) -> Option<(BigInt, Option<Self>)> {
        match self {
            Self::Fraction(fraction) => {
                let (whole, turned) = split(fraction)?;
                Some((whole, (!turned[1].is_zero()).then_some(Self::Fraction(turned))))
            }
            Self::Surd(surd) => {
                let whole = surd.floor();
                let turned = surd.minus(&whole).reciprocal().map(Self::Surd);
                Some((whole, turned))
            }
            Self::Between([one, other]) => {
                let (whole, one) = split(one)?;
                let (same, other) = split(other)?;
                (whole == same).then_some((whole, Some(Self::Between([one, other]))))
            }
        }
    }

    /// Whether the conjugate lies between −1 and 0. By a theorem of Galois, a quadratic
    /// irrational above 1 repeats from its very first term exactly then.
    pub(super) fn is_reduced(&self) -> bool {
        let Self::Surd(surd) = self else { return false };
        let [a, b, d, c] = surd.parts();
        let square = b * b * d;
        a.is_positive() && b.is_positive() && a * a < square && square < (a + c).pow(2)
    }

    /// The number times `2^bits`, less than 2 off. For an interval, its lesser end stands in.
    pub(crate) fn scaled(&self, bits: u64) -> BigInt {
        let scale = |[p, q]: &[BigInt; 2]| split(&[p << bits, q.clone()]).map(|(whole, _)| whole);
        let scaled = match self {
            Self::Fraction(fraction) => scale(fraction),
            Self::Between(ends) => ends.iter().filter_map(scale).min(),
            Self::Surd(surd) => {
                let [a, b, d, c] = surd.parts();
                let root = big::square_root(&((b * b * d) << (2 * bits))) * b.signum();
                Some(((a << bits) + root).div_floor(c))
            }
        };
        scaled.unwrap_or_default()
    }

    /// Whether the number is known to within `2^-bits`.
    pub(crate) fn is_sharp(&self, bits: u64) -> bool {
        let Self::Between([[p, q], [r, s]]) = self else { return true };
        (p * s - r * q).abs() << bits < q * s
    }
}

/// One of Euclid's divisions, rounded down for a negative numerator too.
fn split([p, q]: &[BigInt; 2]) -> Option<(BigInt, [BigInt; 2])> {
    let (whole, rest) = big::div_rem(&p.abs(), q)?;
    let (whole, rest) = match (p.is_negative(), rest.is_zero()) {
        (false, _) => (whole, rest),
        (true, true) => (-whole, rest),
        (true, false) => (-whole - 1, q - rest),
    };
    Some((whole, [q.clone(), rest]))
}
