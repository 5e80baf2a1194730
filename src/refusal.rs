//! Why something cannot be done, kept apart from any language until it is shown.

use std::ops::Range;

use crate::input;
use crate::math::Cancelled;
use crate::scene::{Text, ToText};

#[derive(Clone, Debug)]
pub struct Refusal {
    message: Text,
    pub cause: Cause,
    /// The setting at fault. Without one, the span is in the input.
    pub setting: Option<&'static str>,
    pub span: Option<Range<usize>>,
}

/// As far as any caller has to tell refusals apart.
#[derive(Clone, Debug, PartialEq)]
pub enum Cause {
    /// The input was read, and is not one that can be taken.
    Unsuitable,
    Unreadable(Box<input::ErrorKind>),
    UnknownMethod,
    TooSlow,
    FileExists,
    /// Other input would not have avoided it, as with a full disk.
    Circumstances,
}

/// `refuse!("key", name = value, …)` refuses with that message.
macro_rules! refuse {
    ($($message:tt)*) => { $crate::refusal::Refusal::new($crate::i18n::say!($($message)*)) };
}
pub(crate) use refuse;

impl Refusal {
    pub fn new(message: Text) -> Self {
        Self { message, cause: Cause::Unsuitable, setting: None, span: None }
    }

    pub fn at(self, span: Range<usize>) -> Self {
        Self { span: Some(span), ..self }
    }

    pub fn in_setting(self, name: &'static str) -> Self {
        Self { setting: Some(name), ..self }
    }

    pub fn because(self, cause: Cause) -> Self {
        Self { cause, ..self }
    }

    pub fn circumstantial(self) -> Self {
        self.because(Cause::Circumstances)
    }

    pub fn blames_input(&self) -> bool {
        !matches!(self.cause, Cause::Circumstances | Cause::FileExists)
    }

    /// What the reader of the input found, if it is the one that refused.
    pub fn reading_error(&self) -> Option<&input::ErrorKind> {
        match &self.cause {
            Cause::Unreadable(kind) => Some(kind),
            _ => None,
        }
    }

    pub fn message(&self) -> Text {
        self.message.clone()
    }

    #[cfg(test)]
    pub fn is(&self, key: &str) -> bool {
        let first = self.message.pieces().first().map(|piece| &piece.content);
        matches!(first, Some(crate::scene::Content::Message(message)) if message.key == key)
    }
}

impl From<input::ErrorKind> for Refusal {
    fn from(kind: input::ErrorKind) -> Self {
        let details = kind.details().into_iter().map(|(name, detail)| (name, detail.text()));
        Self::new(Text::message(kind.key(), details.collect()))
            .because(Cause::Unreadable(kind.into()))
    }
}

impl From<input::Error> for Refusal {
    fn from(error: input::Error) -> Self {
        Self::from(error.kind).at(error.span)
    }
}

impl From<Cancelled> for Refusal {
    fn from(_: Cancelled) -> Self {
        refuse!("cancelled").circumstantial()
    }
}

impl From<std::collections::TryReserveError> for Refusal {
    fn from(_: std::collections::TryReserveError) -> Self {
        refuse!("out-of-memory").circumstantial()
    }
}
