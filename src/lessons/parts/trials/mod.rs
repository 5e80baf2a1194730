//! One step of trial division in words. The loop and the recursion tell it alike.

mod questions;

use std::sync::Arc;

use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::engine::factor::{Divisors, Event, TrialDivision};
use crate::engine::trace::Line;
use crate::lessons::parts::division;
use crate::lessons::parts::factors::{Factored, PRIME, REST, power};
use crate::lessons::prelude::*;
use crate::math::factor::factors_u64;
use crate::math::{big, with_point};

pub const DIVISOR: Tone = Tone::Focus;
pub const BOUND: Tone = Tone::Series(1);

/// The root of a shorter rest gets a decimal.
const EXACT_ROOT_BITS: u64 = 24;
/// The sum of more digits does not fit on the scrap paper.
const SUMMED_DIGITS: usize = 7;

#[derive(Clone)]
pub struct Trial {
    pub factored: Arc<Factored>,
    pub divisors: Divisors,
    /// Nothing at step 0.
    pub event: Option<Event>,
    /// What is left after this step, and its root rounded down.
    pub rest: BigInt,
    bound: BigInt,
    /// The last divisor that was tried before this step.
    tried: BigInt,
    /// Whether that divisor went in.
    has_divided: bool,
}

impl Trial {
    pub fn first(factored: Factored, divisors: Divisors, engine: &TrialDivision) -> Self {
        Self {
            factored: factored.into(),
            divisors,
            event: None,
            rest: engine.rest().clone(),
            bound: engine.bound().clone(),
            tried: BigInt::one(),
            has_divided: false,
        }
    }

    pub fn then(&self, event: Event, engine: &TrialDivision) -> Self {
        Self {
            factored: self.factored.clone(),
            divisors: self.divisors,
            event: Some(event),
            rest: engine.rest().clone(),
            bound: engine.bound().clone(),
            tried: self.reached().clone(),
            has_divided: self.divided_out().is_some(),
        }
    }

    /// The greatest divisor that has been tried, or 1.
    pub fn reached(&self) -> &BigInt {
        match &self.event {
            Some(Event::Divide { divisor, .. } | Event::Power { divisor, .. }) => divisor,
            Some(Event::Skip { to, .. }) => to,
            _ => &self.tried,
        }
    }

    /// The prime that this step divided out, and how often.
    pub fn divided_out(&self) -> Option<(&BigInt, u64)> {
        match self.event.as_ref()? {
            Event::Divide { divisor, remainder, .. } if remainder.is_zero() => Some((divisor, 1)),
            Event::Power { divisor, times, .. } => Some((divisor, *times)),
            _ => None,
        }
    }

    /// What this step split off.
    pub fn factor(&self) -> Option<Text> {
        match self.event {
            Some(Event::Sign { .. }) => Some((-1).toned(PRIME)),
            _ => self.divided_out().map(|(prime, times)| power(prime, times)),
        }
    }

    /// The root of the rest in tenths, cut off and not rounded, so that it never reaches the next
    /// divisor.
    pub fn root_in_tenths(&self) -> BigInt {
        match self.rest.bits() {
            ..EXACT_ROOT_BITS => big::square_root(&(self.rest.abs() * 100)),
            _ => &self.bound * 10,
        }
    }

    /// `√55 = 7.4…`.
    pub fn root(&self) -> Text {
        let rest = self.rest.abs();
        let value = if &self.bound * &self.bound == rest {
            self.bound.text()
        } else if rest.bits() < EXACT_ROOT_BITS {
            formula!("{}…", Text::number(&with_point(&self.root_in_tenths(), 1)))
        } else {
            return formula!("√{} ≈ {}", rest, self.bound).toned(BOUND);
        };
        formula!("√{} = {}", rest, value).toned(BOUND)
    }

    /// `8 · 8 > 55`, which shows where the search ends without a root.
    fn beyond_bound(&self) -> Text {
        let next = &self.bound + 1;
        formula!("{} · {} > {}", next, next, self.rest.abs())
    }

    /// How to see whether this step's divisor goes in: by a rule if there is one, and by dividing.
    fn scrap(&self) -> Scrap {
        let (dividend, divisor) = match &self.event {
            Some(
                Event::Divide { dividend, divisor, .. } | Event::Power { dividend, divisor, .. },
            ) => (dividend, divisor),
            Some(Event::Skip { from, .. }) => (&self.rest, from),
            _ => return Scrap::default(),
        };
        Scrap::of(divisibility_rule(dividend, divisor))
            .then(division::worked_out(dividend, divisor))
    }

    /// Gives a step its question, and the scrap paper for the line that tests the divisor.
    pub fn deepen<'a>(&'a self, mut step: Step<'a>, test: Line) -> Step<'a> {
        if let Some(Event::Divide { .. } | Event::Power { .. } | Event::Skip { .. }) = self.event {
            step = step.works_out(test, || self.scrap());
        }
        let has_question =
            matches!(self.event, Some(Event::Divide { .. } | Event::Prime { proven: true, .. }));
        step.asks_if(has_question && !self.was_stopped(), || self.question())
    }

