//! The rectangle, and below it the interval that closes in on the root.

use crate::engine::heron::Side;
use crate::lessons::parts::heron::{ROOT, X, Y, digits};
use crate::lessons::prelude::*;
use crate::math::{big, fraction_log10, with_point};
use crate::scene::picture::{Lane, Lanes, Rectangle, Shade, Span, Tick};
use crate::walkthrough::numbers::{fraction_ratio, lowered, rounded};

/// The ends of the number line get no more decimals than this.
const MOST_DECIMALS: u32 = 12;
/// Sides closer than this share of the line get one mark.
const INDISTINCT: f64 = 0.04;
pub const LINE_ROWS: u16 = 4;

/// A rectangle of the wanted area.
#[derive(Clone)]
pub struct Sides {
    /// The iteration that made it.
    pub index: u64,
    pub x: Side,
    pub y: Side,
}

impl Sides {
    pub fn name(&self, letter: &str) -> Text {
        Text::symbols(letter) + lowered(self.index)
    }

    /// Width and height in units of the root, which is `√(x·y)`.
    pub fn shape(&self) -> (f64, f64) {
        let width = fraction_ratio(self.x.value(), self.y.value()).sqrt();
        (width, width.recip())
    }

    /// What must fit for a whole run from here: this rectangle, the next one, and the square.
    pub fn stage(&self) -> Vec<(f64, f64)> {
        let (width, height) = self.shape();
        let mean = (width + height) / 2.0;
        vec![(width, height), (mean, mean.recip()), (1.0, 1.0)]
    }

    /// At rest, with its area.
    pub fn rectangle(&self, area: &BigRational, stage: &[(f64, f64)]) -> Rectangle {
        Rectangle {
            sides: self.shape(),
            sides_before: self.shape(),
            stage: stage.to_vec(),
            outline: None,
            width_label: digits::label(self.name("x"), &self.x).toned(X).bold(),
            height_label: digits::label(self.name("y"), &self.y).toned(Y).bold(),
            area_label: say!("heron-area", area = digits::area(area)),
            tone: Tone::Series(0),
        }
    }
}

/// The square that is wanted.
pub fn wanted(first: &Sides, area: &BigRational, root: Text) -> Rectangle {
    let side = root.toned(ROOT);
    Rectangle {
        sides: (1.0, 1.0),
        sides_before: (1.0, 1.0),
        width_label: side.clone(),
        height_label: side,
        tone: ROOT,
        ..first.rectangle(area, &first.stage())
    }
}

/// The sides `now` on the line between the sides `before`. Without `y_known`, x alone is new.
pub fn interval(
    before: &Sides,
    now: &Sides,
    y_known: bool,
    area: &BigRational,
    root: Text,
) -> Picture {
    let gap = fraction_log10(&before.x.distance(&before.y));
    let decimals = if gap.is_finite() { (1.0 - gap).ceil().max(0.0) as u32 } else { 0 };
    let scaled = |value: &BigRational| rounded(value, decimals + 3);
    let one_end = scaled(before.x.value());
    let other_end = scaled(before.y.value());
    let low = one_end.clone().min(other_end.clone());
    let high = one_end.max(other_end);
    let place =
        |value: &BigInt| if low == high { 0.5 } else { ratio(&(value - &low), &(&high - &low)) };
    let x = place(&scaled(now.x.value()));
    let y = place(&scaled(now.y.value()));
    let root = if root.width() <= 5 { root } else { Text::symbols("√a") }.toned(ROOT);

    let mut ticks = Vec::new();
    if y_known && (x - y).abs() < INDISTINCT {
        ticks.push(Tick::new(
            x,
            formula!("{} ≈ {} ≈ {}", now.name("y").toned(Y), root, now.name("x")),
            X,
        ));
    } else {
        ticks.push(Tick::new(x, now.name("x"), X));
        ticks.extend(y_known.then(|| Tick::new(y, now.name("y"), Y)));
        ticks.push(Tick::new(place(&big::root_digits(area, decimals + 3)), root, ROOT));
    }
    for (end, at) in [(&low, 0.0), (&high, 1.0)] {
        let written =
            with_point(&rounded(&BigRational::new_raw(end.clone(), 1000.into()), 0), decimals);
        let label = if decimals <= MOST_DECIMALS {
            Text::number(&written)
        } else {
            formula!("…{}", Text::number(&written[written.len() - 6..]))
        };
        ticks.push(Tick::new(at, label, Tone::Plain));
    }
    let span =
        Span::new(x, if y_known { y } else { x }, Text::default(), Tone::Series(0), Shade::Solid);
    let label = if before.index > 0 { say!("zoom").toned(Tone::Faint) } else { Text::default() };
    Picture::Lanes(Lanes {
        range: (0.0, 1.0),
        lanes: vec![Lane { label, spans: vec![span.fresh(true)] }],
        ticks,
        gap: None,
    })
}
