//! The rounds of Lehmer's method: cut off, divide the short pairs, apply the matrix.

use std::sync::Arc;

use super::picture;
use crate::engine::lehmer::{Event, Lehmer};
use crate::lessons::parts::division;
use crate::lessons::parts::leading_digits::{self, HEAD, division, matrix_lines, pair_lines};
use crate::lessons::parts::long_pairs::{Pairs, Tally};
use crate::lessons::prelude::*;
use crate::math::Division;
use crate::math::big::{Matrix, digit_count};

#[derive(Clone)]
pub struct Rounds {
    pairs: Pairs<Lehmer>,
    /// The long numbers, now and before this step.
    pair: Arc<[BigInt; 2]>,
    before: Arc<[BigInt; 2]>,
    /// The length that this pair of numbers started with.
    full_digits: usize,
    round: Option<Round>,
    events: Recent<Event>,
    tally: Tally,
}

/// What the leading digits have told so far.
#[derive(Clone)]
struct Round {
    dropped: usize,
    quotients: Vec<BigInt>,
    matrix: [[BigInt; 2]; 2],
}

impl Rounds {
    pub fn new(pairs: Pairs<Lehmer>, first: [BigInt; 2]) -> Self {
        let full_digits = digit_count(&first[0]);
        let pair = Arc::new(first);
        let (events, tally) = Default::default();
        Self { pairs, before: pair.clone(), pair, full_digits, round: None, events, tally }
    }

    fn current(&self) -> Option<&Event> {
        self.events.last().filter(|_| self.pairs.problem.found().is_none())
    }

    /// Whether this step's division follows a round that found nothing.
    fn is_forced(&self) -> bool {
        let previous = self.events.count().checked_sub(2).and_then(|index| self.events.get(index));
        matches!(previous, Some(Event::Disagree { .. }))
    }

    fn board(&self) -> Picture {
        let mut lines = match self.current() {
            Some(Event::Apply { matrix, .. }) => {
                let before =
                    pair_lines(&self.before, 0, Tone::Plain).map(|line| line.toned(Tone::Faint));
                [&before[..], &matrix_lines("M", matrix)].concat()
            }
            _ => Vec::new(),
        };
        match &self.round {
            None => lines.extend(pair_lines(&self.pair, 0, Tone::Plain)),
            Some(Round { dropped, quotients, matrix }) => {
                lines.extend(pair_lines(&self.pair, *dropped, HEAD));
                lines.extend([
                    Text::default(),
                    formula!("q = {}", Text::list(quotients).toned(Tone::Focus)),
                ]);
                lines.extend(matrix_lines("M", matrix));
            }
        }
        Picture::statement(lines)
    }
}

/// A quotient, or `∞` where the divisor is zero.
fn quotient_text(quotient: &Option<BigInt>) -> Text {
    quotient.as_ref().map_or_else(|| Text::symbols("∞"), ToText::text).toned(Tone::Bad)
}

fn fractions(brackets: &[[BigInt; 2]; 2]) -> [Text; 2] {
    brackets.each_ref().map(|[x, y]| formula!("{}/{}", x, y).toned(HEAD))
}

impl Fold for Rounds {
    type Event = Event;

    fn advance(&mut self) -> Option<Event> {
        if let Some(pair) = self.pairs.go_on() {
            (self.full_digits, self.pair) = (digit_count(&pair[0]), Arc::new(pair));
        }
        let event = self.pairs.engine.next()?;
        self.before = self.pair.clone();
        match &event {
            Event::Lead { dropped, .. } => {
                self.round = Some(Round {
                    dropped: *dropped,
                    quotients: Vec::new(),
                    matrix: Matrix::IDENTITY.0,
                });
            }
            Event::Agree { quotient, matrix, .. } => {
                if let Some(round) = &mut self.round {
                    round.quotients.push(quotient.clone());
                    round.matrix = matrix.clone();
                }
            }
            Event::Disagree { .. } => {}
            Event::Apply { quotients, after, .. } => {
                (self.pair, self.round) = (Arc::new(after.clone()), None);
                self.tally.pass(quotients.len());
            }
            Event::Divide { divisor, remainder, .. } => {
                (self.pair, self.round) = (Arc::new([divisor.clone(), remainder.clone()]), None);
                self.tally.pass(1);
            }
            Event::Gcd { gcd } => {
                self.pairs.problem.record(Some(gcd));
                return Some(event);
            }
        }
        self.pairs.problem.record(None);
        self.events.push(event.clone());
        Some(event)
    }
}

impl Describe for Rounds {
    fn task(&self) -> Text {
        self.pairs.problem.task()
    }

