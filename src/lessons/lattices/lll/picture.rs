//! In the plane, the two vectors on their lattice. Elsewhere, the matrix and its Gram–Schmidt lengths.

use num_traits::{One, Signed};

use super::steps::brief;
use crate::engine::lll::{Event, Lll};
use crate::lessons::parts::matrices::{entry, indexed, matrix, vector};
use crate::lessons::prelude::*;
use crate::math::fraction_log10;
use crate::scene::picture::{Bar, Bars, Dot, Figure, Item, Place, Point, Shade, Stroke, Window};

/// Lattice points that are closer than this share of the window would only be a blur.
const LEAST_SPACING: f64 = 1.0 / 16.0;
/// The window widens to fill its room, so points are drawn up to this many windows from the origin.
const REACH: f64 = 2.0;
/// More of the way along the earlier vector than this is drawn without its single steps.
const MOST_HOPS: f64 = 12.0;
/// Up to this width both vectors are written in one row, which leaves the drawing more room.
const WIDEST_LEGEND: usize = 36;

/// One step, as far as a picture needs it.
pub struct View<'a> {
    pub engine: &'a Lll,
    pub tones: &'a [Tone],
    pub event: Option<&'a Event>,
}

/// A lattice of two vectors with two coordinates.
pub struct Plane {
    /// The area of a cell, which every basis shares.
    pub area: BigInt,
    /// Its shortest basis, from which the points near the origin are few steps away.
    shortest: Vec<Vec<BigInt>>,
}

impl Plane {
    pub fn of(basis: &[Vec<BigInt>]) -> Option<Self> {
        let [a, b] = basis else { return None };
        let ([ax, ay], [bx, by]) = (&a[..], &b[..]) else { return None };
        let shortest = Lll::new(basis.to_vec(), BigRational::one()).ok()?.finish();
        Some(Self { area: (ax * by - ay * bx).abs(), shortest })
    }

    pub fn picture(&self, view: &View) -> Picture {
        let basis = view.engine.basis();
        // Coordinates are shares of the largest entry, so that floats hold vectors of any length.
        let unit = basis.iter().flatten().map(Signed::abs).max().unwrap_or_default();
        let point = |vector: &[BigInt]| (ratio(&vector[0], &unit), ratio(&vector[1], &unit));
        let origin = (0.0, 0.0);
        let first = point(&basis[0]);
        let second = point(&basis[1]);
        let times = match view.event {
            Some(Event::Reduce { times, .. }) => Some(ratio(times, &BigInt::one())),
            _ => None,
        };
        let former = times.map(|times| moved(second, times, first));

        let cell = vec![origin, first, moved(first, 1.0, second), second];
        let shortest = [point(&self.shortest[0]), point(&self.shortest[1])];
        // The four cells around the origin stay in view, so that there is a lattice to see.
        let corners = [1.0, -1.0].map(|sign| moved(shortest[0], sign, shortest[1]));
        let neighbours = corners.into_iter().flat_map(|(x, y)| [(x, y), (-x, -y)]);
        let window = Window::around(neighbours.chain([first, second]).chain(former), 0.12);
        let mut figure = Figure::new(window, true);
        // The way of a reduction would run across the cell, so only one of the two is drawn.
        figure.items.extend(former.is_none().then_some(Item::Polygon(
            cell,
            Tone::Faint,
            Shade::Pale,
        )));
        figure.items.extend(points(shortest, window));
        if let Some((times, former)) = times.zip(former) {
            let away = if former.1 > second.1 { Place::Above } else { Place::Below };
            figure.items.push(Item::Label(former, say!("lll-before").toned(Tone::Faint), away));
            figure.fresh.push(Item::Path(vec![former, second], view.tones[0], Stroke::Dashed));
            let hops = if times.abs() <= MOST_HOPS { times.abs() as u8 } else { 0 };
            let hop = |count| moved(second, f64::from(count).copysign(times), first);
            figure
                .fresh
                .extend((1..=hops).map(|count| Item::Dot(hop(count), view.tones[1], Dot::Hollow)));
        }
        for (row, (tip, other)) in [(first, second), (second, first)].into_iter().enumerate() {
            let is_fresh = row == 1 && former.is_some();
            let layer = if is_fresh { &mut figure.fresh } else { &mut figure.items };
            layer.push(Item::Arrow(origin, tip, view.tones[row]));
            // Each label stands on the side that faces away from the other vector.
            let is_left = (other.0 * tip.1 - other.1 * tip.0) * tip.0 > 0.0;
            let place =
                if is_left || (tip.0 == 0.0 && tip.1 > 0.0) { Place::Above } else { Place::Below };
            layer.push(Item::Label(tip, indexed("b", row).toned(view.tones[row]).bold(), place));
        }
        let legend = |row: usize| {
            formula!("{} = {}", indexed("b", row), vector(&basis[row])).toned(view.tones[row])
        };
        let legends = [0, 1].map(legend);
        let lines = match Text::join(&legends, "   ") {
            line if line.width() <= WIDEST_LEGEND => vec![line],
            _ => legends.into(),
        };
        let rows = lines.len() as u16;
        Picture::Figure(figure).above(Picture::statement(lines), rows)
    }
}

