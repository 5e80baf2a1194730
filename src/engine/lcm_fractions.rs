//! The least common multiple of fractions: over a common denominator it is that of whole numbers.

use std::sync::Arc;

use num_traits::Signed;
use serde::Serialize;

use super::json::field;
use super::lcm::lcm;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::{BigInt, BigRational};

pub(crate) const DENOMINATOR: Line = Line::new(0, "lcm-fractions-line-denominator");
const EACH: Line = Line::new(0, "lcm-fractions-line-each");
pub(crate) const EXPAND: Line = Line::new(1, "lcm-fractions-line-expand");
pub(crate) const MULTIPLE: Line = Line::new(0, "lcm-fractions-line-multiple");
pub(crate) const RETURN: Line = Line::new(0, "lcm-fractions-line-return");

/// What [`CommonPieces`] reports.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// Everything will be counted in pieces of 1 over this.
    Denominator {
        /// A multiple of every denominator.
        denominator: BigInt,
    },
    /// One fraction is brought to that denominator.
    Expand {
        /// Without its sign.
        fraction: BigRational,
        /// How many pieces it has.
        numerator: BigInt,
    },
    /// The numerators are whole numbers, and have an lcm.
    Multiple {
        /// That lcm.
        pieces: BigInt,
    },
    /// The pieces become a fraction again.
    Lcm {
        /// In lowest terms.
        lcm: BigRational,
    },
}

/// The search for the least fraction that is a whole multiple of each given one.
#[derive(Clone, Debug)]
pub struct CommonPieces {
    given: Arc<[BigRational]>,
    denominator: BigInt,
    done: usize,
    pieces: BigInt,
    trace: Trace<Event>,
}

impl CommonPieces {
    /// The common denominator is the least that is also a multiple of `base`, such as 100 for decimals.
    pub fn new(given: impl IntoIterator<Item = BigRational>, base: u128) -> Self {
        let given: Arc<[BigRational]> = given.into_iter().map(|it| it.abs()).collect();
        let denominator =
            given.iter().fold(base.max(1).into(), |so_far, it| lcm(&so_far, it.denom()));
        Self { given, denominator, done: 0, pieces: 1.into(), trace: Trace::default() }
    }
}

engine!(CommonPieces, Event);

impl Algorithm for CommonPieces {
    fn variables(&self) -> &'static [&'static str] {
        &["d", "f", "n", "v"]
    }

    fn listing(&self) -> Vec<Line> {
        vec![DENOMINATOR, EACH, EXPAND, MULTIPLE, RETURN]
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        trace.line(DENOMINATOR).set("d", &self.denominator);
        trace.event(Event::Denominator { denominator: self.denominator.clone() });
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        let Some(fraction) = self.given.get(self.done).cloned() else {
            trace
                .line(MULTIPLE)
                .set("v", &self.pieces)
                .event(Event::Multiple { pieces: self.pieces.clone() });
            let lcm = BigRational::new(self.pieces.clone(), self.denominator.clone());
            trace.line(RETURN).set("lcm", &lcm).event(Event::Lcm { lcm });
            return trace.finish();
        };
        self.done += 1;
        let numerator = fraction.numer() * (&self.denominator / fraction.denom());
        self.pieces = lcm(&self.pieces, &numerator);
        trace.line(EACH).set("f", &fraction).line(EXPAND).set("n", &numerator);
        trace.event(Event::Expand { fraction, numerator });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_result_is_the_first_multiple_of_one_that_the_other_goes_into() {
        let fractions =
            || (1..=8).flat_map(|p| (1..=8).map(move |q| BigRational::new(p.into(), q.into())));
        for (a, b) in fractions().flat_map(|a| fractions().map(move |b| (a.clone(), b))) {
            let lcm = (1..)
                .map(|times| &a * BigInt::from(times))
                .find(|it| (it / &b).is_integer())
                .unwrap();
            assert_eq!(CommonPieces::new([a, b], 10).last(), Some(Event::Lcm { lcm }));
        }
    }
}
