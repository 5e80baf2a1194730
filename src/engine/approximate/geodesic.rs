//! Lagarias's geodesic continued fraction.
//!
//! A vector's *score* is error² + t·q². While t falls from large to 0, a basis is kept
//! Minkowski-reduced for that score, so its first vector always has the least score of all.

use num_traits::{One, Signed, ToPrimitive};
use serde::Serialize;

use super::bounds::Bounds;
use super::{Ending, Finding, Search, Vector, plus, upright};
use crate::engine::json::field;
use crate::engine::trace::{Algorithm, Line, Trace, engine};
use crate::math::BigInt;

pub(crate) const START: Line = Line::new(0, "approximate-line-start");
const REPEAT: Line = Line::new(0, "approximate-line-repeat");
pub(crate) const RIVALS: Line = Line::new(1, "approximate-line-rivals");
pub(crate) const LOWER: Line = Line::new(1, "approximate-line-lower");
const REPLACE: Line = Line::new(1, "approximate-line-replace");
pub(crate) const NOTE: Line = Line::new(1, "approximate-line-note");

/// What [`Geodesic`] reports. Places in the basis count from 0.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// The basis that is reduced while t is large.
    Basis {
        /// Its vectors, by rising score.
        basis: Vec<Vector>,
    },
    /// A rival draws level with a vector of the basis, and takes its place.
    Overtake {
        /// Rounded.
        t: f64,
        /// The place that it takes.
        place: usize,
        /// How often it takes each vector of the basis before: −1, 0 or 1.
        recipe: Vec<i8>,
        /// The basis afterwards.
        basis: Vec<Vector>,
    },
    /// The search is over.
    End {
        /// Why.
        ending: Ending,
    },
}

impl Finding for Event {
    fn found(&self) -> Option<&Vector> {
        let Self::Overtake { place: 0, basis, .. } = self else { return None };
        Some(&basis[0])
    }

    fn ending(&self) -> Option<Ending> {
        if let Self::End { ending } = self { Some(*ending) } else { None }
    }
}

/// A vector with a greater denominator than one of the basis, so that its score falls faster.
#[derive(Clone, Debug)]
pub(crate) struct Rival {
    pub place: usize,
    pub recipe: Vec<i8>,
    pub vector: Vector,
    /// The two are level where t + x₁² + x₂² + … is `form / growth`. Being linear in the numbers,
    /// that lets rivals be compared without a doubt from rounding where they are one and the same.
    form: Vector,
    growth: BigInt,
}

impl Rival {
    fn new(basis: &[Vector], place: usize, mut recipe: Vec<i8>) -> Option<Self> {
        let nothing = vec![BigInt::ZERO; basis.len()];
        let terms = recipe.iter().zip(basis);
        let sum = terms.fold(nothing, |sum, (&times, term)| plus(&sum, &times.into(), term));
        if sum[0].is_negative() {
            recipe.iter_mut().for_each(|times| *times = -*times);
        }
        let vector = upright(sum);
        let growth = vector[0].pow(2) - basis[place][0].pow(2);
        let form = plus(&linear_part(&basis[place]), &-BigInt::one(), &linear_part(&vector));
        growth.is_positive().then_some(Self { place, recipe, vector, form, growth })
    }

    /// Positive if this one draws level at a greater t than the other.
    fn lead_over(&self, other: &Self, search: &Search) -> Bounds {
        let own = self.form.iter().map(|entry| entry * &other.growth).collect();
        search.value_of(&plus(&own, &-&self.growth, &other.form))
    }

    pub fn t(&self, search: &Search) -> f64 {
        let [scale, numbers @ ..] = &search.scaled[..] else { unreachable!("the scale is first") };
        let growth = Bounds::from(&self.growth);
        let squares: Bounds = numbers.iter().map(|number| number * number).sum();
        let gain = &search.value_of(&self.form) * scale - &squares * &growth;
        gain.roughly_over(&(&(scale * scale) * &growth))
    }
}

/// The error² of a vector, without its term q²·(x₁² + x₂² + …).
fn linear_part(vector: &Vector) -> Vector {
    let squares = vector[1..].iter().map(|numerator| numerator * numerator).sum();
    let mixed = vector[1..].iter().map(|numerator| numerator * &vector[0] * -2);
    [squares].into_iter().chain(mixed).collect()
}

