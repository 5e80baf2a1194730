use serde_json::json;

use super::*;
use crate::testing::commands::{open, refusal, request, result, step_at, told};
use crate::walkthrough::Run;

#[test]
fn a_long_area_is_answered_without_iterating_as_it_is_with() {
    for input in ["10^41", "3^201/7", "10^80 --start 3", "10^90-1 --epsilon 1/3"] {
        assert!(Problem::read(&request(&format!("heron {input}"))).unwrap().needs_no_estimate());
        assert_eq!(result(&format!("heron {input}"))["fraction"], json!(null));
    }
}

#[test]
fn digits_that_the_steps_did_not_reach_are_not_credited_to_them() {
    let told = |input| open(&format!("heron 2 --digits 30 {input}")).end().unwrap().narration();
    for input in ["--steps 1", "--epsilon 0.3", "--steps 1 --recursive"] {
        assert!(told(input).what.english().contains("stops at 3/2"), "{input}");
    }
    assert!(told("--steps 6").what.english().starts_with("After 6 iterations"));
}

#[test]
fn a_result_that_epsilon_leaves_rough_says_so() {
    let caveat = |command| Run::solve(request(command)).unwrap().caveat;
    assert!(caveat("heron 1e-12").is_some());
    assert!(caveat("heron 2").or(caveat("heron 0")).or(caveat("heron 2 --steps 1")).is_none());
}

#[test]
fn long_fractions_are_told_as_decimals() {
    assert!(told(&step_at("heron 2", 5)).contains("2 ÷ (17/12) = 24/17"));
    assert!(told(&step_at("heron 2", 9)).contains("2 ÷ 1.41421356 ≈ 1.41421356"));
    assert!(told(&step_at("heron 11 --start 3", 4)).contains("= 199/60"));
    assert!(told(&step_at("heron 100", 2)).contains("(100 + 1) ÷ 2 = 50.5"));
}

#[test]
fn rounding_does_not_pass_for_a_rising_error() {
    let end = open("heron 2 --steps 8").end().unwrap();
    let rows = end.last_rows(9).0;
    let errors: Vec<String> = rows
        .iter()
        .map(|row| match row {
            Row::Cells(cells) => cells[3].english(),
            Row::Note(note) => note.english(),
        })
        .collect();
    assert_eq!(errors[5..], ["2.5·10⁻²⁴", "under 10⁻²⁶", "under 10⁻²⁶", "under 10⁻²⁶"]);
}

#[test]
fn the_rectangle_keeps_its_scale_and_epsilon_has_its_value_from_the_start() {
    let run = open("heron 2");
    assert!(run.start.code().variables.iter().any(|it| it.text.english() == "ε = 10⁻⁸"));
    let stages: Vec<_> = run
        .start
        .onwards()
        .map(|step| match step.picture() {
            Picture::Above { main, .. } => match *main {
                Picture::Rectangle(rectangle) => rectangle.stage,
                _ => panic!("no rectangle"),
            },
            _ => panic!("no number line"),
        })
        .collect();
    assert!(stages.windows(2).all(|pair| pair[0] == pair[1]));
}

#[test]
fn many_iterations_at_a_great_precision_are_refused() {
    assert!(refusal("heron 2 --digits 20000 --steps 26").contains("25"));
    let solved = Run::solve(request("heron 2 --epsilon 1e-20001"));
    assert!(solved.is_err_and(|refusal| refusal.is("heron-epsilon-limit")));
}

#[test]
fn the_value_has_as_many_decimals_as_epsilon() {
    assert_eq!(
        result("heron 2"),
        json!({"value": "1.41421356", "iterations": "4", "fraction": "665857/470832"})
    );
    assert_eq!(
        result("heron 2 --epsilon 0.05"),
        json!({"value": "1.42", "iterations": "2", "fraction": "17/12"})
    );
    assert_eq!(
        result("heron 0"),
        json!({"value": "0.00000000", "iterations": "0", "fraction": "0"})
    );
    assert_eq!(result("heron 1/4")["value"], "0.50000000");
    assert_eq!(
        result("heron 10^20"),
        json!({"value": "10000000000.00000000", "iterations": "39", "fraction": null})
    );
}

#[test]
fn digits_are_those_of_the_true_root_cut_off() {
    assert_eq!(result("heron 120 --digits 0")["value"], "10");
    assert_eq!(result("heron 4503599761588224 --digits 0")["value"], "67108864");
    assert_eq!(result("heron 4 --digits 70")["value"], format!("2.{}", "0".repeat(70)));
    assert_eq!(result("heron 3 --digits 3")["value"], "1.732");
}

#[test]
fn steps_are_done_whatever_the_error() {
    assert_eq!(result("heron 2 --steps 1")["fraction"], "3/2");
    assert_eq!(result("heron 2 --steps 6")["iterations"], "6");
    assert_eq!(result("heron 9 --start 3 --steps 6")["iterations"], "0");
}

#[test]
fn what_has_no_meaning_is_refused() {
    assert!(refusal("heron -1").contains("negative"));
    assert!(refusal("heron 2 --epsilon 0").contains("greater than 0"));
    assert!(refusal("heron 2 --start 0").contains("greater than 0"));
}
