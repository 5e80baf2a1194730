//! Real numbers as expressions, which give as many certain digits as are asked for.
//!
//! ```
//! use numstep::math::real::Real;
//!
//! let golden = (Real::from(1) + Real::from(5).sqrt()) / Real::from(2);
//! assert_eq!(golden.exact(), Real::phi().exact());
//! assert_eq!(Real::pi().enclose(64)?.floor(), Some(3.into()));
//! # Ok::<(), numstep::math::real::Error>(())
//! ```

mod ball;
mod enclose;
mod functions;
mod interval;
mod radicals;
mod surd;
#[cfg(test)]
mod tests;

use std::ops::{Add, Div, Mul, Neg, Sub};
use std::sync::Arc;

pub use interval::Interval;
use num_traits::{One, Zero};
use radicals::Radicals;
pub use surd::Surd;

use super::{BigInt, BigRational, big};

/// No part of an expression that is enclosed may have more digits before the point, or more than
/// twice as many zeros after it.
pub const MOST_DIGITS: u32 = 20_000;
/// The working precision never rises above this many bits, which is about 79,000 digits.
pub const MOST_BITS: u64 = 1 << 18;
/// The most numbers and operations in one expression. It also bounds the depth of recursion.
pub const MOST_PARTS: usize = 500;

/// Why an expression has no value that can be given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An even root, or an irrational power, of a negative number.
    #[error("root of a negative number")]
    NegativeRoot,
    /// The logarithm of zero or of a negative number.
    #[error("logarithm of a number that is not positive")]
    LogarithmNotPositive,
    /// A divisor is exactly zero.
    #[error("division by zero")]
    DivisionByZero,
    /// A divisor cannot be told from zero, as in `1/(pi - pi)`.
    #[error("division by a number that cannot be told from zero")]
    DivisorNearZero,
    /// The argument of a root or a logarithm cannot be told from zero, so it may be negative.
    #[error("root or logarithm of a number that cannot be told from zero")]
    ArgumentNearZero,
    /// A value passes [`MOST_DIGITS`], or an exponent is too large in size.
    #[error("a value or an exponent is too large")]
    TooLarge,
    /// The expression has more than [`MOST_PARTS`] parts.
    #[error("the expression is too long")]
    TooLong,
    /// [`MOST_BITS`] of working precision do not give the precision that was asked for.
    #[error("the precision cannot be reached")]
    Imprecise,
}

/// An expression for a real number. Building one never fails; [`Real::enclose`] reports faults.
#[derive(Clone, Debug)]
pub struct Real(Arc<Expression>);

#[derive(Debug)]
struct Expression {
    node: Node,
    /// The value, if it is a sum of square roots.
    exact: Option<Radicals>,
    /// The most places of any typed decimal within.
    places: Option<u32>,
    parts: usize,
}

#[derive(Debug)]
enum Node {
    /// A fraction, whose value is in [`Expression::exact`].
    Number,
    Pi,
    Function(Function, Real),
    Operation(Operation, Real, Real),
    /// Stands in for an expression with too many parts.
    TooLong,
}

#[derive(Clone, Copy, Debug)]
enum Function {
    Negative,
    Log,
    Exp,
    Atan,
}

#[derive(Clone, Copy, Debug)]
enum Operation {
    Add,
    Multiply,
    Divide,
    Power,
}

impl Real {
    /// The decimal `digits / 10^places` as it was typed: 3.245 is `decimal(3245, 3)`.
    ///
    /// It is exact for every method but [`Real::uncertainty`] and [`Real::trusted_digits`].
    pub fn decimal(digits: BigInt, places: u32) -> Self {
        let value = big::fraction(digits, big::ten_to(places));
        Self::new(Node::Number, value.map(Radicals::from), Some(places), 1)
    }

    /// The ratio of a circle's circumference to its diameter.
    pub fn pi() -> Self {
        Self::new(Node::Pi, None, None, 1)
    }

    /// The base of the natural logarithm.
    pub fn e() -> Self {
        Self::from(1).exp()
    }

