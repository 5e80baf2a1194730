//! The numbers, the matrix H and the candidates, as boards.

use num_traits::Zero;

use super::chart::{self, RESIDUAL};
use super::problem::Problem;
use crate::engine::relation::pslq::Pslq;
use crate::engine::relation::{Relation, Residual};
use crate::lessons::parts::matrices::{cells, entry, indexed, matrix};
use crate::lessons::prelude::*;
use crate::math::fraction_log10;
use crate::scene::picture::Panel;
use crate::walkthrough::numbers::{decimal, rough};

pub fn figure(value: &BigRational) -> Text {
    with_digits(value, 3)
}

/// So many significant digits where that is short, and else two with a power of ten.
pub fn with_digits(value: &BigRational, count: u8) -> Text {
    match fraction_log10(value) {
        size @ -3.0..3.0 => decimal(value, (f64::from(count) - 1.0 - size.floor()) as u32),
        _ => rough(value),
    }
}

pub fn is_same_up_to_sign(a: &[BigInt], b: &[BigInt]) -> bool {
    a == b || a.iter().zip(b).all(|(a, b)| (a + b).is_zero())
}

/// The numbers with their letters and values.
pub fn legend(problem: &Problem) -> Panel {
    let row = |(index, value): (usize, &BigRational)| {
        let value = match fraction_log10(value) {
            -3.0..6.0 => decimal(value, 6),
            _ => rough(value),
        };
        let source =
            problem.sources[index].as_ref().map_or(Text::default(), |_| problem.name(index));
        cells([indexed("x", index), source.toned(Tone::Focus), Text::symbols("≈"), value])
    };
    Picture::statement(problem.values.iter().enumerate().map(row))
        .captioned(say!("relation-numbers"), 1)
}

/// Without its last column, which only holds the noise. The diagonal stands out.
pub fn triangle(pslq: &Pslq, current: Option<usize>) -> Panel {
    let count = pslq.candidates.len();
    let row = |i: usize| {
        let cell = |j: usize| match j.cmp(&i) {
            std::cmp::Ordering::Less => figure(&pslq.entry(i, j)),
            std::cmp::Ordering::Equal => figure(&pslq.entry(i, j)).toned(chart::BOUND),
            std::cmp::Ordering::Greater => 0.toned(Tone::Faint),
        };
        (0..count - 1).map(cell).collect()
    };
    matrix((0..count).map(row).collect(), current).captioned(say!("relation-triangle"), 1)
}

/// Each candidate with how far its sum is from zero. The `marked` one has that tone.
pub fn candidates(engine: &Relation, marked: Option<(&[BigInt], Tone)>) -> Panel {
    let tone = |row: &[BigInt]| {
        marked.filter(|(best, _)| is_same_up_to_sign(row, best)).map(|(_, tone)| tone)
    };
    let line = |(place, (row, residual)): (usize, (&[BigInt], Residual))| {
        let entries = row.iter().map(|times| entry(times).toned(tone(row).unwrap_or(Tone::Plain)));
        [indexed("m", place).toned(Tone::Faint)]
            .into_iter()
            .chain(entries)
            .chain([chart::size(residual).toned(RESIDUAL)])
            .collect()
    };
    let current = engine.candidates().position(|(row, _)| tone(row).is_some());
    matrix(engine.candidates().enumerate().map(line).collect(), current)
        .captioned(say!("relation-candidates"), 1)
}
