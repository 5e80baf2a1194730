//! Characters to tokens. The many ways to type one symbol end here.

mod letters;

use std::ops::Range;

use super::numeral::{self, Commas};
use super::{Error, ErrorKind, MAX_NESTING};

/// Room for a dozen polynomials of the highest degree.
const MAX_TOKENS: usize = 100_000;

/// Each file may be megabytes long, so their number bounds memory.
const MAX_FILES: usize = 16;

#[derive(Clone, Debug, PartialEq)]
pub struct Token {
    pub kind: Kind,
    pub span: Range<usize>,
    /// How many brackets and quotes lie around it. A bracket lies outside itself.
    pub depth: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Number,
    /// An exponent in raised digits, such as `⁻⁸`.
    Superscript,
    /// A fraction in one character, such as `¾`.
    Vulgar(u8, u8),
    /// A single letter, in lower case.
    Letter(char),
    Constant(Constant),
    Function(Function),
    UnknownWord,
    File,
    Plus,
    Minus,
    Times,
    Over,
    /// `:` and `÷`, which bind more loosely than the bar of a fraction.
    DividedBy,
    Caret,
    Bang,
    Open(Bracket),
    Close(Bracket),
    Comma,
    Semicolon,
    Mod,
    /// Also `=`.
    Congruent,
    /// `<` and `≤`.
    Less,
    Ellipsis,
    QuestionMark,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bracket {
    Round,
    Square,
    Curly,
    Quote,
}

/// Euler's number is not among these, since `e` may also be the variable of a polynomial.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Constant {
    Pi,
    Phi,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Root(u32),
    Fibonacci,
    Factorial,
    Atan,
    Log,
    Exp,
}

const WORDS: &[(&str, Kind)] = &[
    ("sqrt", Kind::Function(Function::Root(2))),
    ("wurzel", Kind::Function(Function::Root(2))),
    ("cbrt", Kind::Function(Function::Root(3))),
    ("fib", Kind::Function(Function::Fibonacci)),
    ("fibonacci", Kind::Function(Function::Fibonacci)),
    ("atan", Kind::Function(Function::Atan)),
    ("arctan", Kind::Function(Function::Atan)),
    ("log", Kind::Function(Function::Log)),
    ("ln", Kind::Function(Function::Log)),
    ("exp", Kind::Function(Function::Exp)),
    ("pi", Kind::Constant(Constant::Pi)),
    ("phi", Kind::Constant(Constant::Phi)),
    ("omega", Kind::Letter('w')),
    ("mod", Kind::Mod),
    ("modulo", Kind::Mod),
    ("times", Kind::Times),
    ("mal", Kind::Times),
    ("durch", Kind::DividedBy),
    ("hoch", Kind::Caret),
    ("and", Kind::Semicolon),
    ("und", Kind::Semicolon),
];

const LONG_SIGNS: [(&str, Kind); 5] = [
    ("**", Kind::Caret),
    ("==", Kind::Congruent),
    ("<=", Kind::Less),
    ("...", Kind::Ellipsis),
    ("..", Kind::Ellipsis),
];

impl Kind {
    pub fn starts_operand(self) -> bool {
        use Kind::*;
        matches!(
            self,
            Number
                | Vulgar(..)
                | Letter(_)
                | Constant(_)
                | Function(_)
                | UnknownWord
                | File
                | Open(_)
        )
    }

    pub fn ends_operand(self) -> bool {
        use Kind::*;
        matches!(
            self,
            Number
                | Superscript
                | Vulgar(..)
                | Letter(_)
                | Constant(_)
                | UnknownWord
                | File
                | Bang
                | Close(_)
        )
    }
}

impl Token {
    /// Whether `next` follows without a space.
    pub fn touches(&self, next: &Self) -> bool {
        self.span.end == next.span.start
    }
}

/// From the start of the first token to the end of the last.
pub fn span_of(tokens: &[Token]) -> Range<usize> {
    tokens.first().zip(tokens.last()).map_or(0..0, |(first, last)| first.span.start..last.span.end)
}

