//! How an engine reports the lines of its listing, and how its rounds become an iterator.
//!
//! An engine runs one round, a pass of its innermost loop, as plain code. It tells the trace each
//! line as it runs it, and each event. A step is an event with the lines that led to it; lines
//! after the last event of a round belong to that event too.

use std::any::Any;
use std::fmt::{Debug, Display};
use std::mem;
use std::sync::Arc;

use serde::Serialize;

use super::json::Field;
use crate::math::Quantity;
use crate::math::{BigInt, BigRational, Euclidean, with_point};

/// What `engine!` gives an algorithm.
pub trait Traced {
    type Event: Clone + Serialize + Send + Sync;

    /// Where the trace waits between rounds.
    fn trace(&mut self) -> &mut Trace<Self::Event>;
}

/// `engine!(Sieve, Event)` makes an [`Algorithm`] with a field `trace` the iterator of its events.
macro_rules! engine {
    ($name:ident $(<$kind:ident: $bound:path>)?, $event:ty) => {
        impl $(<$kind: $bound>)? $crate::engine::trace::Traced for $name $(<$kind>)? {
            type Event = $event;

            fn trace(&mut self) -> &mut $crate::engine::trace::Trace<$event> {
                &mut self.trace
            }
        }

        impl $(<$kind: $bound>)? Iterator for $name $(<$kind>)? {
            type Item = $event;

            fn next(&mut self) -> Option<$event> {
                $crate::engine::trace::Algorithm::next_report(self).map(|report| report.event)
            }
        }
    };
}
pub(crate) use engine;

pub trait Algorithm: Traced + Clone + Send + 'static {
    /// The variables that stand beside the listing.
    fn variables(&self) -> &'static [&'static str];

    /// The lines that this input can run, in their order.
    fn listing(&self) -> Vec<Line>;

    /// Runs the lines before the loop.
    fn start(&mut self, _trace: &mut Trace<Self::Event>) {}

    /// Runs one pass of the loop. The last one calls [`Trace::finish`].
    fn round(&mut self, trace: &mut Trace<Self::Event>);

    /// Runs as many rounds as it takes to have another event.
    fn next_report(&mut self) -> Option<Report<Self::Event>> {
        let mut trace = mem::take(self.trace());
        while trace.reports.is_empty() && !trace.is_finished {
            if mem::replace(&mut trace.has_started, true) {
                self.round(&mut trace);
            } else {
                self.start(&mut trace);
            }
            if let Some(last) = trace.reports.last_mut() {
                last.entries.append(&mut trace.entries);
            }
            trace.reports.reverse();
        }
        let report = trace.reports.pop();
        *self.trace() = trace;
        report
    }
}

/// A line of a listing. Its name is the key of its message, and of its Python and C.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    pub name: &'static str,
    /// How many blocks it lies in.
    pub depth: usize,
}

impl Line {
    pub const fn new(depth: usize, name: &'static str) -> Self {
        Self { name, depth }
    }
}

