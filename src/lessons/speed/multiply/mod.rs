//! Long multiplication, as the area of a rectangle.

mod picture;
mod steps;
mod why;

use crate::lessons::parts::product::{self, Given};
use crate::lessons::prelude::*;

pub static LESSON: Lesson = Lesson {
    aliases: &["multipliziere"],
    usage: "A B",
    forms: &[
        Form::new(Sign::Faint, "# * #", "$1; $2"),
        Form::new(Sign::None, "# * # = _", "$1; $2"),
    ],
    methods: &["school"],
    arrangement: Arrangement::Beside { percent: 50 },
    examples: &[
        Example("two", "47 36"),
        Example("four", "1234 5678"),
        Example("zero", "308 205"),
        Example("negative", "-58 7"),
    ],
    solve: Some(product::solve),
    adopt: Some(|numbers| product::adopt(numbers, "school")),
    exercise: Some(|dice, level| {
        product::exercise(dice, level.pick([[2, 2], [3, 2], [4, 3]]), 9, "school")
    }),
    growth: Some(|digits| digits * digits),
    ..Lesson::new("multiply", Topic::Speed, |request| Ok(steps::start(Given::read(request)?)))
};

#[cfg(test)]
mod tests {
    use crate::i18n::Language;
    use crate::testing::commands::{notes, open, refusal, result, step_at, steps, working};

    #[test]
    fn every_method_gives_the_product_with_its_sign() {
        for method in ["school", "karatsuba", "fft"] {
            for (input, product) in [
                ("0 0", "0"),
                ("0 -37", "0"),
                ("-99 -101", "9999"),
                ("1000 -7", "-7000"),
                ("99999999 * 99999999", "9999999800000001"),
            ] {
                let found = result(&format!("multiply {input} --method {method}"));
                assert_eq!(found["product"], product, "{input}, {method}");
            }
        }
    }

    #[test]
    fn a_row_is_written_from_the_right_and_keeps_its_zeros() {
        let last = |step| working(&step_at("multiply 47 36", step), Language::English).pop();
        assert_eq!([1, 2, 3].map(|step| last(step).unwrap()), ["…10", "…410", "1410"]);
    }

    #[test]
    fn the_half_gcd_opens_into_a_product() {
        let run = open("gcd 987654321012 610203456788 --method half");
        let opens = |step: &crate::walkthrough::Walkthrough| {
            step.parts().iter().flat_map(|part| &part.inner).any(|it| it.args[0] == "multiply")
        };
        let step = steps(&run).find(opens).unwrap();
        assert!(notes(&step).iter().any(|note| note.contains(" · 987654321012 = ")));
    }

    #[test]
    fn a_factor_too_long_to_step_through_is_refused_with_the_way_out() {
        assert!(refusal("multiply 10^400 3").contains("--result"));
    }
}
