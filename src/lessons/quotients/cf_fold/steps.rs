//! Turn the inner fraction over and add the next term, until no term is left.

use std::sync::Arc;

use super::why;
use crate::engine::folding::{ADD, Event, Folding};
use crate::lessons::parts::lengths::written_fast;
use crate::lessons::parts::lists::abridged;
use crate::lessons::parts::nested::{self, name, term_text};
use crate::lessons::prelude::*;

pub fn start(terms: Vec<BigInt>, engine: Folding) -> Walkthrough {
    Walkthrough::new(FoldLesson { index: terms.len() - 1, terms: terms.into() }, engine)
}

#[derive(Clone)]
struct FoldLesson {
    terms: Arc<[BigInt]>,
    /// Of the outermost term that has been folded in.
    index: usize,
}

impl FoldLesson {
    /// `[1; 2, 2, 2]`.
    fn task(&self) -> Text {
        let later =
            abridged(self.terms.iter().enumerate().skip(1).map(|(index, it)| term_text(it, index)));
        let first = term_text(&self.terms[0], 0);
        if later.is_empty() {
            formula!("[{}]", first)
        } else {
            formula!("[{}; {}]", first, Text::join(later, ", "))
        }
    }

    fn fold<'a>(
        &'a self,
        term: &'a BigInt,
        inner: &'a BigRational,
        value: &'a BigRational,
    ) -> Step<'a> {
        let [p, q] = [inner.numer(), inner.denom()];
        let a = term_text(term, self.index);
        let turned = formula!("{}/{}", q, p);
        let found = value.toned(Tone::Focus);
        let sum = formula!("{} + {} = ({} · {} + {})/{} = {}", a, turned, a, p, q, p, found);
        let x = name(self.index);
        let wording = ask!("cf-fold-ask", x, a, inner, turned);
        let line = formula!("{} = {} + 1/{} = {}", x, a, inner, blank());
        Step::new(narrate!("cf-fold-fold", inner, turned, a, sum))
            .row(Row::Note(formula!("{} = {} + {} = {}", x, a, turned, found)))
            .works_out(ADD, move || {
                Scrap::of([
                    Calculation::equals(
                        formula!("{} · {}", term, p),
                        &(term * p),
                        say!("cf-fold-scrap-whole", a = term, p),
                    ),
                    Calculation::equals(
                        formula!("{} + {}", term * p, q),
                        value.numer(),
                        say!("cf-fold-scrap-add"),
                    ),
                ])
            })
            .asks(move || {
                Question::numbers(wording, line, [value])
                    .slip([inner + term], say!("cf-fold-slip-unturned", inner))
                    .slip(
                        [BigRational::new(term + q, p.clone())],
                        say!("cf-fold-slip-numerator", a = term, p),
                    )
            })
    }
}

impl Explain for FoldLesson {
    type Engine = Folding;

    fn opening(&self, _: &Folding) -> Opening {
        let narration = narrate!("cf-fold-intro", task = self.task());
        Opening::new(
            self.task(),
            narration,
            nested::picture(&self.terms, None),
            vec![Column::left("")],
        )
    }

    fn follow(&mut self, event: &Event, _: &Folding) -> Beat {
        self.index -= usize::from(matches!(event, Event::Fold { .. }));
        Beat::Round
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match event {
            Event::Innermost { term } => {
                let found = formula!("{} = {}", name(self.index), term.toned(Tone::Focus));
                Step::new(narrate!("cf-fold-innermost", found)).row(Row::Note(found))
            }
            Event::Fold { term, inner, value } => self.fold(term, inner, value),
            Event::Value { value } => {
                let statement = formula!("{} = {}", self.task(), value.toned(Tone::Good));
                Step::new(narrate!("cf-fold-end", statement)).row(Row::Note(statement))
            }
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        match now.event {
            Event::Innermost { term } => {
                nested::picture(&self.terms[..self.index], Some(term.text()))
            }
            Event::Fold { value, .. } => {
                nested::picture(&self.terms[..self.index], Some(value.text()))
            }
            Event::Value { value } => nested::convergent(value.toned(Tone::Good), &self.terms),
        }
    }

    fn answer(&self, now: &Moment<Self>) -> Answer {
        let Event::Value { value } = now.event else {
            unreachable!("the last event is the result")
        };
        let value = written_fast(value);
        Answer::new(&value)
            .with("terms", &self.terms.to_vec())
            .with("period", &Vec::<BigInt>::new())
            .with("complete", &true)
            .with("value", &value)
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(&self.terms)
    }
}
