//! Works out one side of a printed relation by the rules of school. Gives `None` where it has an
//! unknown in it, or is no whole expression.

use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::token::Token;
use super::value::{Algebra, Value};
use crate::math::{BigInt, BigRational};

pub fn evaluate(tokens: &[Token], algebra: Algebra) -> Option<Value> {
    let mut parser = Parser { tokens, algebra };
    parser.sum().filter(|_| parser.tokens.is_empty())
}

struct Parser<'a> {
    tokens: &'a [Token],
    algebra: Algebra,
}

impl Parser<'_> {
    fn takes(&mut self, token: Token) -> bool {
        let is_next = self.tokens.first() == Some(&token);
        self.tokens = &self.tokens[usize::from(is_next)..];
        is_next
    }

    fn closed_by(&mut self, value: Value, sign: char) -> Option<Value> {
        self.takes(Token::Sign(sign)).then_some(value)
    }

    fn sum(&mut self) -> Option<Value> {
        let mut sum = self.product()?;
        loop {
            if self.takes(Token::Sign('+')) {
                sum = sum.plus(&self.product()?);
            } else if self.takes(Token::Sign('−')) {
                sum = sum.plus(&self.product()?.negated());
            } else {
                return Some(sum);
            }
        }
    }

    fn product(&mut self) -> Option<Value> {
        let mut product = self.fraction()?;
        loop {
            if self.takes(Token::Sign('·')) {
                product = product.times(&self.fraction()?, self.algebra)?;
            } else if self.takes(Token::Sign('÷')) {
                product = product.times(&self.fraction()?.reciprocal()?, self.algebra)?;
            } else if self.takes(Token::Mod) {
                let divisor = self.fraction()?;
                let [a, b] = [product.number()?, divisor.number().filter(|it| it.is_positive())?];
                product = Value::of(a - (a / b).floor() * b);
            } else if self.takes(Token::Div) {
                let ratio = product.times(&self.fraction()?.reciprocal()?, self.algebra)?;
                product = Value::of(ratio.number()?.floor());
            } else {
                return Some(product);
            }
        }
    }

    fn fraction(&mut self) -> Option<Value> {
        if self.takes(Token::Sign('−')) {
            return Some(self.fraction()?.negated());
        }
        let above = self.term()?;
        if self.takes(Token::Sign('/')) {
            above.times(&self.term()?.reciprocal()?, self.algebra)
        } else {
            Some(above)
        }
    }

    /// Factors that stand side by side, as in `2x²y`.
    fn term(&mut self) -> Option<Value> {
        let mut term = self.power()?;
        while matches!(self.tokens.first(), Some(Token::Letter(_) | Token::Sign('(' | '√'))) {
            term = term.times(&self.power()?, self.algebra)?;
        }
        Some(term)
    }

    fn power(&mut self) -> Option<Value> {
        let base = self.atom()?;
        let [Token::Exponent(exponent), rest @ ..] = self.tokens else { return Some(base) };
        self.tokens = rest;
        base.power(*exponent, self.algebra)
    }

    fn atom(&mut self) -> Option<Value> {
        let (first, rest) = self.tokens.split_first()?;
        self.tokens = rest;
        match first {
            // Beside an ≈, a long whole number may have lost its decimals.
            Token::Number(digits, 0) => Some(Value {
                slack: if digits.bits() > 20 { 0.5 } else { 0.0 },
                ..Value::of(digits.clone())
            }),
            Token::Number(digits, places) => Some(Value {
                slack: 0.1_f64.powi(*places as i32),
                ..Value::of(BigRational::new(digits.clone(), BigInt::from(10).pow(*places)))
            }),
            Token::Letter(letter) => Value::of_letter(*letter, self.algebra),
            Token::Sign('√') => self.atom()?.root(),
            Token::Sign('(') if self.algebra == Algebra::Symbols => self.symbol(),
            Token::Sign('(') => self.brackets(),
            Token::Sign('|') => {
                let inside = self.sum()?;
                let size = if inside.number()?.is_negative() { inside.negated() } else { inside };
                self.closed_by(size, '|')
            }
            Token::Sign('⌊') => {
                let floor = Value::of(self.sum()?.number()?.floor());
                self.closed_by(floor, '⌋')
            }
            Token::Gcd => self
                .arguments()?
                .into_iter()
                .reduce(|a, b| common(&a, &b, BigInt::gcd))
                .map(Value::of),
            Token::Lcm => self
                .arguments()?
                .into_iter()
                .reduce(|a, b| common(&a, &b, BigInt::lcm))
                .map(Value::of),
            _ => None,
        }
    }

    /// One value, or a vector of several.
    fn brackets(&mut self) -> Option<Value> {
        let mut value = self.sum()?;
        while self.takes(Token::Sign(',')) {
            value.parts.push(self.sum()?.number()?.clone());
        }
        self.closed_by(value, ')')
    }

    fn arguments(&mut self) -> Option<Vec<BigRational>> {
        let are_numbers = !self.tokens.iter().any(|token| matches!(token, Token::Letter(_)));
        (are_numbers && self.takes(Token::Sign('(')))
            .then(|| self.brackets())
            .flatten()
            .map(|it| it.parts)
    }

    fn symbol(&mut self) -> Option<Value> {
        let (sign, tokens) = match self.tokens {
            [Token::Sign('−'), rest @ ..] => (-1, rest),
            all => (1, all),
        };
        let [
            Token::Number(a, 0),
            Token::Sign('/'),
            Token::Number(n, 0),
            Token::Sign(')'),
            rest @ ..,
        ] = tokens
        else {
            return self.brackets();
        };
        self.tokens = rest;
        jacobi(&(a * sign), n).map(Value::of)
    }
}

/// The gcd or lcm of two fractions, over their common denominator.
fn common(
    a: &BigRational,
    b: &BigRational,
    of_wholes: fn(&BigInt, &BigInt) -> BigInt,
) -> BigRational {
    BigRational::new(
        of_wholes(&(a.numer() * b.denom()), &(b.numer() * a.denom())),
        a.denom() * b.denom(),
    )
}

/// By its definition: Euler's criterion for each prime factor.
fn jacobi(a: &BigInt, n: &BigInt) -> Option<BigInt> {
    let mut rest = u32::try_from(n).ok().filter(|n| n % 2 == 1 && *n < 1_000_000)?;
    let mut symbol = BigInt::one();
    while let Some(prime) = (3..=rest).find(|divisor| rest % divisor == 0) {
        let power = a.modpow(&(prime / 2).into(), &prime.into());
        symbol *= if power.is_zero() || power.is_one() { power } else { BigInt::from(-1) };
        rest /= prime;
    }
    Some(symbol)
}
