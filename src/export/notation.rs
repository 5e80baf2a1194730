//! Finds the formulas in a text, so that a page can set them as mathematics.

use crate::scene::{Content, Style, Text};
use crate::view::ascii::{unlowered, unraised};

/// A longer number is set as prose, where it can break across lines.
pub const LONGEST_UNBROKEN: usize = 30;
/// Under a root sign nothing can break, so a longer radicand keeps its brackets and gets no bar.
const LONGEST_RADICAND: usize = 16;
const OPERATORS: &str = "=+<>|−·×÷±≤≥≠≈∼≡≢∣∤←→↔⇒⇔∑";
const FENCES: &str = "()[]⌊⌋⌈⌉⟨⟩‖/";

#[derive(Clone, Debug, PartialEq)]
pub enum Atom {
    Prose(String),
    Space,
    Number(String),
    Variable(char),
    Operator(char),
    Fence(char),
    Raised(String),
    Lowered(String),
    Fraction(String, String),
    Root(Vec<Token>),
}

pub type Token = (Atom, Style);

#[derive(Debug, PartialEq)]
pub enum Passage {
    Prose(String, Style),
    Formula(Vec<Token>),
}

pub fn passages(text: &Text) -> Vec<Passage> {
    let tokens = tokens(text);
    let in_formula: Vec<bool> =
        (0..tokens.len()).map(|index| may_stand_in_formula(&tokens, index)).collect();
    let mut passages = Vec::new();
    let mut rest = &tokens[..];
    for flags in in_formula.chunk_by(|one, next| one == next) {
        let (run, after) = rest.split_at(flags.len());
        rest = after;
        if flags[0] && is_formula(run) {
            passages.push(Passage::Formula(with_radicands(run)));
            continue;
        }
        for (atom, style) in run {
            match passages.last_mut() {
                Some(Passage::Prose(prose, same)) if same == style => *prose += &atom.written(),
                _ => passages.push(Passage::Prose(atom.written(), *style)),
            }
        }
    }
    passages
}

impl Atom {
    /// Scripts, fractions and roots always make a formula, so they need no spelling as prose.
    fn written(&self) -> String {
        match self {
            Self::Prose(letters) | Self::Number(letters) => letters.clone(),
            Self::Variable(letter) | Self::Operator(letter) | Self::Fence(letter) => {
                letter.to_string()
            }
            _ => " ".to_owned(),
        }
    }

    pub fn is_script(&self) -> bool {
        matches!(self, Self::Raised(_) | Self::Lowered(_))
    }
}

/// A space belongs to a formula only beside an operator, so `2 3 5` stays three numbers.
fn may_stand_in_formula(tokens: &[Token], index: usize) -> bool {
    let atom = |index: usize| tokens.get(index).map(|token| &token.0);
    match (atom(index.wrapping_sub(1)), atom(index), atom(index + 1)) {
        (_, Some(Atom::Prose(_)), _) => false,
        // The bracket of `gcd(` stays with its word.
        (Some(Atom::Prose(_)), Some(Atom::Fence('(')), _) => false,
        (None | Some(Atom::Prose(_) | Atom::Space), Some(Atom::Space), _) => false,
        (_, Some(Atom::Space), None | Some(Atom::Prose(_) | Atom::Space)) => false,
        (before, Some(Atom::Space), after) => {
            [before, after].iter().any(|atom| matches!(atom, Some(Atom::Operator(_))))
        }
        _ => true,
    }
}

/// A number or a sign on its own needs no typesetting.
fn is_formula(run: &[Token]) -> bool {
    let has = |wanted: fn(&Atom) -> bool| run.iter().any(|token| wanted(&token.0));
    has(|atom| matches!(atom, Atom::Variable(_) | Atom::Fraction(..) | Atom::Root(_)))
        || has(Atom::is_script)
        || (has(|atom| matches!(atom, Atom::Number(_)))
            && has(|atom| matches!(atom, Atom::Operator(_))))
}

fn with_radicands(mut run: &[Token]) -> Vec<Token> {
    let mut tokens = Vec::new();
    while let Some((token, after)) = run.split_first() {
        let (radicand, taken) = match (&token.0, after) {
            (
                Atom::Root(_),
                [(Atom::Number(_) | Atom::Variable(_) | Atom::Fraction(..), _), ..],
            ) => (&after[..1], 1),
            (Atom::Root(_), [(Atom::Fence('('), _), inside @ ..]) => inside
                .iter()
                .take(LONGEST_RADICAND)
                .position(|token| matches!(token.0, Atom::Fence('(' | ')') | Atom::Root(_)))
                .filter(|&end| inside[end].0 == Atom::Fence(')'))
                .map_or((&inside[..0], 0), |end| (&inside[..end], end + 2)),
            _ => (&after[..0], 0),
        };
        tokens.push(if taken > 0 {
            (Atom::Root(radicand.to_vec()), token.1)
        } else {
            token.clone()
        });
        run = &after[taken..];
    }
    tokens
}

