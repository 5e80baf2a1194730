//! From the primes of a number to its two squares.

use num_traits::{One, Signed};

use super::circle;
use crate::engine::two_squares::{Event, TwoSquares};
use crate::lessons::prelude::*;
use crate::lessons::rings::member::{Member, Step};
use crate::lessons::rings::notation::{Notation, factor};
use crate::lessons::rings::questions;
use crate::math::Euclidean;
use crate::math::rings::Gaussian;
use crate::walkthrough::numbers::power;

const MOST_PRIMES_TOLD: usize = 8;

#[derive(Clone)]
pub struct Splitting {
    engine: TwoSquares,
    number: BigInt,
    /// Each with the number of divisions that came just before it.
    events: Recent<(Event, usize)>,
}

fn product(primes: &[BigInt], exponents: &[usize], most: usize) -> Text {
    let powers = primes
        .iter()
        .zip(exponents)
        .take(most)
        .map(|(prime, &exponent)| power(prime, exponent as u64));
    Text::join(powers.chain((primes.len() > most).then(|| formula!("…"))), " · ")
}

/// `13 = 3² + 2²`.
fn as_squares(a: &BigInt, b: &BigInt) -> Text {
    formula!("{} = {}² + {}²", a * a + b * b, a.abs().toned(Tone::Good), b.abs().toned(Tone::Good))
}

fn division((event, generation): &(Event, usize)) -> Option<Step<Gaussian>> {
    let Event::Divide { dividend, divisor, quotient, remainder } = event.clone() else {
        return None;
    };
    Some(Step { dividend, divisor, quotient, remainder, generation: *generation })
}

fn starting_pair(prime: &BigInt, root: &BigInt) -> [Gaussian; 2] {
    [Gaussian::new(prime.clone(), 0), Gaussian::new(root.clone(), 1)]
}

impl Splitting {
    pub fn new(number: BigInt, engine: TwoSquares) -> Self {
        Self { engine, number, events: Recent::default() }
    }

    fn current(&self) -> Option<&Event> {
        self.events.last().map(|(event, _)| event)
    }

    fn division(&self) -> Option<Step<Gaussian>> {
        division(self.events.last()?)
    }
}

impl Fold for Splitting {
    type Event = Event;

    fn advance(&mut self) -> Option<Event> {
        let generation = match self.events.last() {
            Some((Event::Divide { .. }, before)) => before + 1,
            _ => 0,
        };
        self.engine.next().inspect(|event| self.events.push((event.clone(), generation)))
    }
}

impl Describe for Splitting {
    fn task(&self) -> Text {
        formula!("{} = a² + b²", self.number)
    }

    fn narration(&self) -> Narration {
        let n = self.number.toned(Tone::Series(0));
        if let Some(step) = self.division() {
            return step.narration(if step.remainder.vanishes() {
                "ring-exact"
            } else {
                "ring-plane-divide"
            });
        }
        match self.current() {
            None | Some(Event::Divide { .. }) => narrate!("two-squares-intro", n = n),
            Some(Event::Factors { primes, exponents, .. }) => narrate!(
                match exponents[..] {
                    [] => "two-squares-no-primes",
                    [1] => "two-squares-prime",
                    _ => "two-squares-factors",
                },
                n = n,
                product = product(primes, exponents, MOST_PRIMES_TOLD)
            ),
            Some(Event::Obstacle { prime, .. }) => {
                narrate!("two-squares-obstacle", n = n, p = prime.toned(Tone::Bad))
            }
            Some(Event::Root { prime, root, .. }) => {
                let [_, sum] = starting_pair(prime, root);
                let difference = Gaussian::new(root.clone(), -1).brief();
                let x = root.toned(Tone::Focus);
                let times = (root * root + 1) / prime;
                narrate!(
                    "two-squares-root",
                    p = prime,
                    x = x,
                    times = times,
                    sum = sum.brief(),
                    difference = difference
                )
            }
            Some(Event::Split { prime, gcd }) => {
                narrate!(
                    "two-squares-split",
                    p = prime,
                    gcd = gcd.brief().toned(Tone::Good),
                    sum = as_squares(&gcd.a, &gcd.b)
                )
            }
            Some(Event::Multiply { prime, exponent, before, factor, product }) => narrate!(
                match prime % 4 == BigInt::from(3) {
                    true => "two-squares-multiply-whole",
                    false if before.norm().is_one() => "two-squares-multiply-first",
                    false => "two-squares-multiply",
                },
                p = prime,
                power = power(prime, *exponent as u64),
                factor = factor.brief().toned(Tone::Focus),
                product = product.brief().toned(Tone::Good),
                norm = product.norm()
            ),
            Some(Event::Squares { squares: [a, b] }) => {
                narrate!(
                    "two-squares-end",
                    sum = as_squares(a, b),
                    check = formula!("{} + {} = {}", a * a, b * b, n)
                )
            }
        }
    }

