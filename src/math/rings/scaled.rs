//! Polynomials over Q without a fraction in every coefficient.
//!
//! The remainders of Euclid's algorithm over Q grow to thousands of digits, and each sum or product
//! of two fractions costs a gcd of that length. Nearly all of those digits belong to one factor
//! that the coefficients share, so it is kept apart and the work is done in short whole numbers.

use std::fmt::{self, Display, Formatter};
use std::num::NonZeroU64;
use std::sync::Arc;

use num_traits::{One, Signed, ToPrimitive, Zero};

use super::decimal::Decimal;
use super::terms::Notation;
use super::{Coefficient, Integral, Polynomial, Term, Terms};
use crate::math::{BigInt, BigRational, Division, Euclidean, big};

/// A polynomial over Q as a fraction times a primitive polynomial over Z. It divides and prints
/// just as `Polynomial<BigRational>` does, and is much faster in long remainder sequences.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Scaled {
    scale: BigRational,
    primitive: Arc<Polynomial<BigInt>>,
}

impl Scaled {
    /// `scale · polynomial`.
    pub fn new(scale: &BigRational, polynomial: &Polynomial<BigInt>) -> Self {
        Self::from_share(scale, polynomial, BigInt::one())
    }

    /// `scale · polynomial / denominator`. The short factors meet first, and the long scale once.
    fn from_share(
        scale: &BigRational,
        polynomial: &Polynomial<BigInt>,
        denominator: BigInt,
    ) -> Self {
        let (content, primitive) = polynomial.split_content();
        let content = if primitive.leads_negative() { -content } else { content };
        let scale =
            scale.product(&big::fraction(content, denominator).expect("a denominator is not 0"));
        let primitive = if scale.is_zero() { primitive.whole(BigInt::ZERO) } else { primitive };
        Self { scale, primitive: primitive.leading_positive().into() }
    }

    /// The fraction, which has the sign of the leading coefficient.
    pub fn scale(&self) -> &BigRational {
        &self.scale
    }

    /// The part over Z. Its coefficients have no common divisor, and the leading one is positive.
    pub fn primitive(&self) -> &Polynomial<BigInt> {
        &self.primitive
    }

    /// The polynomial with the fraction multiplied in.
    pub fn expanded(&self) -> Polynomial<BigRational> {
        self.primitive.map(|each| self.scale.product(&each.clone().into()))
    }

    /// `−self`.
    pub fn negated(&self) -> Self {
        Self { scale: -&self.scale, primitive: self.primitive.clone() }
    }

    /// The derivative by the variable.
    pub fn derivative(&self) -> Self {
        Self::new(&self.scale, &self.primitive.derivative())
    }

    /// The sign of the value at `point`: −1, 0 or 1.
    pub fn sign_at(&self, point: &BigRational) -> i8 {
        let value = self.primitive.at_fraction(point.numer(), point.denom());
        let sign = i8::from(value.is_positive()) - i8::from(value.is_negative());
        if self.scale.is_negative() { -sign } else { sign }
    }

    /// The least power of two where the leading term outweighs all the others, so that every
    /// root is nearer to zero. It is often far below Cauchy's bound.
    pub fn root_bound(&self) -> BigInt {
        let polynomial = &self.primitive;
        let outweighs = |exponent: u64| {
            let lower = polynomial.coefficients().iter().rev().skip(1);
            let leading = polynomial.leading().clone();
            lower.fold(leading, |lead, next| (lead << exponent) - next.abs()).is_positive()
        };
        // Cauchy's bound, 1 + height, is always enough.
        let mut least = 0;
        let mut enough = polynomial.height().bits();
        while least < enough {
            let middle = least.midpoint(enough);
            if outweighs(middle) {
                enough = middle;
            } else {
                least = middle + 1;
            }
        }
        BigInt::one() << enough
    }

    /// The monic gcd by the fastest route, which finds no remainders.
    pub fn gcd(&self, other: &Self) -> Self {
        Self::new(&BigRational::one(), &self.primitive.common_divisor(&other.primitive)).standard()
    }

    /// The remainder without the cost of the quotient, or `None` if the divisor is zero.
    pub fn remainder(&self, divisor: &Self) -> Option<Self> {
        let division = self.primitive.pseudo_division(&divisor.primitive)?;
        Some(Self::from_share(&self.scale, &division.remainder, division.multiplier))
    }
}

impl From<&Polynomial<BigRational>> for Scaled {
    fn from(polynomial: &Polynomial<BigRational>) -> Self {
        let denominator = polynomial
            .coefficients()
            .iter()
            .fold(BigInt::one(), |all, next| next.denom() / big::gcd(&all, next.denom()) * all);
        let whole = polynomial.map(|each| &denominator / each.denom() * each.numer());
        Self::from_share(&BigRational::one(), &whole, denominator)
    }
}

impl Euclidean for Scaled {
    type Size = Option<usize>;

    fn size(&self) -> Option<usize> {
        self.primitive.degree()
    }

    fn zero_of_ring(&self) -> Self {
        Self { scale: BigRational::zero(), primitive: self.primitive.whole(BigInt::ZERO).into() }
    }

    fn one_of_ring(&self) -> Self {
        Self { scale: BigRational::one(), primitive: self.primitive.whole(BigInt::one()).into() }
    }

    fn plus(&self, other: &Self) -> Self {
        let Some(ratio) = other.scale.exact_quotient(&self.scale) else { return other.clone() };
        let (numerator, denominator) = ratio.into_raw();
        let sum = self.primitive.scaled(&denominator).sum(&other.primitive.scaled(&numerator));
        Self::from_share(&self.scale, &sum, denominator)
    }

    fn minus(&self, other: &Self) -> Self {
        self.plus(&other.negated())
    }

    /// A product of primitive polynomials is primitive, by Gauss's lemma.
    fn times(&self, other: &Self) -> Self {
        let scale = self.scale.product(&other.scale);
        Self { scale, primitive: self.primitive.product(&other.primitive).into() }
    }

    fn divide(&self, divisor: &Self) -> Option<Division<Self>> {
        let ratio = self.scale.exact_quotient(&divisor.scale)?;
        let whole = self.primitive.pseudo_division(&divisor.primitive)?;
        Some(Division {
            quotient: Self::from_share(&ratio, &whole.quotient, whole.multiplier.clone()),
            remainder: Self::from_share(&self.scale, &whole.remainder, whole.multiplier),
        })
    }

    fn standard_unit(&self) -> Self {
        let one = self.one_of_ring();
        let leading = self.scale.product(&self.primitive.leading().clone().into());
        Self { scale: one.scale.exact_quotient(&leading).unwrap_or(one.scale), ..one }
    }

    fn vanishes(&self) -> bool {
        self.scale.is_zero()
    }
}

impl Terms for Scaled {
    fn terms(&self) -> Vec<Term> {
        self.expanded().terms()
    }
}

impl Display for Scaled {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let [above, below] = [self.scale.numer(), self.scale.denom()].map(Decimal::new);
        Notation::POLYNOMIAL.write_with(&self.primitive.terms(), out, |coefficient| {
            let common = big::gcd(coefficient.numer(), self.scale.denom());
            let numerator = above.times(&Decimal::new(&(coefficient.numer() / &common)));
            let denominator = match common.to_u64().and_then(NonZeroU64::new) {
                Some(short) => below.divided_by(short).to_string(),
                None => big::to_decimal(&(self.scale.denom() / common)),
            };
            let negative = coefficient.is_negative() != self.scale.is_negative();
            (negative, numerator.to_string(), denominator)
        })
    }
}
