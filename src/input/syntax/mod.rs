//! The tokens of one value to a tree.
//!
//! ```text
//! sum     = product { ("+" | "-") product }
//! product = signed { ("*" | "/") signed | ":" signed { "/" signed } | power }
//! signed  = ("+" | "-") signed | power
//! power   = atom [ "!" ] [ superscript | "^" signed ]
//! atom    = number [ fraction ] | letter | constant | file | "(" sum ")" | function ( "(" sum ")" | signed )
//! ```
//!
//! Sums and products are flat lists, so a tree is only as deep as its nesting, which is limited.

mod file;

use std::ops::Range;

use super::numeral::{Numeral, Style};
use super::token::{self, Constant, Function, Kind, Token};
use super::{Error, ErrorKind, MAX_NESTING, Reading, spaced, split};

/// In tokens. Every product looks so far ahead.
const LONGEST_FACTORISATION: usize = 200;

#[derive(Clone, Debug, PartialEq)]
pub struct Expression {
    pub node: Node,
    pub span: Range<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Node {
    Number(Numeral),
    Letter(char),
    Constant(Constant),
    Negative(Box<Expression>),
    Reciprocal(Box<Expression>),
    Sum(Vec<Expression>),
    Product(Vec<Expression>),
    Power(Box<Expression>, Box<Expression>),
    Call(Function, Box<Expression>),
}

impl Expression {
    /// The expression and everything within it, from left to right.
    pub fn parts(&self) -> impl Iterator<Item = &Self> {
        let mut waiting = vec![self];
        std::iter::from_fn(move || {
            let next = waiting.pop()?;
            match &next.node {
                Node::Number(_) | Node::Letter(_) | Node::Constant(_) => {}
                Node::Negative(part) | Node::Reciprocal(part) | Node::Call(_, part) => {
                    waiting.push(part);
                }
                Node::Sum(parts) | Node::Product(parts) => waiting.extend(parts.iter().rev()),
                Node::Power(base, exponent) => waiting.extend([&**exponent, &**base]),
            }
            Some(next)
        })
    }

    /// Each letter and its place, from left to right.
    pub fn letters(&self) -> impl Iterator<Item = (char, &Range<usize>)> {
        self.parts().filter_map(|part| match part.node {
            Node::Letter(letter) => Some((letter, &part.span)),
            _ => None,
        })
    }

    /// Points every part at `span`. What was read from a file has no other place in the line.
    fn relocate(&mut self, span: &Range<usize>) {
        self.span = span.clone();
        match &mut self.node {
            Node::Number(_) | Node::Letter(_) | Node::Constant(_) => {}
            Node::Negative(part) | Node::Reciprocal(part) | Node::Call(_, part) => {
                part.relocate(span);
            }
            Node::Sum(parts) | Node::Product(parts) => {
                parts.iter_mut().for_each(|part| part.relocate(span));
            }
            Node::Power(base, exponent) => {
                base.relocate(span);
                exponent.relocate(span);
            }
        }
    }

    fn wrapped(self, wrap: fn(Box<Self>) -> Node) -> Self {
        Self { span: self.span.clone(), node: wrap(Box::new(self)) }
    }
}

/// Parses tokens that make exactly one value.
pub fn parse(text: &str, tokens: &[Token], reading: Reading) -> Result<Expression, Error> {
    let end = token::span_of(tokens).start;
    let mut parser = Parser { text, rest: tokens, end, nesting: 0, reading };
    let expression = parser.sum()?;
    parser.rest.first().map_or(Ok(expression), |extra| Err(parser.unexpected(extra)))
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a [Token],
    /// Where the token that was taken last ends.
    end: usize,
    nesting: usize,
    reading: Reading,
}

type Parsed = Result<Expression, Error>;

impl<'a> Parser<'a> {
    fn sum(&mut self) -> Parsed {
        let start = self.start();
        let mut terms = vec![self.product()?];
        loop {
            if self.take(Kind::Plus) {
                terms.push(self.product()?);
            } else if self.take(Kind::Minus) {
                terms.push(self.product()?.wrapped(Node::Negative));
            } else {
                return Ok(self.list(start, terms, Node::Sum));
            }
        }
    }

