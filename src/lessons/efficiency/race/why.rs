//! How to read the chart, why the times differ so, and how a run that was never made is estimated.

use super::chart::{self, label, time, tone};
use super::measure::{Lap, extremes};
use super::time::figure;
use crate::lessons::prelude::*;
use crate::scene::picture::{Bar, Bars};

/// A tenth of a shorter list has too few strikes to show how they grow.
const LEAST: u64 = 1000;

pub fn reason(laps: &[Lap]) -> Option<Reason> {
    let [fastest, slowest] = extremes(laps).filter(|[one, other]| one.rung != other.rung)?;
    let last = fastest.last;
    let shorter = fastest.last / 10;
    if last < LEAST {
        return None;
    }
    let growth = |lap: &Lap| lap.rung.growth(last) / lap.rung.growth(shorter);
    let plain = |caption, figures: &dyn Fn(&Lap) -> (f64, Text)| {
        let bar = |lap: &Lap| {
            let (length, value) = figures(lap);
            Bar::new(label(lap), length, value, tone(lap))
        };
        Picture::Bars(Bars { bars: laps.iter().map(bar).collect(), full_length: 0.0, caption })
    };
    let true_lengths = plain(say!("race-reason-linear"), &|lap| (lap.seconds(), time(lap)));
    let growths = plain(say!("race-reason-growths", shorter, last), &|lap| {
        (growth(lap), formula!("· {}", figure(growth(lap))))
    });
    let fast = label(fastest);
    let slow = label(slowest);
    let all = laps.len() + 1;
    let ratio = |figure_of: fn(&Lap) -> f64| figure(figure_of(slowest) / figure_of(fastest));

    let reason = Reason::above()
        .slide(
            narrate!("race-reason-scale", slow, fast, factor = ratio(Lap::seconds)),
            true_lengths,
        )
        .slide(narrate!("race-reason-logarithm"), chart::times(laps, all))
        .writing(say!("race-reason-line-time", slow, fast, factor = ratio(Lap::seconds)))
        .slide(narrate!("race-reason-strikes"), chart::counts(laps, all))
        .writing(say!("race-reason-line-strikes", slow, fast, factor = ratio(Lap::strikes)))
        .slide(
            narrate!(
                "race-reason-growth",
                slow,
                fast,
                much = figure(growth(slowest)),
                little = figure(growth(fastest))
            ),
            growths,
        );
    Some(reason.asking(quiz!("race-reason-ask")))
}
