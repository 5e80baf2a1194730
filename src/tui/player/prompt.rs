//! Typing a new input, or the name of a file to save to.

use std::path::PathBuf;

use super::{Mode, Player};
use crate::tui::effect::{Context, Effect, Input};
use crate::tui::keys::Command;
use crate::tui::prompt::Prompt;
use crate::walkthrough::Request;

/// `gcd-44-12.html`.
pub fn file_name(request: &Request) -> String {
    let words = request
        .line
        .text()
        .split(|letter: char| !letter.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty());
    let stem: String = [request.command]
        .into_iter()
        .chain(words)
        .collect::<Vec<_>>()
        .join("-")
        .chars()
        .take(30)
        .collect();
    stem + ".html"
}

/// There is no shell here to expand `~`.
fn path_of(typed: &str) -> PathBuf {
    typed
        .strip_prefix("~/")
        .and_then(|rest| Some(std::env::home_dir()?.join(rest)))
        .unwrap_or_else(|| typed.into())
}

impl Player {
    pub(super) fn edit(&mut self, mut prompt: Prompt, input: &Input, context: &Context) -> Effect {
        let mut effect = Effect::Nothing;
        match input.control() {
            Some(Command::Escape) => return effect,
            Some(Command::Enter) => {
                match self.run.request.edited(prompt.text(), context.look.lang) {
                    Ok(requests) => effect = Effect::Open(requests),
                    Err(refusal) => prompt.refuse(refusal, None),
                }
            }
            _ => prompt.type_in(input),
        }
        self.mode = Mode::Editing(prompt);
        effect
    }

    pub(super) fn save(&mut self, mut prompt: Prompt, input: &Input) -> Effect {
        let mut effect = Effect::Nothing;
        match input.control() {
            Some(Command::Escape) => return effect,
            Some(Command::Enter) => {
                let run = Box::new(self.run.clone());
                let path = path_of(prompt.text().trim());
                effect = Effect::Save {
                    run,
                    step: self.timeline.step(),
                    is_opened: self.opened.is_some(),
                    path,
                    force: prompt.is_warned(),
                };
            }
            _ => prompt.type_in(input),
        }
        self.mode = Mode::Saving(prompt);
        effect
    }
}
