//! One digit product a step, then the row, and at last the sum of the rows.

use std::sync::Arc;

use num_traits::Signed;

use super::picture::{self, Digits, row_tone, value};
use super::why;
use crate::engine::multiply::{ADD, END_ROW, Event, LongMultiplication, PRODUCT};
use crate::lessons::parts::lists::{LISTED, and_so_on};
use crate::lessons::parts::product::{self, Given, TONES};
use crate::lessons::prelude::*;
use crate::math::big;
use crate::scene::picture::Shade;

/// In a longer row the digits are steps of one kind.
const SHORT_ROW: usize = 4;

pub fn start(given: Given) -> Walkthrough {
    let engine = LongMultiplication::new(&given.0[0], &given.0[1]);
    let digits = given.digits();
    let lesson = School { given: Arc::new(given), digits: Arc::new(digits), digit_products: 0 };
    Walkthrough::new(lesson, engine)
}

#[derive(Clone)]
struct School {
    given: Arc<Given>,
    digits: Arc<[Digits; 2]>,
    digit_products: usize,
}

impl School {
    fn tone_of_row(&self, place: usize) -> Tone {
        row_tone(self.digits[1].len() - 1 - place)
    }

    /// The digit of b at this place, times a.
    fn bare_row(&self, place: usize) -> BigInt {
        self.given.0[0].abs() * self.digits[1][place]
    }

    fn digit(
        &self,
        [column, place]: [usize; 2],
        [e, d]: [u8; 2],
        carry: u8,
        total: u8,
    ) -> Step<'_> {
        let times = formula!("{} · {}", d.toned(TONES[1]), e.toned(TONES[0]));
        let left = if carry == 0 { times.clone() } else { formula!("{} + {}", times, carry) };
        let sum = formula!("{} = {}", left, total.toned(Tone::Focus));
        let [last, tens] = [total % 10, total / 10];
        let what = match tens {
            0 => say!("multiply-digit", sum, last),
            _ => say!("multiply-digit-carry", sum, last, tens),
        };
        let piece = picture::piece(&self.digits, [column, place]);
        let why = match carry {
            0 => say!("multiply-why-piece", piece),
            _ => say!("multiply-why-carried", piece, carry),
        };

        let row = self.bare_row(place) % big::ten_to(column as u32 + 1);
        let written = format!("{row:0width$}{}", "0".repeat(place), width = column + 1);
        let note = if tens == 0 { Text::default() } else { say!("multiply-carry", tens) };
        let cells = vec![Text::symbols("…") + Text::number(&written), note];

        let line = formula!(
            "{} = {}",
            if carry == 0 { times.clone() } else { say!("multiply-with-carry", times) },
            blank()
        );
        let question = move || {
            Question::numbers(ask!("multiply-ask-digit", d, e, carry), line, [u64::from(total)])
                .slip([u64::from(d * e)], say!("multiply-slip-carry", carry))
                .slip([u64::from(d * (e + carry))], say!("multiply-slip-early"))
        };
        Step::new(Narration { what, why })
            .row(Row::Cells(cells))
            .headline(sum)
            .works_out(PRODUCT, move || {
                let plain = BigInt::from(d * e);
                let table = Calculation::equals(times, &plain, say!("multiply-scrap-table"));
                Scrap::of((carry > 0).then_some(table))
            })
            .asks(question)
    }

    fn row<'a>(&'a self, place: usize, row: &'a BigInt) -> Step<'a> {
        let a = self.given.0[0].abs().toned(TONES[0]);
        let d = self.digits[1][place];
        let part = value(&self.digits[1], place).toned(TONES[1]);
        let times = formula!("{} · {}", part, a);
        let shown = row.toned(self.tone_of_row(place));
        let statement = formula!("{} = {}", times, shown);
        let narration = match (d, place) {
            (0, _) => narrate!("multiply-row-zero"),
            (_, 0) => narrate!("multiply-row-ones", statement),
            _ => narrate!("multiply-row", statement, d, part, zeros = place),
        };
        let line = formula!("{} = {}", times, blank());
        Step::new(narration)
            .row(Row::Cells(vec![shown, times]))
            .headline(statement)
            .works_out(END_ROW, move || {
                let shifted = formula!("{} · {}", self.bare_row(place), big::ten_to(place as u32));
                let purpose = say!("multiply-scrap-zeros");
                Scrap::of((place > 0).then(|| Calculation::equals(shifted, row, purpose)))
            })
            .asks_if(self.digits[0].len() + place <= 2 * SHORT_ROW, move || {
                Question::numbers(ask!("multiply-ask-row", zeros = place), line, [row])
                    .slip([self.bare_row(place)], say!("multiply-slip-zeros", d, part))
            })
    }

    /// The rows, added one after another.
    fn sums(&self) -> Scrap {
        let a = self.given.0[0].abs();
        let b = &self.digits[1];
        let mut rows = (0..b.len()).rev().take(LISTED).map(|place| &a * value(b, place));
        let mut sum = rows.next().expect("a row");
        Scrap::of(rows.map(|row| {
            let terms = formula!("{} + {}", sum, row);
            sum += row;
            Calculation::equals(terms, &sum, say!("multiply-scrap-add"))
        }))
        .then(and_so_on(b.len(), LISTED))
    }
}

