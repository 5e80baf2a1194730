//! A common denominator, each numerator over it, their lcm, and back to a fraction.

use std::sync::Arc;

use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::picture::{self, tone};
use super::why;
use crate::engine::lcm_fractions::{CommonPieces, DENOMINATOR, EXPAND, Event, MULTIPLE, RETURN};
use crate::lessons::parts::lists::LISTED;
use crate::lessons::parts::{division, gcd, lcm};
use crate::lessons::prelude::*;
use crate::math::Quantity;

pub fn start(given: Vec<Quantity>) -> Walkthrough {
    let places = given.iter().map(Quantity::places).collect::<Option<Vec<u32>>>();
    let base = places.and_then(|places| 10_u128.checked_pow(places.into_iter().max()?));
    let engine = CommonPieces::new(given.iter().map(|it| it.value.clone()), base.unwrap_or(1));
    let lesson = PiecesLesson {
        given: given.into(),
        is_decimal: base.is_some(),
        denominator: Arc::new(1.into()),
        expanded: 0,
    };
    Walkthrough::new(lesson, engine)
}

#[derive(Clone)]
struct PiecesLesson {
    given: Arc<[Quantity]>,
    is_decimal: bool,
    denominator: Arc<BigInt>,
    expanded: usize,
}

/// The lcm of whole numbers, a pair at a time, and the lesson on it.
fn lcm_worked_out(numbers: &[BigInt]) -> Scrap {
    let mut lines = Vec::new();
    let mut so_far = numbers[0].clone();
    for next in numbers[1..].iter().take(LISTED).take_while(|_| !numbers.contains(&BigInt::ZERO)) {
        let shared = so_far.gcd(next);
        lines.push(Calculation::equals(
            gcd::task([&so_far, next]),
            &shared,
            say!("lcm-fractions-scrap-gcd"),
        ));
        let product = formula!("{} · {} ÷ {}", so_far, next, shared);
        let purpose = say!("lcm-fractions-scrap-lcm", a = so_far, b = next);
        so_far = so_far.lcm(next);
        lines.push(Calculation::equals(product, &so_far, purpose));
    }
    Scrap::of(lines).opening(Inner::new(
        lcm::task(numbers),
        "lcm",
        [gcd::adopt(numbers).expect("an lcm is of two or more")],
    ))
}

impl PiecesLesson {
    /// `9/12`, not cancelled, and with the unit.
    fn over_denominator(&self, numerator: Text) -> Text {
        let unit = self.given[0].unit.map(|unit| Text::words(&format!(" {unit}")));
        formula!("{}/{}", numerator, *self.denominator) + unit.unwrap_or_default()
    }

    fn numerators(&self) -> Vec<BigInt> {
        self.given.iter().map(|it| (it.value.abs() * &*self.denominator).to_integer()).collect()
    }

    fn piece(&self) -> Quantity {
        self.given[0].with(BigRational::new_raw(1.into(), (*self.denominator).clone()))
    }

