//! Vectors, sums of multiples and matrices as text.

use num_traits::{One, Signed, Zero};

use crate::lessons::prelude::*;
use crate::math::big::digit_count;
use crate::scene::picture::Board;
use crate::walkthrough::numbers::{lowered, rough};

/// A longer entry would push the rest of its matrix out of sight.
const ENTRY_DIGITS: usize = 12;

/// `b₁` for index 0, since the engines count from 0 and the textbooks from 1.
pub fn indexed(letter: &str, index: usize) -> Text {
    Text::symbols(letter) + lowered(index + 1)
}

/// `(1, −4, 1)`.
pub fn vector(entries: &[BigInt]) -> Text {
    formula!("({})", Text::list(entries))
}

/// `b₁ − 4·b₂ + b₃`, without the terms that are taken 0 times.
pub fn combination<'a, N: Signed + ToText + 'a>(
    terms: impl IntoIterator<Item = (&'a N, Text)>,
) -> Text {
    let term = |(times, name): (&N, Text)| {
        let size = times.abs();
        (times.is_negative(), if size.is_one() { name } else { formula!("{}·{}", size, name) })
    };
    sum(terms.into_iter().filter(|(times, _)| !times.is_zero()).map(term))
}

/// Joins terms, each with whether it is subtracted.
pub fn sum(terms: impl IntoIterator<Item = (bool, Text)>) -> Text {
    let with_sign = |(index, (subtracted, term)): (usize, (bool, Text))| {
        let signs = if index == 0 { ["", "−"] } else { [" + ", " − "] };
        Text::symbols(signs[usize::from(subtracted)]) + term
    };
    let sum: Text = terms.into_iter().enumerate().map(with_sign).collect();
    if sum.is_empty() { 0.text() } else { sum }
}

/// `b₂ ← b₂ − 3·b₁`.
pub fn row_operation(row: &Text, times: &BigInt, by: &Text) -> Text {
    let terms = [(&BigInt::one(), row.clone()), (&-times, by.clone())];
    formula!("{} ← {}", row, combination(terms))
}

/// A number for a matrix or a chart: whole if it is short, else with a power of ten.
pub fn entry(number: &BigInt) -> Text {
    match digit_count(number) {
        ..=ENTRY_DIGITS => number.text(),
        _ => formula!("≈{}", rough(&number.clone().into())),
    }
}

/// Whether two whole numbers are equally near to `a / b`, so that no question can ask for "the" nearest.
pub fn is_tie(a: &BigInt, b: &BigInt) -> bool {
    b.is_zero() || (a % b).abs() * 2 == b.abs()
}

/// A line of a board, whose cells are right-aligned with those above and below.
pub fn cells(cells: impl IntoIterator<Item = Text>) -> Text {
    let cell = |(index, cell)| {
        Text::symbols(if index == 0 { "" } else { "  " }) + cell + Text::symbols("\t")
    };
    cells.into_iter().enumerate().map(cell).collect()
}

/// A matrix in which the `current` row is marked and stays in view.
pub fn matrix(rows: Vec<Vec<Text>>, current: Option<usize>) -> Picture {
    let mark = |(index, line): (usize, Text)| match Some(index) == current {
        true => Text::symbols("▸ ").toned(Tone::Focus) + line.bold(),
        false => Text::symbols("  ") + line,
    };
    let lines = rows.into_iter().map(cells).enumerate().map(mark).collect();
    Picture::Board(Board { lines, focus: (current.unwrap_or(0), 0) })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_combination_is_written_as_by_hand() {
        let written = |times: [i32; 4]| {
            let times = times.map(BigInt::from);
            combination(times.iter().zip((0..).map(|index| indexed("b", index)))).to_string()
        };
        assert_eq!(written([-1, 0, -4, 1]), "−b₁ − 4·b₃ + b₄");
        assert_eq!(written([0; 4]), "0");
    }
}
