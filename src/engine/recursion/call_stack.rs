//! A recursion that reports its lines, and keeps the variables of each call apart.

use std::mem;
use std::sync::Arc;

use num_traits::One;
use serde::Serialize;

use super::{DEEPEST_UNWOUND, Event, Recursion, Recursive};
use crate::engine::trace::{Algorithm, Line, ToValue, Trace, Value, engine};
use crate::math::BigInt;

/// The variable that takes the value of the inner call.
pub const RECEIVER: &str = "v";

pub type Arguments = Vec<(&'static str, Value)>;

/// A loop with its listing as a recursive function.
pub trait Listed:
    Recursive<Item: Clone + Serialize + Send + Sync> + Clone + Send + Sync + 'static
{
    fn variables(&self) -> &'static [&'static str];

    /// The function's head is the first line.
    fn listing(&self) -> Vec<Line>;

    /// Gives the values that are the same in every call.
    fn report_constants<E>(&self, _trace: &mut Trace<E>) {}

    /// Of the call that the loop is about to start or has just made.
    fn arguments(&self) -> Arguments;

    /// Runs the lines of the innermost call that lead to the event. The loop has just given it.
    fn run<E>(&self, event: &Self::Item, call: &mut Frame, trace: &mut Trace<E>) -> Outcome;
}

pub enum Outcome {
    Works,
    /// `kept` is what the caller will put before the value that it gets back.
    Calls {
        kept: Vec<Value>,
        resumes_at: Line,
    },
    Returns(Value),
}

/// One call with its own variables.
#[derive(Clone, Debug)]
pub struct Frame {
    pub depth: BigInt,
    arguments: Arguments,
    locals: Arguments,
    pub kept: Vec<Value>,
    /// How much the calls below it have kept.
    kept_below: usize,
    resumes_at: Option<Line>,
}

impl Frame {
    fn new(depth: BigInt, arguments: Arguments, kept_below: usize) -> Self {
        Self {
            depth,
            arguments,
            locals: Vec::new(),
            kept: Vec::new(),
            kept_below,
            resumes_at: None,
        }
    }

    pub fn argument(&self, name: &str) -> &Value {
        &self.arguments.iter().find(|(known, _)| *known == name).expect("a parameter").1
    }

    /// What the call has assigned to the variable, if anything.
    pub fn local(&self, name: &str) -> Option<&Value> {
        self.locals.iter().find(|(known, _)| *known == name).map(|(_, value)| value)
    }

    /// Assigns a variable by the line that has just run.
    pub fn set<E>(&mut self, name: &'static str, value: &impl ToValue, trace: &mut Trace<E>) {
        trace.set(name, value);
        self.locals.retain(|(known, _)| *known != name);
        self.locals.push((name, value.to_value()));
    }

    fn hide<E>(&self, trace: &mut Trace<E>) {
        for (name, _) in self.arguments.iter().chain(&self.locals) {
            trace.forget(name);
        }
        trace.forget(RECEIVER);
    }

    fn show<E>(&self, trace: &mut Trace<E>) {
        for (name, value) in self.arguments.iter().chain(&self.locals) {
            trace.given(name, value);
        }
    }
}

#[derive(Clone)]
pub struct CallStack<R: Listed> {
    recursion: Recursion<R>,
    pub running: Arc<Frame>,
    /// The calls right below the running one, as many as can return one by one.
    pub waiting: Vec<Arc<Frame>>,
    /// The call that has just called another, or has just handed its value down.
    pub previous: Arc<Frame>,
    first: Arc<Frame>,
    kept: Arc<Vec<Value>>,
    /// What the running call returns, once it does.
    pub value: Option<Arc<Value>>,
    trace: Trace<Event<R::Item>>,
}

impl<R: Listed> CallStack<R> {
    pub fn new(engine: R) -> Self {
        let first = Arc::new(Frame::new(BigInt::one(), engine.arguments(), 0));
        Self {
            recursion: Recursion::new(engine),
            running: first.clone(),
            waiting: Vec::new(),
            previous: first.clone(),
            first,
            kept: Arc::default(),
            value: None,
            trace: Trace::default(),
        }
    }

