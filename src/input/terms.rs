//! A continued fraction by its terms: `[1; 2, 2]`, `[3,7]`, `[4; (1, 3, 1, 8)]`, `[3; 7, 15, …]`.

use num_bigint::BigInt;
use num_traits::Signed;

use super::numeral::Commas;
use super::split;
use super::token::{self, Bracket, Kind, Token};
use super::{Error, ErrorKind, Line, Reading};

pub struct Terms {
    /// Those before the period. All but the very first are positive.
    pub head: Vec<BigInt>,
    pub period: Vec<BigInt>,
    /// Whether dots say that more terms follow.
    pub goes_on: bool,
}

impl Line {
    /// Gives `None` unless the line is a list in square brackets.
    pub fn terms(&self, reading: Reading) -> Option<Result<Terms, Error>> {
        let tokens = token::tokens(self.text(), Commas::Separate).ok()?;
        let mut list = &tokens[..];
        while list.first()?.kind != Kind::Open(Bracket::Square) {
            list = split::inside(list)?;
        }
        let inner = split::inside(list)?;
        let is_list = inner.iter().any(|token| matches!(token.kind, Kind::Comma | Kind::Semicolon));
        (is_list || inner.len() == 1).then(|| self.read_terms(inner, reading))
    }

    fn read_terms(&self, tokens: &[Token], reading: Reading) -> Result<Terms, Error> {
        let separators = [Kind::Comma, Kind::Semicolon];
        let mut sections = split::sections(tokens, &separators)?;
        let goes_on =
            sections.pop_if(|last| matches!(last, [Token { kind: Kind::Ellipsis, .. }])).is_some();
        let period = sections.pop_if(|last| split::inside(last).is_some()).and_then(split::inside);
        let before_period = sections.len();
        sections.extend(split::sections(period.unwrap_or_default(), &separators)?);
        let mut head = Vec::new();
        for (place, value) in self.parse(&sections, reading)?.iter().enumerate() {
            let term = value.integer()?;
            if !term.is_positive() && (place > 0 || before_period == 0) {
                return Err(value.refusal(ErrorKind::TermNotPositive));
            }
            head.push(term);
        }
        if head.is_empty() {
            return Err(ErrorKind::MissingValue.at(&token::span_of(tokens)));
        }
        let period = head.split_off(before_period);
        Ok(Terms { head, period, goes_on })
    }
}
