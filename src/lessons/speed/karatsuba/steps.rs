//! A step splits a call's factors, multiplies directly, or puts three products together.

use std::sync::Arc;

use super::picture::{self, MIDDLE, PRODUCT_TONES};
use super::why;
use crate::engine::karatsuba::{
    self, CALLS, Call, DIRECT, Event, Karatsuba, PRODUCTS, RETURN, SPLIT,
};
use crate::lessons::parts::product::{self, Given, TONES};
use crate::lessons::prelude::*;
use crate::math::big::{digit_count, ten_to};
use crate::walkthrough::numbers::power;

/// Calls below this depth are steps of one kind.
const FOLLOWED_DEPTH: usize = 2;
/// Nobody is asked about longer factors.
const MOST_ASKED_DIGITS: usize = 6;

pub fn start(given: Given) -> Walkthrough {
    let engine = Karatsuba::new(&given.0[0], &given.0[1]);
    let call = Arc::new(Call::new(given.sizes()));
    let lesson = Halving { given: Arc::new(given), call, caller: None, digit_products: 0 };
    Walkthrough::new(lesson, engine)
}

#[derive(Clone)]
struct Halving {
    given: Arc<Given>,
    call: Arc<Call>,
    caller: Option<Arc<Call>>,
    digit_products: usize,
}

fn row(depth: usize, line: Text) -> Row {
    Row::Note(Text::symbols("│ ".repeat(depth)).toned(Tone::Faint) + line)
}

impl Halving {
    /// Which of its caller's three products this call is.
    fn role(&self) -> Option<usize> {
        self.caller.as_ref().map(|caller| caller.products.len())
    }

    fn times(&self) -> Text {
        formula!("{} · {}", self.call.factors[0], self.call.factors[1])
    }

    /// `H = 12 · 56`.
    fn named(&self, value: Text) -> Text {
        let name = self.role().map(|role| Text::symbols(PRODUCTS[role]).toned(PRODUCT_TONES[role]));
        Text::join(name.into_iter().chain([value]), " = ")
    }

    fn toned(&self, product: &BigInt) -> Text {
        product.toned(self.role().map_or(Tone::Good, |role| PRODUCT_TONES[role]))
    }

    fn is_short(&self) -> bool {
        self.call.factors.iter().all(|factor| digit_count(factor) <= MOST_ASKED_DIGITS)
    }

    /// Says where a call's factors come from, and works out and asks for those of S.
    fn called<'a>(&'a self, step: Step<'a>) -> Step<'a> {
        let Some(caller) = self.caller.as_ref().filter(|_| self.role() == Some(2)) else {
            return step;
        };
        let [[x1, y1], [x0, y0], sums] = caller.smaller_tasks();
        let terms = [formula!("{} + {}", x1, x0), formula!("{} + {}", y1, y0)];
        let question = {
            let wording = ask!("karatsuba-ask-sums", x = terms[0], y = terms[1]);
            let line = formula!("S = {} · {}", blank(), blank());
            let sums = sums.clone();
            move || {
                let swapped = [sums[1].clone(), sums[0].clone()];
                Question::numbers(wording, line, sums)
                    .accepting_whole(move |given| given == swapped)
                    .slip([&x1 + &y1, &x0 + &y0], say!("karatsuba-slip-across"))
            }
        };
        let added = |(terms, sum)| Calculation::equals(terms, &sum, say!("karatsuba-scrap-sum"));
        step.works_out(CALLS[2], move || Scrap::of(terms.into_iter().zip(sums).map(added)))
            .asks_if(self.is_short(), question)
    }

