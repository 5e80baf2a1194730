//! Lattice reduction: Euclid's algorithm on vectors.

mod picture;
mod plane;
mod steps;
mod why;

use num_traits::One;

use crate::engine::lll::{Error, Lll, MOST_COORDINATES, MOST_DIGITS, MOST_VECTORS};
use crate::lessons::parts::matrices::{combination, indexed};
use crate::lessons::prelude::*;
use crate::math::big::digit_count;

pub static LESSON: Lesson = Lesson {
    forms: &[
        Form::new(Sign::None, "# × #: _, δ = ?", "$3 --delta $4"),
        Form::new(Sign::None, "# × #: _; δ = ?", "$3 --delta $4"),
    ],
    usage: "VECTOR VECTOR…",
    arrangement: Arrangement::Beside { percent: 50 },
    settings: &[Setting::value("delta", "D")],
    examples: &[
        Example("plane", "5,3  6,5"),
        Example("space", "1,1,1  -1,0,2  3,5,6"),
        Example("two-squares", "97,0  22,1"),
        Example("levelling", "1009,0,0,0  331,1,0,0  589,0,1,0  222,0,0,1"),
        Example("strict", "10,0  4,8 --delta 1"),
    ],
    solve: Some(solve),
    exercise: Some(exercise),
    ..Lesson::new("lll", Topic::Lattices, open)
};

/// Every comparison multiplies by δ, and more digits than these hardly change its outcome.
const DELTA_DIGITS: usize = 20;

/// The engine before its first step, and δ.
fn read(request: &Request) -> Result<(Lll, BigRational), Refusal> {
    let vectors = request.line.vectors(request.reading(NumberKind::Whole))?;
    let delta = request
        .setting("delta", NumberKind::Decimal, |value| Ok(value.rational()?))?
        .unwrap_or_else(|| BigRational::new_raw(3.into(), 4.into()));
    if digit_count(delta.denom()) > DELTA_DIGITS {
        return Err(refuse!("lll-long-delta", limit = DELTA_DIGITS).in_setting("delta"));
    }
    Ok((Lll::new(vectors, delta.clone()).map_err(refusal)?, delta))
}

fn refusal(error: Error) -> Refusal {
    let name = |index| indexed("b", index);
    match error {
        Error::Delta => refuse!("lll-bad-delta").in_setting("delta"),
        Error::Empty | Error::Ragged { .. } => refuse!("lll-no-basis"),
        Error::TooManyVectors => refuse!("lll-too-many-vectors", limit = MOST_VECTORS),
        Error::TooManyCoordinates => refuse!("lll-too-many-coordinates", limit = MOST_COORDINATES),
        Error::TooManyDigits => refuse!("lll-too-many-digits", limit = MOST_DIGITS),
        Error::Zero { vector } => refuse!("lll-zero", vector = name(vector)),
        Error::Dependent { vector, combination: shares } => {
            let sum = combination(shares.iter().zip((0..).map(name)));
            // With a fractional share the vector adds points, so leaving it out changes the lattice.
            match shares.iter().all(|share| share.denom().is_one()) {
                true => refuse!("lll-spare", vector = name(vector), sum),
                false => refuse!("lll-dependent", vector = name(vector), sum),
            }
        }
    }
}

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let (engine, delta) = read(request)?;
    Ok(steps::start(engine, delta))
}

fn solve(request: &Request) -> Result<Answer, Refusal> {
    Ok(answer(read(request)?.0.finish()))
}

/// One vector a line, as it can be typed again.
fn answer(basis: Vec<Vec<BigInt>>) -> Answer {
    let line =
        |vector: &Vec<BigInt>| formula!("({})", Text::list(vector.iter().map(BigInt::to_string)));
    Answer::new(Text::join(basis.iter().map(line), "\n")).with("basis", &basis)
}

/// A short, nearly square basis, spoilt by Euclid's steps run backwards.
fn exercise(dice: &mut Dice, level: Level) -> String {
    let x = dice.roll(1..=2);
    let y = dice.roll(0..=1);
    let short = ([x, y], [-2 * y, 2 * x + dice.roll(0..=1)]);
    let (a, b) = (0..level.pick([1, 2, 3])).fold(short, |(a, b), _| {
        let times = dice.roll(2..=3);
        ([b[0] + times * a[0], b[1] + times * a[1]], a)
    });
    format!("({}, {}) ({}, {})", b[0], b[1], a[0], a[1])
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::testing::commands::{notes, question_at, refusal, result, step_at, told};
    use crate::walkthrough::Verdict;

    #[test]
    fn the_coefficient_opens_into_dot_products() {
        let parts = notes(&step_at("lll 5,3 6,5", 1));
        for line in ["5² + 3² = 34", "6·5 + 5·3 = 45", "(6, 5) − 1·(5, 3) = (1, 2)"] {
            assert!(parts.contains(&line.to_owned()), "{line} in {parts:?}");
        }
        let parts = notes(&step_at("lll 1,1,1 -1,0,2 3,5,6", 2));
        assert!(parts.contains(&"b₂* = b₂ − 1/3·b₁ = (−4/3, −1/3, 5/3)".to_owned()), "{parts:?}");
    }

    #[test]
    fn the_multiple_is_the_nearest_and_in_a_tie_both_are_right() {
        assert!(told(&step_at("lll 97,0 22,1", 0)).contains("nearest"));
        let question = question_at("lll 2,0 3,5", 1);
        assert_eq!(
            ["1", "2"].map(|it| question.judge(it, Default::default())),
            [Verdict::Right, Verdict::RightToo]
        );
    }

    #[test]
    fn a_larger_delta_swaps_where_the_usual_one_does_not() {
        assert_eq!(result("lll 10,0 4,8")["basis"], json!([["10", "0"], ["4", "8"]]));
        assert_eq!(result("lll 10,0 4,8 --delta 1")["basis"][0], json!(["4", "8"]));
    }

    #[test]
    fn vectors_that_are_no_basis_are_refused_with_the_reason() {
        assert!(refusal("lll 1,0 0,1 2,-1").contains("b₃ = 2·b₁ − b₂"));
        assert!(refusal("lll 2,4 1,2").contains("b₂ = 1/2·b₁"));
        assert!(refusal("lll 1,0 0,0").contains("b₂ is the zero vector"));
        assert!(refusal("lll 1,0 0,1 --delta 1/4").contains("above 1/4"));
    }
}
