//! A symbol is rewritten until its value is plain, which is then held against the squares.

use std::sync::Arc;

use num_traits::One;

use super::rules::{Rewrite, Rule, Symbol};
use super::squares::Squares;
use super::{picture, why};
use crate::engine::jacobi::{Event, Jacobi};
use crate::lessons::prelude::*;
use crate::walkthrough::Inspection;

pub fn start(engine: Jacobi) -> Walkthrough {
    let given = Arc::new(Symbol::of(&engine, [Tone::Series(0), Tone::Series(1)]));
    Walkthrough::new(JacobiLesson { given, latest: None, is_done: false }, engine)
}

#[derive(Clone)]
struct JacobiLesson {
    given: Arc<Symbol>,
    latest: Option<Arc<Rewrite>>,
    is_done: bool,
}

impl JacobiLesson {
    fn current(&self) -> &Symbol {
        self.latest.as_ref().map_or(&self.given, |rewrite| &rewrite.after)
    }

    fn rewrite(&self) -> &Rewrite {
        self.latest.as_ref().expect("every event but the last is a rule")
    }

    fn end(&self, value: i8) -> Step<'_> {
        let statement = formula!("{} = {}", *self.given, value.toned(Tone::Good));
        let [a, n] = self.given.parts();
        let last = self.current();
        let narration = if self.given.bottom.is_one() {
            narrate!("jacobi-end-one", statement)
        } else {
            match (value, Squares::of(&self.given).map(|squares| squares.check(squares.asked))) {
                (0, _) => narrate!("jacobi-end-zero", statement, gcd = last.bottom),
                (..0, _) => narrate!("jacobi-end-minus", statement, a, n),
                (_, Some(Some(check))) => narrate!("jacobi-end-square", statement, a, n, check),
                (_, Some(None)) => narrate!("jacobi-end-trap", statement, a, n),
                (_, None) => narrate!("jacobi-end-plus", statement, a, n),
            }
        };
        let row = Row::equation([last.text(), value.toned(Tone::Good), Text::default()], ["="]);
        Step::new(narration).row(row).headline(statement).asks(move || {
            let line = formula!("{} = {}", last, blank());
            let question = Question::numbers(ask!("jacobi-ask", last), line, [i32::from(value)]);
            match value {
                0 => question.slip([1], say!("jacobi-slip-zero")),
                _ => question.slip([-i32::from(value)], say!("jacobi-slip-sign")),
            }
        })
    }
}

impl Explain for JacobiLesson {
    type Engine = Jacobi;

    fn opening(&self, _: &Jacobi) -> Opening {
        let Symbol { top, bottom, .. } = &*self.given;
        let picture = Picture::Beside(vec![
            picture::chain(&[&self.given], Some(blank())).captioned(Text::default(), 2),
            Picture::Prose(say!("jacobi-meaning")).captioned(Text::default(), 3),
        ]);
        let columns =
            vec![Column::right(""), Column::sign(), Column::left(""), Column::left("").aside()];
        let narration = narrate!("jacobi-intro", symbol = *self.given);
        Opening {
            numbers: vec![top.clone(), bottom.clone()],
            ..Opening::new(formula!("({}/{})", top, bottom), narration, picture, columns)
        }
    }

    fn follow(&mut self, event: &Event, engine: &Jacobi) -> Beat {
        let rule = match *event {
            Event::Minus { .. } => Rule::Minus,
            Event::Reduce { .. } => Rule::Reduce,
            Event::Twos { count, .. } => Rule::Twos(count),
            Event::Flip { .. } => Rule::Flip,
            Event::Symbol { .. } => {
                self.is_done = true;
                return Beat::Round;
            }
        };
        let before = self.current().clone();
        let [top, bottom] = before.tones;
        let tones = if rule == Rule::Flip { [bottom, top] } else { [top, bottom] };
        self.latest = Some(Rewrite { rule, before, after: Symbol::of(engine, tones) }.into());
        Beat::Round
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match event {
            Event::Symbol { symbol } => self.end(*symbol),
            _ => self.rewrite().step(),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        let Event::Symbol { symbol } = now.event else { return picture::rewrite(self.rewrite()) };
        Squares::of(&self.given).map_or_else(
            || picture::chain(&[&self.given], Some(symbol.toned(Tone::Good))),
            Squares::picture,
        )
    }

    fn answer(&self, now: &Moment<Self>) -> Answer {
        let Event::Symbol { symbol } = now.event else { unreachable!("the symbol comes last") };
        Answer::new(symbol.to_string()).with("symbol", symbol)
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(&self.given)
    }

    fn inspect(&self, spot: u64, _: &Jacobi) -> Option<Inspection> {
        let a = spot.toned(Tone::Focus);
        let n = &self.given.bottom;
        let narration = match Squares::of(&self.given).filter(|_| self.is_done)?.check(spot) {
            Some(check) => narrate!("jacobi-spot-square", a, n, check),
            None => narrate!("jacobi-spot-other", a, n),
        };
        let leads_to = Some(vec!["jacobi".into(), spot.to_string(), n.to_string()]);
        Some(Inspection { narration, leads_to })
    }
}
