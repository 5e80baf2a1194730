//! Finds the formulas in a text, so that a page can set them as mathematics.

use crate::scene::scripts::{unlowered, unraised};
use crate::scene::{Content, Style, Text};

/// A longer number is set as prose, where it can break across lines.
pub const LONGEST_UNBROKEN: usize = 30;
/// Under a root sign nothing can break, so a longer radicand keeps its brackets and gets no bar.
const LONGEST_RADICAND: usize = 16;
const OPERATORS: &str = "=+<>|−·×÷±≤≥≠≈∼≡≢∣∤←→↔⇒⇔∑";
const FUNCTIONS: [&str; 4] = ["gcd", "ggT", "lcm", "kgV"];
const FENCES: &str = "()[]⌊⌋⌈⌉⟨⟩‖/";

#[derive(Clone, Debug, PartialEq)]
pub enum Atom {
    Prose(String),
    Space,
    Number(String),
    Variable(char),
    /// Of a function, or `mod`. It is set upright.
    Name(String),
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
    let tokens = with_functions(rejoined(tokens(text)));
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
            Self::Prose(letters) | Self::Number(letters) | Self::Name(letters) => letters.clone(),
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
        // A label such as `a) ` is no part of what it labels.
        (_, Some(Atom::Space), Some(_))
            if tokens[index].1.quoted && !tokens[index + 1].1.quoted =>
        {
            false
        }
        // The bracket of `improve(` stays with its word.
        (Some(Atom::Prose(_)), Some(Atom::Fence('(')), _) => false,
        (None | Some(Atom::Prose(_) | Atom::Space), Some(Atom::Space), _) => false,
        (_, Some(Atom::Space), None | Some(Atom::Prose(_) | Atom::Space)) => false,
        (before, Some(Atom::Space), after) => {
            let is_spaced = |atom: &Option<&Atom>| match atom {
                Some(Atom::Name(name)) => name == "mod",
                _ => matches!(atom, Some(Atom::Operator(_))),
            };
            let opens_modulus = after == Some(&Atom::Fence('(')) && is_spaced(&atom(index + 2));
            [before, after].iter().any(is_spaced)
                || opens_modulus
                || matches!(before, Some(Atom::Fence(',' | ';')))
        }
        _ => true,
    }
}

/// A number or a sign on its own needs no typesetting.
fn is_formula(run: &[Token]) -> bool {
    let has = |wanted: fn(&Atom) -> bool| run.iter().any(|token| wanted(&token.0));
    let is_plain_word =
        run.iter().all(|token| token.1.quoted) && !has(|atom| matches!(atom, Atom::Operator(_)));
    (has(|atom| matches!(atom, Atom::Variable(_))) && !is_plain_word)
        || has(|atom| matches!(atom, Atom::Fraction(..) | Atom::Root(_)))
        || has(Atom::is_script)
        || (has(|atom| matches!(atom, Atom::Number(_)))
            && has(|atom| matches!(atom, Atom::Operator(_))))
}

/// A text comes in pieces, which may be cut at a decimal mark, a colon or the stroke of a fraction.
fn rejoined(mut tokens: Vec<Token>) -> Vec<Token> {
    use Atom::{Fence, Number, Operator, Prose, Space};
    let mut at = 0;
    while at < tokens.len() {
        let atoms: Vec<&Atom> = tokens[at..].iter().take(6).map(|token| &token.0).collect();
        let is_whole = |digits: &str| digits.bytes().all(|byte| byte.is_ascii_digit());
        match atoms[..] {
            [Number(_), Prose(mark), Number(_), ..] if [".", ","].contains(&mark.as_str()) => {
                tokens[at + 1].0 = Number(mark.clone());
            }
            [Space, Prose(mark), Space, ..] if mark == ":" => tokens[at + 1].0 = Operator(':'),
            [Operator('='), Space, Number(above), Fence('/'), Number(below), ref after @ ..]
                if is_whole(above) && is_whole(below) && matches!(after, [] | [Space]) =>
            {
                tokens[at + 2].0 = Atom::Fraction(above.clone(), below.clone());
                tokens.drain(at + 3..at + 5);
            }
            _ => {}
        }
        at += 1;
    }
    tokens
}

/// `gcd(44, 12)` is one piece of mathematics, with its name and its comma.
fn with_functions(mut tokens: Vec<Token>) -> Vec<Token> {
    let mut open_calls = Vec::new();
    for at in 0..tokens.len() {
        let opens = tokens.get(at + 1).is_some_and(|next| next.0 == Atom::Fence('('));
        let follows_name = at > 0 && matches!(tokens[at - 1].0, Atom::Name(_));
        let atom = &mut tokens[at].0;
        match &*atom {
            Atom::Prose(word) if word == "mod" || opens && FUNCTIONS.contains(&word.as_str()) => {
                *atom = Atom::Name(word.clone());
            }
            Atom::Prose(mark)
                if open_calls.last() == Some(&true) && [",", ";"].contains(&mark.as_str()) =>
            {
                *atom = Atom::Fence(if mark == "," { ',' } else { ';' });
            }
            Atom::Fence('(') => open_calls.push(follows_name),
            Atom::Fence(')') => _ = open_calls.pop(),
            _ => {}
        }
    }
    tokens
}

/// Whether the token is the 3 of `³√5`, and no exponent.
pub fn is_degree(tokens: &[Token], index: usize) -> bool {
    let has_base = index.checked_sub(1).is_some_and(|before| {
        !matches!(tokens[before].0, Atom::Space | Atom::Operator(_) | Atom::Fence('(' | '['))
    });
    let is_raised_before_root = matches!(
        &tokens[index..],
        [(Atom::Raised(_), _), (Atom::Root(radicand), _), ..] if !radicand.is_empty()
    );
    is_raised_before_root && !has_base
}

/// The tokens as they would be typed.
pub fn plain(tokens: &[Token]) -> String {
    let atom = |(atom, _): &Token| match atom {
        Atom::Raised(letters) => format!("^{letters}"),
        Atom::Lowered(letters) => letters.clone(),
        Atom::Fraction(above, below) => format!("{above}/{below}"),
        Atom::Root(radicand) if radicand.len() > 1 => format!("√({})", plain(radicand)),
        Atom::Root(radicand) => format!("√{}", plain(radicand)),
        _ => atom.written(),
    };
    tokens.iter().map(atom).collect()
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

    #[test]
    fn a_formula_is_not_cut_inside_a_number_or_a_function() {
        let is_one = |text: &Text| matches!(passages(text)[..], [Passage::Formula(_)]);
        assert!(is_one(
            &(Text::symbols("x = ") + Text::number("1000.").underlined() + Text::number("55"))
        ));
        for words in
            ["ggT(1071; 1029) = 21", "lcm(gcd(a, b), 4) = 12", "x ≡ 3 (mod 7)", "x ≡ 3 mod 7"]
        {
            assert!(is_one(&Text::words(words)), "{words}");
        }
    }

    #[test]
    fn a_label_stays_outside_its_exercise() {
        let pieces = ["−655", " ", ":", " ", "41"].map(Text::symbols);
        let exercise = Text::words("c) ").quoted() + pieces.into_iter().collect();
        assert!(matches!(passages(&exercise)[..], [Passage::Prose(..), Passage::Formula(_)]));
    }

    #[test]
    fn a_letter_in_a_teachers_words_is_no_variable() {
        let passages = |words: &str| passages(&Text::words(words).quoted());
        assert!(matches!(passages("Klasse 6b, Gruppe A")[..], [Passage::Prose(..)]));
        assert!(matches!(passages("a · x + b = c")[..], [Passage::Formula(_)]));
    }
}
