//! A guess at 1/b, one step for each improvement, and then the quotient with its check.

use std::sync::Arc;

use num_traits::{One, Signed, Zero};

use super::decimals::{self, difference, product, written};
use super::{picture, why};
use crate::engine::reciprocal::{
    Decimal, ERROR, ESTIMATE, Event, GUESS, IMPROVE, Reciprocal, TEST,
};
use crate::lessons::parts::division;
use crate::lessons::parts::product::worked_out;
use crate::lessons::prelude::*;
use crate::math::{Quantity, big};

/// Nobody is asked to work on an estimate with more places.
const MOST_ASKED_PLACES: u32 = 4;

/// `piece` is what a unit of `a` and `b` stands for. Gives `None` if `b` is 0.
pub fn start(a: &BigInt, b: &BigInt, piece: Quantity) -> Option<Walkthrough> {
    let engine = Reciprocal::new(a, b)?;
    let given = Given { a: a.abs(), b: b.abs(), signed: [a.clone(), b.clone()], piece };
    let lesson = Newton { given: Arc::new(given), errors: Arc::default(), x: None, products: 0 };
    Some(Walkthrough::new(lesson, engine))
}

struct Given {
    a: BigInt,
    b: BigInt,
    signed: [BigInt; 2],
    piece: Quantity,
}

#[derive(Clone)]
struct Newton {
    given: Arc<Given>,
    errors: Arc<Vec<Decimal>>,
    x: Option<Arc<Decimal>>,
    products: usize,
}

/// As an answer to a question.
fn quantity(value: &Decimal) -> Quantity {
    let value = BigRational::new(value.scaled.clone(), big::ten_to(value.places));
    Quantity { value, unit: None, is_decimal: true }
}

impl Newton {
    /// What a count of pieces stands for.
    fn in_pieces(&self, count: &BigInt) -> Quantity {
        let piece = &self.given.piece;
        // Bringing a long whole number to lowest terms would be slow.
        piece.with(if piece.value.is_one() { count.clone().into() } else { &piece.value * count })
    }

    fn row(&self, x: &Decimal, error: &Decimal) -> Row {
        let error = decimals::error(error);
        let error = if error.is_exact { error.text } else { formula!("≈{}", error) };
        Row::Cells(vec![decimals::marked(x, &self.given.b), error])
    }

    fn error_worked_out(&self, x: &Decimal) -> Scrap {
        let b = Decimal::from(&self.given.b);
        let covered = product(&b, x, say!("reciprocal-scrap-covered"));
        let error = difference(1, &b.times(x), say!("reciprocal-scrap-error"));
        Scrap::of([covered].into_iter().chain(error))
    }

    fn test_worked_out(&self, error: &Decimal) -> Scrap {
        let purpose = say!("reciprocal-scrap-test", b = self.given.b);
        Scrap::of([product(&(&self.given.a).into(), error, purpose)])
    }

    fn guess<'a>(&'a self, x: &'a Decimal, error: &Decimal) -> Step<'a> {
        let b = &self.given.b;
        let e = decimals::error(error).after(Text::symbols("e"));
        let fits = move || {
            let power = big::ten_to(x.places);
            let next = &x.scaled + 1;
            Scrap::of([
                worked_out(&x.scaled, b, say!("reciprocal-scrap-fits", power)),
                worked_out(&next, b, say!("reciprocal-scrap-too-much", power, digit = x.scaled)),
            ])
        };
        let x_is = written(x).after(Text::symbols("x"));
        Step::new(narrate!("reciprocal-guess", b, x = x_is, e))
            .row(self.row(x, error))
            .headline(x_is)
            .works_out(GUESS, move || fits().then(self.error_worked_out(x)))
    }

