//! Arguments and dispatch.

mod common;
mod course;
mod factor;
mod help;
mod invocation;
mod lesson;
mod locale;
mod practice;
mod primes;
mod progress;
mod report;
mod worksheet;

use std::process::ExitCode;

use invocation::Invocation;
use report::Exit;

use crate::settings::Setting;

/// A command that is not a lesson. Its help is `command-NAME`, with the attribute `.examples`.
struct Command {
    name: &'static str,
    usage: &'static str,
    settings: &'static [Setting],
    /// For a command that shares its name with a lesson: whether this call is meant for it.
    claims: Option<fn(&Invocation) -> bool>,
    run: fn(&Invocation) -> Result<(), Exit>,
}

const GROUPS: &[&[Command]] = &[
    primes::COMMANDS,
    factor::COMMANDS,
    course::COMMANDS,
    practice::COMMANDS,
    worksheet::COMMANDS,
    help::COMMANDS,
];

fn commands() -> impl Iterator<Item = &'static Command> {
    GROUPS.iter().copied().flatten()
}

/// Runs the program on the arguments of this process.
pub fn main() -> ExitCode {
    let words: Vec<String> =
        std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned()).collect();
    let look = common::look_for_messages(&words);
    match Invocation::parse(&words, look.lang)
        .map_err(Exit::from)
        .and_then(|invocation| dispatch(&invocation))
    {
        Ok(()) => ExitCode::SUCCESS,
        Err(exit) => exit.report(look),
    }
}

fn dispatch(invocation: &Invocation) -> Result<(), Exit> {
    if invocation.common.has("version") {
        return invocation.print(|out| Ok(writeln!(out, "numstep {}", env!("CARGO_PKG_VERSION"))?));
    }
    let Some(name) = invocation.command.filter(|_| !invocation.common.has("help")) else {
        return match invocation.is_interactive() && !invocation.common.has("help") {
            true => invocation.interact(None),
            false => help::print(invocation, invocation.command),
        };
    };
    match commands().find(|command| {
        command.name == name && command.claims.is_none_or(|claims| claims(invocation))
    }) {
        Some(command) => (command.run)(invocation),
        None => lesson::run(name, invocation),
    }
}
