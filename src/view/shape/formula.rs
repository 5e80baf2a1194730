//! A label as a book would set it: fractions stacked, roots under their bar, exponents close.

use super::Frame;
use crate::scene::picture::Point;
use crate::scene::scripts::{unlowered, unraised};
use crate::scene::{Text, Tone};
use crate::view::typeset::{Letter, from_letters, letters};

/// The size of an exponent or an index.
pub const SCRIPT_SIZE: f64 = 0.72;
/// The size of a numerator and a denominator.
const STACKED_SIZE: f64 = 0.85;
/// How far a fraction reaches beyond its row, above and below.
const OVERHANG: f64 = 0.4;
const RADICAL_WIDTH: f64 = 1.1;

/// Its row starts at the origin and is two high.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Formula {
    pub texts: Vec<(Frame, Text)>,
    /// The bars of fractions and the signs of roots.
    pub lines: Vec<(Vec<Point>, Tone)>,
    width: f64,
    overhang: f64,
}

impl Formula {
    /// The text is translated, and its numbers are written out.
    pub fn new(text: &Text) -> Self {
        let letters = letters(text);
        let mut formula = Self::default();
        let mut rest = &letters[..];
        while !rest.is_empty() {
            let before = letters[..letters.len() - rest.len()].last().map(|letter| letter.0);
            rest = &rest[formula.set_next(rest, before)..];
        }
        formula
    }

    pub fn frame(&self) -> Frame {
        Frame::new(0.0, -self.overhang, self.width, 2.0 + 2.0 * self.overhang)
    }

    /// Returns how many letters that took.
    fn set_next(&mut self, rest: &[Letter], before: Option<char>) -> usize {
        if let Some((above, below)) = fraction(rest, before) {
            self.stack(above, below);
            return above.len() + 1 + below.len();
        }
        if let Some((radicand, taken)) = root(rest) {
            self.cover(radicand, rest[0].1.tone);
            return taken;
        }
        let scripts = run(rest, is_script);
        if !scripts.is_empty() {
            self.write(scripts, SCRIPT_SIZE);
            return scripts.len();
        }
        let word = run(rest, |letter| letter.is_alphanumeric() && !is_script(letter));
        let taken = word.len().max(1);
        self.write(&rest[..taken], 1.0);
        taken
    }

    fn write(&mut self, letters: &[Letter], advance: f64) {
        let text = from_letters(letters);
        let frame = Frame::new(self.width, 0.0, text.width() as f64, 2.0);
        self.width += advance * frame.width;
        self.texts.push((frame, text));
    }

    fn stack(&mut self, above: &[Letter], below: &[Letter]) {
        let height = 2.0 * STACKED_SIZE;
        let width = STACKED_SIZE * above.len().max(below.len()) as f64 + 0.4;
        for (digits, y) in [(above, 1.1 - height), (below, 1.0)] {
            let own = STACKED_SIZE * digits.len() as f64;
            let frame = Frame::new(self.width + (width - own) / 2.0, y, own, height);
            self.texts.push((frame, from_letters(digits)));
        }
        let bar = vec![(self.width + 0.15, 0.98), (self.width + width - 0.15, 0.98)];
        self.lines.push((bar, above[0].1.tone));
        self.width += width;
        self.overhang = OVERHANG;
    }

    fn cover(&mut self, radicand: &[Letter], tone: Tone) {
        let x = self.width;
        self.width += RADICAL_WIDTH;
        self.write(radicand, 1.0);
        let hook = [(0.05, 1.05), (0.28, 0.92), (0.58, 1.6), (1.0, 0.02)];
        let sign = hook.into_iter().map(|(across, y)| (x + across, y)).chain([(self.width, 0.02)]);
        self.lines.push((sign.collect(), tone));
    }
}

fn is_script(letter: char) -> bool {
    unraised(letter).or(unlowered(letter)).is_some()
}

fn run(letters: &[Letter], belongs: impl Fn(char) -> bool) -> &[Letter] {
    &letters[..letters.iter().take_while(|letter| belongs(letter.0)).count()]
}

/// Two whole numbers with a stroke between them. Where a neighbour binds to one of them, as in
/// `0.5/2` or `1/2²`, stacking would change the value.
fn fraction(rest: &[Letter], before: Option<char>) -> Option<(&[Letter], &[Letter])> {
    let is_digit = |letter: char| letter.is_ascii_digit();
    let above = run(rest, is_digit);
    let [('/', _), after_stroke @ ..] = &rest[above.len()..] else { return None };
    let below = run(after_stroke, is_digit);
    let after: String = after_stroke[below.len()..].iter().take(2).map(|letter| letter.0).collect();
    let is_free_before = before.is_none_or(|letter| " ([−+=≈".contains(letter));
    let is_free_after =
        after.is_empty() || after.starts_with([' ', ')', ']', ';']) || after == ", ";
    (!above.is_empty() && !below.is_empty() && is_free_before && is_free_after)
        .then_some((above, below))
}

/// What stands under the bar, and the length of it all with the sign and any brackets.
fn root(rest: &[Letter]) -> Option<(&[Letter], usize)> {
    let [('√', _), after @ ..] = rest else { return None };
    if let [('(', _), inner @ ..] = after {
        let inside = run(inner, |letter| !"()".contains(letter));
        return (inner.get(inside.len())?.0 == ')').then_some((inside, inside.len() + 3));
    }
    let mut radicand = run(after, |letter| letter.is_ascii_digit() || ".,".contains(letter));
    while let [number @ .., ('.' | ',', _)] = radicand {
        radicand = number;
    }
    if let ([], [(name, _), ..]) = (radicand, after) {
        radicand = &after[..usize::from(name.is_alphabetic())];
    }
    (!radicand.is_empty()).then_some((radicand, radicand.len() + 1))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parts(written: &str) -> (Vec<String>, usize) {
        let formula = Formula::new(&Text::symbols(written));
        (formula.texts.iter().map(|(_, text)| text.to_string()).collect(), formula.lines.len())
    }

    #[test]
    fn a_fraction_of_whole_numbers_is_stacked() {
        assert_eq!(parts("−17/12"), (vec!["−".into(), "17".into(), "12".into()], 1));
    }

    #[test]
    fn a_stroke_stays_where_stacking_would_change_the_value() {
        for written in ["0.5/2", "1/2.5", "1/2,5", "1/2²", "2^1/2", "1/2x", "x1/2", "1/2/3", "1/2…"]
        {
            assert_eq!(parts(written).1, 0, "{written}");
        }
    }

    #[test]
    fn the_bar_of_a_root_covers_its_radicand_and_no_more() {
        assert_eq!(parts("√2.5, 3").0[0], "2.5");
        assert_eq!(parts("√(a + 1)/2").0, ["a + 1", "/", "2"]);
        assert_eq!(parts("√((a + 1)/2)").1, 0);
    }
}
