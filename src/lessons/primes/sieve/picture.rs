//! The numbers in rows, each struck in the colour of the prime that struck it.

use std::sync::Arc;

use crate::lessons::parts::sieve::{striker, tone_of};
use crate::lessons::prelude::*;
use crate::scene::picture::{Cell, Grid, Mark};

/// The primes up to `underlined` are underlined, and `focus` is lit.
pub fn grid(
    last: u64,
    stands: impl Fn(u64) -> bool + Send + Sync + 'static,
    underlined: u64,
    focus: Option<u64>,
) -> Picture {
    let cell = move |number: u64| {
        let cell = if !stands(number) {
            Cell::new(Mark::Struck, striker(number).map_or(Tone::Faint, tone_of))
        } else if (2..=underlined).contains(&number) {
            Cell::new(Mark::Underlined, Tone::Good)
        } else {
            Cell::new(Mark::Free, Tone::Plain)
        };
        if focus == Some(number) { Cell { tone: Tone::Focus, lit: true, ..cell } } else { cell }
    };
    let legend = [
        (Mark::Underlined, Tone::Good, 7, say!("sieve-legend-prime")),
        (Mark::Struck, tone_of(2), 8, say!("sieve-legend-struck")),
        (Mark::Free, Tone::Plain, 11, say!("sieve-legend-free")),
    ]
    .map(|(mark, tone, sample, meaning)| {
        Cell::new(mark, tone).written(sample) + meaning.toned(Tone::Faint)
    });
    Picture::Grid(Grid { last, cell: Arc::new(cell), focus, legend: legend.into() })
}
