//! Each step takes a multiple of one vector from another, or decides on a swap.

use std::sync::Arc;

use super::plane::{Detail, Plane};
use super::{picture, why};
use crate::engine::lll::reduction::dot;
use crate::engine::lll::{EARLIER, Event, Lll, Neighbours, neighbours};
use crate::lessons::parts::lists::abridged;
use crate::lessons::parts::matrices::{indexed, row_operation, vector};
use crate::lessons::parts::shadows::{
    self, Basis, Shadows, about, height, readable, star, with_decimals,
};
use crate::lessons::prelude::*;

/// A wider basis is named by its size alone.
const WIDEST_IN_TASK: usize = 20;

pub fn start(engine: Lll, delta: BigRational) -> Walkthrough {
    let given = Arc::new(shadows::basis(engine.basis()));
    let lesson = ReductionLesson {
        delta: delta.into(),
        volume: engine.squared_volume().into(),
        plane: Plane::of(engine.basis()).map(Arc::new),
        tones: (0..given.len()).map(Tone::Series).collect(),
        bases: [given.clone(), given.clone(), given.clone()],
        given,
        has_reduced: [false; 2],
    };
    Walkthrough::new(lesson, engine)
}

#[derive(Clone)]
struct ReductionLesson {
    delta: Arc<BigRational>,
    volume: Arc<BigInt>,
    given: Arc<Basis>,
    plane: Option<Arc<Plane>>,
    /// A vector keeps its colour when it changes places.
    tones: Vec<Tone>,
    /// After the last three steps, this one included.
    bases: [Arc<Basis>; 3],
    /// Whether the step before, and this one, took a vector from its neighbour.
    has_reduced: [bool; 2],
}

fn squared_lengths(basis: &Basis) -> Text {
    Text::list(abridged(basis.iter().map(|vector| dot(vector, vector))))
}

impl ReductionLesson {
    fn lines(&self) -> Neighbours {
        neighbours(self.given.len())
    }

    fn is_pair(&self) -> bool {
        self.given.len() == 2
    }

    fn name(&self, row: usize) -> Text {
        indexed("b", row).toned(self.tones[row])
    }

    /// Up to `row`, as they were before this step.
    fn shadows(&self, row: usize) -> Option<Shadows> {
        Shadows::of(&self.bases[1][..=row])
    }

    fn coefficient_worked_out(&self, row: usize, by: usize) -> Scrap {
        self.shadows(row).map_or(Scrap::default(), |it| it.coefficient_worked_out(row, by))
    }

    /// `μ = (6·5 + 5·3) ÷ (5² + 3²)`, or as much of that as a row has room for.
    fn coefficient_row(&self, row: usize, by: usize, mu: &BigRational) -> Row {
        let quotient = self.shadows(row).and_then(|shadows| match self.plane {
            Some(_) => Some(shadows.quotient_in_full(row, by)),
            None => shadows.quotient(row, by),
        });
        let left = quotient.map_or(formula!("μ"), |quotient| formula!("μ = {}", quotient));
        Row::Note(Written::decimal(mu, 2).after(left))
    }

