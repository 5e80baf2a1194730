//! Members of a ring as they are written by hand: `3x² − 1/2·x + 1`, `2−ω`, `(1+i+j+k)/2`.

use num_traits::{One, Signed};

use crate::engine::trace::Element;
use crate::lessons::prelude::*;
use crate::math::Euclidean;
use crate::math::rings::{Coefficient, Hurwitz, Planar, Polynomial, Scaled, Term, Terms};
use crate::scene::brackets;
use crate::walkthrough::numbers::raised;

const TERMS_IN_A_SENTENCE: usize = 6;
const TERMS_IN_A_ROW: usize = 24;
/// A longer sum needs its spaces, since lines break there.
const TERMS_WITHOUT_GAPS: usize = 9;

pub trait Notation: Terms {
    /// At most `most` terms, with `gap` on both sides of each sign.
    fn typeset(&self, most: usize, gap: &str) -> Text {
        sum(&self.terms(), most, gap, magnitude)
    }

    /// For a sentence or a label.
    fn brief(&self) -> Text {
        self.typeset(TERMS_IN_A_SENTENCE, " ")
    }

    /// For the working and the heading, where several stand in one row.
    fn tight(&self) -> Text {
        self.typeset(TERMS_IN_A_ROW, "")
    }

    /// For a row that it has to itself.
    fn ample(&self) -> Text {
        self.typeset(TERMS_IN_A_ROW, " ")
    }

    fn in_full(&self) -> Text {
        self.typeset(usize::MAX, " ")
    }
}

impl Notation for BigInt {}

impl<C: Coefficient> Notation for Polynomial<C> {}

/// Multiplying the scale in is costly, so it is done only for the terms that are shown.
impl Notation for Scaled {
    fn typeset(&self, most: usize, gap: &str) -> Text {
        let primitive = self.primitive();
        let scale = self.scale();
        let terms =
            if scale.is_negative() { primitive.negated().terms() } else { primitive.terms() };
        sum(&terms, most, gap, |term| {
            magnitude(&Term { factor: scale.product(&term.factor), letters: term.letters.clone() })
        })
    }
}

impl<const TRIANGULAR: bool> Notation for Planar<TRIANGULAR> {
    fn typeset(&self, most: usize, _: &str) -> Text {
        sum(&self.terms(), most, "", magnitude)
    }
}

impl Notation for Hurwitz {
    fn typeset(&self, most: usize, _: &str) -> Text {
        match self.is_whole() {
            true => sum(&self.terms(), most, "", magnitude),
            false => formula!("({})/2", self.plus(self).typeset(most, "")),
        }
    }
}

/// Of too many terms the first ones and the last are kept.
fn sum(terms: &[Term], most: usize, gap: &str, magnitude: impl Fn(&Term) -> Text) -> Text {
    let gap = if terms.len() > TERMS_WITHOUT_GAPS { " " } else { gap };
    let written = |(place, term): (usize, &Term)| {
        Text::symbols(match (place, term.factor.is_negative()) {
            (0, false) => String::new(),
            (0, true) => "−".into(),
            (_, false) => format!("{gap}+{gap}"),
            (_, true) => format!("{gap}−{gap}"),
        }) + magnitude(term)
    };
    let numbered = || terms.iter().enumerate();
    match terms.len() {
        0 => 0.text(),
        count if count <= most => numbered().map(written).collect(),
        count => {
            let first: Text = numbered().take(most - 4).map(written).collect();
            let last: Text = numbered().skip(count - 1).map(written).collect();
            first + Text::symbols(format!("{gap}+{gap}…")) + last
        }
    }
}

/// A term without its sign.
pub fn magnitude(term: &Term) -> Text {
    let letters: Text =
        term.letters.iter().map(|&(letter, exponent)| power(letter, exponent)).collect();
    match term.factor.abs() {
        size if letters.is_empty() => size.text(),
        size if size.is_one() => letters,
        size if size.is_integer() => size.text() + letters,
        size => formula!("{}·{}", size, letters),
    }
}

pub fn power(letter: char, exponent: usize) -> Text {
    let letter = Text::symbols(if letter == 'w' { 'ω' } else { letter });
    match exponent {
        0 => Text::default(),
        1 => letter,
        _ => letter + raised(exponent),
    }
}

/// In brackets if it has signs of its own, so that it stands out as one member even in a sum.
pub fn factor(text: Text) -> Text {
    brackets::fitted("·", text, "")
}

/// Terms as they come, neither collected nor simplified.
pub fn loose_sum(terms: &[Term]) -> Text {
    sum(terms, usize::MAX, " ", magnitude)
}

/// A value of a listing, if it is of this kind.
pub fn variable<T: Notation + Element>(value: &Value) -> Option<Written> {
    value.element::<T>().map(|member| Written::exact(member.typeset(TERMS_IN_A_SENTENCE, "")))
}

/// Cells of a board, each right-aligned in its column, and what follows them.
pub fn cells(cells: impl IntoIterator<Item = Text>, rest: Text) -> Text {
    cells.into_iter().map(|cell| cell + Text::symbols("\t")).collect::<Text>() + rest
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::rings::Eisenstein;
    use crate::math::rings::samples::{over_q, over_z};

    #[test]
    fn members_look_as_they_do_on_paper() {
        let halved = over_q(&[-6, 1, -2]).scaled(&BigRational::new(1.into(), 2.into()));
        assert_eq!(Scaled::from(&halved).brief().to_string(), "−3x² + 1/2·x − 1");
        assert_eq!(factor(Eisenstein::new(2, -1).brief()).to_string(), "(2−ω)");
        let unit = Hurwitz::from_doubled([1, -1, 1, 1].map(BigInt::from)).unwrap();
        assert_eq!(factor(unit.brief()).to_string(), "(1−i+j+k)/2");
    }

    #[test]
    fn a_long_polynomial_keeps_its_ends() {
        assert_eq!(over_z(&[1; 12]).brief().to_string(), "x¹¹ + x¹⁰ + … + 1");
    }
}
