//! A clock face with the jumps on it.

use std::f64::consts::TAU;

use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::engine::inverse::SMALL_CLOCK;
use crate::lessons::prelude::*;
use crate::scene::picture::{Dot, Figure, Item, Place, Point, Shade, Window};

pub const STRIDE: Tone = Tone::Series(0);
const LANDING: Tone = Tone::Series(1);

/// The numbers stand on a circle of this radius, around the places on the unit circle.
const NUMBERS: f64 = 1.27;
const RIM: f64 = 1.1;
/// A jump is a band along the rim, from this radius outwards.
const TRACK: f64 = 0.68;
/// The arrowhead of a jump lies on the band, inside the places.
const ARROW: f64 = 0.78;
/// The corners of the polygons that stand for the face and for a band.
const CORNERS: u8 = 96;

pub fn landing_tone(position: &BigInt) -> Tone {
    if position.is_one() { Tone::Good } else { LANDING }
}

pub struct Clock<'a> {
    stride: &'a BigInt,
    places: &'a BigInt,
    /// The place that is wanted, and the name of the count of jumps.
    target: BigInt,
    unknown: char,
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
    pub fn new(stride: &'a BigInt, places: &'a BigInt) -> Self {
        let window = Window { lower_left: (-1.4, -1.3), upper_right: (1.4, 1.3) };
        let mut figure = Figure::new(window, true);
        figure.items.push(Item::Polygon(arc(0.0, 1.0, RIM).collect(), Tone::Faint, Shade::Pale));
        Self { stride, places, target: BigInt::one(), unknown: 'k', figure, marks: Vec::new() }
    }

    pub fn aiming_at(self, target: &BigInt, unknown: char) -> Self {
        Self { target: target.mod_floor(self.places), unknown, ..self }
    }

    fn tone(&self, position: &BigInt) -> Tone {
        if *position == self.target { Tone::Good } else { LANDING }
    }

    /// The first mark on a place stays.
    fn mark(&mut self, place: &BigInt, tone: Tone, dot: Dot) {
        let place = place.mod_floor(self.places);
        if self.marks.iter().all(|(marked, ..)| *marked != place) {
            self.marks.push((place, tone, dot));
        }
    }

    /// A band with an arrowhead, which ends at a place. A negative length runs anticlockwise.
    fn sweep(&mut self, to: &BigInt, length: &BigInt) {
        let end = ratio(to, self.places);
        let turn = ratio(length, self.places);
        let band = arc(end, -turn, RIM).chain(arc(end, -turn, TRACK).rev());
        let tail = at(end - turn.clamp(-0.04, 0.04), ARROW);
        self.figure.items.push(Item::Polygon(band.collect(), STRIDE, Shade::Deep));
        self.figure.items.push(Item::Arrow(tail, at(end, ARROW), Tone::Focus));
    }

    /// Before the first jump.
    pub fn at_start(mut self) -> Picture {
        self.mark(&self.target.clone(), Tone::Good, Dot::Hollow);
        self.mark(&BigInt::ZERO, Tone::Plain, Dot::Full);
        let wanted = formula!(
            "{} · {} ≡ {}",
            Text::symbols(self.unknown),
            self.stride.toned(STRIDE),
            self.target.toned(Tone::Good)
        );
        let modulus = formula!("mod {}", self.places).toned(Tone::Faint);
        self.picture([wanted, modulus])
    }

    /// The landings of so many jumps, and the last of them as a band.
    pub fn after(mut self, count: &BigInt) -> Picture {
        let position = (count * self.stride).mod_floor(self.places);
        let jump = self.stride * count.signum();
        if !jump.is_zero() {
            self.sweep(&position, &jump);
        }
        self.mark(&position, self.tone(&position), Dot::Full);
        self.mark(&self.target.clone(), Tone::Good, Dot::Hollow);
        let passed = count.abs().to_u8().filter(|&count| count <= SMALL_CLOCK);
        for earlier in 0..passed.unwrap_or(1) {
            self.mark(&(&jump * earlier), Tone::Plain, Dot::Full);
        }
        let k = count.toned(Tone::Focus);
        let r = position.toned(self.tone(&position));
        let landing = formula!("{} · {} ≡ {}", k, self.stride.toned(STRIDE), r);
        let below = if count.is_negative() {
            say!("inverse-backwards")
        } else {
            formula!("mod {}", self.places)
        };
        self.picture([landing, below.toned(Tone::Faint)])
    }

    /// All the places that jumps can reach, which are the multiples of the gcd.
    pub fn reach(mut self, gcd: &BigInt) -> Picture {
        let is_reached = self.target.is_multiple_of(gcd);
        let (tone, dot) =
            if is_reached { (Tone::Good, Dot::Full) } else { (Tone::Bad, Dot::Cross) };
        self.mark(&self.target.clone(), tone, dot);
        let corners = (self.places / gcd).to_u8().filter(|&corners| corners <= SMALL_CLOCK);
        (0..corners.unwrap_or(1)).for_each(|corner| self.mark(&(gcd * corner), LANDING, Dot::Full));
        if gcd.is_one() {
            return self.picture([say!("clock-every-place"), say!("clock-is-reached")]);
        }
        self.picture([say!("inverse-only"), say!("inverse-multiples", gcd = gcd.toned(tone))])
    }

    /// The clock with a few words at its centre.
    fn picture(mut self, centre: [Text; 2]) -> Picture {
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