    fn split(&self, depth: usize) -> Step<'_> {
        let [high, low, _] = self.call.smaller_tasks();
        let places = self.call.places;
        let [x, y] =
            [0, 1].map(|side| formula!("{} | {}", high[side], low[side]).toned(TONES[side]));
        let task = self.named(self.times());
        let halves = [&high[0], &low[0], &high[1], &low[1]].map(BigInt::clone);
        let cut = move |side: usize| {
            let parts = formula!("{} · {} + {}", high[side], power(10, places.into()), low[side]);
            let line = formula!("{} = {}", self.call.factors[side], parts);
            Calculation::states(line, say!("karatsuba-scrap-cut", places))
        };
        let step = Step::new(narrate!("karatsuba-split", task, x, y, places))
            .row(row(depth, task))
            .headline(Text::list([x, y]))
            .works_out(SPLIT, move || Scrap::of([cut(0), cut(1)]))
            .asks_if(self.is_short(), move || {
                let [x, y] = &self.call.factors;
                let line = formula!(
                    "x₁ = {},  x₀ = {},  y₁ = {},  y₀ = {}",
                    blank(),
                    blank(),
                    blank(),
                    blank()
                );
                Question::numbers(ask!("karatsuba-ask-split", x, y, places), line, halves)
            });
        self.called(step)
    }

    fn direct<'a>(&'a self, depth: usize, product: &'a BigInt) -> Step<'a> {
        let statement = self.named(formula!("{} = {}", self.times(), self.toned(product)));
        let why = match self.role() {
            Some(0) => say!("karatsuba-why-high"),
            Some(1) => say!("karatsuba-why-low"),
            Some(_) => say!("karatsuba-why-sums"),
            None => say!("karatsuba-why-short"),
        };
        let [x, y] = &self.call.factors;
        let step = Step::new(Narration { what: say!("karatsuba-direct", statement), why })
            .row(row(depth, statement.clone()))
            .headline(statement)
            .works_out(DIRECT, || Scrap { inner: product::inner(x, y), ..Scrap::default() });
        self.called(step)
    }

    fn combine<'a>(&'a self, depth: usize, middle: &'a BigInt, product: &'a BigInt) -> Step<'a> {
        let [high, low, sums] = [0, 1, 2].map(|index| &self.call.products[index]);
        let [h, l, s] =
            [0, 1, 2].map(|index| self.call.products[index].toned(PRODUCT_TONES[index]));
        let m = middle.toned(MIDDLE);
        let difference = formula!("{} − {} − {}", s, h, l);
        let places = self.call.places;
        let [once, twice] = [places, 2 * places].map(|exponent| power(10, exponent.into()));
        let sum = formula!("{}·{} + {}·{} + {}", h, twice, m, once, l);
        let found = self.toned(product);
        let middle_line = formula!("M = {} = {}", difference, m);
        let narration = narrate!("karatsuba-combine", middle = middle_line, sum, product = found);
        let shifted = move || {
            let upper = high * ten_to(2 * places);
            let inner = middle * ten_to(places);
            let all = formula!("{} + {} + {}", upper, inner, low);
            Scrap::of([
                Calculation::equals(
                    formula!("{} · {}", high, twice),
                    &upper,
                    say!("karatsuba-scrap-high"),
                ),
                Calculation::equals(
                    formula!("{} · {}", middle, once),
                    &inner,
                    say!("karatsuba-scrap-middle"),
                ),
                Calculation::equals(all, product, say!("karatsuba-scrap-add")),
            ])
        };
        Step::new(narration)
            .row(row(depth + 1, middle_line))
            .row(row(depth, self.named(formula!("{} = {}", self.times(), found))))
            .headline(formula!("{} = {}", sum, found))
            .works_out(karatsuba::MIDDLE, move || {
                Scrap::of([Calculation::equals(
                    formula!("{} + {}", high, low),
                    &(high + low),
                    say!("karatsuba-scrap-known"),
                )])
            })
            .works_out(RETURN, shifted)
            .asks_if(self.is_short(), move || {
                let wording = ask!("karatsuba-ask-middle", difference);
                Question::numbers(wording, formula!("M = {}", blank()), [middle])
                    .slip([sums], say!("karatsuba-slip-whole"))
                    .slip([sums - high], say!("karatsuba-slip-one"))
                    .slip([sums - low], say!("karatsuba-slip-one"))
            })
    }
}

impl Explain for Halving {
    type Engine = Karatsuba;

    fn opening(&self, _: &Karatsuba) -> Opening {
        let picture = picture::of(std::slice::from_ref(&self.call));
        self.given.opening(say!("karatsuba-idea"), picture, vec![Column::left("")])
    }

    fn follow(&mut self, event: &Event, engine: &Karatsuba) -> Beat {
        let (call, callers) = engine.calls().split_last().expect("a call");
        self.call = Arc::new(call.clone());
        self.caller = callers.last().cloned().map(Arc::new);
        if let Event::Direct { factors, .. } = event {
            self.digit_products += factors.iter().map(digit_count).product::<usize>();
        }
        match event {
            _ if callers.len() > FOLLOWED_DEPTH => Beat::Minor,
            Event::Split { .. } | Event::Direct { .. } => Beat::Step,
            Event::Combine { .. } | Event::Product { .. } => Beat::Round,
        }
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match event {
            Event::Split { depth, .. } => self.split(*depth),
            Event::Direct { depth, product, .. } => self.direct(*depth, product),
            Event::Combine { depth, middle, product, .. } => self.combine(*depth, middle, product),
            Event::Product { product } => {
                let statement = self.given.statement(product);
                let why = self.given.verdict(product::cost(self.digit_products));
                Step::new(Narration { what: say!("karatsuba-end", statement), why })
                    .headline(statement)
            }
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        picture::of(now.engine.calls())
    }

    fn answer(&self, _: &Moment<Self>) -> Answer {
        product::answer(&self.given.0.iter().product())
    }

    fn reason(&self) -> Option<Reason> {
        self.given.has_lengths(2..=4).then(|| why::reason(&self.call))?
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        let own = PRODUCTS.iter().position(|it| *it == name).map(|index| PRODUCT_TONES[index]);
        Written::of(value).in_tone(own.unwrap_or(if name == "M" { MIDDLE } else { Tone::Plain }))
    }

    fn cost(&self) -> Option<Cost> {
        Some(product::cost(self.digit_products))
    }
}
