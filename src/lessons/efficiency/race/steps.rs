//! The measured laps, shown one more at each step.

use std::sync::Arc;

use super::chart::{self, label, strikes, time, tone};
use super::engine::{Event, Race, SCALE, TIME, fields};
use super::measure::{Lap, extremes};
use super::time::{DAY, clocked, estimated, figure, spoken};
use super::why;
use crate::engine::ladder::Rung;
use crate::lessons::parts::rungs::name;
use crate::lessons::prelude::*;

/// A list that fits on the screen, for the lesson that a lap opens.
const SHOWN_LIST: u64 = 40;

pub fn start(last: u64, laps: Arc<[Lap]>) -> Walkthrough {
    Walkthrough::new(Revealing { last, laps: laps.clone(), steps: 0 }, Race::new(laps))
}

#[derive(Clone)]
struct Revealing {
    last: u64,
    laps: Arc<[Lap]>,
    /// One for each lap, and one more for the verdict.
    steps: usize,
}

fn idea(rung: Rung) -> Text {
    match rung {
        Rung::Naive => say!("race-idea-naive"),
        Rung::Bounded => say!("race-idea-bounded"),
        Rung::Eratosthenes => say!("race-idea-eratosthenes"),
        Rung::Flawed => say!("race-idea-flawed"),
        Rung::Backward => say!("race-idea-backward"),
        Rung::Segmented => say!("race-idea-segmented"),
    }
}

fn narration(lap: &Lap) -> Narration {
    let method = label(lap);
    let sample = lap.sample;
    let mut narration = if lap.is_estimate() {
        let time = estimated(lap.seconds()).toned(Tone::Focus);
        let taken = clocked(sample.seconds);
        narrate!(
            "race-estimate",
            method,
            time,
            sample = sample.last,
            taken,
            factor = figure(lap.scale())
        )
    } else {
        let time = time(lap).toned(Tone::Focus);
        let strikes = say!("cost-strikes", count = sample.strikes);
        Narration {
            what: say!("race-lap", method, time, strikes, count = sample.count),
            why: idea(lap.rung),
        }
    };
    if lap.is_wrong() {
        narration.why = idea(lap.rung);
    } else if let Some(seconds) = lap.published() {
        narration.why = Text::join(
            [narration.why, say!("race-why-published", time = published_time(seconds))],
            " ",
        );
    }
    narration
}

/// `1943 s ≈ 32 minutes`, where the chart has it in many seconds.
fn published_time(seconds: f64) -> Text {
    if (60.0..DAY).contains(&seconds) {
        formula!("{} ≈ {}", clocked(seconds), spoken(seconds))
    } else {
        clocked(seconds)
    }
}

fn scaling(lap: &Lap) -> Scrap {
    let factor = figure(lap.scale());
    let m = lap.sample.last;
    let growth = Text::symbols(match lap.rung {
        Rung::Naive => "n²",
        Rung::Bounded => "n · ln n",
        Rung::Eratosthenes | Rung::Segmented => "n · ln ln n",
        Rung::Flawed | Rung::Backward => "n",
    });
    let time =
        formula!("{} · {} ≈ {}", clocked(lap.sample.seconds), factor, estimated(lap.seconds()));
    Scrap::of([
        Calculation::states(
            say!("race-scrap-factor", factor),
            say!("race-scrap-growth", growth, m, n = lap.last),
        ),
        Calculation::states(time, say!("race-scrap-time")),
    ])
}

fn question(lap: &Lap, before: &Lap) -> Question {
    let right = match lap.strikes() / before.strikes() {
        ..0.1 => 1,
        ..1.0 => 2,
        _ => 3,
    };
    let wording =
        ask!("race-ask", method = label(lap), before = label(before), idea = idea(lap.rung));
    let choices =
        vec![say!("race-choice-tenth"), say!("race-choice-fewer"), say!("race-choice-no-fewer")];
    (1..=3).fold(Question::choice(wording, choices, right), |question, wrong: u64| {
        let slip =
            if wrong < right { say!("race-slip-hopeful") } else { say!("race-slip-doubtful") };
        question.slip([wrong], slip)
    })
}

