//! Linear equations and congruences: `56x + 72y = 40`, `17x ≡ 3 (mod 210)`, `2 mod 3`.

use num_bigint::BigInt;
use num_traits::{One, Signed};

use super::expand::{Letters, expand};
use super::numeral::Commas;
use super::split::{self, Spaces};
use super::token::{self, Kind, Token};
use super::{Error, ErrorKind, Line, Reading, Value, exact};

/// `factor · unknown ≡ target (mod modulus)`, with a modulus of at least 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LinearCongruence {
    pub factor: BigInt,
    pub unknown: char,
    pub target: BigInt,
    pub modulus: BigInt,
}

/// `factors[0] · unknowns[0] + factors[1] · unknowns[1] = target`, in the order of the alphabet.
pub struct LinearEquation {
    pub factors: [BigInt; 2],
    pub unknowns: Vec<char>,
    pub target: BigInt,
}

impl Line {
    /// One or more. `2 mod 3` is short for `x ≡ 2 (mod 3)`.
    pub fn congruences(&self, reading: Reading) -> Result<Vec<LinearCongruence>, Error> {
        let mut likeliest = None;
        for tokens in split::comma_readings(self.text(), reading)? {
            let tokens = without_brackets_around_mod(tokens);
            for spaces in [Spaces::Yield, Spaces::Separate, Spaces::Join] {
                let pieces = split::pieces(self.text(), &tokens, spaces)?;
                match pieces.into_iter().map(sides).collect::<Result<Vec<_>, _>>() {
                    Ok(all) if all.is_empty() => break,
                    Ok(all) => {
                        let mut values = self.parse(&all.concat(), reading)?.into_iter();
                        let own = |sides: &Vec<_>| values.by_ref().take(sides.len()).collect();
                        return all.iter().map(own).map(congruence).collect();
                    }
                    Err(refusal) => likeliest.get_or_insert(refusal),
                };
            }
        }
        Err(likeliest.unwrap_or(ErrorKind::Empty.at(&self.end())))
    }

    /// Gives `None` unless the line has one `=`.
    pub fn equation(&self, reading: Reading) -> Option<Result<LinearEquation, Error>> {
        let tokens = token::tokens(self.text(), Commas::InNumbers).ok()?;
        let tokens = split::inside(&tokens).unwrap_or(&tokens);
        let sides: Vec<_> = tokens.split(|token| token.kind == Kind::Congruent).collect();
        let is_equation = sides.len() == 2 && sides.iter().all(|side| !side.is_empty());
        is_equation.then(|| self.parse(&sides, reading).and_then(|it| linear(&it[0], &it[1])))
    }
}

/// The two sides and the modulus, or a remainder and the modulus.
fn congruence(mut values: Vec<Value>) -> Result<LinearCongruence, Error> {
    let last = values.pop().expect("a congruence has a modulus");
    let modulus = last.integer()?;
    if !modulus.is_positive() {
        return Err(last.refusal(ErrorKind::TooSmall { limit: 1 }));
    }
    let [left, right] = &values[..] else {
        let target = values[0].integer()?;
        return Ok(LinearCongruence { factor: BigInt::one(), unknown: 'x', target, modulus });
    };
    let LinearEquation { factors: [factor, _], unknowns, target } = linear(left, right)?;
    let both = left.span().start..right.span().end;
    match unknowns[..] {
        [unknown] => Ok(LinearCongruence { factor, unknown, target, modulus }),
        [one, other] => Err(ErrorKind::TwoUnknowns { one, other }.at(&both)),
        _ => Err(ErrorKind::NotCongruence.at(&both)),
    }
}

/// With the unknowns on the left and the numbers on the right, unless only the right has unknowns.
fn linear(left: &Value, right: &Value) -> Result<LinearEquation, Error> {
    let is_turned = left.expression.letters().next().is_none();
    let [left, right] = if is_turned { [right, left] } else { [left, right] };
    let mut unknowns = Vec::new();
    for (name, span) in left.expression.letters().chain(right.expression.letters()) {
        match unknowns.binary_search(&name) {
            Ok(_) => {}
            Err(_) if unknowns.len() == 2 => return Err(ErrorKind::ThirdVariable { name }.at(span)),
            Err(place) => unknowns.insert(place, name),
        }
    }
    let main = unknowns.first().copied().unwrap_or('x');
    let [a, b, c] = coefficients(left, main)?;
    let [d, e, f] = coefficients(right, main)?;
    Ok(LinearEquation { factors: [a - d, b - e], unknowns, target: f - c })
}

/// Of the main unknown, of the other, and the constant term.
fn coefficients(side: &Value, main: char) -> Result<[BigInt; 3], Error> {
    if side.expression.letters().next().is_none() {
        return Ok([BigInt::ZERO, BigInt::ZERO, side.integer()?]);
    }
    let mut terms = expand(side, Letters::Variables { main })?;
    let found = [[1, 0], [0, 1], [0, 0]]
        .map(|powers| exact::whole(terms.remove(&powers).unwrap_or_default()));
    match found {
        [Some(first), Some(second), Some(constant)] if terms.is_empty() => {
            Ok([first, second, constant])
        }
        _ => Err(side.refusal(ErrorKind::NotLinear)),
    }
}

/// The tokens of each side, and last those of the modulus.
fn sides(piece: &[Token]) -> Result<Vec<&[Token]>, Error> {
    let bare = split::inside(piece).unwrap_or(piece);
    let is_sign = |token: &Token| matches!(token.kind, Kind::Congruent | Kind::Mod);
    let signs: Vec<Kind> = bare.iter().filter(|it| is_sign(it)).map(|it| it.kind).collect();
    let sides: Vec<_> = bare.split(is_sign).collect();
    let is_congruence = matches!(signs[..], [Kind::Mod] | [Kind::Congruent, Kind::Mod]);
    if is_congruence && sides.iter().all(|side| !side.is_empty()) {
        Ok(sides)
    } else {
        Err(ErrorKind::NotCongruence.at(&token::span_of(piece)))
    }
}

/// Turns `2 (mod 3)` into `2 mod 3`, so that the bracket does not pass for the next value.
pub fn without_brackets_around_mod(tokens: Vec<Token>) -> Vec<Token> {
    let mut kept = Vec::with_capacity(tokens.len());
    let mut dropped_at_depth = None;
    let mut tokens = tokens.into_iter().peekable();
    while let Some(token) = tokens.next() {
        let before_mod = tokens.peek().is_some_and(|next| next.kind == Kind::Mod);
        match (dropped_at_depth, token.kind) {
            (None, Kind::Open(_)) if before_mod => dropped_at_depth = Some(token.depth),
            (None, _) => kept.push(token),
            (Some(depth), _) if token.depth == depth => dropped_at_depth = None,
            (Some(_), _) => kept.push(Token { depth: token.depth - 1, ..token }),
        }
    }
    kept
}
