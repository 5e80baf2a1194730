//! Word problems that need a gcd or an lcm. Each knows the answer that the other of the two gives.

use super::{Story, coprime_pair};
use crate::lessons::prelude::*;

pub const OF_DIVISORS: &[fn(&mut Dice, Level) -> Story] = &[tiles, reducing];
pub const OF_MULTIPLES: &[fn(&mut Dice, Level) -> Story] = &[buses, denominator];

/// A gcd, and the two numbers that it leaves.
fn shares(dice: &mut Dice, level: Level) -> (i64, i64, i64) {
    let (a, b) = coprime_pair(dice, level.pick([2..=7, 3..=11, 5..=17]));
    (dice.choose(level.pick([[4, 6, 8, 10], [6, 12, 14, 15], [12, 18, 21, 24]])), a, b)
}

fn tiles(dice: &mut Dice, level: Level) -> Story {
    let (gcd, a, b) = shares(dice, level);
    let side = 5 * gcd;
    let smaller =
        (2..side).filter(|it| side % it == 0).map(|it| (vec![it], say!("story-tiles-smaller")));
    Story {
        text: say!("story-tiles", long = b * side, wide = a * side),
        answer: say!("story-tiles.answer", side = blank()),
        hint: say!("story-tiles.hint"),
        right: vec![side],
        slips: smaller
            .chain([
                (vec![a * b * side], say!("book-slip-lcm")),
                (vec![a * b], say!("story-tiles-count")),
            ])
            .collect(),
        solved_by: ("gcd", format!("{}  {}", b * side, a * side)),
    }
}

fn reducing(dice: &mut Dice, level: Level) -> Story {
    let (gcd, a, b) = shares(dice, level);
    let unfinished = (2..=gcd)
        .filter(|it| gcd % it == 0)
        .map(|it| (vec![a * it, b * it], say!("story-reducing-further")));
    Story {
        text: say!("story-reducing", part = a * gcd, whole = b * gcd),
        answer: say!("story-reducing.answer", above = blank(), below = blank()),
        hint: say!("story-reducing.hint"),
        right: vec![a, b],
        slips: unfinished.chain([(vec![b, a], say!("story-reducing-upside-down"))]).collect(),
        solved_by: ("gcd", format!("{}  {}", b * gcd, a * gcd)),
    }
}

/// The two numbers, and the slips for their lcm.
fn periods(dice: &mut Dice, level: Level) -> ([i64; 3], Vec<(Vec<i64>, Text)>) {
    let (a, b) = coprime_pair(dice, level.pick([2..=5, 2..=7, 3..=9]));
    let gcd = dice.roll(level.pick([2..=4, 3..=6, 4..=8]));
    let [a, b, lcm] = [a, b, a * b].map(|share| share * gcd);
    let slips = [
        (a * b, say!("lcm-slip-product", gcd)),
        (2 * lcm, say!("lcm-slip-later")),
        (gcd, say!("lcm-slip-gcd")),
        (a + b, say!("story-sum")),
    ];
    ([a, b, lcm], slips.into_iter().map(|(slip, diagnosis)| (vec![slip], diagnosis)).collect())
}

fn buses(dice: &mut Dice, level: Level) -> Story {
    let ([a, b, lcm], slips) = periods(dice, level);
    Story {
        text: say!("story-buses", a, b),
        answer: say!("story-buses.answer", minutes = blank()),
        hint: say!("story-buses.hint"),
        right: vec![lcm],
        slips,
        solved_by: ("lcm", format!("{a}  {b}")),
    }
}

fn denominator(dice: &mut Dice, level: Level) -> Story {
    let ([a, b, lcm], slips) = periods(dice, level);
    let [first, second] = [a, b].map(|below| BigRational::new(1.into(), below.into()));
    Story {
        text: say!("story-denominator", first, second),
        answer: say!("story-denominator.answer", pieces = blank()),
        hint: say!("story-denominator.hint"),
        right: vec![lcm],
        slips,
        solved_by: ("lcm", format!("{a}  {b}")),
    }
}
