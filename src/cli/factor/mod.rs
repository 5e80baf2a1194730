//! `factor` on many numbers: a range, a list of arguments, or standard input.

mod listing;
mod stream;

use std::io::{self, IsTerminal};

use listing::Listing;

use super::primes::{MOST_THREADS, forwards, print_list, wants_json};
use super::{Command, Exit, Invocation};
use crate::input::{Line, NumberKind, RESULT_DIGITS, Reading, Value};
use crate::math::factor::write_range;
use crate::refusal::refuse;
use crate::settings::Setting;

pub(super) const COMMANDS: &[Command] =
    &[Command { name: "factor", usage: "N…", settings: &RANGE, claims: Some(claims), run }];

const RANGE: [Setting; 2] = [Setting::value("from", "A"), Setting::value("to", "B")];

fn has_range(invocation: &Invocation) -> bool {
    RANGE.iter().any(|end| invocation.settings.has(end.name))
}

fn claims(invocation: &Invocation) -> bool {
    let Invocation { inputs, settings, common, .. } = invocation;
    let wants_result = common.has("result");
    if has_range(invocation) {
        true
    } else if inputs.is_empty() {
        // Whoever names a method or a handout wants to see the lesson's example.
        let wants_steps =
            settings.has("method") || settings.has("recursive") || wants_json(invocation).is_err();
        !io::stdin().is_terminal() && (wants_result || !wants_steps)
    } else {
        let line = Line::from_arguments(inputs);
        let count = values(&line, invocation, false).map(|values| values.len());
        wants_result && count.unwrap_or(inputs.len()) > 1
    }
}

fn values(
    line: &Line,
    invocation: &Invocation,
    files: bool,
) -> Result<Vec<Value>, crate::input::Error> {
    let reading = Reading {
        max_digits: RESULT_DIGITS,
        files,
        ..invocation.lang().reading(NumberKind::Whole)
    };
    line.values(reading, 1..=usize::MAX)
}

fn run(invocation: &Invocation) -> Result<(), Exit> {
    if has_range(invocation) {
        return print_range(invocation);
    }
    let mut listing = Listing::new(invocation)?;
    invocation.print(|out| {
        match invocation.inputs.is_empty() {
            true => stream::read_standard_input(&mut listing, &invocation.options.budget, out)?,
            false => listing.take_arguments(out)?,
        }
        listing.flush(out)
    })?;
    listing.end()
}

fn print_range(invocation: &Invocation) -> Result<(), Exit> {
    let lang = invocation.lang();
    let budget = &invocation.options.budget;
    if !invocation.inputs.is_empty() {
        return Err(refuse!("numbers-range-and-input").into());
    }
    let [from, to] = RANGE.map(|end| invocation.settings.count(end.name, 0..=u64::MAX, lang));
    let from = from?;
    let to = to?.ok_or_else(|| refuse!("numbers-no-end"))?;
    let range = forwards(from.unwrap_or(to.min(2)), to)?;
    let listing = Listing::new(invocation)?;
    print_list(invocation, |out| match listing.as_json {
        false => Ok(write_range(range, MOST_THREADS, out, budget)?),
        true => range.clone().try_for_each(|number| {
            budget.report(number - range.start(), range.end() - range.start())?;
            Ok(listing::write_event(number, out)?)
        }),
    })
}
