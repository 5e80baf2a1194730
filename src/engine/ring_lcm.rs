//! The least common multiple by way of the gcd: each member adds the part that the others lack.

use std::sync::Arc;

use serde::Serialize;

use super::json::field;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::Euclidean;

const FIRST: Line = Line::new(0, "polynomial-lcm-line-first");
const EACH: Line = Line::new(0, "polynomial-lcm-line-each");
pub(crate) const GCD: Line = Line::new(1, "polynomial-lcm-line-gcd");
pub(crate) const DIVIDE: Line = Line::new(1, "polynomial-lcm-line-divide");
pub(crate) const MULTIPLY: Line = Line::new(1, "polynomial-lcm-line-multiply");
const RETURN: Line = Line::new(0, "polynomial-lcm-line-return");

/// What [`RingLcm`] reports.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case", bound = "R: Euclidean")]
#[non_exhaustive]
pub enum Event<R> {
    /// What the next member shares with the multiple so far.
    Gcd {
        /// The multiple so far.
        multiple: R,
        /// The next member.
        member: R,
        /// In its usual form.
        gcd: R,
    },
    /// What the multiple lacks of that member.
    Divide {
        /// The member over the gcd.
        missing: R,
    },
    /// The multiple takes that on.
    Multiply {
        /// The new multiple.
        multiple: R,
    },
    /// No member is left.
    Lcm {
        /// In its usual form.
        lcm: R,
    },
}

/// The lcm of members of a commutative ring.
#[derive(Clone, Debug)]
pub struct RingLcm<R> {
    multiple: R,
    further: Arc<[R]>,
    done: usize,
    trace: Trace<Event<R>>,
}

impl<R: Euclidean> RingLcm<R> {
    /// The search on one member and any number of others.
    pub fn new(first: R, further: impl IntoIterator<Item = R>) -> Self {
        Self {
            multiple: first,
            further: further.into_iter().collect(),
            done: 0,
            trace: Trace::default(),
        }
    }
}

fn gcd<R: Euclidean>(mut a: R, mut b: R) -> R {
    while let Some(division) = a.divide(&b) {
        a = std::mem::replace(&mut b, division.remainder);
    }
    a.standard()
}

engine!(RingLcm<R: Euclidean>, Event<R>);

impl<R: Euclidean> Algorithm for RingLcm<R> {
    fn variables(&self) -> &'static [&'static str] {
        &["g", "c"]
    }

    fn listing(&self) -> Vec<Line> {
        vec![FIRST, EACH, GCD, DIVIDE, MULTIPLY, RETURN]
    }

    fn start(&mut self, trace: &mut Trace<Event<R>>) {
        trace.line(FIRST).set("a", &self.multiple);
    }

    fn round(&mut self, trace: &mut Trace<Event<R>>) {
        if !trace.test(EACH, self.done < self.further.len()) {
            let lcm = self.multiple.standard();
            trace.line(RETURN).set("lcm", &lcm).event(Event::Lcm { lcm });
            return trace.finish();
        }
        let member = self.further[self.done].clone();
        self.done += 1;
        let gcd = gcd(self.multiple.clone(), member.clone());
        let missing = member.divide(&gcd).map_or(member.clone(), |division| division.quotient);
        trace.set("b", &member).line(GCD).set("g", &gcd);
        trace.event(Event::Gcd { multiple: self.multiple.clone(), member, gcd });
        self.multiple = self.multiple.times(&missing);
        trace.line(DIVIDE).set("c", &missing).event(Event::Divide { missing });
        trace
            .line(MULTIPLY)
            .set("a", &self.multiple)
            .event(Event::Multiply { multiple: self.multiple.clone() });
    }
}

#[cfg(test)]
mod tests {
    use num_integer::Integer;

    use super::*;
    use crate::math::BigInt;

    #[test]
    fn on_whole_numbers_it_is_the_usual_lcm() {
        for (a, b) in (-6..=24_i32).flat_map(|a| (-6..=24).map(move |b| (a, b))) {
            let search = RingLcm::new(BigInt::from(a), [b.into(), 10.into()]);
            assert_eq!(search.last(), Some(Event::Lcm { lcm: a.lcm(&b).lcm(&10).into() }));
        }
    }
}
