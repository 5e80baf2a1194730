//! `worksheet LESSON…`: exercises to print, and their key.

use std::path::Path;

use super::{Command, Exit, Invocation};
use crate::course::request_in_line;
use crate::export::worksheet::Worksheet;
use crate::export::{Failure, Format, file, unwritable};
use crate::i18n::say;
use crate::practice::sheet::{Order, Source};
use crate::practice::{Seed, named, names};
use crate::refusal::{Refusal, refuse};
use crate::scene::{Text, ToText};
use crate::settings::Setting;
use crate::walkthrough::{Level, Purpose, Request, Run};

const MOST_EXERCISES: u64 = 100;
const MOST_GROUPS: u64 = 8;
/// A teacher's own exercise may take so many steps.
const MOST_STEPS: usize = 2000;

pub(super) const LEVEL: Setting = Setting::value("level", "1-3");
pub(super) const SEED: Setting = Setting::value("seed", "CODE");

pub(super) const COMMANDS: &[Command] = &[Command {
    name: "worksheet",
    usage: "LESSON|TASK…",
    settings: &[
        Setting::value("count", "N"),
        LEVEL,
        SEED,
        Setting::value("title", "T"),
        Setting::value("groups", "N"),
        Setting::METHOD,
        Setting::value("key", "FILE"),
        Setting::flag("solutions"),
    ],
    claims: None,
    run,
}];

pub(super) fn level(invocation: &Invocation) -> Result<Option<Level>, Refusal> {
    let numbers = 1..=Level::ALL.len() as u64;
    Ok(invocation.settings.count(LEVEL.name, numbers, invocation.lang())?.and_then(Level::numbered))
}

pub(super) fn seed(invocation: &Invocation) -> Result<Option<Seed>, Refusal> {
    let Some(typed) = invocation.settings.get(SEED.name) else { return Ok(None) };
    if let Some(code) = Seed::code(typed) {
        return Ok(Some(code));
    }
    let number = invocation.settings.count(SEED.name, 0..=u64::MAX, invocation.lang());
    let is_word = typed.starts_with(char::is_alphabetic);
    Ok(number
        .map_err(|refusal| if is_word { refuse!("seed-form") } else { refusal })?
        .map(Seed::Number))
}

fn run(invocation: &Invocation) -> Result<(), Exit> {
    let settings = &invocation.settings;
    let lang = invocation.lang();
    let mut sources = Vec::new();
    for input in &invocation.inputs {
        let source = source(input, invocation)?;
        let is_repeated = |earlier: &Source| match (earlier, &source) {
            (Source::Lesson(one), Source::Lesson(other)) => one.id == other.id,
            _ => false,
        };
        if !sources.iter().any(is_repeated) {
            sources.push(source);
        }
    }
    if sources.is_empty() {
        return Err(refuse!("worksheet-which", known = names()).into());
    }
    let order = Order {
        sources,
        count: settings.count("count", 1..=MOST_EXERCISES, lang)?.map(|count| count as usize),
        level: level(invocation)?.unwrap_or(Level::Easy),
        seed: seed(invocation)?.unwrap_or_else(Seed::fresh),
        groups: settings.count("groups", 1..=MOST_GROUPS, lang)?.unwrap_or(1) as usize,
        method: settings.get("method").map(str::to_lowercase),
    };
    print(invocation, order)
}

/// A single word names a lesson, and anything else is an exercise.
fn source(input: &str, invocation: &Invocation) -> Result<Source, Refusal> {
    let is_name = input.chars().all(|letter| letter.is_alphabetic() || letter == '-');
    if is_name {
        return named(input).map(Source::Lesson);
    }
    // Alone, a number would be read as one to factor.
    if input.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(refuse!("worksheet-quotes"));
    }
    let open = || {
        let run = Run::open(Request {
            purpose: Purpose::Print,
            ..request_in_line(input, invocation.lang())?
        })?;
        match run.start.onwards().nth(MOST_STEPS) {
            Some(_) => Err(refuse!("worksheet-too-long", most = MOST_STEPS)),
            None => Ok(Source::Own(Box::new(run))),
        }
    };
    open().map_err(|refusal: Refusal| {
        let task: String = input.chars().take(60).collect();
        refuse!("worksheet-task", task, cause = refusal.message())
    })
}

pub(super) fn print(invocation: &Invocation, order: Order) -> Result<(), Exit> {
    let settings = &invocation.settings;
    let is_drawn = order.sources.iter().any(|source| matches!(source, Source::Lesson(_)));
    let seed = order.seed.to_string().text().quoted();
    let origin = if is_drawn {
        say!("worksheet-origin", level = order.level.number(), seed)
    } else {
        Text::default()
    };
    let title = settings.get("title").map(|title| title.replace('\n', " ").text().quoted());
    let worksheet = Worksheet { title, origin, sheets: order.sheets()? };
    let format = invocation.format()?;
    let options = &invocation.options;
    let write_sheet = || {
        invocation.print(|out| match settings.has("solutions") {
            true => worksheet.write_key(format, options, out),
            false => worksheet.write(format, options, out),
        })
    };
    let Some(name) = settings.get("key") else { return write_sheet() };

    // All that could be wrong with the key is found out first, so that no sheet is left without one.
    let path = Path::new(name);
    let force = invocation.common.has("force");
    let mut key = Vec::new();
    worksheet.write_key(Format::of_file(path)?, options, &mut key)?;
    if invocation.common.get("output").is_some_and(|sheet| is_same_file(Path::new(sheet), path)) {
        return Err(refuse!("worksheet-same-file").into());
    }
    file::check_target(path, force).map_err(|error| Failure::from(unwritable(&error, name)))?;
    write_sheet()?;
    Ok(file::write_whole(path, force, |out| Ok(out.write_all(&key)?))?)
}

fn is_same_file(one: &Path, other: &Path) -> bool {
    let whole = |path: &Path| path.canonicalize().or_else(|_| std::path::absolute(path)).ok();
    whole(one) == whole(other)
}