    pub fn narration(&self) -> Narration {
        let rest = self.rest.toned(REST);
        let Some(event) = &self.event else {
            let why =
                if self.was_stopped() { say!("factor-idea-stopped") } else { say!("factor-idea") };
            return Narration { what: say!("factor-intro", number = rest), why };
        };
        match event {
            Event::Sign { .. } => narrate!("factor-sign", rest),
            Event::Divide { dividend, divisor, remainder, .. } if remainder.is_zero() => {
                self.success(dividend, divisor)
            }
            Event::Divide { divisor, remainder, .. } => self.failure(divisor, remainder),
            Event::Power { divisor, times, .. } => {
                narrate!("factor-power", d = divisor.toned(PRIME), times, rest)
            }
            Event::Skip { from, to, count, estimated } => {
                let from = from.toned(DIVISOR);
                let to = to.toned(DIVISOR);
                match self.divisors {
                    Divisors::Odd => narrate!("factor-skip-odd", from, to, count),
                    Divisors::Primes if *estimated => {
                        narrate!("factor-skip-estimated", from, to, count)
                    }
                    Divisors::Primes => narrate!("factor-skip-primes", from, to, count),
                }
            }
            Event::Prime { prime, proven: true } => {
                narrate!(
                    "factor-prime",
                    prime = prime.toned(PRIME),
                    bound = self.bound.toned(BOUND),
                    beyond = self.beyond_bound()
                )
            }
            Event::Prime { prime, .. } => narrate!("factor-probable", prime = prime.toned(PRIME)),
            Event::GiveUp { rest } => narrate!("factor-give-up", rest = rest.toned(Tone::Bad)),
            Event::Done => self.factored.conclusion(),
        }
    }

    fn success(&self, n: &BigInt, divisor: &BigInt) -> Narration {
        let d = divisor.toned(PRIME);
        let rest = self.rest.toned(REST);
        if self.was_stopped() {
            narrate!("factor-divides-stopped", d, rest)
        } else if self.is_repeat() {
            narrate!("factor-divides-again", n, d, rest)
        } else if *divisor == 2.into() {
            narrate!(
                "factor-divides-two",
                n,
                d,
                rest,
                bound = self.bound.toned(BOUND),
                beyond = self.beyond_bound()
            )
        } else {
            narrate!("factor-divides", n, d, rest)
        }
    }

    fn failure(&self, divisor: &BigInt, r: &BigInt) -> Narration {
        let d = divisor.toned(DIVISOR);
        let rest = self.rest.toned(REST);
        if let Some([part, _, ..]) = divisor.to_u64().map(factors_u64).as_deref() {
            narrate!("factor-fails-composite", rest, d, r, part)
        } else if *divisor == 2.into() {
            narrate!("factor-fails-two", rest, d, r)
        } else if self.is_repeat() {
            narrate!("factor-fails-used-up", rest, d, r)
        } else {
            narrate!(
                "factor-fails",
                rest,
                d,
                r,
                bound = self.bound.toned(BOUND),
                beyond = self.beyond_bound()
            )
        }
    }

    pub fn was_stopped(&self) -> bool {
        self.factored.known.rest.is_some()
    }

    /// Whether this step tries the divisor that has just gone in.
    fn is_repeat(&self) -> bool {
        self.has_divided && *self.reached() == self.tried
    }
}

/// The rules for 2, 3 and 5, which spare a division by hand.
fn divisibility_rule(number: &BigInt, divisor: &BigInt) -> Option<Calculation> {
    let digits: Vec<u8> = number
        .to_u64()
        .filter(|&word| word > 9)?
        .to_string()
        .bytes()
        .map(|digit| digit - b'0')
        .collect();
    let last = say!("factor-scrap-last-digit", number, digit = u64::from(digits[digits.len() - 1]));
    match divisor.to_u8()? {
        2 => Some(Calculation::states(last, say!("factor-scrap-two"))),
        5 => Some(Calculation::states(last, say!("factor-scrap-five"))),
        3 if digits.len() <= SUMMED_DIGITS => {
            let terms = digits.into_iter().map(u64::from);
            let sum = BigInt::from(terms.clone().sum::<u64>());
            Some(Calculation::equals(Text::join(terms, " + "), &sum, say!("factor-scrap-three")))
        }
        _ => None,
    }
}

/// Step 0 and the engine that goes on from it.
pub fn prepare(request: &Request) -> Result<(Trial, TrialDivision), Refusal> {
    let factored = Factored::search(request)?;
    let divisors =
        if request.method() == Some("primes") { Divisors::Primes } else { Divisors::Odd };
    let engine = TrialDivision::knowing(factored.number.clone(), divisors, factored.known.clone());
    Ok((Trial::first(factored, divisors, &engine), engine))
}
