//! From the gcd to a first solution, and from there to all of them.

use std::sync::Arc;

use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::super::term;
use super::{GCD, STEP, TARGET, coordinates, picture, progression, question};
use crate::engine::diophantine::{Diophantine, Event, Point};
use crate::lessons::parts::division::sum_columns;
use crate::lessons::prelude::*;

#[derive(Clone)]
pub struct Solving {
    engine: Diophantine,
    pub equation: Arc<[BigInt; 3]>,
    pub event: Option<Event>,
    /// Each of these is zero until its step.
    pub known: Known,
    /// Points, each with the colour of its value.
    rows: Recent<(Point, Tone)>,
}

#[derive(Clone, Default)]
pub struct Known {
    pub gcd: BigInt,
    /// Where `a·x + b·y` is the gcd.
    pub cofactors: Point,
    pub first_solution: Point,
    pub step: Point,
}

impl Solving {
    pub fn new(equation: [BigInt; 3]) -> Self {
        let mut rows = Recent::default();
        let [x, y] =
            [0, 1].map(|index| BigInt::from(if equation[index].is_negative() { -1 } else { 1 }));
        rows.push(([x, BigInt::ZERO], Tone::Plain));
        rows.push(([BigInt::ZERO, y], Tone::Plain));
        let engine = Diophantine::new(equation.clone());
        Self { engine, equation: equation.into(), event: None, known: Known::default(), rows }
    }

    /// `a·x + b·y`.
    pub fn value(&self, [x, y]: &Point) -> BigInt {
        &self.equation[0] * x + &self.equation[1] * y
    }

    pub fn has_line(&self) -> bool {
        !self.equation[..2].iter().all(BigInt::is_zero)
    }

    /// `3x + 2y`.
    pub fn left_side(&self) -> Text {
        formula!("{}x{}y", self.equation[0], term(&self.equation[1], Tone::Plain))
    }

    /// `3 · 1 + 2 · (−1)`, with anything in the places of x and y.
    pub fn inserted(&self, [x, y]: [Text; 2]) -> Text {
        let [a, b, _] = &*self.equation;
        formula!("{} · {}{} · {}", a, signed(x), term(b, Tone::Plain), signed(y))
    }

    fn all_solutions(&self) -> Option<Text> {
        let Some(Event::Solution { point: [x, y], step: [dx, dy] }) = &self.event else {
            return None;
        };
        self.has_line().then(|| formula!("x = {},  y = {}", progression(x, dx), progression(y, dy)))
    }

    fn verdict(&self, solvable: bool) -> Narration {
        let c = &self.equation[2];
        let gcd = &self.known.gcd;
        let left = self.left_side();
        let shown_c = c.toned(TARGET);
        let shown_gcd = gcd.toned(GCD);
        if !self.has_line() {
            let key = if solvable { "diophantine-test-always" } else { "diophantine-test-never" };
            return narrate!(key, c = shown_c);
        }
        let below = c - c.mod_floor(gcd);
        let key = if solvable { "diophantine-test" } else { "diophantine-test-fails" };
        let above = (&below + gcd).toned(GCD);
        let below = below.toned(GCD);
        narrate!(
            key,
            c = shown_c,
            gcd = shown_gcd,
            factor = c / gcd,
            left = left,
            below = below,
            above = above
        )
    }
}

impl Fold for Solving {
    type Event = Event;

    fn advance(&mut self) -> Option<Event> {
        let event = self.engine.next()?;
        match event.clone() {
            Event::Divide { point, .. } => self.rows.push((point, GCD)),
            Event::Gcd { gcd, point } => {
                if self.rows.last().is_some_and(|(last, _)| *last != point) {
                    self.rows.push((point.clone(), GCD));
                }
                (self.known.gcd, self.known.cofactors) = (gcd, point);
            }
            Event::Scale { point, .. } => {
                self.rows.push((point.clone(), TARGET));
                self.known.first_solution = point;
            }
            Event::Direction { step } => {
                self.rows.push((step.clone(), STEP));
                self.known.step = step;
            }
            Event::Shift { point, .. } => self.rows.push((point, TARGET)),
            Event::Test { .. } | Event::Solution { .. } => {}
        }
        Some(self.event.insert(event).clone())
    }
}

impl Describe for Solving {
    fn task(&self) -> Text {
        formula!("{} = {}", self.left_side(), self.equation[2])
    }

