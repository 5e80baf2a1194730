//! An engine that has run to its end already, so that none of its steps can keep a key waiting.

use std::convert::Infallible;
use std::sync::Arc;

use super::trace::{Algorithm, Line, Report, Trace, Traced};

#[derive(Clone)]
pub struct Replay<E> {
    variables: &'static [&'static str],
    listing: Vec<Line>,
    reports: Arc<[Report<E>]>,
    told: usize,
    trace: Trace<E>,
}

impl<E> Replay<E> {
    pub fn of(engine: impl Algorithm<Event = E>) -> Self {
        let Ok(replay) = Self::checked(engine, |_, _| Ok::<(), Infallible>(()));
        replay
    }

    /// Stops at the first event that `check` turns down.
    pub fn checked<A: Algorithm<Event = E>, Fault>(
        mut engine: A,
        mut check: impl FnMut(&E, &A) -> Result<(), Fault>,
    ) -> Result<Self, Fault> {
        engine.trace().record();
        let variables = engine.variables();
        let listing = engine.listing();
        let mut reports = Vec::new();
        while let Some(report) = engine.next_report() {
            check(&report.event, &engine)?;
            reports.push(report);
        }
        Ok(Self { variables, listing, reports: reports.into(), told: 0, trace: Trace::default() })
    }

    pub fn events(&self) -> impl Iterator<Item = &E> {
        self.reports.iter().map(|report| &report.event)
    }
}

impl<E: Clone + serde::Serialize + Send + Sync + 'static> Traced for Replay<E> {
    type Event = E;

    fn trace(&mut self) -> &mut Trace<E> {
        &mut self.trace
    }
}

impl<E: Clone + serde::Serialize + Send + Sync + 'static> Algorithm for Replay<E> {
    fn variables(&self) -> &'static [&'static str] {
        self.variables
    }

    fn listing(&self) -> Vec<Line> {
        self.listing.clone()
    }

    fn round(&mut self, trace: &mut Trace<E>) {
        trace.repeat(self.reports[self.told].clone());
        self.told += 1;
        if self.told == self.reports.len() {
            trace.finish();
        }
    }
}
