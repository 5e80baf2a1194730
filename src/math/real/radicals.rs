//! Exact arithmetic on sums of square roots, so that `(√2 + √3)²` is seen to be `5 + 2√6`.
//!
//! Nothing is factored: two roots are multiples of each other exactly when their product is whole.
//! An operation gives `None` when its result is no such sum, or would be too long.

use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::ball::Ball;
use super::{Error, MOST_BITS, Surd};
use crate::math::{BigInt, BigRational, big};

const MOST_TERMS: usize = 8;
/// Squares of numbers up to this one are taken out of a root, so that √8 reads 2√2.
const LARGEST_TRIAL_FACTOR: u32 = 1000;

/// `coefficient · √radicand`. The radicand is 1 or a positive number that is no square.
#[derive(Clone, Debug)]
struct Term {
    coefficient: BigInt,
    radicand: BigInt,
}

/// A sum of terms over a positive denominator, in lowest terms. No term is zero or a rational
/// multiple of another.
#[derive(Clone, Debug)]
pub struct Radicals {
    terms: Vec<Term>,
    denominator: BigInt,
}

impl From<BigRational> for Radicals {
    fn from(value: BigRational) -> Self {
        let (coefficient, denominator) = value.into_raw();
        let term = (!coefficient.is_zero()).then(|| Term { coefficient, radicand: BigInt::one() });
        Self { terms: term.into_iter().collect(), denominator }
    }
}

impl Term {
    fn scaled(&self, factor: &BigInt) -> Self {
        Self { coefficient: &self.coefficient * factor, radicand: self.radicand.clone() }
    }

    fn times(&self, other: &Self) -> Self {
        let common = big::gcd(&self.radicand, &other.radicand);
        let radicand = (&self.radicand / &common) * (&other.radicand / &common);
        let coefficient = &self.coefficient * &other.coefficient * common;
        match whole_root(&radicand, 2) {
            Some(root) => Self { coefficient: coefficient * root, radicand: BigInt::one() },
            None => Self { coefficient, radicand },
        }
    }

    /// The sum as one term, if both are multiples of one root.
    fn merged(&self, other: &Self) -> Option<Self> {
        let radicand = big::gcd(&self.radicand, &other.radicand);
        let share =
            |term: &Self| Some(whole_root(&(&term.radicand / &radicand), 2)? * &term.coefficient);
        Some(Self { coefficient: share(self)? + share(other)?, radicand })
    }

    fn square(&self) -> BigInt {
        self.coefficient.pow(2) * &self.radicand
    }

    fn ball(&self, bits: u64) -> Result<Ball, Error> {
        let coefficient = Ball::whole(self.coefficient.clone());
        if self.radicand.is_one() {
            return Ok(coefficient);
        }
        Ok(Ball::whole(self.radicand.clone()).square_root(bits)?.times(&coefficient, bits))
    }
}

fn whole_root(number: &BigInt, degree: u32) -> Option<BigInt> {
    let root = if number.is_negative() && degree.is_even() {
        return None;
    } else {
        match degree {
            2 => big::square_root(number),
            _ => number.nth_root(degree),
        }
    };
    (root.pow(degree) == *number).then_some(root)
}

impl Radicals {
    fn sum(summands: impl IntoIterator<Item = Term>, denominator: BigInt) -> Option<Self> {
        let mut terms: Vec<Term> = Vec::new();
        for summand in summands {
            match terms.iter_mut().find_map(|term| Some((term.merged(&summand)?, term))) {
                Some((merged, term)) => *term = merged,
                None => terms.push(summand),
            }
        }
        terms.retain(|term| !term.coefficient.is_zero());
        terms.sort_by(|a, b| a.radicand.cmp(&b.radicand));
        let mut sum = Self { terms, denominator };
        if sum.terms.len() > MOST_TERMS || sum.bits() > MOST_BITS {
            return None;
        }
        let coefficients = sum.terms.iter().map(|term| &term.coefficient);
        let common = coefficients.fold(sum.denominator.abs(), |gcd, next| big::gcd(&gcd, next));
        let common = common * sum.denominator.signum();
        sum.terms.iter_mut().for_each(|term| term.coefficient /= &common);
        sum.denominator /= common;
        Some(sum)
    }

    fn bits(&self) -> u64 {
        let terms = self.terms.iter().map(|term| term.coefficient.bits() + term.radicand.bits());
        terms.sum::<u64>() + self.denominator.bits()
    }

    pub fn rational(&self) -> Option<BigRational> {
        self.surd()?.rational()
    }

    pub fn surd(&self) -> Option<Surd> {
        let (whole, roots) = match self.terms.as_slice() {
            [first, rest @ ..] if first.radicand.is_one() => (first.coefficient.clone(), rest),
            all => (BigInt::ZERO, all),
        };
        let (coefficient, radicand) = match roots {
            [] => (BigInt::ZERO, BigInt::one()),
            [root] => (root.coefficient.clone(), root.radicand.clone()),
            _ => return None,
        };
        Some(Surd { whole, coefficient, radicand, denominator: self.denominator.clone() })
    }

