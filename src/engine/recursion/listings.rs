//! The lines that each loop runs when it is written as a function that calls itself.

use num_traits::{One, Signed, Zero};

use super::call_stack::{Arguments, Frame, Listed, Outcome, RECEIVER};
use crate::engine::euclid::{self, Euclid};
use crate::engine::factor::{self, TrialDivision};
use crate::engine::heron::{self, Heron};
use crate::engine::subtraction::{self, Subtraction};
use crate::engine::trace::{Line, ToValue, Trace, Value};
use crate::math::{BigInt, Euclidean, Length};

const PASS_ON: Line = Line::new(1, "recursion-line-return");

fn passing_on() -> Outcome {
    Outcome::Calls { kept: Vec::new(), resumes_at: PASS_ON }
}

const GCD: Line = Line::new(0, "recursive-gcd-line-head");
const B_IS_ZERO: Line = Line::new(1, "recursive-gcd-line-base");
const CALL_ON_REMAINDER: Line = Line::new(1, "recursive-gcd-line-call");
const ONE_IS_ZERO: Line = Line::new(1, "recursive-gcd-line-zero");
const CALL_ON_LESS_A: Line = Line::new(1, "recursive-gcd-line-from-a");
const CALL_ON_LESS_B: Line = Line::new(1, "recursive-gcd-line-from-b");

fn pair_as_arguments<R: Euclidean>(pair: Option<&(R, R)>) -> Arguments {
    let (a, b) = pair.expect("a call has a pair");
    vec![("a", a.to_value()), ("b", b.to_value())]
}

impl<R: Euclidean> Listed for Euclid<R> {
    fn variables(&self) -> &'static [&'static str] {
        &["a", "b", "r", RECEIVER]
    }

    fn listing(&self) -> Vec<Line> {
        vec![GCD, B_IS_ZERO, euclid::REMAINDER, CALL_ON_REMAINDER, PASS_ON]
    }

    fn arguments(&self) -> Arguments {
        pair_as_arguments(self.pair())
    }

    fn run<E>(&self, event: &euclid::Event<R>, call: &mut Frame, trace: &mut Trace<E>) -> Outcome {
        trace.test(B_IS_ZERO, matches!(event, euclid::Event::Gcd { .. }));
        match event {
            euclid::Event::Gcd { gcd } => Outcome::Returns(gcd.to_value()),
            euclid::Event::Divide { quotient, remainder, .. } => {
                call.set("r", remainder, trace.line(euclid::REMAINDER).set("q", quotient));
                trace.line(CALL_ON_REMAINDER);
                passing_on()
            }
        }
    }
}

impl<L: Length> Listed for Subtraction<L> {
    fn variables(&self) -> &'static [&'static str] {
        &["a", "b", RECEIVER]
    }

    fn listing(&self) -> Vec<Line> {
        vec![GCD, ONE_IS_ZERO, CALL_ON_LESS_A, CALL_ON_LESS_B, PASS_ON]
    }

    fn arguments(&self) -> Arguments {
        pair_as_arguments(self.pair())
    }

    fn run<E>(
        &self,
        event: &subtraction::Event<L>,
        _: &mut Frame,
        trace: &mut Trace<E>,
    ) -> Outcome {
        trace.test(ONE_IS_ZERO, matches!(event, subtraction::Event::Gcd { .. }));
        match event {
            subtraction::Event::Gcd { gcd } => Outcome::Returns(gcd.to_value()),
            subtraction::Event::Subtract { times, difference, .. } => {
                if !trace.test(CALL_ON_LESS_A, self.took_from_a()) {
                    trace.line(CALL_ON_LESS_B);
                }
                trace.set("times", times).set("difference", difference);
                passing_on()
            }
        }
    }
}

const IMPROVE: Line = Line::new(0, "recursive-heron-line-head");
const AREA_IS_ZERO: Line = Line::new(1, heron::ZERO.name);
const CALL_ON_MEAN: Line = Line::new(1, "recursive-heron-line-call");
const IMPROVE_COUNTING: Line = Line::new(0, "recursive-heron-line-head-counting");
const CALL_COUNTING: Line = Line::new(1, "recursive-heron-line-call-counting");

impl Heron {
    /// The loop's test, turned round.
    pub(crate) fn base_line(&self) -> Line {
        let goal = self.goal();
        let name = match (&goal.epsilon, goal.steps, goal.digits) {
            (Some(_), Some(_), _) => "recursive-heron-line-error-or-steps",
            (Some(_), None, Some(_)) => "recursive-heron-line-error-or-gap",
            (Some(_), None, None) => "recursive-heron-line-error",
            (None, Some(_), _) => "recursive-heron-line-steps",
            (None, None, _) => "recursive-heron-line-gap",
        };
        Line::new(1, name)
    }

    pub(crate) fn calling_line(&self) -> Line {
        if self.goal().steps.is_some() { CALL_COUNTING } else { CALL_ON_MEAN }
    }
}

