//! Simultaneous congruences, merged one at a time. The moduli need not be coprime.
//! Where the tries could be many, an inverse says which one succeeds.

use std::sync::Arc;

use num_traits::{Signed, Zero};
use serde::Serialize;

use super::json::field;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::{BigInt, Euclidean, big};

pub(crate) const FIRST: Line = Line::new(0, "crt-line-first");
pub(crate) const FURTHER: Line = Line::new(0, "crt-line-further");
pub(crate) const CYCLE: Line = Line::new(1, "crt-line-cycle");
const IS_LONG: Line = Line::new(1, "crt-line-is-long");
pub(crate) const UNSOLVABLE: Line = Line::new(2, "crt-line-unsolvable");
pub(crate) const SOLVE: Line = Line::new(2, "crt-line-solve");
const LEAP: Line = Line::new(2, "crt-line-leap");
pub(crate) const MISSES: Line = Line::new(1, "crt-line-misses");
const REPEATS: Line = Line::new(2, "crt-line-repeats");
const NEXT_CANDIDATE: Line = Line::new(2, "crt-line-next");
pub(crate) const MERGE: Line = Line::new(1, "crt-line-merge");
const RETURN: Line = Line::new(0, "crt-line-return");

const SOLVING_UNSOLVABLE: Line = Line::new(1, UNSOLVABLE.name);
pub(crate) const REDUCE: Line = Line::new(1, "crt-line-reduce");
pub(crate) const INVERT: Line = Line::new(1, "crt-line-invert");
pub(crate) const SOLVING_LEAP: Line = Line::new(1, LEAP.name);

/// Candidates are tried in turn if they leave no more different remainders than this.
const MOST_TRIES: u8 = 13;

/// The numbers that leave one remainder on division by a modulus.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Congruence {
    remainder: BigInt,
    modulus: BigInt,
}

/// How the numbers `x + k·m` run through the remainders modulo `n`.
struct Search {
    gcd: BigInt,
    /// After so many of them the remainders repeat.
    cycle: BigInt,
    /// Of `m / gcd`, modulo the cycle.
    inverse: BigInt,
    /// The least `k` that gives the wanted remainder.
    steps: Option<BigInt>,
}

impl Congruence {
    /// Reduces the remainder. Gives `None` unless the modulus is positive.
    pub fn new(remainder: &BigInt, modulus: BigInt) -> Option<Self> {
        modulus.is_positive().then(|| Self { remainder: reduced(remainder, &modulus), modulus })
    }

    /// From 0 to one below the modulus.
    pub fn remainder(&self) -> &BigInt {
        &self.remainder
    }

    /// At least 1.
    pub fn modulus(&self) -> &BigInt {
        &self.modulus
    }

    /// The numbers that satisfy both, if there are any.
    pub fn merged(&self, other: &Self) -> Option<Self> {
        let Search { cycle, steps, .. } = self.search(other);
        Some(Self { remainder: self.candidate(&steps?), modulus: self.modulus.times(&cycle) })
    }

    fn candidate(&self, steps: &BigInt) -> BigInt {
        &self.remainder + steps.times(&self.modulus)
    }

    fn search(&self, other: &Self) -> Search {
        let (gcd, cofactor, _) = big::extended_gcd(&self.modulus, &other.modulus);
        let (cycle, _) = divided(&other.modulus, &gcd);
        let (gap, rest) = divided(&(&other.remainder - &self.remainder), &gcd);
        let inverse = reduced(&cofactor, &cycle);
        let steps = rest.is_zero().then(|| reduced(&gap.times(&inverse), &cycle));
        Search { gcd, cycle, inverse, steps }
    }
}

fn reduced(number: &BigInt, modulus: &BigInt) -> BigInt {
    divided(number, modulus).1
}

fn divided(number: &BigInt, divisor: &BigInt) -> (BigInt, BigInt) {
    big::div_rem(number, divisor).expect("a modulus and its divisors are positive")
}

