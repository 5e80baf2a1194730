//! Runs the methods against one clock, and keeps where each stands at a few dozen moments.
//!
//! The clock is the work done, so the method that needs least finishes first. Where some method's
//! cost is a size and not work, the clock counts steps.

use std::sync::{Mutex, PoisonError};

use num_integer::Integer;
use num_traits::One;
use serde_json::Value;

use super::entrant::{Entrant, PATIENCE, Position};
use crate::lessons::prelude::*;
use crate::math::Cancelled;
use crate::walkthrough::Run;

/// Shared among the stretches from one finish to the next.
const MOST_MOMENTS: usize = 60;

pub struct Contest {
    pub runners: Vec<Runner>,
    /// The readings of the clock at which some method had moved. Moment 0 is the start.
    pub moments: Vec<BigInt>,
    pub counts_work: bool,
    pub too_slow: Vec<&'static str>,
}

pub struct Runner {
    pub method: &'static str,
    place: usize,
    pub lesson: &'static Lesson,
    /// The command line of this method alone.
    pub args: Vec<String>,
    pub peak: BigInt,
    /// Whether its answer is that of the command's usual method.
    pub agrees: bool,
    /// The moments at which it had moved. The last is its finish.
    moves: Vec<usize>,
    /// A lesson's state may be sent to another thread but not shared with it, hence the locks.
    start: Mutex<Position>,
    positions: Vec<Mutex<Position>>,
}

impl Runner {
    pub fn name(&self) -> Text {
        self.lesson.method_name(self.method)
    }

    /// In its colour.
    pub fn label(&self) -> Text {
        self.name().toned(Tone::Series(self.place))
    }

    /// Whether the answer agrees, once the runner has finished.
    pub fn mark(&self, moment: usize) -> Text {
        if moment == 0 || moment < self.finish() {
            Text::default()
        } else if self.agrees {
            Text::symbols(" ✓").toned(Tone::Good)
        } else {
            Text::symbols(" ≠").toned(Tone::Bad)
        }
    }

    pub fn at<T>(&self, moment: usize, look: impl FnOnce(&Position) -> T) -> T {
        let moves = self.moves.partition_point(|&moved| moved <= moment);
        let position = self.positions[..moves].last().unwrap_or(&self.start);
        look(&position.lock().unwrap_or_else(PoisonError::into_inner))
    }

    pub fn moved_at(&self, moment: usize) -> bool {
        self.moves.contains(&moment)
    }

    pub fn finish(&self) -> usize {
        self.moves.last().copied().unwrap_or(0)
    }

    pub fn final_cost(&self) -> Cost {
        self.at(self.finish(), |end| end.cost())
    }
}

impl Contest {
    /// The cheapest and the dearest, among those that agree if two do.
    pub fn extremes(&self) -> [&Runner; 2] {
        let agreeing = self.runners.iter().filter(|runner| runner.agrees).count();
        let mut ranked: Vec<_> =
            self.runners.iter().filter(|it| it.agrees || agreeing < 2).collect();
        ranked.sort_by_cached_key(|runner| runner.final_cost().amount);
        [ranked[0], ranked[ranked.len() - 1]]
    }

    pub fn hold(
        subject: &Request,
        entrants: Vec<Entrant>,
        too_slow: Vec<&'static str>,
    ) -> Result<Self, Cancelled> {
        let counts_work = entrants.iter().all(|entrant| entrant.counts_work);
        let clock = |at: &Position| if counts_work { at.amount() } else { at.step.into() };
        let readings = readings(entrants.iter().map(|entrant| clock(&entrant.end)).collect());

        let answers: Vec<String> =
            entrants.iter().map(|each| essence(each.end.state.answer())).collect();
        let usual = usual_answer(subject)?.filter(|usual| answers.contains(usual));
        let answer = usual.unwrap_or_else(|| answers[0].clone());

        let mut tracks = Vec::new();
        for entrant in &entrants {
            subject.budget.check()?;
            tracks.push(track(&entrant.start, &readings, clock));
        }
        // A folded run can span many readings, and those at which nobody moves are left out.
        let mut moments: Vec<BigInt> = tracks.iter().flatten().map(|(at, _)| at.clone()).collect();
        moments.sort();
        moments.dedup();
        let moment_of = |reading: &BigInt| 1 + moments.partition_point(|earlier| earlier < reading);
        let runners = (entrants.into_iter().zip(tracks).zip(answers).enumerate())
            .map(|(place, ((entrant, track), own_answer))| Runner {
                place,
                method: entrant.method,
                lesson: entrant.lesson,
                args: subject.clone().with("method", entrant.method).args(),
                peak: entrant.peak,
                agrees: own_answer == answer,
                moves: track.iter().map(|(reading, _)| moment_of(reading)).collect(),
                start: entrant.start.into(),
                positions: track.into_iter().map(|(_, position)| position.into()).collect(),
            })
            .collect();
        moments.insert(0, BigInt::ZERO);
        Ok(Self { runners, moments, counts_work, too_slow })
    }
}

/// What the methods must agree on. Of a gcd with multipliers that is the gcd, since many sets of
/// multipliers are right.
pub fn essence(answer: Answer) -> String {
    let plain = crate::i18n::Language::default().write(&answer.plain);
    match answer.into_fields().into_iter().next() {
        Some((name, Value::String(gcd))) if name == "gcd" => gcd,
        _ => plain,
    }
}

/// A vote would not do: of two methods that disagree, it could not tell which is the odd one.
fn usual_answer(subject: &Request) -> Result<Option<String>, Cancelled> {
    let request = Request { budget: subject.budget.within(PATIENCE), ..subject.clone() };
    let answer = Run::solve(request).ok().map(essence);
    subject.budget.check().map(|()| answer)
}

/// Every finish is a reading, and between two of them the clock takes equal strides.
fn readings(mut finishes: Vec<BigInt>) -> Vec<BigInt> {
    finishes.sort();
    finishes.dedup();
    let strides = BigInt::from((MOST_MOMENTS / finishes.len().max(1)).max(1));
    let mut readings = Vec::new();
    let mut now = BigInt::ZERO;
    for finish in finishes {
        let stride = (&finish - &now).div_ceil(&strides).max(BigInt::one());
        while &now + &stride < finish {
            now += &stride;
            readings.push(now.clone());
        }
        readings.push(finish.clone());
        now = finish;
    }
    readings
}

/// The furthest position within each reading, wherever that is a new one.
fn track(
    start: &Position,
    readings: &[BigInt],
    clock: impl Fn(&Position) -> BigInt,
) -> Vec<(BigInt, Position)> {
    let mut position = start.clone();
    let mut ahead = start.clone();
    let mut track = Vec::new();
    let mut goes_on = ahead.advance();
    for reading in readings {
        let before = position.step;
        while goes_on && clock(&ahead) <= *reading {
            position.advance();
            goes_on = ahead.advance();
        }
        if position.step > before {
            track.push((reading.clone(), position.clone()));
        }
    }
    track
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::seeded(64))]

        #[test]
        fn the_clock_rises_through_every_finish_in_few_readings(
            finishes in prop::collection::vec(prop_oneof![0..40_u64, any::<u64>()], 2..9),
        ) {
            let readings = readings(finishes.iter().map(|&finish| finish.into()).collect());
            prop_assert!(readings.is_sorted_by(|one, next| one < next));
            prop_assert!(readings.len() <= MOST_MOMENTS);
            prop_assert!(finishes.iter().all(|&finish| readings.contains(&finish.into())));
        }
    }
}
