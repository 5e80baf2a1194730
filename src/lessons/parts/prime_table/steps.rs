//! First each number is written as a product, then the exponents are compared prime by prime.

use std::iter::repeat_n;
use std::sync::Arc;

use num_traits::{One, Pow, Zero};

use super::tiles::LastRow;
use super::{PATIENCE, deciding, name, power, product, questions, taken_powers, tiles, why};
use crate::engine::gcd_factors::{CommonFactors, Event, FACTOR, Factored, MULTIPLY, Wanted};
use crate::lessons::parts::{gcd, lcm};
use crate::lessons::prelude::*;

/// So many divisions of one number go on the scrap paper, and so many factors of one power.
const MOST_WORKED_OUT: usize = 8;

pub fn start(given: lcm::Given, engine: CommonFactors) -> Walkthrough {
    Walkthrough::new(Comparing { given, table: Arc::new(engine.clone()) }, engine)
}

#[derive(Clone)]
struct Comparing {
    given: lcm::Given,
    table: Arc<CommonFactors>,
}

impl Comparing {
    fn task(&self) -> Text {
        let given = self.given.shown(self.given.numbers.len());
        match self.table.wanted() {
            Wanted::Gcd => gcd::task(given),
            Wanted::Lcm => lcm::task(given),
        }
    }

    fn factored(&self) -> Step<'_> {
        let (numbers, count) = self.table.numbers();
        let factored @ Factored { number, powers, rest } = &numbers[count - 1];
        let mut product = product(&self.table, powers.iter().map(|(prime, times)| (prime, *times)));
        let narration = if let Some(rest) = rest {
            let rest = rest.toned(Tone::Bad);
            product = formula!("{} · {}", product, rest);
            narrate!("primes-stuck", rest, seconds = PATIENCE.as_secs())
        } else if number.is_zero() {
            product = 0.text();
            narrate!("primes-zero")
        } else if number.is_one() {
            narrate!("primes-one")
        } else if powers.contains_key(number) {
            narrate!("primes-prime", number, product)
        } else {
            narrate!("primes-factor", number, product)
        };
        Step::new(narration)
            .row(Row::equation([number.text(), product], ["="]))
            .works_out(FACTOR, || divisions(factored))
    }

    fn compared<'a>(&'a self, prime: &'a BigInt, exponents: &'a [u64], exponent: u64) -> Step<'a> {
        let table = &*self.table;
        let number = &deciding(table, prime).number;
        let count = exponent.toned(Tone::Focus);
        let [p, taken, more] = [1, exponent, exponent + 1].map(|it| power(table, prime, it));
        let narration = match table.wanted() {
            Wanted::Gcd if exponent == 0 => narrate!("primes-unshared", prime = p, number),
            Wanted::Gcd => narrate!("primes-shared", prime = p, count, taken, more, number),
            Wanted::Lcm => narrate!("primes-needed", prime = p, count, taken, number),
        };
        let row = self.result_row(product(table, taken_powers(table)));
        let step = Step::new(narration);
        let step = if table.primes().1 == 1 { step.row(row) } else { step.amending(row) };
        step.works_out(MULTIPLY, move || multiplied_out(prime, exponent))
            .asks(move || questions::exponent(table, prime, exponents))
    }

    fn result_row(&self, value: Text) -> Row {
        Row::equation([name(&self.table).toned(Tone::Good), value], ["="])
    }

    fn result<'a>(&'a self, result: &'a BigInt) -> Step<'a> {
        let table = &*self.table;
        let found = result.toned(Tone::Good);
        let statement =
            formula!("{} = {}", self.task(), self.given.in_unit(result).toned(Tone::Good));
        let product = product(table, taken_powers(table));
        let is_stuck = table.obstacle().is_some();
        let narration = match table.wanted() {
            Wanted::Gcd | Wanted::Lcm if is_stuck => narrate!("primes-end-euclid", statement),
            Wanted::Gcd if result.is_zero() => narrate!("gcd-end-zero", statement),
            Wanted::Lcm if result.is_zero() => narrate!("lcm-end-zero", statement),
            Wanted::Gcd if result.is_one() => narrate!("primes-end-coprime", statement),
            Wanted::Gcd => {
                narrate!(
                    "primes-end",
                    statement,
                    product,
                    check = gcd::checks(&self.given.numbers, result)
                )
            }
            Wanted::Lcm => {
                narrate!(
                    "primes-end",
                    statement,
                    product,
                    check = lcm::check(&self.given.numbers, result)
                )
            }
        };
        let is_plain = is_stuck || result.is_zero() || product.to_string() == found.to_string();
        let row =
            self.result_row(if is_plain { found } else { formula!("{} = {}", product, found) });
        let step = Step::new(narration).headline(statement);
        let step = if table.primes().1 == 0 { step.row(row) } else { step.amending(row) };
        step.asks_if(!is_stuck && !result.is_zero(), move || questions::result(table, self.task()))
    }
}

