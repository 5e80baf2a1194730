//! The sieve of Eratosthenes as it is done by hand.

mod exercises;
mod picture;
mod questions;
mod steps;
mod why;

use crate::lessons::parts::sieve::{MOST_SOLVED, MOST_STEPPED, adopt, answer, read_last};
use crate::lessons::prelude::*;
use crate::math::primes;

pub static LESSON: Lesson = Lesson {
    aliases: &["sieb"],
    forms: &[
        Form::new(Sign::Clear, "1 … ?", "$1"),
        Form::new(Sign::Clear, "2 … ?", "$1"),
        Form::new(Sign::None, "1 - #", "$1"),
    ],
    usage: "N",
    arrangement: Arrangement::Beside { percent: 70 },
    methods: &["school"],
    examples: &[
        Example("classic", "100"),
        Example("small", "20"),
        Example("square", "49"),
        Example("large", "400"),
    ],
    solve: Some(solve),
    adopt: Some(adopt),
    exercise: Some(|dice, level| dice.roll(level.pick([15..=24, 25..=40, 49..=70])).to_string()),
    book: Some(&exercises::BOOK),
    ..Lesson::new("sieve", Topic::Primes, open)
};

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    steps::start(read_last(request, MOST_STEPPED)?)
}

fn solve(request: &Request) -> Result<Answer, Refusal> {
    let last = read_last(request, MOST_SOLVED)?;
    // The sieve takes no more threads than there are cores.
    let count = primes::count(0..=last, usize::MAX, &request.budget)?;
    Ok(answer(last, count, last - count, || primes::up_to(last)))
}

#[cfg(test)]
mod tests {
    use crate::i18n::Language;
    use crate::testing::commands::{notes, open, refusal, result, step_at, working};

    #[test]
    fn a_prime_square_at_the_end_is_struck() {
        for (last, count) in
            [(0, "0"), (1, "0"), (2, "1"), (25, "9"), (49, "15"), (961, "162"), (25023, "2763")]
        {
            assert_eq!(result(&format!("sieve {last}"))["count"], count);
        }
    }

    #[test]
    fn each_prime_has_one_row_and_those_with_nothing_to_strike_share_one() {
        let rows = working(&open("sieve 100").end().unwrap(), Language::English);
        assert_eq!(
            rows,
            [
                "prime: 2   multiples: 4 6 8 … 100",
                "prime: 3   multiples: 9 15 21 … 99",
                "prime: 5   multiples: 25 35 55 … 95",
                "prime: 7   multiples: 49 77 91",
                "11² > 100: no more"
            ]
        );
    }

    #[test]
    fn the_listing_starts_at_the_square_and_passes_over_what_is_struck() {
        assert!(notes(&step_at("sieve 20", 12)).contains(&"3 · 3 = 9".to_owned()));
        assert_eq!(notes(&step_at("sieve 20", 14))[0], "12 is struck already");
    }

    #[test]
    fn a_struck_number_knows_who_struck_it() {
        let inspection = open("sieve 100").end().unwrap().inspect(91).unwrap();
        assert_eq!(inspection.narration.what.english(), "91 was struck by 7, because 91 = 7 · 13.");
    }

    #[test]
    fn a_sieve_too_long_to_watch_points_to_the_result() {
        assert!(refusal("sieve 10^7").contains("--result"));
    }
}
