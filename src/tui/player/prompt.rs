//! Typing a new input, or the name of a file to save to.

use std::ops::Range;
use std::path::PathBuf;

use super::{Mode, Player};
use crate::i18n::say;
use crate::refusal::{Cause, Refusal};
use crate::scene::{Text, ToText, Tone};
use crate::tui::effect::{Context, Effect, Input};
use crate::tui::field::Field;
use crate::tui::keys::Command;
use crate::view::footer::Dialogue;
use crate::walkthrough::Request;

pub struct Prompt {
    field: Field,
    fault: Option<(Refusal, Option<Range<usize>>)>,
}

impl Prompt {
    pub fn new(text: String) -> Self {
        Self { field: Field::selected(text), fault: None }
    }

    /// The field takes the request's own spelling, since that is what the refusal points into.
    pub fn refuse(&mut self, refusal: Refusal, request: Option<&Request>) {
        let place = request.and_then(|request| {
            let (text, place) = request.locate(Some(&refusal));
            self.field = Field::new(text);
            place
        });
        self.fault = Some((refusal, place));
    }

    fn type_in(&mut self, input: &Input) {
        if self.field.update(input) {
            self.fault = None;
        }
    }

    /// Whether the user has just been told that the file exists.
    fn is_warned(&self) -> bool {
        self.fault.as_ref().is_some_and(|(refusal, _)| refusal.cause == Cause::FileExists)
    }

    pub fn dialogue(&self, label: Text, advice: Text) -> Dialogue {
        let reply = match &self.fault {
            Some((refusal, _)) if refusal.cause == Cause::FileExists => {
                say!("save-replace").toned(Tone::Focus)
            }
            Some((refusal, _)) => refusal.message().toned(Tone::Bad),
            None => advice.toned(Tone::Faint),
        };
        let place = self.fault.as_ref().and_then(|(_, place)| place.clone());
        Dialogue {
            before: Vec::new(),
            entry: Some(self.field.entry(label, place)),
            after: vec![reply],
        }
    }
}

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
                match self.run.request.edited(prompt.field.text(), context.look.lang) {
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
                let path = path_of(prompt.field.text().trim());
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
