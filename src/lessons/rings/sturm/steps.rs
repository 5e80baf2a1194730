//! A place in Sturm's work: the chain so far, the sign table, and the answer.

use std::sync::Arc;

use super::{graph, narration};
use crate::engine::sturm::Event;
use crate::lessons::prelude::*;
use crate::lessons::rings::limits;
use crate::lessons::rings::notation::{Notation, cells};
use crate::math::Euclidean;
use crate::math::rings::Scaled;
use crate::scene::picture::Board;
use crate::walkthrough::numbers::lowered;

/// The signs of a longer chain share one column.
const MOST_SIGN_COLUMNS: usize = 10;

#[derive(Clone)]
pub struct Counting {
    work: Arc<Work>,
    done: usize,
}

struct Work {
    polynomial: Scaled,
    ends: [Option<BigRational>; 2],
    chain: Vec<Scaled>,
    events: Vec<Event>,
    /// The events that have a row in the working.
    rows: Vec<usize>,
}

pub fn name(place: usize) -> Text {
    (Text::symbols("p") + lowered(place)).toned(Tone::Series(place))
}

pub fn sign(sign: i8) -> Text {
    Text::symbols(["−", "0", "+"][(sign.signum() + 1) as usize])
}

pub fn interval(from: &BigRational, to: &BigRational) -> Text {
    if from == to { from.text() } else { formula!("[{}]", Text::list([from, to])) }
}

impl Counting {
    pub fn new(
        polynomial: Scaled,
        ends: [Option<BigRational>; 2],
        chain: Vec<Scaled>,
        events: Vec<Event>,
    ) -> Self {
        let has_row = |&index: &usize| match &events[index] {
            Event::Divide { remainder, .. } => !remainder.vanishes(),
            Event::Bound { .. } | Event::Bisect { .. } => false,
            _ => true,
        };
        let rows = (0..events.len()).filter(has_row).collect();
        Self { work: Arc::new(Work { polynomial, ends, chain, events, rows }), done: 0 }
    }

    fn past(&self) -> &[Event] {
        &self.work.events[..self.done]
    }

    /// The members found so far, without a repeated factor once that is divided out.
    fn members(&self) -> &[Scaled] {
        let reduced = self.past().iter().find_map(|event| match event {
            Event::Repeated { reduced, .. } => Some(&reduced[..]),
            _ => None,
        });
        reduced.unwrap_or(&self.work.chain[..self.work.chain.len().min(self.done + 1)])
    }

    /// The interval that is searched, and its number of roots.
    fn count(&self) -> Option<(&BigRational, &BigRational, usize)> {
        self.work.events.iter().find_map(|event| match event {
            Event::Count { from, to, count, .. } => Some((from, to, *count)),
            _ => None,
        })
    }

    fn isolated(&self) -> impl Iterator<Item = [&BigRational; 2]> {
        self.past().iter().filter_map(|event| match event {
            Event::Isolate { from, to } => Some([from, to]),
            _ => None,
        })
    }

    fn summary(&self) -> Text {
        let places = self.isolated().map(|[from, to]| interval(from, to).toned(Tone::Good));
        let count = self.count().map_or(0, |(.., count)| count).toned(Tone::Good);
        say!("sturm-answer", count = count, places = Text::join(places, "  "))
    }

    /// The chain, and beside it the signs at this step's point with a mark at each change.
    fn board(&self) -> Board {
        let signs = match self.past().last() {
            Some(Event::Signs { signs, .. }) => &signs[..],
            _ => &[],
        };
        let mut before = 0;
        let line = |(place, member): (usize, &Scaled)| {
            let mark = signs.get(place).map_or(Text::default(), |&now| {
                let changes = now * before < 0;
                before = if now == 0 { before } else { now };
                formula!(if changes { "▸ {}  " } else { "  {}  " }, sign(now))
                    .toned(if changes { Tone::Focus } else { Tone::Plain })
                    .bold()
            });
            cells([mark, name(place), formula!(" = ")], member.brief().toned(Tone::Series(place)))
        };
        let lines: Vec<Text> = self.members().iter().enumerate().map(line).collect();
        Board { focus: (if signs.is_empty() { lines.len() } else { 0 }, 0), lines }
    }
}

impl Fold for Counting {
    type Event = Event;

    fn advance(&mut self) -> Option<Event> {
        let event = self.work.events.get(self.done)?.clone();
        self.done += 1;
        Some(event)
    }
}

