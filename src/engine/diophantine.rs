//! All whole solutions of `a·x + b·y = c`.

use std::sync::Arc;

use num_traits::{Signed, Zero};
use serde::Serialize;

use super::bezout::{self, Bezout};
use super::json::field;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::{BigInt, Euclidean, big};

const TEST: Line = Line::new(0, "diophantine-line-test");
pub(crate) const ROW: Line = Line::new(1, "diophantine-line-row");
pub(crate) const GCD: Line = Line::new(0, "diophantine-line-gcd");
pub(crate) const UNSOLVABLE: Line = Line::new(0, "diophantine-line-unsolvable");
const NO_LINE: Line = Line::new(0, "diophantine-line-no-line");
pub(crate) const SCALE: Line = Line::new(0, "diophantine-line-scale");
pub(crate) const DIRECTION: Line = Line::new(0, "diophantine-line-direction");
pub(crate) const SHIFT: Line = Line::new(0, "diophantine-line-shift");
const RETURN: Line = Line::new(0, "diophantine-line-return");

/// A pair `[x, y]` of whole numbers.
pub type Point = [BigInt; 2];

/// What [`Diophantine`] reports.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// A row of the extended algorithm on `|a|` and `|b|`, unless its remainder is zero.
    Divide {
        /// The value two rows up.
        dividend: BigInt,
        /// The value one row up.
        divisor: BigInt,
        /// How often the row above is taken from the row above that.
        quotient: BigInt,
        /// The value of `a·x + b·y` at the point.
        remainder: BigInt,
        /// The cofactors of `a` and `b`.
        point: Point,
    },
    /// The least positive value of `a·x + b·y`, which divides all others.
    Gcd {
        /// It is 0 only if `a` and `b` are.
        gcd: BigInt,
        /// Where it is reached.
        point: Point,
    },
    /// Whether the gcd divides `c`. If not, this is the last event.
    Test {
        /// Whether there is a solution.
        solvable: bool,
    },
    /// The gcd's point is stretched to a first solution.
    Scale {
        /// `c / gcd`.
        factor: BigInt,
        /// The solution.
        point: Point,
    },
    /// The shortest step that leaves `a·x + b·y` as it is.
    Direction {
        /// It points to the right, or up if `b` is 0.
        step: Point,
    },
    /// The first solution moves to the one with the least `x ≥ 0`.
    Shift {
        /// How many steps that takes, negative for steps back.
        times: BigInt,
        /// The solution.
        point: Point,
    },
    /// The solutions are `point + k · step` for every whole `k`. If `a` and `b` are 0, so is any other pair.
    Solution {
        /// The one with the least `x ≥ 0`, or with `y = 0` if `b` is 0.
        point: Point,
        /// From each solution to the next.
        step: Point,
    },
}

/// The steps from an equation to all its solutions.
#[derive(Clone, Debug)]
pub struct Diophantine {
    equation: Arc<[BigInt; 3]>,
    table: Bezout<BigInt>,
    trace: Trace<Event>,
}

impl Diophantine {
    /// Takes `[a, b, c]`.
    pub fn new(equation: [BigInt; 3]) -> Self {
        let table = Bezout::new(equation[0].abs(), equation[1].abs());
        Self { equation: equation.into(), table, trace: Trace::default() }
    }
}

engine!(Diophantine, Event);

impl Algorithm for Diophantine {
    fn variables(&self) -> &'static [&'static str] {
        &["g", "x", "y", "dx", "dy"]
    }

    fn listing(&self) -> Vec<Line> {
        let mut lines = vec![TEST, ROW, GCD, UNSOLVABLE];
        lines.extend(self.equation[..2].iter().all(BigInt::is_zero).then_some(NO_LINE));
        lines.extend([SCALE, DIRECTION, SHIFT, RETURN]);
        lines
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        let [a, b, c] = &*self.equation;
        trace.given("a", a).given("b", b).given("c", c);
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        let [a, b, _] = &*self.equation;
        let with_signs = |s, t| [s * a.standard_unit(), t * b.standard_unit()];
        match self.table.next().expect("the table ends with the gcd") {
            // The row with the remainder 0 is not written.
            bezout::Event::Divide { remainder, .. } if remainder.is_zero() => {}
            bezout::Event::Divide { dividend, divisor, quotient, remainder, s, t } => {
                trace.test(TEST, true);
                let point = with_signs(s, t);
                trace.line(ROW).set("x", &point[0]).set("y", &point[1]).set("r", &remainder);
                trace.event(Event::Divide { dividend, divisor, quotient, remainder, point });
            }
            bezout::Event::Gcd { gcd, s, t, .. } => {
                trace.test(TEST, false);
                let point = with_signs(s, t);
                trace.line(GCD).set("g", &gcd).set("x", &point[0]).set("y", &point[1]);
                trace.event(Event::Gcd { gcd: gcd.clone(), point: point.clone() });
                from_the_gcd(&self.equation, &gcd, &point, trace);
                trace.finish();
            }
        }
    }
}

