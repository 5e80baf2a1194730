//! The lcm of polynomials, by way of their gcd.

mod picture;
mod steps;
mod why;

use crate::engine::lcm::lcm;
use crate::engine::ring_lcm::{Event, RingLcm};
use crate::input::Ring;
use crate::lessons::parts::gcd::MOST_NUMBERS;
use crate::lessons::parts::rings::choice::{self, over_a_field};
use crate::lessons::parts::rings::exercises::friendly;
use crate::lessons::parts::rings::member::{Member, admit};
use crate::lessons::prelude::*;
use crate::math::Budget;
use crate::math::rings::Coefficient;

pub static LESSON: Lesson = Lesson {
    command: "lcm",
    usage: "A B [C…]",
    settings: choice::FIELD_SETTINGS,
    examples: &[
        Example("shared", "x^2-1; x^2+2x+1"),
        Example("coprime", "x+1; x^2+1"),
        Example("three", "x^2-x; 2x^2-2; x^2+x"),
        Example("modular", "x^3+1; x^2+1 --mod 2"),
    ],
    claims: Some(|request| choice::ring(request) != Ring::Numbers),
    exercise: Some(exercise),
    ..Lesson::new("polynomial-lcm", Topic::Rings, open)
};

/// Of all the polynomials together, which bounds that of the lcm.
const MOST_DEGREE: u64 = 1000;

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    choice::remark_on_number_factors(request, lcm, |given| within_limits(given, &request.budget))?;
    over_a_field!(choice::read(request, 2..=MOST_NUMBERS)?.0, |given| {
        within_limits(&given, &request.budget)?;
        Ok(steps::start(given))
    }, else Err(refuse!("ring-needs-field")))
}

/// The lcm, with each gcd priced before it is worked out.
fn within_limits<R: Member>(given: &[R], budget: &Budget) -> Result<R, Refusal> {
    if given.iter().map(R::length).sum::<u64>() > MOST_DEGREE {
        return Err(refuse!("polynomial-lcm-too-high", limit = MOST_DEGREE));
    }
    given[1..].iter().try_fold(given[0].clone(), |multiple, member| {
        budget.check()?;
        admit(&[multiple.clone(), member.clone()], budget)?;
        let Some(Event::Lcm { lcm }) = RingLcm::new(multiple, [member.clone()]).last() else {
            unreachable!("the last event is the result")
        };
        Ok(lcm)
    })
}

fn exercise(dice: &mut Dice, level: Level) -> String {
    let shared = friendly(dice, level.pick([1, 1, 2]), 3);
    let missing = friendly(dice, 1, 3);
    // With a number added, a multiple of `missing` shares no factor with it.
    let number = missing.with_coefficients([BigInt::from(dice.choose([-2, -1, 1, 2]))]);
    let multiple =
        if level == Level::Easy { missing.clone() } else { friendly(dice, 1, 2).product(&missing) };
    let [a, b] = [multiple.sum(&number), missing].map(|own| own.product(&shared));
    format!("{a}; {b}")
}

#[cfg(test)]
mod tests {
    use crate::testing::commands::{open, refusal, result};

    #[test]
    fn the_answer_is_monic_and_has_each_factor_as_often_as_any_member() {
        for (input, lcm) in [
            ("x^2-1; x^2+2x+1", "x^3 + x^2 - x - 1"),
            ("2x; 3", "x"),
            ("x; 0", "0"),
            ("0x; 0", "0"),
            ("x^2+1; x+1 --mod 2", "x^2 + 1"),
        ] {
            assert_eq!(result(&format!("lcm {input}"))["lcm"], lcm, "{input}");
        }
    }

    #[test]
    fn the_school_answer_is_named_where_it_differs() {
        for (command, answer) in [("lcm 12x^2; 18x", "36x²"), ("gcd 12x^2; 18x", "6x")] {
            assert!(open(command).request.remarks.doubts()[0].english().contains(answer));
        }
        assert!(refusal("lcm xy; y").contains("one variable"));
    }
}
