//! A contest, shown moment by moment.

use std::sync::Arc;

use serde::Serialize;
use serde_json::{Value, json};

use super::contest::{Contest, Runner, essence};
use super::entrant::Position;
use crate::engine::json::Field;
use crate::lessons::prelude::*;
use crate::math::log10;
use crate::scene::picture::{Bar, Bars};

/// More pictures in a row would each be too narrow to read.
const MOST_PICTURES: usize = 3;
/// Beyond this ratio the shortest bar of a linear chart would vanish.
const LINEAR_RATIO: u32 = 40;
const LONGEST_QUOTED_ANSWER: usize = 30;

#[derive(Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
pub enum Event {
    Advance { methods: Vec<Value> },
    Finish { agree: bool },
}

#[derive(Clone)]
pub struct Stepping {
    contest: Arc<Contest>,
    /// The working: a moment, and the runner whose line it shows.
    lines: Arc<[(usize, usize)]>,
    /// One past the last moment is the verdict.
    moment: usize,
}

impl Stepping {
    pub fn new(contest: Contest) -> Self {
        let lines = (0..contest.moments.len())
            .flat_map(|moment| (0..contest.runners.len()).map(move |runner| (moment, runner)))
            .filter(|&(moment, runner)| contest.runners[runner].moved_at(moment))
            .collect();
        Self { contest: Arc::new(contest), lines, moment: 0 }
    }

    fn runners(&self) -> impl Iterator<Item = &Runner> + Clone {
        self.contest.runners.iter()
    }

    fn is_over(&self) -> bool {
        self.moment == self.contest.moments.len()
    }

    fn finishing(&self) -> impl Iterator<Item = &Runner> + Clone {
        self.runners().filter(|runner| self.moment > 0 && runner.finish() == self.moment)
    }

    fn running(&self) -> impl Iterator<Item = &Runner> + Clone {
        self.runners().filter(|runner| runner.finish() > self.moment)
    }

    fn name(&self, runner: &Runner) -> Text {
        let place = self.runners().position(|other| other.method == runner.method);
        runner.name().toned(Tone::Series(place.unwrap_or(0)))
    }

    fn names<'a>(&self, runners: impl Iterator<Item = &'a Runner>) -> Text {
        Text::join(runners.map(|runner| self.name(runner)), ", ")
    }

    /// Whether the answer agrees, once the runner has finished.
    fn mark(runner: &Runner, moment: usize) -> Text {
        match runner.agrees {
            _ if moment == 0 || moment < runner.finish() => Text::default(),
            true => Text::symbols(" ✓").toned(Tone::Good),
            false => Text::symbols(" ≠").toned(Tone::Bad),
        }
    }

    fn bars(&self) -> Picture {
        let peaks = self.runners().map(|runner| &runner.peak);
        let (least, most) = (peaks.clone().min(), peaks.max().cloned().unwrap_or_default());
        let logarithmic = least.is_some_and(|least| most > (least + 1) * LINEAR_RATIO);
        let length =
            |amount: &BigInt| if logarithmic { log10(&(amount + 1)) } else { ratio(amount, &most) };
        let bar = |runner: &Runner| {
            let Cost { amount, label } = runner.at(self.moment, |now| now.cost());
            let (name, value) = (self.name(runner), label + Self::mark(runner, self.moment));
            let (tone, before) = (name.tone(), self.moment.saturating_sub(1));
            Bar {
                length_before: length(&runner.at(before, Position::amount)),
                hatched: !runner.agrees && self.moment >= runner.finish(),
                ..Bar::new(name, length(&amount), value, tone)
            }
        };
        Picture::Bars(Bars {
            bars: self.runners().map(bar).collect(),
            full_length: length(&most),
            caption: if logarithmic { say!("compare-logarithmic") } else { Text::default() },
        })
    }

    /// Where not all are shown, those that finished longest ago give up their places.
    fn pictures(&self) -> Picture {
        let mut shown: Vec<_> = self.runners().enumerate().collect();
        shown.sort_by_key(|(_, runner)| self.moment.saturating_sub(runner.finish()));
        shown.truncate(MOST_PICTURES);
        shown.sort_by_key(|(place, _)| *place);
        let panel = |(_, runner): (usize, &Runner)| {
            let caption = self.name(runner) + Self::mark(runner, self.moment);
            // A panel has no room for the smaller picture that a lesson puts below its own.
            match runner.at(self.moment, |now| now.state.picture()) {
                Picture::Above { main, .. } => main.captioned(caption, 1),
                picture => picture.captioned(caption, 1),
            }
        };
        Picture::Beside(shown.into_iter().map(panel).collect())
    }

    fn entries(&self) -> Vec<Value> {
        let entry = |runner: &Runner| {
            let finished = self.moment >= runner.finish();
            runner.at(self.moment, |now| {
                json!({
                    "method": runner.method,
                    "steps": now.step.to_json(),
                    "cost": now.amount().to_json(),
                    "finished": finished,
                    "agrees": finished.then_some(runner.agrees),
                })
            })
        };
        self.runners().map(entry).collect()
    }

    fn pace(&self) -> &'static str {
        if self.contest.counts_work { "work" } else { "steps" }
    }

    fn introduction(&self) -> Narration {
        let (count, too_slow) = (self.contest.runners.len(), &self.contest.too_slow);
        let what = say!("compare-intro", count = count, task = self.task());
        let why = match too_slow.is_empty() {
            true => say!(format!("compare-pace-{}", self.pace())),
            false => say!("compare-left-out", methods = Text::join(too_slow, ", ")),
        };
        Narration { what, why }
    }

    fn progress(&self) -> Narration {
        let Some(first) = self.finishing().next() else {
            let clock = self.contest.moments.get(self.moment).cloned().unwrap_or_default();
            let key = format!("compare-clock-{}", self.pace());
            let what = say!(&key, clock = clock.toned(Tone::Focus), count = self.running().count());
            let moved = self.runners().filter(|runner| runner.moved_at(self.moment));
            let told =
                moved.min_by_key(|runner| std::cmp::Reverse(runner.finish())).map(|runner| {
                    let told = runner.at(self.moment, |now| now.state.narration().what);
                    self.name(runner) + Text::words(": ") + told
                });
            return Narration { what, why: told.unwrap_or_default() };
        };
        let methods = self.names(self.finishing());
        let what = match self.finishing().count() {
            1 => say!("compare-finished", methods = methods, cost = first.final_cost().label),
            _ => say!("compare-finished-together", methods = methods),
        };
        let odd = self.names(self.finishing().filter(|runner| !runner.agrees));
        let why = match odd.is_empty() {
            true => say!("compare-still-running", count = self.running().count()),
            false => say!("compare-odd", methods = odd),
        };
        Narration { what, why }
    }

    fn verdict(&self) -> Narration {
        let agreeing = self.runners().filter(|runner| runner.agrees).count();
        let mut ranked: Vec<_> =
            self.runners().filter(|each| each.agrees || agreeing < 2).collect();
        ranked.sort_by_cached_key(|runner| runner.final_cost().amount);
        let standing =
            |runner: &&Runner| formula!("{} ({})", runner.final_cost().label, self.name(runner));
        let [least, most] =
            [ranked.first(), ranked.last()].map(|end| end.map(standing).unwrap_or_default());
        let odd = self.names(self.runners().filter(|runner| !runner.agrees));
        let answer = self
            .runners()
            .next()
            .map(|runner| runner.at(self.moment, |end| essence(end.state.answer())));
        let why = match answer.filter(|plain| (1..=LONGEST_QUOTED_ANSWER).contains(&plain.len())) {
            _ if !odd.is_empty() => say!("compare-odd", methods = odd),
            Some(answer) => say!("compare-agree-on", answer = answer.toned(Tone::Good)),
            None => say!("compare-agree"),
        };
        Narration { what: say!("compare-end", least = least, most = most), why }
    }
}

