//! Small multipliers by lattice reduction, and the search for the shortest.

use std::sync::Arc;

use num_traits::{One, Signed, Zero};

use super::picture::{self, CHANGED, USED};
use super::problem::{self, Problem, WRITTEN_OUT, norm};
use super::why;
use crate::engine::multipliers::{
    DIVIDE, EARLIER, Event, Method, Multipliers, RECORD, SHADOW, SUBTRACT, SWAP_LENGTHS,
};
use crate::lessons::parts::matrices::{combination, indexed, is_tie, row_operation, vector};
use crate::lessons::parts::shadows::{self, Basis, Shadows, readable, with_decimals};
use crate::lessons::prelude::*;
use crate::math::big;

pub fn start(engine: Multipliers, problem: Problem) -> Walkthrough {
    let chain = Multipliers::new(problem.numbers.to_vec(), Method::Chain)
        .expect("a chain takes what LLL takes");
    let rows = Arc::new(shadows::basis(engine.rows()));
    let lesson = MatrixLesson {
        problem,
        chained: chain.finish().1.into(),
        before: rows.clone(),
        after: rows,
        moved_up: None,
        records: Vec::new(),
    };
    Walkthrough::new(lesson, engine)
}

#[derive(Clone)]
struct MatrixLesson {
    problem: Problem,
    /// What the chain makes of the same numbers, to compare with at the end.
    chained: Arc<[BigInt]>,
    before: Arc<Basis>,
    after: Arc<Basis>,
    /// The value of the row that the latest swap moved up.
    moved_up: Option<Arc<BigInt>>,
    /// The multipliers that the search has had, the best last.
    records: Vec<Arc<[BigInt]>>,
}

fn names(row: usize, by: usize) -> [Text; 2] {
    [indexed("b", row).toned(CHANGED), indexed("b", by).toned(USED)]
}

fn record(coefficients: &[BigInt], norm: &BigInt) -> Row {
    Row::Note(formula!("x = {},  |x|² = {}", vector(coefficients), norm.toned(Tone::Focus)))
}

/// Asks for the division that leaves the least. In a tie both ways count.
fn division_question(before: BigInt, divisor: &BigInt, times: &BigInt, value: &BigInt) -> Question {
    let wording = ask!("multipliers-ask-divide", before, divisor);
    let line = formula!("{} = {} · {} + {}", before, blank(), divisor, blank());
    let further = value.signum() * divisor.signum();
    let other = [times + &further, value - &further * divisor];
    let tied = (other[1].abs() == value.abs()).then(|| other.clone());
    Question::numbers(wording, line, [times, value])
        .accepting_whole(move |given| tied.as_ref().is_some_and(|tied| tied == given))
        .slip(other, say!("multipliers-slip-farther"))
        .slip([times.clone(), -value], say!("multipliers-slip-sign"))
}

impl MatrixLesson {
    /// The multipliers that would be the answer if the work stopped here.
    fn best(&self) -> &[BigInt] {
        self.records.last().or(self.after.last()).expect("a row")
    }

