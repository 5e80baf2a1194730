//! The measured laps, shown one more at each step.

use std::sync::Arc;

use serde::Serialize;
use serde_json::{Value, json};

use super::measure::Lap;
use super::time::{clocked, estimated, figure};
use crate::engine::json::Field;
use crate::engine::ladder::Rung;
use crate::lessons::efficiency::ladder;
use crate::lessons::efficiency::ladder::{FIRST_ESCAPE, code, name};
use crate::lessons::prelude::*;
use crate::scene::picture::{Bar, Bars};

#[derive(Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
pub enum Event {
    Lap(Value),
    Finish { fastest: Option<&'static str> },
}

#[derive(Clone)]
pub struct Revealing {
    last: u64,
    laps: Arc<[Lap]>,
    /// One step for each lap, and one more for the verdict.
    step: usize,
}

impl Revealing {
    pub fn new(last: u64, laps: Vec<Lap>) -> Self {
        Self { last, laps: laps.into(), step: 0 }
    }

    fn lap_before(&self, steps: usize) -> Option<&Lap> {
        self.laps.get(self.step.checked_sub(1 + steps)?)
    }

    /// The fastest and the slowest of those that give the right answer.
    fn extremes(&self) -> Option<(&Lap, &Lap)> {
        let by_time = |one: &&Lap, other: &&Lap| one.seconds().total_cmp(&other.seconds());
        let sound = self.laps.iter().filter(|lap| !is_wrong(lap));
        sound.clone().min_by(by_time).zip(sound.max_by(by_time))
    }

    fn verdict(&self) -> Narration {
        let Some((fastest, slowest)) = self.extremes().filter(|ends| ends.0.rung != ends.1.rung)
        else {
            return narrate!("race-end-alone");
        };
        narrate!(
            if slowest.is_estimate() { "race-end-estimated" } else { "race-end" },
            fastest = label(fastest),
            slowest = label(slowest),
            factor = figure(slowest.seconds() / fastest.seconds()).toned(Tone::Focus)
        )
    }

    /// A logarithmic chart of one figure of each lap, with the published one below it.
    fn chart(
        &self,
        caption: Text,
        figures: impl Fn(&Lap) -> (f64, Text),
        published: impl Fn(&Lap) -> Option<f64>,
    ) -> Picture {
        let all = self.laps.iter().flat_map(|lap| [Some(figures(lap).0), published(lap)]).flatten();
        let (least, most) =
            all.fold((f64::MAX, f64::MIN), |(least, most), x| (least.min(x), most.max(x)));
        // The axis starts a power of ten below the least, so that each bar has a length.
        let length = |value: f64| (value / least).log10() + 1.0;
        let mut bars = Vec::new();
        for (index, lap) in self.laps.iter().enumerate() {
            let bar = |label: Text, value: f64, written: Text, hatched: bool| {
                if index >= self.step {
                    return Bar::new(label, 0.0, Text::symbols("?"), Tone::Faint);
                }
                let length_before = if index + 1 == self.step { 0.0 } else { length(value) };
                Bar { length_before, hatched, ..Bar::new(label, length(value), written, tone(lap)) }
            };
            let (value, written) = figures(lap);
            bars.push(bar(label(lap), value, written, lap.is_estimate()));
            bars.extend(published(lap).map(|seconds| {
                let label = say!("race-published").toned(Tone::Faint);
                Bar { tone: Tone::Faint, ..bar(label, seconds, clocked(seconds), true) }
            }));
        }
        Picture::Bars(Bars { bars, full_length: length(most), caption })
    }
}

fn is_wrong(lap: &Lap) -> bool {
    lap.rung == Rung::Flawed && lap.last >= FIRST_ESCAPE
}

fn tone(lap: &Lap) -> Tone {
    match lap.rung {
        Rung::Flawed => Tone::Bad,
        Rung::Segmented => Tone::Series(Rung::Flawed as usize),
        rung => Tone::Series(rung as usize),
    }
}

fn label(lap: &Lap) -> Text {
    ladder::LESSON.method_name(name(lap.rung)).toned(tone(lap))
}

fn time(lap: &Lap) -> Text {
    match lap.is_estimate() {
        true => formula!("≈ {}", estimated(lap.seconds())),
        false => clocked(lap.seconds()),
    }
}

fn strikes(lap: &Lap) -> Text {
    match lap.is_estimate() {
        true => formula!("≈ {}", figure(lap.strikes())),
        false => lap.sample.strikes.text(),
    }
}

fn fields(lap: &Lap) -> Value {
    json!({
        "method": name(lap.rung),
        "seconds": format!("{:.9}", lap.seconds()),
        "strikes": format!("{:.0}", lap.strikes()),
        "count": (!lap.is_estimate()).then_some(lap.sample.count).to_json(),
        "estimated": lap.is_estimate(),
        "measured_up_to": lap.sample.last.to_json(),
        "published_seconds": lap.published().to_json(),
    })
}

fn narrate_lap(lap: &Lap) -> Narration {
    let (method, sample) = (label(lap), lap.sample);
    let idea = say!(format!("race-idea-{}", name(lap.rung)));
    if !lap.is_estimate() {
        let strikes = say!("cost-strikes", count = sample.strikes);
        let time = time(lap).toned(Tone::Focus);
        let what =
            say!("race-lap", method = method, time = time, strikes = strikes, count = sample.count);
        return Narration { what, why: idea };
    }
    let narration = narrate!(
        "race-estimate",
        method = method,
        time = estimated(lap.seconds()).toned(Tone::Focus),
        sample = sample.last,
        taken = clocked(sample.seconds),
        factor = figure(lap.seconds() / sample.seconds)
    );
    if is_wrong(lap) { Narration { why: idea, ..narration } } else { narration }
}

impl Fold for Revealing {
    type Event = Event;