fn tokens(text: &Text) -> Vec<Token> {
    let mut tokens = Vec::new();
    for piece in text.pieces() {
        let atoms = match &piece.content {
            Content::Fraction(above, below) => fraction(&above.whole(), &below.whole()),
            Content::Words(words) => atoms(words, true),
            content => atoms(&content.to_string(), false),
        };
        tokens.extend(atoms.into_iter().map(|atom| (atom, piece.style)));
    }
    tokens
}

fn fraction(above: &str, below: &str) -> Vec<Atom> {
    let plain = |part: &str| {
        part.len() <= LONGEST_UNBROKEN && part.bytes().all(|byte| byte.is_ascii_digit())
    };
    let size = above.trim_start_matches('−');
    if !(plain(size) && plain(below)) {
        return atoms(&format!("{above}/{below}"), false);
    }
    let sign = (size != above).then_some(Atom::Operator('−'));
    sign.into_iter().chain([Atom::Fraction(size.to_owned(), below.to_owned())]).collect()
}

fn atoms(text: &str, among_words: bool) -> Vec<Atom> {
    let letters: Vec<char> = text.chars().collect();
    let mut atoms = Vec::new();
    let mut at = 0;
    while at < letters.len() {
        let (before, rest) = letters.split_at(at);
        let (atom, length) = first_atom(before, rest, among_words);
        atoms.push(atom);
        at += length;
    }
    atoms
}

/// The atom with which `rest` begins, and its length.
fn first_atom(before: &[char], rest: &[char], among_words: bool) -> (Atom, usize) {
    let run = |plain: fn(char) -> Option<char>| -> String {
        rest.iter().map_while(|&letter| plain(letter)).collect()
    };
    let counted = |atom: fn(String) -> Atom, run: String| {
        let length = run.chars().count();
        (atom(run), length)
    };
    let is_spaced = before.last() == Some(&' ') && rest.get(1) == Some(&' ');
    match rest[0] {
        ' ' => (Atom::Space, 1),
        '√' => (Atom::Root(Vec::new()), 1),
        '′' => (Atom::Raised("′".to_owned()), 1),
        ':' if is_spaced => (Atom::Operator(':'), 1),
        bracket @ ('<' | '>') if among_words && !is_spaced => (Atom::Prose(bracket.into()), 1),
        sign if OPERATORS.contains(sign) => (Atom::Operator(sign), 1),
        fence if FENCES.contains(fence) => (Atom::Fence(fence), 1),
        letter if unraised(letter).is_some() => counted(Atom::Raised, run(unraised)),
        letter if unlowered(letter).is_some() => counted(Atom::Lowered, run(unlowered)),
        '0'..='9' => match number(rest) {
            long if long.len() > LONGEST_UNBROKEN => counted(Atom::Prose, long),
            short => counted(Atom::Number, short),
        },
        _ if is_variable(before, rest, among_words) => (Atom::Variable(rest[0]), 1),
        letter if is_in_word(letter) => {
            counted(Atom::Prose, run(|letter| is_in_word(letter).then_some(letter)))
        }
        other => (Atom::Prose(other.to_string()), 1),
    }
}

fn number(letters: &[char]) -> String {
    let is_digit = |at: usize| letters.get(at).is_some_and(char::is_ascii_digit);
    let belongs = |&(at, letter): &(usize, &char)| {
        is_digit(at) || (matches!(letter, '.' | ',') && is_digit(at + 1))
    };
    letters.iter().enumerate().take_while(belongs).map(|(_, letter)| letter).collect()
}

fn is_in_word(letter: char) -> bool {
    (letter.is_alphabetic() && unraised(letter).or(unlowered(letter)).is_none())
        || matches!(letter, '\'' | '’')
}

/// A letter on its own, unless it is an English word or an abbreviation, as in `v. Chr.`
fn is_variable(before: &[char], rest: &[char], among_words: bool) -> bool {
    let is_operator = |letter: &char| OPERATORS.contains(*letter) || "√:".contains(*letter);
    match rest {
        [_, next, ..] if is_in_word(*next) => false,
        ['v' | 'n', '.', ' ', 'C', 'h', ..] | ['z', '.', _, 'B', ..] => false,
        ['a' | 'A' | 'I', ' ', after @ ..] if among_words => {
            after.first().is_some_and(is_operator)
                || before
                    .iter()
                    .rev()
                    .find(|letter| **letter != ' ')
                    .is_some_and(|letter| is_operator(letter) && *letter != ':')
        }
        _ => matches!(rest[0], 'a'..='z' | 'A'..='Z' | 'α'..='ω'),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn formulas(words: &str) -> usize {
        passages(&Text::words(words)).iter().filter(|it| matches!(it, Passage::Formula(_))).count()
    }

    #[test]
    fn formulas_are_told_from_words() {
        assert_eq!(formulas("Euclid's is a proof (from 300 BC) of 2 3 5."), 0);
        assert_eq!(formulas("If a = q · b + r, take a square."), 1);
        assert_eq!(formulas("So x² and √2 are 3 : 4."), 3);
    }
}
