//! The matrix beside its values, and the sizes of multipliers.

use std::sync::Arc;

use num_traits::Signed;

use super::problem::norm;
use crate::engine::multipliers::{Event, Multipliers};
use crate::lessons::parts::matrices::{self, entry, indexed};
use crate::lessons::prelude::*;
use crate::math::log10;
use crate::scene::picture::{Bar, Bars, Panel};

/// The row that changes, and the one that is taken from it.
pub const CHANGED: Tone = Tone::Series(0);
pub const USED: Tone = Tone::Series(1);

/// About the number of digits, but without jumps, and 0 for zero.
fn size(number: &BigInt) -> f64 {
    log10(&(number.abs() + 1))
}

/// One bar for each number, as long as its digits.
fn chart(letter: &str, numbers: &[BigInt], tone: Tone) -> Bars {
    let bar = |(index, number)| Bar::new(indexed(letter, index), size(number), entry(number), tone);
    Bars { bars: numbers.iter().enumerate().map(bar).collect(), ..Bars::default() }
}

fn on_one_scale(charts: [(Bars, Text); 2]) -> Picture {
    let full_length =
        charts.iter().flat_map(|(chart, _)| &chart.bars).map(|bar| bar.length).fold(0.0, f64::max);
    let panel = |(bars, caption)| Picture::Bars(Bars { full_length, ..bars }).captioned(caption, 1);
    Picture::Beside(charts.map(panel).into())
}

/// The multipliers of a chain, before and after a link, beside the numbers.
pub fn chain(numbers: &[BigInt], [before, after]: [&[BigInt]; 2]) -> Picture {
    let mut given = chart("a", numbers, Tone::Series(0));
    given.bars[after.len()..].iter_mut().for_each(|bar| bar.hatched = true);
    let mut waiting = after.to_vec();
    waiting.resize(numbers.len(), BigInt::ZERO);
    let mut found = chart("x", &waiting, Tone::Focus);
    for (index, bar) in found.bars.iter_mut().enumerate() {
        bar.length_before = before.get(index).map_or(0.0, size);
    }
    on_one_scale([(found, say!("multipliers-sizes")), (given, say!("multipliers-given"))])
}

pub fn comparison(reduced: &[BigInt], chained: &[BigInt]) -> Picture {
    on_one_scale([
        (chart("x", reduced, Tone::Focus), say!("multipliers-sizes")),
        (chart("x", chained, Tone::Faint), say!("multipliers-chained")),
    ])
}

/// Where the changed row and the used row stand after an event.
fn rows_at_work(event: Option<&Event>) -> Option<[usize; 2]> {
    match *event? {
        Event::Reduce { row, by, .. } => Some([row, by]),
        Event::Swap { row, .. } => Some([row - 1, row]),
        _ => None,
    }
}

fn tone(row: usize, event: Option<&Event>) -> Tone {
    let role = rows_at_work(event).and_then(|rows| rows.iter().position(|it| *it == row));
    role.map_or(Tone::Plain, |role| [CHANGED, USED][role])
}

/// The numbers stand over the columns that multiply them, and each row's value beside it.
pub fn matrix(numbers: &[BigInt], engine: &Multipliers, event: Option<&Event>) -> Panel {
    let line = |label: Text, entries: &[BigInt], value: Text, tone| {
        let cells = [label].into_iter().chain(entries.iter().map(entry));
        cells
            .chain([Text::symbols("│").toned(Tone::Faint), value])
            .map(|cell| cell.toned(tone))
            .collect()
    };
    let header = line(Text::default(), numbers, say!("multipliers-value"), Tone::Faint);
    let rows = engine.rows().iter().zip(engine.values()).enumerate();
    let rows = rows.map(|(row, (entries, value))| {
        line(indexed("b", row), entries, entry(value), tone(row, event))
    });
    let current = rows_at_work(event).map(|[changed, _]| changed + 1);
    matrices::matrix([header].into_iter().chain(rows).collect(), current)
        .captioned(say!("multipliers-matrix"), 3)
}

pub fn matrix_and_values(
    numbers: &[BigInt],
    engine: &Multipliers,
    event: Option<&Event>,
) -> Picture {
    let mut values = chart("v", engine.values(), Tone::Plain);
    values.full_length = numbers.iter().map(size).fold(0.0, f64::max);
    values.bars.iter_mut().enumerate().for_each(|(row, bar)| bar.tone = tone(row, event));
    if let Some(Event::Reduce { row, divisor, times, value, .. }) = event {
        values.bars[*row].length_before = size(&(value + times * divisor));
    }
    let values = Picture::Bars(values).captioned(say!("multipliers-values"), 2);
    Picture::Beside(vec![matrix(numbers, engine, event), values])
}

/// The multipliers that the search has had, the best last.
pub fn records(records: &[Arc<[BigInt]>]) -> Panel {
    let first = norm(&records[0]);
    let bar = |(index, record): (usize, &Arc<[BigInt]>)| {
        let label =
            if index == 0 { "LLL".text() } else { say!("multipliers-find", number = index) };
        let tone = if index + 1 == records.len() { Tone::Focus } else { Tone::Faint };
        Bar::new(label, ratio(&norm(record), &first), entry(&norm(record)), tone)
    };
    let bars = Bars { bars: records.iter().enumerate().map(bar).collect(), ..Bars::default() };
    Picture::Bars(bars).captioned(say!("multipliers-records"), 2)
}
