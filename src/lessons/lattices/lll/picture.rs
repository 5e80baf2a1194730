//! The matrix of a basis, and its Gram–Schmidt lengths.

use crate::engine::lll::{Event, Lll};
use crate::lessons::parts::matrices::{entry, indexed, matrix};
use crate::lessons::parts::shadows::{about, height};
use crate::lessons::prelude::*;
use crate::math::fraction_log10;
use crate::scene::picture::{Bar, Bars};

pub fn in_space(engine: &Lll, tones: &[Tone], event: Option<&Event>) -> Picture {
    let current = match event {
        Some(&(Event::Reduce { row, .. } | Event::Keep { row, .. })) => Some(row),
        Some(&Event::Swap { row, .. }) => Some(row - 1),
        _ => None,
    };
    let cells = |(row, entries): (usize, &Vec<BigInt>)| {
        let cells = [indexed("b", row)].into_iter().chain(entries.iter().map(entry));
        cells.map(|cell| cell.toned(tones[row])).collect()
    };
    let rows = engine.basis().iter().enumerate().map(cells).collect();
    let chart_rows = (2 * tones.len() as u16 + 1).clamp(7, 9);
    matrix(rows, current).above(Picture::Bars(heights(&engine.lengths(), tones, event)), chart_rows)
}

/// On a logarithmic scale a swap takes from one bar just what it gives to the next.
fn heights(lengths: &[BigRational], tones: &[Tone], event: Option<&Event>) -> Bars {
    let now: Vec<f64> = lengths.iter().map(fraction_log10).collect();
    let mut before = now.clone();
    if let Some(Event::Swap { row, length, .. }) = event {
        let shift = fraction_log10(length) - now[row - 1];
        before[row - 1] += shift;
        before[*row] -= shift;
    }
    // The bars start a little below the least length, which may be less than 1.
    let base = before.iter().copied().fold(0.0, f64::min) - 0.3;
    let bar = |(row, length): (usize, &BigRational)| {
        let label = height(row);
        let bar = Bar::new(label, now[row] - base, about(length), tones[row]);
        Bar { length_before: before[row] - base, ..bar }
    };
    Bars {
        bars: lengths.iter().enumerate().map(bar).collect(),
        full_length: before.iter().copied().fold(1.0, f64::max) - base,
        caption: say!("lll-heights"),
    }
}
