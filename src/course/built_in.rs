//! The courses that come with the program, each in both languages.

use super::{Fault, Outline};
use crate::i18n::Language;

/// Its texts for the menu are `course-NAME` and `course-NAME.summary`.
pub struct BuiltIn {
    pub name: &'static str,
    pub aliases: &'static [&'static str],
    english: &'static str,
    german: &'static str,
}

macro_rules! built_in {
    ($name:literal, $aliases:expr) => {
        BuiltIn {
            name: $name,
            aliases: &$aliases,
            english: include_str!(concat!("../../assets/courses/en/", $name, ".toml")),
            german: include_str!(concat!("../../assets/courses/de/", $name, ".toml")),
        }
    };
}

pub static BUILT_IN: [BuiltIn; 3] = [
    built_in!("tour", ["rundgang"]),
    built_in!("historical", ["history", "historisch"]),
    built_in!("euclid", ["euklid"]),
];

impl BuiltIn {
    pub fn named(name: &str) -> Option<&'static Self> {
        let name = name.to_lowercase();
        BUILT_IN
            .iter()
            .find(|course| course.name == name || course.aliases.contains(&name.as_str()))
    }

    pub fn outline(&self, lang: Language) -> Result<Outline, Fault> {
        Outline::parse(self.source(lang), lang)
    }

    pub fn source(&self, lang: Language) -> &'static str {
        if lang == Language::German { self.german } else { self.english }
    }
}
