//! From the primes of a number to its two squares.

use std::sync::Arc;

use num_traits::{One, Signed};

use super::circle::{self, as_squares};
use super::root::{self, Search};
use super::why;
use crate::engine::two_squares::{
    DIVIDE, Event, FACTOR, MULTIPLY, OBSTACLE, ROOT, TwoSquares, WHOLE, stays_prime,
};
use crate::lessons::parts::division;
use crate::lessons::parts::rings::member::questions;
use crate::lessons::parts::rings::member::{Divided, Member};
use crate::lessons::parts::rings::notation::{self, Notation};
use crate::lessons::parts::rings::scraps;
use crate::lessons::prelude::*;
use crate::math::Euclidean;
use crate::math::rings::{Gaussian, Lattice};
use crate::walkthrough::numbers::power;

const MOST_PRIMES_TOLD: usize = 8;
/// So many further ways to write the number are named.
const MOST_OTHER_WAYS: usize = 3;

pub fn start(number: BigInt, engine: TwoSquares) -> Walkthrough {
    let lesson = SquaresLesson {
        number: number.into(),
        first: engine.clone().into(),
        division: None,
        product: Gaussian::new(0, 0).into(),
        splits: Recent::default(),
    };
    Walkthrough::new(lesson, engine)
}

#[derive(Clone)]
struct SquaresLesson {
    number: Arc<BigInt>,
    /// As it stood at step 0.
    first: Arc<TwoSquares>,
    /// The latest of the current prime.
    division: Option<Arc<Divided<Gaussian>>>,
    product: Arc<Gaussian>,
    /// The Gaussian prime of each prime that was split.
    splits: Recent<Gaussian>,
}

fn sizes(point: &Gaussian) -> [BigInt; 2] {
    let mut sizes = [point.a.abs(), point.b.abs()];
    sizes.sort();
    sizes
}

impl SquaresLesson {
    fn shown(&self) -> Text {
        self.number.toned(Tone::Series(0))
    }

    fn factors<'a>(&'a self, primes: &'a [BigInt], exponents: &[usize]) -> Step<'a> {
        let n = self.shown();
        let powers =
            primes.iter().zip(exponents).map(|(prime, &exponent)| power(prime, exponent as u64));
        let more = (primes.len() > MOST_PRIMES_TOLD).then(|| formula!("…"));
        let product = Text::join(powers.take(MOST_PRIMES_TOLD).chain(more), " · ");
        let told = || primes.iter().take(MOST_PRIMES_TOLD);
        let remainder = |prime: &BigInt| {
            let tone = if stays_prime(prime) { Tone::Bad } else { Tone::Good };
            formula!("{} ≡ {}", prime, (prime % 4_u8).toned(tone))
        };
        let remainders = formula!("{} (mod 4)", Text::list(told().map(remainder)));
        let step = match exponents {
            [] => return Step::new(narrate!("two-squares-no-primes", n)),
            [1] => Step::new(narrate!("two-squares-prime", n, remainders)),
            _ => Step::new(narrate!("two-squares-factors", n, product, remainders))
                .row(Row::Note(formula!("{} = {}", n, product))),
        };
        step.row(Row::Note(remainders)).works_out(FACTOR, || {
            let task = say!("two-squares-factoring", n = *self.number);
            Scrap::default().opening(Inner::new(task, "factor", [self.number.to_string()]))
        })
    }

    fn obstacle<'a>(&self, prime: &'a BigInt) -> Step<'a> {
        Step::new(self.refutation(prime))
            .row(Row::Note(formula!("{} = {} · 4 + 3", prime.toned(Tone::Bad), prime / 4)))
            .works_out(OBSTACLE, || division::worked_out(prime, &4.into()))
            .asks(move || {
                Question::numbers(
                    ask!("two-squares-ask-obstacle"),
                    formula!("p = {}", blank()),
                    [prime],
                )
            })
    }

    fn refutation(&self, prime: &BigInt) -> Narration {
        narrate!("two-squares-obstacle", n = self.shown(), p = prime.toned(Tone::Bad))
    }

    fn root<'a>(&self, prime: &'a BigInt, base: Option<&'a BigInt>, root: &'a BigInt) -> Step<'a> {
        let x = root.toned(Tone::Focus);
        let multiple = formula!("{}² + 1 = {} · {}", x, (root * root + 1) / prime, prime);
        let sum = Gaussian::new(root.clone(), 1).brief();
        let why = say!(
            "two-squares-root-why",
            p = prime,
            sum,
            difference = Gaussian::new(root.clone(), -1).brief()
        );
        let Some(base) = base else {
            return Step::new(Narration { what: say!("two-squares-root-two", multiple), why })
                .row(Row::Note(multiple));
        };
        let search = Search { prime, base };
        let power = search.power_of(base);
        let what = match prime - root == search.found() {
            true => say!(
                "two-squares-root-mirrored",
                power,
                found = search.found(),
                x,
                p = prime,
                multiple
            ),
            false => say!("two-squares-root", power, x, p = prime, multiple),
        };
        Step::new(Narration { what, why })
            .row(Row::Note(multiple))
            .works_out(ROOT, move || search.worked_out(root))
            .asks_if(prime.bits() <= 7, || root::question(prime, root))
    }

    fn multiply<'a>(
        &self,
        prime: &BigInt,
        exponent: usize,
        [before, factor, product]: [&'a Gaussian; 3],
    ) -> Step<'a> {
        let power = power(prime, exponent as u64);
        let z = product.brief().toned(Tone::Good);
        let next = factor.brief().toned(Tone::Focus);
        let norm = product.norm();
        let narration = if stays_prime(prime) {
            narrate!("two-squares-multiply-whole", power, factor = next, product = z, p = prime)
        } else if before.norm().is_one() {
            narrate!("two-squares-multiply-first", power, product = z, norm)
        } else {
            narrate!("two-squares-multiply", power, factor = next, product = z, norm)
        };
        Step::new(narration)
            .row(Row::Note(formula!("z = {} · {} = {}", before.brief(), next, z)))
            .headline(formula!("z = {}", z))
            .works_out(if stays_prime(prime) { WHOLE } else { MULTIPLY }, move || {
                Scrap::of(scraps::product(before, factor, product, Gaussian::product_rule()))
            })
    }

    /// The product, and those with other squares that come from conjugating one prime factor.
    fn ways(&self) -> Vec<Gaussian> {
        let mut ways = vec![(*self.product).clone()];
        for (_, prime) in self.splits.iter() {
            let cofactor = self.product.divide(prime).expect("a prime is not zero").quotient;
            let other = cofactor.times(&prime.conjugate());
            if ways.len() <= MOST_OTHER_WAYS && ways.iter().all(|way| sizes(way) != sizes(&other)) {
                ways.push(other);
            }
        }
        ways
    }

    fn end(&self, [a, b]: &[BigInt; 2]) -> Step<'_> {
        let sum = as_squares(a, b);
        let mut narration = narrate!(
            "two-squares-end",
            sum,
            check = formula!("{} + {} = {}", a * a, b * b, self.shown())
        );
        let ways = self.ways();
        let others: Vec<Text> =
            ways[1..].iter().map(sizes).map(|[a, b]| as_squares(&a, &b)).collect();
        if let Some(other) = others.first() {
            narration.why = say!("two-squares-other-way", z = ways[1].brief(), other);
        }
        [sum.clone()]
            .into_iter()
            .chain(others)
            .map(Row::Note)
            .fold(Step::new(narration), Step::row)
            .headline(sum)
    }

    fn division(&self) -> &Divided<Gaussian> {
        self.division.as_ref().expect("a division has been done")
    }
}