    fn advance(&mut self) -> Option<Event> {
        let event = match self.laps.get(self.step) {
            Some(lap) => Event::Lap(fields(lap)),
            None if self.step > self.laps.len() => return None,
            None => Event::Finish { fastest: self.extremes().map(|ends| name(ends.0.rung)) },
        };
        self.step += 1;
        Some(event)
    }
}

impl Describe for Revealing {
    fn task(&self) -> Text {
        formula!("n = {}", self.last)
    }

    fn narration(&self) -> Narration {
        match self.lap_before(0) {
            Some(lap) => narrate_lap(lap),
            None if self.step == 0 => narrate!("race-intro", last = self.last),
            None => self.verdict(),
        }
    }

    fn picture(&self) -> Picture {
        let times = |lap: &Lap| (lap.seconds(), time(lap));
        let counts = |lap: &Lap| (lap.strikes(), strikes(lap));
        let below = self.chart(say!("race-chart-strikes"), counts, |_| None);
        self.chart(say!("race-chart-time"), times, Lap::published)
            .above(below, self.laps.len() as u16 + 1)
    }

    fn code(&self) -> Code {
        let winner = self.extremes().filter(|_| self.step > 0).map(|ends| ends.0);
        let shown = self.lap_before(0).or(winner).or(self.laps.first());
        shown.map(|lap| code::of(lap.rung, None)).unwrap_or_default()
    }

    fn columns(&self) -> Vec<Column> {
        let has_published = self.laps.iter().any(|lap| lap.published().is_some());
        let published = if has_published { say!("race-published") } else { Text::default() };
        vec![
            Column::left(say!("race-column-method")),
            Column::right(say!("race-column-time")),
            Column::right(published).aside(),
            Column::right(say!("race-column-strikes")).aside(),
        ]
    }

    fn row_count(&self) -> usize {
        self.step.min(self.laps.len())
    }

    fn row(&self, index: usize) -> Option<Row> {
        let lap = self.laps.get(index)?;
        let published = lap.published().map(|seconds| clocked(seconds)).unwrap_or_default();
        Some(Row::Cells(vec![label(lap), time(lap), published, strikes(lap)]))
    }

    fn answer(&self) -> Answer {
        let line = |lap: &Lap| {
            let key = if lap.is_estimate() { "race-answer-estimate" } else { "race-answer" };
            let published = lap
                .published()
                .map(|seconds| say!("race-answer-published", time = clocked(seconds)));
            say!(key, method = label(lap), time = time(lap), strikes = strikes(lap))
                + published.unwrap_or_default()
        };
        Answer::new(Text::join(self.laps.iter().map(line), "\n"))
            .with("methods", &self.laps.iter().map(fields).collect::<Vec<_>>())
    }

    fn question(&self) -> Option<Question> {
        let (lap, before) = (self.lap_before(0)?, self.lap_before(1)?);
        let right = match lap.strikes() / before.strikes() {
            ..0.1 => 1,
            ..1.0 => 2,
            _ => 3,
        };
        let idea = say!(format!("race-idea-{}", name(lap.rung)));
        let wording = ask!("race-ask", method = label(lap), before = label(before), idea = idea);
        let choices = ["tenth", "fewer", "no-fewer"].map(|key| say!(format!("race-choice-{key}")));
        let question = Question::choice(wording, choices.into(), right);
        Some((1..=3).fold(question, |question, wrong: u64| {
            let key = if wrong < right { "race-slip-hopeful" } else { "race-slip-doubtful" };
            question.slip([wrong], say!(key))
        }))
    }

    fn headline(&self) -> Option<Text> {
        let winner = self.extremes().filter(|_| self.step > 0).map(|ends| ends.0);
        self.lap_before(0).or(winner).map(|lap| time(lap).toned(tone(lap)))
    }

    fn numbers(&self) -> Vec<BigInt> {
        vec![self.last.into()]
    }
}
