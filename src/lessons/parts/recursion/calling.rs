//! The call stack of any recursive function, with the trace of its calls as the working.

use std::sync::Arc;

use num_traits::One;

use super::{EventOf, Function};
use crate::engine::recursion::{Effect, Event, Recursion, Recursive};
use crate::lessons::prelude::*;
use crate::scene::picture::{Call, CallState, Stack};

pub struct Calling<F: Function> {
    engine: Recursion<F::Engine>,
    now: Arc<F>,
    first: Frame<F>,
    /// The latest calls, each made by the one before. Those that have returned are still here.
    frames: Recent<Frame<F>>,
    trace: Recent<Line<F>>,
    stage: Stage,
    calls: BigInt,
}

struct Frame<F> {
    depth: BigInt,
    made: Arc<F>,
}

/// A call, and the moment at which it called again or got its value.
struct Line<F> {
    frame: Frame<F>,
    later: Arc<F>,
    returns: bool,
}

#[derive(Clone, PartialEq)]
enum Stage {
    Called,
    Working,
    BaseCase,
    Returned { times: BigInt },
}

impl<F> Clone for Frame<F> {
    fn clone(&self) -> Self {
        Self { depth: self.depth.clone(), made: self.made.clone() }
    }
}

impl<F: Function> Clone for Calling<F> {
    fn clone(&self) -> Self {
        Self {
            engine: self.engine.clone(),
            now: self.now.clone(),
            first: self.first.clone(),
            frames: self.frames.clone(),
            trace: self.trace.clone(),
            stage: self.stage.clone(),
            calls: self.calls.clone(),
        }
    }
}

impl<F: Function> Calling<F> {
    pub fn start(function: F, engine: F::Engine) -> Walkthrough {
        let now = Arc::new(function);
        let first = Frame { depth: BigInt::one(), made: now.clone() };
        let (engine, stage) = (Recursion::new(engine), Stage::Called);
        let (frames, trace, calls) = Default::default();
        let mut start = Self { engine, now, first, frames, trace, stage, calls };
        start.enter(&BigInt::one());
        Walkthrough::flat(start)
    }

    fn enter(&mut self, calls: &BigInt) {
        let frame = Frame { depth: self.engine.depth().clone(), made: self.now.clone() };
        if frame.depth.is_one() {
            self.first = frame.clone();
        }
        if frame.depth.is_one() || !calls.is_one() {
            self.frames = Recent::default();
        }
        self.frames.push(frame);
        self.calls += calls;
        self.stage = Stage::Called;
    }

    /// The call at this depth, if it is still kept.
    fn frame(&self, depth: &BigInt) -> Option<&Frame<F>> {
        let kept = self.frames.iter().rev().map(|(_, frame)| frame);
        kept.chain([&self.first]).find(|frame| frame.depth == *depth)
    }

    fn note(&mut self, depth: &BigInt, returns: bool) {
        if let Some(frame) = self.frame(depth).cloned() {
            self.trace.push(Line { frame, later: self.now.clone(), returns });
        }
    }

    fn is_returning(&self) -> bool {
        matches!(self.stage, Stage::BaseCase | Stage::Returned { .. })
    }

    fn value(&self, frame: &Frame<F>) -> Text {
        self.now.value(&frame.made).toned(Tone::Good)
    }

    fn drawn(&self, frame: &Frame<F>, above: Option<&Frame<F>>) -> Call {
        let depth = self.engine.depth();
        let giving = |value: Text| formula!("= {}", value);
        let (state, remark) = match above {
            _ if frame.depth > *depth => (CallState::Gone, giving(self.value(frame))),
            Some(above) if frame.depth < *depth => {
                (CallState::Waiting, giving(above.made.kept() + Text::symbols("?")))
            }
            _ if self.is_returning() => (CallState::Returning, giving(self.value(frame))),
            _ => (CallState::Running, self.now.local()),
        };

        Call { depth: frame.depth.text(), name: frame.made.call(), remark, state }
    }
}

impl<F: Function> Fold for Calling<F> {
    type Event = Event<EventOf<F>>;