/// The tokens of a line. Its brackets and quotes are known to match afterwards.
pub fn tokens(text: &str, commas: Commas) -> Result<Vec<Token>, Error> {
    let mut tokens: Vec<Token> = Vec::new();
    let mut open: Vec<(Bracket, Range<usize>)> = Vec::new();
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        let start = text.len() - rest.len();
        let quoted = open.last().is_some_and(|(bracket, _)| *bracket == Bracket::Quote);
        let Some((kind, length)) = leading_token(rest, first, commas, quoted) else {
            let span = start..start + first.len_utf8();
            return Err(ErrorKind::Unexpected { text: first.into() }.at(&span));
        };
        let span = start..start + length;
        if let Kind::Close(bracket) = kind {
            close(text, &mut open, bracket, &span)?;
        }
        tokens.push(Token { kind, span: span.clone(), depth: open.len() });
        if let Kind::Open(bracket) = kind {
            open.push((bracket, span.clone()));
            let in_argument = matches!(open.first(), Some((Bracket::Quote, _)));
            if open.len() > MAX_NESTING + usize::from(in_argument) {
                return Err(ErrorKind::TooDeep { limit: MAX_NESTING }.at(&span));
            }
        }
        if tokens.len() > MAX_TOKENS {
            return Err(ErrorKind::TooLong { limit: MAX_TOKENS }.at(&span));
        }
        rest = rest[length..].trim_start();
    }
    if let Some(extra) = tokens.iter().filter(|token| token.kind == Kind::File).nth(MAX_FILES) {
        return Err(ErrorKind::TooManyFiles { limit: MAX_FILES }.at(&extra.span));
    }
    match open.pop() {
        Some((_, span)) => Err(unclosed(text, span)),
        None => Ok(letters::settled(text, tokens)),
    }
}

/// The tokens of a text whose brackets need not match, each with its spelling.
pub fn kinds(text: &str) -> Option<Vec<(Kind, &str)>> {
    let mut kinds = Vec::new();
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        let (kind, length) = leading_token(rest, first, Commas::InNumbers, false)?;
        kinds.push((kind, &rest[..length]));
        rest = rest[length..].trim_start();
    }
    Some(kinds)
}

fn close(
    text: &str,
    open: &mut Vec<(Bracket, Range<usize>)>,
    bracket: Bracket,
    span: &Range<usize>,
) -> Result<(), Error> {
    match open.pop() {
        Some((innermost, _)) if innermost == bracket => Ok(()),
        Some((innermost, start)) if innermost != Bracket::Quote => Err(unclosed(text, start)),
        _ => Err(ErrorKind::Unopened { text: text[span.clone()].into() }.at(span)),
    }
}

fn unclosed(text: &str, span: Range<usize>) -> Error {
    ErrorKind::Unclosed { text: text[span.clone()].into() }.at(&span)
}

/// The kind and the length in bytes of the token with which `rest` starts.
fn leading_token(rest: &str, first: char, commas: Commas, quoted: bool) -> Option<(Kind, usize)> {
    if let Some(length) = numeral::length(rest, commas) {
        return Some((Kind::Number, length));
    }
    if let Some(length) = numeral::superscript_length(rest) {
        return Some((Kind::Superscript, length));
    }
    if let Some((sign, kind)) = LONG_SIGNS.iter().find(|(sign, _)| rest.starts_with(sign)) {
        return Some((*kind, sign.len()));
    }
    if first == '@' {
        return Some((Kind::File, file_length(rest, quoted)));
    }
    if is_quote(first) {
        let side = if quoted { Kind::Close } else { Kind::Open };
        return Some((side(Bracket::Quote), first.len_utf8()));
    }
    if let Some(kind) = symbol(first) {
        return Some((kind, first.len_utf8()));
    }
    word(rest)
}

pub fn is_quote(character: char) -> bool {
    "\"'“”„‘’‚".contains(character)
}

