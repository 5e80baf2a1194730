//! The extended algorithm on two whole numbers, by table and by substituting backwards.

mod backward;
mod identity;
mod multiples;
mod table;
mod why;

use identity::Identity;

use crate::lessons::parts::bezout::answer;
use crate::lessons::parts::lengths::adopt_pair;
use crate::lessons::parts::lists::walk_to_answer;
use crate::lessons::prelude::*;
use crate::math::big;

pub static LESSON: Lesson = Lesson {
    aliases: &["bezout", "bézout"],
    forms: &[
        Form::new(Sign::None, "gcd(_)", "($1)"),
        Form::new(Sign::None, "ggT(_)", "($1)"),
        Form::new(Sign::Clear, "gcd(_) = ? + ?", "($1)"),
        Form::new(Sign::Clear, "ggT(_) = ? + ?", "($1)"),
    ],
    usage: "A B [C…]",
    methods: &["table", "backward"],
    examples: &[
        Example("jugs", "5 3"),
        Example("classic", "99 78"),
        Example("backward", "99 78 --method backward"),
        Example("close", "1071 1029"),
        Example("negative", "-35 24"),
        Example("fibonacci", "89 55 --method backward"),
    ],
    default_example: 1,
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
        Some("backward") => backward::start(identity),
        _ => table::start(identity),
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

fn exercise(dice: &mut Dice, level: Level) -> String {
    let gcd = dice.roll(level.pick([1..=3, 1..=6, 2..=9]));
    let (a, b) = dice.euclid_pair(gcd, level.pick([3, 4, 5]), 3);
    format!("{a}  {b}")
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::i18n::Language::English;
    use crate::testing::commands::{notes, question_at, result, step_at};
    use crate::walkthrough::Verdict;

    #[test]
    fn a_row_opens_down_to_single_products_and_differences() {
        let notes = notes(&step_at("xgcd 99 78", 2));
        for line in ["3 · (−1) = −3", "1 − (−3) = 4", "1 − 3 · (−1) = 4"] {
            assert!(notes.contains(&line.to_owned()), "{line} in {notes:?}");
        }
    }

    #[test]
    fn any_true_row_with_the_next_remainder_is_accepted() {
        let question = question_at("xgcd 5 3", 1);
        let verdicts = ["2; 1; -1", "2; 4; -6", "5; 1; 0"].map(|it| question.judge(it, English));
        assert_eq!(verdicts, [Verdict::Right, Verdict::RightToo, Verdict::Wrong(None)]);
    }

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
