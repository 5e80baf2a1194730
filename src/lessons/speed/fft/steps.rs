//! A step splits one block or joins two. Between the two kinds, the values are multiplied.

use std::sync::Arc;

use super::picture::{self, Block, HALF_TONES, bare, list};
use super::{scraps, why};
use crate::engine::fft::{
    CARRY, CHOOSE, EACH_SPLIT, Event, Fourier, JOIN, MULTIPLY, Points, SPLIT,
};
use crate::lessons::parts::product::{self, Given, TONES};
use crate::lessons::prelude::*;
use crate::math::primes::is_prime;
use crate::walkthrough::numbers::power;

/// With more points, the blocks of a level are steps of one kind and ask nothing.
const POINTS_BY_HAND: usize = 8;

pub fn start(given: Given) -> Walkthrough {
    let engine = Fourier::new(&given.0[0], &given.0[1]);
    let lesson = Transform { given: Arc::new(given), points: engine.points, products: 0 };
    Walkthrough::new(lesson, engine)
}

#[derive(Clone)]
struct Transform {
    given: Arc<Given>,
    points: Points,
    products: usize,
}

fn toned(halves: &[Vec<u64>; 2]) -> [Text; 2] {
    [0, 1].map(|half| list(&halves[half]).toned(HALF_TONES[half]))
}

fn row(name: Text, w: u64, halves: &[Vec<u64>; 2]) -> Row {
    let halves = [0, 1].map(|half| bare(&halves[half]).toned(HALF_TONES[half]));
    Row::Note(formula!("{}, w = {}: {}", name, w, Text::join(halves, " | ")))
}

fn name(factor: usize) -> Text {
    Text::symbols(["a", "b"][factor]).toned(TONES[factor])
}

impl Transform {
    fn is_by_hand(&self) -> bool {
        self.points.length <= POINTS_BY_HAND
    }

    /// Any numbers with the right remainders count.
    fn question<const N: usize>(&self, wording: Wording, line: Text, right: [u64; N]) -> Question {
        let prime = self.points.prime;
        Question::numbers(wording, line, right).accepting_whole(move |given| {
            given.iter().zip(right).all(|(given, right)| (given - right) % prime == BigInt::ZERO)
        })
    }

    fn choose(&self) -> Step<'_> {
        let Points { length, bound, prime, root, .. } = self.points;
        let line = formula!("N = {},  p = {},  ω = {}", length, prime, root);
        let powers: Vec<u64> = (0..length as u64).map(|it| self.points.power(root, it)).collect();
        let question = move || {
            let wording = ask!("fft-ask-prime", length, bound = bound.max(9));
            let least = (bound.max(9) + 1..).find(|&it| is_prime(it)).expect("a prime");
            Question::numbers(wording, formula!("p = {}", blank()), [prime])
                .slip([least], say!("fft-slip-prime", length))
        };
        Step::new(narrate!("fft-choose", length, p = prime.toned(Tone::Focus), root))
            .row(Row::Note(line))
            .row(Row::Note(formula!("x: {}", bare(&powers))))
            .works_out(CHOOSE, move || scraps::choice(self.points, &self.given.digits()))
            .asks_if(self.is_by_hand(), question)
    }

    fn split<'a>(
        &'a self,
        factor: usize,
        w: u64,
        [before, after]: [&'a [Vec<u64>; 2]; 2],
    ) -> Step<'a> {
        let [low, high] = toned(before);
        let [plus, minus] = toned(after);
        let name = name(factor);
        let opposite = self.points.prime - w;
        let half = before[0].len();
        let sum = formula!("{} ± {}·{}", low, w, high);
        let square = self.points.times(w, w);
        let [power, whole] = [half, 2 * half].map(|it| power(Text::symbols("x"), it as u64));
        let narration = match half {
            1 => narrate!("fft-split-last", sum, plus, minus, name, w, opposite, square),
            _ => narrate!("fft-split", plus, minus, power, whole, w, square),
        };
        Step::new(narration)
            .row(row(name, w, after))
            .works_out(EACH_SPLIT, move || scraps::block(before, w, self.points))
            .works_out(SPLIT, move || scraps::split(before, w, self.points))
            .asks_if(self.is_by_hand(), move || {
                if factor == 0 && w != 1 {
                    let wording = ask!("fft-ask-root", whole, square, p = self.points.prime);
                    return Question::numbers(wording, formula!("w = {}", blank()), [w])
                        .accepting_whole(move |given| given[0] == opposite.into());
                }
                let [low, high] = [before[0][0], before[1][0]];
                let wording = ask!("fft-ask-split", low, high, w, p = self.points.prime);
                let line = formula!("{} ± {}·{} → {} | {}", low, w, high, blank(), blank());
                self.question(wording, line, [after[0][0], after[1][0]])
                    .slip([after[1][0], after[0][0]], say!("fft-slip-order"))
            })
    }

    fn multiply<'a>(&'a self, values: &'a [Vec<u64>; 2], products: &'a [u64]) -> Step<'a> {
        let shown = list(products).toned(Tone::Focus);
        let [a, b] = [0, 1].map(|factor| values[factor][1]);
        let p = self.points.prime;
        Step::new(narrate!("fft-multiply", products = shown, count = products.len()))
            .row(Row::Note(formula!("c: {}", bare(products).toned(Tone::Focus))))
            .works_out(MULTIPLY, || scraps::products(values, self.points))
            .asks(move || {
                let wording = ask!("fft-ask-value", x = p - 1, a, b, p);
                self.question(wording, formula!("c({}) ≡ {}", p - 1, blank()), [products[1]])
                    .slip([(a + b) % p], say!("fft-slip-sum"))
            })
    }

    fn join<'a>(&'a self, w: u64, [before, after]: [&'a [Vec<u64>; 2]; 2]) -> Step<'a> {
        let [plus, minus] = toned(before);
        let [low, high] = toned(after);
        let p = self.points.prime;
        Step::new(narrate!("fft-join", plus, minus, low, high, w, twice = 2 * w, p))
            .row(row(Text::symbols("c"), w, after))
            .works_out(JOIN, move || scraps::join(before, w, self.points))
            .asks_if(self.is_by_hand(), move || {
                let [plus, minus] = [before[0][0], before[1][0]];
                let wording = ask!("fft-ask-join", plus, minus, p);
                self.question(wording, formula!("L ≡ {}", blank()), [after[0][0]])
                    .slip([(plus + minus) % p], say!("fft-slip-twice"))
            })
    }

    fn end<'a>(&'a self, columns: &'a [u64], product: &BigInt) -> Step<'a> {
        let [a, b] = self.given.digits();
        let columns = &columns[..a.len() + b.len() - 1];
        let statement = self.given.statement(product);
        let what = say!("fft-end", columns = list(columns), statement);
        let why = self.given.verdict(cost(self.products));
        Step::new(Narration { what, why })
            .row(Row::Note(statement))
            .works_out(CARRY, || scraps::carries(columns))
    }

    fn levels(&self, engine: &Fourier, table: usize, block: Option<Block>) -> Picture {
        let (caption, top) = match table {
            2 => (say!("fft-product"), say!("fft-columns")),
            _ => (formula!("{} = {}", name(table), self.given.sizes()[table]), say!("fft-digits")),
        };
        let board = picture::levels(&engine.tables[table], self.points, block, top);
        picture::beside(caption, board, self.points, block)
    }
}

