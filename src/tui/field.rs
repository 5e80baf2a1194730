//! A line of text that is being typed.

use std::ops::Range;

use crossterm::event::Event;
use tui_input::InputRequest;
use tui_input::backend::crossterm::EventHandler;

use super::effect::Input;
use crate::input::text::cleaned;
use crate::scene::Text;
use crate::view::footer::Entry;

#[derive(Clone, Debug, Default)]
pub struct Field {
    input: tui_input::Input,
    /// The text is a proposal, which typing replaces and any other key keeps.
    is_selected: bool,
}

impl Field {
    pub fn new(text: impl Into<String>) -> Self {
        Self { input: tui_input::Input::new(text.into()), is_selected: false }
    }

    pub fn selected(text: impl Into<String>) -> Self {
        Self { is_selected: true, ..Self::new(text) }
    }

    pub fn text(&self) -> &str {
        self.input.value()
    }

    pub fn is_empty(&self) -> bool {
        self.text().trim().is_empty()
    }

    /// Says whether the text changed. A pasted line break is a space, and never confirms.
    pub fn update(&mut self, input: &Input) -> bool {
        if std::mem::take(&mut self.is_selected) && input.writes() {
            self.input.reset();
        }
        match input {
            Input::Key(key) => {
                self.input.handle_event(&Event::Key(*key)).is_some_and(|change| change.value)
            }
            Input::Paste(pasted) => {
                let pasted = cleaned(pasted.trim());
                let cursor = self.input.cursor();
                let letters = || self.text().chars();
                let text: String = letters()
                    .take(cursor)
                    .chain(pasted.chars())
                    .chain(letters().skip(cursor))
                    .collect();
                *self = Self::new(text);
                self.input.handle(InputRequest::SetCursor(cursor + pasted.chars().count()));
                true
            }
            _ => false,
        }
    }

    pub fn entry(&self, label: Text, fault: Option<Range<usize>>) -> Entry {
        Entry {
            label,
            typed: self.text().to_owned(),
            cursor: self.input.cursor(),
            is_selected: self.is_selected,
            fault,
        }
    }
}
