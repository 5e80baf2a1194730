//! Numbers in, lines out, in the same order. Plain 64-bit numbers bypass the expression parser and
//! are factored in batches; all others go through the lesson.

use std::io::{self, Write};

use num_traits::ToPrimitive;

use super::super::primes::{MOST_THREADS, quoting, wants_json};
use super::super::report::Report;
use super::super::{Exit, Invocation};
use super::{RANGE, values};
use crate::export::{Failure, json};
use crate::i18n::say;
use crate::input::Line;
use crate::input::NumberKind;
use crate::lessons::CATALOGUE;
use crate::math::factor::{factors_u64, write_batch};
use crate::math::{BigInt, big};
use crate::refusal::{Refusal, refuse};
use crate::scene::Text;
use crate::scene::ToText;
use crate::settings::Settings;
use crate::walkthrough::{Answer, Request, Run};

/// Enough to keep every thread busy.
const BATCH: usize = 1 << 15;

pub struct Listing<'a> {
    invocation: &'a Invocation,
    /// Those that the lesson knows.
    settings: Settings,
    pub as_json: bool,
    waiting: Vec<u64>,
    /// The exit status for what has been reported so far.
    status: u8,
    has_warned: bool,
}

impl<'a> Listing<'a> {
    pub fn new(invocation: &'a Invocation) -> Result<Self, Refusal> {
        let mut settings = invocation.settings.clone();
        settings.take(&RANGE);
        let as_json = wants_json(invocation)?;
        let listing = Self {
            invocation,
            settings,
            as_json,
            waiting: Vec::new(),
            status: 0,
            has_warned: false,
        };
        // A wrong setting is refused once, before any output.
        listing.solve(&1.into())?;
        Ok(listing)
    }

    pub fn take_arguments(&mut self, out: &mut dyn Write) -> Result<(), Failure> {
        let inputs = &self.invocation.inputs;
        let whole = Line::from_arguments(inputs);
        if values(&whole, self.invocation, true).is_ok() {
            return self.take_values(&whole, None, out);
        }
        let mut lines = inputs.chunks(1).map(Line::from_arguments);
        lines.try_for_each(|line| self.take_values(&line, None, out))
    }

    /// Spaces part numbers, as they do between arguments.
    pub fn take_line(
        &mut self,
        text: &str,
        number: u64,
        out: &mut dyn Write,
    ) -> Result<(), Failure> {
        let words = text.split_ascii_whitespace();
        let before = self.waiting.len();
        for word in words.clone() {
            // A leading zero may be a group of `1 000 000`, which the parser knows.
            let is_plain = word == "0" || word.starts_with(|first| matches!(first, '1'..='9'));
            let Some(plain) = word.parse().ok().filter(|_| is_plain) else {
                self.waiting.truncate(before);
                let line = Line::from_arguments(&words.map(str::to_owned).collect::<Vec<_>>());
                return if line.is_empty() {
                    Ok(())
                } else {
                    self.take_values(&line, Some(number), out)
                };
            };
            self.waiting.push(plain);
        }
        if !self.has_warned && self.waiting.len() > before + 1 && looks_grouped(text) {
            self.has_warned = true;
            let warning = refuse!("numbers-spaces", text = text.trim());
            self.tell(warning.into(), Some(number), out)?;
        }
        if self.waiting.len() >= BATCH { self.write_waiting(out) } else { Ok(()) }
    }

    /// `place` is the number of a line of standard input, which may not name files.
    fn take_values(
        &mut self,
        line: &Line,
        place: Option<u64>,
        out: &mut dyn Write,
    ) -> Result<(), Failure> {
        let numbers = match values(line, self.invocation, place.is_none()) {
            Ok(values) => {
                let reading = self.invocation.lang().reading(NumberKind::Whole);
                if let Some(doubt) = line.doubt(&values, reading, &(1..=usize::MAX)) {
                    self.tell(Refusal::new(doubt.text()).into(), place, out)?;
                }
                values.iter().map(|value| value.integer()).collect()
            }
            Err(error) => vec![Err(error)],
        };
        numbers.into_iter().try_for_each(|number| match number {
            Ok(number) => self.take_number(&number, place, out),
            Err(error) => self.complain(quoting(line, error.into()), place, out),
        })
    }

    fn take_number(
        &mut self,
        number: &BigInt,
        place: Option<u64>,
        out: &mut dyn Write,
    ) -> Result<(), Failure> {
        if let Some(word) = number.to_u64() {
            self.waiting.push(word);
            return if self.waiting.len() >= BATCH { self.write_waiting(out) } else { Ok(()) };
        }
        self.flush(out)?;
        let answer = self.invocation.watched(|| self.solve(number))?;
        let shortfall = answer.shortfall.clone();
        let caveat = answer.caveat.clone();
        match self.as_json {
            true => json::write_result(answer.into_fields(), out)?,
            false => writeln!(out, "{}", answer.printed(self.invocation.lang()))?,
        }
        if let Some(caveat) = caveat.filter(|_| !self.as_json) {
            self.tell(caveat.into(), place, out)?;
        }
        if let Some(refusal) = shortfall {
            self.complain(refusal.circumstantial().into(), place, out)?;
        }
        Ok(self.invocation.options.budget.check()?)
    }

    fn solve(&self, number: &BigInt) -> Result<Answer, Refusal> {
        let lang = self.invocation.lang();
        let request =
            CATALOGUE.request("factor", &[big::to_decimal(number)], self.settings.clone(), lang)?;
        Run::solve(Request { budget: self.invocation.options.budget.clone(), ..request })
    }

    /// Reports a fault after the lines that came before it. The work goes on.
    pub fn complain(
        &mut self,
        report: Report,
        place: Option<u64>,
        out: &mut dyn Write,
    ) -> Result<(), Failure> {
        self.status = self.status.max(if report.refusal.blames_input() { 2 } else { 1 });
        self.tell(report, place, out)
    }

    fn tell(
        &mut self,
        report: Report,
        place: Option<u64>,
        out: &mut dyn Write,
    ) -> Result<(), Failure> {
        self.flush(out)?;
        let look = self.invocation.options.look;
        let origin = place.map_or(Text::default(), |line| say!("numbers-line", line = line));
        Report { origin, ..report }.print(look);
        Ok(())
    }

    fn write_waiting(&mut self, out: &mut dyn Write) -> Result<(), Failure> {
        match self.as_json {
            true => self.waiting.iter().try_for_each(|&number| write_event(number, out))?,
            false if self.waiting.is_empty() => {}
            false => write_batch(&self.waiting, MOST_THREADS, out)?,
        }
        self.waiting.clear();
        Ok(())
    }

    pub fn flush(&mut self, out: &mut dyn Write) -> Result<(), Failure> {
        self.write_waiting(out)?;
        Ok(out.flush()?)
    }

    pub fn end(self) -> Result<(), Exit> {
        if self.status == 0 { Ok(()) } else { Err(Exit::Silent(self.status)) }
    }
}

/// `12 345` is two numbers here, but may have been meant as one.
fn looks_grouped(line: &str) -> bool {
    let mut lengths = line.trim().split(' ').map(str::len);
    lengths.next().is_some_and(|first| first <= 3) && lengths.all(|length| length == 3)
}

/// The `result` event of the lesson, for a number that needs none of its marks.
pub fn write_event(number: u64, out: &mut dyn Write) -> io::Result<()> {
    let answer = Answer::new("").with("number", &number).with("factors", &factors_u64(number));
    json::write_result(answer.into_fields(), out)
}
