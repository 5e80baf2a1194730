//! The contest, which was held when the lesson opened, one moment in each round.

use std::sync::Arc;

use serde::Serialize;
use serde_json::{Value, json};

use super::contest::{Contest, Runner};
use crate::engine::json::Field;
use crate::engine::trace::{Algorithm, Line, Trace, engine};

const START: Line = Line::new(0, "compare-line-start");
const TEST: Line = Line::new(0, "compare-line-test");
const TICK: Line = Line::new(1, "compare-line-tick");
pub const ADVANCE: Line = Line::new(1, "compare-line-advance");
pub const COMPARE: Line = Line::new(0, "compare-line-compare");

#[derive(Clone, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
pub enum Event {
    Advance { methods: Vec<Value> },
    Finish { agree: bool },
}

#[derive(Clone)]
pub struct Clock {
    contest: Arc<Contest>,
    moment: usize,
    trace: Trace<Event>,
}

impl Clock {
    pub fn new(contest: Arc<Contest>) -> Self {
        Self { contest, moment: 0, trace: Trace::default() }
    }
}

engine!(Clock, Event);

impl Algorithm for Clock {
    fn variables(&self) -> &'static [&'static str] {
        &["t"]
    }

    fn listing(&self) -> Vec<Line> {
        vec![START, TEST, TICK, ADVANCE, COMPARE]
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        trace.line(START).set("t", &self.contest.moments[0]);
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        let runners = &self.contest.runners;
        let unfinished = runners.iter().filter(|runner| runner.finish() > self.moment).count();
        if trace.test(TEST, unfinished > 0) {
            self.moment += 1;
            trace.set("count", &unfinished).line(TICK).set("t", &self.contest.moments[self.moment]);
            trace
                .line(ADVANCE)
                .event(Event::Advance { methods: entries(&self.contest, self.moment) });
        } else {
            trace
                .line(COMPARE)
                .event(Event::Finish { agree: runners.iter().all(|runner| runner.agrees) });
            trace.finish();
        }
    }
}

pub fn entries(contest: &Contest, moment: usize) -> Vec<Value> {
    let entry = |runner: &Runner| {
        let finished = moment >= runner.finish();
        runner.at(moment, |now| {
            json!({
                "method": runner.method,
                "steps": now.step.to_json(),
                "cost": now.amount().to_json(),
                "finished": finished,
                "agrees": finished.then_some(runner.agrees),
            })
        })
    };
    contest.runners.iter().map(entry).collect()
}
