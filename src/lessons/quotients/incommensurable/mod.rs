//! Hippasus' proof that side and diagonal have no common measure.

mod figure;
mod steps;
mod why;

use crate::engine::incommensurable::Shape;
use crate::lessons::parts::expansion::Expansion;
use crate::lessons::prelude::*;

pub static LESSON: Lesson = Lesson {
    aliases: &["inkommensurabel"],
    usage: "square|pentagon",
    arrangement: Arrangement::Beside { percent: 55 },
    examples: &[Example("square", "square"), Example("pentagon", "pentagon")],
    ..Lesson::new("incommensurable", Topic::Quotients, open)
};

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let typed = request.line.text();
    let shape = match typed.trim().trim_matches('"').to_lowercase().as_str() {
        "square" | "quadrat" => Shape::Square,
        "pentagon" | "fünfeck" | "fuenfeck" | "funfeck" => Shape::Pentagon,
        _ => return Err(refuse!("incommensurable-unknown").at(0..typed.len())),
    };
    let expansion = Expansion::of(&shape.ratio(), None, &request.budget)?;
    Ok(steps::start(shape, expansion))
}

#[cfg(test)]
mod tests {
    use crate::testing::commands::{open, refusal, result, told};

    #[test]
    fn the_end_says_that_the_root_of_two_is_irrational() {
        let end = told(&open("incommensurable square").end().unwrap());
        assert!(end.contains("√2") && end.contains("irrational"), "{end}");
    }

    #[test]
    fn the_figures_have_german_names_too() {
        assert_eq!(result("incommensurable Quadrat")["period"][0], "2");
        assert_eq!(result("incommensurable Fünfeck")["period"][0], "1");
        assert!(refusal("incommensurable hexagon").contains("pentagon"));
    }
}
