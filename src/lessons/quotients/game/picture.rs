//! The two piles, over a gauge of their ratio.

use num_traits::Zero;

use crate::engine::game::Game;
use crate::lessons::parts::squares::PHI;
use crate::lessons::prelude::*;
use crate::scene::picture::{Lane, Lanes, Shade, Span, Tick};

/// More portions than this are drawn as one.
const DRAWN_PORTIONS: f64 = 12.0;
/// A greater ratio stands at the end of the gauge.
const GAUGE_END: f64 = 3.0;
/// Equal piles win, so the ratio 1 has a zone of its own, from here to 1.
const GAUGE_START: f64 = 0.8;

/// A pile keeps its colour through the game.
pub fn tone(pile: usize) -> Tone {
    Tone::Series(pile)
}

/// The larger pile and the smaller, in their colours.
pub fn sorted(game: &Game) -> [Text; 2] {
    let (a, b) = game.sorted();
    [a.toned(tone(game.larger())), b.toned(tone(1 - game.larger()))]
}

fn decimal(a: &BigInt, b: &BigInt) -> Written {
    Written::decimal(&BigRational::new_raw(a.clone(), b.clone()), 3)
}

/// `11/7 ≈ 1.571`, for a position in which no pile is empty.
pub fn quotient(game: &Game) -> Text {
    let (a, b) = game.sorted();
    let [larger, smaller] = sorted(game);
    decimal(a, b).after(formula!("{}/{}", larger, smaller))
}

/// `taken` is the pile that the last move took from, and its size before.
pub fn piles(game: &Game, taken: Option<(usize, &BigInt)>) -> Picture {
    let (a, b) = game.sorted();
    if a.is_zero() {
        return Picture::statement([say!("game-no-piles")]);
    }
    let full = taken.map_or(a, |(_, before)| before);
    let lane = |(index, pile): (usize, &BigInt)| {
        let mut spans = portions(pile, b, full, tone(index));
        if let Some((_, before)) = taken.filter(|(from, _)| *from == index) {
            let label = formula!("−{}", before - pile);
            spans.push(
                Span::new(1.0, ratio(pile, full), label, Tone::Plain, Shade::Pale).fresh(true),
            );
        }
        Lane { label: pile.toned(tone(index)).bold(), spans }
    };
    let lanes = game.piles().iter().enumerate().map(lane).collect();
    Picture::Lanes(Lanes { range: (0.0, 1.0), lanes, ..Lanes::default() })
}

/// A pile cut into portions the size of the smaller one, which are what can be taken.
fn portions(pile: &BigInt, portion: &BigInt, full: &BigInt, tone: Tone) -> Vec<Span> {
    let end = ratio(pile, full);
    let width = ratio(portion, full);
    if portion.is_zero() || ratio(pile, portion) > DRAWN_PORTIONS {
        return vec![Span::new(0.0, end, pile.text(), tone, Shade::Bright)];
    }
    let count = usize::try_from(pile / portion).unwrap_or(0);
    let rest = pile % portion;
    let whole = (0..count).map(|index| {
        let start = index as f64 * width;
        Span::new(start, start + width, portion.text(), tone, Shade::alternating(index, true))
    });
    let left_over = Span::new(count as f64 * width, end, rest.text(), tone, Shade::Deep);
    whole.chain((!rest.is_zero()).then_some(left_over)).collect()
}

/// Who wins at which ratio, with a mark for each of these positions.
pub fn gauge(games: &[&Game]) -> Picture {
    let zones = vec![
        Span::new(GAUGE_START, 1.0, Text::symbols("a = b"), Tone::Good, Shade::Deep),
        Span::new(1.0, PHI, say!("game-zone-lost"), Tone::Bad, Shade::Deep),
        Span::new(PHI, GAUGE_END, say!("game-zone-won"), Tone::Good, Shade::Deep),
    ];
    let now = games.iter().map(|game| game.sorted()).filter(|(_, b)| !b.is_zero()).map(|(a, b)| {
        let at = if a == b { GAUGE_START.midpoint(1.0) } else { ratio(a, b).min(GAUGE_END) };
        Tick::new(at, formula!("▲ {}", decimal(a, b)).bold(), Tone::Focus)
    });
    let marks = [
        (PHI, "φ", Tone::Plain),
        (1.0, "1", Tone::Faint),
        (2.0, "2", Tone::Faint),
        (GAUGE_END, "≥ 3", Tone::Faint),
    ];
    Picture::Lanes(Lanes {
        range: (GAUGE_START, GAUGE_END),
        lanes: vec![Lane { label: Text::symbols("a/b").toned(Tone::Faint), spans: zones }],
        ticks: now
            .chain(marks.map(|(at, label, tone)| Tick::new(at, Text::symbols(label), tone)))
            .collect(),
        gap: None,
    })
}
