//! A written line as numbers and signs, in whichever way a keyboard allowed them to be spelt.

use crate::i18n::Language;
use crate::input::NumberKind;
use crate::scene::scripts::unraised;

/// A sign is one of `= + - * / : ^ ( ) , …`, or `R` for "remainder", `%` for "mod", `G` for "gcd"
/// and `L` for "lcm".
#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    /// With `-` for its sign and `.` for its decimal mark.
    Number(String),
    Sign(char),
    /// A name, a unit or a root. It has no part in a calculation.
    Word,
}

/// A character that has no meaning here is given back as the error.
pub fn tokens(typed: &str, kind: NumberKind, lang: Language) -> Result<Vec<Token>, char> {
    let typed = typed.trim().replace("...", "…").replace("..", "…").replace("**", "^");
    let letters: Vec<char> = typed.trim_end_matches(['.', '!', '✓']).chars().collect();
    let mut tokens = Vec::new();
    let mut rest = &letters[..];
    while let Some(&letter) = rest.first() {
        let mut taken = 1;
        if letter.is_ascii_digit() {
            let in_call =
                tokens.iter().rev().take_while(|it| **it != Token::Sign(')')).any(is_function);
            let number;
            (number, taken) = numeral(rest, kind == NumberKind::Decimal && !in_call, lang);
            push_number(&mut tokens, number);
        } else if unraised(letter).is_some() {
            let exponent: String = rest.iter().map_while(|letter| unraised(*letter)).collect();
            taken = exponent.len();
            let is_number = exponent.bytes().all(|byte| byte.is_ascii_digit());
            tokens.extend([
                Token::Sign('^'),
                is_number.then_some(Token::Number(exponent)).ok_or(letter)?,
            ]);
        } else if letter.is_alphabetic() || "√∛€$£".contains(letter) {
            let token;
            (token, taken) = word(rest, tokens.last());
            tokens.push(token);
        } else if !letter.is_whitespace() {
            tokens.push(Token::Sign(sign(letter).ok_or(letter)?));
        }
        rest = &rest[taken..];
    }
    Ok(tokens)
}

fn is_function(token: &Token) -> bool {
    matches!(token, Token::Sign('G' | 'L'))
}

fn ends_operand(token: Option<&Token>) -> bool {
    matches!(token, Some(Token::Number(_) | Token::Sign(')')))
}

/// A minus that follows no value belongs to the number.
fn push_number(tokens: &mut Vec<Token>, number: String) {
    let is_negative = match &tokens[..] {
        [before @ .., Token::Sign('-')] => !ends_operand(before.last()),
        _ => false,
    };
    if is_negative {
        tokens.pop();
    }
    tokens.push(Token::Number(if is_negative { format!("-{number}") } else { number }));
}

/// The number at the start, and how many letters it has.
fn numeral(letters: &[char], comma_is_decimal: bool, lang: Language) -> (String, usize) {
    let digits = |from: usize| -> String {
        letters.iter().skip(from).take_while(|letter| letter.is_ascii_digit()).collect()
    };
    let whole = digits(0);
    let after = digits(whole.len() + 1);
    let length = whole.len() + 1 + after.len();
    match letters.get(whole.len()).filter(|_| !after.is_empty()) {
        Some('.') if lang == Language::German && after.len() == 3 && !comma_is_decimal => {
            (whole + &after, length)
        }
        Some('.') => (format!("{whole}.{after}"), length),
        Some(',') if comma_is_decimal => (format!("{whole}.{after}"), length),
        _ => (whole.clone(), whole.len()),
    }
}

/// The word at the start, and how many letters it has with its index or radicand.
fn word(letters: &[char], before: Option<&Token>) -> (Token, usize) {
    let length = 1 + letters[1..]
        .iter()
        .take_while(|it| it.is_alphabetic() && unraised(**it).is_none())
        .count();
    let spelling = letters[..length].iter().collect::<String>().to_lowercase();
    let sign = match spelling.as_str() {
        "x" | "times" | "mal" if ends_operand(before) => '*',
        "r" | "rest" | "rem" | "remainder" => 'R',
        "is" | "ist" if matches!(before, Some(Token::Sign('G' | 'L' | ')'))) => '=',
        "mod" => '%',
        "gcd" | "ggt" | "hcf" | "gcf" => 'G',
        "lcm" | "kgv" => 'L',
        _ => {
            let attached = letters[length..].iter().take_while(|it| it.is_numeric() || **it == '_');
            return (Token::Word, length + attached.count());
        }
    };
    (Token::Sign(sign), length)
}

fn sign(letter: char) -> Option<char> {
    Some(match letter {
        '=' | '≈' | '~' => '=',
        '-' | '−' | '–' => '-',
        '*' | '·' | '×' | '⋅' | '∙' => '*',
        ':' | '÷' => ':',
        ',' | ';' => ',',
        '(' | '[' | '{' => '(',
        ')' | ']' | '}' => ')',
        '+' | '/' | '^' | '%' | '…' => letter,
        _ => return None,
    })
}
