//! What every way to the prime factors has in common: the task, the time allowed and the answer.

use std::iter::repeat_n;
use std::sync::Arc;
use std::time::Duration;

use num_traits::{One, Pow, Signed, Zero};

use crate::lessons::prelude::*;
use crate::math::factor::{Certainty, Factorization, PrimeFactor, factorize};
use crate::math::{Budget, big};
use crate::scene::picture::{Node, Tree};
use crate::walkthrough::numbers;

pub const TIMEOUT: Setting = Setting::value("timeout", "SECONDS");

/// What is still to be split.
pub const REST: Tone = Tone::Series(0);
pub const PRIME: Tone = Tone::Good;

const USUAL_SECONDS: f64 = 10.0;
const MOST_SECONDS: u32 = 1_000_000;
/// A product of more powers is shown with its middle left out. 100! has this many.
const LISTED: usize = 25;
/// The check multiplies out each power if there are no more than this.
const CHECKED: usize = 4;

/// The number, and when the search for its factors has to stop.
pub fn read(request: &Request) -> Result<(BigInt, Budget), Refusal> {
    let value = request.only_value(NumberKind::Whole, refuse!("factor-several"))?;
    let number = value.integer()?;
    if number.is_zero() {
        return Err(refuse!("factor-zero").at(value.span()));
    }
    let seconds = request.setting(TIMEOUT.name, NumberKind::Decimal, |value| {
        let seconds = value.rational().map(|seconds| ratio(seconds.numer(), seconds.denom()))?;
        let is_allowed = seconds > 0.0 && seconds <= MOST_SECONDS.into();
        let refusal = || refuse!("factor-timeout-range", most = MOST_SECONDS).at(value.span());
        is_allowed.then_some(seconds).ok_or_else(refusal)
    })?;
    let allowed = Duration::from_secs_f64(seconds.unwrap_or(USUAL_SECONDS));
    Ok((number, request.budget.within(allowed)))
}

/// Takes up another lesson's first number.
pub fn adopt(numbers: &[BigInt]) -> Option<String> {
    numbers.first().filter(|number| !number.is_zero()).map(BigInt::to_string)
}

/// `2³`, or `5` for the exponent 1.
pub fn power(prime: &BigInt, exponent: u64) -> Text {
    numbers::power(prime, exponent).toned(PRIME)
}

/// Two empty branches below the tree's focus, for the step that poses the task.
pub fn ask_for_factors(tree: &mut Tree) {
    let wanted = Node::new(tree.focus, Text::symbols("?"), Tone::Faint);
    tree.nodes.extend([wanted.clone(), wanted]);
}

/// A number with what is known of its factors.
pub struct Factored {
    pub number: BigInt,
    pub known: Arc<Factorization>,
}

impl Factored {
    /// By the fastest route.
    pub fn search(request: &Request) -> Result<Self, Refusal> {
        let (number, budget) = read(request)?;
        let known = factorize(number.magnitude(), &budget).into();
        Ok(Self { number, known })
    }

    fn rest(&self) -> Option<BigInt> {
        self.known.rest.clone().map(BigInt::from)
    }

    fn probable_primes(&self) -> impl Iterator<Item = BigInt> {
        let is_probable = |factor: &&PrimeFactor| factor.certainty == Certainty::Probable;
        self.known.primes.iter().filter(is_probable).map(|factor| factor.prime.clone().into())
    }

    /// `2³ · 3² · 5`.
    fn product(&self) -> Text {
        let primes = &self.known.primes;
        let written = |factor: &PrimeFactor| power(&factor.prime.clone().into(), factor.exponent);
        let mut terms: Vec<Text> =
            self.number.is_negative().then(|| (-1).text()).into_iter().collect();
        if primes.len() > LISTED {
            terms.extend(primes[..LISTED - 2].iter().map(written));
            terms.push(Text::symbols("…"));
            terms.extend(primes.last().map(written));
        } else {
            terms.extend(primes.iter().map(written));
        }
        terms.extend(self.rest().map(|rest| rest.toned(Tone::Bad)));
        if terms.is_empty() { 1.text() } else { Text::join(terms, " · ") }
    }

    /// `360 = 2³ · 3² · 5`.
    pub fn statement(&self) -> Text {
        formula!("{} = {}", self.number, self.product())
    }

