//! A game move by move, with the reason for each.

use std::sync::Arc;

use num_traits::{One, Zero};

use super::picture::{self, tone};
use super::seats::{self, Seats};
use crate::engine::game::{Event, Game, Player};
use crate::lessons::prelude::*;
use crate::walkthrough::Turn;

#[derive(Clone)]
pub struct Playing {
    start: Arc<Game>,
    game: Game,
    seats: Seats,
    /// How many of the people's moves have been made.
    used: usize,
    moves: Recent<Move>,
    winner: Option<Player>,
}

struct Move {
    before: Game,
    times: BigInt,
    left: BigInt,
}

/// The larger pile and the smaller, in their colours.
fn piles(game: &Game) -> [Text; 2] {
    let (a, b) = game.sorted();
    [a.toned(tone(game.larger())), b.toned(tone(1 - game.larger()))]
}

/// `11² < 11 · 7 + 7²`, which compares the ratio with φ in whole numbers.
fn comparison(game: &Game) -> Text {
    let [a, b] = piles(game);
    let sign = if game.favourite() == game.to_move() { ">" } else { "<" };
    formula!("{}² {} {}·{} + {}²", a, Text::symbols(sign), a, b, b)
}

impl Move {
    fn values(&self) -> [Text; 4] {
        let [a, b] = piles(&self.before);
        [a, self.times.toned(Tone::Focus), b, self.left.toned(tone(self.before.larger()))]
    }
}

impl Playing {
    pub fn new(game: Game, seats: Seats) -> Self {
        Self {
            start: Arc::new(game.clone()),
            game,
            seats,
            used: 0,
            moves: Recent::default(),
            winner: None,
        }
    }

    fn about(&self, player: Player, part: &str) -> Text {
        say!(format!("{}{part}", self.seats.name(player)))
    }

    fn tell(&self, made: &Move) -> Narration {
        let [a, times, b, left] = made.values();
        let player = made.before.to_move();
        let takes = self.about(player, ".takes");
        let why = if made.left.is_zero() {
            "game-why-emptied"
        } else {
            match (made.before.favourite() == player, self.game.favourite() == player) {
                (true, false) => "game-why-mistake",
                (false, _) => "game-why-forced",
                (true, true) => "game-why-good",
            }
        };
        let [larger, smaller] = piles(&self.game);
        Narration {
            what: say!("game-move", takes = takes, a = a, times = times, b = b, left = left),
            why: say!(
                why,
                ratio = formula!("{}/{}", larger, smaller),
                comparison = comparison(&self.game),
                best = formula!("{} · {}", made.before.best().unwrap_or_default(), b),
            ),
        }
    }

    fn conclusion(&self, winner: Player) -> Narration {
        let [a, b] = piles(&self.start);
        let (larger, smaller) = self.start.sorted();
        let why = if smaller.is_zero() {
            "game-end-empty"
        } else {
            match self.start.favourite() {
                favourite if favourite != winner => "game-end-upset",
                _ if larger == smaller => "game-end-equal",
                Player::First => "game-end-above",
                Player::Second => "game-end-below",
            }
        };
        Narration {
            what: self.about(winner, ".wins").toned(Tone::Good),
            why: say!(why, ratio = formula!("{}/{}", a, b), comparison = comparison(&self.start)),
        }
    }

    fn hint(&self, best: BigInt) -> Text {
        let [a, b] = piles(&self.game);
        let mut after = self.game.clone();
        after.next();
        let key = match after.most() {
            None => "game-hint-empty",
            _ if self.game.favourite() == self.game.to_move() => "game-hint-win",
            _ => "game-hint-lost",
        };
        let [larger, smaller] = piles(&after);
        say!(key, best = best, a = a, b = b, ratio = formula!("{}/{}", larger, smaller))
    }
}

impl Fold for Playing {
    type Event = Event;

    fn advance(&mut self) -> Option<Event> {
        let before = self.game.clone();
        let asks_person = self.seats.is_person(before.to_move()) && !before.sorted().1.is_zero();
        let event = match self.seats.moves.get(self.used).filter(|_| asks_person) {
            Some(times) => self.game.play(times.clone()).inspect(|_| self.used += 1),
            None if asks_person && self.seats.waits => None,
            None => self.game.next(),
        }?;
        match event.clone() {
            Event::Take { times, left, .. } => self.moves.push(Move { before, times, left }),
            Event::Win { winner } => self.winner = Some(winner),
        }
        Some(event)
    }
}

