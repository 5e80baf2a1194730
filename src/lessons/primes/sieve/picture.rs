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
    let free = (underlined + 1..=last).find(|&number| stands(number));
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
    let entry = |mark, tone, sample, meaning: Text| {
        Cell::new(mark, tone).written(sample) + meaning.toned(Tone::Faint)
    };
    let mut legend = vec![
        entry(Mark::Underlined, Tone::Good, 2, say!("sieve-legend-prime")),
        entry(Mark::Struck, tone_of(2), 4, say!("sieve-legend-struck")),
    ];
    legend.extend(
        free.map(|free| entry(Mark::Free, Tone::Plain, free.max(3), say!("sieve-legend-free"))),
    );
    Picture::Grid(Grid { last, cell: Arc::new(cell), focus, legend })
}
