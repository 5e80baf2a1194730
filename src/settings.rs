//! The `--name value` part of a command, wherever it was typed: shell, edit field or course.
//!
//! A word is a setting only if it starts with `--` and a letter, or is a known short form. So
//! `-12` and `-x+1` are inputs, and may stand before or after settings.

use std::ops::RangeInclusive;

use crate::i18n::Language;
use crate::input::{Line, NumberKind, Reading, Value};
use crate::refusal::{Refusal, refuse};
use crate::scene::Text;

/// Its help is `setting-COMMAND-NAME`, or else `setting-NAME`.
#[derive(Clone, Copy, Debug)]
pub struct Setting {
    pub name: &'static str,
    pub short: Option<char>,
    pub takes: Takes,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Takes {
    Nothing,
    /// Any value, with the placeholder that the help shows for it.
    Value(&'static str),
    OneOf(&'static [&'static str]),
}

impl Setting {
    pub const METHOD: Self = Self::value("method", "M");

    pub const fn flag(name: &'static str) -> Self {
        Self { name, short: None, takes: Takes::Nothing }
    }

    pub const fn value(name: &'static str, placeholder: &'static str) -> Self {
        Self { takes: Takes::Value(placeholder), ..Self::flag(name) }
    }

    pub const fn one_of(name: &'static str, choices: &'static [&'static str]) -> Self {
        Self { takes: Takes::OneOf(choices), ..Self::flag(name) }
    }

    pub const fn or_short(self, letter: char) -> Self {
        Self { short: Some(letter), ..self }
    }

    /// Whether the word is the short form, and if so what is attached to it, as in `-osheet.tex`.
    pub fn in_short<'a>(&self, word: &'a str) -> Option<Option<&'a str>> {
        let rest = word.strip_prefix('-')?.strip_prefix(self.short?)?;
        if rest.is_empty() {
            return Some(None);
        }
        // `-o^2+1` and `-o/2` are polynomials, and have no two letters in a row.
        let letters: Vec<bool> = rest.chars().map(char::is_alphabetic).collect();
        let is_name = letters.windows(2).any(|two| two == [true, true]) || rest.ends_with(".c");
        (is_name && self.takes != Takes::Nothing)
            .then(|| Some(rest.strip_prefix('=').unwrap_or(rest)))
    }

    fn take_value(
        &self,
        attached: Option<&str>,
        following: &mut dyn Iterator<Item = &str>,
    ) -> Result<Option<String>, Refusal> {
        let mut value = || {
            let value = attached.or_else(|| following.next().filter(|word| !is_long(word)));
            value.ok_or_else(|| refuse!("setting-needs-value", setting = self.name))
        };
        match self.takes {
            Takes::Nothing if attached.is_some() => {
                Err(refuse!("setting-takes-nothing", setting = self.name))
            }
            Takes::Nothing => Ok(None),
            Takes::Value(_) => Ok(Some(value()?.to_owned())),
            Takes::OneOf(choices) => {
                let value = value()?;
                let choice = choices.iter().find(|choice| choice.eq_ignore_ascii_case(value));
                let unknown = || {
                    refuse!(
                        "unknown-choice",
                        setting = self.name,
                        value = value,
                        known = Text::join(choices, ", ")
                    )
                };
                Ok(Some(choice.ok_or_else(unknown)?.to_string()))
            }
        }
    }
}

/// The settings that were given, in their order. A flag has no value.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Settings(Vec<(&'static str, Option<String>)>);

impl Settings {
    /// Sorts words into inputs and settings.
    pub fn parse(words: &[String], known: &[Setting]) -> Result<(Vec<String>, Self), Refusal> {
        let mut inputs = Vec::new();
        let mut settings = Self::default();
        let mut words = words.iter().map(String::as_str);
        while let Some(word) = words.next() {
            if let Some((setting, attached)) =
                known.iter().find_map(|it| Some((it, it.in_short(word)?)))
            {
                settings.set(setting.name, setting.take_value(attached, &mut words)?);
            } else if word == "--" {
                inputs.extend(words.by_ref().map(str::to_owned));
            } else if is_long(word) {
                let (name, attached) = word[2..]
                    .split_once('=')
                    .map_or((&word[2..], None), |(name, value)| (name, Some(value)));
                let setting = known
                    .iter()
                    .find(|setting| setting.name == name)
                    .ok_or_else(|| unknown(name, known))?;
                settings.set(setting.name, setting.take_value(attached, &mut words)?);
            } else {
                inputs.push(word.to_owned());
            }
        }
        Ok((inputs, settings))
    }

