//! The search for a relation, one iteration a step.

use std::sync::Arc;

use num_traits::Zero;

use super::chart::{self, BOUND, History, RESIDUAL};
use super::picture::{self, figure, is_same_up_to_sign};
use super::problem::{self, Problem};
use super::{questions, scraps, why};
use crate::engine::relation::{CHECK, Event, Evidence, Relation, Residual, Search, lattice, pslq};
use crate::lessons::parts::matrices::{entry, vector};
use crate::lessons::parts::shadows::{self, Basis};
use crate::lessons::prelude::*;

pub fn start(problem: Problem, engine: Relation) -> Walkthrough {
    let now = Arc::new(Snapshot::of(&engine));
    let lesson = SearchLesson {
        problem: problem.into(),
        first: engine.clone().into(),
        history: History::starting(&engine).into(),
        before: now.clone(),
        now,
        steps: 0,
        refused_at: None,
    };
    Walkthrough::new(lesson, engine)
}

#[derive(Clone)]
struct SearchLesson {
    problem: Arc<Problem>,
    /// As it stood at step 0.
    first: Arc<Relation>,
    history: Arc<History>,
    /// Around the latest iteration.
    before: Arc<Snapshot>,
    now: Arc<Snapshot>,
    steps: u64,
    /// The step that turned a candidate down. A find right after it shares its check.
    refused_at: Option<u64>,
}

struct Snapshot {
    candidates: Basis,
    /// For PSLQ: that of H, without the noise at its end.
    diagonal: Vec<BigRational>,
    /// For LLL: the numbers as whole ones.
    magnified: Vec<BigInt>,
}

impl Snapshot {
    fn of(engine: &Relation) -> Self {
        match engine.search() {
            Search::Pslq(pslq) => Self {
                candidates: shadows::basis(&pslq.candidates),
                diagonal: (0..pslq.candidates.len() - 1).map(|j| pslq.entry(j, j)).collect(),
                magnified: Vec::new(),
            },
            Search::Lll(lattice) => Self {
                candidates: shadows::basis(&lattice.candidates),
                diagonal: Vec::new(),
                magnified: lattice.magnified.clone(),
            },
        }
    }
}

/// The coefficients that an event is about, and their tone.
fn marked(event: &Event) -> Option<(&[BigInt], Tone)> {
    match event {
        Event::Iterate { candidate, .. } => Some((candidate, Tone::Focus)),
        Event::Refute { coefficients, .. } | Event::Doubt { coefficients } => {
            Some((coefficients, Tone::Bad))
        }
        Event::Found { coefficients, .. } => Some((coefficients, Tone::Good)),
        Event::NotFound { larger, .. } => Some((larger.as_deref()?, Tone::Focus)),
    }
}

fn size(residual: Residual) -> Text {
    chart::size(residual).toned(RESIDUAL)
}

impl SearchLesson {
    /// An iteration's best candidate with the sign that it has in the picture.
    fn as_listed<'a>(&'a self, candidate: &'a [BigInt]) -> &'a [BigInt] {
        let listed = self.now.candidates.iter().find(|row| is_same_up_to_sign(row, candidate));
        listed.expect("the best is one of the candidates")
    }

    fn is_news(&self, candidate: &[BigInt]) -> bool {
        !self.before.candidates.iter().any(|row| is_same_up_to_sign(row, candidate))
    }

