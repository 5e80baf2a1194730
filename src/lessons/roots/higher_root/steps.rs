//! A guess, the side that completes the box, the mean of all sides, and again.

use std::sync::Arc;

use num_traits::Zero;

use super::picture::{self, Sides};
use super::problem::Problem;
use super::why;
use crate::engine::higher_root::{Event, FIRST_SIDE, GUESS, HigherRoot, MEAN, SIDE, first_guess};
use crate::lessons::parts::heron::{ROOT, X, Y, digits};
use crate::lessons::prelude::*;
use crate::walkthrough::numbers::{lowered, power};

/// An answer has to be right to so many decimals.
const ASKED_PLACES: u32 = 3;

pub fn start(problem: Problem) -> Walkthrough {
    let engine = problem.engine.clone();
    let sides = Arc::new(Sides { x: BigRational::zero(), y: BigRational::zero() });
    Walkthrough::new(
        BoxLesson { problem: problem.into(), before: sides.clone(), sides, iterations: 0 },
        engine,
    )
}

#[derive(Clone)]
struct BoxLesson {
    problem: Arc<Problem>,
    /// The last whole box, and the sides as far as they are new.
    before: Arc<Sides>,
    sides: Arc<Sides>,
    iterations: u64,
}

impl BoxLesson {
    fn name(&self, letter: &str) -> Text {
        Text::symbols(letter) + lowered(self.iterations)
    }

    fn row(&self, y: Option<&BigRational>) -> Row {
        let y = y.map(|y| self.problem.side(y).toned(Y));
        Row::Cells(vec![
            self.iterations.toned(Tone::Faint),
            self.problem.side(&self.sides.x).toned(X),
            y.unwrap_or_default(),
        ])
    }

    fn guess<'a>(&'a self, x: &'a BigRational) -> Step<'a> {
        let Problem { volume, degree, .. } = &*self.problem;
        let shown = self.problem.side(x).in_tone(X).after(self.name("x"));
        if self.problem.has_own_start {
            return Step::new(narrate!("higher-root-own-guess", shown)).row(self.row(None));
        }
        let smaller = x - first_guess(volume, *degree).1;
        let powers = [smaller, x.clone()].map(|it| {
            let raised = self.problem.side(&it.pow(*degree as i32));
            raised.after(power(self.problem.side(&it), (*degree).into()))
        });
        let a = digits::area(volume);
        Step::new(narrate!("higher-root-guess", shown, a, below = powers[0], above = powers[1]))
            .row(self.row(None))
            .works_out(GUESS, move || {
                Scrap::of(
                    powers.map(|it| Calculation::states(it, say!("higher-root-scrap-try", a))),
                )
            })
    }

    fn side<'a>(&'a self, y: &'a BigRational) -> Step<'a> {
        let Problem { volume, degree, .. } = &*self.problem;
        let a = digits::area(volume);
        let x = self.problem.side(&self.sides.x).in_tone(X);
        let found = self.problem.side(y).in_tone(Y);
        let base = power(&x, u64::from(degree - 1));
        let quotient = formula!("{} ÷ {}", a, base);
        let line = formula!(
            "{} = {} {} {}",
            self.name("y"),
            quotient,
            Written::sign_for([&x, &found]),
            found
        );
        let line = if x.is_exact {
            line
        } else {
            formula!("{} ≈ {} ≈ {}", self.name("y"), quotient, found)
        };
        let wording = ask!("higher-root-ask-side", places = ASKED_PLACES, a, quotient);
        Step::new(narrate!(
            "higher-root-side",
            a,
            line,
            root = self.problem.root(false).toned(ROOT)
        ))
        .amending(self.row(Some(y)))
        .headline(found.after(self.name("y")))
        .asks_if(self.iterations < 2, move || {
            Question::numbers(wording, formula!("{} = {}", self.name("y"), blank()), [y])
                .rounded(ASKED_PLACES)
                .slip([volume / &self.sides.x], say!("higher-root-slip-once", count = degree - 1))
        })
        .works_out(if self.iterations == 0 { FIRST_SIDE } else { SIDE }, move || {
            let mut floor = self.problem.side(&self.sides.x.pow(*degree as i32 - 1));
            floor.is_exact &= x.is_exact;
            let rest = Written { is_exact: floor.is_exact && found.is_exact, ..found };
            Scrap::of([
                Calculation::states(
                    floor.after(base),
                    say!("higher-root-scrap-floor", count = degree - 1),
                ),
                Calculation::states(
                    rest.after(formula!("{} ÷ {}", a, floor)),
                    say!("higher-root-scrap-height", a),
                ),
            ])
        })
    }

