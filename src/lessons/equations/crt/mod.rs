//! The Chinese remainder theorem, as strips whose marks line up.

mod formula;
mod given;
mod picture;
mod questions;
mod steps;
mod strips;
mod substitution;
mod why;

use given::Given;
use steps::Way;

use crate::engine::crt::Congruence;
use crate::engine::crt_formula::Formula;
use crate::input::{ErrorKind, LinearCongruence};
use crate::lessons::parts::congruence;
use crate::lessons::parts::gcd::MOST_NUMBERS;
use crate::lessons::parts::lists::{join_in_pairs, limit_total_length};
use crate::lessons::prelude::*;
use crate::math::big;
use crate::walkthrough::Run;

pub static LESSON: Lesson = Lesson {
    aliases: &["restsatz"],
    forms: &[
        Form::new(Sign::None, "_", "$0"),
        Form::new(Sign::Clear, "x ≡ ? mod ?", "$0")
            .when(|line| line.text().matches(char::is_alphabetic).count() == "xmod".len()),
        Form::new(Sign::Clear, "_ mod _", "$0")
            .when(|line| line.text().to_lowercase().matches("mod").count() > 1),
    ],
    usage: "\"R mod M\"…",
    methods: &["search", "solve", "formula"],
    reports_default_method: false,
    examples: &[
        Example("sunzi", "2 mod 3; 3 mod 5; 2 mod 7"),
        Example("solve", "3 mod 12; 4 mod 35; 2 mod 17 --method solve"),
        Example("formula", "2 mod 3; 3 mod 5; 2 mod 7 --method formula"),
        Example("factors", "2x = 3 mod 5; 3x = 2 mod 4 --method solve"),
        Example("shared", "3 mod 4; 5 mod 6"),
        Example("conflict", "1 mod 4; 2 mod 6"),
        Example("eggs", "1 mod 4; 1 mod 5; 1 mod 6; 0 mod 7"),
        Example("large", "3 mod 12; 4 mod 35; 2 mod 17"),
        Example("mixed", "1 mod 3; 2 mod 5; 4 mod 29"),
    ],
    solve: Some(solve),
    exercise: Some(exercise),
    ..Lesson::new("crt", Topic::Equations, open)
};

/// Each congruence as it was typed, and solved for x. One that has no solution is given back alone.
fn read(request: &Request) -> Result<Result<Vec<Given>, LinearCongruence>, Refusal> {
    let typed = request.line.congruences(request.reading(NumberKind::Whole))?;
    if typed.len() > MOST_NUMBERS {
        return Err(refuse!("crt-too-many", limit = MOST_NUMBERS).at(0..request.line.text().len()));
    }
    if let [one, other, ..] = Vec::from_iter(request.line.letters())[..] {
        return Err(ErrorKind::TwoUnknowns { one, other }.into());
    }
    limit_total_length(typed.iter().map(|it| &it.modulus), request)?;
    let solved = |typed: LinearCongruence| {
        let solution = congruence::engine(&typed).solution();
        match solution.and_then(|(x, step)| Congruence::new(&x, step)) {
            Some(solved) => Ok((LinearCongruence { unknown: 'x', ..typed }, solved)),
            None => Err(typed),
        }
    };
    Ok(typed.into_iter().map(solved).collect())
}

/// The request for a congruence that sinks the whole system.
fn on_its_own(congruence: &LinearCongruence, request: &Request) -> Result<Request, Refusal> {
    request.remarks.preparation(say!("crt-one-unsolvable"));
    request.catalogue.command_line(&congruence::inner(congruence).args)
}

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let given = match read(request)? {
        Ok(given) => given,
        Err(unsolvable) => return Ok(Run::open(on_its_own(&unsolvable, request)?)?.start),
    };
    Ok(match request.method() {
        Some("solve") => steps::start(given, Way::Substituting),
        Some("formula") => match Formula::new(given.iter().map(|(_, it)| it.clone())) {
            Some(engine) => formula::start(given, engine),
            None => steps::start(given, Way::SubstitutingInstead),
        },
        _ => steps::start(given, Way::Searching),
    })
}

fn solve(request: &Request) -> Result<Answer, Refusal> {
    let congruences = match read(request)? {
        Ok(given) => given.into_iter().map(|(_, congruence)| congruence).collect(),
        Err(unsolvable) => return Run::solve(on_its_own(&unsolvable, request)?),
    };
    Ok(answer(join_in_pairs(congruences, Congruence::merged, &request.budget)?.as_ref()))
}

