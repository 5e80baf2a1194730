//! Integer relations between real numbers.

mod chart;
mod picture;
mod problem;
mod questions;
mod scraps;
mod steps;
mod why;

use self::problem::Problem;
use crate::engine::relation::Event;
use crate::lessons::prelude::*;
use crate::math::log10;

pub static LESSON: Lesson = Lesson {
    usage: "X Y [Z…]",
    methods: &["pslq", "lll"],
    settings: &[Setting::value("digits", "N"), Setting::value("max-coefficient", "N")],
    examples: &[
        Example("square", "1; √2; (1+√2)^2"),
        Example("polynomial", "1; √2+√3; (√2+√3)^2; (√2+√3)^3; (√2+√3)^4"),
        Example("machin", "π/4; atan(1/5); atan(1/239)"),
        Example("none", "1; π; e"),
        Example("false", "1; π --digits 3"),
        Example("decimal", "1; 0.428571428571"),
        Example("logarithms", "log(2); log(3); log(5); log(86400) --method lll"),
    ],
    default_example: 1,
    solve: Some(solve),
    ..Lesson::new("relation", Topic::Lattices, open)
};

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let (problem, engine) = Problem::read(request)?;
    Ok(steps::start(problem, engine))
}

/// The digits of the bound grow about evenly, so they measure the progress.
fn solve(request: &Request) -> Result<Answer, Refusal> {
    let (problem, engine) = Problem::read(request)?;
    let hundredths = |digits: f64| (100.0 * digits) as u64;
    let mut last = None;
    for event in engine {
        if let Event::Iterate { bound, .. } = &event {
            request.budget.report(hundredths(log10(bound)), hundredths(problem.goal()))?;
        }
        last = Some(event);
    }
    Ok(problem::answer(&last.expect("a search has an end")))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use serde_json::{Value, json};

    use super::*;
    use crate::testing::commands::{open, refusal, result, steps};

    fn told(command: &str) -> String {
        let narrations = steps(&open(command)).map(|step| step.narration());
        narrations
            .map(|Narration { what, why }| format!("{} {}\n", what.english(), why.english()))
            .collect()
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(6))]

        #[test]
        fn a_planted_relation_is_found_by_both_methods(a in 1..60_i32, b in 1..60_i32) {
            for method in LESSON.methods {
                let found = result(&format!("relation {a}*pi+{b}*e; pi; e --method {method}"));
                prop_assert_eq!(&found["coefficients"], &json!(["1", format!("-{a}"), format!("-{b}")]));
            }
        }
    }

    #[test]
    fn only_exact_arithmetic_is_called_a_proof() {
        assert_eq!(result("relation √2; √8")["evidence"], "exact");
        assert!(told("relation π/4; atan(1/5); atan(1/239)").contains("evidence, not a proof"));
    }

    #[test]
    fn none_comes_with_the_bound_that_was_excluded() {
        let none = result("relation 1; π; e --max-coefficient 50");
        assert_eq!(none["coefficients"], Value::Null);
        assert!(none["excluded"].as_str().unwrap().parse::<u32>().unwrap() >= 50);
    }

    #[test]
    fn short_decimals_are_doubted_and_fractions_suggested() {
        assert!(told("relation 0.5; 0.2").contains("fraction"));
        assert_eq!(result("relation 1/2; 1/5")["coefficients"], json!(["2", "-5"]));
    }

    #[test]
    fn only_a_proved_relation_is_an_equation() {
        assert!(told("relation 1; 0.428571428571").contains("3 − 7·0.428571428571 ≈ 0"));
        assert!(told("relation √2; √8").contains("2·√2 − √8 = 0"));
    }

    #[test]
    fn limits_are_named() {
        assert!(refusal("relation 1; π --digits 501").contains("500"));
        assert!(refusal("relation 1; π --max-coefficient 0").contains("500"));
        assert!(refusal("relation 1; 10^600").contains("500"));
    }
}