    fn narration(&self) -> Narration {
        let problem = &self.pairs.problem;
        let found = self.round.as_ref().map_or(0, |round| round.quotients.len());
        match self.current() {
            Some(Event::Lead { heads: [x, y], dropped, .. }) => {
                let [high, low] = fractions(&[[x + 1, y.clone()], [x.clone(), y + 1]]);
                narrate!(
                    "lehmer-lead",
                    x = x.toned(HEAD),
                    y = y.toned(HEAD),
                    dropped = dropped,
                    low = low,
                    high = high
                )
            }
            Some(Event::Agree { brackets, quotient, .. }) => {
                let [one, other] = fractions(brackets);
                let key = if found == 1 { "lehmer-agree-first" } else { "lehmer-agree" };
                narrate!(key, one = one, other = other, q = quotient.toned(Tone::Focus))
            }
            Some(Event::Disagree { brackets, quotients }) => {
                let [one, other] = fractions(brackets);
                let [p, q] = quotients.each_ref().map(quotient_text);
                let key = if found == 0 { "lehmer-disagree-at-once" } else { "lehmer-disagree" };
                narrate!(key, one = one, other = other, p = p, q = q, count = found)
            }
            Some(Event::Apply { quotients, after: [a, b], .. }) => {
                narrate!("lehmer-apply", count = quotients.len(), a = a, b = b)
            }
            Some(Event::Divide { dividend, divisor, quotient, remainder }) => {
                let key =
                    if self.is_forced() { "lehmer-divide-long" } else { "lehmer-divide-short" };
                narrate!(key, division = division(dividend, quotient, divisor, remainder))
            }
            _ => self
                .tally
                .conclusion(problem)
                .unwrap_or_else(|| problem.introduction(say!("lehmer-idea"))),
        }
    }

    fn picture(&self) -> Picture {
        if let Some(paving) = self.pairs.problem.paving() {
            return paving;
        }
        let dropped = self.round.as_ref().map(|round| round.dropped);
        let beside = match self.current() {
            Some(Event::Agree { brackets, .. }) => picture::bracket(brackets, true),
            Some(Event::Disagree { brackets, .. }) => picture::bracket(brackets, false),
            _ => Picture::Lanes(picture::lengths(
                &self.pair,
                &self.before,
                dropped,
                self.full_digits,
            ))
            .captioned(say!("lehmer-lengths"), 1),
        };
        Picture::Beside(vec![self.board().captioned(say!("lehmer-numbers"), 1), beside])
    }

    fn code(&self) -> Code {
        let line = self.current().map(|event| match event {
            Event::Lead { .. } => 1,
            Event::Disagree { .. } => 2,
            Event::Agree { .. } => 3,
            Event::Apply { .. } => 4,
            _ => 5,
        });
        Code::new(say!("lehmer-code"), line.or(self.pairs.problem.found().map(|_| 6)))
    }

    fn columns(&self) -> Vec<Column> {
        vec![Column::right(""), Column::left(""), Column::right(""), Column::left("")]
    }

    fn row_count(&self) -> usize {
        self.events.count()
    }

    fn row(&self, index: usize) -> Option<Row> {
        let cells = |brackets, quotients: [Text; 2]| {
            let sides = fractions(brackets).into_iter().zip(quotients);
            Row::Cells(
                sides
                    .flat_map(|(fraction, quotient)| [fraction, formula!("→ {}", quotient)])
                    .collect(),
            )
        };
        Some(match self.events.get(index)? {
            Event::Lead { heads: [x, y], .. } => {
                Row::Note(formula!("x = {},  y = {}", x.toned(HEAD), y.toned(HEAD)))
            }
            Event::Agree { brackets, quotient, .. } => {
                cells(brackets, [quotient; 2].map(|q| q.toned(Tone::Focus)))
            }
            Event::Disagree { brackets, quotients } => {
                cells(brackets, quotients.each_ref().map(quotient_text))
            }
            Event::Apply { after, .. } => {
                Row::Note(formula!("M·({}) = ({})", Text::list(["a", "b"]), Text::list(after)))
            }
            Event::Divide { dividend, divisor, quotient, remainder } => {
                Row::Note(division(dividend, quotient, divisor, remainder))
            }
            Event::Gcd { .. } => return None,
        })
    }

    fn answer(&self) -> Answer {
        self.pairs.problem.answer()
    }

    fn beat(&self) -> Beat {
        if self.round.is_some() { Beat::Step } else { Beat::Round }
    }

    fn question(&self) -> Option<Question> {
        let (brackets, right) = match self.current() {
            Some(Event::Lead { heads, dropped, .. }) => {
                return leading_digits::question(heads, *dropped);
            }
            Some(Event::Agree { brackets, .. }) => (brackets, 1),
            Some(Event::Disagree { brackets, quotients: [Some(_), Some(_)] }) => (brackets, 2),
            Some(Event::Divide { dividend, divisor, quotient, remainder }) if !self.is_forced() => {
                let division =
                    Division { quotient: quotient.clone(), remainder: remainder.clone() };
                return Some(division::question(dividend, divisor, &division));
            }
            _ => return self.pairs.problem.question(None),
        };
        let [one, other] = fractions(brackets);
        let choices = vec![say!("lehmer-choice-certain"), say!("lehmer-choice-open")];
        let question =
            Question::choice(ask!("lehmer-ask-agree", one = one, other = other), choices, right)
                .slip([1], say!("lehmer-slip-certain"))
                .slip([2], say!("lehmer-slip-open"));
        Some(question)
    }

    fn headline(&self) -> Option<Text> {
        match self.current() {
            Some(Event::Lead { heads, .. }) => Some(Text::list(heads).toned(HEAD)),
            Some(Event::Agree { brackets, quotient, .. }) => {
                Some(formula!("{} → {}", fractions(brackets)[0], quotient.toned(Tone::Focus)))
            }
            Some(Event::Disagree { quotients, .. }) => {
                Some(Text::list(quotients.iter().map(quotient_text)))
            }
            Some(Event::Apply { after, .. }) => Some(Text::list(after)),
            _ => self.pairs.problem.statement(),
        }
    }

    fn cost(&self) -> Option<Cost> {
        Some(self.tally.cost())
    }

    fn numbers(&self) -> Vec<BigInt> {
        self.pairs.problem.numbers()
    }
}