fn answer(merged: Option<&Congruence>) -> Answer {
    let (remainder, modulus) = merged
        .map(|merged| (big::to_decimal(merged.remainder()), big::to_decimal(merged.modulus())))
        .unzip();
    let plain = match remainder.as_ref().zip(modulus.as_ref()) {
        Some((remainder, modulus)) => format!("{remainder} mod {modulus}").text(),
        None => say!("crt-answer-none"),
    };
    Answer::new(plain).with("remainder", &remainder).with("modulus", &modulus)
}

fn exercise(dice: &mut Dice, level: Level) -> String {
    let choices: [&[i64]; 4] = level.pick([
        [&[3, 5], &[4, 5], &[5, 7], &[7, 4]],
        [&[3, 5, 7], &[4, 5, 3], &[7, 5, 4], &[9, 5, 2]],
        [&[6, 10, 7], &[12, 8, 5], &[9, 15, 4], &[14, 6, 11]],
    ]);
    let moduli = dice.choose(choices);
    let x = dice.roll(10..=moduli.iter().product::<i64>() - 1);
    moduli
        .iter()
        .map(|modulus| format!("{} mod {modulus}", x % modulus))
        .collect::<Vec<_>>()
        .join("; ")
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::testing::commands::{notes, open, result, step_at, told, working};

    #[test]
    fn both_textbook_methods_write_the_textbook_lines() {
        let rows = |command| working(&open(command).end().unwrap(), Default::default());
        let solved = rows("crt 3 mod 12; 4 mod 35; 2 mod 17 --method solve");
        for line in ["39 + 420k ≡ 2 (mod 17)", "12k ≡ 14 (mod 17)", "x = 39 + 4 · 420 = 1719"]
        {
            assert!(solved.contains(&line.to_owned()), "{line} in {solved:?}");
        }
        let summed = rows("crt 2 mod 3; 3 mod 5; 2 mod 7 --method formula");
        assert_eq!(summed.last().unwrap(), "x ≡ 140 + 63 + 30 = 233 ≡ 23 (mod 105)");
    }

    #[test]
    fn the_formula_gives_way_to_substituting_where_moduli_share_a_factor() {
        let run = open("crt 3 mod 4; 5 mod 6 --method formula");
        assert_eq!(run.method(), Some("solve"));
        assert!(told(&run.start).contains("share a factor"));
    }

    #[test]
    fn the_inverse_is_worked_out_under_its_own_line_and_opens_its_lesson() {
        let step = step_at("crt 3 mod 12; 4 mod 35; 2 mod 17", 7);
        let code = step.code();
        assert!(code.source.english().lines().nth(code.active.unwrap()).unwrap().contains("solve"));
        assert!(notes(&step).contains(&"12k ≡ 14 (mod 17)".to_owned()), "{:?}", notes(&step));
        let inner = step.parts().into_iter().filter_map(|part| part.inner).next_back().unwrap();
        assert_eq!(inner.args, ["inverse", "12", "17", "--method", "euclid"]);
    }

    #[test]
    fn one_congruence_without_a_solution_leaves_the_system_without() {
        assert_eq!(result("crt 1 mod 3; 2x = 1 mod 4")["remainder"], json!(null));
    }

    #[test]
    fn a_shared_factor_is_said_to_shorten_the_period() {
        assert!(told(&open("crt 3 mod 4; 5 mod 6").end().unwrap()).contains("4 · 6 ÷ 2 = 12"));
    }

    #[test]
    fn the_steps_and_the_fast_route_agree_on_the_edge_cases() {
        for (input, remainder, modulus) in [
            ("-1 mod 5", Some("4"), Some("5")),
            ("7 mod 1; 0 mod 1", Some("0"), Some("1")),
            ("2 mod 6; 8 mod 6", Some("2"), Some("6")),
            ("-10 mod 13; -5 mod 7; 2 mod 14; -15 mod 17", Some("2382"), Some("3094")),
            ("2x ≡ 3 (mod 5); 3x ≡ 2 (mod 4); 4x ≡ 3 (mod 9)", Some("174"), Some("180")),
            ("2x = 2 mod 4; x + 1 = 0 mod 3", Some("5"), Some("6")),
            ("1 mod 3; 1 mod 2; 2 mod 4", None, None),
            ("1 mod 100; 2 mod 998; 1 mod 7", None, None),
        ] {
            for method in ["search", "solve", "formula"] {
                let wanted = json!({"remainder": remainder, "modulus": modulus});
                assert_eq!(result(&format!("crt {input} --method {method}")), wanted);
            }
        }
    }
}
