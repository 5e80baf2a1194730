//! The equation, what is known of it so far, and how both are written.

use num_traits::{One, Signed, Zero};

use crate::engine::diophantine::Point;
use crate::lessons::parts::bezout::term;
use crate::lessons::prelude::*;

/// The colours of the gcd with its point, of `c` with its line, and of the step along that line.
pub const GCD: Tone = Tone::Series(1);
pub const TARGET: Tone = Tone::Series(0);
pub const STEP: Tone = Tone::Focus;

#[derive(Clone, Default)]
pub struct Equation {
    pub a: BigInt,
    pub b: BigInt,
    pub c: BigInt,
    /// This and those that follow are zero until their step.
    pub gcd: BigInt,
    /// Where `a·x + b·y` is the gcd.
    pub cofactors: Point,
    pub first_solution: Point,
    pub step: Point,
}

impl Equation {
    /// `a·x + b·y`.
    pub fn value(&self, [x, y]: &Point) -> BigInt {
        &self.a * x + &self.b * y
    }

    pub fn has_line(&self) -> bool {
        !(self.a.is_zero() && self.b.is_zero())
    }

    /// `3x + 2y`.
    pub fn left_side(&self) -> Text {
        formula!("{}x{}y", self.a, term(&self.b, Tone::Plain))
    }

    /// `3 · 1 + 2 · (−1)`, with anything in the places of x and y.
    pub fn inserted(&self, [x, y]: [Text; 2]) -> Text {
        formula!("{} · {}", self.a, x) + term(&self.b, Tone::Plain) + formula!(" · {}", y)
    }

    /// A row of the working: the point, and its value in a tone.
    pub fn row(&self, point: &Point, tone: Tone) -> Row {
        let [x, y] =
            point.each_ref().map(|it| it.toned(if tone == TARGET { Tone::Good } else { tone }));
        let cells = [self.a.text(), x, self.b.abs().text(), y, self.value(point).toned(tone)];
        Row::equation(cells, ["·", if self.b.is_negative() { "−" } else { "+" }, "·", "="])
    }
}

pub fn moved(point: &Point, step: &Point, times: &BigInt) -> Point {
    [0, 1].map(|axis| &point[axis] + times * &step[axis])
}

/// `(3, −2)`.
pub fn coordinates(point: &Point, tone: Tone) -> Text {
    formula!("({})", Text::list(point)).toned(tone)
}

/// `x = 1 + 2k,  y = 2 − 3k`.
pub fn all_solutions([x, y]: &Point, [dx, dy]: &Point) -> Text {
    formula!("x = {},  y = {}", progression(x, dx), progression(y, dy))
}

/// `1 + 2k`, `−k` or `5`.
fn progression(start: &BigInt, step: &BigInt) -> Text {
    let first = start.toned(Tone::Good);
    if step.is_zero() {
        return first;
    }
    let size = if step.abs().is_one() { Text::default() } else { step.abs().toned(STEP) };
    match (start.is_zero(), step.is_negative()) {
        (true, false) => formula!("{}k", size),
        (true, true) => formula!("−{}k", size),
        (false, false) => formula!("{} + {}k", first, size),
        (false, true) => formula!("{} − {}k", first, size),
    }
}
