//! All whole solutions of `a·x + b·y = c`.
//!
//! ```text
//! find g = a·s + b·t by the extended algorithm
//! if g does not divide c: return none
//! (x, y) ← c/g · (s, t)
//! (dx, dy) ← ±(b/g, −a/g)
//! step by (dx, dy) to the least x ≥ 0
//! ```

use std::sync::Arc;

use num_traits::{Signed, Zero};
use serde::Serialize;

use super::bezout::{self, Bezout};
use super::json::field;
use crate::math::{BigInt, Euclidean, big};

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
    /// The few events that follow the table.
    rest: std::vec::IntoIter<Event>,
}

impl Diophantine {
    /// Takes `[a, b, c]`.
    pub fn new(equation: [BigInt; 3]) -> Self {
        let table = Bezout::new(equation[0].abs(), equation[1].abs());
        Self { equation: equation.into(), table, rest: Default::default() }
    }
}

impl Iterator for Diophantine {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        let [a, b, _] = &*self.equation;
        let with_signs = |s, t| [s * a.standard_unit(), t * b.standard_unit()];
        match self.table.next() {
            Some(bezout::Event::Divide { remainder, .. }) if remainder.is_zero() => self.next(),
            Some(bezout::Event::Divide { dividend, divisor, quotient, remainder, s, t }) => {
                Some(Event::Divide {
                    dividend,
                    divisor,
                    quotient,
                    remainder,
                    point: with_signs(s, t),
                })
            }
            Some(bezout::Event::Gcd { gcd, s, t, .. }) => {
                let point = with_signs(s, t);
                self.rest = from_the_gcd(&self.equation, &gcd, &point).into_iter();
                Some(Event::Gcd { gcd, point })
            }
            None => self.rest.next(),
        }
    }
}

fn from_the_gcd([a, b, c]: &[BigInt; 3], gcd: &BigInt, cofactors: &Point) -> Vec<Event> {
    let (factor, rest) = big::div_rem(c, gcd).unwrap_or((BigInt::ZERO, c.clone()));
    let mut events = vec![Event::Test { solvable: rest.is_zero() }];
    if !rest.is_zero() {
        return events;
    }
    let Some(step) = direction(a, b, gcd) else {
        events.push(Event::Solution { point: Point::default(), step: [1.into(), 0.into()] });
        return events;
    };
    let mut point = cofactors.each_ref().map(|cofactor| cofactor.times(&factor));
    events.push(Event::Scale { factor, point: point.clone() });
    events.push(Event::Direction { step: step.clone() });
    if let Some((back, x)) = big::div_rem(&point[0], &step[0]).filter(|(back, _)| !back.is_zero()) {
        point = [x, &point[1] - back.times(&step[1])];
        events.push(Event::Shift { times: -back, point: point.clone() });
    }
    events.push(Event::Solution { point, step });
    events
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
    match from_the_gcd(equation, &gcd, &[s, t]).pop()? {
        Event::Solution { point, step } => Some((point, step)),
        _ => None,
    }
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
