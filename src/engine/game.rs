//! The game of Euclid (Cole and Davie, 1969). Two players in turn take a multiple of the smaller
//! pile from the larger, and whoever empties a pile wins.

use std::mem;
use std::sync::Arc;

use num_traits::{One, Signed, Zero};
use serde::Serialize;

use super::json::field;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::{BigInt, big};

const TEST: Line = Line::new(0, "game-line-test");
const CHOOSE: Line = Line::new(1, "game-line-choose");
pub(crate) const DIVIDE: Line = Line::new(1, "game-line-divide");
const NO_CHOICE: Line = Line::new(1, "game-line-no-choice");
pub(crate) const IS_BELOW: Line = Line::new(1, "game-line-is-below");
const ONE_FEWER: Line = Line::new(1, "game-line-one-fewer");
const TAKE: Line = Line::new(1, "game-line-take");
const WIN: Line = Line::new(0, "game-line-win");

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
    seats: Seats,
    /// How many of the people's moves have been made.
    moves_made: usize,
    trace: Trace<Event>,
}

/// Who plays, and the moves that people have made so far.
#[derive(Clone, Debug, Default)]
pub(crate) struct Seats {
    /// How many people play. A single one moves first.
    pub people: usize,
    /// Whether the game waits for their next move. Otherwise it is made for them.
    pub waits: bool,
    /// Each must be allowed when its turn comes.
    pub moves: Arc<[BigInt]>,
}

impl Seats {
    pub fn is_person(&self, player: Player) -> bool {
        self.people > usize::from(player == Player::Second)
    }
}

impl Game {
    /// The start of a game, unless a pile is negative.
    pub fn new(piles: [BigInt; 2]) -> Option<Self> {
        let possible = !piles.iter().any(BigInt::is_negative);
        possible.then_some(Self {
            piles,
            to_move: Player::First,
            seats: Seats::default(),
            moves_made: 0,
            trace: Trace::default(),
        })
    }

    pub(crate) fn seated(self, seats: Seats) -> Self {
        Self { seats, ..self }
    }

    /// The people's moves that led here.
    pub(crate) fn moves_made(&self) -> &[BigInt] {
        &self.seats.moves[..self.moves_made]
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
        (!self.sorted().1.is_zero()).then(|| self.strategy(&mut Trace::default()))
    }

    fn strategy(&self, trace: &mut Trace<Event>) -> BigInt {
        let (a, b) = self.sorted();
        let (q, r) = big::div_rem(a, b).expect("no pile is empty");
        trace.line(DIVIDE).set("q", &q).set("r", &r);
        let takes_all = trace.test(NO_CHOICE, r.is_zero() || q.is_one())
            || trace.test(IS_BELOW, !exceeds_phi(b, &r));
        let times = if takes_all {
            q
        } else {
            trace.line(ONE_FEWER);
            q - 1
        };
        trace.set("k", &times);
        times
    }

    /// Where people play, the listing keeps the strategy to itself. Nothing while it waits for them.
    fn choose(&mut self, trace: &mut Trace<Event>) -> Option<BigInt> {
        if self.seats.people == 0 {
            return Some(self.strategy(trace));
        }
        let is_person = self.seats.is_person(self.to_move);
        let times = match self.seats.moves.get(self.moves_made).filter(|_| is_person).cloned() {
            Some(times) => {
                self.moves_made += 1;
                times
            }
            None if is_person && self.seats.waits => return None,
            None => self.best()?,
        };
        trace.line(CHOOSE).set("k", &times);
        Some(times)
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

engine!(Game, Event);

impl Algorithm for Game {
    fn variables(&self) -> &'static [&'static str] {
        if self.seats.people == 0 { &["a", "b", "q", "r", "k"] } else { &["a", "b", "k"] }
    }

    fn listing(&self) -> Vec<Line> {
        match self.seats.people {
            0 => vec![TEST, DIVIDE, NO_CHOICE, IS_BELOW, ONE_FEWER, TAKE, WIN],
            _ => vec![TEST, CHOOSE, TAKE, WIN],
        }
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        let (a, b) = self.sorted();
        trace.given("a", a).given("b", b).forget("q").forget("r").forget("k");
        if !trace.test(TEST, !b.is_zero()) {
            trace.line(WIN).event(Event::Win { winner: self.to_move.other() });
            return trace.finish();
        }
        let Some(times) = self.choose(trace) else { return trace.finish() };
        let pile = self.larger();
        let event = self.play(times).expect("only allowed moves are chosen");
        trace.line(TAKE).set("a", &self.piles[pile]).event(event);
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
