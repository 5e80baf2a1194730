//! Why Heron's method works: the area stays, the root lies between the sides, the gap at least halves.

use num_traits::Zero;

use super::picture::{LINE_ROWS, Sides, interval};
use crate::engine::heron::{Event, Goal, Heron, Side};
use crate::lessons::parts::heron::digits::{self, Digits};
use crate::lessons::parts::heron::{Problem, ROOT, X, Y};
use crate::lessons::prelude::*;
use crate::math::fraction_log10;
use crate::scene::picture::{Lane, Lanes, Rectangle, Shade, Span, Tick};
use crate::walkthrough::numbers::{fraction_ratio, rough};

/// An area or a start with more digits, before or after the point, is too far from 1 to draw.
const MOST_DIGITS: f64 = 12.0;
/// The argument starts at the first rectangle that is no wider, in units of the root.
const WIDEST: f64 = 3.0;
/// With sides closer than this there is nothing left to see.
const LEAST_WIDTH: f64 = 1.002;

pub fn reason(problem: &Problem, digits: &Digits) -> Option<Reason> {
    let [first, second, third] = &rectangles(problem)?;
    let area = &problem.area;
    let root = problem.root().toned(ROOT);
    let [short, long] = ordered(first).map(|(name, value)| (name, digits.side(value)));
    let x = digits.side(&first.x).in_tone(X);
    let y = digits.side(&first.y).in_tone(Y);
    let a = digits::area(area);
    let stage = first.stage();
    let with_square = Rectangle { outline: Some((1.0, 1.0)), ..first.rectangle(area, &stage) };
    let next = Rectangle { outline: Some(first.shape()), ..second.rectangle(area, &stage) };
    let line = |now, y_known| interval(first, now, y_known, area, problem.root());
    let mean = second.name("x").toned(X);
    let other = second.name("y").toned(Y);
    let gaps = [first, second, third].map(|sides| rough(&sides.x.distance(&sides.y)));

    let reason = Reason::beside(58)
        .slide(
            narrate!("heron-reason-area", area = a),
            Picture::Rectangle(first.rectangle(area, &stage)),
        )
        .writing(formula!("{} · {} {} {}", x, y, Written::sign_for([&x, &y]), a))
        .slide(
            narrate!("heron-reason-between", root, area = a),
            Picture::Rectangle(with_square).above(line(first, true), LINE_ROWS),
        )
        .writing(formula!("{} < {} < {}", short.1, root, long.1))
        .slide(
            narrate!("heron-reason-mean", mean, other, long = long.0, short = short.0),
            Picture::Rectangle(next).above(line(second, true), LINE_ROWS),
        )
        .writing(formula!(
            "{} < {} < {}",
            digits.side(&second.y).in_tone(Y),
            root,
            digits.side(&second.x).in_tone(X)
        ))
        .slide(narrate!("heron-reason-half", mean, other), halves(&[first, second, third]))
        .writing(say!("heron-reason-gaps", gaps = Text::join(gaps, " → ")))
        .asking(quiz!("heron-reason-ask", root, area = a));
    Some(reason)
}

/// Three in a row, of which the first can be drawn to scale.
fn rectangles(problem: &Problem) -> Option<[Sides; 3]> {
    let is_drawable =
        |value: &BigRational| !value.is_zero() && fraction_log10(value).abs() <= MOST_DIGITS;
    if !is_drawable(&problem.area) || !problem.start.iter().all(is_drawable) {
        return None;
    }
    let goal = Goal { epsilon: None, steps: Some(200), ..Goal::default() };
    let events = Heron::new(problem.area.clone(), problem.start.clone(), goal)?;
    let pairs = events.filter_map(|event| match event {
        Event::Rectangle { x, y } => Some((x, y)),
        _ => None,
    });
    let all = pairs.zip(0..).map(|((x, y), index)| Sides { index, x, y });
    let stretch = |sides: &Sides| sides.shape().0.max(sides.shape().1);
    let three: Vec<Sides> = all.skip_while(|sides| stretch(sides) > WIDEST).take(3).collect();
    three.try_into().ok().filter(|[first, ..]: &[Sides; 3]| stretch(first) > LEAST_WIDTH)
}

/// The shorter side and the longer one, with their names.
fn ordered(sides: &Sides) -> [(Text, &Side); 2] {
    let x = (sides.name("x"), &sides.x);
    let y = (sides.name("y"), &sides.y);
    if sides.shape().0 > 1.0 { [y, x] } else { [x, y] }
}

/// Each interval on the scale of the first, whose middle is marked.
fn halves(rectangles: &[&Sides; 3]) -> Picture {
    let [(_, low), (_, high)] = ordered(rectangles[0]);
    let place =
        |side: &BigRational| fraction_ratio(&(side - low.value()), &(high.value() - low.value()));
    let lane = |sides: &&Sides| {
        let span = Span::new(
            place(sides.y.value()),
            place(sides.x.value()),
            Text::default(),
            Tone::Series(0),
            Shade::Solid,
        );
        Lane {
            label: formula!("{} … {}", sides.name("y").toned(Y), sides.name("x").toned(X)),
            spans: vec![span],
        }
    };
    let ticks = vec![Tick::new(0.5, say!("heron-reason-middle"), X).with_guide()];
    Picture::Lanes(Lanes {
        range: (0.0, 1.0),
        lanes: rectangles.iter().map(lane).collect(),
        ticks,
        gap: None,
    })
}