    fn product(&mut self) -> Parsed {
        let start = self.start();
        let depth = self.rest.first().map_or(0, |first| first.depth);
        let within =
            self.rest.iter().take(LONGEST_FACTORISATION).take_while(|it| it.depth >= depth);
        let is_factorisation = spaced::is_factorisation(self.text, &self.rest[..within.count()]);
        let mut factors = vec![self.signed()?];
        loop {
            if self.take(Kind::Times) {
                factors.push(self.signed()?);
            } else if self.take(Kind::Over) {
                factors.push(self.signed()?.wrapped(Node::Reciprocal));
            } else if self.take(Kind::DividedBy) {
                factors.push(self.signed()?.wrapped(Node::Reciprocal));
                while self.take(Kind::Over) {
                    factors.push(self.divisor_of_divisor()?);
                }
            } else if let Some(next) = self.rest.first().filter(|next| next.kind.starts_operand()) {
                let is_number = matches!(next.kind, Kind::Number | Kind::Vulgar(..));
                if (is_number && !is_factorisation) || self.looks_like_period(factors.last()) {
                    return Err(ErrorKind::MissingOperator.at(&next.span));
                }
                factors.push(self.power()?);
            } else {
                return Ok(self.list(start, factors, Node::Product));
            }
        }
    }

    /// It multiplies, but stays a divisor in that it must not be 0.
    fn divisor_of_divisor(&mut self) -> Parsed {
        Ok(self.signed()?.wrapped(Node::Reciprocal).wrapped(Node::Reciprocal))
    }

    /// Some write 1/6 as `0.1(6)`, which must not pass for 0.1 · 6.
    fn looks_like_period(&self, before: Option<&Expression>) -> bool {
        let mut before = before.map(|factor| &factor.node);
        if let Some(Node::Negative(size)) = before {
            before = Some(&size.node);
        }
        matches!(before, Some(Node::Number(numeral)) if numeral.style != Style::Whole)
            && matches!(self.rest, [open, digits, close, ..] if matches!(
                (open.kind, digits.kind, close.kind),
                (Kind::Open(_), Kind::Number, Kind::Close(_))
            ))
    }

    fn signed(&mut self) -> Parsed {
        let start = self.start();
        if self.take(Kind::Plus) {
            self.nested(Self::signed)
        } else if self.take(Kind::Minus) {
            let size = self.nested(Self::signed)?;
            Ok(self.since(start, Node::Negative(size.into())))
        } else {
            self.power()
        }
    }

    fn power(&mut self) -> Parsed {
        let start = self.start();
        let mut base = self.atom()?;
        if self.take(Kind::Bang) {
            if self.take(Kind::Bang) {
                return Err(ErrorKind::DoubleFactorial.at(&(start..self.end)));
            }
            base = self.since(start, Node::Call(Function::Factorial, base.into()));
        }
        let exponent_start = self.start();
        let exponent = if self.take(Kind::Caret) {
            self.nested(Self::signed)?
        } else if self.take(Kind::Superscript) {
            let raised = &self.text[exponent_start..self.end];
            let size = self.since(exponent_start, Node::Number(Numeral::raised(raised)));
            if raised.starts_with('⁻') { size.wrapped(Node::Negative) } else { size }
        } else {
            return Ok(base);
        };
        Ok(self.since(start, Node::Power(base.into(), exponent.into())))
    }

