//! Small multipliers by lattice reduction, and the search for the shortest.

use std::sync::Arc;

use num_traits::{Signed, Zero};

use super::problem::{self, Problem, norm};
use crate::engine::multipliers::{Event, Method, Multipliers};
use crate::lessons::parts::matrices::{
    combination, entry, indexed, is_tie, matrix, row_operation, vector,
};
use crate::lessons::prelude::*;
use crate::scene::picture::{Bar, Bars};

/// The row that changes, and the one that is taken from it.
const CHANGED: Tone = Tone::Series(0);
const USED: Tone = Tone::Series(1);

#[derive(Clone)]
pub struct Shrinking {
    engine: Multipliers,
    method: Method,
    problem: Problem,
    /// What the chain makes of the same numbers, to compare with at the end.
    chained: Arc<[BigInt]>,
    events: Recent<Event>,
    /// The multipliers that the search has had, the best last.
    records: Vec<Arc<[BigInt]>>,
}

fn name(row: usize, tone: Tone) -> Text {
    indexed("b", row).toned(tone)
}

impl Shrinking {
    pub fn new(engine: Multipliers, problem: Problem, method: Method) -> Self {
        let chain = Multipliers::new(problem.numbers.to_vec(), Method::Chain);
        let chained = chain.map(|chain| chain.finish().1).unwrap_or_default().into();
        Self { engine, method, problem, chained, events: Recent::default(), records: Vec::new() }
    }

    fn current(&self) -> Option<&Event> {
        self.events.last().filter(|_| self.problem.solution.is_none())
    }

    /// The multipliers that would be the answer if the work stopped here.
    fn best(&self) -> &[BigInt] {
        match (self.problem.solution.as_deref(), self.records.last()) {
            (Some((_, coefficients)), _) => coefficients,
            (_, Some(record)) => record,
            _ => self.engine.rows().last().map_or(&[], Vec::as_slice),
        }
    }

    /// Where the changed row and the used row stand after this step.
    fn rows_at_work(&self) -> Option<(usize, usize)> {
        match *self.current()? {
            Event::Reduce { row, by, .. } => Some((row, by)),
            Event::Swap { row, .. } => Some((row - 1, row)),
            _ => None,
        }
    }

    fn tone(&self, row: usize) -> Tone {
        match self.rows_at_work() {
            Some((changed, _)) if changed == row => CHANGED,
            Some((_, used)) if used == row => USED,
            _ => Tone::Plain,
        }
    }

    /// The numbers stand over the columns that multiply them, and each row's value beside it.
    fn matrix(&self) -> Picture {
        let line = |label: Text, entries: &[BigInt], value: Text, tone| {
            let entries = entries.iter().map(entry);
            let cells = [label]
                .into_iter()
                .chain(entries)
                .chain([Text::symbols("│").toned(Tone::Faint), value]);
            cells.map(|cell| cell.toned(tone)).collect()
        };
        let header =
            line(Text::default(), &self.problem.numbers, say!("multipliers-value"), Tone::Faint);
        let rows = self.engine.rows().iter().zip(self.engine.values()).enumerate();
        let rows = rows.map(|(row, (entries, value))| {
            line(indexed("b", row), entries, entry(value), self.tone(row))
        });
        matrix(
            [header].into_iter().chain(rows).collect(),
            self.rows_at_work().map(|(changed, _)| changed + 1),
        )
    }

    fn values(&self) -> Bars {
        let bar = |(row, value)| {
            let bar =
                Bar::new(indexed("b", row), problem::size(value), entry(value), self.tone(row));
            match self.current() {
                Some(Event::Reduce { row: changed, divisor, times, .. }) if *changed == row => {
                    Bar { length_before: problem::size(&(value + times * divisor)), ..bar }
                }
                _ => bar,
            }
        };
        let full_length = self.problem.numbers.iter().map(problem::size).fold(0.0, f64::max);
        Bars {
            bars: self.engine.values().iter().enumerate().map(bar).collect(),
            full_length,
            ..Bars::default()
        }
    }

    fn records(&self) -> Bars {
        let first = self.records.first().map(|record| norm(record)).unwrap_or_default();
        let bar = |(index, record): (usize, &Arc<[BigInt]>)| {
            let label =
                if index == 0 { "LLL".text() } else { say!("multipliers-find", number = index) };
            let tone = if index + 1 == self.records.len() { Tone::Focus } else { Tone::Faint };
            Bar::new(label, ratio(&norm(record), &first), entry(&norm(record)), tone)
        };
        Bars { bars: self.records.iter().enumerate().map(bar).collect(), ..Bars::default() }
    }

    fn comparison(&self) -> Picture {
        let full_length =
            self.chained.iter().chain(self.best()).map(problem::size).fold(0.0, f64::max);
        let panel = |coefficients, tone, key| {
            let bars = Bars { full_length, ..problem::chart(coefficients, tone) };
            Picture::Bars(bars).captioned(say!(key), 1)
        };
        Picture::Beside(vec![
            panel(self.best(), Tone::Focus, "multipliers-sizes"),
            panel(&self.chained, Tone::Faint, "multipliers-chained"),
        ])
    }
}

impl Fold for Shrinking {
    type Event = Event;

    fn advance(&mut self) -> Option<Event> {
        let event = self.engine.next()?;
        if let Event::Search { coefficients, .. } | Event::Better { coefficients, .. } = &event {
            self.records.push(coefficients[..].into());
        }
        match event.clone() {
            Event::Gcd { gcd, coefficients } => {
                self.problem.solution = Some(Arc::new((gcd, coefficients)))
            }
            step => self.events.push(step),
        }
        Some(event)
    }
}

impl Describe for Shrinking {
    fn task(&self) -> Text {
        self.problem.task()
    }