/// Minkowski's conditions: no vector is beaten by the next one, nor by itself plus or minus
/// earlier ones. In up to four dimensions these few imply all the others.
pub(crate) fn rivals(basis: &[Vector]) -> Vec<Rival> {
    let only = |place| (0..basis.len()).map(|own| i8::from(own == place)).collect::<Vec<_>>();
    let mut rivals = Vec::new();
    for place in 0..basis.len() {
        if place + 1 < basis.len() {
            rivals.extend(Rival::new(basis, place, only(place + 1)));
        }
        for choice in 1..3_usize.pow(place as u32) {
            let mut recipe = only(place);
            for (earlier, times) in recipe[..place].iter_mut().enumerate() {
                *times = [0, 1, -1][choice / 3_usize.pow(earlier as u32) % 3];
            }
            rivals.extend(Rival::new(basis, place, recipe));
        }
    }
    rivals
}

/// The walk from one reduced basis to the next.
#[derive(Clone, Debug)]
pub struct Geodesic {
    search: Search,
    basis: Vec<Vector>,
    trace: Trace<Event>,
}

impl Geodesic {
    /// Its denominators are the corners of the lower convex hull of the points (q², error²), and
    /// for fractions perhaps a point on an edge.
    pub fn new(search: Search) -> Self {
        Self { basis: search.first_basis(), search, trace: Trace::default() }
    }

    fn first_rival(&self) -> Result<Rival, Ending> {
        let rivals = rivals(&self.basis);
        let lead = |one: &Rival, other: &Rival| one.lead_over(other, &self.search);
        let first = rivals.iter().min_by(|one, other| BigInt::ZERO.cmp(&lead(one, other).middle));
        // Only a basis whose first vector is exact has no rival.
        let first = first.ok_or(Ending::Undecided)?;
        // The order of two changes to later vectors does not decide which vector is first.
        for other in rivals.iter().filter(|other| first.place == 0 || other.place == 0) {
            lead(first, other).sign()?;
        }
        Ok(first.clone())
    }

    /// A vector with less error than b₁ scores at least as much as b₂, and the difference must come
    /// from its q. If that puts q far beyond the limit, a long crawl towards it is spared.
    fn is_out_of_reach(&self, t: f64) -> bool {
        /// Far more than the bounds leave open of t.
        const SLACK: f64 = 1e-140;
        let square = |number: &BigInt| number.pow(2).to_f64().unwrap_or(f64::MAX);
        let [first, second] =
            [0, 1].map(|place| self.search.rough_squared_error(&self.basis[place]));
        let least_score = second + t * square(&self.basis[1][0]);
        least_score > 2.0 * (first + (t + SLACK) * square(self.search.limit()))
    }

    fn lower(&mut self, trace: &mut Trace<Event>) -> Result<(), Ending> {
        trace.line(REPEAT);
        self.search.go_on_after(&self.basis[0])?;
        let rival = self.first_rival()?;
        let t = rival.t(&self.search);
        let Rival { place, recipe, vector, .. } = rival;
        if place == 0 {
            self.search.admit(&vector)?;
        } else if self.is_out_of_reach(t) {
            return Err(Ending::Limit);
        }
        trace.line(RIVALS).line(LOWER).set("t", &t);
        if recipe[place] == 0 {
            self.basis.swap(place, place + 1);
        } else {
            self.basis[place] = vector;
        }
        self.search.set_basis(&self.basis, trace.line(REPLACE));
        trace.set("k", &(place + 1));
        if trace.test(NOTE, place == 0) {
            trace.set("q", &self.basis[0][0]);
        }
        trace.event(Event::Overtake { t, place, recipe, basis: self.basis.clone() });
        Ok(())
    }
}

engine!(Geodesic, Event);

impl Algorithm for Geodesic {
    fn variables(&self) -> &'static [&'static str] {
        &["t", "b1", "b2", "b3", "b4"][..=self.basis.len()]
    }

    fn listing(&self) -> Vec<Line> {
        vec![START, REPEAT, RIVALS, LOWER, REPLACE, NOTE]
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        self.search.set_basis(&self.basis, trace.line(START));
        trace.event(Event::Basis { basis: self.basis.clone() });
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        if let Err(ending) = self.lower(trace) {
            trace.event(Event::End { ending });
            trace.finish();
        }
    }
}
