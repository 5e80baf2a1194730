//! First each number is written as a product, then the exponents are compared prime by prime.

use num_traits::{One, Zero};

use super::{PATIENCE, tiles};
use crate::engine::gcd_factors::{CommonFactors, Event, Factored};
use crate::lessons::parts::gcd::Problem;
use crate::lessons::parts::lists::abridged;
use crate::lessons::prelude::*;
use crate::walkthrough::numbers::power;

#[derive(Clone)]
pub struct Comparing {
    engine: CommonFactors,
    problem: Problem<BigInt>,
    events: Recent<Event>,
}

impl Comparing {
    pub fn new(given: Vec<BigInt>, factored: Vec<Factored>) -> Self {
        Self {
            engine: CommonFactors::new(factored),
            problem: Problem::new(given),
            events: Recent::default(),
        }
    }

    fn power(&self, prime: &BigInt, exponent: u64) -> Text {
        power(prime, exponent).toned(tiles::tone(self.engine.primes().0, prime))
    }

    /// `2³ · 3² · 5`, or `alone` if there is no factor.
    fn product<'a>(
        &self,
        powers: impl Iterator<Item = (&'a BigInt, u64)>,
        rest: Option<&BigInt>,
        alone: &BigInt,
    ) -> Text {
        let powers = powers.map(|(prime, exponent)| self.power(prime, exponent));
        let product =
            Text::join(abridged(powers.chain(rest.map(|rest| rest.toned(Tone::Bad)))), " · ");
        if product.is_empty() { alone.text() } else { product }
    }

    /// The primes of the gcd with their exponents.
    fn shared(&self) -> impl Iterator<Item = (&BigInt, u64)> {
        let least =
            |prime| Some((prime, self.engine.exponents(prime).min().filter(|&least| least > 0)?));
        self.engine.primes().0.iter().filter_map(least)
    }

    /// The right side of an event's line of working.
    fn worked(&self, event: &Event) -> Text {
        match event {
            Event::Factor { number, primes, exponents, rest } => {
                self.product(primes.iter().zip(exponents.iter().copied()), rest.as_ref(), number)
            }
            Event::Compare { exponents, least, .. } => {
                formula!("min({}) = {}", Text::list(abridged(exponents)), least.toned(Tone::Focus))
            }
            Event::Gcd { gcd } if self.engine.obstacle().is_some() => gcd.toned(Tone::Good),
            Event::Gcd { gcd } => self.product(self.shared(), None, gcd),
        }
    }

    fn conclusion(&self, event: &Event) -> Option<Narration> {
        let (gcd, statement) = (self.problem.found()?, self.problem.statement()?);
        let usual = self.problem.conclusion()?;
        Some(match gcd {
            _ if self.engine.obstacle().is_some() => {
                narrate!("gcd-factors-end-euclid", statement = statement)
            }
            _ if gcd.is_zero() => usual,
            _ if gcd.is_one() => narrate!("gcd-factors-end-coprime", statement = statement),
            _ => {
                let what =
                    say!("gcd-factors-end", statement = statement, product = self.worked(event));
                Narration { what, ..usual }
            }
        })
    }
}

impl Fold for Comparing {
    type Event = Event;

    fn advance(&mut self) -> Option<Event> {
        let event = self.engine.next()?;
        if let Event::Gcd { gcd } = &event {
            // The problem counts pairs, and this method settles them all at once.
            (1..self.engine.numbers().0.len()).for_each(|_| self.problem.record(Some(gcd)));
        }
        self.events.push(event.clone());
        Some(event)
    }
}

impl Describe for Comparing {
    fn task(&self) -> Text {
        self.problem.task()
    }

    fn narration(&self) -> Narration {
        match self.events.last() {
            None => self.problem.introduction(say!("gcd-factors-idea")),
            Some(Event::Factor { rest: Some(rest), .. }) => {
                narrate!(
                    "gcd-factors-stuck",
                    rest = rest.toned(Tone::Bad),
                    seconds = PATIENCE.as_secs()
                )
            }
            Some(event @ Event::Factor { number, exponents, .. }) => {
                let key = match exponents[..] {
                    [] if number.is_zero() => "gcd-factors-zero",
                    [] => "gcd-factors-one",
                    [1] => "gcd-factors-prime",
                    _ => "gcd-factors-factor",
                };
                narrate!(key, number = number, product = self.worked(event))
            }
            Some(Event::Compare { prime, least, .. }) => {
                let numbers = self.engine.numbers().0.iter();
                let scarcest = numbers.filter(|number| number.exponent(prime) == Some(*least));
                let number =
                    scarcest.map(|scarcest| scarcest.number.text()).next().unwrap_or_default();
                let key = if *least == 0 { "gcd-factors-unshared" } else { "gcd-factors-shared" };
                let [prime, power, more] =
                    [1, *least, least + 1].map(|exponent| self.power(prime, exponent));
                narrate!(
                    key,
                    prime = prime,
                    least = least.toned(Tone::Focus),
                    power = power,
                    more = more,
                    number = number
                )
            }
            Some(event) => self.conclusion(event).unwrap_or_default(),
        }
    }

