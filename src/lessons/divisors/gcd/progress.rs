//! How far either of Euclid's methods has come.

use std::sync::Arc;

use super::picture::Floor;
use crate::lessons::parts::gcd::Problem;
use crate::lessons::parts::lengths::DrawnLength;
use crate::lessons::parts::squares::{Cut, tone};
use crate::lessons::prelude::*;

#[derive(Clone)]
pub struct Progress<L> {
    pub problem: Problem<L>,
    /// The pair that is worked on, as it was at first.
    pair: Arc<[L; 2]>,
    /// The pair after this one, from the step that found a gcd.
    next_pair: Option<Arc<[L; 2]>>,
    pub floor: Floor<L>,
}

impl<L: DrawnLength> Progress<L> {
    pub fn new(problem: Problem<L>, a: L, b: L) -> Self {
        Self {
            problem,
            floor: Floor::new(Cut::none_yet(&a, &b)),
            pair: Arc::new([a, b]),
            next_pair: None,
        }
    }

    /// Called first at each step, with the gcd if the step found one, and the engine's pair.
    pub fn follow(&mut self, found: Option<&L>, pair: Option<&(L, L)>) {
        if let Some(pair) = self.next_pair.take() {
            self.floor = Floor::new(Cut::none_yet(&pair[0], &pair[1]));
            self.pair = pair;
        }
        self.problem.record(found);
        self.next_pair = found.and(pair).map(|pair| Arc::new(pair.clone().into()));
    }

    pub fn opening(&self, columns: Vec<Column>) -> Opening {
        Opening {
            numbers: self.problem.numbers(),
            ..Opening::new(
                self.problem.task(),
                self.problem.introduction(say!("gcd-idea")),
                self.uncut(),
                columns,
            )
        }
    }

    pub fn uncut(&self) -> Picture {
        let [a, b] = &*self.pair;
        self.floor.picture(&a.zero_of_ring(), !b.exceeds(a))
    }

    pub fn finished(&self) -> Picture {
        let [a, b] = &*self.pair;
        if a.vanishes() || b.vanishes() { self.uncut() } else { self.floor.finished([a, b]) }
    }

    /// A number keeps its colour from remainder to divisor to dividend.
    pub fn variable(&self, name: &str, value: &Value) -> Written {
        let cut = self.floor.last();
        let is = |length: &L| value.exact() == Some(length.to_fraction()) && !length.vanishes();
        let tone = if matches!(name, "q" | "times") {
            Tone::Focus
        } else if self.problem.found().is_some_and(is) {
            Tone::Good
        } else if is(&cut.side) {
            tone(cut.generation)
        } else if cut.side.exceeds(&cut.leftover) && is(&cut.leftover) {
            tone(cut.generation + 1)
        } else if value.exact().is_some_and(|value| value > cut.side.to_fraction()) {
            tone(cut.generation - 1)
        } else {
            Tone::Plain
        };
        Written::of(value).in_tone(tone)
    }
}
