//! Asking which number is underlined or struck next.

use num_traits::ToPrimitive;

use crate::lessons::prelude::*;
use crate::math::primes::is_prime;

pub fn next_prime(prime: u64) -> Question {
    let before = (2..prime).rev().find(|&smaller| is_prime(smaller)).unwrap_or(1);
    let wording = ask!("sieve-ask-underline", before = before);
    let question = Question::numbers(wording, formula!("p = {}", blank()), [prime])
        .pickable()
        .slip([1], say!("sieve-slip-one"));
    let is_struck = move |given: &[BigRational]| {
        whole(given).is_some_and(|given| (2..prime).contains(&given) && !is_prime(given))
    };
    question.slips_like([before + 1], is_struck, say!("sieve-slip-struck"))
}

pub fn next_multiple(number: u64, prime: u64) -> Question {
    let wording = ask!("sieve-ask-strike", p = prime, before = number - prime);
    let is_earlier_multiple = move |given: &[BigRational]| {
        whole(given).is_some_and(|given| {
            (prime + 1..number).contains(&given) && given.is_multiple_of(prime)
        })
    };
    Question::numbers(wording, say!("sieve-strike-line", p = prime, number = blank()), [number])
        .pickable()
        .slip([prime], say!("sieve-slip-prime", p = prime))
        .slips_like([number - prime], is_earlier_multiple, say!("sieve-slip-again"))
        .slip([number + prime], say!("sieve-slip-skipped", p = prime))
}

fn whole(given: &[BigRational]) -> Option<u64> {
    given.first().filter(|number| number.is_integer())?.to_u64()
}