    fn picture(&self) -> Picture {
        if let Some(step) = self.division() {
            return Gaussian::draw_division(&step);
        }
        match self.current() {
            Some(Event::Root { prime, root, .. }) => {
                let [a, b] = starting_pair(prime, root);
                Gaussian::draw_pair(&a, &b)
            }
            Some(Event::Split { gcd: point, .. } | Event::Multiply { product: point, .. }) => {
                circle::draw(&point.norm(), Some(point))
            }
            Some(Event::Squares { squares: [a, b] }) => {
                circle::draw(&self.number, Some(&Gaussian::new(b.clone(), a.clone())))
            }
            _ => circle::draw(&self.number, None),
        }
    }

    fn code(&self) -> Code {
        let line = self.current().map(|event| match event {
            Event::Factors { .. } => 0,
            Event::Obstacle { .. } => 1,
            Event::Multiply { prime, .. } if prime % 4 == BigInt::from(3) => 2,
            Event::Root { .. } => 3,
            Event::Divide { .. } | Event::Split { .. } => 4,
            Event::Multiply { .. } => 5,
            Event::Squares { .. } => 6,
        });
        Code::new(say!("two-squares-code"), line)
    }

    fn columns(&self) -> Vec<Column> {
        vec![Column::right(""), Column::sign(), Column::left("")]
    }

    fn row_count(&self) -> usize {
        self.events.count()
    }

    fn row(&self, index: usize) -> Option<Row> {
        let entry = self.events.get(index)?;
        let (left, right) = match &entry.0 {
            Event::Factors { number, exponents, .. } if matches!(exponents[..], [] | [1]) => {
                (formula!("n"), number.text())
            }
            Event::Factors { number, primes, exponents } => {
                (number.text(), product(primes, exponents, usize::MAX))
            }
            Event::Obstacle { prime, .. } => {
                (prime.toned(Tone::Bad), formula!("{} · 4 + 3", prime / 4))
            }
            Event::Root { prime, root, .. } => (
                formula!("{}² + 1", root.toned(Tone::Focus)),
                formula!("{} · {}", (root * root + 1) / prime, prime),
            ),
            Event::Divide { .. } => {
                let [a, q, b, r] = division(entry)?.values(Gaussian::tight);
                (a, formula!("{} · {} + {}", factor(q), factor(b), factor(r)))
            }
            Event::Split { gcd, .. } => (say!("two-squares-gcd"), gcd.brief().toned(Tone::Good)),
            Event::Multiply { before, factor: next, product, .. } => (
                formula!("z"),
                formula!(
                    "{} · {} = {}",
                    factor(before.brief()),
                    factor(next.brief().toned(Tone::Focus)),
                    product.brief()
                ),
            ),
            Event::Squares { squares: [a, b] } => {
                (self.number.text(), formula!("{}² + {}²", a, b).toned(Tone::Good))
            }
        };
        Some(Row::equation([left, right], ["="]))
    }

    fn answer(&self) -> Answer {
        match self.current() {
            Some(Event::Squares { squares: squares @ [a, b] }) => {
                Answer::new(format!("{} = {a}^2 + {b}^2", self.number)).with("squares", squares)
            }
            _ => Answer::new(self.narration().what).with("squares", &None::<BigInt>),
        }
    }

    fn question(&self) -> Option<Question> {
        Some(match self.current()? {
            Event::Divide { .. } => questions::division(&self.division()?),
            Event::Root { prime, root, .. } if prime.bits() <= 7 => Question::numbers(
                ask!("two-squares-ask-root", p = prime),
                formula!("x = {}", blank()),
                [root],
            )
            .slip([prime - root], say!("two-squares-slip-larger", p = prime))
            .slip([1], say!("two-squares-slip-plus", p = prime)),
            Event::Split { gcd, .. } => {
                let last = self.events.get(self.events.count().checked_sub(2)?).and_then(division);
                questions::gcd(say!("two-squares-gcd"), gcd, last.as_ref())
            }
            Event::Obstacle { prime, .. } => Question::numbers(
                ask!("two-squares-ask-obstacle"),
                formula!("p = {}", blank()),
                [prime],
            ),
            _ => return None,
        })
    }

    fn headline(&self) -> Option<Text> {
        match self.current()? {
            Event::Multiply { product, .. } => Some(formula!("z = {}", product.brief())),
            _ => self.division().as_ref().map(Step::headline),
        }
    }

    fn numbers(&self) -> Vec<BigInt> {
        vec![self.number.clone()]
    }
}
