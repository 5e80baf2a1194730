//! Where one value ends and the next begins.
//!
//! Commas and spaces each have two jobs: `44,12` is a pair or a decimal, and `12 500` is two
//! numbers or one. A line is therefore read in a few ways, the likeliest first, and the caller
//! takes the first that gives it as many values as it needs.

use super::numeral::{Commas, Numeral, leading_digits};
use super::token::{self, Bracket, Kind, Token};
use super::{Error, ErrorKind, Reading, spaced};

/// What a space between two operands does. Between `44` and `12` it can only separate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spaces {
    /// It separates, unless commas, semicolons, brackets or quotes already mark the values.
    Yield,
    /// It separates: `12 -18`, `100 250`, `x^2 x`.
    Separate,
    /// It joins: `x^2 -1`, `12 500`, `1/2 x`.
    Join,
}

/// The tokens of the line under each meaning of the comma that makes sense, the likelier first.
/// There is at least one.
pub fn comma_readings(text: &str, reading: Reading) -> Result<Vec<Vec<Token>>, Error> {
    let in_numbers = token::tokens(text, Commas::InNumbers)?;
    let is_number = |token: &&Token| token.kind == Kind::Number;
    let written = |token: &Token| &text[token.span.clone()];
    if !in_numbers.iter().filter(is_number).any(|token| written(token).contains(',')) {
        return Ok(vec![in_numbers]);
    }
    let separate = token::tokens(text, Commas::Separate)?;
    // Nobody writes the pair 1 and 71 as `1,071`.
    let cuts_a_number = separate.windows(2).any(|pair| {
        matches!(pair, [comma, next] if comma.kind == Kind::Comma
            && comma.touches(next)
            && has_leading_zero(written(next)))
    });
    if cuts_a_number {
        return Ok(vec![in_numbers]);
    }
    let malformed = in_numbers.iter().filter(is_number).any(|token| {
        matches!(Numeral::read(written(token), reading), Err(ErrorKind::MalformedNumber { .. }))
    });
    // In `12,-18,24` the first comma shows what the second is for.
    let lists_without_spaces = in_numbers.windows(2).any(
        |pair| matches!(pair, [comma, next] if comma.kind == Kind::Comma && comma.touches(next)),
    );
    Ok(match (malformed, lists_without_spaces) {
        (true, _) => vec![separate],
        (false, true) => vec![separate, in_numbers],
        (false, false) => vec![in_numbers, separate],
    })
}

pub fn has_leading_zero(number: &str) -> bool {
    number.starts_with('0') && leading_digits(number) > 1
}

/// The tokens of each value. Brackets around the whole list and quotes are taken off.
pub fn pieces<'t>(
    text: &str,
    tokens: &'t [Token],
    spaces: Spaces,
) -> Result<Vec<&'t [Token]>, Error> {
    let enclosed_spaces = if spaces == Spaces::Yield { Spaces::Join } else { spaces };
    if let Some(inner) = inside(tokens) {
        if inner.is_empty() {
            return Err(ErrorKind::MissingValue.at(&token::span_of(tokens)));
        }
        return pieces(text, inner, enclosed_spaces);
    }
    let sections = sections(tokens, &[Kind::Comma, Kind::Semicolon])?;
    let spaces = if sections.len() > 1 { enclosed_spaces } else { spaces };
    let mut found = Vec::new();
    for piece in sections.into_iter().flat_map(|section| cut_at_spaces(text, section, spaces)) {
        if is_quoted(piece) {
            found.extend(pieces(text, piece, Spaces::Join)?);
        } else {
            found.push(piece);
        }
    }
    Ok(found)
}

/// What lies between the brackets or quotes, if one pair encloses all of the tokens.
pub fn inside(tokens: &[Token]) -> Option<&[Token]> {
    let [open, inner @ .., close] = tokens else { return None };
    let enclosed = matches!((open.kind, close.kind), (Kind::Open(_), Kind::Close(_)))
        && inner.iter().all(|token| token.depth > open.depth);
    enclosed.then_some(inner)
}

fn is_quoted(tokens: &[Token]) -> bool {
    tokens.first().is_some_and(|first| first.kind == Kind::Open(Bracket::Quote))
        && inside(tokens).is_some()
}

