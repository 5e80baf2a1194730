//! Newton's division, by way of the reciprocal.

mod decimals;
mod picture;
mod steps;
mod why;

use num_integer::Integer;
use num_traits::Zero;

use crate::lessons::parts::division;
use crate::lessons::parts::lengths::{Lengths, adopt_pair};
use crate::lessons::prelude::*;
use crate::math::Quantity;

pub static LESSON: Lesson = Lesson {
    command: "divide",
    usage: "A B",
    methods: &["newton"],
    arrangement: Arrangement::Beside { percent: 45 },
    examples: &[
        Example("seventh", "10000 7 --method newton"),
        Example("exact", "999999 999 --method newton"),
        Example("long", "10^40 31415926535 --method newton"),
        Example("negative", "-1000 13 --method newton"),
    ],
    solve: Some(division::solve),
    adopt: Some(|numbers| {
        Some(adopt_pair(numbers).filter(|_| !numbers[1].is_zero())? + " --method newton")
    }),
    exercise: Some(|dice, level| {
        let divisor = dice.choose(level.pick([[3, 7, 9], [6, 7, 8], [11, 13, 19]]));
        let dividend = dice.roll(level.pick([100..=300, 200..=700, 500..=999]));
        format!("{dividend} {divisor} --method newton")
    }),
    ..Lesson::new("reciprocal", Topic::Speed, open)
};

/// Fractions are counted in pieces of one size, which leaves their quotient as it is.
fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let (lengths, divisor) = Lengths::read(request, 2..=2)?;
    let (numbers, piece) = match lengths {
        Lengths::Whole(numbers) => (numbers, Quantity::from(BigRational::from(BigInt::from(1)))),
        Lengths::Other(given) => {
            let count = given[0].value.denom().lcm(given[1].value.denom());
            let piece = given[0].with(BigRational::new(1.into(), count.clone()));
            request.remarks.preparation(say!("reciprocal-pieces", piece));
            (given.iter().map(|it| (&it.value * &count).to_integer()).collect(), piece)
        }
    };
    steps::start(&numbers[0], &numbers[1], piece)
        .ok_or_else(|| refuse!("divide-by-zero").at(divisor))
}

#[cfg(test)]
mod tests {
    use crate::testing::commands::{notes, open, refusal, result, step_at, told};

    #[test]
    fn it_answers_as_the_usual_method_does() {
        for input in [
            "1000000 7",
            "999999 999",
            "-17 5",
            "17 -5",
            "-15 -5",
            "0 3",
            "5 1",
            "3 700",
            "7/2 3/4",
            "1.2m 45cm",
        ] {
            let usual = result(&format!("divide {input}"));
            assert_eq!(result(&format!("divide {input} --method newton")), usual, "{input}");
        }
        let end = open("divide 7/2 3/4 --method newton").end().unwrap();
        assert!(told(&end).starts_with("So 7/2 = 4 · 3/4 + 1/2."));
        assert!(refusal("divide 5 0 --method newton").contains("by 0"));
    }

    #[test]
    fn a_pass_opens_into_two_products_and_a_subtraction() {
        let notes = notes(&step_at("divide 10000 7 --method newton", 3));
        for line in ["7 · 0.13 = 0.91", "2 − 0.91 = 1.09", "0.13 · 1.09 = 0.1417"] {
            assert!(notes.iter().any(|note| note == line), "{line} in {notes:?}");
        }
    }
}
