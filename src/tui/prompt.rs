//! A field with the reply to what was typed into it.

use std::ops::Range;

use super::effect::Input;
use super::field::Field;
use crate::i18n::say;
use crate::refusal::{Cause, Refusal};
use crate::scene::{Text, ToText, Tone};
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

    /// With what has been typed already.
    pub fn begun(text: String) -> Self {
        Self { field: Field::new(text), fault: None }
    }

    pub fn text(&self) -> &str {
        self.field.text()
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

    pub fn type_in(&mut self, input: &Input) {
        if self.field.update(input) {
            self.fault = None;
        }
    }

    /// Whether the user has just been told that the file exists.
    pub fn is_warned(&self) -> bool {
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
