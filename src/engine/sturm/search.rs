//! Counts and separates roots with a finished chain that has no repeated factor.

use std::sync::Arc;

use super::{ALONE, BOUND, COUNT, EACH, ENDS, Event, HALVE};
use crate::engine::trace::{Line, Trace};
use crate::math::BigRational;
use crate::math::rings::{Coefficient, Scaled};

#[derive(Clone, Debug)]
pub(super) struct Search {
    chain: Arc<Vec<Scaled>>,
    /// Where roots remain, the leftmost last.
    places: Vec<Place>,
}

#[derive(Clone, Debug)]
enum Place {
    Root(BigRational),
    Between(Mark, Mark),
}

/// A point whose signs are known.
#[derive(Clone, Debug)]
struct Mark {
    at: BigRational,
    changes: usize,
    is_root: bool,
}

impl Search {
    /// Counts the roots between the ends.
    pub fn start(
        chain: Arc<Vec<Scaled>>,
        [from, to]: [Option<BigRational>; 2],
        trace: &mut Trace<Event>,
    ) -> Self {
        let bound = BigRational::from(chain[0].root_bound());
        let is_open = from.is_none() || to.is_none();
        // The end that is given may lie beyond the bound on the other side.
        let from = from.unwrap_or_else(|| to.iter().cloned().fold(-&bound, Ord::min));
        let to = to.unwrap_or_else(|| bound.clone().max(from.clone()));
        if is_open {
            trace.line(BOUND).set("a", &from).set("b", &to).event(Event::Bound { bound });
        }
        let mut search = Self { chain, places: Vec::new() };
        let left = search.mark(from.clone(), ENDS, trace);
        let right = if from == to { left.clone() } else { search.mark(to.clone(), ENDS, trace) };
        if from != to {
            search.keep_root(&right);
            search.keep_between(&left, &right);
        }
        search.keep_root(&left);
        let count = left.changes - right.changes + usize::from(left.is_root);
        let changes = [left.changes, right.changes];
        trace.line(COUNT).set("n", &count);
        trace.event(Event::Count { from, to, changes, root_at_from: left.is_root, count });
        search.end_if_done(trace);
        search
    }

    pub fn round(&mut self, trace: &mut Trace<Event>) {
        let place = self.places.pop().expect("a place until the trace is finished");
        let (from, to, is_alone) = match &place {
            Place::Root(root) => (root, root, true),
            Place::Between(left, right) => (&left.at, &right.at, stands_alone(left, right)),
        };
        trace.test(EACH, true);
        trace.set("a", from).set("b", to);
        if trace.test(ALONE, is_alone) {
            trace.event(Event::Isolate { from: from.clone(), to: to.clone() });
        } else if let Place::Between(left, right) = place {
            self.bisect(left, right, trace);
        }
        self.end_if_done(trace);
    }

    fn end_if_done(&self, trace: &mut Trace<Event>) {
        if self.places.is_empty() {
            trace.test(EACH, false);
            trace.finish();
        }
    }

    fn bisect(&mut self, left: Mark, right: Mark, trace: &mut Trace<Event>) {
        let half = BigRational::new_raw(1.into(), 2.into());
        let middle = self.mark(left.at.sum(&right.at).product(&half), HALVE, trace);
        self.keep_between(&middle, &right);
        self.keep_root(&middle);
        self.keep_between(&left, &middle);
        // The line is not done until the halves are counted.
        trace.line(HALVE).event(Event::Bisect {
            roots: [roots_between(&left, &middle), roots_between(&middle, &right)],
            root_at_middle: middle.is_root,
            from: left.at,
            middle: middle.at,
            to: right.at,
        });
    }

    /// Adds a row to the sign table.
    fn mark(&self, at: BigRational, line: Line, trace: &mut Trace<Event>) -> Mark {
        let signs: Vec<i8> = self.chain.iter().map(|member| member.sign_at(&at)).collect();
        let changes = sign_changes(&signs);
        let is_root = signs[0] == 0;
        trace.line(line).set("V", &changes).set("x", &at);
        trace.event(Event::Signs { at: at.clone(), signs, changes });
        Mark { at, changes, is_root }
    }

    fn keep_root(&mut self, mark: &Mark) {
        if mark.is_root {
            self.places.push(Place::Root(mark.at.clone()));
        }
    }

    fn keep_between(&mut self, left: &Mark, right: &Mark) {
        if roots_between(left, right) > 0 {
            self.places.push(Place::Between(left.clone(), right.clone()));
        }
    }
}

/// A zero is skipped.
pub(crate) fn sign_changes(signs: &[i8]) -> usize {
    let non_zero = signs.iter().filter(|&&sign| sign != 0);
    non_zero.clone().zip(non_zero.skip(1)).filter(|(a, b)| a != b).count()
}

/// Without the ends. The lost sign changes count a root at the right end, but none at the left.
fn roots_between(left: &Mark, right: &Mark) -> usize {
    left.changes - right.changes - usize::from(right.is_root)
}

fn stands_alone(left: &Mark, right: &Mark) -> bool {
    roots_between(left, right) == 1 && !left.is_root && !right.is_root
}