impl Explain for School {
    type Engine = LongMultiplication;

    fn opening(&self, _: &LongMultiplication) -> Opening {
        let [a, b] = self.given.sizes();
        let head = formula!("{} · {}", a.toned(TONES[0]), b.toned(TONES[1]));
        let columns = vec![Column::right(""), Column::left("").aside()];
        let picture = picture::area(&self.digits, |_| None).above(Picture::statement([]), 1);
        let rows = vec![Row::Cells(vec![head.underlined(), Text::default()])];
        Opening { rows, ..self.given.opening(say!("multiply-idea"), picture, columns) }
    }

    fn follow(&mut self, event: &Event, _: &LongMultiplication) -> Beat {
        let Event::Digit { .. } = event else { return Beat::Round };
        self.digit_products += 1;
        if self.digits[0].len() > SHORT_ROW { Beat::Minor } else { Beat::Step }
    }

    fn is_passing(&self, event: &Event) -> bool {
        matches!(event, Event::Digit { .. })
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match event {
            Event::Digit { places, digits, carry, total } => {
                self.digit(*places, *digits, *carry, *total)
            }
            Event::Row { place, value } => self.row(*place, value),
            Event::Product { product } => {
                let statement = self.given.statement(product);
                let cost = product::cost(self.digit_products).label;
                Step::new(narrate!("multiply-end", statement, cost))
                    .row(Row::Cells(vec![product.abs().toned(Tone::Good), say!("multiply-sum")]))
                    .headline(statement)
                    .tip(say!("multiply-tip-quicker"))
                    .works_out(ADD, || self.sums())
            }
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        let shade = |piece @ [column, row]: [usize; 2]| match *now.event {
            Event::Digit { places, .. } if places == piece => Some(Shade::Bright),
            Event::Digit { places: [own_column, own_row], .. } => {
                (row > own_row || row == own_row && column < own_column).then_some(Shade::Solid)
            }
            Event::Row { place, .. } => (row >= place).then_some(Shade::Solid),
            Event::Product { .. } => Some(Shade::Solid),
        };
        let caption = match now.event {
            Event::Digit { places, .. } => Some(picture::piece(&self.digits, *places)),
            _ => None,
        };
        picture::area(&self.digits, shade).above(Picture::statement(caption), 1)
    }

    fn answer(&self, _: &Moment<Self>) -> Answer {
        product::answer(&self.given.0.iter().product())
    }

    fn reason(&self) -> Option<Reason> {
        self.given.has_lengths(2..=3).then(|| why::reason(&self.digits))
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        Written::of(value).in_tone(match name {
            "e" => TONES[0],
            "d" => TONES[1],
            "t" => Tone::Focus,
            _ => Tone::Plain,
        })
    }

    fn cost(&self) -> Option<Cost> {
        Some(product::cost(self.digit_products))
    }
}