impl PartialEq for Line {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

/// An event with the lines that belong to it.
#[derive(Clone, Debug)]
pub struct Report<E> {
    pub event: E,
    pub entries: Vec<Entry>,
    /// How many of the entries came before the event.
    pub before_event: usize,
}

#[derive(Clone, Debug)]
pub enum Entry {
    /// With its outcome, if the line is a test.
    Ran(Line, Option<bool>),
    /// The line before it assigned a variable, or has a value to name in its message.
    Set(&'static str, Value),
    /// A variable has a value, or none, by no line: an argument, or a caller's own after a return.
    Given(&'static str, Option<Value>),
}

#[derive(Clone, Debug)]
pub struct Trace<E> {
    /// Off unless a lesson turns it on, so that plain iterating copies no values.
    is_recording: bool,
    has_started: bool,
    is_finished: bool,
    entries: Vec<Entry>,
    /// Between rounds, the next one is last.
    reports: Vec<Report<E>>,
}

impl<E> Default for Trace<E> {
    fn default() -> Self {
        Self {
            is_recording: false,
            has_started: false,
            is_finished: false,
            entries: Vec::new(),
            reports: Vec::new(),
        }
    }
}

impl<E> Trace<E> {
    pub fn record(&mut self) {
        self.is_recording = true;
    }

    pub fn is_recording(&self) -> bool {
        self.is_recording
    }

    pub fn line(&mut self, line: Line) -> &mut Self {
        self.enter(|| Entry::Ran(line, None))
    }

    /// Gives the outcome back, so that it can stand in an `if` or a `while`.
    pub fn test(&mut self, line: Line, holds: bool) -> bool {
        self.enter(|| Entry::Ran(line, Some(holds)));
        holds
    }

    pub fn set(&mut self, name: &'static str, value: &impl ToValue) -> &mut Self {
        self.enter(|| Entry::Set(name, value.to_value()))
    }

    pub fn given(&mut self, name: &'static str, value: &impl ToValue) -> &mut Self {
        self.enter(|| Entry::Given(name, Some(value.to_value())))
    }

    pub fn forget(&mut self, name: &'static str) -> &mut Self {
        self.enter(|| Entry::Given(name, None))
    }

    pub fn event(&mut self, event: E) {
        let entries = mem::take(&mut self.entries);
        self.reports.push(Report { event, before_event: entries.len(), entries });
    }

    /// An event that another trace has recorded.
    pub fn repeat(&mut self, report: Report<E>) {
        self.reports.push(report);
    }

    /// No round follows this one.
    pub fn finish(&mut self) {
        self.is_finished = true;
    }

    fn enter(&mut self, entry: impl FnOnce() -> Entry) -> &mut Self {
        /// Room for a usual step, which spares millions of steps the growing.
        const USUAL_ENTRIES: usize = 12;
        if self.is_recording {
            if self.entries.is_empty() {
                self.entries.reserve(USUAL_ENTRIES);
            }
            self.entries.push(entry());
        }
        self
    }
}

/// What a variable holds.
#[derive(Clone, Debug)]
pub enum Value {
    Word(u64),
    Whole(BigInt),
    Fraction(BigRational),
    /// A number that was rounded to so many decimals. Its denominator is that power of ten.
    Rounded(BigRational, u32),
    Float(f64),
    List(Vec<Value>),
    /// A member of another ring, such as a polynomial.
    Element(Arc<dyn Element>),
}

pub trait Element: Any + Debug + Send + Sync {
    /// That of the JSON output.
    fn notation(&self) -> String;
}

impl<T: Any + Debug + Display + Send + Sync> Element for T {
    fn notation(&self) -> String {
        self.to_string()
    }
}

impl Value {
    /// The member of a ring that this is, if it is one of that ring.
    pub fn element<R: Element>(&self) -> Option<&R> {
        let Self::Element(element) = self else { return None };
        (&**element as &dyn Any).downcast_ref()
    }

    /// The number, if it is a single exact one.
    pub fn exact(&self) -> Option<BigRational> {
        match self {
            Self::Word(word) => Some(BigInt::from(*word).into()),
            Self::Whole(whole) => Some(whole.clone().into()),
            Self::Fraction(fraction) => Some(fraction.clone()),
            _ => self.element::<Quantity>().map(|quantity| quantity.value.clone()),
        }
    }
}

impl Field for Value {
    fn to_json(&self) -> serde_json::Value {
        match self {
            Self::Word(word) => word.to_json(),
            Self::Whole(whole) => whole.to_json(),
            Self::Fraction(fraction) => fraction.to_json(),
            Self::Rounded(value, places) => with_point(value.numer(), *places).into(),
            Self::Float(float) => float.to_json(),
            Self::List(values) => values.to_json(),
            Self::Element(element) => (**element).notation().into(),
        }
    }
}

pub trait ToValue {
    fn to_value(&self) -> Value;
}

/// `Euclidean` is public and cannot ask its implementors for more, hence the look at the type.
impl<R: Euclidean> ToValue for R {
    fn to_value(&self) -> Value {
        let any: &dyn Any = self;
        let whole = any.downcast_ref().cloned().map(Value::Whole);
        let fraction = || any.downcast_ref().cloned().map(Value::Fraction);
        whole.or_else(fraction).unwrap_or_else(|| Value::Element(Arc::new(self.clone())))
    }
}

/// For a value that is no member of a Euclidean ring, such as a polynomial over Z.
pub struct AsElement<'a, T>(pub &'a T);

impl<T: Element + Clone> ToValue for AsElement<'_, T> {
    fn to_value(&self) -> Value {
        Value::Element(Arc::new(self.0.clone()))
    }
}

impl ToValue for Value {
    fn to_value(&self) -> Value {
        self.clone()
    }
}

impl ToValue for u64 {
    fn to_value(&self) -> Value {
        Value::Word(*self)
    }
}

impl ToValue for usize {
    fn to_value(&self) -> Value {
        Value::Word(*self as u64)
    }
}

impl ToValue for f64 {
    fn to_value(&self) -> Value {
        Value::Float(*self)
    }
}

impl<T: ToValue> ToValue for Vec<T> {
    fn to_value(&self) -> Value {
        Value::List(self.iter().map(T::to_value).collect())
    }
}

impl<T: ToValue, const N: usize> ToValue for [T; N] {
    fn to_value(&self) -> Value {
        Value::List(self.iter().map(T::to_value).collect())
    }
}
