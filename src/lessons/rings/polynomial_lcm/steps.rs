//! The gcd, the part of b beyond it, and a times that part.

use std::sync::Arc;

use super::picture::{Known, MISSING, OWN, Pair, SHARED};
use super::why;
use crate::engine::ring_lcm::{DIVIDE, Event, GCD, MULTIPLY, RingLcm};
use crate::lessons::parts::rings::member::questions::{self, reply};
use crate::lessons::parts::rings::member::{Divided, Member};
use crate::lessons::parts::rings::notation::{self, factor};
use crate::lessons::parts::rings::{choice, scraps};
use crate::lessons::parts::{gcd, lcm};
use crate::lessons::prelude::*;

/// So many of Euclid's divisions go on the scrap paper.
const MOST_DIVISIONS: usize = 6;

/// Takes two or more members.
pub fn start<R: Member>(given: Vec<R>) -> Walkthrough {
    let engine = RingLcm::new(given[0].clone(), given[1..].to_vec());
    let Some(Event::Gcd { multiple, member, gcd }) = engine.clone().next() else {
        unreachable!("the first event is a gcd")
    };
    Walkthrough::new(
        LcmLesson { given: given.into(), pair: Pair::new(multiple, member, gcd).into() },
        engine,
    )
}

#[derive(Clone)]
struct LcmLesson<R> {
    given: Arc<[R]>,
    pair: Arc<Pair<R>>,
}

impl<R: Member> LcmLesson<R> {
    fn gcd(&self) -> Step<'_> {
        let Pair { a, b, gcd, .. } = &*self.pair;
        let task = gcd::task([a.tight(), b.tight()]);
        let g = gcd.brief().toned(SHARED);
        let narration = match *gcd == gcd.one_of_ring() {
            true => narrate!("polynomial-lcm-coprime", a = a.brief().toned(OWN), b = b.brief()),
            false => narrate!("polynomial-lcm-gcd", a = a.brief().toned(OWN), b = b.brief(), g),
        };
        Step::new(narration)
            .row(Row::Note(formula!("g = {} = {}", task, gcd.tight().toned(SHARED))))
            .headline(formula!("g = {}", gcd.tight().toned(SHARED)))
            .works_out(GCD, move || divisions(a, b))
            .asks(move || {
                let standard = gcd.clone();
                let is_valid =
                    move |[given]: &[R; 1]| given.length() > 0 && given.standard() == standard;
                questions::any_valid(
                    ask!("polynomial-lcm-ask-gcd"),
                    formula!("{} = {}", task, blank()),
                    [gcd],
                    is_valid,
                )
            })
    }

    fn divide(&self) -> Step<'_> {
        let Pair { b, gcd, missing, .. } = &*self.pair;
        let c = missing.tight().toned(MISSING);
        let Some(division) = Divided::new(b.clone(), gcd.clone()) else {
            return Step::new(narrate!("polynomial-lcm-zero"));
        };
        let quotient = formula!("{} ÷ {}", b.tight(), factor(gcd.tight().toned(SHARED)));
        let line = formula!("c = {} = {}", quotient, blank());
        Step::new(narrate!("polynomial-lcm-divide", c = missing.brief().toned(MISSING)))
            .row(Row::Note(formula!("c = {} = {}", quotient, c)))
            .headline(formula!("c = {}", c))
            .works_out(DIVIDE, move || division.worked_out())
            .asks(move || {
                questions::members(
                    ask!("polynomial-lcm-ask-divide"),
                    line,
                    [missing],
                    missing.choice(),
                )
            })
    }

    fn multiply<'a>(&'a self, multiple: &'a R) -> Step<'a> {
        let Pair { a, b, missing, .. } = &*self.pair;
        let product = formula!("{} · {}", a.tight().toned(OWN), missing.tight().toned(MISSING));
        let line = formula!("{} = {}", product, blank());
        Step::new(narrate!(
            "polynomial-lcm-multiply",
            multiple = multiple.brief().toned(Tone::Good)
        ))
        .row(Row::Note(formula!("a · c = {} = {}", product, multiple.tight().toned(Tone::Good))))
        .headline(multiple.tight().toned(Tone::Good))
        .works_out(MULTIPLY, || Scrap::of(scraps::product(a, missing, multiple, R::product_rule())))
        .asks(move || {
            questions::members(
                ask!("polynomial-lcm-ask-multiply"),
                line,
                [multiple],
                multiple.choice(),
            )
            .written_slip(reply([&a.times(b)]), say!("polynomial-lcm-slip-product"))
        })
    }

    fn end(&self, lcm: &R) -> Step<'_> {
        let found = lcm.brief().toned(Tone::Good);
        let leading = self.pair.a.times(&self.pair.missing);
        let narration = if lcm.vanishes() {
            narrate!("polynomial-lcm-zero")
        } else if leading == *lcm {
            narrate!("polynomial-lcm-end", found)
        } else {
            narrate!("polynomial-lcm-end-monic", found, unit = leading.standard_unit().brief())
        };
        Step::new(narration).row(Row::Note(formula!(
            "{} = {}",
            say!("primes-lcm"),
            lcm.tight().toned(Tone::Good)
        )))
    }
}