/// The stretches between those `separators` that lie in no bracket. One may trail.
pub fn sections<'t>(tokens: &'t [Token], separators: &[Kind]) -> Result<Vec<&'t [Token]>, Error> {
    let depth = tokens.first().map_or(0, |first| first.depth);
    let separates = |token: &Token| token.depth == depth && separators.contains(&token.kind);
    let without_separator = |section: &'t [Token]| match section {
        [only] if separates(only) => Err(ErrorKind::MissingValue.at(&only.span)),
        [rest @ .., last] if separates(last) => Ok(rest),
        _ => Ok(section),
    };
    tokens.split_inclusive(separates).map(without_separator).collect()
}

/// Where spaces join, a mixed number or a factorisation is one value, unless it stands in a list.
pub fn cut_at_spaces<'t>(text: &str, tokens: &'t [Token], spaces: Spaces) -> Vec<&'t [Token]> {
    let pieces = operands(text, tokens, spaces);
    let mut cuts = pieces[..pieces.len() - 1].iter().scan(0, |end, piece| {
        *end += piece.len();
        Some(*end)
    });
    let is_one = spaces == Spaces::Join
        && (cuts.all(|cut| spaced::mixed_number(text, &tokens[cut - 1..]).is_some())
            || spaced::is_factorisation(text, tokens));
    if is_one { vec![tokens] } else { pieces }
}

/// Cuts wherever an operand ends and, after a space or a quote, another begins.
fn operands<'t>(text: &str, tokens: &'t [Token], spaces: Spaces) -> Vec<&'t [Token]> {
    let depth = tokens.first().map_or(0, |first| first.depth);
    let mut pieces = Vec::new();
    let mut start = 0;
    let mut index = 0;
    while let Some(rest @ [before, after, ..]) = tokens.get(index..) {
        let groups = later_groups(text, rest);
        if groups.is_empty() {
            index += 1;
            if after.depth == depth && separates(before, after, rest.get(2), spaces) {
                pieces.push(&tokens[start..index]);
                start = index;
            }
            continue;
        }
        // A group such as `000` or `071` shows that the digits belong together.
        let padded = groups.iter().any(|group| has_leading_zero(&text[group.span.clone()]));
        // `2^3 100` and `1/2 100` are two values even where spaces join.
        let operator = tokens[..index].last().map(|operator| operator.kind);
        let joins = spaces == Spaces::Join
            && !matches!(operator, Some(Kind::Caret | Kind::Over | Kind::DividedBy));
        let is_list = !joins && !padded && before.depth == depth;
        for _ in groups {
            index += 1;
            if is_list {
                pieces.push(&tokens[start..index]);
                start = index;
            }
        }
    }
    pieces.push(&tokens[start..]);
    pieces
}

fn separates(before: &Token, after: &Token, next: Option<&Token>, spaces: Spaces) -> bool {
    let is_sign = matches!(after.kind, Kind::Plus | Kind::Minus)
        && next.is_some_and(|next| after.touches(next));
    if !before.kind.ends_operand() || !(after.kind.starts_operand() || is_sign) {
        return false;
    }
    let at_quote =
        before.kind == Kind::Close(Bracket::Quote) || after.kind == Kind::Open(Bracket::Quote);
    let could_join = spaces == Spaces::Join
        && !matches!(after.kind, Kind::Number | Kind::Vulgar(..) | Kind::File);
    at_quote || !(before.touches(after) || could_join)
}

/// The tokens after the first that could be its groups of three digits, as in `1 234 567.8`.
pub fn later_groups<'t>(text: &str, tokens: &'t [Token]) -> &'t [Token] {
    let [first, later @ ..] = tokens else { return &[] };
    if text[first.span.clone()].starts_with('0') {
        return &[];
    }
    let continues = |(before, after): &(&Token, &Token)| {
        let left = &text[before.span.clone()];
        let right = &text[after.span.clone()];
        left.len() <= 3
            && leading_digits(left) == left.len()
            && &text[before.span.end..after.span.start] == " "
            && leading_digits(right) == 3
            && (right.len() == 3 || right[3..].starts_with(['.', ',']))
    };
    &later[..tokens.iter().zip(later).take_while(continues).count()]
}
