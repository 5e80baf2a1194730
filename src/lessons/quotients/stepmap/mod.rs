//! The map of how long Euclid's algorithm takes, and its worst cases.

mod picture;
mod steps;
mod why;

use num_traits::Signed;

use crate::engine::stepmap::{Event, Records};
use crate::lessons::prelude::*;
use crate::math::big;

pub static LESSON: Lesson = Lesson {
    forms: &[Form::new(Sign::Clear, "b < a ≤ ?", "$1")],
    usage: "N",
    arrangement: Arrangement::Beside { percent: 58 },
    examples: &[Example("small", "14"), Example("hundred", "100"), Example("million", "10^6")],
    default_example: 1,
    solve: Some(|request| Ok(answer(&bound(request)?))),
    adopt: Some(|numbers| {
        numbers.iter().map(BigInt::abs).max().filter(|n| n.bits() > 1).map(|n| n.to_string())
    }),
    ..Lesson::new("stepmap", Topic::Quotients, |request| Ok(steps::start(bound(request)?)))
};

fn bound(request: &Request) -> Result<BigInt, Refusal> {
    let [value] = request.values(NumberKind::Whole)?;
    Some(value.integer()?)
        .filter(BigInt::is_positive)
        .ok_or_else(|| refuse!("stepmap-not-positive").at(value.span()))
}

/// The slowest pair up to the bound, and its divisions.
fn worst(bound: &BigInt) -> Option<([BigInt; 2], u64)> {
    let record = |event| match event {
        Event::Record { pair, divisions } => Some((pair, divisions)),
        Event::Beyond { .. } => None,
    };
    Records::near_the_end(bound.clone()).filter_map(record).last()
}

fn answer(bound: &BigInt) -> Answer {
    let (pair, count) = worst(bound).unzip();
    let pair = pair.map(|pair| pair.each_ref().map(big::to_decimal));
    let count = count.unwrap_or(0);
    let plain = match &pair {
        Some([a, b]) => format!("({a}, {b}): ").text() + say!("cost-divisions", count),
        None => say!("stepmap-end-none"),
    };
    Answer::new(plain).with("worst", &pair).with("divisions", &count)
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::testing::commands::{open, result, told};

    #[test]
    fn the_record_is_said_to_count_with_the_larger_number_first() {
        let end = open("stepmap 100").end().unwrap();
        assert!(told(&end).contains("larger number first"));
        let crate::scene::Picture::Heat(heat) = end.picture() else { panic!("a map") };
        assert_eq!(heat.most, 9);
    }

    #[test]
    fn the_smallest_maps_and_a_vast_one_have_their_worst_pairs() {
        assert_eq!(result("stepmap 1"), json!({"worst": null, "divisions": "0"}));
        assert_eq!(result("stepmap 2"), json!({"worst": ["2", "1"], "divisions": "1"}));
        assert_eq!(result("stepmap fib(300)")["divisions"], "298");
    }

    #[test]
    fn a_spot_opens_the_walkthrough_whose_divisions_it_counts() {
        let inspection = open("stepmap 100").start.inspect(88 * 100 + 55).unwrap();
        assert!(inspection.narration.what.english().starts_with("(89, 55) takes 9 divisions"));
        assert_eq!(inspection.leads_to.unwrap(), ["gcd", "89", "55"]);
    }
}
