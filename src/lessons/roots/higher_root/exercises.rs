//! Cube roots to work out by hand.

use crate::lessons::parts::book::{Book, Story, means};
use crate::lessons::prelude::*;

pub static BOOK: Book =
    Book { kinds: &[from_below, from_above, cube], stories: &[tank], open: means::open };

fn input(volume: i64, start: i64, level: Level) -> String {
    format!("{volume} --degree 3 --start {start} --steps {}", level.pick([1, 1, 2]))
}

fn edge(dice: &mut Dice, level: Level) -> i64 {
    dice.roll(level.pick([2..=3, 3..=6, 2..=7]))
}

fn from_below(dice: &mut Dice, level: Level) -> String {
    let edge = edge(dice, level);
    input(edge.pow(3) + dice.roll(edge..=2 * edge * edge), edge, level)
}

fn from_above(dice: &mut Dice, level: Level) -> String {
    let edge = edge(dice, level) + 1;
    input(edge.pow(3) - dice.roll(edge..=edge * edge), edge, level)
}

fn cube(dice: &mut Dice, level: Level) -> String {
    let edge = edge(dice, level) + 1;
    input(edge.pow(3), edge + dice.choose([-1, 1]), level)
}

fn tank(dice: &mut Dice, level: Level) -> Story {
    let edge = dice.roll(level.pick([3..=5, 6..=9, 11..=19]));
    let litres = edge.pow(3) + dice.choose([-1, 1]) * dice.roll(1..=edge * edge);
    Story {
        text: say!("story-tank", litres),
        answer: say!("story-tank.answer", edge = blank()),
        hint: say!("story-tank.hint"),
        right: vec![edge],
        slips: vec![
            (vec![litres / 3], say!("story-tank-third")),
            (vec![litres.isqrt()], say!("story-tank-square")),
        ],
        solved_by: ("heron", format!("{litres} --degree 3")),
    }
}