    fn improve<'a>(&'a self, before: &'a Decimal, x: &'a Decimal, error: &Decimal) -> Step<'a> {
        let b = Decimal::from(&self.given.b);
        let earlier = &self.errors[self.errors.len() - 2];
        let factor = before.times(&b).taken_from(2);
        let uncut = before.times(&factor);
        let is_cut = x.places < uncut.places;
        let values = [before, &factor, x].map(written);
        let [old, new] = [earlier, error].map(decimals::error);
        let narration = if values.iter().all(|value| value.is_exact) {
            let sign = Text::symbols(if is_cut { "≈" } else { "=" });
            let line =
                formula!("{} · {} {} {}", values[0], values[1], sign, values[2].toned(Tone::Focus));
            let mut narration = narrate!("reciprocal-improve", line, old, new);
            if is_cut {
                narration.why = say!("reciprocal-why-cut", old, new, places = x.places);
            }
            narration
        } else {
            narrate!(
                "reciprocal-improve-long",
                old = earlier.zeros(),
                new = error.zeros(),
                places = x.places
            )
        };
        let headline = values[2].after(Text::symbols("x"));
        let improvement = move || {
            let covered = product(&b, before, say!("reciprocal-scrap-covered"));
            let factor_line = difference(2, &b.times(before), say!("reciprocal-scrap-factor"));
            let purpose = match is_cut {
                true => say!("reciprocal-scrap-cut", places = x.places),
                false => say!("reciprocal-scrap-new"),
            };
            Scrap::of(
                [Some(covered), factor_line, Some(product(before, &factor, purpose))]
                    .into_iter()
                    .flatten(),
            )
        };
        Step::new(narration)
            .row(self.row(x, error))
            .headline(headline)
            .works_out(TEST, move || self.test_worked_out(earlier))
            .works_out(IMPROVE, improvement)
            .works_out(ERROR, || self.error_worked_out(x))
            .asks_if(before.places <= MOST_ASKED_PLACES, move || self.question(before, &uncut, x))
    }

    fn question(&self, before: &Decimal, uncut: &Decimal, x: &Decimal) -> Question {
        let b = &self.given.b;
        let shown = written(before);
        let line = formula!("{} · (2 − {} · {}) = {}", shown, b, shown, blank());
        let factor = before.times(&b.into()).taken_from(2);
        let wording = ask!("reciprocal-ask", b, x = shown, factor = written(&factor));
        let cut = quantity(x).value;
        let gain = before.times(&before.times(&b.into()).taken_from(1));
        Question::numbers(wording, line, [&quantity(uncut)])
            .accepting(move |given| given[0] == cut)
            .slip([&quantity(&factor)], say!("reciprocal-slip-factor"))
            .slip([&quantity(&gain)], say!("reciprocal-slip-gain"))
    }

    fn estimate<'a>(&'a self, quotient: &'a BigInt, remainder: &'a BigInt) -> Step<'a> {
        let Given { a, b, .. } = &*self.given;
        let x = self.x.as_ref().expect("an estimate");
        let error = self.errors.last().expect("its error");
        let q = quotient.toned(Tone::Focus);
        let check = formula!("{} − {} · {} = {}", a, q, b, remainder);
        let scrap = move || {
            let taken = quotient * b;
            Scrap::of([
                product(&a.into(), x, say!("reciprocal-scrap-quotient")),
                worked_out(quotient, b, say!("reciprocal-scrap-back")),
                Calculation::equals(
                    formula!("{} − {}", a, taken),
                    remainder,
                    say!("divide-scrap-remainder"),
                ),
            ])
        };
        Step::new(narrate!("reciprocal-estimate", a, q, check))
            .row(Row::Note(check))
            .works_out(TEST, || self.test_worked_out(error))
            .works_out(ESTIMATE, scrap)
            .asks_if(big::digit_count(a) <= 7 && x.places <= 2 * MOST_ASKED_PLACES, move || {
                let wording = ask!("reciprocal-ask-quotient", a, x = written(x));
                Question::numbers(wording, formula!("q = {}", blank()), [quotient])
                    .slip([quotient + 1], say!("reciprocal-slip-up"))
            })
    }
}

impl Explain for Newton {
    type Engine = Reciprocal;

    fn opening(&self, _: &Reciprocal) -> Opening {
        let [a, b] = &self.given.signed;
        let task = division::task(self.in_pieces(a), self.in_pieces(b));
        let narration = narrate!("reciprocal-intro", task, a = self.given.a, b = self.given.b);
        let columns = ["x", "e = 1 − b·x"].map(|name| Column::left(Text::symbols(name)));
        Opening {
            numbers: self.given.signed.to_vec(),
            ..Opening::new(task, narration, picture::of(&[]), columns.into())
        }
    }

    fn follow(&mut self, event: &Event, _: &Reciprocal) -> Beat {
        if let Event::Guess { x, error } | Event::Improve { x, error, .. } = event {
            Arc::make_mut(&mut self.errors).push(error.clone());
            self.x = Some(Arc::new(x.clone()));
        }
        // b·x serves both e and the next pass, and the test needs only the lengths of a, e and b.
        self.products += match event {
            Event::Guess { .. } => 1,
            Event::Improve { .. } | Event::Estimate { .. } => 2,
            Event::Correct { .. } | Event::Divided { .. } => 0,
        };
        Beat::Round
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        let Given { b, signed: [dividend, divisor], .. } = &*self.given;
        match event {
            Event::Guess { x, error } => self.guess(x, error),
            Event::Improve { before, x, error } => self.improve(before, x, error),
            Event::Estimate { quotient, remainder } => self.estimate(quotient, remainder),
            Event::Correct { quotient, remainder } => {
                let line = formula!("{} − {} = {}", remainder + b, b, remainder);
                let q = quotient.toned(Tone::Focus);
                Step::new(narrate!("reciprocal-correct", b, q, line)).row(Row::Note(line))
            }
            Event::Divided { quotient, remainder } => {
                let q = quotient.toned(Tone::Good);
                let r = self.in_pieces(remainder).toned(Tone::Good);
                let [a, size] = [dividend, divisor].map(|count| self.in_pieces(count));
                let statement = formula!("{} = {} · {} + {}", a, q, size, r);
                let narration = if dividend.is_negative() && !remainder.is_zero() {
                    narrate!("reciprocal-end-negative", statement)
                } else {
                    narrate!("reciprocal-end", statement, b = self.in_pieces(b))
                };
                Step::new(narration).row(Row::Note(statement))
            }
        }
    }

    fn picture(&self, _: &Moment<Self>) -> Picture {
        picture::of(&self.errors)
    }

    fn answer(&self, now: &Moment<Self>) -> Answer {
        let Event::Divided { quotient, remainder } = now.event else {
            unreachable!("the last event has the answer")
        };
        division::length_answer(quotient, &self.in_pieces(remainder))
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(&self.given.a, &self.given.b)
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        let Value::Rounded(value, places) = value else { return Written::of(value) };
        let value = Decimal { scaled: value.numer().clone(), places: *places };
        if name == "e" { decimals::error(&value) } else { written(&value) }
    }

    fn cost(&self) -> Option<Cost> {
        let label = say!("reciprocal-cost", count = self.products);
        Some(Cost { amount: self.products.into(), label })
    }
}