/// Gives the point and the step of the last event, if there is a solution.
fn from_the_gcd(
    [a, b, c]: &[BigInt; 3],
    gcd: &BigInt,
    cofactors: &Point,
    trace: &mut Trace<Event>,
) -> Option<(Point, Point)> {
    // The only multiple of 0 is 0.
    let (factor, rest) = big::div_rem(c, gcd).unwrap_or((BigInt::ZERO, c.clone()));
    let solvable = !trace.test(UNSOLVABLE, !rest.is_zero());
    trace.event(Event::Test { solvable });
    if !solvable {
        return None;
    }
    let Some(step) = direction(a, b, gcd) else {
        let step = [1.into(), 0.into()];
        trace.line(NO_LINE).event(Event::Solution { point: Point::default(), step: step.clone() });
        return Some((Point::default(), step));
    };
    let mut point = cofactors.each_ref().map(|cofactor| cofactor.times(&factor));
    trace.line(SCALE).set("x", &point[0]).set("y", &point[1]).set("factor", &factor);
    trace.event(Event::Scale { factor, point: point.clone() });
    trace.line(DIRECTION).set("dx", &step[0]).set("dy", &step[1]);
    trace.event(Event::Direction { step: step.clone() });

    let shift = big::div_rem(&point[0], &step[0]).filter(|(back, _)| !back.is_zero());
    trace.test(SHIFT, shift.is_some());
    if let Some((back, x)) = shift {
        point = [x, &point[1] - back.times(&step[1])];
        trace.set("x", &point[0]).set("y", &point[1]);
        trace.event(Event::Shift { times: -back, point: point.clone() });
    }
    trace.line(RETURN).event(Event::Solution { point: point.clone(), step: step.clone() });
    Some((point, step))
}

/// The shortest whole step along the line, or `None` if `a` and `b` are 0 and there is no line.
pub fn direction(a: &BigInt, b: &BigInt, gcd: &BigInt) -> Option<Point> {
    let dx = big::div_rem(b, gcd)?.0;
    let dy = -big::div_rem(a, gcd)?.0;
    let sign = if dx.is_zero() { dy.signum() } else { dx.signum() };
    Some([dx * &sign, dy * &sign])
}

/// The point and the step of [`Event::Solution`] alone, if there is a solution.
pub fn solution(equation: &[BigInt; 3]) -> Option<(Point, Point)> {
    let (gcd, s, t) = big::extended_gcd(&equation[0], &equation[1]);
    from_the_gcd(equation, &gcd, &[s, t], &mut Trace::default())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_point_has_its_value_and_the_end_agrees_with_a_search() {
        let range = || -7..=7_i32;
        for (a, b, c) in
            range().flat_map(|a| range().flat_map(move |b| [-6, 0, 5].map(|c| (a, b, c))))
        {
            let equation = [a, b, c].map(BigInt::from);
            let value = |[x, y]: &Point| x * a + y * b;
            let mut end = None;
            for event in Diophantine::new(equation.clone()) {
                match event {
                    Event::Divide { remainder: wanted, point, .. }
                    | Event::Gcd { gcd: wanted, point } => {
                        assert_eq!(value(&point), wanted);
                    }
                    Event::Scale { point, .. } | Event::Shift { point, .. } => {
                        assert_eq!(value(&point), c.into())
                    }
                    Event::Direction { step } => assert!(value(&step).is_zero()),
                    Event::Test { .. } => {}
                    Event::Solution { point, step } => end = Some((point, step)),
                }
            }
            assert_eq!(end, solution(&equation));
            if b == 0 {
                assert_eq!(end.is_some(), range().any(|x| a * x == c));
                continue;
            }
            let mut found = (0..16).filter(|x| (c - a * x) % b == 0).map(|x| [x, (c - a * x) / b]);
            let wanted = found.next().zip(found.next()).map(|([x, y], [next_x, next_y])| {
                ([x, y].map(BigInt::from), [next_x - x, next_y - y].map(BigInt::from))
            });
            assert_eq!(end, wanted, "{a} {b} {c}");
        }
    }
}
