//! The value of an expression as a fraction.

use num_bigint::BigInt;
use num_rational::BigRational;

use super::allowance::{self, Allowance, Computed};
use super::syntax::{Expression, Node};
use super::token::Function;
use super::{Error, ErrorKind};

/// A refusal points at the smallest part that causes it.
pub fn evaluate(expression: &Expression, allowance: &mut Allowance) -> Result<BigRational, Error> {
    let value = match &expression.node {
        Node::Number(numeral) => allowance.number(numeral),
        Node::Letter('e') | Node::Constant(_) => Err(ErrorKind::NotRational),
        Node::Letter(name) => Err(ErrorKind::Letter { name: *name }),
        Node::Negative(size) => Ok(-evaluate(size, allowance)?),
        Node::Reciprocal(divisor) => allowance::reciprocal(&evaluate(divisor, allowance)?),
        Node::Sum(terms) => combine(terms, allowance, Allowance::add)?,
        Node::Product(factors) => combine(factors, allowance, Allowance::multiply)?,
        Node::Power(base, exponent) => {
            let base = evaluate(base, allowance)?;
            let exponent = evaluate(exponent, allowance)?;
            let root = if exponent.is_integer() {
                Ok(base)
            } else {
                allowance.root(&base, exponent.denom())
            };
            root.and_then(|root| allowance.power(&root, exponent.numer()))
        }
        Node::Call(function, argument) => {
            let argument = evaluate(argument, allowance)?;
            match function {
                Function::Root(degree) => allowance.root(&argument, &(*degree).into()),
                Function::Factorial => allowance.factorial(&argument),
                Function::Fibonacci => allowance.fibonacci(&argument),
                Function::Atan | Function::Log | Function::Exp => Err(ErrorKind::NotRational),
            }
        }
    };
    value.map_err(|kind| kind.at(&expression.span))
}

/// The outer error lies within a part, and the inner one arises from putting the parts together.
fn combine(
    parts: &[Expression],
    allowance: &mut Allowance,
    operation: fn(&mut Allowance, &BigRational, &BigRational) -> Computed,
) -> Result<Computed, Error> {
    let [first, rest @ ..] = parts else { return Ok(Err(ErrorKind::MissingValue)) };
    let mut total = evaluate(first, allowance)?;
    for part in rest {
        let value = evaluate(part, allowance)?;
        total = match operation(allowance, &total, &value) {
            Ok(total) => total,
            refusal => return Ok(refusal),
        };
    }
    Ok(Ok(total))
}

/// The fraction as a whole number, if it is one.
pub fn whole(value: BigRational) -> Option<BigInt> {
    value.is_integer().then(|| value.into_raw().0)
}
