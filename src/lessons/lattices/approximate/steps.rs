//! A step lowers t until a rival draws level with a vector of the basis.

use std::sync::Arc;

use super::{picture, why};
use crate::engine::approximate::geodesic::{Event, Geodesic, LOWER, RIVALS, START, rivals};
use crate::engine::approximate::{Finding, Vector};
use crate::lessons::parts::denominators::picture::{LATEST_ROWS, latest};
use crate::lessons::parts::denominators::{
    self, Problem, VECTOR_TONES, blanks, fractions, is_askable, precise, short,
};
use crate::lessons::parts::matrices::{combination, indexed, vector};
use crate::lessons::prelude::*;

/// Of the rivals, so many are listed: those that come closest.
const LISTED_RIVALS: usize = 4;

pub fn start(problem: Problem) -> Walkthrough {
    let engine = Geodesic::new(problem.search.clone());
    let lesson = Rolling {
        problem: Arc::new(problem),
        bases: Default::default(),
        found: 0,
        edges: [0; 2],
        t: None,
    };
    Walkthrough::new(lesson, engine)
}

#[derive(Clone)]
struct Rolling {
    problem: Arc<Problem>,
    /// Before this step and after it.
    bases: [Arc<[Vector]>; 2],
    /// How many denominators there are so far.
    found: usize,
    /// Which edge of the hull the step before showed, and which this one shows.
    edges: [usize; 2],
    t: Option<f64>,
}

fn name(place: usize) -> Text {
    indexed("b", place).toned(VECTOR_TONES[place])
}

/// `b₃ − b₁`.
fn spelled(recipe: &[i8]) -> Text {
    combination(recipe.iter().enumerate().rev().map(|(place, times)| (times, name(place))))
}

impl Rolling {
    fn rivals_listed(&self) -> Scrap {
        let search = &self.problem.search;
        let mut rivals: Vec<_> =
            rivals(&self.bases[0]).into_iter().map(|it| (it.t(search), it)).collect();
        rivals.sort_by(|(one, _), (other, _)| other.total_cmp(one));
        let gaining = rivals.iter().filter(|(t, _)| *t > 0.0).take(LISTED_RIVALS);
        Scrap::of(gaining.map(|(t, rival)| {
            let line = formula!(
                "{}: {}, t ≈ {}",
                spelled(&rival.recipe),
                vector(&rival.vector),
                short(*t)
            );
            Calculation::states(line, say!("approximate-scrap-rival", name = name(rival.place)))
        }))
    }

    fn level_worked_out(&self, place: usize, t: f64) -> Scrap {
        let [old, new] = self.bases.each_ref().map(|basis| &basis[place]);
        let [before, after] = [old, new].map(|vector| self.problem.squared_error(vector));
        let growth = new[0].pow(2) - old[0].pow(2);
        let gain = short(t * ratio(&growth, &1.into()));
        let squares = formula!("{}² − {}²", new[0], old[0]);
        let errors = [old, new].map(|vector| self.problem.squared_error_worked_out(vector));
        errors.into_iter().fold(Scrap::default(), Scrap::then).then(Scrap::of([
            Calculation::states(
                formula!("{} − {} ≈ {}", precise(before), precise(after), gain),
                say!("approximate-scrap-gain"),
            ),
            Calculation::equals(squares, &growth, say!("approximate-scrap-growth")),
            Calculation::states(
                formula!("{} ÷ {} ≈ {}", gain, growth, short(t)),
                say!("approximate-scrap-level"),
            ),
        ]))
    }

    fn overtake<'a>(&'a self, t: f64, place: usize, recipe: &[i8]) -> Step<'a> {
        let [old, new] = self.bases.each_ref().map(|basis| &basis[place]);
        let shown_t = short(t).toned(picture::LINE);
        let rival = spelled(recipe);
        let own = name(place);
        let [before, after] = [old, new].map(|vector| self.problem.error(vector));
        let is_swap = recipe[place] == 0;
        let step = if place == 0 {
            let q = new[0].toned(Tone::Good);
            let mut narration =
                narrate!("approximate-record", t = shown_t, q, fractions = fractions(new), after);
            narration.why = self.problem.remark_on(new).unwrap_or(narration.why);
            Step::new(narration)
                .row(self.problem.row(new))
                .headline(fractions(new))
                .asks_if(is_askable(new), || self.problem.numerators_question(new))
        } else if is_swap {
            Step::new(narrate!("approximate-swap", t = shown_t, rival, own, before, after))
                .row(Row::Note(formula!("{} ↔ {}", own, rival).toned(Tone::Faint)))
        } else {
            let line = formula!("{} ← {}: {}", own, rival, vector(new));
            let narration = narrate!(
                "approximate-sum",
                t = shown_t,
                rival,
                own,
                vector = vector(new),
                before,
                after
            );

            Step::new(narration).row(Row::Note(line.toned(Tone::Faint))).asks_if(
                is_askable(new),
                move || {
                    let wording = ask!("approximate-ask-sum", rival, own);
                    Question::numbers(wording, formula!("{} = {}", rival, blanks(new.len())), new)
                },
            )
        };
        step.works_out(RIVALS, || self.rivals_listed())
            .works_out(LOWER, move || self.level_worked_out(place, t))
    }
}

impl Explain for Rolling {
    type Engine = Geodesic;

    fn opening(&self, _: &Geodesic) -> Opening {
        self.problem.opening()
    }

    fn follow(&mut self, event: &Event, _: &Geodesic) -> Beat {
        self.edges = [self.edges[1], self.found];
        self.found += usize::from(event.found().is_some());
        if let Event::Basis { basis } | Event::Overtake { basis, .. } = event {
            self.bases = [self.bases[1].clone(), basis[..].into()];
        }
        let Event::Overtake { t, place, .. } = event else { return Beat::Round };
        self.t = Some(*t);
        if *place == 0 { Beat::Round } else { Beat::Minor }
    }

    fn is_passing(&self, event: &Event) -> bool {
        matches!(event, Event::Overtake { place: 1.., .. })
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match event {
            Event::Basis { basis } => {
                let nearest = basis.last().expect("a vector");
                Step::new(narrate!("approximate-basis", vector = vector(nearest)))
                    .works_out(START, || self.problem.squared_error_worked_out(nearest))
            }
            Event::Overtake { t, place, recipe, .. } => self.overtake(*t, *place, recipe),
            Event::End { .. } => self.problem.end(),
        }
    }

    fn picture(&self, _: &Moment<Self>) -> Picture {
        let hull = picture::hull(&self.problem, self.found, self.edges, self.t);
        let last = self.problem.found[..self.found].last();
        Picture::Figure(hull).above(latest(&self.problem, last), LATEST_ROWS)
    }

    fn answer(&self, _: &Moment<Self>) -> Answer {
        self.problem.answer()
    }

    fn reason(&self) -> Option<Reason> {
        self.problem.suits_reason().then(|| why::reason(&self.problem))
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        denominators::variable(name, value)
    }
}
