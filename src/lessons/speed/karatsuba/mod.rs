//! Karatsuba's three products.

mod picture;
mod steps;
mod why;

use crate::lessons::parts::product::{self, Given};
use crate::lessons::prelude::*;

pub static LESSON: Lesson = Lesson {
    command: "multiply",
    usage: "A B",
    methods: &["karatsuba"],
    arrangement: Arrangement::Beside { percent: 46 },
    examples: &[
        Example("two", "43 25 --method karatsuba"),
        Example("four", "1234 5678 --method karatsuba"),
        Example("uneven", "-12345 678 --method karatsuba"),
    ],
    solve: Some(product::solve),
    adopt: Some(|numbers| product::adopt(numbers, "karatsuba")),
    exercise: Some(|dice, level| {
        product::exercise(dice, [level.pick([2, 2, 4]); 2], level.pick([4, 9, 4]), "karatsuba")
    }),
    growth: Some(|digits| 3_u64.pow(digits.ilog2())),
    ..Lesson::new("karatsuba", Topic::Speed, |request| Ok(steps::start(Given::read(request)?)))
};

#[cfg(test)]
mod tests {
    use crate::i18n::Language;
    use crate::testing::commands::{open, working};

    #[test]
    fn the_working_has_the_three_products_and_the_middle() {
        let end = open("multiply 43 25 --method karatsuba").end().unwrap();
        let rows =
            ["│ H = 4 · 2 = 8", "│ L = 3 · 5 = 15", "│ S = 7 · 7 = 49", "│ M = 49 − 8 − 15 = 26"];
        assert_eq!(working(&end, Language::English)[1..5], rows);
        assert_eq!(end.cost().unwrap().amount, 3.into());
    }
}
