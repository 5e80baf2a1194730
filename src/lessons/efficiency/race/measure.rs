//! Timing the real loops, on a shorter list where the whole one would take too long.

use std::time::{Duration, Instant};

use crate::engine::ladder::Rung;
use crate::lessons::parts::rungs::FIRST_ESCAPE;
use crate::math::Budget;
use crate::math::ladder::{self, Failure};
use crate::refusal::Refusal;

/// A run is not started if it is expected to take longer, in seconds.
const BUDGET: f64 = 4.0;
/// A list that outgrows the cache can upset that expectation, so a run is also broken off.
const DEADLINE: Duration = Duration::from_secs(8);
/// When the whole list would take this many seconds, a short sample tells as much as a long one.
const HOPELESS: f64 = 300.0;
const SHORT_SAMPLE: f64 = 0.03;
/// No rung is too slow for a list of this length.
const ALWAYS_RUN: u64 = 1000;

/// One rung's figures for the list up to `last`.
#[derive(Clone, Copy, Debug)]
pub struct Lap {
    pub rung: Rung,
    pub last: u64,
    /// The longest run that was really made.
    pub sample: Sample,
}

#[derive(Clone, Copy, Debug)]
pub struct Sample {
    pub last: u64,
    pub seconds: f64,
    pub strikes: u64,
    pub count: u64,
}

impl Lap {
    pub fn is_estimate(&self) -> bool {
        self.sample.last < self.last
    }

    pub fn seconds(&self) -> f64 {
        self.sample.seconds * self.scale()
    }

    pub fn strikes(&self) -> f64 {
        self.sample.strikes as f64 * self.scale()
    }

    /// The seconds that the textbook gives for a 3 GHz computer, where it has a figure.
    pub fn published(&self) -> Option<f64> {
        match (self.rung, self.last) {
            (Rung::Naive, 1_000_000) => Some(1943.0),
            (Rung::Naive, 1_000_000_000) => Some(1943e6),
            (Rung::Bounded, 1_000_000_000) => Some(450.0),
            (Rung::Eratosthenes, 1_000_000_000) => Some(70.0),
            (Rung::Backward, 1_000_000_000) => Some(18.0),
            _ => None,
        }
    }

    pub fn is_wrong(&self) -> bool {
        self.rung == Rung::Flawed && self.last >= FIRST_ESCAPE
    }

    /// How many times the work of the sample the whole list takes.
    pub fn scale(&self) -> f64 {
        self.rung.growth(self.last) / self.rung.growth(self.sample.last)
    }
}

/// The fastest and the slowest of those that give the right answer.
pub fn extremes(laps: &[Lap]) -> Option<[&Lap; 2]> {
    let by_time = |one: &&Lap, other: &&Lap| one.seconds().total_cmp(&other.seconds());
    let sound = laps.iter().filter(|lap| !lap.is_wrong());
    Some([sound.clone().min_by(by_time)?, sound.max_by(by_time)?])
}

/// Each rung runs on longer and longer lists, for as long as its budget allows.
pub fn all(rungs: &[Rung], last: u64, budget: &Budget) -> Result<Vec<Lap>, Refusal> {
    let shortest = last.min(ALWAYS_RUN);
    let round =
        (0..10).flat_map(|power| [3, 10].map(|times| times * ALWAYS_RUN * 10_u64.pow(power)));
    let mut lengths: Vec<u64> = round.take_while(|&length| length <= last / 3).collect();
    lengths.extend((last > shortest).then_some(last));
    let mut laps = Vec::new();
    for &rung in rungs {
        let mut lap = Lap { rung, last, sample: run(rung, shortest, &Budget::default())? };
        for (done, &length) in lengths.iter().enumerate() {
            let runs = lengths.len();
            budget.report((laps.len() * runs + done) as u64, (rungs.len() * runs) as u64)?;
            let is_enough = lap.seconds() > HOPELESS && lap.sample.seconds > SHORT_SAMPLE;
            if is_enough || (Lap { last: length, ..lap }).seconds() > BUDGET {
                break;
            }
            let sample = run(rung, length, &budget.within(DEADLINE));
            budget.check()?;
            match sample {
                Ok(sample) => lap.sample = sample,
                Err(Failure::Cancelled | Failure::OutOfMemory) => break,
            }
        }
        laps.push(lap);
    }
    Ok(laps)
}

fn run(rung: Rung, last: u64, budget: &Budget) -> Result<Sample, Failure> {
    let started = Instant::now();
    let outcome = ladder::run(rung, last, budget)?;
    // A coarse clock may not have moved, and a time of zero has no logarithm.
    let seconds = started.elapsed().as_secs_f64().max(1e-8);
    Ok(Sample { last, seconds, strikes: outcome.strikes, count: outcome.count })
}
