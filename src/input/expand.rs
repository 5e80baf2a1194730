//! Multiplies out an expression with letters, be they variables or the units of a ring.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::allowance::{self, Allowance, Computed};
use super::syntax::{Expression, Node};
use super::{Error, ErrorKind, Value, exact};
use crate::math::big;

pub const MAX_DEGREE: usize = 1_000;

/// The work of finding and updating one term, apart from its arithmetic.
const TERM_COST: f64 = 30.0;

/// Memory is paid for as work, at a rate at which a whole allowance buys about 40 MB.
const STORED_BIT_COST: f64 = 0.5;

/// The powers of the two variables; of i and j, so that k is `[1, 1]`; or of w.
pub type Powers = [usize; 2];

/// The coefficients that are not zero.
pub type Expanded = BTreeMap<Powers, BigRational>;

const CONSTANT: Powers = [0, 0];

/// The rules by which letters multiply.
#[derive(Clone, Copy)]
pub enum Letters {
    Variables {
        main: char,
    },
    /// i² = j² = −1 and ij = k = −ji. With i alone these are the Gaussian numbers.
    Quaternion,
    /// w² = −1 − w.
    Eisenstein,
}

impl Letters {
    fn powers(self, letter: char) -> Powers {
        match (self, letter) {
            (Self::Variables { main }, _) if letter != main => [0, 1],
            (Self::Quaternion, 'j') => [0, 1],
            (Self::Quaternion, 'k') => [1, 1],
            _ => [1, 0],
        }
    }

    /// Adds `coefficient · left · right` to `sum`.
    fn add_product(
        self,
        sum: &mut BTreeMap<Powers, BigInt>,
        coefficient: BigInt,
        [left, right]: [Powers; 2],
    ) {
        let [first, second] = [left[0] + right[0], left[1] + right[1]];
        match self {
            Self::Quaternion => {
                let sign_changes = left[1] * right[0] + first / 2 + second / 2;
                let signed = if sign_changes % 2 == 1 { -coefficient } else { coefficient };
                *sum.entry([first % 2, second % 2]).or_default() += signed;
            }
            Self::Eisenstein if first == 2 => {
                *sum.entry(CONSTANT).or_default() -= &coefficient;
                *sum.entry([1, 0]).or_default() -= coefficient;
            }
            _ => *sum.entry([first, second]).or_default() += coefficient,
        }
    }
}

/// The value multiplied out, with every coefficient within the limit of digits.
pub fn expand(value: &Value, letters: Letters) -> Result<Expanded, Error> {
    let mut expander = Expander { letters, allowance: value.allowance() };
    if matches!(letters, Letters::Variables { .. }) {
        degree(&value.expression, &mut expander.allowance)?;
    }
    let expanded = expander.expand(&value.expression)?;
    expander.admit_result(&expanded).map_err(|kind| value.refusal(kind))?;
    Ok(expanded)
}

/// The degree if nothing cancels. It is known before anything is multiplied out.
fn degree(expression: &Expression, allowance: &mut Allowance) -> Result<usize, Error> {
    let mut degrees = |parts: &[Expression]| -> Result<Vec<usize>, Error> {
        parts.iter().map(|part| degree(part, allowance)).collect()
    };
    let found = match &expression.node {
        Node::Number(_) | Node::Constant(_) | Node::Call(..) => 0,
        Node::Letter(_) => 1,
        Node::Negative(part) | Node::Reciprocal(part) => degree(part, allowance)?,
        Node::Sum(terms) => degrees(terms)?.into_iter().max().unwrap_or(0),
        Node::Product(factors) => degrees(factors)?.into_iter().sum(),
        Node::Power(base, exponent) => match degree(base, allowance)? {
            0 => 0,
            base => {
                natural(exponent, allowance)?.to_usize().unwrap_or(usize::MAX).saturating_mul(base)
            }
        },
    };
    if found > MAX_DEGREE {
        return Err(ErrorKind::DegreeTooHigh { limit: MAX_DEGREE }.at(&expression.span));
    }
    Ok(found)
}

fn natural(exponent: &Expression, allowance: &mut Allowance) -> Result<BigInt, Error> {
    exact::whole(exact::evaluate(exponent, allowance)?)
        .filter(|exponent| !exponent.is_negative())
        .ok_or_else(|| ErrorKind::ExponentOfLetter.at(&exponent.span))
}

struct Expander {
    letters: Letters,
    allowance: Allowance,
}

impl Expander {
    fn expand(&mut self, expression: &Expression) -> Result<Expanded, Error> {
        let here = |kind: ErrorKind| kind.at(&expression.span);
        match &expression.node {
            Node::Letter(letter) => Ok(term(self.letters.powers(*letter), BigRational::one())),
            Node::Negative(size) => {
                Ok(self.expand(size)?.into_iter().map(|(powers, each)| (powers, -each)).collect())
            }
            Node::Sum(terms) => terms.iter().try_fold(Expanded::new(), |sum, term| {
                let term = self.expand(term)?;
                self.add(sum, term).map_err(here)
            }),
            Node::Product(factors) => factors.iter().try_fold(one(), |product, factor| {
                let factor = self.expand(factor)?;
                self.multiply(&product, &factor).map_err(here)
            }),
            Node::Power(base, exponent) if base.letters().next().is_some() => {
                let exponent = natural(exponent, &mut self.allowance)?;
                let base = self.expand(base)?;
                self.power(&base, &exponent).map_err(here)
            }
            Node::Reciprocal(divisor) if divisor.letters().next().is_some() => {
                Err(here(ErrorKind::DivisionByLetter))
            }
            _ => Ok(term(CONSTANT, exact::evaluate(expression, &mut self.allowance)?)),
        }
    }

