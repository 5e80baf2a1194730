//! What the app needs of whatever fills the terminal.

use std::time::Duration;

use super::effect::{Context, Effect, Input};
use super::player::Player;
use crate::view::Pen;

pub trait Screen {
    fn update(&mut self, input: Input, context: &mut Context) -> Effect;

    fn draw(&self, pen: &mut Pen, context: &Context);

    /// Moves on with time, and says how soon it wants to again. At rest it does not.
    fn tick(&mut self, context: &mut Context) -> Option<Duration> {
        self.player()?.tick(context)
    }

    /// Whether letters are text rather than shortcuts.
    fn is_typing(&mut self, context: &Context) -> bool {
        self.player().is_some_and(|player| player.is_typing(context))
    }

    /// Whether a stray `q` would end it in front of a class.
    fn asks_before_quitting(&self) -> bool {
        false
    }

    /// The outermost walkthrough on this screen.
    fn player(&mut self) -> Option<&mut Player>;
}

impl Screen for Player {
    fn update(&mut self, input: Input, context: &mut Context) -> Effect {
        Player::update(self, input, context)
    }

    fn draw(&self, pen: &mut Pen, context: &Context) {
        Player::draw(self, pen, context);
    }

    fn player(&mut self) -> Option<&mut Player> {
        Some(self)
    }
}
