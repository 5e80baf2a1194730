//! Which exponent a prime gets, and what the powers come to.

use super::{power, product, taken, taken_powers};
use crate::engine::gcd_factors::{CommonFactors, Wanted};
use crate::lessons::parts::lists::abridged;
use crate::lessons::prelude::*;

pub fn exponent(table: &CommonFactors, prime: &BigInt, exponents: &[u64]) -> Question {
    let p = power(table, prime, 1);
    let counts = Text::list(abridged(exponents));
    let (wording, other, mixed_up) = match table.wanted() {
        Wanted::Gcd => {
            (ask!("primes-ask-least", prime = p, counts), Wanted::Lcm, say!("primes-slip-most"))
        }
        Wanted::Lcm => {
            (ask!("primes-ask-greatest", prime = p, counts), Wanted::Gcd, say!("primes-slip-least"))
        }
    };
    Question::numbers(wording, formula!("e = {}", blank()), [taken(table, prime)])
        .slip([other.exponent(exponents.iter().copied())], mixed_up)
        .slip([exponents.iter().sum::<u64>()], say!("primes-slip-sum"))
}

pub fn result(table: &CommonFactors, task: Text) -> Question {
    let wording = ask!("primes-ask-end", product = product(table, taken_powers(table)));
    let once: BigInt = taken_powers(table).map(|(prime, _)| prime).product();
    let times: BigInt = taken_powers(table).map(|(prime, exponent)| prime * exponent).product();
    Question::numbers(wording, formula!("{} = {}", task, blank()), [table.product()])
        .slip([once], say!("primes-slip-once"))
        .slip([times], say!("primes-slip-times"))
        .slip([0], say!("primes-slip-zero"))
}