    fn add(&mut self, mut sum: Expanded, other: Expanded) -> Computed<Expanded> {
        for (powers, mut coefficient) in other {
            if let Some(earlier) = sum.remove(&powers) {
                coefficient = self.allowance.add(&earlier, &coefficient)?;
            }
            sum.extend(term(powers, coefficient));
        }
        Ok(sum)
    }

    /// Works on whole numbers over one denominator, so that each term is cancelled only once.
    fn multiply(&mut self, left: &Expanded, right: &Expanded) -> Computed<Expanded> {
        let left = self.cleared(left)?;
        let right = self.cleared(right)?;
        self.allowance.spend(left.cost_of_product(&right))?;
        let mut sum = BTreeMap::new();
        for (left_powers, a) in &left.terms {
            for (right_powers, b) in &right.terms {
                let powers = [*left_powers, *right_powers];
                self.letters.add_product(&mut sum, big::multiply(a, b), powers);
            }
        }
        let denominator = self.allowance.product(&left.denominator, &right.denominator)?;
        sum.into_iter()
            .filter(|(_, numerator)| !numerator.is_zero())
            .map(|(powers, each)| Ok((powers, self.allowance.cancel(each, denominator.clone())?)))
            .collect()
    }

    fn cleared(&mut self, sum: &Expanded) -> Computed<Cleared> {
        let mut denominator = BigInt::one();
        for coefficient in sum.values().filter(|coefficient| !coefficient.is_integer()) {
            let missing =
                self.allowance.cancel(denominator.clone(), coefficient.denom().clone())?;
            denominator = self.allowance.product(&denominator, missing.denom())?;
        }
        let term_cost = TERM_COST + denominator.bits() as f64 * STORED_BIT_COST;
        self.allowance.spend(sum.len() as f64 * term_cost)?;
        let terms = sum.iter().map(|(powers, coefficient)| {
            let scale = self.allowance.cancel(denominator.clone(), coefficient.denom().clone())?;
            Ok((*powers, self.allowance.product(coefficient.numer(), scale.numer())?))
        });
        Ok(Cleared { terms: terms.collect::<Computed<_>>()?, denominator })
    }

    fn power(&mut self, base: &Expanded, exponent: &BigInt) -> Computed<Expanded> {
        // Each factor adds about the length of the largest coefficient, or more.
        let growth =
            base.values().map(|each| allowance::log2(each.numer()) - 1.0).fold(0.0, f64::max);
        self.allowance.admit(growth * exponent.to_u64().unwrap_or(u64::MAX) as f64)?;
        (0..exponent.bits()).rev().try_fold(one(), |power, place| {
            let square = self.multiply(&power, &power)?;
            if exponent.bit(place) { self.multiply(&square, base) } else { Ok(square) }
        })
    }

    /// Also pays for the zeros that a dense polynomial stores below each term.
    fn admit_result(&mut self, sum: &Expanded) -> Computed<()> {
        const BITS_OF_A_ZERO: f64 = 256.0;
        let rows: BTreeMap<usize, usize> = sum.keys().map(|powers| (*powers).into()).collect();
        let slots = rows.keys().last().unwrap_or(&0) + rows.values().sum::<usize>();
        self.allowance.spend(slots as f64 * BITS_OF_A_ZERO * STORED_BIT_COST)?;
        sum.values().try_for_each(|coefficient| self.allowance.admit_result(coefficient))
    }
}

/// A sum as whole coefficients over their least common denominator.
struct Cleared {
    terms: Vec<(Powers, BigInt)>,
    denominator: BigInt,
}

impl Cleared {
    /// The work for all pairs of terms, and for the memory that the product needs beyond its factors.
    fn cost_of_product(&self, other: &Self) -> f64 {
        let pairs = self.terms.len() as f64 * other.terms.len() as f64;
        let [across, down] = [0, 1].map(|letter| self.degree(letter) + other.degree(letter) + 1);
        let terms = pairs.min((across * down) as f64);
        let growth = |factor: &Self| {
            let bits = factor.bits() + factor.denominator.bits() as f64;
            (terms - factor.terms.len() as f64).max(0.0) * bits
        };
        pairs * (TERM_COST + allowance::product_cost(self.bits(), other.bits()))
            + (growth(self) + growth(other)) * STORED_BIT_COST
    }

    fn degree(&self, letter: usize) -> usize {
        self.terms.iter().map(|(powers, _)| powers[letter]).max().unwrap_or(0)
    }

    /// The mean length of a coefficient.
    fn bits(&self) -> f64 {
        let total: u64 = self.terms.iter().map(|(_, coefficient)| coefficient.bits()).sum();
        total as f64 / self.terms.len().max(1) as f64
    }
}

fn term(powers: Powers, coefficient: BigRational) -> Expanded {
    (!coefficient.is_zero()).then_some((powers, coefficient)).into_iter().collect()
}

fn one() -> Expanded {
    term(CONSTANT, BigRational::one())
}
