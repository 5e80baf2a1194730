//! Numbers that books write with a space inside: `7 1/2` and `2³ 3² 5`.

use super::token::{Kind, Token};
use crate::math::BigInt;
use crate::math::rings::PrimeField;

fn small_number(text: &str, token: &Token) -> Option<u64> {
    text[token.span.clone()].parse().ok().filter(|_| token.kind == Kind::Number)
}

/// How many of the first tokens make a whole number and a proper fraction.
pub fn mixed_number(text: &str, tokens: &[Token]) -> Option<usize> {
    let [whole, rest @ ..] = tokens else { return None };
    small_number(text, whole)?;
    let is_operand = text[..whole.span.start].trim_end().ends_with(['^', '/']);
    let length = match rest {
        [Token { kind: Kind::Vulgar(..), .. }, ..] => 2,
        [above, Token { kind: Kind::Over, .. }, below, ..]
            if (1..small_number(text, below)?).contains(&small_number(text, above)?) =>
        {
            4
        }
        _ => return None,
    };
    let is_base = |next: &Token| matches!(next.kind, Kind::Caret | Kind::Superscript);
    (!is_operand && !tokens.get(length).is_some_and(is_base)).then_some(length)
}

/// Whether the tokens are powers of rising primes and nothing else. Without an exponent they are a list.
pub fn is_factorisation(text: &str, tokens: &[Token]) -> bool {
    let mut primes: Vec<u64> = Vec::new();
    let mut rest = tokens;
    while let [base, after @ ..] = rest {
        let is_next = |prime: &u64| {
            primes.last() < Some(prime) && PrimeField::new(BigInt::from(*prime)).is_some()
        };
        let Some(prime) = small_number(text, base).filter(is_next) else { return false };
        primes.push(prime);
        rest = match after.iter().take(4).map(|token| token.kind).collect::<Vec<_>>()[..] {
            [Kind::Superscript, ..] => &after[1..],
            [Kind::Caret, Kind::Number, ..] => &after[2..],
            [Kind::Caret, Kind::Open(_), Kind::Number, Kind::Close(_)] => &after[4..],
            _ => after,
        };
    }
    (2..tokens.len()).contains(&primes.len())
}
