//! The least common multiple, as the first number in two lists of multiples.

mod picture;
mod question;
mod steps;
mod why;

use crate::lessons::parts::{gcd, lcm};
use crate::lessons::prelude::*;

pub static LESSON: Lesson = Lesson {
    aliases: &["kgv"],
    forms: &[Form::new(Sign::None, "(_) = _", "($1)")],
    usage: "A B [C…]",
    methods: &["multiples"],
    reports_default_method: false,
    examples: &[
        Example("buses", "12 20"),
        Example("coprime", "5 7"),
        Example("multiple", "4 12"),
        Example("three", "4 6 10"),
        Example("long", "1071 1029"),
    ],
    solve: Some(lcm::solve),
    adopt: Some(gcd::adopt),
    exercise: Some(exercise),
    ..Lesson::new("lcm", Topic::Divisors, |request| Ok(steps::start(lcm::Given::read(request)?)))
};

fn exercise(dice: &mut Dice, level: Level) -> String {
    let gcd = dice.roll(level.pick([2..=4, 3..=9, 2..=6]));
    let [a, b, c] = match level {
        Level::Easy => dice.choose([[2, 3, 0], [3, 4, 0], [2, 5, 0], [5, 3, 0]]),
        Level::Medium => dice.choose([[4, 5, 0], [3, 7, 0], [6, 5, 0], [7, 4, 0], [8, 3, 0]]),
        Level::Hard => dice.choose([[2, 3, 5], [4, 3, 10], [3, 5, 6], [2, 5, 8], [6, 4, 9]]),
    }
    .map(|share| share * gcd);
    if c == 0 { format!("{a}  {b}") } else { format!("{a}  {b}  {c}") }
}

#[cfg(test)]
mod tests {
    use crate::testing::commands::{argument, open, refusal, result, working};

    #[test]
    fn the_beats_and_the_fast_route_agree_on_the_edge_cases() {
        for (input, lcm) in [
            ("0 0", "0"),
            ("5 0 3", "0"),
            ("-12 2", "12"),
            ("7 7", "7"),
            ("1 10^18", "1000000000000000000"),
            ("2 3 4 5 6 7 8", "840"),
        ] {
            assert_eq!(result(&format!("kgv {input}"))["lcm"], lcm, "{input}");
        }
    }

    #[test]
    fn the_working_ends_with_the_lists_of_multiples() {
        let rows = working(&open("lcm 12 20").end().unwrap(), crate::i18n::Language::German);
        let lists = ["V₁₂ = {12; 24; 36; 48; 60; …}", "V₂₀ = {20; 40; 60; …}", "kgV(12; 20) = 60"];
        assert_eq!(rows[rows.len() - 3..], lists);
    }

    #[test]
    fn the_reason_leads_to_the_product_over_the_gcd() {
        let last = argument("lcm 12 20").pop().unwrap();
        assert_eq!(last, "lcm(12, 20) = 12 · 20 ÷ 4 = 60");
    }

    #[test]
    fn many_long_numbers_are_refused() {
        assert!(refusal(&format!("lcm {}", "1e19999; ".repeat(5) + "1e9")).contains("100000"));
    }
}
