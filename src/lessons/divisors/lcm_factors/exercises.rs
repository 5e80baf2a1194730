//! Numbers to compare by their primes.

use crate::lessons::parts::book::answers::Common;
use crate::lessons::parts::book::{Book, by_factors, stories};
use crate::lessons::prelude::*;

pub static BOOK: Book = Book {
    kinds: by_factors::KINDS,
    stories: stories::OF_MULTIPLES,
    open: |run| by_factors::open(run, Common::Multiple),
};

/// What a numeric seed gives.
pub fn numbered(dice: &mut Dice, level: Level) -> String {
    let gcd = dice.choose(level.pick([[2, 3, 4, 6], [4, 6, 10, 12], [12, 14, 18, 20]]));
    let a = dice.choose(level.pick([[2, 4, 5], [4, 8, 10], [8, 10, 14]]));
    let b = dice.choose(level.pick([[3, 7, 9], [3, 7, 9], [9, 11, 27]]));
    format!("{}  {} --method factors", a * gcd, b * gcd)
}