    pub fn ball(&self, bits: u64) -> Result<Ball, Error> {
        let denominator = Ball::whole(self.denominator.clone());
        if let [a, b] = self.terms.as_slice()
            && a.coefficient.sign() != b.coefficient.sign()
        {
            // a + b = (a² − b²) / (a − b), in which no digits cancel.
            let difference = a.ball(bits)?.plus(&b.ball(bits)?.negative(), bits);
            let squares = Ball::whole(a.square() - b.square());
            return squares.over(&difference.times(&denominator, bits), bits);
        }
        let add = |sum: Ball, term: &Term| Ok(sum.plus(&term.ball(bits)?, bits));
        self.terms.iter().try_fold(Ball::whole(0), add)?.over(&denominator, bits)
    }

    pub fn negative(&self) -> Self {
        let terms = self.terms.iter().map(|term| term.scaled(&-BigInt::one())).collect();
        Self { terms, denominator: self.denominator.clone() }
    }

    pub fn plus(&self, other: &Self) -> Option<Self> {
        let left = self.terms.iter().map(|term| term.scaled(&other.denominator));
        let right = other.terms.iter().map(|term| term.scaled(&self.denominator));
        Self::sum(left.chain(right), &self.denominator * &other.denominator)
    }

    pub fn times(&self, other: &Self) -> Option<Self> {
        if self.bits() + other.bits() > MOST_BITS {
            return None;
        }
        let products = self.terms.iter().flat_map(|a| other.terms.iter().map(|b| a.times(b)));
        Self::sum(products, &self.denominator * &other.denominator)
    }

    pub fn reciprocal(&self) -> Option<Self> {
        let scale = &self.denominator;
        match self.terms.as_slice() {
            [a] => {
                let root = Term { coefficient: scale.clone(), radicand: a.radicand.clone() };
                Self::sum([root], &a.coefficient * &a.radicand)
            }
            [a, b] => Self::sum([a.scaled(scale), b.scaled(&-scale)], a.square() - b.square()),
            _ => None,
        }
    }

    pub fn power(&self, exponent: &BigRational) -> Option<Self> {
        let root = self.root(u32::try_from(exponent.denom()).ok()?)?;
        let base = if exponent.is_negative() { root.reciprocal()? } else { root };
        let size = u64::try_from(exponent.numer().magnitude()).ok()?;
        // The estimate is 0 for 0 and ±1, whose powers do not grow.
        if size.saturating_mul(base.bits().saturating_sub(3)) > MOST_BITS {
            return None;
        }
        (0..exponent.numer().bits()).rev().try_fold(
            BigRational::one().into(),
            |power: Self, place| {
                let square = power.times(&power)?;
                if size >> place & 1 == 1 { square.times(&base) } else { Some(square) }
            },
        )
    }

    fn root(&self, degree: u32) -> Option<Self> {
        if degree == 1 {
            return Some(self.clone());
        } else if self.bits() > MOST_BITS {
            return None;
        } else if degree.is_even() {
            return self.root(degree / 2)?.square_root();
        }
        let (numerator, denominator) = self.rational()?.into_raw();
        let above = whole_root(&numerator, degree)?;
        let below = whole_root(&denominator, degree)?;
        Some(BigRational::new_raw(above, below).into())
    }

    /// √(a ± √b) = √((a + s)/2) ± √((a − s)/2), which helps if s = √(a² − b) is whole.
    fn square_root(&self) -> Option<Self> {
        let Surd { whole, coefficient, radicand, denominator } = self.surd()?;
        if coefficient.is_zero() {
            return Self::root_of_fraction(whole, denominator);
        }
        let s = whole_root(&(whole.pow(2) - coefficient.pow(2) * radicand), 2)?;
        let larger = Self::root_of_fraction(&whole + &s, &denominator * 2)?;
        let smaller = Self::root_of_fraction(whole - s, denominator * 2)?;
        larger.plus(&if coefficient.is_negative() { smaller.negative() } else { smaller })
    }

    fn root_of_fraction(numerator: BigInt, denominator: BigInt) -> Option<Self> {
        let mut coefficient = BigInt::one();
        let mut radicand = numerator * &denominator;
        if radicand.is_negative() {
            return None;
        } else if let Some(root) = whole_root(&radicand, 2) {
            return big::fraction(root, denominator).map(Self::from);
        }
        for factor in 2..=LARGEST_TRIAL_FACTOR {
            while (&radicand % factor.pow(2)).is_zero() {
                radicand /= factor.pow(2);
                coefficient *= factor;
            }
        }
        Self::sum([Term { coefficient, radicand }], denominator)
    }
}
