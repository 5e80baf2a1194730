//! A game move by move. Where people play, the strategy is told only when the game is over.

use std::sync::Arc;

use num_traits::{One, Zero};

use super::picture::{self, gauge, quotient, sorted, tone};
use super::seats::{self, phrases};
use super::why;
use crate::engine::game::{DIVIDE, Event, Game, IS_BELOW, Player, Seats};
use crate::lessons::parts::division;
use crate::lessons::parts::strip::titled;
use crate::lessons::prelude::*;
use crate::walkthrough::Turn;

/// The rows of the picture that the gauge takes.
const GAUGE_ROWS: u16 = 4;

pub fn start(game: Game, seats: Seats) -> Walkthrough {
    let start = Arc::new(game.clone());
    let engine = game.seated(seats.clone());
    Walkthrough::new(
        GameLesson { seats, before: start.clone(), after: start.clone(), start },
        engine,
    )
}

#[derive(Clone)]
struct GameLesson {
    seats: Seats,
    start: Arc<Game>,
    /// The positions before and after the latest move.
    before: Arc<Game>,
    after: Arc<Game>,
}

impl GameLesson {
    fn shows_strategy(&self) -> bool {
        self.seats.people == 0
    }

    fn take<'a>(&'a self, player: Player, times: &'a BigInt, left: &BigInt) -> Step<'a> {
        let [a, b] = sorted(&self.before);
        let k = times.toned(Tone::Focus);
        let shown = left.toned(tone(self.before.larger()));
        let phrases = phrases(&self.seats, player);
        let what = say!("game-move", takes = phrases.takes, a, times = k, b, left = shown);
        let why = if left.is_zero() {
            say!("game-why-emptied")
        } else if !self.shows_strategy() {
            let [larger, smaller] = sorted(&self.after);
            say!("game-why-options", larger, smaller, most = self.after.most().expect("two piles"))
        } else if self.before.favourite() == player {
            say!("game-why-good", ratio = quotient(&self.after))
        } else {
            say!("game-why-forced", ratio = quotient(&self.after))
        };
        let headline = formula!("{} − {} · {} = {}", a, k, b, shown);
        let who = formula!("{}:", phrases.name).toned(Tone::Faint);
        let [minus, dot, equals] = ["−", "·", "="].map(Text::symbols);
        let row = Row::Cells(vec![who, a, minus, k, dot, b, equals, shown]);
        let step = Step::new(Narration { what, why }).row(row).headline(headline);
        if self.shows_strategy() { self.with_strategy(step, times) } else { step }
    }

    fn with_strategy<'a>(&'a self, step: Step<'a>, times: &'a BigInt) -> Step<'a> {
        let (a, b) = self.before.sorted();
        let has_choice = !(a / b).is_one();
        let r = a % b;
        let step = step
            .works_out(DIVIDE, || division::worked_out(a, b))
            .asks_if(has_choice, || self.question(times));
        if !has_choice || r.is_zero() {
            return step;
        }
        step.works_out(IS_BELOW, move || {
            let near = Written::decimal(&BigRational::new_raw(b.clone(), r.clone()), 3);
            Scrap::of([
                Calculation::states(near.after(formula!("{}/{}", b, r)), say!("game-scrap-ratio")),
                Calculation::equals(formula!("{}²", b), &(b * b), say!("game-scrap-square")),
                Calculation::equals(
                    formula!("{} · {} + {}²", b, r, r),
                    &((b + &r) * &r),
                    say!("game-scrap-sum"),
                ),
            ])
        })
    }

    fn question(&self, times: &BigInt) -> Question {
        let [a, b] = sorted(&self.before);
        let (larger, smaller) = self.before.sorted();
        let most = larger / smaller;
        let rest = larger % smaller;
        let wording = ask!("game-ask", a, b, most, rest, more = &rest + smaller);
        let timid = if rest.is_zero() { say!("game-slip-empty") } else { say!("game-slip-timid") };
        Question::numbers(wording, formula!("{} − {} · {}", a, blank(), b), [times])
            .slip([&most], say!("game-slip-greedy", b, rest))
            .slip([(times - 1_u8).max(BigInt::ONE)], timid)
            .slip([&most + 1_u8], say!("game-impossible", a, b, most))
    }

    fn end(&self, winner: Player) -> Step<'_> {
        let (larger, smaller) = self.start.sorted();
        let why = if smaller.is_zero() {
            say!("game-end-empty")
        } else if larger == smaller {
            say!("game-end-equal")
        } else {
            let ratio = quotient(&self.start);
            match (self.start.favourite(), winner) {
                (Player::First, Player::First) => say!("game-end-above", ratio),
                (Player::First, Player::Second) => say!("game-end-upset", ratio),
                (Player::Second, _) => say!("game-end-below", ratio),
            }
        };
        let what = phrases(&self.seats, winner).wins.toned(Tone::Good);
        Step::new(Narration { what: what.clone(), why }).headline(what)
    }
}

