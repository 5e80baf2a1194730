//! Numbers as rows of bits, one under the other.

use num_traits::Zero;

use crate::lessons::parts::lists::abridged;
use crate::lessons::prelude::*;
use crate::scene::picture::{Lane, Lanes, Shade, Span, Tick};
use crate::walkthrough::numbers::power;

const FEWEST_CELLS: u64 = 8;
const MOST_CELLS: u64 = 20;
/// Of a longer number, the cells right of the break show the lowest bits and the others the highest.
const BREAK: u64 = 12;

pub struct Bits<'a> {
    pub label: Text,
    pub number: &'a BigInt,
    pub tone: Tone,
    /// How many zeros at the end this step is about.
    pub marked: u64,
    /// Whether this step made the number.
    pub fresh: bool,
}

/// The rows stand in at least `room` cells, so that the picture holds still while the numbers shrink.
pub fn picture(rows: &[Bits], room: u64) -> Picture {
    let longest = rows.iter().map(|row| row.number.bits()).max().unwrap_or(0);
    let cells = room.max(longest).clamp(FEWEST_CELLS, MOST_CELLS);
    let hidden = longest.saturating_sub(cells);
    // Cells are counted from the right, and so lie on the negative side of the line.
    let shown = || (0..cells).filter(move |&cell| hidden == 0 || cell != BREAK);
    let bit_of = |cell: u64| if cell < BREAK { cell } else { cell + hidden };
    let lane = |row: &Bits| {
        let length = row.number.bits() + u64::from(row.number.is_zero());
        let span = |cell: u64| {
            let is_set = row.number.bit(bit_of(cell));
            let (tone, shade) = match is_set {
                true => (row.tone, Shade::alternating(cell as usize, false)),
                false if bit_of(cell) < row.marked => {
                    (Tone::Focus, Shade::alternating(cell as usize, true))
                }
                false => (Tone::Faint, Shade::Pale),
            };
            Span::new(-(cell as f64) - 1.0, -(cell as f64), u8::from(is_set).text(), tone, shade)
                .fresh(row.fresh)
        };
        Lane {
            label: row.label.clone(),
            spans: shown().filter(|&cell| bit_of(cell) < length).map(span).collect(),
        }
    };
    let worth = |cell: u64| Tick::new(-(cell as f64) - 0.6, (1_u64 << cell).text(), Tone::Faint);
    Picture::Lanes(Lanes {
        range: (-(cells as f64), 0.0),
        lanes: rows.iter().map(lane).collect(),
        ticks: (0..cells.min(BREAK)).map(worth).collect(),
        gap: (hidden > 0).then_some(-(BREAK as f64) - 0.5),
    })
}

/// `180 = 128 + 32 + 16 + 4`, with the middle left out of a long sum.
pub fn place_values(number: &BigInt) -> Text {
    let places: Vec<u64> = (0..number.bits()).rev().filter(|&place| number.bit(place)).collect();
    let worth =
        |&place: &u64| if place < BREAK { (1_u64 << place).text() } else { power(2, place) };
    let terms = if places.is_empty() { vec![0.text()] } else { abridged(places.iter().map(worth)) };
    formula!("{} = {}", number, Text::join(terms, " + "))
}
