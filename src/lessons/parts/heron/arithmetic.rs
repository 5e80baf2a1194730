//! The three calculations of Heron's method, on scrap paper and as questions.

use num_integer::Integer;

use super::digits::{self, Digits};
use crate::engine::heron::Side;
use crate::lessons::prelude::*;
use crate::math::big;

const ASKED_PLACES: u32 = 4;

/// The side, if it is written as a whole number or a fraction.
fn as_fraction<'a>(digits: &Digits, side: &'a Side) -> Option<&'a BigRational> {
    side.exact().filter(|exact| digits.side(side).text == exact.text())
}

fn in_lowest_terms(side: &Side) -> BigRational {
    big::fraction(side.value().numer().clone(), side.value().denom().clone())
        .expect("a denominator is not 0")
}

/// `left = value` if all is exact, else `left ≈ value`.
fn equation(left: Text, operands: &[&Written], value: &Written, purpose: Text) -> Calculation {
    let sign = Written::sign_for(operands.iter().copied().chain([value]));
    Calculation::states(formula!("{} {} {}", left, sign, value), purpose)
}

pub fn mean(digits: &Digits, x: &Side, y: &Side, mean: &Side) -> Scrap {
    if let Some((x, y)) = as_fraction(digits, x).zip(as_fraction(digits, y)) {
        return mean_of_fractions(x, y);
    }
    let sum = match x.exact().zip(y.exact()) {
        Some((x, y)) => digits.side(&(x + y).into()),
        None => digits
            .rounded(&BigRational::new_raw(mean.value().numer() * 2, mean.value().denom().clone())),
    };
    let x = digits.side(x);
    let y = digits.side(y);
    let mean = digits.side(mean);
    Scrap::of([
        equation(formula!("{} + {}", x, y), &[&x, &y], &sum, say!("heron-scrap-add")),
        equation(formula!("{} ÷ 2", sum), &[&sum], &mean, say!("heron-scrap-halve")),
    ])
}

fn mean_of_fractions(x: &BigRational, y: &BigRational) -> Scrap {
    let common = x.denom().lcm(y.denom());
    let sum = x + y;
    let over_common =
        |side: &BigRational| BigRational::new_raw((side * &common).to_integer(), common.clone());
    let mut calculations = Vec::new();
    let terms = formula!("{} + {}", over_common(x), over_common(y));
    if x.denom() != y.denom() {
        let line = formula!("{} + {} = {}", x, y, terms);
        calculations.push(Calculation::states(line, say!("heron-scrap-common", common)));
    }
    calculations.push(Calculation::equals(terms, &sum, say!("heron-scrap-add")));
    calculations.push(Calculation::equals(
        formula!("{} ÷ 2", sum),
        &(&sum / BigInt::from(2)),
        say!("heron-scrap-halve"),
    ));
    Scrap::of(calculations)
}

pub fn other_side(digits: &Digits, area: &BigRational, x: &Side, y: &Side) -> Scrap {
    let a = digits::area(area);
    if let Some(x) = as_fraction(digits, x).filter(|x| !x.is_integer()) {
        let product = formula!("{} · {}", a, x.recip());
        return Scrap::of([
            Calculation::states(
                formula!("{} ÷ {} = {}", a, x, product),
                say!("heron-scrap-reciprocal"),
            ),
            Calculation::equals(product, &(area / x), say!("heron-scrap-multiply")),
        ]);
    }
    let x = digits.side(x);
    let y = digits.side(y);
    Scrap::of([equation(
        formula!("{} ÷ {}", a, x),
        &[&x],
        &y,
        say!("heron-scrap-divide", area = a),
    )])
}

pub fn error(digits: &Digits, area: &BigRational, x: &Side) -> Scrap {
    let a = digits::area(area);
    let Some(exact) = as_fraction(digits, x) else {
        return Scrap::of([Calculation::states(
            formula!("|x² − {}|: {}", a, digits.error(x)),
            say!("heron-scrap-all-digits"),
        )]);
    };
    let square = exact * exact;
    Scrap::of([
        Calculation::equals(formula!("{} · {}", exact, exact), &square, say!("heron-scrap-square")),
        Calculation::equals(
            formula!("|{} − {}|", square, a),
            &in_lowest_terms(&x.error(area).into()),
            say!("heron-scrap-error", area = a),
        ),
    ])
}

pub fn ask_mean(digits: &Digits, x: &Side, y: &Side, mean: &Side) -> Question {
    let old_x = in_lowest_terms(x);
    let old_y = in_lowest_terms(y);
    let x = digits.side(x);
    let y = digits.side(y);
    let line = formula!(
        "({} + {}) ÷ 2 {} {}",
        x,
        y,
        Written::sign_for([&x, &y, &digits.side(mean)]),
        blank()
    );
    Question::numbers(
        ask!("heron-ask-average", x, y, places = ASKED_PLACES),
        line,
        [in_lowest_terms(mean)],
    )
    .rounded(ASKED_PLACES)
    .slip([&old_x + &old_y], say!("heron-slip-sum"))
    .slip([old_x + old_y / BigInt::from(2)], say!("heron-slip-bracket"))
}

pub fn ask_other_side(
    digits: &Digits,
    area: &BigRational,
    x: &Side,
    y: &Side,
    old_y: &Side,
) -> Question {
    let a = digits::area(area);
    let side = digits.side(x);
    let line =
        formula!("{} ÷ {} {} {}", a, side, Written::sign_for([&side, &digits.side(y)]), blank());
    Question::numbers(
        ask!("heron-ask-side", area = a, x = side, places = ASKED_PLACES),
        line,
        [in_lowest_terms(y)],
    )
    .rounded(ASKED_PLACES)
    .slip([in_lowest_terms(old_y)], say!("heron-slip-old", x = side))
    .slip([in_lowest_terms(x) / area], say!("heron-slip-inverse"))
}
