//! A loop, told as a function that calls itself.
//!
//! Each pass of the loop is a call. When the loop ends, the innermost call returns, and then each
//! call that waited for it. Only the depth is kept, so no depth can overflow the real stack.

pub(crate) mod call_stack;
pub(crate) mod listings;

use num_traits::{One, Zero};
use serde::Serialize;

use super::euclid::{self, Euclid};
use super::factor::{self, TrialDivision};
use super::heron::{self, Heron};
use super::json::field;
use super::subtraction::{self, Subtraction};
use crate::math::{BigInt, Euclidean, Length};

/// A deeper stack unwinds in one event, and so does one that grew by a folded run.
const DEEPEST_UNWOUND: u32 = 30;

/// An engine whose loop can be read as a recursion.
pub trait Recursive: Iterator {
    /// What an event means for the stack.
    fn effect(event: &Self::Item) -> Effect;

    /// Asked when the first call has returned: whether the function is called anew.
    fn is_called_again(&self) -> bool {
        false
    }
}

/// What an event of a [`Recursive`] engine does to the stack.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Effect {
    /// It happens within the innermost call.
    Works,
    /// It makes this many calls, each within the one before.
    Calls(BigInt),
    /// It is the base case, so the innermost call returns.
    Returns,
}

/// What [`Recursion`] reports.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event<E> {
    /// The stack is empty, and the function is called on the next input.
    Call,
    /// A call that waited has got its value and returns.
    Return {
        /// How deep it lies. The first call has depth 1.
        #[serde(serialize_with = "field")]
        depth: BigInt,
        /// One, unless the returns of the calls above it are folded into this one.
        #[serde(serialize_with = "field")]
        times: BigInt,
    },
    /// An event of the loop, unchanged.
    #[serde(untagged)]
    Step(E),
}

/// The events of an engine, followed by the returns that a recursion would make.
#[derive(Clone, Debug)]
pub struct Recursion<R> {
    engine: R,
    depth: BigInt,
    is_folded: bool,
    is_returning: bool,
}

impl<R: Recursive> Recursion<R> {
    /// Starts within the first call.
    pub fn new(engine: R) -> Self {
        Self { engine, depth: BigInt::one(), is_folded: false, is_returning: false }
    }

    /// The loop that does the work.
    pub fn engine(&self) -> &R {
        &self.engine
    }

    /// The depth of the call that is running or returning.
    pub fn depth(&self) -> &BigInt {
        &self.depth
    }

    fn is_over(&self) -> bool {
        self.is_returning && self.depth.is_one() && !self.engine.is_called_again()
    }
}

impl<R: Recursive> Iterator for Recursion<R> {
    type Item = Event<R::Item>;

    fn next(&mut self) -> Option<Self::Item> {
        if !self.is_returning {
            let event = self.engine.next()?;
            match R::effect(&event) {
                Effect::Works => {}
                Effect::Calls(calls) => {
                    self.depth += &calls;
                    self.is_folded |= !calls.is_one() || self.depth > DEEPEST_UNWOUND.into();
                }
                Effect::Returns => self.is_returning = true,
            }
            Some(Event::Step(event))
        } else if !self.depth.is_one() {
            let times = if self.is_folded { &self.depth - 1 } else { BigInt::one() };
            self.depth -= &times;
            Some(Event::Return { depth: self.depth.clone(), times })
        } else if self.engine.is_called_again() {
            (self.is_folded, self.is_returning) = (false, false);
            Some(Event::Call)
        } else {
            None
        }
    }
}

impl<R: Euclidean> Recursive for Euclid<R> {
    fn effect(event: &euclid::Event<R>) -> Effect {
        match event {
            euclid::Event::Divide { .. } => Effect::Calls(BigInt::one()),
            euclid::Event::Gcd { .. } => Effect::Returns,
        }
    }

    fn is_called_again(&self) -> bool {
        self.pair().is_some()
    }
}

impl<L: Length> Recursive for Subtraction<L> {
    fn effect(event: &subtraction::Event<L>) -> Effect {
        match event {
            subtraction::Event::Subtract { times, .. } => {
                Effect::Calls(times.to_fraction().into_raw().0)
            }
            subtraction::Event::Gcd { .. } => Effect::Returns,
        }
    }

    fn is_called_again(&self) -> bool {
        self.pair().is_some()
    }
}

impl Recursive for Heron {
    fn effect(event: &heron::Event) -> Effect {
        match event {
            heron::Event::Rectangle { .. } => Effect::Works,
            heron::Event::Average { times, .. } => Effect::Calls((*times).into()),
            heron::Event::Root { .. } => Effect::Returns,
        }
    }
}

impl Recursive for TrialDivision {
    fn effect(event: &factor::Event) -> Effect {
        use factor::Event::*;
        match event {
            Sign { .. } => Effect::Calls(BigInt::one()),
            Divide { remainder, .. } if remainder.is_zero() => Effect::Calls(BigInt::one()),
            Power { times, .. } => Effect::Calls((*times).into()),
            Divide { .. } | Skip { .. } => Effect::Works,
            Prime { .. } | GiveUp { .. } | Done => Effect::Returns,
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    #[test]
    fn the_events_of_the_loop_keep_their_form() {
        let events = Recursion::new(Euclid::new(BigInt::from(6), BigInt::from(3)));
        assert_eq!(
            events.map(|event| serde_json::to_string(&event).unwrap()).collect::<Vec<_>>(),
            [
                r#"{"event":"divide","dividend":"6","divisor":"3","quotient":"2","remainder":"0"}"#,
                r#"{"event":"gcd","gcd":"3"}"#,
                r#"{"event":"return","depth":"1","times":"1"}"#,
            ]
        );
    }

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn every_call_returns_once(a: u64, b: u16, c: u8) {
            let engine = Subtraction::of_all(BigInt::from(a), b.into(), [c.into()]);
            let mut open_calls = BigInt::one();
            for event in Recursion::new(engine) {
                match event {
                    Event::Call => open_calls += 1,
                    Event::Return { times, .. } => open_calls -= times,
                    Event::Step(subtraction::Event::Subtract { times, .. }) => open_calls += times,
                    Event::Step(subtraction::Event::Gcd { .. }) => open_calls -= 1,
                }
                prop_assert!(open_calls >= BigInt::ZERO);
            }
            prop_assert_eq!(open_calls, BigInt::ZERO);
        }
    }
}