fn moved(from: Point, times: f64, along: Point) -> Point {
    (from.0 + times * along.0, from.1 + times * along.1)
}

/// The lattice points around the window, unless they lie too close together.
fn points([u, v]: [Point; 2], window: Window) -> Vec<Item> {
    let Window { lower_left: low, upper_right: high } = window;
    let size = (high.0 - low.0).max(high.1 - low.1);
    let spacings = [u, v].map(|(x, y)| x.hypot(y) / size);
    if spacings[0] < LEAST_SPACING {
        return Vec::new();
    }
    let [along_u, along_v] = spacings.map(|spacing| (REACH / spacing).ceil() as i32);
    let dot = |i, j| moved(moved((0.0, 0.0), f64::from(i), u), f64::from(j), v);
    (-along_u..=along_u)
        .flat_map(|i| {
            (-along_v..=along_v).map(move |j| Item::Dot(dot(i, j), Tone::Plain, Dot::Small))
        })
        .collect()
}

pub fn in_space(view: &View) -> Picture {
    let current = match view.event {
        Some(&(Event::Reduce { row, .. } | Event::Keep { row, .. })) => Some(row),
        Some(&Event::Swap { row, .. }) => Some(row - 1),
        _ => None,
    };
    let cells = |(row, entries): (usize, &Vec<BigInt>)| {
        let cells = [indexed("b", row)].into_iter().chain(entries.iter().map(entry));
        cells.map(|cell| cell.toned(view.tones[row])).collect()
    };
    let rows = view.engine.basis().iter().enumerate().map(cells).collect();
    let chart_rows = (2 * view.tones.len() as u16 + 1).clamp(7, 9);
    matrix(rows, current).above(Picture::Bars(heights(view)), chart_rows)
}

/// On a logarithmic scale a swap takes from one bar just what it gives to the next.
fn heights(view: &View) -> Bars {
    let lengths = view.engine.lengths();
    let now: Vec<f64> = lengths.iter().map(fraction_log10).collect();
    let mut before = now.clone();
    if let Some(Event::Swap { row, length, .. }) = view.event {
        let shift = fraction_log10(length) - now[row - 1];
        before[row - 1] += shift;
        before[*row] -= shift;
    }
    // The bars start a little below the least length, which may be less than 1.
    let base = before.iter().copied().fold(0.0, f64::min) - 0.3;
    let bar = |(row, length): (usize, &BigRational)| {
        let label = formula!("|{}*|²", indexed("b", row));
        let bar = Bar::new(label, now[row] - base, brief(length), view.tones[row]);
        Bar { length_before: before[row] - base, ..bar }
    };
    Bars {
        bars: lengths.iter().enumerate().map(bar).collect(),
        full_length: before.iter().copied().fold(1.0, f64::max) - base,
        caption: say!("lll-heights"),
    }
}
