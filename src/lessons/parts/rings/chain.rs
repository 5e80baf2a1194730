//! Euclid's algorithm in any ring, with the engine and the listing of the integers' lesson.

use std::sync::Arc;

use super::choice::{self, in_any_ring};
use super::member::{Divided, Family, Member, admit, measured, questions, remainders};
use super::{chain_reason, notation, scraps};
use crate::engine::euclid::{Euclid, Event, REMAINDER};
use crate::engine::trace::Line;
use crate::lessons::parts::gcd::{self, MOST_NUMBERS};
use crate::lessons::parts::squares::tone;
use crate::lessons::prelude::*;
use crate::math::big;

const RETURN: Line = Line::new(0, "ring-line-return");

/// The defaults of a lesson on the gcd in the rings that it claims.
pub const fn lesson(id: &'static str, claims: fn(&Request) -> bool) -> Lesson {
    Lesson {
        command: "gcd",
        usage: "A B [C…]",
        methods: &["divide"],
        settings: choice::SETTINGS,
        claims: Some(claims),
        solve: Some(solve),
        ..Lesson::new(id, Topic::Rings, open)
    }
}

fn not_euclidean() -> Refusal {
    refuse!("ring-not-euclidean").in_setting("method")
}

fn remark(request: &Request) -> Result<(), Refusal> {
    choice::remark_on_number_factors(request, big::gcd, |given| {
        Member::gcd_of(given, &request.budget)
    })
}

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    remark(request)?;
    in_any_ring!(choice::read(request, 2..=MOST_NUMBERS)?.0, |given| {
        admit(&given, &request.budget)?;
        Ok(start(given))
    }, else Err(not_euclidean()))
}

fn solve(request: &Request) -> Result<Answer, Refusal> {
    remark(request)?;
    in_any_ring!(choice::read(request, 2..=MOST_NUMBERS)?.0, |given| {
        let gcd = match request.method() {
            Some(_) => remainders(&given, &request.budget, |_| {})?,
            None => Member::gcd_of(&given, &request.budget)?,
        };
        Ok(answer(&given, &gcd))
    }, else Err(not_euclidean()))
}

fn answer<R: Member>(given: &[R], gcd: &R) -> Answer {
    R::complete(gcd::answer(gcd.to_string()), given, gcd)
}

fn start<R: Member>(given: Vec<R>) -> Walkthrough {
    let engine = Euclid::of_all(given[0].clone(), given[1].clone(), given[2..].to_vec());
    let lesson = ChainLesson {
        longest: given.iter().filter_map(R::growth).max(),
        given: given.into(),
        latest: None,
        divisions: 0,
        generation: 0,
        pairs_done: 0,
    };
    Walkthrough::new(lesson, engine.ending_with(RETURN))
}

#[derive(Clone)]
struct ChainLesson<R> {
    /// Two or more.
    given: Arc<[R]>,
    latest: Option<Arc<Divided<R>>>,
    divisions: usize,
    /// That of the next division.
    generation: usize,
    pairs_done: usize,
    /// The digits of the longest number so far, in a ring where they grow.
    longest: Option<usize>,
}

impl<R: Member> ChainLesson<R> {
    /// The members that the gcd found so far belongs to.
    fn covered(&self) -> &[R] {
        &self.given[..=self.pairs_done]
    }

    fn latest(&self) -> &Divided<R> {
        self.latest.as_ref().expect("a division has been done")
    }

    /// What the gcd is the usual form of. Where all others are 0, that is the first member.
    fn last_divisor(&self) -> &R {
        self.latest.as_ref().map_or(&self.given[0], |division| &division.divisor)
    }

