//! From the gcd to a first solution, and from there to all of them.

use std::sync::Arc;

use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::equation::{Equation, GCD, STEP, TARGET, all_solutions, coordinates};
use super::{picture, questions, why};
use crate::engine::diophantine::{self as lines, Diophantine, Event, Point};
use crate::lessons::parts::bezout::{self, next_entry};
use crate::lessons::parts::division::{self, sum_columns};
use crate::lessons::prelude::*;
use crate::math::Euclidean;

pub fn start([a, b, c]: [BigInt; 3]) -> Walkthrough {
    let engine = Diophantine::new([a.clone(), b.clone(), c.clone()]);
    let first = Arc::new([a.standard_unit(), BigInt::ZERO]);
    let second = Arc::new([BigInt::ZERO, b.standard_unit()]);
    let equation = Arc::new(Equation { a, b, c, ..Equation::default() });
    Walkthrough::new(DiophantineLesson { equation, points: [first.clone(), first, second] }, engine)
}

#[derive(Clone)]
struct DiophantineLesson {
    equation: Arc<Equation>,
    /// Of the last three rows of the table.
    points: [Arc<Point>; 3],
}

impl DiophantineLesson {
    fn next_row<'a>(&'a self, u: &'a BigInt, q: &'a BigInt, v: &'a BigInt) -> Step<'a> {
        let equation = &*self.equation;
        let points @ [above, below, new] = self.points.each_ref().map(|point| &**point);
        let narration = if q.is_zero() {
            narrate!("xgcd-row-swap", u, v)
        } else {
            let [x, y] = [0, 1].map(|axis| {
                formula!("{} = {}", next_entry(&above[axis], q, &below[axis]), new[axis].toned(GCD))
            });
            narrate!("diophantine-row", u, v, q, r = equation.value(new).toned(GCD), x, y)
        };
        Step::new(narration)
            .row(equation.row(new, GCD))
            .works_out(lines::ROW, move || {
                let entry =
                    |axis: usize| bezout::next_entry_worked_out(&above[axis], q, &below[axis]);
                let table = bezout::inner(&equation.a, &equation.b);
                division::scrap(u, v).then(entry(0)).then(entry(1)).opening(table)
            })
            .asks_if(!q.is_zero(), move || questions::row(equation, points, q))
    }

    fn gcd(&self) -> Step<'_> {
        let equation @ Equation { a, b, gcd, cofactors, .. } = &*self.equation;
        if !equation.has_line() {
            return Step::new(narrate!("diophantine-gcd-zero"));
        }
        let point = coordinates(cofactors, GCD);
        let left = equation.left_side();
        let step = Step::new(narrate!("diophantine-gcd", a, b, gcd = gcd.toned(GCD), left, point))
            .works_out(lines::GCD, || Scrap::default().opening(bezout::inner(a, b)));
        if *self.points[2] == *cofactors { step } else { step.row(equation.row(cofactors, GCD)) }
    }

    fn test(&self, solvable: bool) -> Step<'_> {
        let equation = &*self.equation;
        let c = equation.c.toned(TARGET);
        if !equation.has_line() {
            return Step::new(match solvable {
                true => narrate!("diophantine-test-always", c),
                false => narrate!("diophantine-test-never", c),
            });
        }
        let (factor, rest) = equation.c.div_mod_floor(&equation.gcd);
        let gcd = equation.gcd.toned(GCD);
        let left = equation.left_side();
        let step =
            if solvable {
                Step::new(narrate!("diophantine-test", c, gcd, factor, left))
                    .row(Row::Note(formula!("{} = {} · {}", c, factor, gcd)))
            } else {
                let below = &equation.c - &rest;
                let above = (&below + &equation.gcd).toned(GCD);
                Step::new(narrate!(
                    "diophantine-test-fails",
                    c,
                    gcd,
                    left,
                    below = below.toned(GCD),
                    above
                ))
                .row(Row::Note(formula!(
                    "{} = {} · {} + {}",
                    c,
                    factor,
                    gcd,
                    rest.toned(Tone::Bad)
                )))
            };
        step.works_out(lines::UNSOLVABLE, || division::worked_out(&equation.c, &equation.gcd))
            .asks(move || questions::count(equation, solvable))
    }

    fn scale<'a>(&'a self, factor: &'a BigInt) -> Step<'a> {
        let equation @ Equation { cofactors, first_solution, .. } = &*self.equation;
        let to = coordinates(first_solution, Tone::Good);
        let gcd = equation.gcd.toned(GCD);
        let narration = if factor.is_one() {
            narrate!("diophantine-scale-one", to, gcd)
        } else {
            let from = coordinates(cofactors, GCD);
            narrate!("diophantine-scale", factor, from, to, gcd, c = equation.c.toned(TARGET))
        };
        let product = move |axis: usize| {
            let product = formula!("{} · {}", factor, cofactors[axis]);
            Calculation::equals(product, &first_solution[axis], say!("diophantine-scrap-scale"))
        };
        Step::new(narration)
            .row(equation.row(first_solution, TARGET))
            .works_out(lines::SCALE, move || Scrap::of([0, 1].map(product)))
            .asks_if(!factor.is_one(), || questions::first_solution(equation, factor))
    }

    fn direction(&self) -> Step<'_> {
        let equation @ Equation { a, b, gcd, step: step @ [dx, dy], .. } = &*self.equation;
        let shown = coordinates(step, STEP);
        let narration = if dx.is_zero() {
            narrate!("diophantine-direction-free-y", step = shown)
        } else if dy.is_zero() {
            narrate!("diophantine-direction-free-x", step = shown)
        } else {
            let gain = (a * dx).abs();
            narrate!("diophantine-direction", step = shown, gcd = gcd.toned(GCD), gain)
        };
        let [across, up] = [dx, dy]
            .map(|part| formula!("{} ÷ {} = {}", part * gcd, gcd.toned(GCD), part.toned(STEP)));
        Step::new(narration)
            .row(Row::Note(formula!("dx = {},  dy = {}", across, up)))
            .row(equation.row(step, STEP))
            .works_out(lines::DIRECTION, move || {
                let crossed = formula!("{} = 0", equation.inserted([b.text(), (-a).text()]));
                Scrap::of([Calculation::states(crossed, say!("diophantine-scrap-crossed"))])
            })
            .asks_if(dx.is_positive(), || questions::step(equation))
    }

    fn shift<'a>(&'a self, times: &'a BigInt, point: &'a Point) -> Step<'a> {
        let equation @ Equation { first_solution, step, .. } = &*self.equation;
        let sum = move |axis: usize| {
            first_solution[axis].text()
                + bezout::term(times, Tone::Plain)
                + formula!(" · {}", step[axis].toned(STEP))
        };
        let [x, y] =
            [0, 1].map(|axis| formula!("{} = {}", sum(axis), point[axis].toned(Tone::Good)));
        let narration = match times.is_negative() {
            true => narrate!("diophantine-shift-back", times = times.abs(), x, y),
            false => narrate!("diophantine-shift", times, x, y),
        };
        Step::new(narration)
            .row(equation.row(point, TARGET))
            .works_out(lines::SHIFT, move || {
                let y = Calculation::equals(sum(1), &point[1], say!("diophantine-scrap-follow"));
                division::worked_out(&first_solution[0], &step[0]).then(Scrap::of([y]))
            })
            .asks(|| questions::least_solution(equation, times, point))
    }

    fn end(&self, point: &Point, step: &Point) -> Step<'_> {
        if !self.equation.has_line() {
            return Step::new(narrate!("diophantine-end-all"));
        }
        let all = all_solutions(point, step);
        let sum = self.equation.inserted(point.each_ref().map(|part| part.toned(Tone::Good)));
        Step::new(narrate!("diophantine-end", all, sum, c = self.equation.c.toned(TARGET)))
            .row(Row::Note(all.clone()))
            .headline(all)
    }
}