    /// The golden ratio.
    pub fn phi() -> Self {
        (Self::from(1) + Self::from(5).sqrt()) / Self::from(2)
    }

    /// `self` to any real power. An odd root of a negative number is negative, and 0⁰ is 1.
    pub fn pow(self, exponent: Self) -> Self {
        self.combine(Operation::Power, exponent)
    }

    /// The square root.
    pub fn sqrt(self) -> Self {
        self.pow(BigRational::new_raw(1.into(), 2.into()).into())
    }

    /// The natural logarithm.
    pub fn log(self) -> Self {
        self.apply(Function::Log)
    }

    /// e to the power of `self`.
    pub fn exp(self) -> Self {
        self.apply(Function::Exp)
    }

    /// The arc tangent, in radians.
    pub fn atan(self) -> Self {
        self.apply(Function::Atan)
    }

    /// The value as a fraction or a quadratic irrational, if arithmetic on square roots shows it
    /// to be one. Identities such as `log(e) = 1` go unnoticed.
    pub fn exact(&self) -> Option<Surd> {
        self.0.exact.as_ref()?.surd()
    }

    /// The value as a fraction, under the same terms as [`Real::exact`].
    pub fn rational(&self) -> Option<BigRational> {
        self.0.exact.as_ref()?.rational()
    }

    fn new(node: Node, exact: Option<Radicals>, places: Option<u32>, parts: usize) -> Self {
        Self(Arc::new(if parts > MOST_PARTS {
            Expression { node: Node::TooLong, exact: None, places: None, parts: MOST_PARTS }
        } else {
            Expression { node, exact, places, parts }
        }))
    }

    fn apply(self, function: Function) -> Self {
        let whole = |value: i32| Radicals::from(BigRational::from(BigInt::from(value)));
        let exact = match (function, self.rational()) {
            (Function::Negative, _) => self.0.exact.as_ref().map(Radicals::negative),
            (Function::Log, Some(x)) if x.is_one() => Some(whole(0)),
            (Function::Exp, Some(x)) if x.is_zero() => Some(whole(1)),
            (Function::Atan, Some(x)) if x.is_zero() => Some(whole(0)),
            _ => None,
        };
        let places = self.0.places;
        let parts = self.0.parts + 1;
        Self::new(Node::Function(function, self), exact, places, parts)
    }

    fn combine(self, operation: Operation, other: Self) -> Self {
        let both = self.0.exact.as_ref().zip(other.0.exact.as_ref());
        let exact = both.and_then(|(left, right)| match operation {
            Operation::Add => left.plus(right),
            Operation::Multiply => left.times(right),
            Operation::Divide => left.times(&right.reciprocal()?),
            Operation::Power => left.power(&right.rational()?),
        });
        let places = match operation {
            // The 0.5 in 2^0.5 names a root; it is no measurement.
            Operation::Power if other.rational().is_some() => self.0.places,
            _ => self.0.places.max(other.0.places),
        };
        let parts = self.0.parts + other.0.parts + 1;
        Self::new(Node::Operation(operation, self, other), exact, places, parts)
    }
}

impl From<BigRational> for Real {
    fn from(value: BigRational) -> Self {
        Self::new(Node::Number, Some(value.into()), None, 1)
    }
}

impl From<BigInt> for Real {
    fn from(value: BigInt) -> Self {
        BigRational::from(value).into()
    }
}

impl From<i32> for Real {
    fn from(value: i32) -> Self {
        BigInt::from(value).into()
    }
}

impl Neg for Real {
    type Output = Self;

    fn neg(self) -> Self {
        self.apply(Function::Negative)
    }
}

impl Add for Real {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        self.combine(Operation::Add, other)
    }
}

impl Sub for Real {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.combine(Operation::Add, other.neg())
    }
}

impl Mul for Real {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        self.combine(Operation::Multiply, other)
    }
}

impl Div for Real {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        self.combine(Operation::Divide, other)
    }
}