impl Fold for Stepping {
    type Event = Event;

    fn advance(&mut self) -> Option<Event> {
        if self.is_over() {
            return None;
        }
        self.moment += 1;
        Some(match self.is_over() {
            true => Event::Finish { agree: self.runners().all(|runner| runner.agrees) },
            false => Event::Advance { methods: self.entries() },
        })
    }
}

impl Describe for Stepping {
    fn task(&self) -> Text {
        let first = self.runners().next();
        first.map(|runner| runner.at(0, |start| start.state.task())).unwrap_or_default()
    }

    fn narration(&self) -> Narration {
        match self.moment {
            0 => self.introduction(),
            _ if self.is_over() => self.verdict(),
            _ => self.progress(),
        }
    }

    fn picture(&self) -> Picture {
        const PICTURE_ROWS: u16 = 9;
        match self.contest.runners.len() {
            count @ ..=MOST_PICTURES => self.pictures().above(self.bars(), count as u16 + 1),
            _ => self.bars().above(self.pictures(), PICTURE_ROWS),
        }
    }

    fn code(&self) -> Code {
        let line = if self.is_over() { 3 } else { 2 * usize::from(self.moment > 0) };
        Code::new(say!("compare-code"), line)
    }

    fn columns(&self) -> Vec<Column> {
        vec![Column::left(""), Column::left("")]
    }

    fn row_count(&self) -> usize {
        self.lines.partition_point(|&(moment, _)| moment <= self.moment)
    }

    fn row(&self, index: usize) -> Option<Row> {
        let &(moment, runner) = self.lines.get(index)?;
        let runner = self.contest.runners.get(runner)?;
        let line = runner.at(moment, |then| then.line()) + Self::mark(runner, moment);
        Some(Row::Cells(vec![self.name(runner), line]))
    }

    fn answer(&self) -> Answer {
        let line = |runner: &Runner| {
            let key = if runner.agrees { "compare-answer" } else { "compare-answer-odd" };
            say!(key, method = runner.name(), cost = runner.final_cost().label)
        };
        Answer::new(Text::join(self.runners().map(line), "\n")).with("methods", &self.entries())
    }

    fn beat(&self) -> Beat {
        let is_notable = self.moment == 0 || self.is_over() || self.finishing().next().is_some();
        if is_notable { Beat::Round } else { Beat::Step }
    }

    fn question(&self) -> Option<Question> {
        let others = self.contest.runners.len().checked_sub(1)?;
        if self.finishing().count() != 1 || self.running().count() != others {
            return None;
        }
        let numbered = || (1_u64..).zip(self.runners());
        let (winner, _) = numbered().find(|(_, runner)| runner.finish() == self.moment)?;
        let choices = self.runners().map(|runner| self.name(runner)).collect();
        let question = Question::choice(ask!("compare-ask"), choices, winner);
        Some(numbered().fold(question, |question, (number, runner)| {
            question.slip([number], say!("compare-slip", cost = runner.final_cost().label))
        }))
    }

    fn headline(&self) -> Option<Text> {
        let amount = |runner: &Runner| {
            runner.at(self.moment, Position::amount).toned(self.name(runner).tone())
        };
        Some(Text::join(self.runners().map(amount), " : "))
    }

    fn numbers(&self) -> Vec<BigInt> {
        let first = self.runners().next();
        first.map(|runner| runner.at(0, |start| start.state.numbers().to_vec())).unwrap_or_default()
    }
}
