//! Euclid's algorithm on shadows. Seen along the line through (1; x₁, x₂), a vector appears as the
//! point of its misses, so one with a short shadow is a good approximation.
//!
//! The idea is that of Ferguson and Forcade (1979), Just (1992), and Rössner and Schnorr (1996).
//! The rule is a reconstruction that was not checked against their papers.

use num_integer::Integer;
use num_traits::{One, Zero};
use serde::Serialize;

use super::bounds::{Bounds, Undecided};
use super::{Ending, Finding, Search, Vector, plus, upright};
use crate::engine::json::field;
use crate::engine::trace::{Algorithm, Line, Trace, engine};
use crate::math::BigInt;

pub(crate) const START: Line = Line::new(0, "shadows-line-start");
const REPEAT: Line = Line::new(0, "approximate-line-repeat");
pub(crate) const REDUCE: Line = Line::new(1, "shadows-line-reduce");
pub(crate) const NOTE: Line = Line::new(1, "shadows-line-note");
pub(crate) const SWAP: Line = Line::new(1, "shadows-line-swap");
const ADVANCE: Line = Line::new(1, "shadows-line-advance");

/// Bounds cannot tell a tie, so the rule has none: it rounds up, and it swaps, only beyond a margin
/// of 2 to the minus this.
const MARGIN_BITS: u32 = 128;

/// What [`Shadows`] reports. Places in the basis count from 0.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// The first basis.
    Basis {
        /// Its vectors.
        basis: Vec<Vector>,
    },
    /// A vector loses multiples of the earlier ones.
    Reduce {
        /// Its place.
        place: usize,
        /// How often each earlier one fits, rounded. The last of them is taken first.
        quotients: Vec<f64>,
        /// The nearest whole numbers.
        multiples: Vec<BigInt>,
        /// What is left, with the sign that makes its denominator positive.
        remainder: Vector,
        /// Whether it is put forward: its shadow cannot be told to stand off the earlier ones.
        is_noted: bool,
    },
    /// A vector changes places with the one before it.
    Swap {
        /// The place that it had.
        place: usize,
    },
    /// The search is over.
    End {
        /// Why.
        ending: Ending,
    },
}

impl Finding for Event {
    fn found(&self) -> Option<&Vector> {
        let Self::Reduce { remainder, is_noted: true, .. } = self else { return None };
        Some(remainder)
    }

    fn ending(&self) -> Option<Ending> {
        if let Self::End { ending } = self { Some(*ending) } else { None }
    }
}

fn determinant(rows: &[Vec<Bounds>]) -> Bounds {
    let Some((top, rest)) = rows.split_first() else { return Bounds::from(&BigInt::one()) };
    let mut sum = Bounds::default();
    for (column, entry) in top.iter().enumerate() {
        let minor: Vec<_> =
            rest.iter().map(|row| [&row[..column], &row[column + 1..]].concat()).collect();
        let term = entry * &determinant(&minor);
        sum = if column % 2 == 0 { sum + term } else { sum - term };
    }
    sum
}

/// The whole number nearest to `above / below`, for a positive `below`.
fn nearest(above: &Bounds, below: &Bounds) -> Result<BigInt, Undecided> {
    if below.sign()?.is_eq() {
        return Err(Undecided);
    }
    let fine = Bounds::from(&(BigInt::one() << MARGIN_BITS));
    let nearly_half = Bounds::from(&((BigInt::one() << (MARGIN_BITS - 1)) - 1));
    let raised = above * &fine + below * &nearly_half;
    let unit = below * &fine;
    let whole = raised.middle.div_floor(&unit.middle);
    let rest = raised - &unit * &Bounds::from(&whole);
    rest.sign()?;
    (unit - rest).sign()?;
    Ok(whole)
}

/// Lattice reduction of the shadows. The last always lies in the span of the others.
#[derive(Clone, Debug)]
pub struct Shadows {
    search: Search,
    basis: Vec<Vector>,
    place: usize,
    trace: Trace<Event>,
}

