//! A request in the edit field. The field holds the numbers; the lesson and its method stay.

use super::{Request, Sign};
use crate::i18n::Language;
use crate::refusal::Refusal;

impl Request {
    /// The settings that choose the lesson rather than belong to its numbers.
    fn lasting_settings(&self) -> Vec<&'static str> {
        self.settings
            .names()
            .filter(|&name| name == "method" || self.settings.get(name).is_none())
            .collect()
    }

    /// The text to edit, written so that `lang` reads the same numbers from it.
    pub fn editable(&self, lang: Language) -> String {
        let mut own = self.clone();
        self.lasting_settings().into_iter().for_each(|name| own.settings.remove(name));
        self.respelled(&own.text(), lang)
    }

    /// The request as a lesson writes a command line: from the command on, in English.
    pub fn args(&self) -> Vec<String> {
        let english = |text: &str| self.respelled(text, Language::English);
        let setting = |name| match self.settings.get(name) {
            Some(value) => format!("--{name}={}", english(value)),
            None => format!("--{name}"),
        };
        let settings = self.settings.names().map(setting);
        [self.command.to_owned(), english(self.line.text())].into_iter().chain(settings).collect()
    }

    fn respelled(&self, text: &str, lang: Language) -> String {
        let respelled = |word: &str| {
            if lang != self.lang && depends_on_language(word) {
                word.chars().map(other_mark).collect()
            } else {
                word.to_owned()
            }
        };
        text.split(' ').map(respelled).collect::<Vec<String>>().join(" ")
    }

    /// What an edited text may mean, the likeliest first: this lesson with its present method,
    /// this lesson without, and the lesson whose task it is.
    pub fn edited(&self, text: &str, lang: Language) -> Result<Vec<Self>, Refusal> {
        let task = self.catalogue.task(text, Sign::Clear, lang).filter(|_| self.subject.is_none());
        let fresh = match (self.catalogue.typed(self.command, text, lang), &task) {
            (Err(_), Some(task)) => return Ok(vec![task.clone()?]),
            (own, _) => Self { files: true, ..own? },
        };
        let mut alike = Self { remarks: fresh.remarks.forked(), ..fresh.clone() };
        for name in self.lasting_settings().into_iter().filter(|name| !fresh.settings.has(name)) {
            alike.settings.set(name, self.settings.get(name).map(str::to_owned));
        }
        let alike = Some(alike).filter(|alike| alike.settings != fresh.settings);
        let other = task.and_then(Result::ok).filter(|task| task.command != self.command);
        Ok(alike.into_iter().chain([fresh]).chain(other).collect())
    }
}

/// Only one mark before exactly three digits is read differently in the two languages.
fn depends_on_language(word: &str) -> bool {
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let parts = word.trim_start_matches('-').trim_end_matches(';').split_once(['.', ',']);
    parts.is_some_and(|(whole, rest)| {
        (1..=3).contains(&whole.len()) && rest.len() == 3 && is_digits(whole) && is_digits(rest)
    })
}

fn other_mark(letter: char) -> char {
    match letter {
        '.' => ',',
        ',' => '.',
        _ => letter,
    }
}