impl Describe for Playing {
    fn task(&self) -> Text {
        let [a, b] = self.start.piles();
        say!("game-task", a = a, b = b)
    }

    fn narration(&self) -> Narration {
        match (self.winner, self.moves.last()) {
            (Some(winner), _) => self.conclusion(winner),
            (None, Some(made)) => self.tell(made),
            (None, None) => narrate!("game-intro"),
        }
    }

    fn picture(&self) -> Picture {
        let taken = self.moves.last().map(|made| (made.before.larger(), made.before.sorted().0));
        picture::draw(&self.game, taken)
    }

    fn code(&self) -> Code {
        let perfect = |made: &&Move| {
            self.winner.is_none() && made.before.best().as_ref() == Some(&made.times)
        };
        let line = |made: &Move| if made.left < *made.before.sorted().1 { 3 } else { 5 };
        Code::new(say!("game-code"), self.moves.last().filter(perfect).map(line))
    }

    fn columns(&self) -> Vec<Column> {
        let value = || Column::right("");
        let sign = Column::sign;
        vec![Column::left(""), value(), sign(), value(), sign(), value(), sign(), value()]
    }

    fn row_count(&self) -> usize {
        self.moves.count()
    }

    fn row(&self, index: usize) -> Option<Row> {
        let made = self.moves.get(index)?;
        let who = formula!("{}:", self.about(made.before.to_move(), "")).toned(Tone::Faint);
        let [a, times, b, left] = made.values();
        let sign = Text::symbols;
        Some(Row::Cells(vec![who, a, sign("−"), times, sign("·"), b, sign("="), left]))
    }

    fn answer(&self) -> Answer {
        super::answer(self.game.favourite())
    }

    /// Asked where there is a choice, and the right one is made.
    fn question(&self) -> Option<Question> {
        let Move { before, times, left } = self.moves.last().filter(|_| self.winner.is_none())?;
        let most =
            before.most().filter(|most| !most.is_one() && before.best().as_ref() == Some(times))?;
        let [a, b] = piles(before);
        let (larger, smaller) = before.sorted();
        let rest = larger % smaller;
        let wording =
            ask!("game-ask", a = a, b = b, most = most, rest = rest, more = &rest + smaller);
        let question = Question::numbers(wording, formula!("{} − {} · {}", a, blank(), b), [times])
            .slip([&most], say!("game-slip-greedy", b = b, rest = rest))
            .slip(
                [(times - 1_u8).max(BigInt::ONE)],
                say!(if left.is_zero() { "game-slip-empty" } else { "game-slip-timid" }),
            )
            .slip([&most + 1_u8], say!("game-impossible", a = a, b = b, most = most));
        Some(question)
    }

    fn headline(&self) -> Option<Text> {
        let [a, times, b, left] = self.moves.last()?.values();
        Some(formula!("{} − {} · {} = {}", a, times, b, left))
    }

    fn numbers(&self) -> Vec<BigInt> {
        self.start.piles().to_vec()
    }

    fn turn(&self) -> Option<Turn> {
        let player = self.game.to_move();
        let most = self.game.most().filter(|_| self.seats.waits && self.seats.is_person(player))?;
        let [a, b] = piles(&self.game);
        let game = self.game.clone();
        let made = self.seats.moves[..self.used].to_vec();
        Some(Turn {
            prompt: say!(
                "game-prompt",
                turn = self.about(player, ".turn"),
                a = a,
                b = b,
                most = most
            ),
            hint: self.hint(self.game.best()?),
            play: Box::new(move |line, request| {
                let [typed] = line.fixed(request.reading(NumberKind::Whole))?;
                let times = typed.integer()?;
                seats::play(&mut game.clone(), &times)?;
                let moves: Vec<String> =
                    made.iter().chain([&times]).map(BigInt::to_string).collect();
                Ok(request.with("moves", moves.join(",")))
            }),
        })
    }
}
