//! Two vectors on their lattice, with the shadow of the second on the first.

use std::sync::Arc;

use num_traits::{One, Signed};

use crate::engine::lll::Lll;
use crate::lessons::parts::axes::{self, Scale};
use crate::lessons::parts::matrices::{indexed, vector};
use crate::lessons::parts::shadows::Basis;
use crate::lessons::prelude::*;
use crate::scene::picture::{Dot, Figure, Item, Place, Point, Shade, Stroke, Window, along};

/// Lattice points that are closer than this share of the window would only be a blur.
const LEAST_SPACING: f64 = 1.0 / 16.0;
/// The window widens to fill its room, so points are drawn up to this many windows from the origin.
const REACH: f64 = 2.0;
/// More of the way along the earlier vector than this is drawn without its single steps.
const MOST_HOPS: f64 = 12.0;
/// Up to this width both vectors are written in one row, which leaves the drawing more room.
const WIDEST_LEGEND: usize = 36;
const ORIGIN: Point = (0.0, 0.0);

/// A lattice of two vectors with two coordinates.
pub struct Plane {
    /// The area of a cell, which every basis shares.
    pub area: BigInt,
    /// Its shortest basis, from which the points near the origin are few steps away.
    shortest: Vec<Vec<BigInt>>,
}

/// What is drawn besides the lattice and the two vectors.
#[derive(Clone, Copy)]
pub enum Detail<'a> {
    Cell,
    Shadow,
    /// The second vector has just lost so many of the first.
    Reduction(&'a BigInt),
}

impl Plane {
    pub fn of(basis: &[Vec<BigInt>]) -> Option<Self> {
        let [a, b] = basis else { return None };
        let ([ax, ay], [bx, by]) = (&a[..], &b[..]) else { return None };
        let shortest = Lll::new(basis.to_vec(), BigRational::one()).ok()?.finish();
        Some(Self { area: (ax * by - ay * bx).abs(), shortest })
    }

    /// `bases` are those after the last three steps, so that the view can zoom from the one before.
    pub fn picture(&self, bases: [&Basis; 3], tones: &[Tone], detail: Detail) -> Picture {
        let [oldest, before, basis] = bases;
        // Coordinates are shares of the largest entry, so that floats hold vectors of any length.
        let unit =
            before.iter().flat_map(|row| row.iter()).map(Signed::abs).max().expect("an entry");
        let point = |vector: &[BigInt]| (ratio(&vector[0], &unit), ratio(&vector[1], &unit));
        let tips = |basis: &[Arc<[BigInt]>]| [point(&basis[0]), point(&basis[1])];
        let shortest @ [u, v] = [point(&self.shortest[0]), point(&self.shortest[1])];
        // Some points on every side of the origin stay in view, so that there is a lattice to see.
        let neighbours = [u, v, (-u.0, -u.1), (-v.0, -v.1)];
        let window = |one: &Basis, other: &Basis| {
            Window::around([&neighbours[..], &tips(one), &tips(other)].concat(), 0.12)
        };

        let mut figure = Figure::new(window(before, basis), true);
        figure.window_before = Some(window(oldest, before));
        let scale = Scale::whole(&BigInt::ZERO, &unit);
        figure.axes = Some(axes::of(figure.window, ["x", "y"], &[scale.clone(), scale]));
        let [first, second] = tips(basis);
        if let Detail::Cell = detail {
            let cell = vec![ORIGIN, first, moved(first, 1.0, second), second];
            figure.items.push(Item::Polygon(cell, Tone::Faint, Shade::Pale));
        }
        figure.items.extend(points(shortest, figure.window));
        match detail {
            Detail::Cell => {}
            Detail::Shadow => figure.items.extend(shadow(second, first)),
            Detail::Reduction(times) => {
                let times = ratio(times, &BigInt::one());
                let former = moved(second, times, first);
                figure.items.extend(shadow(former, first));
                figure.fresh.extend(way(former, second, times, tones));
            }
        }
        figure.items.extend(arrows([first, second], tones));
        let legend = legend(basis, tones);
        let rows = legend.len() as u16;
        Picture::Figure(figure).above(Picture::statement(legend), rows)
    }
}

fn arrows([first, second]: [Point; 2], tones: &[Tone]) -> Vec<Item> {
    let arrow = |(row, (tip, other)): (usize, (Point, Point))| {
        // Each label stands on the side that faces away from the other vector.
        let is_left = (other.0 * tip.1 - other.1 * tip.0) * tip.0 > 0.0;
        let place =
            if is_left || (tip.0 == 0.0 && tip.1 > 0.0) { Place::Above } else { Place::Below };
        [
            Item::Arrow(ORIGIN, tip, tones[row]),
            Item::Label(tip, indexed("b", row).toned(tones[row]).bold(), place),
        ]
    };
    [(first, second), (second, first)].into_iter().enumerate().flat_map(arrow).collect()
}

/// The perpendicular from `tip` to the line of `along`, and its foot.
fn shadow(tip: Point, along: Point) -> [Item; 4] {
    let length = along.0.hypot(along.1);
    let direction = (along.0 / length, along.1 / length);
    let foot = moved(ORIGIN, tip.0 * direction.0 + tip.1 * direction.1, direction);
    let side = if tip.1 > foot.1 { Place::Below } else { Place::Above };
    [
        Item::Path(vec![ORIGIN, foot], Tone::Faint, Stroke::Thin),
        Item::Path(vec![tip, foot], Tone::Focus, Stroke::Thin),
        Item::Dot(foot, Tone::Focus, Dot::Cross),
        Item::Label(foot, formula!("μ·b₁").toned(Tone::Focus), side),
    ]
}

/// From where the second vector was to where it is, one copy of the first at a time.
fn way(former: Point, now: Point, times: f64, tones: &[Tone]) -> Vec<Item> {
    let away = if former.1 > now.1 { Place::Above } else { Place::Below };
    let hops = if times.abs() <= MOST_HOPS { times.abs() as u8 } else { 1 };
    let hop = |count| {
        Item::Dot(along(former, now, f64::from(count) / f64::from(hops)), tones[1], Dot::Hollow)
    };
    let mut items = vec![
        Item::Path(vec![former, now], tones[0], Stroke::Dashed),
        Item::Label(former, say!("lll-before").toned(Tone::Faint), away),
    ];
    items.extend((0..hops).map(hop));
    items
}

fn legend(basis: &Basis, tones: &[Tone]) -> Vec<Text> {
    let each = [0, 1]
        .map(|row| formula!("{} = {}", indexed("b", row), vector(&basis[row])).toned(tones[row]));
    match Text::join(&each, "   ") {
        line if line.width() <= WIDEST_LEGEND => vec![line],
        _ => each.into(),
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
