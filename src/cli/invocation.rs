//! One call of the program, and the two places where its output can go.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::Path;

use super::{Exit, commands, common, progress};
use crate::export::{self, Failure, Format, Options};
use crate::i18n::Language;
use crate::input::Line;
use crate::lessons::CATALOGUE;
use crate::refusal::{Refusal, refuse};
use crate::settings::{Setting, Settings, Takes, is_long, nearest};
use crate::tui::{self, App, Ending, Preferences, Screen};
use crate::view::{Look, Theme};
use crate::walkthrough::Dialect;
use crate::walkthrough::task::no_lesson_for;

/// Of the commands that are no lessons.
const GERMAN_NAMES: [(&str, &str); 7] = [
    ("primzahlen", "primes"),
    ("kurs", "course"),
    ("üben", "practice"),
    ("ueben", "practice"),
    ("arbeitsblatt", "worksheet"),
    ("liste", "list"),
    ("hilfe", "help"),
];

#[derive(Clone)]
pub struct Invocation {
    pub command: Option<&'static str>,
    pub inputs: Vec<String>,
    /// The command's own.
    pub settings: Settings,
    pub common: Settings,
    pub options: Options,
}

impl Invocation {
    pub fn parse(words: &[String], lang: Language) -> Result<Self, Refusal> {
        let mut words = words.to_vec();
        let command = first_input(&words).map(|at| take_command(&mut words, at)).transpose()?;
        let subject = first_input(&words).filter(|_| {
            command
                .and_then(|name| CATALOGUE.command(name))
                .is_some_and(|lesson| lesson.takes_lesson)
        });
        let subject =
            subject.and_then(|at| CATALOGUE.command(&words[at])).map(|lesson| lesson.command);
        let own = command.map_or(Vec::new(), |command| settings_of(command, subject));
        let (inputs, mut settings) =
            Settings::parse(&words, &[&own[..], &common::SETTINGS].concat())?;
        let common = settings.take(&common::SETTINGS);
        let theme = common.get("theme").and_then(Theme::named).unwrap_or_default();
        let options = Options {
            size: common::size(&common)?,
            step: common
                .count("step", 0..=u64::MAX, lang)?
                .map(|step| usize::try_from(step).unwrap_or(usize::MAX)),
            speed: common::speed(&common, lang)?,
            animated: !common.has("no-animation"),
            presenting: common.has("present"),
            predicting: common.has("predict"),
            detailed: common.has("detail"),
            is_figure: common.has("figure"),
            is_sharp: common.get("graphics") != Some("off"),
            dialect: common.get("code").and_then(Dialect::named).unwrap_or_default(),
            ..Options::new(Look {
                lang,
                theme,
                ascii: common::is_ascii(&common),
                ..Look::default()
            })
        };
        let invocation = Self { command, inputs, settings, common, options };
        if invocation.options.is_figure && !invocation.format()?.shows_screen() {
            return Err(refuse!("figure-format"));
        }
        Ok(invocation)
    }

    pub fn lang(&self) -> Language {
        self.options.look.lang
    }

    /// Whether the user sits at a terminal and has not asked for printed output.
    pub fn is_interactive(&self) -> bool {
        let prints = ["result", "format", "output"].iter().any(|name| self.common.has(name));
        !prints && io::stdout().is_terminal() && !common::is_dumb_terminal()
    }

    pub fn format(&self) -> Result<Format, Refusal> {
        match (self.common.get("format").and_then(Format::named), self.common.get("output")) {
            (Some(format), _) => Ok(format),
            (None, Some(file)) => Format::of_file(Path::new(file)),
            (None, None) => Ok(Format::Text),
        }
    }

    /// Writes to the file of `-o`, or else to standard output.
    pub fn print(
        &self,
        write: impl FnOnce(&mut dyn Write) -> Result<(), Failure>,
    ) -> Result<(), Exit> {
        if let Some(file) = self.common.get("output") {
            let write_file =
                || export::file::write_whole(Path::new(file), self.common.has("force"), write);
            return Ok(progress::tidying_up(&self.options.budget, || self.watched(write_file))?);
        }
        let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
        let written = write(&mut out);
        let flushed = out.flush();
        Ok(written.and(flushed.map_err(Failure::from))?)
    }

