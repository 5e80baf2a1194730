//! `primes [FROM] TO`: the primes in a range, or their number.

use std::io::{self, IsTerminal, Write};
use std::ops::RangeInclusive;

use super::report::Report;
use super::{Command, Exit, Invocation};
use crate::export::{Failure, Format, json};
use crate::i18n::Language;
use crate::input::{Line, NumberKind};
use crate::math::{Budget, primes};
use crate::refusal::{Refusal, refuse};
use crate::scene::ToText;
use crate::settings::Setting;
use crate::walkthrough::Answer;

pub(super) const COMMANDS: &[Command] = &[Command {
    name: "primes",
    usage: "[FROM] TO",
    settings: &[Setting::flag("count"), Setting::flag("sieve"), Setting::value("threads", "N")],
    claims: None,
    run,
}];

/// No more are started than can run at once, so this stands for all.
pub const MOST_THREADS: usize = 1024;

/// Beyond the reach of the formula, sieving a wider range would take weeks.
const WIDEST_SIEVED: u64 = 10_u64.pow(15);

fn run(invocation: &Invocation) -> Result<(), Exit> {
    let lang = invocation.lang();
    let budget = &invocation.options.budget;
    let line = as_two_ends(Line::from_arguments(&invocation.inputs));
    let range = read_range(&line, invocation).map_err(|refusal| Report {
        example: Some("numstep primes 100 200".to_owned()),
        ..quoting(&line, refusal)
    })?;
    let threads = invocation.settings.count("threads", 1..=MOST_THREADS as u64, lang)?;
    let threads = threads.map_or(MOST_THREADS, |threads| threads as usize);
    let as_json = wants_json(invocation)?;
    if !invocation.settings.has("count") {
        return print_list(invocation, |out| match as_json {
            true => write_events(range, out, budget),
            false => Ok(primes::write_list(range, threads, out, budget)?),
        });
    }
    let count = if invocation.settings.has("sieve") {
        primes::count_by_sieve
    } else if *range.end() > primes::FORMULA_LIMIT && range.end() - range.start() > WIDEST_SIEVED {
        return Err(refuse!("primes-count-too-far").into());
    } else {
        primes::count
    };
    let count = invocation.watched(|| count(range, threads, budget)).map_err(Refusal::from)?;
    invocation
        .print(|out| if as_json { write_count(count, out) } else { Ok(writeln!(out, "{count}")?) })
}

/// `100-200`, `100 … 200` and `von 100 bis 200` are ranges, but `1000-1` is a difference.
fn as_two_ends(line: Line) -> Line {
    const RANGES: [&str; 7] =
        ["? … ?", "? bis ?", "bis ?", "? to ?", "up to ?", "from ? to ?", "between _"];
    let bare = line.bare();
    let shape = bare.shape();
    let rises = |ends: &Vec<String>| {
        let reading = Language::English.reading(NumberKind::Whole);
        let values = Line::typed(&ends.join("; ")).fixed(reading);
        values.is_ok_and(
            |[from, to]| matches!((from.integer(), to.integer()), (Ok(from), Ok(to)) if from < to),
        )
    };
    let ends =
        RANGES.iter().find_map(|range| shape.gaps(range)).or(shape.gaps("# - #").filter(rises));
    ends.map_or(line, |ends| Line::typed(&ends.join("; ")))
}

fn read_range(line: &Line, invocation: &Invocation) -> Result<RangeInclusive<u64>, Refusal> {
    let reading = invocation.lang().reading(NumberKind::Whole);
    let values = line.values(reading, 1..=2)?;
    if let Some(doubt) = line.doubt(&values, reading, &(1..=2)) {
        Report::from(Refusal::new(doubt.text())).print(invocation.options.look);
    }
    let ends = values.iter().map(|value| value.bounded(0..=u64::MAX));
    let mut ends = ends.collect::<Result<Vec<_>, _>>()?;
    let to = ends.pop().unwrap_or(0);
    forwards(ends.pop().unwrap_or(0), to)
}

fn write_events(
    range: RangeInclusive<u64>,
    out: &mut dyn Write,
    budget: &Budget,
) -> Result<(), Failure> {
    let mut count = 0;
    for prime in primes::between(range.clone()) {
        budget.report(prime - range.start(), range.end() - range.start())?;
        writeln!(out, r#"{{"event":"prime","number":"{prime}"}}"#)?;
        count += 1;
    }
    write_count(count, out)
}

fn write_count(count: u64, out: &mut dyn Write) -> Result<(), Failure> {
    Ok(json::write_result(Answer::new("").with("count", &count).into_fields(), out)?)
}

pub fn forwards(from: u64, to: u64) -> Result<RangeInclusive<u64>, Refusal> {
    (from <= to)
        .then_some(from..=to)
        .ok_or_else(|| refuse!("numbers-backwards", from = from, to = to))
}

/// A list of numbers has two formats, text and JSON.
pub fn wants_json(invocation: &Invocation) -> Result<bool, Refusal> {
    match invocation.format()? {
        Format::Text => Ok(false),
        Format::Json => Ok(true),
        _ => Err(refuse!("numbers-format")),
    }
}

/// A list that scrolls by on the terminal is its own progress bar.
pub fn print_list(
    invocation: &Invocation,
    write: impl FnOnce(&mut dyn Write) -> Result<(), Failure>,
) -> Result<(), Exit> {
    let print = || invocation.print(write);
    if io::stdout().is_terminal() { print() } else { invocation.watched(print) }
}

/// Points at the place in the line that the refusal is about.
pub fn quoting(line: &Line, refusal: Refusal) -> Report {
    let quote = refusal
        .span
        .clone()
        .filter(|_| !line.is_empty())
        .map(|span| (line.text().to_owned(), span));
    Report { quote, ..refusal.into() }
}