impl Revealing {
    fn lap<'a>(&'a self, lap: &'a Lap) -> Step<'a> {
        let published = lap.published().map(clocked).unwrap_or_default();
        let args = [self.last.min(SHOWN_LIST).to_string(), format!("--method={}", name(lap.rung))];
        Step::new(narration(lap))
            .row(Row::Cells(vec![label(lap), time(lap), published, strikes(lap)]))
            .headline(time(lap).toned(tone(lap)))
            .works_out(TIME, || Scrap::default().opening(Inner::new(label(lap), "sieve", args)))
            .works_out(SCALE, || if lap.is_estimate() { scaling(lap) } else { Scrap::default() })
            .asks_if(self.steps > 1, || question(lap, &self.laps[self.steps - 2]))
    }

    fn verdict(&self) -> Step<'_> {
        let Some([first, last]) =
            extremes(&self.laps).filter(|[first, last]| first.rung != last.rung)
        else {
            return Step::new(narrate!("race-end-alone"));
        };
        let fastest = label(first);
        let slowest = label(last);
        let factor = figure(last.seconds() / first.seconds()).toned(Tone::Focus);
        let narration = match last.is_estimate() {
            true => narrate!("race-end-estimated", fastest, slowest, factor),
            false => narrate!("race-end", fastest, slowest, factor),
        };
        Step::new(narration).headline(time(first).toned(tone(first)))
    }
}

impl Explain for Revealing {
    type Engine = Race;

    fn opening(&self, _: &Race) -> Opening {
        let has_published = self.laps.iter().any(|lap| lap.published().is_some());
        let published = if has_published { say!("race-published") } else { Text::default() };
        let columns = vec![
            Column::left(say!("race-column-method")),
            Column::right(say!("race-column-time")),
            Column::right(published).aside(),
            Column::right(say!("race-column-strikes")).aside(),
        ];
        let task = formula!("n = {}", self.last);
        let narration = narrate!("race-intro", last = self.last);
        Opening {
            numbers: vec![self.last.into()],
            ..Opening::new(task, narration, chart::of(&self.laps, 0), columns)
        }
    }

    fn follow(&mut self, _: &Event, _: &Race) -> Beat {
        self.steps += 1;
        Beat::Round
    }

    fn step<'a>(&'a self, _: &'a Event) -> Step<'a> {
        self.laps.get(self.steps - 1).map_or_else(|| self.verdict(), |lap| self.lap(lap))
    }

    fn picture(&self, _: &Moment<Self>) -> Picture {
        chart::of(&self.laps, self.steps)
    }

    fn answer(&self, _: &Moment<Self>) -> Answer {
        let line = |lap: &Lap| {
            let method = label(lap);
            let time = time(lap);
            let strikes = strikes(lap);
            let own = match lap.is_estimate() {
                true => say!("race-answer-estimate", method, time, strikes),
                false => say!("race-answer", method, time, strikes),
            };
            let published = lap
                .published()
                .map(|seconds| say!("race-answer-published", time = clocked(seconds)));
            [own].into_iter().chain(published).collect::<Text>()
        };
        Answer::new(Text::join(self.laps.iter().map(line), "\n"))
            .with("methods", &self.laps.iter().map(fields).collect::<Vec<_>>())
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(&self.laps)
    }

    fn variable(&self, _: &str, value: &Value) -> Written {
        match value {
            Value::Float(seconds) if self.laps.iter().any(|lap| lap.sample.seconds == *seconds) => {
                Written::rounded(clocked(*seconds))
            }
            Value::Float(seconds) => Written::rounded(estimated(*seconds)),
            _ => Written::of(value),
        }
    }
}