fn symbol(character: char) -> Option<Kind> {
    Some(match character {
        '+' | '＋' => Kind::Plus,
        '-' | '−' | '–' | '—' | '‐' | '‑' | '‒' | '－' => Kind::Minus,
        '*' | '·' | '×' | '⋅' | '∙' | '•' | '∗' => Kind::Times,
        '/' | '⁄' | '∕' => Kind::Over,
        ':' | '÷' | '∶' => Kind::DividedBy,
        '^' | 'ˆ' => Kind::Caret,
        '!' => Kind::Bang,
        '(' | '（' => Kind::Open(Bracket::Round),
        ')' | '）' => Kind::Close(Bracket::Round),
        '[' => Kind::Open(Bracket::Square),
        ']' => Kind::Close(Bracket::Square),
        '{' => Kind::Open(Bracket::Curly),
        '}' => Kind::Close(Bracket::Curly),
        ',' | '，' => Kind::Comma,
        ';' | '&' | '|' | '∧' => Kind::Semicolon,
        '≡' | '=' => Kind::Congruent,
        '<' | '≤' => Kind::Less,
        '…' => Kind::Ellipsis,
        '?' => Kind::QuestionMark,
        '€' | '$' | '£' | '₹' => Kind::UnknownWord,
        '½' => Kind::Vulgar(1, 2),
        '⅓' => Kind::Vulgar(1, 3),
        '⅔' => Kind::Vulgar(2, 3),
        '¼' => Kind::Vulgar(1, 4),
        '¾' => Kind::Vulgar(3, 4),
        '⅕' => Kind::Vulgar(1, 5),
        '⅖' => Kind::Vulgar(2, 5),
        '⅗' => Kind::Vulgar(3, 5),
        '⅘' => Kind::Vulgar(4, 5),
        '⅙' => Kind::Vulgar(1, 6),
        '⅚' => Kind::Vulgar(5, 6),
        '⅛' => Kind::Vulgar(1, 8),
        '⅜' => Kind::Vulgar(3, 8),
        '⅝' => Kind::Vulgar(5, 8),
        '⅞' => Kind::Vulgar(7, 8),
        '√' => Kind::Function(Function::Root(2)),
        '∛' => Kind::Function(Function::Root(3)),
        '∜' => Kind::Function(Function::Root(4)),
        'π' | 'Π' => Kind::Constant(Constant::Pi),
        'φ' | 'ϕ' | 'Φ' => Kind::Constant(Constant::Phi),
        'ω' | 'Ω' => Kind::Letter('w'),
        _ => return None,
    })
}

fn word(rest: &str) -> Option<(Kind, usize)> {
    let is_letter = |c: char| (c.is_lowercase() || c.is_uppercase()) && symbol(c).is_none();
    let after = rest.trim_start_matches(is_letter);
    let length = rest.len() - after.len();
    let word = rest[..length].to_lowercase();
    let mut letters = word.chars();
    let kind = match (letters.next()?, letters.next()) {
        (letter, None) => Kind::Letter(letter),
        _ => WORDS.iter().find(|(name, _)| *name == word).map_or(Kind::UnknownWord, |word| word.1),
    };
    // `log10(5)` names a base. It must not pass for log(10) · 5.
    let base = after.len() - after.trim_start_matches(|c: char| c.is_ascii_digit()).len();
    if word == "log" && base > 0 {
        return Some((Kind::UnknownWord, length + base));
    }
    Some((kind, length))
}

/// A file name runs to the closing quote if it has one, and else to the next space.
fn file_length(rest: &str, quoted: bool) -> usize {
    if let Some(name) = rest.strip_prefix("@\"") {
        return name.find('"').map_or(rest.len(), |end| end + "@\"\"".len());
    }
    if quoted {
        return rest.find('"').or_else(|| rest.find(is_quote)).unwrap_or(rest.len());
    }
    let name = rest.split(char::is_whitespace).next().unwrap_or(rest);
    name.trim_end_matches([',', ';']).len()
}

/// The refusal of a word, with the known name that is nearest if one is near.
pub fn unknown_name(word: &str) -> ErrorKind {
    const LONGEST_WORTH_COMPARING: usize = 16;
    let typed: String = word.to_lowercase().chars().take(LONGEST_WORTH_COMPARING).collect();
    let nearest = WORDS
        .iter()
        .filter(|(_, kind)| kind.starts_operand())
        .map(|(name, _)| (strsim::osa_distance(&typed, name), *name))
        .filter(|(distance, name)| *distance <= name.len().div_ceil(4))
        .min_by_key(|(distance, _)| *distance);
    match nearest {
        Some((_, nearest)) => ErrorKind::Misspelt { name: word.into(), nearest: nearest.into() },
        None => ErrorKind::UnknownName { name: word.into() },
    }
}
