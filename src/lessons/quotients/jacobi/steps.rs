//! A symbol is rewritten until its value is plain, which is then held against the squares.

use std::sync::Arc;

use num_integer::Integer;
use num_traits::{One, ToPrimitive};

use super::picture;
use super::rules::{Rewrite, Rule, Symbol};
use crate::engine::jacobi::{Event, Jacobi};
use crate::lessons::prelude::*;
use crate::scene::picture::{Cell, Grid, Mark};
use crate::walkthrough::Inspection;

/// Up to this modulus all squares are tried, as a check.
const MOST_TRIED: u64 = 100_000;

#[derive(Clone)]
pub struct Simplifying {
    engine: Jacobi,
    given: Arc<Symbol>,
    rewrites: Recent<Rewrite>,
    value: Option<i8>,
}

/// The least root of each remainder that has one.
struct Squares {
    roots: Vec<Option<u64>>,
    /// The remainder of the upper number.
    asked: u64,
}

impl Squares {
    fn of(symbol: &Symbol) -> Option<Self> {
        let n = symbol.bottom.to_u64().filter(|n| (2..=MOST_TRIED).contains(n))?;
        let mut roots = vec![None; n as usize];
        (0..=n / 2).rev().for_each(|root| roots[(root * root % n) as usize] = Some(root));
        Some(Self { roots, asked: symbol.top.mod_floor(&symbol.bottom).to_u64()? })
    }

    fn root(&self, remainder: u64) -> Option<u64> {
        *self.roots.get(remainder as usize)?
    }

    /// `14² = 2 · 83 + 30`.
    fn check(&self, remainder: u64) -> Option<Text> {
        let root = self.root(remainder)?;
        let n = self.roots.len() as u64;
        Some(formula!("{}² = {} · {} + {}", root, root * root / n, n, remainder))
    }

    fn picture(self) -> Picture {
        let last = self.roots.len() as u64 - 1;
        let focus = Some(self.asked.max(1));
        let cell = move |number| {
            let cell = match self.root(number) {
                Some(_) => Cell::new(Mark::Underlined, Tone::Good),
                None => Cell::new(Mark::Free, Tone::Faint),
            };
            Cell { lit: number == self.asked, ..cell }
        };
        let legend = vec![say!("jacobi-legend", n = last + 1).toned(Tone::Good)];
        Picture::Grid(Grid { last, cell: Arc::new(cell), focus, legend })
    }
}

impl Simplifying {
    pub fn new(engine: Jacobi) -> Self {
        let given = Arc::new(Symbol::of(&engine, [Tone::Series(0), Tone::Series(1)]));
        Self { engine, given, rewrites: Recent::default(), value: None }
    }

    fn current(&self) -> &Symbol {
        self.rewrites.last().map_or(&self.given, |step| &step.after)
    }

    fn statement(&self, value: i8) -> Text {
        formula!("{} = {}", *self.given, value.toned(Tone::Good))
    }

    fn conclusion(&self, value: i8) -> Narration {
        let check = Squares::of(&self.given).map(|squares| squares.check(squares.asked));
        let key = if self.given.bottom.is_one() {
            "jacobi-end-one"
        } else {
            match (value, &check) {
                (0, _) => "jacobi-end-zero",
                (..0, _) => "jacobi-end-minus",
                (_, Some(Some(_))) => "jacobi-end-square",
                (_, Some(None)) => "jacobi-end-trap",
                (_, None) => "jacobi-end-plus",
            }
        };
        let [a, n] = self.given.parts();
        let check = check.flatten().unwrap_or_default();
        narrate!(
            key,
            statement = self.statement(value),
            a = a,
            n = n,
            gcd = self.current().bottom,
            check = check
        )
    }
}

impl Fold for Simplifying {
    type Event = Event;

