//! The lcm of fractions and decimals, counted in pieces of one size.

mod exercises;
mod picture;
mod steps;
mod why;

use crate::lessons::parts::gcd::MOST_NUMBERS;
use crate::lessons::parts::lcm;
use crate::lessons::parts::lengths::{Lengths, quantities};
use crate::lessons::parts::lists::limit_total_length;
use crate::lessons::prelude::*;
use crate::math::{Quantity, big};

pub static LESSON: Lesson = Lesson {
    command: "lcm",
    usage: "A B [C…]",
    examples: &[
        Example("laps", "3/4 5/6"),
        Example("decimals", "1.5 0.4"),
        Example("bells", "1.5min 2.5min"),
        Example("four", "1/3 2/9 5/6 4/27"),
    ],
    claims: Some(has_fractions),
    solve: Some(solve),
    book: Some(&exercises::BOOK),
    ..Lesson::new("lcm-fractions", Topic::Divisors, open)
};

fn has_fractions(request: &Request) -> bool {
    let is_only_digits = request.line.text().bytes().all(|it| it.is_ascii_digit() || it == b' ');
    let is_fraction = |it: &Quantity| !it.value.is_integer();
    !is_only_digits
        && quantities(request, 2..=MOST_NUMBERS).is_ok_and(|(all, _)| all.iter().any(is_fraction))
}

fn read(request: &Request) -> Result<Vec<Quantity>, Refusal> {
    Ok(match Lengths::read(request, 2..=MOST_NUMBERS)?.0 {
        Lengths::Whole(numbers) => numbers.into_iter().map(Quantity::from).collect(),
        Lengths::Other(given) => given,
    })
}

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    Ok(steps::start(read(request)?))
}

/// Of fractions in lowest terms it is the lcm of the numerators over the gcd of the denominators.
fn solve(request: &Request) -> Result<Answer, Refusal> {
    let given = read(request)?;
    let (above, below): (Vec<_>, Vec<_>) =
        given.iter().map(|it| it.value.clone().into_raw()).unzip();
    limit_total_length(&above, request)?;
    let shared = below.iter().fold(BigInt::ZERO, |gcd, denominator| big::gcd(&gcd, denominator));
    Ok(lcm::answer(&given[0].with(BigRational::new_raw(lcm::of_all(above, request)?, shared))))
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::testing::commands::{open, result, working};

    #[test]
    fn the_working_is_the_schoolbooks() {
        let rows = working(&open("lcm 3/4 5/6").end().unwrap(), Default::default());
        let wanted = [
            "lcm(4, 6) = 12",
            "3/4 = 9/12",
            "5/6 = 10/12",
            "lcm(9, 10) = 90",
            "lcm(3/4, 5/6) = 90/12 = 15/2",
        ];
        assert_eq!(rows, wanted);
    }

    #[test]
    fn the_steps_and_the_fast_route_agree_on_the_edge_cases() {
        for (input, wanted) in [
            ("0 1/2", json!({"lcm": "0"})),
            ("-1/2 1/3", json!({"lcm": "1"})),
            ("156.25 200", json!({"lcm": "5000"})),
            ("0.5 0.75", json!({"lcm": "3/2", "decimal": "1.5"})),
            ("1.5 min; 2.5 min", json!({"lcm": "15/2", "unit": "min", "decimal": "7.5"})),
            ("12/4 5", json!({"lcm": "15"})),
        ] {
            assert_eq!(result(&format!("lcm {input}")), wanted);
        }
    }
}
