//! The gcd of three or more numbers as a sum of their multiples.

mod chain;
mod picture;
mod problem;
mod reduction;
mod why;

use self::problem::Problem;
use crate::engine::multipliers::{Error, Method, Multipliers};
use crate::input::Ring;
use crate::lessons::parts::bezout;
use crate::lessons::parts::gcd;
use crate::lessons::prelude::*;

pub static LESSON: Lesson = Lesson {
    command: "xgcd",
    usage: "A B C…",
    methods: &["lll", "shortest", "table", "backward"],
    examples: &[
        Example("small", "4  6  9"),
        Example("pairs", "6  14  21"),
        Example("thousands", "1734  2958  4097"),
        Example("exploding", "116085838  181081878  314252913  10346840 --method table"),
        Example("search", "883  637  901  131  536 --method shortest"),
    ],
    claims: Some(claims),
    solve: Some(solve),
    adopt: Some(|numbers| gcd::adopt(numbers).filter(|_| numbers.len() > 2)),
    exercise: Some(exercise),
    ..Lesson::new("multipliers", Topic::Lattices, open)
};

fn claims(request: &Request) -> bool {
    let names_ring = request.settings.names().any(|name| ["ring", "over", "mod"].contains(&name));
    let count = request.line.count(request.reading(NumberKind::Whole), 2..=usize::MAX);
    !names_ring && request.line.ring_hint() == Ring::Numbers && count.is_some_and(|count| count > 2)
}

/// The engine before its first step, and the method that it runs.
fn start(numbers: &[BigInt], request: &Request) -> Result<(Multipliers, Method), Refusal> {
    let with = |method| Multipliers::new(numbers.to_vec(), method).map(|engine| (engine, method));
    let started = match request.method() {
        None => with(Method::Lll).or_else(|_| with(Method::Chain)),
        Some("lll") => with(Method::Lll),
        Some("shortest") => with(Method::Shortest),
        Some(_) => with(Method::Chain),
    };
    let refusal = |error| match error {
        Error::TooFewNumbers => refuse!("multipliers-too-few"),
        Error::TooManyNumbers(limit) => {
            refuse!("multipliers-too-many", limit = limit, chain = Method::Chain.most_numbers())
        }
        Error::TooManyDigits(limit) => {
            refuse!("multipliers-too-long", limit = limit, chain = Method::Chain.most_digits())
        }
    };
    started.map_err(refusal)
}

fn read(request: &Request) -> Result<Vec<BigInt>, Refusal> {
    request.integers(2..=Method::Chain.most_numbers())
}

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let numbers = read(request)?;
    let (engine, method) = start(&numbers, request)?;
    let problem = Problem::new(numbers);
    Ok(match method {
        Method::Chain => chain::start(engine, problem, request.method().is_none()),
        _ => reduction::start(engine, problem),
    })
}

fn solve(request: &Request) -> Result<Answer, Refusal> {
    let numbers = read(request)?;
    let (gcd, coefficients) = start(&numbers, request)?.0.finish();
    Ok(bezout::answer(&gcd, &coefficients, &numbers))
}

/// Each two of the numbers share a factor, so that all three are needed.
fn exercise(dice: &mut Dice, level: Level) -> String {
    let p = dice.choose(level.pick([[2, 4], [4, 8], [8, 16]]));
    let q = dice.choose(level.pick([[3, 9], [3, 9], [9, 13]]));
    let r = dice.choose(level.pick([[5, 7], [11, 13], [17, 19]]));
    format!("{}  {}  {}", p * q, p * r, q * r)
}

#[cfg(test)]
mod tests {
    use num_integer::Integer;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::commands::{notes, open, refusal, result, step_at, told};

    #[test]
    fn zero_is_no_divisor_and_a_shadow_is_worked_out() {
        assert!(!told(&step_at("xgcd 4 6 9", 4)).contains("divisor"));
        let steps = crate::testing::commands::steps(&open("xgcd 4 6 9"));
        let parts: Vec<String> = steps.flat_map(|step| notes(&step)).collect();
        assert!(parts.contains(&"3² + 2² + 0² = 13".to_owned()), "{parts:?}");
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(16))]

        #[test]
        fn the_multipliers_of_every_method_make_the_gcd(numbers in prop::collection::vec(-40..40_i64, 3..6)) {
            let typed = numbers.iter().map(i64::to_string).collect::<Vec<_>>().join("; ");
            let gcd = numbers.iter().fold(0, |gcd, number| number.gcd(&gcd));
            for method in LESSON.methods {
                let result = result(&format!("xgcd {typed} --method {method}"));
                let times = |index: usize| result["coefficients"][index].as_str().unwrap().parse::<i64>().unwrap();
                prop_assert_eq!(&result["gcd"], &gcd.to_string());
                prop_assert_eq!((0..numbers.len()).map(|index| times(index) * numbers[index]).sum::<i64>(), gcd);
            }
        }
    }

    #[test]
    fn the_cost_falls_from_the_chain_over_lll_to_the_search() {
        let [chain, lll, shortest] = ["table", "lll", "shortest"].map(|method| {
            let end = open(&format!("xgcd 883; 637; 901; 131; 536 --method {method}")).end();
            end.unwrap().cost().unwrap().amount
        });
        assert!(chain > lll && lll > shortest, "{chain}, {lll}, {shortest}");
    }

    #[test]
    fn numbers_too_long_for_lll_are_chained_unless_lll_is_named() {
        let command = "xgcd 10^900; 6^1200; 15^800";
        assert_eq!(result(command)["gcd"], "1");
        assert!(refusal(&format!("{command} --method lll")).contains("2400"));
    }

    #[test]
    fn two_numbers_come_here_only_by_a_method() {
        assert_eq!(open("xgcd 4 6 --method lll").lesson.id, LESSON.id);
        assert_eq!(open("xgcd 4 6").lesson.id, "xgcd");
    }
}
