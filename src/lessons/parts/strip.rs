//! Rods laid end to end along a lane.

use num_traits::{One, ToPrimitive, Zero};

use crate::lessons::prelude::*;
use crate::scene::picture::{Lane, Lanes, Shade, Span};

/// More copies of a rod than this are drawn as one.
const DRAWN_COPIES: usize = 36;

/// A length in its colour.
#[derive(Clone, Copy)]
pub struct Rod<'a>(pub &'a BigInt, pub Tone);

impl ToText for Rod<'_> {
    fn text(&self) -> Text {
        self.0.toned(self.1)
    }
}

/// A lane on which the length `whole` reaches from 0 to 1.
pub struct Strip<'a> {
    whole: &'a BigInt,
    end: f64,
    fresh: bool,
    spans: Vec<Span>,
}

/// The count, if so many rods can be told apart.
pub fn drawable(count: &BigInt) -> Option<usize> {
    count.to_usize().filter(|&count| count <= DRAWN_COPIES)
}

impl<'a> Strip<'a> {
    pub fn new(whole: &'a BigInt) -> Self {
        Self { whole, end: 0.0, fresh: false, spans: Vec::new() }
    }

    /// Whether the rods that follow grow in with this step.
    pub fn fresh(self, fresh: bool) -> Self {
        Self { fresh, ..self }
    }

    pub fn copies(self, count: &BigInt, rod: Rod) -> Self {
        let Rod(length, tone) = rod;
        match drawable(count) {
            Some(count) => (0..count).fold(self, |strip, _| {
                let shade = Shade::alternating(strip.spans.len(), false);
                strip.span(length, length.text(), tone, shade)
            }),
            None => {
                self.span(&(count * length), formula!("{} · {}", count, length), tone, Shade::Deep)
            }
        }
    }

    pub fn one(self, rod: Rod) -> Self {
        self.copies(&BigInt::one(), rod)
    }

    /// The piece that the picture is about.
    pub fn bright(self, Rod(length, tone): Rod) -> Self {
        self.span(length, length.text(), tone, Shade::Bright)
    }

    fn span(mut self, length: &BigInt, label: Text, tone: Tone, shade: Shade) -> Self {
        if !length.is_zero() {
            let from = self.end;
            // The least share keeps a tiny rod from vanishing in the rounding.
            self.end += ratio(length, self.whole).max(1e-9);
            self.spans.push(Span::new(from, self.end, label, tone, shade).fresh(self.fresh));
        }
        self
    }

    pub fn lane(self, label: Text) -> Lane {
        Lane { label, spans: self.spans }
    }
}

/// The dividend above the copies of the divisor and the remainder.
pub fn division(dividend: Rod, quotient: &BigInt, divisor: Rod, remainder: Rod) -> Picture {
    let whole = Strip::new(dividend.0).one(dividend).lane(dividend.text());
    let parts = Strip::new(dividend.0).fresh(true).copies(quotient, divisor).bright(remainder);
    let label = formula!("{} · {} + {}", quotient.toned(Tone::Focus), divisor, remainder);
    Picture::Lanes(Lanes {
        range: (0.0, 1.0),
        lanes: vec![whole, parts.lane(label)],
        ..Lanes::default()
    })
}

/// A picture under a faint line that says what it shows.
pub fn titled(picture: Picture, caption: Text) -> Picture {
    Picture::Beside(vec![picture.captioned(caption, 1)])
}
