//! Lists of divisors, one under the other.

use std::collections::BTreeSet;

use num_traits::ToPrimitive;

use super::lengths::DrawnLength;
use super::squares::tone;
use crate::lessons::prelude::*;
use crate::scene::picture::tab;
use crate::walkthrough::numbers::lowered;

/// The divisors of a greater number are not listed.
const MOST_LISTED: u64 = 100_000;
/// In characters, for the divisors of one number.
const WIDEST_LIST: usize = 58;

/// The divisors of each number, with the common ones in a column each.
pub fn divisor_lists<L: DrawnLength>(numbers: &[&L]) -> Option<Picture> {
    let whole = |number: &&L| Some(number.to_fraction()).filter(BigRational::is_integer)?.to_u64();
    let numbers: Vec<u64> = numbers.iter().map(whole).collect::<Option<_>>()?;
    let greatest = *numbers.iter().max()?;
    if greatest > MOST_LISTED {
        return None;
    }
    let divides = |divisor: u64, number: u64| number.is_multiple_of(divisor);
    let all: BTreeSet<u64> =
        (1..=greatest).filter(|&it| numbers.iter().any(|&number| divides(it, number))).collect();
    let is_common = |divisor: u64| numbers.iter().all(|&number| divides(divisor, number));
    let width =
        |divisors: &[u64]| divisors.iter().map(|it| it.to_string().len() + 1).sum::<usize>();
    let is_aligned = width(&Vec::from_iter(all.iter().copied())) + all.len() <= WIDEST_LIST;

    let mut lines = Vec::new();
    for (generation, &number) in numbers.iter().enumerate() {
        let own: Vec<u64> = all.iter().copied().filter(|&it| divides(it, number)).collect();
        if width(&own) > WIDEST_LIST {
            return None;
        }
        let cell = |divisor: &u64| match (divides(*divisor, number), is_common(*divisor)) {
            (_, true) => divisor.toned(Tone::Good).bold().underlined(),
            (true, false) => divisor.text(),
            (false, false) => Text::default(),
        };
        let label =
            say!("gcd-why-divisors-of", number, index = lowered(number)).toned(tone(generation));
        let cells = match is_aligned {
            true => all.iter().map(|divisor| formula!("  {}{}", cell(divisor), tab())).collect(),
            false => own.iter().map(|divisor| formula!(" {}", cell(divisor))).collect(),
        };
        lines.extend([label + tab() + cells, Text::default()]);
    }
    lines.pop();
    Some(Picture::statement(lines))
}
