//! The Jacobi symbol, one named rule at a time.

mod picture;
mod rules;
mod squares;
mod steps;
mod why;

use crate::engine::jacobi::Jacobi;
use crate::input::STEPPING_DIGITS;
use crate::lessons::parts::lengths::adopt_pair;
use crate::lessons::prelude::*;
use crate::math::big;

pub static LESSON: Lesson = Lesson {
    forms: &[Form::new(Sign::None, "(#/#)", "$1; $2"), Form::new(Sign::None, "#/#", "$1; $2")],
    usage: "A N",
    examples: &[
        Example("small", "10 13"),
        Example("square", "30 83"),
        Example("classic", "1001 9907"),
        Example("trap", "2 15"),
        Example("negative", "-23 83"),
        Example("shared", "21 35"),
    ],
    default_example: 1,
    adopt: Some(|numbers| {
        let [a, n] = numbers.first_chunk()?.clone();
        Jacobi::new(a, n).and(adopt_pair(numbers))
    }),
    exercise: Some(exercise),
    ..Lesson::new("jacobi", Topic::Quotients, open)
};

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let [top, bottom] = request.values(NumberKind::Whole)?;
    let a = top.integer()?;
    let n = bottom.integer()?;
    // One division brings the longer number down to the shorter. From there the cost is quadratic.
    if big::digit_count(&a).min(big::digit_count(&n)) > STEPPING_DIGITS {
        return Err(refuse!("jacobi-too-long", limit = STEPPING_DIGITS).at(bottom.span()));
    }
    let engine = Jacobi::new(a, n).ok_or_else(|| refuse!("jacobi-not-odd").at(bottom.span()))?;
    Ok(steps::start(engine))
}

fn exercise(dice: &mut Dice, level: Level) -> String {
    let n = 2 * dice.roll(level.pick([5..=15, 20..=60, 100..=499])) + 1;
    let sign = if level == Level::Hard { dice.choose([1, -1]) } else { 1 };
    format!("{}  {n}", sign * dice.roll(n / 3..=n - 2))
}

#[cfg(test)]
mod tests {
    use crate::testing::commands::{open, refusal, result};

    #[test]
    fn zero_one_negative_and_equal_numbers_have_a_symbol() {
        for (input, symbol) in
            [("0 1", "1"), ("0 3", "0"), ("1 9", "1"), ("-1 3", "-1"), ("7 7", "0"), ("-5 1", "1")]
        {
            assert_eq!(result(&format!("jacobi {input}"))["symbol"], symbol, "{input}");
        }
    }

    #[test]
    fn the_lower_number_must_be_odd_and_positive() {
        assert!(
            ["3 8", "3 0", "3 -5"]
                .iter()
                .all(|input| refusal(&format!("jacobi {input}")).contains("odd"))
        );
    }

    #[test]
    fn a_symbol_of_one_is_not_taken_for_a_square() {
        let told = |command| open(command).end().unwrap().narration().what.english();
        assert_eq!(told("jacobi 2 15"), "(2/15) = 1, and yet 2 is no square modulo 15.");
        assert_eq!(
            open("jacobi 9 15").start.narration().what.english(),
            "What is the Jacobi symbol (9/15)?"
        );
        assert_eq!(told("jacobi 2 7"), "(2/7) = 1, and 2 is indeed a square modulo 7.");
    }
}
