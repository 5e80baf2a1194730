//! The mean of the sides, and the other side that keeps the area.

use std::sync::Arc;

use num_traits::Zero;

use super::picture::{self, LINE_ROWS, Sides};
use super::{program, why};
use crate::engine::heron::{Event, Heron, MEAN, OTHER_SIDE, Side};
use crate::lessons::parts::heron::digits::{self, Digits};
use crate::lessons::parts::heron::{Problem, ROOT, X, Y, arithmetic};
use crate::lessons::parts::lengths::whole_numbers;
use crate::lessons::prelude::*;
use crate::scene::picture::Rectangle;
use crate::walkthrough::numbers::{decimal, fraction_ratio};

pub fn start(problem: Problem) -> Walkthrough {
    let engine = problem.engine.clone();
    let Some(Event::Rectangle { x, y }) = engine.clone().next() else {
        unreachable!("a rectangle comes first")
    };
    let first = Arc::new(Sides { index: 0, x, y });
    let digits = Arc::new(Digits::new(&problem));
    let lesson = HeronLesson {
        problem: Arc::new(problem),
        digits,
        before: first.clone(),
        now: first.clone(),
        first,
    };
    Walkthrough::new(lesson, engine)
}

#[derive(Clone)]
struct HeronLesson {
    problem: Arc<Problem>,
    digits: Arc<Digits>,
    first: Arc<Sides>,
    /// The rectangle that this iteration started from.
    before: Arc<Sides>,
    /// After the mean is taken, y is still the old one.
    now: Arc<Sides>,
}

impl HeronLesson {
    fn area(&self) -> Text {
        digits::area(&self.problem.area)
    }

    fn root(&self) -> Text {
        self.problem.root().toned(ROOT)
    }

    fn row(&self, y: Option<&Side>) -> Row {
        let x = &self.now.x;
        let last = if self.digits.are_counted() {
            self.digits.correct_digits(x).text()
        } else {
            self.digits.error(x)
        };
        let y = y.map(|y| self.digits.tabled(y).toned(Y)).unwrap_or_default();
        Row::Cells(vec![
            self.now.index.text(),
            self.digits.tabled(x).toned(X),
            y,
            last.toned(Tone::Faint),
        ])
    }

    fn first_rectangle(&self) -> Step<'_> {
        let x = self.digits.side(&self.now.x).in_tone(X);
        let y = self.digits.side(&self.now.y).in_tone(Y);
        let area = self.area();
        let is = Written::sign_for([&x, &y]);
        let mut narration = if self.problem.area.is_zero() {
            narrate!("heron-zero", x)
        } else if self.problem.start.is_some() {
            narrate!("heron-guess", x, y, area, is, root = self.root())
        } else {
            narrate!("heron-first", x, y, area)
        };
        if let Some(epsilon) =
            self.problem.goal.epsilon.as_ref().filter(|_| !self.problem.area.is_zero())
        {
            let goal = say!("heron-goal", area, epsilon = digits::tolerance_in_full(epsilon));
            narration.why = Text::join([narration.why, goal], " ");
        }
        Step::new(narration).row(self.row(Some(&self.now.y))).headline(formula!(
            "{} · {} {} {}",
            x,
            y,
            is,
            area
        ))
    }

    fn average(&self, times: u64) -> Step<'_> {
        let before = &self.before;
        let mean = self.digits.side(&self.now.x).in_tone(X);
        let x = self.digits.side(&before.x);
        let y = self.digits.side(&before.y).in_tone(Y);
        let name = self.now.name("x").toned(X);
        let is = Written::sign_for([&x, &y, &mean]);
        let what = say!("heron-average", name, x, y, is, mean);
        let starts_rounding = x.is_exact && y.is_exact && !mean.is_exact;
        let why = if before.index == 0 {
            say!("heron-why-between", root = self.root())
        } else if starts_rounding {
            say!("heron-why-decimals")
        } else {
            say!("heron-why-formula")
        };
        let narration =
            if times > 1 { narrate!("heron-halve", times, mean) } else { Narration { what, why } };
        let step = Step::new(narration).row(self.row(None)).headline(mean.after(name));
        if times > 1 {
            return step;
        }
        step.works_out(MEAN, || arithmetic::mean(&self.digits, &before.x, &before.y, &self.now.x))
            .asks(|| arithmetic::ask_mean(&self.digits, &before.x, &before.y, &self.now.x))
    }

    fn other_side(&self) -> Step<'_> {
        let x = self.digits.side(&self.now.x).in_tone(X);
        let y = self.digits.side(&self.now.y).in_tone(Y);
        let name = self.now.name("y").toned(Y);
        let is = Written::sign_for([&x, &y]);
        let what = say!("heron-other-side", name, area = self.area(), x, is, y);
        let correct = self.digits.correct_digits(&self.now.x);
        let why = if correct >= self.digits.wanted() {
            say!("heron-why-all-correct")
        } else if correct >= 2 {
            say!("heron-why-digits", digits = correct)
        } else {
            say!("heron-why-closer", root = self.root())
        };
        let area = &self.problem.area;
        let now = &self.now;
        Step::new(Narration { what, why })
            .amending(self.row(Some(&now.y)))
            .headline(y.after(name))
            .works_out(OTHER_SIDE, || arithmetic::other_side(&self.digits, area, &now.x, &now.y))
            .asks(|| arithmetic::ask_other_side(&self.digits, area, &now.x, &now.y, &self.before.y))
    }

    /// The test looks at the estimate that this step starts from.
    fn with_test<'a>(&'a self, step: Step<'a>, x: &'a Side) -> Step<'a> {
        if self.problem.goal.epsilon.is_none() || self.problem.area.is_zero() {
            return step;
        }
        step.works_out(self.problem.engine.test_line(), || {
            arithmetic::error(&self.digits, &self.problem.area, x)
        })
    }
}

