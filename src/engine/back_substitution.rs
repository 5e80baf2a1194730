//! Bézout's identity as an exercise book finds it: divide down to the gcd, then substitute back up.

use std::mem;
use std::sync::Arc;

use num_traits::{One, Zero};
use serde::Serialize;

use super::euclid::{self, Euclid};
use super::json::field;
use super::trace::{self, Algorithm, Trace, engine};
use crate::math::{BigInt, Division, Euclidean};

const DOWN: trace::Line = trace::Line::new(0, "xgcd-line-down");
pub(crate) const WRITE: trace::Line = trace::Line::new(1, "xgcd-line-write");
const MOVE: trace::Line = trace::Line::new(1, "xgcd-line-move");
const SOLVE: trace::Line = trace::Line::new(0, "xgcd-line-solve");
const UP: trace::Line = trace::Line::new(0, "xgcd-line-up");
const REPLACE: trace::Line = trace::Line::new(1, "xgcd-line-replace");
pub(crate) const COLLECT: trace::Line = trace::Line::new(1, "xgcd-line-collect");
const RETURN: trace::Line = trace::Line::new(0, "xgcd-line-read-off");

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
    /// The pair that is divided next, as long as the way leads down.
    pair: Option<(BigInt, BigInt)>,
    /// Of the lines that leave a remainder. The way up rebuilds each line from its quotient.
    quotients: Arc<[BigInt]>,
    /// How many of those lines are still to be used.
    unused: usize,
    gcd: BigInt,
    combination: Combination,
    substituted: Option<Line>,
    /// Whether `b` is the larger number.
    swapped: bool,
    trace: Trace<Event>,
}

impl BackSubstitution {
    /// Starts by dividing the larger number by the smaller. It runs through the divisions once
    /// beforehand, so that clones can share the quotients.
    pub fn new(a: BigInt, b: BigInt) -> Self {
        let swapped = a < b;
        let (larger, smaller) = if swapped { (b, a) } else { (a, b) };
        let pair = Some((larger.clone(), smaller.clone()));
        let divisions = Euclid::new(larger.clone(), smaller.clone());
        let mut combination = Combination { s: BigInt::one(), larger, t: BigInt::ZERO, smaller };
        let mut quotients = Vec::new();
        let mut gcd = BigInt::ZERO;
        for event in divisions {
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
            pair,
            unused: quotients.len(),
            quotients: quotients.into(),
            gcd,
            combination,
            substituted: None,
            swapped,
            trace: Trace::default(),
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
            let (divisor, remainder) = mem::replace(pair, above);
            Some(Line { dividend: pair.0.clone(), divisor, quotient: quotient.clone(), remainder })
        })
    }

    /// `s·v + t·(u − q·v) = t·u + (s − q·t)·v`.
    fn collect_terms(&mut self, line: Line) -> Combination {
        let Combination { s, t, .. } = &self.combination;
        self.combination = Combination {
            s: t.clone(),
            larger: line.dividend,
            t: s - line.quotient * t,
            smaller: line.divisor,
        };
        self.unused -= 1;
        self.combination.clone()
    }

    fn go_down(&mut self, (u, v): (BigInt, BigInt), trace: &mut Trace<Event>) {
        if trace.test(DOWN, !v.is_zero()) {
            let Division { quotient, remainder } = u.divide(&v).expect("v is not zero");
            trace.line(WRITE).set("r", &remainder).set("q", &quotient);
            self.pair = Some((v.clone(), remainder.clone()));
            let line = Line { dividend: u, divisor: v, quotient, remainder };
            trace.event(Event::Divide(line.clone()));
            trace.line(MOVE).set("u", &line.divisor).set("v", &line.remainder);
            return;
        }
        let lowest = self.lines_above().next();
        trace.test(SOLVE, lowest.is_some());
        let solved = lowest.map(|line| self.collect_terms(line));
        let Combination { s, larger, t, smaller } = &self.combination;
        trace.set("t", t).set("s", s).set("u", larger).set("v", smaller).set("g", &self.gcd);
        trace.forget("q").forget("r");
        if let Some(solved) = solved {
            trace.event(Event::Solve(solved));
        }
    }

    fn go_up(&mut self, trace: &mut Trace<Event>) {
        let above = self.lines_above().next();
        trace.test(UP, above.is_some());
        let Some(line) = above else {
            let Combination { s, t, .. } = self.combination.clone();
            let (s, t) = if self.swapped { (t, s) } else { (s, t) };
            trace.line(RETURN).event(Event::Gcd { gcd: self.gcd.clone(), s, t });
            return trace.finish();
        };
        trace.set("u", &line.dividend).set("q", &line.quotient);
        trace.set("v", &line.divisor).set("r", &line.remainder);
        trace.line(REPLACE).event(Event::Substitute(line.clone()));
        self.substituted = Some(line);
    }
}

engine!(BackSubstitution, Event);

impl Algorithm for BackSubstitution {
    fn variables(&self) -> &'static [&'static str] {
        &["u", "q", "v", "r", "g", "s", "t"]
    }

    fn listing(&self) -> Vec<trace::Line> {
        vec![DOWN, WRITE, MOVE, SOLVE, UP, REPLACE, COLLECT, RETURN]
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        if let Some((u, v)) = &self.pair {
            trace.given("u", u).given("v", v);
        }
    }

    /// Collecting is a round of its own, so that `combination` keeps pace with the events.
    fn round(&mut self, trace: &mut Trace<Event>) {
        if let Some(pair) = self.pair.take() {
            self.go_down(pair, trace);
        } else if let Some(line) = self.substituted.take() {
            let sum = self.collect_terms(line);
            trace.line(COLLECT).set("t", &sum.t).set("s", &sum.s).event(Event::Collect(sum));
        } else {
            self.go_up(trace);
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