    fn narration(&self) -> Narration {
        match self.current() {
            Some(Event::Reduce { row, by, divisor, times, vector: entries, value }) => {
                let key = match (divisor.is_zero(), value.is_zero()) {
                    (true, _) => "multipliers-shorten",
                    (false, true) => "multipliers-divide-exact",
                    (false, false) => "multipliers-divide",
                };
                narrate!(
                    key,
                    operation = row_operation(&name(*row, CHANGED), times, &name(*by, USED)),
                    row = name(*row, CHANGED),
                    by = name(*by, USED),
                    before = (value + times * divisor).toned(CHANGED),
                    divisor = divisor.toned(USED),
                    value = value.toned(CHANGED),
                    norm = norm(entries)
                )
            }
            Some(Event::Swap { row, by_value }) => {
                let key =
                    if *by_value { "multipliers-swap-values" } else { "multipliers-swap-lengths" };
                narrate!(
                    key,
                    upper = indexed("b", row - 1),
                    lower = indexed("b", *row),
                    value = self.engine.values()[row - 1].toned(CHANGED)
                )
            }
            Some(Event::Search { norm, .. }) => {
                narrate!("multipliers-search", norm = norm.toned(Tone::Focus))
            }
            Some(Event::Better { added, norm, .. }) => {
                let sum = combination(added.iter().zip((0..).map(|row| indexed("b", row))));
                narrate!("multipliers-better", sum = sum, norm = norm.toned(Tone::Focus))
            }
            Some(Event::Exhausted { tried }) => {
                narrate!(
                    "multipliers-exhausted",
                    tried = tried,
                    norm = norm(self.best()).toned(Tone::Focus)
                )
            }
            _ => self
                .problem
                .conclusion()
                .unwrap_or_else(|| self.problem.introduction("multipliers-idea-lll")),
        }
    }

    fn picture(&self) -> Picture {
        if self.problem.solution.is_some() {
            return self.comparison();
        }
        let (bars, caption) = match self.records.is_empty() {
            true => (self.values(), "multipliers-values"),
            false => (self.records(), "multipliers-records"),
        };
        Picture::Beside(vec![
            self.matrix().captioned(say!("multipliers-matrix"), 3),
            Picture::Bars(bars).captioned(say!(caption), 2),
        ])
    }

    fn code(&self) -> Code {
        let (ending, last_line) = match self.method {
            Method::Shortest => ("multipliers-code-shortest", 7),
            _ => ("multipliers-code-end", 6),
        };
        let line = self.current().map(|event| match event {
            Event::Reduce { divisor, .. } => {
                if divisor.is_zero() {
                    4
                } else {
                    2
                }
            }
            Event::Swap { by_value, .. } => {
                if *by_value {
                    3
                } else {
                    5
                }
            }
            _ => 6,
        });
        let source = formula!("{}\n{}", say!("multipliers-code-lll"), say!(ending));
        Code::new(source, line.or(self.problem.solution.as_ref().map(|_| last_line)))
    }

    fn columns(&self) -> Vec<Column> {
        vec![Column::left(""), Column::left(""), Column::left("").aside()]
    }

    fn row_count(&self) -> usize {
        self.events.count()
    }

    fn row(&self, index: usize) -> Option<Row> {
        Some(Row::Cells(match self.events.get(index)? {
            Event::Reduce { row, by, times, vector: entries, value, .. } => vec![
                row_operation(&name(*row, CHANGED), times, &name(*by, USED)),
                say!("multipliers-makes", value = value.toned(CHANGED)),
                vector(entries),
            ],
            Event::Swap { row, .. } => {
                vec![formula!("{} ↔ {}", indexed("b", row - 1), indexed("b", *row))]
            }
            Event::Search { coefficients, norm } | Event::Better { coefficients, norm, .. } => {
                let line =
                    formula!("x = {}   |x|² = {}", vector(coefficients), norm.toned(Tone::Focus));
                return Some(Row::Note(line));
            }
            _ => return Some(Row::Note(say!("multipliers-none-shorter"))),
        }))
    }

    fn answer(&self) -> Answer {
        self.problem.answer()
    }

    fn beat(&self) -> Beat {
        match self.current() {
            Some(Event::Swap { .. }) => Beat::Minor,
            Some(Event::Reduce { divisor, value, .. }) if divisor.is_zero() || !value.is_zero() => {
                Beat::Step
            }
            Some(Event::Search { .. }) => Beat::Halt,
            _ => Beat::Round,
        }
    }

    fn question(&self) -> Option<Question> {
        let Event::Reduce { divisor, times, value, .. } = self.current()? else { return None };
        if is_tie(value, divisor) {
            return None;
        }
        let before = value + times * divisor;
        let wording = ask!("multipliers-ask-divide", before = before, divisor = divisor);
        let line = formula!("{} = {} · {} + {}", before, blank(), signed(divisor), blank());
        let further = value.signum() * divisor.signum();
        let question = Question::numbers(wording, line, [times, value])
            .slip([times + &further, value - &further * divisor], say!("multipliers-slip-farther"))
            .slip([times.clone(), -value], say!("multipliers-slip-sign"));
        Some(question)
    }

    fn headline(&self) -> Option<Text> {
        let values =
            self.engine.values().iter().enumerate().map(|(row, value)| value.toned(self.tone(row)));
        self.problem.identity().or_else(|| match self.records.last() {
            Some(record) => Some(vector(record).toned(Tone::Focus)),
            None => Some(Text::list(values)),
        })
    }

    fn cost(&self) -> Option<Cost> {
        Some(problem::cost(self.best()))
    }

    fn numbers(&self) -> Vec<BigInt> {
        self.problem.numbers.to_vec()
    }
}
