//! A value gets the brackets that its place in a formula or a sentence calls for.
//!
//! Every value reaches a formula, a message or a row through [`fitted`], so none can be forgotten.

use super::{Content, Text, ToText, Tone};

const EXPONENTS: [char; 11] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '⁻'];

/// The outermost operation of a value, from the one that binds most loosely.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Sum,
    /// Also a fraction, and a term such as `2y`.
    Product,
    Power,
    /// A number, a letter, a call, or something in brackets.
    Whole,
}

/// The value as it has to be written between `before` and `after`.
pub fn fitted(before: &str, value: Text, after: &str) -> Text {
    let operator = operator_ending(before);
    let is_base = after.starts_with(EXPONENTS);
    let least = if is_base {
        Binding::Whole
    } else if matches!(operator, Some('÷' | '/' | '√')) {
        Binding::Power
    } else if matches!(operator, Some('·' | '−')) || multiplies(after) {
        Binding::Product
    } else {
        Binding::Sum
    };
    let hides_sign = (operator.is_some() || is_base) && is_negative(&value);
    if hides_sign || (least > Binding::Sum && binding(&value) < least) {
        bracketed(value)
    } else {
        value
    }
}

pub fn bracketed(value: Text) -> Text {
    let is_uniform = value.pieces().iter().all(|piece| piece.style.tone == value.tone());
    let tone = if is_uniform { value.tone() } else { Tone::Plain };
    Text::symbols("(").toned(tone) + value + Text::symbols(")").toned(tone)
}

fn operator_ending(before: &str) -> Option<char> {
    // German divides with a colon that has a space on either side.
    if before.ends_with(" : ") {
        return Some('÷');
    }
    let last = before.strip_suffix(' ').unwrap_or(before).chars().next_back()?;
    let is_operator = "+−·÷".contains(last) || before.ends_with(['/', '√']);
    is_operator.then_some(last)
}

fn multiplies(after: &str) -> bool {
    let letter_follows = after.starts_with(|it: char| it.is_alphabetic() || it == '(');
    letter_follows || [" · ", "·", " ÷ ", " : ", "/"].iter().any(|it| after.starts_with(it))
}

pub fn is_negative(value: &Text) -> bool {
    match value.pieces().first().map(|piece| &piece.content) {
        Some(Content::Number(numeral) | Content::Fraction(numeral, _)) => numeral.has_minus(),
        Some(Content::Symbols(symbols)) => symbols.starts_with('−'),
        _ => false,
    }
}

fn binding(value: &Text) -> Binding {
    let mut loosest = Binding::Whole;
    let mut depth = 0;
    let mut follows_factor = false;
    for letter in value.pieces().iter().flat_map(|piece| outline(&piece.content).chars()) {
        let found = match letter {
            '(' | '[' | '⌊' => {
                depth += 1;
                continue;
            }
            ')' | ']' | '⌋' => {
                depth -= 1;
                follows_factor = true;
                continue;
            }
            ' ' => continue,
            '+' | '−' if follows_factor => Binding::Sum,
            '·' | '÷' | ':' | '/' => Binding::Product,
            letter if EXPONENTS.contains(&letter) => Binding::Power,
            letter if follows_factor && (letter.is_alphabetic() || letter == '√') => {
                if is_index(letter) { Binding::Whole } else { Binding::Product }
            }
            _ => Binding::Whole,
        };
        if depth == 0 {
            loosest = loosest.min(found);
        }
        follows_factor = letter.is_alphanumeric();
    }
    loosest
}

fn is_index(letter: char) -> bool {
    ('ₐ'..='ₜ').contains(&letter) || matches!(letter, 'ᵢ' | 'ⱼ')
}

/// As much of a piece as tells how it binds. A word, such as `gcd(`, counts for its brackets.
fn outline(content: &Content) -> &str {
    match content {
        Content::Symbols(symbols) => symbols,
        Content::Number(_) | Content::Message(_) => "0",
        Content::Fraction(..) => "0/0",
        Content::Sign(super::Sign::DividedBy) => "÷",
        Content::Words(words) if words.ends_with('(') => "(",
        Content::Words(words) if words.starts_with(')') => ")",
        Content::Words(_) | Content::Sign(super::Sign::Separator) => "",
    }
}

#[cfg(test)]
mod tests {
    use crate::math::BigRational;
    use crate::scene::formula;

    #[test]
    fn a_value_gets_the_brackets_that_its_place_needs() {
        let sum = formula!("x + {}", 1);
        let term = formula!("{}y", 2);
        let half = BigRational::new(1.into(), 2.into());
        for (text, wanted) in [
            (formula!("{} − {} · {}", -1, -2, -3), "−1 − (−2) · (−3)"),
            (formula!("{} · {} + {}", sum, term, sum), "(x + 1) · 2y + x + 1"),
            (formula!("{} − {}", sum, sum), "x + 1 − (x + 1)"),
            (formula!("{}² + {}² + {}²", term, -3, 3), "(2y)² + (−3)² + 3²"),
            (formula!("{} ÷ {}", half, half), "1/2 ÷ (1/2)"),
            (formula!("{}/{}", sum, term), "(x + 1)/(2y)"),
            (formula!("2 · {}", formula!("({})", sum)), "2 · (x + 1)"),
            (formula!("{}x = {}", sum, sum), "(x + 1)x = x + 1"),
        ] {
            assert_eq!(text.english(), wanted);
        }
    }
}
