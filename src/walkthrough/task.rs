//! A task as it stands in a book: which lesson it is for, and what that lesson's input is.
//!
//! ```text
//! task = [ name ] ( form | labelled values | values ) [ ring ] [ "= ?" ]
//! ```
//!
//! A name is a command or a phrase for one. The forms are declared by the lessons.

use super::{Catalogue, Request};
use crate::i18n::{Language, say};
use crate::input::pattern::strictness;
use crate::input::{Line, NumberKind};
use crate::math::BigInt;
use crate::refusal::{Refusal, refuse};
use crate::scene::Text;
use crate::settings::is_long;

/// One way to write a lesson's task.
#[derive(Clone, Copy)]
pub struct Form {
    /// See [`crate::input::pattern`].
    pattern: &'static str,
    /// What one would type after the command, with `$1`, `$2`, … for the gaps and `$0` for it all.
    input: &'static str,
    sign: Sign,
    holds: fn(&Line) -> bool,
    /// What to say about the reading, given the gaps.
    doubt: fn(&[String]) -> Option<Text>,
}

/// How clearly a form points to its lesson.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Sign {
    None,
    /// It picks the lesson, unless it is typed into another, where it is more likely a slip.
    Faint,
    Clear,
}

impl Form {
    pub const fn new(sign: Sign, pattern: &'static str, input: &'static str) -> Self {
        Self { pattern, input, sign, holds: |_| true, doubt: |_| None }
    }

    pub const fn when(self, holds: fn(&Line) -> bool) -> Self {
        Self { holds, ..self }
    }

    pub const fn doubting(self, doubt: fn(&[String]) -> Option<Text>) -> Self {
        Self { doubt, ..self }
    }
}

/// A form that fits a line.
struct Fit {
    command: &'static str,
    form: Form,
    /// The whole line, then each gap.
    gaps: Vec<String>,
}

impl Fit {
    fn filled(&self, template: &str) -> String {
        let mut stretches = template.split('$');
        let start = stretches.next().unwrap_or_default().to_owned();
        stretches.fold(start, |filled, stretch| {
            let (number, after) = stretch.split_at(1);
            filled + &self.gaps[number.parse::<usize>().expect("a digit follows each $")] + after
        })
    }
}

impl Catalogue {
    /// The command that a task is for.
    pub fn command_for(self, task: &Line, least: Sign) -> Option<&'static str> {
        let (task, _) = without_ring(&task.bare());
        let by_form = self.best_fit(&task, |_, form| form.sign >= least).map(|fit| fit.command);
        by_form.or_else(|| Some(self.command(task.leading_word().0)?.command))
    }

    /// The same for the words of a command line, of which those before the options are the task.
    pub fn command_for_words(self, words: &[String]) -> Option<(&'static str, Vec<String>)> {
        let is_input = |word: &&String| !is_long(word) && !word.starts_with("-o");
        let (task, options) = words.split_at(words.iter().take_while(is_input).count());
        let task = Line::from_arguments(task);
        let command = self.command_for(&task, Sign::Faint)?;
        Some((command, [&[task.bare().text().to_owned()], options].concat()))
    }

    fn best_fit(self, line: &Line, is_wanted: impl Fn(&str, &Form) -> bool) -> Option<Fit> {
        let shape = line.shape();
        let forms = self
            .lessons()
            .flat_map(|lesson| lesson.forms.iter().map(|form| (lesson.command, *form)));
        let fits = forms.filter(|(command, form)| is_wanted(command, form)).filter_map(
            |(command, form)| {
                let gaps = shape.gaps(form.pattern).filter(|_| (form.holds)(line))?;
                Some(Fit { command, form, gaps: [vec![line.text().to_owned()], gaps].concat() })
            },
        );
        fits.max_by_key(|fit| strictness(fit.form.pattern))
    }
}

