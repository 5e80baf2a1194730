//! One step of trial division in words. The loop and the recursion tell it alike.

use std::sync::Arc;

use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::engine::factor::{Divisors, Event, TrialDivision};
use crate::lessons::parts::factors::{Factored, PRIME, REST, power};
use crate::lessons::prelude::*;
use crate::math::factor::factors_u64;
use crate::math::{big, with_point};

pub const DIVISOR: Tone = Tone::Focus;
pub const BOUND: Tone = Tone::Series(1);

/// The root of a shorter rest gets a decimal.
const EXACT_ROOT_BITS: u64 = 24;

#[derive(Clone)]
pub struct Step {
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

impl Step {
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

    /// `√55 ≈ 7.4`.
    pub fn root(&self) -> Text {
        let rest = self.rest.abs();
        let (sign, value) = match rest.bits() {
            _ if &self.bound * &self.bound == rest => ("=", self.bound.text()),
            ..EXACT_ROOT_BITS => ("≈", Text::number(&with_point(&self.root_in_tenths(), 1))),
            _ => ("≈", self.bound.text()),
        };
        formula!("√{} {} {}", rest, Text::symbols(sign), value).toned(BOUND)
    }

    pub fn next_divisor(&self) -> Text {
        say!(if self.divisors == Divisors::Odd { "factor-next-odd" } else { "factor-next-prime" })
    }

    pub fn narration(&self) -> Narration {
        let (rest, root) = (self.rest.toned(REST), self.root());
        let Some(event) = &self.event else {
            let why = match self.factored.known.rest {
                Some(_) => "factor-idea-stopped",
                None => "factor-idea",
            };
            let what = say!("factor-intro", number = rest);
            return Narration { what, why: say!(why) };
        };
        match event {
            Event::Sign { .. } => narrate!("factor-sign", rest = rest),
            Event::Divide { dividend, divisor, remainder, .. } if remainder.is_zero() => {
                let key = match self.factored.known.rest {
                    Some(_) => "factor-divides-stopped",
                    None if self.is_repeat() => "factor-divides-again",
                    None if *divisor == 2.into() => "factor-divides-two",
                    None => "factor-divides",
                };
                narrate!(key, n = dividend, d = divisor.toned(PRIME), rest = rest, root = root)
            }
            Event::Divide { divisor, remainder, .. } => {
                let parts = divisor.to_u64().map(factors_u64).filter(|parts| parts.len() > 1);
                let part = parts.and_then(|parts| parts.first().copied());
                let key = match part {
                    Some(_) => "factor-fails-composite",
                    None if *divisor == 2.into() => "factor-fails-two",
                    None if self.is_repeat() => "factor-fails-used-up",
                    None => "factor-fails",
                };
                let (d, part) = (divisor.toned(DIVISOR), part.unwrap_or_default());
                narrate!(key, rest = rest, d = d, r = remainder, part = part, root = root)
            }
            Event::Power { divisor, times, .. } => {
                narrate!("factor-power", d = divisor.toned(PRIME), times = times, rest = rest)
            }
            Event::Skip { from, to, count, estimated } => {
                let key = match self.divisors {
                    Divisors::Odd => "factor-skip-odd",
                    Divisors::Primes if *estimated => "factor-skip-estimated",
                    Divisors::Primes => "factor-skip-primes",
                };
                let (from, to) = (from.toned(DIVISOR), to.toned(DIVISOR));
                narrate!(key, from = from, to = to, count = count)
            }
            Event::Prime { prime, proven } => {
                let key = if *proven { "factor-prime" } else { "factor-probable" };
                narrate!(key, prime = prime.toned(PRIME), root = root)
            }
            Event::GiveUp { rest } => {
                narrate!("factor-give-up", rest = rest.toned(Tone::Bad))
            }
            Event::Done => self.factored.conclusion(),
        }
    }

    /// Whether this step tries the divisor that has just gone in.
    fn is_repeat(&self) -> bool {
        self.has_divided && *self.reached() == self.tried
    }

    pub fn question(&self) -> Option<Question> {
        match self.event.as_ref().filter(|_| self.factored.known.rest.is_none())? {
            Event::Divide { dividend, divisor, quotient, remainder } if remainder.is_zero() => {
                Some(self.ask_for_factor(dividend, divisor, quotient))
            }
            Event::Divide { dividend, divisor, quotient, remainder } => {
                let wording = ask!("factor-ask-remainder", n = dividend, d = divisor);
                let line = say!("factor-line-remainder", n = dividend, d = divisor, r = blank());
                let product = quotient * divisor;
                let no_multiple =
                    say!("factor-slip-even", q = quotient, d = divisor, product = product);
                Some(
                    Question::numbers(wording, line, [remainder])
                        .slip([0], no_multiple)
                        .slip([quotient], say!("factor-slip-quotient")),
                )
            }
            Event::Prime { prime, proven: true } => {
                Some(self.ask_for_factor(prime, prime, &BigInt::one()))
            }
            _ => None,
        }
    }

    fn ask_for_factor(&self, n: &BigInt, prime: &BigInt, rest: &BigInt) -> Question {
        let from = self.tried.clone().max(2.into());
        let wording = ask!("factor-ask", n = n, from = from);
        let line = formula!("{} = {} · {}", n, blank(), blank());
        let whole = BigRational::from(n.clone());
        let least = BigRational::from(prime.clone());
        let is_larger_divisor = move |given: &[BigRational]| matches!(given, [d, q] if d.is_integer() && q.is_integer() && *d > least && d * q == whole);
        let too_large = if self.is_repeat() { "factor-slip-repeat" } else { "factor-slip-larger" };
        let right_prime = BigRational::from(prime.clone());
        let mut question = Question::numbers(wording, line, [prime, rest])
            .slip([&BigInt::one(), n], say!("factor-slip-one"));
        if !rest.is_one() {
            let others =
                self.factored.known.primes.iter().map(|each| BigInt::from(each.prime.clone()));
            let larger = others
                .take_while(|other| other < n)
                .find(|other| other > prime && n.is_multiple_of(other));
            let larger = larger.unwrap_or_else(|| n.clone());
            let diagnosis = say!(too_large, d = prime, n = n);
            question = question.slips_like([&larger, &(n / &larger)], is_larger_divisor, diagnosis);
        }
        question.slips_like(
            [prime, &(rest + 1)],
            move |given| given.first() == Some(&right_prime),
            say!("factor-slip-rest", d = prime, n = n),
        )
    }
}

/// Step 0 and the engine that goes on from it.
pub fn prepare(request: &Request) -> Result<(Step, TrialDivision), Refusal> {
    let factored = Factored::search(request)?;
    let divisors =
        if request.method() == Some("primes") { Divisors::Primes } else { Divisors::Odd };
    let engine = TrialDivision::knowing(factored.number.clone(), divisors, factored.known.clone());
    Ok((Step::first(factored, divisors, &engine), engine))
}