    fn conclusion(&self, gcd: &R) -> Narration {
        let shown = gcd.brief().toned(Tone::Good);
        if let Some(next) = self.given.get(self.pairs_done + 1) {
            return narrate!("ring-go-on", gcd = shown, next = next.brief());
        }
        let Some(member) = self.given.iter().find(|member| !member.vanishes()) else {
            return narrate!("ring-end-zero");
        };
        let cofactor = member.divide(gcd).expect("the gcd is not zero").quotient;
        let check = formula!("{} = {} · {}", member.brief(), cofactor.brief(), shown);
        let last = self.last_divisor();
        if *gcd == gcd.one_of_ring() {
            narrate!("ring-end-coprime", gcd = shown)
        } else if last == gcd || last.standard() != *gcd {
            narrate!("ring-end", gcd = shown, check)
        } else if R::FAMILY == Family::Polynomials {
            narrate!("ring-polynomial-end", gcd = shown, check)
        } else {
            let product =
                formula!("{} · {} = {}", last.standard_unit().brief(), last.brief(), shown);
            narrate!("ring-unit-end", product, rule = R::usual_form())
        }
    }

    fn end<'a>(&'a self, gcd: &'a R) -> Step<'a> {
        let size = measured(gcd).toned(Tone::Faint);
        let row =
            say!("ring-gcd-is", gcd = gcd.in_full().toned(Tone::Good)) + formula!("   {}", size);
        Step::new(self.conclusion(gcd))
            .row(Row::Note(row))
            .headline(say!("ring-gcd-is", gcd = gcd.tight().toned(Tone::Good)))
            .works_out(RETURN, move || {
                let last = self.last_divisor();
                let is_changed = last != gcd && last.standard() == *gcd;
                let product =
                    || scraps::product(&last.standard_unit(), last, gcd, R::product_rule());
                Scrap::of(is_changed.then(product).into_iter().flatten())
            })
            .asks(|| {
                let task = gcd::task(self.covered().iter().map(R::brief));
                questions::gcd(task, gcd, self.latest.as_deref())
            })
    }
}

impl<R: Member> Explain for ChainLesson<R> {
    type Engine = Euclid<R>;

    fn opening(&self, _: &Euclid<R>) -> Opening {
        let [a, b] = [0, 1].map(|place| self.given[place].brief().toned(tone(place)));
        let mut narration = match R::FAMILY {
            Family::Polynomials => narrate!("ring-polynomial-intro", a, b),
            Family::Gaussian => narrate!("ring-gaussian-intro", a, b),
            Family::Eisenstein => narrate!("ring-eisenstein-intro", a, b),
            Family::Quaternions => narrate!("ring-hurwitz-intro", a, b),
        };
        if self.given[..2].iter().any(R::vanishes) {
            narration.why = say!("ring-why-zero");
        }
        let task =
            choice::with_ring(gcd::task(self.given.iter().map(R::tight)), &self.given[0].choice());
        Opening::new(task, narration, R::draw_pair(&self.given[0], &self.given[1]), gcd::columns())
    }

    fn follow(&mut self, event: &Event<R>, _: &Euclid<R>) -> Beat {
        if let Event::Divide { dividend, divisor, quotient, remainder } = event.clone() {
            self.longest = self.longest.max(remainder.growth());
            let generation = self.generation;
            self.latest =
                Some(Divided { dividend, divisor, quotient, remainder, generation }.into());
            self.generation += 1;
            self.divisions += 1;
        } else {
            self.generation = 0;
            self.pairs_done += 1;
        }
        Beat::Round
    }

    fn step<'a>(&'a self, event: &'a Event<R>) -> Step<'a> {
        match event {
            Event::Divide { .. } => self.latest().step(REMAINDER),
            Event::Gcd { gcd } => self.end(gcd),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        match now.event {
            Event::Divide { .. } => R::draw_division(self.latest()),
            Event::Gcd { gcd } => R::draw_gcd(self.covered(), gcd),
        }
    }

    fn answer(&self, now: &Moment<Self>) -> Answer {
        let Event::Gcd { gcd } = now.event else { unreachable!("the gcd comes last") };
        answer(&self.given, gcd)
    }

    fn reason(&self) -> Option<Reason> {
        chain_reason::reason(&self.given[0], &self.given[1])
    }

    fn variable(&self, _: &str, value: &Value) -> Written {
        notation::variable::<R>(value).unwrap_or_else(|| Written::of(value))
    }

    fn cost(&self) -> Option<Cost> {
        let (count, label) = match self.longest {
            Some(count) => (count, say!("ring-cost-digits", count)),
            None => (self.divisions, say!("cost-divisions", count = self.divisions)),
        };
        Some(Cost { amount: count.into(), label })
    }
}
