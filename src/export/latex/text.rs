//! Sentences and formulas as TeX. Markdown writes its formulas this way too.

use super::letters::{letter, symbol};
use crate::export::notation::{Atom, LONGEST_UNBROKEN, Passage, Token, is_degree, passages};
use crate::export::paper;
use crate::scene::{Style, Text, Tone};

/// A long number may break after every so many digits.
const DIGITS_A_GROUP: usize = 5;
/// TeX reads a line at a time into a buffer of fixed size.
const LONGEST_LINE: usize = 500;

pub fn text(text: &Text) -> String {
    let passage = |passage: Passage| match passage {
        Passage::Prose(words, style) => marked(prose(&words), style),
        Passage::Formula(tokens) => format!(r"\({}\)", formula(&tokens, marked)),
    };
    let mut source = String::new();
    let mut line_start = 0;
    for word in passages(text).into_iter().map(passage).collect::<String>().split_inclusive(' ') {
        source += word;
        if source.len() - line_start > LONGEST_LINE && word.ends_with(' ') {
            source += "%\n";
            line_start = source.len();
        }
    }
    source
}

fn prose(words: &str) -> String {
    let word = |word: &str| {
        let letters: Vec<String> = word.chars().map(letter).collect();
        match letters.len() > LONGEST_UNBROKEN {
            true => letters.chunks(DIGITS_A_GROUP).map(|group| group.concat() + r"\wbr ").collect(),
            false => letters.concat(),
        }
    };
    // Two dollar signs in a row would be read as one.
    words.split_inclusive(' ').map(word).collect::<String>().replace("$$", "${}$")
}

fn marked(mut source: String, style: Style) -> String {
    let is_short = source.len() <= LONGEST_UNBROKEN;
    for (_, command) in [(style.underlined, "underline"), (style.struck, "struck")]
        .into_iter()
        .filter(|(wanted, _)| *wanted && is_short)
    {
        source = format!(r"\{command}{{{source}}}");
    }
    if style.bold {
        source = format!(r"\strong{{{source}}}");
    }
    // A change of colour swallows the spaces that follow it.
    if style.tone != Tone::Plain && source.starts_with(' ') {
        source.insert_str(0, "{}");
    }
    match style.tone {
        Tone::Plain => source,
        tone => format!(r"\tone{{{}}}{{{source}}}", paper::palette().ink(tone)),
    }
}

/// What stands between the dollar signs. `mark` gives a value its style.
pub fn formula(tokens: &[Token], mark: fn(String, Style) -> String) -> String {
    let math = |letter: char| symbol(letter).map_or(letter.to_string(), |symbol| symbol + " ");
    let spelled = |letters: &str| letters.chars().map(math).collect::<String>();
    let mut source = String::new();
    for (index, (atom, style)) in tokens.iter().enumerate() {
        let before = index.checked_sub(1).map(|before| &tokens[before].0);
        if is_degree(tokens, index) {
            continue;
        }
        if atom.is_script() && before.is_none_or(|it| it.is_script() || *it == Atom::Space) {
            source += "{}";
        }
        if index > 0 && index.is_multiple_of(LONGEST_LINE) {
            source.push(' ');
        }
        let after = |by: usize| tokens.get(index + by).map(|token| &token.0);
        let is_mod = |atom: Option<&Atom>| matches!(atom, Some(Atom::Name(name)) if name == "mod");
        let styled = |value: String| mark(value, *style);
        source += &match atom {
            // A formula that goes on from words begins with a sign, which TeX would set tight.
            Atom::Space
                if index == 1 && matches!(before, Some(Atom::Operator('+' | '−' | '·'))) =>
            {
                "~".to_owned()
            }
            Atom::Space
                if is_mod(before)
                    || is_mod(after(1))
                    || after(1) == Some(&Atom::Fence('(')) && is_mod(after(2)) =>
            {
                "~".to_owned()
            }
            Atom::Space | Atom::Prose(_) => " ".to_owned(),
            Atom::Name(name) => styled(format!(r"\mathrm{{{name}}}")),
            Atom::Number(digits) => styled(digits.replace(',', "{,}")),
            Atom::Variable(name) => styled(math(*name)),
            Atom::Operator('|') if before == Some(&Atom::Space) => math('∣'),
            Atom::Operator('−') if style.tone != Tone::Faint => styled("-".to_owned()),
            Atom::Operator(sign @ ('<' | '>')) => format!("{sign} "),
            Atom::Operator(sign) | Atom::Fence(sign) => math(*sign),
            Atom::Raised(letters) => format!("^{{{}}}", styled(spelled(letters))),
            Atom::Lowered(letters) => format!("_{{{}}}", styled(spelled(letters))),
            Atom::Fraction(above, below) => styled(format!(r"\frac{{{above}}}{{{below}}}")),
            Atom::Root(radicand) if radicand.is_empty() => math('√'),
            Atom::Root(radicand) => match before {
                Some(Atom::Raised(degree)) if is_degree(tokens, index - 1) => {
                    format!(r"\sqrt[{}]{{{}}}", spelled(degree), formula(radicand, mark))
                }
                _ => format!(r"\sqrt{{{}}}", formula(radicand, mark)),
            },
        };
    }
    source.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_coloured_space_after_a_formula_is_kept() {
        let faint = Text::words("own x and y").restyled(|style| style.tone = Tone::Faint);
        assert!(text(&faint).contains("{{} and }"));
    }

    #[test]
    fn unicode_mathematics_becomes_tex() {
        let set = |words| text(&Text::words(words));
        assert_eq!(
            set("So x₁¹² − 2,5 ≤ √(a + π)."),
            r"So \(x_{1}{}^{12} - 2{,}5 \le \sqrt{a + \pi}\)."
        );
        assert_eq!(set("³√5 = x²√3"), r"\(\sqrt[3]{5} = x^{2}\sqrt{3}\)");
        assert_eq!(set(r"\input{ab} 5%"), r"\textbackslash{}input\{ab\} 5\%");
    }
}
