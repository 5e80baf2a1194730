//! Who plays, and the moves that people have made so far.

use std::sync::Arc;

use crate::engine::game::{Game, Player};
use crate::lessons::prelude::*;
use crate::walkthrough::Purpose;

#[derive(Clone)]
pub struct Seats {
    /// How many people play. A single one moves first.
    people: usize,
    /// Whether the game waits for their next move. Otherwise it is made for them.
    pub waits: bool,
    pub moves: Arc<[BigInt]>,
}

impl Seats {
    pub fn read(request: &Request) -> Result<Self, Refusal> {
        let listed = request.settings.get("moves").unwrap_or_default().split([',', ';', ' ']);
        let moves = listed
            .filter(|word| !word.is_empty())
            .map(|word| word.parse().ok())
            .collect::<Option<_>>();
        Ok(Self {
            people: request
                .settings
                .get("players")
                .and_then(|count| count.parse().ok())
                .unwrap_or(1),
            waits: request.purpose == Purpose::Interact,
            moves: moves.ok_or_else(|| refuse!("game-unreadable-moves").in_setting("moves"))?,
        })
    }

    pub fn is_person(&self, player: Player) -> bool {
        self.people > usize::from(player == Player::Second)
    }

    /// The message that names a player, with `.takes`, `.wins` and, for a person, `.turn`.
    pub fn name(&self, player: Player) -> &'static str {
        match (self.waits && self.people == 1, player) {
            (true, Player::First) => "game-you",
            (true, Player::Second) => "game-computer",
            (false, Player::First) => "game-first",
            (false, Player::Second) => "game-second",
        }
    }

    /// The position after the people's moves, each of which must be allowed.
    pub fn replay(&self, mut game: Game) -> Result<Game, Refusal> {
        if self.people == 0 && !self.moves.is_empty() {
            return Err(refuse!("setting-does-not-apply", setting = "moves").in_setting("moves"));
        }
        for times in self.moves.iter() {
            if !self.is_person(game.to_move()) {
                game.next();
            }
            play(&mut game, times).map_err(|refusal| refusal.in_setting("moves"))?;
        }
        Ok(game)
    }
}

pub fn play(game: &mut Game, times: &BigInt) -> Result<(), Refusal> {
    let most = game.most().ok_or_else(|| refuse!("game-over"))?;
    game.play(times.clone()).map(drop).ok_or_else(|| {
        let (a, b) = game.sorted();
        refuse!("game-impossible", a = a, b = b, most = most)
    })
}
