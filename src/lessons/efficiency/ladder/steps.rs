//! One rung at work. Each i, or each segment, has a row that counts its strikes by kind.

use std::collections::TryReserveError;

use super::state::{I_TONE, K_TONE, RungLesson};
use super::tally::{Kind, Round, Tally};
use super::{parent, picture, program, questions, why, with_warning, words};
use crate::engine::ladder::{Event, Ladder, Rung, listing};
use crate::lessons::parts::rungs::title;
use crate::lessons::parts::sieve;
use crate::lessons::prelude::*;
use crate::math::primes;
use crate::walkthrough::Inspection;

/// The first few rounds show whether the idea is understood.
const ASKED_ROUNDS: usize = 5;

pub fn start(rung: Rung, last: u32) -> Result<Walkthrough, TryReserveError> {
    let lesson = RungLesson {
        rung,
        last: last.into(),
        event: None,
        tally: Tally::default(),
        round: Round { from: 0, to: 0, tally: Tally::default() },
        rounds: 0,
        adds_row: false,
        is_k_loop_over: false,
        has_halted: false,
        false_primes: 0,
    };
    Ok(Walkthrough::new(lesson, Ladder::new(rung, last)?.noting_repeats()?))
}

impl RungLesson {
    fn count(&self) -> u64 {
        self.last.saturating_sub(1) - self.tally.of(Kind::Useful)
    }

    /// The values of i, or the numbers, that the round of this event covers.
    fn span_of(&self, event: Event) -> Option<(u64, u64)> {
        match event {
            Event::Finish { .. } => None,
            Event::Segment { from, to } => Some((from, to)),
            Event::Strike { .. } if self.rung == Rung::Segmented => None,
            Event::Overshoot { i, k: 2, .. } => Some((i, self.last)),
            Event::Strike { i, .. }
            | Event::Overshoot { i, .. }
            | Event::SkipI { i }
            | Event::SkipK { i, .. } => Some((i, i)),
        }
    }

    fn is_first_strike_of_round(&self) -> bool {
        matches!(self.event, Some(Event::Strike { .. })) && self.round.tally.total() == 1
    }

    fn beat(&self, event: Event) -> Beat {
        let is_first_repeat = matches!(event, Event::Strike { repeated: true, .. })
            && self.tally.of(Kind::Repeated) == 1;
        if self.is_first_escape() {
            Beat::Halt
        } else if !matches!(event, Event::Strike { .. } | Event::SkipK { .. }) {
            Beat::Round
        } else if self.rung == Rung::Segmented {
            Beat::Minor
        } else if self.is_k_loop_over {
            Beat::Round
        } else if is_first_repeat || self.is_first_strike_of_round() {
            Beat::Step
        } else {
            Beat::Minor
        }
    }

    fn kinds(&self) -> &'static [Kind] {
        if self.rung == Rung::Naive { &Kind::ALL } else { &Kind::ALL[..2] }
    }

    fn row(&self) -> Row {
        let Round { from, to, tally } = self.round;
        let label = if self.rung == Rung::Segmented {
            formula!("≤ {}", to)
        } else if from < to {
            formula!("≥ {}", from).toned(I_TONE)
        } else {
            from.toned(I_TONE)
        };
        let count = |&kind: &Kind| match (tally.total(), tally.of(kind)) {
            (0, _) => Text::symbols("–").toned(Tone::Faint),
            (_, 0) => 0.toned(Tone::Faint),
            (_, count) => count.toned(kind.tone()),
        };
        Row::Cells([label].into_iter().chain(self.kinds().iter().map(count)).collect())
    }

    fn headline(&self, event: Event) -> Text {
        match event {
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
        }
    }
}

impl Explain for RungLesson {
    type Engine = Ladder;

    const PROGRAM: Option<&'static str> =
        Some(include_str!("../../../../assets/programs/ladder.toml"));

    fn opening(&self, engine: &Ladder) -> Opening {
        let first = if self.rung == Rung::Segmented { "i·k" } else { "i" };
        let mut columns = vec![
            Column::right(Text::symbols(first)),
            Column::right(say!("ladder-column-useful")),
            Column::right(say!("ladder-column-repeated")),
        ];
        columns.extend(
            (self.rung == Rung::Naive).then(|| Column::right(say!("ladder-column-beyond")).aside()),
        );
        let mut changed_lines = listing(self.rung);
        let known = listing(parent(self.rung));
        changed_lines.retain(|line| !known.contains(line));
        let task = formula!("n = {}", self.last);
        let picture = picture::of(self, engine);
        Opening {
            numbers: vec![self.last.into()],
            changed_lines,
            ..Opening::new(task, words::introduction(self), picture, columns)
        }
    }

    fn follow(&mut self, event: &Event, engine: &Ladder) -> Beat {
        let new_round = self.span_of(*event).filter(|&(from, _)| from != self.round.from);
        if let Some((from, to)) = new_round {
            self.round = Round { from, to, tally: Tally::default() };
            self.rounds += 1;
        }
        if let Some((kind, times)) = Kind::of(*event) {
            self.tally.add(kind, times);
            self.round.tally.add(kind, times);
        }
        if let (Event::Finish { count }, Rung::Flawed) = (event, self.rung) {
            self.false_primes = count - primes::up_to(self.last).len() as u64;
        }
        self.adds_row = new_round.is_some();
        self.is_k_loop_over = engine.is_round_over();
        self.event = Some(*event);
        self.has_halted |= self.is_first_escape();
        self.beat(*event)
    }

    fn is_passing(&self, _: &Event) -> bool {
        !self.adds_row && !self.is_k_loop_over
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        let step = Step::new(words::narration(self, *event)).headline(self.headline(*event));
        if self.is_finished() {
            return step.tip(match Rung::ALL.get(self.rung as usize + 1) {
                Some(&next) => say!("ladder-tip-next", rung = title(next)),
                None => say!("ladder-tip-race"),
            });
        }
        let step = if self.adds_row { step.row(self.row()) } else { step.amending(self.row()) };
        match self.factors() {
            Some(_) if self.is_first_escape() => step.asks(questions::escape),
            Some((i, k)) => step.asks_if(
                self.is_first_strike_of_round() && self.rounds <= ASKED_ROUNDS,
                move || questions::first_strike(self, i, k),
            ),
            None => step,
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        picture::of(self, now.engine)
    }

    fn answer(&self, now: &Moment<Self>) -> Answer {
        let left = || (2..=self.last).filter(|&number| now.engine.stands(number)).collect();
        let answer = sieve::answer(self.last, self.count(), self.tally.total(), left);
        with_warning(answer, self.rung, self.last, self.count())
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(self.rung, self.last)
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        Written::of(value).in_tone(match name {
            "i" => I_TONE,
            "k" => K_TONE,
            _ => Tone::Plain,
        })
    }

    fn cost(&self) -> Option<Cost> {
        let strikes = self.tally.total();
        Some(Cost { amount: strikes.into(), label: say!("cost-strikes", count = strikes) })
    }

    fn inspect(&self, number: u64, engine: &Ladder) -> Option<Inspection> {
        Some(Inspection { narration: words::about_number(self, engine, number), leads_to: None })
    }

    fn program_values(&self, dialect: Dialect) -> Result<ProgramValues, Refusal> {
        program::values(self.rung, self.last, dialect)
    }
}