/// What [`Merging`] reports.
#[serde_with::apply(BigInt => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// The next congruence is taken up.
    Take(Congruence),
    /// In the method of substituting: `x + k·m ≡ r (mod n)` becomes `factor · k ≡ target`.
    Reduce {
        /// `m / gcd`, reduced.
        factor: BigInt,
        /// `(r − x) / gcd`, reduced.
        target: BigInt,
        /// `n / gcd`, to which the new congruence refers.
        modulus: BigInt,
    },
    /// `x + k·m ≡ r (mod n)` is solved for `k`, in place of many tries.
    Solve {
        /// The gcd of the two moduli.
        gcd: BigInt,
        /// The inverse of `m / gcd` modulo `n / gcd`.
        inverse: BigInt,
        /// The least `k`.
        steps: BigInt,
    },
    /// A number that satisfies all earlier congruences is tried on the new one.
    Try {
        /// The number.
        candidate: BigInt,
        /// What it leaves on division by the new modulus.
        remainder: BigInt,
    },
    /// One congruence now says the same as all that were taken up.
    Merge(Congruence),
    /// The new congruence contradicts the earlier ones, so this is the last event.
    Conflict {
        /// The gcd of the two moduli.
        gcd: BigInt,
        /// The remainder modulo the gcd that the earlier congruences demand.
        first: BigInt,
        /// The one that the new congruence demands.
        second: BigInt,
    },
}

/// The steps from several congruences to one.
#[derive(Clone, Debug)]
pub struct Merging {
    given: Arc<[Congruence]>,
    taken: usize,
    /// What all that were taken up come to.
    merged: Congruence,
    /// Whether some merge has too many remainders to try them all.
    has_long_cycle: bool,
    never_tries: bool,
    trace: Trace<Event>,
}

impl Merging {
    /// Takes the congruences in their order.
    pub fn new(given: impl IntoIterator<Item = Congruence>) -> Self {
        let given: Arc<[Congruence]> = given.into_iter().collect();
        let every_number = Congruence { remainder: BigInt::ZERO, modulus: 1.into() };
        let has_long_cycle = has_long_cycle(&given);
        Self {
            given,
            taken: 0,
            merged: every_number,
            has_long_cycle,
            never_tries: false,
            trace: Trace::default(),
        }
    }

    /// The textbook's method, which solves each congruence for `k` and tries no candidate.
    pub fn by_substituting(given: impl IntoIterator<Item = Congruence>) -> Self {
        Self { never_tries: true, ..Self::new(given) }
    }

    fn substitute(
        &self,
        new: &Congruence,
        search: &Search,
        trace: &mut Trace<Event>,
    ) -> Option<BigInt> {
        let Search { gcd, cycle, inverse, steps } = search;
        let gap = &new.remainder - &self.merged.remainder;
        trace.test(SOLVING_UNSOLVABLE, steps.is_none());
        trace.set("gap", &gap);
        let steps = steps.clone()?;
        let factor = reduced(&divided(&self.merged.modulus, gcd).0, cycle);
        let target = reduced(&divided(&gap, gcd).0, cycle);
        trace.line(REDUCE).set("factor", &factor).set("target", &target);
        trace.event(Event::Reduce { factor, target, modulus: cycle.clone() });
        trace.line(INVERT).set("k", &steps).set("inverse", inverse);
        let x = self.merged.candidate(&steps);
        trace.event(Event::Solve { gcd: gcd.clone(), inverse: inverse.clone(), steps });
        trace.line(SOLVING_LEAP).set("x", &x);
        Some(x)
    }

    /// The first number that fits both, unless there is none.
    fn first_fit(
        &self,
        new: &Congruence,
        search: &Search,
        trace: &mut Trace<Event>,
    ) -> Option<BigInt> {
        let mut x = self.merged.remainder.clone();
        if self.has_long_cycle && trace.test(IS_LONG, search.cycle > MOST_TRIES.into()) {
            trace.test(UNSOLVABLE, search.steps.is_none());
            trace.set("gap", &(&new.remainder - &x));
            let steps = search.steps.clone()?;
            trace.line(SOLVE).set("k", &steps);
            x = self.merged.candidate(&steps);
            trace.event(Event::Solve {
                gcd: search.gcd.clone(),
                inverse: search.inverse.clone(),
                steps,
            });
            trace.line(LEAP).set("x", &x);
        }
        for tries in 0_u64.. {
            let remainder = reduced(&x, &new.modulus);
            let misses = trace.test(MISSES, remainder != new.remainder);
            trace.set("left", &remainder).set("tries", &tries);
            trace.event(Event::Try { candidate: x.clone(), remainder });
            if !misses {
                break;
            }
            if trace.test(REPEATS, search.cycle == tries.into()) {
                return None;
            }
            x += &self.merged.modulus;
            trace.line(NEXT_CANDIDATE).set("x", &x);
        }
        Some(x)
    }