    fn common_denominator(&self) -> Step<'_> {
        let d = self.denominator.toned(Tone::Focus);
        if self.is_decimal {
            return Step::new(narrate!("lcm-fractions-places", d, piece = self.piece()));
        }
        let denominators: Vec<BigInt> =
            self.given.iter().map(|it| it.value.denom().clone()).collect();
        let task = lcm::task(&denominators);
        let found = formula!("{} = {}", task, d);
        let product: BigInt = denominators.iter().take(LISTED).product();
        Step::new(narrate!("lcm-fractions-denominator", found, piece = self.piece()))
            .row(Row::Note(found))
            .works_out(DENOMINATOR, move || lcm_worked_out(&denominators))
            .asks(move || {
                Question::numbers(
                    ask!("lcm-fractions-ask-denominator", task),
                    formula!("d = {}", blank()),
                    [&*self.denominator],
                )
                .slip([product], say!("lcm-fractions-slip-product"))
            })
    }

    fn expand<'a>(&'a self, fraction: &'a BigRational, numerator: &'a BigInt) -> Step<'a> {
        let place = self.expanded - 1;
        let d = &*self.denominator;
        let shown = self.given[place].with(fraction.clone());
        let f = shown.toned(tone(place));
        let n = numerator.toned(Tone::Focus);
        let factor = d / fraction.denom();
        let bare = Quantity { unit: None, ..shown };
        let product = match self.is_decimal {
            true => formula!("{} · {}", bare, d),
            false => formula!("{} · {}", fraction.numer(), factor),
        };
        let narration = match self.is_decimal {
            true => narrate!("lcm-fractions-shift", f, n, piece = self.piece(), product),
            false => narrate!("lcm-fractions-expand", f, n, piece = self.piece(), factor, product),
        };
        let line = formula!("{} = {}", f, self.over_denominator(blank()));
        let wording = ask!("lcm-fractions-ask-expand", f, piece = self.piece(), product);
        Step::new(narration)
            .row(Row::Note(formula!("{} = {}", f, self.over_denominator(n))))
            .asks(move || {
                Question::numbers(wording, line, [numerator])
                    .slip([fraction.numer()], say!("lcm-fractions-slip-numerator"))
            })
            .works_out(EXPAND, move || {
                let factor = Calculation::equals(
                    division::task(d, fraction.denom()),
                    &factor,
                    say!("lcm-fractions-scrap-factor"),
                );
                let product =
                    Calculation::equals(product, numerator, say!("lcm-fractions-scrap-count"));
                Scrap::of((!self.is_decimal).then_some(factor).into_iter().chain([product]))
            })
    }

    fn multiple<'a>(&'a self, pieces: &'a BigInt) -> Step<'a> {
        let task = lcm::task(self.numerators());
        let found = formula!("{} = {}", task, pieces.toned(Tone::Good));
        Step::new(narrate!("lcm-fractions-multiple", found))
            .row(Row::Note(found))
            .works_out(MULTIPLE, || lcm_worked_out(&self.numerators()))
            .asks(move || {
                Question::numbers(
                    ask!("lcm-fractions-ask-multiple"),
                    formula!("{} = {}", task, blank()),
                    [pieces],
                )
            })
    }

    fn end<'a>(&'a self, value: &'a BigRational) -> Step<'a> {
        let d = &*self.denominator;
        let result = self.given[0].with(value.clone());
        let found = result.toned(Tone::Good);
        let task = lcm::task(self.given.iter());
        let pieces = (value * d).to_integer();
        let unreduced = self.over_denominator(pieces.text());
        let statement = if value.denom() == d {
            formula!("{} = {}", task, found)
        } else {
            formula!("{} = {} = {}", task, unreduced, found)
        };
        if value.is_zero() {
            return Step::new(narrate!("lcm-end-zero", statement)).row(Row::Note(statement));
        }
        let product = |it: &Quantity| formula!("{} · {}", value / &it.value, it);
        let check =
            formula!("{} = {}", found, Text::join(self.given.iter().take(2).map(product), " = "));
        let wording = ask!("lcm-fractions-ask-end", pieces, d);
        let shared = pieces.gcd(d);
        let count = pieces.clone();
        Step::new(narrate!("lcm-fractions-end", pieces, piece = self.piece(), found, check))
            .row(Row::Note(statement))
            .asks(move || {
                Question::numbers(wording, formula!("{} = {}", task, blank()), [&result])
                    .slip([count], say!("lcm-fractions-slip-pieces", d))
            })
            .works_out(RETURN, move || {
                let cancelled = |number: &BigInt| {
                    Calculation::equals(
                        division::task(number, &shared),
                        &(number / &shared),
                        say!("lcm-fractions-scrap-cancel", shared),
                    )
                };
                Scrap::of(
                    [&pieces, d]
                        .into_iter()
                        .filter(|_| !self.is_decimal && !shared.is_one())
                        .map(cancelled),
                )
            })
    }
}

impl Explain for PiecesLesson {
    type Engine = CommonPieces;

    fn opening(&self, _: &CommonPieces) -> Opening {
        let picture = picture::in_pieces(&self.given, &self.denominator, 0);
        let mut narration = narrate!("lcm-fractions-intro");
        if self.given.iter().any(|it| it.value.is_negative()) {
            narration.why = say!("lcm-why-signs");
        }
        Opening::new(lcm::task(self.given.iter()), narration, picture, vec![Column::left("")])
    }

    fn follow(&mut self, event: &Event, _: &CommonPieces) -> Beat {
        match event {
            Event::Denominator { denominator } => self.denominator = denominator.clone().into(),
            Event::Expand { .. } => self.expanded += 1,
            Event::Multiple { .. } | Event::Lcm { .. } => {}
        }
        Beat::Round
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match event {
            Event::Denominator { .. } => self.common_denominator(),
            Event::Expand { fraction, numerator } => self.expand(fraction, numerator),
            Event::Multiple { pieces } => self.multiple(pieces),
            Event::Lcm { lcm } => self.end(lcm),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        match now.event {
            Event::Multiple { pieces } => {
                let numerators: Vec<Quantity> =
                    self.numerators().into_iter().map(Quantity::from).collect();
                picture::meeting(&numerators, &pieces.clone().into())
            }
            Event::Lcm { lcm } => picture::meeting(&self.given, &self.given[0].with(lcm.clone())),
            _ => picture::in_pieces(&self.given, &self.denominator, self.expanded),
        }
    }

    fn answer(&self, now: &Moment<Self>) -> Answer {
        let Event::Lcm { lcm } = now.event else { unreachable!("the last event is the result") };
        lcm::answer(&self.given[0].with(lcm.clone()))
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(self.given.first_chunk()?)
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        match (name, value.exact()) {
            ("f" | "lcm", Some(value)) => Written::exact(self.given[0].with(value)),
            _ => Written::of(value).in_tone(Tone::Focus),
        }
    }
}