    pub fn has(&self, name: &str) -> bool {
        self.names().any(|given| given == name)
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().find(|(given, _)| *given == name)?.1.as_deref()
    }

    /// Reads a setting's value as a number, if it was given. A refusal points into that value.
    pub fn read<T>(
        &self,
        name: &'static str,
        reading: Reading,
        read: impl FnOnce(&Value) -> Result<T, Refusal>,
    ) -> Result<Option<T>, Refusal> {
        let Some(typed) = self.get(name) else { return Ok(None) };
        let value = Line::typed(typed)
            .fixed(reading)
            .map_err(Refusal::from)
            .and_then(|[value]| read(&value));
        value.map(Some).map_err(|refusal| refusal.in_setting(name))
    }

    /// A setting that is a whole number within `range`.
    pub fn count(
        &self,
        name: &'static str,
        range: RangeInclusive<u64>,
        lang: Language,
    ) -> Result<Option<u64>, Refusal> {
        self.read(name, lang.reading(NumberKind::Whole), |value| Ok(value.bounded(range)?))
    }

    pub fn set(&mut self, name: &'static str, value: Option<String>) {
        self.remove(name);
        self.0.push((name, value));
    }

    pub fn remove(&mut self, name: &str) {
        self.0.retain(|(given, _)| *given != name);
    }

    pub fn names(&self) -> impl Iterator<Item = &'static str> {
        self.0.iter().map(|(name, _)| *name)
    }

    /// Moves those among `wanted` out into settings of their own.
    pub fn take(&mut self, wanted: &[Setting]) -> Self {
        Self(
            self.0
                .extract_if(.., |(name, _)| wanted.iter().any(|setting| setting.name == *name))
                .collect(),
        )
    }
}

pub fn is_long(word: &str) -> bool {
    word.strip_prefix("--")
        .is_some_and(|name| name.starts_with(|letter: char| letter.is_ascii_alphabetic()))
}

fn unknown(name: &str, known: &[Setting]) -> Refusal {
    match nearest(name, known.iter().map(|setting| setting.name)) {
        Some(nearest) => refuse!("misspelt-setting", setting = name, nearest = nearest),
        None => refuse!("unknown-setting", setting = name),
    }
}

/// The name that was most likely meant, if one is close.
pub fn nearest<'a>(typed: &str, names: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed: String = typed.to_lowercase().chars().take(40).collect();
    let distance = |name: &str| {
        if typed.len() > 2 && name.starts_with(&typed) {
            1
        } else {
            strsim::damerau_levenshtein(&typed, name)
        }
    };
    names
        .into_iter()
        .min_by_key(|name| distance(name))
        .filter(|name| distance(name) <= (name.len() + 1) / 3)
}

#[cfg(test)]
mod tests {
    use super::*;

    const KNOWN: [Setting; 3] = [
        Setting::flag("force"),
        Setting::value("output", "FILE").or_short('o'),
        Setting::one_of("over", &["Q", "Z"]),
    ];

    fn parse(command: &str) -> Result<(Vec<String>, Settings), String> {
        let words = shlex::split(command).unwrap();
        Settings::parse(&words, &KNOWN).map_err(|refusal| refusal.message().english())
    }

    #[test]
    fn negative_inputs_may_stand_among_settings() {
        let (inputs, settings) = parse("-12 --over=z -x+1 -o -f.md --force -- --raw").unwrap();
        assert_eq!(inputs, ["-12", "-x+1", "--raw"]);
        assert_eq!(
            (settings.get("over"), settings.get("output"), settings.has("force")),
            (Some("Z"), Some("-f.md"), true)
        );
    }

    #[test]
    fn a_fault_is_named_with_its_remedy() {
        assert_eq!(
            parse("--froce").unwrap_err(),
            "There is no option --froce. Did you mean --force?"
        );
        assert_eq!(parse("--output --force").unwrap_err(), "--output needs a value after it.");
        assert_eq!(parse("--over R").unwrap_err(), "--over cannot be “R”. Choose one of: Q, Z.");
    }
}
