//! What every way to a gcd has in common: the task, the start of a pair, and the end with its check.

use std::sync::Arc;

use super::lengths::{Lengths, answer_with};
use super::lists::{join_in_pairs, limit_total_length, walk_to_answer};
use super::programs;
use super::squares::tone;
use crate::engine::euclid::{self, Euclid};
use crate::engine::lcm::lcm;
use crate::engine::subtraction::{self, Subtraction};
use crate::lessons::parts::lengths::{DrawnLength, whole_numbers};
use crate::lessons::parts::lists::{LISTED, abridged};
use crate::lessons::prelude::*;
use crate::math::{Budget, Cancelled, Quantity, big};
use crate::scene::picture::{Paved, Paving};

#[derive(Clone)]
pub struct Problem<L> {
    /// Two or more, as they were typed.
    given: Arc<[L]>,
    /// How many pairs are done.
    done: usize,
    /// The gcd that this step found.
    found: Option<L>,
}

/// `gcd(44, 12)`.
pub fn task(numbers: impl IntoIterator<Item = impl ToText>) -> Text {
    say!("gcd-of", numbers = Text::list(abridged(numbers)))
}

impl<L: DrawnLength> Problem<L> {
    pub fn new(given: Vec<L>) -> Self {
        Self { given: given.into(), done: 0, found: None }
    }

    /// The first two numbers and the others, without their signs.
    pub fn sizes(&self) -> (L, L, impl Iterator<Item = L>) {
        (
            self.given[0].standard(),
            self.given[1].standard(),
            self.given[2..].iter().map(L::standard),
        )
    }

    /// Called at each step, with the gcd if the step found one.
    pub fn record(&mut self, found: Option<&L>) {
        self.found = found.cloned();
        self.done += usize::from(found.is_some());
    }

    /// Whether the last pair is done.
    pub fn is_done(&self) -> bool {
        self.done + 1 == self.given.len()
    }

    pub fn found(&self) -> Option<&L> {
        self.found.as_ref()
    }

    pub fn task(&self) -> Text {
        task(self.given.iter())
    }

    pub fn numbers(&self) -> Vec<BigInt> {
        whole_numbers(&self.given)
    }

    pub fn answer(&self) -> Answer {
        length_answer(&self.found().expect("the last step finds the gcd").quantity())
    }

    /// The numbers that the gcd found so far belongs to.
    fn covered(&self) -> &[L] {
        &self.given[..=self.done]
    }

    /// `gcd(44, 12) = 4`, for a step that found a gcd.
    pub fn statement(&self) -> Option<Text> {
        Some(formula!("{} = {}", task(self.covered()), self.found()?.toned(Tone::Good)))
    }

    /// Poses the task. `idea` is the method's own reason, told when nothing about the input is odd.
    pub fn introduction(&self, idea: Text) -> Narration {
        let (a, b, _) = self.sizes();
        let b_is_longer = b.exceeds(&a);
        let has_zero = a.vanishes() || b.vanishes();
        let a = a.toned(tone(b_is_longer.into()));
        let b = b.toned(tone((!b_is_longer).into()));
        let what = match self.given.len() {
            2 if self.numbers().is_empty() => say!("gcd-intro-fractions", a, b),
            2 => say!("gcd-intro", a, b),
            count => say!("gcd-intro-many", count, a, b),
        };
        let why = if has_zero {
            say!("gcd-why-zero")
        } else if self.given.iter().any(L::is_below_zero) {
            say!("gcd-why-signs")
        } else {
            idea
        };
        Narration { what, why }
    }

    pub fn conclusion(&self) -> Option<Narration> {
        let gcd = self.found()?;
        let statement = self.statement()?;
        Some(if let Some(next) = self.given.get(self.done + 1) {
            narrate!("gcd-go-on", statement, gcd = gcd.toned(Tone::Good), next = next.standard())
        } else if gcd.vanishes() {
            narrate!("gcd-end-zero", statement)
        } else if gcd.is_unit() && !self.numbers().is_empty() {
            narrate!("gcd-end-coprime", statement)
        } else {
            narrate!("gcd-end", statement, checks = checks(&self.given, gcd))
        })
    }

    /// The step that finds a gcd. `last_count` is how often the last divisor went in.
    pub fn ending<'a>(&'a self, last_count: Option<&'a L>) -> Step<'a> {
        let statement = self.statement().expect("a step that found a gcd");
        Step::new(self.conclusion().expect("a step that found a gcd"))
            .row(Row::Note(statement.clone()))
            .headline(statement)
            .asks(move || self.question(last_count).expect("a step that found a gcd"))
    }

    /// How many Euclid's own method takes, one at a time.
    pub fn subtractions(&self) -> BigInt {
        let (a, b, further) = self.sizes();
        let times = |event| match event {
            subtraction::Event::Subtract { times, .. } => L::to_fraction(&times).to_integer(),
            subtraction::Event::Gcd { .. } => BigInt::ZERO,
        };
        Subtraction::of_all(a, b, further).map(times).sum()
    }

