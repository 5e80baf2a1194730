//! The area, the start and the goal as they were asked for, and the answer to them.

use num_traits::{Signed, Zero};

pub mod arithmetic;
pub mod digits;

use digits::Digits;

use crate::engine::heron::{Event, Goal, Heron, Side};
use crate::input::{STEPPING_DIGITS, Value};
use crate::lessons::prelude::*;
use crate::math::{big, fraction_log10, log10, with_point};
use crate::walkthrough::numbers::rounded;

pub const SETTINGS: [Setting; 4] = [
    Setting::value("epsilon", "E"),
    Setting::value("start", "X"),
    Setting::value("steps", "N"),
    Setting::value("digits", "N"),
];

/// The usual lesson takes the degree 2, and the one on higher roots any other.
pub const SETTINGS_WITH_DEGREE: [Setting; 5] =
    [SETTINGS[0], SETTINGS[1], SETTINGS[2], SETTINGS[3], Setting::value("degree", "N")];

pub const X: Tone = Tone::Focus;
pub const Y: Tone = Tone::Good;
pub const ROOT: Tone = Tone::Series(1);

pub const MOST_STEPS: u64 = 1000;
/// So many steps are allowed even at the greatest precision, and more at a lower one.
const STEPS_AT_LONGEST: u64 = 25;

pub struct Problem {
    pub area: BigRational,
    pub start: Option<BigRational>,
    pub goal: Goal,
    /// Not yet started.
    pub engine: Heron,
}

impl Problem {
    pub fn read(request: &Request) -> Result<Self, Refusal> {
        let value = request.only_value(NumberKind::Decimal, refuse!("heron-one-area"))?;
        let area = value.rational()?;
        let start = request.setting("start", NumberKind::Decimal, positive)?;
        let epsilon = request.setting("epsilon", NumberKind::Decimal, |value| {
            Ok((tolerance(value)?, value.decimals()))
        })?;
        let steps = request.count("steps", 0..=MOST_STEPS)?;
        let digits =
            request.count("digits", 0..=request.max_digits() as u64)?.map(|digits| digits as u32);

        let usual = Goal::default();
        let of_epsilon =
            epsilon.as_ref().map(|(epsilon, typed)| typed.unwrap_or_else(|| decimals_of(epsilon)));
        let goal = Goal {
            epsilon: epsilon
                .map(|(epsilon, _)| epsilon)
                .or(usual.epsilon.filter(|_| steps.is_none() && digits.is_none())),
            steps,
            digits: digits.filter(|_| steps.is_none()),
            decimals: digits.or(of_epsilon).unwrap_or(usual.decimals),
        };
        let engine = Heron::new(area.clone(), start.clone(), goal.clone())
            .ok_or_else(|| refuse!("heron-negative").at(value.span()))?;
        let places = u64::from(goal.working_places(&area));
        let limit = (request.max_digits() as u64 * STEPS_AT_LONGEST / places).max(STEPS_AT_LONGEST);
        if steps.is_some_and(|steps| steps > limit) {
            return Err(refuse!("heron-too-many-steps", limit = limit).in_setting("steps"));
        }
        Ok(Self { area, start, goal: Goal { digits, ..goal }, engine })
    }

    /// Whether the answer's digits follow from the true root, without the last estimate.
    pub fn needs_no_estimate(&self) -> bool {
        self.goal.digits.is_some() || self.goal.outruns_decimals(&self.area)
    }

    /// The answer in units of its last decimal: the true root cut off if digits were asked for,
    /// else the last estimate rounded.
    pub fn value(&self, estimate: Option<&Side>) -> BigInt {
        if self.goal.digits.is_some() {
            return big::root_digits(&self.area, self.goal.decimals);
        }
        match estimate {
            Some(x) => rounded(x.value(), self.goal.decimals),
            None => rounded_root(&self.area, self.goal.decimals),
        }
    }

    /// The last words where `--steps` or `--epsilon` stopped the method short of the digits that
    /// the answer has, which are then not its work.
    pub fn stopped_short(&self, x: &Side, written: Text) -> Option<Narration> {
        let root = big::root_digits(&self.area, self.goal.digits?);
        ((rounded(x.value(), self.goal.decimals) - &root).abs() > 2.into()).then(|| {
            let value = Text::number(&with_point(&root, self.goal.decimals)).toned(Tone::Good);
            narrate!("heron-end-short", x = written, root = self.root(), value = value)
        })
    }

