//! An exercise in the player, which gets only the keys that give no answer away.

use ratatui::layout::Margin;

use super::{Turn, changes_exercise, command};
use crate::i18n::say;
use crate::scene::{ToText, Tone};
use crate::tui::effect::{Context, Effect, Input};
use crate::tui::keys::Command;
use crate::tui::player::Player;
use crate::view::pen::split_bottom;
use crate::view::{Pen, footer};

pub fn update(player: &mut Player, input: Input, context: &mut Context) -> Turn {
    let command = command(&input);
    let is_locked = command.is_some_and(changes_exercise);
    let moves_in_step =
        player.is_opened() && matches!(command, Some(Command::Right | Command::Enter));
    if player.innermost().is_asking() || moves_in_step || (player.has_inner() && !is_locked) {
        return Turn::Stay(player.update(input, context));
    }
    match command {
        Some(Command::Right | Command::Enter | Command::Down | Command::PageDown) => {
            if !player.ask_or_show(context) {
                return Turn::Next;
            }
        }
        Some(Command::Digit(_)) if player.ask(context) => {
            return Turn::Stay(player.update(input, context));
        }
        Some(Command::Why) => {
            let run = player.run().clone();
            return Turn::Stay(Effect::Descend(Box::new(move |budget| {
                run.reason_on_example(budget)
            })));
        }
        Some(
            Command::Left
            | Command::Backspace
            | Command::Up
            | Command::PageUp
            | Command::First
            | Command::Escape
            | Command::Tab
            | Command::How
            | Command::Values
            | Command::MoreColumns
            | Command::FewerColumns
            | Command::Present
            | Command::Show
            | Command::Blank,
        ) => return Turn::Stay(player.update(input, context)),
        _ => player.innermost().remark(say!("practice-locked").toned(Tone::Focus)),
    }
    Turn::Stay(Effect::Nothing)
}

/// Between questions the bottom row names the keys of practice in place of the player's.
pub fn draw(player: &Player, pen: &mut Pen, context: &Context) {
    player.draw(pen, context);
    if !player.is_asking() && !player.has_inner() && !context.preferences.presenting {
        let row = split_bottom(pen.area(), 1).1;
        pen.clear(row);
        let names = ["practice-on", "practice-back", "how", "why", "quit", "practice-stop"];
        footer::draw_keys(pen, row.inner(Margin::new(1, 0)), &footer::hints(&names));
    }
}
