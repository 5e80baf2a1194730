//! Decimals of any length, as text and in lines of scrap paper.

use num_traits::Zero;

use crate::engine::reciprocal::Decimal;
use crate::lessons::parts::product;
use crate::lessons::prelude::*;
use crate::math::{big, with_point};
use crate::walkthrough::numbers::raised;

/// A decimal with more places is rounded and gets a power of ten.
const MOST_PLACES: u32 = 18;
const ROUNDED_DIGITS: usize = 8;
/// An error is only looked at for its size.
const ERROR_PLACES: u32 = 9;
const ERROR_DIGITS: usize = 2;

fn written_within(value: &Decimal, places: u32, digits: usize) -> Written {
    if value.scaled.is_zero() {
        return Written::exact(0);
    }
    let length = big::digit_count(&value.scaled);
    if value.places <= places && length <= 2 * MOST_PLACES as usize {
        let fraction = BigRational::new_raw(value.scaled.clone(), big::ten_to(value.places));
        return Written::decimal(&fraction, value.places);
    }
    let leading: f64 = big::leading_digits(&value.scaled, digits + 4).parse().expect("digits");
    let scientific = format!("{leading:.*e}", digits - 1);
    let (mantissa, shift) = scientific.split_once('e').expect("an exponent");
    let dropped = length.saturating_sub(digits + 4) as i64;
    let exponent = shift.parse::<i64>().expect("a number") + dropped - i64::from(value.places);
    Written::rounded(match exponent {
        0 => Text::number(mantissa),
        _ => formula!("{}·10{}", Text::number(mantissa), raised(exponent)),
    })
}

pub fn written(value: &Decimal) -> Written {
    written_within(value, MOST_PLACES, ROUNDED_DIGITS)
}

pub fn error(value: &Decimal) -> Written {
    written_within(value, ERROR_PLACES, ERROR_DIGITS).in_tone(Tone::Bad)
}

/// An estimate of 1/b, with the digits marked that it shares with the true value.
pub fn marked(x: &Decimal, b: &BigInt) -> Text {
    let shown = written(x);
    if !shown.is_exact {
        return formula!("≈{}", shown);
    }
    let own = shown.text.to_string();
    let truth = with_point(&(big::ten_to(x.places) / b), x.places);
    let shared = own.bytes().zip(truth.bytes()).take_while(|(own, truth)| own == truth).count();
    let (right, rest) = own.split_at(shared);
    Text::number(right).toned(Tone::Good).underlined() + Text::number(rest)
}

/// `0.13 · 1.09 = 0.1417`. It opens into the product of the digits.
pub fn product(one: &Decimal, other: &Decimal, purpose: Text) -> Calculation {
    let values = [one, other, &one.times(other)].map(written);
    let [left, right, result] = &values;
    let line = formula!("{} · {} {} {}", left, right, Written::sign_for(&values), result);
    let inner = product::inner(&one.scaled, &other.scaled);
    inner.into_iter().fold(Calculation::states(line, purpose), Calculation::opening)
}

/// `2 − 0.91 = 1.09`, unless rounding would hide the difference.
pub fn difference(whole: u8, value: &Decimal, purpose: Text) -> Option<Calculation> {
    let shown = written(value);
    let line = written(&value.taken_from(whole)).after(formula!("{} − {}", whole, shown));
    shown.is_exact.then(|| Calculation::states(line, purpose))
}