    pub fn answer(&self, estimate: Option<&Side>, iterations: u64) -> Answer {
        let value = with_point(&self.value(estimate), self.goal.decimals);
        let fraction = estimate.and_then(Side::exact).cloned();
        let mut answer = Answer::new(Text::number(&value));
        answer.caveat = estimate.filter(|x| self.is_rough(x)).map(|_| refuse!("heron-only-rough"));
        answer.with("value", &value).with("iterations", &iterations).with("fraction", &fraction)
    }

    /// The last words on an estimate, with the check that it has passed or not.
    pub fn conclusion(&self, x: &Side, iterations: u64, digits: &Digits) -> Narration {
        let value =
            Text::number(&with_point(&self.value(Some(x)), self.goal.decimals)).toned(Tone::Good);
        let root = self.root().toned(ROOT);
        let area = digits::area(&self.area);
        let written = digits.side(x).text.toned(X);
        let error = digits.error(x);
        let epsilon = self.goal.epsilon.as_ref().map(digits::tolerance);
        if let Some(narration) = self.stopped_short(x, written.clone()) {
            narration
        } else if x.exact().is_some() && x.error(&self.area).is_zero() {
            narrate!("heron-end-exact", root, x = digits::area(x.value()).toned(X), area)
        } else if self.goal.digits.is_some() {
            narrate!("heron-end-digits", iterations, root, value)
        } else if let Some(epsilon) = epsilon.filter(|_| self.passes_test(x)) {
            match self.is_rough(x) {
                true => narrate!("heron-end-rough", value, root, epsilon),
                false => narrate!("heron-end", iterations, root, value, area, error, epsilon),
            }
        } else {
            narrate!("heron-end-steps", iterations, root, value, area, error)
        }
    }

    pub fn passes_test(&self, x: &Side) -> bool {
        self.goal.epsilon.as_ref().is_some_and(|epsilon| {
            let error = x.error(&self.area);
            error.numer() * epsilon.denom() < epsilon.numer() * error.denom()
        })
    }

    /// For a small area, x can pass the test of ε while most digits of the answer are still wrong.
    pub fn is_rough(&self, x: &Side) -> bool {
        self.goal.digits.is_none() && self.passes_test(x) && {
            let digits = Digits::new(self);
            digits.correct_digits(x) + 2 < digits.wanted()
        }
    }

    /// `√2` or `√(1/4)`.
    pub fn root(&self) -> Text {
        let area = digits::area(&self.area);
        if area == self.area.text() && !self.area.is_integer() {
            formula!("√({})", area)
        } else {
            formula!("√{}", area)
        }
    }
}

pub fn positive(value: &Value) -> Result<BigRational, Refusal> {
    Some(value.rational()?)
        .filter(Signed::is_positive)
        .ok_or_else(|| refuse!("must-be-positive").at(value.span()))
}

/// Every iteration works to the decimals of ε, so many more would take minutes.
pub fn tolerance(value: &Value) -> Result<BigRational, Refusal> {
    Some(positive(value)?)
        .filter(|epsilon| fraction_log10(epsilon).abs().round() <= STEPPING_DIGITS as f64)
        .ok_or_else(|| refuse!("heron-epsilon-limit", limit = STEPPING_DIGITS).at(value.span()))
}

/// In units of the last decimal.
pub fn rounded_root(area: &BigRational, decimals: u32) -> BigInt {
    (big::root_digits(area, decimals + 1) + 5) / 10
}

/// The places of a decimal that ends, or else up to the first digit that is not zero.
pub fn decimals_of(epsilon: &BigRational) -> u32 {
    let twos = epsilon.denom().trailing_zeros().unwrap_or(0);
    let odd_part = epsilon.denom() >> twos;
    let fives = (log10(&odd_part) / 5_f64.log10()).round() as u32;
    match big::power(&5.into(), fives) == odd_part {
        true => fives.max(twos as u32),
        false => (-fraction_log10(epsilon)).ceil() as u32,
    }
}

pub fn solve(request: &Request) -> Result<Answer, Refusal> {
    let problem = Problem::read(request)?;
    let mut engine = problem.engine.clone();
    loop {
        request.budget.check()?;
        if problem.needs_no_estimate()
            && let Some(iterations) = engine.foreseen_iterations()
        {
            return Ok(problem.answer(None, iterations));
        }
        match engine.next() {
            Some(Event::Root { x, iterations }) => {
                return Ok(problem.answer(Some(&x), iterations));
            }
            Some(_) => {}
            None => return Ok(problem.answer(None, engine.iterations())),
        }
    }
}

pub fn adopt(numbers: &[BigInt]) -> Option<String> {
    let [area] = numbers else { return None };
    (!area.is_negative()).then(|| area.to_string())
}
