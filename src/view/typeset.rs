//! Fitting text into cells: shortening long numbers, wrapping and cutting.

use std::borrow::{Borrow, Cow};

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::{Look, ascii};
use crate::scene::{Align, Content, Piece, Style, Text};

/// The widths to which long numbers are shortened, tried in turn until a text fits.
pub const NUMBER_WIDTHS: [usize; 7] = [60, 40, 30, 24, 18, 13, 8];

/// Of [`NUMBER_WIDTHS`], the widest and those that would shorten a number in these translated texts.
pub fn number_widths(texts: &[impl Borrow<Text>]) -> impl Iterator<Item = usize> {
    let shortens = |width| texts.iter().any(|text| text.borrow().has_number_wider_than(width));
    NUMBER_WIDTHS.into_iter().filter(move |&width| width == NUMBER_WIDTHS[0] || shortens(width))
}

/// A formula up to this long moves to the next line whole, rather than break at an operator.
const LONGEST_FORMULA: usize = 18;
const OPERATORS: &str = "←=≈≡≤≥<>+−·×÷";

impl Look {
    /// The text as it will stand on the screen, with no number much wider than `number_width`.
    pub fn set(&self, text: &Text, number_width: usize) -> Text {
        self.set_translated(&self.lang.translated(text), number_width)
    }

    /// The lines of a listing, or of any text, as they will stand on the screen.
    pub fn lines(&self, text: &Text) -> Vec<String> {
        self.set(text, usize::MAX).to_string().lines().map(str::to_owned).collect()
    }

    pub fn set_translated(&self, text: &Text, number_width: usize) -> Text {
        let unit = self.lang.digits_unit();
        let set_piece = |piece: &Piece| {
            let content = match &piece.content {
                Content::Number(number) => Content::Symbols(number.abridged(number_width, unit)),
                Content::Fraction(above, below) => Content::Symbols(format!(
                    "{}/{}",
                    above.abridged(number_width, unit),
                    below.abridged(number_width, unit)
                )),
                letters => letters.clone(),
            };
            let content = if self.ascii {
                Content::Symbols(ascii::spell(&content.to_string()))
            } else {
                content
            };
            Piece { content, style: piece.style }
        };
        text.pieces().iter().map(set_piece).collect()
    }

    /// [`Self::fit`], which spares the copy if the text has been set already.
    pub fn fitted<'a>(&self, text: &'a Text, width: usize) -> Cow<'a, Text> {
        let is_set = |piece: &Piece| match &piece.content {
            Content::Words(letters) | Content::Symbols(letters) => {
                !self.ascii || letters.is_ascii()
            }
            _ => false,
        };
        match text.pieces().iter().all(is_set) {
            true => Cow::Borrowed(text),
            false => Cow::Owned(self.fit(text, width)),
        }
    }

    /// Shortens numbers no more than it takes to fit `width`. The result may still be too wide.
    pub fn fit(&self, text: &Text, width: usize) -> Text {
        let translated = [self.lang.translated(text)];
        let text = &translated[0];
        number_widths(&translated)
            .map(|number_width| self.set_translated(text, number_width))
            .find(|attempt| attempt.width() <= width)
            .unwrap_or_else(|| self.set_translated(text, 0))
    }

    /// Wraps to `width`, shortening numbers no more than it takes to stay within `lines`.
    pub fn paragraph(&self, text: &Text, width: usize, lines: usize) -> Vec<Text> {
        let text = &self.lang.translated(text);
        let mut attempts = NUMBER_WIDTHS
            .iter()
            .map(|&number_width| wrap(&self.set_translated(text, number_width.min(width)), width));
        attempts
            .find(|attempt| attempt.len() <= lines)
            .unwrap_or_else(|| wrap(&self.set_translated(text, 0), width))
    }
}

pub type Letter = (char, Style);

pub fn letters(text: &Text) -> Vec<Letter> {
    let of_piece = |piece: &Piece| {
        piece.content.to_string().chars().map(|letter| (letter, piece.style)).collect::<Vec<_>>()
    };
    text.pieces().iter().flat_map(of_piece).collect()
}

