//! The error as the part of a square that b·x does not cover, and the digits that are gained.

use num_traits::Zero;

use super::decimals;
use crate::engine::reciprocal::Decimal;
use crate::lessons::prelude::*;
use crate::math::log10;
use crate::scene::picture::{Bar, Bars, Figure, Item, Place, Point, Shade, Window};
use crate::walkthrough::numbers::lowered;

pub const COVERED: Tone = Tone::Series(0);
pub const GAINED: Tone = Tone::Focus;
/// So many of the latest estimates have a bar.
const BARS: usize = 5;
/// A zoom starts from at most this far out.
const WIDEST_ZOOM: f64 = 6.0;
/// A smaller corner is drawn this large, so that it can be found.
const LEAST_SIDE: f64 = 0.004;

/// `errors` are those of the estimates so far.
pub fn of(errors: &[Decimal]) -> Picture {
    square(errors).above(bars(errors), BARS as u16 + 1)
}

fn size(error: &Decimal) -> f64 {
    10_f64.powf(log10(&error.scaled) - f64::from(error.places))
}

fn rectangle((left, bottom): Point, (right, top): Point, tone: Tone, shade: Shade) -> Item {
    Item::Polygon(vec![(left, bottom), (right, bottom), (right, top), (left, top)], tone, shade)
}

fn window(width: f64) -> Window {
    Window { lower_left: (0.95 - width * 1.1, 1.0 - width * 1.15), upper_right: (1.25, 1.02) }
}

/// The first error is a strip of the unit square. Each later one is a square, whose side is the
/// error before it, in the corner of the gap before. From the third on, the view is of that gap.
pub fn square(errors: &[Decimal]) -> Picture {
    let mut figure = Figure::new(window(1.0), true);
    let corner = (1.0, 1.0);
    let mut caption = say!("reciprocal-whole");
    match errors {
        [] => figure.items.push(rectangle((0.0, 0.0), corner, Tone::Faint, Shade::Pale)),
        [first] => {
            let edge = 1.0 - size(first);
            figure.items.push(rectangle((edge, 0.0), corner, Tone::Bad, Shade::Deep));
            figure.fresh.push(rectangle((0.0, 0.0), (edge, 1.0), COVERED, Shade::Solid));
            figure.fresh.push(Item::Label((edge / 2.0, 0.5), Text::symbols("b·x"), Place::On));
        }
        [first, _] => {
            let edge = 1.0 - size(first);
            figure.items.push(rectangle((0.0, 0.0), (edge, 1.0), COVERED, Shade::Solid));
            figure.items.push(rectangle((edge, 0.0), corner, Tone::Bad, Shade::Deep));
            figure.fresh.push(rectangle((edge, 0.0), (1.0, edge), GAINED, Shade::Solid));
        }
        [.., gap, _, _] => {
            caption = say!("reciprocal-zoomed", side = decimals::error(gap));
            let edge = 1.0 - size(gap).max(LEAST_SIDE);
            figure.window_before = Some(window(size(gap).recip().min(WIDEST_ZOOM)));
            figure.items.push(rectangle(
                (-WIDEST_ZOOM, -WIDEST_ZOOM),
                corner,
                COVERED,
                Shade::Solid,
            ));
            figure.items.push(rectangle((0.0, 0.0), corner, Tone::Bad, Shade::Deep));
            figure.fresh.push(rectangle((0.0, 0.0), (edge, 1.0), GAINED, Shade::Solid));
            figure.fresh.push(rectangle((edge, 0.0), (1.0, edge), GAINED, Shade::Solid));
        }
    }
    if errors.last().is_some_and(|error| !error.scaled.is_zero()) {
        let name = Text::symbols("← e").toned(Tone::Bad);
        figure.fresh.push(Item::Label(
            (1.01, if errors.len() == 1 { 0.5 } else { 0.98 }),
            name,
            Place::Right,
        ));
    }
    Picture::Beside(vec![Picture::Figure(figure).captioned(caption, 1)])
}

pub fn bars(errors: &[Decimal]) -> Picture {
    let bar = |(pass, error): (usize, &Decimal)| {
        let label = Text::symbols("e") + lowered(pass);
        let zeros = error.zeros();
        let is_new = pass + 1 == errors.len();
        let tone = if is_new { GAINED } else { COVERED };
        let length_before = if is_new { 0.0 } else { zeros.into() };
        Bar { length_before, ..Bar::new(label, zeros.into(), zeros.text(), tone) }
    };
    let shown = errors.iter().enumerate().skip(errors.len().saturating_sub(BARS));
    let bars = shown.filter(|(_, error)| !error.scaled.is_zero()).map(bar).collect();
    let most = errors.last().map_or(0, Decimal::zeros).next_power_of_two().max(8);
    Picture::Bars(Bars { bars, full_length: most.into(), caption: say!("reciprocal-zeros") })
}
