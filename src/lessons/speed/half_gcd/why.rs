//! Why the upper digits may stand in for the whole numbers, and for how long.

use crate::engine::euclid::{self, Euclid};
use crate::engine::half_gcd::{Event, HalfGcd};
use crate::lessons::parts::gcd::task;
use crate::lessons::parts::leading_digits::{HEAD, matrix_lines, pair_lines};
use crate::lessons::prelude::*;
use crate::math::big::{Matrix, digit_count, ten_to, without_last_digits};
use crate::scene::picture::tab;
use crate::walkthrough::numbers::raised;

/// Longer numbers do not fit a line of the argument.
const MOST_DIGITS: usize = 24;
const MOST_QUOTIENTS: usize = 18;

/// On the first call, if that finds a division.
pub fn reason(whole: [BigInt; 2]) -> Option<Reason> {
    if digit_count(&whole[0]) > MOST_DIGITS {
        return None;
    }
    let mut events = HalfGcd::new(whole[0].clone(), whole[1].clone());
    let Event::Enter { pair: top, dropped, floor, .. } = events.next()? else { return None };
    let returned = events.find(|event| matches!(event, Event::Return { depth: 1, .. }))?;
    let Event::Return { pair: left, divisions: divisions @ 1.., matrix, .. } = returned else {
        return None;
    };

    let unit = ten_to(dropped as u32);
    let power = formula!("10{}", raised(dropped));
    let tails =
        whole.each_ref().map(|number| number - without_last_digits(number, dropped) * &unit);
    let [errors, after] = [&tails, &whole].map(|pair| Matrix(matrix.clone()).apply(pair));
    let split = |row: usize| {
        formula!(
            "{} · {} + {} = {}",
            left[row].toned(HEAD),
            power,
            signed(&errors[row]),
            after[row]
        )
    };
    let cut = Picture::statement(pair_lines(&whole, dropped, HEAD));
    let combined = Picture::statement(matrix_lines("N", &matrix).into_iter().chain([
        Text::default(),
        split(0),
        split(1),
    ]));
    let count = divisions.toned(Tone::Good);
    let [p, q] = &matrix[1];

    let reason = Reason::above()
        .slide(narrate!("half-gcd-why-ratio"), cut)
        .slide(narrate!("half-gcd-why-quotients", count), quotients(&top, &whole, divisions))
        .writing(say!("half-gcd-why-line-quotients", count))
        .slide(narrate!("half-gcd-why-matrix"), Picture::statement(matrix_lines("N", &matrix)))
        .writing(formula!(
            "{} · {} + {} · {} = {}",
            p,
            top[0],
            signed(q),
            top[1],
            left[1].toned(HEAD)
        ))
        .slide(narrate!("half-gcd-why-error", floor), combined.clone())
        .slide(narrate!("half-gcd-why-same"), combined)
        .writing(formula!("{} = {}", task([formula!("a"), formula!("b")]), task(&after)))
        .asking(quiz!("half-gcd-why-ask", floor));
    Some(reason)
}

/// Euclid's quotients for both pairs, one under the other. Those that the call trusted stand out.
fn quotients(top: &[BigInt; 2], whole: &[BigInt; 2], trusted: usize) -> Picture {
    let line = |label: Text, [a, b]: &[BigInt; 2]| {
        let quotients = Euclid::new(a.clone(), b.clone()).filter_map(|event| match event {
            euclid::Event::Divide { quotient, .. } => Some(quotient),
            euclid::Event::Gcd { .. } => None,
        });
        let cell = |(place, quotient): (usize, BigInt)| {
            let written = if place < trusted {
                quotient.toned(Tone::Good).underlined()
            } else {
                quotient.text()
            };
            formula!(" {}{}", written, tab())
        };
        label + tab() + quotients.take(MOST_QUOTIENTS).enumerate().map(cell).collect()
    };
    Picture::statement([
        line(say!("half-gcd-why-top").toned(HEAD), top),
        line(say!("half-gcd-why-whole"), whole),
    ])
}
