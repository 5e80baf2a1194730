//! A step cuts one edge at its mediant, and keeps the half with the point.

use std::sync::Arc;

use super::picture::{Triangle, name};
use super::why;
use crate::engine::approximate::triangles::{
    Event, FARTHEST, KEEP_MARKED, MEDIANT, START, Triangles, distance,
};
use crate::engine::approximate::{Vector, plus};
use crate::lessons::parts::denominators::picture::View;
use crate::lessons::parts::denominators::{
    self, Problem, blanks, fractions, is_askable, precise, short,
};
use crate::lessons::parts::matrices::vector;
use crate::lessons::prelude::*;

pub fn start(problem: Problem) -> Walkthrough {
    let engine = Triangles::new(problem.search.clone());
    let view = View::around(&[(0.0, 0.0)]);
    Walkthrough::new(
        Cutting { problem: Arc::new(problem), triangles: Default::default(), view },
        engine,
    )
}

#[derive(Clone)]
struct Cutting {
    problem: Arc<Problem>,
    /// Before this step and after it.
    triangles: [Arc<Triangle>; 2],
    view: View,
}

impl Cutting {
    /// The weights are the steps from 1 down through the fractional parts to 0.
    fn weights_worked_out(&self) -> Scrap {
        let weights = &self.triangles[1].weights;
        let line = |corner: usize| {
            let [above, below] =
                [corner, corner + 1].map(|from| weights[from..].iter().sum::<f64>());
            let above = if corner == 0 { 1.text() } else { precise(above) };
            let line = formula!("{} − {} ≈ {}", above, precise(below), short(weights[corner]));
            Calculation::states(line, say!("triangles-scrap-weight", name = name(corner)))
        };
        Scrap::of((0..weights.len()).map(line))
    }

    fn distances(&self, marked: usize) -> Scrap {
        let corners = &self.triangles[0].corners;
        let own = &corners[marked];
        let line = |(index, other): (usize, &Vector)| {
            let farthest = distance(own, other);
            let fraction = |corner: &Vector, place: usize| {
                BigRational::new(corner[place].clone(), corner[0].clone())
            };
            let pairs = (1..own.len()).map(|place| [fraction(own, place), fraction(other, place)]);
            let mut ordered =
                pairs.map(|[one, other]| if one < other { [other, one] } else { [one, other] });
            let [above, below] =
                ordered.find(|[above, below]| above - below == farthest).expect("the widest gap");
            let purpose = say!("triangles-scrap-distance", own = name(marked), other = name(index));
            Calculation::equals(formula!("{} − {}", above, below), &farthest, purpose)
        };
        Scrap::of(corners.iter().enumerate().filter(|(index, _)| *index != marked).map(line))
    }

    fn cut(&self, [marked, far]: [usize; 2], replaced: usize) -> Step<'_> {
        let [before, after] = &self.triangles;
        let kept = after.marked;
        let mediant = &after.corners[replaced];
        let [one, other] = [marked, far].map(|corner| &before.corners[corner]);
        let [heavy, light] = [kept, replaced].map(|corner| before.weights[corner]);
        let mut narration = narrate!(
            "triangles-cut",
            marked = name(marked),
            far = name(far),
            fractions = fractions(mediant).toned(Tone::Good),
            kept = name(kept),
            replaced = name(replaced),
            light = short(light)
        );
        let reach = |corner: usize| distance(one, &before.corners[corner]);
        if (far + 1..before.corners.len()).any(|corner| reach(corner) == reach(far)) {
            narration.what = say!(
                "triangles-cut-tie",
                marked = name(marked),
                far = name(far),
                gap = reach(far),
                fractions = fractions(mediant).toned(Tone::Good)
            );
        }
        if after.weights[kept] == 0.0 {
            narration.why =
                say!("triangles-why-level", kept = name(kept), replaced = name(replaced));
        }
        narration.why = self.problem.remark_on(mediant).unwrap_or(narration.why);
        let sum = move || {
            let line = formula!("{} + {} = {}", vector(one), vector(other), vector(mediant));
            Scrap::of([Calculation::states(line, say!("triangles-scrap-mediant"))])
                .then(self.problem.squared_error_worked_out(mediant))
        };
        let weighing = move || {
            let line = formula!(
                "{} − {} ≈ {}",
                precise(heavy),
                precise(light),
                short(after.weights[kept])
            );
            let purpose =
                say!("triangles-scrap-subtract", kept = name(kept), replaced = name(replaced));
            Scrap::of([Calculation::states(line, purpose)])
        };
        let question = move || {
            let wording = ask!("triangles-ask", marked = name(marked), far = name(far));
            let question = Question::numbers(wording, blanks(mediant.len()), mediant);
            let others = (0..before.corners.len()).filter(|corner| ![marked, far].contains(corner));
            others.fold(question, |question, corner| {
                let wrong = plus(one, &1.into(), &before.corners[corner]);
                question.slip(wrong, say!("triangles-slip-nearer", name = name(corner)))
            })
        };
        Step::new(narration)
            .row(self.problem.row(mediant))
            .headline(fractions(mediant))
            .works_out(FARTHEST, move || self.distances(marked))
            .works_out(MEDIANT, sum)
            .works_out(KEEP_MARKED, weighing)
            .asks_if(is_askable(mediant), question)
    }
}

impl Explain for Cutting {
    type Engine = Triangles;

    fn opening(&self, _: &Triangles) -> Opening {
        self.problem.opening()
    }

    fn follow(&mut self, event: &Event, engine: &Triangles) -> Beat {
        let (corners, marked) = match event {
            Event::Corners { corners, .. } => (corners, 0),
            Event::Cut { edge: [one, other], replaced, corners } => {
                (corners, if replaced == one { *other } else { *one })
            }
            Event::End { .. } => {
                self.view.follow(&self.triangles[1].points(&self.problem));
                return Beat::Round;
            }
        };
        let triangle =
            Triangle { corners: corners.clone(), weights: engine.rough_weights(), marked };
        self.triangles = [self.triangles[1].clone(), Arc::new(triangle)];
        match event {
            Event::Corners { .. } => {
                self.view = View::around(&self.triangles[1].points(&self.problem))
            }
            _ => self.view.follow(&self.triangles[0].points(&self.problem)),
        }
        Beat::Round
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match event {
            Event::Corners { nearest, .. } => {
                let narration = match nearest.len() {
                    3 => narrate!("triangles-corners"),
                    _ => narrate!("triangles-corners-space"),
                };
                Step::new(narration)
                    .row(self.problem.row(nearest))
                    .works_out(START, || self.weights_worked_out())
            }
            Event::Cut { edge, replaced, .. } => self.cut(*edge, *replaced),
            Event::End { .. } => self.problem.end(),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        let before = matches!(now.event, Event::Cut { .. }).then_some(&*self.triangles[0]);
        self.triangles[1].picture(&self.problem, before, self.view)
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