    fn end_if_all_are_taken(&self, trace: &mut Trace<Event>) {
        if self.taken == self.given.len() {
            trace.test(FURTHER, false);
            trace.line(RETURN);
            trace.finish();
        }
    }
}

fn has_long_cycle(given: &[Congruence]) -> bool {
    let Some((first, further)) = given.split_first() else { return false };
    let mut modulus = first.modulus.clone();
    further.iter().any(|next| {
        let (cycle, _) = divided(&next.modulus, &big::gcd(&modulus, &next.modulus));
        modulus *= &cycle;
        cycle > MOST_TRIES.into()
    })
}

engine!(Merging, Event);

impl Algorithm for Merging {
    fn variables(&self) -> &'static [&'static str] {
        if self.has_long_cycle || self.never_tries {
            &["x", "m", "r", "n", "g", "c", "k"]
        } else {
            &["x", "m", "r", "n", "g", "c"]
        }
    }

    fn listing(&self) -> Vec<Line> {
        let mut lines = vec![FIRST, FURTHER, CYCLE];
        if self.never_tries {
            lines.extend([SOLVING_UNSOLVABLE, REDUCE, INVERT, SOLVING_LEAP, MERGE, RETURN]);
            return lines;
        }
        if self.has_long_cycle {
            lines.extend([IS_LONG, UNSOLVABLE, SOLVE, LEAP]);
        }
        lines.extend([MISSES, REPEATS, NEXT_CANDIDATE, MERGE, RETURN]);
        lines
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        let Some(first) = self.given.first() else { return trace.finish() };
        self.merged = first.clone();
        self.taken = 1;
        trace.line(FIRST).set("x", &first.remainder).set("m", &first.modulus);
        trace.event(Event::Take(first.clone()));
        self.end_if_all_are_taken(trace);
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        let new = self.given[self.taken].clone();
        self.taken += 1;
        trace.test(FURTHER, true);
        trace.set("r", &new.remainder).set("n", &new.modulus);
        trace.forget("g").forget("c").forget("k");
        let search = self.merged.search(&new);
        trace.line(CYCLE).set("g", &search.gcd).set("c", &search.cycle);
        trace.event(Event::Take(new.clone()));

        let fit = match self.never_tries {
            true => self.substitute(&new, &search, trace),
            false => self.first_fit(&new, &search, trace),
        };
        let Some(x) = fit else {
            let [first, second] =
                [&self.merged, &new].map(|it| reduced(&it.remainder, &search.gcd));
            trace.event(Event::Conflict { gcd: search.gcd, first, second });
            return trace.finish();
        };
        self.merged =
            Congruence { remainder: x, modulus: self.merged.modulus.times(&search.cycle) };
        trace.line(MERGE).set("m", &self.merged.modulus);
        trace.event(Event::Merge(self.merged.clone()));
        self.end_if_all_are_taken(trace);
    }
}

#[cfg(test)]
mod tests {
    use num_traits::ToPrimitive;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn each_merge_agrees_with_a_search(given in prop::collection::vec((-30..30_i64, 1..22_i64), 1..4), substitutes: bool) {
            let congruences = given.iter().map(|&(r, n)| Congruence::new(&r.into(), n.into()).unwrap());
            let mut taken = 0;
            let mut conflict = false;
            let engine = if substitutes { Merging::by_substituting(congruences) } else { Merging::new(congruences) };
            for event in engine {
                taken += usize::from(matches!(event, Event::Take(_)));
                let bound: i64 = given[..taken].iter().map(|(_, n)| 2 * n).product();
                let mut fitting = (0..bound).filter(|x| given[..taken].iter().all(|(r, n)| (x - r) % n == 0));
                match event {
                    Event::Try { candidate, .. } => {
                        prop_assert!(given[..taken - 1].iter().all(|(r, n)| ((&candidate - r) % n).is_zero()));
                    }
                    Event::Merge(Congruence { remainder, modulus }) => {
                        prop_assert_eq!(fitting.next(), remainder.to_i64());
                        prop_assert_eq!(fitting.next(), (remainder + modulus).to_i64());
                    }
                    Event::Conflict { first, second, .. } => {
                        prop_assert!(first != second && fitting.next().is_none());
                        conflict = true;
                    }
                    Event::Take(_) | Event::Reduce { .. } | Event::Solve { .. } => {}
                }
            }
            prop_assert!(conflict || taken == given.len());
        }
    }
}