impl Request {
    /// Turns the lesson's own task into its input. Plain input stays as it is.
    pub(super) fn with_task_read(mut self) -> Result<Self, Refusal> {
        let catalogue = self.catalogue;
        let command = self.subject.unwrap_or(self.command);
        let mut task = self.line.bare();
        if let (rest, Some((name, value))) = without_ring(&task)
            && self.fill_setting(name, value)
        {
            task = rest;
        }
        let (word, rest) = task.leading_word();
        let named = catalogue.command(word).map(|lesson| lesson.command);
        let body = if named == Some(command) { rest } else { task };
        let usage = catalogue.command(command).map_or("", |lesson| lesson.usage);

        let read = if let Some(fit) = catalogue.best_fit(&body, |own, _| own == command) {
            self.take(&fit)
        } else if let Some(values) = body.without_labels(usage) {
            values
        } else {
            // An expression such as `12:4` or `√2` is a value here, whatever it would be alone.
            let is_task =
                named.is_some_and(|named| named != command) || body.text().contains(['=', '≡']);
            let other =
                catalogue.command_for(&body, Sign::Clear).filter(|it| is_task && *it != command);
            if let Some(other) = other {
                return Err(refuse!("task-of-another", other, task = body.text()));
            }
            body
        };
        let is_unchanged =
            read.text().trim_matches('"') == self.line.text().trim_matches(['"', ' ']);
        Ok(if is_unchanged { self } else { Self { line: read, ..self } })
    }

    /// Takes a form's settings and its doubt, and gives its input.
    fn take(&mut self, fit: &Fit) -> Line {
        let mut parts = fit.form.input.split(" --");
        let input = fit.filled(parts.next().unwrap_or_default());
        for (name, value) in parts.filter_map(|setting| setting.split_once(' ')) {
            self.fill_setting(name, fit.filled(value));
        }
        if let Some(doubt) = (fit.form.doubt)(&fit.gaps[1..]) {
            self.remarks.doubt(doubt);
        }
        Line::typed(&input)
    }

    /// Says whether the lesson has such a setting. One that was given as an option stays.
    fn fill_setting(&mut self, name: &str, value: String) -> bool {
        let known = self.catalogue.known_settings(self.command, self.subject);
        let Some(setting) = known.iter().find(|setting| setting.name == name) else { return false };
        if !self.settings.has(name) {
            self.settings.set(setting.name, Some(value));
        }
        true
    }
}

/// Takes `mod 7` or `over Z` off the end of a task on polynomials, as a setting.
fn without_ring(task: &Line) -> (Line, Option<(&'static str, String)>) {
    let text = task.text();
    let lower = text.to_ascii_lowercase();
    let ending = [("mod", "mod"), ("over ", "over"), ("über ", "over")].into_iter().find_map(
        |(word, name)| {
            let at = lower.rfind(word)?;
            let is_bracketed = text[..at].ends_with('(');
            let before = Line::typed(text[..at - usize::from(is_bracketed)].trim_end());
            let value = text[at + word.len()..].trim_matches([' ', ')']).to_uppercase();
            let is_ring = match name {
                "mod" => value.parse::<BigInt>().is_ok(),
                _ => value == "Z" || value == "Q",
            };
            let is_on_polynomials = !before.letters().is_empty() && !text.contains(['=', '≡']);
            (is_ring && is_on_polynomials).then_some((before, Some((name, value))))
        },
    );
    ending.unwrap_or((task.clone(), None))
}

/// The doubt of a division sign between terms that have no brackets.
pub fn doubt_about_sums(sides: &[String]) -> Option<Text> {
    let has = |side: &str, pattern: &str| Line::typed(side).shape().gaps(pattern).is_some();
    let is_sum = |side: &String| has(side, "? + ?") || has(side, "? - ?");
    let divides_by_product = sides.last().is_some_and(|divisor| has(divisor, "? * ?"));
    (sides.iter().any(is_sum) || divides_by_product).then(|| say!("doubt-whole-side"))
}

/// The refusal of a task that points to no lesson.
pub fn no_lesson_for(task: &Line) -> Refusal {
    let task = task.bare();
    let is_list = task.count(Language::English.reading(NumberKind::Whole), 2..=4).is_some();
    if is_list
        && task.text().len() <= 40
        && task.text().chars().all(|it| it.is_ascii_digit() || " ,;./-".contains(it))
    {
        refuse!("task-only-numbers", numbers = task.text())
    } else {
        refuse!("task-unknown")
    }
}
