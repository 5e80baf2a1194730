//! The menu's field for a task. It opens with `e`, and by itself when someone starts to type one.

use std::time::Duration;

use crossterm::event::{KeyCode, KeyEvent};

use crate::input::Line;
use crate::lessons::CATALOGUE;
use crate::tui::effect::{Context, Effect, Input};
use crate::tui::keys::Command;
use crate::tui::prompt::Prompt;
use crate::walkthrough::Sign;
use crate::walkthrough::task::no_lesson_for;

/// Two keys within this time are typing. A slower second key chooses from the menu as the first did.
const TYPING_PACE: Duration = Duration::from_millis(700);
/// These are pressed quickly to move about.
const MOVES: &str = "hjklx";

#[derive(Default)]
pub struct Typing {
    pub prompt: Option<Prompt>,
    /// The latest key and its time, if a task could start with it.
    first: Option<(char, Duration)>,
}

impl Typing {
    /// Gives `None` for input that is the menu's.
    pub fn update(&mut self, input: &Input, context: &Context) -> Option<Effect> {
        let Some(prompt) = &mut self.prompt else {
            self.prompt = Some(self.opened_by(input, context.now)?);
            return Some(Effect::Nothing);
        };
        match input.control() {
            Some(Command::Escape) => self.prompt = None,
            Some(Command::Enter) => {
                let request = CATALOGUE.task(prompt.text(), Sign::Faint, context.look.lang);
                match request.unwrap_or_else(|| Err(no_lesson_for(&Line::typed(prompt.text())))) {
                    Ok(request) => return Some(Effect::Open(vec![request])),
                    Err(refusal) => prompt.refuse(refusal, None),
                }
            }
            _ => prompt.type_in(input),
        }
        Some(Effect::Nothing)
    }

    fn opened_by(&mut self, input: &Input, now: Duration) -> Option<Prompt> {
        let first = self.first.take().filter(|(_, at)| now - *at < TYPING_PACE).map(|(key, _)| key);
        let letter = match input {
            Input::Key(KeyEvent { code: KeyCode::Char(letter), .. }) if input.writes() => {
                Some(*letter)
            }
            Input::Paste(_) => None,
            _ => return None,
        };
        let goes_on = first.zip(letter).is_some_and(|(first, second)| {
            let is_move = MOVES.contains(first) && MOVES.contains(second);
            !is_move && second != ' ' && (first.is_alphabetic() || !"edip".contains(second))
        });
        match input.command() {
            Some(Command::Edit) if !goes_on => Some(Prompt::begun(String::new())),
            Some(command) if !goes_on && !is_idle_in_menu(command) => {
                self.first = letter.map(|letter| (letter, now));
                None
            }
            _ => {
                let mut prompt = Prompt::begun(first.into_iter().collect());
                prompt.type_in(input);
                Some(prompt)
            }
        }
    }
}

/// Keys such as `s`, `w` and `-`, which do something only within a lesson.
fn is_idle_in_menu(command: Command) -> bool {
    use Command::*;
    matches!(
        command,
        Slower | Save | Cursor | MoreColumns | Dialect | Hint | Method | Related | Present
    )
}
