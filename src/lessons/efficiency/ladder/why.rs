//! Why a rung is right, or wrong: the table of all products, with those that it strikes.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use super::parent;
use super::state::{I_TONE, K_TONE};
use super::tally::Kind;
use crate::engine::ladder::{Event, Ladder, Rung};
use crate::lessons::parts::rungs::title;
use crate::lessons::parts::sieve::striker;
use crate::lessons::parts::strip::titled;
use crate::lessons::prelude::*;
use crate::math::ladder::segment_length;
use crate::scene::picture::tab;

/// From 16 on, 4 has a product to strike. Beyond 40, the table is wider than the screen.
const SHOWN_LISTS: RangeInclusive<u64> = 16..=40;
const LAST_I: u64 = 7;
const LAST_K: u64 = 20;

pub fn reason(rung: Rung, last: u64) -> Option<Reason> {
    if !SHOWN_LISTS.contains(&last) {
        return None;
    }
    let own = Strikes::of(rung, last)?;
    // The backward rung is measured against the last one that is right.
    let before =
        Strikes::of(if rung == Rung::Backward { Rung::Eratosthenes } else { parent(rung) }, last)?;
    let (composite, p) =
        (4..=last).rev().filter(|it| it % 2 == 1).find_map(|it| Some((it, striker(it)?)))?;
    let k = composite / p;
    let root = last.isqrt();
    let mut reason = Reason::above()
        .slide(
            narrate!("ladder-reason-table", composite, p, k, rung = title(before.rung)),
            before.table(),
        )
        .writing(before.count());
    let [first, second] = match rung {
        Rung::Naive => {
            [narrate!("ladder-reason-primes-stay"), narrate!("ladder-reason-waste", last)]
        }
        Rung::Bounded => [
            narrate!("ladder-reason-mirror", p, k),
            narrate!("ladder-reason-root", root, next = root + 1, square = (root + 1).pow(2), last),
        ],
        Rung::Eratosthenes => {
            [narrate!("ladder-reason-rows"), narrate!("ladder-reason-least", composite, p)]
        }
        Rung::Flawed => [narrate!("ladder-reason-tempting"), narrate!("ladder-reason-flaw")],
        Rung::Backward => {
            [narrate!("ladder-reason-down"), narrate!("ladder-reason-once", composite, p, k)]
        }
        Rung::Segmented => [
            narrate!("ladder-reason-order", length = segment_length(last)),
            narrate!("ladder-reason-cache"),
        ],
    };
    reason = reason.slide(first, own.table());
    if rung != Rung::Naive {
        reason = reason.writing(own.count());
    }
    Some(reason.slide(second, own.table()).asking(match rung {
        Rung::Naive | Rung::Bounded => quiz!("ladder-reason-ask-order"),
        Rung::Eratosthenes | Rung::Segmented => quiz!("ladder-reason-ask-i"),
        Rung::Flawed | Rung::Backward => quiz!("ladder-reason-ask-k"),
    }))
}

struct Strikes {
    rung: Rung,
    last: u64,
    total: u64,
    /// By i and k.
    kinds: HashMap<(u64, u64), Kind>,
    engine: Ladder,
}

impl Strikes {
    fn of(rung: Rung, last: u64) -> Option<Self> {
        let mut engine = Ladder::new(rung, last as u32).ok()?;
        let mut total = 0;
        let mut kinds = HashMap::new();
        for event in engine.by_ref() {
            let Some((kind, times)) = Kind::of(event) else { continue };
            total += times;
            if let Event::Strike { i, k, .. } = event {
                kinds.insert((i, k), kind);
            }
        }
        Some(Self { rung, last, total, kinds, engine })
    }

    fn count(&self) -> Text {
        formula!("{}: {}", title(self.rung), say!("cost-strikes", count = self.total))
    }

    fn cell(&self, i: u64, k: u64) -> Text {
        let product = i * k;
        match self.kinds.get(&(i, k)) {
            Some(Kind::Useful) => product.toned(Kind::Useful.tone()).bold().underlined(),
            Some(kind) => product.toned(kind.tone()).bold(),
            None if product > self.last => formula!("·").toned(if self.rung == Rung::Naive {
                Kind::Beyond.tone()
            } else {
                Tone::Faint
            }),
            None if self.engine.stands(product) => formula!("{}✗", product).toned(Tone::Bad),
            None => product.toned(Tone::Faint),
        }
    }

    fn table(&self) -> Picture {
        let ks = || 2..=LAST_K.min(self.last / 2 + 1);
        let line = |label: Text, cells: Vec<Text>| {
            label + tab() + cells.iter().map(|cell| formula!(" {}{}", cell, tab())).collect()
        };
        let header = line(
            formula!("{}·{}", formula!("i").toned(I_TONE), formula!("k").toned(K_TONE)),
            ks().map(|k| k.toned(K_TONE)).collect(),
        );
        let rows =
            (2..=LAST_I).map(|i| line(i.toned(I_TONE), ks().map(|k| self.cell(i, k)).collect()));
        let [useful, repeated] =
            [Kind::Useful, Kind::Repeated].map(|kind| kind.name().toned(kind.tone()));
        let caption = say!(
            "ladder-reason-caption",
            rung = title(self.rung),
            useful = useful.underlined(),
            repeated
        );
        titled(Picture::statement([header].into_iter().chain(rows)), caption)
    }
}
