//! The lessons as a user meets them. The laws of the rings themselves are tested beside them.

use proptest::prelude::*;
use serde_json::json;

use crate::i18n::Language;
use crate::math::Euclidean;
use crate::math::rings::samples::{coefficients, over_q, planar, quaternions};
use crate::scene::Picture;
use crate::testing::commands::{
    notes, open, question_at, refusal, request, result, step_at, steps, told, working,
};
use crate::testing::seeded;
use crate::walkthrough::{Run, Verdict};

/// Describes every step, and gives each question its own answer.
fn walk(command: &str) {
    let run = open(command);
    for step in steps(&run) {
        run.scene(&step, 3, Default::default());
        if let Some(question) = step.question() {
            assert_eq!(
                question.judge(&question.right.typed, Language::English),
                Verdict::Right,
                "{command}"
            );
        }
    }
}

/// All three commands walk through, and agree with each other and with the fast route.
fn agrees<R: Euclidean>(a: &R, b: &R, options: &str) {
    let input = format!("{a}; {b} {options}");
    let gcd = crate::engine::euclid::gcd(a.clone(), b.clone()).to_string();
    for command in ["gcd", "xgcd"] {
        walk(&format!("{command} {input}"));
        assert_eq!(result(&format!("{command} {input}"))["gcd"], gcd);
    }
    match a.divide(b) {
        Some(division) => {
            walk(&format!("divide {input}"));
            assert_eq!(
                result(&format!("divide {input}"))["remainder"],
                division.remainder.to_string()
            );
        }
        None => assert!(refusal(&format!("divide {input}")).contains("by 0")),
    }
}

proptest! {
    #![proptest_config(seeded(6))]

    #[test]
    fn polynomials_take_every_command(a in coefficients(5), b in coefficients(4)) {
        let a = over_q(&a);
        let b = over_q(&b);
        agrees(&a, &b, "--over Q");
        for options in ["--over Z", "--mod 3"] {
            walk(&format!("gcd {a}; {b} {options}"));
            result(&format!("gcd {a}; {b} {options}"));
        }
    }

    #[test]
    fn the_plane_takes_every_command(a in planar::<true>(), b in planar::<true>()) {
        agrees(&a, &b, "--ring eisenstein");
    }

    #[test]
    fn quaternions_take_every_command(a in quaternions(), b in quaternions()) {
        agrees(&a, &b, "--ring hurwitz");
    }
}

#[test]
fn zeros_constants_and_longer_lists_are_walked_through() {
    for options in ["--over Q", "--over Z", "--mod 5", "--ring gaussian", "--ring hurwitz"] {
        for input in ["0 0", "0 2", "2 0", "4 6 0"] {
            walk(&format!("gcd {input} {options}"));
        }
    }
    [
        "sturm 5",
        "sturm x^2 --from 0 --to 0",
        "sturm x-1 --from 9",
        "two-squares 0",
        "two-squares 1",
    ]
    .into_iter()
    .for_each(walk);
    assert_eq!(result("gcd x^4-1; x^6-1; x^3+1")["gcd"], "x + 1");
    assert_eq!(result("gcd 4x^4-4; 6x^6-6; 2x^3+2 --over Z")["gcd"], "2*x + 2");
}

#[test]
fn more_than_two_members_get_a_multiplier_each() {
    for input in ["x^4-1; x^6-1; x^3+1", "0; 0; 2x", "x; 0; 0 --mod 3", "6; 10i; 15; 0"] {
        walk(&format!("xgcd {input}"));
    }
    assert_eq!(
        result("xgcd x^2+x; x^2-x; x^2-1"),
        json!({"gcd": "1", "coefficients": ["1/2*x", "-1/2*x", "-1"]})
    );
}

#[test]
fn subresultants_are_those_of_the_pair_with_its_contents() {
    let sequence =
        |method| result(&format!("gcd x^3-2; 4x^2 --method {method}"))["sequence"].clone();
    assert_eq!(
        ["subresultant", "pseudo", "primitive"].map(sequence),
        [["-32"], ["-32"], ["-1"]].map(|each| json!(each))
    );
}

#[test]
fn a_long_divisor_with_small_roots_is_within_the_limits() {
    assert_eq!(result("divide (x+1)^700; (x+1)^350")["remainder"], "0");
}

#[test]
fn a_division_that_is_stuck_goes_on_as_pseudo_division() {
    let expected = json!({"quotient": "2*x - 1", "remainder": "5", "multiplier": "4"});
    assert_eq!(result("divide x^2+1; 2x+1 --over Z"), expected);
    assert_eq!(result("divide 2x^2+x; 2x+1 --over Z")["multiplier"], "1");
}

#[test]
fn a_gcd_with_zero_is_scaled_like_any_other() {
    let told = open("gcd 2x; 0").end().unwrap().narration().what.english();
    assert!(told.contains("scaled"), "{told}");
}

#[test]
fn the_cost_is_the_length_of_the_longest_coefficient() {
    let knuth = "gcd x^8+x^6-3x^4-3x^3+8x^2+2x-5; 3x^6+5x^4-4x^2-9x+21 --method";
    let cost = |method| open(&format!("{knuth} {method}")).end().unwrap().cost().unwrap().amount;
    assert_eq!(
        ["divide", "pseudo", "primitive", "subresultant"].map(cost),
        [10, 35, 4, 6].map(Into::into)
    );
}

