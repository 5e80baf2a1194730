//! A clock face with the jumps on it.

use std::f64::consts::TAU;

use num_traits::ToPrimitive;

use crate::engine::inverse::SMALL_CLOCK;
use crate::lessons::prelude::*;
use crate::scene::picture::{Dot, Figure, Item, Place, Point, Shade, Window};

/// The numbers stand on a circle of this radius, around the places on the unit circle.
const NUMBERS: f64 = 1.27;
const RIM: f64 = 1.1;
/// A jump is a band along the rim, from this radius outwards.
const TRACK: f64 = 0.72;
/// The corners of the polygons that stand for the face and for a band.
const CORNERS: u8 = 48;

pub struct Clock<'a> {
    places: &'a BigInt,
    figure: Figure,
    /// In the order of their claim to the room.
    marks: Vec<(BigInt, Tone, Dot)>,
}

fn at(turn: f64, radius: f64) -> Point {
    let (sine, cosine) = (turn * TAU).sin_cos();
    (radius * sine, radius * cosine)
}

fn arc(start: f64, turn: f64, radius: f64) -> impl DoubleEndedIterator<Item = Point> {
    (0..=CORNERS)
        .map(move |corner| at(start + turn * f64::from(corner) / f64::from(CORNERS), radius))
}

impl<'a> Clock<'a> {
    pub fn new(places: &'a BigInt) -> Self {
        let window = Window { lower_left: (-1.4, -1.3), upper_right: (1.4, 1.3) };
        let mut figure = Figure::new(window, true);
        figure.items.push(Item::Polygon(arc(0.0, 1.0, RIM).collect(), Tone::Faint, Shade::Pale));
        Self { places, figure, marks: Vec::new() }
    }

    /// The first mark on a place stays.
    pub fn mark(&mut self, place: &BigInt, tone: Tone, dot: Dot) {
        let place = place % self.places;
        if self.marks.iter().all(|(marked, ..)| *marked != place) {
            self.marks.push((place, tone, dot));
        }
    }

    /// A band along the rim from one place, so many places clockwise.
    pub fn sweep(&mut self, from: &BigInt, length: &BigInt, tone: Tone) {
        let start = ratio(from, self.places);
        let turn = ratio(length, self.places);
        let band = arc(start, turn, RIM).chain(arc(start, turn, TRACK).rev());
        self.figure.items.push(Item::Polygon(band.collect(), tone, Shade::Deep));
    }

    /// The clock with a few words at its centre.
    pub fn picture(mut self, centre: [Text; 2]) -> Picture {
        let small = self.places.to_u8().filter(|&places| places <= SMALL_CLOCK);
        (0..small.unwrap_or(0)).for_each(|place| self.mark(&place.into(), Tone::Faint, Dot::Small));
        let items = &mut self.figure.items;
        let turn = |place: &BigInt| ratio(place, self.places);
        items.extend(
            self.marks
                .iter()
                .rev()
                .map(|(place, tone, dot)| Item::Dot(at(turn(place), 1.0), *tone, *dot)),
        );
        for (place, tone, _) in &self.marks {
            items.push(Item::Label(at(turn(place), NUMBERS), place.toned(*tone), Place::On));
        }
        let [upper, lower] = centre;
        items.extend([
            Item::Label((0.0, 0.0), upper, Place::Above),
            Item::Label((0.0, 0.0), lower, Place::On),
        ]);
        Picture::Figure(self.figure)
    }
}
