//! What both methods share: the task, the signs, and the identity with its check.

use std::sync::Arc;

use num_traits::{Signed, Zero};

use super::multiples;
use crate::lessons::parts::bezout::{self, combination, term};
use crate::lessons::parts::gcd;
use crate::lessons::parts::strip::Rod;
use crate::lessons::prelude::*;
use crate::math::Euclidean;

/// The methods work on the numbers without their signs, which move to the cofactors in the end.
#[derive(Clone)]
pub struct Identity {
    given: Arc<[BigInt; 2]>,
    pub sizes: Arc<[BigInt; 2]>,
    pub tones: [Tone; 2],
}

/// The colour of a number by its place in the chain `a`, `b`, first remainder, and so on.
/// The first two keep theirs to themselves, since they stand in every line.
pub fn tone(place: usize) -> Tone {
    Tone::Series(if place < 2 { place } else { 2 + (place - 2) % 3 })
}

impl Identity {
    pub fn new(given: [BigInt; 2]) -> Self {
        let sizes = given.each_ref().map(BigInt::abs).into();
        Self { given: given.into(), sizes, tones: [tone(0), tone(1)] }
    }

    pub fn rods(&self) -> [Rod<'_>; 2] {
        [0, 1].map(|index| Rod(&self.sizes[index], self.tones[index]))
    }

    fn shown(&self) -> [Text; 2] {
        [0, 1].map(|index| self.given[index].toned(self.tones[index]))
    }

    fn has_signs(&self) -> bool {
        self.given.iter().any(BigInt::is_negative)
    }

    /// The cofactors of the given numbers, from those of their sizes.
    fn with_signs(&self, s: &BigInt, t: &BigInt) -> [BigInt; 2] {
        [s * self.given[0].standard_unit(), t * self.given[1].standard_unit()]
    }

    /// `idea` is the method's own, told when nothing about the input is odd.
    pub fn opening(&self, idea: Text, columns: Vec<Column>) -> Opening {
        let [a, b] = self.shown();
        let why = if self.given.iter().any(BigInt::is_zero) {
            say!("gcd-why-zero")
        } else if self.has_signs() {
            say!("xgcd-why-signs")
        } else {
            idea
        };
        let narration = Narration { what: say!("xgcd-intro", a, b), why };
        let [a, b] = &*self.given;
        let task = gcd::task([a, b]) + formula!(" = s · {} + t · {}", a, b);
        Opening {
            numbers: self.given.to_vec(),
            ..Opening::new(task, narration, multiples::pair(self.rods()), columns)
        }
    }

    pub fn ending(&self, gcd: &BigInt, s: &BigInt, t: &BigInt) -> Step<'_> {
        let [s, t] = self.with_signs(s, t);
        let [a, b] = self.shown();
        let found = gcd.toned(Tone::Good);
        let statement = formula!("{} = {}", found, combination(&s, a, &t, b));
        let second = term(&(&t * &self.given[1]), Tone::Plain);
        let check = formula!("{}{} = {}", &s * &self.given[0], second, found);
        let narration = if gcd.is_zero() {
            narrate!("xgcd-end-zero", statement)
        } else if self.has_signs() {
            narrate!("xgcd-end-signs", statement, check)
        } else {
            narrate!("xgcd-end", statement, check)
        };
        Step::new(narration).row(Row::Note(statement.clone())).headline(statement)
    }

    /// So many rods of each number, and the piece by which they miss.
    pub fn picture(&self, s: &BigInt, t: &BigInt, miss: Tone) -> Picture {
        let [a, b] = self.rods();
        multiples::picture([(s, a), (t, b)], miss)
    }

    pub fn answer(&self, gcd: &BigInt, s: &BigInt, t: &BigInt) -> Answer {
        bezout::answer(gcd, &self.with_signs(s, t), &*self.given)
    }
}

pub fn cost(lines: usize) -> Option<Cost> {
    Some(Cost { amount: lines.into(), label: say!("xgcd-lines", count = lines) })
}
