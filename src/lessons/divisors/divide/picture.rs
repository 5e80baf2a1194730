//! The dividend as a length, and the jumps that measure it.

use crate::lessons::parts::lengths::DrawnLength;
use crate::lessons::prelude::*;
use crate::scene::picture::{Lane, Lanes, Shade, Span, Tick};

pub const DIVIDEND: Tone = Tone::Series(1);
pub const DIVISOR: Tone = Tone::Series(0);
pub const QUOTIENT: Tone = Tone::Focus;
pub const REMAINDER: Tone = Tone::Good;

/// Of a way with more jumps than this, the middle is left out.
const DRAWN_JUMPS: f64 = 12.0;
/// How many jumps from zero the dividend is then drawn, and where the gap is.
const SHORTENED_WAY: f64 = 5.0;
const GAP: f64 = 1.5;

/// Places on it are counted in jumps.
pub struct NumberLine<'a, L> {
    dividend: &'a L,
    stride: &'a L,
    is_shortened: bool,
    /// −1 where the jumps go left.
    direction: f64,
}

impl<'a, L: DrawnLength> NumberLine<'a, L> {
    pub fn new(dividend: &'a L, stride: &'a L) -> Self {
        let distance = dividend.over(stride);
        Self {
            dividend,
            stride,
            is_shortened: distance.abs() > DRAWN_JUMPS,
            direction: distance.signum(),
        }
    }

    /// After `jumps` jumps, which count negative to the left.
    pub fn picture(&self, jumps: &L, finished: bool) -> Picture {
        let reached = jumps.times(self.stride);
        let left = self.dividend.minus(&reached);
        let end = self.place(self.dividend);
        let shade = if finished { Shade::Bright } else { Shade::Pale };
        let rest = Span::new(self.place(&reached), end, left.toned(Tone::Good), Tone::Good, shade);
        let mut whole = vec![Span::new(0.0, end, self.dividend.text(), DIVIDEND, Shade::Deep)];
        let mut jumped = self.spans(self.place(&reached), finished);
        match self.dividend.is_below_zero() {
            true if !left.is_below_zero() => whole.push(rest),
            false if !jumped.is_empty() || finished => jumped.push(rest),
            _ => {}
        }

        let ticks = self.ticks(jumps, finished);
        let places = || ticks.iter().map(|tick| tick.at);
        let range = (places().fold(0.0, f64::min) - 0.1, places().fold(0.0, f64::max) + 0.1);
        let lanes = [whole, jumped].map(|spans| Lane { label: Text::default(), spans }).into();
        Picture::Lanes(Lanes {
            range,
            lanes,
            ticks,
            gap: self.is_shortened.then_some(GAP * self.direction),
        })
    }

    fn place(&self, number: &L) -> f64 {
        match self.is_shortened && !number.vanishes() {
            true => SHORTENED_WAY * self.direction - self.dividend.minus(number).over(self.stride),
            false => number.over(self.stride),
        }
    }

    /// Beyond the gap, jumps are counted back from the last.
    fn spans(&self, reached: f64, finished: bool) -> Vec<Span> {
        let count = reached.abs().round() as usize;
        let landing = |index: usize| match self.is_shortened && index as f64 > GAP {
            true => reached - self.direction * (count - index) as f64,
            false => self.direction * index as f64,
        };
        let span = |index: usize| {
            let label = if self.is_shortened && index == GAP as usize {
                Text::default()
            } else {
                self.stride.text()
            };
            Span::new(
                landing(index),
                landing(index + 1),
                label,
                DIVISOR,
                Shade::alternating(index, false),
            )
            .fresh(!finished && index + 1 == count)
        };
        (0..count).map(span).collect()
    }

    /// The multiples up to the first beyond the dividend. One that is not reached yet has no label,
    /// which would give the answer away.
    fn ticks(&self, jumps: &L, finished: bool) -> Vec<Tick> {
        let total =
            self.dividend.divide(self.stride).map_or(jumps.clone(), |division| division.quotient);
        let furthest = if self.dividend.is_below_zero() { 0 } else { -1 };
        let multiple = |back: i32| {
            let count = total.minus(&BigInt::from(back * self.direction as i32).into());
            let value = count.times(self.stride);
            let is_known = finished || !count.standard().exceeds(&jumps.standard());
            let tone = if count == *jumps { Tone::Focus } else { Tone::Faint };
            Tick::new(
                self.place(&value),
                if is_known { value.text() } else { Text::default() },
                tone,
            )
        };
        let behind = if self.is_shortened { 3 } else { DRAWN_JUMPS as i32 };
        let mut multiples: Vec<Tick> = (furthest..behind)
            .map(multiple)
            .filter(|tick| tick.at * self.direction > 0.5)
            .collect();
        multiples.sort_by_key(|tick| tick.tone == Tone::Faint);
        let ends = [
            Tick::new(self.place(self.dividend), self.dividend.text(), DIVIDEND).with_guide(),
            Tick::new(0.0, 0.text(), Tone::Plain),
        ];
        ends.into_iter().chain(multiples).collect()
    }
}
