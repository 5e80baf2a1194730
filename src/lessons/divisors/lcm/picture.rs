//! The two rhythms on one number line, and their lists of multiples.

use num_traits::ToPrimitive;

use crate::engine::lcm::Standing;
use crate::lessons::parts::strip::{Rod, Strip, drawable};
use crate::lessons::prelude::*;
use crate::scene::picture::{Lanes, Tick};
use crate::walkthrough::numbers::lowered;

pub const TONES: [Tone; 2] = [Tone::Series(0), Tone::Series(1)];
/// In characters. Of a longer list only the start and the end are written.
const WIDEST_LIST: usize = 36;
/// A longer number is not written as an index.
const INDEX_BITS: u64 = 32;

pub fn rods(standing: &Standing) -> [Rod<'_>; 2] {
    [0, 1].map(|rhythm| Rod(&standing.periods[rhythm], TONES[rhythm]))
}

/// The latest multiples, each in its rhythm's colour until they meet.
pub fn latest(standing: &Standing) -> [Text; 2] {
    let reached = standing.reached();
    let mark = |rhythm: usize| match reached[0] == reached[1] {
        true => reached[rhythm].toned(Tone::Good).underlined(),
        false => reached[rhythm].toned(TONES[rhythm]),
    };
    [mark(0), mark(1)]
}

/// `multiples of 12: 12, 24, 36`, as far as each rhythm has come.
pub fn lists(standing: &Standing) -> [Text; 2] {
    let latest = latest(standing);
    [0, 1].map(|rhythm| {
        let period = &standing.periods[rhythm];
        let earlier = standing.beats[rhythm].to_usize().unwrap_or(usize::MAX) - 1;
        let room = (WIDEST_LIST / (latest[rhythm].width() + 2)).max(2);
        let listed = if earlier < room { earlier } else { room - 2 };
        let mut multiples: Vec<Text> = (1..=listed).map(|beat| (period * beat).text()).collect();
        multiples.extend((listed < earlier).then(|| Text::symbols("…")));
        multiples.extend([latest[rhythm].clone(), Text::symbols("…")]);
        let number = period.toned(TONES[rhythm]);
        let index = if period.bits() <= INDEX_BITS {
            lowered(period).toned(TONES[rhythm])
        } else {
            formula!("({})", number)
        };
        say!("lcm-multiples-of", number, index, multiples = Text::list(multiples))
    })
}

/// `moved` is the rhythm that has just beaten.
pub fn of(standing: &Standing, moved: Option<usize>) -> Picture {
    line(standing, moved).above(Picture::statement(lists(standing)), 2)
}

pub fn line(standing: &Standing, moved: Option<usize>) -> Picture {
    let [x, y] = standing.reached();
    let rods = rods(standing);
    let furthest = (&x).max(&y).clone();
    let whole = if standing.is_long() { furthest } else { furthest.max(standing.lcm()) };
    let lanes = [0, 1].map(|rhythm| {
        let beats = &standing.beats[rhythm];
        let rod = rods[rhythm];
        let strip = match moved == Some(rhythm) {
            true => Strip::new(&whole).copies(&(beats - 1), rod).fresh(true).bright(rod),
            false => Strip::new(&whole).copies(beats, rod),
        };
        strip.lane(rod.text())
    });
    let tick = |at: &BigInt, tone| Tick::new(ratio(at, &whole), at.text(), tone);
    let mut ticks = match x == y {
        true => vec![tick(&x, Tone::Good).with_guide()],
        false => vec![tick(&x, TONES[0]).with_guide(), tick(&y, TONES[1]).with_guide()],
    };
    ticks.push(tick(&BigInt::ZERO, Tone::Faint));
    for (beats, period) in standing.beats.iter().zip(&standing.periods) {
        let passed = 1..drawable(beats).unwrap_or(0);
        ticks.extend(passed.map(|beat| tick(&(period * beat), Tone::Faint)));
    }
    Picture::Lanes(Lanes { range: (0.0, 1.0), lanes: lanes.into(), ticks, gap: None })
}