impl Describe for Counting {
    fn task(&self) -> Text {
        let equation = formula!("{} = 0", self.work.polynomial.ample());
        let letter = Text::symbols(self.work.polynomial.primitive().variable());
        match &self.work.ends {
            [None, None] => equation,
            [Some(from), None] => formula!("{},  {} ≥ {}", equation, letter, from),
            [None, Some(to)] => formula!("{},  {} ≤ {}", equation, letter, to),
            [Some(from), Some(to)] => formula!("{},  {} ≤ {} ≤ {}", equation, from, letter, to),
        }
    }

    fn narration(&self) -> Narration {
        let Some(event) = self.past().last() else {
            return narrate!(
                "sturm-intro",
                f = self.work.polynomial.brief().toned(Tone::Series(0))
            );
        };
        match event {
            Event::Isolate { .. } if self.done == self.work.events.len() => {
                narrate!("sturm-end", summary = self.summary())
            }
            _ => narration::narration(event, self.done),
        }
    }

    fn picture(&self) -> Picture {
        let chain = Picture::Board(self.board());
        let Some((from, to, _)) = self.count() else { return chain };
        let graph = graph::draw(&self.work.polynomial, [from, to], &self.work.events, self.done);
        Picture::Beside(vec![
            graph.captioned(say!("sturm-graph"), 5),
            chain.captioned(say!("sturm-chain"), 4),
        ])
    }

    fn code(&self) -> Code {
        let line = self.past().last().map(|event| match event {
            Event::Derive { .. } => 0,
            Event::Divide { .. } => 1,
            Event::Repeated { .. } => 2,
            Event::Signs { .. } => 3,
            Event::Bound { .. } | Event::Count { .. } => 4,
            Event::Bisect { .. } | Event::Isolate { .. } => 5,
        });
        Code::new(say!("sturm-code"), line)
    }

    fn columns(&self) -> Vec<Column> {
        let signs: Vec<Column> = match self.work.chain.len() {
            length @ ..=MOST_SIGN_COLUMNS => {
                (0..length).map(|place| Column::right(name(place))).collect()
            }
            length => vec![Column::left(formula!("{} … {}", name(0), name(length - 1)))],
        };
        let point = Column::right(Text::symbols(self.work.polynomial.primitive().variable()));
        [point].into_iter().chain(signs).chain([Column::right(Text::symbols("V"))]).collect()
    }

    fn row_count(&self) -> usize {
        self.work.rows.partition_point(|&index| index < self.done)
    }

    fn row(&self, index: usize) -> Option<Row> {
        let index = *self.work.rows.get(index)?;
        Some(Row::Note(match self.work.events.get(index)? {
            Event::Signs { at, signs, changes } => {
                let mut signs: Vec<Text> = signs.iter().copied().map(sign).collect();
                if signs.len() > MOST_SIGN_COLUMNS {
                    signs = vec![signs.into_iter().collect()];
                }
                return Some(Row::Cells(
                    [at.text()]
                        .into_iter()
                        .chain(signs)
                        .chain([changes.toned(Tone::Focus)])
                        .collect(),
                ));
            }
            Event::Derive { derivative, .. } => {
                formula!("{} = {}", name(1), derivative.ample())
            }
            Event::Divide { remainder, .. } => {
                formula!("{} = {}", name(index + 1), remainder.negated().ample())
            }
            Event::Repeated { factor, .. } => {
                say!("sturm-row-repeated", factor = factor.brief())
            }
            Event::Count { changes: [left, right], root_at_from, count, .. } => {
                formula!(if *root_at_from { "{} − {} + 1 = " } else { "{} − {} = " }, left, right)
                    + say!("sturm-roots", count = count).toned(Tone::Good)
            }
            Event::Isolate { from, to } => {
                say!("sturm-row-root", place = interval(from, to).toned(Tone::Good))
            }
            Event::Bound { .. } | Event::Bisect { .. } => return None,
        }))
    }

    fn answer(&self) -> Answer {
        let intervals: Vec<_> = self.isolated().map(|ends| ends.map(BigRational::clone)).collect();
        let work = Arc::clone(&self.work);
        Answer::new(self.summary())
            .with("count", &intervals.len())
            .with_later("chain", move || {
                limits::can_be_listed(&work.chain).then(|| work.chain.clone())
            })
            .with("intervals", &intervals)
    }

    fn beat(&self) -> Beat {
        if matches!(self.past().last(), Some(Event::Signs { .. })) {
            Beat::Step
        } else {
            Beat::Round
        }
    }

    fn question(&self) -> Option<Question> {
        narration::question(self.past().last()?, self.done)
    }

    fn headline(&self) -> Option<Text> {
        match self.past().last()? {
            Event::Signs { at, changes, .. } => {
                Some(formula!("V({}) = {}", at, changes.toned(Tone::Focus)))
            }
            Event::Bisect { from, to, .. } | Event::Isolate { from, to } => {
                Some(interval(from, to))
            }
            _ => None,
        }
    }
}
