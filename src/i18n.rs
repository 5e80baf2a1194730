//! The English and German texts, from the Fluent files in `assets/`.

use std::borrow::Cow;
use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};
use include_dir::{Dir, include_dir};

use crate::input::{NumberKind, Reading, STEPPING_DIGITS};
use crate::scene::{
    Content, Message, Narration, Numeral, Piece, Sign, Style, Text, ToText, brackets,
};

static ENGLISH: Dir = include_dir!("$CARGO_MANIFEST_DIR/assets/en");
static GERMAN: Dir = include_dir!("$CARGO_MANIFEST_DIR/assets/de");

/// Fluent formats strings, but our values carry tones. Each stands in the message as one
/// private-use character, counted from this one, and is put back afterwards.
const FIRST_PLACEHOLDER: u32 = 0xE000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Language {
    #[default]
    English,
    German,
}

/// The values of a message. `name` alone is short for `name = name`. They are only borrowed here,
/// since making texts of them in thousands of places would lengthen the build.
macro_rules! values {
    (@one $name:ident) => { &&$name };
    (@one $name:ident $value:expr) => { &&$value };
    ($($name:ident $(= $value:expr)?),* $(,)?) => {
        &[$((stringify!($name), $crate::i18n::values!(@one $name $($value)?))),*]
    };
}

/// `say!("key", name = value, …)` gives a message with its values. For a whole number `name`, the
/// message can choose a plural form by `$name-count`. A test holds every use against the texts.
macro_rules! say {
    ($key:expr $(, $($values:tt)*)?) => {
        $crate::i18n::message(&$key, $crate::i18n::values!($($($values)*)?))
    };
}

/// Like [`say!`], for a message that tells what happened and has a `.why` attribute.
macro_rules! narrate {
    ($key:expr $(, $($values:tt)*)?) => {
        $crate::i18n::narration(&$key, $crate::i18n::values!($($($values)*)?))
    };
}
pub(crate) use narrate;
pub(crate) use say;
pub(crate) use values;

