//! `practice [LESSON]`: a round of exercises, or a fresh start.

use super::report::Report;
use super::{Command, Exit, Invocation, worksheet};
use crate::i18n::say;
use crate::practice::named;
use crate::progress::Progress;
use crate::refusal::{Refusal, refuse};
use crate::settings::Setting;
use crate::tui::practice::{Practice, RoundRequest};
use crate::walkthrough::Level;

pub(super) const LEVEL: Setting = Setting::value("level", "1-3");
pub(super) const SEED: Setting = Setting::value("seed", "N");

pub(super) const COMMANDS: &[Command] = &[Command {
    name: "practice",
    usage: "[LESSON]",
    settings: &[LEVEL, SEED, Setting::flag("reset")],
    claims: None,
    run,
}];

pub(super) fn level(invocation: &Invocation) -> Result<Option<Level>, Refusal> {
    let numbers = 1..=Level::ALL.len() as u64;
    Ok(invocation.settings.count(LEVEL.name, numbers, invocation.lang())?.and_then(Level::numbered))
}

pub(super) fn seed(invocation: &Invocation) -> Result<Option<u64>, Refusal> {
    invocation.settings.count(SEED.name, 0..=u64::MAX, invocation.lang())
}

fn run(invocation: &Invocation) -> Result<(), Exit> {
    if invocation.settings.has("reset") {
        return reset(invocation);
    }
    let lesson = match &invocation.inputs[..] {
        [] => None,
        [name] => Some(named(name)?),
        _ => return Err(refuse!("practice-one-lesson").into()),
    };
    let wish = RoundRequest { lesson, level: level(invocation)?, seed: seed(invocation)? };
    if invocation.is_interactive() {
        return invocation.interact(Some(Box::new(Practice::new(wish, Progress::load()))));
    }
    let plan = wish.round(&Progress::load()).plan;
    let count = lesson.is_none().then_some(1);
    worksheet::print(invocation, &plan.lessons(), count, plan.level, plan.seed)?;
    Report::from(refuse!("practice-printed")).print(invocation.options.look);
    Ok(())
}

/// Beside a lesson or a level, `--reset` would seem to clear only that, so it stands alone.
fn reset(invocation: &Invocation) -> Result<(), Exit> {
    if !invocation.inputs.is_empty() || invocation.settings.names().count() > 1 {
        return Err(refuse!("progress-reset-alone").into());
    }
    invocation.print(|out| {
        let message = match Progress::load().reset()? {
            Some(kept) => {
                say!("progress-reset", file = kept.display().to_string())
            }
            None => say!("progress-none"),
        };
        Ok(writeln!(out, "{}", invocation.options.look.set(&message, usize::MAX))?)
    })
}
