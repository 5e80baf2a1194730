//! The next prime factor, and the remainder of a trial that fails.

use num_integer::Integer;
use num_traits::{One, Zero};

use super::Trial;
use crate::engine::factor::Event;
use crate::lessons::parts::book::is_prime;
use crate::lessons::prelude::*;
use num_traits::ToPrimitive;

impl Trial {
    pub(super) fn question(&self) -> Question {
        let Some(Event::Divide { dividend, divisor, quotient, remainder }) = &self.event else {
            return self.ask_for_factor(&self.rest, &self.rest, &BigInt::one());
        };
        if remainder.is_zero() {
            return self.ask_for_factor(dividend, divisor, quotient);
        }
        let n = dividend;
        let d = divisor;
        let line = say!("factor-asked-remainder", n, d, r = blank());
        Question::numbers(ask!("factor-ask-remainder", n, d), line, [remainder])
            .slip([0], say!("factor-slip-even", q = quotient, d, product = quotient * divisor))
            .slip([quotient], say!("factor-slip-quotient"))
    }

    fn ask_for_factor(&self, n: &BigInt, prime: &BigInt, rest: &BigInt) -> Question {
        let from = self.tried.clone().max(2.into());
        let wording = ask!("factor-ask", n, from);
        let line = formula!("{} = {} · {}", n, blank(), blank());
        let whole = BigRational::from(n.clone());
        let least = BigRational::from(prime.clone());
        let is_larger_divisor = move |given: &[BigRational]| matches!(given, [d, q] if d.is_integer() && q.is_integer() && *d > least && d * q == whole);
        let right_prime = BigRational::from(prime.clone());
        let is_composite_divisor = {
            let n = n.clone();
            move |given: &[BigRational]| {
                let divisor =
                    Some(&given[0]).filter(|it| it.is_integer()).and_then(|it| it.to_u32());
                divisor.is_some_and(|it| it > 1 && !is_prime(it.into()) && (&n % it).is_zero())
            }
        };
        let mut question = Question::numbers(wording, line, [prime, rest])
            .slip([&BigInt::one(), n], say!("factor-slip-one"));
        if !rest.is_one() {
            let others =
                self.factored.known.primes.iter().map(|each| BigInt::from(each.prime.clone()));
            let larger = others
                .take_while(|other| other < n)
                .find(|other| other > prime && n.is_multiple_of(other));
            let larger = larger.unwrap_or_else(|| n.clone());
            let diagnosis = if self.is_repeat() {
                say!("factor-slip-repeat", d = prime, n)
            } else {
                say!("factor-slip-larger", n)
            };
            question = question.slips_like(
                [n, &BigInt::one()],
                is_composite_divisor,
                say!("factor-slip-composite"),
            );
            question = question.slips_like([&larger, &(n / &larger)], is_larger_divisor, diagnosis);
        }
        question.slips_like(
            [prime, &(rest + 1)],
            move |given| given.first() == Some(&right_prime),
            say!("factor-slip-rest", d = prime, n),
        )
    }
}
