//! Why the golden ratio decides the game.

use num_integer::Integer;
use num_traits::{One, Zero};

use super::picture::{gauge, piles, quotient, sorted};
use crate::engine::game::Game;
use crate::lessons::prelude::*;

/// Longer numbers make the lines of the argument too long.
const MOST_BITS: u64 = 14;

/// Shown on the first position that offers a real choice.
pub fn reason(start: &Game) -> Option<Reason> {
    let mut choosing = Game::new(start.piles().clone())?;
    if choosing.sorted().0.bits() > MOST_BITS {
        return None;
    }
    while choosing.most()?.is_one() {
        choosing.next();
    }
    let (a, b) = choosing.sorted();
    let (most, rest) = a.div_rem(b);
    if rest.is_zero() {
        return None;
    }
    let after = |game: &Game, times: BigInt| {
        let mut after = game.clone();
        after.play(times);
        after
    };
    let greedy = after(&choosing, most.clone());
    let modest = after(&choosing, most - 1);
    let cornered = after(&choosing, choosing.best()?);
    let answered = after(&cornered, BigInt::ONE);
    let [a, b] = sorted(&choosing);

    let reason = Reason::above()
        .slide(narrate!("game-reason-phi"), gauge(&[]))
        .writing(formula!("φ = 1 + 1/φ = {}…", Text::number("1.618")))
        .slide(
            narrate!("game-reason-choice", a, b, rest, more = &rest + choosing.sorted().1),
            piles(&choosing, None),
        )
        .slide(narrate!("game-reason-one-below"), gauge(&[&greedy, &modest]))
        .writing(say!(
            "game-reason-line-choice",
            greedy = quotient(&greedy),
            modest = quotient(&modest)
        ))
        .slide(narrate!("game-reason-forced", ratio = quotient(&cornered)), piles(&cornered, None))
        .slide(narrate!("game-reason-back"), gauge(&[&cornered, &answered]))
        .writing(say!(
            "game-reason-line-forced",
            from = quotient(&cornered),
            to = quotient(&answered)
        ));
    Some(reason.asking(quiz!("game-reason-ask")))
}
