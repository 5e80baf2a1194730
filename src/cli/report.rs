//! How the program ends when it has no answer: a message that points at the place, and a status.

use std::io::{self, Write};
use std::ops::Range;
use std::process::ExitCode;

use crate::export::Failure;
use crate::i18n::say;
use crate::lessons::CATALOGUE;
use crate::refusal::Refusal;
use crate::scene::{Text, ToText};
use crate::view::Look;
use crate::view::typeset::excerpt;
use crate::walkthrough::Request;

const BAD_INPUT: u8 = 2;
const OTHER_FAILURE: u8 = 1;
/// Of a longer input, the part around the fault is shown.
const QUOTED_WIDTH: usize = 74;

pub enum Exit {
    Refused(Box<Report>),
    /// Nothing more needs saying.
    Silent(u8),
}

pub struct Report {
    pub refusal: Refusal,
    /// Where the fault lies, such as a file and line.
    pub origin: Text,
    /// The input, with the bytes at fault.
    pub quote: Option<(String, Range<usize>)>,
    /// A command that works.
    pub example: Option<String>,
}

impl From<Refusal> for Report {
    fn from(refusal: Refusal) -> Self {
        let origin = refusal.setting.map(|name| format!("--{name}").text()).unwrap_or_default();
        Self { refusal, origin, quote: None, example: None }
    }
}

impl<R: Into<Report>> From<R> for Exit {
    fn from(report: R) -> Self {
        Self::Refused(Box::new(report.into()))
    }
}

impl From<Failure> for Exit {
    fn from(failure: Failure) -> Self {
        match failure {
            // Whoever reads our output has seen enough.
            Failure::Output(error) if is_closed_pipe(&error) => Self::Silent(0),
            failure => failure.into_refusal().into(),
        }
    }
}

fn is_closed_pipe(error: &io::Error) -> bool {
    /// Windows has this code too, for which Rust has no kind.
    const PIPE_NOT_CONNECTED: i32 = 233;
    error.kind() == io::ErrorKind::BrokenPipe
        || (cfg!(windows) && error.raw_os_error() == Some(PIPE_NOT_CONNECTED))
}

impl Report {
    pub fn about(request: &Request, refusal: Refusal) -> Self {
        let quote = request.quote(&refusal);
        let lesson = request
            .lesson()
            .ok()
            .or(CATALOGUE.command(request.command))
            .filter(|_| refusal.blames_input());
        let example = lesson
            .and_then(|lesson| Some(super::help::shell_line(lesson, lesson.examples.first()?)));
        Self { refusal, origin: Text::default(), quote, example }
    }

    /// Writes to standard error. If that fails there is nobody left to tell.
    pub fn print(&self, look: Look) {
        let set = |text: &Text| look.set(text, QUOTED_WIDTH);
        let parts = ["numstep".text(), self.origin.clone(), self.refusal.message()];
        let mut lines =
            vec![set(&Text::join(parts.iter().filter(|part| !part.is_empty()), ": ")).to_string()];
        if let Some((input, place)) = &self.quote {
            let column = |byte: usize| set(&input.get(..byte).unwrap_or(input).text()).width();
            let from = column(place.start);
            let to = column(place.end);
            let start = if to < QUOTED_WIDTH { 0 } else { from.saturating_sub(QUOTED_WIDTH / 3) };
            let indent = from.saturating_sub(start);
            lines.push(format!(
                "    {}",
                excerpt(&set(&input.text()), start, QUOTED_WIDTH, look.ellipsis())
            ));
            lines.push(format!(
                "    {}{}",
                " ".repeat(indent),
                "^".repeat(to.saturating_sub(from).min(QUOTED_WIDTH.saturating_sub(indent)).max(1))
            ));
        }
        lines.extend(
            self.example
                .as_ref()
                .map(|example| set(&say!("for-example", example = example)).to_string()),
        );
        writeln!(io::stderr(), "{}", lines.join("\n")).ok();
    }
}

impl Exit {
    pub fn report(self, look: Look) -> ExitCode {
        ExitCode::from(match self {
            Self::Silent(status) => status,
            Self::Refused(report) => {
                report.print(look);
                if report.refusal.blames_input() { BAD_INPUT } else { OTHER_FAILURE }
            }
        })
    }
}
