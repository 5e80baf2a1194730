//! The value of an expression as a real number.

use std::f64::consts::LOG2_10;
use std::ops::{Add, Mul};

use num_bigint::BigInt;
use num_rational::BigRational;

use super::allowance::{self, Allowance, Computed};
use super::numeral::{Numeral, Style};
use super::syntax::{Expression, Node};
use super::token::{Constant, Function};
use super::{Error, ErrorKind, Value, exact};
use crate::math::real::{self, Real};

impl Value {
    /// The value as a real number, which is known to exist. A typed decimal keeps its places.
    pub fn real(&self) -> Result<Real, Error> {
        let is_decimal = |part: &Expression| matches!(&part.node, Node::Number(numeral) if numeral.style != Style::Whole);
        if !self.expression.parts().any(is_decimal) {
            match self.rational() {
                Err(Error { kind: ErrorKind::NotRational, .. }) => {}
                settled => return settled.map(Real::from),
            }
        }
        if self.expression.parts().count() > real::MOST_PARTS {
            return Err(self.refusal(real::Error::TooLong.into()));
        }
        let mut allowance = self.allowance();
        let value = translate(&self.expression, &mut allowance)?;
        let checked = match value.rational() {
            Some(fraction) => allowance.admit_result(&fraction),
            None => value.enclose(0).map(drop).map_err(ErrorKind::from),
        };
        checked.map_err(|kind| self.refusal(kind))?;
        Ok(value)
    }
}

fn translate(expression: &Expression, allowance: &mut Allowance) -> Result<Real, Error> {
    let mut part = |part| translate(part, allowance);
    Ok(match &expression.node {
        Node::Number(numeral) => {
            number(numeral, allowance).map_err(|kind| kind.at(&expression.span))?
        }
        Node::Letter('e') => Real::e(),
        Node::Constant(Constant::Pi) => Real::pi(),
        Node::Constant(Constant::Phi) => Real::phi(),
        Node::Negative(size) => -part(size)?,
        Node::Reciprocal(divisor) => Real::from(1) / part(divisor)?,
        Node::Sum(terms) => combine(terms, allowance, Real::add)?,
        Node::Product(factors) => combine(factors, allowance, Real::mul)?,
        Node::Power(base, exponent) => part(base)?.pow(part(exponent)?),
        Node::Call(Function::Root(degree), radicand) => {
            part(radicand)?.pow(BigRational::new_raw(1.into(), (*degree).into()).into())
        }
        Node::Call(Function::Atan, argument) => part(argument)?.atan(),
        Node::Call(Function::Log, argument) => part(argument)?.log(),
        Node::Call(Function::Exp, argument) => part(argument)?.exp(),
        Node::Call(Function::Factorial | Function::Fibonacci, _) | Node::Letter(_) => {
            exact::evaluate(expression, allowance)?.into()
        }
    })
}

fn combine(
    parts: &[Expression],
    allowance: &mut Allowance,
    operation: fn(Real, Real) -> Real,
) -> Result<Real, Error> {
    let parts = parts.iter().map(|part| translate(part, allowance));
    Ok(parts.collect::<Result<Vec<_>, _>>()?.into_iter().reduce(operation).unwrap_or(0.into()))
}

fn number(numeral: &Numeral, allowance: &mut Allowance) -> Computed<Real> {
    let Some(places) = numeral.places().filter(|_| numeral.style != Style::Whole) else {
        return Ok(allowance.number(numeral)?.into());
    };
    let denominator_bits = f64::from(places) * LOG2_10;
    allowance.admit(denominator_bits)?;
    allowance.spend(allowance::gcd_cost(denominator_bits))?;
    let digits: BigInt =
        allowance.number(&Numeral { exponent: 0, ..numeral.clone() })?.into_raw().0;
    Ok(Real::decimal(digits, places))
}

impl From<real::Error> for ErrorKind {
    fn from(fault: real::Error) -> Self {
        use real::Error::*;
        match fault {
            NegativeRoot => Self::NegativeRoot,
            LogarithmNotPositive => Self::LogarithmNotPositive,
            DivisionByZero => Self::DivisionByZero,
            DivisorNearZero | ArgumentNearZero => Self::NearZero,
            TooLarge => Self::TooManyDigits { limit: real::MOST_DIGITS as usize },
            TooLong => Self::TooLong { limit: real::MOST_PARTS },
            Imprecise => Self::Imprecise { limit: real::MOST_BITS },
        }
    }
}
