//! Writing Heron's numbers: as fractions while those are short, then as decimals.

use num_traits::{Signed, Zero};

use super::{Problem, rounded_root};
use crate::engine::heron::Side;
use crate::lessons::prelude::*;
use crate::math::{big, fraction_log10, with_point};
use crate::walkthrough::numbers::{decimal, raised, rough, rounded};

/// The table writes this many decimals at most. Beyond them it counts the correct digits.
const TABLE_DECIMALS: u32 = 22;
/// A sentence has from so few to so many.
const TOLD_DECIMALS: (u32, u32) = (4, 8);
/// A fraction is short while both its parts are below this.
const SHORT: u32 = 100;
/// Up to here a fraction is still better than a rounded decimal.
const BEARABLE: u32 = 1000;

pub struct Digits {
    area: BigRational,
    decimals: u32,
    /// The true root, rounded like the estimates and in units of the last decimal.
    root: BigInt,
    /// An error below 10 to the minus this may be the work of rounding.
    trusted_decimals: i64,
}

impl Digits {
    pub fn new(Problem { area, goal, .. }: &Problem) -> Self {
        let root = rounded_root(area, goal.decimals);
        let root_digits = if area.is_zero() { 0.0 } else { (fraction_log10(area) / 2.0).ceil() };
        let trusted_decimals = i64::from(goal.working_places(area)) - root_digits as i64 - 2;
        Self { area: area.clone(), decimals: goal.decimals, root, trusted_decimals }
    }

    /// How many digits the answer has.
    pub fn wanted(&self) -> usize {
        big::digit_count(&self.root)
    }

    /// Whether there are too many to judge by the underlining.
    pub fn are_counted(&self) -> bool {
        self.decimals > TABLE_DECIMALS / 2
    }

    pub fn side(&self, side: &Side) -> Written {
        written(side.value(), side.exact().is_some(), self.told_decimals())
    }

    pub fn rounded(&self, value: &BigRational) -> Written {
        written(value, false, self.told_decimals())
    }

    fn told_decimals(&self) -> u32 {
        self.decimals.clamp(TOLD_DECIMALS.0, TOLD_DECIMALS.1)
    }

    /// A value of the listing.
    pub fn variable(&self, name: &str, value: &Value) -> Written {
        let places = self.told_decimals();
        match (name, value) {
            ("error" | "gap", Value::Fraction(size)) => Written::rounded(self.small(size)),
            ("epsilon" | "delta", Value::Fraction(bound)) => tolerance(bound),
            ("a", _) => Written::exact(area(&self.area)),
            (_, Value::Fraction(value)) => written(value, true, places),
            (_, Value::Rounded(value, _)) => written(value, false, places),
            _ => Written::of(value),
        }
    }

    /// `|x² − a|`.
    pub fn error(&self, x: &Side) -> Text {
        self.small(&x.error(&self.area))
    }

    fn small(&self, size: &BigRational) -> Text {
        if !size.is_zero() && fraction_log10(size) < -self.trusted_decimals as f64 {
            say!("heron-under", bound = formula!("10{}", raised(-self.trusted_decimals)))
        } else {
            rough(size)
        }
    }

    /// The decimal, with the digits underlined that agree with the root. A side with more digits
    /// before the point than the root has gets fewer after it.
    pub fn tabled(&self, side: &Side) -> Text {
        let decimals = self.decimals.min(TABLE_DECIMALS);
        let root = BigRational::new_raw(self.root.clone(), big::ten_to(self.decimals));
        let root = with_point(&rounded(&root, decimals), decimals);
        let written = with_point(&rounded(side.value(), decimals), decimals);
        if written.len() != root.len() || written.len() > 3 * TABLE_DECIMALS as usize {
            let surplus = written.len().saturating_sub(root.len()) as u32;
            return decimal(side.value(), decimals.saturating_sub(surplus));
        }
        let agreeing =
            written.bytes().zip(root.bytes()).take_while(|(own, true_one)| own == true_one).count();
        let (correct, rest) = written.split_at(written[..agreeing].trim_end_matches('.').len());
        let part =
            |digits: &str| if digits.is_empty() { Text::default() } else { Text::number(digits) };
        part(correct).underlined() + part(rest)
    }

    /// How many of the wanted digits are right, judged by the distance from the root.
    pub fn correct_digits(&self, x: &Side) -> usize {
        let off = (rounded(x.value(), self.decimals) - &self.root).abs();
        self.wanted().saturating_sub(if off.is_zero() { 0 } else { big::digit_count(&(off * 2)) })
    }
}

/// A short fraction, else a decimal that ends within `places`, else a rounded one.
pub fn written(value: &BigRational, is_exact: bool, places: u32) -> Written {
    if is_exact && (value.is_integer() || value.numer().max(value.denom()) < &SHORT.into()) {
        return Written::exact(value);
    }
    let scaled = rounded(value, places);
    if is_exact && &scaled * value.denom() == value.numer() * big::ten_to(places) {
        return Written::exact(Text::number(with_point(&scaled, places).trim_end_matches('0')));
    }
    if is_exact && value.numer().max(value.denom()) < &BEARABLE.into() {
        return Written::exact(value);
    }
    // Places give way to the digits before the point.
    let whole_digits = fraction_log10(value).max(0.0) as u32;
    match big::digit_count(&scaled) {
        ..3 => Written::rounded(rough(value)),
        _ => Written::rounded(decimal(value, places.saturating_sub(whole_digits))),
    }
}

/// The area is the input, so it is never rounded.
pub fn area(area: &BigRational) -> Text {
    // Hardly anyone types 85/2 for 42.5, but many type 9/4.
    let as_decimal = Written::decimal(area, TOLD_DECIMALS.1);
    if as_decimal.is_exact && area.numer() >= &10.into() {
        return as_decimal.text;
    }
    Some(written(area, true, TOLD_DECIMALS.1))
        .filter(|it| it.is_exact)
        .map_or_else(|| area.text(), |it| it.text)
}

/// With few digits, for a picture.
pub fn label(name: Text, side: &Side) -> Text {
    written(side.value(), side.exact().is_some(), 3).after(name)
}

/// `10⁻⁸ = 0.00000001`, for whoever meets the power for the first time.
pub fn tolerance_in_full(bound: &BigRational) -> Text {
    let short = tolerance(bound).text;
    let decimal = written(bound, true, TOLD_DECIMALS.1);
    if decimal.is_exact && decimal.text != short {
        formula!("{} = {}", short, decimal)
    } else {
        short
    }
}

pub fn tolerance(bound: &BigRational) -> Written {
    let is_power_of_ten = *bound.numer() == 1.into()
        && *bound.denom() == big::ten_to(big::digit_count(bound.denom()) as u32 - 1);
    if is_power_of_ten {
        Written::exact(rough(bound))
    } else {
        written(bound, true, TOLD_DECIMALS.1)
    }
}
