//! The modular inverse, as jumps around a clock face.

mod questions;
mod steps;
mod why;

use num_traits::One;

use crate::engine::inverse::{Inverse, inverse};
use crate::lessons::parts::lengths::adopt_pair;
use crate::lessons::parts::lists::walk_to_answer;
use crate::lessons::prelude::*;
use crate::math::big;

pub static LESSON: Lesson = Lesson {
    aliases: &["inverses"],
    forms: &[
        Form::new(Sign::None, "? mod ?", "$1; $2"),
        Form::new(Sign::Clear, "#⁻¹ mod ?", "$1; $2"),
        Form::new(Sign::Clear, "#^-1 mod ?", "$1; $2"),
        Form::new(Sign::Clear, "#^(-1) mod ?", "$1; $2"),
        Form::new(Sign::Clear, "1/# mod ?", "$1; $2"),
        Form::new(Sign::Clear, "(1/#) mod ?", "$1; $2"),
        Form::new(Sign::Clear, "#x ≡ 1 mod ?", "$1; $2"),
        Form::new(Sign::Clear, "# · x ≡ 1 mod ?", "$1; $2"),
        Form::new(Sign::Clear, "x · # ≡ 1 mod ?", "$1; $2"),
    ],
    usage: "A M",
    arrangement: Arrangement::Beside { percent: 50 },
    methods: &["jump", "euclid"],
    examples: &[
        Example("clock", "3 11"),
        Example("none", "8 12"),
        Example("letters", "7 26 --method euclid"),
        Example("negative", "-2 9"),
        Example("key", "17 3120"),
        Example("shared", "21 35 --method euclid"),
    ],
    solve: Some(solve),
    adopt: Some(|numbers| adopt_pair(numbers).filter(|_| numbers[1] > BigInt::ZERO)),
    exercise: Some(exercise),
    ..Lesson::new("inverse", Topic::Equations, open)
};

/// The number, and the search for its inverse.
fn read(request: &Request) -> Result<(BigInt, Inverse), Refusal> {
    let [a, modulus] = request.values(NumberKind::Whole)?;
    let a = a.integer()?;
    let start =
        if request.method() == Some("euclid") { Inverse::by_dividing } else { Inverse::by_jumping };
    let search = start(&a, modulus.integer()?)
        .ok_or_else(|| refuse!("inverse-no-clock").at(modulus.span()))?;
    Ok((a, search))
}

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let (a, search) = read(request)?;
    Ok(steps::start(a, search))
}

fn solve(request: &Request) -> Result<Answer, Refusal> {
    if request.method().is_some() {
        return walk_to_answer(request);
    }
    let (_, search) = read(request)?;
    let stride = search.stride();
    let modulus = search.modulus();
    let found = inverse(stride, modulus);
    let gcd = if found.is_some() { BigInt::one() } else { big::gcd(stride, modulus) };
    Ok(answer(found.as_ref(), &gcd))
}

fn answer(inverse: Option<&BigInt>, gcd: &BigInt) -> Answer {
    let inverse = inverse.map(big::to_decimal);
    let gcd = big::to_decimal(gcd);
    let plain = inverse.as_ref().map_or_else(|| say!("inverse-answer-none", gcd), ToText::text);
    Answer::new(plain).with("inverse", &inverse).with("gcd", &gcd)
}

fn exercise(dice: &mut Dice, level: Level) -> String {
    let (modulus, a) = dice.euclid_pair(1, level.pick([2, 3, 5]), level.pick([3, 4, 3]));
    format!("{a}  {modulus} --method {}", level.pick(["jump", "euclid", "euclid"]))
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::i18n::Language::English;
    use crate::scene::picture::{Item, Picture};
    use crate::testing::commands::{question_at, refusal, result, step_at};
    use crate::walkthrough::Verdict;

    #[test]
    fn a_negative_count_is_drawn_as_jumps_anticlockwise() {
        let turn = |step| {
            let Picture::Figure(figure) = step_at("inverse 7 26 --method euclid", step).picture()
            else {
                panic!("a clock")
            };
            let arrows = figure.items.iter().filter_map(|item| match item {
                Item::Arrow(from, to, _) => Some((from.0 * to.1 - from.1 * to.0).signum()),
                _ => None,
            });
            arrows.collect::<Vec<_>>()
        };
        assert_eq!([turn(2), turn(3)], [[1.0], [-1.0]]);
    }

    #[test]
    fn any_count_that_lands_there_is_accepted() {
        let question = question_at("inverse 7 26 --method euclid", 2);
        assert_eq!(question.judge("-3; 5", English), Verdict::Right);
        assert_eq!(question.judge("23; 5", English), Verdict::RightToo);
    }

    #[test]
    fn both_methods_and_the_fast_route_agree_on_the_edge_cases() {
        for (input, inverse) in [
            ("123 44", json!("39")),
            ("-2 9", json!("4")),
            ("5 1", json!("0")),
            ("1 2", json!("1")),
            ("0 5", json!(null)),
            ("1071 1029", json!(null)),
        ] {
            for method in ["", "--method jump", "--method euclid"] {
                assert_eq!(
                    result(&format!("inverse {input} {method}"))["inverse"],
                    inverse,
                    "{input}"
                );
            }
        }
    }

    #[test]
    fn a_modulus_below_one_is_refused() {
        assert!(refusal("inverse 3 0").contains("at least 1"));
        assert!(refusal("inverse 3 -7").contains("at least 1"));
    }
}