    /// `$calls`, which leave the gcd in `result`, and `$imports`.
    pub fn program_values(&self, dialect: Dialect) -> Result<ProgramValues, Refusal> {
        let numbers =
            self.given.iter().map(|number| programs::literal(&number.standard(), dialect));
        let numbers = numbers.collect::<Result<Vec<_>, _>>()?;
        let (declared, end) =
            if dialect == Dialect::C { ("number ", ";\n    ") } else { ("", "\n") };
        let mut calls = format!("{declared}result = gcd({}, {}){end}", numbers[0], numbers[1]);
        calls.extend(
            numbers[2..].iter().map(|number| format!("result = gcd(result, {number}){end}")),
        );
        let imports =
            if self.numbers().is_empty() { "from fractions import Fraction\n\n" } else { "" };
        Ok(vec![("calls", calls.trim_end().text()), ("imports", imports.text())])
    }

    /// The gcd laid along each number.
    pub fn paving(&self) -> Option<Picture> {
        let gcd = self.found()?;
        let mut sizes: Vec<L> = self.covered().iter().take(LISTED).map(L::standard).collect();
        if matches!(&sizes[..], [a, b] if b.exceeds(a)) {
            sizes.reverse();
        }
        let lengths = sizes
            .iter()
            .map(|size| Paved { tiles: size.over(gcd), label: check(size, gcd) })
            .collect();
        Some(Picture::Paving(Paving { tile: gcd.text(), lengths }))
    }

    /// Asked when the pair has come down to the gcd and zero.
    pub fn question(&self, last_count: Option<&L>) -> Option<Question> {
        let gcd = self.found()?;
        let wanted = task(self.covered());
        let question = Question::numbers(
            ask!("gcd-ask", task = wanted),
            formula!("{} = {}", wanted, blank()),
            [gcd],
        );
        let question = question.slip([0], say!("gcd-slip-zero"));
        Some(
            last_count.into_iter().fold(question, |question, count| {
                question.slip([count], say!("gcd-slip-quotient"))
            }),
        )
    }
}

/// `44 = 11 · 4,  12 = 3 · 4`.
pub fn checks<L: DrawnLength>(numbers: &[L], gcd: &L) -> Text {
    Text::join(numbers.iter().take(3).map(|number| check(number, gcd)), ",  ")
}

/// `44 = 11 · 4`.
fn check<L: DrawnLength>(number: &L, gcd: &L) -> Text {
    match number.divide(gcd) {
        Some(division) => {
            formula!("{} = {} · {}", number, division.quotient, gcd.toned(Tone::Good))
        }
        None => number.text(),
    }
}

pub const MOST_NUMBERS: usize = 1000;

pub fn solve(request: &Request) -> Result<Answer, Refusal> {
    if request.method().is_some() {
        return walk_to_answer(request);
    }
    let budget = &request.budget;
    match Lengths::read(request, 2..=MOST_NUMBERS)?.0 {
        Lengths::Whole(numbers) => Ok(answer(big::to_decimal(&gcd_of(&numbers, budget)?))),
        Lengths::Other(given) => {
            let (above, below): (Vec<_>, Vec<_>) =
                given.iter().map(|it| it.value.clone().into_raw()).unzip();
            limit_total_length(&below, request)?;
            let common = join_in_pairs(below, |a, b| Some(lcm(a, b)), budget)?;
            let gcd = BigRational::new_raw(gcd_of(&above, budget)?, common.unwrap_or(1.into()));
            Ok(length_answer(&given[0].with(gcd)))
        }
    }
}

pub fn length_answer(gcd: &Quantity) -> Answer {
    answer_with(gcd, |shown, written| Answer::new(shown).with("gcd", written))
}

fn gcd_of(numbers: &[BigInt], budget: &Budget) -> Result<BigInt, Cancelled> {
    numbers.iter().zip(0..).try_fold(BigInt::ZERO, |gcd, (number, done)| {
        budget.report(done, numbers.len() as u64)?;
        Ok(big::gcd(&gcd, number))
    })
}

pub fn answer(gcd: String) -> Answer {
    Answer::new(gcd.clone()).with("gcd", &gcd)
}

/// For a lesson that can take up two or more of another's numbers as they are.
pub fn adopt(numbers: &[BigInt]) -> Option<String> {
    (numbers.len() >= 2)
        .then(|| numbers.iter().map(BigInt::to_string).collect::<Vec<_>>().join("  "))
}

/// `a = q · b + r`, in which b and r move up to be the next row's a and b.
pub fn columns() -> Vec<Column> {
    let mut columns = super::division::equation_columns(["a", "q", "b", "r"]);
    (columns[0].carried_from, columns[4].carried_from) = (Some(4), Some(6));
    columns
}

/// Euclid's divisions, as far as they fit on scrap paper, and the lesson that has them all.
pub fn worked_out(a: &BigInt, b: &BigInt) -> Scrap {
    const MOST_DIVISIONS: usize = 8;
    let line = |event| match event {
        euclid::Event::Divide { dividend, divisor, quotient, remainder } => {
            let division = formula!("{} = {} · {} + {}", dividend, quotient, divisor, remainder);
            Calculation::states(division, say!("gcd-scrap-divide"))
        }
        euclid::Event::Gcd { gcd } => {
            Calculation::equals(task([a, b]), &gcd, say!("gcd-scrap-last"))
        }
    };
    let divisions = Euclid::new(a.max(b).clone(), a.min(b).clone());
    Scrap::of(divisions.take(MOST_DIVISIONS).map(line)).opening(Inner::new(
        task([a, b]),
        "gcd",
        [a.to_string(), b.to_string()],
    ))
}
