//! Who plays: reading it from the request, and naming the players.

use crate::engine::game::{Game, Player, Seats};
use crate::i18n::attribute;
use crate::lessons::prelude::*;
use crate::walkthrough::Purpose;

pub fn read(request: &Request) -> Result<Seats, Refusal> {
    let listed = request.settings.get("moves").unwrap_or("").split([',', ';', ' ']);
    let moves = listed.filter(|word| !word.is_empty()).map(|word| word.parse().ok());
    let moves = moves.collect::<Option<_>>();
    Ok(Seats {
        people: request.settings.get("players").and_then(|count| count.parse().ok()).unwrap_or(1),
        waits: request.purpose == Purpose::Interact,
        moves: moves.ok_or_else(|| refuse!("game-unreadable-moves").in_setting("moves"))?,
    })
}

/// What is said of a player.
pub struct Phrases {
    pub name: Text,
    pub turn: Text,
    pub takes: Text,
    pub wins: Text,
}

pub fn phrases(seats: &Seats, player: Player) -> Phrases {
    let key = match (seats.waits && seats.people == 1, player) {
        (true, Player::First) => "game-you",
        (true, Player::Second) => "game-computer",
        (false, Player::First) => "game-first",
        (false, Player::Second) => "game-second",
    };
    let [turn, takes, wins] =
        ["turn", "takes", "wins"].map(|name| attribute(key, name, &Vec::new()));
    Phrases { name: Text::message(key, Vec::new()), turn, takes, wins }
}

/// The position after the people's moves, each of which must be allowed.
pub fn replay(seats: &Seats, mut game: Game) -> Result<Game, Refusal> {
    if seats.people == 0 && !seats.moves.is_empty() {
        return Err(refuse!("setting-does-not-apply", setting = "moves").in_setting("moves"));
    }
    for times in seats.moves.iter() {
        if !seats.is_person(game.to_move()) {
            game.next();
        }
        play(&mut game, times).map_err(|refusal| refusal.in_setting("moves"))?;
    }
    Ok(game)
}

pub fn play(game: &mut Game, times: &BigInt) -> Result<(), Refusal> {
    let most = game.most().ok_or_else(|| refuse!("game-over"))?;
    game.play(times.clone()).map(drop).ok_or_else(|| {
        let (a, b) = game.sorted();
        refuse!("game-impossible", a, b, most)
    })
}