    /// Adds the row operation to a step that has found its multiple.
    fn subtracting<'a>(
        &'a self,
        step: Step<'a>,
        [row, by]: [usize; 2],
        times: &'a BigInt,
        value: &BigInt,
    ) -> Step<'a> {
        let [later, earlier] = names(row, by);
        let operation = row_operation(&later, times, &earlier);
        let made = say!("multipliers-makes", value = value.toned(CHANGED));
        step.row(Row::Cells(vec![operation, made, vector(&self.after[row])])).works_out(
            if by + 1 == row { SUBTRACT } else { EARLIER },
            move || {
                shadows::subtraction_worked_out(
                    [&self.before[row], &self.before[by], &self.after[row]],
                    times,
                )
            },
        )
    }

    fn divide<'a>(
        &'a self,
        rows @ [row, by]: [usize; 2],
        [divisor, times, value]: [&'a BigInt; 3],
    ) -> Step<'a> {
        let before = value + times * divisor;
        let [later, earlier] = names(row, by);
        let operation = row_operation(&later, times, &earlier);
        let division = formula!(
            "{} − {} · {} = {}",
            before.toned(CHANGED),
            times.toned(Tone::Focus),
            divisor.toned(USED),
            value.toned(CHANGED)
        );
        let mut narration = match value.is_zero() {
            true => narrate!("multipliers-divide-exact", operation, division),
            false => narrate!("multipliers-divide", operation, division),
        };
        if is_tie(value, divisor) {
            narration.why = say!("multipliers-tie");
        }
        let dividend = before.clone();
        self.subtracting(Step::new(narration), rows, times, value)
            .works_out(DIVIDE, move || {
                let exact = big::fraction(dividend.clone(), divisor.clone())
                    .expect("the divisor is not zero");
                let line =
                    Written::decimal(&exact, 2).after(formula!("{} ÷ {}", dividend, divisor));
                Scrap::of([Calculation::states(line, say!("multipliers-scrap-round"))])
            })
            .asks(|| division_question(before, divisor, times, value))
    }

    fn shorten<'a>(
        &'a self,
        rows @ [row, by]: [usize; 2],
        times: &'a BigInt,
        value: &BigInt,
    ) -> Step<'a> {
        let [later, earlier] = names(row, by);
        let operation = row_operation(&later, times, &earlier);
        let shadows = move || Shadows::of(&self.before[..=row]);
        let mu = shadows().map(|it| it.coefficient(row, by));
        let onto = shadows::star(by).toned(USED);
        let what = match &mu {
            Some(mu) => say!(
                "multipliers-shorten",
                later,
                onto,
                mu = with_decimals(formula!("μ"), mu),
                operation
            ),
            None => say!("multipliers-shorten-long", later, onto, operation),
        };
        let narration = Narration {
            what,
            why: say!("multipliers-shorten-why", earlier, value, norm = norm(&self.after[row])),
        };
        let measured =
            move || shadows().map_or(Scrap::default(), |it| it.coefficient_worked_out(row, by));
        let mut step =
            Step::new(narration).works_out(if by + 1 == row { SHADOW } else { EARLIER }, measured);
        if let Some(mu) = mu {
            let wording =
                ask!("lll-ask-rounding", later, earlier, mu = readable(&mu).after(formula!("μ")));
            step = step
                .asks(move || shadows::multiple_question(wording, [&later, &earlier], &mu, times));
        }
        self.subtracting(step, rows, times, value)
    }

    fn swap(&self, row: usize, by_value: bool) -> Step<'_> {
        let [upper, lower] = [row - 1, row].map(|row| indexed("b", row));
        let value = self.moved_up.as_ref().expect("a swap has been noted");
        let narration = match (by_value, value.is_zero()) {
            (true, false) => {
                narrate!("multipliers-swap-values", upper, lower, value = value.toned(CHANGED))
            }
            (true, true) => narrate!("multipliers-swap-zero", upper, lower),
            (false, _) if row == 1 => {
                narrate!(
                    "multipliers-swap-shorter",
                    first = norm(&self.before[0]),
                    second = norm(&self.before[1])
                )
            }
            (false, _) => narrate!("multipliers-swap-lengths", upper, lower),
        };
        let step = Step::new(narration).row(Row::Cells(vec![formula!("{} ↔ {}", upper, lower)]));
        match Shadows::of(&self.before[..=row]).filter(|_| !by_value) {
            Some(shadows) => step.works_out(SWAP_LENGTHS, move || {
                shadows.comparison_worked_out(row, &BigRational::one())
            }),
            None => step,
        }
    }

    fn better<'a>(
        &self,
        added: &[BigInt],
        coefficients: &'a [BigInt],
        norm: &'a BigInt,
    ) -> Step<'a> {
        let sum = combination(added.iter().zip((0..).map(|row| indexed("b", row))));
        Step::new(narrate!("multipliers-better", sum, norm = norm.toned(Tone::Focus)))
            .row(record(coefficients, norm))
            .works_out(RECORD, || {
                let squares =
                    Text::join(coefficients.iter().map(|it| formula!("{}²", it.abs())), " + ");
                let line = Calculation::equals(
                    squares,
                    norm,
                    say!("lll-scrap-length", name = formula!("x")),
                );
                Scrap::of((coefficients.len() <= WRITTEN_OUT).then_some(line))
            })
    }
}

