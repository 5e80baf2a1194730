//! Roots to work out by hand.

use crate::lessons::parts::book::{Book, Story, means};
use crate::lessons::prelude::*;

pub static BOOK: Book = Book {
    kinds: &[from_below, from_above, square, decimal],
    stories: &[garden],
    open: means::open,
};

/// What a numeric seed gives.
pub fn numbered(dice: &mut Dice, level: Level) -> String {
    let guess = dice.roll(level.pick([2..=5, 3..=9, 5..=15]));
    let area = guess * guess
        + level.pick([
            guess * dice.choose([-1, 1, 2]),
            dice.choose([-2, -1, 1, 2]),
            dice.roll(1..=guess),
        ]);
    format!("{area} --start {guess} --steps {}", level.pick([1, 2, 2]))
}

fn guess(dice: &mut Dice, level: Level) -> i64 {
    dice.roll(level.pick([2..=6, 2..=9, 6..=15]))
}

fn input(area: impl std::fmt::Display, start: i64, level: Level) -> String {
    format!("{area} --start {start} --steps {}", level.pick([1, 2, 2]))
}

fn from_below(dice: &mut Dice, level: Level) -> String {
    let guess = guess(dice, level);
    input(guess * guess + dice.roll(guess / 2..=2 * guess), guess, level)
}

fn from_above(dice: &mut Dice, level: Level) -> String {
    let guess = guess(dice, level) + 1;
    input(guess * guess - dice.roll(guess / 2 + 1..=2 * guess - 2), guess, level)
}

/// The root is whole, and the method comes close to it without ever hitting it.
fn square(dice: &mut Dice, level: Level) -> String {
    let root = guess(dice, level) + 1;
    input(root * root, root + dice.choose([-1, 1, 2]), level)
}

fn decimal(dice: &mut Dice, level: Level) -> String {
    let guess = guess(dice, level);
    input(format!("{}.5", guess * guess + dice.roll(1..=guess)), guess, level)
}

fn garden(dice: &mut Dice, level: Level) -> Story {
    let wide = dice.roll(level.pick([3..=6, 8..=15, 20..=35]));
    let long = wide * dice.roll(3..=5) + wide % 2;
    let area = wide * long;
    // The square of a number and a half is never whole, so this rounds correctly.
    let side = ((4 * area).isqrt() + 1) / 2;
    Story {
        text: say!("story-garden", long, wide),
        answer: say!("story-garden.answer", side = blank()),
        hint: say!("story-garden.hint"),
        right: vec![side],
        slips: vec![
            (vec![(long + wide) / 2], say!("story-garden-mean")),
            (vec![area], say!("story-garden-area")),
        ],
        solved_by: ("heron", format!("{area} --start {long} --epsilon 0.01")),
    }
}
