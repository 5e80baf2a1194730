//! The methods' own pictures side by side, and their costs as bars.

use super::contest::{Contest, Runner};
use super::entrant::Position;
use crate::lessons::prelude::*;
use crate::math::log10;
use crate::scene::picture::{Bar, Bars};

/// More pictures in a row would each be too narrow to read.
const MOST_PICTURES: usize = 3;
/// Beyond this ratio the shortest bar of a linear chart would vanish.
const LINEAR_RATIO: u32 = 40;
const PICTURE_ROWS: u16 = 9;

pub fn of(contest: &Contest, moment: usize) -> Picture {
    match contest.runners.len() {
        count @ ..=MOST_PICTURES => {
            pictures(contest, moment).above(bars(contest, moment), count as u16 + 1)
        }
        _ => bars(contest, moment).above(pictures(contest, moment), PICTURE_ROWS),
    }
}

pub fn bars(contest: &Contest, moment: usize) -> Picture {
    let peaks = contest.runners.iter().map(|runner| &runner.peak);
    let least = peaks.clone().min();
    let most = peaks.max().cloned().expect("two runners or more");
    let logarithmic = least.is_some_and(|least| most > (least + 1) * LINEAR_RATIO);
    let length =
        |amount: &BigInt| if logarithmic { log10(&(amount + 1)) } else { ratio(amount, &most) };
    let bar = |runner: &Runner| {
        let Cost { amount, label } = runner.at(moment, |now| now.cost());
        let name = runner.label();
        let value = label + runner.mark(moment);
        let tone = name.tone();
        let before = moment.saturating_sub(1);
        Bar {
            length_before: length(&runner.at(before, Position::amount)),
            hatched: !runner.agrees && moment >= runner.finish(),
            ..Bar::new(name, length(&amount), value, tone)
        }
    };
    Picture::Bars(Bars {
        bars: contest.runners.iter().map(bar).collect(),
        full_length: length(&most),
        caption: if logarithmic { say!("compare-logarithmic") } else { Text::default() },
    })
}

/// Where not all are shown, those that finished longest ago give up their places.
pub fn pictures(contest: &Contest, moment: usize) -> Picture {
    let mut shown: Vec<_> = contest.runners.iter().enumerate().collect();
    shown.sort_by_key(|(_, runner)| moment.saturating_sub(runner.finish()));
    shown.truncate(MOST_PICTURES);
    shown.sort_by_key(|(place, _)| *place);
    let panel = |(_, runner): (usize, &Runner)| {
        let caption = runner.label() + runner.mark(moment);
        // A panel has no room for the smaller picture that a lesson puts below its own.
        match runner.at(moment, |now| now.state.picture()) {
            Picture::Above { main, .. } => main.captioned(caption, 1),
            picture => picture.captioned(caption, 1),
        }
    };
    Picture::Beside(shown.into_iter().map(panel).collect())
}
