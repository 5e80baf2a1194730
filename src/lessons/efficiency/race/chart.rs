//! The laps as bars.

use super::measure::Lap;
use super::time::{clocked, estimated, figure};
use crate::engine::ladder::Rung;
use crate::lessons::parts::rungs::title;
use crate::lessons::prelude::*;
use crate::scene::picture::{Bar, Bars};

/// The times above the strikes, of which the first `shown` are known.
pub fn of(laps: &[Lap], shown: usize) -> Picture {
    times(laps, shown).above(counts(laps, shown), laps.len() as u16 + 1)
}

pub fn counts(laps: &[Lap], shown: usize) -> Picture {
    logarithmic(
        laps,
        shown,
        say!("race-chart-strikes"),
        |lap| (lap.strikes(), strikes(lap)),
        |_| None,
    )
}

pub fn times(laps: &[Lap], shown: usize) -> Picture {
    logarithmic(
        laps,
        shown,
        say!("race-chart-time"),
        |lap| (lap.seconds(), time(lap)),
        Lap::published,
    )
}

/// One figure of each lap, with the published one below it.
fn logarithmic(
    laps: &[Lap],
    shown: usize,
    caption: Text,
    figures: impl Fn(&Lap) -> (f64, Text),
    published: impl Fn(&Lap) -> Option<f64>,
) -> Picture {
    let all = laps.iter().flat_map(|lap| [Some(figures(lap).0), published(lap)]).flatten();
    let (least, most) =
        all.fold((f64::MAX, f64::MIN), |(least, most), x| (least.min(x), most.max(x)));
    // The axis starts a power of ten below the least, so that each bar has a length.
    let length = |value: f64| (value / least).log10() + 1.0;
    let mut bars = Vec::new();
    for (index, lap) in laps.iter().enumerate() {
        let bar = |label: Text, value: f64, written: Text, hatched: bool| {
            if index >= shown {
                return Bar::new(label, 0.0, Text::symbols("?"), Tone::Faint);
            }
            let length_before = if index + 1 == shown { 0.0 } else { length(value) };
            Bar { length_before, hatched, ..Bar::new(label, length(value), written, tone(lap)) }
        };
        let (value, written) = figures(lap);
        bars.push(bar(label(lap), value, written, lap.is_estimate()));
        bars.extend(published(lap).map(|seconds| {
            let label = say!("race-other-computer").toned(Tone::Faint);
            Bar { tone: Tone::Faint, ..bar(label, seconds, clocked(seconds), true) }
        }));
    }
    Picture::Bars(Bars { bars, full_length: length(most), caption })
}

pub fn tone(lap: &Lap) -> Tone {
    match lap.rung {
        Rung::Flawed => Tone::Bad,
        Rung::Segmented => Tone::Series(Rung::Flawed as usize),
        rung => Tone::Series(rung as usize),
    }
}

pub fn label(lap: &Lap) -> Text {
    title(lap.rung).toned(tone(lap))
}

pub fn time(lap: &Lap) -> Text {
    match lap.is_estimate() {
        true => formula!("≈ {}", estimated(lap.seconds())),
        false => clocked(lap.seconds()),
    }
}

pub fn strikes(lap: &Lap) -> Text {
    match lap.is_estimate() {
        true => formula!("≈ {}", figure(lap.strikes())),
        false => lap.sample.strikes.text(),
    }
}