    fn exchange(&self, row: usize, why: Text) -> Step<'_> {
        let diagonal = &self.before.diagonal;
        let weight = formula!(
            "{} ≈ {}",
            scraps::weighing(diagonal, row),
            figure(&scraps::weight(diagonal, row))
        );
        let what = say!("relation-exchange", upper = row + 1, lower = row + 2, weight);
        let mut step = Step::new(Narration { what, why })
            .works_out(pslq::CHOOSE, || scraps::weights(diagonal))
            .works_out(pslq::BOUND, || scraps::bound(&self.now.diagonal));
        if self.steps == 1 {
            step = step.works_out(pslq::SET_UP, || scraps::first_triangle(&self.problem));
        }
        match questions::row(diagonal, row) {
            Some(question) => step.asks(|| question),
            None => step,
        }
    }

    fn magnify(&self, swaps: u64, why: Text, candidate: &[BigInt]) -> Step<'_> {
        let Snapshot { magnified, .. } = &*self.now;
        let step = Step::new(Narration { what: say!("relation-magnify", swaps), why })
            .works_out(lattice::MAGNIFY, || {
                scraps::magnified_sums(&self.before.candidates, magnified)
            })
            .works_out(lattice::REDUCE, || scraps::reduction(&self.before.candidates, magnified));
        match self
            .is_news(candidate)
            .then(|| questions::completion(&self.problem, candidate))
            .flatten()
        {
            Some(question) => step.asks(|| question),
            None => step,
        }
    }

    fn found<'a>(
        &'a self,
        coefficients: &'a [BigInt],
        evidence: Evidence,
        digits: u32,
    ) -> Step<'a> {
        let sum = Written { text: 0.text(), is_exact: evidence == Evidence::Exact };
        let equation = sum.after(self.problem.sum(coefficients)).toned(Tone::Good);
        let narration = match evidence {
            Evidence::Exact => narrate!("relation-found-exact", equation),
            Evidence::MoreDigits => narrate!("relation-found-digits", equation, digits),
            Evidence::TypedDigits => narrate!("relation-found-typed", equation, digits),
        };
        let step = Step::new(narration)
            .row(Row::Note(
                say!("relation-row-found", candidate = vector(coefficients)).toned(Tone::Good),
            ))
            .asks(move || questions::evidence(evidence, digits));
        if self.refused_at == Some(self.steps - 1) {
            step
        } else {
            step.works_out(CHECK, || scraps::check(&self.problem, coefficients))
        }
    }

    fn not_found<'a>(
        &self,
        bound: &'a BigInt,
        excluded: &BigInt,
        out_of_digits: bool,
        larger: Option<&[BigInt]>,
    ) -> Step<'a> {
        let limit = &self.problem.max_coefficient;
        let outcome = match excluded.is_zero() {
            true => say!("relation-nothing-excluded"),
            false => say!("relation-excluded", excluded),
        };
        let narration = if let Some(larger) = larger {
            narrate!(
                "relation-larger",
                candidate = vector(larger).toned(Tone::Focus),
                limit,
                outcome
            )
        } else if !out_of_digits {
            narrate!(
                "relation-none",
                excluded,
                count = self.problem.values.len(),
                bound = bound.toned(BOUND)
            )
        } else if self.problem.is_blunted {
            narrate!("relation-short-decimals", outcome)
        } else {
            narrate!("relation-out-of-digits", outcome, limit)
        };
        Step::new(narration)
            .row(Row::Note(say!("relation-row-none", excluded)))
            .asks_if(larger.is_none() && !out_of_digits, || questions::none(bound))
    }

    fn drawn(&self, engine: &Relation, event: &Event) -> Picture {
        let left = match (engine.search(), event) {
            (Search::Pslq(pslq), Event::Iterate { row, .. }) => picture::triangle(pslq, *row),
            _ => self.history.picture(self.problem.goal()).captioned(Text::default(), 1),
        };
        Picture::Beside(vec![left, picture::candidates(engine, marked(event))])
    }
}

impl Explain for SearchLesson {
    type Engine = Relation;

