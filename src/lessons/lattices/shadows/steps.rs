//! A step reduces one shadow by the earlier ones, or moves it forward.

use std::sync::Arc;

use num_traits::Zero;

use super::picture::{self, extent, grid_point, name, shadow};
use super::why;
use crate::engine::approximate::shadows::{Event, NOTE, REDUCE, START, SWAP, Shadows};
use crate::engine::approximate::{Vector, plus};
use crate::lessons::parts::denominators::picture::View;
use crate::lessons::parts::denominators::{
    self, Problem, blanks, fractions, is_askable, precise, short,
};
use crate::lessons::parts::matrices::{combination, vector};
use crate::lessons::prelude::*;

pub fn start(problem: Problem) -> Walkthrough {
    let engine = Shadows::new(problem.search.clone());
    let view = View::around(&[(-1.0, -1.0), (1.0, 1.0)]);
    Walkthrough::new(
        Reducing { problem: Arc::new(problem), bases: Default::default(), view },
        engine,
    )
}

#[derive(Clone)]
struct Reducing {
    problem: Arc<Problem>,
    /// Before this step and after it.
    bases: [Arc<[Vector]>; 2],
    view: View,
}

/// `a·c + b·d`, of two shadows.
fn dot(one: &[f64], other: &[f64]) -> Text {
    Text::join(
        one.iter().zip(other).map(|(a, b)| formula!("{}·{}", precise(*a), precise(*b))),
        " + ",
    )
}

impl Reducing {
    /// `b₃ − 2·b₂ + b₁`.
    fn difference(place: usize, multiples: &[BigInt]) -> Text {
        let times: Vec<BigInt> = multiples.iter().map(|it| -it).chain([1.into()]).collect();
        combination((0..=place).rev().map(|place| (&times[place], name(place))))
    }

    /// How often one shadow fits into another: along b₁ by dot products, and across it by areas.
    fn quotient_worked_out(&self, own: &Vector, earlier: usize, quotient: f64) -> Scrap {
        let misses = |vector| self.problem.search.rough_misses(vector);
        let [own, first, divisor] = [own, &self.bases[0][0], &self.bases[0][earlier]].map(misses);
        let measured = |other: &[f64], purpose| {
            let (sum, value) = match (earlier, &first[..], other) {
                (0, ..) => (dot(&first, other), first.iter().zip(other).map(|(a, b)| a * b).sum()),
                (_, &[a, b], &[c, d]) => (
                    formula!("{}·{} − {}·{}", precise(a), precise(d), precise(b), precise(c)),
                    a * d - b * c,
                ),
                _ => return None,
            };
            Some((Calculation::states(formula!("{} ≈ {}", sum, short(value)), purpose), value))
        };
        let purposes = match earlier {
            0 => [say!("shadows-scrap-along"), say!("shadows-scrap-length")],
            _ => [say!("shadows-scrap-area"), say!("shadows-scrap-cell")],
        };
        let [above, below] = purposes;
        let purpose = say!("shadows-scrap-fits", name = name(earlier));
        match measured(&own, above).zip(measured(&divisor, below)) {
            Some(((above, a), (below, b))) => {
                let line = formula!("{} ÷ {} ≈ {}", precise(a), precise(b), short(quotient));
                Scrap::of([above, below, Calculation::states(line, purpose)])
            }
            None => Scrap::of([Calculation::states(
                formula!("{}: ≈{}", name(earlier), short(quotient)),
                purpose,
            )]),
        }
    }