    fn advance(&mut self) -> Option<Event> {
        let event = self.engine.next()?;
        let rule = match event {
            Event::Minus { .. } => Rule::Minus,
            Event::Reduce { .. } => Rule::Reduce,
            Event::Twos { count, .. } => Rule::Twos(count),
            Event::Flip { .. } => Rule::Flip,
            Event::Symbol { symbol } => {
                self.value = Some(symbol);
                return Some(event);
            }
        };
        let before = self.current().clone();
        let [top, bottom] = before.tones;
        let after = Symbol::of(
            &self.engine,
            if rule == Rule::Flip { [bottom, top] } else { [top, bottom] },
        );
        self.rewrites.push(Rewrite { rule, before, after });
        Some(event)
    }
}

impl Describe for Simplifying {
    fn task(&self) -> Text {
        formula!("({}/{})", self.given.top, self.given.bottom)
    }

    fn narration(&self) -> Narration {
        let [a, n] = self.given.parts();
        match (self.value, self.rewrites.last()) {
            (Some(value), _) => self.conclusion(value),
            (None, Some(step)) => step.narration(),
            (None, None) => narrate!("jacobi-intro", a = a, n = n),
        }
    }

    fn picture(&self) -> Picture {
        match (self.value, self.rewrites.last()) {
            (Some(value), _) => Squares::of(&self.given).map_or_else(
                || picture::chain(&[&self.given], Some(value.toned(Tone::Good))),
                |squares| squares.picture(),
            ),
            (None, Some(step)) => picture::rewrite(step),
            (None, None) => {
                let meaning = Picture::Prose(say!("jacobi-meaning"));
                let panels = [(picture::chain(&[&self.given], Some(blank())), 2), (meaning, 3)];
                Picture::Beside(
                    panels.map(|(part, weight)| part.captioned(Text::default(), weight)).into(),
                )
            }
        }
    }

    fn code(&self) -> Code {
        let line = self.value.map(|_| 5).or(self.rewrites.last().map(|step| step.rule.code_line()));
        Code::new(say!("jacobi-code"), line)
    }

    fn columns(&self) -> Vec<Column> {
        vec![Column::right(""), Column::sign(), Column::left(""), Column::left("").aside()]
    }

    fn row_count(&self) -> usize {
        self.rewrites.count() + usize::from(self.value.is_some())
    }

    fn row(&self, index: usize) -> Option<Row> {
        let cells = match self.rewrites.get(index) {
            Some(step) => {
                [step.before.text(), step.after.text(), step.rule.name().toned(Tone::Faint)]
            }
            None => [self.current().text(), self.value?.toned(Tone::Good), Text::default()],
        };
        Some(Row::equation(cells, ["="]))
    }

    fn answer(&self) -> Answer {
        let value = self.value.unwrap_or_default();
        Answer::new(value.to_string()).with("symbol", &value)
    }

    fn question(&self) -> Option<Question> {
        let Some(value) = self.value.map(i32::from) else {
            return Some(self.rewrites.last()?.question());
        };
        let wording = ask!("jacobi-ask", last = self.current());
        let question =
            Question::numbers(wording, formula!("{} = {}", self.current(), blank()), [value]);
        Some(match value {
            0 => question.slip([1], say!("jacobi-slip-zero")),
            _ => question.slip([-value], say!("jacobi-slip-sign")),
        })
    }

    fn headline(&self) -> Option<Text> {
        self.value.map(|value| self.statement(value))
    }

    fn numbers(&self) -> Vec<BigInt> {
        vec![self.given.top.clone(), self.given.bottom.clone()]
    }

    fn inspect(&self, spot: u64) -> Option<Inspection> {
        let check = Squares::of(&self.given).filter(|_| self.value.is_some())?.check(spot);
        let key = if check.is_some() { "jacobi-spot-square" } else { "jacobi-spot-other" };
        let n = &self.given.bottom;
        Some(Inspection {
            narration: narrate!(
                key,
                a = spot.toned(Tone::Focus),
                n = n,
                check = check.unwrap_or_default()
            ),
            leads_to: Some(vec!["jacobi".into(), spot.to_string(), n.to_string()]),
        })
    }
}
