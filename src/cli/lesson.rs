//! Running a lesson: in the terminal, as an export, or for its result alone.

use std::io::{self, IsTerminal};

use super::report::Report;
use super::{Exit, Invocation};
use crate::course::Course;
use crate::export::{self, Format};
use crate::lessons::CATALOGUE;
use crate::math::Budget;
use crate::refusal::{Refusal, refuse};
use crate::tui::Player;
use crate::view::ascii;
use crate::walkthrough::{Goal, Purpose, Request, Run};

pub fn run(command: &'static str, invocation: &Invocation) -> Result<(), Exit> {
    let purpose = if invocation.is_interactive() { Purpose::Interact } else { Purpose::Print };
    let request = CATALOGUE.request(
        command,
        &invocation.inputs,
        invocation.settings.clone(),
        invocation.lang(),
    )?;
    let request =
        Request { purpose, files: true, budget: invocation.options.budget.clone(), ..request };
    let format = invocation.format()?;
    if invocation.common.has("result") {
        return print_result(&request, format, invocation);
    }
    let run = invocation
        .watched(|| Run::open(request.clone()))
        .map_err(|refusal| Report::about(&request, refusal))?;
    let shortfall = run.start.shortfall();
    let reason =
        invocation.common.has("why").then(|| run.reason(&Budget::default())).transpose()?;
    if purpose == Purpose::Interact {
        return invocation.interact(Some(Box::new(player(run, reason, invocation))));
    }
    export(&reason.unwrap_or(run).into(), invocation)?;
    // A text or a handout has them on its page.
    if format != Format::Text || invocation.common.has("output") {
        tell_doubts(&request, invocation);
    }
    shortfall.map_or(Ok(()), |refusal| Err(refusal.circumstantial().into()))
}

/// The reason opens within its lesson, so that Esc leads on to the steps.
fn player(run: Run, reason: Option<Run>, invocation: &Invocation) -> Player {
    let mut player = Player::new(run);
    if let Some(reason) = reason {
        player.descend(reason);
    }
    let shown = player.innermost();
    shown.start_at(Goal::Step(invocation.options.step.unwrap_or(0)), invocation.options.detailed);
    if invocation.common.has("play") {
        shown.play();
    }
    player
}

pub fn export(course: &Course, invocation: &Invocation) -> Result<(), Exit> {
    let format = invocation.format()?;
    let to_terminal = !invocation.common.has("output") && io::stdout().is_terminal();
    if format.is_binary() && to_terminal {
        return Err(refuse!("binary-on-terminal", format = format.name()).into());
    }
    // Ctrl-C may have cut the opening short, and what was found until then is still to be written.
    let invocation = Invocation {
        options: export::Options { budget: Default::default(), ..invocation.options.clone() },
        ..invocation.clone()
    };
    let write = || invocation.print(|out| export::write(format, course, &invocation.options, out));
    if format == Format::Gif { invocation.watched(write) } else { write() }
}

fn tell_doubts(request: &Request, invocation: &Invocation) {
    for doubt in request.remarks.doubts() {
        Report::from(Refusal::new(doubt)).print(invocation.options.look);
    }
}

fn print_result(request: &Request, format: Format, invocation: &Invocation) -> Result<(), Exit> {
    if !matches!(format, Format::Text | Format::Json) {
        return Err(refuse!("result-format").into());
    }
    let answer = invocation
        .watched(|| Run::solve(request.clone()))
        .map_err(|refusal| Report::about(request, refusal))?;
    let shortfall = answer.shortfall.clone();
    let caveat = answer.caveat.clone();
    invocation.print(|out| match format {
        Format::Json => Ok(export::json::write_result(answer.into_fields(), out)?),
        _ => {
            let printed = answer.printed(invocation.lang());
            let is_ascii = invocation.options.look.ascii;
            Ok(writeln!(out, "{}", if is_ascii { ascii::spell(&printed) } else { printed })?)
        }
    })?;
    tell_doubts(request, invocation);
    if let Some(caveat) = caveat.filter(|_| format == Format::Text) {
        Report::from(caveat).print(invocation.options.look);
    }
    shortfall.map_or(Ok(()), |refusal| Err(refusal.circumstantial().into()))
}
