//! Euclid's subtraction on the diagonal and side of a square or a regular pentagon.
//!
//! Each round gives the same figure, only smaller, so the subtraction never ends.

use std::fmt;
use std::ops::Sub;
use std::sync::Arc;

use serde::{Serialize, Serializer};

use super::json::field;
use super::trace::{Algorithm, Line, ToValue, Trace, Value, engine};
use crate::math::real::Real;

const START: Line = Line::new(0, "incommensurable-line-start");
const REPEAT: Line = Line::new(0, "incommensurable-line-repeat");
const NEXT: Line = Line::new(1, "incommensurable-line-next");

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

    /// The two subtractions of a round, each with the variable that it gives.
    pub(crate) fn subtractions(self) -> [(Line, &'static str); 2] {
        match self {
            Self::Square => [
                (Line::new(1, "incommensurable-line-square-side"), "s_next"),
                (Line::new(1, "incommensurable-line-square-diagonal"), "d_next"),
            ],
            Self::Pentagon => [
                (Line::new(1, "incommensurable-line-pentagon-diagonal"), "d_next"),
                (Line::new(1, "incommensurable-line-pentagon-side"), "s_next"),
            ],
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

impl ToValue for Segment {
    fn to_value(&self) -> Value {
        Value::Element(Arc::new(*self))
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
    rounds: usize,
    trace: Trace<Event>,
}

impl Descent {
    /// Enough to see that nothing changes but the size.
    pub const ROUNDS: usize = 3;

    /// Starts with the figure's own side and diagonal.
    pub fn new(shape: Shape) -> Self {
        let side = Segment { sides: 1, diagonals: 0 };
        let diagonal = Segment { sides: 0, diagonals: 1 };
        Self { shape, side, diagonal, rounds: 0, trace: Trace::default() }
    }
}

engine!(Descent, Event);

impl Algorithm for Descent {
    fn variables(&self) -> &'static [&'static str] {
        &["n", "s_n", "d_n", "s_next", "d_next"]
    }

    fn listing(&self) -> Vec<Line> {
        let [(first, _), (second, _)] = self.shape.subtractions();
        vec![START, REPEAT, first, second, NEXT]
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        trace.line(START).set("s_n", &self.side).set("d_n", &self.diagonal).set("n", &self.rounds);
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        trace.line(REPEAT);
        if self.rounds == Self::ROUNDS {
            trace.event(Event::Endless { rounds: self.rounds });
            return trace.finish();
        }
        let [(first_line, first_name), (second_line, second_name)] = self.shape.subtractions();
        let first = self.diagonal - self.side;
        trace.line(first_line).set(first_name, &first);
        trace.event(Event::LayOff { from: self.diagonal, amount: self.side, difference: first });
        let second = self.side - first;
        trace.line(second_line).set(second_name, &second);
        trace.event(Event::LayOff { from: self.side, amount: first, difference: second });

        (self.side, self.diagonal) = match self.shape {
            Shape::Square => (first, second),
            Shape::Pentagon => (second, first),
        };
        self.rounds += 1;
        trace.line(NEXT).set("n", &self.rounds).set("s_n", &self.side).set("d_n", &self.diagonal);
        trace.forget("s_next").forget("d_next");
        trace.event(Event::Smaller { side: self.side, diagonal: self.diagonal });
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
