//! A triangle around the point (x₁, x₂) is cut in two at a mediant, again and again.
//!
//! The rule follows an idea of Szekeres (1970), but is a reconstruction that was not checked
//! against his paper. For three numbers the triangle is a tetrahedron.

use num_integer::Integer;
use num_traits::{One, Signed};
use serde::Serialize;

use super::{Ending, Finding, Search, Vector, plus};
use crate::engine::json::field;
use crate::engine::trace::{Algorithm, Line, Trace, engine};
use crate::math::{BigInt, BigRational};

pub(crate) const START: Line = Line::new(0, "triangles-line-start");
const REPEAT: Line = Line::new(0, "approximate-line-repeat");
pub(crate) const FARTHEST: Line = Line::new(1, "triangles-line-farthest");
pub(crate) const MEDIANT: Line = Line::new(1, "triangles-line-mediant");
pub(crate) const KEEP_MARKED: Line = Line::new(1, "triangles-line-keep-marked");
const KEEP_FAR: Line = Line::new(1, "triangles-line-keep-far");

/// The names of the corners in the listing.
pub(crate) const CORNERS: [&str; 4] = ["A", "B", "C", "D"];

/// What [`Triangles`] reports. Corners count from 0.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// The first triangle, whose corners are whole numbers. Corner 0 is marked.
    Corners {
        /// All of them.
        corners: Vec<Vector>,
        /// The one that misses least.
        nearest: Vector,
    },
    /// An edge is cut, and the half with the point is kept.
    Cut {
        /// The marked corner, and the one farthest from it.
        edge: [usize; 2],
        /// The end that the mediant replaces. The other is marked now.
        replaced: usize,
        /// The corners afterwards.
        corners: Vec<Vector>,
    },
    /// The search is over.
    End {
        /// Why.
        ending: Ending,
    },
}

impl Finding for Event {
    fn found(&self) -> Option<&Vector> {
        match self {
            Self::Corners { nearest, .. } => Some(nearest),
            Self::Cut { replaced, corners, .. } => Some(&corners[*replaced]),
            Self::End { .. } => None,
        }
    }

    fn ending(&self) -> Option<Ending> {
        if let Self::End { ending } = self { Some(*ending) } else { None }
    }
}

/// The greatest difference between a fraction of one corner and that of another.
pub(crate) fn distance(one: &Vector, other: &Vector) -> BigRational {
    let gaps = one.iter().zip(other).map(|(own, its)| (own * &other[0] - its * &one[0]).abs());
    BigRational::new(gaps.max().expect("a numerator"), &one[0] * &other[0])
}

/// The cuts, one after another.
#[derive(Clone, Debug)]
pub struct Triangles {
    search: Search,
    corners: Vec<Vector>,
    /// The point (1; x₁, x₂) is the sum of the corners, each times its weight, and no weight is
    /// negative. A weight is held as the whole numbers that make it from 1, x₁ and x₂.
    weights: Vec<Vector>,
    marked: usize,
    latest: Vector,
    trace: Trace<Event>,
}

impl Triangles {
    /// Its denominators do not always rise.
    pub fn new(search: Search) -> Self {
        let count = search.count();
        let scale = &search.scaled[0].middle;
        let mut corner: Vector =
            search.scaled.iter().map(|it| it.middle.div_floor(scale)).collect();
        let mut order: Vec<usize> = (1..=count).collect();
        order.sort_by_key(|&place| -search.scaled[place].middle.mod_floor(scale));

        // Each corner raises the next fractional part to 1, and the weights are the steps between them.
        let mut above = vec![BigInt::ZERO; count + 1];
        above[0] = BigInt::one();
        let mut corners = vec![corner.clone()];
        let mut weights = Vec::new();
        for place in order {
            let mut part = vec![BigInt::ZERO; count + 1];
            part[0] = -&corner[place];
            part[place] = BigInt::one();
            weights.push(plus(&above, &-BigInt::one(), &part));
            above = part;
            corner[place] += 1;
            corners.push(corner.clone());
        }
        weights.push(above);
        let latest = search.nearest(&BigInt::one());
        Self { search, corners, weights, marked: 0, latest, trace: Trace::default() }
    }

    /// For showing only.
    pub(crate) fn rough_weights(&self) -> Vec<f64> {
        let rough =
            |weight: &Vector| self.search.value_of(weight).roughly_over(&self.search.scaled[0]);
        self.weights.iter().map(rough).collect()
    }

    fn cut(&mut self, trace: &mut Trace<Event>) -> Result<(), Ending> {
        trace.line(REPEAT);
        self.search.go_on_after(&self.latest)?;
        for weight in &self.weights {
            self.search.value_of(weight).sign()?;
        }
        let marked = self.marked;
        let from_marked = |&corner: &usize| distance(&self.corners[marked], &self.corners[corner]);
        let far = (0..self.corners.len()).rev().max_by_key(from_marked).expect("a corner");
        let mediant = plus(&self.corners[marked], &BigInt::one(), &self.corners[far]);
        self.search.admit(&mediant)?;
        let lead = plus(&self.weights[marked], &-BigInt::one(), &self.weights[far]);
        let is_on_marked_side = self.search.value_of(&lead).sign()?.is_gt();

        trace.line(FARTHEST).set("far", &self.corners[far]).line(MEDIANT).set("mediant", &mediant);
        let [kept, replaced] = if trace.test(KEEP_MARKED, is_on_marked_side) {
            [marked, far]
        } else {
            trace.line(KEEP_FAR);
            [far, marked]
        };
        self.weights[kept] = plus(&self.weights[kept], &-BigInt::one(), &self.weights[replaced]);
        self.corners[replaced] = mediant.clone();
        self.marked = kept;
        trace.set(CORNERS[replaced], &mediant);
        self.latest = mediant;
        trace.event(Event::Cut { edge: [marked, far], replaced, corners: self.corners.clone() });
        Ok(())
    }
}

engine!(Triangles, Event);

impl Algorithm for Triangles {
    fn variables(&self) -> &'static [&'static str] {
        &CORNERS[..self.corners.len()]
    }

    fn listing(&self) -> Vec<Line> {
        vec![START, REPEAT, FARTHEST, MEDIANT, KEEP_MARKED, KEEP_FAR]
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        trace.line(START);
        for (name, corner) in CORNERS.iter().zip(&self.corners) {
            trace.set(name, corner);
        }
        trace.event(Event::Corners { corners: self.corners.clone(), nearest: self.latest.clone() });
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        if let Err(ending) = self.cut(trace) {
            trace.event(Event::End { ending });
            trace.finish();
        }
    }
}
