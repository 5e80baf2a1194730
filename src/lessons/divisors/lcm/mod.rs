//! The least common multiple, as the first number in two lists of multiples.

mod exercises;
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
    exercise: Some(exercises::numbered),
    book: Some(&exercises::BOOK),
    ..Lesson::new("lcm", Topic::Divisors, |request| Ok(steps::start(lcm::Given::read(request)?)))
};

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
