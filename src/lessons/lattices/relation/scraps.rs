//! Where H, the weights, the bound and a candidate's sum come from.

use num_traits::{FromPrimitive, One, Signed, Zero};

use super::picture::{figure, with_digits};
use super::problem::Problem;
use crate::engine::lll::reduction::dot;
use crate::engine::relation::lattice::{self, DELTA};
use crate::engine::relation::pslq::GAMMA_SQUARED;
use crate::lessons::parts::matrices::{indexed, sum, vector};
use crate::lessons::parts::shadows::Basis;
use crate::lessons::prelude::*;
use crate::math::big::digit_count;
use crate::math::fraction_log10;
use crate::math::rings::Coefficient;
use crate::walkthrough::numbers::{decimal, fraction_ratio, lowered, power};

/// For more numbers nothing is worked out by hand.
pub const MOST_NUMBERS: usize = 5;

fn approximately(left: Text, value: &BigRational, purpose: Text) -> Calculation {
    Calculation::states(formula!("{} ≈ {}", left, figure(value)), purpose)
}

/// `H₂₁`.
fn entry_name(row: usize, column: usize) -> Text {
    indexed("H", row) + lowered(column + 1)
}

/// The numbers as floats, if all are of a size that reads well.
fn handy(problem: &Problem) -> Option<Vec<f64>> {
    let is_handy = |value| (-3.0..3.0).contains(&fraction_log10(value));
    let suits = problem.values.len() <= MOST_NUMBERS && problem.values.iter().all(is_handy);
    suits.then(|| {
        problem.values.iter().map(|value| fraction_ratio(value, &BigRational::one())).collect()
    })
}

/// The first H, from the lengths sⱼ of the last numbers.
pub fn first_triangle(problem: &Problem) -> Scrap {
    let Some(x) = handy(problem) else { return Scrap::default() };
    let exact = |value: f64| BigRational::from_f64(value).expect("a handy number is finite");
    let shown = |value: f64| with_digits(&exact(value), 4);
    let s: Vec<f64> =
        (0..x.len()).map(|j| x[j..].iter().map(|it| it * it).sum::<f64>().sqrt()).collect();
    let mut lines = Vec::new();
    for j in 0..x.len() {
        let squares = Text::join(x[j..].iter().map(|it| formula!("{}²", shown(it.abs()))), " + ");
        lines.push(approximately(
            formula!("{} ≈ √({})", indexed("s", j), squares),
            &exact(s[j]),
            say!("relation-scrap-tail"),
        ));
    }
    for j in 0..x.len() - 1 {
        let quotient = formula!("{} ≈ {} ÷ {}", entry_name(j, j), shown(s[j + 1]), shown(s[j]));
        lines.push(approximately(
            quotient,
            &exact(s[j + 1] / s[j]),
            say!("relation-scrap-diagonal"),
        ));
        for i in j + 1..x.len() {
            let below = formula!("{} · {}", shown(s[j]), shown(s[j + 1]));
            let quotient =
                formula!("{} ≈ −{} · {} ÷ {}", entry_name(i, j), shown(x[i]), shown(x[j]), below);
            lines.push(approximately(
                quotient,
                &exact(-x[i] * x[j] / (s[j] * s[j + 1])),
                say!("relation-scrap-below"),
            ));
        }
    }
    Scrap::of(lines)
}

pub fn gamma() -> BigRational {
    let gamma = (f64::from(GAMMA_SQUARED.0) / f64::from(GAMMA_SQUARED.1)).sqrt();
    BigRational::from_f64(gamma).expect("γ is finite")
}

/// `γᵏ·|Hₖₖ|`, for a row that counts from 0.
pub fn weight(diagonal: &[BigRational], row: usize) -> BigRational {
    gamma().power(row + 1).product(&diagonal[row].abs())
}

/// `1.18² · 0.531`.
pub fn weighing(diagonal: &[BigRational], row: usize) -> Text {
    formula!(
        "{} · {}",
        power(with_digits(&gamma(), 4), row as u64 + 1),
        figure(&diagonal[row].abs())
    )
}

pub fn weights(diagonal: &[BigRational]) -> Scrap {
    let line = |row| {
        approximately(
            weighing(diagonal, row),
            &weight(diagonal, row),
            say!("relation-scrap-weight", k = row + 1),
        )
    };
    Scrap::of((0..diagonal.len()).filter(|_| diagonal.len() < MOST_NUMBERS).map(line))
}

pub fn largest(diagonal: &[BigRational]) -> BigRational {
    let sizes = diagonal.iter().map(Signed::abs);
    sizes
        .max_by(|a, b| fraction_log10(a).total_cmp(&fraction_log10(b)))
        .expect("two numbers give a diagonal")
}

pub fn bound(diagonal: &[BigRational]) -> Scrap {
    let largest = largest(diagonal);
    let line = |largest: BigRational| {
        let value = BigRational::new(8.into(), 9.into()).product(&largest.recip());
        approximately(formula!("8/9 ÷ {}", figure(&largest)), &value, say!("relation-scrap-bound"))
    };
    Scrap::of((!largest.is_zero()).then_some(largest).map(line))
}

/// Each candidate's row for the reduction.
pub fn magnified_sums(candidates: &Basis, magnified: &[BigInt]) -> Scrap {
    let line = |(place, candidate): (usize, &std::sync::Arc<[BigInt]>)| {
        let terms = candidate.iter().zip(magnified).filter(|(times, _)| !times.is_zero());
        let products = sum(terms
            .map(|(times, number)| (times.is_negative(), formula!("{}·{}", times.abs(), number))));
        let purpose = say!(
            "relation-scrap-magnified",
            name = indexed("m", place),
            candidate = vector(candidate)
        );
        Calculation::equals(products, &dot(candidate, magnified), purpose)
    };
    Scrap::of(candidates.iter().enumerate().filter(|_| candidates.len() <= MOST_NUMBERS).map(line))
}

/// The lesson that reduces those rows, if it takes them.
pub fn reduction(candidates: &Basis, magnified: &[BigInt]) -> Scrap {
    let rows: Vec<_> =
        candidates.iter().map(|candidate| lattice::row(candidate, magnified)).collect();
    if rows
        .iter()
        .flatten()
        .any(|entry| digit_count(entry) > crate::engine::lll::MOST_DIGITS / rows.len())
    {
        return Scrap::default();
    }
    let typed = |row: &Vec<BigInt>| {
        format!("({})", row.iter().map(BigInt::to_string).collect::<Vec<_>>().join("; "))
    };
    let options = ["--delta".to_owned(), format!("{}/{}", DELTA.0, DELTA.1)];
    Scrap::default().opening(Inner::new("LLL".text(), "lll", rows.iter().map(typed).chain(options)))
}

/// The sum of a candidate, with the numbers to six decimals.
pub fn check(problem: &Problem, coefficients: &[BigInt]) -> Scrap {
    const PLACES: u32 = 6;
    let terms = coefficients.iter().zip(&problem.values).filter(|(times, _)| !times.is_zero());
    let products = || {
        sum(terms.map(|(times, value)| {
            (times.is_negative(), formula!("{}·{}", times.abs(), decimal(value, PLACES)))
        }))
    };
    let line = handy(problem).map(|_| formula!("{} ≈ 0", products()));
    Scrap::of(line.map(|line| Calculation::states(line, say!("relation-scrap-sum"))))
}
