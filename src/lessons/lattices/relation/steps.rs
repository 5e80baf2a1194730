//! The search for a relation, one iteration a step.

use std::sync::Arc;

use num_traits::{Signed, Zero};

use super::chart::{self, BOUND, RESIDUAL, Sample, Trace};
use super::problem::{self, Problem};
use super::questions;
use crate::engine::relation::{Event, Evidence, Method, Relation, Residual};
use crate::lessons::parts::matrices::{cells, entry, indexed, matrix, vector};
use crate::lessons::prelude::*;
use crate::math::{fraction_log10, log10};
use crate::walkthrough::numbers::{decimal, rough};

#[derive(Clone)]
pub struct Searching {
    engine: Relation,
    problem: Arc<Problem>,
    events: Recent<Event>,
    trace: Trace,
    /// Where a residual of zero is drawn: as far below the smallest number as the digits reach.
    floor: f64,
    /// Whether this step's candidate was not on the screen before.
    is_news: bool,
}

fn is_same_up_to_sign(a: &[BigInt], b: &[BigInt]) -> bool {
    a == b || a.iter().zip(b).all(|(a, b)| (a + b).is_zero())
}

impl Searching {
    pub fn new(problem: Problem, engine: Relation) -> Self {
        let sizes = engine.candidates().filter_map(|(_, residual)| residual.log10());
        let residual = sizes.reduce(f64::min).unwrap_or(0.0);
        Self {
            trace: Trace::new(Sample { iteration: 0, residual, bound: 0.0 }),
            floor: residual - f64::from(engine.digits()),
            problem: Arc::new(problem),
            events: Recent::default(),
            is_news: false,
            engine,
        }
    }

    /// The coefficients that this step is about.
    fn candidate(&self) -> Option<&[BigInt]> {
        match self.events.last()? {
            Event::Iterate { candidate: coefficients, .. }
            | Event::Refute { coefficients, .. }
            | Event::Doubt { coefficients }
            | Event::Found { coefficients, .. } => Some(coefficients),
            Event::NotFound { larger, .. } => larger.as_deref(),
        }
    }

    fn candidate_tone(&self) -> Tone {
        match self.events.last() {
            Some(Event::Found { .. }) => Tone::Good,
            Some(Event::Refute { .. } | Event::Doubt { .. }) => Tone::Bad,
            _ => Tone::Focus,
        }
    }

    /// The numbers with their letters and values.
    fn legend(&self) -> Picture {
        let row = |(index, value): (usize, &BigRational)| {
            let size = fraction_log10(value);
            let value = if (-3.0..6.0).contains(&size) { decimal(value, 6) } else { rough(value) };
            let source =
                self.problem.sources[index].as_ref().map(Text::symbols).unwrap_or_default();
            cells([indexed("x", index), source.toned(Tone::Focus), Text::symbols("≈"), value])
        };
        Picture::statement(self.problem.values.iter().enumerate().map(row))
    }

    /// Each candidate with how far its sum is from zero.
    fn candidates(&self) -> Picture {
        let is_current =
            |row: &[BigInt]| self.candidate().is_some_and(|best| is_same_up_to_sign(row, best));
        let current = self.engine.candidates().position(|(row, _)| is_current(row));
        let line = |(row, residual): (&[BigInt], Residual)| {
            // The sign is free, so each row is shown as the narration would name it.
            let sign =
                row.iter().find(|times| !times.is_zero()).map(Signed::signum).unwrap_or_default();
            let tone = if is_current(row) { self.candidate_tone() } else { Tone::Plain };
            let residual = chart::size(residual).toned(RESIDUAL);
            row.iter().map(|times| entry(&(times * &sign)).toned(tone)).chain([residual]).collect()
        };
        let letters = (0..self.problem.values.len()).map(|index| indexed("m", index));
        let header = letters
            .chain([say!("relation-residual")])
            .map(|cell| cell.toned(Tone::Faint))
            .collect();
        matrix(
            [header].into_iter().chain(self.engine.candidates().map(line)).collect(),
            current.map(|row| row + 1),
        )
    }
}

impl Fold for Searching {
    type Event = Event;

    fn advance(&mut self) -> Option<Event> {
        let before: Vec<Vec<BigInt>> =
            self.engine.candidates().map(|(row, _)| row.to_vec()).collect();
        let event = self.engine.next()?;
        if let Event::Iterate { iteration, candidate, residual, bound, .. } = &event {
            let residual = residual.log10().unwrap_or(self.floor);
            self.trace.push(Sample { iteration: *iteration, residual, bound: log10(bound) });
            self.is_news = !before.iter().any(|row| is_same_up_to_sign(row, candidate));
        }
        self.events.push(event.clone());
        Some(event)
    }
}

impl Describe for Searching {
    fn task(&self) -> Text {
        const LISTED: usize = 3;
        let count = self.problem.values.len();
        let more = (count > LISTED).then(|| Text::symbols("…"));
        Text::list((0..count.min(LISTED)).map(|index| self.problem.name(index)).chain(more))
    }

