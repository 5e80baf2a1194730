//! Why the exponents decide: the result fits, and with one tile more or less it would not.

use num_traits::Zero;

use super::tiles::{self, LastRow, MOST_COPIES, MOST_NUMBERS, PRIMES_PER_PAGE};
use super::{deciding, name, power, product, taken, taken_powers};
use crate::engine::gcd_factors::{CommonFactors, Factored, Wanted};
use crate::lessons::prelude::*;

/// Longer numbers make the lines of the argument too long.
const MOST_BITS: u64 = 20;

pub fn reason(start: &CommonFactors) -> Option<Reason> {
    let numbers = start.numbers().0;
    let primes = start.primes().0;
    let is_plain = |it: &Factored| {
        !it.number.is_zero()
            && it.number.bits() <= MOST_BITS
            && it.powers.values().all(|&e| e <= MOST_COPIES)
    };
    if numbers.len() > MOST_NUMBERS
        || primes.len() > PRIMES_PER_PAGE
        || !numbers.iter().all(is_plain)
    {
        return None;
    }
    let disputed =
        primes.iter().find(|prime| start.exponents(prime).min() < start.exponents(prime).max())?;

    let mut table = start.clone();
    table.nth(numbers.len() - 1);
    let first = &numbers[0];
    let factors = product(&table, first.powers.iter().map(|(prime, times)| (prime, *times)));
    let built = match table.wanted() {
        Wanted::Gcd => narrate!("primes-reason-divisors", number = first.number, factors),
        Wanted::Lcm => narrate!("primes-reason-multiples", number = first.number, factors),
    };
    let reason =
        Reason::above().slide(built, tiles::picture(&table, LastRow::Growing, name(&table)));
    table.by_ref().for_each(drop);
    Some(match table.wanted() {
        Wanted::Gcd => greatest_divisor(reason, &table, disputed),
        Wanted::Lcm => least_multiple(reason, &table, disputed),
    })
}

/// The tiles that one number has beyond another, of each prime so many.
fn surplus(table: &CommonFactors, exponent: impl Fn(&BigInt) -> u64) -> Text {
    let powers = table.primes().0.iter().map(|prime| (prime, exponent(prime)));
    product(table, powers.filter(|(_, exponent)| *exponent > 0))
}

fn count(number: &Factored, prime: &BigInt) -> u64 {
    number.exponent(prime).expect("no number is 0")
}

fn greatest_divisor(reason: Reason, table: &CommonFactors, prime: &BigInt) -> Reason {
    let gcd = table.product().toned(Tone::Good);
    let p = power(table, prime, 1);
    let split = |it: &Factored| {
        let left = surplus(table, |prime| count(it, prime) - taken(table, prime));
        formula!("{} = {} · {}", it.number, gcd, left)
    };
    let more = table.product() * prime;
    let number = &deciding(table, prime).number;
    let tiles = product(table, taken_powers(table));
    reason
        .slide(
            narrate!("primes-reason-fits", gcd, tiles),
            tiles::picture(table, LastRow::Whole, gcd.clone()),
        )
        .writing(Text::join(table.numbers().0.iter().take(2).map(split), ",   "))
        .slide(
            narrate!("primes-reason-too-many", prime = p, more, number),
            tiles::picture(table, LastRow::OneMore(prime), more.text()),
        )
        .writing(say!("primes-reason-no-divisor", part = more, whole = number))
        .asking(quiz!("primes-reason-ask-gcd"))
}

fn least_multiple(reason: Reason, table: &CommonFactors, prime: &BigInt) -> Reason {
    let lcm = table.product().toned(Tone::Good);
    let p = power(table, prime, 1);
    let split = |it: &Factored| {
        let added = surplus(table, |prime| taken(table, prime) - count(it, prime));
        formula!("{} = {} · {}", lcm, it.number, added)
    };
    let less = table.product() / prime;
    let number = &deciding(table, prime).number;
    let tiles = product(table, taken_powers(table));
    reason
        .slide(
            narrate!("primes-reason-holds", lcm, tiles),
            tiles::picture(table, LastRow::Whole, lcm.clone()),
        )
        .writing(Text::join(table.numbers().0.iter().take(2).map(split), ",   "))
        .slide(
            narrate!("primes-reason-too-few", prime = p, less, number),
            tiles::picture(table, LastRow::OneLess(prime), less.text()),
        )
        .writing(say!("primes-reason-no-divisor", part = number, whole = less))
        .asking(quiz!("primes-reason-ask-lcm"))
}
