//! A call looks for its least prime, keeps it, and leaves the quotient to the next call.

use std::sync::Arc;

use crate::engine::factor::{Event, TrialDivision};
use crate::engine::recursion::call_stack::Frame;
use crate::engine::recursion::listings::DIVIDES;
use crate::lessons::parts::factors::PRIME;
use crate::lessons::parts::lists::abridged;
use crate::lessons::parts::recursion::{self, Function, Proof};
use crate::lessons::parts::trials::{self, Trial};
use crate::lessons::prelude::*;

pub fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let (trial, engine) = trials::prepare(request)?;
    Ok(recursion::start(Factors { trial: Arc::new(trial) }, engine))
}

#[derive(Clone)]
struct Factors {
    trial: Arc<Trial>,
}

impl Function for Factors {
    type Loop = TrialDivision;

    fn call(&self, frame: &Frame) -> Written {
        let arguments = Text::list(["n", "d"].map(|name| Written::of(frame.argument(name))));
        Written::exact(say!("recursive-factor-call", arguments))
    }

    fn local(&self, frame: &Frame) -> Text {
        frame.local("d").map(|d| Written::of(d).after(formula!("d"))).unwrap_or_default()
    }

    fn variable(&self, _: &str, value: &Value) -> Written {
        let Value::List(factors) = value else { return Written::of(value) };
        let listed = Text::list(abridged(factors.iter().map(Written::of)));
        Written::exact(formula!("[{}]", listed)).in_tone(PRIME)
    }

    fn opening(&self, call: Text, picture: Picture, columns: Vec<Column>) -> Opening {
        let factored = &self.trial.factored;
        let mut narration = self.trial.narration();
        if !self.trial.was_stopped() {
            narration.why = say!("recursive-factor-idea", call);
        }
        Opening {
            numbers: vec![factored.number.clone()],
            shortfall: factored.shortfall(),
            ..Opening::new(factored.number.text(), narration, picture, columns)
        }
    }

    fn follow(&mut self, event: Option<&Event>, engine: &TrialDivision) {
        if let Some(event) = event {
            self.trial = Arc::new(self.trial.then(event.clone(), engine));
        }
    }

    fn step<'a>(&'a self, event: &'a Event, call: Text) -> Step<'a> {
        let mut narration = self.trial.narration();
        if let Some(factor) = self.trial.factor() {
            narration.why = say!("recursive-factor-waits", factor, call);
        } else if let Event::Prime { proven: true, .. } = event {
            narration.why = say!("recursive-factor-base");
        }
        self.trial.deepen(Step::new(narration), DIVIDES)
    }

    fn conclusion(&self) -> Narration {
        self.trial.factored.conclusion()
    }

    fn answer(&self) -> Answer {
        self.trial.factored.answer()
    }

    fn proof(&self, calls: &[&Frame]) -> Proof {
        let caller = calls[calls.len() - 2];
        let prime = self.trial.rest.toned(PRIME);
        let n = Written::of(caller.argument("n"));
        let d = Written::of(&caller.kept[0]).in_tone(PRIME);
        Proof {
            base: narrate!("recursive-factor-reason-base", prime),
            step: narrate!("recursive-factor-reason-step", n, d, prime),
            end: narrate!("recursive-factor-reason-end"),
            sizes: calls
                .iter()
                .map(|frame| Written::of(frame.argument("n")).after(formula!("n")))
                .collect(),
        }
    }
}
