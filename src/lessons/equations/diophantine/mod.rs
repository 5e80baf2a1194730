//! The equation `a·x + b·y = c`, as a line through the lattice of whole points.

mod equation;
mod picture;
mod plane;
mod questions;
mod steps;
mod why;

use num_traits::Zero;

use crate::engine::diophantine::{Point, solution};
use crate::input::LinearEquation;
use crate::lessons::prelude::*;
use crate::math::big;

pub static LESSON: Lesson = Lesson {
    aliases: &["diophantisch"],
    forms: &[Form::new(Sign::Clear, "? = ?", "$0").when(|line| line.letters().len() == 2)],
    usage: "A B C",
    arrangement: Arrangement::Beside { percent: 52 },
    examples: &[
        Example("coins", "3 2 7"),
        Example("none", "4 6 9"),
        Example("shared", "15 9 12"),
        Example("rising", "5 -3 4"),
        Example("upright", "3 0 6"),
        Example("large", "99 78 30"),
    ],
    solve: Some(solve),
    adopt: Some(adopt),
    exercise: Some(exercise),
    ..Lesson::new("diophantine", Topic::Equations, open)
};

fn read(request: &Request) -> Result<[BigInt; 3], Refusal> {
    if let Some(equation) = request.line.equation(request.reading(NumberKind::Whole)) {
        let LinearEquation { factors: [a, b], unknowns, target } = equation?;
        if let [first, second] = unknowns[..]
            && [first, second] != ['x', 'y']
        {
            let [first, second] = [first, second].map(Text::symbols);
            request.remarks.doubt(say!("diophantine-renamed", first, second));
        }
        return Ok([a, b, target]);
    }
    let [a, b, c] = request.values(NumberKind::Whole)?;
    Ok([a.integer()?, b.integer()?, c.integer()?])
}

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    Ok(steps::start(read(request)?))
}

fn solve(request: &Request) -> Result<Answer, Refusal> {
    let equation = read(request)?;
    let found = solution(&equation);
    Ok(answer(&equation, found.as_ref().map(|(point, step)| [point, step])))
}

fn answer(equation: &[BigInt; 3], found: Option<[&Point; 2]>) -> Answer {
    let every_pair = equation.iter().all(BigInt::is_zero);
    let solution = found.map(|[[x, y], [dx, dy]]| [x, y, dx, dy].map(big::to_decimal));
    let plain = if every_pair {
        say!("diophantine-answer-all")
    } else {
        match &solution {
            Some([x, y, dx, dy]) => {
                format!("x = {}, y = {}", typed_progression(x, dx), typed_progression(y, dy)).text()
            }
            None if equation[..2].iter().all(BigInt::is_zero) => say!("diophantine-answer-never"),
            None => {
                let gcd = big::to_decimal(&big::gcd(&equation[0], &equation[1]));
                say!("diophantine-answer-none", gcd = gcd, c = big::to_decimal(&equation[2]))
            }
        }
    };
    Answer::new(plain).with("solution", &solution).with("every_pair", &every_pair)
}

/// A pair becomes the equation whose right side is its gcd.
fn adopt(numbers: &[BigInt]) -> Option<String> {
    match numbers {
        [a, b] => Some(format!("{a}  {b}  {}", big::gcd(a, b))),
        [a, b, c] => Some(format!("{a}  {b}  {c}")),
        _ => None,
    }
}

fn exercise(dice: &mut Dice, level: Level) -> String {
    let gcd = dice.roll(level.pick([1..=1, 2..=4, 2..=7]));
    let (a, b) = dice.euclid_pair(gcd, level.pick([2, 3, 4]), 3);
    let sign = dice.choose(level.pick([[1, 1], [1, 1], [1, -1]]));
    let is_unsolvable = gcd > 1 && dice.roll(1..=4) == 1;
    format!("{a}; {}; {}", sign * b, gcd * dice.roll(2..=6) + i64::from(is_unsolvable))
}

/// One coordinate of all the solutions, as one would type it.
fn typed_progression(start: &str, step: &str) -> String {
    if step == "0" {
        start.to_owned()
    } else {
        match step.strip_prefix('-') {
            Some(size) => format!("{start} - {size}*k"),
            None => format!("{start} + {step}*k"),
        }
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::i18n::Language::English;
    use crate::testing::commands::{question_at, result, step_at, working};
    use crate::walkthrough::Verdict;

    #[test]
    fn the_step_between_solutions_is_worked_out_in_the_step_itself() {
        let rows = working(&step_at("diophantine 15 9 12", 6), English);
        assert_eq!(rows[rows.len() - 2], "dx = 9 ÷ 3 = 3,  dy = −15 ÷ 3 = −5");
    }

    #[test]
    fn any_solution_will_do_as_a_first_one() {
        assert_eq!(question_at("diophantine 3 2 7", 4).judge("1; 2", English), Verdict::RightToo);
    }

    #[test]
    fn the_steps_and_the_fast_route_agree_on_the_edge_cases() {
        for (input, solution) in [
            ("-123; 77; 3", json!(["15", "24", "77", "123"])),
            ("4 6 9", json!(null)),
            ("4 6 0", json!(["0", "0", "3", "-2"])),
            ("0 -3 6", json!(["0", "-2", "1", "0"])),
            ("-3 0 6", json!(["-2", "0", "0", "1"])),
            ("0 0 1", json!(null)),
        ] {
            let wanted = json!({"solution": solution, "every_pair": false});
            assert_eq!(result(&format!("diophantine {input}")), wanted, "{input}");
        }
        assert_eq!(result("diophantine 0 0 0")["every_pair"], true);
    }
}
