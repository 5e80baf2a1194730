//! The pair after each step, down to the gcd.

use std::sync::Arc;

use num_traits::One;

use super::change::{self, Change, TONES};
use super::{bits, why};
use crate::engine::gcd_binary::{BinaryGcd, DOUBLE, Event, HALVE, HALVE_BOTH};
use crate::lessons::parts::gcd::Problem;
use crate::lessons::prelude::*;

pub fn start(numbers: Vec<BigInt>) -> Walkthrough {
    let room = numbers.iter().map(BigInt::bits).max().expect("two numbers or more");
    let problem = Problem::new(numbers);
    let (a, b, further) = problem.sizes();
    let engine = BinaryGcd::new(a.clone(), b.clone(), further);
    Walkthrough::new(
        Halving { problem, room, pair: Arc::new([a, b]), change: None, changes: 0 },
        engine,
    )
}

#[derive(Clone)]
struct Halving {
    problem: Problem<BigInt>,
    /// The bits of the longest number.
    room: u64,
    /// The pair that the next step starts from.
    pair: Arc<[BigInt; 2]>,
    /// Nothing in a step that finds a gcd.
    change: Option<Arc<Change>>,
    changes: usize,
}

fn row(pair: &[BigInt; 2], remark: Text) -> Row {
    Row::Cells(vec![pair[0].toned(TONES[0]), pair[1].toned(TONES[1]), remark.toned(Tone::Faint)])
}

impl Halving {
    fn ending(&self) -> Step<'_> {
        let statement = self.problem.statement().expect("a step that found a gcd");
        let mut narration = self.problem.conclusion().expect("a step that found a gcd");
        if self.problem.is_done() && self.problem.found() > Some(&BigInt::one()) {
            narration.what = say!("gcd-binary-end", statement);
        }
        Step::new(narration).row(Row::Note(statement))
    }

    fn pair_in_bits(&self) -> Picture {
        bits::picture(&[0, 1].map(|side| change::row(&self.pair, side, "", 0)), self.room)
    }
}

impl Explain for Halving {
    type Engine = BinaryGcd;

    const PROGRAM: Option<&'static str> =
        Some(include_str!("../../../../assets/programs/gcd-binary.toml"));

    fn opening(&self, _: &BinaryGcd) -> Opening {
        let idea = say!("gcd-binary-idea", sum = bits::place_values(&self.pair[0]));
        let [a, b] = ["a", "b"].map(|name| Column::right(Text::symbols(name)));
        let columns = vec![a, b, Column::left("").aside()];
        Opening {
            rows: vec![row(&self.pair, Text::default())],
            numbers: self.problem.numbers(),
            ..Opening::new(
                self.problem.task(),
                self.problem.introduction(idea),
                self.pair_in_bits(),
                columns,
            )
        }
    }

    fn follow(&mut self, event: &Event, engine: &BinaryGcd) -> Beat {
        let before = self.pair.clone();
        if let Some(pair) = engine.pair() {
            self.pair = Arc::new(pair.clone().into());
        }
        let found = if let Event::Gcd { gcd } = event { Some(gcd) } else { None };
        self.problem.record(found);
        self.changes += usize::from(found.is_none());
        self.change = found.is_none().then(|| {
            let [before, after] = [&before, &self.pair].map(|pair| (**pair).clone());
            Arc::new(Change { event: event.clone(), before, after })
        });
        if matches!(event, Event::Halve { .. }) { Beat::Step } else { Beat::Round }
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        let Some(change) = &self.change else { return self.ending() };
        let step = Step::new(change.narration())
            .row(row(&change.after, change.remark()))
            .headline(change.remark())
            .asks(|| change.question());
        let [side, _] = change.sides();
        match event {
            Event::HalveBoth { .. } => {
                step.works_out(HALVE_BOTH, || change.halvings(0).then(change.halvings(1)))
            }
            Event::Halve { .. } => step.works_out(HALVE[side], move || change.halvings(side)),
            Event::Double { .. } => step.works_out(DOUBLE, || change.doublings()),
            Event::Subtract { .. } | Event::Gcd { .. } => step,
        }
    }

    fn picture(&self, _: &Moment<Self>) -> Picture {
        match &self.change {
            Some(change) => change.picture(self.room),
            None => self.problem.paving().expect("a step that found a gcd"),
        }
    }

    fn answer(&self, _: &Moment<Self>) -> Answer {
        self.problem.answer()
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(&self.pair)
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        Written::of(value).in_tone(match name {
            "a" => TONES[0],
            "b" => TONES[1],
            "k" => Tone::Focus,
            _ => Tone::Good,
        })
    }

    fn cost(&self) -> Option<Cost> {
        Some(Cost {
            amount: self.changes.into(),
            label: say!("gcd-binary-cost", count = self.changes),
        })
    }

    fn program_values(&self, dialect: Dialect) -> Result<ProgramValues, Refusal> {
        self.problem.program_values(dialect)
    }
}