    pub fn engine(&self) -> &R {
        self.recursion.engine()
    }

    /// Starts a call at the depth that the recursion has reached.
    fn enter(&mut self, trace: &mut Trace<Event<R::Item>>) {
        let frame =
            Frame::new(self.recursion.depth().clone(), self.engine().arguments(), self.kept.len());
        self.previous = mem::replace(&mut self.running, Arc::new(frame));
        self.previous.hide(trace);
        self.run_head(trace);
    }

    fn run_head(&self, trace: &mut Trace<Event<R::Item>>) {
        trace.line(self.engine().listing()[0]);
        for (name, value) in &self.running.arguments {
            trace.set(name, value);
        }
    }

    fn run(&mut self, step: R::Item, trace: &mut Trace<Event<R::Item>>) {
        let call = Arc::make_mut(&mut self.running);
        let outcome = self.recursion.engine().run(&step, call, trace);
        trace.event(Event::Step(step));
        match outcome {
            Outcome::Works => {}
            Outcome::Returns(value) => self.value = Some(Arc::new(value)),
            Outcome::Calls { kept, resumes_at } => {
                Arc::make_mut(&mut self.kept).extend_from_slice(&kept);
                (call.kept, call.resumes_at) = (kept, Some(resumes_at));
                self.wait();
                self.enter(trace);
            }
        }
    }

    fn wait(&mut self) {
        if self.running.depth.is_one() {
            self.first = self.running.clone();
        }
        if &self.running.depth + 1 != *self.recursion.depth() {
            return self.waiting.clear();
        }
        if self.waiting.len() == DEEPEST_UNWOUND as usize {
            self.waiting.remove(0);
        }
        self.waiting.push(self.running.clone());
    }

    fn resume(&mut self, trace: &mut Trace<Event<R::Item>>) {
        let caller = if self.recursion.depth().is_one() {
            self.waiting.clear();
            self.first.clone()
        } else {
            self.waiting.pop().expect("calls that return one by one are kept")
        };
        self.previous = mem::replace(&mut self.running, caller);
        self.previous.hide(trace);
        self.running.show(trace);

        // After a folded run the calls in between have put their share in front already.
        let own_end = self.running.kept_below + self.running.kept.len();
        let got = self.prepend_kept(own_end);
        trace.given(RECEIVER, &*got).line(self.running.resumes_at.expect("a call that waited"));
        let value = self.prepend_kept(self.running.kept_below);
        trace.set("value", &*value);
    }

    fn prepend_kept(&mut self, from: usize) -> Arc<Value> {
        let value = self.value.as_mut().expect("a call has returned");
        if let Value::List(items) = &**value {
            let mut list = Arc::make_mut(&mut self.kept).split_off(from);
            list.extend_from_slice(items);
            *value = Arc::new(Value::List(list));
        }
        value.clone()
    }
}

engine!(CallStack<R: Listed>, Event<R::Item>);

impl<R: Listed> Algorithm for CallStack<R> {
    fn variables(&self) -> &'static [&'static str] {
        self.engine().variables()
    }

    fn listing(&self) -> Vec<Line> {
        self.engine().listing()
    }

    fn start(&mut self, trace: &mut Trace<Self::Event>) {
        self.engine().report_constants(trace);
        self.running.show(trace);
        self.run_head(trace);
    }

    fn round(&mut self, trace: &mut Trace<Self::Event>) {
        match self.recursion.next().expect("an event until the trace is finished") {
            Event::Step(step) => self.run(step, trace),
            Event::Call => {
                self.value = None;
                self.enter(trace);
                trace.event(Event::Call);
            }
            returned @ Event::Return { .. } => {
                self.resume(trace);
                trace.event(returned);
            }
        }
        if self.recursion.is_over() {
            trace.finish();
        }
    }
}