    fn narration(&self) -> Narration {
        let limit = &self.problem.max_coefficient;
        let Some(event) = self.events.last() else {
            let key =
                if self.problem.is_blunted { "relation-intro-decimals" } else { "relation-intro" };
            return narrate!(key, limit = limit, digits = self.engine.digits());
        };
        let coefficients = self.candidate().unwrap_or_default();
        let candidate = vector(coefficients).toned(self.candidate_tone());
        let size = |residual: &Residual| chart::size(*residual).toned(RESIDUAL);
        match event {
            Event::Iterate { row, swaps, residual, bound, .. } => {
                let residual = size(residual);
                let what = match row {
                    Some(row) => say!(
                        "relation-exchange",
                        upper = row + 1,
                        lower = row + 2,
                        candidate = candidate,
                        residual = residual
                    ),
                    None => say!(
                        "relation-magnify",
                        swaps = swaps,
                        candidate = candidate,
                        residual = residual
                    ),
                };
                let key = if *bound > 1.into() {
                    "relation-why-bound"
                } else {
                    match row {
                        Some(_) => "relation-why-exchange",
                        None => "relation-why-magnify",
                    }
                };
                Narration { what, why: say!(key, bound = bound.toned(BOUND)) }
            }
            Event::Refute { residual, digits, .. } => {
                narrate!(
                    "relation-refute",
                    candidate = candidate,
                    residual = size(residual),
                    digits = digits
                )
            }
            Event::Doubt { .. } => narrate!("relation-doubt", candidate = candidate),
            Event::Found { evidence, digits, .. } => {
                let key = match evidence {
                    Evidence::Exact => "relation-found-exact",
                    Evidence::MoreDigits => "relation-found-digits",
                    Evidence::TypedDigits => "relation-found-typed",
                };
                narrate!(
                    key,
                    equation = formula!("{} = 0", self.problem.sum(coefficients)).toned(Tone::Good),
                    digits = digits
                )
            }
            Event::NotFound { bound, excluded, out_of_digits, larger } => {
                let key = match (larger, out_of_digits) {
                    (Some(_), _) => "relation-larger",
                    (None, true) if self.problem.is_blunted => "relation-short-decimals",
                    (None, true) => "relation-out-of-digits",
                    (None, false) => "relation-none",
                };
                let outcome = if excluded.is_zero() {
                    "relation-nothing-excluded"
                } else {
                    "relation-excluded"
                };
                narrate!(
                    key,
                    bound = bound.toned(BOUND),
                    excluded = excluded,
                    outcome = say!(outcome, excluded = excluded),
                    candidate = candidate,
                    limit = limit,
                    count = self.problem.values.len()
                )
            }
        }
    }

    fn picture(&self) -> Picture {
        let count = self.problem.values.len();
        let below = if self.events.count() == 0 { self.legend() } else { self.candidates() };
        self.trace.picture(self.problem.goal()).above(below, (count as u16 + 1).min(8))
    }

    fn code(&self) -> Code {
        let key = if self.problem.method == Method::Pslq {
            "relation-code-pslq"
        } else {
            "relation-code-lll"
        };
        let line = self.events.last().map(|event| match event {
            Event::Iterate { .. } => 2,
            Event::Refute { .. } | Event::Doubt { .. } => 4,
            Event::Found { .. } => 5,
            Event::NotFound { .. } => 6,
        });
        Code::new(say!(key), line)
    }

    fn columns(&self) -> Vec<Column> {
        let [residual, bound, candidate] =
            ["relation-residual", "relation-bound", "relation-candidate"].map(|key| say!(key));
        vec![
            Column::right(""),
            Column::right(residual),
            Column::right(bound),
            Column::left(candidate).aside(),
        ]
    }

    fn row_count(&self) -> usize {
        self.events.count()
    }

    fn row(&self, index: usize) -> Option<Row> {
        let note = |key, coefficients: &[BigInt], tone| {
            Row::Note(say!(key, candidate = vector(coefficients)).toned(tone))
        };
        Some(match self.events.get(index)? {
            Event::Iterate { iteration, candidate, residual, bound, .. } => Row::Cells(vec![
                iteration.toned(Tone::Faint),
                chart::size(*residual).toned(RESIDUAL),
                entry(bound).toned(BOUND),
                vector(candidate),
            ]),
            Event::Refute { coefficients, .. } => {
                note("relation-row-refuted", coefficients, Tone::Bad)
            }
            Event::Doubt { coefficients } => note("relation-row-doubtful", coefficients, Tone::Bad),
            Event::Found { coefficients, .. } => {
                note("relation-row-found", coefficients, Tone::Good)
            }
            Event::NotFound { excluded, .. } => {
                Row::Note(say!("relation-row-none", excluded = excluded))
            }
        })
    }

    fn answer(&self) -> Answer {
        problem::answer(self.events.last())
    }

    fn beat(&self) -> Beat {
        match self.events.last() {
            Some(Event::Refute { .. } | Event::Doubt { .. }) => Beat::Halt,
            Some(Event::Iterate { .. }) if !self.is_news => Beat::Step,
            _ => Beat::Round,
        }
    }

    fn question(&self) -> Option<Question> {
        match self.events.last()? {
            Event::Iterate { candidate, .. } if self.is_news => {
                questions::completion(&self.problem, candidate)
            }
            event => questions::verdict(event),
        }
    }

    fn headline(&self) -> Option<Text> {
        Some(vector(self.candidate()?).toned(self.candidate_tone()))
    }
}