impl Explain for SquaresLesson {
    type Engine = TwoSquares;

    fn opening(&self, _: &TwoSquares) -> Opening {
        let task = formula!("{} = a² + b²", *self.number);
        let narration = narrate!("two-squares-intro", n = self.shown());
        let picture = circle::draw(&self.number, &[]);
        Opening {
            numbers: vec![(*self.number).clone()],
            ..Opening::new(task, narration, picture, division::equation_columns([""; 4]))
        }
    }

    fn follow(&mut self, event: &Event, _: &TwoSquares) -> Beat {
        match event.clone() {
            Event::Factors { number, .. } => {
                self.product = Gaussian::new(number.signum(), 0).into()
            }
            Event::Root { .. } => self.division = None,
            Event::Divide { dividend, divisor, quotient, remainder } => {
                let generation = self.division.as_ref().map_or(0, |before| before.generation + 1);
                self.division =
                    Some(Divided { dividend, divisor, quotient, remainder, generation }.into());
            }
            Event::Split { gcd, .. } => self.splits.push(gcd),
            Event::Multiply { product, .. } => self.product = product.into(),
            Event::Obstacle { .. } | Event::Squares { .. } => {}
        }
        Beat::Round
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match event {
            Event::Factors { primes, exponents, .. } => self.factors(primes, exponents),
            Event::Obstacle { prime, .. } => self.obstacle(prime),
            Event::Root { prime, base, root } => self.root(prime, base.as_ref(), root),
            Event::Divide { .. } => self.division().step(DIVIDE),
            Event::Split { prime, gcd } => {
                let g = gcd.brief().toned(Tone::Good);
                let last = &self.division().divisor;
                let found = match last == gcd {
                    true => g.clone(),
                    false => {
                        formula!("{} · {} = {}", last.standard_unit().brief(), last.brief(), g)
                    }
                };
                Step::new(narrate!(
                    "two-squares-split",
                    p = prime,
                    gcd = found,
                    sum = as_squares(&gcd.a, &gcd.b)
                ))
                .row(Row::Note(formula!("g = {}", g)))
                .asks(|| questions::gcd(formula!("g"), gcd, self.division.as_deref()))
            }
            Event::Multiply { prime, exponent, before, factor, product } => {
                self.multiply(prime, *exponent, [before, factor, product])
            }
            Event::Squares { squares } => self.end(squares),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        match now.event {
            Event::Root { prime, base: Some(base), .. } => Search { prime, base }.picture(),
            Event::Divide { .. } => Gaussian::draw_division(self.division()),
            Event::Split { gcd: point, .. } | Event::Multiply { product: point, .. } => {
                circle::draw(&point.norm(), std::slice::from_ref(point))
            }
            Event::Squares { .. } => circle::draw(&self.number, &self.ways()),
            _ => circle::draw(&self.number, &[]),
        }
    }

    fn answer(&self, now: &Moment<Self>) -> Answer {
        match now.event {
            Event::Squares { squares: squares @ [a, b] } => {
                Answer::new(format!("{} = {a}^2 + {b}^2", self.number)).with("squares", squares)
            }
            Event::Obstacle { prime, .. } => {
                Answer::new(self.refutation(prime).what).with("squares", &None::<BigInt>)
            }
            _ => unreachable!("the work ends with two squares or with an obstacle"),
        }
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(&self.number, (*self.first).clone())
    }

    fn variable(&self, _: &str, value: &Value) -> Written {
        notation::variable::<Gaussian>(value).unwrap_or_else(|| Written::of(value))
    }
}
