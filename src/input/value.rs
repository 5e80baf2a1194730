//! One parsed value, which can be asked for as different kinds of number.

use std::ops::{Range, RangeInclusive};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use super::allowance::Allowance;
use super::numeral::{Numeral, Style};
use super::syntax::{self, Expression, Node};
use super::token::{self, Token};
use super::{Error, ErrorKind, Reading, exact};

/// An expression that is well-formed but not yet computed.
#[derive(Clone, Debug, PartialEq)]
pub struct Value {
    pub(super) expression: Expression,
    source: String,
    reading: Reading,
    /// How many values the line has. They share one allowance of work.
    among: usize,
}

impl Value {
    pub(super) fn parse(
        text: &str,
        tokens: &[Token],
        reading: Reading,
        among: usize,
    ) -> Result<Self, Error> {
        let span = token::span_of(tokens);
        let source = text[span.clone()].to_owned();
        let expression = Expression { span, ..syntax::parse(text, tokens, reading)? };
        Ok(Self { expression, source, reading, among })
    }

    /// Its place in the text of the line.
    pub fn span(&self) -> Range<usize> {
        self.expression.span.clone()
    }

    /// The value as it was typed.
    pub fn source(&self) -> &str {
        &self.source
    }

    /// The value as a fraction in lowest terms.
    pub fn rational(&self) -> Result<BigRational, Error> {
        let mut allowance = self.allowance();
        let value = exact::evaluate(&self.expression, &mut allowance)?;
        allowance.admit_result(&value).map_err(|kind| self.refusal(kind))?;
        Ok(value)
    }

    /// The value as a whole number. The decimal `1.000` is refused: whoever types it where a whole
    /// number is needed hardly means 1.
    pub fn integer(&self) -> Result<BigInt, Error> {
        if let Some(Numeral { style: Style::DecimalLikeGrouping, digits, .. }) = self.literal() {
            let text = self.source.clone();
            let whole = digits.clone();
            return Err(self.refusal(ErrorKind::DecimalForWhole { text, whole }));
        }
        exact::whole(self.rational()?).ok_or_else(|| self.refusal(ErrorKind::NotWhole))
    }

    /// The value as a whole number within `range`.
    pub fn bounded(&self, range: RangeInclusive<u64>) -> Result<u64, Error> {
        let value = self.integer()?;
        let (least, most) = range.into_inner();
        match value.to_u64() {
            Some(value) if (least..=most).contains(&value) => Ok(value),
            small if value.is_negative() || small.is_some_and(|value| value < least) => {
                Err(self.refusal(ErrorKind::TooSmall { limit: least }))
            }
            _ => Err(self.refusal(ErrorKind::TooLarge { limit: most })),
        }
    }

    /// The places of a value that is a single decimal: 2 for `-0.50`, 8 for `1e-8`, none for `12`.
    pub fn decimals(&self) -> Option<u32> {
        self.literal()?.places()
    }

    /// Whether a decimal mark was typed in it.
    pub fn has_decimal_mark(&self) -> bool {
        let is_decimal = |part: &Expression| matches!(&part.node, Node::Number(numeral) if numeral.style != Style::Whole);
        self.expression.parts().any(is_decimal)
    }

    pub fn has_fraction_bar(&self) -> bool {
        self.expression.parts().any(|part| matches!(part.node, Node::Reciprocal(_)))
    }

    pub(super) fn allowance(&self) -> Allowance {
        Allowance::new(self.reading.max_digits, self.among)
    }

    pub(super) fn refusal(&self, kind: ErrorKind) -> Error {
        kind.at(&self.expression.span)
    }

    /// The number, without its sign, if the value is no more than that.
    pub(super) fn literal(&self) -> Option<&Numeral> {
        let unsigned = match &self.expression.node {
            Node::Negative(size) => &size.node,
            node => node,
        };
        match unsigned {
            Node::Number(numeral) => Some(numeral),
            _ => None,
        }
    }
}