    fn picture(&self) -> Picture {
        if let Some(paving) = self.problem.paving().filter(|_| self.engine.obstacle().is_some()) {
            return paving;
        }
        let gcd = self.problem.found().map_or_else(|| say!("gcd-factors-gcd"), BigInt::text);
        let comparing = matches!(self.events.last(), Some(Event::Compare { .. }));
        tiles::picture(&self.engine, comparing, gcd.toned(Tone::Good))
    }

    fn code(&self) -> Code {
        let line = self.events.last().map(|event| match event {
            Event::Factor { .. } => 0,
            Event::Compare { .. } => 2,
            Event::Gcd { .. } => 4,
        });
        Code::new(say!("gcd-factors-code"), line)
    }

    fn columns(&self) -> Vec<Column> {
        vec![Column::right(""), Column::sign(), Column::left("")]
    }

    fn row_count(&self) -> usize {
        self.events.count()
    }

    fn row(&self, index: usize) -> Option<Row> {
        let event = self.events.get(index)?;
        let (left, sign) = match event {
            Event::Factor { number, .. } => (number.text(), "="),
            Event::Compare { prime, .. } => (self.power(prime, 1), ":"),
            Event::Gcd { .. } => (say!("gcd-factors-gcd").toned(Tone::Good), "="),
        };
        Some(Row::equation([left, self.worked(event)], [sign]))
    }

    fn answer(&self) -> Answer {
        self.problem.answer()
    }

    fn question(&self) -> Option<Question> {
        match self.events.last()? {
            Event::Compare { prime, exponents, least } => {
                let (shown, counts) = (self.power(prime, 1), Text::list(abridged(exponents)));
                let wording = ask!("gcd-factors-ask-exponent", prime = shown, counts = counts);
                let question = Question::numbers(wording, formula!("e = {}", blank()), [*least]);
                Some(
                    question
                        .slip(exponents.iter().max().copied(), say!("gcd-factors-slip-most"))
                        .slip([exponents.iter().sum::<u64>()], say!("gcd-factors-slip-sum")),
                )
            }
            event @ Event::Gcd { gcd } if self.engine.obstacle().is_none() && !gcd.is_zero() => {
                let wording = ask!("gcd-factors-ask-end", product = self.worked(event));
                let line = formula!("{} = {}", self.problem.task(), blank());
                let once: BigInt = self.shared().map(|(prime, _)| prime).product();
                let times: BigInt =
                    self.shared().map(|(prime, exponent)| prime * exponent).product();
                Some(
                    Question::numbers(wording, line, [gcd])
                        .slip([once], say!("gcd-factors-slip-once"))
                        .slip([times], say!("gcd-factors-slip-times"))
                        .slip([0], say!("gcd-factors-slip-zero")),
                )
            }
            _ => None,
        }
    }

    fn headline(&self) -> Option<Text> {
        self.problem.statement()
    }

    fn cost(&self) -> Option<Cost> {
        // Trial division stops at the second largest factor or at the root of the largest.
        let (numbers, factored) = self.engine.numbers();
        let trials = |number: &Factored| {
            let mut falling = number.powers.iter().rev().flat_map(|(prime, &exponent)| {
                std::iter::repeat_n(prime, exponent.min(2) as usize)
            });
            let largest = number.rest.as_ref().or_else(|| falling.next());
            let last = largest.map(BigInt::sqrt).max(falling.next().cloned()).unwrap_or_default();
            (last + 1_u8) / 2_u8 + number.powers.values().sum::<u64>().saturating_sub(1)
        };
        let amount: BigInt = numbers[..factored].iter().map(trials).sum();
        Some(Cost { label: say!("gcd-factors-cost", count = amount), amount })
    }

    fn numbers(&self) -> Vec<BigInt> {
        self.problem.numbers()
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;

    #[test]
    fn where_factoring_fails_euclid_gives_the_answer() {
        let stuck = |number: &BigInt| Factored {
            number: number.clone(),
            powers: BTreeMap::new(),
            rest: Some(number.clone()),
        };
        let given = vec![BigInt::from(91), BigInt::from(77)];
        let start = Comparing::new(given.clone(), given.iter().map(stuck).collect());
        let end = Walkthrough::flat(start).finish(&Default::default()).unwrap();
        assert!(end.narration().why.english().contains("why Euclid wins"));
        assert_eq!(end.answer().printed(crate::i18n::Language::English), "7");
    }
}
