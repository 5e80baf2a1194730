//! The gcd or the lcm from prime factors. The two differ only in which exponent they take.

mod questions;
mod steps;
mod tiles;
mod why;

use std::time::Duration;

use num_traits::Signed;

use super::lcm;
use super::lists::abridged;
use crate::engine::gcd_factors::{CommonFactors, Factored, Wanted};
use crate::lessons::prelude::*;
use crate::math::factor::factorize;
use crate::walkthrough::numbers;

/// For factoring all the numbers together.
const PATIENCE: Duration = Duration::from_secs(3);

pub fn open(request: &Request, wanted: Wanted) -> Result<Walkthrough, Refusal> {
    let given = lcm::Given::read(request)?;
    let numbers = &given.numbers;
    let budget = request.budget.within(PATIENCE);
    let mut factored = Vec::new();
    for number in numbers.iter() {
        request.budget.report(factored.len() as u64, numbers.len() as u64)?;
        let found = factorize(number.magnitude(), &budget);
        let powers = found.primes.into_iter().map(|factor| (factor.prime.into(), factor.exponent));
        let rest = found.rest.map(BigInt::from);
        factored.push(Factored { number: number.abs(), powers: powers.collect(), rest });
    }
    request.budget.check()?;
    Ok(steps::start(given, CommonFactors::wanting(wanted, factored)))
}

/// `gcd` or `lcm`.
fn name(table: &CommonFactors) -> Text {
    match table.wanted() {
        Wanted::Gcd => say!("primes-gcd"),
        Wanted::Lcm => say!("primes-lcm"),
    }
}

/// The exponent that a prime has in the result.
fn taken(table: &CommonFactors, prime: &BigInt) -> u64 {
    table.wanted().exponent(table.exponents(prime))
}

/// The primes that the result has so far, with their exponents.
fn taken_powers(table: &CommonFactors) -> impl Iterator<Item = (&BigInt, u64)> {
    let (primes, compared) = table.primes();
    primes[..compared].iter().map(|prime| (prime, taken(table, prime))).filter(|(_, e)| *e > 0)
}

/// A number that has the prime as often as the result has it.
fn deciding<'a>(table: &'a CommonFactors, prime: &BigInt) -> &'a Factored {
    let exponent = Some(taken(table, prime));
    let mut numbers = table.numbers().0.iter();
    numbers
        .find(|number| number.exponent(prime) == exponent)
        .expect("the exponent is one of theirs")
}

/// In the colour of its prime.
fn power(table: &CommonFactors, prime: &BigInt, exponent: u64) -> Text {
    let place = table.primes().0.partition_point(|smaller| smaller < prime);
    numbers::power(prime, exponent).toned(Tone::Series(place))
}

/// `2³ · 3² · 5`, or 1 if there is no factor.
fn product<'a>(table: &CommonFactors, powers: impl Iterator<Item = (&'a BigInt, u64)>) -> Text {
    let powers = abridged(powers.map(|(prime, exponent)| power(table, prime, exponent)));
    if powers.is_empty() { 1.text() } else { Text::join(powers, " · ") }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;
    use crate::i18n::Language::English;
    use crate::testing::commands::{open, request, result, working};

    #[test]
    fn the_working_is_the_schoolbooks() {
        let rows = |command| working(&open(command).end().unwrap(), English);
        let factored = ["360 = 2³ · 3² · 5", "756 = 2² · 3³ · 7"];
        assert_eq!(
            rows("gcd 360 756 --method factors"),
            [factored[0], factored[1], "gcd = 2² · 3² = 36"]
        );
        assert_eq!(rows("lcm 360 756 --method factors")[2], "lcm = 2³ · 3³ · 5 · 7 = 7560");
    }

    #[test]
    fn the_primes_give_what_the_other_method_gives() {
        for input in ["0 0", "0 6", "1 1", "-12 18", "7 7", "4 6 10", "2^40 6^9"] {
            for command in [format!("gcd {input}"), format!("lcm {input}")] {
                assert_eq!(result(&format!("{command} --method factors")), result(&command));
            }
        }
    }

    #[test]
    fn where_factoring_fails_euclid_gives_the_answer() {
        let stuck = |number: &BigInt| Factored {
            number: number.clone(),
            powers: BTreeMap::new(),
            rest: Some(number.clone()),
        };
        for (wanted, answer) in [(Wanted::Gcd, "7"), (Wanted::Lcm, "1001")] {
            let given = lcm::Given::read(&request("gcd 91 77")).unwrap();
            let engine = CommonFactors::wanting(wanted, given.numbers.iter().map(stuck).collect());
            let end = steps::start(given, engine).finish(&Default::default()).unwrap();
            assert!(end.narration().why.english().contains("why Euclid wins"));
            assert_eq!((end.answer().printed(English).as_str(), end.parts().len()), (answer, 1));
        }
    }
}