    fn reduce<'a>(
        &'a self,
        place: usize,
        quotients: &'a [f64],
        multiples: &'a [BigInt],
        is_noted: bool,
    ) -> Step<'a> {
        let [before, after] = &self.bases;
        let remainder = &after[place];
        let own = name(place);
        let difference = Self::difference(place, multiples);
        let is_changed = multiples.iter().any(|multiple| !multiple.is_zero());
        let left = plus(&before[place], &(-1).into(), &grid_point(before, multiples));
        let what = if !is_changed {
            say!("shadows-reduce-nothing", own)
        } else if left == *remainder {
            say!("shadows-reduce", own, difference, vector = vector(remainder))
        } else {
            say!("shadows-reduce-negated", own, difference, vector = vector(remainder))
        };
        let error = self.problem.error(remainder);
        let why = match is_noted {
            true => self.problem.remark_on(remainder).unwrap_or_else(|| {
                say!("shadows-why-noted", fractions = fractions(remainder).toned(Tone::Good), error)
            }),
            false => say!("shadows-why-tidy"),
        };
        let worked_out = move || {
            let mut rest = before[place].clone();
            let mut scrap = Scrap::default();
            for earlier in (0..place).rev() {
                scrap = scrap.then(self.quotient_worked_out(&rest, earlier, quotients[earlier]));
                let left = formula!(
                    "{} − {}·{}",
                    vector(&rest),
                    multiples[earlier],
                    vector(&before[earlier])
                );
                rest = plus(&rest, &-&multiples[earlier], &before[earlier]);
                let line = formula!("{} = {}", left, vector(&rest));
                scrap = scrap
                    .then(Scrap::of([Calculation::states(line, say!("shadows-scrap-subtract"))]));
            }
            scrap
        };
        let row = match is_noted {
            true => self.problem.row(remainder),
            false => Row::Note(formula!("{} ← {}", own, vector(remainder)).toned(Tone::Faint)),
        };
        let opposite: Vector = remainder.iter().map(|entry| -entry).collect();
        let question = move || {
            let wording = ask!("shadows-ask", own, difference);
            let halfway = plus(&before[place], &-&multiples[place - 1], &before[place - 1]);
            Question::numbers(wording, blanks(remainder.len()), remainder)
                .accepting_whole(move |given| given == opposite)
                .slip(halfway.clone(), say!("shadows-slip-halfway"))
                .slip(halfway.iter().map(|entry| -entry), say!("shadows-slip-halfway"))
        };
        Step::new(Narration { what, why })
            .row(row)
            .works_out(REDUCE, worked_out)
            .works_out(NOTE, || self.problem.misses_worked_out(remainder))
            .asks_if(is_changed && is_askable(remainder), question)
    }

    fn swap(&self, place: usize) -> Step<'_> {
        let [own, earlier] = [place, place - 1].map(name);
        let narration = match place {
            1 => narrate!("shadows-swap-first", own, earlier),
            2 => narrate!("shadows-swap-second", own, earlier),
            _ => narrate!("shadows-swap", own, earlier),
        };
        let lengths = move || {
            let compared = self.bases[0].iter().take(if place == 1 { 2 } else { 0 });
            compared
                .map(|it| self.problem.squared_error_worked_out(it))
                .fold(Scrap::default(), Scrap::then)
        };
        Step::new(narration)
            .row(Row::Note(formula!("{} ↔ {}", earlier, own).toned(Tone::Faint)))
            .works_out(SWAP, lengths)
    }
}

impl Explain for Reducing {
    type Engine = Shadows;

    fn opening(&self, _: &Shadows) -> Opening {
        self.problem.opening()
    }

    fn follow(&mut self, event: &Event, _: &Shadows) -> Beat {
        let mut basis = self.bases[1].to_vec();
        match event {
            Event::Basis { basis: first } => basis.clone_from(first),
            Event::Reduce { place, remainder, .. } => basis[*place].clone_from(remainder),
            Event::Swap { place } => basis.swap(place - 1, *place),
            Event::End { .. } => {}
        }
        self.bases = [self.bases[1].clone(), basis.into()];
        self.view.follow(&extent(&self.problem, self.bases.iter().flat_map(|basis| basis.iter())));
        if self.is_passing(event) { Beat::Step } else { Beat::Round }
    }

    fn is_passing(&self, event: &Event) -> bool {
        matches!(event, Event::Reduce { is_noted: false, .. } | Event::Swap { .. })
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match event {
            Event::Basis { basis } => {
                let nearest = basis.last().expect("a vector");
                let narration = match basis.len() {
                    3 => narrate!(
                        "shadows-basis",
                        vector = vector(nearest),
                        fractions = fractions(nearest)
                    ),
                    _ => narrate!("shadows-basis-space"),
                };
                Step::new(narration).works_out(START, || self.problem.misses_worked_out(nearest))
            }
            Event::Reduce { place, quotients, multiples, is_noted, .. } => {
                self.reduce(*place, quotients, multiples, *is_noted)
            }
            Event::Swap { place } => self.swap(*place),
            Event::End { .. } => self.problem.end(),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        let [before, after] = &self.bases;
        let reduced = match now.event {
            Event::Reduce { place, multiples, .. } => {
                let taken = grid_point(before, multiples);
                Some((
                    *place,
                    [&before[*place], &taken].map(|vector| shadow(&self.problem, vector)),
                ))
            }
            _ => None,
        };
        picture::with_legend(
            picture::figure(&self.problem, after, reduced, self.view),
            &self.problem,
            after,
        )
    }

    fn answer(&self, _: &Moment<Self>) -> Answer {
        self.problem.answer()
    }

    fn reason(&self) -> Option<Reason> {
        self.problem.suits_reason().then(|| why::reason(&self.problem))?
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        denominators::variable(name, value)
    }
}
