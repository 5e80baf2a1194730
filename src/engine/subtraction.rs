//! Euclid's algorithm as he wrote it, by subtraction.

use std::mem;

use serde::Serialize;

use super::json::field;
use super::pairs::Pairs;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::{BigInt, Division, Length};

pub(crate) const ZERO: Line = Line::new(0, "gcd-line-zero");
pub(crate) const TEST: Line = super::euclid::TEST;
pub(crate) const FROM_A: Line = Line::new(1, "gcd-line-from-a");
pub(crate) const FROM_B: Line = Line::new(1, "gcd-line-from-b");
pub(crate) const RETURN: Line = super::euclid::RETURN;

/// A longer run of like subtractions is reported as one event.
const LONGEST_RUN: u32 = 50;

/// What [`Subtraction`] reports.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case", bound = "L: Length")]
#[non_exhaustive]
pub enum Event<L> {
    /// `from − times · amount = difference`.
    Subtract {
        /// The larger of the pair.
        from: L,
        /// The smaller of the pair.
        amount: L,
        /// One, unless a long run is folded.
        times: L,
        /// What takes the place of `from`.
        difference: L,
    },
    /// One of the pair is zero, so this pair is done. Any further number is paired with the gcd.
    Gcd {
        /// The other one.
        gcd: L,
    },
}

/// The subtractions that lead to the greatest common divisor.
#[derive(Clone, Debug)]
pub struct Subtraction<L> {
    pairs: Pairs<L>,
    took_from_a: bool,
    trace: Trace<Event<L>>,
}

impl<L: Length> Subtraction<L> {
    /// Works on the numbers without their signs.
    pub fn of_all(a: L, b: L, further: impl IntoIterator<Item = L>) -> Self {
        Self {
            pairs: Pairs::new(
                a.standard(),
                b.standard(),
                further.into_iter().map(|number| number.standard()),
            ),
            took_from_a: false,
            trace: Trace::default(),
        }
    }

    /// Whether the latest subtraction was from the first of the pair.
    pub(crate) fn took_from_a(&self) -> bool {
        self.took_from_a
    }

    /// The pair that is compared next, or nothing once all is done.
    pub fn pair(&self) -> Option<&(L, L)> {
        self.pairs.current.as_ref()
    }
}

engine!(Subtraction<L: Length>, Event<L>);

impl<L: Length> Algorithm for Subtraction<L> {
    fn variables(&self) -> &'static [&'static str] {
        &["a", "b"]
    }

    fn listing(&self) -> Vec<Line> {
        vec![ZERO, TEST, FROM_A, FROM_B, RETURN]
    }

    fn round(&mut self, trace: &mut Trace<Event<L>>) {
        let begins = self.pairs.begins();
        let (a, b) = self.pairs.current.as_mut().expect("a pair until the trace is finished");
        if begins {
            trace.given("a", a).given("b", b);
        }
        let gcd = if begins && trace.test(ZERO, a.vanishes()) {
            b.clone()
        } else if trace.test(TEST, !b.vanishes()) {
            self.took_from_a = a.exceeds(b);
            if trace.test(FROM_A, self.took_from_a) {
                subtract("a", a, b, false, trace);
            } else {
                trace.line(FROM_B);
                subtract("b", b, a, true, trace);
            }
            return;
        } else {
            trace.line(RETURN);
            a.clone()
        };
        self.pairs.conclude(&gcd, trace);
        trace.event(Event::Gcd { gcd });
    }
}

/// Takes `amount` from the variable `name`: once, or for a long run as often as the loop would.
fn subtract<L: Length>(
    name: &'static str,
    larger: &mut L,
    amount: &L,
    may_reach_zero: bool,
    trace: &mut Trace<Event<L>>,
) {
    let one = amount.one_of_ring();
    let Division { quotient, remainder } = larger.divide(amount).expect("neither number is zero");
    let run = if remainder.vanishes() && !may_reach_zero { quotient.minus(&one) } else { quotient };
    let times = if run.exceeds(&BigInt::from(LONGEST_RUN).into()) { run } else { one };
    let difference = larger.minus(&times.times(amount));
    trace.set(name, &difference).set("times", &times);
    let from = mem::replace(larger, difference.clone());
    trace.event(Event::Subtract { from, amount: amount.clone(), times, difference });
}

#[cfg(test)]
mod tests {
    use num_integer::Integer;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    fn subtractions(a: u64, b: u64) -> Vec<BigInt> {
        let times = |event| match event {
            Event::Subtract { times, .. } => Some(times),
            Event::Gcd { .. } => None,
        };
        Subtraction::of_all(BigInt::from(a), b.into(), []).filter_map(times).collect()
    }

    #[test]
    fn only_long_runs_are_folded() {
        assert_eq!(subtractions(1071, 1029), vec![BigInt::from(1); 27]);
        assert_eq!(subtractions(10_u64.pow(18), 1), [(10_u64.pow(18) - 1).into(), 1.into()]);
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn it_counts_what_the_plain_loop_does(a in 1..5000_u64, b in 0..5000_u64) {
            let mut x = a;
            let mut y = b;
            let mut count = 0_u64;
            while y != 0 {
                if x > y { x -= y } else { y -= x }
                count += 1;
            }
            prop_assert_eq!(subtractions(a, b).into_iter().sum::<BigInt>(), count.into());
        }

        #[test]
        fn it_ends_with_the_gcd_of_all(a: i32, b: i32, c: i32) {
            let [a, b, c] = [a, b, c].map(|number| BigInt::from(number) * 6_u8);
            let gcd = a.gcd(&b).gcd(&c);
            prop_assert_eq!(Subtraction::of_all(a, b, [c]).last(), Some(Event::Gcd { gcd }));
        }
    }
}
