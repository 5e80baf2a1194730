//! A list of lessons, and which of them a request means.

use std::collections::HashSet;
use std::fmt;

use super::{Example, Lesson, Purpose, Remarks, Request, Sign};
use crate::i18n::Language;
use crate::input::Line;
use crate::math::Budget;
use crate::refusal::{Cause, Refusal, refuse};
use crate::scene::Text;
use crate::settings::{self, Setting, Settings, nearest};

/// The lessons of each topic, in the order of the menu.
#[derive(Clone, Copy)]
pub struct Catalogue(pub &'static [&'static [&'static Lesson]]);

impl fmt::Debug for Catalogue {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("Catalogue")
    }
}

impl Catalogue {
    pub fn lessons(self) -> impl Iterator<Item = &'static Lesson> + Clone {
        self.0.iter().copied().flatten().copied()
    }

    pub fn lesson(self, id: &str) -> Option<&'static Lesson> {
        self.lessons().find(|lesson| lesson.id.eq_ignore_ascii_case(id))
    }

    /// The usual lesson of each command.
    pub fn commands(self) -> impl Iterator<Item = &'static Lesson> {
        self.lessons().filter(|lesson| lesson.id == lesson.command)
    }

    /// The usual lesson of a command or alias, in any letter case.
    pub fn command(self, name: &str) -> Option<&'static Lesson> {
        let name = name.to_lowercase();
        self.commands()
            .find(|lesson| lesson.command == name || lesson.aliases.contains(&name.as_str()))
    }

    /// Like [`Self::command`], with a refusal that suggests what was meant.
    pub fn named(self, name: &str) -> Result<&'static Lesson, Refusal> {
        let commands = self.commands().map(|lesson| lesson.command);
        self.command(name).ok_or_else(|| match nearest(name, commands) {
            Some(nearest) => refuse!("misspelt-lesson", name, nearest),
            None => refuse!("unknown-lesson", name),
        })
    }

    /// The lessons of a command, the usual one first.
    pub fn sharing(self, command: &str) -> Vec<&'static Lesson> {
        let mut shared: Vec<_> =
            self.lessons().filter(|lesson| lesson.command == command).collect();
        shared.sort_by_key(|lesson| lesson.id != command);
        shared
    }

    pub fn methods(self, command: &str) -> Vec<&'static str> {
        methods_of(self.sharing(command))
    }

    /// The methods worth offering for an input. Plain numbers are spared those of the special lessons.
    pub fn methods_for(self, request: &Request) -> Vec<&'static str> {
        let mut plain = request.clone();
        plain.settings.remove("method");
        let shared = self.sharing(request.command);
        let is_special = shared.iter().any(|lesson| claims(lesson, &plain));
        methods_of(shared.into_iter().filter(|lesson| is_special || lesson.claims.is_none()))
    }

    /// What any lesson of the command, or of the one that it is about, can be given.
    pub fn known_settings(self, command: &str, subject: Option<&str>) -> Vec<Setting> {
        let of_command = |command| {
            let method = (!self.methods(command).is_empty()).then_some(Setting::METHOD);
            let own = self.sharing(command).into_iter().flat_map(|lesson| lesson.settings).copied();
            distinct(method.into_iter().chain(own), |setting| setting.name)
        };
        [Some(command), subject].into_iter().flatten().flat_map(of_command).collect()
    }

    /// The lessons that claim the request, or else all of its command, narrowed down by the method.
    pub(super) fn route(self, request: &Request) -> Result<&'static Lesson, Refusal> {
        let shared = self.sharing(request.command);
        let claiming: Vec<_> =
            shared.iter().copied().filter(|lesson| claims(lesson, request)).collect();
        let mut candidates = if claiming.is_empty() { shared } else { claiming.clone() };
        candidates.sort_by_key(|lesson| lesson.claims.is_some());

        let lesson = match request.method() {
            None => candidates[0],
            Some(method) => {
                let found = candidates.iter().find(|lesson| lesson.methods.contains(&method));
                *found.ok_or_else(|| {
                    let known = if claiming.is_empty() {
                        self.methods_for(request)
                    } else {
                        methods_of(claiming)
                    };
                    unknown_method(method, &known)
                })?
            }
        };
        let takes = |name: &str| {
            name == "method"
                || lesson.takes_lesson
                || lesson.settings.iter().any(|setting| setting.name == name)
        };
        match request.settings.names().find(|name| !takes(name)) {
            Some(name) => Err(refuse!("setting-does-not-apply", setting = name).in_setting(name)),
            None => Ok(lesson),
        }
    }

    /// With no input, the lesson's first example stands in.
    pub fn request(
        self,
        command: &'static str,
        inputs: &[String],
        settings: Settings,
        lang: Language,
    ) -> Result<Request, Refusal> {
        let (subject, inputs) = match inputs.split_first() {
            Some((first, rest)) if self.takes_lesson(command) => (Some(self.subject(first)?), rest),
            _ => (None, inputs),
        };
        let line = Line::from_arguments(inputs);
        Request { subject, line, settings, ..self.empty(command, lang) }
            .with_task_read()?
            .or_example()
    }

    /// Reads a command line that a lesson has written, from the command on.
    pub fn command_line(self, args: &[String]) -> Result<Request, Refusal> {
        let (name, words) = args.split_first().expect("a command");
        let command = self.named(name)?.command;
        let (inputs, settings) = Settings::parse(words, &self.known_settings(command, None))?;
        self.request(command, &inputs, settings, Language::English)
    }

    /// Reads what would follow the command, as it is typed into the edit field.
    pub fn typed(
        self,
        command: &'static str,
        text: &str,
        lang: Language,
    ) -> Result<Request, Refusal> {
        let (subject, text) = match text.trim_start().split_once(' ').unwrap_or((text.trim(), "")) {
            (first, rest) if self.takes_lesson(command) => (Some(self.subject(first)?), rest),
            _ => (None, text),
        };
        let (input, rest) = before_settings(text);
        let words = shlex::split(rest).ok_or_else(|| refuse!("unclosed-quote"))?;
        let (more_inputs, settings) =
            Settings::parse(&words, &self.known_settings(command, subject))?;
        let line = Line::typed(
            format!("{} {}", input.trim(), Line::from_arguments(&more_inputs).text()).trim(),
        );
        Request { subject, line, settings, ..self.empty(command, lang) }.with_task_read()
    }

    /// Reads a task that is typed into a field, if it points clearly enough to a lesson.
    pub fn task(self, text: &str, least: Sign, lang: Language) -> Option<Result<Request, Refusal>> {
        let command = self.command_for(&Line::typed(before_settings(text).0), least)?;
        let after_name = text.trim().split_once(' ').filter(|_| self.takes_lesson(command));
        let request = self.typed(command, after_name.map_or(text, |(_, rest)| rest), lang);
        Some(
            request.and_then(Request::or_example).map(|request| Request { files: true, ..request }),
        )
    }

    pub fn example(self, lesson: &Lesson, example: &Example) -> Result<Request, Refusal> {
        self.typed(lesson.command, example.1, Language::English)
    }

    fn empty(self, command: &'static str, lang: Language) -> Request {
        Request {
            catalogue: self,
            command,
            subject: None,
            line: Line::default(),
            settings: Settings::default(),
            lang,
            purpose: Purpose::Interact,
            files: false,
            budget: Budget::default(),
            remarks: Remarks::default(),
        }
    }

    fn takes_lesson(self, command: &str) -> bool {
        self.command(command).is_some_and(|lesson| lesson.takes_lesson)
    }

    fn subject(self, name: &str) -> Result<&'static str, Refusal> {
        let lesson = self.named(name)?;
        if lesson.takes_lesson { Err(refuse!("unknown-lesson", name)) } else { Ok(lesson.command) }
    }
}

