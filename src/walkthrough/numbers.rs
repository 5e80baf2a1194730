//! Big numbers as text for a scene, and as floats for a picture.

use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::math::{BigInt, BigRational, Quantity, big, fraction_log10, with_point};
use crate::scene::{Content, Numeral, Text, ToText, brackets, formula};

impl ToText for BigInt {
    fn text(&self) -> Text {
        Content::Number(Numeral::of(self)).into()
    }
}

impl ToText for BigRational {
    fn text(&self) -> Text {
        match self.denom().is_one() {
            true => self.numer().text(),
            false => Content::Fraction(Numeral::of(self.numer()), Numeral::of(self.denom())).into(),
        }
    }
}

impl ToText for Quantity {
    fn text(&self) -> Text {
        let number =
            self.places().map_or_else(|| self.value.text(), |places| decimal(&self.value, places));
        self.unit.into_iter().fold(number, |number, unit| number + Text::words(&format!(" {unit}")))
    }
}

/// A negative number in brackets, for a place that does not tell that it needs them.
pub fn signed(number: impl ToText) -> Text {
    brackets::fitted("+", number.text(), "")
}

/// `a / b` as a float that is always finite, and not zero unless `a` is.
pub fn ratio(a: &BigInt, b: &BigInt) -> f64 {
    if a.is_zero() || b.is_zero() {
        return 0.0;
    }
    let leading = |number: &BigInt| {
        let dropped = number.bits().saturating_sub(64);
        ((number.magnitude() >> dropped).to_f64().unwrap_or(1.0), dropped as f64)
    };
    let (above, above_dropped) = leading(a);
    let (below, below_dropped) = leading(b);
    let size = (above / below * (above_dropped - below_dropped).exp2()).clamp(1e-150, 1e150);
    if a.sign() == b.sign() { size } else { -size }
}

/// [`ratio`] for fractions.
pub fn fraction_ratio(a: &BigRational, b: &BigRational) -> f64 {
    ratio(&(a.numer() * b.denom()), &(a.denom() * b.numer()))
}

/// The value in units of `10^-places`, rounded to the nearest, and a half away from zero.
pub fn rounded(value: &BigRational, places: u32) -> BigInt {
    let doubled = big::multiply(&value.numer().abs(), &big::ten_to(places)) * 2 + value.denom();
    let (size, _) = big::div_rem(&doubled, &(value.denom() * 2)).expect("a denominator is not 0");
    size * value.numer().signum()
}

/// The value with exactly `places` decimals.
pub fn decimal(value: &BigRational, places: u32) -> Text {
    Text::number(&with_point(&rounded(value, places), places))
}

/// Two significant digits: `0.25`, `310` or `4.5·10⁻¹²`.
pub fn rough(value: &BigRational) -> Text {
    if value.is_zero() {
        return 0.text();
    }
    let logarithm = fraction_log10(value);
    let exponent = (logarithm + (10.0_f64 / 9.95).log10()).floor();
    let mantissa =
        10_f64.powf(logarithm - exponent).copysign(if value.is_negative() { -1.0 } else { 1.0 });
    if (-3.0..5.0).contains(&exponent) {
        let written = with_point(
            &rounded(value, (1.0 - exponent).max(0.0) as u32),
            (1.0 - exponent).max(0.0) as u32,
        );
        return Text::number(if written.contains('.') {
            written.trim_end_matches('0').trim_end_matches('.')
        } else {
            &written
        });
    }
    match format!("{mantissa:.1}").as_str() {
        "1.0" => formula!("10{}", raised(exponent)),
        written => formula!("{}·10{}", Text::number(written), raised(exponent)),
    }
}

/// The fewest digits that tell a float from its neighbours.
pub fn float(value: f64) -> Text {
    let scientific = format!("{value:e}");
    let Some((digits, exponent)) = scientific.split_once('e') else { return Text::symbols("∞") };
    if value == 0.0 || (1e-4..1e16).contains(&value.abs()) {
        Text::number(&value.to_string())
    } else if digits == "1" {
        formula!("10{}", raised(exponent))
    } else {
        formula!("{}·10{}", Text::number(digits), raised(exponent))
    }
}

/// Whether a learner can be asked to work the number out and type it.
pub fn has_few_digits(value: &BigRational) -> bool {
    value.numer().bits() + value.denom().bits() <= 28
}

/// A whole number as an exponent: `⁻¹²`.
pub fn raised(number: impl ToString) -> Text {
    respelled(&number.to_string(), ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'], '⁻')
}

/// `2³`, or the base alone for the first power.
pub fn power(base: impl ToText, exponent: u64) -> Text {
    if exponent == 1 {
        base.text()
    } else {
        brackets::fitted("", base.text(), "²") + raised(exponent)
    }
}

/// A whole number as an index: `₁₂`.
pub fn lowered(number: impl ToString) -> Text {
    respelled(&number.to_string(), ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'], '₋')
}

fn respelled(number: &str, digits: [char; 10], minus: char) -> Text {
    Text::symbols(
        number
            .chars()
            .map(|letter| letter.to_digit(10).map_or(minus, |digit| digits[digit as usize]))
            .collect::<String>(),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fraction(text: &str) -> BigRational {
        text.parse().unwrap()
    }

    #[test]
    fn decimals_round_to_the_nearest() {
        assert_eq!(decimal(&fraction("17/12"), 4).to_string(), "1.4167");
        assert_eq!(decimal(&fraction("-1/200"), 2).to_string(), "−0.01");
    }

    #[test]
    fn rough_values_have_two_digits() {
        let rough = |text| rough(&fraction(text)).to_string();
        assert_eq!(
            ["1/4", "2", "1/144", "1/166464", "-999999", "1/100000000"].map(rough),
            ["0.25", "2", "0.0069", "6.0·10⁻⁶", "−1.0·10⁶", "10⁻⁸"]
        );
    }
}
