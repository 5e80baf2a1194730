//! The values of a listing's variables, and how they are written.

use serde_json::Map;

use super::numbers::{decimal, float, lowered, rounded};
use crate::engine::json::Field;
use crate::engine::trace::{Entry, Value};
use crate::i18n::Values;
use crate::math::{BigRational, Quantity, big};
use crate::scene::{Text, ToText, Tone, Variable, formula};

/// A rounded value shows no more decimals, unless its lesson says otherwise.
const SHOWN_DECIMALS: u32 = 8;

pub type Writer<'a> = dyn Fn(&str, &Value) -> Written + 'a;

/// A value as text, which knows whether `=` or `≈` stands before it.
#[derive(Clone, Debug)]
pub struct Written {
    pub text: Text,
    pub is_exact: bool,
}

impl Written {
    pub fn exact(value: impl ToText) -> Self {
        Self { text: value.text(), is_exact: true }
    }

    pub fn rounded(value: impl ToText) -> Self {
        Self { text: value.text(), is_exact: false }
    }

    /// With so many decimals, or with fewer if those are all that it has.
    pub fn decimal(value: &BigRational, places: u32) -> Self {
        let is_exact = |places: &u32| {
            rounded(value, *places) * value.denom() == value.numer() * big::ten_to(*places)
        };
        match (0..=places).find(is_exact) {
            Some(fewer) => Self::exact(decimal(value, fewer)),
            None => Self::rounded(decimal(value, places)),
        }
    }

    pub fn of(value: &Value) -> Self {
        match value {
            Value::Word(word) => Self::exact(word),
            Value::Whole(whole) => Self::exact(whole),
            Value::Fraction(fraction) => Self::exact(fraction),
            Value::Rounded(value, places) => {
                Self::rounded(decimal(value, SHOWN_DECIMALS.min(*places)))
            }
            Value::Float(value) => Self::exact(float(*value)),
            Value::List(values) => {
                let items: Vec<Self> = values.iter().map(Self::of).collect();
                let text = formula!("({})", Text::list(&items));
                Self { text, is_exact: items.iter().all(|item| item.is_exact) }
            }
            Value::Element(element) => match value.element::<Quantity>() {
                Some(quantity) => Self::exact(quantity),
                None => Self::exact(Text::symbols(element.notation())),
            },
        }
    }

    pub fn in_tone(self, tone: Tone) -> Self {
        Self { text: self.text.toned(tone), ..self }
    }

    /// The sign between this value and what it is the value of.
    pub fn sign(&self) -> Text {
        Self::sign_for([self])
    }

    /// The sign of an equation that has all these values in it.
    pub fn sign_for<'a>(values: impl IntoIterator<Item = &'a Self>) -> Text {
        Text::symbols(if values.into_iter().all(|value| value.is_exact) { "=" } else { "≈" })
    }

    /// `left = value` or `left ≈ value`.
    pub fn after(&self, left: impl ToText) -> Text {
        formula!("{} {} {}", left, self.sign(), self.text)
    }
}

impl ToText for Written {
    fn text(&self) -> Text {
        self.text.clone()
    }
}

#[derive(Clone, Debug)]
pub struct Variables {
    /// The first `declared` stand beside the listing. The others only have a place in a message.
    values: Vec<(&'static str, Option<Value>)>,
    declared: usize,
}

impl Variables {
    pub fn named(names: &[&'static str]) -> Self {
        Self { values: names.iter().map(|name| (*name, None)).collect(), declared: names.len() }
    }

    pub fn take(&mut self, entry: Entry) {
        let (name, value) = match entry {
            Entry::Ran(..) => return,
            Entry::Set(name, value) => (name, Some(value)),
            Entry::Given(name, value) => (name, value),
        };
        match self.values.iter_mut().find(|(known, _)| *known == name) {
            Some((_, held)) => *held = value,
            None => self.values.push((name, value)),
        }
    }

    pub fn get(&self, name: &str) -> Option<&Value> {
        self.values.iter().find(|(known, _)| *known == name)?.1.as_ref()
    }

    pub fn is_declared(&self, name: &str) -> bool {
        self.values[..self.declared].iter().any(|(known, _)| *known == name)
    }

    pub fn shown(&self, assigned: &[&str], write: &Writer) -> Vec<Variable> {
        let variable = |(name, value): &(&str, Option<Value>)| Variable {
            text: match value {
                Some(value) => write(name, value).after(symbol(name)),
                None => formula!("{} = ?", symbol(name)).toned(Tone::Faint),
            },
            has_value: value.is_some(),
            has_changed: assigned.contains(name),
        };
        self.values[..self.declared].iter().map(variable).collect()
    }

    /// All that have a value, for the message of a line. `$is` is the sign for an equation of them.
    pub fn for_message(&self, write: &Writer) -> Values {
        let held = self.values.iter().filter_map(|(name, value)| Some((*name, value.as_ref()?)));
        let written: Vec<_> = held.map(|(name, value)| (name, write(name, value))).collect();
        let declared = written.iter().filter(|(name, _)| self.is_declared(name));
        let sign = Written::sign_for(declared.map(|(_, value)| value));
        written.into_iter().map(|(name, value)| (name, value.text)).chain([("is", sign)]).collect()
    }

    /// The declared ones that have a value.
    pub fn to_json(&self) -> Map<String, serde_json::Value> {
        let entry = |(name, value): &(&str, Option<Value>)| {
            Some((name.to_string(), value.as_ref()?.to_json()))
        };
        self.values[..self.declared].iter().filter_map(entry).collect()
    }
}

/// A variable's name as the pseudocode writes it: `r0` is r₀, and `p_prime` is p′.
pub fn symbol(name: &str) -> Text {
    let (stem, suffix) = name.split_once('_').unwrap_or((name, ""));
    let letters = stem.trim_end_matches(|letter: char| letter.is_ascii_digit());
    let shown = match letters {
        "epsilon" => "ε",
        "delta" => "δ",
        "mu" => "μ",
        "steps" => "N",
        "bound" => "L",
        letters => letters,
    };
    let mark = match suffix {
        "prime" => "′",
        "i" => "ᵢ",
        "n" => "ₙ",
        "next" => "ₙ₊₁",
        other => other,
    };
    Text::symbols(shown) + lowered(&stem[letters.len()..]) + Text::symbols(mark)
}
