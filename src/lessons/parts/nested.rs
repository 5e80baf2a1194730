//! The fraction within a fraction, as it is written on a blackboard.

use super::squares::tone;
use crate::lessons::prelude::*;
use crate::scene::picture::Board;
use crate::walkthrough::numbers::lowered;

/// A deeper fraction is shown from a later rest on.
const MOST_LEVELS: usize = 14;
/// A longer term or rest stands by its name. Its value is in the working.
const LONGEST_TERM_BITS: u64 = 44;
const WIDEST_REST: usize = 20;

/// A term has the colour of the squares that it counts.
pub fn term_text(term: impl ToText, index: usize) -> Text {
    term.toned(tone(index + 1))
}

/// `x`, `x₁`, `x₂`, …
pub fn name(index: usize) -> Text {
    if index == 0 { Text::symbols("x") } else { formula!("x{}", lowered(index)) }
}

/// The terms so far, over the rest that is still to be expanded.
pub fn picture(terms: &[BigInt], rest: Option<Text>) -> Picture {
    equation(None, terms, rest)
}

/// The fraction that ends with these terms.
pub fn convergent(value: Text, terms: &[BigInt]) -> Picture {
    equation(Some(value), terms, None)
}

fn equation(left_side: Option<Text>, terms: &[BigInt], rest: Option<Text>) -> Picture {
    let first = terms.len().saturating_sub(MOST_LEVELS);
    let written = |index: usize| match terms[index].bits() <= LONGEST_TERM_BITS {
        true => term_text(&terms[index], index),
        false => term_text(formula!("a{}", lowered(index)), index),
    };
    let rest = rest.map(|rest| {
        let fits = terms.is_empty() || rest.width() <= WIDEST_REST;
        if fits { rest } else { name(terms.len()) }.toned(Tone::Focus)
    });
    let mut levels: Vec<Text> = (first..terms.len()).map(written).chain(rest).collect();
    if let Some(top) = levels.first_mut() {
        *top = formula!("{} = {}", left_side.unwrap_or_else(|| name(first)), top.clone());
    }
    let innermost = levels.pop().expect("a number has a term or a rest");
    let heads: Vec<Text> = levels.iter().map(|level| formula!("{} + ", level)).collect();
    let width = heads.iter().map(Text::width).sum::<usize>() + innermost.width() + 2;

    let indented = |by: usize, text: Text| Text::symbols(" ".repeat(by)) + text;
    let mut lines = Vec::new();
    let mut indent = 0;
    for head in heads {
        let bar_start = indent + head.width();
        let bar = Text::symbols("─".repeat(width - bar_start)).toned(Tone::Faint);
        lines.push(indented((bar_start + width - 1) / 2, 1.text()));
        lines.push(indented(indent, head + bar));
        indent = bar_start;
    }
    lines.push(indented(indent + 1, innermost.bold()));
    Picture::Board(Board { focus: (lines.len() - 1, if indent > 0 { width } else { 0 }), lines })
}
