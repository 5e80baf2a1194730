//! A continued fraction, folded back into a fraction.

mod steps;
mod why;

use crate::engine::folding::Folding;
use crate::input::Terms;
use crate::lessons::parts::lists::limit_total_length;
use crate::lessons::prelude::*;
use crate::walkthrough::Purpose;

pub static LESSON: Lesson = Lesson {
    command: "cf",
    usage: "[A;B,C…]",
    forms: &[Form::new(Sign::Clear, "[_]", "$0").when(|line| line.text().starts_with('['))],
    arrangement: Arrangement::Beside { percent: 45 },
    examples: &[
        Example("root", "[1,2,2,2]"),
        Example("pi", "[3,7,15,1]"),
        Example("ones", "[1,1,1,1,1,1]"),
        Example("negative", "[-3,1,2]"),
    ],
    // One with a period is a root, which the usual lesson expands.
    claims: Some(|request| {
        terms(request).is_some_and(|terms| terms.is_ok_and(|it| it.period.is_empty()))
    }),
    exercise: Some(exercise),
    ..Lesson::new("cf-fold", Topic::Quotients, open)
};

const MOST_TERMS: usize = 10_000;

fn terms(request: &Request) -> Option<Result<Terms, Refusal>> {
    Some(request.line.terms(request.reading(NumberKind::Whole))?.map_err(Refusal::from))
}

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let Terms { head, goes_on, .. } = terms(request).expect("the lesson claims lists of terms")?;
    if head.len() > MOST_TERMS {
        return Err(refuse!("cf-fold-too-many", limit = MOST_TERMS));
    }
    limit_total_length(&head, &Request { purpose: Purpose::Print, ..request.clone() })?;
    if goes_on {
        request.remarks.doubt(say!("doubt-cut-off"));
    }
    let engine = Folding::new(head.clone()).expect("terms are read only if they are positive");
    Ok(steps::start(head, engine))
}

fn exercise(dice: &mut Dice, level: Level) -> String {
    let terms =
        (1..level.pick([3, 4, 5])).map(|_| dice.roll(1..=level.pick([3, 4, 6])).to_string());
    let outer = terms.collect::<Vec<_>>().join(", ");
    format!("[{}, {}]", outer.replacen(',', ";", 1), dice.roll(2..=5))
}

#[cfg(test)]
mod tests {
    use crate::testing::commands::{open, refusal, result, working};

    #[test]
    fn the_working_goes_from_the_inside_out() {
        let rows = working(&open("cf [1; 2, 2, 2]").end().unwrap(), Default::default());
        let wanted = [
            "x₃ = 2",
            "x₂ = 2 + 1/2 = 5/2",
            "x₁ = 2 + 2/5 = 12/5",
            "x = 1 + 5/12 = 17/12",
            "[1; 2, 2, 2] = 17/12",
        ];
        assert_eq!(rows, wanted);
    }

    #[test]
    fn a_comma_in_square_brackets_parts_terms() {
        for (input, value) in [
            ("[3,7]", "22/7"),
            ("[0; 2]", "1/2"),
            ("[5]", "5"),
            ("[-3; 1, 2]", "-7/3"),
            ("[3; 7, …]", "22/7"),
        ] {
            assert_eq!(result(&format!("cf {input}"))["value"], value);
        }
        assert!(refusal("cf [1; 0, 2]").contains("at least 1"));
    }
}
