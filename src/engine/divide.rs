//! Division with remainder as jumps along the number line.

use serde::Serialize;

use super::json::field;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::{BigInt, Length};

const DROP_SIGN: Line = Line::new(0, "divide-line-drop-sign");
const START: Line = Line::new(0, "divide-line-start");
const FITS: Line = Line::new(0, "divide-line-fits");
pub(crate) const TAKE_AWAY: Line = Line::new(1, "divide-line-take-away");
const COUNT_UP: Line = Line::new(1, "divide-line-count-up");
const IS_NEGATIVE: Line = Line::new(0, "divide-line-is-negative");
pub(crate) const ADD: Line = Line::new(1, "divide-line-add");
const COUNT_DOWN: Line = Line::new(1, "divide-line-count-down");
const RETURN: Line = Line::new(0, "divide-line-return");
const RETURN_NEGATED: Line = Line::new(0, "divide-line-return-negated");

/// Of a longer way, all but the last jumps are reported as one event.
const MOST_JUMPS: u32 = 12;
const LAST_JUMPS: u32 = 2;

/// What [`Jumps`] reports.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case", bound = "L: Length")]
#[non_exhaustive]
pub enum Event<L> {
    /// A jump as long as the divisor, towards the dividend.
    Jump {
        /// One, unless a long run is folded.
        times: L,
        /// The jumps so far, negative when they go left.
        count: L,
        /// Where they end.
        reached: L,
        /// The dividend minus `reached`.
        left: L,
    },
    /// What is left is neither negative nor as long as a jump.
    Divide {
        /// The number that was divided.
        dividend: L,
        /// The number that it was divided by.
        divisor: L,
        /// The count of jumps, with the divisor's sign.
        quotient: L,
        /// What is left.
        remainder: L,
    },
}

/// The jumps from zero to the last multiple of the divisor that is not above the dividend.
#[derive(Clone, Debug)]
pub struct Jumps<L> {
    dividend: L,
    divisor: L,
    count: L,
    left: L,
    trace: Trace<Event<L>>,
}

impl<L: Length> Jumps<L> {
    /// Gives `None` if the divisor is zero.
    pub fn new(dividend: L, divisor: L) -> Option<Self> {
        (!divisor.vanishes()).then(|| Self {
            // A count has no unit, as the dividend's own zero may.
            count: BigInt::ZERO.into(),
            left: dividend.clone(),
            dividend,
            divisor,
            trace: Trace::default(),
        })
    }

    /// The test of the loop and its two lines. A negative number is reached by jumping left.
    fn loop_lines(&self) -> [Line; 3] {
        if self.dividend.is_below_zero() {
            [IS_NEGATIVE, ADD, COUNT_DOWN]
        } else {
            [FITS, TAKE_AWAY, COUNT_UP]
        }
    }

    fn return_line(&self) -> Line {
        if self.divisor.is_below_zero() { RETURN_NEGATED } else { RETURN }
    }

    /// How many jumps the next event stands for.
    fn at_once(&self, stride: &L) -> L {
        let whole = |number: u32| L::from(BigInt::from(number));
        let to_go = self.left.divide(stride).expect("the divisor is not zero").quotient.standard();
        if to_go.exceeds(&whole(MOST_JUMPS)) { to_go.minus(&whole(LAST_JUMPS)) } else { whole(1) }
    }
}

engine!(Jumps<L: Length>, Event<L>);

impl<L: Length> Algorithm for Jumps<L> {
    fn variables(&self) -> &'static [&'static str] {
        &["a", "b", "q", "r"]
    }

    fn listing(&self) -> Vec<Line> {
        let drop_sign = self.divisor.is_below_zero().then_some(DROP_SIGN);
        drop_sign
            .into_iter()
            .chain([START])
            .chain(self.loop_lines())
            .chain([self.return_line()])
            .collect()
    }

    fn start(&mut self, trace: &mut Trace<Event<L>>) {
        trace.given("a", &self.dividend).given("b", &self.divisor);
        if self.divisor.is_below_zero() {
            trace.line(DROP_SIGN).set("b", &self.divisor.standard());
        }
        trace.line(START).set("r", &self.left).set("q", &self.count);
    }

    fn round(&mut self, trace: &mut Trace<Event<L>>) {
        let [test, jump, count] = self.loop_lines();
        let stride = self.divisor.standard();
        if trace.test(test, self.left.is_below_zero() || !stride.exceeds(&self.left)) {
            let times = self.at_once(&stride);
            let jumps = times.times(&self.dividend.standard_unit());
            self.left = self.left.minus(&jumps.times(&stride));
            self.count = self.count.plus(&jumps);
            trace.line(jump).set("r", &self.left).set("times", &times);
            let reached = self.count.times(&stride);
            trace.event(Event::Jump {
                times,
                count: self.count.clone(),
                reached,
                left: self.left.clone(),
            });
            trace.line(count).set("q", &self.count);
        } else {
            let quotient = self.count.times(&self.divisor.standard_unit());
            trace.line(self.return_line()).set("quotient", &quotient);
            let dividend = self.dividend.clone();
            let divisor = self.divisor.clone();
            trace.event(Event::Divide {
                dividend,
                divisor,
                quotient,
                remainder: self.left.clone(),
            });
            trace.finish();
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn it_ends_in_few_steps_as_the_standard_library_does(a in -500..500_i64, b in -40..40_i64) {
            let events: Vec<_> = Jumps::new(BigInt::from(a), b.into()).into_iter().flatten().collect();
            let wanted = a.checked_div_euclid(b).map(|quotient| Event::Divide {
                dividend: a.into(),
                divisor: b.into(),
                quotient: quotient.into(),
                remainder: a.rem_euclid(b).into(),
            });
            prop_assert_eq!(events.last(), wanted.as_ref());
            prop_assert!(events.len() <= MOST_JUMPS as usize + 1);
        }
    }
}
