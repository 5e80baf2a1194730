//! The extended algorithm on two whole numbers, by table and by substituting backwards.

mod backward;
mod identity;
mod multiples;
mod table;

use identity::Identity;

use crate::lessons::parts::lengths::adopt_pair;
use crate::lessons::parts::lists::walk_to_answer;
use crate::lessons::prelude::*;
use crate::math::big;

pub static LESSON: Lesson = Lesson {
    usage: "A B [C…]",
    methods: &["table", "backward"],
    examples: &[
        Example("classic", "99 78"),
        Example("backward", "99 78 --method backward"),
        Example("jugs", "5 3"),
        Example("close", "1071 1029"),
        Example("negative", "-35 24"),
        Example("fibonacci", "89 55 --method backward"),
    ],
    solve: Some(solve),
    adopt: Some(adopt_pair),
    exercise: Some(exercise),
    ..Lesson::new("xgcd", Topic::Equations, open)
};

fn read(request: &Request) -> Result<[BigInt; 2], Refusal> {
    let [a, b] = request.values(NumberKind::Whole)?;
    Ok([a.integer()?, b.integer()?])
}

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let identity = Identity::new(read(request)?);
    Ok(match request.method() {
        Some("backward") => Walkthrough::flat(backward::Substituting::new(identity)),
        _ => Walkthrough::flat(table::Tabulating::new(identity)),
    })
}

fn solve(request: &Request) -> Result<Answer, Refusal> {
    if request.method().is_some() {
        return walk_to_answer(request);
    }
    let numbers = read(request)?;
    let (gcd, s, t) = big::extended_gcd(&numbers[0], &numbers[1]);
    Ok(answer(&gcd, &[s, t], &numbers))
}

/// `3 = -11*99 + 14*78`, for any count of numbers.
pub fn answer(gcd: &BigInt, coefficients: &[BigInt], numbers: &[BigInt]) -> Answer {
    let gcd = big::to_decimal(gcd);
    let coefficients: Vec<String> = coefficients.iter().map(big::to_decimal).collect();
    let product = |(coefficient, number): (&String, String)| match number.starts_with('-') {
        true => format!("{coefficient}*({number})"),
        false => format!("{coefficient}*{number}"),
    };
    let products: Vec<_> =
        coefficients.iter().zip(numbers.iter().map(big::to_decimal)).map(product).collect();
    Answer::new(format!("{gcd} = {}", products.join(" + ").replace("+ -", "- ")))
        .with("gcd", &gcd)
        .with("coefficients", &coefficients)
}

fn exercise(dice: &mut Dice, level: Level) -> String {
    let gcd = dice.roll(level.pick([1..=3, 1..=6, 2..=9]));
    let (a, b) = dice.euclid_pair(gcd, level.pick([3, 4, 5]), 3);
    format!("{a}  {b}")
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::testing::commands::result;

    #[test]
    fn both_methods_and_the_fast_route_find_the_same_cofactors() {
        for (input, gcd, s, t) in [
            ("1071 1029", "21", "-24", "25"),
            ("78 99", "3", "14", "-11"),
            ("-99 78", "3", "11", "14"),
            ("0 0", "0", "1", "0"),
            ("0 -5", "5", "0", "-1"),
            ("7 0", "7", "1", "0"),
            ("6 6", "6", "0", "1"),
            ("1 -4", "1", "1", "0"),
        ] {
            for method in ["", "--method table", "--method backward"] {
                let wanted = json!({"gcd": gcd, "coefficients": [s, t]});
                assert_eq!(result(&format!("xgcd {input} {method}")), wanted, "{input} {method}");
            }
        }
    }
}
