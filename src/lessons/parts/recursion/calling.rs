//! The calls and returns of any recursive function, with their trace as the working.

use std::sync::Arc;

use num_traits::One;

use super::{EventOf, Function, picture, why};
use crate::engine::recursion::call_stack::{CallStack, Frame, RECEIVER};
use crate::engine::recursion::{Effect, Event, Recursive};
use crate::lessons::prelude::*;

pub fn start<F: Function>(function: F, engine: F::Loop) -> Walkthrough {
    let stack = CallStack::new(engine);
    let lesson = Calling {
        function,
        running: stack.running.clone(),
        previous: stack.running.clone(),
        value: None,
        calls: BigInt::one(),
        start: Arc::new(stack.clone()),
    };
    Walkthrough::new(lesson, stack)
}

#[derive(Clone)]
struct Calling<F: Function> {
    function: F,
    running: Arc<Frame>,
    previous: Arc<Frame>,
    value: Option<Arc<Value>>,
    calls: BigInt,
    start: Arc<CallStack<F::Loop>>,
}

impl<F: Function> Calling<F> {
    fn running_call(&self) -> Text {
        self.function.call(&self.running).text.toned(Tone::Focus)
    }

    fn value(&self) -> Written {
        let value = self.value.as_ref().expect("a call that returns");
        self.function.variable(RECEIVER, value).in_tone(Tone::Good)
    }

    /// `gcd(6, 15) = gcd(15, 6)`.
    fn calling<'a>(&self, step: Step<'a>) -> Step<'a> {
        let [caller, callee] = [&self.previous, &self.running].map(|it| self.function.call(it));
        let sign = Written::sign_for([&caller, &callee]);
        let right = picture::kept(&self.function, &self.previous) + callee.text;
        step.row(Row::Cells(vec![caller.text, sign, right]))
    }

    /// `gcd(15, 6) = 3`.
    fn returning<'a>(&self, step: Step<'a>) -> Step<'a> {
        let call = self.function.call(&self.running);
        let value = self.value();
        let sign = Written::sign_for([&call, &value]);
        step.row(Row::Cells(vec![call.text, sign, value.text()])).headline(value.text)
    }

    fn returned(&self, times: &BigInt) -> Narration {
        let call = self.running_call();
        let inner = self.function.call(&self.previous);
        if !times.is_one() {
            let conclusion = self.function.conclusion();
            let what = say!("recursion-unwound", times, conclusion = conclusion.what);
            Narration { what, ..conclusion }
        } else if self.running.depth.is_one() {
            self.function.conclusion()
        } else if self.running.kept.is_empty() {
            narrate!("recursion-passes", call, inner, value = self.value())
        } else {
            narrate!("recursion-adds", call, value = self.value())
        }
    }
}

impl<F: Function> Explain for Calling<F> {
    type Engine = CallStack<F::Loop>;

    const PROGRAM: Option<&'static str> = F::PROGRAM;

    fn opening(&self, stack: &Self::Engine) -> Opening {
        let columns = vec![Column::left(""), Column::sign(), Column::left("")];
        self.function.opening(self.running_call(), picture::of(&self.function, stack), columns)
    }

    fn follow(&mut self, event: &Event<EventOf<F>>, stack: &Self::Engine) -> Beat {
        self.running = stack.running.clone();
        self.previous = stack.previous.clone();
        self.value = stack.value.clone();
        match event {
            Event::Call => {
                self.function.follow(None, stack.engine());
                self.calls += 1;
            }
            Event::Step(step) => {
                self.function.follow(Some(step), stack.engine());
                match F::Loop::effect(step) {
                    Effect::Works => return Beat::Step,
                    Effect::Calls(calls) => self.calls += calls,
                    Effect::Returns => {}
                }
            }
            Event::Return { depth, .. } if !depth.is_one() => return Beat::Step,
            Event::Return { .. } => {}
        }
        Beat::Round
    }

    fn step<'a>(&'a self, event: &'a Event<EventOf<F>>) -> Step<'a> {
        let call = self.running_call();
        let event = match event {
            Event::Call => return Step::new(narrate!("recursion-anew", call)).headline(call),
            Event::Return { times, .. } => return self.returning(Step::new(self.returned(times))),
            Event::Step(event) => event,
        };
        let step = self.function.step(event, call.clone()).headline(call);
        match F::Loop::effect(event) {
            Effect::Works => step,
            Effect::Calls(_) => self.calling(step),
            Effect::Returns if self.running.depth.is_one() => {
                self.returning(step.telling(self.function.conclusion()))
            }
            Effect::Returns => self.returning(step),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        picture::of(&self.function, now.engine)
    }

    fn answer(&self, _: &Moment<Self>) -> Answer {
        self.function.answer()
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(self.function.clone(), CallStack::clone(&self.start))
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        let written = self.function.variable(name, value);
        if name == RECEIVER { written.in_tone(Tone::Good) } else { written }
    }

    fn cost(&self) -> Option<Cost> {
        Some(Cost { amount: self.calls.clone(), label: say!("recursion-cost", count = self.calls) })
    }

    fn program_values(&self, dialect: Dialect) -> Result<ProgramValues, Refusal> {
        self.function.program_values(dialect)
    }
}