impl Explain for MatrixLesson {
    type Engine = Multipliers;

    fn opening(&self, engine: &Multipliers) -> Opening {
        let columns = vec![Column::left(""), Column::left(""), Column::left("").aside()];
        let picture = picture::matrix_and_values(&self.problem.numbers, engine, None);
        self.problem.opening(say!("multipliers-idea-lll"), picture, columns)
    }

    fn follow(&mut self, event: &Event, engine: &Multipliers) -> Beat {
        self.before = self.after.clone();
        match event {
            Event::Reduce { row, vector, divisor, value, .. } => {
                Arc::make_mut(&mut self.after)[*row] = vector[..].into();
                if divisor.is_zero() || !value.is_zero() { Beat::Step } else { Beat::Round }
            }
            Event::Swap { row, .. } => {
                Arc::make_mut(&mut self.after).swap(row - 1, *row);
                self.moved_up = Some(engine.values()[row - 1].clone().into());
                Beat::Step
            }
            Event::Search { coefficients, .. } => {
                self.records.push(coefficients[..].into());
                Beat::Halt
            }
            Event::Better { coefficients, .. } | Event::Gcd { coefficients, .. } => {
                self.records.push(coefficients[..].into());
                Beat::Round
            }
            Event::Chain { .. } | Event::Exhausted { .. } => Beat::Round,
        }
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match event {
            Event::Reduce { row, by, divisor, times, value, .. } => match divisor.is_zero() {
                true => self.shorten([*row, *by], times, value),
                false => self.divide([*row, *by], [divisor, times, value]),
            },
            Event::Swap { row, by_value } => self.swap(*row, *by_value),
            Event::Search { coefficients, norm } => {
                Step::new(narrate!("multipliers-search", norm = norm.toned(Tone::Focus)))
                    .row(record(coefficients, norm))
            }
            Event::Better { added, coefficients, norm, .. } => {
                self.better(added, coefficients, norm)
            }
            Event::Exhausted { tried } => Step::new(narrate!(
                "multipliers-exhausted",
                tried,
                norm = norm(self.best()).toned(Tone::Focus)
            ))
            .row(Row::Note(say!("multipliers-none-shorter"))),
            Event::Gcd { gcd, coefficients } => self.problem.end(gcd, coefficients),
            Event::Chain { .. } => unreachable!("a matrix has no chain"),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        let numbers = &self.problem.numbers;
        match now.event {
            Event::Gcd { coefficients, .. } => picture::comparison(coefficients, &self.chained),
            Event::Reduce { .. } | Event::Swap { .. } => {
                picture::matrix_and_values(numbers, now.engine, Some(now.event))
            }
            _ => Picture::Beside(vec![
                picture::matrix(numbers, now.engine, None),
                picture::records(&self.records),
            ]),
        }
    }

    fn answer(&self, now: &Moment<Self>) -> Answer {
        self.problem.answer(now.event)
    }

    fn reason(&self) -> Option<Reason> {
        why::reduction(&self.problem.numbers, &self.chained)
    }

    fn variable(&self, _: &str, value: &Value) -> Written {
        match value {
            Value::Fraction(length) => Written::decimal(length, 1),
            _ => Written::of(value),
        }
    }

    fn cost(&self) -> Option<Cost> {
        Some(problem::cost(self.best()))
    }
}