pub fn from_letters(letters: &[Letter]) -> Text {
    let piece = |run: &[Letter]| Piece {
        content: Content::Symbols(run.iter().map(|letter| letter.0).collect()),
        style: run[0].1,
    };
    letters.chunk_by(|one, next| one.1 == next.1).map(piece).collect()
}

/// Breaks at spaces and line ends, and inside a word only if it is wider than a line.
pub fn wrap(text: &Text, width: usize) -> Vec<Text> {
    if text.is_empty() {
        return Vec::new();
    }
    let letters = letters(text);
    let mut lines = Vec::new();
    for mut rest in letters.split(|letter| letter.0 == '\n') {
        loop {
            let fitting = fitting_letters(rest, width).max(1);
            if fitting >= rest.len() {
                break lines.push(from_letters(rest));
            }
            let indent = rest.iter().take_while(|letter| letter.0 == ' ').count();
            let spaces = || (indent + 1..=fitting).rev().filter(|&at| rest[at].0 == ' ');
            let in_formula = |at: usize| {
                rest[at - 1..].iter().take(3).any(|letter| OPERATORS.contains(letter.0))
            };
            let space = spaces()
                .find(|&at| !in_formula(at) && at + LONGEST_FORMULA > fitting && at > fitting / 2)
                .or(spaces().next());
            let (line, remaining) = rest.split_at(space.unwrap_or(fitting));
            lines.push(from_letters(line));
            rest = &remaining[remaining.iter().take_while(|letter| letter.0 == ' ').count()..];
            if rest.is_empty() {
                break;
            }
        }
    }
    lines
}

fn fitting_letters(letters: &[Letter], width: usize) -> usize {
    let mut used = 0;
    let fits = |letter: &&Letter| {
        used += letter.0.width().unwrap_or(0);
        used <= width
    };
    letters.iter().take_while(fits).count()
}

/// The `width` cells from column `start`, with `…` at each end where something is left out.
pub fn excerpt(text: &Text, start: usize, width: usize, ellipsis: char) -> Text {
    let letters = letters(text);
    let (before, rest) = letters.split_at(fitting_letters(&letters, start));
    let (shown, after) = rest.split_at(fitting_letters(rest, width));
    let mut shown = shown.to_vec();
    let has_ink = |hidden: &[Letter]| hidden.iter().any(|letter| letter.0 != ' ');
    if has_ink(before) {
        shown.splice(..shown.len().min(1), [(ellipsis, Style::default())]);
    }
    if let Some(last) = shown.last_mut().filter(|_| has_ink(after)) {
        *last = (ellipsis, Style::default());
    }
    from_letters(&shown)
}

/// Adds spaces until the text is `width` cells wide.
pub fn pad(text: Text, width: usize, align: Align) -> Text {
    let spare = width.saturating_sub(text.width());
    let before = match align {
        Align::Left => 0,
        Align::Centre => spare / 2,
        Align::Right => spare,
    };
    Text::symbols(" ".repeat(before)) + text + Text::symbols(" ".repeat(spare - before))
}

/// The width of a string in cells, as a screen coordinate.
pub fn cells(letters: &str) -> u16 {
    u16::try_from(letters.width()).unwrap_or(u16::MAX)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn wrapped(text: &str, width: usize) -> Vec<String> {
        wrap(&Text::words(text), width).iter().map(Text::to_string).collect()
    }

    #[test]
    fn lines_break_at_spaces_and_line_ends() {
        assert_eq!(wrapped("one two three\n\nfour", 7), ["one two", "three", "", "four"]);
    }

    #[test]
    fn a_short_formula_stays_together() {
        assert_eq!(wrapped("now strike out 10 = 2 · 5", 22), ["now strike out", "10 = 2 · 5"]);
    }

    #[test]
    fn a_word_wider_than_the_line_is_broken_and_nothing_is_lost() {
        assert_eq!(wrapped("1234567 8", 3), ["123", "456", "7 8"]);
        assert_eq!(wrapped("ab", 0), ["a", "b"]);
    }

    #[test]
    fn an_excerpt_marks_both_cuts() {
        assert_eq!(excerpt(&Text::words("0123456789"), 2, 5, '…').to_string(), "…345…");
    }
}
