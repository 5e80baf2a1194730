//! `practice [LESSON]`: a round of exercises, or a fresh start.

use super::report::Report;
use super::worksheet::{self, LEVEL, SEED, level, seed};
use super::{Command, Exit, Invocation};
use crate::i18n::say;
use crate::practice::named;
use crate::practice::sheet::{Order, Source};
use crate::progress::Progress;
use crate::refusal::refuse;
use crate::settings::Setting;
use crate::tui::practice::{Practice, RoundRequest};

pub(super) const COMMANDS: &[Command] = &[Command {
    name: "practice",
    usage: "[LESSON]",
    settings: &[LEVEL, SEED, Setting::flag("reset")],
    claims: None,
    run,
}];

fn run(invocation: &Invocation) -> Result<(), Exit> {
    if invocation.settings.has("reset") {
        return reset(invocation);
    }
    let lesson = match &invocation.inputs[..] {
        [] => None,
        [name] => Some(named(name)?),
        _ => return Err(refuse!("practice-one-lesson").into()),
    };
    let wanted = RoundRequest { lesson, level: level(invocation)?, seed: seed(invocation)? };
    if invocation.is_interactive() {
        return invocation.interact(Some(Box::new(Practice::new(wanted, Progress::load()))));
    }
    let plan = wanted.round(&Progress::load()).plan;
    let sources = plan.lessons().into_iter().map(Source::Lesson).collect();
    let count = lesson.is_none().then_some(1);
    let order =
        Order { sources, count, level: plan.level, seed: plan.seed, groups: 1, method: None };
    worksheet::print(invocation, order)?;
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