    /// Does work that reports to `options.budget`, with a progress bar if it is slow and with
    /// Ctrl-C to cancel it.
    pub fn watched<T>(&self, work: impl FnOnce() -> T) -> T {
        progress::watched(&self.options.budget, self.options.look, work)
    }

    /// Runs the tutor on this screen, or on the menu.
    pub fn interact(&self, screen: Option<Box<dyn Screen>>) -> Result<(), Exit> {
        let Options { speed, animated, presenting, predicting, detailed, dialect, look, .. } =
            self.options;
        let preferences =
            Preferences { speed, animated, presenting, predicting, detailed, dialect };
        let app = App::new(common::on_this_terminal(look, &self.common), preferences, screen);
        progress::leave_interrupts_to_the_tutor();
        match tui::run(app, common::inquiry(&self.common)?) {
            Ok(Ending::Quit) => Ok(()),
            #[cfg(unix)]
            Ok(Ending::Signal(signal)) => Err(Exit::Silent(128 + signal)),
            Err(error) => {
                Err(refuse!("terminal-failed", reason = error.to_string()).circumstantial().into())
            }
        }
    }
}

/// Takes the command's name out of the words, or finds the lesson whose task starts there.
fn take_command(words: &mut Vec<String>, at: usize) -> Result<&'static str, Refusal> {
    let refusal = match named(&words[at]) {
        Ok(command) => {
            words.remove(at);
            return Ok(command);
        }
        Err(refusal) => refusal,
    };
    if let Some((command, rest)) = CATALOGUE.command_for_words(&words[at..]) {
        words.splice(at.., rest);
        return Ok(command);
    }
    let is_word = words[at].chars().all(|letter| letter.is_alphabetic() || letter == '-');
    let task: Vec<String> = words[at..].iter().take_while(|word| !is_long(word)).cloned().collect();
    Err(if is_word { refusal } else { no_lesson_for(&Line::from_arguments(&task)) })
}

/// What a command can be given, apart from the common settings.
pub fn settings_of(command: &str, subject: Option<&str>) -> Vec<Setting> {
    let others = commands()
        .filter(|other| other.name == command)
        .flat_map(|other| other.settings.iter().copied());
    CATALOGUE.known_settings(command, subject).into_iter().chain(others).collect()
}

/// The place of the first word that is neither a common setting nor its value.
fn first_input(words: &[String]) -> Option<usize> {
    let mut at = 0;
    while let Some(word) = words.get(at) {
        let stands_alone = |setting: &&Setting| {
            word.strip_prefix("--") == Some(setting.name) || setting.in_short(word) == Some(None)
        };
        let has_value_attached =
            common::SETTINGS.iter().any(|it| it.in_short(word).flatten().is_some());
        at += match common::SETTINGS.iter().find(stands_alone) {
            Some(setting) if setting.takes != Takes::Nothing => 2,
            Some(_) => 1,
            None if is_long(word) || has_value_attached => 1,
            None => return Some(at),
        };
    }
    None
}

pub fn named(word: &str) -> Result<&'static str, Refusal> {
    let lower = word.to_lowercase();
    let german = GERMAN_NAMES.iter().find(|(german, _)| *german == lower).map(|(_, name)| *name);
    let other = || german.or(commands().map(|command| command.name).find(|name| *name == lower));
    CATALOGUE.command(word).map(|lesson| lesson.command).or_else(other).ok_or_else(|| {
        let names = CATALOGUE
            .commands()
            .map(|lesson| lesson.command)
            .chain(commands().map(|command| command.name));
        match nearest(word, names) {
            Some(nearest) => refuse!("misspelt-command", name = word, nearest = nearest),
            None => refuse!("unknown-command", name = word),
        }
    })
}
