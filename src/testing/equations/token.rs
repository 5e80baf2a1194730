//! Finds the mathematics in a printed sentence.

use crate::i18n::Language;
use crate::math::BigInt;
use crate::scene::scripts::{unlowered, unraised};

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    /// Its digits, and how many of them are decimals.
    Number(BigInt, u32),
    Exponent(i32),
    Letter(char),
    /// An operator or a bracket. A list is parted by `,` in both languages.
    Sign(char),
    Relation(char),
    Mod,
    Div,
    Gcd,
    Lcm,
    /// The word in `17 ÷ 5 = 3 remainder 2`.
    Remainder,
    /// Mathematics that has no value here, such as `b₂` or `…`.
    Unknown,
    /// A word or punctuation, which ends a formula.
    Prose,
}

pub fn tokens(text: &str, lang: Language) -> Vec<Token> {
    let mut tokens = Vec::new();
    let mut rest = text;
    let mut depth = 0_usize;
    while let Some(first) = rest.chars().next() {
        let (token, length) = next(rest, first, lang);
        let is_spaced = text[..text.len() - rest.len()].ends_with(' ');
        depth = (depth + usize::from(first == '(')).saturating_sub(usize::from(first == ')'));
        tokens.extend(match token {
            Some(Token::Sign(',')) if depth == 0 => Some(Token::Prose),
            Some(Token::Sign(':')) => {
                Some(if is_spaced { Token::Sign('÷') } else { Token::Prose })
            }
            other => other,
        });
        rest = &rest[length..];
    }
    tokens
}

fn length_while(text: &str, holds: impl Fn(char) -> bool) -> usize {
    text.find(|letter| !holds(letter)).unwrap_or(text.len())
}

fn is_index(letter: char) -> bool {
    unlowered(letter).is_some() || matches!(letter, '′' | '″' | '*')
}

/// The token at the start of `text`, and its length in bytes. One space is no token.
fn next(text: &str, first: char, lang: Language) -> (Option<Token>, usize) {
    if first.is_ascii_digit() {
        return number(text, lang);
    }
    if unraised(first).is_some() {
        let length = length_while(text, |it| unraised(it).is_some());
        let plain: String = text[..length].chars().filter_map(unraised).collect();
        return (Some(plain.parse().map_or(Token::Unknown, Token::Exponent)), length);
    }
    if first.is_alphabetic() && !is_index(first) {
        return word(text, first);
    }
    let token = match first {
        ' ' if text.starts_with("  ") => {
            return (Some(Token::Prose), length_while(text, |it| it == ' '));
        }
        ' ' | '\t' => None,
        '+' | '−' | '·' | '÷' | ':' | '/' | '√' | '(' | ')' | '|' | '⌊' | '⌋' => {
            Some(Token::Sign(first))
        }
        '×' => Some(Token::Sign('·')),
        ',' | ';' => Some(Token::Sign(',')),
        '=' | '≈' | '≡' | '≠' | '<' | '>' | '≤' | '≥' => Some(Token::Relation(first)),
        '.' | '\n' | '“' | '”' | '„' | '│' | '▸' | '→' | '←' | '└' => {
            Some(Token::Prose)
        }
        _ => Some(Token::Unknown),
    };
    (token, first.len_utf8())
}

fn number(text: &str, lang: Language) -> (Option<Token>, usize) {
    let digits = |text: &str| length_while(text, |it| it.is_ascii_digit());
    let whole = digits(text);
    let decimals = text[whole..].strip_prefix(lang.decimal_mark()).map_or(0, digits);
    let length = if decimals > 0 { whole + 1 + decimals } else { whole };
    let value = text[..length].replace(lang.decimal_mark(), "").parse().unwrap();
    (Some(Token::Number(value, decimals as u32)), length)
}

fn word(text: &str, first: char) -> (Option<Token>, usize) {
    let length =
        length_while(text, |it| it.is_alphabetic() && !is_index(it) && unraised(it).is_none());
    let word = &text[..length];
    let token = match word {
        "mod" => Token::Mod,
        "div" => Token::Div,
        "gcd" | "ggT" => Token::Gcd,
        "lcm" | "kgV" => Token::Lcm,
        "remainder" | "Rest" => Token::Remainder,
        _ if text[length..].starts_with(|it| is_index(it) || it == '(') && word.len() > 1 => {
            Token::Unknown
        }
        // Single letters, and products of them such as `xy` or `ij`.
        _ if word.chars().count() == 1 || word.chars().all(|it| "xyijk".contains(it)) => {
            return (Some(Token::Letter(first)), first.len_utf8());
        }
        _ => Token::Prose,
    };
    (Some(token), length)
}
