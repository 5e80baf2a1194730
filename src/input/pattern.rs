//! The shape of a task or an answer, such as `? ^ -1 mod ?`, and what a line has in its gaps.
//!
//! | In a pattern | Stands for |
//! | --- | --- |
//! | `?` | One value |
//! | `#` | One value without `+`, `−`, `·` or `/` outside brackets |
//! | `_` | Anything |
//! | `ⁿ` | Raised digits |
//! | A letter, a bracket | Any letter, any bracket |
//! | Another sign, a number, a word | Itself, however it is spelt |

use super::equation::without_brackets_around_mod;
use super::numeral::{Commas, Numeral};
use super::split::{self, Spaces};
use super::token::{self, Kind, Token};
use super::{Line, units};

const GAPS: [char; 4] = ['?', '#', '_', 'ⁿ'];

/// A line as tokens, to be held against several patterns.
pub struct Shape<'a> {
    text: &'a str,
    tokens: Vec<Token>,
}

impl Line {
    /// One that cannot be cut into tokens fits no pattern.
    pub fn shape(&self) -> Shape<'_> {
        let tokens = token::tokens(self.text(), Commas::InNumbers).unwrap_or_default();
        Shape { text: self.text(), tokens: without_brackets_around_mod(tokens) }
    }
}

/// How many tokens a pattern fixes. Of two that fit a line, the one with more says more.
pub fn strictness(pattern: &str) -> usize {
    pattern.split(GAPS).filter_map(token::kinds).map(|fixed| fixed.len()).sum()
}

impl Shape<'_> {
    /// What stands in each gap, if the line has this pattern. A gap ends as early as it can.
    pub fn gaps(&self, pattern: &str) -> Option<Vec<String>> {
        let stretches: Vec<_> = pattern.split(GAPS).map(token::kinds).collect::<Option<_>>()?;
        let gaps = pattern.chars().filter(|letter| GAPS.contains(letter));
        let mut rest = self.after(&stretches[0], &self.tokens)?;
        let mut found = Vec::new();
        for (gap, fixed) in gaps.zip(&stretches[1..]) {
            let is_last = found.len() + 2 == stretches.len();
            let depth = rest.first()?.depth;
            let fits = |place: &usize| self.can_fill(gap, &rest[*place], *place, depth);
            let (length, after) = (0..rest.len()).take_while(fits).find_map(|last| {
                let kind = rest[last].kind;
                let is_closed =
                    rest[last].depth == depth && (kind.ends_operand() || kind == Kind::Ellipsis);
                let after = self.after(fixed, &rest[last + 1..]).filter(|_| is_closed)?;
                (after.is_empty() == is_last).then_some((last + 1, after))
            })?;
            let own = &rest[..length];
            if gap != '_'
                && split::cut_at_spaces(self.text, own, Spaces::Join).len() > 1
                && !self.is_amount(own)
            {
                return None;
            }
            found.push(self.written(gap, own));
            rest = after;
        }
        rest.is_empty().then_some(found)
    }

    fn after<'t>(&self, fixed: &[(Kind, &str)], tokens: &'t [Token]) -> Option<&'t [Token]> {
        let (own, rest) = tokens.split_at_checked(fixed.len())?;
        let agrees = |((kind, spelling), token): (&(Kind, &str), &Token)| match (kind, token.kind) {
            (Kind::Letter(_), Kind::Letter(_))
            | (Kind::Open(_), Kind::Open(_))
            | (Kind::Close(_), Kind::Close(_)) => true,
            (Kind::Number | Kind::Superscript | Kind::UnknownWord, _) => {
                spelling.to_lowercase() == self.text[token.span.clone()].to_lowercase()
            }
            (kind, found) => *kind == found,
        };
        fixed.iter().zip(own).all(agrees).then_some(rest)
    }

    fn can_fill(&self, gap: char, token: &Token, place: usize, depth: usize) -> bool {
        use Kind::*;
        let is_word =
            token.kind == UnknownWord && units::named(&self.text[token.span.clone()]).is_none();
        let is_outermost = token.depth == depth;
        let parts_values =
            matches!(token.kind, Comma | Semicolon | Congruent | Mod | DividedBy | Less | Ellipsis);
        let is_operator = matches!(token.kind, Plus | Times | Over)
            || (place > 0 && matches!(token.kind, Minus | Function(_)));
        token.depth >= depth
            && match gap {
                '_' => true,
                'ⁿ' => token.kind == Superscript,
                '#' => !(is_word || is_outermost && (parts_values || is_operator)),
                _ => !(is_word || is_outermost && parts_values),
            }
    }

    /// `8 m 25 cm` is one value, although a number follows a space.
    fn is_amount(&self, tokens: &[Token]) -> bool {
        Line::typed(&self.text[token::span_of(tokens)]).has_units()
    }

    fn written(&self, gap: char, tokens: &[Token]) -> String {
        let typed = &self.text[token::span_of(tokens)];
        if gap == 'ⁿ' {
            return Numeral::raised(typed).digits;
        }
        // A gap that ends within `(mod 7)` lacks the bracket, which is no token any more.
        let unclosed = typed.matches('(').count().saturating_sub(typed.matches(')').count());
        typed.to_owned() + &")".repeat(unclosed)
    }
}
