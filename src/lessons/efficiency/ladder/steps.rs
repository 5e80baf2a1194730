//! The state of one rung at work, which counts its strikes by kind.

use std::collections::TryReserveError;

use super::{FIRST_ESCAPE, code, picture, with_warning, words};
use crate::engine::ladder::{Event, Ladder, Rung};
use crate::lessons::parts::sieve;
use crate::lessons::prelude::*;
use crate::math::ladder::List;
use crate::math::primes;
use crate::walkthrough::Inspection;

pub const I_TONE: Tone = Tone::Series(0);
pub const K_TONE: Tone = Tone::Series(1);

/// What a strike achieved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Useful,
    Repeated,
    Beyond,
}

impl Kind {
    pub const ALL: [Self; 3] = [Self::Useful, Self::Repeated, Self::Beyond];

    /// The kind of an event's strikes, and how many they are.
    pub fn of(event: Event) -> Option<(Self, u64)> {
        match event {
            Event::Strike { repeated: false, .. } => Some((Self::Useful, 1)),
            Event::Strike { repeated: true, .. } => Some((Self::Repeated, 1)),
            Event::Overshoot { times, .. } => Some((Self::Beyond, times)),
            _ => None,
        }
    }

    pub fn key(self) -> &'static str {
        ["ladder-useful", "ladder-repeated", "ladder-beyond"][self as usize]
    }

    pub fn tone(self) -> Tone {
        [Tone::Good, Tone::Series(4), Tone::Series(2)][self as usize]
    }
}

/// Strikes, by [`Kind`].
#[derive(Clone, Copy, Debug, Default)]
pub struct Tally([u64; 3]);

impl Tally {
    pub fn of(self, kind: Kind) -> u64 {
        self.0[kind as usize]
    }

    pub fn total(self) -> u64 {
        self.0.iter().sum()
    }
}

/// The work of one i, or of one segment.
#[derive(Clone, Copy)]
pub struct Round {
    pub from: u64,
    pub to: u64,
    pub tally: Tally,
}

#[derive(Clone)]
pub struct Climbing {
    pub engine: Ladder,
    pub rung: Rung,
    pub last: u64,
    pub event: Option<Event>,
    pub tally: Tally,
    /// The numbers that were not struck twice.
    pub spared: List,
    /// Kept apart from the earlier rounds, since it changes with each of millions of steps.
    pub round: Option<Round>,
    earlier: Recent<Round>,
    pub has_halted: bool,
    /// Counted at the end.
    pub false_primes: u64,
}

impl Climbing {
    pub fn new(rung: Rung, last: u32) -> Result<Self, TryReserveError> {
        Ok(Self {
            engine: Ladder::new(rung, last)?,
            rung,
            last: last.into(),
            event: None,
            tally: Tally::default(),
            spared: List::full(u64::from(last) + 1)?,
            round: None,
            earlier: Recent::default(),
            has_halted: false,
            false_primes: 0,
        })
    }

    /// The i and the k of this step.
    pub fn factors(&self) -> Option<(u64, u64)> {
        match self.event? {
            Event::Strike { i, k, .. }
            | Event::Overshoot { i, k, .. }
            | Event::SkipK { i, k, .. } => Some((i, k)),
            _ => None,
        }
    }

    pub fn is_first_escape(&self) -> bool {
        matches!(self.event, Some(Event::SkipK { i, k, escapes: true }) if i * k == FIRST_ESCAPE)
    }

    pub fn is_finished(&self) -> bool {
        matches!(self.event, Some(Event::Finish { .. }))
    }

    fn enter_round(&mut self, from: u64, to: u64) {
        if self.round.is_none_or(|round| round.from != from)
            && let Some(ended) = self.round.replace(Round { from, to, tally: Tally::default() })
        {
            self.earlier.push(ended);
        }
    }

    fn count(&self) -> u64 {
        self.last.saturating_sub(1) - self.tally.of(Kind::Useful)
    }
}

impl Fold for Climbing {
    type Event = Event;

    fn advance(&mut self) -> Option<Event> {
        let event = self.engine.next()?;
        match event {
            Event::Finish { count } if self.rung == Rung::Flawed => {
                self.false_primes = count - primes::up_to(self.last).len() as u64;
            }
            Event::Finish { .. } => {}
            Event::Segment { from, to } => self.enter_round(from, to),
            _ if self.rung == Rung::Segmented => {}
            Event::Overshoot { i, k: 2, .. } => self.enter_round(i, self.last),
            Event::Strike { i, .. }
            | Event::Overshoot { i, .. }
            | Event::SkipI { i }
            | Event::SkipK { i, .. } => self.enter_round(i, i),
        }
        if let Event::Strike { number, repeated: true, .. } = event {
            self.spared.strike(number);
        }
        if let (Some((kind, times)), Some(round)) = (Kind::of(event), &mut self.round) {
            self.tally.0[kind as usize] += times;
            round.tally.0[kind as usize] += times;
        }
        self.event = Some(event);
        self.has_halted |= self.is_first_escape();
        self.event
    }
}

