//! How the numbers of an expansion are written.

use num_traits::{One, Signed, Zero};

use crate::engine::continued_fraction::Number;
use crate::lessons::parts::bezout::term;
use crate::lessons::prelude::*;
use crate::math::real::Surd;
use crate::walkthrough::numbers::decimal;

/// The number itself, or the first decimals of one that is not known exactly.
pub fn value(number: &Number) -> Text {
    match number {
        Number::Fraction([p, q]) => BigRational::new_raw(p.clone(), q.clone()).text(),
        Number::Surd(surd) => surd_text(surd),
        Number::Between(_) => first_decimals(number),
    }
}

/// `3.1415…`.
pub fn first_decimals(number: &Number) -> Text {
    unfinished(&number.cut_off(Number::SURE_PLACES))
}

pub fn unfinished(cut_off: &BigRational) -> Text {
    formula!("{}…", decimal(cut_off, Number::SURE_PLACES))
}

/// `(4 + √23)/7`.
pub fn surd_text(surd: &Surd) -> Text {
    let [a, b, _, c] = surd.parts();
    let sum = match (a.is_zero(), b.is_negative()) {
        (true, _) => root(surd),
        (false, false) => formula!("{} + {}", a, unsigned_root(surd)),
        (false, true) => formula!("{} − {}", a, unsigned_root(surd)),
    };
    over(sum, c)
}

/// The part `−2√3` of a surd.
pub fn root(surd: &Surd) -> Text {
    Text::symbols(if surd.parts()[1].is_negative() { "−" } else { "" }) + unsigned_root(surd)
}

fn unsigned_root(surd: &Surd) -> Text {
    let [_, b, d, _] = surd.parts();
    formula!("{}√{}", if b.abs().is_one() { Text::default() } else { b.abs().text() }, d)
}

/// `√23 − 3`, with the root of this surd.
pub fn root_plus(surd: &Surd, whole: &BigInt) -> Text {
    if whole.is_zero() { root(surd) } else { root(surd) + term(whole, Tone::Plain) }
}

pub fn over(numerator: Text, denominator: &BigInt) -> Text {
    if denominator.is_one() { numerator } else { formula!("{}/{}", numerator, denominator) }
}
