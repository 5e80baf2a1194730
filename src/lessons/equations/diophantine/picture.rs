//! What each step shows of the lattice.

use num_integer::Integer;
use num_traits::{Signed, Zero};

use super::equation::{Equation, GCD, STEP, TARGET, coordinates, moved};
use super::plane::Plane;
use crate::engine::diophantine::{Event, Point, direction};
use crate::lessons::parts::strip::{drawable, titled};
use crate::lessons::prelude::*;
use crate::scene::picture::Stroke;

/// The line of the equation, with the origin in view.
pub fn at_start(equation: &Equation) -> Picture {
    from_origin(equation, &[]).picture()
}

pub fn of(equation: &Equation, event: &Event) -> Picture {
    match event {
        Event::Solution { .. } if !equation.has_line() => {
            let mut plane = from_origin(equation, &[]);
            plane.lattice().iter().for_each(|point| plane.dot(point, Tone::Good));
            plane.picture()
        }
        Event::Gcd { .. } | Event::Test { .. } if !equation.has_line() => at_start(equation),
        Event::Divide { point, .. } | Event::Gcd { point, .. } => level(equation, point),
        Event::Test { solvable: true } => values(equation),
        Event::Test { solvable: false } => passing_between(equation),
        Event::Scale { .. } => stretched(equation),
        Event::Direction { .. } => stair(equation),
        Event::Shift { times, point } => shifted(equation, times, point),
        Event::Solution { point, step } => solutions(equation, point, step),
    }
}

fn around<'a>(equation: &'a Equation, points: &[Point]) -> Plane<'a> {
    let mut plane = Plane::around(points, [&equation.a, &equation.b]);
    plane.line(&equation.c, TARGET, Stroke::Thick);
    plane
}

/// Holds the points, the origin, and the place where the line comes nearest to the origin.
fn from_origin<'a>(equation: &'a Equation, points: &[Point]) -> Plane<'a> {
    let Equation { a, b, c, .. } = equation;
    let norm = a * a + b * b;
    let foot = [a, b].map(|part| if norm.is_zero() { BigInt::ZERO } else { part * c / &norm });
    around(equation, &[&[Point::default(), foot], points].concat())
}

/// A point, and the parallel line on which `a·x + b·y` has the same value as there.
fn level(equation: &Equation, point: &Point) -> Picture {
    let mut plane = from_origin(equation, std::slice::from_ref(point));
    plane.line(&equation.value(point), GCD, Stroke::Dashed);
    plane.name(point, coordinates(point, GCD));
    plane.picture()
}

pub fn values(equation: &Equation) -> Picture {
    let mut plane = from_origin(equation, &[]);
    if !plane.has_room_for_values() {
        return level(equation, &equation.cofactors);
    }
    plane.write_values(|value| if *value == equation.c { Tone::Good } else { Tone::Faint });
    titled(plane.picture(), say!("diophantine-values", left = equation.left_side()))
}

pub fn stretched(equation: &Equation) -> Picture {
    let Equation { cofactors, first_solution, .. } = equation;
    let mut plane = from_origin(equation, &[first_solution.clone(), cofactors.clone()]);
    plane.arrow(&Point::default(), first_solution, GCD);
    plane.name(first_solution, coordinates(first_solution, Tone::Good));
    plane.name(cofactors, coordinates(cofactors, GCD));
    plane.picture()
}

pub fn stair(equation: &Equation) -> Picture {
    let Equation { first_solution, step, .. } = equation;
    let next = moved(first_solution, step, &1.into());
    let mut plane = around(equation, &[first_solution.clone(), next.clone()]);
    plane.stair(first_solution, step, STEP);
    plane.name(first_solution, coordinates(first_solution, Tone::Good));
    plane.dot(&next, Tone::Good);
    plane.picture()
}

fn shifted(equation: &Equation, times: &BigInt, point: &Point) -> Picture {
    let Equation { first_solution, step, .. } = equation;
    let mut plane = around(equation, &[Point::default(), first_solution.clone(), point.clone()]);
    let leftmost = point.min(first_solution);
    for count in 1..drawable(&times.abs()).unwrap_or(0) {
        plane.dot(&moved(leftmost, step, &count.into()), STEP);
    }
    plane.name(point, coordinates(point, Tone::Good));
    plane.name(first_solution, coordinates(first_solution, TARGET));
    plane.picture()
}

pub fn solutions(equation: &Equation, point: &Point, step: &Point) -> Picture {
    let solutions = [0, 1, -1, 2, -2, 3, -3, 4, -4].map(|k| moved(point, step, &k.into()));
    let mut plane = around(equation, &solutions[..3]);
    solutions.iter().for_each(|solution| plane.name(solution, coordinates(solution, Tone::Good)));
    plane.picture()
}

/// The line runs between two neighbouring lines of whole points, each marked with its value.
pub fn passing_between(equation: &Equation) -> Picture {
    let Equation { a, b, c, gcd, cofactors, .. } = equation;
    let step = direction(a, b, gcd).expect("the equation has a line");
    let axis = usize::from(step[0].is_zero());
    let below = c.div_floor(gcd);
    let mut points = Vec::new();
    for factor in [&below + 1, below] {
        let point = moved(&Point::default(), cofactors, &factor);
        let back = -point[axis].div_floor(&step[axis]);
        points.extend([0, -1].map(|k| moved(&point, &step, &(&back + k))));
    }
    let mut plane = Plane::close_up(&points[..3], [a, b]);
    plane.line(c, TARGET, Stroke::Thin);
    plane.write_values(|value| if (value - c).abs() < *gcd { GCD } else { Tone::Faint });
    if !plane.has_room_for_values() {
        points.iter().for_each(|point| plane.name(point, equation.value(point).toned(GCD)));
    }
    titled(plane.picture(), say!("diophantine-values", left = equation.left_side()))
}