pub type Values = Vec<(&'static str, Text)>;

pub type Borrowed<'a> = &'a [(&'static str, &'a dyn ToText)];

#[inline(never)]
pub fn owned(values: Borrowed) -> Values {
    values.iter().map(|(name, value)| (*name, value.text())).collect()
}

#[inline(never)]
pub fn message(key: &str, values: Borrowed) -> Text {
    Text::message(key.to_owned(), owned(values))
}

#[inline(never)]
pub fn narration(key: &str, values: Borrowed) -> Narration {
    let values = owned(values);
    let why = attribute(key, "why", &values);
    Narration { what: Text::message(key.to_owned(), values), why }
}

pub fn attribute(key: &str, name: &str, values: &Values) -> Text {
    Text::message(format!("{key}.{name}"), values.clone())
}

impl Language {
    pub const ALL: [Self; 2] = [Self::English, Self::German];

    pub fn code(self) -> &'static str {
        match self {
            Self::English => "en",
            Self::German => "de",
        }
    }

    /// Reads `de`, `de-AT` or `de_DE.UTF-8`.
    pub fn from_code(code: &str) -> Option<Self> {
        let primary = code.split(['-', '_', '.', '@']).next()?;
        Self::ALL.into_iter().find(|language| language.code().eq_ignore_ascii_case(primary))
    }

    pub fn other(self) -> Self {
        match self {
            Self::English => Self::German,
            Self::German => Self::English,
        }
    }

    pub fn decimal_mark(self) -> char {
        match self {
            Self::English => '.',
            Self::German => ',',
        }
    }

    /// How numbers typed in this language are read, where no file may be opened.
    pub fn reading(self, usual: NumberKind) -> Reading {
        Reading {
            decimal_mark: self.decimal_mark(),
            usual,
            max_digits: STEPPING_DIGITS,
            files: false,
        }
    }

    /// The word in `1234…(98 digits)…6789`, kept at hand because every number on a screen asks.
    pub fn digits_unit(self) -> &'static str {
        static UNITS: [OnceLock<String>; 2] = [OnceLock::new(), OnceLock::new()];
        UNITS[self as usize].get_or_init(|| self.plain("digits-unit"))
    }

    /// Whether there is a message `key`, or an attribute `key.name`.
    pub fn has(self, key: &str) -> bool {
        self.format(key, None).is_some()
    }

    /// The text in this language: its words, decimal marks and signs.
    pub fn translate(self, text: &Text) -> Text {
        text.pieces().iter().map(|piece| self.translate_piece(piece)).collect()
    }

    /// Spares the copy where there is nothing to translate, as in the cells of a grid.
    pub fn translated(self, text: &Text) -> Cow<'_, Text> {
        let stays = |piece: &Piece| match &piece.content {
            Content::Words(_) | Content::Symbols(_) => true,
            Content::Number(Numeral::Written(digits)) => !digits.contains('.'),
            _ => false,
        };
        if text.pieces().iter().all(stays) {
            Cow::Borrowed(text)
        } else {
            Cow::Owned(self.translate(text))
        }
    }

    /// The translated text as a string.
    pub fn write(self, text: &Text) -> String {
        self.translate(text).to_string()
    }

    /// A message that has no values, as a string.
    pub fn plain(self, key: &str) -> String {
        self.write(&say!(key))
    }

    fn translate_piece(self, piece: &Piece) -> Text {
        let content = match (&piece.content, self) {
            (Content::Message(message), _) => return self.say(message, piece.style),
            (Content::Sign(Sign::Separator), Self::German) => Content::Symbols("; ".into()),
            (Content::Sign(Sign::DividedBy), Self::German) => Content::Symbols(":".into()),
            (Content::Sign(_), Self::English) => Content::Symbols(piece.content.to_string()),
            (Content::Number(Numeral::Written(digits)), Self::German) => {
                Content::Number(Numeral::Written(digits.replace('.', ",")))
            }
            (content, _) => content.clone(),
        };
        Piece { content, style: piece.style }.into()
    }

    fn say(self, Message { key, values }: &Message, style: Style) -> Text {
        let mut arguments = FluentArgs::new();
        let placeholders = (FIRST_PLACEHOLDER..).filter_map(char::from_u32);
        for ((name, value), placeholder) in values.iter().zip(placeholders) {
            arguments.set(*name, placeholder.to_string());
            arguments.set(format!("{name}-count"), plural_count(value));
        }
        let message = self.format(key, Some(&arguments));
        debug_assert!(message.is_some(), "no message {key} in {self:?}");

        let value_of =
            |letter: char| values.get(u32::from(letter).checked_sub(FIRST_PLACEHOLDER)? as usize);
        let words = |words: &str| Text::words(words).restyled(|plain| *plain = style);
        let mut said = Text::default();
        let mut rest = message.as_deref().unwrap_or(key);
        while let Some((at, letter, (_, value))) =
            rest.char_indices().find_map(|(at, letter)| Some((at, letter, value_of(letter)?)))
        {
            let before = &rest[..at];
            rest = &rest[at + letter.len_utf8()..];
            said += words(before) + brackets::fitted(before, self.translate(value), rest);
        }
        said + words(rest)
    }

    fn format(self, key: &str, arguments: Option<&FluentArgs>) -> Option<String> {
        let bundle = self.bundle();
        let pattern = match key.split_once('.') {
            Some((message, attribute)) => {
                bundle.get_message(message)?.get_attribute(attribute)?.value()
            }
            None => bundle.get_message(key)?.value()?,
        };
        let mut faults = Vec::new();
        let message = bundle.format_pattern(pattern, arguments, &mut faults).into_owned();
        debug_assert!(arguments.is_none() || faults.is_empty(), "{key} in {self:?}: {faults:?}");
        Some(message)
    }

    pub fn sources(self) -> impl Iterator<Item = &'static str> {
        let folder = match self {
            Self::English => &ENGLISH,
            Self::German => &GERMAN,
        };
        folder.files().filter_map(|file| file.contents_utf8())
    }

    fn bundle(self) -> &'static FluentBundle<FluentResource> {
        static BUNDLES: [OnceLock<FluentBundle<FluentResource>>; 2] =
            [OnceLock::new(), OnceLock::new()];
        BUNDLES[self as usize].get_or_init(|| {
            let locale: unic_langid::LanguageIdentifier = self.code().parse().unwrap_or_default();
            let mut bundle = FluentBundle::new_concurrent(vec![locale]);
            bundle.set_use_isolating(false);
            for source in self.sources() {
                // A test holds that every file parses and that no key stands twice.
                let resource =
                    FluentResource::try_new(source.to_owned()).unwrap_or_else(|(usable, _)| usable);
                bundle.add_resource_overriding(resource);
            }
            bundle
        })
    }
}

#[cfg(test)]
impl Text {
    pub fn english(&self) -> String {
        Language::English.write(self)
    }
}

/// Anything but a small whole number takes the general plural.
fn plural_count(value: &Text) -> u32 {
    match value.pieces().first().map(|piece| &piece.content) {
        Some(Content::Number(Numeral::Written(digits))) if value.pieces().len() == 1 => {
            digits.parse().ok()
        }
        _ => None,
    }
    .unwrap_or(u32::MAX)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scene::{Tone, formula};

    #[test]
    fn a_value_keeps_its_tone_and_chooses_the_plural() {
        let cost = |count: u32| {
            let message = say!("cost-divisions", count = count.toned(Tone::Focus));
            Language::German.translate(&message.toned(Tone::Faint))
        };
        assert_eq!([1, 2].map(|count| cost(count).to_string()), ["1 Division", "2 Divisionen"]);
        let tones: Vec<Tone> = cost(2).pieces().iter().map(|piece| piece.style.tone).collect();
        assert_eq!(tones, [Tone::Focus, Tone::Faint]);
    }

    #[test]
    fn notation_follows_the_language_and_users_words_do_not() {
        let text = formula!("f({}) ÷ 2 {}", Text::list([Text::number("1.5"), 2.text()]), "1.5 ÷");
        assert_eq!(
            Language::ALL.map(|lang| lang.write(&text)),
            ["f(1.5, 2) ÷ 2 1.5 ÷", "f(1,5; 2) : 2 1.5 ÷"]
        );
    }

    #[test]
    fn locales_are_read_by_their_language() {
        assert_eq!(Language::from_code("de_AT.UTF-8"), Some(Language::German));
        assert_eq!(Language::from_code("dev"), None);
    }
}