/// The input, and the options that follow it.
fn before_settings(text: &str) -> (&str, &str) {
    let starts_word = |at: usize| text[..at].chars().next_back().is_none_or(char::is_whitespace);
    let mut dashes = text.match_indices("--").map(|(at, _)| at);
    let first = dashes.find(|&at| starts_word(at) && settings::is_long(&text[at..]));
    text.split_at(first.unwrap_or(text.len()))
}

fn unknown_method(method: &str, known: &[&str]) -> Refusal {
    let refusal = if known.is_empty() {
        refuse!("no-methods-here")
    } else {
        refuse!("unknown-method", method, known = Text::join(known, ", "))
            .because(Cause::UnknownMethod)
    };
    refusal.in_setting("method")
}

fn methods_of(lessons: impl IntoIterator<Item = &'static Lesson>) -> Vec<&'static str> {
    distinct(lessons.into_iter().flat_map(|lesson| lesson.methods).copied(), |method| *method)
}

fn claims(lesson: &Lesson, request: &Request) -> bool {
    lesson.claims.is_some_and(|claims| claims(request))
}

fn distinct<T>(items: impl Iterator<Item = T>, name: impl Fn(&T) -> &'static str) -> Vec<T> {
    let mut seen = HashSet::new();
    items.filter(|item| seen.insert(name(item))).collect()
}
