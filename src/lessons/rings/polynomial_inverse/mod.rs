//! The inverse of a polynomial modulo another, by Euclid's table.

mod picture;
mod steps;
mod why;

use crate::engine::ring_inverse::RingInverse;
use crate::input::Ring;
use crate::lessons::parts::rings::choice::{self, over_a_field};
use crate::lessons::parts::rings::exercises::friendly;
use crate::lessons::parts::rings::member::admit;
use crate::lessons::prelude::*;
use crate::math::rings::Coefficient;

pub static LESSON: Lesson = Lesson {
    command: "inverse",
    usage: "A M",
    settings: choice::FIELD_SETTINGS,
    examples: &[
        Example("complex", "x+1; x^2+1"),
        Example("field", "x^2+1; x^3+x^2+1 --mod 2"),
        Example("root", "x^2+1; x^3-2"),
        Example("none", "x^2-1; x^3-1"),
        Example("aes", "0x53; 0x11B --mod 2"),
    ],
    claims: Some(|request| choice::ring(request) != Ring::Numbers),
    exercise: Some(exercise),
    ..Lesson::new("polynomial-inverse", Topic::Rings, open)
};

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let (elements, last) = choice::read(request, 2..=2)?;
    over_a_field!(elements, |given| {
        admit(&given, &request.budget)?;
        let engine = RingInverse::new(&given[0], given[1].clone());
        let engine = engine.ok_or_else(|| refuse!("polynomial-inverse-constant").at(last))?;
        Ok(steps::start(given[0].clone(), given[1].clone(), engine))
    }, else Err(refuse!("ring-needs-field")))
}

/// Built backwards from a number with monic quotients, so that fractions come only at the end.
fn exercise(dice: &mut Dice, level: Level) -> String {
    let first = friendly(dice, 1, 3);
    let last = first.with_coefficients([BigInt::from(dice.choose(level.pick([
        [1, -1],
        [2, -1],
        [2, 3],
    ])))]);
    let (m, a) = (0..level.pick([1, 2, 2]))
        .fold((first, last), |(a, b), _| (friendly(dice, 1, 2).product(&a).sum(&b), a));
    format!("{a}; {m}")
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::testing::commands::{refusal, result};

    #[test]
    fn the_inverse_has_a_lower_degree_than_the_modulus() {
        for (input, inverse) in [
            ("x+1; x^2+1", json!("-1/2*x + 1/2")),
            ("0x53; 0x11B --mod 2", json!("x^7 + x^6 + x^3 + x")),
            ("x^3; x^2+1", json!("x")),
            ("2; x^2+1 --mod 5", json!("3")),
            ("x^2-1; x+1", json!(null)),
        ] {
            assert_eq!(result(&format!("inverse {input}"))["inverse"], inverse, "{input}");
        }
        assert!(refusal("inverse x; 5").contains("degree"));
    }
}
