//! The circle of radius √n on the grid of whole numbers: each point of the grid on it gives two squares.

use std::f64::consts::FRAC_PI_2;

use num_traits::{Signed, ToPrimitive};

use crate::lessons::prelude::*;
use crate::math::rings::Gaussian;
use crate::scene::picture::{Dot, Figure, Item, Place, Shade, Stroke, Window};

/// The grid of a larger circle is finer than the screen.
const MOST_WITH_GRID: u32 = 49;
const ARC_PARTS: u32 = 48;

/// A quarter of the circle, with the right triangle of a point on it.
pub fn draw(number: &BigInt, point: Option<&Gaussian>) -> Picture {
    let small = number.to_u32().filter(|&number| number <= MOST_WITH_GRID);
    // A large circle is drawn in units of its radius.
    let (unit, radius) =
        small.map_or_else(|| (number.sqrt(), 1.0), |number| (1.into(), f64::from(number).sqrt()));
    let reach = radius.ceil().max(1.0);
    let mut figure = Figure::new(Window::around([(0.0, 0.0), (reach, reach)], 0.1), true);
    let legs = point.map(|point| [point.a.abs(), point.b.abs()]);
    let corner = legs.as_ref().map(|[a, b]| (ratio(a, &unit), ratio(b, &unit)));
    figure.items.extend(
        corner.map(|(x, y)| {
            Item::Polygon(vec![(0.0, 0.0), (x, 0.0), (x, y)], Tone::Good, Shade::Deep)
        }),
    );

    let angles = (0..=ARC_PARTS).map(|part| FRAC_PI_2 * f64::from(part) / f64::from(ARC_PARTS));
    let arc = angles.map(|angle| (radius * angle.cos(), radius * angle.sin()));
    figure.items.push(Item::Path(arc.collect(), Tone::Series(0), Stroke::Thick));
    if small.is_some() {
        let steps = || (0..=reach as u32).map(f64::from);
        figure.items.extend(
            steps().flat_map(|x| steps().map(move |y| Item::Dot((x, y), Tone::Plain, Dot::Small))),
        );
    }
    if let (Some([a, b]), Some((x, y))) = (legs, corner) {
        figure.fresh.extend([
            Item::Dot((x, y), Tone::Good, Dot::Full),
            Item::Label((x / 2.0, 0.0), a.toned(Tone::Good), Place::Below),
            Item::Label((x, y / 2.0), b.toned(Tone::Good), Place::Right),
        ]);
    }
    let caption = say!("two-squares-circle", n = number.toned(Tone::Series(0)));
    Picture::Beside(vec![Picture::Figure(figure).captioned(caption, 1)])
}