    fn narration(&self) -> Narration {
        let [a, b, c] = &*self.equation;
        let left = self.left_side();
        let gcd = self.known.gcd.toned(GCD);
        let c = c.toned(TARGET);
        let at = |point, tone| coordinates(point, tone);
        match &self.event {
            None if self.has_line() => narrate!("diophantine-intro", left = left, c = c),
            None => narrate!("diophantine-intro-no-line", left = left, c = c),
            Some(Event::Divide { dividend, divisor, quotient, remainder, point }) => {
                let key =
                    if quotient.is_zero() { "diophantine-row-swap" } else { "diophantine-row" };
                let r = remainder.toned(GCD);
                let point = at(point, GCD);
                narrate!(
                    key,
                    u = dividend,
                    v = divisor,
                    q = quotient,
                    r = r,
                    point = point,
                    left = left
                )
            }
            Some(Event::Gcd { .. }) if !self.has_line() => narrate!("diophantine-gcd-zero"),
            Some(Event::Gcd { point, .. }) => {
                narrate!(
                    "diophantine-gcd",
                    a = a,
                    b = b,
                    gcd = gcd,
                    left = left,
                    point = at(point, GCD)
                )
            }
            Some(Event::Test { solvable }) => self.verdict(*solvable),
            Some(Event::Scale { factor, point }) => {
                let key =
                    if factor.is_one() { "diophantine-scale-one" } else { "diophantine-scale" };
                let from = at(&self.known.cofactors, GCD);
                let to = at(point, Tone::Good);
                narrate!(key, factor = factor, from = from, to = to, gcd = gcd, c = c)
            }
            Some(Event::Direction { step }) => {
                let key = match step {
                    [dx, _] if dx.is_zero() => "diophantine-direction-free-y",
                    [_, dy] if dy.is_zero() => "diophantine-direction-free-x",
                    _ => "diophantine-direction",
                };
                let sum = self.inserted(step.each_ref().map(|part| part.toned(STEP)));
                narrate!(key, step = at(step, STEP), sum = sum)
            }
            Some(Event::Shift { times, point }) => {
                let key = if times.is_negative() {
                    "diophantine-shift-back"
                } else {
                    "diophantine-shift"
                };
                let from = at(&self.known.first_solution, TARGET);
                let to = at(point, Tone::Good);
                narrate!(
                    key,
                    times = times.abs(),
                    from = from,
                    to = to,
                    dx = self.known.step[0].toned(STEP)
                )
            }
            Some(Event::Solution { point, .. }) => match self.all_solutions() {
                Some(all) => {
                    let sum = self.inserted(point.each_ref().map(|part| part.toned(Tone::Good)));
                    narrate!("diophantine-end", all = all, sum = sum, c = c)
                }
                None => narrate!("diophantine-end-all"),
            },
        }
    }

    fn picture(&self) -> Picture {
        picture::of(self)
    }

    fn code(&self) -> Code {
        let line = self.event.as_ref().map(|event| match event {
            Event::Divide { .. } | Event::Gcd { .. } => 0,
            Event::Test { .. } => 1,
            Event::Scale { .. } => 2,
            Event::Direction { .. } => 3,
            Event::Shift { .. } => 4,
            Event::Solution { .. } => 5,
        });
        Code::new(say!("diophantine-code"), line)
    }

    fn columns(&self) -> Vec<Column> {
        sum_columns(["a", "x", "b", "y", ""])
    }

    fn row_count(&self) -> usize {
        self.rows.count()
    }

    fn row(&self, index: usize) -> Option<Row> {
        let (point, tone) = self.rows.get(index)?;
        let [a, b, _] = &*self.equation;
        let [x, y] = point
            .each_ref()
            .map(|part| signed(part.toned(if *tone == TARGET { Tone::Good } else { *tone })));
        let cells = [a.text(), x, b.abs().text(), y, self.value(point).toned(*tone)];
        Some(Row::equation(cells, ["·", if b.is_negative() { "−" } else { "+" }, "·", "="]))
    }

    fn answer(&self) -> Answer {
        let found = match &self.event {
            Some(Event::Solution { point, step }) => Some([point, step]),
            _ => None,
        };
        super::answer(&self.equation, found)
    }

    fn question(&self) -> Option<Question> {
        question::of(self)
    }

    fn headline(&self) -> Option<Text> {
        self.all_solutions()
    }

    fn numbers(&self) -> Vec<BigInt> {
        self.equation[..2].to_vec()
    }
}
