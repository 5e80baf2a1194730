//! A call works out its other side, tests its estimate, and returns it or calls on the mean.

use std::sync::Arc;

use num_traits::{Signed, Zero};

use crate::engine::heron::{Event, Heron, OTHER_SIDE, Side};
use crate::engine::recursion::call_stack::Frame;
use crate::lessons::parts::heron::digits::{self, Digits};
use crate::lessons::parts::heron::{Problem, ROOT, X, Y, arithmetic};
use crate::lessons::parts::lengths::whole_numbers;
use crate::lessons::parts::recursion::{self, Function, Proof};
use crate::lessons::prelude::*;
use crate::walkthrough::numbers::rough;

pub fn start(problem: Problem) -> Walkthrough {
    let engine = problem.engine.clone();
    let Some(Event::Rectangle { x, y }) = engine.clone().next() else {
        unreachable!("a rectangle comes first")
    };
    let now = Arc::new([x, y]);
    let digits = Arc::new(Digits::new(&problem));
    let function =
        Improve { problem: Arc::new(problem), digits, before: now.clone(), now, iterations: 0 };
    recursion::start(function, engine)
}

#[derive(Clone)]
struct Improve {
    problem: Arc<Problem>,
    digits: Arc<Digits>,
    /// x and y of the caller.
    before: Arc<[Side; 2]>,
    /// Those of the running call. Until it has worked out its y, that is the caller's.
    now: Arc<[Side; 2]>,
    iterations: u64,
}

impl Improve {
    fn written(&self, sides: &[Side; 2]) -> [Written; 2] {
        [self.digits.side(&sides[0]).in_tone(X), self.digits.side(&sides[1]).in_tone(Y)]
    }

    fn other_side(&self) -> Step<'_> {
        let [x, y] = self.written(&self.now);
        let area = &self.problem.area;
        if area.is_zero() {
            return Step::new(narrate!("heron-zero", x));
        }
        let is = Written::sign_for([&x, &y]);
        Step::new(narrate!("recursive-heron-side", area = digits::area(area), x, is, y))
            .works_out(OTHER_SIDE, || {
                arithmetic::other_side(&self.digits, area, &self.now[0], &self.now[1])
            })
    }

    fn mean(&self, call: Text) -> Step<'_> {
        let [x, y] = self.written(&self.before);
        let [old_x, old_y] = &*self.before;
        let mean = &self.now[0];
        let root = self.problem.root().toned(ROOT);
        Step::new(narrate!("recursive-heron-mean", x, y, call, root))
            .works_out(self.problem.engine.calling_line(), move || {
                arithmetic::mean(&self.digits, old_x, old_y, mean)
            })
            .asks(move || arithmetic::ask_mean(&self.digits, old_x, old_y, mean))
    }

    fn with_test<'a>(&'a self, step: Step<'a>, x: &'a Side) -> Step<'a> {
        let Problem { area, goal, engine, .. } = &*self.problem;
        if goal.epsilon.is_none() || area.is_zero() {
            return step;
        }
        step.works_out(engine.base_line(), move || arithmetic::error(&self.digits, area, x))
    }
}

impl Function for Improve {
    type Loop = Heron;

    fn call(&self, frame: &Frame) -> Written {
        let x = self.digits.variable("x", frame.argument("x"));
        let mut arguments = vec![x.text];
        arguments.extend(self.problem.goal.steps.map(|_| Written::of(frame.argument("n")).text));
        Written { text: say!("recursive-heron-call", arguments = Text::list(arguments)), ..x }
    }

    fn local(&self, frame: &Frame) -> Text {
        let y = frame.local("y").map(|y| self.digits.variable("y", y).after(formula!("y")));
        y.unwrap_or_default()
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        self.digits.variable(name, value)
    }

    fn opening(&self, call: Text, picture: Picture, columns: Vec<Column>) -> Opening {
        let [x, _] = self.written(&self.now);
        let root = self.problem.root();
        let narration = narrate!("recursive-heron-intro", root, call, x);
        Opening {
            numbers: whole_numbers(std::slice::from_ref(&self.problem.area)),
            ..Opening::new(root, narration, picture, columns)
        }
    }

    fn follow(&mut self, event: Option<&Event>, engine: &Heron) {
        self.iterations = engine.iterations();
        match event.cloned() {
            Some(Event::Rectangle { x, y }) => self.now = Arc::new([x, y]),
            Some(Event::Average { x, .. }) => {
                self.before = self.now.clone();
                self.now = Arc::new([x, self.before[1].clone()]);
            }
            Some(Event::Root { .. }) | None => {}
        }
    }

    fn step<'a>(&'a self, event: &'a Event, call: Text) -> Step<'a> {
        match event {
            Event::Rectangle { .. } => self.other_side(),
            Event::Average { times: 1, .. } => self.with_test(self.mean(call), &self.before[0]),
            Event::Average { times, .. } => {
                Step::new(narrate!("recursive-heron-folded", times, call))
            }
            Event::Root { x, .. } => {
                let narration =
                    narrate!("recursive-heron-base", x = self.digits.side(x).in_tone(X));
                self.with_test(Step::new(narration), x)
            }
        }
    }

    fn conclusion(&self) -> Narration {
        self.problem.conclusion(&self.now[0], self.iterations, &self.digits)
    }

    fn answer(&self) -> Answer {
        self.problem.answer(Some(&self.now[0]), self.iterations)
    }

    fn proof(&self, calls: &[&Frame]) -> Proof {
        let gap = |frame: &&Frame| {
            let [x, y] =
                [frame.argument("x"), frame.local("y").expect("each call has its y")].map(value);
            rough(&(x - y).abs())
        };
        let [x, _] = self.written(&self.now);
        let root = self.problem.root().toned(ROOT);
        Proof {
            base: narrate!("recursive-heron-reason-base", x, root),
            step: narrate!("recursive-heron-reason-step"),
            end: narrate!("recursive-heron-reason-end", root),
            sizes: calls.iter().map(gap).collect(),
        }
    }
}

fn value(side: &Value) -> BigRational {
    match side {
        Value::Rounded(value, _) => value.clone(),
        exact => exact.exact().expect("a side is a number"),
    }
}
