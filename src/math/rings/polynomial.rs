//! Dense polynomials in one variable, whose coefficients may be polynomials in another.

use std::fmt::{self, Display, Formatter};

use serde::{Serialize, Serializer};

use super::terms::Notation;
use super::{Coefficient, Term, Terms};
use crate::math::BigInt;

/// A polynomial over `C`. Its arithmetic is that of [`Coefficient`], and a result takes its
/// variable from the left operand.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Polynomial<C> {
    variable: char,
    /// From the constant upwards. The last is not zero.
    coefficients: Vec<C>,
    /// Keeps the modulus or the inner variable when there are no coefficients.
    zero: C,
}

/// A polynomial over Z in two variables. The outer one is the main variable.
pub type Bivariate = Polynomial<Polynomial<BigInt>>;

impl<C: Coefficient + Default> Polynomial<C> {
    /// A polynomial over Z or Q, from the constant upwards.
    pub fn new(variable: char, coefficients: impl IntoIterator<Item = C>) -> Self {
        Self::constant(variable, C::default()).with_coefficients(coefficients)
    }
}

impl<C: Coefficient> Polynomial<C> {
    /// A polynomial without a power of its variable.
    pub fn constant(variable: char, value: C) -> Self {
        let zero = value.whole(BigInt::ZERO);
        Self { variable, coefficients: Vec::new(), zero }.with_coefficients([value])
    }

    /// Another polynomial of the same ring, from the constant upwards.
    pub fn with_coefficients(&self, coefficients: impl IntoIterator<Item = C>) -> Self {
        let mut coefficients: Vec<C> = coefficients.into_iter().collect();
        while coefficients.pop_if(|last| last.is_nought()).is_some() {}
        Self { variable: self.variable, coefficients, zero: self.zero.clone() }
    }

    /// `coefficient · xᵖᵒʷᵉʳ` in the same ring.
    pub fn monomial(&self, coefficient: C, power: usize) -> Self {
        self.with_coefficients(std::iter::repeat_n(self.zero.clone(), power).chain([coefficient]))
    }

    /// The same polynomial over another ring. `convert` must take zero to zero.
    pub fn map<D: Coefficient>(&self, convert: impl Fn(&C) -> D) -> Polynomial<D> {
        Polynomial::constant(self.variable, convert(&self.zero))
            .with_coefficients(self.coefficients.iter().map(convert))
    }

    /// The letter of the variable.
    pub fn variable(&self) -> char {
        self.variable
    }

    /// The highest power, or `None` for the zero polynomial.
    pub fn degree(&self) -> Option<usize> {
        self.coefficients.len().checked_sub(1)
    }

    /// The coefficients from the constant up to the degree, zeros included.
    pub fn coefficients(&self) -> &[C] {
        &self.coefficients
    }

    /// The coefficient of any power.
    pub fn coefficient(&self, power: usize) -> &C {
        self.coefficients.get(power).unwrap_or(&self.zero)
    }

    /// The coefficient of the highest power. It is zero for the zero polynomial alone.
    pub fn leading(&self) -> &C {
        self.coefficients.last().unwrap_or(&self.zero)
    }

    /// The term of the highest power.
    pub fn leading_term(&self) -> Self {
        self.monomial(self.leading().clone(), self.degree().unwrap_or(0))
    }

    /// Every coefficient times `factor`.
    pub fn scaled(&self, factor: &C) -> Self {
        self.map(|coefficient| coefficient.product(factor))
    }

    /// Every coefficient divided by `divisor`, or `None` if one division fails.
    pub fn divided_by(&self, divisor: &C) -> Option<Self> {
        let quotients = self.coefficients.iter().map(|each| each.exact_quotient(divisor));
        Some(self.with_coefficients(quotients.collect::<Option<Vec<C>>>()?))
    }

    /// The derivative by the variable.
    pub fn derivative(&self) -> Self {
        let powers = self.coefficients.iter().enumerate().skip(1);
        self.with_coefficients(powers.map(|(power, each)| each.product(&each.whole(power.into()))))
    }

    /// The value at `point`, by Horner's rule.
    pub fn at(&self, point: &C) -> C {
        let downwards = self.coefficients.iter().rev();
        downwards.fold(self.zero.clone(), |value, next| value.product(point).sum(next))
    }

    /// The value at `numerator / denominator`, times the denominator to the power of the degree.
    pub fn at_fraction(&self, numerator: &C, denominator: &C) -> C {
        let mut value = self.zero.clone();
        let mut weight = self.zero.whole(1.into());
        for coefficient in self.coefficients.iter().rev() {
            value = value.product(numerator).sum(&coefficient.product(&weight));
            weight = weight.product(denominator);
        }
        value
    }
}

impl<C: Coefficient> Coefficient for Polynomial<C> {
    fn whole(&self, number: BigInt) -> Self {
        self.with_coefficients([self.zero.whole(number)])
    }

    fn is_nought(&self) -> bool {
        self.coefficients.is_empty()
    }

    fn sum(&self, other: &Self) -> Self {
        let powers = 0..self.coefficients.len().max(other.coefficients.len());
        self.with_coefficients(
            powers.map(|power| self.coefficient(power).sum(other.coefficient(power))),
        )
    }

    fn negated(&self) -> Self {
        self.map(C::negated)
    }

    fn product(&self, other: &Self) -> Self {
        let mut sums = vec![self.zero.clone(); self.coefficients.len() + other.coefficients.len()];
        let powers = self.coefficients.iter().enumerate();
        for (power, left) in powers.filter(|(_, left)| !left.is_nought()) {
            for (sum, right) in sums.iter_mut().skip(power).zip(&other.coefficients) {
                *sum = sum.sum(&left.product(right));
            }
        }
        self.with_coefficients(sums)
    }

    fn exact_quotient(&self, divisor: &Self) -> Option<Self> {
        let division = self.long_division(divisor)?;
        division.remainder.is_nought().then_some(division.quotient)
    }
}

/// Falling powers. In two variables the products are multiplied out.
impl<C: Coefficient> Terms for Polynomial<C> {
    fn terms(&self) -> Vec<Term> {
        let mut terms = Vec::new();
        for (power, coefficient) in self.coefficients.iter().enumerate().rev() {
            for mut term in coefficient.terms() {
                if power > 0 {
                    term.letters.insert(0, (self.variable, power));
                }
                terms.push(term);
            }
        }
        terms
    }
}

impl<C: Coefficient> Display for Polynomial<C> {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        Notation::POLYNOMIAL.write(&self.terms(), out)
    }
}

impl<C: Coefficient> Serialize for Polynomial<C> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