impl Shadows {
    /// Its denominators do not always rise.
    pub fn new(search: Search) -> Self {
        Self { basis: search.first_basis(), place: search.count(), search, trace: Trace::default() }
    }

    /// The dot product of the shadows of `pair`, once the first `before` shadows are taken out of
    /// them, times a positive number that depends on `before` alone.
    fn beyond(&self, before: usize, pair: [&Vector; 2]) -> Bounds {
        let shadows = |last: &Vector| -> Vec<Vec<Bounds>> {
            self.basis[..before].iter().chain([last]).map(|it| self.search.misses(it)).collect()
        };
        let [rows, columns] = pair.map(shadows);
        let dot =
            |one: &[Bounds], other: &[Bounds]| one.iter().zip(other).map(|(a, b)| a * b).sum();
        let products = |row: &Vec<Bounds>| columns.iter().map(|column| dot(row, column)).collect();
        determinant(&rows.iter().map(products).collect::<Vec<_>>())
    }

    fn reduce(&mut self, trace: &mut Trace<Event>) -> Result<(), Ending> {
        let place = self.place;
        let mut remainder = self.basis[place].clone();
        let mut multiples = vec![BigInt::ZERO; place];
        let mut quotients = vec![0.0; place];
        for (earlier, divisor) in self.basis[..place].iter().enumerate().rev() {
            let along = self.beyond(earlier, [&remainder, divisor]);
            let length = self.beyond(earlier, [divisor, divisor]);
            multiples[earlier] = nearest(&along, &length)?;
            quotients[earlier] = along.roughly_over(&length);
            remainder = plus(&remainder, &-&multiples[earlier], divisor);
        }
        let remainder = upright(remainder);
        let goes_on = self.search.go_on_after(&remainder);
        // The last always adds no dimension. An earlier one does so if the numbers have a relation.
        let stands_off = self.beyond(place, [&remainder; 2]).sign().is_ok_and(|sign| sign.is_gt());
        let is_noted = !stands_off && !remainder[0].is_zero();
        if is_noted {
            self.search.admit(&remainder)?;
        }
        self.basis[place] = remainder.clone();
        self.search.set_basis(&self.basis, trace.line(REDUCE));
        if trace.test(NOTE, is_noted) {
            trace.set("q", &remainder[0]);
        }
        if is_noted || multiples.iter().any(|multiple| !multiple.is_zero()) {
            trace.event(Event::Reduce { place, quotients, multiples, remainder, is_noted });
        }
        goes_on
    }

    fn pass(&mut self, trace: &mut Trace<Event>) -> Result<(), Ending> {
        trace.line(REPEAT);
        self.reduce(trace)?;
        let place = self.place;
        let [own, earlier] =
            [place, place - 1].map(|it| self.beyond(place - 1, [&self.basis[it]; 2]));
        let fine = BigInt::one() << MARGIN_BITS;
        let lead = &earlier * &Bounds::from(&(&fine - 1)) - &own * &Bounds::from(&fine);
        if trace.test(SWAP, lead.sign()?.is_gt()) {
            self.basis.swap(place - 1, place);
            self.place = (place - 1).max(1);
            self.search.set_basis(&self.basis, trace);
            trace.set("k", &(self.place + 1)).event(Event::Swap { place });
        } else {
            self.place += 1;
            trace.line(ADVANCE).set("k", &(self.place + 1));
        }
        Ok(())
    }
}

engine!(Shadows, Event);

impl Algorithm for Shadows {
    fn variables(&self) -> &'static [&'static str] {
        &["k", "b1", "b2", "b3", "b4"][..=self.basis.len()]
    }

    fn listing(&self) -> Vec<Line> {
        vec![START, REPEAT, REDUCE, NOTE, SWAP, ADVANCE]
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        self.search.set_basis(&self.basis, trace.line(START));
        trace.set("k", &(self.place + 1)).event(Event::Basis { basis: self.basis.clone() });
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        if let Err(ending) = self.pass(trace) {
            trace.event(Event::End { ending });
            trace.finish();
        }
    }
}