impl Describe for Climbing {
    fn task(&self) -> Text {
        formula!("n = {}", self.last)
    }

    fn narration(&self) -> Narration {
        words::narration(self)
    }

    fn picture(&self) -> Picture {
        picture::of(self)
    }

    fn code(&self) -> Code {
        code::of(self.rung, self.event)
    }

    fn columns(&self) -> Vec<Column> {
        let first = if self.rung == Rung::Segmented { "i·k" } else { "i" };
        let [useful, repeated, beyond] =
            Kind::ALL.map(|kind| Column::right(say!(format!("{}.short", kind.key()))));
        let beyond = (self.rung == Rung::Naive).then(|| beyond.aside());
        [Column::right(Text::symbols(first)), useful, repeated].into_iter().chain(beyond).collect()
    }

    fn row_count(&self) -> usize {
        self.earlier.count() + usize::from(self.round.is_some())
    }

    fn row(&self, index: usize) -> Option<Row> {
        let current = self.round.as_ref().filter(|_| index == self.earlier.count());
        let &Round { from, to, tally } = current.or(self.earlier.get(index))?;
        let label = match self.rung {
            Rung::Segmented => formula!("≤ {}", to),
            _ if from < to => formula!("≥ {}", from).toned(I_TONE),
            _ => from.toned(I_TONE),
        };
        let kinds = if self.rung == Rung::Naive { &Kind::ALL[..] } else { &Kind::ALL[..2] };
        let counts = kinds.iter().map(|&kind| match tally.of(kind) {
            _ if tally.total() == 0 => Text::symbols("–").toned(Tone::Faint),
            0 => 0.toned(Tone::Faint),
            count => count.toned(kind.tone()),
        });
        Some(Row::Cells([label].into_iter().chain(counts).collect()))
    }

    fn answer(&self) -> Answer {
        let left = || (2..=self.last).filter(|&number| self.engine.stands(number)).collect();
        let answer = sieve::answer(self.last, self.count(), self.tally.total(), left);
        with_warning(answer, self.rung, self.last, self.count())
    }

    fn beat(&self) -> Beat {
        match self.event {
            _ if self.is_first_escape() => Beat::Halt,
            Some(Event::Strike { .. }) if self.rung == Rung::Segmented => Beat::Minor,
            Some(Event::Strike { .. } | Event::SkipK { .. }) if self.engine.is_round_over() => {
                Beat::Round
            }
            Some(Event::Strike { repeated: true, .. }) if self.tally.of(Kind::Repeated) == 1 => {
                Beat::Step
            }
            Some(Event::Strike { .. }) if words::opens_round(self) => Beat::Step,
            Some(Event::Strike { .. } | Event::SkipK { .. }) => Beat::Minor,
            _ => Beat::Round,
        }
    }

    fn question(&self) -> Option<Question> {
        words::question(self)
    }

    fn headline(&self) -> Option<Text> {
        Some(match self.event? {
            Event::Strike { i, k, .. } => words::product(i, k),
            Event::Overshoot { i, k, .. } => formula!("{} > {}", words::product(i, k), self.last),
            Event::SkipI { i } => formula!("i ≠ {}", i.toned(I_TONE)),
            Event::SkipK { i, k, escapes: true } => formula!("{} !", words::product(i, k)),
            Event::SkipK { k, .. } => formula!("k ≠ {}", k.toned(K_TONE)),
            Event::Segment { from, to } => formula!("{} … {}", from, to),
            Event::Finish { count } => formula!(
                "{} − {} = {}",
                self.last.saturating_sub(1),
                self.tally.of(Kind::Useful),
                count.toned(if self.false_primes > 0 { Tone::Bad } else { Tone::Good })
            ),
        })
    }

    fn cost(&self) -> Option<Cost> {
        let strikes = self.tally.total();
        Some(Cost { amount: strikes.into(), label: say!("cost-strikes", count = strikes) })
    }

    fn numbers(&self) -> Vec<BigInt> {
        vec![self.last.into()]
    }

    fn inspect(&self, number: u64) -> Option<Inspection> {
        Some(Inspection { narration: words::about_number(self, number), leads_to: None })
    }
}
