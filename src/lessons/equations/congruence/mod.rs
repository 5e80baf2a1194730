//! A linear congruence, as the counts of jumps that land on one place of a clock.

mod questions;
mod steps;
mod why;

use num_traits::{One, ToPrimitive};

use crate::engine::congruence::Solving;
use crate::input::LinearCongruence;
use crate::lessons::parts::congruence;
use crate::lessons::prelude::*;
use crate::math::big;

pub static LESSON: Lesson = Lesson {
    aliases: &["kongruenz"],
    usage: "\"Ax = B mod M\"",
    forms: &[
        Form::new(Sign::Clear, "? ≡ ? mod ?", "$0"),
        Form::new(Sign::Clear, "? mod ? = ?", "$1 = $3 mod $2"),
        Form::new(Sign::Clear, "? ≡ # (#)", "$1 = $2 mod $3")
            .when(|line| line.text().contains('≡')),
        Form::new(Sign::Clear, "#/# mod ?", "($2)x = $1 mod $3"),
        Form::new(Sign::Clear, "(#/#) mod ?", "($2)x = $1 mod $3"),
        Form::new(Sign::Clear, "# · #^-1 mod ?", "($2)x = $1 mod $3"),
        Form::new(Sign::Clear, "# · #⁻¹ mod ?", "($2)x = $1 mod $3"),
    ],
    arrangement: Arrangement::Beside { percent: 50 },
    examples: &[
        Example("one", "\"3x = 4 mod 11\""),
        Example("several", "\"6x = 9 mod 15\""),
        Example("none", "\"6x = 5 mod 9\""),
        Example("sides", "\"19x + 7 = 2x mod 12\""),
        Example("large", "\"24x = 123 mod 213\""),
    ],
    solve: Some(solve),
    adopt: Some(adopt),
    exercise: Some(exercise),
    ..Lesson::new("congruence", Topic::Equations, open)
};

/// More solutions are not listed in the JSON result.
const MOST_LISTED: u16 = 1000;

fn read(request: &Request) -> Result<(LinearCongruence, Solving), Refusal> {
    let all = request.line.congruences(request.reading(NumberKind::Whole))?;
    let several = |_| refuse!("congruence-several").at(0..request.line.text().len());
    let [given] = <[LinearCongruence; 1]>::try_from(all).map_err(several)?;
    let engine = congruence::engine(&given);
    Ok((given, engine))
}

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let (given, engine) = read(request)?;
    if request.line.text().contains(['+']) || request.line.text().matches(given.unknown).count() > 1
    {
        request
            .remarks
            .preparation(say!("congruence-collected", unknown = Text::symbols(given.unknown)));
    }
    Ok(steps::start(given, engine))
}

fn solve(request: &Request) -> Result<Answer, Refusal> {
    let (given, engine) = read(request)?;
    Ok(answer(&given, engine.solution()))
}

fn answer(given: &LinearCongruence, solution: Option<(BigInt, BigInt)>) -> Answer {
    let written = solution.as_ref().map(|(x, step)| (big::to_decimal(x), big::to_decimal(step)));
    let plain = match &written {
        Some((x, step)) => format!("{x} mod {step}").text(),
        None => say!(
            "congruence-answer-none",
            gcd = big::gcd(&given.factor, &given.modulus),
            b = given.target
        ),
    };
    let (remainder, step) = written.unzip();
    let modulus = given.modulus.clone();
    let solutions = move || {
        let Some((x, step)) = solution else { return Some(Vec::new()) };
        let count = (modulus / &step).to_u16().filter(|count| *count <= MOST_LISTED)?;
        Some((0..count).map(|later| &x + &step * later).collect())
    };
    Answer::new(plain)
        .with("remainder", &remainder)
        .with("modulus", &step)
        .with_later("solutions", solutions)
}

/// A pair becomes the congruence whose right side is its gcd.
fn adopt(numbers: &[BigInt]) -> Option<String> {
    let [a, m] = numbers.first_chunk().filter(|[_, m]| *m >= BigInt::one())?;
    Some(format!("{a}x = {} mod {m}", big::gcd(a, m)))
}

fn exercise(dice: &mut Dice, level: Level) -> String {
    let gcd = dice.roll(level.pick([1..=1, 2..=3, 2..=6]));
    let (m, a) = dice.euclid_pair(gcd, level.pick([2, 2, 3]), 4);
    let is_unsolvable = gcd > 1 && dice.roll(1..=4) == 1;
    let b = gcd * dice.roll(2..=(m / gcd - 1).max(2)) + i64::from(is_unsolvable);
    format!("{a}x = {b} mod {m}")
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::testing::commands::{open, refusal, result, working};

    #[test]
    fn the_working_is_the_textbooks() {
        let rows =
            working(&open("congruence 24x ≡ 123 (mod 213)").end().unwrap(), Default::default());
        let wanted = [
            "24x ≡ 123 (mod 213)",
            "gcd(24, 213) = 3",
            "8x ≡ 41 (mod 71)",
            "9 · 8 ≡ 1 (mod 71)",
            "x ≡ 9 · 41 ≡ 14 (mod 71)",
            "x ≡ 14, 85, 156 (mod 213)",
        ];
        assert_eq!(rows, wanted);
    }

    #[test]
    fn the_steps_and_the_fast_route_agree_on_the_edge_cases() {
        for (input, solutions) in [
            ("0x = 0 mod 3", json!(["0", "1", "2"])),
            ("0x = 1 mod 3", json!([])),
            ("-x = 1 mod 1", json!(["0"])),
            ("3 = 2t - 1 mod 6", json!(["2", "5"])),
            ("2000x = 0 mod 4000", json!(null)),
        ] {
            assert_eq!(result(&format!("congruence {input}"))["solutions"], solutions, "{input}");
        }
    }

    #[test]
    fn what_is_no_linear_congruence_is_refused() {
        assert!(refusal("congruence x^2 = 2 mod 7").contains("without powers"));
        assert!(refusal("congruence x + y = 2 mod 7").contains("x and y"));
        assert!(refusal("congruence 2x = 1 mod 3; x = 1 mod 5").contains("crt"));
    }
}
