//! The circle of radius √n on the grid of whole numbers: each point of the grid on it gives two squares.

use std::f64::consts::FRAC_PI_2;

use num_traits::{Signed, ToPrimitive};

use crate::lessons::parts::axes::{self, Scale};
use crate::lessons::parts::rings::notation::Notation;
use crate::lessons::parts::strip::titled;
use crate::lessons::prelude::*;
use crate::math::rings::Gaussian;
use crate::scene::picture::{Dot, Figure, Item, Place, Shade, Stroke, Window};

/// The grid of a larger circle is finer than the screen.
const MOST_WITH_GRID: u32 = 100;
const ARC_PARTS: u32 = 48;

/// `13 = 3² + 2²`.
pub fn as_squares(a: &BigInt, b: &BigInt) -> Text {
    formula!("{} = {}² + {}²", a * a + b * b, a.abs().toned(Tone::Good), b.abs().toned(Tone::Good))
}

/// The quarter of the circle on which the first point lies, with that point's right triangle.
/// Further points are turned into that quarter.
pub fn draw(number: &BigInt, points: &[Gaussian]) -> Picture {
    let small = number.to_u32().filter(|&number| number <= MOST_WITH_GRID);
    // A large circle is drawn in units of its radius.
    let unit = if small.is_some() { BigInt::ONE } else { number.sqrt() };
    let radius = ratio(number, &(&unit * &unit)).sqrt();
    let reach = small.map_or(radius, |_| radius.ceil().max(1.0));
    let sign = |part: &BigInt| if part.is_negative() { -1 } else { 1 };
    let [across, up] = points.first().map_or([1, 1], |first| [sign(&first.a), sign(&first.b)]);
    let turned = |x: f64, y: f64| (x * f64::from(across), y * f64::from(up));
    let place = |point: &Gaussian| (ratio(&point.a, &unit), ratio(&point.b, &unit));

    let mut figure = Figure::new(Window::around([(0.0, 0.0), turned(reach, reach)], 0.08), true);
    figure.axes = Some(axes::of(
        figure.window,
        ["a", "b"],
        &[0, 1].map(|_| Scale::whole(&BigInt::ZERO, &unit)),
    ));
    let triangle =
        |(x, y)| Item::Polygon(vec![(0.0, 0.0), (x, 0.0), (x, y)], Tone::Good, Shade::Deep);
    figure.items.extend(points.first().map(place).map(triangle));
    let angles = (0..=ARC_PARTS).map(|part| FRAC_PI_2 * f64::from(part) / f64::from(ARC_PARTS));
    let arc = angles.map(|angle| turned(radius * angle.cos(), radius * angle.sin()));
    figure.items.push(Item::Path(arc.collect(), Tone::Series(0), Stroke::Thick));
    let steps = || (1..=small.map_or(0, |_| reach as u32)).map(f64::from);
    let grid = steps().flat_map(|x| steps().map(move |y| (x, y)));
    figure.items.extend(grid.map(|(x, y)| Item::Dot(turned(x, y), Tone::Plain, Dot::Small)));
    for (index, point) in points.iter().enumerate() {
        let point = Gaussian::new(point.a.abs() * across, point.b.abs() * up);
        let tone = if index == 0 { Tone::Good } else { Tone::Focus };
        let side = if across > 0 { Place::Right } else { Place::Left };
        let label = Item::Label(place(&point), point.brief().toned(tone), side);
        figure.fresh.extend([Item::Dot(place(&point), tone, Dot::Full), label]);
    }
    titled(Picture::Figure(figure), say!("two-squares-circle", n = number.toned(Tone::Series(0))))
}