/// The divisions by each prime in turn, and the lesson that finds those primes.
fn divisions(Factored { number, powers, rest }: &Factored) -> Scrap {
    if powers.is_empty() || rest.is_some() {
        return Scrap::default();
    }
    let primes = powers.iter().flat_map(|(prime, &times)| repeat_n(prime, times as usize));
    let mut left = number.clone();
    let mut calculations = Vec::new();
    for prime in primes.take(MOST_WORKED_OUT) {
        let purpose = say!("primes-scrap-divide", prime, left);
        let division = formula!("{} ÷ {}", left, prime);
        left /= prime;
        calculations.push(Calculation::equals(division, &left, purpose));
    }
    Scrap::of(calculations).opening(Inner::new(number.text(), "factor", [number.to_string()]))
}

fn multiplied_out(prime: &BigInt, exponent: u64) -> Scrap {
    let factors = (2..=MOST_WORKED_OUT).contains(&(exponent as usize)).then(|| {
        let product = Text::join(repeat_n(prime, exponent as usize), " · ");
        Calculation::equals(product, &Pow::pow(prime, exponent), say!("primes-scrap-power", prime))
    });
    Scrap::of(factors)
}

/// Trial division stops at the second largest factor or at the root of the largest.
fn trials(number: &Factored) -> BigInt {
    let mut falling = number
        .powers
        .iter()
        .rev()
        .flat_map(|(prime, &times)| repeat_n(prime, times.min(2) as usize));
    let largest = number.rest.as_ref().or_else(|| falling.next());
    let last = largest.map(BigInt::sqrt).max(falling.next().cloned()).unwrap_or(BigInt::ZERO);
    (last + 1_u8) / 2_u8 + number.powers.values().sum::<u64>().saturating_sub(1)
}

impl Explain for Comparing {
    type Engine = CommonFactors;

    fn opening(&self, table: &CommonFactors) -> Opening {
        let task = self.task();
        let narration = match table.wanted() {
            Wanted::Gcd => narrate!("primes-intro-gcd", task),
            Wanted::Lcm => narrate!("primes-intro-lcm", task),
        };
        let picture = tiles::picture(table, LastRow::Growing, name(table));
        let columns = vec![Column::right(""), Column::sign(), Column::left("")];
        Opening {
            numbers: self.given.numbers.to_vec(),
            ..Opening::new(task, narration, picture, columns)
        }
    }

    fn follow(&mut self, _: &Event, engine: &CommonFactors) -> Beat {
        self.table = Arc::new(engine.clone());
        Beat::Round
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match event {
            Event::Factor { .. } => self.factored(),
            Event::Compare { prime, exponents, least: taken }
            | Event::Collect { prime, exponents, greatest: taken } => {
                self.compared(prime, exponents, *taken)
            }
            Event::Gcd { gcd: result } | Event::Lcm { lcm: result } => self.result(result),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        match now.event {
            Event::Gcd { gcd: result } | Event::Lcm { lcm: result } => {
                tiles::picture(now.engine, LastRow::Whole, result.text())
            }
            _ => tiles::picture(now.engine, LastRow::Growing, name(now.engine)),
        }
    }

    fn answer(&self, now: &Moment<Self>) -> Answer {
        match now.event {
            Event::Gcd { gcd } => gcd::length_answer(&self.given.in_unit(gcd)),
            Event::Lcm { lcm } => lcm::answer(&self.given.in_unit(lcm)),
            _ => unreachable!("the last event is the result"),
        }
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(&self.table)
    }

    fn cost(&self) -> Option<Cost> {
        let (numbers, factored) = self.table.numbers();
        let amount: BigInt = numbers[..factored].iter().map(trials).sum();
        Some(Cost { label: say!("primes-cost", count = amount), amount })
    }
}
