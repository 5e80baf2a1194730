//! A number that is split into factors, in whatever order, until all are prime.

use super::{Objection, Statement, is_prime, least_prime_factor, wrong};
use crate::lessons::prelude::*;
use crate::walkthrough::numbers::power;

#[derive(Clone)]
pub struct Splitting {
    pub number: i64,
    factors: Vec<i64>,
    /// Each true splitting that was written, since a number may come up after its line.
    known: Vec<(i64, Vec<i64>)>,
}

impl Splitting {
    pub fn new(number: i64) -> Self {
        Self { number, factors: vec![number], known: Vec::new() }
    }

    /// A factor that can be split further.
    pub fn composite(&self) -> Option<i64> {
        self.factors.iter().copied().find(|&factor| !is_prime(factor))
    }

    /// Takes a line that splits the number or one of its factors, and gives `None` for any other.
    pub fn split(&mut self, line: &Statement) -> Option<Result<(), Objection>> {
        let (whole, parts) = read(line)?;
        let is_own = whole == self.number || self.factors.contains(&whole);
        let verdict = check_product(whole, &parts).and_then(|()| line.check());
        let parts: Vec<i64> = parts.into_iter().map(i64::abs).filter(|&part| part > 1).collect();
        if verdict.is_ok() && parts.len() > 1 {
            if whole == self.number {
                self.factors = parts.clone();
            }
            self.known.push((whole, parts));
            self.factors = self.factors.iter().flat_map(|&factor| self.parts_of(factor)).collect();
        }
        is_own.then_some(verdict)
    }

    fn parts_of(&self, factor: i64) -> Vec<i64> {
        match self.known.iter().rfind(|(whole, _)| *whole == factor) {
            Some((_, parts)) => parts.iter().flat_map(|&part| self.parts_of(part)).collect(),
            None => vec![factor],
        }
    }
}

/// `84 = 2 · 42`, `2 · 42 = 84` or `84 : 2 = 42`. Of a chain it is the last product.
fn read(line: &Statement) -> Option<(i64, Vec<i64>)> {
    if let ("#/#=#", &[whole, one, other]) = (line.shape().as_str(), &line.wholes()?[..]) {
        return Some((whole, vec![one, other]));
    }
    let products = line.sides().iter().map(Statement::factors).collect::<Option<Vec<_>>>()?;
    match &products[..] {
        [whole, .., parts] | [parts, .., whole] if whole.len() == 1 => {
            Some((whole[0], parts.clone()))
        }
        _ => None,
    }
}

pub fn check_product(whole: i64, parts: &[i64]) -> Result<(), Objection> {
    let made: BigInt = parts.iter().map(|&part| BigInt::from(part)).product();
    if made == whole.into() {
        return Ok(());
    }
    wrong(say!("book-slip-product", product = product(parts), made, whole))
}

/// In ascending order, each as often as it goes in.
pub fn prime_factors(mut number: i64) -> Vec<i64> {
    let mut primes = Vec::new();
    while number > 1 {
        primes.push(least_prime_factor(number));
        number /= least_prime_factor(number);
    }
    primes
}

/// Equal neighbours become a power. With no factors it is 1.
pub fn product(factors: &[i64]) -> Text {
    let powers = factors.chunk_by(|one, next| one == next).map(|run| match run.len() {
        1 => run[0].text(),
        count => power(run[0], count as u64),
    });
    if factors.is_empty() { 1.text() } else { Text::join(powers, " · ") }
}