#[test]
fn what_a_ring_cannot_do_is_refused_with_the_reason() {
    for (command, reason) in [
        ("xgcd 2; x --over Z", "no s and t"),
        ("xgcd x; y", "no s and t"),
        ("gcd x^2; 2x --over Z --method divide", "can fail"),
        ("gcd x^2; 2x --mod 7 --method pseudo", "every division works"),
        ("sturm x+i", "one variable"),
        ("sturm x --from 2 --to 1", "less than"),
        ("two-squares -5", "negative"),
        ("divide x^1000; 10^500*x+1", "100000 digits"),
        ("gcd x^1000; x --mod 2^1279-1", "200000"),
        ("gcd x^1000+y; y^900*x+1", "too long"),
    ] {
        assert!(refusal(command).contains(reason), "{command}: {}", refusal(command));
    }
}

#[test]
fn plain_pseudo_remainders_give_up_and_say_so() {
    let command = "gcd (x+2)^14+x; (3x+1)^13+5 --method pseudo";
    let answer = Run::solve(request(command)).unwrap();
    assert!(answer.shortfall.is_some_and(|refusal| refusal.is("pseudo-remainders-gave-up")));
}

#[test]
fn equally_good_answers_are_right() {
    let judge = |command, step, typed| question_at(command, step).judge(typed, Language::English);
    assert_eq!(judge("divide 3+i; 2", 2, "1; 1+i"), Verdict::Right);
    assert_eq!(judge("divide 3+i; 2", 2, "2+i; -1-i"), Verdict::RightToo);
    assert_eq!(judge("divide 9+8i; 4+i", 2, "2+i; 2+2i"), Verdict::RightToo);
    assert_eq!(judge("sturm x^3-3x+1", 2, "4x-2"), Verdict::RightToo);
    assert_eq!(judge("two-squares 13", 2, "8"), Verdict::RightToo);
    assert_eq!(judge("gcd x^4+x^3+x+1; x^2-1", 1, "1 + x + x²; 2(x+1)"), Verdict::Right);
    assert_eq!(judge("gcd x^4+x^3+x+1; x^2-1", 3, "2x+2"), Verdict::RightToo);
    assert!(matches!(judge("divide x^2+3x+5; x+1", 3, "4x+5"), Verdict::Wrong(Some(_))));
}

#[test]
fn long_division_has_the_layout_of_the_language() {
    let end = open("divide x^2+3x+5; x+1").end().unwrap();
    let Picture::ByLanguage { english, german } = end.picture() else { panic!("one layout") };
    let [english, german] = [english, german].map(|picture| match *picture {
        Picture::Board(board) => {
            board.lines.iter().map(|line| line.english().replace('\t', "")).collect()
        }
        _ => Vec::new(),
    });
    assert_eq!(english[..3], ["x + 2", "x + 1 ) x² + 3x + 5", "−(x² + x)"]);
    assert_eq!(german[..3], ["(x² + 3x + 5) : (x + 1) = x + 2", "−(x² + x)", "2x + 5"]);
}

#[test]
fn sturm_separates_the_roots() {
    let found = result("sturm x^3-3x+1");
    assert_eq!((&found["count"], found["intervals"].as_array().unwrap().len()), (&json!("3"), 3));
    assert_eq!(result("sturm 2x^3-7x^2+4x+4 --from 0 --to 2")["intervals"], json!([["2", "2"]]));
}

#[test]
fn a_gaussian_quotient_opens_into_product_ratio_and_rounding() {
    let notes = notes(&step_at("gcd 11+3i; 1+8i", 1));
    for line in ["(11+3i) · (1−8i) = 11 − 88i + 3i − 24i²", "(35−85i)/65 ≈ 0.54−1.31i", "q = 1−i"]
    {
        assert!(notes.contains(&line.to_owned()), "{line} in {notes:?}");
    }
}

#[test]
fn a_tie_is_called_one_and_the_triangular_lattice_tries_its_corners() {
    assert!(told(&step_at("divide 3+i; 2", 2)).contains("equally near"));
    let rows = working(&step_at("divide 12+8w; 4+w", 2), Language::English);
    assert_eq!(rows.iter().filter(|row| row.contains("leaves")).count(), 4, "{rows:?}");
}

#[test]
fn a_power_of_a_term_has_its_brackets() {
    assert!(told(&step_at("gcd x^2+1; 2xy+1", 2)).contains("(2y)² = 4y²"));
    assert!(told(&step_at("gcd x^2+1; 2xy^3+1 --method pseudo", 2)).contains("(2y³)² = 4y⁶"));
}

#[test]
fn what_is_divided_out_is_worked_out() {
    let knuth = "gcd x^8+x^6-3x^4-3x^3+8x^2+2x-5; 3x^6+5x^4-4x^2-9x+21 --over Z";
    assert!(told(&step_at(knuth, 4)).contains("−15 · (−25)² = −9375"));
    let content = "gcd 6x^3+6x^2+6x+6; 8x^2+12x+4 --method primitive";
    assert!(told(&step_at(content, 1)).contains("primitive parts"));
}

#[test]
fn sturm_works_out_its_values_and_asks_about_the_given_interval() {
    assert!(notes(&step_at("sturm x^3-3x+1", 6)).contains(&"(−2)³ − 3 · (−2) + 1 = −1".to_owned()));
    assert!(told(&open("sturm x^2-2 --from 0 --to 2").start).contains("0 ≤ x ≤ 2"));
}

#[test]
fn two_squares_takes_the_remainder_and_names_a_second_way() {
    assert!(told(&step_at("two-squares 13", 1)).contains("13 ≡ 1 (mod 4)"));
    let end = told(&open("two-squares 65").end().unwrap());
    assert!(end.contains("1² + 8²") && end.contains("4² + 7²"), "{end}");
}
