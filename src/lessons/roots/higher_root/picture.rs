//! The box seen from a corner. With more than three sides, the sides next to each other.

use super::problem::Problem;
use crate::lessons::parts::heron::{ROOT, X, Y};
use crate::lessons::prelude::*;
use crate::scene::picture::{Figure, Item, Lane, Lanes, Place, Point, Shade, Span, Tick, Window};
use crate::walkthrough::numbers::{fraction_ratio, raised};

/// How far a unit of depth leads to the right, and as far up.
const SLANT: f64 = 0.36;
/// Of more sides x, one lane stands for all.
const MOST_LANES: u32 = 4;
/// A box that is flatter than this is a line anyway.
const MOST_STRETCH: f64 = 1e6;
const BODY: Tone = Tone::Series(0);

/// The sides of a box of the given volume.
#[derive(Clone)]
pub struct Sides {
    pub x: BigRational,
    pub y: BigRational,
}

/// The corners of the front, the top and the right face.
fn faces(x: f64, y: f64) -> [Vec<Point>; 3] {
    let back = x * SLANT;
    [
        vec![(0.0, 0.0), (x, 0.0), (x, y), (0.0, y)],
        vec![(0.0, y), (x, y), (x + back, y + back), (back, y + back)],
        vec![(x, 0.0), (x + back, back), (x + back, y + back), (x, y)],
    ]
}

fn named(name: &str, side: &BigRational, tone: Tone) -> Text {
    let side = Written::decimal(side, 3);
    let name = Text::symbols(name);
    if side.text.width() <= 7 && (side.is_exact || side.text.to_string() != "0.000") {
        side.after(name)
    } else {
        name
    }
    .toned(tone)
    .bold()
}

pub fn of(problem: &Problem, sides: &Sides) -> Picture {
    if problem.degree != 3 {
        return side_by_side(problem, sides, None);
    }
    let root = problem.true_root();
    let [x, y] = [&sides.x, &sides.y].map(|side| fraction_ratio(side, &root).min(MOST_STRETCH));
    let back = x * SLANT;
    let mut figure = solid(x, y, BODY);
    figure.items.extend([
        Item::Label((x / 2.0, 0.0), named("x", &sides.x, X), Place::Below),
        Item::Label((0.0, y / 2.0), named("y", &sides.y, Y), Place::Right),
        Item::Label(
            (x + back / 2.0, back / 2.0),
            Text::symbols(" x").toned(X).bold(),
            Place::Right,
        ),
    ]);
    Picture::Figure(figure)
}

/// The cube that is wanted.
pub fn wanted(problem: &Problem) -> Picture {
    let root = problem.root(false).toned(ROOT);
    if problem.degree != 3 {
        let lane = Lane {
            label: root.clone(),
            spans: vec![Span::new(0.0, 1.0, Text::default(), ROOT, Shade::Solid)],
        };
        let mut lanes = vec![lane; problem.degree.min(MOST_LANES + 1) as usize];
        if problem.degree > MOST_LANES + 1 {
            lanes[MOST_LANES as usize - 1] =
                Lane { label: Text::symbols("…"), spans: Vec::new() };
        }
        return Picture::Lanes(Lanes { range: (0.0, 1.0), lanes, ..Lanes::default() });
    }
    let mut figure = solid(1.0, 1.0, ROOT);
    figure.items.push(Item::Label((0.5, 0.0), root.bold(), Place::Below));
    Picture::Figure(figure)
}

/// In units of the root. The window always has room for the cube, so that the scale stays.
fn solid(x: f64, y: f64, tone: Tone) -> Figure {
    let corners = [faces(x, y), faces(1.2, 1.0)].concat().concat();
    let mut figure = Figure::new(Window::around(corners, 0.14), true);
    let shaded = faces(x, y).into_iter().zip([Shade::Deep, Shade::Bright, Shade::Solid]);
    figure.items.extend(shaded.map(|(face, shade)| Item::Polygon(face, tone, shade)));
    figure
}

/// All the sides from one starting line, with the root or else their mean marked.
pub fn side_by_side(problem: &Problem, sides: &Sides, mean: Option<&BigRational>) -> Picture {
    let longest = (&sides.x).max(&sides.y);
    let place = |side: &BigRational| fraction_ratio(side, longest);
    let lane = |label: Text, side, tone| Lane {
        label: label.toned(tone),
        spans: vec![Span::new(0.0, place(side), Text::default(), tone, Shade::Deep)],
    };
    let mut lanes = match problem.degree - 1 {
        count @ ..=MOST_LANES => vec![lane(Text::symbols("x"), &sides.x, X); count as usize],
        count => vec![lane(say!("higher-root-sides", count), &sides.x, X)],
    };
    lanes.push(lane(Text::symbols("y"), &sides.y, Y));
    let marked = match mean {
        Some(mean) => Tick::new(place(mean), say!("higher-root-mean-mark"), X),
        None => Tick::new(
            place(&problem.true_root()),
            raised(problem.degree) + Text::symbols("√a"),
            ROOT,
        ),
    };
    let ticks = vec![marked.with_guide(), Tick::new(0.0, 0.text(), Tone::Faint)];
    Picture::Lanes(Lanes { range: (0.0, 1.0), lanes, ticks, gap: None })
}
