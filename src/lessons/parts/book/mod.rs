//! What the exercise books of several lessons share.

pub mod answers;
pub mod by_factors;
pub mod division;
pub mod means;
pub mod splitting;
pub mod stories;

use num_integer::Integer;

use crate::lessons::parts::sieve::striker;
use crate::lessons::prelude::*;
pub use crate::walkthrough::notebook::{
    Book, Explanation, Model, Objection, Place, Script, Statement, Story, Working, small_numbers,
};

/// Of a number above 1.
pub fn least_prime_factor(number: i64) -> i64 {
    striker(number.unsigned_abs()).map_or(number, |prime| prime as i64)
}

pub fn is_prime(number: i64) -> bool {
    number > 1 && least_prime_factor(number) == number
}

/// Two different numbers of the range that share no factor, the smaller first.
pub fn coprime_pair(dice: &mut Dice, range: std::ops::RangeInclusive<i64>) -> (i64, i64) {
    loop {
        let a = dice.roll(range.clone());
        let b = dice.roll(range.clone());
        if a < b && a.gcd(&b) == 1 {
            return (a, b);
        }
    }
}

pub fn wrong(diagnosis: Text) -> Result<(), Objection> {
    Err(Objection::Wrong(diagnosis))
}

/// As the input of a lesson.
pub fn spaced(numbers: &[i64]) -> String {
    numbers.iter().map(i64::to_string).collect::<Vec<_>>().join("  ")
}
