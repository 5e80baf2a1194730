//! Bézout's identity as an exercise book finds it: divide down to the gcd, then substitute back up.
//!
//! ```text
//! divide as Euclid does, and keep each line u = q·v + r
//! solve the last line with r ≠ 0:  g = u − q·v
//! for each line above it:
//!     put u − q·v in place of its remainder
//!     collect the multiples of u and of v
//! ```

use std::sync::Arc;

use num_traits::{One, Zero};
use serde::Serialize;

use super::euclid::{self, Euclid};
use super::json::field;
use crate::math::BigInt;

/// What [`BackSubstitution`] reports.
#[serde_with::apply(BigInt => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// A line on the way down.
    Divide(Line),
    /// The last line that leaves a remainder is solved for it. That remainder is the gcd.
    Solve(Combination),
    /// The smaller number of the combination is replaced by the line that left it as a remainder.
    Substitute(Line),
    /// The bracket is multiplied out.
    Collect(Combination),
    /// `gcd = s·a + t·b`.
    Gcd {
        /// The last divisor.
        gcd: BigInt,
        /// The cofactor of `a`.
        s: BigInt,
        /// The cofactor of `b`.
        t: BigInt,
    },
}

/// `dividend = quotient · divisor + remainder`.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Line {
    /// The larger number of the pair.
    pub dividend: BigInt,
    /// The smaller number of the pair.
    pub divisor: BigInt,
    /// How often the divisor goes in.
    pub quotient: BigInt,
    /// What is left.
    pub remainder: BigInt,
}

/// `gcd = s · larger + t · smaller`.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Combination {
    /// The cofactor of the larger number.
    pub s: BigInt,
    /// The dividend of the line that was used last.
    pub larger: BigInt,
    /// The cofactor of the smaller number.
    pub t: BigInt,
    /// The divisor of that line.
    pub smaller: BigInt,
}

/// The way down to the gcd of two numbers that are not negative, and the way back up.
#[derive(Clone, Debug)]
pub struct BackSubstitution {
    divisions: Euclid<BigInt>,
    /// Of the lines that leave a remainder. The way up rebuilds each line from its quotient.
    quotients: Arc<[BigInt]>,
    /// How many of those lines are still to be used.
    unused: usize,
    gcd: BigInt,
    combination: Combination,
    substituted: Option<Line>,
    /// Whether `b` is the larger number.
    swapped: bool,
    finished: bool,
}

impl BackSubstitution {
    /// Starts by dividing the larger number by the smaller. It runs through the divisions once
    /// beforehand, so that clones can share the quotients.
    pub fn new(a: BigInt, b: BigInt) -> Self {
        let swapped = a < b;
        let (larger, smaller) = if swapped { (b, a) } else { (a, b) };
        let divisions = Euclid::new(larger.clone(), smaller.clone());
        let mut combination = Combination { s: BigInt::one(), larger, t: BigInt::ZERO, smaller };
        let mut quotients = Vec::new();
        let mut gcd = BigInt::ZERO;
        for event in divisions.clone() {
            match event {
                euclid::Event::Divide { dividend, divisor, remainder, .. }
                    if remainder.is_zero() =>
                {
                    let s = BigInt::ZERO;
                    let t = BigInt::one();
                    combination = Combination { s, larger: dividend, t, smaller: divisor };
                }
                euclid::Event::Divide { quotient, .. } => quotients.push(quotient),
                euclid::Event::Gcd { gcd: found } => gcd = found,
            }
        }
        Self {
            divisions,
            unused: quotients.len(),
            quotients: quotients.into(),
            gcd,
            combination,
            substituted: None,
            swapped,
            finished: false,
        }
    }

    /// What the way down leads to.
    pub fn gcd(&self) -> &BigInt {
        &self.gcd
    }

    /// The gcd as a combination of the pair that the way up has reached.
    pub fn combination(&self) -> &Combination {
        &self.combination
    }

    /// The lines that the way up has not used yet, the lowest first.
    pub fn lines_above(&self) -> impl Iterator<Item = Line> {
        let Combination { larger, smaller, .. } = self.combination.clone();
        self.quotients[..self.unused].iter().rev().scan((larger, smaller), |pair, quotient| {
            let above = (quotient * &pair.0 + &pair.1, pair.0.clone());
            let (divisor, remainder) = std::mem::replace(pair, above);
            Some(Line { dividend: pair.0.clone(), divisor, quotient: quotient.clone(), remainder })
        })
    }

    /// `s·v + t·(u − q·v) = t·u + (s − q·t)·v`.
    fn collect_terms(&mut self, line: Line) -> Combination {
        let Combination { s, t, .. } = &self.combination;
        let (s, t) = (t.clone(), s - line.quotient * t);
        self.combination = Combination { s, larger: line.dividend, t, smaller: line.divisor };
        self.unused -= 1;
        self.combination.clone()
    }
}

impl Iterator for BackSubstitution {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        if let Some(euclid::Event::Divide { dividend, divisor, quotient, remainder }) =
            self.divisions.next()
        {
            return Some(Event::Divide(Line { dividend, divisor, quotient, remainder }));
        }
        if let Some(line) = self.substituted.take() {
            return Some(Event::Collect(self.collect_terms(line)));
        }
        let above = self.lines_above().next();
        match above {
            Some(line) if line.remainder == self.gcd => {
                Some(Event::Solve(self.collect_terms(line)))
            }
            Some(line) => Some(Event::Substitute(self.substituted.insert(line).clone())),
            None if self.finished => None,
            None => {
                self.finished = true;
                let Combination { s, t, .. } = self.combination.clone();
                let (s, t) = if self.swapped { (t, s) } else { (s, t) };
                Some(Event::Gcd { gcd: self.gcd.clone(), s, t })
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use num_integer::Integer;

    use super::*;

    #[test]
    fn every_line_and_every_combination_holds() {
        for (a, b) in (0..=34).flat_map(|a| (0..=34).map(move |b| (a, b))) {
            let wanted = BigInt::from(a.gcd(&b));
            for event in BackSubstitution::new(a.into(), b.into()) {
                match event {
                    Event::Divide(line) | Event::Substitute(line) => {
                        assert_eq!(line.dividend, line.quotient * line.divisor + line.remainder);
                    }
                    Event::Solve(sum) | Event::Collect(sum) => {
                        assert_eq!(sum.s * sum.larger + sum.t * sum.smaller, wanted);
                    }
                    Event::Gcd { gcd, s, t } => assert_eq!([&gcd, &(s * a + t * b)], [&wanted; 2]),
                }
            }
        }
    }

    #[test]
    fn a_line_serialises_as_the_divide_event() {
        let first = BackSubstitution::new(78.into(), 99.into()).next().unwrap();
        assert_eq!(
            serde_json::to_string(&first).unwrap(),
            r#"{"event":"divide","dividend":"99","divisor":"78","quotient":"1","remainder":"21"}"#
        );
    }
}