    fn advance(&mut self) -> Option<Self::Event> {
        let depth_before = self.engine.depth().clone();
        let event = self.engine.next()?;
        match &event {
            Event::Call => {
                self.now = self.now.then(None, self.engine.engine()).into();
                self.enter(&BigInt::one());
            }
            Event::Step(step) => {
                self.now = self.now.then(Some(step), self.engine.engine()).into();
                match F::Engine::effect(step) {
                    Effect::Works => self.stage = Stage::Working,
                    Effect::Calls(calls) => {
                        self.note(&depth_before, false);
                        self.enter(&calls);
                    }
                    Effect::Returns => {
                        self.note(&depth_before, true);
                        self.stage = Stage::BaseCase;
                    }
                }
            }
            Event::Return { depth, times } => {
                self.note(depth, true);
                self.stage = Stage::Returned { times: times.clone() };
            }
        }
        Some(event)
    }
}

impl<F: Function> Describe for Calling<F> {
    fn task(&self) -> Text {
        self.now.task()
    }

    fn narration(&self) -> Narration {
        let depth = self.engine.depth();
        match (&self.stage, self.frame(depth)) {
            (Stage::Returned { times }, _) if !times.is_one() => {
                let conclusion = self.now.conclusion();
                let what = say!("recursion-unwound", times = times, conclusion = conclusion.what);
                Narration { what, ..conclusion }
            }
            _ if self.is_returning() && depth.is_one() => self.now.conclusion(),
            (Stage::Returned { .. }, Some(frame)) => {
                let above = self.frame(&(depth + 1)).unwrap_or(frame);
                let kept = above.made.kept();
                narrate!(
                    if kept.is_empty() { "recursion-passes" } else { "recursion-adds" },
                    call = frame.made.call(),
                    got = self.value(above),
                    value = self.value(frame)
                )
            }
            _ => self.now.narration(),
        }
    }

    fn picture(&self) -> Picture {
        let mut frames: Vec<_> = self.frames.iter().map(|(_, frame)| frame).collect();
        if frames.first().is_some_and(|lowest| lowest.depth > *self.engine.depth()) {
            frames = vec![&self.first];
        }
        let buried =
            frames.first().map(|lowest| &lowest.depth - 1_u8).filter(|count| count.bits() > 0);
        let calls = frames.iter().enumerate();
        Picture::Stack(Stack {
            caption: say!("recursion-stack"),
            buried: buried.map(|count| say!("recursion-buried", count = count)).unwrap_or_default(),
            calls: calls
                .map(|(at, frame)| self.drawn(frame, frames.get(at + 1).copied()))
                .collect(),
        })
    }

    fn code(&self) -> Code {
        let code = self.now.code();
        let Stage::Returned { .. } = self.stage else { return code };
        let above = self.frame(&(self.engine.depth() + 1));
        Code { active: above.map(|above| above.made.calling_line()), ..code }
    }

    fn columns(&self) -> Vec<Column> {
        vec![Column::left(""), Column::sign(), Column::left("")]
    }

    fn row_count(&self) -> usize {
        self.trace.count()
    }

    fn row(&self, index: usize) -> Option<Row> {
        let Line { frame, later, returns } = self.trace.get(index)?;
        let is_current = index + 1 == self.row_count() && !self.is_returning();
        let outcome = match returns {
            true => later.value(&frame.made).toned(Tone::Good),
            false => {
                later.kept()
                    + later.call().toned(if is_current { Tone::Focus } else { Tone::Plain })
            }
        };
        Some(Row::equation([frame.made.call(), outcome], ["="]))
    }

    fn answer(&self) -> Answer {
        self.now.answer()
    }

    fn beat(&self) -> Beat {
        match self.stage {
            Stage::Working => Beat::Step,
            Stage::Returned { .. } if !self.engine.depth().is_one() => Beat::Step,
            _ => Beat::Round,
        }
    }

    fn question(&self) -> Option<Question> {
        match self.stage {
            Stage::Returned { .. } => None,
            _ => self.now.question(),
        }
    }

    fn headline(&self) -> Option<Text> {
        let frame = self.frame(self.engine.depth())?;
        Some(if self.is_returning() { self.value(frame) } else { frame.made.call() })
    }

    fn cost(&self) -> Option<Cost> {
        Some(Cost { amount: self.calls.clone(), label: say!("recursion-cost", count = self.calls) })
    }

    fn shortfall(&self) -> Option<Refusal> {
        self.now.shortfall()
    }

    fn numbers(&self) -> Vec<BigInt> {
        self.now.numbers()
    }
}