impl Explain for DiophantineLesson {
    type Engine = Diophantine;

    fn opening(&self, _: &Diophantine) -> Opening {
        let equation = &*self.equation;
        let left = equation.left_side();
        let c = equation.c.toned(TARGET);
        let narration = match equation.has_line() {
            true => narrate!("diophantine-intro", left, c),
            false => narrate!("diophantine-intro-no-line", left, c),
        };
        let task = formula!("{} = {}", left, equation.c);
        let columns = sum_columns(["a", "x", "b", "y", ""]);
        Opening {
            rows: self.points[1..].iter().map(|point| equation.row(point, Tone::Plain)).collect(),
            numbers: vec![equation.a.clone(), equation.b.clone()],
            ..Opening::new(task, narration, picture::at_start(equation), columns)
        }
    }

    fn follow(&mut self, event: &Event, _: &Diophantine) -> Beat {
        match event.clone() {
            Event::Divide { point, .. } => {
                self.points.rotate_left(1);
                self.points[2] = point.into();
            }
            Event::Gcd { gcd, point } => {
                let equation = Arc::make_mut(&mut self.equation);
                equation.gcd = gcd;
                equation.cofactors = point;
            }
            Event::Scale { point, .. } => Arc::make_mut(&mut self.equation).first_solution = point,
            Event::Direction { step } => Arc::make_mut(&mut self.equation).step = step,
            Event::Test { .. } | Event::Shift { .. } | Event::Solution { .. } => {}
        }
        Beat::Round
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match event {
            Event::Divide { dividend, divisor, quotient, .. } => {
                self.next_row(dividend, quotient, divisor)
            }
            Event::Gcd { .. } => self.gcd(),
            Event::Test { solvable } => self.test(*solvable),
            Event::Scale { factor, .. } => self.scale(factor),
            Event::Direction { .. } => self.direction(),
            Event::Shift { times, point } => self.shift(times, point),
            Event::Solution { point, step } => self.end(point, step),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        picture::of(&self.equation, now.event)
    }

    fn answer(&self, now: &Moment<Self>) -> Answer {
        let Equation { a, b, c, .. } = &*self.equation;
        let found = match now.event {
            Event::Solution { point, step } => Some([point, step]),
            _ => None,
        };
        super::answer(&[a.clone(), b.clone(), c.clone()], found)
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(&self.equation)
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        Written::of(value).in_tone(match name {
            "g" => GCD,
            "c" => TARGET,
            "dx" | "dy" => STEP,
            _ => Tone::Plain,
        })
    }
}