impl Explain for HeronLesson {
    type Engine = Heron;

    const PROGRAM: Option<&'static str> =
        Some(include_str!("../../../../assets/programs/heron.toml"));

    fn opening(&self, _: &Heron) -> Opening {
        let area = &self.problem.area;
        let root = self.problem.root();
        let picture = if area.is_zero() {
            Picture::statement([say!("heron-area", area)])
        } else {
            Picture::Rectangle(picture::wanted(&self.first, area, root.clone()))
                .above(Picture::statement([]), LINE_ROWS)
        };
        let named = |name: &str| Column::left(formula!(name));
        let last = match self.digits.are_counted() {
            true => Column::right(say!("heron-column-correct")),
            false => named("|x² − a|").aside(),
        };
        let columns =
            vec![Column::right(formula!("n")), named("xₙ"), named("yₙ = a÷xₙ").aside(), last];
        let narration = narrate!("heron-intro", area = self.area(), root = self.root());
        Opening {
            numbers: whole_numbers(std::slice::from_ref(area)),
            ..Opening::new(root, narration, picture, columns)
        }
    }

    fn follow(&mut self, event: &Event, engine: &Heron) -> Beat {
        let index = engine.iterations();
        match event.clone() {
            Event::Average { x, .. } => {
                self.before = self.now.clone();
                self.now = Arc::new(Sides { index, x, y: self.before.y.clone() });
                return Beat::Step;
            }
            Event::Rectangle { x, y } => self.now = Arc::new(Sides { index, x, y }),
            Event::Root { .. } => {}
        }
        Beat::Round
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match event {
            Event::Rectangle { .. } if self.now.index == 0 => self.first_rectangle(),
            Event::Average { times, .. } => self.with_test(self.average(*times), &self.before.x),
            Event::Rectangle { .. } => self.other_side(),
            Event::Root { x, iterations } => {
                let value = decimal(x.value(), self.problem.goal.decimals.min(8)).toned(Tone::Good);
                let step = Step::new(self.problem.conclusion(x, *iterations, &self.digits));
                self.with_test(step.headline(formula!("{} ≈ {}", self.problem.root(), value)), x)
            }
        }
    }

    fn picture(&self, moment: &Moment<Self>) -> Picture {
        let area = &self.problem.area;
        let before = &self.before;
        let now = &self.now;
        if area.is_zero() {
            return Picture::statement([say!("heron-area", area)]);
        }
        let stage = self.first.stage();
        let old = before.shape();
        let finished =
            Rectangle { outline: (now.index > 0).then_some(old), ..now.rectangle(area, &stage) };
        let is_averaged = matches!(moment.event, Event::Average { .. });
        let rectangle = match moment.event {
            Event::Average { .. } => Rectangle {
                sides: (old.0 * fraction_ratio(now.x.value(), before.x.value()), old.1),
                sides_before: old,
                height_label: before.rectangle(area, &stage).height_label,
                area_label: Text::default(),
                ..finished
            },
            Event::Rectangle { .. } => {
                Rectangle { sides_before: (finished.sides.0, old.1), ..finished }
            }
            Event::Root { .. } => finished,
        };
        Picture::Rectangle(rectangle).above(
            picture::interval(before, now, !is_averaged, area, self.problem.root()),
            LINE_ROWS,
        )
    }

    fn answer(&self, _: &Moment<Self>) -> Answer {
        self.problem.answer(Some(&self.now.x), self.now.index)
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(&self.problem, &self.digits)
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        self.digits.variable(name, value).in_tone(match name {
            "x" => X,
            "y" => Y,
            _ => Tone::Plain,
        })
    }

    fn cost(&self) -> Option<Cost> {
        Some(Cost {
            amount: self.now.index.into(),
            label: say!("cost-iterations", count = self.now.index),
        })
    }

    fn program_values(&self, dialect: Dialect) -> Result<ProgramValues, Refusal> {
        program::values(&self.problem, dialect)
    }
}
