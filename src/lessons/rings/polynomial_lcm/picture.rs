//! Polynomials as rods whose length is the degree, so that a product is its factors end to end.

use crate::lessons::parts::rings::member::Member;
use crate::lessons::parts::rings::notation::factor;
use crate::lessons::prelude::*;
use crate::scene::picture::{Lane, Lanes, Shade, Span};

pub const OWN: Tone = Tone::Series(0);
pub const SHARED: Tone = Tone::Series(1);
pub const MISSING: Tone = Tone::Focus;

/// `a = own · gcd` and `b = gcd · missing`.
#[derive(Clone)]
pub struct Pair<R> {
    pub a: R,
    pub b: R,
    pub own: R,
    pub gcd: R,
    pub missing: R,
}

/// How much of the pair's factors is known.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Known {
    Nothing,
    Gcd,
    Missing,
    Product,
}

impl<R: Member> Pair<R> {
    pub fn new(a: R, b: R, gcd: R) -> Self {
        let [own, missing] =
            [&a, &b].map(|it| it.divide(&gcd).map_or(it.clone(), |division| division.quotient));
        Self { a, b, own, gcd, missing }
    }

    /// The rods of a and b overlap in their gcd.
    pub fn picture(&self, known: Known) -> Picture {
        let [own, shared, missing] =
            [&self.own, &self.gcd, &self.missing].map(|it| it.length() as f64);
        let rod = |from: f64, length: f64, label: Text, tone| {
            (length > 0.0).then(|| Span::new(from, from + length, label, tone, Shade::Deep))
        };
        let named = |member: &R, is_known: bool| {
            if is_known { factor(member.tight()) } else { Text::symbols("?") }
        };
        let first = rod(0.0, own, named(&self.own, known >= Known::Missing), OWN);
        let middle = rod(own, shared, named(&self.gcd, true), SHARED);
        let last =
            rod(own + shared, missing, named(&self.missing, known >= Known::Missing), MISSING);
        let lane = |label: &str, spans: &[&Option<Span>]| Lane {
            label: Text::symbols(label),
            spans: spans.iter().copied().flatten().cloned().collect(),
        };
        let mut lanes = match known {
            Known::Nothing => vec![
                lane("a", &[&rod(0.0, own + shared, self.a.tight(), OWN)]),
                lane("b", &[&rod(0.0, shared + missing, self.b.tight(), MISSING)]),
            ],
            _ => vec![lane("a", &[&first, &middle]), lane("b", &[&middle, &last])],
        };
        lanes.extend((known == Known::Product).then(|| lane("a · c", &[&first, &middle, &last])));
        let range = (0.0, (own + shared + missing).max(1.0));
        Picture::Lanes(Lanes { range, lanes, ..Lanes::default() })
    }
}