    /// `8 · 9 = 72,  72 · 5 = 360`, or of many factors the last multiplication alone.
    fn check(&self) -> Text {
        let mut terms: Vec<BigInt> = self
            .known
            .primes
            .iter()
            .map(|each| Pow::pow(&each.prime, each.exponent).into())
            .collect();
        if !(2..=CHECKED).contains(&terms.len()) {
            let last = self.primes().next_back().expect("a number above 1");
            terms = vec![self.number.abs() / &last, last];
        }
        let mut product = terms[0].clone();
        let multiplied = |term: &BigInt| {
            let before = product.clone();
            product *= term;
            formula!("{} · {} = {}", before, term, product)
        };
        Text::join(terms[1..].iter().map(multiplied), ",  ")
    }

    pub fn conclusion(&self) -> Narration {
        let is_prime = matches!(&self.known.primes[..], [only] if only.exponent == 1);
        let number = &self.number;
        let statement = self.statement();
        if let Some(rest) = self.rest() {
            let rest = rest.toned(Tone::Bad);
            match self.known.rest_is_composite {
                true => narrate!("factor-end-composite", statement, rest),
                false => narrate!("factor-end-untested", statement, rest),
            }
        } else if number.magnitude().is_one() {
            narrate!("factor-end-one", number)
        } else if let Some(probable) = self.probable_primes().last() {
            narrate!("factor-end-probable", statement, probable = probable.toned(PRIME))
        } else if is_prime && number.is_positive() {
            narrate!("factor-end-prime", number)
        } else {
            narrate!("factor-end", statement, check = self.check())
        }
    }

    /// Each as often as it occurs.
    pub fn primes(&self) -> impl DoubleEndedIterator<Item = BigInt> {
        let repeated =
            |factor: &PrimeFactor| repeat_n(factor.prime.clone().into(), factor.exponent as usize);
        self.known.primes.iter().flat_map(repeated)
    }

    pub fn shortfall(&self) -> Option<Refusal> {
        let digits = big::digit_count(&self.rest()?);
        Some(refuse!("factor-stopped", digits = digits))
    }

    /// The line of GNU factor, `330: 2 3 5 11`, with any rest after it in square brackets.
    pub fn answer(&self) -> Answer {
        let sign = self.number.is_negative().then(|| ("-1".to_owned(), 1));
        let written = |factor: &PrimeFactor| {
            (big::to_decimal(&factor.prime.clone().into()), factor.exponent as usize)
        };
        let powers: Vec<_> =
            sign.into_iter().chain(self.known.primes.iter().map(written)).collect();
        let number = big::to_decimal(&self.number);
        let rest = self.rest().map(|rest| big::to_decimal(&rest));
        let is_composite = self.known.rest_is_composite;

        let mut line = format!("{number}:");
        line.extend(powers.iter().map(|(prime, times)| format!(" {prime}").repeat(*times)));
        let mut line = line.text();
        if let Some(rest) = &rest {
            let mark = if is_composite {
                say!("factor-mark-composite")
            } else {
                say!("factor-mark-untested")
            };
            line += formula!(" [{} {}]", mark, rest);
        }
        let mut answer = Answer::new(line).with("number", &number).with_later("factors", || {
            powers.into_iter().flat_map(|(prime, times)| repeat_n(prime, times)).collect::<Vec<_>>()
        });
        let probable: Vec<_> = self.probable_primes().collect();
        if !probable.is_empty() {
            answer = answer.with("probable", &probable);
        }
        if let Some(rest) = &rest {
            answer = answer.with("rest", rest).with("rest_is_composite", &is_composite);
        }
        answer.caveat =
            probable.last().map(|last| refuse!("factor-only-probable", probable = last));
        answer.shortfall = self.shortfall();
        answer
    }
}

#[cfg(test)]
mod tests {
    use crate::testing::commands::request;
    use crate::walkthrough::Run;

    #[test]
    fn a_prime_that_is_only_probable_is_said_to_be_so_beside_the_line() {
        let solved = |command| Run::solve(request(command)).unwrap();
        let answer = solved("factor 10^30+57");
        assert_eq!(
            answer.printed(crate::i18n::Language::English),
            format!("{0}: {0}", 10_u128.pow(30) + 57)
        );
        assert!(answer.caveat.is_some_and(|caveat| caveat.is("factor-only-probable")));
        assert!(solved("factor 2^61-1").caveat.is_none());
    }
}