impl Listed for Heron {
    fn variables(&self) -> &'static [&'static str] {
        let goal = self.goal();
        match (&goal.epsilon, goal.steps, goal.digits) {
            (Some(_), Some(_), _) => &["a", "epsilon", "steps", "n", "x", "y", RECEIVER],
            (Some(_), None, Some(_)) => &["a", "epsilon", "delta", "x", "y", RECEIVER],
            (Some(_), None, None) => &["a", "epsilon", "x", "y", RECEIVER],
            (None, Some(_), _) => &["a", "steps", "n", "x", "y", RECEIVER],
            (None, None, _) => &["a", "delta", "x", "y", RECEIVER],
        }
    }

    fn listing(&self) -> Vec<Line> {
        let mut lines = vec![if self.goal().steps.is_some() { IMPROVE_COUNTING } else { IMPROVE }];
        lines.extend(self.area().is_zero().then_some(AREA_IS_ZERO));
        lines.extend([heron::OTHER_SIDE, self.base_line(), self.calling_line(), PASS_ON]);
        lines
    }

    fn report_constants<E>(&self, trace: &mut Trace<E>) {
        self.goal().report(trace.given("a", self.area()));
    }

    fn arguments(&self) -> Arguments {
        vec![("x", self.estimate().to_value()), ("n", self.iterations().to_value())]
    }

    fn run<E>(&self, event: &heron::Event, call: &mut Frame, trace: &mut Trace<E>) -> Outcome {
        match event {
            heron::Event::Rectangle { .. } if self.area().is_zero() => Outcome::Works,
            heron::Event::Rectangle { x, y } => {
                call.set("y", y, trace.line(heron::OTHER_SIDE));
                trace.given("error", &x.error(self.area())).given("gap", &x.distance(y));
                Outcome::Works
            }
            heron::Event::Average { x, times } => {
                trace.test(self.base_line(), false);
                trace.line(self.calling_line()).set("mean", x).set("times", times);
                passing_on()
            }
            heron::Event::Root { x, .. } => {
                trace.test(
                    if self.area().is_zero() { AREA_IS_ZERO } else { self.base_line() },
                    true,
                );
                Outcome::Returns(x.to_value())
            }
        }
    }
}

const FACTORS: Line = Line::new(0, "recursive-factor-line-head");
const CALL_ON_SIZE: Line = Line::new(1, "recursive-factor-line-sign");
const RETURN_SIGNED: Line = Line::new(2, "recursive-factor-line-signed");
const UP_TO_ROOT: Line = Line::new(1, factor::TEST.name);
pub const DIVIDES: Line = Line::new(2, factor::DIVIDES.name);
const CALL_ON_QUOTIENT: Line = Line::new(3, "recursive-factor-line-call");
const RETURN_PRODUCT: Line = Line::new(3, "recursive-factor-line-product");
const RETURN_ITSELF: Line = Line::new(1, "recursive-factor-line-base");

impl TrialDivision {
    fn next_in_recursion(&self) -> Line {
        Line::new(2, self.next_line().name)
    }
}

impl Listed for TrialDivision {
    fn variables(&self) -> &'static [&'static str] {
        &["n", "d", RECEIVER]
    }

    fn listing(&self) -> Vec<Line> {
        let mut lines = vec![FACTORS];
        if self.rest().is_negative() {
            lines.extend([CALL_ON_SIZE, RETURN_SIGNED]);
        }
        lines.extend([UP_TO_ROOT, DIVIDES, CALL_ON_QUOTIENT, RETURN_PRODUCT]);
        lines.extend([self.next_in_recursion(), RETURN_ITSELF]);
        lines
    }

    fn arguments(&self) -> Arguments {
        vec![("n", self.rest().to_value()), ("d", self.divisor().to_value())]
    }

    fn run<E>(&self, event: &factor::Event, call: &mut Frame, trace: &mut Trace<E>) -> Outcome {
        use factor::Event::*;
        let (dividend, divisor, times) = match event {
            Sign { .. } => {
                trace.line(CALL_ON_SIZE).set("size", self.rest());
                return Outcome::Calls {
                    kept: vec![BigInt::from(-1).to_value()],
                    resumes_at: RETURN_SIGNED,
                };
            }
            Divide { dividend, divisor, .. } => (dividend, divisor, 1.into()),
            Power { dividend, divisor, times, .. } => (dividend, divisor, BigInt::from(*times)),
            Skip { from, count, .. } => (self.rest(), from, count.clone()),
            Prime { .. } | GiveUp { .. } | Done => {
                if !self.was_stopped() {
                    trace.test(UP_TO_ROOT, false);
                    trace.set("square", &(self.divisor() * self.divisor()));
                }
                trace.line(RETURN_ITSELF);
                let last = Some(self.rest()).filter(|rest| !rest.is_one());
                return Outcome::Returns(Value::List(
                    last.iter().map(|rest| rest.to_value()).collect(),
                ));
            }
        };
        trace.given("d", divisor).test(UP_TO_ROOT, true);
        trace.set("square", &(divisor * divisor));
        let remainder = dividend % divisor;
        let divides = trace.test(DIVIDES, remainder.is_zero());
        trace.set("q", &(dividend / divisor)).set("r", &remainder);
        if !divides {
            call.set(
                "d",
                self.divisor(),
                trace.line(self.next_in_recursion()).set("times", &times),
            );
            return Outcome::Works;
        }
        trace.line(CALL_ON_QUOTIENT).set("quotient", self.rest()).set("times", &times);
        let count = if let Power { times, .. } = event { *times as usize } else { 1 };
        Outcome::Calls { kept: vec![divisor.to_value(); count], resumes_at: RETURN_PRODUCT }
    }
}
