//! Combinations `s·a + t·b`, and the rows of the extended algorithm that find them.

use num_traits::Signed;

use crate::lessons::prelude::*;
use crate::math::big;

/// ` + 14` or ` − 14`: a number as a later term of a sum.
pub fn term(number: &BigInt, tone: Tone) -> Text {
    formula!(if number.is_negative() { " − {}" } else { " + {}" }, number.abs().toned(tone))
}

/// `3 · 78 − 11 · 21`.
pub fn combination(s: &BigInt, a: impl ToText, t: &BigInt, b: impl ToText) -> Text {
    formula!("{} · {}", s.toned(Tone::Focus), a) + term(t, Tone::Focus) + formula!(" · {}", b)
}

/// `0 − 3 · 1`: the entry before last, minus the quotient times the last.
pub fn next_entry(above: impl ToText, quotient: impl ToText, below: impl ToText) -> Text {
    formula!("{} − {} · {}", above, quotient, below)
}

/// The same in two lines of scrap paper.
pub fn next_entry_worked_out(above: &BigInt, quotient: &BigInt, below: &BigInt) -> Scrap {
    let product = quotient * below;
    let purpose =
        if product.is_negative() { say!("xgcd-scrap-minus") } else { say!("xgcd-scrap-subtract") };
    Scrap::of([
        Calculation::equals(
            formula!("{} · {}", quotient, below),
            &product,
            say!("xgcd-scrap-multiply"),
        ),
        Calculation::equals(formula!("{} − {}", above, product), &(above - &product), purpose),
    ])
}

/// The lesson that finds the cofactors of two numbers.
pub fn inner(a: &BigInt, b: &BigInt) -> Inner {
    Inner::new(formula!("s · {} + t · {}", a, b), "xgcd", [a.to_string(), b.to_string()])
}

/// `3 = -11*99 + 14*78`, for any count of numbers.
pub fn answer(gcd: &BigInt, coefficients: &[BigInt], numbers: &[BigInt]) -> Answer {
    let gcd = big::to_decimal(gcd);
    let coefficients: Vec<String> = coefficients.iter().map(big::to_decimal).collect();
    let product = |(coefficient, number): (&String, String)| match number.starts_with('-') {
        true => format!("{coefficient}*({number})"),
        false => format!("{coefficient}*{number}"),
    };
    let products: Vec<_> =
        coefficients.iter().zip(numbers.iter().map(big::to_decimal)).map(product).collect();
    Answer::new(format!("{gcd} = {}", products.join(" + ").replace("+ -", "- ")))
        .with("gcd", &gcd)
        .with("coefficients", &coefficients)
}
