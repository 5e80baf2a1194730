//! What each step shows of the lattice.

use num_integer::Integer;
use num_traits::{Signed, Zero};

use super::plane::Plane;
use super::steps::{Known, Solving};
use super::{GCD, STEP, TARGET, coordinates};
use crate::engine::diophantine::{Event, Point, direction};
use crate::lessons::parts::strip::{drawable, titled};
use crate::lessons::prelude::*;
use crate::scene::picture::Stroke;

pub fn of(state: &Solving) -> Picture {
    let [a, b, c] = &*state.equation;
    let Known { cofactors, first_solution, step, .. } = &state.known;
    let view = |points: &[Point]| {
        let mut plane = Plane::around(points, [a, b]);
        plane.line(c, TARGET, Stroke::Thick);
        plane
    };
    let named =
        |plane: &mut Plane, point: &Point, tone| plane.name(point, coordinates(point, tone));
    let origin = Point::default();
    let foot = near_origin(state, c);
    let plane = match &state.event {
        Some(Event::Solution { .. }) if !state.has_line() => {
            let mut plane = view(&[origin]);
            plane.lattice().iter().for_each(|point| plane.dot(point, Tone::Good));
            plane
        }
        _ if !state.has_line() => view(&[origin]),
        None => view(&[origin, foot]),
        Some(Event::Test { solvable: false }) => passing_between(state),
        Some(Event::Divide { point, .. }) => {
            with_level(state, view(&[origin, foot, point.clone()]), point)
        }
        Some(Event::Test { .. }) => {
            let mut plane = view(&[origin, foot]);
            plane.write_values(|value| if value == c { Tone::Good } else { Tone::Faint });
            if plane.has_room_for_values() { plane } else { with_level(state, plane, cofactors) }
        }
        Some(Event::Gcd { .. }) => {
            with_level(state, view(&[origin, foot, cofactors.clone()]), cofactors)
        }
        Some(Event::Scale { point, .. }) => {
            let mut plane = view(&[origin.clone(), foot, point.clone(), cofactors.clone()]);
            plane.arrow(&origin, point, GCD);
            named(&mut plane, point, Tone::Good);
            named(&mut plane, cofactors, GCD);
            plane
        }
        Some(Event::Direction { .. }) => {
            let next = moved(first_solution, step, &1.into());
            let mut plane = view(&[first_solution.clone(), next.clone()]);
            plane.stair(first_solution, step, STEP);
            named(&mut plane, first_solution, Tone::Good);
            plane.dot(&next, Tone::Good);
            plane
        }
        Some(Event::Shift { times, point }) => {
            let mut plane = view(&[origin, first_solution.clone(), point.clone()]);
            let drawn = drawable(&times.abs()).unwrap_or(0);
            let leftmost = point.min(first_solution);
            (1..drawn).for_each(|count| plane.dot(&moved(leftmost, step, &count.into()), STEP));
            named(&mut plane, point, Tone::Good);
            named(&mut plane, first_solution, TARGET);
            plane
        }
        Some(Event::Solution { point, step }) => {
            let solutions = [0, 1, -1, 2, -2, 3, -3, 4, -4].map(|k| moved(point, step, &k.into()));
            let mut plane = view(&solutions[..3]);
            solutions.iter().for_each(|solution| named(&mut plane, solution, Tone::Good));
            plane
        }
    };
    match state.event {
        Some(Event::Test { .. }) if state.has_line() && plane.has_room_for_values() => {
            titled(plane.picture(), say!("diophantine-values", left = state.left_side()))
        }
        _ => plane.picture(),
    }
}

fn moved(point: &Point, step: &Point, times: &BigInt) -> Point {
    [0, 1].map(|axis| &point[axis] + times * &step[axis])
}

/// A whole point close to where the line of this value comes nearest to the origin.
fn near_origin(state: &Solving, value: &BigInt) -> Point {
    let [a, b, _] = &*state.equation;
    let norm = a * a + b * b;
    [a, b].map(|part| if norm.is_zero() { BigInt::ZERO } else { part * value / &norm })
}

/// Adds a point and the parallel line on which `a·x + b·y` has the same value as there.
fn with_level<'a>(state: &Solving, mut plane: Plane<'a>, point: &Point) -> Plane<'a> {
    plane.line(&state.value(point), GCD, Stroke::Dashed);
    plane.name(point, coordinates(point, GCD));
    plane
}

/// The line runs between two neighbouring lines of whole points, each marked with its value.
fn passing_between(state: &Solving) -> Plane<'_> {
    let [a, b, c] = &*state.equation;
    let Known { gcd, cofactors, .. } = &state.known;
    let step = direction(a, b, gcd).unwrap_or_default();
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
        points.iter().for_each(|point| plane.name(point, state.value(point).toned(GCD)));
    }
    plane
}