/// Euclid's first divisions, each of which opens, and the lesson that has them all.
fn divisions<R: Member>(a: &R, b: &R) -> Scrap {
    let next = |it: &Divided<R>| Divided::new(it.divisor.clone(), it.remainder.clone());
    let line = |it: Divided<R>| {
        Calculation::states(it.equation(), say!("polynomial-lcm-scrap-divide"))
            .opening(scraps::inner_division(&it.dividend, &it.divisor, &b.choice()))
    };
    let chain = std::iter::successors(Divided::new(a.clone(), b.clone()), next);
    let args = [a.to_string(), b.to_string()].into_iter().chain(choice::options(&a.choice()));
    Scrap::of(chain.take(MOST_DIVISIONS).map(line)).opening(Inner::new(
        gcd::task([a.tight(), b.tight()]),
        "gcd",
        args,
    ))
}

impl<R: Member> Explain for LcmLesson<R> {
    type Engine = RingLcm<R>;

    fn opening(&self, _: &RingLcm<R>) -> Opening {
        let task =
            choice::with_ring(lcm::task(self.given.iter().map(R::tight)), &self.given[0].choice());
        Opening::new(
            task,
            narrate!("polynomial-lcm-intro"),
            self.pair.picture(Known::Nothing),
            vec![Column::left("")],
        )
    }

    fn follow(&mut self, event: &Event<R>, _: &RingLcm<R>) -> Beat {
        if let Event::Gcd { multiple, member, gcd } = event.clone() {
            self.pair = Pair::new(multiple, member, gcd).into();
        }
        if matches!(event, Event::Gcd { .. } | Event::Divide { .. }) {
            Beat::Step
        } else {
            Beat::Round
        }
    }

    fn step<'a>(&'a self, event: &'a Event<R>) -> Step<'a> {
        match event {
            Event::Gcd { .. } => self.gcd(),
            Event::Divide { .. } => self.divide(),
            Event::Multiply { multiple } => self.multiply(multiple),
            Event::Lcm { lcm } => self.end(lcm),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        self.pair.picture(match now.event {
            Event::Gcd { .. } => Known::Gcd,
            Event::Divide { .. } => Known::Missing,
            Event::Multiply { .. } | Event::Lcm { .. } => Known::Product,
        })
    }

    fn answer(&self, now: &Moment<Self>) -> Answer {
        let Event::Lcm { lcm } = now.event else { unreachable!("the last event is the result") };
        Answer::new(lcm.to_string()).with("lcm", lcm)
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(&self.pair)
    }

    fn variable(&self, _: &str, value: &Value) -> Written {
        notation::variable::<R>(value).unwrap_or_else(|| Written::of(value))
    }
}