fn cost(products: usize) -> Cost {
    Cost { amount: products.into(), label: say!("fft-cost", count = products) }
}

impl Explain for Transform {
    type Engine = Fourier;

    fn opening(&self, engine: &Fourier) -> Opening {
        let digits = |factor: usize| {
            Row::Note(formula!("{}: {}", name(factor), bare(&engine.tables[factor][0])))
        };
        let picture = picture::polynomials(&self.given.digits());
        let opening = self.given.opening(say!("fft-idea"), picture, vec![Column::left("")]);
        Opening { rows: vec![digits(0), digits(1)], ..opening }
    }

    fn follow(&mut self, event: &Event, _: &Fourier) -> Beat {
        match event {
            Event::Split { start, before, .. } | Event::Join { start, before, .. } => {
                let half = before[0].len();
                self.products += half;
                if start + 2 * half == self.points.length {
                    return Beat::Round;
                }
                return if self.is_by_hand() { Beat::Step } else { Beat::Minor };
            }
            Event::Multiply { products, .. } => self.products += products.len(),
            Event::Choose { .. } | Event::Product { .. } => {}
        }
        Beat::Round
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match event {
            Event::Choose { .. } => self.choose(),
            Event::Split { factor, twiddle, before, after, .. } => {
                self.split(*factor, *twiddle, [before, after])
            }
            Event::Multiply { values, products } => self.multiply(values, products),
            Event::Join { twiddle, before, after, .. } => self.join(*twiddle, [before, after]),
            Event::Product { columns, product } => self.end(columns, product),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        let block =
            |start: &usize, halves: &[Vec<u64>; 2]| Block { start: *start, half: halves[0].len() };
        match now.event {
            Event::Choose { .. } => self.levels(now.engine, 0, None),
            Event::Split { factor, start, before, .. } => {
                self.levels(now.engine, *factor, Some(block(start, before)))
            }
            Event::Multiply { .. } => {
                let tones = [TONES[0], TONES[1], Tone::Focus];
                let board = picture::values(&now.engine.tables, self.points, tones);
                picture::beside(say!("fft-values"), board, self.points, None)
            }
            Event::Join { start, before, .. } => {
                self.levels(now.engine, 2, Some(block(start, before)))
            }
            Event::Product { .. } => self.levels(now.engine, 2, None),
        }
    }

    fn answer(&self, _: &Moment<Self>) -> Answer {
        product::answer(&self.given.0.iter().product())
    }

    fn reason(&self) -> Option<Reason> {
        self.given.has_lengths(2..=4).then(|| why::reason(&self.given))
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        let Value::List(entries) = value else { return Written::of(value) };
        let entries: Vec<Written> = entries.iter().map(Written::of).collect();
        Written::exact(list(&entries)).in_tone(HALF_TONES[usize::from(matches!(name, "H" | "V"))])
    }

    fn cost(&self) -> Option<Cost> {
        Some(cost(self.products))
    }
}
