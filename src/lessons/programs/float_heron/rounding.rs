//! Scrap paper for floats: the exact result of an operation, and the float that it is rounded to.

use super::{Floats, rough, written};
use crate::lessons::prelude::*;
use crate::math::{big, fraction_log10, with_point};

/// Two more than any float needs, so that the rounding shows.
const EXACT_DIGITS: i64 = 19;

/// Nothing for a number that is too long to write out.
fn exactly(value: &BigRational) -> Option<Text> {
    let places = EXACT_DIGITS - 1 - fraction_log10(value).floor() as i64;
    let places = u32::try_from(places).ok().filter(|places| (1..=24).contains(places))?;
    let scaled = value * big::ten_to(places);
    let digits = with_point(&scaled.to_integer(), places);
    Some(match scaled.is_integer() {
        true => Text::number(digits.trim_end_matches('0').trim_end_matches('.')),
        false => formula!("{}…", Text::number(&digits)),
    })
}

/// `exact` does the operation on the two floats without rounding, and `result` is what was stored.
fn rounded(
    left: Text,
    operands: [f64; 2],
    exact: fn(BigRational, BigRational) -> BigRational,
    result: f64,
) -> Scrap {
    let [Some(one), Some(other)] =
        operands.map(|it| BigRational::from_float(it).filter(|_| it > 0.0))
    else {
        return Scrap::default();
    };
    let exact = exact(one, other);
    let line = |value: Text| formula!("{} = {}", left, value);
    if BigRational::from_float(result).as_ref() == Some(&exact) {
        return Scrap::of([Calculation::states(
            line(written(result)),
            say!("float-heron-scrap-fits"),
        )]);
    }
    let unrounded = exactly(&exact)
        .map(|value| Calculation::states(line(value), say!("float-heron-scrap-exact")));
    let stored = say!("float-heron-scrap-stored", value = written(result));
    Scrap::of(
        unrounded
            .into_iter()
            .chain([Calculation::states(stored, say!("float-heron-scrap-nearest"))]),
    )
}

pub fn test(floats: Floats, x: f64) -> Scrap {
    let difference =
        formula!("|{} − {}| ≈ {}", written(x * x), written(floats.area), rough(floats.error(x)));
    rounded(formula!("x · x"), [x, x], |x, y| x * y, x * x)
        .then(Scrap::of([Calculation::states(difference, say!("float-heron-scrap-error"))]))
}

pub fn mean(x: f64, y: f64) -> Scrap {
    rounded(formula!("(x + y) ÷ 2"), [x, y], |x, y| (x + y) / BigInt::from(2), (x + y) / 2.0)
}

/// The fewest digits of a float are not its exact value, so the operands go by their names.
pub fn other_side(area: f64, x: f64) -> Scrap {
    rounded(formula!("a ÷ x"), [area, x], |area, x| area / x, area / x)
}
