//! What a lesson comes to, and what that cost.

use serde_json::{Map, Value};

use crate::engine::json::Field;
use crate::i18n::Language;
use crate::math::BigInt;
use crate::refusal::Refusal;
use crate::scene::{Text, ToText};

pub struct Answer {
    pub plain: Text,
    /// What `--result` prints, where programs expect another form than `plain`.
    pub for_programs: Option<Text>,
    /// The fields of the JSON `result` event.
    fields: Vec<(String, Box<dyn FnOnce() -> Value>)>,
    /// Why the answer is only partial, which makes the exit status 1.
    pub shortfall: Option<Refusal>,
    /// Told on standard error beside a text result. The exit status stays 0.
    pub caveat: Option<Refusal>,
}

impl Answer {
    pub fn new(plain: impl ToText) -> Self {
        Self {
            plain: plain.text(),
            for_programs: None,
            fields: Vec::new(),
            shortfall: None,
            caveat: None,
        }
    }

    pub fn with(self, name: &str, value: &impl Field) -> Self {
        let value = value.to_json();
        self.with_later(name, || value)
    }

    /// A field that is costly, and so is worked out only when JSON is printed.
    pub fn with_later<F: Field>(mut self, name: &str, value: impl FnOnce() -> F + 'static) -> Self {
        self.fields.push((name.to_owned(), Box::new(|| value().to_json())));
        self
    }

    /// With the minus sign that other programs read.
    pub fn printed(&self, lang: Language) -> String {
        lang.write(self.for_programs.as_ref().unwrap_or(&self.plain)).replace('−', "-")
    }

    pub fn into_fields(self) -> Map<String, Value> {
        self.fields.into_iter().map(|(name, value)| (name, value())).collect()
    }
}

/// The work done so far, by which methods are compared.
pub struct Cost {
    pub amount: BigInt,
    /// Such as "27 subtractions".
    pub label: Text,
}
