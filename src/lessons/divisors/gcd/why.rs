//! Why Euclid's algorithm works: the common divisors stay, and the last square paves all the others.

use super::picture::{Floor, copies};
use crate::engine::euclid::{Euclid, Event};
use crate::lessons::parts::divisors::divisor_lists;
use crate::lessons::parts::gcd::task;
use crate::lessons::parts::lengths::DrawnLength;
use crate::lessons::parts::squares::{Cut, tone};
use crate::lessons::prelude::*;
use crate::scene::picture::{Lane, Lanes, Shade, Span};

/// With more divisions the rectangle is not drawn whole.
const MOST_DIVISIONS: usize = 12;
/// So many runs of squares are paved one by one.
const PAVED_SINGLY: usize = 2;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Method {
    Division,
    Subtraction,
}

pub fn reason<L: DrawnLength>(a: L, b: L, method: Method) -> Option<Reason> {
    let (a, b) = if b.exceeds(&a) { (b, a) } else { (a, b) };
    let cuts = cuts(&a, &b)?;
    let first = &cuts[0];
    let gcd = &cuts[cuts.len() - 1].side;
    let q = if method == Method::Division { first.count.clone() } else { a.one_of_ring() };
    let r = a.minus(&q.times(&b));

    let mut reason = Reason::above();
    if let Some(lists) = divisor_lists(&[&a, &b]) {
        reason = reason
            .slide(narrate!("gcd-why-divisors", a = a.toned(tone(0)), b = b.toned(tone(1))), lists);
    }
    reason = both_ways(reason, [&a, &q, &b, &r], gcd);
    let picture = divisor_lists(&[&a, &b, &r]).unwrap_or_else(|| measured([&a, &q, &b, &r], gcd));
    let same =
        narrate!("gcd-why-same", a = a.toned(tone(0)), b = b.toned(tone(1)), r = r.toned(tone(2)));
    reason = reason.slide(same, picture).writing(chain(&cuts));
    Some(paving(reason, &cuts).asking(quiz!("gcd-why-ask", a, b, r)))
}

/// There are at least two, since one alone would show nothing.
fn cuts<L: DrawnLength>(a: &L, b: &L) -> Option<Vec<Cut<L>>> {
    let cut = |(event, generation)| match event {
        Event::Divide { dividend, divisor, quotient, remainder } => Some(Cut {
            length: dividend,
            side: divisor,
            count: quotient,
            leftover: remainder,
            generation,
        }),
        Event::Gcd { .. } => None,
    };
    let cuts: Vec<_> =
        Euclid::new(a.clone(), b.clone()).zip(1..=MOST_DIVISIONS + 1).filter_map(cut).collect();
    (2..=MOST_DIVISIONS).contains(&cuts.len()).then_some(cuts)
}

fn both_ways<L: DrawnLength>(reason: Reason, division: [&L; 4], gcd: &L) -> Reason {
    let [dividend, quotient, divisor, remainder] = division;
    let a = dividend.toned(tone(0));
    let b = divisor.toned(tone(1));
    let r = remainder.toned(tone(2));
    let taken = if quotient.is_unit() { b.clone() } else { formula!("{} · {}", quotient, b) };
    let d = gcd.toned(Tone::Good);
    let down =
        say!("gcd-why-line", one = a, other = b, sum = formula!("{} − {} = {}", a, taken, r));
    let up = say!("gcd-why-line", one = b, other = r, sum = formula!("{} + {} = {}", taken, r, a));
    reason
        .slide(narrate!("gcd-why-down", a, b, r, d, taken), measured(division, gcd))
        .writing(down)
        .slide(narrate!("gcd-why-up", a, b, r, taken), measured(division, gcd))
        .writing(up)
}

/// The dividend, the same length as divisors and remainder, and once more in tiles.
fn measured<L: DrawnLength>([a, q, b, r]: [&L; 4], tile: &L) -> Picture {
    let mut parts = copies(q, b, b.over(a), tone(1));
    parts.push(Span::new(1.0 - r.over(a), 1.0, r.text(), tone(2), Shade::Solid));
    let count = a.divide(tile).expect("a tile has a side").quotient;
    let lanes = [
        (Text::default(), vec![Span::new(0.0, 1.0, a.text(), tone(0), Shade::Deep)]),
        (Text::default(), parts),
        (formula!("d").toned(Tone::Good), copies(&count, tile, tile.over(a), Tone::Good)),
    ];
    let lanes = lanes.map(|(label, spans)| Lane { label, spans }).into();
    Picture::Lanes(Lanes { range: (0.0, 1.0), lanes, ..Lanes::default() })
}

/// `gcd(44, 12) = gcd(12, 8) = … = gcd(4, 0) = 4`.
fn chain<L: DrawnLength>(cuts: &[Cut<L>]) -> Text {
    let gcd = &cuts[cuts.len() - 1].side;
    let mut pairs: Vec<Text> = cuts.iter().map(|cut| task([&cut.length, &cut.side])).collect();
    if pairs.len() > 3 {
        pairs.splice(2.., [Text::symbols("…")]);
    }
    pairs.extend([task([gcd, &gcd.zero_of_ring()]), gcd.toned(Tone::Good)]);
    Text::join(pairs, " = ")
}

/// Backwards from the last square.
fn paving<L: DrawnLength>(mut reason: Reason, cuts: &[Cut<L>]) -> Reason {
    let mut floor = Floor::new(cuts[0].clone());
    cuts[1..].iter().for_each(|cut| floor.cut(cut.clone()));
    let tile = &floor.last().side;
    let gcd = tile.toned(Tone::Good);
    let tiles = |length: &L| {
        formula!(
            "{} = {} · {}",
            length,
            length.divide(tile).expect("a tile has a side").quotient,
            gcd
        )
    };
    for (cut, paved) in cuts.iter().rev().zip(1..).take(PAVED_SINGLY.min(cuts.len() - 1)) {
        let picture = Picture::Tiling(floor.tiling(0.0, paved));
        let narration = match paved {
            1 => narrate!("gcd-why-last-square", gcd, tiles = tiles(&cut.length)),
            _ => narrate!(
                "gcd-why-earlier-square",
                side = cut.side,
                left = cut.leftover,
                tiles = tiles(&cut.length)
            ),
        };
        reason = reason.slide(narration, picture);
    }
    let both = Text::join([&cuts[0].length, &cuts[0].side].map(tiles), ",   ");
    reason
        .slide(narrate!("gcd-why-whole-floor", gcd), Picture::Tiling(floor.tiling(0.0, cuts.len())))
        .writing(both)
}