    fn reduce<'a>(
        &'a self,
        row: usize,
        by: usize,
        mu: &'a BigRational,
        times: &'a BigInt,
    ) -> Step<'a> {
        let [_, before, after] = &self.bases;
        let [later, earlier] = [row, by].map(|row| self.name(row));
        let onto = star(by).toned(self.tones[by]);
        let operation = row_operation(&later, times, &earlier);
        let shadow = with_decimals(formula!("μ = {}·{} ÷ |{}|²", later, onto, onto), mu);
        let result = vector(&after[row]).toned(self.tones[row]);
        let Neighbours { shadow: measuring, subtract, .. } = self.lines();
        let [measuring, subtract] =
            if by + 1 == row { [measuring, subtract] } else { [EARLIER; 2] };
        Step::new(narrate!(
            "lll-reduce",
            later,
            onto,
            shadow,
            times = times.toned(Tone::Focus),
            operation
        ))
        .row(self.coefficient_row(row, by, mu))
        .row(Row::Note(formula!("{} = {}", operation, result)))
        .headline(result)
        .works_out(measuring, move || self.coefficient_worked_out(row, by))
        .works_out(subtract, move || {
            shadows::subtraction_worked_out([&before[row], &before[by], &after[row]], times)
        })
        .asks(move || {
            let quotient = self.shadows(row).and_then(|it| it.quotient(row, by));
            let wording = match quotient.filter(|_| by == 0) {
                Some(quotient) => ask!("lll-ask-multiple", later, earlier, quotient),
                None => {
                    ask!("lll-ask-rounding", later, earlier, mu = readable(mu).after(formula!("μ")))
                }
            };
            shadows::multiple_question(wording, [&later, &earlier], mu, times)
        })
    }

    fn compare<'a>(
        &'a self,
        row: usize,
        [length, swapped]: [&'a BigRational; 2],
        swaps: bool,
    ) -> Step<'a> {
        let [earlier, later] = [row - 1, row].map(|row| indexed("b", row));
        let delta = &*self.delta;
        let own =
            readable(swapped).after(if row == 1 { formula!("|b₂|²") } else { formula!("s") });
        let limit = readable(&(delta * length)).after(formula!("δ·{}", height(row - 1)));
        let what = match swaps {
            true => say!("lll-swap", own, limit, earlier, later),
            false => say!("lll-keep", own, limit, later),
        };
        let why = match (row, swaps) {
            (1, true) => say!("lll-swap-first"),
            (1, false) => say!("lll-keep-first"),
            _ => say!("lll-swapped-height", later, earlier = height(row - 1)),
        };
        let test = formula!(
            if swaps { "{} < {} · {}" } else { "{} ≥ {} · {}" },
            about(swapped),
            delta,
            about(length)
        );
        let verdict =
            if swaps { formula!("{} ↔ {}", earlier, later) } else { say!("lll-stays", later) };
        let mut step = Step::new(Narration { what, why });
        if !self.has_reduced[0] {
            step = step.after_saying(say!("lll-idle"));
            let idle = self
                .shadows(row)
                .map(|it| self.coefficient_row(row, row - 1, &it.coefficient(row, row - 1)));
            step = idle.into_iter().fold(step, Step::row);
            step = step
                .works_out(self.lines().shadow, move || self.coefficient_worked_out(row, row - 1));
        }
        step.row(Row::Note(formula!("{}:  {}", test, verdict)))
            .headline(verdict)
            .works_out(self.lines().compare, move || {
                self.shadows(row)
                    .map_or(Scrap::default(), |it| it.comparison_worked_out(row, delta))
            })
            .asks(move || {
                let wording = match row {
                    1 => ask!("lll-ask-swap-first", own, limit, delta),
                    _ => ask!(
                        "lll-ask-swap",
                        height = height(row - 1),
                        length = about(length),
                        swapped = about(swapped),
                        delta
                    ),
                };
                Question::choice(
                    wording,
                    vec![say!("lll-choice-swap"), say!("lll-choice-keep")],
                    if swaps { 1 } else { 2 },
                )
                .slip([1], say!("lll-slip-swap"))
                .slip([2], say!("lll-slip-keep"))
            })
    }

    fn end(&self) -> Step<'_> {
        let basis = &*self.bases[2];
        let what =
            say!("lll-end", now = squared_lengths(basis), before = squared_lengths(&self.given));
        let why = match &self.plane {
            Some(plane) => {
                let [a, b] = [&basis[0], &basis[1]];
                say!(
                    "lll-check-area",
                    area = formula!("|{}·{} − {}·{}| = {}", a[0], b[1], a[1], b[0], plane.area)
                )
            }
            None => say!("lll-check-volume", volume = *self.volume),
        };
        let shown = basis.iter().zip(&self.tones).take(if self.is_pair() { 2 } else { 1 });
        Step::new(Narration { what, why })
            .headline(Text::join(shown.map(|(row, tone)| vector(row).toned(*tone)), " "))
    }

    fn drawn(&self, engine: &Lll, event: Option<&Event>) -> Picture {
        let Some(plane) = &self.plane else { return picture::in_space(engine, &self.tones, event) };
        let detail = match event {
            Some(Event::Reduce { times, .. }) => Detail::Reduction(times),
            Some(Event::Keep { .. }) => Detail::Shadow,
            _ => Detail::Cell,
        };
        plane.picture(self.bases.each_ref().map(|basis| &**basis), &self.tones, detail)
    }
}

impl Explain for ReductionLesson {
    type Engine = Lll;

    fn opening(&self, engine: &Lll) -> Opening {
        let count = self.given.len();
        let narration = match count {
            1 => narrate!("lll-intro-one"),
            2 => narrate!("lll-intro-pair", delta = *self.delta),
            _ => narrate!("lll-intro", count),
        };
        let vectors = Text::join(
            self.given.iter().map(|vector| formula!("({})", Text::list(vector.iter()))),
            " ",
        );
        let size = formula!("{} × {}", count, self.given[0].len());
        let basis = if vectors.width() <= WIDEST_IN_TASK {
            formula!("{}: {}", size, vectors)
        } else {
            size
        };
        let task = Text::list([basis, formula!("δ = {}", *self.delta)]);
        Opening::new(task, narration, self.drawn(engine, None), vec![Column::left("")])
    }

    fn follow(&mut self, event: &Event, _: &Lll) -> Beat {
        self.bases.rotate_left(1);
        self.bases[2] = self.bases[1].clone();
        self.has_reduced = [self.has_reduced[1], false];
        match event {
            Event::Reduce { row, by, vector, .. } => {
                Arc::make_mut(&mut self.bases[2])[*row] = vector[..].into();
                self.has_reduced[1] = by + 1 == *row;
                return Beat::Step;
            }
            Event::Swap { row, .. } => {
                Arc::make_mut(&mut self.bases[2]).swap(row - 1, *row);
                self.tones.swap(row - 1, *row);
            }
            Event::Keep { .. } | Event::Reduced { .. } => {}
        }
        Beat::Round
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match event {
            Event::Reduce { row, by, coefficient, times, .. } => {
                self.reduce(*row, *by, coefficient, times)
            }
            Event::Swap { row, length, swapped } => self.compare(*row, [length, swapped], true),
            Event::Keep { row, length, swapped } => self.compare(*row, [length, swapped], false),
            Event::Reduced { .. } => self.end(),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        self.drawn(now.engine, Some(now.event))
    }

    fn answer(&self, now: &Moment<Self>) -> Answer {
        super::answer(now.engine.basis().to_vec())
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(self.plane.as_ref()?, &self.given, &self.delta)
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        match value {
            Value::Fraction(fraction) => readable(fraction),
            _ => Written::of(value).in_tone(if name == "q" { Tone::Focus } else { Tone::Plain }),
        }
    }
}
