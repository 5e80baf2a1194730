//! Heron's method in 64-bit floats, and the inputs for which it never ends.

mod picture;
mod rounding;
mod steps;
mod why;

use num_traits::{ToPrimitive, Zero};

use crate::engine::float_heron::FloatHeron;
use crate::lessons::parts::heron;
use crate::lessons::parts::heron::{Problem, SETTINGS};
use crate::lessons::prelude::*;
use crate::walkthrough::numbers::float as written;

pub static LESSON: Lesson = Lesson {
    command: "heron",
    usage: "A",
    settings: &[Setting::flag("float"), SETTINGS[0], SETTINGS[1]],
    examples: &[
        Example("endless", "10^9 --float"),
        Example("harmless", "2 --float"),
        Example("strict", "2 --float --epsilon 1e-16"),
        Example("lucky", "10^10 --float"),
        Example("overflow", "10^155 --float"),
    ],
    claims: Some(|request| request.settings.has("float")),
    adopt: Some(|numbers| Some(heron::adopt(numbers)? + " --float")),
    ..Lesson::new("float-heron", Topic::Programs, open)
};

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let problem = Problem::read(request)?;
    let [typed] = request.values(NumberKind::Decimal)?;
    let out_of_range = || refuse!("float-heron-range");
    let float = |value: &BigRational| {
        let float =
            value.to_f64().filter(|float| float.is_finite() && (*float > 0.0 || value.is_zero()));
        float.ok_or_else(out_of_range)
    };
    let setting = |name, value: &Option<BigRational>| {
        value.as_ref().map(float).transpose().map_err(|refusal| refusal.in_setting(name))
    };
    let area = float(&problem.area).map_err(|refusal| refusal.at(typed.span()))?;
    let epsilon = setting("epsilon", &problem.goal.epsilon)?
        .expect("without --steps and --digits there is an ε");
    let engine = FloatHeron::new(area, setting("start", &problem.start)?, epsilon)
        .ok_or_else(out_of_range)?;
    Ok(steps::start(problem, Floats { area, epsilon }, engine))
}

/// The input as the computer holds it.
#[derive(Clone, Copy)]
struct Floats {
    area: f64,
    epsilon: f64,
}

impl Floats {
    /// The distance from the area to the float below it. No other float is nearer.
    fn gap(self) -> f64 {
        self.area - self.area.next_down()
    }

    /// What the test compares with ε.
    fn error(self, x: f64) -> f64 {
        (x * x - self.area).abs()
    }
}

/// Two significant digits.
fn rough(value: f64) -> Text {
    BigRational::from_float(value)
        .map_or_else(|| written(value), |exact| crate::walkthrough::numbers::rough(&exact))
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::testing::commands::{argument, notes, refusal, result, step_at};

    #[test]
    fn the_loop_ends_only_where_the_floats_allow_it() {
        assert_eq!(
            result("heron 2 --float"),
            json!({"value": "1.41421356", "iterations": "4", "fraction": null, "ends": true})
        );
        for (input, ends) in [
            ("123456789", false),
            ("10^9", false),
            ("10^9 --epsilon 0.001", true),
            ("10^10", true),
            ("0", true),
            ("10^300 --start 1e-300", false),
        ] {
            assert_eq!(result(&format!("heron {input} --float"))["ends"], ends, "{input}");
        }
    }

    #[test]
    fn the_scrap_paper_shows_what_is_rounded_away() {
        let parts = notes(&step_at("heron 2 --float", 3));
        assert!(parts.contains(&"a ÷ x = 1.411764705882353088…".to_owned()), "{parts:?}");
    }

    #[test]
    fn the_reason_works_out_the_gap() {
        assert_eq!(argument("heron 10^9 --float")[0], "gap at a: 2²⁹ ÷ 2⁵² ≈ 1.2·10⁻⁷");
    }

    #[test]
    fn what_no_float_holds_is_refused() {
        for input in ["10^309", "1e-400", "2 --epsilon 1e-400", "2 --start 10^400"] {
            assert!(refusal(&format!("heron {input} --float")).contains("10³⁰⁸"), "{input}");
        }
    }
}
