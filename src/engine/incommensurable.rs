//! Euclid's subtraction on the diagonal and side of a square or a regular pentagon.
//!
//! ```text
//! for ever:
//!     r ← d − s
//!     t ← s − r
//!     in a square:    s ← r;  d ← t
//!     in a pentagon:  d ← r;  s ← t
//! ```
//!
//! Each round gives the same figure, only smaller, so the subtraction never ends.

use std::fmt;
use std::ops::Sub;

use serde::{Serialize, Serializer};

use super::json::field;
use crate::math::real::Real;

/// A figure whose side and diagonal have no common measure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shape {
    /// Its diagonal is √2 sides long.
    Square,
    /// Its diagonal is φ sides long.
    Pentagon,
}

impl Shape {
    /// The diagonal over the side.
    pub fn ratio(self) -> Real {
        match self {
            Self::Square => Real::from(2).sqrt(),
            Self::Pentagon => Real::phi(),
        }
    }
}

/// A length made of the first figure's side and diagonal, so that their measures measure it too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Segment {
    /// How many sides.
    pub sides: i32,
    /// How many diagonals.
    pub diagonals: i32,
}

impl Sub for Segment {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self { sides: self.sides - other.sides, diagonals: self.diagonals - other.diagonals }
    }
}

/// Writes `d - s` or `3*s - 2*d`.
impl fmt::Display for Segment {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut parts = [(self.sides, 's'), (self.diagonals, 'd')];
        parts.sort_by_key(|(count, _)| *count <= 0);
        for (index, (count, letter)) in parts.into_iter().filter(|part| part.0 != 0).enumerate() {
            out.write_str(match (index, count < 0) {
                (0, false) => "",
                (0, true) => "-",
                (_, false) => " + ",
                (_, true) => " - ",
            })?;
            match count.unsigned_abs() {
                1 => write!(out, "{letter}")?,
                size => write!(out, "{size}*{letter}")?,
            }
        }
        Ok(())
    }
}

impl Serialize for Segment {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// What [`Descent`] reports.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// One length is laid off along another.
    LayOff {
        /// The longer one.
        from: Segment,
        /// The shorter one.
        amount: Segment,
        /// What is left.
        difference: Segment,
    },
    /// The last two differences belong to a smaller figure of the same shape.
    Smaller {
        /// Its side.
        side: Segment,
        /// Its diagonal.
        diagonal: Segment,
    },
    /// It would go on like this for ever.
    Endless {
        /// How many rounds were shown.
        #[serde(serialize_with = "field")]
        rounds: usize,
    },
}

/// The first rounds of a subtraction that never ends.
#[derive(Clone, Debug)]
pub struct Descent {
    shape: Shape,
    side: Segment,
    diagonal: Segment,
    events: usize,
}

impl Descent {
    /// Enough to see that nothing changes but the size.
    pub const ROUNDS: usize = 3;

    /// Starts with the figure's own side and diagonal.
    pub fn new(shape: Shape) -> Self {
        let side = Segment { sides: 1, diagonals: 0 };
        let diagonal = Segment { sides: 0, diagonals: 1 };
        Self { shape, side, diagonal, events: 0 }
    }
}

impl Iterator for Descent {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        let first = self.diagonal - self.side;
        let second = self.side - first;
        let event = match (self.events / 3, self.events % 3) {
            (Self::ROUNDS, 0) => Event::Endless { rounds: Self::ROUNDS },
            (Self::ROUNDS.., _) => return None,
            (_, 0) => Event::LayOff { from: self.diagonal, amount: self.side, difference: first },
            (_, 1) => Event::LayOff { from: self.side, amount: first, difference: second },
            _ => {
                (self.side, self.diagonal) = match self.shape {
                    Shape::Square => (first, second),
                    Shape::Pentagon => (second, first),
                };
                Event::Smaller { side: self.side, diagonal: self.diagonal }
            }
        };
        self.events += 1;
        Some(event)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_smaller_figure_has_exactly_the_first_ratio_and_less_than_half_the_side() {
        for shape in [Shape::Square, Shape::Pentagon] {
            let length =
                |part: Segment| Real::from(part.sides) + Real::from(part.diagonals) * shape.ratio();
            let mut sides = vec![Real::from(1)];
            for event in Descent::new(shape) {
                if let Event::Smaller { side, diagonal } = event {
                    assert_eq!((length(diagonal) / length(side)).exact(), shape.ratio().exact());
                    let shrinking = sides[sides.len() - 1].clone() / length(side);
                    assert_eq!(shrinking.exact().unwrap().floor(), 2.into());
                    sides.push(length(side));
                }
            }
            assert_eq!(sides.len(), Descent::ROUNDS + 1);
        }
    }
}
