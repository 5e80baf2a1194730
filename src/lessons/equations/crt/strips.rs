//! Congruences as strips over one stretch of the number line, with a mark at each number that fits.

use num_integer::Integer;

use crate::engine::crt::Congruence;
use crate::lessons::prelude::*;
use crate::scene::picture::{Lane, Lanes, Shade, Span, Tick};

/// The densest strip has no more marks than this.
const MOST_MARKS: u8 = 19;
/// A stretch of this many numbers is always clear, however dense the marks.
const CLEAR_STRETCH: u8 = 30;
/// The least width of a mark, as a share of the stretch.
const THINNEST: f64 = 0.004;

pub struct Strips {
    start: BigInt,
    length: BigInt,
    numbered: bool,
    picture: Lanes,
}

impl Strips {
    /// As much of the numbers below `wanted` as is clear for this modulus, with `focus` among them.
    pub fn new(wanted: &BigInt, least_modulus: &BigInt, focus: &BigInt) -> Self {
        let length = wanted.clone().min(least_modulus * MOST_MARKS).max(CLEAR_STRETCH.into());
        let start = if *focus < length { BigInt::ZERO } else { focus - &length / 2 };
        Self {
            start,
            length,
            numbered: false,
            picture: Lanes { range: (0.0, 1.0), ..Lanes::default() },
        }
    }

    fn place(&self, number: &BigInt) -> f64 {
        ratio(&(number - &self.start), &self.length)
    }

    /// The numbers in view that satisfy the congruence.
    pub fn fitting(&self, congruence: &Congruence) -> Vec<BigInt> {
        let modulus = congruence.modulus();
        let end = &self.start + &self.length;
        let first = &self.start + (congruence.remainder() - &self.start).mod_floor(modulus);
        std::iter::successors(Some(first), |number| Some(number + modulus))
            .take_while(|number| *number < end)
            .collect()
    }

    /// Writes its number into each mark of the strips that follow, where there is room.
    pub fn numbered(self) -> Self {
        Self { numbered: true, ..self }
    }

    /// Adds a strip, on which the mark at `lit` stands out.
    pub fn strip(&mut self, congruence: &Congruence, tone: Tone, lit: Option<&BigInt>) {
        let width = ratio(&1.into(), &self.length).max(THINNEST);
        let mark = |number: BigInt| {
            let shade = if lit == Some(&number) { Shade::Bright } else { Shade::Solid };
            let from = self.place(&number);
            let label = if self.numbered { number.text() } else { Text::default() };
            Span::new(from, from + width, label, tone, shade)
        };
        let ground = Span::new(0.0, 1.0, Text::default(), Tone::Faint, Shade::Pale);
        let spans =
            [ground].into_iter().chain(self.fitting(congruence).into_iter().map(mark)).collect();
        let label = formula!("{} mod {}", congruence.remainder(), congruence.modulus()).toned(tone);
        self.picture.lanes.push(Lane { label, spans });
    }

    /// Names a number under the strips, once. With any tone but faint a line runs up from it.
    pub fn name(&mut self, number: &BigInt, tone: Tone) {
        let tick = Tick::new(self.place(number), number.text(), tone);
        if self.picture.ticks.iter().all(|earlier| earlier.label != tick.label) {
            self.picture.ticks.push(if tone == Tone::Faint { tick } else { tick.with_guide() });
        }
    }

    pub fn picture(mut self) -> Picture {
        self.name(&self.start.clone(), Tone::Faint);
        Picture::Lanes(self.picture)
    }
}
