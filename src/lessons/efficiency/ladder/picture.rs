//! The grid with i, k and i·k lit, above a tally of the strikes.

use std::sync::Arc;

use super::state::{I_TONE, K_TONE, RungLesson};
use super::tally::Kind;
use crate::engine::ladder::{Event, Ladder, Rung};
use crate::lessons::parts::rungs::FIRST_ESCAPE;
use crate::lessons::prelude::*;
use crate::math::primes;
use crate::scene::picture::{Bar, Bars, Cell, Grid, Mark};

pub fn of(state: &RungLesson, engine: &Ladder) -> Picture {
    let shown = *state;
    let engine = engine.clone();
    let focus = match state.event {
        Some(Event::SkipI { i }) => Some(i),
        Some(Event::Segment { from, .. }) => Some(from),
        _ => state.factors().map(|(i, k)| state.last.min(i * k)),
    };
    let cell = Arc::new(move |number| cell(&shown, &engine, number));
    let grid = Grid { last: state.last, cell, focus, legend: legend(state) };
    Picture::Grid(grid).above(Picture::Bars(tally(state)), 4)
}

fn cell(state: &RungLesson, engine: &Ladder, number: u64) -> Cell {
    if number == 1 {
        return Cell::new(Mark::Absent, Tone::Plain);
    }
    let ahead = state.rung == Rung::Segmented && state.event.is_some() && number > state.round.to;
    let cell = match engine.stands(number) {
        false if !engine.was_struck_twice(number) => Cell::new(Mark::Struck, Tone::Faint),
        false => Cell::new(Mark::Restruck, Kind::Repeated.tone()),
        true if is_exposed(state, number) => Cell::new(Mark::Wrong, Tone::Bad),
        true if state.is_finished() => Cell::new(Mark::Underlined, Tone::Good),
        true if ahead => Cell::new(Mark::Free, Tone::Faint),
        true => Cell::new(Mark::Free, Tone::Plain),
    };
    let lit = match (state.event, state.factors()) {
        (Some(Event::SkipK { escapes, .. }), Some((i, k))) if number == i * k => {
            escapes.then_some(Tone::Bad)
        }
        (_, Some((i, k))) if number == i * k => Some(Tone::Focus),
        (Some(Event::SkipI { i }), _) | (_, Some((i, _))) if number == i => Some(I_TONE),
        (_, Some((_, k))) if number == k => Some(K_TONE),
        _ => None,
    };
    lit.map_or(cell, |tone| Cell { tone, lit: true, ..cell })
}

/// Whether a number that stands is by now known to be a false prime.
pub fn is_exposed(state: &RungLesson, number: u64) -> bool {
    state.has_halted
        && (number == FIRST_ESCAPE || (state.is_finished() && !primes::is_prime(number)))
}

fn legend(state: &RungLesson) -> Vec<Text> {
    let entry = |mark, tone, sample, meaning: Text| {
        Cell::new(mark, tone).written(sample) + Text::symbols(" ") + meaning.toned(Tone::Faint)
    };
    let mut legend = vec![entry(Mark::Struck, Tone::Faint, 4, say!("ladder-legend-once"))];
    if state.has_halted {
        legend.push(entry(Mark::Wrong, Tone::Bad, FIRST_ESCAPE, say!("ladder-legend-wrong")));
    } else if state.tally.of(Kind::Repeated) > 0 {
        legend.push(entry(Mark::Restruck, Kind::Repeated.tone(), 12, say!("ladder-legend-again")));
    }
    legend
}

fn tally(state: &RungLesson) -> Bars {
    let latest = state.event.and_then(Kind::of);
    let bar = |kind: Kind| {
        let count = state.tally.of(kind);
        let added = latest.filter(|latest| latest.0 == kind).map(|latest| latest.1);
        let marker = Text::symbols(if added.is_some() { " ◂" } else { "  " });
        Bar {
            length_before: (count - added.unwrap_or(0)) as f64,
            ..Bar::new(kind.name(), count as f64, count.text() + marker, kind.tone())
        }
    };
    let caption = match (state.event, state.factors()) {
        (_, Some((i, k))) => formula!(
            "{}   {}   {}",
            formula!("i = {}", i).toned(I_TONE),
            formula!("k = {}", k).toned(K_TONE),
            formula!("i·k = {}", i * k).toned(Tone::Focus)
        ),
        (Some(Event::SkipI { i }), _) => formula!("i = {}", i).toned(I_TONE),
        _ => say!("cost-strikes", count = state.tally.total()),
    };
    Bars { bars: Kind::ALL.map(bar).into(), full_length: state.last as f64, caption }
}
