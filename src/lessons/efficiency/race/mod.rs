//! The rungs of the ladder, run for real on this computer and revealed one by one.

mod chart;
mod engine;
mod measure;
mod steps;
mod time;
mod why;

use super::{METHODS, chosen_methods};
use crate::engine::ladder::Rung;
use crate::lessons::parts::rungs::NAMES;
use crate::lessons::parts::sieve::MOST_SOLVED;
use crate::lessons::prelude::*;

pub static LESSON: Lesson = Lesson {
    aliases: &["wettlauf"],
    usage: "N",
    arrangement: Arrangement::Beside { percent: 56 },
    settings: &[METHODS],
    examples: &[
        Example("million", "10^6"),
        Example("thousand", "1000"),
        Example("flawed", "10^5 --methods eratosthenes,flawed,backward"),
    ],
    adopt: Some(|numbers| match numbers {
        [last] if (BigInt::from(LEAST)..=MOST_SOLVED.into()).contains(last) => {
            Some(last.to_string())
        }
        _ => None,
    }),
    ..Lesson::new("race", Topic::Efficiency, open)
};

/// Below this some rungs have nothing to strike.
const LEAST: u64 = 4;

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let [value] = request.values(NumberKind::Whole)?;
    let last = value.bounded(LEAST..=MOST_SOLVED)?;
    let rungs: Vec<Rung> = match chosen_methods(request, &NAMES)? {
        Some(places) => places.into_iter().map(|place| Rung::ALL[place]).collect(),
        None => Rung::ALL.into_iter().filter(|&rung| rung != Rung::Flawed).collect(),
    };
    let laps = measure::all(&rungs, last, &request.budget)?;
    Ok(steps::start(last, laps.into()))
}

#[cfg(test)]
mod tests {
    use crate::i18n::Language;
    use crate::testing::commands::{open, refusal};

    #[test]
    fn a_short_race_is_run_in_full() {
        let fields = open("race 100").end().unwrap().answer().into_fields();
        let laps = fields["methods"].as_array().unwrap();
        let strikes: Vec<_> = laps.iter().map(|lap| lap["strikes"].as_str().unwrap()).collect();
        assert_eq!(strikes, ["9801", "146", "104", "74", "104"]);
        assert!(laps.iter().all(|lap| lap["estimated"] == false && lap["count"] == "25"));
    }

    #[test]
    fn a_hopeless_run_is_estimated_beside_its_published_time() {
        let lap = open("race 10^9 --methods naive").start.following().unwrap();
        let row = &crate::testing::commands::working(&lap, Language::English)[0];
        assert!(row.to_string().contains('≈'), "{row}");
        let narration = lap.narration().why.english();
        assert!(narration.contains("estimate"), "{narration}");
        let fields = lap.answer().into_fields();
        assert_eq!(fields["methods"][0]["published_seconds"], "1943000000");
    }

    #[test]
    fn an_unknown_method_is_answered_with_the_known_ones() {
        assert!(refusal("race 100 --methods naive,quick").contains("backward"));
    }
}
