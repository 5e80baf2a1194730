//! The game of Euclid, to play or to watch.

mod picture;
mod seats;
mod steps;
mod why;

use num_traits::Signed;

use crate::engine::game::{Game, Player, Seats};
use crate::lessons::parts::lengths::adopt_pair;
use crate::lessons::prelude::*;

pub static LESSON: Lesson = Lesson {
    aliases: &["spiel"],
    usage: "A B",
    settings: &[Setting::one_of("players", &["1", "2", "0"]), Setting::value("moves", "K,K…")],
    examples: &[
        Example("winnable", "25 7"),
        Example("lost", "24 15"),
        Example("long", "233 61"),
        Example("two", "100 37 --players 2"),
        Example("watch", "100 37 --players 0"),
    ],
    solve: Some(|request| {
        let (game, seats) = read(request)?;
        Ok(answer(seats::replay(&seats, game)?.favourite()))
    }),
    adopt: Some(|numbers| adopt_pair(numbers).filter(|_| numbers.iter().all(BigInt::is_positive))),
    exercise: Some(exercise),
    ..Lesson::new("game", Topic::Quotients, open)
};

fn read(request: &Request) -> Result<(Game, Seats), Refusal> {
    let [a, b] = request.values(NumberKind::Whole)?;
    let piles = [a.integer()?, b.integer()?];
    let suspect = if piles[0].is_negative() { a } else { b };
    let game = Game::new(piles).ok_or_else(|| refuse!("game-negative").at(suspect.span()))?;
    Ok((game, seats::read(request)?))
}

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let (game, seats) = read(request)?;
    seats::replay(&seats, game.clone())?;
    Ok(steps::start(game, seats))
}

fn answer(winner: Player) -> Answer {
    let winner = match winner {
        Player::First => "first",
        Player::Second => "second",
    };
    Answer::new(winner).with("winner", &winner)
}

/// The first quotient is at least 2, so that the first player has a choice.
fn exercise(dice: &mut Dice, level: Level) -> String {
    let (b, rest) = dice.euclid_pair(1, level.pick([1, 3, 4]), 3);
    format!("{}  {b} --players 0", dice.roll(2..=5) * b + rest)
}

#[cfg(test)]
mod tests {
    use crate::input::Line;
    use crate::refusal::Refusal;
    use crate::testing::commands::{open, refusal, result, steps, told};
    use crate::walkthrough::Run;

    fn seated(command: &str) -> Run {
        Run::open(
            crate::testing::commands::command_line(command, crate::i18n::Language::English)
                .unwrap(),
        )
        .unwrap()
    }

    fn play(run: &Run, step: usize, times: &str) -> Result<Run, Refusal> {
        let turn = steps(run).nth(step).unwrap().turn().unwrap();
        Run::open((turn.play)(&Line::typed(times), run.request.clone())?)
    }

    #[test]
    fn empty_and_equal_piles_have_a_winner() {
        for (piles, winner) in
            [("0 0", "second"), ("5 0", "second"), ("4 4", "first"), ("7 25", "first")]
        {
            assert_eq!(result(&format!("game {piles}"))["winner"], winner, "{piles}");
        }
    }

    #[test]
    fn the_strategy_is_told_only_once_the_game_is_over() {
        let run = open("game 25 7");
        let tells = |step: crate::walkthrough::Walkthrough| {
            (told(&step) + &step.code().source.english()).contains('φ')
        };
        let telling: Vec<bool> = steps(&run).map(tells).collect();
        assert_eq!(telling.iter().position(|tells| *tells), Some(telling.len() - 1));
    }

    #[test]
    fn the_computer_answers_and_then_waits() {
        let start = seated("game 25 7");
        assert_eq!(steps(&start).count(), 1);
        let run = play(&start, 0, "2").unwrap();
        let turns: Vec<bool> = steps(&run).map(|step| step.turn().is_some()).collect();
        assert_eq!(turns, [true, false, true]);
    }

    #[test]
    fn a_move_from_an_earlier_step_replaces_the_later_ones() {
        let run = seated("game 100 37 --players 2 --moves 2,1,1");
        assert_eq!(play(&run, 1, "1").unwrap().request.text(), "100 37 --players 2 --moves 2,1");
    }

    #[test]
    fn a_mistake_loses_the_game_and_an_impossible_move_is_refused() {
        assert_eq!(result("game 25 7 --moves 3")["winner"], "second");
        assert!(play(&seated("game 25 7"), 0, "4").is_err());
        assert!(refusal("game 25 7 --moves 0").contains("1 to 3"));
        assert!(refusal("game 6 3 --moves 2,1").contains("over"));
    }
}
