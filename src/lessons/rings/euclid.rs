//! Euclid's algorithm in any ring, with the engine and the pseudocode of the integers' lesson.

use std::sync::Arc;

use super::member::{Member, Step, key, measured};
use super::notation::factor;
use super::{choice, questions};
use crate::engine::euclid::{Euclid, Event};
use crate::lessons::parts::gcd;
use crate::lessons::parts::squares::tone;
use crate::lessons::prelude::*;

#[derive(Clone)]
pub struct Chain<R> {
    engine: Euclid<R>,
    /// Two or more.
    given: Arc<[R]>,
    steps: Recent<Step<R>>,
    pairs_done: usize,
    /// The gcd that this step found.
    found: Option<R>,
    /// The digits of the longest number so far, in a ring where they grow.
    longest: Option<usize>,
}

pub fn answer<R: Member>(given: &[R], gcd: &R) -> Answer {
    R::complete(gcd::answer(gcd.to_string()), given, gcd)
}

impl<R: Member> Chain<R> {
    /// Gives `None` for fewer than two members.
    pub fn new(given: Vec<R>) -> Option<Self> {
        let [a, b, further @ ..] = &given[..] else { return None };
        Some(Self {
            engine: Euclid::of_all(a.clone(), b.clone(), further.to_vec()),
            longest: given.iter().filter_map(R::growth).max(),
            given: given.into(),
            steps: Recent::default(),
            pairs_done: 0,
            found: None,
        })
    }

    /// The division that this step did.
    fn current(&self) -> Option<&Step<R>> {
        self.steps.last().filter(|_| self.found.is_none())
    }

    /// The members that the gcd found so far belongs to.
    fn covered(&self) -> &[R] {
        &self.given[..=self.pairs_done]
    }

    fn wanted(&self) -> Text {
        gcd::task(self.covered().iter().map(R::brief))
    }

    fn conclusion(&self, gcd: &R) -> Narration {
        let shown = gcd.brief().toned(Tone::Good);
        if let Some(next) = self.given.get(self.pairs_done + 1) {
            return narrate!("ring-go-on", gcd = shown, next = next.brief());
        }
        // Where all the others are 0, nothing was divided and the first member is the last divisor.
        let (last, last_tone) = match self.steps.last() {
            Some(step) => (&step.divisor, step.tones()[1]),
            None => (&self.given[0], tone(0)),
        };
        let key = if gcd.vanishes() {
            "ring-end-zero".into()
        } else if *gcd == gcd.one_of_ring() {
            "ring-end-coprime".into()
        } else if last != gcd {
            key::<R>("end")
        } else {
            "ring-end".into()
        };
        let check = self.given.iter().find(|member| !member.vanishes()).and_then(|member| {
            let cofactor = factor(member.divide(gcd)?.quotient.brief());
            Some(formula!("{} = {} · {}", member.brief(), cofactor, factor(shown.clone())))
        });
        narrate!(
            &key,
            gcd = shown,
            last = last.brief().toned(last_tone),
            unit = last.standard_unit().brief(),
            check = check.unwrap_or_default()
        )
    }
}

impl<R: Member> Fold for Chain<R> {
    type Event = Event<R>;

    fn advance(&mut self) -> Option<Event<R>> {
        let event = self.engine.next()?;
        match event.clone() {
            Event::Divide { dividend, divisor, quotient, remainder } => {
                let generation = self.current().map_or(0, |before| before.generation + 1);
                self.longest = self.longest.max(remainder.growth());
                self.steps.push(Step { dividend, divisor, quotient, remainder, generation });
                self.found = None;
            }
            Event::Gcd { gcd } => {
                self.found = Some(gcd);
                self.pairs_done += 1;
            }
        }
        Some(event)
    }
}

impl<R: Member> Describe for Chain<R> {
    fn task(&self) -> Text {
        let task = gcd::task(self.given.iter().map(R::tight));
        choice::with_ring(task, &self.given[0].choice())
    }

    fn narration(&self) -> Narration {
        match (&self.found, self.current()) {
            (Some(gcd), _) => self.conclusion(gcd),
            (_, Some(step)) if step.remainder.vanishes() => step.narration("ring-exact"),
            (_, Some(step)) if step.quotient.vanishes() => step.narration("ring-swap"),
            (_, Some(step)) => step.narration(&key::<R>("divide")),
            (None, None) => {
                let [a, b] = [0, 1].map(|place| self.given[place].brief().toned(tone(place)));
                let told = narrate!(&key::<R>("intro"), a = a, b = b);
                match self.given[..2].iter().any(R::vanishes) {
                    true => Narration { why: say!("ring-why-zero"), ..told },
                    false => told,
                }
            }
        }
    }

    fn picture(&self) -> Picture {
        match (&self.found, self.current()) {
            (Some(gcd), _) => R::draw_gcd(self.covered(), gcd),
            (_, Some(step)) => R::draw_division(step),
            (None, None) => R::draw_pair(&self.given[0], &self.given[1]),
        }
    }

    fn code(&self) -> Code {
        gcd::code(self.found.is_some(), self.current().is_some())
    }

    fn columns(&self) -> Vec<Column> {
        gcd::columns()
    }

    fn row_count(&self) -> usize {
        self.steps.count() + usize::from(self.pairs_done + 1 == self.given.len())
    }

    fn row(&self, index: usize) -> Option<Row> {
        if index < self.steps.count() {
            return Some(self.steps.get(index)?.row());
        }
        let gcd = self.found.as_ref()?;
        let size = measured(gcd).toned(Tone::Faint);
        Some(Row::Note(
            say!("ring-gcd-is", gcd = gcd.in_full().toned(Tone::Good)) + formula!("   {}", size),
        ))
    }

    fn answer(&self) -> Answer {
        answer(&self.given, self.found.as_ref().unwrap_or(&self.given[0]))
    }

    fn question(&self) -> Option<Question> {
        match &self.found {
            Some(gcd) => Some(questions::gcd(self.wanted(), gcd, self.steps.last())),
            None => Some(questions::division(self.current()?)),
        }
    }

    fn headline(&self) -> Option<Text> {
        match &self.found {
            Some(gcd) => Some(say!("ring-gcd-is", gcd = gcd.tight().toned(Tone::Good))),
            None => self.current().map(Step::headline),
        }
    }

    fn cost(&self) -> Option<Cost> {
        let (key, count) = match self.longest {
            Some(digits) => ("ring-cost-digits", digits),
            None => ("cost-divisions", self.steps.count()),
        };
        Some(Cost { amount: count.into(), label: say!(key, count = count) })
    }
}