    fn mean<'a>(&'a self, mean: &'a BigRational) -> Step<'a> {
        let n = self.problem.degree;
        let Sides { x: old_x, y: old_y } = &*self.before;
        let x = self.problem.side(old_x).in_tone(X);
        let y = self.problem.side(old_y).in_tone(Y);
        let mut total = self.problem.side(&(mean * BigInt::from(n)));
        let mut found = self.problem.side(mean).in_tone(X);
        total.is_exact &= x.is_exact && y.is_exact;
        found.is_exact &= total.is_exact;
        let sum = formula!("{} · {} + {}", n - 1, x, y);
        let quotient = formula!("{} ÷ {}", sum, n);
        let wording = ask!("higher-root-ask-mean", places = ASKED_PLACES, n, quotient);
        Step::new(narrate!(
            "higher-root-mean",
            name = self.name("x"),
            n,
            line = found.after(quotient),
            count = n - 1
        ))
        .row(self.row(None))
        .headline(found.after(self.name("x")))
        .asks_if(self.iterations <= 2, move || {
            Question::numbers(wording, formula!("{} = {}", self.name("x"), blank()), [mean])
                .rounded(ASKED_PLACES)
                .slip(
                    [(old_x + old_y) / BigInt::from(2)],
                    say!("higher-root-slip-two", n, count = n - 1),
                )
        })
        .works_out(MEAN, move || {
            Scrap::of([
                Calculation::states(total.after(sum), say!("higher-root-scrap-sum", n)),
                Calculation::states(
                    found.after(formula!("{} ÷ {}", total, n)),
                    say!("higher-root-scrap-share", n),
                ),
            ])
        })
    }

    fn end(&self, x: &BigRational) -> Step<'_> {
        let problem = &*self.problem;
        let value = Text::number(&problem.value(x)).toned(Tone::Good);
        let root = problem.root(true).toned(ROOT);
        let is_exact = problem.is_root(x) && problem.side(x).is_exact && problem.goal.decimals >= 8;
        let statement = Written { text: value, is_exact }.after(root);
        let narration = if is_exact {
            narrate!("higher-root-end-exact", statement)
        } else if problem.is_cut_off {
            narrate!("higher-root-end-cut-off", statement, decimals = problem.goal.decimals)
        } else if problem.goal.steps.is_some() {
            let [x, y] = [x, &self.sides.y].map(|side| problem.side(side));
            narrate!(
                "higher-root-end-steps",
                value = Text::number(&problem.value(&self.sides.x)).toned(Tone::Good),
                x,
                y
            )
        } else {
            narrate!("higher-root-end", statement, decimals = problem.goal.decimals)
        };
        let step = Step::new(narration);
        if problem.goal.steps.is_some() { step } else { step.row(Row::Note(statement)) }
    }
}

impl Explain for BoxLesson {
    type Engine = HigherRoot;

    fn opening(&self, _: &HigherRoot) -> Opening {
        let problem = &*self.problem;
        let a = digits::area(&problem.volume);
        let root = problem.root(false).toned(ROOT);
        let narration = match problem.degree {
            3 => narrate!("higher-root-intro-cube", a, root),
            n => narrate!("higher-root-intro", a, root, n, count = n - 1),
        };
        let columns = vec![
            Column::right(""),
            Column::left(Text::symbols("x")),
            Column::left(Text::symbols("y")),
        ];
        Opening::new(problem.root(true), narration, picture::wanted(problem), columns)
    }

    fn follow(&mut self, event: &Event, _: &HigherRoot) -> Beat {
        let Sides { x, y } = (*self.sides).clone();
        match event.clone() {
            Event::Guess { x } => self.sides = Sides { y: x.clone(), x }.into(),
            Event::Side { y } => self.sides = Sides { x, y }.into(),
            Event::Mean { x } => {
                self.before = std::mem::replace(&mut self.sides, Sides { x, y }.into());
                self.iterations += 1;
            }
            Event::Root { .. } => {}
        }
        if matches!(event, Event::Guess { .. } | Event::Mean { .. }) {
            Beat::Step
        } else {
            Beat::Round
        }
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match event {
            Event::Guess { x } => self.guess(x),
            Event::Side { y } => self.side(y),
            Event::Mean { x } => self.mean(x),
            Event::Root { x, .. } => self.end(x),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        match now.event {
            Event::Guess { .. } => picture::wanted(&self.problem),
            Event::Mean { x } => picture::side_by_side(&self.problem, &self.before, Some(x)),
            Event::Side { .. } | Event::Root { .. } => picture::of(&self.problem, &self.sides),
        }
    }

    fn answer(&self, now: &Moment<Self>) -> Answer {
        let x = &self.sides.x;
        let value = self.problem.value(x);
        let fraction =
            now.engine.is_exact().then(|| if self.problem.is_negative { -x } else { x.clone() });
        Answer::new(Text::number(&value))
            .with("value", &value)
            .with("iterations", &self.iterations)
            .with("fraction", &fraction)
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(&self.problem)
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        match (name, value.exact()) {
            ("x", Some(x)) => self.problem.side(&x).in_tone(X),
            ("y", Some(y)) => self.problem.side(&y).in_tone(Y),
            _ => Written::of(value),
        }
    }
}
