//! What fills the gaps of the program for trial division.

use num_traits::{Signed, ToPrimitive};

use crate::engine::factor::Divisors;
use crate::lessons::parts::programs::{limit_passes, literal};
use crate::lessons::parts::trials::Trial;
use crate::lessons::prelude::*;

const NEXT_PRIME_IN_PYTHON: &str = "\
def next_prime(d):
    d = d + 1
    while any(d % k == 0 for k in range(2, int(d**0.5) + 1)):
        d = d + 1
    return d

";

const NEXT_PRIME_IN_C: &str = "\
number next_prime(number d) {
    d = d + 1;
    for (number k = 2; k * k <= d; k++) {
        if (d % k == 0) return next_prime(d);
    }
    return d;
}
";

pub fn values(trial: &Trial, dialect: Dialect) -> Result<ProgramValues, Refusal> {
    let number = &trial.factored.number;
    let is_c = dialect == Dialect::C;
    let size = literal(&number.abs(), dialect)?;
    if is_c && number.is_negative() && number.abs().to_i64().is_none() {
        return Err(refuse!("program-too-large-for-c", number, limit = i64::MAX));
    }
    limit_passes(&passes(trial), dialect)?;
    let helper = match (trial.divisors, is_c) {
        (Divisors::Odd, _) => "",
        (Divisors::Primes, false) => NEXT_PRIME_IN_PYTHON,
        (Divisors::Primes, true) => NEXT_PRIME_IN_C,
    };
    let written = number.to_string();
    let [input, kind, format] = match number.is_negative() {
        true => [written.as_str(), "long long", "%lld"],
        false => [size.as_str(), "unsigned long long", "%llu"],
    }
    .map(Text::words);
    Ok(vec![("input", input), ("kind", kind), ("format", format), ("helper", Text::words(helper))])
}

/// The search ends at the second largest factor or at the root of the largest.
fn passes(trial: &Trial) -> BigInt {
    let known_rest = trial.factored.known.rest.clone().map(BigInt::from);
    let mut falling = known_rest.into_iter().chain(trial.factored.primes().rev());
    let last =
        falling.next().map(|largest| largest.sqrt()).max(falling.next()).unwrap_or(BigInt::ZERO);
    // Finding the next prime takes trials of its own.
    if trial.divisors == Divisors::Primes { &last * last.sqrt() / 4 } else { last / 2 }
}
