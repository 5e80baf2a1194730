//! The laps, which were timed when the lesson opened, one in each round.

use std::sync::Arc;

use serde::Serialize;
use serde_json::{Value, json};

use super::measure::{Lap, extremes};
use crate::engine::json::Field;
use crate::engine::trace::{Algorithm, Line, Trace, engine};
use crate::lessons::parts::rungs::name;

const EACH_SIEVE: Line = Line::new(0, "race-line-each");
const CHOOSE: Line = Line::new(1, "race-line-choose");
pub const TIME: Line = Line::new(1, "race-line-time");
pub const SCALE: Line = Line::new(1, "race-line-scale");
const RETURN: Line = Line::new(0, "race-line-return");

#[derive(Clone, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
pub enum Event {
    Lap(Value),
    Finish { fastest: Option<&'static str> },
}

#[derive(Clone)]
pub struct Race {
    laps: Arc<[Lap]>,
    told: usize,
    trace: Trace<Event>,
}

impl Race {
    pub fn new(laps: Arc<[Lap]>) -> Self {
        Self { laps, told: 0, trace: Trace::default() }
    }
}

engine!(Race, Event);

impl Algorithm for Race {
    fn variables(&self) -> &'static [&'static str] {
        &["n", "m", "t"]
    }

    fn listing(&self) -> Vec<Line> {
        vec![EACH_SIEVE, CHOOSE, TIME, SCALE, RETURN]
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        trace.given("n", &self.laps[0].last);
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        if !trace.test(EACH_SIEVE, self.told < self.laps.len()) {
            let fastest = extremes(&self.laps).map(|[fastest, _]| name(fastest.rung));
            trace.line(RETURN).event(Event::Finish { fastest });
            return trace.finish();
        }
        let lap = &self.laps[self.told];
        self.told += 1;
        trace.line(CHOOSE).set("m", &lap.sample.last).forget("t");
        trace.line(TIME).set("t", &lap.sample.seconds);
        if trace.test(SCALE, lap.is_estimate()) {
            trace.set("t", &lap.seconds());
        }
        trace.event(Event::Lap(fields(lap)));
    }
}

pub fn fields(lap: &Lap) -> Value {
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
