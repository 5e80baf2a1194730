//! The three menu entries for [`Chain`], which differ in their examples and texts alone.

use super::euclid::{Chain, answer};
use super::member::{Member, remainders};
use super::polynomial_division::friendly;
use super::{choice, pseudo_remainders};
use crate::input::{Elements, Ring};
use crate::lessons::parts::gcd::MOST_NUMBERS;
use crate::lessons::prelude::*;
use crate::math::Euclidean;
use crate::math::rings::{Coefficient, Gaussian, Scaled};

const fn lesson(id: &'static str, claims: fn(&Request) -> bool) -> Lesson {
    Lesson {
        command: "gcd",
        usage: "A B [C…]",
        methods: &["divide"],
        settings: choice::SETTINGS,
        claims: Some(claims),
        solve: Some(solve),
        ..Lesson::new(id, Topic::Rings, open)
    }
}

pub static POLYNOMIALS: Lesson = Lesson {
    examples: &[
        Example("classic", "x^4+x^3+x+1; x^2-1"),
        Example("repeated", "x^4-2x^3+2x-1; 4x^3-6x^2+2"),
        Example("powers", "x^15-1; x^9-1"),
        Example("modular", "x^5+x^4+1; x^4+x^2+1 --mod 2"),
        Example("knuth", "x^8+x^6-3x^4-3x^3+8x^2+2x-5; 3x^6+5x^4-4x^2-9x+21"),
    ],
    exercise: Some(polynomial_exercise),
    ..lesson("polynomial-gcd", |request| {
        // With `--method divide` over Z it claims the request to say why that cannot work.
        choice::ring(request) == Ring::Polynomials
            && (request.method().is_some() || !pseudo_remainders::is_over_integers(request))
    })
};

pub static PLANE: Lesson = Lesson {
    arrangement: Arrangement::Beside { percent: 50 },
    examples: &[
        Example("gaussian", "11+3i; 1+8i"),
        Example("eisenstein", "17+3w; 2+11w"),
        Example("five", "5; 3+4i"),
        Example("coprime", "12+23i; 23+34i"),
    ],
    exercise: Some(gaussian_exercise),
    ..lesson("lattice-gcd", |request| {
        matches!(choice::ring(request), Ring::Gaussian | Ring::Eisenstein)
    })
};

pub static QUATERNIONS: Lesson = Lesson {
    examples: &[
        Example("seven", "7; 1+2i+3j"),
        Example("halves", "1+i+j+k; 2"),
        Example("four-squares", "23; 2+8i+j"),
    ],
    ..lesson("hurwitz", |request| choice::ring(request) == Ring::Hurwitz)
};

/// Evaluates `$work` with `$members` as the members of whichever Euclidean ring was read.
macro_rules! in_any_ring {
    ($elements:expr, |$members:ident| $work:expr, else $other:expr) => {
        match $elements {
            Elements::OverRationals(polynomials) => {
                let $members: Vec<Scaled> = polynomials.iter().map(Scaled::from).collect();
                $work
            }
            Elements::Modular($members) => $work,
            Elements::Gaussian($members) => $work,
            Elements::Eisenstein($members) => $work,
            Elements::Hurwitz($members) => $work,
            _ => $other,
        }
    };
}
pub(super) use in_any_ring;

/// Tries the divisions beforehand in a ring where they can outgrow the limits.
pub fn admit<R: Member>(given: &[R], request: &Request) -> Result<(), Refusal> {
    if given.iter().any(|member| member.growth().is_some()) {
        remainders(given, &request.budget, |_| {})?;
    }
    Ok(())
}

fn not_euclidean() -> Refusal {
    refuse!("ring-not-euclidean").in_setting("method")
}

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let walkthrough = in_any_ring!(choice::read(request, 2..=MOST_NUMBERS)?.0, |given| {
        admit(&given, request)?;
        Chain::new(given).map(Walkthrough::flat)
    }, else None);
    walkthrough.ok_or_else(not_euclidean)
}

fn solve(request: &Request) -> Result<Answer, Refusal> {
    in_any_ring!(choice::read(request, 2..=MOST_NUMBERS)?.0, |given| {
        let gcd = match request.method() {
            Some(_) => remainders(&given, &request.budget, |_| {})?,
            None => Member::gcd_of(&given, &request.budget)?,
        };
        Ok(answer(&given, &gcd))
    }, else Err(not_euclidean()))
}

/// Built backwards from the gcd with monic quotients, so that no fraction turns up.
fn polynomial_exercise(dice: &mut Dice, level: Level) -> String {
    let gcd = friendly(dice, level.pick([1, 1, 2]), 3);
    let last = (friendly(dice, 1, 3).product(&gcd), gcd);
    let (a, b) = (0..level.pick([1, 2, 2]))
        .fold(last, |(a, b), _| (friendly(dice, 1, 2).product(&a).sum(&b), a));
    format!("{a}; {b}")
}

fn gaussian_exercise(dice: &mut Dice, level: Level) -> String {
    let gcd = Gaussian::new(dice.roll(1..=level.pick([1, 2, 3])), dice.roll(1..=2));
    let mut quotient = || Gaussian::new(dice.roll(2..=3), dice.choose([-2, -1, 1, 2]));
    let last = (quotient().times(&gcd), gcd);
    let (a, b) =
        (0..level.pick([1, 1, 2])).fold(last, |(a, b), _| (quotient().times(&a).plus(&b), a));
    format!("{a}; {b} --ring gaussian")
}
