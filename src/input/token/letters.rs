//! Letters whose meaning depends on the rest of the line.

use std::collections::BTreeSet;

use super::{Bracket, Kind, Token};
use crate::input::units;

pub fn settled(text: &str, tokens: Vec<Token>) -> Vec<Token> {
    with_crosses(separate_variables(text, tokens))
}

/// Reads `xy` as x · y. Other pairs of letters count only if both also stand alone in the line,
/// so that a word stays a word.
fn separate_variables(text: &str, tokens: Vec<Token>) -> Vec<Token> {
    let mut variables = BTreeSet::from(['x', 'y', 'z']);
    variables.extend(tokens.iter().filter_map(|token| match token.kind {
        Kind::Letter(letter) => Some(letter),
        _ => None,
    }));
    let variable = |byte: &u8| {
        Some(char::from(byte.to_ascii_lowercase()))
            .filter(|c| c.is_ascii() && variables.contains(c))
    };
    let mut separated = Vec::with_capacity(tokens.len());
    for token in tokens {
        if let (Kind::UnknownWord, [left, right]) =
            (token.kind, text[token.span.clone()].as_bytes())
            && units::named(&text[token.span.clone()]).is_none()
            && let (Some(left), Some(right)) = (variable(left), variable(right))
        {
            separated.extend([left, right].into_iter().zip(token.span).map(|(letter, start)| {
                Token { kind: Kind::Letter(letter), span: start..start + 1, depth: token.depth }
            }));
        } else {
            separated.push(token);
        }
    }
    separated
}

/// Reads `2 x 3` and `2x3` as products, unless x is a variable somewhere in the line.
fn with_crosses(mut tokens: Vec<Token>) -> Vec<Token> {
    let is_x = |token: &Token| token.kind == Kind::Letter('x');
    let crosses = tokens.windows(3).filter(|three| is_x(&three[1]) && is_product(three)).count();
    if crosses == tokens.iter().filter(|token| is_x(token)).count() {
        tokens.iter_mut().filter(|token| is_x(token)).for_each(|token| token.kind = Kind::Times);
    }
    tokens
}

/// `2x 3` is a term and a number, and `2x(3+1)` a term.
fn is_product(three: &[Token]) -> bool {
    use Kind::*;
    let [left, cross, right] = three else { return false };
    let is_tight = cross.touches(right);
    let ends_number = matches!(left.kind, Number | Superscript | Vulgar(..) | Bang)
        || left.kind == Close(Bracket::Round);
    let starts_number = match right.kind {
        Number | Vulgar(..) => true,
        Open(Bracket::Round) | Function(_) | Constant(_) => !is_tight,
        _ => false,
    };
    ends_number && starts_number && (is_tight || !left.touches(cross))
}
