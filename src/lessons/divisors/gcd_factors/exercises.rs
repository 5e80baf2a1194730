//! Numbers to compare by their primes.

use crate::lessons::parts::book::answers::Common;
use crate::lessons::parts::book::{Book, by_factors, stories};
use crate::lessons::prelude::*;

pub static BOOK: Book = Book {
    kinds: by_factors::KINDS,
    stories: stories::OF_DIVISORS,
    open: |run| by_factors::open(run, Common::Divisor),
};

/// What a numeric seed gives.
pub fn numbered(dice: &mut Dice, level: Level) -> String {
    let gcd = dice.choose(level.pick([[4, 6, 10, 15], [12, 18, 20, 28], [24, 36, 45, 84]]));
    let a = dice.choose(level.pick([[2, 4, 5], [4, 10, 14], [8, 14, 22]]));
    let b = dice.choose(level.pick([[3, 7, 9], [3, 9, 11], [9, 15, 39]]));
    format!("{}  {} --method factors", a * gcd, b * gcd)
}
