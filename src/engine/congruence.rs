//! The linear congruence `a·x ≡ b (mod m)`: cancel the gcd of `a` and `m`, then multiply by an inverse.

use num_integer::Integer;
use num_traits::{One, Signed};
use serde::Serialize;

use super::inverse::inverse;
use super::json::field;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::{BigInt, big};

pub(crate) const REDUCE: Line = Line::new(0, "congruence-line-reduce");
pub(crate) const GCD: Line = Line::new(0, "congruence-line-gcd");
pub(crate) const MISSES: Line = Line::new(0, "congruence-line-misses");
pub(crate) const CANCEL: Line = Line::new(0, "congruence-line-cancel");
pub(crate) const INVERT: Line = Line::new(0, "congruence-line-invert");
pub(crate) const MULTIPLY: Line = Line::new(0, "congruence-line-multiply");
pub(crate) const RETURN: Line = Line::new(0, "congruence-line-return");

/// What [`Solving`] reports.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// `a` and `b` lose their multiples of the modulus.
    Reduce {
        /// From 0 to `m − 1`.
        factor: BigInt,
        /// From 0 to `m − 1`.
        target: BigInt,
    },
    /// The left side reaches the multiples of this gcd and nothing else.
    Gcd {
        /// Of `a` and `m`.
        gcd: BigInt,
    },
    /// The gcd does not divide `b`. This is the last event.
    Unsolvable {
        /// What `b` leaves on division by the gcd.
        left: BigInt,
    },
    /// All three numbers are divided by a gcd that is not 1.
    Cancel {
        /// The new `a`.
        factor: BigInt,
        /// The new `b`.
        target: BigInt,
        /// The new `m`.
        modulus: BigInt,
    },
    /// What undoes the factor.
    Invert {
        /// Modulo the new `m`.
        inverse: BigInt,
    },
    /// Both sides are multiplied by the inverse.
    Solve {
        /// The least solution.
        remainder: BigInt,
        /// The distance from one solution to the next.
        modulus: BigInt,
    },
    /// The solutions below the given modulus are listed. This is the last event.
    Solutions {
        /// How many there are, which is the gcd.
        count: BigInt,
    },
}

/// The solving of one congruence.
#[derive(Clone, Debug)]
pub struct Solving {
    factor: BigInt,
    target: BigInt,
    modulus: BigInt,
    trace: Trace<Event>,
}

impl Solving {
    /// Gives `None` unless the modulus is positive.
    pub fn new(factor: BigInt, target: BigInt, modulus: BigInt) -> Option<Self> {
        modulus.is_positive().then(|| Self { factor, target, modulus, trace: Trace::default() })
    }

    /// The least solution and the distance to the next, if there is one.
    pub fn solution(self) -> Option<(BigInt, BigInt)> {
        self.into_iter().find_map(|event| match event {
            Event::Solve { remainder, modulus } => Some((remainder, modulus)),
            _ => None,
        })
    }

    fn is_reduced(&self) -> bool {
        [&self.factor, &self.target].iter().all(|it| !it.is_negative() && **it < self.modulus)
    }
}

engine!(Solving, Event);

/// The quotient and the remainder by a positive number.
fn divided(number: &BigInt, divisor: &BigInt) -> (BigInt, BigInt) {
    big::div_rem(number, divisor).expect("the divisor is positive")
}

impl Algorithm for Solving {
    fn variables(&self) -> &'static [&'static str] {
        &["a", "b", "m", "g", "k", "x"]
    }

    fn listing(&self) -> Vec<Line> {
        let reduce = (!self.is_reduced()).then_some(REDUCE);
        reduce.into_iter().chain([GCD, MISSES, CANCEL, INVERT, MULTIPLY, RETURN]).collect()
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        trace.given("a", &self.factor).given("b", &self.target).given("m", &self.modulus);
        let [a, b] = [&self.factor, &self.target].map(|it| divided(it, &self.modulus).1);
        if !self.is_reduced() {
            trace.line(REDUCE).set("a", &a).set("b", &b);
            trace.event(Event::Reduce { factor: a.clone(), target: b.clone() });
        }
        let gcd = big::gcd(&a, &self.modulus);
        trace.line(GCD).set("g", &gcd).event(Event::Gcd { gcd: gcd.clone() });
        trace.finish();
        if trace.test(MISSES, !b.is_multiple_of(&gcd)) {
            return trace.event(Event::Unsolvable { left: divided(&b, &gcd).1 });
        }
        let [a, b, m] = [&a, &b, &self.modulus].map(|it| divided(it, &gcd).0);
        trace.line(CANCEL).set("a", &a).set("b", &b).set("m", &m);
        if !gcd.is_one() {
            trace.event(Event::Cancel { factor: a.clone(), target: b.clone(), modulus: m.clone() });
        }
        let k = inverse(&a, &m).expect("the common factor is cancelled");
        trace.line(INVERT).set("k", &k).event(Event::Invert { inverse: k.clone() });
        let (_, x) = divided(&big::multiply(&k, &b), &m);
        trace.line(MULTIPLY).set("x", &x).event(Event::Solve { remainder: x, modulus: m });
        trace.line(RETURN).event(Event::Solutions { count: gcd });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_solutions_are_those_that_a_search_finds() {
        for (a, b, m) in (1..=18_i32)
            .flat_map(|m| (-3..=20).flat_map(move |a| (-3..=20).map(move |b| (a, b, m))))
        {
            let fitting: Vec<i32> = (0..2 * m).filter(|x| (a * x - b) % m == 0).collect();
            let wanted = fitting.first_chunk().map(|[x, next]| ((*x).into(), (next - x).into()));
            assert_eq!(Solving::new(a.into(), b.into(), m.into()).unwrap().solution(), wanted);
        }
    }
}
