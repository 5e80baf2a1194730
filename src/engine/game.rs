//! The game of Euclid (Cole and Davie, 1969). Two players in turn take a multiple of the smaller
//! pile from the larger, and whoever empties a pile wins.
//!
//! ```text
//! q, r ← quotient and remainder of a ÷ b
//! if r = 0 or q = 1 or b/r < φ:
//!     take q·b
//! else:
//!     take (q − 1)·b
//! ```

use std::mem;

use num_traits::{One, Signed, Zero};
use serde::Serialize;

use super::json::field;
use crate::math::{BigInt, big};

/// These leading bits nearly always tell on which side of φ a ratio lies.
const LEADING_BITS: u64 = 128;

/// One of the two who play.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Player {
    /// Makes the first move.
    First,
    /// Answers it.
    Second,
}

impl Player {
    /// The opponent.
    pub fn other(self) -> Self {
        match self {
            Self::First => Self::Second,
            Self::Second => Self::First,
        }
    }
}

/// What [`Game`] reports.
#[serde_with::apply(BigInt => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// A move: `from − times · amount = left`.
    Take {
        /// Who made it.
        player: Player,
        /// The larger pile.
        from: BigInt,
        /// The smaller pile.
        amount: BigInt,
        /// How many times it was taken.
        times: BigInt,
        /// What is left of the larger pile.
        left: BigInt,
    },
    /// A pile is empty.
    Win {
        /// The player who is not to move.
        winner: Player,
    },
}

/// A position. As an iterator it plays both sides perfectly.
#[derive(Clone, Debug)]
pub struct Game {
    piles: [BigInt; 2],
    to_move: Player,
    ended: bool,
}

impl Game {
    /// The start of a game, unless a pile is negative.
    pub fn new(piles: [BigInt; 2]) -> Option<Self> {
        let possible = !piles.iter().any(BigInt::is_negative);
        possible.then_some(Self { piles, to_move: Player::First, ended: false })
    }

    /// The piles, in the order in which they were given.
    pub fn piles(&self) -> &[BigInt; 2] {
        &self.piles
    }

    /// The place of the pile from which the next move takes.
    pub fn larger(&self) -> usize {
        usize::from(self.piles[1] > self.piles[0])
    }

    /// The larger pile and the smaller.
    pub fn sorted(&self) -> (&BigInt, &BigInt) {
        (&self.piles[self.larger()], &self.piles[1 - self.larger()])
    }

    /// Whose turn it is.
    pub fn to_move(&self) -> Player {
        self.to_move
    }

    /// Who wins from here if neither makes a mistake.
    pub fn favourite(&self) -> Player {
        let (a, b) = self.sorted();
        let wins = !b.is_zero() && (a == b || exceeds_phi(a, b));
        if wins { self.to_move } else { self.to_move.other() }
    }

    /// How often the smaller pile can be taken at most. Nothing once a pile is empty.
    pub fn most(&self) -> Option<BigInt> {
        let (a, b) = self.sorted();
        Some(big::div_rem(a, b)?.0)
    }

    /// The one move that wins, or else the only move there is.
    pub fn best(&self) -> Option<BigInt> {
        let (a, b) = self.sorted();
        let (most, rest) = big::div_rem(a, b)?;
        Some(if rest.is_zero() || most.is_one() || !exceeds_phi(b, &rest) {
            most
        } else {
            most - 1
        })
    }

    /// Takes the smaller pile so many times from the larger, if the rules allow it.
    pub fn play(&mut self, times: BigInt) -> Option<Event> {
        let (from, amount) = self.sorted();
        let left = from - big::multiply(&times, amount);
        if left.is_negative() || left >= *from {
            return None;
        }
        let amount = amount.clone();
        let larger = self.larger();
        let player = self.to_move;
        let from = mem::replace(&mut self.piles[larger], left.clone());
        self.to_move = player.other();
        Some(Event::Take { player, from, amount, times, left })
    }
}

impl Iterator for Game {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        match self.best() {
            Some(times) => self.play(times),
            None if mem::replace(&mut self.ended, true) => None,
            None => Some(Event::Win { winner: self.to_move.other() }),
        }
    }
}

/// Whether a/b > φ. Since φ² = φ + 1, that is a² > a·b + b², which needs whole numbers only.
fn exceeds_phi(a: &BigInt, b: &BigInt) -> bool {
    let exactly = |a: &BigInt, b: &BigInt| big::multiply(a, &(a - b)) > big::multiply(b, b);
    let cut = a.bits().saturating_sub(LEADING_BITS);
    let head_a = a >> cut;
    let head_b = b >> cut;
    exactly(&head_a, &(&head_b + 1)) || (exactly(&(head_a + 1), &head_b) && exactly(a, b))
}

#[cfg(test)]
mod tests {
    use super::*;

    const SIZE: usize = 50;

    #[test]
    fn the_golden_ratio_agrees_with_trying_every_move() {
        let mut wins = [[false; SIZE]; SIZE];
        for (a, b) in (1..SIZE).flat_map(|a| (1..=a).map(move |b| (a, b))) {
            let winning: Vec<usize> = (1..=a / b).filter(|times| !wins[a - times * b][b]).collect();
            (wins[a][b], wins[b][a]) = (!winning.is_empty(), !winning.is_empty());
            let game = Game::new([b.into(), a.into()]).unwrap();
            let winner = if wins[a][b] { Player::First } else { Player::Second };
            assert_eq!(game.favourite(), winner, "{a} {b}");
            assert!(!wins[a][b] || winning.iter().any(|&times| game.best() == Some(times.into())));
            assert_eq!(game.last(), Some(Event::Win { winner }));
        }
    }

    #[test]
    fn long_fibonacci_neighbours_lie_on_alternate_sides_of_phi() {
        let above = |index| exceeds_phi(&big::fibonacci(index + 1), &big::fibonacci(index));
        assert_eq!([500, 501, 502].map(above), [true, false, true]);
    }
}