fn hint(game: &Game) -> Text {
    let [a, b] = sorted(game);
    let best = game.best().expect("two piles");
    let mut after = game.clone();
    after.play(best.clone());
    if after.most().is_none() {
        say!("game-hint-empty", best, a, b)
    } else if game.favourite() == game.to_move() {
        let [a, b] = sorted(&after);
        say!("game-hint-win", best, a, b)
    } else {
        say!("game-hint-lost")
    }
}

impl Explain for GameLesson {
    type Engine = Game;

    fn opening(&self, game: &Game) -> Opening {
        let [a, b] = game.piles();
        let mut picture = picture::piles(game, None);
        let mut narration = narrate!("game-intro");
        if self.shows_strategy() {
            picture = picture.above(gauge(&[game]), GAUGE_ROWS);
            narration.why = say!("game-strategy");
        }
        let mut columns = vec![Column::left("")];
        columns.extend(division::sum_columns(["a", "k", "b", ""]));
        Opening {
            numbers: game.piles().to_vec(),
            ..Opening::new(say!("game-task", a, b), narration, picture, columns)
        }
    }

    fn follow(&mut self, event: &Event, game: &Game) -> Beat {
        if let Event::Take { .. } = event {
            self.before = std::mem::replace(&mut self.after, game.clone().into());
        }
        Beat::Round
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match event {
            Event::Take { player, times, left, .. } => self.take(*player, times, left),
            Event::Win { winner } => self.end(*winner),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        let Event::Take { from, .. } = now.event else {
            let start = picture::piles(&self.start, None).above(gauge(&[&self.start]), GAUGE_ROWS);
            return titled(start, say!("game-looking-back"));
        };
        let piles = picture::piles(&self.after, Some((self.before.larger(), from)));
        if self.shows_strategy() { piles.above(gauge(&[&self.after]), GAUGE_ROWS) } else { piles }
    }

    fn answer(&self, _: &Moment<Self>) -> Answer {
        self.answer_at_opening()
    }

    fn answer_at_opening(&self) -> Answer {
        super::answer(self.after.favourite())
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(&self.start)
    }

    fn turn(&self, game: &Game) -> Option<Turn> {
        let player = game.to_move();
        let most = game.most().filter(|_| self.seats.waits && self.seats.is_person(player))?;
        let [a, b] = sorted(game);
        let game = game.clone();
        Some(Turn {
            prompt: say!("game-prompt", turn = phrases(&self.seats, player).turn, a, b, most),
            hint: hint(&game),
            best: game.best()?.to_string(),
            play: Box::new(move |line, request| {
                let [typed] = line.fixed(request.reading(NumberKind::Whole))?;
                let times = typed.integer()?;
                seats::play(&mut game.clone(), &times)?;
                let moves = game.moves_made().iter().chain([&times]).map(BigInt::to_string);
                Ok(request.with("moves", moves.collect::<Vec<_>>().join(",")))
            }),
        })
    }
}