    fn atom(&mut self) -> Parsed {
        let groups = split::later_groups(self.text, self.rest);
        // In `2^2 101` the exponent is 2.
        let is_padded = |group: &Token| split::has_leading_zero(&self.text[group.span.clone()]);
        let is_exponent = self.text[..self.end].ends_with('^');
        let groups = if is_exponent && !groups.iter().any(is_padded) { &[] } else { groups };
        if let Some(length) =
            spaced::mixed_number(self.text, self.rest).filter(|_| groups.is_empty())
        {
            return self.mixed_number(length);
        }
        let token = self.advance().ok_or(ErrorKind::MissingValue.at(&(self.end..self.end)))?;
        let start = token.span.start;
        let written = &self.text[token.span.clone()];
        let node = match token.kind {
            Kind::Number => self.number(start, groups.len())?,
            Kind::Vulgar(above, below) => {
                let [above, below] = [above, below]
                    .map(|part| self.since(start, Node::Number(Numeral::small(part))));
                Node::Product(vec![above, below.wrapped(Node::Reciprocal)])
            }
            Kind::Letter(letter) => Node::Letter(letter),
            Kind::Constant(constant) => Node::Constant(constant),
            Kind::Function(function) => Node::Call(function, self.argument()?.into()),
            Kind::Open(bracket) => {
                let inner = self.nested(Self::sum)?;
                match self.advance() {
                    Some(next) if next.kind != Kind::Close(bracket) => {
                        return Err(self.unexpected(next));
                    }
                    _ => inner.node,
                }
            }
            Kind::File => {
                let mut content =
                    file::expression(written, self.reading).map_err(|kind| kind.at(&token.span))?;
                content.relocate(&token.span);
                content.node
            }
            Kind::UnknownWord => return Err(token::unknown_name(written).at(&token.span)),
            Kind::Close(_) => return Err(ErrorKind::MissingValue.at(&(start..start))),
            _ => return Err(self.unexpected(token)),
        };
        Ok(self.since(start, node))
    }

    fn mixed_number(&mut self, length: usize) -> Parsed {
        let (own, rest) = self.rest.split_at(length);
        let (whole, fraction) = own.split_at(1);
        let parts = [whole, fraction].map(|part| parse(self.text, part, self.reading));
        let span = token::span_of(own);
        self.rest = rest;
        self.end = span.end;
        Ok(Expression { node: Node::Sum(parts.into_iter().collect::<Result<_, _>>()?), span })
    }

    fn number(&mut self, start: usize, later_groups: usize) -> Result<Node, Error> {
        for _ in 0..later_groups {
            self.advance();
        }
        let numeral = Numeral::read(&self.text[start..self.end], self.reading);
        numeral.map(Node::Number).map_err(|kind| kind.at(&(start..self.end)))
    }

    /// `log(2)^3` is a power of the logarithm, and `log 2^3` the logarithm of a power.
    fn argument(&mut self) -> Parsed {
        match self.rest.first() {
            Some(Token { kind: Kind::Open(_), .. }) => self.atom(),
            _ => self.nested(Self::signed),
        }
    }

    fn nested(&mut self, rule: fn(&mut Self) -> Parsed) -> Parsed {
        if self.nesting == MAX_NESTING {
            let span = self.rest.first().map_or(self.end..self.end, |next| next.span.clone());
            return Err(ErrorKind::TooDeep { limit: MAX_NESTING }.at(&span));
        }
        self.nesting += 1;
        let parsed = rule(self);
        self.nesting -= 1;
        parsed
    }

    fn advance(&mut self) -> Option<&'a Token> {
        let token = self.rest.split_off_first()?;
        self.end = token.span.end;
        Some(token)
    }

    fn take(&mut self, kind: Kind) -> bool {
        self.rest.first().is_some_and(|next| next.kind == kind) && self.advance().is_some()
    }

    fn start(&self) -> usize {
        self.rest.first().map_or(self.end, |next| next.span.start)
    }

    fn since(&self, start: usize, node: Node) -> Expression {
        Expression { node, span: start..self.end }
    }

    fn list(
        &self,
        start: usize,
        parts: Vec<Expression>,
        join: fn(Vec<Expression>) -> Node,
    ) -> Expression {
        match <[Expression; 1]>::try_from(parts) {
            Ok([only]) => only,
            Err(parts) => self.since(start, join(parts)),
        }
    }

    fn unexpected(&self, token: &Token) -> Error {
        ErrorKind::Unexpected { text: self.text[token.span.clone()].into() }.at(&token.span)
    }
}