    fn opening(&self, engine: &Relation) -> Opening {
        const LISTED: usize = 3;
        let count = self.problem.values.len();
        let more = (count > LISTED).then(|| Text::symbols("…"));
        let task =
            Text::list((0..count.min(LISTED)).map(|index| self.problem.name(index)).chain(more));
        let (idea, beside) = match engine.search() {
            Search::Pslq(pslq) => (
                say!("relation-idea-pslq", gamma = figure(&scraps::gamma())),
                picture::triangle(pslq, None),
            ),
            Search::Lll(_) => (say!("relation-idea-lll"), picture::candidates(engine, None)),
        };
        let why = if self.problem.is_blunted {
            say!("relation-idea-decimals", digits = engine.digits())
        } else {
            idea
        };
        let narration =
            Narration { what: say!("relation-intro", limit = self.problem.max_coefficient), why };
        let columns = vec![
            Column::right(""),
            Column::right(say!("relation-residual")),
            Column::right(say!("relation-bound")),
            Column::left(say!("relation-candidate")).aside(),
        ];
        Opening::new(
            task,
            narration,
            Picture::Beside(vec![picture::legend(&self.problem), beside]),
            columns,
        )
    }

    fn follow(&mut self, event: &Event, engine: &Relation) -> Beat {
        self.steps += 1;
        match event {
            Event::Iterate { candidate, .. } => {
                self.before = std::mem::replace(&mut self.now, Snapshot::of(engine).into());
                Arc::make_mut(&mut self.history).follow(event);
                if self.is_news(candidate) { Beat::Round } else { Beat::Step }
            }
            Event::Refute { .. } | Event::Doubt { .. } => {
                self.refused_at = Some(self.steps);
                Beat::Halt
            }
            Event::Found { .. } | Event::NotFound { .. } => Beat::Round,
        }
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        let candidate =
            marked(event).map_or(Text::default(), |(row, tone)| vector(row).toned(tone));
        let step = match event {
            Event::Iterate { iteration, row, swaps, candidate: best, residual, bound } => {
                let best = self.as_listed(best);
                let candidate = vector(best).toned(Tone::Focus);
                let why = if residual.log10().is_none() {
                    say!("relation-best-zero", candidate)
                } else if *bound > 1.into() {
                    say!(
                        "relation-best-bound",
                        candidate,
                        residual = size(*residual),
                        bound = bound.toned(BOUND)
                    )
                } else {
                    say!("relation-best", candidate, residual = size(*residual))
                };
                let step = match row {
                    Some(row) => self.exchange(*row, why),
                    None => self.magnify(*swaps, why, best),
                };
                step.row(Row::Cells(vec![
                    iteration.toned(Tone::Faint),
                    size(*residual),
                    entry(bound).toned(BOUND),
                    vector(best),
                ]))
            }
            Event::Refute { coefficients, residual, digits } => Step::new(narrate!(
                "relation-refute",
                candidate,
                residual = size(*residual),
                digits
            ))
            .row(Row::Note(
                say!("relation-row-refuted", candidate = vector(coefficients)).toned(Tone::Bad),
            )),
            Event::Doubt { coefficients } => {
                Step::new(narrate!("relation-doubt", candidate)).row(Row::Note(
                    say!("relation-row-doubtful", candidate = vector(coefficients))
                        .toned(Tone::Bad),
                ))
            }
            Event::Found { coefficients, evidence, digits, .. } => {
                self.found(coefficients, *evidence, *digits)
            }
            Event::NotFound { bound, excluded, out_of_digits, larger } => {
                return self.not_found(bound, excluded, *out_of_digits, larger.as_deref());
            }
        };
        step.headline(candidate)
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        self.drawn(now.engine, now.event)
    }

    fn answer(&self, now: &Moment<Self>) -> Answer {
        problem::answer(now.event)
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(&self.problem, (*self.first).clone())
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        match value {
            Value::Fraction(entry) => Written::rounded(figure(entry)),
            Value::List(values) => Written::rounded(formula!(
                "({})",
                Text::list(values.iter().map(|it| self.variable(name, it)))
            )),
            _ => Written::of(value).in_tone(if name == "bound" { BOUND } else { Tone::Plain }),
        }
    }
}
